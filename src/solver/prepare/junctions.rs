//! Transshipment: turns a network with junctions into an ordinary table.
//!
//! With B the total supply, each junction's row and column get B more than its own amounts.
//! Whatever of B does not pass through it stays in the cell where they meet.

use super::gainful_loops::check_loops;
use crate::model::{
    Aim, Cell, Decimal, Line, Matrix, PROHIBITED, Problem, Refusal, Side, Size, Value,
};
use crate::solver::Result;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Buffered {
    /// B.
    pub buffer: i64,
    /// The user's own rows and columns.
    pub size: Size,
    /// The dummy is barred from the junctions, and a junction's own amount has a line to itself.
    pub is_guarded: bool,
}

/// A dummy at a junction would let units vanish or appear there. That never pays while every route costs something.
fn could_abuse_dummy(table: &Problem) -> bool {
    let free_cells = table
        .costs
        .values()
        .iter()
        .filter(|&&cost| cost <= 0)
        .count();
    table.aim == Aim::Maximise
        || !table.dummy_costs.is_empty()
        || free_cells > table.junctions().len()
}

/// Bars the dummy from each junction's line of `side`. Its own amount moves to a new line, which the dummy may meet.
fn guard(table: &mut Problem, side: Side, dummy_costs: &mut Vec<Option<Decimal>>) {
    let size = table.size();
    let mut partners = Vec::new();
    for junction in table.junctions().to_vec() {
        let at = junction.line(side).index;
        let dummy_cost = dummy_costs[at].take();
        let (names, margin) = table.lines_mut(side);
        if margin[at] > 0 {
            let own = std::mem::take(&mut margin[at]);
            margin.push(own);
            names.push(format!("{} (own)", names[at]));
            dummy_costs.push(dummy_cost);
            partners.push(junction.line(side.other()));
        }
    }
    table.costs = Matrix::from_fn(table.rows(), table.columns(), |cell| {
        match cell.line(side).index.checked_sub(size.count(side)) {
            None => table.costs[cell],
            Some(added) if partners[added] == cell.line(side.other()) => 0,
            Some(_) => PROHIBITED,
        }
    });
}

/// `None` if the table has no junction. `dummy_costs` has one for each line of `meets_dummy`.
pub fn build(
    table: &mut Problem,
    meets_dummy: Option<Side>,
    dummy_costs: &mut Vec<Option<Decimal>>,
) -> Result<Option<Buffered>> {
    if table.junctions().is_empty() {
        return Ok(None);
    }
    check_loops(table)?;
    let size = table.size();
    let buffer = table.supply.iter().sum::<i64>();
    if Value::from(buffer) * table.junctions().len() as Value >= Decimal::LIMIT.into() {
        return Err(Refusal::BufferOverflow);
    }
    let is_guarded = meets_dummy.is_some() && could_abuse_dummy(table);
    if is_guarded && let Some(side) = meets_dummy {
        guard(table, side, dummy_costs);
    }
    for Line { side, index } in table.junctions().to_vec().into_iter().flat_map(Cell::lines) {
        table.lines_mut(side).1[index] += buffer;
    }
    Ok(Some(Buffered {
        buffer,
        size,
        is_guarded,
    }))
}
