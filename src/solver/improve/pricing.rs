//! Which cell enters the basis, and the guard that keeps the rounds from going round for ever.

use super::basis::{Basis, Tree};
use crate::model::Cell;
use crate::solver::prepare::Prepared;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Pricing {
    /// The textbook's: the first of the most negative indices.
    #[default]
    Usual,
    /// The first negative index, which cannot cycle.
    Bland,
}

impl Pricing {
    /// `None` when no index is negative.
    pub fn entering(self, prepared: &Prepared, tree: &Tree) -> Option<Cell> {
        let indices = prepared
            .costs
            .cells()
            .map(|cell| (tree.index(prepared, cell), cell));
        let mut improving = indices.filter(|&(index, _)| index < 0);
        let chosen = match self {
            Self::Usual => improving.min(),
            Self::Bland => improving.next(),
        };
        chosen.map(|(_, cell)| cell)
    }
}

/// A basis can come round again only while the total stands still. From the first that does,
/// Bland's rule holds until the total falls.
#[derive(Clone, Debug, Default)]
pub struct CycleGuard {
    seen_at_this_total: BTreeSet<Vec<Cell>>,
    pub pricing: Pricing,
}

impl CycleGuard {
    /// Notes a pivot that moved `theta` units, from the basis with the cells `before`.
    pub fn note(&mut self, before: Vec<Cell>, theta: i64, after: &Basis) {
        if theta > 0 {
            *self = Self::default();
            return;
        }
        self.seen_at_this_total.insert(before);
        if self.seen_at_this_total.contains(&after.members()) {
            self.pricing = Pricing::Bland;
        }
    }
}
