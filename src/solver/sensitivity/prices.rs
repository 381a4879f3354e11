//! u and v as prices: what it costs when one source and one destination both get more, and how far that holds.

use crate::model::{Cell, Line, Value};
use crate::solver::improve::{Basis, Tree};
use crate::solver::prepare::Prepared;

/// How far the amounts can move one way before the basis stops being feasible.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Room {
    pub units: i64,
    /// The cell that is then empty, or a prohibited one that would have to be used.
    pub tight: Cell,
}

/// Whether more can be asked of a line. A dummy has no amount of its own, and a junction's is mixed with B.
pub fn is_priced(prepared: &Prepared, line: Line) -> bool {
    let own = prepared
        .buffered
        .as_ref()
        .map_or(prepared.size_without_dummy(), |buffered| buffered.size);
    line.index < own.count(line.side) && prepared.table.junction_on(line).is_none()
}

/// More supply is a larger B too, so every junction's lines grow with the pair's.
fn growing(prepared: &Prepared, pair: Cell) -> impl Iterator<Item = Line> {
    prepared
        .table
        .junctions()
        .iter()
        .copied()
        .chain([pair])
        .flat_map(Cell::lines)
}

/// What one more unit adds to the total, in the user's own numbers: u + v, or for profits the largest less that.
pub fn price(prepared: &Prepared, tree: &Tree, pair: Cell) -> Value {
    let cost: Value = growing(prepared, pair)
        .map(|line| tree.potential(line))
        .sum();
    let cells = prepared.table.junctions().len() as Value + 1;
    prepared
        .largest_profit
        .map_or(cost, |largest| Value::from(largest) * cells - cost)
}

/// How each basic cell's quantity changes for one more unit. Those that do not change are left out.
pub fn shifts(prepared: &Prepared, tree: &Tree, pair: Cell) -> Vec<(Cell, i64)> {
    let rows = prepared.rows();
    let mut wanted = vec![0; rows + prepared.columns()];
    let mut shifts = Vec::new();
    growing(prepared, pair).for_each(|line| wanted[line.node(rows)] += 1);
    // From the leaves inwards: only the cell that a line hangs by is left to give it what it wants.
    for &(line, link) in tree.solved.iter().rev() {
        let shift = wanted[line.node(rows)];
        wanted[link.line(line.side.other()).node(rows)] -= shift;
        shifts.extend((shift != 0).then_some((link, shift)));
    }
    shifts.reverse();
    shifts
}

/// The room for fewer units, and for more. `None` is no limit.
pub fn room(prepared: &Prepared, basis: &Basis, shifts: &[(Cell, i64)]) -> [Option<Room>; 2] {
    [-1, 1].map(|way| {
        let limit = |&(tight, shift): &(Cell, i64)| match shift * way {
            _ if prepared.is_prohibited(tight) => Some(Room { units: 0, tight }),
            loss @ ..0 => Some(Room {
                units: basis.quantity(tight)? / -loss,
                tight,
            }),
            _ => None,
        };
        shifts.iter().filter_map(limit).min()
    })
}
