//! Covering the zeros, and adjusting the table when too few lines do it.

use super::opening::values_tableau;
use crate::model::{Cell, Line, Side};
use crate::solver::hungarian::{Cover, Hungarian, Reduced, times_covered};
use crate::solver::prepare::Prepared;
use crate::teach::steps::step::Reveal;
use crate::teach::steps::{
    AssignmentWalk, Block, Margin, Spot, Step, Tableau, TableauEntry, Tone, Why, heading, text,
    working_lines,
};
use crate::text::words::{self, count, route};
use std::sync::Arc;

/// The table with `lines` drawn on it. Its margins name them too, for the formats that cannot draw.
pub fn covered_tableau(prepared: &Arc<Prepared>, table: &Reduced, lines: &[Line]) -> Tableau {
    let drawn = lines.to_vec();
    let table = values_tableau(prepared, table).amended(move |spot, entry| match spot {
        Spot::Margin(line, _) if drawn.contains(&line) => TableauEntry::plain("line"),
        _ => entry,
    });
    Tableau {
        struck: lines.to_vec(),
        ..table.with_only_margin(Margin::Cover, "Cover")
    }
}

fn marking(prepared: &Prepared, cover: &Cover) -> Vec<Why> {
    let rows = || prepared.lines().filter(|line| line.side == Side::Row);
    let unstarred: Vec<_> = rows()
        .filter(|row| cover.independent.iter().all(|zero| zero.row != row.index))
        .collect();
    let later: Vec<_> = rows()
        .filter(|row| !cover.lines.contains(row) && !unstarred.contains(row))
        .collect();
    let columns: Vec<_> = cover
        .lines
        .iter()
        .copied()
        .filter(|line| line.side == Side::Column)
        .collect();
    let describe = |rule: &str, lines: &[Line]| {
        Why::new(
            format!("{rule}: {}.", words::names(prepared, lines)),
            lines.iter().flat_map(|&line| prepared.cells_of(line)),
        )
    };
    vec![
        describe("1. Tick each row with no starred zero", &unstarred),
        describe("2. Tick each column with a zero in a ticked row", &columns),
        describe(
            "3. Tick each row with a starred zero in a ticked column, and go back to 2",
            &later,
        ),
        describe(
            "4. Draw through the unticked rows and the ticked columns",
            &cover.lines,
        ),
    ]
}

pub fn cover(walk: &AssignmentWalk, run: &Hungarian, round: usize, decision: Reveal) -> Step {
    let prepared = walk.prepared();
    let cover = &run.covers[round];
    let drawn = cover.lines.len();
    let needed = prepared.rows();
    let kicker = format!(
        "Round {} of {}: cover the zeros",
        round + 1,
        run.covers.len()
    );
    if decision == Reveal::Hidden {
        return Step {
            kicker,
            heading: "How few lines cover every zero?".into(),
            hero: vec![Block::Tableau(covered_tableau(prepared, &cover.table, &[]))],
            sentence: "A line runs along a whole row or a whole column.".into(),
            ..Step::default()
        };
    }
    let starred = cover.independent.clone();
    let table = covered_tableau(prepared, &cover.table, &cover.lines).amended(
        move |spot, entry| match spot {
            Spot::Cell(cell) if starred.contains(&cell) => TableauEntry::new("0*", Tone::Marked),
            _ => entry,
        },
    );
    let shared = prepared.clone();
    let lines = cover.lines.clone();
    let table = table.explained(move |spot| {
        let Spot::Cell(cell) = spot else { return None };
        let state =
            ["is not covered", "is covered once", "is covered twice"][times_covered(&lines, cell)];
        Some(Why::new(format!("{} {state}.", route(&shared, cell)), []))
    });
    let sentence = match cover.least {
        _ if drawn == needed => format!(
            "That is a line for each of the {needed} rows, so every row can have a zero in a column of its own."
        ),
        Some(_) => format!(
            "That is fewer than the {needed} rows, so the zeros hold no full assignment yet. The table needs another zero."
        ),
        None => format!(
            "That is fewer than the {needed} rows, and every uncovered cell is prohibited. No new zero can be made, so no assignment is possible."
        ),
    };
    let proof = match drawn {
        1 => "There is a zero, so one line is needed.".into(),
        _ => format!(
            "No two of the {drawn} starred zeros share a row or a column, so each needs a line of its own."
        ),
    };
    let mut panel = vec![heading("Why will no fewer do?"), Block::Reason(proof)];
    if drawn < needed {
        panel.extend([
            heading("How to find the lines"),
            text("Star as many zeros as you can with no two in a row or column. Then:"),
            Block::Lines(marking(prepared, cover)),
        ]);
    }
    panel.push(text(format!(
        "Any other cover with {} is just as right.",
        count(drawn, "line", "lines")
    )));
    Step {
        kicker,
        heading: format!(
            "It takes {} to cover every zero",
            count(drawn, "line", "lines")
        ),
        hero: vec![Block::Tableau(table)],
        sentence,
        legend: "0*: zeros of which no two share a row or a column".into(),
        panel,
        ..Step::default()
    }
}

fn adjustment_why(prepared: &Prepared, cover: &Cover, cell: Cell) -> Option<Why> {
    if prepared.is_prohibited(cell) {
        return None;
    }
    let least = cover.least?;
    let old = cover.table.value(prepared, cell);
    let [shown, by, lower, higher] =
        [old, least, old - least, old + least].map(|value| prepared.figure(value));
    let sum = match times_covered(&cover.lines, cell) {
        0 => format!("is not covered: {shown} − {by} = {lower}"),
        1 => format!("is covered once, so it stays {shown}"),
        _ => format!("is covered twice: {shown} + {by} = {higher}"),
    };
    Some(Why::new(format!("{} {sum}", route(prepared, cell)), [cell]))
}

pub fn adjust(walk: &AssignmentWalk, cover: &Cover, round: usize) -> Step {
    let prepared = walk.prepared();
    let least = cover.least.unwrap_or(0);
    let after = cover.table.adjusted(&cover.lines, least);
    let by = prepared.figure(least);
    let covered = |times: usize| -> Vec<Cell> {
        prepared
            .costs
            .cells()
            .filter(|&cell| {
                !prepared.is_prohibited(cell) && times_covered(&cover.lines, cell) == times
            })
            .collect()
    };
    let new_zeros: Vec<_> = covered(0)
        .into_iter()
        .filter(|&cell| after.value(prepared, cell) == 0)
        .collect();
    let shared = prepared.clone();
    let old = cover.clone();
    let table = covered_tableau(prepared, &after, &cover.lines).amended(move |spot, entry| {
        let Spot::Cell(cell) = spot else { return entry };
        let tone = match times_covered(&old.lines, cell) {
            times if times == 1 || shared.is_prohibited(cell) => return entry,
            0 if entry.value == "0" => Tone::Marked,
            0 => Tone::Plain,
            _ => Tone::Used,
        };
        TableauEntry {
            before: Some(shared.figure(old.table.value(&shared, cell)).to_string()),
            tone,
            ..entry
        }
    });
    let shared = prepared.clone();
    let old = cover.clone();
    let table = table.explained(move |spot| {
        if let Spot::Cell(cell) = spot {
            adjustment_why(&shared, &old, cell)
        } else {
            None
        }
    });
    let changed = [covered(0), covered(2)].concat();
    let crossings = if covered(2).is_empty() {
        ""
    } else {
        ", and add it where lines cross"
    };
    Step {
        kicker: format!("Round {}: adjust the table", round + 1),
        heading: format!("Take {by} from each uncovered cell{crossings}"),
        hero: vec![Block::Tableau(table)],
        sentence: format!(
            "The smallest uncovered value is {by}, so there is a new zero in {}. A cell under one line stays as it is.",
            words::routes(prepared, &new_zeros, "and")
        ),
        legend: "before|after · dashed: a new zero".into(),
        panel: vec![
            heading("Why is this allowed?"),
            text(format!(
                "It is the same as taking {by} from every row, and adding it back along each line. Only whole rows and columns change, so the best assignment stays the best."
            )),
            working_lines(
                &mut changed
                    .iter()
                    .filter_map(|&cell| adjustment_why(prepared, cover, cell)),
                changed.len(),
            ),
        ],
        ..Step::default()
    }
}
