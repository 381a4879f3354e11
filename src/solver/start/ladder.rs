//! Chooses the next cell: a method's rules narrow the candidates in turn.

use super::board::Board;
use super::candidates::Tied;
use crate::model::{Allocation, Cell, Integer, Line, Options, Rule, Side};

/// A method's rules as the user has set them.
#[derive(Clone, Debug)]
pub struct Ladder {
    pub rules: Vec<Rule>,
    pub threshold: u8,
}

/// A rung that was reached, with what it kept. `Arbitrary` keeps everything that reaches it.
#[derive(Clone, Debug)]
pub struct ReachedRung {
    pub rule: Rule,
    pub tied: Tied,
}

/// The cell that the ladder selects, with every rung as far as the one that fired.
#[derive(Clone, Debug)]
pub struct Selection {
    pub rungs: Vec<ReachedRung>,
    pub fired: Rule,
    pub cell: Cell,
    pub challenge: Option<Challenge>,
}

/// TOCM-MT's test of a leading row whose cell is 0, against the row that comes next.
#[derive(Clone, Copy, Debug)]
pub struct Challenge {
    pub leader: Cell,
    pub runner_up: Cell,
    /// The live columns in which the leader's row has the smaller value.
    pub below: usize,
    pub columns: usize,
}

impl Challenge {
    pub fn succeeds(self) -> bool {
        self.below * 2 > self.columns
    }

    fn winner(self) -> Cell {
        if self.succeeds() {
            self.runner_up
        } else {
            self.leader
        }
    }
}

impl Selection {
    /// Every cell that ties on the first rung. The user may pick any of them.
    pub fn tied_cells<I: Integer>(&self, board: &Board<I>) -> Vec<Cell> {
        self.rungs[0].tied.cells(board)
    }

    /// The cells that the method itself allows.
    pub fn free_cells<I: Integer>(&self, board: &Board<I>) -> Vec<Cell> {
        match self.fired {
            Rule::Arbitrary => self.rungs[self.rungs.len() - 1].tied.cells(board),
            _ => vec![self.cell],
        }
    }
}

impl Ladder {
    pub fn new(options: &Options, threshold: u8) -> Self {
        Self {
            rules: options.rules(),
            threshold,
        }
    }

    /// Applies the rules, showing each result to `record`, which says whether to go on.
    fn run<I: Integer>(
        &self,
        board: &Board<I>,
        tied: &mut Tied,
        mut record: impl FnMut(Rule, &Tied) -> bool,
    ) -> Cell {
        tied.clear();
        for &rule in &self.rules {
            tied.narrow(board, rule, self.threshold);
            if !record(rule, tied) {
                break;
            }
        }
        tied.first(board)
    }

    fn quick_choice<I: Integer>(&self, board: &Board<I>, tied: &mut Tied) -> Cell {
        self.run(board, tied, |_, tied| !tied.is_plainly_decided(board))
    }

    fn challenge<I: Integer>(&self, board: &Board<I>, leader: Cell) -> Option<Challenge> {
        let applies = self.rules.last() == Some(&Rule::RunnerUp)
            && board.working.values[leader] == I::ZERO
            && board.live(Side::Row).len() >= 2;
        applies.then(|| {
            let others = board.without_score(Line::row(leader.row));
            let runner_up = self.quick_choice(&others, &mut Tied::default());
            let [ours, theirs] = [leader, runner_up].map(|cell| board.working.values.row(cell.row));
            let columns = board.live(Side::Column);
            Challenge {
                leader,
                runner_up,
                below: columns
                    .iter()
                    .filter(|&&column| ours[column] < theirs[column])
                    .count(),
                columns: columns.len(),
            }
        })
    }

    pub fn select<I: Integer>(&self, board: &Board<I>) -> Selection {
        let mut rungs = Vec::new();
        let leader = self.run(board, &mut Tied::default(), |rule, tied| {
            rungs.push(ReachedRung {
                rule,
                tied: tied.clone(),
            });
            !tied.is_decided(board)
        });
        let challenge = self.challenge(board, leader);
        Selection {
            fired: if challenge.is_some_and(Challenge::succeeds) {
                Rule::RunnerUp
            } else {
                rungs[rungs.len() - 1].rule
            },
            cell: challenge.map_or(leader, Challenge::winner),
            rungs,
            challenge,
        }
    }

    /// The fast path: the same rules to the end of the plan, with nothing recorded.
    pub fn finish<I: Integer>(&self, mut board: Board<I>) -> Vec<Allocation> {
        let mut plan = Vec::new();
        let mut tied = Tied::default();
        while board.has_choice() {
            let leader = self.quick_choice(&board, &mut tied);
            let cell = self
                .challenge(&board, leader)
                .map_or(leader, Challenge::winner);
            plan.push(board.allocate(cell));
        }
        plan.extend(board.last_allocations());
        plan
    }
}
