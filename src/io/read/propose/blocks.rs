//! Rectangles that could be the costs.

use crate::io::read::area::Area;
use crate::io::read::cell::words::label;
use crate::io::read::survey::Survey;
use crate::model::{Cell, MAX_LINES, Side};
use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

/// These bounds keep the time linear, however many blocks a sheet has.
const MAX_RUNS_IN_ROW: usize = 8;
const MAX_ROWS_VISITED: usize = 2_000_000;
const MAX_FIELDS: usize = 16;
const MAX_BLOCKS: usize = 3000;

/// A field has its margins and totals in it too.
pub const MAX_EXTENT: usize = MAX_LINES + 100;

/// A row's unbroken runs of values, and the stretch from its first value to its last, which bridges a mistyped cell.
fn spans(survey: &Survey, row: usize) -> Vec<Range<usize>> {
    let kinds = survey.kinds(row);
    let Some(first) = kinds.iter().position(|kind| kind.is_value()) else {
        return Vec::new();
    };
    let end = kinds
        .iter()
        .rposition(|kind| kind.is_value())
        .unwrap_or(first)
        + 1;
    let mut spans = Vec::new();
    let mut start = first;
    while start < end && spans.len() < MAX_RUNS_IN_ROW {
        let length = kinds[start..]
            .iter()
            .take_while(|kind| kind.is_value())
            .count();
        spans.extend((length > 0).then_some(start..start + length));
        start += length.max(1);
    }
    spans.extend((spans.len() > 1).then_some(first..end));
    // The last cost, or a first one beside a name, may be the mistyped cell.
    spans.extend((kinds.len() == end + 1).then_some(first..end + 1));
    spans.extend((first > survey.first_filled(row).column + 1).then(|| first - 1..end));
    spans
}

/// The rows round `seed` that have values in its columns. A damaged row is kept, so that it can be refused by name.
fn grown(survey: &Survey, seed: Area) -> Area {
    let line = |row: usize| Area::new(row..row + 1, seed.columns());
    let extent = |row: usize| (survey.first_filled(row).column, survey.kinds(row).len());
    let fits = |row: usize| {
        let values = survey.count_values(line(row));
        values * 2 >= seed.size()
            || (values > 0
                && survey.kinds(row).len() == survey.kinds(seed.top).len()
                && extent(row) == extent(seed.top))
    };
    let is_heading = |row: usize| {
        line(row)
            .sample()
            .filter(|&cell| survey.kind(cell).is_text())
            .count()
            * 2
            >= line(row).sample().count()
    };
    let is_title = |row: usize| {
        survey.is_single_cell(row)
            && (survey.sheet.has_gap_above(row) || survey.first_filled(row).column >= seed.left)
    };
    let is_bridged = |row: usize, next: usize| fits(next) && !is_heading(row) && !is_title(row);
    let top = (0..seed.top)
        .rev()
        .take_while(|&row| {
            !survey.starts_literal(row + 1) && (fits(row) || (row > 0 && is_bridged(row, row - 1)))
        })
        .last()
        .unwrap_or(seed.top);
    let last = (seed.bottom..survey.sheet.rows())
        .take_while(|&row| !survey.starts_literal(row) && (fits(row) || is_bridged(row, row + 1)))
        .last()
        .unwrap_or(seed.top);
    Area::new(top..last + 1, seed.columns())
}

/// The largest fields and the first, in the order in which they come.
pub fn fields(survey: &Survey) -> Vec<Area> {
    let mut fields = Vec::new();
    let mut covered = HashMap::new();
    let mut visited = 0;
    for row in 0..survey.sheet.rows() {
        for span in spans(survey, row) {
            if visited < MAX_ROWS_VISITED && covered.get(&span).is_none_or(|&bottom| bottom <= row)
            {
                let field = grown(survey, Area::new(row..row + 1, span.clone()));
                visited += field.count(Side::Row) + 20;
                covered.insert(span, field.bottom);
                fields.push(field);
            }
        }
    }
    let first: Vec<_> = fields
        .iter()
        .copied()
        .filter(|field| !field.is_thin())
        .take(MAX_FIELDS)
        .collect();
    fields.sort_by_key(|field| Reverse(field.size()));
    fields
        .into_iter()
        .take(MAX_FIELDS)
        .chain(first)
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect()
}

/// `range` with up to so many lines off each end.
fn trims(range: Range<usize>, start: usize, end: usize) -> impl Iterator<Item = (usize, usize)> {
    let ends = move |from: usize| (0..=end).map(move |off| (from, range.end.saturating_sub(off)));
    (range.start..=range.start + start)
        .flat_map(ends)
        .filter(|(from, to)| from < to)
}

/// A field is cut where its rows change their shape, at an empty row, and at a label.
fn row_ranges(survey: &Survey, field: Area) -> BTreeSet<(usize, usize)> {
    let shape = |row: usize| {
        let is_labelled = label(survey.text(survey.first_filled(row))).is_some();
        (
            survey.count_values(Area::new(row..row + 1, field.columns())),
            survey.kinds(row).len(),
            survey.first_filled(row).column,
            is_labelled,
        )
    };
    let shapes: Vec<_> = field.rows().map(shape).collect();
    let is_cut = |&row: &usize| {
        survey.sheet.has_gap_above(row) || shapes[row - field.top] != shapes[row - field.top - 1]
    };
    let mut cuts: Vec<_> = [field.top]
        .into_iter()
        .chain(field.rows().skip(1).filter(is_cut))
        .chain([field.bottom])
        .collect();
    let mut stretches: Vec<_> = cuts.windows(2).map(|ends| ends[0]..ends[1]).collect();
    stretches.sort_by_key(|stretch| Reverse(stretch.len()));
    // A row at either end is likelier to be a margin than one in the middle.
    if cuts.len() > 12 {
        cuts.drain(8..cuts.len() - 4);
    }
    let across = cuts.iter().flat_map(|&top| {
        cuts.iter()
            .flat_map(move |&bottom| trims(top..bottom, 0, 1))
    });
    stretches
        .into_iter()
        .take(4)
        .flat_map(|stretch| trims(stretch, 2, 2))
        .chain(across)
        .collect()
}

/// Besides its edges, a field is cut at an empty column and at a labelled one.
fn column_ranges(survey: &Survey, field: Area) -> BTreeSet<(usize, usize)> {
    let is_labelled = |column: usize| {
        (field.top.saturating_sub(2)..=field.top)
            .map(|row| Cell::new(row, column))
            .any(|cell| survey.kind(cell).is_text() && label(survey.text(cell)).is_some())
    };
    let is_cut =
        |&column: &usize| survey.has_gap_before(Side::Column, column) || is_labelled(column);
    let cuts = field.columns().skip(1).filter(is_cut).take(4);
    let parts =
        cuts.flat_map(|cut| trims(field.left..cut, 1, 1).chain(trims(cut..field.right, 1, 1)));
    trims(field.columns(), 2, 2).chain(parts).collect()
}

/// The parts of each field that are mostly values.
pub fn within(survey: &Survey, fields: &[Area]) -> BTreeSet<Area> {
    let mut blocks = BTreeSet::new();
    for &field in fields
        .iter()
        .filter(|field| field.rows().len().max(field.columns().len()) <= MAX_EXTENT)
    {
        let columns = column_ranges(survey, field);
        let areas = row_ranges(survey, field)
            .into_iter()
            .flat_map(|(top, bottom)| {
                columns
                    .iter()
                    .map(move |&(left, right)| Area::new(top..bottom, left..right))
            });
        // Costs are the bulk of their table, so a sliver of a large field is not worth weighing.
        let is_bulk = |area: &Area| {
            (area.columns().len() + 2) * 3 > field.columns().len()
                && (area.rows().len() > 1 || field.rows().len() < 12)
        };
        let room = MAX_BLOCKS.saturating_sub(blocks.len());
        blocks.extend(
            areas
                .filter(is_bulk)
                .filter(|&area| survey.count_values(area) * 2 >= area.size())
                .take(room),
        );
    }
    blocks
}
