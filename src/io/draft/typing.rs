//! Typing the numbers one after another.

use crate::io::draft::{CellRole, Draft};
use crate::model::Cell;

/// A key that a phone's number pad may lack.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    Prohibited,
    Epsilon,
    Minus,
    Point,
}

impl Key {
    /// A field's text after this key. Text that is selected is typed over, so the caller passes none.
    pub fn pressed_after(self, text: &str) -> String {
        match self {
            Self::Prohibited => "M".into(),
            Self::Epsilon => "ε".into(),
            Self::Minus => text
                .strip_prefix(['-', '−'])
                .map_or_else(|| format!("-{text}"), String::from),
            Self::Point if text.contains('.') => text.into(),
            Self::Point if text.is_empty() => "0.".into(),
            Self::Point => format!("{text}."),
        }
    }
}

impl Draft {
    /// The places of the numbers, row by row.
    fn numbers(&self) -> impl DoubleEndedIterator<Item = Cell> {
        let extent = self.extent();
        let places = (1..extent.rows)
            .flat_map(move |row| (1..extent.columns).map(move |column| Cell::new(row, column)));
        places.filter(|&place| !matches!(self.role(place), CellRole::Corner))
    }

    pub fn number_after(&self, place: Cell) -> Option<Cell> {
        self.numbers().find(|&number| number > place)
    }

    pub fn number_before(&self, place: Cell) -> Option<Cell> {
        self.numbers().rfind(|&number| number < place)
    }

    /// The numbers that are still to be typed.
    pub fn blanks(&self) -> Vec<Cell> {
        self.numbers()
            .filter(|&place| self.get(place).trim().is_empty())
            .collect()
    }
}
