//! Every way that a method's free choices can go, with equal states merged.

use crate::model::{Allocation, Cell, Integer, LastTie, Options, Refusal, Threshold, Total};
use crate::solver::Result;
use crate::solver::prepare::Prepared;
use crate::solver::start::{Board, Ladder, relief, threshold_and_sweep};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};

/// The search stops at this many states with a choice, or ten times as many branches, and says so.
pub const MAX_STATES: usize = 20_000;
const MAX_BRANCHES: usize = 10 * MAX_STATES;
/// A bound on the totals kept across all states, which can multiply where states do not.
const MAX_TOTALS: usize = 4_000_000;

/// A state in which the method leaves a choice. Totals here count only what is still to be allocated.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fork {
    pub branches: Vec<Branch>,
}

/// A choice, with the forced allocations after it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Branch {
    /// `None` for the trunk, which leads to the first choice.
    pub chosen: Option<Allocation>,
    /// How many allocations the branch makes before the next fork, its own included.
    pub length: usize,
    pub cost: Total,
    /// The next fork, or `None` where the plan is finished.
    pub next: Option<usize>,
    /// The best and the worst that the rest of the plan can cost, this branch included.
    pub best: Total,
    pub worst: Total,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TieTree {
    pub trunk: Branch,
    pub forks: Vec<Fork>,
    /// Every total that the method can end at, best first.
    pub totals: Vec<Total>,
    pub complete: bool,
    pub threshold: u8,
}

struct TreeSearch<'a> {
    prepared: &'a Prepared,
    ladder: Ladder,
    limit: usize,
    known: BTreeMap<Vec<i64>, usize>,
    forks: Vec<Fork>,
    totals: Vec<Vec<Total>>,
    branch_count: usize,
    total_count: usize,
    complete: bool,
}

impl TreeSearch<'_> {
    fn is_spent(&self) -> bool {
        self.forks.len() >= self.limit
            || self.branch_count >= self.limit * (MAX_BRANCHES / MAX_STATES)
            || self.total_count >= MAX_TOTALS
    }

    fn branch<I: Integer>(&mut self, mut board: Board<I>, choice: Option<Cell>) -> Branch {
        self.branch_count += 1;
        let chosen = choice.map(|cell| board.allocate(cell));
        let mut made = Vec::from_iter(chosen);
        let mut next = None;
        while next.is_none() && board.has_choice() {
            match &self.ladder.select(&board).free_cells(&board)[..] {
                &[forced] => made.push(board.allocate(forced)),
                cells => next = Some(self.fork(&board, cells)),
            }
        }
        let length = made.len();
        if next.is_none() {
            made.extend(board.last_allocations());
        }
        let cost = self.prepared.total(&made);
        let nothing = [Total::default()];
        let rest = next.map_or(&nothing[..], |fork| &self.totals[fork]);
        let best = cost + rest[0];
        let worst = cost + rest[rest.len() - 1];
        Branch {
            chosen,
            length,
            cost,
            next,
            best,
            worst,
        }
    }

    fn totals_of(&self, branch: &Branch) -> Vec<Total> {
        branch.next.map_or(vec![branch.cost], |fork| {
            self.totals[fork]
                .iter()
                .map(|&rest| branch.cost + rest)
                .collect()
        })
    }

    fn fork<I: Integer>(&mut self, board: &Board<I>, cells: &[Cell]) -> usize {
        let position = board.position();
        if let Some(&fork) = self.known.get(&position) {
            return fork;
        }
        let mut branches = Vec::new();
        let mut totals = BTreeSet::new();
        for &cell in cells {
            // Once spent, only the default pick is followed, so that every branch shown still has an end.
            if !branches.is_empty() && self.is_spent() {
                self.complete = false;
                break;
            }
            let branch = self.branch(board.clone(), Some(cell));
            totals.extend(self.totals_of(&branch));
            branches.push(branch);
        }
        self.total_count += totals.len();
        self.totals.push(totals.into_iter().collect());
        self.forks.push(Fork { branches });
        self.known.insert(position, self.forks.len() - 1);
        self.forks.len() - 1
    }
}

impl TieTree {
    /// Explores up to `limit` states. Picks are ignored: the tree is what they choose from.
    pub fn new<I: Integer>(prepared: &Prepared, options: &Options, limit: usize) -> Result<Self> {
        if options.method.look_ahead > 0 {
            return Err(Refusal::LookAheadLeavesNoTies);
        }
        if options.method.last_tie == LastTie::CheapestFinish {
            return Err(Refusal::CheapestFinishLeavesNoTies);
        }
        if let Some(method) = options.method().relief {
            let cost = prepared.total(&relief::run(prepared, method).1);
            let trunk = Branch {
                chosen: None,
                length: 0,
                cost,
                next: None,
                best: cost,
                worst: cost,
            };
            return Ok(Self {
                trunk,
                forks: Vec::new(),
                totals: vec![cost],
                complete: true,
                threshold: Threshold::EXACT,
            });
        }
        let board = Board::<I>::new(prepared, options);
        let (threshold, _) = threshold_and_sweep(prepared, options, &board);
        let ladder = Ladder::new(options, threshold);
        let (known, forks, totals) = Default::default();
        let mut search = TreeSearch {
            prepared,
            ladder,
            limit,
            known,
            forks,
            totals,
            branch_count: 0,
            total_count: 0,
            complete: true,
        };
        let trunk = search.branch(board, None);
        Ok(Self {
            totals: search.totals_of(&trunk),
            trunk,
            forks: search.forks,
            complete: search.complete,
            threshold,
        })
    }
}
