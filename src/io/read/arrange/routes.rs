//! Finds lists of routes on a sheet, and lays each out as a table.

use crate::io::read::cell::value::{is_amount, is_value};
use crate::io::read::cell::words::{Role, mention};
use crate::io::read::route_table::{Route, ends, push_table};
use crate::io::read::sheet::Sheet;
use crate::model::Result;
use crate::refuse;
use crate::text::number::is_whole;
use crate::text::words::quoted;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

/// A row that may be a route: two names, in two cells or in one, and then a few figures.
pub struct RouteRow<'a> {
    pub from: &'a str,
    pub to: &'a str,
    /// The columns of its figures.
    pub figures: Range<usize>,
}

pub fn entry(sheet: &Sheet, row: usize) -> Option<RouteRow<'_>> {
    let end = sheet.width(row);
    let mut cells = sheet.filled(row).take_while(|_| end <= 12);
    let (_, first) = cells.next()?;
    let (column, second) = cells.next()?;
    let in_one_cell = || {
        let first = first.trim_matches(['(', ')']);
        let words = || {
            first
                .split_once(' ')
                .filter(|(_, rest)| !rest.contains(' '))
        };
        ["->", "→", " to ", " - ", ",", "-"]
            .iter()
            .find_map(|link| first.split_once(link))
            .or_else(words)
    };
    let (from, to, start) = match in_one_cell() {
        Some((from, to)) if is_value(second) && column + 1 == end => {
            (from.trim(), to.trim(), column)
        }
        _ => (first, second, cells.next()?.0),
    };
    let is_place = |name: &str| !is_amount(name) || is_whole(name);
    let figures = start
        ..(start..end)
            .find(|&at| !is_value(sheet.get(row, at)))
            .unwrap_or(end);
    (!figures.is_empty() && is_place(from) && is_place(to)).then_some(RouteRow {
        from,
        to,
        figures,
    })
}

/// Whether a column's title says that it limits what a route may carry.
pub fn is_limit(title: &str) -> bool {
    let words = ["cap", "max", "min", "lim", "upper", "lower", "bound"];
    words.iter().any(|word| title.to_lowercase().contains(word))
        && mention(title) != Some(Role::Costs)
}

/// A route with a mistyped cost ends its list, and would then pass for one that is not listed.
fn check_neighbours(sheet: &Sheet, rows: Range<usize>, routes: &[Route]) -> Result<()> {
    let above = if sheet.has_gap_above(rows.start) {
        None
    } else {
        rows.start.checked_sub(1)
    };
    let below = Some(rows.end).filter(|&row| row < sheet.rows() && !sheet.has_gap_above(row));
    for row in above.into_iter().chain(below) {
        let text = sheet
            .filled(row)
            .map(|(_, cell)| cell)
            .collect::<Vec<_>>()
            .join(" ");
        let after_source = routes
            .iter()
            .filter(|route| !is_value(route.from))
            .find_map(|route| text.strip_prefix(route.from)?.strip_prefix(' '));
        if after_source.is_some_and(|rest| !is_value(rest)) {
            refuse!(
                "The route {} in row {} needs a number for its cost, or M.",
                quoted(&text),
                sheet.row_number(row) + 1
            );
        }
    }
    Ok(())
}

/// Each name must serve several routes, and no route come twice, or this is some other list.
fn is_route_list(routes: &[Route]) -> bool {
    let [sources, destinations] = ends(routes).map(|places| places.names);
    let pairs = routes
        .iter()
        .map(|route| (route.from, route.to))
        .collect::<HashSet<_>>()
        .len();
    let counts_up = |names: &[&str]| {
        names.iter().all(|name| {
            name.parse().map_or(!is_value(name), |number: usize| {
                number <= sources.len() + destinations.len()
            })
        })
    };
    let is_numbered = routes.iter().all(|route| is_value(route.to));
    let is_plausible = if is_numbered {
        pairs == routes.len()
            && pairs * 3 >= sources.len() * destinations.len() * 2
            && counts_up(&sources)
            && counts_up(&destinations)
    } else {
        !routes.iter().any(|route| is_amount(route.to))
    };
    sources.len().min(destinations.len()) > 1
        && sources.len() + destinations.len() <= pairs + usize::from(!is_numbered)
        && is_plausible
}

/// The amount that goes with each name, if all its routes agree on one.
fn amounts<'a>(
    routes: &[Route<'a>],
    name_of: fn(&Route<'a>) -> &'a str,
) -> Option<Vec<[&'a str; 2]>> {
    let mut known = HashMap::new();
    let agree = routes
        .iter()
        .all(|route| *known.entry(name_of(route)).or_insert(route.cost) == route.cost);
    agree.then(|| {
        routes
            .iter()
            .filter_map(|route| Some([name_of(route), known.remove(name_of(route))?]))
            .collect()
    })
}

/// Lays out each column of figures: as a table, or as a margin if it repeats an amount for each place.
fn lay_out(
    source: &Sheet,
    first_row: usize,
    entries: &[RouteRow],
    sheet: &mut Sheet,
) -> Result<()> {
    let figures = entries[0].figures.clone();
    for column in figures.clone() {
        let routes: Vec<_> = entries
            .iter()
            .zip(first_row..)
            .map(|(entry, row)| Route {
                from: entry.from,
                to: entry.to,
                cost: source.get(row, column),
            })
            .collect();
        if !is_route_list(&routes) {
            return Ok(());
        }
        check_neighbours(source, first_row..first_row + entries.len(), &routes)?;
        let title = first_row.checked_sub(1).map_or("", |above| {
            source.get(above, if source.width(above) == 1 { 0 } else { column })
        });
        let margin =
            || amounts(&routes, |route| route.from).or_else(|| amounts(&routes, |route| route.to));
        let margin = (figures.len() > 1 && mention(title) != Some(Role::Costs))
            .then(margin)
            .flatten();
        let is_same_for_all = routes.iter().all(|route| route.cost == routes[0].cost);
        if figures.len() > 1 && is_limit(title) && (margin.is_none() || is_same_for_all) {
            refuse!(
                "The column {} sets limits on routes, which Tiebreaker does not solve. Take it out to solve without them.",
                quoted(title)
            );
        }
        sheet.end_row();
        match margin {
            Some(amounts) => {
                sheet.push_row(["", title])?;
                amounts.into_iter().try_for_each(|[name, amount]| {
                    sheet
                        .push_name(name)
                        .and_then(|()| sheet.push_row([amount]))
                })?;
            }
            None => push_table(if is_amount(title) { "" } else { title }, &routes, sheet)?,
        }
        sheet.repeated += routes.len()
            * if column == figures.start && is_whole(routes[0].to) {
                3
            } else {
                1
            };
    }
    Ok(())
}

pub fn arrange(sheet: &mut Sheet) -> Result<()> {
    const MAX_LISTS: usize = 4;
    let mut below = Sheet::default();
    let mut row = 0;
    let mut lists = 0;
    while row < sheet.rows() && lists < MAX_LISTS {
        let figures = entry(sheet, row).map(|entry| entry.figures);
        let entries: Vec<_> = (row..sheet.rows())
            .map_while(|row| {
                entry(sheet, row).filter(|entry| Some(&entry.figures) == figures.as_ref())
            })
            .collect();
        if entries.len() > 2 {
            let before = below.rows();
            lay_out(sheet, row, &entries, &mut below)?;
            lists += usize::from(below.rows() > before);
        }
        row += entries.len().max(1);
    }
    sheet.append(below)
}
