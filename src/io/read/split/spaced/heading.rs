//! Cuts a line of words into the headings of the columns below it.

use super::line::TextLine;
use crate::io::read::cell::words::{Role, label, margin_label, mention, mentions};
use crate::io::read::sheet::{MAX_COLUMNS, Sheet};
use crate::model::Result;
use crate::text::number::is_number;

pub fn wide_gaps(line: &str) -> Vec<&str> {
    line.split("  ")
        .flat_map(|cell| cell.split('\t'))
        .map(str::trim)
        .filter(|cell| !cell.is_empty())
        .take(MAX_COLUMNS + 1)
        .collect()
}

fn is_corner(word: &str) -> bool {
    let known = "from to source sources origin origins plant plants factory factories warehouse warehouses supplier suppliers cost costs depot \
        origen origem origine de dari sumber pabrik fábrica planta . *";
    word.contains(['/', '\\'])
        || word.ends_with(':')
        || known.split(' ').any(|corner| corner == word.to_lowercase())
}

/// A heading's cells over the `width` values of a row, if there is one sure way to cut it.
fn cut(line: &str, width: usize) -> Option<Vec<String>> {
    let single: Vec<_> = line
        .split_whitespace()
        .filter(|word| *word != "|")
        .take(MAX_COLUMNS)
        .map(String::from)
        .collect();
    let mut numbered: Vec<String> = Vec::new();
    for word in &single {
        match numbered.last_mut() {
            Some(name)
                if word.starts_with('(')
                    || ((is_number(word) || word.len() == 1)
                        && !name.contains(' ')
                        && name.len() > 1) =>
            {
                *name += &format!(" {word}")
            }
            _ => numbered.push(word.clone()),
        }
    }
    let gaps = wide_gaps(line).into_iter().map(String::from).collect();
    [gaps, single, numbered].into_iter().enumerate().find_map(
        |(way, cells): (usize, Vec<String>)| {
            let is_labelled = cells.last().is_some_and(|cell| label(cell).is_some());
            // One word too many is a corner heading only if the gaps show it, or it reads like one: else "New York" would be cut.
            let has_corner = way == 0
                || cells.first().is_some_and(|corner| is_corner(corner))
                || are_codes(cells.iter().skip(1).take(width.saturating_sub(1)));
            match cells.len() {
                count if count == width + 1 && has_corner => Some(cells[1..].to_vec()),
                count
                    if count == width
                        && width > 2
                        && !is_labelled
                        && is_corner(&cells[0])
                        && !is_corner(&cells[1]) =>
                {
                    Some(cells[1..].to_vec())
                }
                count if count == width && !(is_labelled && is_corner(&cells[0]) && width > 2) => {
                    Some(cells)
                }
                count if count + 1 == width && !is_labelled && (count > 1 || way > 0) => {
                    Some(cells)
                }
                count
                    if count > width
                        && is_labelled
                        && are_codes(&cells[count - width..count - 1]) =>
                {
                    Some(cells[count - width..].to_vec())
                }
                _ => None,
            }
        },
    )
}

/// Names such as B, D2 and "Depot 3", which are never half of another.
fn are_codes<'a>(names: impl IntoIterator<Item = &'a String>) -> bool {
    let mut names = names.into_iter().peekable();
    names.peek().is_some()
        && names.all(|name| {
            name.chars().count() == 1
                || name.ends_with(|last: char| last.is_ascii_digit() || last == ')')
        })
}

/// Pushes the first of `lines`, which is text: as headings if it stands over a table, and otherwise as one cell.
pub fn push(lines: &[TextLine], sheet: &mut Sheet) -> Result<()> {
    let text = lines[0].words.trim_end_matches([':', '=', ' ']);
    let first_row = lines.iter().take(4).position(TextLine::is_row);
    let Some((distance, rows)) = first_row.map(|at| (at, &lines[at..lines.len().min(at + 2)]))
    else {
        return sheet.push_row([&lines[0].words]);
    };
    // The first row may be a second heading, of numbers, or a row that is a value short.
    let width = rows.iter().map(|row| row.values.len()).max().unwrap_or(0);
    let is_table =
        width > 1 && rows.len() == 2 && rows[1].is_row() && rows[0].values.len() + 2 >= width;
    let indent = rows.iter().any(|row| !row.words.is_empty()).then_some("");
    let last_words = text
        .rsplit(char::is_whitespace)
        .take(3)
        .find(|word| margin_label(word).is_some());
    let is_phrase = text.contains(char::is_whitespace);
    let label = match last_words {
        Some(word) if is_phrase && matches!(mention(text), Some(Role::Supply | Role::Demand)) => {
            Some(word)
        }
        _ => None,
    };
    let is_title = text.len() > 2000
        || (text.len() < lines[0].words.len() && !lines[0].words.ends_with(":="))
        || text.ends_with('.');
    let speaks_of_costs = |cells: &Vec<String>| {
        cells
            .iter()
            .any(|cell| mentions(cell, Role::Costs) || mentions(cell, Role::Shipments))
    };
    let is_one_label = margin_label(text).is_some() && !text.contains(char::is_whitespace);
    let cells = (!is_title && !is_one_label && (distance == 1 || label.is_some()))
        .then(|| cut(text, width))
        .flatten()
        .filter(|cells| !speaks_of_costs(cells));
    match (cells, label) {
        (Some(cells), _) if is_table || cells.len() > 1 => {
            sheet.push_row(indent.into_iter().chain(cells.iter().map(String::as_str)))
        }
        (_, Some(label))
            if is_table && !is_title && margin_label(text).is_none_or(|_| distance > 1) =>
        {
            sheet.push_row(indent.into_iter().chain(vec![""; width - 1]).chain([label]))?;
            if distance == 1 && rows[0].values.len() == width {
                sheet.remark("The names in the heading could not be told apart, so the columns are numbered.".into());
            }
            Ok(())
        }
        _ => sheet.push_row([&lines[0].words]),
    }
}
