//! The questions of a practice, and which follows which.

use crate::model::{Cell, Cross, Improve, Line, Rule, Side};
use crate::solver::improve::Basis;
use crate::teach::practice::assigning::Stage;
use crate::teach::practice::question::Decision;
use crate::teach::practice::{Practice, Scope, improving, starting};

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
    Assign(Stage),
    Done,
}

impl Phase {
    pub fn topic(self) -> &'static str {
        match self {
            Self::Opportunity(_) | Self::Tocm => "the TOCM",
            Self::Assign(stage) => stage.topic(),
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

impl Practice {
    pub(super) fn accept(&mut self, decision: Decision) {
        self.progress.push(match decision {
            Decision::None => "ok".into(),
            Decision::Cell(cell) => format!("cell.{}.{}", cell.row, cell.column),
            Decision::Lines(bits) => format!("lines.{bits}"),
            Decision::Number(number) => format!("choice.{number}"),
        });
        self.advance(decision);
        self.skip_to_a_question();
    }

    pub(super) fn skip_to_a_question(&mut self) {
        loop {
            let is_needed = match self.phase {
                Phase::Opportunity(_) | Phase::Tocm | Phase::Total => {
                    self.scope == Scope::Everything
                }
                Phase::Scores => {
                    self.scope == Scope::Everything
                        && self.board.has_choice()
                        && self.board.method.score.is_some()
                }
                Phase::Cell => self.board.has_choice(),
                Phase::Rung(_) => {
                    self.ladder.rules.len() > 2
                        && self.ladder.climb(&self.board).fired != Rule::RunnerUp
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
                Phase::Assign(stage) => stage.is_asked(self.scope),
                _ => true,
            };
            if is_needed {
                return;
            }
            self.advance(Decision::None);
        }
    }

    /// A skipped question advances with no decision.
    fn advance(&mut self, decision: Decision) {
        self.phase = match (self.phase, decision) {
            (Phase::Opportunity(Side::Row), _) => Phase::Opportunity(Side::Column),
            (Phase::Opportunity(Side::Column), _) => Phase::Tocm,
            (Phase::Tocm, _) => Phase::Scores,
            (Phase::Scores, _) => Phase::Cell,
            (Phase::Cell, Decision::Cell(cell)) => Phase::Rung(cell),
            (Phase::Cell, _) => Phase::LastLine,
            (Phase::Rung(cell), _) => Phase::Quantity(cell),
            (Phase::Quantity(cell), _) => Phase::Crossing(cell),
            (Phase::Crossing(cell), _) => {
                self.board.cross = match decision {
                    Decision::Number(choice) => starting::CROSSINGS[choice],
                    _ => Cross::Both,
                };
                self.made.push(self.board.allocate(cell));
                Phase::Scores
            }
            (Phase::LastLine, _) => {
                self.made.extend(self.board.last_allocations());
                Phase::Total
            }
            (Phase::Total, _) => {
                self.basis = Basis::of(&self.made);
                if self.options.method.improve == Improve::None {
                    Phase::Done
                } else {
                    Phase::Epsilon
                }
            }
            (Phase::Epsilon, Decision::Cell(cell)) => {
                self.basis.add_zeros(&[cell]);
                Phase::Epsilon
            }
            (Phase::Epsilon, _) => Phase::Potentials,
            (Phase::Potentials, _) => {
                self.anchor = Line::of_node(
                    if let Decision::Number(node) = decision {
                        node
                    } else {
                        0
                    },
                    self.prepared.rows(),
                );
                Phase::Indices
            }
            (Phase::Indices, _) => Phase::Optimal,
            (Phase::Optimal, Decision::Number(improving::NOT_OPTIMAL)) => Phase::Entering,
            (Phase::Entering, Decision::Cell(cell)) => Phase::Loop(cell),
            (Phase::Loop(cell), _) => Phase::Theta(cell),
            (Phase::Theta(cell), _) => Phase::Leaving(cell),
            (Phase::Leaving(entering), Decision::Cell(leaving)) => {
                Phase::Move { entering, leaving }
            }
            (Phase::Move { entering, leaving }, _) => {
                self.pivot(entering, leaving);
                Phase::Potentials
            }
            (Phase::Assign(stage), _) => self
                .assign(stage, decision)
                .map_or(Phase::Done, Phase::Assign),
            _ => Phase::Done,
        };
    }
}
