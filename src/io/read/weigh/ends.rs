//! Evidence from what the ends of the margins touch. A number there is a total, or else the margin has been cut short.

use super::{Case, Evidence};
use crate::io::read::area::{Area, Edge};
use crate::io::read::propose::{AmountList, Position};
use crate::model::{Cell, Side};
use crate::text::number::{Mark, parse};

impl Case<'_> {
    /// Where a frame's two margins meet.
    fn is_corner(&self, cell: Cell) -> bool {
        self.proposal.frame().is_some_and(|(side, foot)| {
            let side = side.list.area;
            let foot = foot.list.area;
            cell.row == foot.top && (cell.column == side.left || cell.column == foot.right)
        })
    }

    fn is_among_names(&self, cell: Cell) -> bool {
        let is_in_told_line = |names: Area| {
            self.reading.names.is_some() && (names.top == cell.row || names.left == cell.column)
        };
        Side::BOTH
            .into_iter()
            .filter_map(|lines| self.names.of(lines))
            .any(|names| names.contains(cell) || is_in_told_line(names))
    }

    /// Whether the last row and column could be costs like the rest: unlabelled, of their size, and with a corner no larger.
    fn is_like_cost(&self, corner: Cell) -> bool {
        let survey = self.survey;
        if self.labels.iter().any(Option::is_some)
            || self.is_balanced()
            || self.is_outlined()
            || self.reading.supply.is_some()
        {
            return false;
        }
        let mean = |area: Area| {
            let numbers: Vec<_> = area
                .sample()
                .filter_map(|cell| parse(survey.number(cell), Mark::Point))
                .collect();
            numbers
                .iter()
                .map(|number| number.approximate())
                .sum::<f64>()
                / numbers.len().max(1) as f64
        };
        let is_of_a_size = |margin: &AmountList| {
            (0.4..2.5).contains(&(mean(margin.list.area) / mean(self.proposal.costs)))
        };
        let is_no_smaller = |cell: Cell| survey.value(corner).is_at_most(survey.value(cell));
        self.proposal.margins().any(is_of_a_size)
            && self
                .proposal
                .areas()
                .flat_map(Area::sample)
                .any(is_no_smaller)
    }

    /// A corner that is no total may be a 0 that only fills the grid, or anything if labels and totals leave no doubt.
    fn weigh_odd_corner(&mut self, corner: Cell) {
        let Some((side, foot)) = self.proposal.frame() else {
            return;
        };
        let texts =
            |margin: &AmountList| margin.list.area.sample().map(|cell| self.survey.text(cell));
        // A table of distances between the same places has a 0 there, and the same numbers along both edges.
        let is_balanced =
            self.is_balanced() && (self.labelled_margins() == 2 || !texts(side).eq(texts(foot)));
        let is_zero = self.survey.value(corner).is_zero();
        let is_labelled = self.labelled_margins() == 2;
        let is_filler = [is_zero, is_labelled, is_balanced]
            .into_iter()
            .filter(|&holds| holds)
            .count()
            >= 2;
        self.explained += usize::from(is_zero && is_filler);
        self.add_if(
            !is_filler && self.reading.supply.is_none(),
            Evidence::OddCorner(corner),
        );
    }

    fn weigh_total(&mut self, total: Cell, margin: &AmountList) {
        self.explained += 1;
        if self.is_corner(total) && self.is_like_cost(total) {
            self.evidence.push(Evidence::CornerLikeCost(total));
        } else {
            self.add_if(
                !self.has(Evidence::TotalShown) && margin.list.area.size() > 1,
                Evidence::TotalShown,
            );
        }
    }

    /// Both totals may follow a margin. `seen` keeps a corner from being counted for each margin.
    fn weigh_end(&mut self, margin: &AmountList, edge: Edge, seen: &mut Vec<Cell>) {
        let survey = self.survey;
        let mut inner = margin.list.area;
        for end in (1..=2).map_while(|steps| survey.beyond(margin.list.area, edge, steps)) {
            let cell = end.first();
            let is_corner = self.is_corner(end.first());
            let is_parted =
                survey.has_gap_at(std::mem::replace(&mut inner, end), edge) && !is_corner;
            if !self.is_unused_number(cell) || is_parted || self.is_among_names(cell) {
                return;
            }
            if seen.contains(&cell) {
                continue;
            }
            seen.push(cell);
            let may_be_total = is_corner
                || (matches!(edge, Edge::Right | Edge::Bottom) && margin.list.area.size() > 1);
            if may_be_total
                && self
                    .totals()
                    .into_iter()
                    .flatten()
                    .any(|total| total.equals(survey.value(cell)))
            {
                self.weigh_total(cell, margin);
            } else if is_corner {
                return self.weigh_odd_corner(cell);
            } else {
                return self.evidence.push(Evidence::Stray(cell));
            }
        }
    }

    pub(super) fn weigh_ends(&mut self) {
        let mut seen = Vec::new();
        for margin in self.proposal.margins() {
            let list = &margin.list;
            let has_own_row = margin
                .list
                .label
                .is_some_and(|label| label.cell.row == margin.list.area.top);
            // One number by itself could be from a row or from a column.
            let is_lone =
                list.area.size() == 1 && margin.position == Position::Apart && !has_own_row;
            for edge in Edge::ALL
                .into_iter()
                .filter(|edge| is_lone || edge.side() != list.along)
            {
                self.weigh_end(margin, edge, &mut seen);
            }
        }
    }
}
