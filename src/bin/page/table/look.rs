use tiebreaker::model::Cell;
use tiebreaker::teach::steps::{LoopEdges, Spot, Tableau, TableauEntry, Tone, Why, loop_reach};

/// Everything that one cell shows.
#[derive(Clone, PartialEq)]
pub struct Look {
    /// In the whole table, counting the margins after the lines.
    pub position: Cell,
    pub spot: Spot,
    pub entry: TableauEntry,
    /// The classes of the lines that cross it.
    pub strokes: Vec<&'static str>,
    is_lit: bool,
    pub is_tab_stop: bool,
}

/// The pieces of a loop that pass through `cell`: half a line towards each neighbour on it.
fn loop_strokes(path: &[Cell], cell: Cell) -> impl Iterator<Item = &'static str> {
    let LoopEdges {
        north,
        east,
        south,
        west,
    } = loop_reach(path, cell);
    let pieces = [
        (north, "path north"),
        (east, "path east"),
        (south, "path south"),
        (west, "path west"),
    ];
    pieces
        .into_iter()
        .filter_map(|(is_drawn, class)| is_drawn.then_some(class))
}

impl Look {
    /// `None` where the two margins meet.
    pub fn new(table: &Tableau, position: Cell, lighting: &Why) -> Option<Self> {
        let spot = table.spot(position)?;
        let mut entry = (table.entry)(spot);
        let mut strokes = Vec::new();
        if let Spot::Cell(cell) = spot {
            for (line, stroke) in cell.lines().iter().zip(["across", "down"]) {
                strokes.extend(
                    (table.struck.contains(line) && entry.tone != Tone::Chosen).then_some(stroke),
                );
            }
            if table.path.is_empty() {
                strokes.extend(loop_strokes(&lighting.path, cell));
                let corner = lighting.path.iter().position(|&corner| corner == cell);
                entry.corner = corner.map(|at| ['+', '−'][at % 2]).or(entry.corner);
            } else {
                strokes.extend(loop_strokes(&table.path, cell));
            }
        }
        Some(Self {
            position,
            is_tab_stop: false,
            spot,
            entry,
            strokes,
            is_lit: lighting.lit.contains(&spot),
        })
    }

    pub fn is_drawn_on(&self) -> bool {
        !self.strokes.is_empty() || self.entry.corner.is_some()
    }

    pub fn class(&self) -> String {
        let kind = if matches!(self.spot, Spot::Cell(_)) {
            "cell"
        } else {
            "margin"
        };
        let tone = match self.entry.tone {
            Tone::Plain => "",
            Tone::Muted => " muted",
            Tone::Used => " used",
            Tone::Marked => " marked",
            Tone::Chosen => " chosen",
            Tone::Leaving => " leaving",
        };
        let is_struck = self
            .strokes
            .iter()
            .any(|stroke| !stroke.starts_with("path"));
        let states = [
            (self.is_drawn_on(), " drawn"),
            (is_struck, " struck"),
            (self.is_lit, " lit"),
        ];
        [kind, tone]
            .into_iter()
            .chain(
                states
                    .into_iter()
                    .filter_map(|(holds, class)| holds.then_some(class)),
            )
            .collect()
    }

    /// The tone in words, for a screen reader.
    pub fn description(&self) -> Option<&'static str> {
        match self.entry.tone {
            Tone::Marked => Some("marked"),
            Tone::Chosen => Some("chosen"),
            Tone::Leaving => Some("leaves"),
            Tone::Plain | Tone::Muted | Tone::Used => None,
        }
    }

    /// A number with nothing on it needs no element of its own, which spares the browser a box in most cells.
    pub fn is_bare(&self) -> bool {
        let TableauEntry {
            before,
            allocation,
            aside,
            tone,
            ..
        } = &self.entry;
        before.is_none()
            && allocation.is_none()
            && aside.is_none()
            && *tone != Tone::Marked
            && !self.is_drawn_on()
    }
}
