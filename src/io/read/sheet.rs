//! What every source is split into: rows of text cells, each row with the number that a spreadsheet would give it.

use crate::io::read::settings::Cells;
use crate::io::statement::Statement;
use crate::model::{Error, Result};
use std::borrow::Cow;
use std::ops::Range;

pub const MAX_BYTES: usize = 64 << 20;
/// Enough for a list of all routes between 500 sources and 500 destinations.
pub const MAX_ROWS: usize = 260_000;
/// Enough for the costs of a 100 × 200 table in one row.
pub const MAX_COLUMNS: usize = 20_100;
/// Room for titles, notes and totals round the largest table.
pub const MAX_CELLS: usize = 4_600_000;

pub fn check_length(bytes: usize) -> Result<()> {
    if bytes > MAX_BYTES {
        Err(Error::new("The table is larger than the limit of 64 MB."))
    } else {
        Ok(())
    }
}

pub fn too_many(what: &str) -> Error {
    Error::new(format!(
        "The table has too many {what}. The limit is 2,000 sources and 2,000 destinations."
    ))
}

/// What was assumed of one row, which matters only if a part of the problem is read from it.
#[derive(Clone, Debug)]
pub struct Remark {
    pub row: usize,
    pub text: String,
    /// The user must confirm it.
    pub is_doubt: bool,
}

/// Only rows that hold something are kept, and one buffer holds all their cells, since there can be four million.
#[derive(Clone, Debug, Default)]
pub struct Sheet {
    text: String,
    cell_ends: Vec<u32>,
    row_ends: Vec<u32>,
    row_numbers: Vec<u32>,
    next_row_number: u32,
    /// Empty cells of the open row, which are stored only if a filled one follows.
    blanks: usize,
    /// The cells that the format shows to be names, whatever they look like.
    names: Vec<u32>,
    /// How many empty columns stand before the first that is kept.
    pub first_column: usize,
    /// The format rules out a point as a thousands mark.
    pub points_are_decimal: bool,
    /// A dash is padded as a spreadsheet's accounting style pads a zero.
    pub has_padded_dash: bool,
    /// A plain list of costs runs down the columns, as in R.
    pub fills_by_column: bool,
    /// Where the parts are, if the source itself says so.
    pub stated: Option<Cells>,
    /// Where the parts are, if the sheet is one of our own exports.
    pub exported: Option<Cells>,
    /// The aim and the kind, if the sheet is one of our own exports.
    pub statement: Statement,
    /// How many numbers stand twice, because they were laid out again below.
    pub repeated: usize,
    /// What was assumed of the whole source.
    pub notes: Vec<String>,
    remarks: Vec<Remark>,
}

impl Sheet {
    /// Adds a cell to the open row.
    #[inline]
    pub fn push(&mut self, cell: &str) -> Result<()> {
        let is_trim = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
        let cell = if is_trim(cell.as_bytes().first()) && is_trim(cell.as_bytes().last()) {
            cell
        } else {
            cell.trim()
        };
        if cell.is_empty() {
            self.blanks += 1;
            return Ok(());
        }
        let at = self.cell_ends.len() + std::mem::take(&mut self.blanks);
        if at - self.row_start(self.rows()) >= MAX_COLUMNS {
            return Err(too_many("columns"));
        }
        if at >= MAX_CELLS || self.rows() >= MAX_ROWS {
            return Err(too_many(if at >= MAX_CELLS { "cells" } else { "rows" }));
        }
        if at > self.cell_ends.len() {
            self.cell_ends.resize(at, self.text.len() as u32);
        }
        self.text.push_str(cell);
        self.cell_ends.push(self.text.len() as u32);
        Ok(())
    }

    pub fn push_name(&mut self, name: &str) -> Result<()> {
        self.push(name)?;
        self.names
            .extend((self.blanks == 0).then(|| self.cell_ends.len() as u32 - 1));
        Ok(())
    }

    /// Closes the open row. With no cells pushed, it leaves an empty one.
    pub fn end_row(&mut self) {
        if self.cell_ends.len() > self.row_start(self.rows()) {
            self.row_ends.push(self.cell_ends.len() as u32);
            self.row_numbers.push(self.next_row_number);
        }
        self.blanks = 0;
        self.skip_rows(1);
    }

    /// Adds cells to the open row, and closes it.
    pub fn push_row<S: AsRef<str>>(&mut self, cells: impl IntoIterator<Item = S>) -> Result<()> {
        cells
            .into_iter()
            .try_for_each(|cell| self.push(cell.as_ref()))?;
        self.end_row();
        Ok(())
    }

    pub fn skip_cells(&mut self, count: usize) {
        self.blanks += count.min(MAX_COLUMNS);
    }

    pub fn skip_rows(&mut self, count: usize) {
        self.next_row_number = self.next_row_number.saturating_add(count as u32);
    }

    /// Puts another sheet's rows below, after an empty one.
    pub fn append(&mut self, below: Self) -> Result<()> {
        let offset = self.rows();
        for row in 0..below.rows() {
            self.skip_rows(usize::from(row == 0 || below.has_gap_above(row)));
            for (column, cell) in below.row(row).enumerate() {
                if below.is_name(row, column) {
                    self.push_name(cell)
                } else {
                    self.push(cell)
                }?;
            }
            self.end_row();
        }
        self.repeated += below.repeated;
        self.notes.extend(below.notes);
        self.remarks
            .extend(below.remarks.into_iter().map(|remark| Remark {
                row: remark.row + offset,
                ..remark
            }));
        Ok(())
    }

    pub fn clear_first_cell(&mut self, row: usize) {
        let at = self.row_start(row);
        let length = self.get(row, 0).len();
        let end = self.cell_ends[at] as usize;
        self.text.drain(end - length..end);
        for end in &mut self.cell_ends[at..] {
            *end -= length as u32;
        }
    }

    /// Says what was assumed of the row that is pushed next.
    pub fn remark(&mut self, text: String) {
        self.remarks.push(Remark {
            row: self.rows(),
            text,
            is_doubt: false,
        });
    }

    /// A question that must be put to the user if this row is read.
    pub fn doubt(&mut self, row: usize, text: String) {
        self.remarks.push(Remark {
            row,
            text,
            is_doubt: true,
        });
    }

    /// The numbers of the last rows that were closed, empty ones included.
    pub fn last_row_numbers(&self, count: usize) -> Range<usize> {
        let end = self.next_row_number as usize;
        end.saturating_sub(count)..end
    }

    pub fn remarks_on(&self, rows: Range<usize>) -> impl Iterator<Item = &Remark> {
        self.remarks
            .iter()
            .filter(move |remark| rows.contains(&remark.row))
    }

    pub fn rows(&self) -> usize {
        self.row_ends.len()
    }

    pub fn cell_count(&self) -> usize {
        self.cell_ends.len()
    }

    pub fn contains(&self, letter: char) -> bool {
        self.text.contains(letter)
    }

    /// Counting from 0, and counting the empty rows.
    pub fn row_number(&self, row: usize) -> usize {
        self.row_numbers[row] as usize
    }

    /// How many kept rows have a smaller number.
    pub fn rows_before(&self, number: usize) -> usize {
        self.row_numbers
            .partition_point(|&kept| (kept as usize) < number)
    }

    pub fn has_gap_above(&self, row: usize) -> bool {
        (1..self.rows()).contains(&row) && self.row_numbers[row] > self.row_numbers[row - 1] + 1
    }

    #[inline]
    fn row_start(&self, row: usize) -> usize {
        row.checked_sub(1)
            .map_or(0, |above| self.row_ends[above] as usize)
    }

    /// One past the row's last filled cell.
    #[inline]
    pub fn width(&self, row: usize) -> usize {
        self.row_ends
            .get(row)
            .map_or(0, |&end| end as usize - self.row_start(row))
    }

    #[inline]
    pub fn get(&self, row: usize, column: usize) -> &str {
        if column >= self.width(row) {
            return "";
        }
        let at = self.row_start(row) + column;
        &self.text[at
            .checked_sub(1)
            .map_or(0, |before| self.cell_ends[before] as usize)
            ..self.cell_ends[at] as usize]
    }

    pub fn is_name(&self, row: usize, column: usize) -> bool {
        !self.names.is_empty()
            && column < self.width(row)
            && self
                .names
                .binary_search(&((self.row_start(row) + column) as u32))
                .is_ok()
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = &str> + Clone {
        let first = self.row_start(row);
        let width = self.width(row);
        let mut start = first
            .checked_sub(1)
            .map_or(0, |before| self.cell_ends[before] as usize);
        self.cell_ends[first..first + width]
            .iter()
            .map(move |&end| &self.text[std::mem::replace(&mut start, end as usize)..end as usize])
    }

    /// The columns that hold something.
    pub fn filled_columns(&self) -> Vec<usize> {
        let mut is_filled = Vec::new();
        let mut count = 0;
        for row in 0..self.rows() {
            is_filled.resize(is_filled.len().max(self.width(row)), false);
            if count < is_filled.len() {
                self.filled(row).for_each(|(column, _)| {
                    count += usize::from(!std::mem::replace(&mut is_filled[column], true))
                });
            }
        }
        (0..is_filled.len())
            .filter(|&column| is_filled[column])
            .collect()
    }

    /// A row's filled cells with their columns.
    pub fn filled(&self, row: usize) -> impl Iterator<Item = (usize, &str)> + Clone {
        self.row(row)
            .enumerate()
            .filter(|(_, cell)| !cell.is_empty())
    }

    /// With tabs between the cells, and at most one empty line together.
    pub fn to_text(&self) -> String {
        let mut text = String::new();
        for row in 0..self.rows() {
            text.extend(self.has_gap_above(row).then_some('\n'));
            for (column, cell) in self.row(row).enumerate() {
                text.extend((column > 0).then_some('\t'));
                text += &quoted_if_needed(cell);
            }
            text.push('\n');
        }
        text
    }
}

/// A cell as tab-separated text holds it.
pub fn quoted_if_needed(cell: &str) -> Cow<'_, str> {
    if cell.contains(['\t', '\n', '\r', '"']) {
        format!("\"{}\"", cell.replace('"', "\"\"")).into()
    } else {
        cell.into()
    }
}
