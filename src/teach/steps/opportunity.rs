//! The row and column opportunity matrices, and the TOCM that is their sum.

use crate::model::{Cell, Line, Side, Value};
use crate::solver::prepare::Prepared;
use crate::solver::start::Working;
use crate::teach::steps::preparing::{marked_if, with_amounts};
use crate::teach::steps::step::Step;
use crate::teach::steps::tableau::{Margin, Spot, Tableau, TableauEntry, Tone};
use crate::teach::steps::{Block, TransportWalk, Why, heading, text, working_lines};
use crate::text::words::{self, route};
use std::sync::Arc;

fn minimum_why(prepared: &Prepared, working: &Working<Value>, line: Line) -> Option<Why> {
    if prepared.held == Some(line) {
        return None;
    }
    let least = working.minima.as_ref()?.get(line);
    let cells = prepared
        .cells_of(line)
        .filter(|&cell| working.costs[cell] == least && !prepared.is_held(cell));
    Some(Why::new(
        format!(
            "The smallest cost in {} is {}.",
            prepared.table.name(line),
            prepared.figure(least)
        ),
        cells,
    ))
}

fn subtraction(prepared: &Prepared, working: &Working<Value>, cell: Cell, side: Side) -> String {
    let left = working.opportunity(cell, side).unwrap_or(0);
    format!(
        "{} − {}",
        prepared.figure(working.costs[cell]),
        prepared.figure(working.costs[cell] - left).operand()
    )
}

pub fn opportunity_tableau(
    prepared: &Arc<Prepared>,
    working: &Arc<Working<Value>>,
    side: Side,
) -> Tableau {
    let shared = prepared.clone();
    let values = working.clone();
    let entry = move |spot| match spot {
        Spot::Cell(cell) if shared.is_held(cell) => TableauEntry::new("·", Tone::Muted),
        Spot::Cell(cell) => values
            .opportunity(cell, side)
            .map_or(TableauEntry::dash(), |value| {
                TableauEntry::new(shared.figure(value), marked_if(value == 0))
            }),
        Spot::Margin(line, Margin::Amount) => {
            TableauEntry::plain(shared.quantity(shared.amount(line)))
        }
        Spot::Margin(line, _) if shared.held == Some(line) => TableauEntry::dash(),
        Spot::Margin(line, _) => values
            .minima
            .as_ref()
            .map_or(TableauEntry::dash(), |minima| {
                TableauEntry::plain(shared.figure(minima.get(line)))
            }),
    };
    let shared = prepared.clone();
    let values = working.clone();
    let why = move |spot| match spot {
        Spot::Cell(cell) if !shared.is_held(cell) => {
            let line = cell.line(side);
            let value = shared.figure(values.opportunity(cell, side)?);
            let text = format!(
                "{}: its cost less the smallest in {} is {} = {value}.",
                route(&shared, cell),
                shared.table.name(line),
                subtraction(&shared, &values, cell, side)
            );
            Some(Why {
                text,
                lit: vec![Spot::Margin(line, Margin::Minimum)],
                path: Vec::new(),
            })
        }
        Spot::Margin(line, Margin::Minimum) => minimum_why(&shared, &values, line),
        _ => None,
    };
    let name = words::capital(words::side(side));
    Tableau::new(&format!("{name} opportunity"), prepared, entry)
        .explained(why)
        .with_margin(side, Margin::Minimum, format!("{name} minimum"))
}

pub fn opportunity(walk: &TransportWalk, side: Side) -> Step {
    let prepared = walk.prepared();
    let working = walk.board(0).working;
    let word = words::side(side);
    let first = Line { side, index: 0 };
    let counted = |line| {
        prepared
            .cells_of(line)
            .filter(|&cell| !prepared.is_held(cell))
    };
    let least =
        |line| prepared.figure(working.minima.as_ref().map_or(0, |minima| minima.get(line)));
    let lines: Vec<_> = prepared
        .lines()
        .filter(|&line| line.side == side && Some(line) != prepared.held)
        .collect();
    let mut rows = lines.iter().map(|&line| {
        let costs = words::listed(
            counted(line).map(|cell| prepared.figure(working.costs[cell]).to_string()),
            "and",
        );
        Why::new(
            format!(
                "{}: subtract {} from {costs}",
                prepared.table.name(line),
                least(line)
            ),
            counted(line),
        )
    });
    let dearest = counted(first)
        .max_by_key(|&cell| working.costs[cell])
        .unwrap_or(Cell::new(0, 0));
    let result = prepared.figure(working.opportunity(dearest, side).unwrap_or(0));
    let viewpoint = if side == Side::Row {
        "its source's"
    } else {
        "its destination's"
    };
    Step {
        kicker: format!("The {word} opportunity matrix"),
        heading: format!("Subtract each {word}'s smallest cost"),
        hero: vec![Block::Tableau(opportunity_tableau(
            prepared, &working, side,
        ))],
        sentence: format!(
            "The smallest cost in {} is {}, so {} becomes {} = {result}. Each value is an opportunity cost: how much dearer a route is than {viewpoint} cheapest.",
            prepared.table.name(first),
            least(first),
            route(prepared, dearest),
            subtraction(prepared, &working, dearest, side)
        ),
        legend: format!("Shaded: the cheapest cell of its {word}, which becomes 0"),
        panel: vec![
            heading("From the costs"),
            working_lines(&mut rows, lines.len()),
        ],
        ..Step::default()
    }
}

/// How a TOCM value arises, or `None` for a method that works on the costs.
pub fn tocm_why(prepared: &Prepared, working: &Working<Value>, cell: Cell) -> Option<Why> {
    if prepared.is_held(cell) {
        return None;
    }
    let [by_row, by_column] = Side::BOTH.map(|side| {
        working
            .opportunity(cell, side)
            .map(|value| prepared.figure(value).operand())
    });
    let [from_row, from_column] = Side::BOTH.map(|side| subtraction(prepared, working, cell, side));
    let text = format!(
        "{}: row ({from_row}) + column ({from_column}) = {} + {} = {}",
        route(prepared, cell),
        by_row?,
        by_column?,
        prepared.figure(working.values[cell])
    );
    let minima = cell
        .lines()
        .into_iter()
        .filter_map(|line| minimum_why(prepared, working, line)?.lit.first().copied());
    Some(Why {
        text,
        lit: minima.chain([Spot::Cell(cell)]).collect(),
        path: Vec::new(),
    })
}

pub fn tocm_tableau(prepared: &Arc<Prepared>, working: &Arc<Working<Value>>) -> Tableau {
    let shared = prepared.clone();
    let values = working.clone();
    let explained = working.clone();
    let entry = move |prepared: &Prepared, cell| {
        if prepared.is_held(cell) {
            TableauEntry::new("·", Tone::Muted)
        } else {
            TableauEntry::plain(prepared.figure(values.values[cell]))
        }
    };
    with_amounts("TOCM", prepared, entry).explained(move |spot| {
        if let Spot::Cell(cell) = spot {
            tocm_why(&shared, &explained, cell)
        } else {
            None
        }
    })
}

pub fn tocm(walk: &TransportWalk) -> Step {
    let prepared = walk.prepared();
    let working = walk.board(0).working;
    let part = |side| {
        let title = format!("{}s", words::capital(words::side(side)));
        Block::Tableau(Tableau {
            title,
            margins: Default::default(),
            ..opportunity_tableau(prepared, &working, side)
        })
    };
    let largest = prepared
        .costs
        .cells()
        .filter(|&cell| !prepared.is_held(cell))
        .max_by_key(|&cell| working.values[cell])
        .unwrap_or(Cell::new(0, 0));
    let [by_row, by_column] = Side::BOTH.map(|side| {
        prepared
            .figure(working.opportunity(largest, side).unwrap_or(0))
            .operand()
    });
    let panel = match prepared.table.cell_count() {
        0..=400 => vec![
            heading("The two matrices that are added"),
            part(Side::Row),
            part(Side::Column),
        ],
        _ => vec![
            heading("The two matrices that are added"),
            text("They are the two steps before this one."),
        ],
    };
    Step {
        kicker: "The total opportunity cost matrix".into(),
        heading: "Add the two matrices to get the TOCM".into(),
        hero: vec![Block::Tableau(tocm_tableau(prepared, &working))],
        sentence: format!(
            "For example, {} is {by_row} + {by_column} = {}. A small value is a good route for both its source and its destination. The allocations are chosen on this TOCM, and it is never worked out again.",
            route(prepared, largest),
            prepared.figure(working.values[largest])
        ),
        panel,
        ..Step::default()
    }
}
