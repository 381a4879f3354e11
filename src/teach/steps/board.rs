//! The table of an allocation: the board with its penalties, and what is marked on it.

use crate::model::{Allocation, Cell, Line, Rank, Rule, Side, Value};
use crate::solver::prepare::Prepared;
use crate::solver::start::Board;
use crate::teach::steps::ladder::BoardWording;
use crate::teach::steps::tableau::{Margin, Spot, Tableau, TableauEntry, Tone};
use crate::teach::steps::{Why, opportunity};
use crate::text::words::{self, capital, route};
use std::sync::Arc;

/// What an allocation table shows beyond the board itself.
#[derive(Default)]
pub struct Highlights {
    pub earlier: Vec<Allocation>,
    pub now: Vec<Allocation>,
    pub tied_cells: Vec<Cell>,
    pub top_lines: Vec<Line>,
}

pub fn is_russell(board: &Board<Value>) -> bool {
    board.method.rules.contains(&Rule::MostNegativeDelta)
}

fn entry(
    prepared: &Prepared,
    board: &Board<Value>,
    marks: &Highlights,
    spot: Spot,
) -> TableauEntry {
    let shipped = |made: &[Allocation], cell| {
        made.iter()
            .find(|made| made.cell == cell)
            .map(|made| prepared.quantity(made.quantity).to_string())
    };
    match spot {
        Spot::Cell(cell) if cell.lines().iter().all(|&line| board.is_open(line)) => {
            let allocation = shipped(&marks.now, cell);
            let tone = if allocation.is_some() {
                Tone::Chosen
            } else if prepared.is_held(cell) {
                Tone::Muted
            } else if marks.tied_cells.binary_search(&cell).is_ok() {
                Tone::Marked
            } else {
                Tone::Plain
            };
            let value = if prepared.is_held(cell) {
                "·".into()
            } else {
                prepared.figure(board.working.values[cell]).to_string()
            };
            let aside = (is_russell(board) && board.has_choice() && !prepared.is_held(cell))
                .then(|| prepared.figure(board.delta(cell)).to_string());
            TableauEntry {
                value,
                allocation,
                aside,
                tone,
                ..TableauEntry::default()
            }
        }
        Spot::Cell(cell) => {
            shipped(&marks.earlier, cell).map_or(TableauEntry::dash(), |quantity| TableauEntry {
                allocation: Some(quantity),
                ..TableauEntry::new("", Tone::Used)
            })
        }
        Spot::Margin(line, _) if !board.is_open(line) => TableauEntry::dash(),
        Spot::Margin(line, Margin::Amount) => {
            let taken = marks
                .now
                .iter()
                .filter(|made| made.cell.line(line.side) == line)
                .map(|made| made.quantity)
                .reduce(|sum, more| sum + more);
            let before = taken.map(|_| prepared.quantity(board.left(line)).to_string());
            TableauEntry {
                before,
                ..TableauEntry::plain(prepared.quantity(board.left(line) - taken.unwrap_or(0)))
            }
        }
        Spot::Margin(line, _) if marks.top_lines.contains(&line) => TableauEntry {
            tone: Tone::Marked,
            ..score_entry(prepared, board, line)
        },
        Spot::Margin(line, _) => score_entry(prepared, board, line),
    }
}

/// A line's penalty, or what the method works out for it instead.
pub fn score_entry(prepared: &Prepared, board: &Board<Value>, line: Line) -> TableauEntry {
    let value = if is_russell(board) {
        (board.is_live(line) && board.has_choice()).then(|| board.ranked(line, Rank::Largest))
    } else {
        board.shown_score(line)
    };
    value.map_or(TableauEntry::dash(), |value| {
        TableauEntry::plain(prepared.figure(value))
    })
}

pub fn score_why(prepared: &Prepared, board: &Board<Value>, line: Line) -> Option<Why> {
    if !(is_russell(board) && board.is_live(line) && board.has_choice()) {
        return BoardWording { prepared, board }.score_why(line);
    }
    let largest = board.ranked(line, Rank::Largest);
    let text = format!(
        "The largest live cost of {} is {}.",
        prepared.table.name(line),
        prepared.figure(largest)
    );
    Some(Why::new(
        text,
        board
            .live_cells(line)
            .filter(|&cell| board.working.values[cell] == largest),
    ))
}

fn why(prepared: &Prepared, board: &Board<Value>, marks: &Highlights, spot: Spot) -> Option<Why> {
    let wording = BoardWording { prepared, board };
    match spot {
        Spot::Cell(cell) => match (
            marks.earlier.iter().position(|made| made.cell == cell),
            cell.lines().into_iter().find(|&line| !board.is_open(line)),
        ) {
            (Some(at), _) => Some(Why::new(
                format!(
                    "{} got {} at allocation {}.",
                    route(prepared, cell),
                    prepared.quantity(marks.earlier[at].quantity),
                    at + 1
                ),
                [],
            )),
            (None, Some(line)) => Some(Why::new(
                format!(
                    "{} was crossed out with {}.",
                    route(prepared, cell),
                    prepared.table.name(line)
                ),
                [],
            )),
            _ if prepared.is_held(cell) => Some(Why::new(
                "The dummy's cells are left out, and filled last.".into(),
                [],
            )),
            _ if is_russell(board) && board.has_choice() => Some(wording.delta_why(cell)),
            _ => opportunity::tocm_why(prepared, &board.working, cell),
        },
        Spot::Margin(line, Margin::Amount) => {
            let made: Vec<_> = marks
                .earlier
                .iter()
                .chain(&marks.now)
                .filter(|made| made.cell.line(line.side) == line)
                .collect();
            let taken: String = made
                .iter()
                .map(|made| format!(" − {}", prepared.quantity(made.quantity)))
                .collect();
            let left = prepared.quantity(
                prepared.amount(line) - made.iter().map(|made| made.quantity).sum::<i64>(),
            );
            let text = format!(
                "{}: {}{taken} = {left} left.",
                prepared.table.name(line),
                prepared.quantity(prepared.amount(line))
            );
            (!made.is_empty()).then(|| Why::new(text, made.iter().map(|made| made.cell)))
        }
        Spot::Margin(line, _) => score_why(prepared, board, line),
    }
}

/// The table as it stands on `board`, before the allocations in `marks.now`.
pub fn tableau(prepared: &Arc<Prepared>, board: &Board<Value>, mut marks: Highlights) -> Tableau {
    marks.tied_cells.sort_unstable();
    let focus = marks
        .now
        .first()
        .map(|made| made.cell)
        .or(marks.tied_cells.first().copied());
    let scene = Arc::new((prepared.clone(), board.clone(), marks));
    let shown = scene.clone();
    let title = if board.method.uses_tocm {
        "TOCM"
    } else {
        "Costs"
    };
    let table = Tableau::new(title, prepared, move |spot| {
        entry(&shown.0, &shown.1, &shown.2, spot)
    });
    let table = Tableau {
        focus,
        ..table.explained(move |spot| why(&scene.0, &scene.1, &scene.2, spot))
    };
    Side::BOTH
        .into_iter()
        .fold(table, |table, side| match score_heading(board, side) {
            Some(name) => table.with_margin(
                side,
                Margin::Score,
                format!("{} {name}", capital(words::side(side))),
            ),
            None => table,
        })
}

/// What is worked out for each line of one side before an allocation, if anything is.
pub fn score_heading(board: &Board<Value>, side: Side) -> Option<&'static str> {
    let scored = board
        .method
        .score
        .filter(|score| score.formula(side).is_some());
    scored
        .map(|score| score.name)
        .or(is_russell(board).then_some("largest"))
}
