//! A problem whose parts bear the names of our own JSON, which leaves nothing to weigh.

use super::data::{Data, Row};
use std::borrow::Cow;

pub const FIELDS: [&str; 3] = ["costs", "supply", "demand"];

/// What stands in quotes at the start of a row was taken for its name, but is a figure.
fn unname(row: &mut Row) {
    let texts = row.names.drain(..).map(|name| {
        if let Cow::Borrowed(text) = name {
            text
        } else {
            "\\"
        }
    });
    row.values.splice(..0, texts);
}

/// Whether `found` is just the three fields, as a table and two lists. JSON is held to that even if their sizes differ.
pub fn settle(found: &mut [Data], is_json: bool) -> bool {
    let is_field = |field: &&str| {
        found
            .iter()
            .any(|data| data.title == *field && !data.is_unfinished)
    };
    if found.len() != FIELDS.len() || !FIELDS.iter().all(is_field) {
        return false;
    }
    let length = |field: &str| {
        let list = found
            .iter()
            .find(|data| data.title == field && !data.is_nested)?;
        let [row] = &list.rows[..] else { return None };
        (is_json || row.names.is_empty()).then_some(row.names.len() + row.values.len())
    };
    let (Some(sources), Some(destinations)) = (length("supply"), length("demand")) else {
        return false;
    };
    let Some(costs) = found
        .iter()
        .find(|data| data.title == "costs" && data.is_nested && data.heading.is_empty())
    else {
        return false;
    };
    let fits = costs.rows.len() == sources
        && costs
            .rows
            .iter()
            .all(|row| row.names.len() + row.values.len() == destinations);
    let has_names = costs.rows.iter().all(|row| !row.names.is_empty());
    let is_stated = fits || (is_json && !has_names);
    if is_stated {
        found
            .iter_mut()
            .flat_map(|data| &mut data.rows)
            .for_each(unname);
    }
    is_stated
}
