//! Costs that come as one long run are folded into rows, where the lengths of other runs or the stated sizes say how.

use crate::io::read::cell::value::is_value;
use crate::io::read::cell::words::{Role, mention};
use crate::io::read::sheet::Sheet;
use crate::model::Result;
use crate::text::number::{Sum, is_counting};

/// A sheet with more rows has its table in rows already.
const MAX_ROWS: usize = 500;

/// Values side by side, or one below another.
struct Sequence<'a> {
    title: &'a str,
    values: Vec<&'a str>,
}

fn runs(sheet: &Sheet) -> Vec<Sequence<'_>> {
    let mut runs: Vec<Sequence> = Vec::new();
    let mut is_column = false;
    let mut title_above = "";
    for row in 0..sheet.rows() {
        let is_value =
            |&(column, cell): &(usize, &str)| is_value(cell) && !sheet.is_name(row, column);
        let values: Vec<_> = sheet
            .filled(row)
            .filter(is_value)
            .map(|(_, cell)| cell)
            .collect();
        let words = sheet
            .filled(row)
            .next()
            .filter(|first| !is_value(first))
            .map_or("", |(_, cell)| cell);
        let was_column = std::mem::replace(&mut is_column, values.len() == 1);
        let goes_on = is_column && was_column && !sheet.has_gap_above(row);
        match runs.last_mut() {
            Some(column) if goes_on => column.values.extend(values),
            _ if values.is_empty() => title_above = words,
            _ => runs.push(Sequence {
                title: if mention(words).is_some() {
                    words
                } else {
                    std::mem::take(&mut title_above)
                },
                values,
            }),
        }
    }
    runs
}

fn push_rows<'a>(
    title: &str,
    rows: impl Iterator<Item = Vec<&'a str>>,
    sheet: &mut Sheet,
) -> Result<()> {
    sheet.end_row();
    sheet.push_name(title)?;
    sheet.end_row();
    rows.into_iter()
        .try_for_each(|row| sheet.push("").and_then(|()| sheet.push_row(row)))
}

/// A run with a cost for each pair from two other runs.
fn fold_by_lengths(
    runs: &[Sequence],
    flat: &Sequence,
    by_column: bool,
    sheet: &mut Sheet,
) -> Result<()> {
    let others = |unless: Role| {
        runs.iter()
            .filter(move |run| !std::ptr::eq(*run, flat) && mention(run.title) != Some(unless))
    };
    let mut heights = Vec::new();
    for supply in others(Role::Demand) {
        let height = supply.values.len();
        let fits = |demand: &Sequence| {
            !std::ptr::eq(demand, supply) && height * demand.values.len() == flat.values.len()
        };
        heights.extend(
            (height > 1
                && height < flat.values.len()
                && !heights.contains(&height)
                && others(Role::Supply).any(fits))
            .then_some(height),
        );
    }
    for &height in heights.iter().take(2) {
        let width = flat.values.len() / height;
        let cost = |row: usize, column: usize| {
            flat.values[if by_column {
                column * height + row
            } else {
                row * width + column
            }]
        };
        push_rows(
            flat.title,
            (0..height).map(|row| (0..width).map(|column| cost(row, column)).collect()),
            sheet,
        )?;
        sheet.repeated += flat.values.len();
    }
    Ok(())
}

/// Numbered rows that have run together, with the demands after them.
fn fold_numbered(flat: &Sequence, demand: &Sequence, sheet: &mut Sheet) -> Result<()> {
    let rows = flat.values.chunks(demand.values.len() + 2);
    if flat.values.len().is_multiple_of(demand.values.len() + 2)
        && rows.len() > 1
        && is_counting(rows.clone().map(|row| row[0]))
    {
        sheet.end_row();
        rows.into_iter().try_for_each(|row| {
            sheet
                .push_name(row[0])
                .and_then(|()| sheet.push_row(&row[1..]))
        })?;
        sheet.push_row([&demand.title].into_iter().chain(&demand.values))?;
        sheet.repeated += flat.values.len() + demand.values.len();
    }
    Ok(())
}

/// A data file that gives its sizes, and then breaks its lines anywhere. Only totals that agree can show its order.
fn fold_by_sizes(runs: &[Sequence], sheet: &mut Sheet) -> Result<()> {
    let all: Vec<_> = runs
        .iter()
        .flat_map(|run| run.values.iter().copied())
        .collect();
    let [rows, columns, numbers @ ..] = &all[..] else {
        return Ok(());
    };
    let (Ok(rows @ 2..), Ok(columns @ 2..)) = (
        rows.parse::<u16>().map(usize::from),
        columns.parse::<u16>().map(usize::from),
    ) else {
        return Ok(());
    };
    let is_in_rows = runs
        .iter()
        .filter(|run| (columns..=columns + 1).contains(&run.values.len()))
        .count()
        >= rows;
    if is_in_rows && runs[0].values.len() == 2
        || numbers.len().checked_sub(rows + columns) != rows.checked_mul(columns)
    {
        return Ok(());
    }
    let margins_first = numbers.split_at(rows + columns);
    let costs_first = numbers.split_at(rows * columns);
    for (margins, costs) in [margins_first, (costs_first.1, costs_first.0)] {
        let (supply, demand) = margins.split_at(rows);
        if Sum::of(supply.iter().copied()).equals(Sum::of(demand.iter().copied())) {
            sheet.repeated += numbers.len();
            [supply, demand]
                .into_iter()
                .try_for_each(|list| push_rows("", [list.to_vec()].into_iter(), sheet))?;
            return push_rows("", costs.chunks(columns).map(Vec::from), sheet);
        }
    }
    Ok(())
}

pub fn arrange(sheet: &mut Sheet) -> Result<()> {
    if sheet.rows() > MAX_ROWS || sheet.cell_count() > 50_000 {
        return Ok(());
    }
    let runs = runs(sheet);
    let mut below = Sheet::default();
    let same_lengths = runs.chunk_by(|one, next| one.values.len() == next.values.len());
    let largest_block = same_lengths
        .filter(|rows| rows.len() > 1)
        .map(|rows| rows.len() * rows[0].values.len())
        .max()
        .unwrap_or(0);
    let longest = (0..runs.len()).rev().max_by_key(|&at| {
        (
            mention(runs[at].title) == Some(Role::Costs),
            runs[at].values.len(),
        )
    });
    // Two margins of one length look like a block, which a square table's costs outgrow from 3 × 3 on.
    if let Some(at) = longest.filter(|&at| {
        runs[at].values.len() > largest_block
            || (runs.len() == 3 && runs[at].values.len() == largest_block)
    }) {
        fold_by_lengths(&runs, &runs[at], sheet.fills_by_column, &mut below)?;
        runs.get(at + 1)
            .map_or(Ok(()), |next| fold_numbered(&runs[at], next, &mut below))?;
    }
    if below.rows() == 0 {
        fold_by_sizes(&runs, &mut below)?;
    }
    sheet.append(below)
}
