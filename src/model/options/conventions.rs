//! The points on which textbooks differ, and which can change a plan.

use crate::model::{Rule, Side};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Conventions {
    pub cross: Cross,
    pub penalty_ties: PenaltyTies,
    pub cost_ties: CostTies,
    pub dummy: DummyCells,
    pub convert: Convert,
    /// The side that the Hungarian method reduces first.
    pub reduce_first: Side,
}

impl Conventions {
    pub fn without_tie_breaks(self) -> Self {
        Self {
            penalty_ties: PenaltyTies::First,
            cost_ties: CostTies::First,
            ..self
        }
    }
}

/// What is crossed out when a row and a column run out together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cross {
    #[default]
    Both,
    Row,
    Column,
}

/// How Vogel's method without the ladder settles tied penalties: by the cheapest cell, the largest quantity, or both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum PenaltyTies {
    #[default]
    First,
    Cheapest,
    Largest,
    CheapestThenLargest,
    LargestThenCheapest,
}

impl PenaltyTies {
    pub(super) fn rungs(self) -> &'static [Rule] {
        match self {
            Self::First => &[],
            Self::Cheapest => &[Rule::MinCost],
            Self::Largest => &[Rule::MaxQuantity],
            Self::CheapestThenLargest => &[Rule::MinCost, Rule::MaxQuantity],
            Self::LargestThenCheapest => &[Rule::MaxQuantity, Rule::MinCost],
        }
    }
}

/// Which of its tied cells the least cost method takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum CostTies {
    #[default]
    First,
    LargestQuantity,
}

/// How a starting method treats a dummy's cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum DummyCells {
    #[default]
    Ordinary,
    /// They are left out of minima and penalties.
    FilledLast,
}

/// When the profits of an unbalanced table become costs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Convert {
    #[default]
    AfterBalancing,
    BeforeBalancing,
}
