//! The methods that meet every demand as cheaply as possible, and then relieve the overloaded rows.
//!
//! A move either empties its cell or brings a row to exactly its supply, and that row takes no further part.
//! So each column has at most one cell that can still move, and the plan has no loop.

mod jhm;
mod loads;
mod ssm;

pub use jhm::Jhm;
pub use loads::{Loads, Shift};
pub use ssm::{MoveSize, Ssm};

use crate::model::{Allocation, Relief};
use crate::solver::prepare::Prepared;
use std::iter::from_fn;

/// Every move, and the finished plan.
pub fn run(prepared: &Prepared, method: Relief) -> (Vec<Shift>, Vec<Allocation>) {
    match method {
        Relief::Jhm => {
            let mut jhm = Jhm::new(prepared);
            let shifts = from_fn(|| jhm.next_shift().inspect(|&shift| jhm.apply(shift))).collect();
            (shifts, jhm.loads.plan())
        }
        Relief::Ssm => {
            let mut ssm = Ssm::new(prepared);
            let shifts = from_fn(|| ssm.next_shift().inspect(|&shift| ssm.apply(shift))).collect();
            (shifts, ssm.loads.plan())
        }
    }
}
