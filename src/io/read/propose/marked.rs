//! The one proposal that the user has made, by marking cells.

use super::{AmountList, Parts, Proposal};
use crate::io::read::area::{Area, Edge};
use crate::io::read::cell::words::label;
use crate::io::read::settings::{Cells, Reading, SupplyAt};
use crate::model::{Result, Side};
use crate::refuse;

struct Given<'a> {
    name: &'static str,
    area: Option<Area>,
    typed: &'a [String],
}

impl Given<'_> {
    fn length(&self) -> Option<usize> {
        self.area
            .map(Area::size)
            .or(Some(self.typed.len()).filter(|&length| length > 0))
    }
}

/// Whether the supplies belong to the columns, and the demands to the rows.
fn is_turned(costs: Area, supply: &Given, demand: &Given, reading: &Reading) -> bool {
    let rows = costs.count(Side::Row);
    let columns = costs.count(Side::Column);
    let fits = |side: &Given, foot: &Given| {
        side.length().is_none_or(|length| length == rows)
            && foot.length().is_none_or(|length| length == columns)
    };
    // On a square table, supplies under the columns and demands beside the rows show that it is turned.
    let looks_turned = supply
        .area
        .zip(demand.area)
        .is_some_and(|(supply, demand)| {
            rows > 1 && supply.columns() == costs.columns() && demand.rows() == costs.rows()
        });
    fits(demand, supply)
        && (!fits(supply, demand) || looks_turned || reading.supply == Some(SupplyAt::Bottom))
}

fn amount_list(parts: &Parts, costs: Area, given: &Given, lines: Side) -> Option<AmountList> {
    let area = given.area?;
    // A label beside a single amount is no name.
    let is_labelled = area
        .beyond(Edge::Left, 1)
        .is_some_and(|left| label(parts.survey.text(left.first())).is_some());
    let along = if area.size() == 1 && !is_labelled {
        lines.other()
    } else if area.count(Side::Row) == 1 {
        Side::Row
    } else {
        Side::Column
    };
    Some(AmountList::new(
        parts.survey,
        costs,
        parts.lists.at(area, along),
        lines,
    ))
}

pub fn marked(parts: &Parts, cells: Cells, reading: &Reading) -> Result<Proposal> {
    let filled = |name: &str, area: Area| match parts.survey.within(area) {
        Some(area) => Ok(area),
        None => refuse!("The cells of the {name}, {area}, are empty."),
    };
    let costs = filled("costs", cells.costs)?;
    let given = |name: &'static str, original: Option<Area>, typed| {
        let area = original.map(|area| filled(name, area)).transpose()?;
        match original.zip(area) {
            Some((original, area)) if !area.is_thin() => {
                refuse!("The {name}, {original}, must lie in one row or one column.")
            }
            Some((original, area)) if area.overlaps(costs) => {
                refuse!(
                    "The {name}, {original}, overlap the costs, {}.",
                    cells.costs
                )
            }
            Some(_) if !<[String]>::is_empty(typed) => {
                refuse!("The {name} are both marked and typed. Give them once.")
            }
            _ => Ok(Given { name, area, typed }),
        }
    };
    let supply = given("supplies", cells.supply, &reading.margins.supply[..])?;
    let demand = given("demands", cells.demand, &reading.margins.demand[..])?;
    if let Some(missing) = [&supply, &demand]
        .into_iter()
        .find(|given| given.length().is_none() && reading.supply != Some(SupplyAt::None))
    {
        refuse!(
            "The {} are missing. Mark their cells, or type them.",
            missing.name
        );
    }
    if supply
        .area
        .zip(demand.area)
        .is_some_and(|(supply, demand)| supply.overlaps(demand))
    {
        refuse!("The supplies and the demands overlap.");
    }
    let is_turned = is_turned(costs, &supply, &demand, reading);
    let (side, foot) = if is_turned {
        (&demand, &supply)
    } else {
        (&supply, &demand)
    };
    for (given, count, lines) in [
        (side, costs.count(Side::Row), "rows"),
        (foot, costs.count(Side::Column), "columns"),
    ] {
        if let Some(length) = given.length().filter(|&length| length != count) {
            refuse!(
                "There are {count} {lines} of costs but {length} {}.",
                given.name
            );
        }
    }

    Ok(Proposal {
        costs,
        side: amount_list(parts, costs, side, Side::Row),
        foot: amount_list(parts, costs, foot, Side::Column),
        is_turned,
    })
}
