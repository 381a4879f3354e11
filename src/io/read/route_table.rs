//! A list of routes becomes a table, in which a route that is not listed is prohibited.

use crate::io::read::sheet::Sheet;
use crate::model::{MAX_LINES, Result, Table};
use crate::text::words::quoted;
use std::collections::{HashMap, HashSet};

#[derive(Clone, Copy)]
pub struct Route<'a> {
    pub from: &'a str,
    pub to: &'a str,
    pub cost: &'a str,
}

/// The names at one end of the routes, and where each stands among them.
pub struct EndNames<'a> {
    pub names: Vec<&'a str>,
    pub positions: HashMap<&'a str, usize>,
}

impl<'a> EndNames<'a> {
    /// Takes each route's near and far end. A name that an earlier place has no route to goes after its neighbour, not last.
    fn of(ends: impl Iterator<Item = [&'a str; 2]>) -> Self {
        let mut names = Vec::new();
        let mut seen = HashSet::new();
        let mut latest = HashMap::new();
        for [name, far_end] in ends {
            let neighbour = latest.insert(far_end, name);
            if seen.insert(name) {
                let after = match neighbour {
                    Some(neighbour) if names.len() <= MAX_LINES => {
                        names.iter().position(|&known| known == neighbour)
                    }
                    _ => None,
                };
                names.insert(after.map_or(names.len(), |at| at + 1), name);
            }
        }
        Self {
            positions: names
                .iter()
                .enumerate()
                .map(|(at, &name)| (name, at))
                .collect(),
            names,
        }
    }
}

pub fn ends<'a>(routes: &[Route<'a>]) -> [EndNames<'a>; 2] {
    [
        EndNames::of(routes.iter().map(|route| [route.from, route.to])),
        EndNames::of(routes.iter().map(|route| [route.to, route.from])),
    ]
}

pub fn push_table(title: &str, routes: &[Route], sheet: &mut Sheet) -> Result<()> {
    let [sources, destinations] = ends(routes);
    let width = destinations.names.len();
    Table::check_size(sources.names.len(), width)?;
    let mut costs = vec![None; sources.names.len() * width];
    let mut repeated = None;
    for route in routes {
        let earlier = costs
            [sources.positions[route.from] * width + destinations.positions[route.to]]
            .replace(route.cost);
        repeated = repeated.or(earlier
            .filter(|&earlier| earlier != route.cost)
            .map(|_| route));
    }
    [&title]
        .into_iter()
        .chain(&destinations.names)
        .try_for_each(|name| sheet.push_name(name))?;
    sheet.end_row();
    if let Some(Route { from, to, .. }) = repeated {
        sheet.doubt(
            sheet.rows(),
            format!(
                "The route from {} to {} is listed twice. Is the later figure right?",
                quoted(from),
                quoted(to)
            ),
        );
    }
    if costs.contains(&None) {
        sheet.remark("Routes that are not listed are prohibited.".into());
    }
    for (name, costs) in sources.names.iter().zip(costs.chunks(width)) {
        sheet.push_name(name)?;
        sheet.push_row(costs.iter().map(|cost| cost.unwrap_or("M")))?;
    }
    Ok(())
}
