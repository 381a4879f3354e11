//! The questions of a practice, and which follows which.

use super::{TransportPractice, improving, starting};
use crate::model::{Cell, Cross, Improve, Line, Rule, Side};
use crate::solver::improve::Basis;
use crate::teach::practice::Scope;
use crate::teach::practice::question::Decision;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Phase {
    Opportunity(Side),
    Tocm,
    Scores,
    Cell,
    Rung(Cell),
    Quantity(Cell),
    Crossing(Cell),
    LastLine,
    Total,
    Epsilon,
    Potentials,
    Indices,
    Optimal,
    Entering,
    Loop(Cell),
    Theta(Cell),
    Leaving(Cell),
    Move { entering: Cell, leaving: Cell },

    Done,
}

impl Phase {
    pub fn topic(self) -> &'static str {
        match self {
            Self::Opportunity(_) | Self::Tocm => "the TOCM",

            Self::Scores => "penalties",
            Self::Cell | Self::Rung(_) => "choosing the cell",
            Self::Quantity(_) | Self::Crossing(_) | Self::LastLine => "quantities and crossing out",
            Self::Total | Self::Done => "pricing a plan",
            Self::Epsilon => "placing ε",
            Self::Potentials => "u and v",
            Self::Indices | Self::Optimal | Self::Entering => "the indices",
            Self::Loop(_) | Self::Theta(_) | Self::Leaving(_) | Self::Move { .. } => "the loop",
        }
    }
}

impl TransportPractice {
    pub fn accept(&mut self, decision: Decision) {
        self.advance(decision);
        self.skip_to_a_question();
    }

    pub(super) fn skip_to_a_question(&mut self) {
        while !self.is_asked() {
            self.advance(Decision::None);
        }
    }

    fn is_asked(&self) -> bool {
        match self.phase {
            Phase::Opportunity(_) | Phase::Tocm | Phase::Total => self.scope == Scope::Everything,
            Phase::Scores => {
                self.scope == Scope::Everything
                    && self.board.has_choice()
                    && self.board.method.score.is_some()
            }
            Phase::Cell => self.board.has_choice(),
            Phase::Rung(_) => {
                self.ladder.rules.len() > 2
                    && self.ladder.select(&self.board).fired != Rule::RunnerUp
            }
            Phase::LastLine => self.board.last_line().is_some(),
            Phase::Epsilon => self.basis.missing(&self.prepared) > 0,
            Phase::Potentials => {
                self.scope == Scope::Everything && self.options.method.improve == Improve::Modi
            }
            Phase::Indices => {
                self.scope == Scope::Everything
                    && self.basis.cells.len() < self.prepared.table.cell_count()
            }
            Phase::Move { entering, .. } => {
                self.scope == Scope::Everything && self.pivot_from(entering).theta > 0
            }
            Phase::Quantity(_)
            | Phase::Crossing(_)
            | Phase::Optimal
            | Phase::Entering
            | Phase::Loop(_)
            | Phase::Theta(_)
            | Phase::Leaving(_)
            | Phase::Done => true,
        }
    }

    /// A skipped question advances with no decision.
    fn advance(&mut self, decision: Decision) {
        let cell = decision.cell();
        self.phase = match self.phase {
            Phase::Opportunity(Side::Row) => Phase::Opportunity(Side::Column),
            Phase::Opportunity(Side::Column) => Phase::Tocm,
            Phase::Tocm => Phase::Scores,
            Phase::Scores => Phase::Cell,
            Phase::Cell => cell.map_or(Phase::LastLine, Phase::Rung),
            Phase::Rung(cell) => Phase::Quantity(cell),
            Phase::Quantity(cell) => Phase::Crossing(cell),
            Phase::Crossing(cell) => {
                self.board.cross = decision
                    .number()
                    .map_or(Cross::Both, |choice| starting::CROSSINGS[choice]);
                self.made.push(self.board.allocate(cell));
                Phase::Scores
            }
            Phase::LastLine => {
                self.made.extend(self.board.last_allocations());
                Phase::Total
            }
            Phase::Total => {
                self.basis = Basis::of(&self.made);
                if self.options.method.improve == Improve::None {
                    Phase::Done
                } else {
                    Phase::Epsilon
                }
            }
            Phase::Epsilon if let Some(cell) = cell => {
                self.basis.add_zeros(&[cell]);
                Phase::Epsilon
            }
            Phase::Epsilon => Phase::Potentials,
            Phase::Potentials => {
                self.anchor = Line::of_node(decision.number().unwrap_or(0), self.prepared.rows());
                Phase::Indices
            }
            Phase::Indices => Phase::Optimal,
            Phase::Optimal if decision.number() == Some(improving::NOT_OPTIMAL) => Phase::Entering,
            Phase::Entering => cell.map_or(Phase::Done, Phase::Loop),
            Phase::Loop(cell) => Phase::Theta(cell),
            Phase::Theta(cell) => Phase::Leaving(cell),
            Phase::Leaving(entering) => {
                cell.map_or(Phase::Done, |leaving| Phase::Move { entering, leaving })
            }
            Phase::Move { entering, leaving } => {
                self.pivot(entering, leaving);
                Phase::Potentials
            }
            Phase::Optimal | Phase::Done => Phase::Done,
        };
    }
}
