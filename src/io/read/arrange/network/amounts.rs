//! The lists that give each place of a network its supply or its demand.

use crate::io::read::cell::value::is_value;
use crate::io::read::cell::words::{Role, margin_label};
use crate::io::read::sheet::Sheet;
use crate::model::Cell;
use crate::text::number::is_digit;

/// Lists stand on sheets no wider than this.
const MAX_WIDTH: usize = 12;

pub struct Amount<'a> {
    pub place: &'a str,
    pub role: Role,
    pub text: &'a str,
    /// The label of its list.
    pub title: &'a str,
    /// Where the place's name stands.
    pub cell: Cell,
}

/// The list that a label at `heading` heads: its column of names, and its column of amounts.
fn list_under(sheet: &Sheet, Cell { row, column }: Cell) -> Option<(Role, usize, usize)> {
    let is_label = |column: usize| margin_label(sheet.get(row, column)).is_some();
    let has_figure_below = (column..=column + 1)
        .any(|column| sheet.get(row + 1, column).contains(is_digit))
        || sheet.get(row + 1, column).is_empty();
    if !has_figure_below || is_value(sheet.get(row, column)) || is_value(sheet.get(row, column + 1))
    {
        return None;
    }
    let role = margin_label(sheet.get(row, column))?;
    let is_first = |column: usize| {
        column == 0 || (row..=row + 1).all(|row| sheet.get(row, column - 1).is_empty())
    };
    match column {
        _ if is_first(column)
            && sheet.get(row, column + 1).is_empty()
            && is_value(sheet.get(row + 1, column + 1)) =>
        {
            Some((role, column, column + 1))
        }
        1.. if !is_label(column - 1) && is_first(column - 1) => Some((role, column - 1, column)),
        2.. if is_label(column - 1) && is_first(column - 2) => Some((role, column - 2, column)),
        _ => None,
    }
}

/// A blank amount is listed too, since its row is part of the list.
pub fn find(sheet: &Sheet) -> Vec<Amount<'_>> {
    let narrow = (0..sheet.rows()).filter(|&row| sheet.width(row) <= MAX_WIDTH);
    let headings = narrow.flat_map(|row| {
        sheet
            .filled(row)
            .map(move |(column, _)| Cell::new(row, column))
    });
    let mut amounts = Vec::new();
    for heading in headings {
        let Some((role, names, figures)) = list_under(sheet, heading) else {
            continue;
        };
        let amount = |row: usize| {
            let place = sheet.get(row, names);
            let text = sheet.get(row, figures);
            let is_listed = text.is_empty() || text.contains(is_digit) || is_value(text);
            let is_title =
                text.is_empty() && (sheet.width(row) == names + 1 && margin_label(place).is_some());
            (is_listed && !is_title && !place.is_empty() && !sheet.has_gap_above(row)).then_some(
                Amount {
                    place,
                    role,
                    text,
                    title: sheet.get(heading.row, heading.column),
                    cell: Cell::new(row, names),
                },
            )
        };
        amounts.extend((heading.row + 1..sheet.rows()).map_while(amount));
    }
    amounts
}
