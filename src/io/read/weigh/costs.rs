//! Evidence from the block itself: whether it is whole, what it is called, and whether it holds shipments.

use super::{Case, Evidence};
use crate::io::read::area::Area;
use crate::io::read::cell::value::CellValue;
use crate::io::read::cell::words::Role;
use crate::io::read::propose::{Position, Strength};
use crate::io::read::survey::CellKind;
use crate::model::{Cell, Side};
use crate::text::number::Sum;

impl Case<'_> {
    /// What the corner of the block, or the nearest line above, calls it.
    fn title(&self) -> Option<Role> {
        let survey = self.survey;
        let costs = self.proposal.costs;
        let is_text_row = |row: &usize| {
            self.names
                .of(Side::Column)
                .is_some_and(|names| names.top == *row)
                || survey.count_numbers(Area::new(*row..*row + 1, costs.columns())) == 0
        };
        let above = (0..costs.top)
            .rev()
            .take(3)
            .take_while(is_text_row)
            .map(|row| survey.first_filled(row));
        let beside = Some(survey.first_filled(costs.top)).filter(|cell| {
            cell.column < costs.left
                && self
                    .names
                    .of(Side::Row)
                    .is_none_or(|names| names.size() == 1)
        });
        let role = |cell: Cell| self.parts.role_of_title(cell);
        beside.into_iter().chain(above).find_map(role)
    }

    /// Whether each line adds up to its margin, exactly or at most.
    fn adds_up(&self, lines: Side, holds: fn(Sum, Sum) -> bool) -> bool {
        let survey = self.survey;
        let costs = self.proposal.costs;
        let Some(margin) = self.proposal.margin(lines) else {
            return false;
        };
        let amount = |at: usize| survey.value(margin.list.area.cell(at));
        (0..costs.count(lines)).all(|at| holds(survey.sum(costs.line(lines, at)), amount(at)))
    }

    /// Whether another block, which is not just the two margins, is about its size, as a plan is beside its costs.
    fn has_twin(&self) -> bool {
        let costs = self.proposal.costs;
        let is_alike = |field: Area, lines: Side| {
            (costs.count(lines).saturating_sub(2).max(2)..costs.count(lines) + 5)
                .contains(&field.count(lines))
        };
        let is_margins = |field: Area| {
            self.proposal.margins().any(|margin| {
                margin.list.area.overlaps(field) && field.size() <= 3 * margin.list.area.size()
            })
        };
        let mut others = self
            .parts
            .fields
            .iter()
            .copied()
            .filter(|&field| !costs.overlaps(field) && !is_margins(field));
        others.any(|field| is_alike(field, Side::Row) && is_alike(field, Side::Column))
    }

    /// A plan meets its margins. Beside a twin it may also be empty, called a plan, or the left side of constraints.
    fn holds_shipments(&self, title: Option<Role>) -> bool {
        let survey = self.survey;
        let costs = self.proposal.costs;
        // Where every cell has a second number in brackets, that one is the cost.
        let has_two_numbers = |cell: Cell| {
            CellValue::of(survey.text(cell)).is_some_and(|value| value.allocation.is_some())
        };
        if costs.is_thin() || costs.sample().all(has_two_numbers) {
            return false;
        }
        let is_unused = |cell: &Cell| {
            survey.kind(*cell) != CellKind::Number
                || survey
                    .text(*cell)
                    .bytes()
                    .all(|byte| matches!(byte, b'0' | b'.' | b','))
        };
        let is_sparse = || costs.sample().filter(is_unused).count() * 3 >= costs.sample().count();
        let is_constant = || {
            costs
                .sample()
                .all(|cell| survey.text(cell) == survey.text(costs.first()))
        };
        let is_constrained = self.proposal.margins().any(|margin| {
            margin.position != Position::Apart
                && (margin.list.follows_signs || margin.list.precedes_signs)
        });
        let exactly = Side::BOTH.map(|lines| self.adds_up(lines, Sum::equals));
        let meets_margins = exactly == [true; 2]
            || Side::BOTH.into_iter().any(|lines| {
                exactly[lines as usize]
                    && is_sparse()
                    && self.adds_up(lines.other(), Sum::is_at_most)
            });
        match title {
            Some(Role::Costs) => {
                meets_margins && is_sparse() && (costs.size() >= 6 || self.has_twin())
            }
            _ if meets_margins && costs.size() >= 6 => true,
            _ => {
                (meets_margins || is_constrained || title == Some(Role::Shipments) || is_constant())
                    && self.has_twin()
            }
        }
    }

    /// A table may have an empty row after every row, but one here and there is likelier to part two blocks.
    fn crosses_empty_row(&self) -> bool {
        let rows = self.proposal.costs.rows().skip(1).take(60);
        let gaps = rows
            .clone()
            .filter(|&row| self.survey.sheet.has_gap_above(row))
            .count();
        gaps > 0 && (gaps < rows.count() || (gaps == 1 && !self.proposal.is_framed()))
    }

    /// The first and the last row, or column, may be numbering or a margin that has been taken for costs.
    fn weigh_outer_lines(&mut self, lines: Side) {
        let costs = self.proposal.costs;
        let last = self.proposal.costs.count(lines) - 1;
        let is_in_line = self
            .proposal
            .margins()
            .filter(|margin| matches!(margin.position, Position::Beside(_)))
            .count()
            == 2;
        let may_be_names =
            !is_in_line && self.names.of(lines.other()).is_none() && costs.count(lines.other()) > 2;
        self.add_if(
            may_be_names && self.survey.is_counting(costs.line(lines, 0)),
            Evidence::CountsUp,
        );
        for at in (0..=last).step_by(last.max(1)) {
            let label = self.parts.lists.at(costs.line(lines, at), lines).label;
            let Some(label) = label.filter(|&label| {
                label.strength == Strength::Label && !self.labels.contains(&Some(label))
            }) else {
                continue;
            };
            // A line may bear such a name, if the true margin bears it too.
            let is_doubled = label.role == Role::Total
                || self
                    .labels
                    .iter()
                    .flatten()
                    .any(|known| known.role == label.role && known.names_margin());
            self.evidence.push(Evidence::LabelIgnored(
                label.cell,
                if is_doubled {
                    Strength::Mention
                } else {
                    Strength::Label
                },
            ));
        }
    }

    pub(super) fn weigh_costs(&mut self) {
        let survey = self.survey;
        let costs = self.proposal.costs;
        let title = self.title();
        let flaws = costs.size() - survey.count_values(costs);
        let guess = self
            .proposal
            .areas()
            .flat_map(|area| survey.sheet.remarks_on(area.rows()))
            .find(|remark| remark.is_doubt);
        let holds_shipments = self.holds_shipments(title);
        self.add_if(
            flaws > 0,
            Evidence::Flawed {
                tenths: flaws * 10 / costs.size(),
            },
        );
        self.add_if(costs.is_thin(), Evidence::Thin);
        self.evidence
            .extend(guess.map(|remark| Evidence::Guessed(remark.row)));
        self.add_if(self.crosses_empty_row(), Evidence::CrossesEmptyRow);
        self.add_if(holds_shipments, Evidence::Shipments);
        self.add_if(
            holds_shipments && self.has_twin(),
            Evidence::PlanBesideCosts,
        );
        self.add_if(
            !holds_shipments && title == Some(Role::Costs),
            Evidence::CalledCosts,
        );
        for lines in Side::BOTH {
            self.weigh_outer_lines(lines);
            self.add_if(
                self.reading.margins.of(lines).len() == costs.count(lines),
                Evidence::ListFits,
            );
        }
    }
}
