//! Looks outward from each edge of the costs, and accounts for what is there: margins, names, totals or stray numbers.

use super::{Case, Evidence};
use crate::io::read::area::{Area, Edge};
use crate::io::read::cell::value::is_operator;
use crate::io::read::cell::words::{Role, is_next_name};
use crate::io::read::propose::{AmountList, REACH};
use crate::io::read::survey::CellKind;
use crate::model::{Cell, Side};
use std::ops::ControlFlow;

/// What lies between the costs, or their margin, and the line being looked at.
#[derive(Clone, Copy, Default)]
struct Between {
    margin: bool,
    /// That margin is labelled.
    label: bool,
    gap: bool,
    text: bool,
}

impl Case<'_> {
    /// A line that is called a total, and whose ends add up the costs.
    fn is_totals(&self, line: Area, edge: Edge) -> bool {
        let survey = self.survey;
        let costs = self.proposal.costs;
        let across = edge.side().other();
        let adds_up = |at: usize| {
            survey
                .sum(costs.line(across, at))
                .equals(survey.value(line.cell(at)))
        };
        self.parts
            .lists
            .at(line, edge.side())
            .label
            .is_some_and(|label| label.role == Role::Total)
            && adds_up(0)
            && adds_up(line.size() - 1)
    }

    /// Whether words of its own say what an unused line is, and they do not name one more source or destination.
    fn has_caption(&self, line: Area, edge: Edge) -> bool {
        let survey = self.survey;
        let side_label = self.labels[0].map(|label| label.cell);
        let caption = match edge.side() {
            Side::Row => {
                Some(survey.first_filled(line.top)).filter(|&cell| survey.kind(cell).is_text())
            }
            Side::Column => {
                let mut above = (1..=2)
                    .filter_map(|steps| line.beyond(Edge::Top, steps))
                    .map(Area::first);
                above.find(|&cell| survey.kind(cell) != CellKind::Empty && Some(cell) != side_label)
            }
        };
        let last_name = self
            .names
            .of(edge.side())
            .map_or("", |names| survey.text(names.last()));
        caption.is_some_and(|caption| !is_next_name(survey.text(caption), last_name))
    }

    /// Numbers that are not used are another matter after a gap, an aside under a caption, and otherwise a sign of a wrong reading.
    fn weigh_unused(&mut self, line: Area, edge: Edge, between: Between, first: Cell) {
        let survey = self.survey;
        let costs = self.proposal.costs;
        let nearest_row = if edge == Edge::Top {
            costs.top
        } else {
            costs.bottom - 1
        };
        let is_like_row = edge.side() == Side::Row
            && survey.kinds(line.top).len() == survey.kinds(nearest_row).len()
            && !survey.is_name(survey.first_filled(line.top));
        if between.gap && (between.margin || !is_like_row) {
            return;
        }
        let is_sparse = line
            .sample()
            .filter(|&cell| survey.kind(cell).is_value())
            .count()
            * 2
            < line.sample().count();
        let signs_of_aside = [between.label, is_sparse, self.has_caption(line, edge)]
            .into_iter()
            .filter(|&holds| holds)
            .count();
        self.evidence.push(if signs_of_aside >= 2 {
            Evidence::LeftAside
        } else {
            Evidence::Stray(first)
        });
    }

    /// A name with no values, between the heading and the costs or between the costs and their margin, may be a lost row.
    fn weigh_empty_row(&mut self, row: usize, edge: Edge, between: Between) {
        let (survey, Some((_, foot))) = (self.survey, self.proposal.frame()) else {
            return;
        };
        let name = survey.first_filled(row);
        let is_inside = match edge {
            Edge::Top => self.labels[0].is_some_and(|label| label.cell.row < row) && !between.text,
            _ => foot.list.area.top > row && !is_operator(survey.text(name)),
        };
        let is_named_like_others = self
            .names
            .of(Side::Row)
            .is_some_and(|names| names.left == name.column);
        self.add_if(
            is_inside && is_named_like_others && survey.is_single_cell(row) && !self.is_balanced(),
            Evidence::EmptyRow(name),
        );
    }

    fn account_for_numbers(
        &mut self,
        line: Area,
        edge: Edge,
        between: &mut Between,
        first: Cell,
    ) -> ControlFlow<()> {
        let is_counting = self.survey.is_counting(line);
        let may_be_names = (edge != Edge::Right || between.margin) && (!between.gap || is_counting);
        if between.text {
            self.explained += if edge == Edge::Left && is_counting {
                line.size()
            } else {
                0
            };
            return ControlFlow::Break(());
        } else if may_be_names && self.are_numbers_names(line, edge) {
            self.take_names(line, edge);
            between.text = true;
        } else if self.is_totals(line, edge) {
            self.explained += self.survey.count_numbers(line);
        } else {
            self.weigh_unused(line, edge, *between, first);
            return ControlFlow::Break(());
        }
        ControlFlow::Continue(())
    }

    fn account_for(&mut self, line: Area, edge: Edge, between: &mut Between) -> ControlFlow<()> {
        let survey = self.survey;
        let is_unused = |cell: &Cell| {
            survey.kind(*cell).is_value()
                && !self.is_in_problem(*cell)
                && !self.sizes.contains(cell)
        };
        let texts = line
            .sample()
            .filter(|&cell| survey.kind(cell).is_text())
            .count();
        // A row of units under the heading may be dashes, right across the supplies.
        let is_dashes = || {
            Area {
                right: line.right + 1,
                ..line
            }
            .sample()
            .all(|cell| survey.text(cell) == "-")
        };
        let is_ruled_off = edge == Edge::Top
            && self.proposal.is_framed()
            && survey.numbers_in_row(line.top) == 0
            && is_dashes();
        match line.sample().find(is_unused) {
            _ if is_ruled_off => {}
            Some(first) if line.sample().filter(is_unused).count() > texts => {
                self.account_for_numbers(line, edge, between, first)?
            }
            _ if texts > 0 => {
                self.take_names(line, edge);
                between.text = true;
            }
            _ if edge.side() == Side::Column => between.gap = true,
            _ => {
                self.weigh_empty_row(line.top, edge, *between);
                between.text |= between.gap || survey.first_filled(line.top).column >= line.left;
                between.gap = true;
            }
        }
        if between.gap && between.text {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }

    fn look_outward(&mut self, edge: Edge) -> ControlFlow<()> {
        let survey = self.survey;
        let proposal = self.proposal;
        let mut between = Between::default();
        let mut inner = proposal.costs;
        for line in (1..=REACH).map_while(|steps| survey.beyond(proposal.costs, edge, steps)) {
            between.gap |= survey.has_gap_at(std::mem::replace(&mut inner, line), edge);
            // Amounts in brackets after the names leave that line to be the names too.
            let lies_here = |margin: &AmountList| {
                margin.list.along == edge.side()
                    && margin.list.area.overlaps(line)
                    && survey.kind(margin.list.area.first()) != CellKind::NamedAmount
            };
            match Side::BOTH
                .into_iter()
                .find(|&lines| proposal.margin(lines).is_some_and(lies_here))
            {
                Some(lines) => {
                    between = Between {
                        margin: true,
                        label: self.is_labelled(lines),
                        ..Between::default()
                    }
                }
                None => self.account_for(
                    if edge == Edge::Top {
                        self.aligned_heading(line)
                    } else {
                        line
                    },
                    edge,
                    &mut between,
                )?,
            }
        }
        ControlFlow::Continue(())
    }

    pub(super) fn weigh_surroundings(&mut self) {
        // The names of the rows come first, since the heading is judged by them.
        for edge in [Edge::Left, Edge::Right, Edge::Top, Edge::Bottom] {
            _ = self.look_outward(edge);
        }
        for (edge, lines) in [(Edge::Top, Side::Column), (Edge::Left, Side::Row)] {
            match self.told_of_names(edge) {
                Some(true) => self.add_if(
                    self.names.of(lines).is_none(),
                    Evidence::Stray(self.proposal.costs.first()),
                ),
                Some(false) => self.names.clear(lines),
                None => {}
            }
        }
    }
}
