//! Runs of numbers, along a row or down a column, that could be the supplies or the demands.

use super::labels::{self, Label};
use crate::io::read::area::{Area, Edge};
use crate::io::read::cell::value::is_operator;
use crate::io::read::cell::words::margin_label;
use crate::io::read::survey::{CellKind, Survey};
use crate::model::{Cell, Side};
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::rc::Rc;

/// The most runs that are kept from each end of the sheet.
const MAX_RUNS: usize = 150;

#[derive(Debug)]
pub struct List {
    pub area: Area,
    /// Whether it lies in a row or in a column, which one cell alone does not show.
    pub along: Side,
    /// What its own row or column calls it.
    pub label: Option<Label>,
    /// What a line above it calls it.
    pub title: Option<Label>,
    /// A name for each amount.
    pub names: Option<Area>,
    /// Signs such as ≤ stand before its amounts, or after them.
    pub follows_signs: bool,
    pub precedes_signs: bool,
}

impl List {
    pub fn labels(&self) -> impl Iterator<Item = Label> {
        self.label.into_iter().chain(self.title)
    }
}

#[derive(Clone, Copy)]
struct Stretch {
    area: Area,
    along: Side,
}

pub struct Lists<'a> {
    survey: &'a Survey<'a>,
    runs: Vec<Stretch>,
    known: RefCell<FxHashMap<(Area, bool), Rc<List>>>,
}

/// Whether two more lines of numbers lie on each side, so that the run is from the middle of a block.
fn is_inside_block(survey: &Survey, Stretch { area, along }: Stretch) -> bool {
    let has_numbers = |line: Area| {
        [line.first(), line.last()]
            .iter()
            .all(|&cell| survey.kind(cell).is_value())
    };
    let is_flanked = |edge: Edge| {
        !survey.has_gap_at(area, edge)
            && (1..=2).all(|steps| area.beyond(edge, steps).is_some_and(has_numbers))
    };
    Edge::along(along).into_iter().all(is_flanked)
        && (along == Side::Column
            || margin_label(survey.text(survey.first_filled(area.top))).is_none())
}

fn runs(survey: &Survey) -> Vec<Stretch> {
    let mut runs = Vec::new();
    let mut tops = Vec::<Option<usize>>::new();
    let mut keep = |area: Area, along: Side| {
        if !is_inside_block(survey, Stretch { area, along }) {
            runs.push(Stretch { area, along });
        }
        if runs.len() == 3 * MAX_RUNS {
            runs.drain(MAX_RUNS..2 * MAX_RUNS);
        }
    };
    for row in 0..=survey.sheet.rows() {
        let kinds = survey.kinds(row);
        let mut start = 0;
        for run in kinds.chunk_by(|one, other| one == other) {
            if run[0] == CellKind::Number {
                keep(Area::new(row..row + 1, start..start + run.len()), Side::Row);
            }
            start += run.len();
        }
        // A labelled list is whole even with a mistyped amount, which is then refused by name.
        let first = survey.first_filled(row);
        let rest = Area::new(row..row + 1, first.column + 1..kinds.len());
        if survey.kind(first).is_text()
            && rest.size() > 0
            && survey.count_numbers(rest) < rest.size()
            && margin_label(survey.text(first)).is_some()
        {
            keep(rest, Side::Row);
        }
        tops.resize(tops.len().max(kinds.len()), None);
        let has_gap = survey.sheet.has_gap_above(row);
        let is_double_spaced = |top: usize| {
            survey.numbers_in_row(row) == 1
                && survey
                    .sheet
                    .has_gap_above(if row - top > 1 { row - 1 } else { row + 1 })
        };
        for (column, top) in tops.iter_mut().enumerate() {
            let is_number = kinds.get(column) == Some(&CellKind::Number);
            let is_cut = |top: &mut usize| !is_number || (has_gap && !is_double_spaced(*top));
            if let Some(top) = top.take_if(is_cut) {
                keep(Area::new(top..row, column..column + 1), Side::Column);
            }
            *top = top.or(is_number.then_some(row));
        }
        tops.truncate(kinds.len());
    }
    runs
}

impl<'a> Lists<'a> {
    pub fn new(survey: &'a Survey<'a>) -> Self {
        Self {
            survey,
            runs: runs(survey),
            known: RefCell::default(),
        }
    }

    /// The nearest line of text above a row, or to the left of a column and of any block that it stands beside.
    fn names(&self, area: Area, along: Side) -> Option<Area> {
        let survey = self.survey;
        let is_name = |cell: Cell| {
            matches!(survey.kind(cell), CellKind::Text | CellKind::Mark)
                && !is_operator(survey.text(cell))
        };
        let are_names = |line: &Area| {
            line.sample().all(is_name)
                && line
                    .sample()
                    .any(|cell| survey.kind(cell) == CellKind::Text)
        };
        match along {
            Side::Row => area
                .beyond(Edge::Top, 1)
                .filter(|line| are_names(line) && !survey.has_gap_at(area, Edge::Top)),
            Side::Column => (1..40)
                .map_while(|steps| area.beyond(Edge::Left, steps))
                .find(are_names),
        }
    }

    pub fn at(&self, area: Area, along: Side) -> Rc<List> {
        let describe = || {
            let names = self.names(area, along);
            let has_signs = |edge: Edge| {
                area.beyond(edge, 1).is_some_and(|line| {
                    line.sample()
                        .all(|cell| is_operator(self.survey.text(cell)))
                })
            };
            let [follows_signs, precedes_signs] = Edge::along(along).map(has_signs);
            Rc::new(List {
                area,
                along,
                label: labels::own(self.survey, area, along),
                title: labels::title(self.survey, area, along, names),
                names,
                follows_signs,
                precedes_signs,
            })
        };
        self.known
            .borrow_mut()
            .entry((area, along == Side::Row))
            .or_insert_with(describe)
            .clone()
    }

    pub fn is_whole_run(&self, area: Area) -> bool {
        self.runs.iter().any(|run| run.area == area)
    }

    pub fn whole_runs(&self) -> impl Iterator<Item = Rc<List>> {
        self.runs.iter().map(|run| self.at(run.area, run.along))
    }

    /// Runs of this length outside `costs`. A run may go on with totals, or hold the other margin too.
    pub fn of_length(&self, length: usize, other_length: usize, costs: Area) -> Vec<Rc<List>> {
        let mut lists = Vec::new();
        for &Stretch { area, along } in self.runs.iter().filter(|run| !run.area.overlaps(costs)) {
            let Some(spare) = area.size().checked_sub(length) else {
                continue;
            };
            let part = |start: usize, length: usize| {
                Area::between(area.cell(start), area.cell(start + length - 1))
            };
            let is_total = |at: usize| {
                self.survey
                    .sum(part(0, length))
                    .equals(self.survey.sum(part(at, 1)))
            };
            let is_shared = spare == other_length && length.min(spare) > 1;
            let is_under_costs = along == Side::Row && area.top == costs.bottom && spare == 1;
            if spare == 0
                || is_shared
                || is_under_costs
                || (length > 1 && spare <= 2 && (length..area.size()).any(is_total))
            {
                lists.push(self.at(part(0, length), along));
            }
            lists.extend(is_shared.then(|| self.at(part(spare, length), along)));
        }
        lists
    }
}
