//! What a table shows at one moment, as plain data.

use super::look::Look;
use super::window::Window;
use tiebreaker::model::{Cell, Line, Side, Size};
use tiebreaker::teach::steps::{Tableau, Why};

/// The name of a row, a column or a margin.
#[derive(Clone, Default, PartialEq)]
pub struct Heading {
    pub name: String,
    pub is_margin: bool,
    pub is_struck: bool,
}

/// The default is no table at all.
#[derive(Clone, Default, PartialEq)]
pub struct Layout {
    pub title: String,
    /// The whole table, and the part of it in view, without the margins.
    pub size: Size,
    pub in_view: Size,
    /// Of the lines in view, and then of the margins.
    pub row_headings: Vec<Heading>,
    pub column_headings: Vec<Heading>,
    /// Row by row. `None` where the two margins meet.
    pub looks: Vec<Vec<Option<Look>>>,
    pub has_lane: bool,
}

impl Layout {
    pub fn whole(table: &Tableau) -> Self {
        Self::new(table, Window::whole(table.size), &Why::default())
    }

    /// `lighting` has the spots to light, and a loop to draw through them.
    pub fn new(table: &Tableau, window: Window, lighting: &Why) -> Self {
        let size = table.size;
        let extent = table.extent();
        let rows: Vec<_> = window.rows.clone().chain(size.rows..extent.rows).collect();
        let columns: Vec<_> = window
            .columns
            .clone()
            .chain(size.columns..extent.columns)
            .collect();
        let heading = |line: Line| {
            let is_margin = line.index >= size.count(line.side);
            Heading {
                name: table.heading(line).to_owned(),
                is_margin,
                is_struck: !is_margin && table.struck.contains(&line),
            }
        };
        let row_of_looks = |&row: &usize| {
            let look = |&column: &usize| Look::new(table, Cell::new(row, column), lighting);
            columns.iter().map(look).collect()
        };
        let looks: Vec<Vec<_>> = rows.iter().map(row_of_looks).collect();
        Self {
            title: table.title.clone(),
            size,
            in_view: Size {
                rows: window.rows.len(),
                columns: window.columns.len(),
            },
            row_headings: rows.iter().map(|&row| heading(Line::row(row))).collect(),
            column_headings: columns
                .iter()
                .map(|&column| heading(Line::column(column)))
                .collect(),
            has_lane: table.has_lane,
            looks,
        }
    }

    /// With one cell for the Tab key to come to: `cursor` if it is in view, and otherwise the first.
    pub fn with_tab_stop(mut self, cursor: Cell) -> Self {
        let looks = self.looks.iter_mut().flatten().flatten();
        if let Some(look) = looks.min_by_key(|look| look.position != cursor) {
            look.is_tab_stop = true;
        }
        self
    }

    pub fn heading(&self, line: Line) -> Heading {
        let headings = if line.side == Side::Row {
            &self.row_headings
        } else {
            &self.column_headings
        };
        headings.get(line.index).cloned().unwrap_or_default()
    }
}
