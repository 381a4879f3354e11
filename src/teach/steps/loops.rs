//! Where a loop's line runs, for whatever draws it cell by cell.

use crate::model::Cell;

/// The edges of a cell that a loop's line runs to.
#[derive(Clone, Copy, Default)]
pub struct LoopEdges {
    pub north: bool,
    pub east: bool,
    pub south: bool,
    pub west: bool,
}

pub fn loop_reach(corners: &[Cell], cell: Cell) -> LoopEdges {
    let mut reach = LoopEdges::default();
    for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        let low = from.min(to);
        let high = from.max(to);
        if (low.row..=high.row).contains(&cell.row)
            && (low.column..=high.column).contains(&cell.column)
        {
            let (before, after) = if low.row == high.row {
                (&mut reach.west, &mut reach.east)
            } else {
                (&mut reach.north, &mut reach.south)
            };
            *before |= cell != low;
            *after |= cell != high;
        }
    }
    reach
}
