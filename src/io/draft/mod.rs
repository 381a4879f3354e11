//! A grid of text as the user has typed it, with names in its first row and column.

mod junctions;
mod plan;
mod table;
mod typing;

pub use plan::as_typed;
pub use table::as_text;
pub use typing::Key;

use crate::io::read::split_block;
use crate::model::{Cell, Line, Problem, Result, Size};
use crate::refuse;
use serde::{Deserialize, Serialize};

/// The most cells that the grid takes. A field for each of more would make the page slow.
pub const MAX_CELLS: usize = 2500;
const MAX_PASTE: usize = 1 << 20;
pub const FIRST_NUMBER: Cell = Cell::new(1, 1);

#[derive(Clone, Copy, Debug, PartialEq)]
enum DraftKind {
    /// Its names and size can be changed. It has supplies in its last column and demands in its last row.
    Table,
    /// Only quantities.
    Plan,
}

/// Only the draft of a table is stored.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Draft {
    kind: DraftKind,
    rows: Vec<Vec<String>>,
}

/// What a place in the grid is for.
pub enum CellRole<'a> {
    Corner,
    /// Text that cannot be changed.
    Heading(&'a str),
    Name(Line),
    Supply,
    Demand,
    Route,
}

/// Whether a pasted text plainly belongs in the one field at `place`.
pub fn is_one_cell(text: &str, place: Cell) -> bool {
    let is_name = place.row == 0 || place.column == 0;
    let separators: &[char] = if is_name {
        &['\t', '\n']
    } else {
        &['\t', '\n', ' ', ',', ';', '|', '&']
    };
    text.len() <= MAX_PASTE && !text.trim().contains(separators)
}

/// A text that is pasted into the grid, once it has been read.
#[derive(Serialize, Deserialize)]
pub struct Pasting {
    block: Vec<Vec<String>>,
    /// The whole table, if the text has one with its names.
    table: Option<Problem>,
}

impl Pasting {
    pub fn read(text: &str) -> Result<Self> {
        if text.len() > MAX_PASTE {
            refuse!("That is too much to paste into the grid.");
        }
        Ok(Self {
            block: split_block(text)?,
            table: table::named_table(text),
        })
    }
}

impl Draft {
    /// With the names and margins counted.
    pub fn extent(&self) -> Size {
        Size {
            rows: self.rows.len(),
            columns: self.rows[0].len(),
        }
    }

    /// Empty outside the grid.
    pub fn get(&self, place: Cell) -> &str {
        self.rows
            .get(place.row)
            .and_then(|row| row.get(place.column))
            .map_or("", String::as_str)
    }

    pub fn set(&mut self, place: Cell, text: String) {
        if let Some(old) = self
            .rows
            .get_mut(place.row)
            .and_then(|row| row.get_mut(place.column))
        {
            *old = text;
        }
    }

    pub fn role(&self, place: Cell) -> CellRole<'_> {
        let extent = self.extent();
        let is_table = self.kind == DraftKind::Table;
        let is_foot = is_table && place.row + 1 == extent.rows;
        let is_side = is_table && place.column + 1 == extent.columns;
        match (place.row, place.column) {
            (0, 0) => CellRole::Corner,
            _ if is_foot && is_side => CellRole::Corner,
            (0, _) if is_side => CellRole::Heading("Supply"),
            (_, 0) if is_foot => CellRole::Heading("Demand"),
            (0, _) | (_, 0) if !is_table => CellRole::Heading(self.get(place)),
            (0, column) => CellRole::Name(Line::column(column)),
            (row, 0) => CellRole::Name(Line::row(row)),
            _ if is_side => CellRole::Supply,
            _ if is_foot => CellRole::Demand,
            _ => CellRole::Route,
        }
    }

    pub fn clear_numbers(&mut self) {
        self.rows
            .iter_mut()
            .skip(1)
            .flat_map(|row| &mut row[1..])
            .for_each(String::clear);
    }

    /// A text that bears its own names replaces the grid. Bare numbers are a block, with its first cell at `place`.
    pub fn paste(&mut self, Pasting { block, table }: Pasting, place: Cell) -> Result<()> {
        let whole = match self.kind {
            DraftKind::Table => table.as_ref().map(Self::of_table),
            DraftKind::Plan => self.with_named_plan(&block),
        };
        if let Some(whole) = whole {
            *self = whole;
            return Ok(());
        }
        let size = Size {
            rows: block.len(),
            columns: block.iter().map(Vec::len).max().unwrap_or(0),
        };
        for line in place.lines() {
            while line.index + size.count(line.side) > self.extent().count(line.side) {
                if self.kind == DraftKind::Plan {
                    refuse!("The pasted block is {size}, which does not fit from this cell.");
                }
                self.add_line(line.side)?;
            }
        }
        for (row, cells) in self.rows[place.row..].iter_mut().zip(block) {
            row[place.column..]
                .iter_mut()
                .zip(cells)
                .for_each(|(old, new)| *old = new);
        }
        Ok(())
    }
}
