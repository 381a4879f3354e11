//! The lists that fit a block, and where each stands from it.

use super::labels::Strength;
use super::{List, Parts};
use crate::io::read::area::{Area, Edge};
use crate::io::read::cell::value::is_operator;
use crate::io::read::survey::{CellKind, Survey};
use crate::model::Side;
use std::cmp::Reverse;
use std::rc::Rc;

/// How many lines from the costs a table's own margins, names and totals can be.
pub const REACH: usize = 4;
/// The likeliest lists that are tried on each side of a block.
const MAX_MARGINS: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    /// In the block's own rows or columns.
    Beside(Edge),
    /// In the next row, but a cell to one side, because the row has a label that the others lack or lacks one.
    Shifted(Edge),
    Apart,
}

#[derive(Clone, Debug)]
pub struct AmountList {
    pub list: Rc<List>,
    pub position: Position,
}

/// A title, or the start of a program's next value, parts a block from what is below.
fn is_parting(survey: &Survey, row: Area) -> bool {
    let is_word = |cell| survey.kind(cell).is_text() && !is_operator(survey.text(cell));
    let is_title = survey.count_values(row) == 0 && Area { left: 0, ..row }.sample().any(is_word);
    is_title || survey.starts_literal(row.top)
}

fn is_beside(survey: &Survey, costs: Area, list: Area, edge: Edge) -> bool {
    let lines = (1..=REACH).map_while(|steps| costs.beyond(edge, steps));
    lines
        .take_while(|&line| edge != Edge::Bottom || !is_parting(survey, line))
        .any(|line| line == list)
}

fn is_shifted(survey: &Survey, costs: Area, list: Area, edge: Edge) -> bool {
    let starts_row = list
        .beyond(Edge::Left, 1)
        .is_none_or(|before| survey.kind(before.first()) != CellKind::Number);
    let is_next_row = costs
        .beyond(edge, 1)
        .is_some_and(|row| row.top == list.top && row.left.abs_diff(list.left) == 1);
    edge.side() == Side::Row
        && is_next_row
        && starts_row
        && !survey.is_name(survey.first_filled(list.top))
}

/// Whether a list goes on in the rows of the costs, with no text and no gap between.
fn shares_rows(survey: &Survey, costs: Area, list: Area) -> bool {
    let row = costs.top.max(list.top);
    let between = Area::new(
        row..row + 1,
        costs.right.min(list.right)..costs.left.max(list.left),
    );
    let has_gap = (between.left..=between.right)
        .take(8)
        .any(|column| survey.has_gap_before(Side::Column, column));
    costs.rows().contains(&row)
        && list.rows().contains(&row)
        && !has_gap
        && survey.count_values(between) == between.size()
}

impl AmountList {
    /// A list as the amounts of a block's rows, or of its columns.
    pub(super) fn new(survey: &Survey, costs: Area, list: Rc<List>, lines: Side) -> Self {
        let edges = Edge::along(lines.other());
        let edges = if list.along == lines { &[] } else { &edges[..] };
        let edges = edges.iter().copied();
        let beside = edges
            .clone()
            .find(|&edge| is_beside(survey, costs, list.area, edge))
            .map(Position::Beside);
        let shifted = || {
            edges
                .clone()
                .find(|&edge| is_shifted(survey, costs, list.area, edge))
                .map(Position::Shifted)
        };
        Self {
            position: beside.or_else(shifted).unwrap_or(Position::Apart),
            list,
        }
    }
}

impl Parts<'_> {
    /// A line beside the costs may have a mistyped amount, or several if it is labelled.
    fn holds_amounts(&self, list: &List) -> bool {
        let count = |kind| {
            list.area
                .sample()
                .filter(|&cell| self.survey.kind(cell) == kind)
                .count()
        };
        let length = list.area.sample().count();
        let is_labelled = list
            .label
            .is_some_and(|label| label.strength == Strength::Label);
        count(CellKind::NamedAmount) == length
            || count(CellKind::Number) * 2 >= length
            || (is_labelled && count(CellKind::Number) + count(CellKind::Mark) > 0)
    }

    /// A rough rank, only to choose which margins are weighed.
    fn promise(&self, AmountList { list, position }: &AmountList) -> usize {
        let of_words = list
            .labels()
            .next()
            .map_or(0, |label| label.strength as usize + 1)
            + 3 * usize::from(list.follows_signs);
        of_words
            + 2 * usize::from(self.lists.is_whole_run(list.area))
            + 2 * usize::from(*position != Position::Apart)
    }

    /// The lists that could give an amount to each of a block's rows, or of its columns.
    pub(super) fn margins(&self, costs: Area, lines: Side) -> Vec<AmountList> {
        let survey = self.survey;
        let beside = Edge::along(lines.other())
            .into_iter()
            .flat_map(|edge| (1..=REACH).map_while(move |steps| survey.beyond(costs, edge, steps)));
        let mut lists: Vec<_> = beside
            .map(|line| self.lists.at(line, lines.other()))
            .filter(|list| self.holds_amounts(list))
            .collect();
        for list in self
            .lists
            .of_length(costs.count(lines), costs.count(lines.other()), costs)
        {
            if lists.iter().all(|known| known.area != list.area) {
                lists.push(list);
            }
        }
        let mut margins: Vec<_> = lists
            .into_iter()
            .map(|list| AmountList::new(survey, costs, list, lines))
            .collect();
        margins.retain(|margin| {
            margin.position != Position::Apart || !shares_rows(survey, costs, margin.list.area)
        });
        margins.sort_by_cached_key(|margin| Reverse(self.promise(margin)));
        margins.truncate(MAX_MARGINS);
        margins
    }
}
