//! Evidence from the empty cells round a frame, which show where its costs end without a word of any language.

use super::Case;
use crate::io::read::area::{Area, Edge};
use crate::io::read::propose::Position;
use crate::io::read::survey::CellKind;
use crate::model::{Cell, Side};

impl Case<'_> {
    fn is_blank(&self, cell: Cell) -> bool {
        self.survey.kind(cell) == CellKind::Empty
    }

    /// A name over each column of costs, with none over the rows' names, and at most a label over the supplies.
    fn heads_only_costs(&self, heading: Area, supplies: Area) -> bool {
        let over_supplies = Cell::new(heading.top, supplies.left);
        let is_label = self.labels[0].is_some_and(|label| label.cell == over_supplies);
        let is_clear_above = |names: Area| self.is_blank(Cell::new(heading.top, names.left));
        heading.columns() == self.proposal.costs.columns()
            && !heading.sample().any(|cell| self.is_blank(cell))
            && (self.is_blank(over_supplies) || is_label)
            && self.names.of(Side::Row).is_some_and(is_clear_above)
    }

    pub(super) fn is_outlined(&self) -> bool {
        let Some((side, foot)) = self.proposal.frame() else {
            return false;
        };
        let supplies = side.list.area;
        let demands = foot.list.area;
        let is_indented = side.position == Position::Beside(Edge::Left)
            && self.is_blank(Cell::new(demands.top, supplies.left));
        let is_spanned = match self.names.of(Side::Column) {
            Some(heading) => self.heads_only_costs(heading, supplies),
            None => is_indented,
        };
        foot.position == Position::Beside(Edge::Bottom) && is_spanned
    }

    /// Whether the first column of costs stands under the heading's empty corner.
    pub(super) fn takes_names_for_costs(&self) -> bool {
        let costs = self.proposal.costs;
        let by_heading = self
            .names
            .of(Side::Column)
            .filter(|heading| heading.size() > 1)
            .map(Area::first);
        let by_label = self.labels[0]
            .filter(|label| label.cell.row + 1 == costs.top && costs.count(Side::Column) == 1)
            .map(|label| Cell::new(label.cell.row, costs.left))
            .filter(|corner| self.survey.numbers_in_row(corner.row) > 0);
        self.names.of(Side::Row).is_none()
            && by_heading
                .or(by_label)
                .is_some_and(|corner| self.is_blank(corner))
    }
}
