//! A sheet as the later stages see it: without its empty rows and columns, and with the kind of each cell known.

use crate::io::read::area::{Area, Edge};
use crate::io::read::cell::value::{CellValue, is_prohibited, named_amount};
use crate::io::read::sheet::Sheet;
use crate::model::{Cell, Side};
use crate::text::number::{Sum, is_counting, is_number, is_plain};
use rustc_hash::FxHashMap;
use std::cell::RefCell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellKind {
    Empty,
    Number,
    /// The mark of a prohibited route.
    Mark,
    Text,
    /// A name with an amount in brackets.
    NamedAmount,
}

impl CellKind {
    #[inline]
    fn of(cell: &str) -> Self {
        match cell {
            "" => Self::Empty,
            _ if is_plain(cell) => Self::Number,
            _ if is_number(cell) => Self::Number,
            _ if is_prohibited(cell) => Self::Mark,
            _ if CellValue::of(cell).is_some() => Self::Number,
            _ if cell.len() < 200 && named_amount(cell).is_some() => Self::NamedAmount,
            _ => Self::Text,
        }
    }

    pub fn is_value(self) -> bool {
        matches!(self, Self::Number | Self::Mark)
    }

    pub fn is_text(self) -> bool {
        matches!(self, Self::Text | Self::NamedAmount)
    }
}

/// How many numbers and values a row has up to and with a cell, so that any stretch is counted at once.
#[derive(Clone, Copy, Default)]
struct Running {
    numbers: u16,
    values: u16,
}

pub struct Survey<'a> {
    pub sheet: &'a Sheet,
    /// The sheet's columns that hold something.
    columns: Vec<usize>,
    kinds: Vec<CellKind>,
    running: Vec<Running>,
    row_starts: Vec<usize>,
    sums: RefCell<FxHashMap<Area, Sum>>,
    /// Not counting those that stand twice.
    pub numbers: usize,
}

impl<'a> Survey<'a> {
    pub fn new(sheet: &'a Sheet) -> Self {
        let columns = sheet.filled_columns();
        let mut kinds = Vec::with_capacity(sheet.cell_count());
        let mut running = Vec::with_capacity(sheet.cell_count());
        let mut row_starts = vec![0];
        let mut numbers = 0;
        for row in 0..sheet.rows() {
            let mut so_far = Running::default();
            let mut kept = columns.iter().peekable();
            for (column, text) in sheet
                .row(row)
                .enumerate()
                .filter(|(column, _)| kept.next_if_eq(&column).is_some())
            {
                let kind = if sheet.is_name(row, column) {
                    CellKind::Text
                } else {
                    CellKind::of(text)
                };
                so_far.numbers += u16::from(kind == CellKind::Number);
                so_far.values += u16::from(kind.is_value());
                kinds.push(kind);
                running.push(so_far);
            }
            numbers += usize::from(so_far.numbers);
            row_starts.push(kinds.len());
        }
        Self {
            sheet,
            columns,
            kinds,
            running,
            row_starts,
            sums: RefCell::default(),
            numbers: numbers.saturating_sub(sheet.repeated),
        }
    }

    pub fn whole(&self) -> Area {
        Area::new(0..self.sheet.rows(), 0..self.columns.len())
    }

    /// Up to the row's last filled cell.
    #[inline]
    pub fn kinds(&self, row: usize) -> &[CellKind] {
        self.row_starts
            .get(row + 1)
            .map_or(&[], |&end| &self.kinds[self.row_starts[row]..end])
    }

    #[inline]
    pub fn kind(&self, cell: Cell) -> CellKind {
        self.kinds(cell.row)
            .get(cell.column)
            .copied()
            .unwrap_or(CellKind::Empty)
    }

    #[inline]
    pub fn text(&self, cell: Cell) -> &'a str {
        self.columns
            .get(cell.column)
            .map_or("", |&column| self.sheet.get(cell.row, column))
    }

    /// A cell's number without its unit or the name before it.
    pub fn number(&self, cell: Cell) -> &'a str {
        let text = self.text(cell);
        CellValue::of(text)
            .or_else(|| Some(named_amount(text)?.1))
            .map_or(text, |value| value.number)
    }

    /// Whether the format shows the cell to be a name.
    pub fn is_name(&self, cell: Cell) -> bool {
        self.columns
            .get(cell.column)
            .is_some_and(|&column| self.sheet.is_name(cell.row, column))
    }

    /// Whether a value of a program, or a table that was laid out below the sheet, starts at this row.
    pub fn starts_literal(&self, row: usize) -> bool {
        self.sheet.has_gap_above(row) && self.is_name(self.first_filled(row))
    }

    pub fn first_filled(&self, row: usize) -> Cell {
        Cell::new(
            row,
            self.kinds(row)
                .iter()
                .position(|&kind| kind != CellKind::Empty)
                .unwrap_or(0),
        )
    }

    pub fn is_single_cell(&self, row: usize) -> bool {
        self.first_filled(row).column + 1 == self.kinds(row).len()
    }

    fn count(&self, area: Area, field: fn(Running) -> u16) -> usize {
        let in_row = |row: usize| {
            let before = |column: usize| match column.min(self.kinds(row).len()) {
                0 => 0,
                column => field(self.running[self.row_starts[row] + column - 1]),
            };
            usize::from(before(area.right) - before(area.left))
        };
        area.rows().map(in_row).sum()
    }

    pub fn count_numbers(&self, area: Area) -> usize {
        self.count(area, |running| running.numbers)
    }

    pub fn numbers_in_row(&self, row: usize) -> usize {
        self.count_numbers(Area::new(row..row + 1, 0..self.columns.len()))
    }

    /// Numbers, and marks of prohibited routes.
    pub fn count_values(&self, area: Area) -> usize {
        self.count(area, |running| running.values)
    }

    pub fn sum(&self, area: Area) -> Sum {
        let numbers = area
            .cells()
            .filter(|&cell| self.kind(cell) != CellKind::Empty)
            .map(|cell| self.number(cell));
        *self
            .sums
            .borrow_mut()
            .entry(area)
            .or_insert_with(|| Sum::of(numbers))
    }

    /// One cell's number, to set against sums.
    pub fn value(&self, cell: Cell) -> Sum {
        self.sum(Area::between(cell, cell))
    }

    pub fn is_counting(&self, line: Area) -> bool {
        is_counting(line.cells().map(|cell| self.text(cell)))
    }

    /// Whether an empty row or column stood before the one with this index.
    pub fn has_gap_before(&self, side: Side, index: usize) -> bool {
        match side {
            Side::Row => self.sheet.has_gap_above(index),
            Side::Column => {
                (1..self.columns.len()).contains(&index)
                    && self.columns[index] > self.columns[index - 1] + 1
            }
        }
    }

    pub fn has_gap_at(&self, area: Area, edge: Edge) -> bool {
        let index = match edge {
            Edge::Top => area.top,
            Edge::Left => area.left,
            Edge::Bottom => area.bottom,
            Edge::Right => area.right,
        };
        self.has_gap_before(edge.side(), index)
    }

    /// The line so many steps beyond an edge, if the sheet reaches that far.
    pub fn beyond(&self, area: Area, edge: Edge, steps: usize) -> Option<Area> {
        area.beyond(edge, steps)
            .filter(|line| line.overlaps(self.whole()))
    }

    /// A cell as the user's spreadsheet counts it.
    pub fn original_cell(&self, cell: Cell) -> Cell {
        Cell::new(
            self.sheet.row_number(cell.row),
            self.sheet.first_column + self.columns[cell.column],
        )
    }

    pub fn original(&self, area: Area) -> Area {
        Area::between(
            self.original_cell(area.first()),
            self.original_cell(area.last()),
        )
    }

    /// What is filled of an area that the user has named.
    pub fn within(&self, original: Area) -> Option<Area> {
        let column = |number: usize| {
            self.columns
                .partition_point(|&column| self.sheet.first_column + column < number)
        };
        let rows = self.sheet.rows_before(original.top)..self.sheet.rows_before(original.bottom);
        Some(Area::new(
            rows,
            column(original.left)..column(original.right),
        ))
        .filter(|area| area.size() > 0)
    }
}
