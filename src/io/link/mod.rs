//! The page's state as the fragment of a link. The browser's storage holds the same text.
//!
//! Lecturers keep links for years: a change to what a field means needs a new version, and version 1 must still open.

mod checksum;

use crate::model::settings::DECLARATIONS;
use crate::model::{
    Cell, Decimal, Error, JUNCTION, MAX_LINES, Options, Problem, ProblemKind, Result, Settings,
    Side, Table, WhatIf, choose,
};
use crate::refuse;
use crate::teach::homework::Homework;
use crate::teach::practice::Scope;
use crate::teach::steps::StepId;
use crate::text::words::quoted;

const VERSION: &str = "1";
/// What the fields of a set of worksheets begin with.
const HOMEWORK: &str = "set-";
/// This field says that the problem is an assignment, and holds the value of [`REDUCE_FIRST`].
const HUNGARIAN: &str = "hungarian";
const REDUCE_FIRST: &str = "first";
/// A little more than browsers store for one site.
pub const MAX_LENGTH: usize = 6 << 20;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Walk,
    AllSteps,
    Short,
    Check,
    Compare,
    Ties,
    Practise,
    Make,
    Lab,
}

impl View {
    const NAMED: [(&str, Self); 9] = [
        ("walk", Self::Walk),
        ("all", Self::AllSteps),
        ("short", Self::Short),
        ("check", Self::Check),
        ("compare", Self::Compare),
        ("ties", Self::Ties),
        ("practise", Self::Practise),
        ("make", Self::Make),
        ("lab", Self::Lab),
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Walk => "Walk through",
            Self::AllSteps => "All steps",
            Self::Short => "Short working",
            Self::Check => "Check mine",
            Self::Compare => "Compare",
            Self::Ties => "Ties",
            Self::Practise => "Practise",
            Self::Make => "Make a problem",
            Self::Lab => "Lab",
        }
    }

    /// Whether the view is about the current table.
    pub fn shows_table(self) -> bool {
        !matches!(self, Self::Make | Self::Lab)
    }
}

/// Where the user is, apart from the table.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bookmark {
    pub options: Options,
    pub view: View,
    pub step: StepId,
    pub what_if: WhatIf,
    /// The small view for an iframe.
    pub compact: bool,
    pub practice: Scope,
    /// What has happened in practice so far.
    pub progress: Vec<String>,
    /// The set of worksheets. Only a link to its own view holds it, so that a student's link does not.
    pub homework: Homework,
}

/// All that a link holds.
#[derive(Clone, Debug)]
pub struct Link {
    pub problem: Problem,
    pub bookmark: Bookmark,
}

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

/// The fields for the problem's kind and aim, and for each option that is not at its default.
fn setting_fields(problem: &Problem, options: &Options) -> Vec<(&'static str, String)> {
    let settings = Settings::of(problem, options);
    let mut fields = Vec::new();
    for declared in DECLARATIONS {
        if declared.name == REDUCE_FIRST {
            if problem.kind == ProblemKind::Assignment {
                fields.push((HUNGARIAN, declared.value_in(&settings)));
            }
        } else if declared.is_changed_in(&settings) {
            fields.push((declared.name, declared.value_in(&settings)));
        }
    }
    fields
}

/// `table_fields` are those of `problem`.
pub fn encode(table_fields: &str, problem: &Problem, bookmark: &Bookmark) -> String {
    let view = View::NAMED
        .iter()
        .filter(|&&(_, view)| view == bookmark.view && view != View::Walk)
        .map(|&(name, _)| ("view", name.to_owned()));
    let rest = [
        (bookmark.step != StepId::Table).then(|| ("step", bookmark.step.name())),
        bookmark.compact.then(|| ("compact", "true".into())),
        (bookmark.practice == Scope::Decisions).then(|| ("practice", "decisions".into())),
        (!bookmark.progress.is_empty()).then(|| ("progress", bookmark.progress.join(" "))),
    ];
    let homework = bookmark
        .homework
        .settings()
        .into_iter()
        .filter(|(_, value)| bookmark.view == View::Make && !value.is_empty());
    let mut fields = form_urlencoded::Serializer::new(format!("v={VERSION}&{table_fields}"));
    let body = fields
        .extend_pairs(
            setting_fields(problem, &bookmark.options)
                .into_iter()
                .chain(view)
                .chain(bookmark.what_if.settings())
                .chain(rest.into_iter().flatten()),
        )
        .extend_pairs(homework.map(|(name, value)| (format!("{HOMEWORK}{name}"), value)))
        .finish();
    checksum::sealed(&body)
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

/// Returns the fields of a fragment, once its length, its version and its checksum are found right.
fn checked_body(fragment: &str) -> Result<String> {
    if fragment.len() > MAX_LENGTH {
        refuse!("it is longer than the limit of 6 MB");
    }
    match fragment
        .strip_prefix("v=")
        .and_then(|rest| rest.split('&').next())
    {
        Some(VERSION) => {}
        Some(version) if version.parse::<u16>().is_ok() => {
            refuse!("it is in format {version}, from a newer Tiebreaker")
        }
        _ => refuse!("it does not start as Tiebreaker's do"),
    }
    let Some(body) = checksum::unsealed(fragment) else {
        refuse!("part of it is missing or has been changed");
    };
    Ok(body)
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

/// An error's message finishes the sentence "This cannot be opened: …".
pub fn decode(fragment: &str) -> Result<Link> {
    let body = checked_body(fragment)?;
    let mut table = Table::default();
    let mut bookmark = Bookmark::default();
    let mut costs = String::new();
    let mut settings = Settings::default();
    let mut is_assignment = false;
    let amounts = |list: &str| {
        numbers(list, MAX_LINES)?
            .into_iter()
            .collect::<Option<_>>()
            .ok_or(Error::new("a supply or demand is M"))
    };
    for (name, value) in form_urlencoded::parse(body.as_bytes()).skip(1) {
        match &*name {
            "costs" => costs = value.into_owned(),
            "supply" => table.supply = amounts(&value)?,
            "demand" => table.demand = amounts(&value)?,
            "source" | "destination" if value.len() > 500 || value.contains(char::is_control) => {
                refuse!("a name in it is too long, or is not text")
            }
            "source" => table.sources.push(value.into_owned()),
            "destination" => table.destinations.push(value.into_owned()),
            "view" => bookmark.view = choose("view", &value, &View::NAMED)?,
            "step" => {
                bookmark.step = StepId::named(&value).ok_or_else(|| {
                    Error::new(format!("there is no step called {}", quoted(&value)))
                })?
            }
            "compact" => bookmark.compact = choose("compact", &value, &[("true", true)])?,
            "practice" => {
                bookmark.practice = choose("practice", &value, &[("decisions", Scope::Decisions)])?
            }
            "progress" if value.len() > 100_000 => refuse!("its practice record is too long"),
            "progress" => bookmark.progress = value.split(' ').map(String::from).collect(),
            name if WhatIf::SETTINGS.contains(&name) => bookmark.what_if.set(name, &value)?,
            _ if let Some(name) = name.strip_prefix(HOMEWORK) => {
                bookmark.homework.set(name, &value)?
            }
            HUNGARIAN if value == "no" => is_assignment = false,
            HUNGARIAN => {
                settings.set(REDUCE_FIRST, &value)?;
                is_assignment = true;
            }
            _ => settings.set(&name, &value)?,
        }
    }

    let mut problem = with_costs(table, &costs)?.into_problem()?;
    if is_assignment {
        problem = problem.into_assignment()?;
    }
    let (problem, options) = settings.applied_to(problem);
    Ok(Link {
        problem,
        bookmark: Bookmark {
            options,
            ..bookmark
        },
    })
}
