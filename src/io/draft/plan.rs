//! The draft of a plan of the user's own.

use crate::io::draft::{Draft, DraftKind};
use crate::model::{Cell, Decimal, Problem, Result, Shipment};
use crate::refuse;
use crate::text::words::quoted;

/// Returns a plan as it would be typed.
pub fn as_typed(plan: &[Shipment]) -> Vec<(Cell, String)> {
    plan.iter()
        .map(|sent| (sent.cell, sent.quantity.to_string()))
        .collect()
}

impl Draft {
    /// `typed` is the text of each cell that has any.
    pub fn of_plan(table: &Problem, typed: &[(Cell, String)]) -> Self {
        let heading = [vec![String::new()], table.destinations.clone()].concat();
        let row =
            |name: &String| [vec![name.clone()], vec![String::new(); table.columns()]].concat();
        let rows = [heading]
            .into_iter()
            .chain(table.sources.iter().map(row))
            .collect();
        let mut draft = Self {
            kind: DraftKind::Plan,
            rows,
        };
        for (cell, text) in typed
            .iter()
            .filter(|(cell, _)| table.size().contains(*cell))
        {
            draft.set(Cell::new(cell.row + 1, cell.column + 1), text.clone());
        }
        draft
    }

    /// Returns the text of each cell of a plan that has any.
    pub fn typed_plan(&self) -> Vec<(Cell, String)> {
        let mut typed = Vec::new();
        for (row, cells) in self.rows[1..].iter().enumerate() {
            for (column, text) in cells[1..].iter().enumerate() {
                if !text.is_empty() {
                    typed.push((Cell::new(row, column), text.clone()));
                }
            }
        }
        typed
    }

    /// A pasted plan that bears the table's names is put in by those names.
    pub(super) fn with_named_plan(&self, block: &[Vec<String>]) -> Option<Self> {
        let (heading, lines) = block.split_first()?;
        let places = heading
            .iter()
            .map(|name| self.rows[0].iter().skip(1).position(|known| known == name));
        let columns: Vec<_> = places
            .skip_while(Option::is_none)
            .map_while(|column| column)
            .collect();
        let mut draft = self.clone();
        let mut is_named = false;
        draft.clear_numbers();
        for cells in lines {
            let Some(row) = draft
                .rows
                .iter_mut()
                .skip(1)
                .find(|row| row.first() == cells.first())
            else {
                continue;
            };
            columns
                .iter()
                .zip(&cells[1..])
                .for_each(|(column, text)| row[column + 1] = text.clone());
            is_named = !columns.is_empty();
        }
        is_named.then_some(draft)
    }

    pub fn shipments(&self) -> Result<Vec<Shipment>> {
        let mut plan = Vec::new();
        for (row, cells) in self.rows[1..].iter().enumerate() {
            for (column, text) in cells[1..].iter().map(|text| text.trim()).enumerate() {
                if ["", "-", "–"].contains(&text) {
                    continue;
                }
                let number = if text == "ε" { "0" } else { text };
                // A comma before three digits could be either mark, so it is not guessed at.
                let is_clear = text
                    .split_once(',')
                    .is_none_or(|(_, decimals)| decimals.len() != 3);
                let quantity = if is_clear {
                    Decimal::parse(&number.replace(',', "."))
                } else {
                    None
                };
                let Some(quantity) = quantity else {
                    let from = &cells[0];
                    let to = &self.rows[0][column + 1];
                    let text = quoted(text);
                    refuse!(
                        "The quantity from {from} to {to} is {text}. Write a plain number, such as 1500 or 1.5."
                    )
                };
                plan.push(Shipment {
                    cell: Cell::new(row, column),
                    quantity,
                });
            }
        }
        if plan.is_empty() {
            refuse!(
                "Nothing is entered yet. Fill in the routes that you use, and leave the others empty."
            );
        }
        Ok(plan)
    }
}
