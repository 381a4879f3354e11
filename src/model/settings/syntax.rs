//! Reads and writes the values that are more than one word from a list. Users count from 1.

use crate::model::{Anchor, Cell, Decimal, Error, Line, Pick, Result, Rule, Shipment, Threshold};
use crate::refuse;

/// Returns the choice that `value` names, or an error that lists them.
pub fn choose<T: Copy>(name: &str, value: &str, choices: &[(&str, T)]) -> Result<T> {
    let known = choices
        .iter()
        .find(|(word, _)| *word == value)
        .map(|&(_, choice)| choice);
    let words: Vec<_> = choices.iter().map(|&(word, _)| word).collect();
    known.ok_or_else(|| {
        Error::new(format!(
            "“{value}” is not a choice for {name}. The choices are {}.",
            words.join(", ")
        ))
    })
}

fn list<T>(
    name: &str,
    value: &str,
    form: &str,
    item: impl Fn(&str) -> Option<T>,
) -> Result<Vec<T>> {
    let items = value.split([',', ' ']).filter(|word| !word.is_empty());
    items
        .map(|word| {
            item(word).ok_or_else(|| {
                Error::new(format!("“{word}” does not fit in {name}. Write {form}."))
            })
        })
        .collect()
}

pub fn position(word: &str) -> Option<usize> {
    word.parse::<usize>().ok()?.checked_sub(1)
}

fn cell(word: &str) -> Option<Cell> {
    let (row, column) = word.split_once(':')?;
    Some(Cell::new(position(row)?, position(column)?))
}

pub fn write_cell(cell: &Cell) -> String {
    format!("{}:{}", cell.row + 1, cell.column + 1)
}

pub fn write_list<T>(items: &[T], write: impl Fn(&T) -> String) -> String {
    items.iter().map(write).collect::<Vec<_>>().join(",")
}

pub fn read_threshold(value: &str) -> Result<Threshold> {
    if value == "best" {
        return Ok(Threshold::Best);
    }
    match value.trim_end_matches('%').parse() {
        Ok(percent @ 0..=100) => Ok(Threshold::Percent(percent)),
        _ => refuse!("The threshold “{value}” must be a whole percentage from 0 to 100, or best."),
    }
}

pub fn write_threshold(threshold: &Threshold) -> String {
    match threshold {
        Threshold::Percent(percent) => percent.to_string(),
        Threshold::Best => "best".into(),
    }
}

pub fn read_anchor(value: &str) -> Result<Anchor> {
    if value == "busiest" {
        Ok(Anchor::Busiest)
    } else if let Some(row) = value.strip_prefix('u').and_then(position) {
        Ok(Anchor::Line(Line::row(row)))
    } else if let Some(column) = value.strip_prefix('v').and_then(position) {
        Ok(Anchor::Line(Line::column(column)))
    } else {
        refuse!(
            "“{value}” is not a choice for anchor. Write busiest, or a u or v such as u1 or v3."
        )
    }
}

pub fn read_epsilons(value: &str) -> Result<Vec<Cell>> {
    list("epsilon", value, "row:column, counting from 1", cell)
}

pub fn read_dummy_costs(value: &str) -> Result<Vec<Option<Decimal>>> {
    let cost = |word: &str| {
        if word.eq_ignore_ascii_case("m") {
            Some(None)
        } else {
            Decimal::parse(word).map(Some)
        }
    };
    list("dummy-costs", value, "numbers or M, such as 2,0.5,M", cost)
}

pub fn write_dummy_cost(cost: &Option<Decimal>) -> String {
    cost.map_or("M".into(), |cost| cost.to_string())
}

/// Returns `None` for the thesis's own ladder.
pub fn read_rungs(value: &str) -> Result<Option<Vec<Rule>>> {
    if value == "none" {
        return Ok(Some(Vec::new()));
    }
    let rung = |word: &str| Rule::LADDER.into_iter().find(|rule| rule.id() == word);
    let rungs = list(
        "rungs",
        value,
        "some of min-cost,max-mean,max-quantity, or none",
        rung,
    )?;
    if (1..rungs.len()).any(|at| rungs[..at].contains(&rungs[at])) {
        refuse!("The rungs “{value}” name one rung twice.");
    }
    Ok((rungs != Rule::LADDER).then_some(rungs))
}

pub fn write_rungs(rungs: &Option<Vec<Rule>>) -> String {
    match rungs.as_deref().unwrap_or(&Rule::LADDER) {
        [] => "none".into(),
        rungs => write_list(rungs, |rule| rule.id().into()),
    }
}

pub fn read_picks(value: &str) -> Result<Vec<Pick>> {
    list(
        "picks",
        value,
        "allocation:row:column, counting from 1",
        |word| {
            let (allocation, place) = word.split_once(':')?;
            Some(Pick {
                allocation: position(allocation)?,
                cell: cell(place)?,
            })
        },
    )
}

pub fn write_pick(pick: &Pick) -> String {
    format!("{}:{}", pick.allocation + 1, write_cell(&pick.cell))
}

pub fn read_plan(value: &str) -> Result<Vec<Shipment>> {
    list(
        "plan",
        value,
        "row:column:quantity, counting from 1",
        |word| {
            let (place, quantity) = word.rsplit_once(':')?;
            Some(Shipment {
                cell: cell(place)?,
                quantity: Decimal::parse(quantity)?,
            })
        },
    )
}

pub fn write_shipment(shipment: &Shipment) -> String {
    format!("{}:{}", write_cell(&shipment.cell), shipment.quantity)
}
