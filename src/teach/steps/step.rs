//! A step as plain tables and sentences. The page, the exports and the terminal only draw these.

use super::tableau::{Tableau, Why};
use crate::model::{Cell, Total};
use crate::solver::prepare::Prepared;
use crate::text::words;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RungState {
    Tied,
    Decides,
    /// Not needed, or not yet revealed.
    Idle,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chip {
    pub label: String,
    pub value: String,
    pub kept: bool,
    pub why: Why,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Rung {
    pub title: String,
    pub state: RungState,
    pub verdict: String,
    pub chips: Vec<Chip>,
    /// Chips left out for room.
    pub more: usize,
}

impl Rung {
    pub fn idle(title: String, verdict: &str) -> Self {
        Self {
            title,
            state: RungState::Idle,
            verdict: verdict.into(),
            chips: Vec::new(),
            more: 0,
        }
    }
}

/// A small ordinary table.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Listing {
    pub head: Vec<String>,
    pub rows: Vec<Vec<String>>,
    pub marked: Option<usize>,
}

impl Listing {
    pub fn new(head: &[&str], rows: Vec<Vec<String>>) -> Self {
        Self {
            head: head.iter().map(|&heading| heading.into()).collect(),
            rows,
            marked: None,
        }
    }
}

/// Who ships what to whom, as in the thesis's Figure 2.
#[derive(Clone, Debug, PartialEq)]
pub struct Network {
    pub nodes: Vec<Node>,
    pub flows: Vec<Flow>,
    /// The flows are the routes themselves, and bear their costs.
    pub are_costs: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NodeRole {
    Source,
    Junction,
    Destination,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub name: String,
    pub amount: String,
    pub role: NodeRole,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Flow {
    /// Places among the nodes.
    pub from: usize,
    pub to: usize,
    pub label: String,
    /// Its share of the largest flow.
    pub weight: f64,
    /// On a dummy's route, so nothing really moves.
    pub is_notional: bool,
}

/// Whether a step's decision is shown, or is still being put to the class.
#[derive(Clone, Copy, PartialEq)]
pub enum Reveal {
    Hidden,
    Shown,
}

impl Reveal {
    /// A step hides its decision at each of its stages.
    pub fn at(stage: Option<usize>) -> Self {
        if stage.is_some() {
            Self::Hidden
        } else {
            Self::Shown
        }
    }
}

#[derive(Clone)]
pub enum Block {
    Heading(String),
    Text(String),
    /// Why the step does what it does. A narrow screen shows it right under the table.
    Reason(String),
    /// A remark set apart: a slip in the print, a warning.
    Note(String),
    /// Working, one line each.
    Lines(Vec<Why>),
    Listing(Listing),
    Ladder(Vec<Rung>),
    Tableau(Tableau),
    Network(Network),
    /// Shown on request on the page, and in full on paper.
    Folded {
        summary: String,
        blocks: Vec<Block>,
    },
}

/// A running total.
#[derive(Clone)]
pub struct RunningTotal {
    pub label: String,
    pub total: String,
}

impl RunningTotal {
    /// `{}` in the label stands for "cost" or "profit".
    pub fn new(prepared: &Prepared, label: &str, total: Total) -> Self {
        Self {
            label: words::capital(&label.replace("{}", words::measure(prepared))),
            total: prepared.total_figure(total).to_string(),
        }
    }
}

#[derive(Clone, Default)]
pub struct Step {
    /// Where we are: "Allocation 1 of 4 · thesis Table 18".
    pub kicker: String,
    pub heading: String,
    /// One table as a rule, and the network for the answer.
    pub hero: Vec<Block>,
    pub sentence: String,
    pub legend: String,
    pub panel: Vec<Block>,
    pub tally: Option<RunningTotal>,
    /// Tied cells that the user may pick at this allocation, other than one that the step takes.
    pub pickable: Vec<Cell>,
}

impl Step {
    pub fn reason(&self) -> Option<String> {
        self.panel.iter().find_map(|block| {
            if let Block::Reason(text) = block {
                Some(text.clone())
            } else {
                None
            }
        })
    }

    pub fn table(&self) -> Option<&Tableau> {
        self.hero.iter().find_map(|block| {
            if let Block::Tableau(table) = block {
                Some(table)
            } else {
                None
            }
        })
    }
}

/// Lines of working, cut short on a large table, where each number explains itself in place.
pub fn working_lines(lines: &mut dyn Iterator<Item = Why>, total: usize) -> Block {
    let shown = if total > 120 { 20 } else { total };
    let mut lines: Vec<_> = lines.take(shown).collect();
    lines.extend((total > shown).then(|| {
        Why::new(
            format!("… and {} more, as the table shows.", total - shown),
            [],
        )
    }));
    Block::Lines(lines)
}

pub fn heading(text: impl Into<String>) -> Block {
    Block::Heading(text.into())
}

pub fn text(text: impl Into<String>) -> Block {
    Block::Text(text.into())
}
