//! What the words near a list call it.

use crate::io::read::area::{Area, Edge};
use crate::io::read::cell::words::{Role, label, mention, suggestion};
use crate::io::read::survey::{CellKind, Survey};
use crate::model::{Cell, Side};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Strength {
    /// `b`, or "customers".
    Suggestion,
    /// "The shops need".
    Mention,
    /// "Demand".
    Label,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label {
    pub role: Role,
    pub strength: Strength,
    pub cell: Cell,
}

impl Label {
    /// Whether it says outright that the list holds supplies, or demands.
    pub fn names_margin(self) -> bool {
        self.strength > Strength::Suggestion && matches!(self.role, Role::Supply | Role::Demand)
    }
}

fn in_cell(survey: &Survey, cell: Cell) -> Option<Label> {
    if survey.kind(cell) != CellKind::Text {
        return None;
    }
    let text = survey.text(cell);
    let found = |role: Option<Role>, strength: Strength| {
        role.map(|role| Label {
            role,
            strength,
            cell,
        })
    };
    found(label(text), Strength::Label)
        .or_else(|| found(mention(text), Strength::Mention))
        .or_else(|| found(suggestion(text), Strength::Suggestion))
}

/// The strongest, and of those the first. A margin's name counts for more than "Total".
fn strongest(survey: &Survey, cells: impl Iterator<Item = Cell>) -> Option<Label> {
    let rank = |label: &Label| {
        (
            label.strength > Strength::Suggestion,
            matches!(label.role, Role::Supply | Role::Demand),
            label.strength,
        )
    };
    cells
        .filter_map(|cell| in_cell(survey, cell))
        .reduce(|best, next| {
            if rank(&next) > rank(&best) {
                next
            } else {
                best
            }
        })
}

/// 1 if a heading that ends in a label was copied without its empty corner, and so stands one column to the left.
pub fn heading_shift(survey: &Survey, heading: usize, body: Area) -> usize {
    let width = survey.kinds(heading).len();
    let is_wider = |row: usize| {
        width + 1 == survey.kinds(row).len()
            && survey.first_filled(heading).column <= survey.first_filled(row).column
    };
    usize::from(
        width > 1
            && is_wider(body.top)
            && is_wider(body.bottom - 1)
            && label(survey.text(Cell::new(heading, width - 1))).is_some(),
    )
}

/// In a row's own first or last cells, or at the top of a column.
pub fn own(survey: &Survey, area: Area, along: Side) -> Option<Label> {
    if along == Side::Row {
        let end = area.line(Side::Column, area.size() - 1);
        let near = |from: Area, edge: Edge, reach: usize| {
            (1..=reach)
                .map_while(move |steps| from.beyond(edge, steps))
                .map(Area::first)
        };
        let before = strongest(
            survey,
            near(area, Edge::Left, 3).chain(
                [survey.first_filled(area.top)]
                    .into_iter()
                    .filter(|first| first.column < area.left),
            ),
        );
        let after = || {
            strongest(survey, near(end, Edge::Right, 2))
                .filter(|label| label.strength > Strength::Suggestion)
        };
        return before
            .filter(|label| label.strength > Strength::Suggestion)
            .or_else(after)
            .or(before);
    }
    let is_passed = |&row: &usize| {
        survey.kind(Cell::new(row, area.left)) != CellKind::Number || row + 1 == area.top
    };
    let shifts = |row: usize| {
        (0..=heading_shift(survey, row, area).min(area.left))
            .map(move |shift| Cell::new(row, area.left - shift))
    };
    let above = (0..area.top)
        .rev()
        .take(3)
        .take_while(is_passed)
        .flat_map(shifts);
    // A line of text at the left edge is about the whole table, unless the list is all that there is of it.
    let is_heading = |cell: &Cell| {
        !survey.is_single_cell(cell.row)
            || cell.column > survey.first_filled(area.top).column
            || survey.is_single_cell(area.top)
    };
    strongest(survey, above.filter(is_heading))
}

/// On the line above a list and its names, or among the words of its first or last row.
pub fn title(survey: &Survey, area: Area, along: Side, names: Option<Area>) -> Option<Label> {
    let top = names.map_or(area.top, |names| names.top.min(area.top));
    let has_words = survey.first_filled(area.top).column < area.left;
    let is_title = |row: &usize| survey.numbers_in_row(*row) == 0;
    let is_near = |row: &usize| {
        !survey.sheet.has_gap_above(row + 1)
            || !has_words
            || (survey.is_single_cell(*row)
                && survey.text(survey.first_filled(*row)).ends_with(':'))
    };
    let above = (0..top)
        .rev()
        .take(2)
        .take_while(is_title)
        .take_while(is_near)
        .map(|row| survey.first_filled(row));
    let corner = match names {
        Some(names) if along == Side::Row => Some(survey.first_filled(names.top)),
        _ => None,
    };
    let is_alone = survey.numbers_in_row(area.top) == 1;
    let worded = if along == Side::Column && is_alone {
        names
    } else {
        None
    };
    let words = worded
        .into_iter()
        .flat_map(|names| names.cells().take(3))
        .filter(|&name| survey.text(name).len() > 1);
    let last_words = match along {
        Side::Column => area.beyond(Edge::Right, 1).map(Area::last),
        Side::Row => None,
    };
    strongest(
        survey,
        above.take(1).chain(corner).chain(words).chain(last_words),
    )
    .filter(|label| label.role != Role::Total)
}
