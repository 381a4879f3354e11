//! The method, and how it is tuned.

use crate::model::{MethodId, Rule};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct MethodOptions {
    pub id: MethodId,
    pub threshold: Threshold,
    /// How many allocations are tried ahead.
    pub look_ahead: u8,
    pub last_tie: LastTie,
    /// The ladder's middle rungs, where the user has changed them.
    pub rungs: Option<Vec<Rule>>,
    pub improve: Improve,
}

/// How near to the largest score a line's must be to count as tied.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Threshold {
    Percent(u8),
    /// Several are tried, and the best plan is kept.
    Best,
}

impl Threshold {
    /// The percentage at which only equal scores tie.
    pub const EXACT: u8 = 100;
}

impl Default for Threshold {
    fn default() -> Self {
        Self::Percent(Self::EXACT)
    }
}

/// What settles a tie that no rule does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum LastTie {
    #[default]
    First,
    /// The plan is finished from each tied cell, and the best is kept.
    CheapestFinish,
}

/// How the starting plan is improved.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Improve {
    #[default]
    Modi,
    SteppingStone,
    None,
}

impl MethodOptions {
    /// Returns the options for another method, less those that it cannot take.
    pub(super) fn switched_to(&self, id: MethodId) -> Self {
        let mut options = Self { id, ..self.clone() };
        let method = id.get();
        if method.score.is_none() {
            options.threshold = Threshold::default();
            options.look_ahead = 0;
        }
        if !method.has_free_choice() {
            options.last_tie = LastTie::First;
        }
        if !method.has_ladder() {
            options.rungs = None;
        }
        options
    }

    /// Returns the method as it is defined, with no threshold, no trials and its own rungs.
    pub fn untuned(&self) -> Self {
        Self {
            id: self.id,
            improve: self.improve,
            ..Self::default()
        }
    }
}
