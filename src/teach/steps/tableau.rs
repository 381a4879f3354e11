//! A step's table: what stands in each cell and margin, and why.

use crate::model::{Cell, Line, Side, Size};
use crate::solver::prepare::Prepared;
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
pub struct TableauEntry {
    pub before: Option<String>,
    pub value: String,
    pub allocation: Option<String>,
    /// A second, derived number: an index, Russell's Δ, a range.
    pub aside: Option<String>,
    /// A loop's + or −.
    pub corner: Option<char>,
    pub tone: Tone,
}

impl TableauEntry {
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
    pub entry: Arc<dyn Fn(Spot) -> TableauEntry + Send + Sync>,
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
        entry: impl Fn(Spot) -> TableauEntry + Send + Sync + 'static,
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
    pub fn amended(
        self,
        change: impl Fn(Spot, TableauEntry) -> TableauEntry + Send + Sync + 'static,
    ) -> Self {
        let entry = self.entry.clone();
        Self {
            entry: Arc::new(move |spot| change(spot, entry(spot))),
            ..self
        }
    }

    pub fn unmarked(self) -> Self {
        self.amended(|_, entry| {
            if entry.tone == Tone::Marked {
                TableauEntry {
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
