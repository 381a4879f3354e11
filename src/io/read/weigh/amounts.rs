//! Evidence from the margins: where they stand, and what they add up to.

use super::{Case, Evidence};
use crate::io::read::area::{Area, Edge};
use crate::io::read::propose::{AmountList, Position};
use crate::io::read::survey::CellKind;
use crate::model::{Cell, Side};
use crate::text::number::Sum;

impl Case<'_> {
    pub(super) fn totals(&self) -> [Option<Sum>; 2] {
        Side::BOTH.map(|lines| {
            match (self.proposal.margin(lines), self.reading.margins.of(lines)) {
                (Some(margin), _) => Some(self.survey.sum(margin.list.area)),
                (None, typed) => {
                    (!typed.is_empty()).then(|| Sum::of(typed.iter().map(String::as_str)))
                }
            }
        })
    }

    pub(super) fn is_balanced(&self) -> bool {
        matches!(self.totals(), [Some(side), Some(foot)] if side.equals(foot) && !side.is_zero())
    }

    /// A data file starts with how many sources and destinations it has.
    pub(super) fn weigh_sizes(&mut self) {
        let Some(cells) = self
            .parts
            .sizes
            .filter(|cells| !cells.iter().any(|&cell| self.is_in_problem(cell)))
        else {
            return;
        };
        let stated = cells.map(|cell| self.survey.text(cell).parse().ok());
        let [rows, columns] = Side::BOTH.map(|lines| Some(self.proposal.costs.count(lines)));
        if stated == [rows, columns] || stated == [columns, rows] {
            self.evidence.push(Evidence::SizesStated);
            self.sizes = cells.into();
            self.explained += cells.len();
        }
    }

    /// A row may be out of line because it has a label where the others have no names, or has none where they have.
    fn kind_of_frame(&self, side: &AmountList, foot: &AmountList) -> Evidence {
        let survey = self.survey;
        let costs = self.proposal.costs;
        let has_words = foot
            .list
            .area
            .beyond(Edge::Left, 1)
            .is_some_and(|before| survey.kind(before.first()).is_text());
        let lacks_name = survey.kind(survey.first_filled(costs.top)).is_text()
            && foot.list.area.left < costs.left;
        match (side.position, foot.position) {
            (_, Position::Shifted(_)) if !(has_words || lacks_name) => Evidence::LooseFrame,
            (
                Position::Beside(Edge::Right),
                Position::Beside(Edge::Bottom) | Position::Shifted(Edge::Bottom),
            ) => Evidence::UsualFrame,
            (_, Position::Shifted(_)) if !self.is_labelled(Side::Row) => Evidence::LooseFrame,
            _ => Evidence::OtherFrame,
        }
    }

    /// A row of demands with its total is as long as a row of costs with a number for its name, and the two can be mistaken.
    fn takes_total_for_amount(&self, side: &AmountList, foot: &AmountList) -> bool {
        let demands = foot.list.area;
        let is_on_left = side.position == Position::Beside(Edge::Left);
        let is_total = |end: Cell, others: Area| {
            [others, side.list.area]
                .iter()
                .any(|&parts| self.survey.value(end).equals(self.survey.sum(parts)))
        };
        let is_open = foot.position != Position::Beside(Edge::Bottom)
            && (is_on_left || self.names.of(Side::Row).is_none());
        let ends_in_total = || {
            is_total(
                demands.last(),
                Area {
                    right: demands.right - 1,
                    ..demands
                },
            )
        };
        let starts_with_total = || {
            is_on_left
                && is_total(
                    demands.first(),
                    Area {
                        left: demands.left + 1,
                        ..demands
                    },
                )
        };
        is_open
            && demands.size() > 1
            && !self.is_balanced()
            && (ends_in_total() || starts_with_total())
    }

    fn weigh_frame(&mut self, side: &AmountList, foot: &AmountList) {
        let survey = self.survey;
        let costs = self.proposal.costs;
        self.evidence.push(self.kind_of_frame(side, foot));
        self.add_if(
            self.takes_total_for_amount(side, foot),
            Evidence::TotalAsAmount,
        );
        self.add_if(self.takes_names_for_costs(), Evidence::NamesAsCosts);
        let edge = if foot.list.area.top < costs.top {
            Edge::Top
        } else {
            Edge::Bottom
        };
        let is_double_spaced =
            costs.rows().len() > 1 && survey.has_gap_before(Side::Row, costs.top + 1);
        self.add_if(
            survey.has_gap_at(costs, edge) && !is_double_spaced,
            Evidence::CrossesEmptyRow,
        );
    }

    /// A list that is not in a frame.
    fn weigh_list(&mut self, margin: &AmountList, lines: Side) {
        let survey = self.survey;
        let costs = self.proposal.costs;
        let area = margin.list.area;
        let is_edge = Edge::ALL
            .into_iter()
            .any(|edge| costs.beyond(edge, 1) == Some(area) && !survey.has_gap_at(costs, edge));
        self.evidence.push(if is_edge {
            Evidence::EdgeFits
        } else {
            Evidence::ListFits
        });
        let is_unused = |line: Area| {
            line.sample().all(|cell| self.is_unused_number(cell)) && !survey.is_counting(line)
        };
        let [before, after] = Edge::along(margin.list.along).map(|edge| {
            !survey.has_gap_at(area, edge) && area.beyond(edge, 1).is_some_and(is_unused)
        });
        // A title belongs to the whole block below it, and not to its first row.
        let is_first_of_titled = after && margin.list.label.is_none() && area.size() > 1;
        self.add_if(
            ((before || after) && !self.is_labelled(lines)) || is_first_of_titled,
            Evidence::PartOfBlock,
        );
    }

    fn weigh_margin(&mut self, margin: &AmountList, lines: Side) {
        let survey = self.survey;
        let list = &margin.list;
        let is_in_names = survey.kind(list.area.first()) == CellKind::NamedAmount;
        let may_be_names = match margin.position {
            Position::Beside(edge) | Position::Shifted(edge) => {
                matches!(edge, Edge::Top | Edge::Left)
            }
            Position::Apart => !self.is_labelled(lines),
        };
        let flaws = list.area.size() - survey.count_numbers(list.area);
        self.add_if(list.follows_signs, Evidence::AfterSign);
        self.add_if(
            list.precedes_signs && !list.follows_signs,
            Evidence::BeforeSign,
        );
        self.add_if(is_in_names, Evidence::AmountsInNames);
        self.add_if(
            may_be_names && list.area.size() > 1 && survey.is_counting(list.area),
            Evidence::CountsUp,
        );
        self.add_if(
            flaws > 0 && !is_in_names,
            Evidence::Flawed {
                tenths: flaws * 5 / list.area.size(),
            },
        );
        if !self.proposal.is_framed() {
            self.weigh_list(margin, lines);
        }
    }

    /// Two lists of one kind are usually given together, the supplies first.
    fn weigh_pair(&mut self, side: Area, foot: Area) {
        let is_unnamed = self
            .labels
            .iter()
            .flatten()
            .all(|label| !label.names_margin());
        self.add_if(
            side.top.max(foot.top) <= side.bottom.min(foot.bottom) + 2,
            Evidence::ListsTogether,
        );
        self.add_if(is_unnamed && side < foot, Evidence::SupplyFirst);
    }

    pub(super) fn weigh_amounts(&mut self) {
        let proposal = self.proposal;
        for lines in Side::BOTH {
            proposal
                .margin(lines)
                .into_iter()
                .for_each(|margin| self.weigh_margin(margin, lines));
        }
        match (&proposal.side, &proposal.foot) {
            (Some(side), Some(foot)) if proposal.is_framed() => self.weigh_frame(side, foot),
            (Some(side), Some(foot)) if side.list.along == foot.list.along => {
                self.weigh_pair(side.list.area, foot.list.area)
            }
            _ => {}
        }
        self.add_if(self.is_balanced(), Evidence::TotalsAgree);
        self.add_if(
            matches!(self.totals(), [Some(side), Some(foot)] if side.is_far_from(foot)),
            Evidence::TotalsFarApart,
        );
    }
}
