//! Finds a network, which is routes with a place that both receives and sends, and lays it out as a table.

mod amounts;
mod listing;

use super::routes::is_limit;
use crate::io::read::area::Area;
use crate::io::read::cell::value::{is_amount, is_prohibited};
use crate::io::read::cell::words::{Role, label};
use crate::io::read::route_table::Route;
use crate::io::read::settings::Cells;
use crate::io::read::sheet::Sheet;
use crate::model::{JUNCTION, Result, Table};
use crate::refuse;
use crate::text::words::quoted;
use amounts::Amount;
use listing::RouteList;
use std::collections::{HashMap, HashSet};

#[derive(Default)]
struct ListedPlace<'a> {
    name: &'a str,
    sends: bool,
    receives: bool,
    supply: Option<&'a str>,
    demand: Option<&'a str>,
}

fn is_some_amount(text: Option<&str>) -> bool {
    text.is_some_and(|text| !text.is_empty() && text.parse() != Ok(0.0))
}

impl ListedPlace<'_> {
    fn has_row(&self) -> bool {
        self.sends || is_some_amount(self.supply)
    }

    fn has_column(&self) -> bool {
        self.receives || is_some_amount(self.demand)
    }

    fn is_junction(&self) -> bool {
        self.has_row() && self.has_column()
    }

    /// A dead end is most often a name that is spelt in two ways.
    fn check(&self) -> Result<()> {
        let name = quoted(self.name);
        let is_listed = self.supply.or(self.demand).is_some();
        match (self.sends, self.receives) {
            (true, false) if !is_listed => refuse!(
                "{name} sends, but has no supply and no route to it. Check its spelling, or give its supply."
            ),
            (false, true) if !is_listed => refuse!(
                "{name} receives, but has no demand and no route from it. Check its spelling, or give its demand."
            ),
            (false, false) if self.has_row() || self.has_column() => {
                refuse!("{name} has an amount, but is on no route. Check its spelling.")
            }
            _ => Ok(()),
        }
    }
}

/// In the order in which they are first named.
#[derive(Default)]
struct Places<'a> {
    all: Vec<ListedPlace<'a>>,
    positions: HashMap<&'a str, usize>,
}

impl<'a> Places<'a> {
    fn of(routes: &[Route<'a>]) -> Self {
        let mut places = Self::default();
        for route in routes.iter().filter(|route| route.from != route.to) {
            places.named(route.from).sends = true;
            places.named(route.to).receives = true;
        }
        places
    }

    fn named(&mut self, name: &'a str) -> &mut ListedPlace<'a> {
        let at = *self.positions.entry(name).or_insert(self.all.len());
        self.all.extend((at == self.all.len()).then(|| ListedPlace {
            name,
            ..ListedPlace::default()
        }));
        &mut self.all[at]
    }

    /// Whether each place that sends has a supply, and each that receives a demand.
    fn have_all(&self, amounts: &[Amount]) -> bool {
        let listed: HashSet<_> = amounts
            .iter()
            .filter(|amount| is_some_amount(Some(amount.text)))
            .map(|amount| (amount.place, amount.role == Role::Supply))
            .collect();
        self.all.iter().all(|place| {
            (!place.sends || listed.contains(&(place.name, true)))
                && (!place.receives || listed.contains(&(place.name, false)))
        })
    }

    /// Where there is one list alone, a negative supply is a demand.
    fn give(
        &mut self,
        &Amount {
            place,
            role,
            text,
            title,
            ..
        }: &Amount<'a>,
        is_signed: bool,
    ) -> Result<()> {
        let (role, text) = match text
            .strip_prefix(['-', '−'])
            .filter(|size| is_signed && !size.is_empty())
        {
            Some(size) => (Role::Demand, size),
            None if text.is_empty() || is_prohibited(text) => (role, "0"),
            None => (role, text),
        };
        let own = self.named(place);
        if own.sends && own.receives && is_limit(title) && is_some_amount(Some(text)) {
            refuse!(
                "The junction {} has {text} under {}. A limit on what passes through is not solved. If it is the junction's own supply, head the list “supply”.",
                quoted(place),
                quoted(title)
            );
        }
        let (known, margin) = if role == Role::Supply {
            (&mut own.supply, "supply")
        } else {
            (&mut own.demand, "demand")
        };
        match known.replace(text).filter(|&earlier| earlier != text) {
            Some(earlier) => refuse!(
                "The {margin} of {} is given twice, as {earlier} and as {text}.",
                quoted(place)
            ),
            None => Ok(()),
        }
    }
}

/// Sources and then junctions down the side, and junctions and then destinations along the top.
fn lay_out(places: &[ListedPlace], routes: &[Route]) -> Result<Sheet> {
    let junctions = places.iter().filter(|place| place.is_junction());
    let rows: Vec<_> = places
        .iter()
        .filter(|place| place.has_row() && !place.is_junction())
        .chain(junctions.clone())
        .collect();
    let columns: Vec<_> = junctions
        .chain(
            places
                .iter()
                .filter(|place| place.has_column() && !place.is_junction()),
        )
        .collect();
    Table::check_size(rows.len(), columns.len())?;
    let mut costs = HashMap::new();
    for &Route { from, to, cost } in routes {
        if from == to && cost.parse() != Ok(0.0) {
            refuse!(
                "The route from {} to itself costs {cost}. In a network, staying put costs nothing.",
                quoted(from)
            );
        }
        if let Some(earlier) = costs
            .insert((from, to), cost)
            .filter(|&earlier| earlier != cost)
        {
            refuse!(
                "The route from {} to {} is listed twice, at {earlier} and at {cost}.",
                quoted(from),
                quoted(to)
            );
        }
    }
    let mut table = Sheet::default();
    table.push("")?;
    columns
        .iter()
        .try_for_each(|place| table.push_name(place.name))?;
    table.push_row(["Supply"])?;
    for from in rows {
        let cost = |to: &&ListedPlace| {
            if to.name == from.name {
                JUNCTION
            } else {
                costs.get(&(from.name, to.name)).unwrap_or(&"M")
            }
        };
        table.push_name(from.name)?;
        table.push_row(columns.iter().map(cost).chain([from.supply.unwrap_or("0")]))?;
    }
    table.push_row(
        ["Demand"]
            .into_iter()
            .chain(columns.iter().map(|place| place.demand.unwrap_or("0"))),
    )?;
    Ok(table)
}

/// The table, if the sheet holds a network.
fn find(sheet: &Sheet) -> Result<Option<Sheet>> {
    let mut amounts = amounts::find(sheet);
    let listing = RouteList::of(sheet, &amounts);
    let routes = &listing.routes;
    let has_lists = !amounts.is_empty();
    let is_numbered = routes.iter().any(|route| is_amount(route.to));
    if is_numbered && !listing.is_headed {
        return Ok(None);
    }
    let mut places = Places::of(routes);
    amounts.extend(listing.amounts());
    amounts.retain(|amount| label(amount.place) != Some(Role::Total));
    let names_its_places = amounts
        .iter()
        .any(|amount| places.positions.contains_key(amount.place));
    let has_junction = places.all.iter().any(ListedPlace::is_junction);
    if (has_lists && names_its_places) || (has_junction && listing.is_headed) {
        listing.check_limits()?;
    }
    if !has_junction || !(names_its_places || listing.is_headed) {
        return Ok(None);
    }
    // Two sides may merely share their names. Then a route can join equal names, or they are numbers, and each has its amount.
    let may_be_table = is_numbered || routes.iter().any(|route| route.from == route.to);
    if may_be_table && (!names_its_places || places.have_all(&amounts)) {
        return Ok(None);
    }
    let is_signed = amounts.iter().all(|amount| amount.role == Role::Supply);
    amounts
        .iter()
        .try_for_each(|amount| places.give(amount, is_signed))?;
    listing.check_all_is_understood(sheet, |name| places.positions.contains_key(name))?;
    if places.all.iter().all(|place| place.supply.is_none())
        || places.all.iter().all(|place| place.demand.is_none())
    {
        refuse!(
            "These routes pass through junctions, but the supplies or the demands are missing. List them below, under the headings “place, supply” and “place, demand”."
        );
    }
    places.all.iter().try_for_each(ListedPlace::check)?;
    lay_out(&places.all, routes).map(Some)
}

/// Gives whether there was a network. Its table is then the stated one, which leaves nothing to weigh.
pub fn arrange(sheet: &mut Sheet) -> Result<bool> {
    let Some(table) = find(sheet)? else {
        return Ok(false);
    };
    let height = table.rows();
    let width = table.width(0);
    sheet.append(table)?;
    let rows = sheet.last_row_numbers(height);
    let left = sheet.first_column;
    let body = rows.start + 1..rows.end - 1;
    let inner = left + 1..left + width - 1;
    sheet.stated = Some(Cells {
        costs: Area::new(body.clone(), inner.clone()),
        supply: Some(Area::new(body.clone(), inner.end..inner.end + 1)),
        demand: Some(Area::new(body.end..rows.end, inner)),
    });
    Ok(true)
}
