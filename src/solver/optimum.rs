use crate::model::{Allocation, Integer, Total};
use crate::solver::prepare::Prepared;
use crate::solver::simplex::optimise;
use serde::{Deserialize, Serialize};

/// A best plan. If its total holds M, the problem is infeasible.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Optimum {
    pub plan: Vec<Allocation>,
    pub total: Total,
}

impl Optimum {
    pub(super) fn of(prepared: &Prepared, plan: Vec<Allocation>) -> Self {
        Self {
            total: prepared.total(&plan),
            plan,
        }
    }

    /// Improves a feasible plan that has no loop, by the network simplex.
    pub fn from_plan<I: Integer>(prepared: &Prepared, plan: &[Allocation]) -> Self {
        Self::of(
            prepared,
            optimise(prepared, &prepared.costs.map(I::of_cost), plan),
        )
    }
}
