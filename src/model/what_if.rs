//! What the user asks of an optimum: the price of one more unit, and the effect of changing one number.

use super::settings::position;
use super::{Cell, Decimal, JUNCTION, Line, Problem, Result, Side, Table};
use crate::refuse;
use serde::{Deserialize, Serialize};

/// One of a table's numbers.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Target {
    Cost(Cell),
    Amount(Line),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Change {
    pub target: Target,
    /// `None` prohibits a route.
    pub value: Option<Decimal>,
}

/// Where nothing has been asked, a telling example is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct WhatIf {
    /// A source and a destination that both get more.
    pub pair: Option<Cell>,
    pub change: Option<Change>,
}

impl Target {
    /// `None` if the table has no such number. The inner `None` is a prohibited route.
    pub fn value_in(self, problem: &Problem) -> Option<Option<Decimal>> {
        match self {
            Self::Cost(cell) => (problem.size().contains(cell)
                && !problem.junctions().contains(&cell))
            .then(|| problem.cost(cell)),
            Self::Amount(line) => problem
                .margin(line.side)
                .get(line.index)
                .map(|&units| problem.quantity(units).plain()),
        }
    }
}

impl Change {
    pub fn typed(target: Target, text: &str) -> Result<Self> {
        match (target, text.trim()) {
            (Target::Cost(_), "M" | "m") => Ok(Self {
                target,
                value: None,
            }),
            (_, text) if let Some(value) = Decimal::parse(text) => Ok(Self {
                target,
                value: Some(value),
            }),
            (_, text) => {
                refuse!("“{text}” is not a number. Write it like 12 or 7.5; a cost may also be M.")
            }
        }
    }

    pub fn value_text(self) -> String {
        self.value.map_or("M".into(), |value| value.to_string())
    }

    /// The table is made afresh, since the new number may have more decimal places.
    pub fn applied(self, problem: &Problem) -> Result<Problem> {
        if self.target.value_in(problem).is_none() {
            refuse!(
                "The table has no such number to change. A junction's “{JUNCTION}” is not a cost."
            );
        }
        let value = |target: Target| {
            if target == self.target {
                self.value
            } else {
                target.value_in(problem).unwrap_or(Some(Decimal::default()))
            }
        };
        let [supply, demand] = Side::BOTH.map(|side| {
            (0..problem.size().count(side))
                .map(|index| value(Target::Amount(Line { side, index })).unwrap_or_default())
                .collect()
        });
        let table = Table {
            sources: problem.sources.clone(),
            destinations: problem.destinations.clone(),
            costs: problem
                .costs
                .cells()
                .map(|cell| value(Target::Cost(cell)))
                .collect(),
            supply,
            demand,
            junctions: problem.junctions().to_vec(),
        };
        Ok(table.into_problem()?.in_place_of(problem))
    }
}

impl WhatIf {
    const SETTINGS: [&str; 2] = ["price", "change"];

    pub fn set(&mut self, name: &str, value: &str) -> Result<()> {
        let cell = |row, column| Some(Cell::new(position(row)?, position(column)?));
        match (name, &value.split(':').collect::<Vec<_>>()[..]) {
            ("price", &[row, column]) if let Some(pair) = cell(row, column) => {
                self.pair = Some(pair)
            }
            ("change", &["cost", row, column, new]) if let Some(cell) = cell(row, column) => {
                self.change = Some(Change::typed(Target::Cost(cell), new)?)
            }
            ("change", &[margin @ ("supply" | "demand"), place, new])
                if let Some(index) = position(place) =>
            {
                let side = if margin == "supply" {
                    Side::Row
                } else {
                    Side::Column
                };
                self.change = Some(Change::typed(Target::Amount(Line { side, index }), new)?);
            }
            _ => refuse!("“{value}” does not fit in {name}."),
        }
        Ok(())
    }

    /// In the form that [`Self::set`] takes.
    pub fn settings(self) -> impl Iterator<Item = (&'static str, String)> {
        let place = |cell: Cell| format!("{}:{}", cell.row + 1, cell.column + 1);
        let change = self.change.map(|change| match change.target {
            Target::Cost(cell) => format!("cost:{}:{}", place(cell), change.value_text()),
            Target::Amount(Line { side, index }) => format!(
                "{}:{}:{}",
                ["supply", "demand"][side as usize],
                index + 1,
                change.value_text()
            ),
        });
        Self::SETTINGS
            .into_iter()
            .zip([self.pair.map(place), change])
            .filter_map(|(name, value)| Some((name, value?)))
    }
}
