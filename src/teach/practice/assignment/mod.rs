//! Practice of the Hungarian method: its phases, and how a decision leads from one to the next.

mod questions;

use super::Scope;
use super::question::Decision;
use crate::model::{Allocation, Line, Side, Value, positive_in_order};
use crate::solver::AssignmentSolution;
use crate::solver::hungarian::{Reduced, as_plan};
use crate::solver::prepare::Prepared;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq)]
enum HungarianPhase {
    Order,
    Reduce(Side),
    Cover,
    Least,
    Adjust,
    Match,
    Total,
    Done,
}

/// The table as the student has made it so far.
#[derive(Clone)]
pub struct AssignmentPractice {
    pub prepared: Arc<Prepared>,
    scope: Scope,
    phase: HungarianPhase,
    /// The side that is reduced first: the walk-through's, until the student has chosen.
    first: Side,
    table: Reduced,
    /// The student's last cover.
    lines: Vec<Line>,
    made: Vec<Allocation>,
    round: usize,
    has_dummies: bool,
}

/// Returns the lines whose places are the set bits.
pub fn lines_of(prepared: &Prepared, bits: usize) -> Vec<Line> {
    prepared
        .lines()
        .filter(|line| bits >> line.node(prepared.rows()) & 1 == 1)
        .collect()
}

impl AssignmentPractice {
    pub fn new(solution: &AssignmentSolution, scope: Scope) -> Self {
        Self {
            prepared: solution.prepared.clone(),
            scope,
            phase: HungarianPhase::Order,
            first: solution.first,
            table: Reduced::new(&solution.prepared),
            lines: Vec::new(),
            made: Vec::new(),
            round: 1,
            has_dummies: solution.problem.rows() != solution.problem.columns(),
        }
    }

    pub fn plan(&self) -> Vec<Allocation> {
        positive_in_order(self.made.iter().copied())
    }

    pub fn topic(&self) -> &'static str {
        match self.phase {
            HungarianPhase::Order | HungarianPhase::Reduce(_) => "the reductions",
            HungarianPhase::Cover => "covering the zeros",
            HungarianPhase::Least | HungarianPhase::Adjust => "adjusting the table",
            HungarianPhase::Match | HungarianPhase::Total | HungarianPhase::Done => {
                "reading the assignment"
            }
        }
    }

    pub fn stage(&self) -> String {
        match self.phase {
            HungarianPhase::Order | HungarianPhase::Reduce(_) => "Reducing the table".into(),
            HungarianPhase::Cover | HungarianPhase::Least | HungarianPhase::Adjust => {
                format!("Round {}", self.round)
            }
            HungarianPhase::Match | HungarianPhase::Total => "The assignment".into(),
            HungarianPhase::Done => "Finished".into(),
        }
    }

    pub fn accept(&mut self, decision: Decision) {
        self.advance(decision);
        while self.scope == Scope::Decisions && self.is_arithmetic() {
            self.advance(Decision::None);
        }
    }

    fn is_arithmetic(&self) -> bool {
        matches!(
            self.phase,
            HungarianPhase::Reduce(_) | HungarianPhase::Adjust | HungarianPhase::Total
        )
    }

    fn least(&self) -> Value {
        self.table
            .least_uncovered(&self.prepared, &self.lines)
            .unwrap_or(0)
    }

    fn advance(&mut self, decision: Decision) {
        let pairs = self.prepared.rows();
        self.phase = match self.phase {
            HungarianPhase::Order => {
                self.first = decision
                    .number()
                    .map_or(self.first, |choice| Side::BOTH[choice]);
                HungarianPhase::Reduce(self.first)
            }
            HungarianPhase::Reduce(side) => {
                // Only a line that is all prohibited cannot be reduced, and such a problem is never practised.
                if let Some(reduced) = self.table.reduced(&self.prepared, side) {
                    self.table = reduced;
                }
                if side == self.first {
                    HungarianPhase::Reduce(side.other())
                } else {
                    HungarianPhase::Cover
                }
            }
            HungarianPhase::Cover => {
                if let Decision::Lines(bits) = decision {
                    self.lines = lines_of(&self.prepared, bits);
                }
                if self.lines.len() == pairs {
                    HungarianPhase::Match
                } else {
                    HungarianPhase::Least
                }
            }
            HungarianPhase::Least => HungarianPhase::Adjust,
            HungarianPhase::Adjust => {
                self.table = self.table.adjusted(&self.lines, self.least());
                self.round += 1;
                HungarianPhase::Cover
            }
            HungarianPhase::Match => {
                self.made.extend(as_plan(decision.cell().as_slice()));
                if self.made.len() == pairs {
                    HungarianPhase::Total
                } else {
                    HungarianPhase::Match
                }
            }
            HungarianPhase::Total | HungarianPhase::Done => HungarianPhase::Done,
        };
    }
}
