//! The stages of the Hungarian method in practice, and how a decision leads from one to the next.

mod questions;

use crate::model::{Line, Side, Size, Value};
use crate::solver::hungarian::{Reduced, as_plan};
use crate::solver::prepare::Prepared;
use crate::teach::practice::question::Decision;
use crate::teach::practice::{Practice, Scope};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stage {
    Order,
    Reduce { side: Side, is_first: bool },
    Cover,
    Least,
    Adjust,
    Match,
    Total,
}

/// The table as the student has made it, and their last cover.
#[derive(Clone)]
pub struct Assigning {
    table: Reduced,
    lines: Vec<Line>,
    round: usize,
    has_dummies: bool,
}

impl Assigning {
    pub fn new(prepared: &Prepared, given: Size) -> Self {
        Self {
            table: Reduced::new(prepared),
            lines: Vec::new(),
            round: 1,
            has_dummies: given.rows != given.columns,
        }
    }
}

/// The lines whose places are the set bits.
pub fn lines_of(prepared: &Prepared, bits: usize) -> Vec<Line> {
    prepared
        .lines()
        .filter(|line| bits >> line.node(prepared.rows()) & 1 == 1)
        .collect()
}

impl Stage {
    pub fn topic(self) -> &'static str {
        match self {
            Self::Order | Self::Reduce { .. } => "the reductions",
            Self::Cover => "covering the zeros",
            Self::Least | Self::Adjust => "adjusting the table",
            Self::Match | Self::Total => "reading the assignment",
        }
    }

    pub fn is_asked(self, scope: Scope) -> bool {
        scope == Scope::Everything
            || matches!(self, Self::Order | Self::Cover | Self::Least | Self::Match)
    }
}

impl Practice {
    fn least(&self) -> Value {
        self.assigning
            .table
            .least_uncovered(&self.prepared, &self.assigning.lines)
            .unwrap_or(0)
    }

    pub(super) fn assigning_title(&self, stage: Stage) -> String {
        match stage {
            Stage::Order | Stage::Reduce { .. } => "Reducing the table".into(),
            Stage::Cover | Stage::Least | Stage::Adjust => {
                format!("Round {}", self.assigning.round)
            }
            Stage::Match | Stage::Total => "The assignment".into(),
        }
    }

    /// Takes a decision, and gives the next stage if there is one.
    pub(super) fn assign(&mut self, stage: Stage, decision: Decision) -> Option<Stage> {
        let (count, least) = (self.prepared.rows(), self.least());
        let Assigning {
            table,
            lines,
            round,
            ..
        } = &mut self.assigning;
        Some(match (stage, decision) {
            (Stage::Order, Decision::Number(choice)) => Stage::Reduce {
                side: Side::BOTH[choice],
                is_first: true,
            },
            (Stage::Reduce { side, is_first }, _) => {
                *table = table.reduced(&self.prepared, side)?;
                if is_first {
                    Stage::Reduce {
                        side: side.other(),
                        is_first: false,
                    }
                } else {
                    Stage::Cover
                }
            }
            (Stage::Cover, Decision::Lines(bits)) => {
                *lines = lines_of(&self.prepared, bits);
                if lines.len() == count {
                    Stage::Match
                } else {
                    Stage::Least
                }
            }
            (Stage::Least, _) => Stage::Adjust,
            (Stage::Adjust, _) => {
                (*table, *round) = (table.adjusted(lines, least), *round + 1);
                Stage::Cover
            }
            (Stage::Match, Decision::Cell(cell)) => {
                self.made.extend(as_plan(&[cell]));
                if self.made.len() == count {
                    Stage::Total
                } else {
                    Stage::Match
                }
            }
            _ => return None,
        })
    }
}
