//! A step as plain tables and sentences. The page, the exports and the terminal only draw these.

use crate::model::{Cell, Line, Side, Size, Total};
use crate::solver::prepare::Prepared;
use crate::text::words;
use std::sync::Arc;

/// A place in a tableau.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spot {
    Cell(Cell),
    Margin(Line, Margin),
}

/// What a margin holds for each line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Margin {
    /// The supply or the demand.
    Amount,
    Minimum,
    /// The penalty, or what the method works out in its place.
    Score,
    /// The score before one allocation of a short working, counted from 0.
    ScoreInRound(usize),
    /// The u or the v.
    Potential,
    Excess,
    /// Whether a line of the Hungarian method's cover runs along it.
    Cover,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Muted,
    /// Ships something.
    Used,
    /// Tied, smallest, or otherwise singled out.
    Marked,
    Chosen,
    Leaving,
}

/// What stands at a spot, in the thesis's notation: `before|value[allocation]`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Entry {
    pub before: Option<String>,
    pub value: String,
    pub allocation: Option<String>,
    /// A second, derived number: an index, Russell's Δ, a range.
    pub aside: Option<String>,
    /// A loop's + or −.
    pub corner: Option<char>,
    pub tone: Tone,
}

impl Entry {
    pub fn new(value: impl ToString, tone: Tone) -> Self {
        Self {
            value: value.to_string(),
            tone,
            ..Self::default()
        }
    }

    pub fn plain(value: impl ToString) -> Self {
        Self::new(value, Tone::Plain)
    }

    pub fn dash() -> Self {
        Self::new("-", Tone::Muted)
    }

    pub fn text(&self) -> String {
        let wrapped = |open: &str, part: &Option<String>, close: &str| {
            part.as_ref()
                .map_or(String::new(), |part| [open, part, close].concat())
        };
        let corner = self.corner.map(String::from);
        [
            wrapped("", &self.before, "|"),
            self.value.clone(),
            wrapped("[", &self.allocation, "]"),
            wrapped(" (", &self.aside, ")"),
            wrapped(" ", &corner, ""),
        ]
        .concat()
    }
}

/// A number's arithmetic, and the spots it came from.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Why {
    pub text: String,
    pub lit: Vec<Spot>,
    /// A loop to draw.
    pub path: Vec<Cell>,
}

impl Why {
    pub fn new(text: String, cells: impl IntoIterator<Item = Cell>) -> Self {
        Self {
            text,
            lit: cells.into_iter().map(Spot::Cell).collect(),
            path: Vec::new(),
        }
    }
}

/// A transportation table. Entries are made on demand, so a large one costs only what is in view.
#[derive(Clone)]
pub struct Tableau {
    pub title: String,
    pub prepared: Arc<Prepared>,
    /// How many rows and columns are shown: the user's own table leaves out the dummy.
    pub size: Size,
    /// The margins beside the rows, and those below the columns, with their headings.
    pub margins: [Vec<(Margin, String)>; 2],
    pub entry: Arc<dyn Fn(Spot) -> Entry + Send + Sync>,
    pub why: Arc<dyn Fn(Spot) -> Option<Why> + Send + Sync>,
    pub struck: Vec<Line>,
    pub path: Vec<Cell>,
    /// Whether room for a loop is kept clear of the numbers.
    pub has_lane: bool,
    pub focus: Option<Cell>,
}

impl Tableau {
    pub fn new(
        title: &str,
        prepared: &Arc<Prepared>,
        entry: impl Fn(Spot) -> Entry + Send + Sync + 'static,
    ) -> Self {
        Self {
            title: title.into(),
            prepared: prepared.clone(),
            size: prepared.table.size(),
            margins: ["Supply", "Demand"].map(|heading| vec![(Margin::Amount, heading.into())]),
            entry: Arc::new(entry),
            why: Arc::new(|_| None),
            struck: Vec::new(),
            path: Vec::new(),
            has_lane: false,
            focus: None,
        }
    }

    pub fn explained(self, why: impl Fn(Spot) -> Option<Why> + Send + Sync + 'static) -> Self {
        Self {
            why: Arc::new(why),
            ..self
        }
    }

    pub fn with_margin(mut self, side: Side, margin: Margin, heading: impl Into<String>) -> Self {
        self.margins[side as usize].push((margin, heading.into()));
        self
    }

    /// Returns the same table with one margin on each side in place of its own.
    pub fn with_only_margin(self, margin: Margin, heading: &str) -> Self {
        Self {
            margins: Side::BOTH.map(|_| vec![(margin, heading.into())]),
            ..self
        }
    }

    fn margins_of(&self, side: Side) -> &[(Margin, String)] {
        &self.margins[side as usize]
    }

    /// The same table with some entries changed.
    pub fn amended(self, change: impl Fn(Spot, Entry) -> Entry + Send + Sync + 'static) -> Self {
        let entry = self.entry.clone();
        Self {
            entry: Arc::new(move |spot| change(spot, entry(spot))),
            ..self
        }
    }

    pub fn unmarked(self) -> Self {
        self.amended(|_, entry| {
            if entry.tone == Tone::Marked {
                Entry {
                    tone: Tone::Plain,
                    ..entry
                }
            } else {
                entry
            }
        })
    }

    /// Rows and columns with the margins counted, and the names not.
    pub fn extent(&self) -> Size {
        Size {
            rows: self.size.rows + self.margins_of(Side::Column).len(),
            columns: self.size.columns + self.margins_of(Side::Row).len(),
        }
    }

    /// What is at a place, counting the margins after the lines. `None` where the two margins meet, and beyond them.
    pub fn spot(&self, place: Cell) -> Option<Spot> {
        let extent = self.extent();
        match (
            place.row.checked_sub(self.size.rows),
            place.column.checked_sub(self.size.columns),
        ) {
            _ if place.row >= extent.rows || place.column >= extent.columns => None,
            (None, None) => Some(Spot::Cell(place)),
            (None, Some(at)) => Some(Spot::Margin(
                Line::row(place.row),
                self.margins_of(Side::Row)[at].0,
            )),
            (Some(at), None) => Some(Spot::Margin(
                Line::column(place.column),
                self.margins_of(Side::Column)[at].0,
            )),
            (Some(_), Some(_)) => None,
        }
    }

    /// The heading of a row or column, counting the margins after the lines.
    pub fn heading(&self, line: Line) -> &str {
        line.index
            .checked_sub(self.size.count(line.side))
            .map_or_else(
                || self.prepared.table.name(line),
                |at| &self.margins_of(line.side.other())[at].1,
            )
    }
}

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
