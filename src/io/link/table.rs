//! A table's names and numbers as fields.

use crate::model::{Cell, Decimal, Error, JUNCTION, MAX_LINES, Problem, Result, Side, Table};
use crate::refuse;
use crate::text::words::quoted;

pub(super) const FIELDS: [&str; 5] = ["costs", "supply", "demand", "source", "destination"];

/// The table's fields. They are kept apart because a large table is slow to write and seldom changes.
pub fn table_fields(problem: &Problem) -> String {
    let mut fields = form_urlencoded::Serializer::new(String::new());
    let amounts = |side| {
        problem
            .margin(side)
            .iter()
            .map(|&amount| problem.quantity(amount).to_string())
            .collect::<Vec<_>>()
            .join(" ")
    };
    let costs: Vec<_> = problem
        .costs
        .cells()
        .map(|cell| problem.cost_text(cell))
        .collect();
    fields
        .append_pair("costs", &costs.join(" "))
        .append_pair("supply", &amounts(Side::Row))
        .append_pair("demand", &amounts(Side::Column));
    for (field, letter, names) in [
        ("source", 'S', &problem.sources),
        ("destination", 'D', &problem.destinations),
    ] {
        if names
            .iter()
            .zip(1..)
            .any(|(name, number)| *name != format!("{letter}{number}"))
        {
            fields.extend_pairs(names.iter().map(|name| (field, name)));
        }
    }
    fields.finish()
}

fn numbers(list: &str, most: usize) -> Result<Vec<Option<Decimal>>> {
    let number = |word: &str| match Decimal::parse(word) {
        None if word != "M" => refuse!("{} is not a number", quoted(word)),
        number => Ok(number),
    };
    if list.split(' ').nth(most).is_some() {
        refuse!("its table is past the limit of 2,000 × 2,000, or has more costs than cells");
    }
    list.split(' ').map(number).collect()
}

/// Completes a table whose amounts are known with its costs, and numbers the lines that have no names.
fn with_costs(mut table: Table, costs: &str) -> Result<Table> {
    let rows = table.supply.len();
    let columns = table.demand.len();
    table.costs = numbers(&costs.replace(JUNCTION, "0"), rows * columns)?
        .into_iter()
        .collect();
    let junctions = costs
        .split(' ')
        .enumerate()
        .filter(|&(_, word)| word == JUNCTION);
    table.junctions = junctions
        .map(|(at, _)| Cell::new(at / columns, at % columns))
        .collect();
    for (names, letter, count) in [
        (&mut table.sources, 'S', rows),
        (&mut table.destinations, 'D', columns),
    ] {
        if names.is_empty() {
            names.extend((1..=count).map(|number| format!("{letter}{number}")));
        }
    }
    if (
        table.costs.count(),
        table.sources.len(),
        table.destinations.len(),
    ) != (rows * columns, rows, columns)
    {
        refuse!("its costs, names, supplies and demands do not fit together");
    }
    Ok(table)
}

fn amounts(list: &str) -> Result<Vec<Decimal>> {
    let amounts: Option<_> = numbers(list, MAX_LINES)?.into_iter().collect();
    amounts.ok_or(Error::new("a supply or demand is M"))
}

/// Reads the table among some fields, and passes over the others.
pub fn read_table(fields: &str) -> Result<Problem> {
    let mut table = Table::default();
    let mut costs = String::new();
    for (name, value) in form_urlencoded::parse(fields.as_bytes()) {
        match &*name {
            "costs" => costs = value.into_owned(),
            "supply" => table.supply = amounts(&value)?,
            "demand" => table.demand = amounts(&value)?,

            "source" => table.sources.push(value.into_owned()),
            "destination" => table.destinations.push(value.into_owned()),
            _ => {}
        }
    }
    with_costs(table, &costs)?.into_problem()
}
