//! The cells as they were split, for the user to point at.

use crate::io::read::area::{Area, column_letters};
use crate::io::read::survey::Survey;
use crate::model::Cell;
use serde::{Deserialize, Serialize};

const MAX_ROWS: usize = 120;
const MAX_COLUMNS: usize = 40;
const MAX_LETTERS: usize = 40;

/// The first filled rows and columns of a sheet.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Excerpt {
    /// The place of each row and column on the sheet, counting from 0.
    pub rows: Vec<usize>,
    pub columns: Vec<usize>,
    pub cells: Vec<Vec<String>>,
    pub is_whole: bool,
}

impl Excerpt {
    pub fn of(survey: &Survey) -> Self {
        let whole = survey.whole();
        let shown = Area::new(
            0..whole.bottom.min(MAX_ROWS),
            0..whole.right.min(MAX_COLUMNS),
        );
        let text = |cell: Cell| {
            let text = survey.text(cell);
            let start = text
                .chars()
                .take(MAX_LETTERS)
                .map(|letter| if letter.is_control() { ' ' } else { letter });
            start
                .chain(text.chars().nth(MAX_LETTERS).map(|_| '…'))
                .collect()
        };
        Self {
            rows: shown
                .rows()
                .map(|row| survey.original_cell(Cell::new(row, 0)).row)
                .collect(),
            columns: shown
                .columns()
                .map(|column| survey.original_cell(Cell::new(0, column)).column)
                .collect(),
            cells: shown
                .rows()
                .map(|row| {
                    shown
                        .columns()
                        .map(|column| text(Cell::new(row, column)))
                        .collect()
                })
                .collect(),
            is_whole: shown == whole,
        }
    }

    pub fn letters(&self) -> impl Iterator<Item = String> {
        self.columns.iter().copied().map(column_letters)
    }
}
