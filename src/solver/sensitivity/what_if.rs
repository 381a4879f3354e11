//! Solving again after one number has changed, keeping to the old plan wherever that costs nothing.

use crate::model::{Allocation, Matrix, MethodId, Options, Problem, Value};
use crate::solver::improve::Basis;
use crate::solver::prepare::Prepared;
use crate::solver::simplex::optimise;
use crate::solver::start::Start;
use crate::solver::{Result, TransportSolution};

pub struct Resolved {
    pub prepared: Prepared,
    pub plan: Vec<Allocation>,
}

impl Resolved {
    /// Of the new optimal plans it finds one with fewest units on cells that were empty, so that no route changes for nothing.
    pub fn new(old: &TransportSolution, changed: &Problem) -> Result<Self> {
        let options = Options::default().for_method(MethodId::LCM);
        let prepared = Prepared::new(changed, &options)?;
        let used = Basis::of(&old.final_plan());
        let is_same_shape = prepared.table.size() == old.prepared.table.size();
        let was_used = |cell| {
            used.quantity(cell).is_some()
                && (is_same_shape || (prepared.is_route(cell) && old.prepared.is_route(cell)))
        };
        // No loop has more cells than there are lines, so the small part never outweighs a real cost.
        let weight = (prepared.rows() + prepared.columns() + 1) as Value;
        let costs = Matrix::from_fn(prepared.rows(), prepared.columns(), |cell| {
            prepared.cost(cell) * weight + Value::from(!was_used(cell))
        });
        let plan = optimise(
            &prepared,
            &costs,
            &Start::quick::<Value>(&prepared, &options)?.plan,
        );
        Ok(Self { prepared, plan })
    }
}
