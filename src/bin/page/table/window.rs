//! The part of a large table that is in view.

use std::ops::Range;
use tiebreaker::model::{Cell, Size};

/// Pixels scrolled for each row, and for each column.
pub const ROW_PITCH: usize = 34;
pub const COLUMN_PITCH: usize = 90;

pub fn is_large(size: Size) -> bool {
    size.rows > 20 || size.columns > 14
}

/// How many rows and columns there is room for in a browser window of so many pixels.
pub fn room(width: f64, height: f64) -> Size {
    // A wide page has the reasons beside the table.
    let width = if width > 900.0 {
        width.min(1700.0) * 0.6
    } else {
        width
    };
    Size {
        rows: ((height - 530.0) as usize / ROW_PITCH).max(5),
        columns: (width as usize / COLUMN_PITCH).max(4) - 2,
    }
}

/// The rows and columns in view. Names and margins are always shown beside them.
#[derive(Clone, PartialEq)]
pub struct Window {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

impl Window {
    pub fn whole(size: Size) -> Self {
        Self {
            rows: 0..size.rows,
            columns: 0..size.columns,
        }
    }

    /// As near to `origin` as the table's edges allow.
    pub fn at(origin: Cell, size: Size, room: Size) -> Self {
        let span = |start: usize, fits: usize, count: usize| {
            let start = start.min(count.saturating_sub(fits));
            start..count.min(start + fits)
        };
        Self {
            rows: span(origin.row, room.rows, size.rows),
            columns: span(origin.column, room.columns, size.columns),
        }
    }

    pub fn origin(&self) -> Cell {
        Cell::new(self.rows.start, self.columns.start)
    }

    /// This window's origin if it shows `cell`, and otherwise that of one centred on it.
    /// A margin is in view wherever the window is.
    pub fn origin_showing(&self, cell: Cell, size: Size) -> Cell {
        let start = |range: &Range<usize>, at: usize, count: usize| {
            if range.contains(&at) || at >= count {
                range.start
            } else {
                at.saturating_sub(range.len() / 2)
            }
        };
        Cell::new(
            start(&self.rows, cell.row, size.rows),
            start(&self.columns, cell.column, size.columns),
        )
    }
}
