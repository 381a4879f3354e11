//! The names of the sources and the destinations.

use super::SheetLayout;
use crate::io::read::area::{Area, Edge};
use crate::io::read::cell::value::named_amount;
use crate::io::read::survey::{CellKind, Survey};
use crate::model::{Result, Side};
use crate::refuse;
use crate::text::words::quoted;
use std::collections::{BTreeSet, HashMap};

const MAX_NAME: usize = 100;

/// Where each of the `wanted` names is among a list's `own`, if they are the same names.
pub fn order(survey: &Survey, own: Area, wanted: Area) -> Option<Vec<usize>> {
    let mut positions: HashMap<_, _> = own
        .cells()
        .enumerate()
        .map(|(at, cell)| (survey.text(cell).to_lowercase(), at))
        .collect();
    wanted
        .cells()
        .map(|cell| positions.remove(&survey.text(cell).to_lowercase()))
        .collect()
}

fn texts(survey: &Survey, layout: &SheetLayout, lines: Side) -> Vec<String> {
    let amounts = layout.amounts[lines as usize];
    // The words before the amounts in a sentence are no names.
    let is_name = |cell| {
        survey.is_name(cell)
            || (survey.text(cell).split(' ').count() <= 3
                && !survey.text(cell).starts_with(char::is_lowercase))
    };
    let of_list = || {
        amounts?.names.filter(|names| {
            names.cells().all(is_name) && (names.size() > 1 || survey.is_name(names.first()))
        })
    };
    let Some(names) = layout.names.of(lines).or_else(of_list) else {
        return vec![String::new(); layout.costs.count(lines)];
    };
    // "Store" on one line and its number on the next are one name.
    let outer = names.beyond(
        if lines == Side::Row {
            Edge::Left
        } else {
            Edge::Top
        },
        1,
    );
    let words = outer.filter(|outer| {
        survey.is_counting(names)
            && outer.size() > 1
            && outer
                .cells()
                .all(|cell| survey.kind(cell) == CellKind::Text)
    });
    let has_amounts = amounts.is_some_and(|amounts| amounts.cells == names);
    let name = |at: usize| {
        let text = survey.text(names.cell(at));
        let text = match named_amount(text) {
            Some((name, _)) if has_amounts => name,
            _ => text,
        };
        words.map_or(text.into(), |words| {
            format!("{} {text}", survey.text(words.cell(at)))
        })
    };
    (0..names.size()).map(name).collect()
}

/// Blank names are numbered, and a repeated one is told apart.
pub fn of(
    survey: &Survey,
    layout: &SheetLayout,
    lines: Side,
    letter: char,
    notes: &mut Vec<String>,
) -> Result<Vec<String>> {
    let mut names = Vec::new();
    let mut seen = BTreeSet::new();
    for (at, cell) in texts(survey, layout, lines).iter().enumerate() {
        if cell.chars().nth(MAX_NAME).is_some() {
            refuse!(
                "The name {} is longer than {MAX_NAME} characters.",
                quoted(cell)
            );
        }
        // An apostrophe is how a CSV file keeps a name from being taken for a formula.
        let cell = cell
            .strip_prefix('\'')
            .filter(|rest| rest.starts_with(['=', '+', '-', '@', '\'']))
            .unwrap_or(cell);
        let plain: String = cell
            .chars()
            .map(|letter| if letter.is_control() { ' ' } else { letter })
            .collect();
        let mut name = if plain.trim().is_empty() {
            format!("{letter}{}", at + 1)
        } else {
            plain.trim().to_owned()
        };
        while !seen.insert(name.clone()) {
            name = format!("{name} ({})", at + 1);
            if notes.len() < 5 {
                notes.push(format!(
                    "Two lines have the same name, so one is now {}.",
                    quoted(&name)
                ));
            }
        }
        names.push(name);
    }
    Ok(names)
}
