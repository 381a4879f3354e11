//! Rectangles of cells, and their addresses as a spreadsheet writes them.

use crate::model::{Cell, Side};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::Range;

/// `bottom` and `right` are one past the last row and column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Area {
    pub top: usize,
    pub left: usize,
    pub bottom: usize,
    pub right: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edge {
    Top,
    Left,
    Bottom,
    Right,
}

impl Edge {
    pub const ALL: [Self; 4] = [Self::Top, Self::Left, Self::Bottom, Self::Right];

    /// The kind of line that lies along this edge.
    pub fn side(self) -> Side {
        if matches!(self, Self::Top | Self::Bottom) {
            Side::Row
        } else {
            Side::Column
        }
    }

    /// The two edges along which a row, or a column, can lie.
    pub fn along(side: Side) -> [Self; 2] {
        if side == Side::Row {
            [Self::Top, Self::Bottom]
        } else {
            [Self::Left, Self::Right]
        }
    }
}

impl Area {
    pub fn new(rows: Range<usize>, columns: Range<usize>) -> Self {
        Self {
            top: rows.start,
            left: columns.start,
            bottom: rows.end,
            right: columns.end,
        }
    }

    /// The area with these two cells at opposite corners.
    pub fn between(one: Cell, other: Cell) -> Self {
        Self::new(
            one.row.min(other.row)..one.row.max(other.row) + 1,
            one.column.min(other.column)..one.column.max(other.column) + 1,
        )
    }

    pub fn rows(self) -> Range<usize> {
        self.top..self.bottom
    }

    pub fn columns(self) -> Range<usize> {
        self.left..self.right
    }

    /// How many rows, or columns, it has.
    pub fn count(self, side: Side) -> usize {
        if side == Side::Row {
            self.rows().len()
        } else {
            self.columns().len()
        }
    }

    pub fn size(self) -> usize {
        self.rows().len() * self.columns().len()
    }

    /// Whether it is one row, or one column.
    pub fn is_thin(self) -> bool {
        self.rows().len().min(self.columns().len()) == 1
    }

    /// Cells are counted row by row.
    pub fn cell(self, at: usize) -> Cell {
        Cell::new(
            self.top + at / self.columns().len(),
            self.left + at % self.columns().len(),
        )
    }

    pub fn first(self) -> Cell {
        Cell::new(self.top, self.left)
    }

    pub fn last(self) -> Cell {
        Cell::new(self.bottom - 1, self.right - 1)
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> + Clone {
        self.rows()
            .flat_map(move |row| self.columns().map(move |column| Cell::new(row, column)))
    }

    /// Its first and last cells, which are evidence enough of a large area.
    pub fn sample(self) -> impl Iterator<Item = Cell> + Clone {
        const END: usize = 24;
        (0..self.size().min(END))
            .chain(self.size().saturating_sub(END).max(END)..self.size())
            .map(move |at| self.cell(at))
    }

    /// One of its own rows or columns.
    pub fn line(self, side: Side, at: usize) -> Self {
        match side {
            Side::Row => Self {
                top: self.top + at,
                bottom: self.top + at + 1,
                ..self
            },
            Side::Column => Self {
                left: self.left + at,
                right: self.left + at + 1,
                ..self
            },
        }
    }

    /// The line that lies `steps` beyond an edge. One step touches it.
    pub fn beyond(self, edge: Edge, steps: usize) -> Option<Self> {
        Some(match edge {
            Edge::Top => Self {
                top: self.top.checked_sub(steps)?,
                bottom: self.top - steps + 1,
                ..self
            },
            Edge::Left => Self {
                left: self.left.checked_sub(steps)?,
                right: self.left - steps + 1,
                ..self
            },
            Edge::Bottom => Self {
                top: self.bottom + steps - 1,
                bottom: self.bottom + steps,
                ..self
            },
            Edge::Right => Self {
                left: self.right + steps - 1,
                right: self.right + steps,
                ..self
            },
        })
    }

    pub fn contains(self, cell: Cell) -> bool {
        self.rows().contains(&cell.row) && self.columns().contains(&cell.column)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.top < other.bottom
            && other.top < self.bottom
            && self.left < other.right
            && other.left < self.right
    }

    /// Reads `B2:E4`, or `B2` for one cell.
    pub fn parse(text: &str) -> Option<Self> {
        let (one, other) = text.split_once(':').unwrap_or((text, text));
        Some(Self::between(parse_address(one)?, parse_address(other)?))
    }
}

fn parse_address(text: &str) -> Option<Cell> {
    let text = text.trim().replace('$', "").to_ascii_uppercase();
    let (letters, digits) = text.split_at(
        text.find(|letter: char| !letter.is_ascii_uppercase())
            .filter(|at| (1..=4).contains(at))?,
    );
    let column = letters.bytes().fold(0, |column, letter| {
        column * 26 + usize::from(letter - b'A') + 1
    });
    let row = digits
        .parse::<u32>()
        .ok()
        .filter(|row| (1..1 << 30).contains(row))?;
    Some(Cell::new(row as usize - 1, column - 1))
}

pub fn column_letters(column: usize) -> String {
    let higher = if column < 26 {
        String::new()
    } else {
        column_letters(column / 26 - 1)
    };
    format!("{higher}{}", char::from(b'A' + (column % 26) as u8))
}

pub fn address(cell: Cell) -> String {
    format!("{}{}", column_letters(cell.column), cell.row + 1)
}

impl fmt::Display for Area {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&address(self.first()))?;
        if self.size() > 1 {
            write!(f, ":{}", address(self.last()))
        } else {
            Ok(())
        }
    }
}
