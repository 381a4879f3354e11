//! The user's own choices. They name cells, so they hold only for one run on one table.

use crate::model::{Cell, Shipment};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choices {
    pub picks: Vec<Pick>,
    /// The user's own cells for ε. Any more that are needed go where they would by default.
    pub epsilons: Vec<Cell>,
    /// The user's own starting plan, which takes the method's place.
    pub plan: Option<Vec<Shipment>>,
}

/// The user's own choice among the tied cells of an allocation, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pick {
    pub allocation: usize,
    pub cell: Cell,
}
