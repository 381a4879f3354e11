//! The cells that the user has chosen for ε.

use super::basis::Basis;
use crate::model::{Cell, Options, Result};
use crate::refuse;
use crate::solver::prepare::Prepared;

/// The empty cells where the next ε may go.
pub fn allowed(prepared: &Prepared, basis: &Basis) -> Vec<Cell> {
    let mut groups = basis.groups(prepared);
    prepared
        .costs
        .cells()
        .filter(|&cell| !groups.are_joined(cell))
        .collect()
}

/// Those that are named, and then the zeros of the user's own plan.
pub fn chosen(prepared: &Prepared, options: &Options, basis: &Basis) -> Result<Vec<Cell>> {
    let mut groups = basis.groups(prepared);
    for (at, &cell) in options.choices.epsilons.iter().enumerate() {
        let fault = match () {
            () if !prepared.contains(cell) => "it is outside the table",
            () if basis.quantity(cell).is_some() => "the starting plan already uses it",
            () if at >= basis.missing(prepared) => "the basis is already full",
            () if !groups.join(cell) => "it would close a loop",
            () => continue,
        };
        refuse!(
            "An ε cannot go in row {}, column {}: {fault}.",
            cell.row + 1,
            cell.column + 1
        );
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
