//! The routes of a network, gathered from every list on the sheet.

use super::amounts::Amount;
use crate::io::read::arrange::routes::{entry, is_limit};
use crate::io::read::cell::value::{is_amount, is_value};
use crate::io::read::cell::words::{Role, margin_label, mention};
use crate::io::read::route_table::Route;
use crate::io::read::sheet::Sheet;
use crate::model::{Cell, Result};
use crate::refuse;
use crate::text::words::quoted;
use std::collections::BTreeSet;
use std::ops::Range;

/// A figure beside a route's cost, under its column's title.
struct Extra<'a> {
    route: Route<'a>,
    title: &'a str,
    text: &'a str,
    cell: Cell,
}

#[derive(Default)]
pub struct RouteList<'a> {
    pub routes: Vec<Route<'a>>,
    /// Whether a heading says that the rows are routes, which numbered places need.
    pub is_headed: bool,
    extras: Vec<Extra<'a>>,
    /// Rows that are neither a route nor an amount.
    strays: Vec<usize>,
}

/// The columns of a route's figures. Titles tell where they are even if some are blank.
fn figure_columns(sheet: &Sheet, heading: Option<usize>, figures: Range<usize>) -> Range<usize> {
    let is_titled = |&column: &usize| heading.is_some_and(|row| !sheet.get(row, column).is_empty());
    figures.start
        ..(figures.end..)
            .find(|column| !is_titled(column))
            .unwrap_or(figures.end)
}

impl<'a> RouteList<'a> {
    pub fn of(sheet: &'a Sheet, amounts: &[Amount]) -> Self {
        let names: BTreeSet<_> = amounts.iter().map(|amount| amount.cell).collect();
        let mut listing = Self::default();
        let mut heading = None;
        for row in 0..sheet.rows() {
            if sheet
                .filled(row)
                .next()
                .is_none_or(|(column, _)| names.contains(&Cell::new(row, column)))
            {
                continue;
            }
            let Some(entry) = entry(sheet, row) else {
                let is_start = |(_, cell): (usize, &str)| {
                    ["from", "source", "src", "origin", "tail", "start"]
                        .iter()
                        .any(|word| cell.to_lowercase().starts_with(word))
                };
                listing.is_headed |= sheet.filled(row).take(1).any(is_start);
                listing.strays.push(row);
                heading = Some(row);
                continue;
            };
            let title = |column| heading.map_or("", |above| sheet.get(above, column));
            let columns = figure_columns(sheet, heading, entry.figures);
            let is_costs = |&column: &usize| mention(title(column)) == Some(Role::Costs);
            let cost = columns
                .clone()
                .find(is_costs)
                .or(columns.clone().find(|&column| !is_limit(title(column))));
            let route = Route {
                from: entry.from,
                to: entry.to,
                cost: cost.map_or("", |column| sheet.get(row, column)),
            };
            let others =
                columns.filter(|&column| Some(column) != cost && is_amount(sheet.get(row, column)));
            listing.extras.extend(others.map(|column| Extra {
                route,
                title: title(column),
                text: sheet.get(row, column),
                cell: Cell::new(row, column),
            }));
            listing.routes.push(route);
        }
        listing
    }

    /// Those that stand beside the routes, as a flat export repeats them.
    pub fn amounts(&self) -> impl Iterator<Item = Amount<'a>> {
        self.extras
            .iter()
            .filter(|extra| !is_limit(extra.title))
            .filter_map(
                |&Extra {
                     route,
                     title,
                     text,
                     cell,
                 }| {
                    let role = margin_label(title)?;
                    Some(Amount {
                        place: if role == Role::Supply {
                            route.from
                        } else {
                            route.to
                        },
                        role,
                        text,
                        title,
                        cell,
                    })
                },
            )
    }

    /// A least of 0 is no limit.
    pub fn check_limits(&self) -> Result<()> {
        let is_no_least = |extra: &Extra| {
            let title = extra.title.to_lowercase();
            (title.contains("min") || title.contains("low")) && extra.text.parse() == Ok(0.0)
        };
        let Some(Extra {
            route, title, text, ..
        }) = self
            .extras
            .iter()
            .find(|extra| is_limit(extra.title) && !is_no_least(extra))
        else {
            return Ok(());
        };
        refuse!(
            "The column {} sets limits on routes, such as {text} from {} to {}, which Tiebreaker does not solve. Take it out to solve without them.",
            quoted(title),
            route.from,
            route.to
        )
    }

    /// A figure that is not understood may be a limit, and a row that is not may be a route. Neither is passed over.
    pub fn check_all_is_understood(
        &self,
        sheet: &Sheet,
        is_place: impl Fn(&str) -> bool,
    ) -> Result<()> {
        if let Some(Extra { route, text, .. }) = self
            .extras
            .iter()
            .find(|extra| !is_limit(extra.title) && margin_label(extra.title).is_none())
        {
            refuse!(
                "The route from {} to {} has a second figure, {text}. A route has only a cost: limits on routes are not solved. Take that column out.",
                route.from,
                route.to
            );
        }
        for &row in &self.strays {
            let cells: Vec<_> = sheet.filled(row).map(|(_, cell)| cell).collect();
            if cells
                .iter()
                .take(2)
                .any(|cell| is_place(cell) && !is_value(cell))
                || is_place(cells[0])
            {
                refuse!(
                    "Row {}, {}, needs a number for its cost or its amount.",
                    sheet.row_number(row) + 1,
                    quoted(&cells.join(" "))
                );
            }
        }
        Ok(())
    }
}
