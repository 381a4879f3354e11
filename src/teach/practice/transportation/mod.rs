//! Practice of a starting method and of its improvement.

mod choosing;
mod improving;
mod matrices;
mod phase;
mod pivoting;
mod starting;

use super::Scope;
use super::question::Question;
use crate::model::{Allocation, Line, Options, Side, Value, positive_in_order};
use crate::solver::TransportSolution;
use crate::solver::improve::{Basis, CycleGuard, Tree};
use crate::solver::prepare::Prepared;
use crate::solver::start::{Board, Ladder};
use phase::Phase;
use std::sync::Arc;

/// The table as the student has made it so far.
#[derive(Clone)]
pub struct TransportPractice {
    pub prepared: Arc<Prepared>,
    options: Options,
    scope: Scope,
    ladder: Ladder,
    phase: Phase,
    board: Board<Value>,
    made: Vec<Allocation>,
    basis: Basis,
    /// The line whose potential the student fixed at 0.
    anchor: Line,
    guard: CycleGuard,
    pivots: usize,
}

impl TransportPractice {
    pub fn new(solution: &TransportSolution, scope: Scope) -> Self {
        let TransportSolution {
            prepared,
            options,
            start,
            ..
        } = solution;
        // JHM, SSM and a brought plan have no cells to choose, so their practice starts from the finished plan.
        let has_plan = options.choices.plan.is_some() || options.method().relief.is_some();
        let phase = if has_plan {
            Phase::Total
        } else if options.method().uses_tocm {
            Phase::Opportunity(Side::Row)
        } else {
            Phase::Scores
        };
        let mut practice = Self {
            prepared: prepared.clone(),
            options: options.clone(),
            scope,
            ladder: Ladder::new(options, start.threshold),
            phase,
            board: Board::new(prepared, options),
            made: if has_plan {
                start.plan.clone()
            } else {
                Vec::new()
            },
            basis: Basis::of(&[]),
            anchor: Line::row(0),
            guard: CycleGuard::default(),
            pivots: 0,
        };
        practice.skip_to_a_question();
        practice
    }

    pub fn question(&self) -> Option<Question> {
        Some(match self.phase {
            Phase::Opportunity(side) => self.ask_opportunity(side),
            Phase::Tocm => self.ask_tocm(),
            Phase::Scores => self.ask_scores(),
            Phase::Cell => self.ask_cell(),
            Phase::Rung(cell) => self.ask_rung(cell),
            Phase::Quantity(cell) => self.ask_quantity(cell),
            Phase::Crossing(cell) => self.ask_crossing(cell),
            Phase::LastLine => self.ask_last_line(),
            Phase::Total => self.ask_total(),
            Phase::Epsilon => self.ask_epsilon(),
            Phase::Potentials => self.ask_potentials(),
            Phase::Indices => self.ask_indices(),
            Phase::Optimal => self.ask_optimal(),
            Phase::Entering => self.ask_entering(),
            Phase::Loop(cell) => self.ask_loop(cell),
            Phase::Theta(cell) => self.ask_theta(cell),
            Phase::Leaving(cell) => self.ask_leaving(cell),
            Phase::Move { entering, .. } => self.ask_move(entering),
            Phase::Done => return None,
        })
    }

    pub fn stage(&self) -> String {
        match self.phase {
            Phase::Opportunity(_) | Phase::Tocm => "Making the TOCM".into(),
            Phase::Scores
            | Phase::Cell
            | Phase::Rung(_)
            | Phase::Quantity(_)
            | Phase::Crossing(_)
            | Phase::LastLine => {
                format!("Allocation {}", self.made.len() + 1)
            }
            Phase::Total => "The starting plan".into(),
            Phase::Done => "Finished".into(),
            Phase::Epsilon
            | Phase::Potentials
            | Phase::Indices
            | Phase::Optimal
            | Phase::Entering
            | Phase::Loop(_)
            | Phase::Theta(_)
            | Phase::Leaving(_)
            | Phase::Move { .. } => {
                format!("Testing and improving the plan: round {}", self.pivots + 1)
            }
        }
    }

    pub fn topic(&self) -> &'static str {
        self.phase.topic()
    }

    pub fn asks_for_potentials(&self) -> bool {
        self.phase == Phase::Potentials
    }

    pub fn plan(&self) -> Vec<Allocation> {
        if self.basis.cells.is_empty() {
            positive_in_order(self.made.iter().copied())
        } else {
            self.basis.plan()
        }
    }

    fn tree(&self) -> Tree {
        Tree::new(&self.prepared, &self.basis, self.anchor)
    }
}
