//! Lays the data of a program out on a sheet, each table and list under the name that it was given.

mod data;
mod finder;
mod grammar;
mod literal;
mod modelling;
mod shapes;
mod stated;

use crate::io::read::area::Area;
use crate::io::read::cell::words::{Role, mention, suggestion};
use crate::io::read::route_table::{self, Route};
use crate::io::read::settings::Cells;
use crate::io::read::sheet::{MAX_CELLS, Sheet};
use crate::model::Result;
use crate::refuse;
use data::{Data, Row, Text};
use stated::FIELDS;
use std::collections::HashSet;

/// More tables and lists than any program has before its problem.
const MAX_DATA: usize = 60;

/// Gives each list of amounts the list of names that is as long. Of two, the words or else their order tell which.
fn name_lists<'a>(lists: &mut [Data<'a>], names: &[Data<'a>]) -> Result<()> {
    for list in lists.iter_mut().filter(|data| data.is_list()) {
        let length = list.rows[0].values.len();
        let role = mention(&list.title);
        let stated = names.iter().find(|names| {
            (&*names.title, role) == ("sources", Some(Role::Supply))
                || (&*names.title, role) == ("destinations", Some(Role::Demand))
        });
        if let Some(names) = stated.filter(|names| {
            names.heading.len() != length && ["supply", "demand"].contains(&&*list.title)
        }) {
            let amounts = if role == Some(Role::Supply) {
                "supplies"
            } else {
                "demands"
            };
            refuse!(
                "There are {} {} but {length} {amounts}.",
                names.heading.len(),
                names.title
            );
        }
        let role_of = |data: &Data| mention(&data.title).or_else(|| suggestion(&data.title));
        let is_distinct =
            |names: &Data| names.heading.iter().collect::<HashSet<_>>().len() == length;
        let fitting: Vec<_> = names
            .iter()
            .filter(|names| names.heading.len() == length && is_distinct(names))
            .collect();
        let role = role_of(list);
        let by_role = || {
            fitting
                .iter()
                .copied()
                .find(|names| role.is_some() && role_of(names) == role)
        };
        let by_order = || match fitting
            .iter()
            .copied()
            .filter(|names| role.is_none() || role_of(names).is_none())
            .collect::<Vec<_>>()[..]
        {
            [only] => Some(only),
            [first, _] if role == Some(Role::Supply) => Some(first),
            [_, second] if role == Some(Role::Demand) => Some(second),
            _ => None,
        };
        let stated = stated.filter(|names| names.heading.len() == length);
        list.heading = stated
            .or_else(by_role)
            .or_else(by_order)
            .map_or_else(Vec::new, |names| names.heading.clone());
    }
    Ok(())
}

fn push_names(names: &[Text], sheet: &mut Sheet) -> Result<()> {
    names.iter().try_for_each(|name| sheet.push_name(name))
}

fn push(data: &Data, sheet: &mut Sheet) -> Result<()> {
    fn route<'a>(row: &'a Row) -> Option<Route<'a>> {
        let ([from, to], [cost]) = (&row.names[..], &row.values[..]) else {
            return None;
        };
        Some(Route { from, to, cost })
    }
    sheet.fills_by_column |= data.fills_by_column;
    sheet.skip_rows(usize::from(sheet.rows() > 0));
    if let Some(routes) = data.rows.iter().map(route).collect::<Option<Vec<_>>>() {
        let title = match data.heading.first() {
            Some(field) if mention(&data.title).is_none() => field.as_ref(),
            _ => data.title.as_str(),
        };
        return route_table::push_table(title, &routes, sheet);
    }
    // A list has its title on its own row, below its names. A table has it in the corner.
    let name_columns = data
        .rows
        .iter()
        .map(|row| row.names.len())
        .max()
        .unwrap_or(0)
        .max(1);
    let is_headed = !data.heading.is_empty() || !(data.is_list() || data.title.is_empty());
    if is_headed {
        sheet.push_name(if data.is_list() { "" } else { &data.title })?;
        sheet.skip_cells(name_columns - 1);
        push_names(&data.heading, sheet)?;
        sheet.end_row();
    }
    for row in &data.rows {
        let title = [Text::from(&*data.title)];
        let names = if data.is_list() {
            &title[..]
        } else {
            &row.names
        };
        push_names(names, sheet)?;
        sheet.skip_cells(name_columns - names.len());
        sheet.push_row(&row.values)?;
    }
    Ok(())
}

/// `None` unless the text holds a table as a literal, or enough lists to make one.
pub fn split(text: &str) -> Result<Option<Sheet>> {
    if !["[", "{", "=", "<-", "("]
        .iter()
        .any(|sign| text.contains(sign))
    {
        return Ok(None);
    }
    let (names, mut found): (Vec<_>, Vec<_>) = finder::find(text, &grammar::parse(text)?)
        .into_iter()
        .partition(|data| data.rows.is_empty());
    // These three are the fields of a problem in JSON, which may have its whole working after it.
    if FIELDS
        .iter()
        .all(|field| found.iter().any(|data| data.title == *field))
    {
        found.retain(|data| FIELDS.contains(&&*data.title));
    }
    let is_stated = stated::settle(&mut found, text.trim_start().starts_with('{'));
    // Pairs such as (0, 1) are everywhere in code, so what has a telling name goes first.
    let mut untitled = 0;
    found.retain(|data| {
        untitled += usize::from(mention(&data.title).is_none());
        untitled <= MAX_DATA / 2 || mention(&data.title).is_some()
    });
    found.truncate(MAX_DATA);
    if found.len() < 3 && found.iter().all(Data::is_list) {
        return Ok(None);
    }
    name_lists(&mut found, &names[..names.len().min(MAX_DATA)])?;
    let mut sheet = Sheet::default();
    sheet.points_are_decimal = true;
    let mut areas = [None; FIELDS.len()];
    for data in &found {
        let cells: usize = data.rows.iter().map(|row| row.values.len() + 2).sum();
        if sheet.cell_count() > MAX_CELLS / 4 && sheet.cell_count() + cells > MAX_CELLS {
            break;
        }
        let first_row = sheet.rows();
        push(data, &mut sheet)?;
        if let Some(field) = FIELDS
            .iter()
            .position(|field| is_stated && data.title == *field)
        {
            let width = data
                .rows
                .iter()
                .map(|row| row.values.len())
                .max()
                .unwrap_or(0);
            areas[field] = Some(Area::new(
                sheet.last_row_numbers(data.rows.len()),
                1..1 + width,
            ));
        }
        if data.is_unfinished {
            let doubt = "The program works some of these numbers out further, and nothing in it is run. Are they right as they stand?";
            (first_row..sheet.rows())
                .take(3)
                .for_each(|row| sheet.doubt(row, doubt.into()));
        }
    }
    let [costs, supply, demand] = areas;
    sheet.stated = costs.map(|costs| Cells {
        costs,
        supply,
        demand,
    });
    Ok(Some(sheet))
}
