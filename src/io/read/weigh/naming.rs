//! Which lines round the costs are their names. Text is; numbers are only where something shows it.

use super::Case;
use crate::io::read::area::{Area, Edge};
use crate::io::read::cell::value::is_operator;
use crate::io::read::cell::words::{is_next_name, label};
use crate::io::read::propose::{Position, heading_shift};
use crate::io::read::survey::CellKind;
use crate::model::{Cell, Side};

/// The cells that name the rows and the columns of the costs.
#[derive(Clone, Copy, Debug, Default)]
pub struct NameLines([Option<Area>; 2]);

impl NameLines {
    pub fn new(rows: Area, columns: Area) -> Self {
        Self([Some(rows), Some(columns)])
    }

    pub fn of(self, lines: Side) -> Option<Area> {
        self.0[lines as usize]
    }

    pub(super) fn clear(&mut self, lines: Side) {
        self.0[lines as usize] = None;
    }
}

impl Case<'_> {
    /// A heading may stand a cell to one side, having been copied without its empty corner.
    pub(super) fn aligned_heading(&self, line: Area) -> Area {
        let survey = self.survey;
        let costs = self.proposal.costs;
        let moved = |left: usize| Area {
            left,
            right: left + line.size(),
            ..line
        };
        let Some(before) = line.left.checked_sub(1) else {
            return line;
        };
        let is_numbering = |moved: &Area| {
            line.size() > 1
                && survey.is_counting(*moved)
                && survey.numbers_in_row(line.top) == line.size()
        };
        let starts_over_names = survey.first_filled(line.top).column == before
            && survey.kind(Cell::new(costs.top, before)).is_text();
        let is_short = line.size() > 1
            && survey.kinds(line.top).len() + 1 == line.right
            && survey.kind(Cell::new(line.top, before)) == CellKind::Text;
        let lacks_corner =
            (starts_over_names && is_short) || heading_shift(survey, line.top, costs) == 1;
        [before, line.left + 1]
            .map(moved)
            .into_iter()
            .find(is_numbering)
            .unwrap_or(if lacks_corner { moved(before) } else { line })
    }

    /// Whether the user has said that the line along this edge holds names.
    pub(super) fn told_of_names(&self, edge: Edge) -> Option<bool> {
        let names = self.reading.names?;
        [
            (Edge::Top, names.first_row),
            (Edge::Left, names.first_column),
        ]
        .into_iter()
        .find(|&(known, _)| known == edge)
        .map(|(_, has_names)| has_names)
    }

    /// The cell where a line along one edge meets the margin that runs across it, unless it is one of that margin's amounts.
    fn crossing(&self, line: Area, edge: Edge) -> Option<Cell> {
        let area = self
            .proposal
            .margin(edge.side())
            .filter(|margin| margin.position != Position::Apart)?
            .list
            .area;
        let shift = self.proposal.costs.left.saturating_sub(line.left);
        let cell = if edge.side() == Side::Row {
            Cell::new(line.top, area.left.saturating_sub(shift))
        } else {
            Cell::new(area.top, line.left)
        };
        Some(cell).filter(|&cell| !self.is_in_problem(cell))
    }

    fn is_label(&self, cell: Cell) -> bool {
        self.survey.kind(cell) == CellKind::Text && label(self.survey.text(cell)).is_some()
    }

    fn is_empty_corner(&self, cell: Cell) -> bool {
        self.survey.kind(cell) == CellKind::Empty && !self.survey.is_single_cell(cell.row)
    }

    /// A row of numbers is a heading if it ends in words, or counts up and is not a source that lacks its supply.
    fn is_heading(&self, row: Area, crossing: Option<Cell>) -> bool {
        let survey = self.survey;
        let costs = self.proposal.costs;
        let corner = row.beyond(Edge::Left, 1).map(Area::first);
        let name_below = Cell::new(costs.top, costs.left.saturating_sub(1));
        let is_set_in = corner.is_some_and(|corner| self.is_empty_corner(corner))
            && survey.kind(name_below).is_text();
        let ends_in_text = crossing.is_some_and(|cell| survey.kind(cell) == CellKind::Text);
        if crossing.is_some_and(|cell| self.is_label(cell)) || (is_set_in && ends_in_text) {
            return true;
        }
        let is_under_label = self.labels[0].is_some_and(|label| label.cell.row < row.top);
        let names_source = |name: Cell| {
            survey.kind(name).is_text()
                && (is_under_label || is_next_name(survey.text(name_below), survey.text(name)))
        };
        let is_in_table = self.has_amounts(Side::Row) || self.names.of(Side::Row).is_some();
        let is_over_named_rows = self.names.of(Side::Row).is_some()
            && survey.is_single_cell(row.top)
            && crossing.is_some();
        survey.is_counting(row)
            && is_in_table
            && !corner.is_some_and(names_source)
            && (row.size() > 1 || ends_in_text || is_over_named_rows)
    }

    /// A column of numbers names the rows if it counts up, and is not a headed column beside other names.
    fn is_numbering(&self, column: Area) -> bool {
        let survey = self.survey;
        let corner = column.beyond(Edge::Top, 1).map(Area::first);
        let are_names = |names: Area| {
            survey.kind(names.last()).is_text()
                && survey.text(names.first()) != survey.text(names.last())
        };
        let is_headed = corner.is_some_and(|corner| survey.kind(corner).is_text())
            && column.beyond(Edge::Left, 1).is_some_and(are_names);
        let is_in_table = self.has_amounts(Side::Column)
            || corner.is_some_and(|corner| {
                !survey.kind(corner).is_value() && !survey.is_single_cell(corner.row)
            });
        column.size() > 1 && survey.is_counting(column) && is_in_table && !is_headed
    }

    /// Any numbers name the rows if the demands' label is in their column, and that row or the heading has no room for a cost there.
    fn is_above_label(&self, column: Area, crossing: Option<Cell>) -> bool {
        let (survey, Some((_, foot))) = (self.survey, self.proposal.frame()) else {
            return false;
        };
        let has_label = crossing.map_or(self.is_labelled(Side::Column), |cell| self.is_label(cell));
        let is_first = column
            .beyond(Edge::Left, 1)
            .is_none_or(|before| survey.kind(before.last()) == CellKind::Empty);
        let is_foot_short = foot
            .list
            .area
            .beyond(Edge::Right, 1)
            .is_some_and(|after| survey.kind(after.first()) != CellKind::Number);
        let is_unheaded = |above: Area| {
            self.is_empty_corner(above.first())
                || heading_shift(survey, above.top, self.proposal.costs) == 1
        };
        has_label
            && is_first
            && (is_foot_short || column.beyond(Edge::Top, 1).is_some_and(is_unheaded))
    }

    pub(super) fn are_numbers_names(&self, line: Area, edge: Edge) -> bool {
        let crossing = self.crossing(line, edge);
        let has_amount = crossing
            .is_some_and(|cell| self.survey.kind(cell).is_value() && self.survey.text(cell) != ".");
        self.told_of_names(edge).unwrap_or_else(|| match edge {
            _ if has_amount => false,
            Edge::Top => self.is_heading(line, crossing),
            Edge::Left => self.is_numbering(line) || self.is_above_label(line, crossing),
            Edge::Right => self.is_numbering(line),
            Edge::Bottom => false,
        })
    }

    /// The nearest line that is mostly filled gives the names, unless it is a title or one word over and over.
    pub(super) fn take_names(&mut self, line: Area, edge: Edge) {
        let survey = self.survey;
        let lines = edge.side().other();
        let is_at_left = survey.first_filled(line.top).column
            <= survey.first_filled(self.proposal.costs.top).column;
        let is_unfit = match edge {
            Edge::Top => survey.is_single_cell(line.top) && (line.size() > 1 || is_at_left),
            Edge::Right => line.size() > 1 && survey.text(line.first()) == survey.text(line.last()),
            Edge::Left => false,
            Edge::Bottom => true,
        };
        let filled = line
            .sample()
            .filter(|&cell| survey.kind(cell) != CellKind::Empty && !is_operator(survey.text(cell)))
            .count();
        // One word beside two rows is a label that spans them.
        let is_mostly_filled = filled * 2
            >= line.sample().count() + usize::from(lines == Side::Row && line.size() == 2);
        if self.names.of(lines).is_none() && is_mostly_filled && !is_unfit {
            self.names.0[lines as usize] = Some(line);
            self.explained += survey.count_numbers(line);
        }
    }
}
