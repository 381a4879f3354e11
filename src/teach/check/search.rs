//! A depth-first search through one method's free choices, under one set of conventions.

use crate::model::{Allocation, Matrix, Options, Pick, Total, Value};
use crate::solver::prepare::Prepared;
use crate::solver::start::{Board, Ladder, threshold_and_sweep};
use crate::teach::check::departure::Departure;
use crate::teach::check::goal::{Goal, Prices, may_cost};
use rustc_hash::FxHashSet;

pub struct Search<'a> {
    goal: &'a Goal,
    options: Options,
    ladder: Ladder,
    prices: Matrix<Value>,
    /// Equal positions, reached at equal cost, have equal futures.
    seen: FxHashSet<(Vec<i64>, Total)>,
    made: Vec<Allocation>,
    limit: usize,
    pub is_cut_short: bool,
    /// Whether a row and a column ran out together. If none did, how they are crossed out makes no difference.
    pub met_double: bool,
    /// The furthest that any run agrees with the goal's plan.
    pub departure: Option<Departure>,
    /// The options, picks included, that meet the goal.
    pub found: Option<Options>,
}

impl<'a> Search<'a> {
    /// Looks at up to `limit` boards.
    pub fn run(prepared: &Prepared, options: &Options, goal: &'a Goal, limit: usize) -> Self {
        let board = Board::new(prepared, options);
        let prices = match goal {
            Goal::Total(_, prices) => *prices,
            Goal::Plan(_) => Prices::Real,
        };
        let mut search = Self {
            goal,
            options: options.clone(),
            ladder: Ladder::new(options, threshold_and_sweep(prepared, options, &board).0),
            prices: prices.matrix(prepared, &board),
            seen: FxHashSet::default(),
            made: Vec::new(),
            limit,
            is_cut_short: false,
            met_double: false,
            departure: None,
            found: None,
        };
        search.explore(&board, Total::default());
        search
    }

    pub fn boards_seen(&self) -> usize {
        self.seen.len()
    }

    fn allows(&self, made: Allocation) -> bool {
        match self.goal {
            Goal::Total(..) => true,
            Goal::Plan(plan) => plan.quantity(made.cell).unwrap_or(0) == made.quantity,
        }
    }

    fn price(&self, made: Allocation) -> Total {
        Total::of(self.prices[made.cell], made.quantity)
    }

    /// Notes a board from which none of the `expected` allocations is in the plan.
    fn note_departure(&mut self, board: &Board<Value>, expected: Vec<Allocation>) {
        if let Goal::Plan(plan) = self.goal {
            let here = Departure::new(&self.options, &self.made, board, expected, plan);
            self.departure = Departure::likelier(self.departure.take(), Some(here));
        }
    }

    fn finish(&mut self, board: &Board<Value>, spent: Total) {
        let last = board.last_allocations();
        let total = last.iter().fold(spent, |sum, &made| sum + self.price(made));
        let differing: Vec<_> = last
            .iter()
            .copied()
            .filter(|&made| !self.allows(made))
            .collect();
        let is_met = match self.goal {
            Goal::Total(wanted, _) => total == *wanted,
            // The plan may also have entries on lines that were crossed out.
            Goal::Plan(plan) => {
                let used = self
                    .made
                    .iter()
                    .chain(&last)
                    .filter(|made| made.quantity > 0);
                differing.is_empty() && used.count() == plan.cells.len()
            }
        };
        if is_met {
            self.found = Some(self.options.clone());
        } else {
            self.note_departure(board, differing);
        }
    }

    fn explore(&mut self, board: &Board<Value>, spent: Total) {
        if !board.has_choice() {
            return self.finish(board, spent);
        }
        if matches!(self.goal, Goal::Total(wanted, _) if !may_cost(board, &self.prices, *wanted + -spent))
        {
            return;
        }
        self.is_cut_short |= self.seen.len() >= self.limit;
        if self.is_cut_short || !self.seen.insert((board.position(), spent)) {
            return;
        }
        let selection = self.ladder.select(board);
        let cells = selection.free_cells(board).into_iter();
        let choices: Vec<_> = cells
            .map(|cell| Allocation {
                cell,
                quantity: board.capacity(cell),
            })
            .collect();
        if !choices.iter().any(|&made| self.allows(made)) {
            return self.note_departure(board, choices);
        }
        for made in choices {
            if self.allows(made) && self.found.is_none() && !self.is_cut_short {
                self.try_cell(board, spent, made, made.cell != selection.cell);
            }
        }
    }

    fn try_cell(&mut self, board: &Board<Value>, spent: Total, made: Allocation, is_pick: bool) {
        let [row, column] = made.cell.lines();
        self.met_double |= board.left(row) == board.left(column);
        let mut next = board.clone();
        let picks = self.options.choices.picks.len();
        self.options.choices.picks.extend(is_pick.then_some(Pick {
            allocation: self.made.len(),
            cell: made.cell,
        }));
        self.made.push(next.allocate(made.cell));
        self.explore(&next, spent + self.price(made));
        self.made.pop();
        self.options.choices.picks.truncate(picks);
    }
}
