//! From a starting plan to the optimum, by the taught rounds of MODI and stepping-stone.

mod basis;
pub mod epsilon;
pub mod own_plan;

mod pricing;

pub use basis::{Basis, Groups, Tree};
pub use pricing::{CycleGuard, Pricing};

use crate::model::{Allocation, Cell, Line, Options};
use crate::solver::Result;
use crate::solver::prepare::Prepared;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pivot {
    /// The entering cell first; even places are plus corners.
    pub corners: Vec<Cell>,
    pub theta: i64,
    pub leaving: Cell,
    /// The rule that chose the entering cell.
    pub pricing: Pricing,
}

impl Pivot {
    pub fn new(basis: &Basis, tree: &Tree, entering: Cell, pricing: Pricing) -> Self {
        let corners = tree.loop_of(entering);
        let Allocation {
            cell: leaving,
            quantity: theta,
        } = basis.tightest(&corners);
        Self {
            corners,
            theta,
            leaving,
            pricing,
        }
    }

    pub fn entering(&self) -> Cell {
        self.corners[0]
    }

    /// The corners that lose θ.
    pub fn minus_corners(&self) -> impl Iterator<Item = Cell> {
        self.corners.iter().copied().skip(1).step_by(2)
    }

    pub fn apply(&self, basis: &mut Basis) {
        basis.shift(&self.corners, self.theta);
        basis.cells.remove(&self.leaving);
    }
}

/// The taught rounds. MODI and stepping-stone find the same indices, so they share them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rounds {
    pub first: Basis,
    pub epsilons: Vec<Cell>,
    /// How many of those, from the first, are the user's choice.
    pub chosen: usize,
    pub pivots: Vec<Pivot>,
}

impl Rounds {
    /// Ends on every input: the total never rises, and while it stands still a [`CycleGuard`] watches.
    pub fn new(prepared: &Prepared, plan: &[Allocation]) -> Self {
        Self::priced_by(prepared, plan, |pricing, tree| {
            pricing.entering(prepared, tree)
        })
    }

    /// With ε wherever the user has put it.
    pub fn under(prepared: &Prepared, options: &Options, plan: &[Allocation]) -> Result<Self> {
        let chosen = epsilon::chosen(prepared, options, &Basis::of(plan))?;
        let zeros = chosen.iter().map(|&cell| Allocation { cell, quantity: 0 });
        let rounds = Self::new(prepared, &Vec::from_iter(plan.iter().copied().chain(zeros)));
        Ok(Self {
            chosen: chosen.len(),
            epsilons: [chosen, rounds.epsilons].concat(),
            ..rounds
        })
    }

    /// With the entering cell left to `entering`, which is told the rule that is in force.
    pub fn priced_by(
        prepared: &Prepared,
        plan: &[Allocation],
        mut entering: impl FnMut(Pricing, &Tree) -> Option<Cell>,
    ) -> Self {
        let mut basis = Basis::of(plan);
        let epsilons = basis.epsilons(prepared);
        basis.add_zeros(&epsilons);
        let first = basis.clone();
        let mut pivots = Vec::new();
        let mut guard = CycleGuard::default();
        loop {
            let tree = Tree::new(prepared, &basis, Line::row(0));
            let Some(cell) = entering(guard.pricing, &tree) else {
                return Self {
                    first,
                    epsilons,
                    chosen: 0,
                    pivots,
                };
            };
            let pivot = Pivot::new(&basis, &tree, cell, guard.pricing);
            let before = basis.members();
            pivot.apply(&mut basis);
            guard.note(before, pivot.theta, &basis);
            pivots.push(pivot);
        }
    }

    /// The basis after `round` pivots.
    pub fn basis(&self, round: usize) -> Basis {
        let mut basis = self.first.clone();
        self.pivots[..round]
            .iter()
            .for_each(|pivot| pivot.apply(&mut basis));
        basis
    }

    pub fn last(&self) -> Basis {
        self.basis(self.pivots.len())
    }
}
