//! What the user has settled about a table. The reader works out the rest.

use crate::io::read::area::Area;
use crate::io::read::cell::value::is_amount;
use crate::model::{Error, MAX_LINES, Result, Setting, Side, choose};
use crate::refuse;
use crate::text::number::Mark;
use crate::text::words::quoted;
use serde::{Deserialize, Serialize};

/// Where the supplies are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SupplyAt {
    Right,
    Left,
    /// The table is transposed: demands run down the side.
    Bottom,
    /// There are no margins, and every supply and demand is 1.
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Names {
    pub first_row: bool,
    pub first_column: bool,
}

/// What a dash among the costs means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Dash {
    Prohibited,
    Zero,
}

/// The three parts of a problem, by their addresses on the sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cells {
    pub costs: Area,
    pub supply: Option<Area>,
    pub demand: Option<Area>,
}

impl Cells {
    fn parse(value: &str) -> Result<Self> {
        let wrong = || {
            Error::new(format!(
                "{} does not fit in cells. Give the costs, the supplies and the demands, as in B2:E4,F2:F4,B5:E5.",
                quoted(value)
            ))
        };
        let area = |text: &str| {
            if text.trim().is_empty() {
                Ok(None)
            } else {
                Area::parse(text).map(Some).ok_or_else(wrong)
            }
        };
        let mut parts = value.split(',');
        let [costs, supply, demand] = [(); 3].map(|()| area(parts.next().unwrap_or("")));
        if parts.next().is_some() {
            return Err(wrong());
        }
        Ok(Self {
            costs: costs?.ok_or_else(wrong)?,
            supply: supply?,
            demand: demand?,
        })
    }

    pub fn setting(self) -> Setting {
        let [supply, demand] = [self.supply, self.demand]
            .map(|area| area.map(|area| area.to_string()).unwrap_or_default());
        Setting::new(
            "cells",
            format!("{},{supply},{demand}", self.costs).trim_end_matches(','),
        )
    }
}

/// Supplies and demands that the user has typed. Either list may be empty, and is then looked for on the sheet.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Typed {
    pub supply: Vec<String>,
    pub demand: Vec<String>,
}

impl Typed {
    /// The supplies go with the rows.
    pub fn of(&self, lines: Side) -> &[String] {
        if lines == Side::Row {
            &self.supply
        } else {
            &self.demand
        }
    }

    /// A comma parts amounts unless something else does, as in `1,500 2,500`.
    fn list(text: &str) -> Result<Vec<String>> {
        let separators: &[char] = if text.trim().contains([' ', '\t', ';']) {
            &[' ', '\t', ';']
        } else {
            &[',']
        };
        let amounts = text
            .split(separators)
            .map(|amount| amount.trim().trim_end_matches(','))
            .filter(|amount| !amount.is_empty());
        let checked = |amount: &str| {
            if is_amount(amount) {
                Ok(amount.to_owned())
            } else {
                refuse!(
                    "{} is not a number. Give the supplies and the demands with spaces between, as in 15 25 10.",
                    quoted(amount)
                )
            }
        };
        amounts.take(MAX_LINES + 1).map(checked).collect()
    }

    fn parse(value: &str) -> Result<Self> {
        let Some((supply, demand)) = value.split_once('/') else {
            refuse!(
                "{} does not fit in margins. Give the supplies, a slash and the demands, as in “15 25 10/5 15 15 15”.",
                quoted(value)
            )
        };
        Ok(Self {
            supply: Self::list(supply)?,
            demand: Self::list(demand)?,
        })
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub names: Option<Names>,
    pub supply: Option<SupplyAt>,
    pub decimal: Option<Mark>,
    pub dash: Option<Dash>,
    pub round: Option<u32>,
    pub encoding: Option<String>,
    pub sheet: Option<String>,
    pub cells: Option<Cells>,
    pub margins: Typed,
}

impl Reading {
    pub const SETTINGS: [&str; 9] = [
        "names", "supply", "decimal", "dash", "round", "encoding", "sheet", "cells", "margins",
    ];

    /// `auto` hands a setting back to the reader.
    pub fn set(&mut self, name: &str, value: &str) -> Result<()> {
        fn pick<T: Copy>(name: &str, value: &str, choices: &[(&str, T)]) -> Result<Option<T>> {
            let choices = choices.iter().map(|&(word, choice)| (word, Some(choice)));
            choose(
                name,
                value,
                &[("auto", None)]
                    .into_iter()
                    .chain(choices)
                    .collect::<Vec<_>>(),
            )
        }
        let names = |first_row, first_column| Names {
            first_row,
            first_column,
        };
        let given = Some(value).filter(|&value| value != "auto");
        match name {
            "names" => {
                let choices = [
                    ("both", names(true, true)),
                    ("first-row", names(true, false)),
                    ("first-column", names(false, true)),
                    ("none", names(false, false)),
                ];
                self.names = pick(name, value, &choices)?;
            }
            "supply" => {
                let choices = [
                    ("right", SupplyAt::Right),
                    ("left", SupplyAt::Left),
                    ("bottom", SupplyAt::Bottom),
                    ("none", SupplyAt::None),
                ];
                self.supply = pick(name, value, &choices)?;
            }
            "decimal" => {
                self.decimal = pick(
                    name,
                    value,
                    &[("point", Mark::Point), ("comma", Mark::Comma)],
                )?
            }
            "dash" => {
                self.dash = pick(
                    name,
                    value,
                    &[("prohibited", Dash::Prohibited), ("zero", Dash::Zero)],
                )?
            }
            "round" => match value.parse() {
                Ok(places @ 0..=18) => self.round = Some(places),
                _ => refuse!("“{value}” is not a number of decimal places from 0 to 18."),
            },
            "encoding" => self.encoding = given.map(String::from),
            "sheet" => self.sheet = Some(value.into()),
            "cells" => self.cells = given.map(Cells::parse).transpose()?,
            "margins" => self.margins = given.map(Typed::parse).transpose()?.unwrap_or_default(),
            _ => refuse!("There is no reading option called “{name}”."),
        }
        Ok(())
    }

    /// This reading with more settled.
    pub fn with(&self, settings: &[Setting]) -> Result<Self> {
        let mut reading = self.clone();
        settings
            .iter()
            .try_for_each(|setting| reading.set(&setting.name, &setting.value))
            .map(|()| reading)
    }
}
