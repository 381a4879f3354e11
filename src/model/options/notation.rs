//! How figures are shown. None of this changes a choice.

use crate::model::{Line, Side};
use serde::{Deserialize, Serialize};
use std::fmt;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Notation {
    pub lone_penalty: LonePenalty,
    pub anchor: Anchor,
    pub index: IndexFormula,
}

/// The penalty that is shown for a line with one live cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum LonePenalty {
    #[default]
    None,
    ItsValue,
}

/// Which way round an improvement index is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum IndexFormula {
    /// c − u − v, where a negative index improves the plan.
    #[default]
    CostLessPotentials,
    /// u + v − c, where a positive one does.
    PotentialsLessCost,
}

/// The line whose u or v is fixed at 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Anchor {
    Line(Line),
    /// In each round, the first of those with most basic cells.
    Busiest,
}

impl Default for Anchor {
    fn default() -> Self {
        Self::Line(Line::row(0))
    }
}

/// An anchor is written as its flag takes it.
impl fmt::Display for Anchor {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Busiest => f.write_str("busiest"),
            Self::Line(Line {
                side: Side::Row,
                index,
            }) => write!(f, "u{}", index + 1),
            Self::Line(Line {
                side: Side::Column,
                index,
            }) => write!(f, "v{}", index + 1),
        }
    }
}
