//! The cells that the user has chosen for ε.

use super::basis::Basis;
use crate::model::{Cell, EpsilonFault, Options, Refusal};
use crate::solver::Result;
use crate::solver::prepare::Prepared;

/// Returns the empty cells where the next ε may go.
pub fn allowed(prepared: &Prepared, basis: &Basis) -> Vec<Cell> {
    let mut groups = basis.groups(prepared);
    prepared
        .costs
        .cells()
        .filter(|&cell| !groups.are_joined(cell))
        .collect()
}

/// Returns the cells that are named, and then the zeros of the user's own plan.
pub fn chosen(prepared: &Prepared, options: &Options, basis: &Basis) -> Result<Vec<Cell>> {
    let mut groups = basis.groups(prepared);
    for (at, &cell) in options.choices.epsilons.iter().enumerate() {
        let fault = if !prepared.contains(cell) {
            EpsilonFault::Outside
        } else if basis.quantity(cell).is_some() {
            EpsilonFault::Occupied
        } else if at >= basis.missing(prepared) {
            EpsilonFault::BasisIsFull
        } else if !groups.join(cell) {
            EpsilonFault::ClosesLoop
        } else {
            continue;
        };
        return Err(Refusal::Epsilon(cell, fault));
    }
    // Many write 0 in every empty cell, so a zero that is not needed is no error.
    let shipments = options.choices.plan.iter().flatten();
    let mut zeros: Vec<_> = shipments
        .filter(|shipment| shipment.quantity.units == 0)
        .map(|shipment| shipment.cell)
        .collect();
    zeros.sort_unstable_by_key(|&cell| (prepared.costs[cell], cell));
    zeros.retain(|&cell| groups.join(cell));
    Ok([options.choices.epsilons.clone(), zeros].concat())
}
