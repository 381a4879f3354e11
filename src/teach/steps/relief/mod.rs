//! The steps of JHM and SSM: the first placing, and each move off an overloaded row.

mod jhm;
mod ssm;
mod table;

use crate::model::{Line, Relief};
use crate::solver::prepare::Prepared;
use crate::solver::start::relief::{Loads, Shift};
use crate::teach::steps::step::{Reveal, Step};
use crate::teach::steps::tableau::Tableau;
use crate::teach::steps::{Block, TransportWalk, heading, text};
use crate::text::words::{self, route};
use table::tableau;

const LEGEND: &str =
    "cost[quantity] · Excess: what a row ships less what it has; ringed where it ships too much";

/// What one method has to say of a move.
struct Account {
    sentence: String,
    reasons: Vec<Block>,
    /// The rows that are crossed out, after the move.
    crossed: Vec<bool>,
}

pub fn first(walk: &TransportWalk, method: Relief) -> Step {
    let prepared = walk.prepared();
    let loads = Loads::new(walk.prepared(), method);
    let over: Vec<_> = loads.overloaded().map(Line::row).collect();
    let names = words::names(prepared, &over);
    let result = match over.len() {
        0 => "No source ships more than it has, so nothing has to move.".into(),
        1 => format!("That asks too much of {names}, so some units must move."),
        _ => format!("That asks too much of {names}, so some units must move off each."),
    };
    let name = walk.options().method().name;
    let mut panel = vec![
        heading(format!("How {name} goes on")),
        text(match method {
            Relief::Jhm => jhm::OUTLINE,
            Relief::Ssm => ssm::OUTLINE,
        }),
    ];
    panel.extend(loads.spare.map(|_| {
        text("The dummy takes no part in this. When the moves are over, it gets whatever each source has left.")
    }));
    Step {
        kicker: format!("{name}'s first placing"),
        heading: "Give each destination its cheapest source".into(),
        hero: vec![Block::Tableau(tableau(prepared, &loads, &[], None))],
        sentence: format!(
            "Each column's whole demand goes into its cheapest cell, whatever the supplies. {result}"
        ),
        legend: LEGEND.into(),
        panel,
        ..Step::default()
    }
}

/// A move's two cells, and what it adds a unit.
fn described(prepared: &Prepared, shift: Shift) -> Vec<String> {
    let [to, from] = [shift.to(), shift.from].map(|cell| prepared.cost(cell));
    let extra = if prepared.is_held(shift.to()) || prepared.is_held(shift.from) {
        "last resort".into()
    } else {
        format!(
            "{} − {} = {}",
            prepared.figure(to),
            prepared.figure(from).operand(),
            prepared.figure(to - from)
        )
    };
    let [from, to] = [shift.from, shift.to()].map(|cell| route(prepared, cell));
    vec![format!("{from} to {to}"), extra]
}

pub fn headline(prepared: &Prepared, shift: Shift) -> String {
    let name = |line| prepared.table.name(line);
    format!(
        "Move {} of {}'s demand from {} to {}",
        prepared.quantity(shift.quantity),
        name(Line::column(shift.from.column)),
        name(Line::row(shift.from.row)),
        name(Line::row(shift.to_row))
    )
}

pub fn shift(walk: &TransportWalk, method: Relief, at: usize, decision: Reveal) -> Step {
    let prepared = walk.prepared();
    let shifts = walk.solution.start.shifts();
    let earlier = &shifts[..at];
    let shift = shifts[at];
    let mut loads = Loads::new(prepared, method);
    earlier.iter().for_each(|&earlier| loads.apply(earlier));
    let base = Step {
        kicker: format!("Move {} of {}", at + 1, shifts.len()),
        legend: LEGEND.into(),
        ..Step::default()
    };
    let Account {
        sentence,
        reasons,
        mut crossed,
    } = match method {
        Relief::Jhm => jhm::account(prepared, earlier, shift),
        Relief::Ssm => ssm::account(prepared, earlier, shift),
    };
    if decision == Reveal::Hidden {
        crossed[shift.from.row] = false;
        return Step {
            heading: "Which units move?".into(),
            hero: vec![Block::Tableau(tableau(prepared, &loads, &crossed, None))],
            sentence: "Which row gives up units next, and in which column?".into(),
            ..base
        };
    }
    loads.apply(shift);
    let struck = crossed[shift.from.row].then_some(Line::row(shift.from.row));
    Step {
        heading: headline(prepared, shift),
        hero: vec![Block::Tableau(Tableau {
            struck: struck.into_iter().collect(),
            ..tableau(prepared, &loads, &crossed, Some(shift))
        })],
        sentence,
        panel: [vec![heading("Why this move?")], reasons].concat(),
        ..base
    }
}
