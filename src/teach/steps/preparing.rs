//! The steps before the TOCM: the table, its dummy, and profits as costs.

use crate::model::{Cell, Convert, Line, PROHIBITED, Side};
use crate::solver::prepare::Prepared;
use crate::teach::steps::programme::linear_programme;
use crate::teach::steps::step::Step;
use crate::teach::steps::tableau::{Spot, Tableau, TableauEntry, Tone};
use crate::teach::steps::{Block, TransportWalk, Why, heading, text, working_lines};
use crate::text::words::{self, route};
use std::sync::Arc;

/// A table with the supplies and demands in its first margin.
pub fn with_amounts(
    title: &str,
    prepared: &Arc<Prepared>,
    entry: impl Fn(&Prepared, Cell) -> TableauEntry + Send + Sync + 'static,
) -> Tableau {
    let shared = prepared.clone();
    Tableau::new(title, prepared, move |spot| match spot {
        Spot::Cell(cell) => entry(&shared, cell),
        Spot::Margin(line, _) => TableauEntry::plain(shared.quantity(shared.amount(line))),
    })
}

pub fn marked_if(marked: bool) -> Tone {
    if marked { Tone::Marked } else { Tone::Plain }
}

/// The user's own numbers, with the dummy marked.
pub fn given_tableau(prepared: &Arc<Prepared>) -> Tableau {
    let title = if prepared.maximising() {
        "Profits"
    } else {
        "Costs"
    };
    with_amounts(title, prepared, |prepared, cell| TableauEntry::new(prepared.given(cell), marked_if(prepared.is_dummy(cell))))
        .explained({
            let prepared = prepared.clone();
            move |spot| {
                let Spot::Cell(cell) = spot else { return None };
                let [from, to] = cell.lines().map(|line| prepared.table.name(line));
                let text = if prepared.is_prohibited(cell) {
                        format!("Nothing may go from {from} to {to}. M stands for a cost larger than any number.")
                    } else {format!(
                        "One unit from {from} to {to} {} {}.",
                        if prepared.maximising() { "earns" } else { "costs" },
                        prepared.given(cell)
                    )};
                Some(Why::new(text, []))
            }
        })
}

pub fn cost_tableau(prepared: &Arc<Prepared>) -> Tableau {
    with_amounts("Costs", prepared, |prepared, cell| {
        TableauEntry::plain(prepared.figure(prepared.cost(cell)))
    })
}

fn totals(walk: &TransportWalk) -> [i64; 2] {
    Side::BOTH.map(|side| {
        walk.prepared()
            .lines()
            .filter(|&line| line.side == side && Some(line) != walk.prepared().dummy)
            .map(|line| walk.prepared().amount(line))
            .sum()
    })
}

fn balance_check(walk: &TransportWalk) -> Vec<Block> {
    let prepared = walk.prepared();
    let problem = &walk.solution.problem;
    let [supply, demand] = totals(walk).map(|total| prepared.quantity(total));
    let written_out = |side, total| {
        let terms = problem
            .margin(side)
            .iter()
            .map(|&amount| problem.quantity(amount).to_string())
            .collect();
        Why::new(
            format!(
                "{}: {} = {total}",
                if side == Side::Row {
                    "Supply"
                } else {
                    "Demand"
                },
                words::sum(terms)
            ),
            [],
        )
    };
    let verdict = match prepared.dummy {
        None => "They are equal, so the table is balanced.".into(),
        Some(dummy) => format!(
            "They differ by {}, so the table needs a dummy {}.",
            prepared.quantity(prepared.amount(dummy)),
            words::side(dummy.side)
        ),
    };
    vec![
        heading("Is it balanced?"),
        Block::Lines(vec![
            written_out(Side::Row, supply),
            written_out(Side::Column, demand),
        ]),
        text(verdict),
    ]
}

pub fn table(walk: &TransportWalk) -> Step {
    let prepared = walk.prepared();
    let problem = &walk.solution.problem;

    let (verb, aim) = if prepared.maximising() {
        ("earns", "the largest total profit")
    } else {
        ("costs", "the least total cost")
    };
    let first = problem
        .costs
        .cells()
        .find(|&cell| !prepared.is_prohibited(cell))
        .unwrap_or(Cell::new(0, 0));
    let [from, to] = first.lines().map(|line| problem.name(line));
    let mut panel = balance_check(walk);
    if problem.costs.values().contains(&PROHIBITED) {
        panel.push(text("M marks a prohibited route. It is a cost larger than any number, so the methods avoid it if they can."));
    }
    if walk.options().choices.plan.is_none() {
        panel.extend([
            heading(walk.options().method().full_name()),
            text(walk.options().method().summary),
        ]);
    }
    if !walk.solution.has_steps {
        panel.push(Block::Note(
            "Steps are shown for tables up to 100 × 200. This one gets its answer without them."
                .into(),
        ));
    }
    panel.push(Block::Folded {
        summary: "The linear programme".into(),
        blocks: linear_programme(walk),
    });
    Step {
        kicker: "A transportation problem".into(),
        heading: format!(
            "Ship from {} to {}",
            words::count(problem.rows(), "source", "sources"),
            words::count(problem.columns(), "destination", "destinations")
        ),
        hero: vec![Block::Tableau(Tableau {
            size: problem.size(),
            ..given_tableau(prepared)
        })],
        sentence: format!(
            "Each cell is a route: one unit from {from} to {to} {verb} {}. The task is to ship the supplies to meet the demands at {aim}.",
            prepared.given(first)
        ),
        panel,
        ..Step::default()
    }
}

pub fn balance(walk: &TransportWalk) -> Step {
    let prepared = walk.prepared();
    let dummy = prepared.dummy.unwrap_or(Line::row(0));
    let [supply, demand] = totals(walk).map(|total| prepared.quantity(total));
    let extra = prepared.quantity(prepared.amount(dummy));
    let (role, cause, meaning) = match dummy.side {
        Side::Column => (
            "destination",
            format!("Supply is {supply} and demand only {demand}"),
            "Whatever a source sends to the dummy stays in its stock.",
        ),
        Side::Row => (
            "source",
            format!("Demand is {demand} and supply only {supply}"),
            "Whatever a destination gets from the dummy is demand that goes unmet.",
        ),
    };
    let cause = match prepared.buffered {
        Some(_) => cause + ", with the junctions' room counted in both",
        None => cause,
    };
    let price = match (walk.solution.problem.dummy_costs.is_empty(), dummy.side) {
        (true, _) => "Nothing really moves on these routes, so each is set to 0.",
        (false, Side::Column) => "Each of these routes carries its source's storage cost.",
        (false, Side::Row) => "Each of these routes carries its destination's shortage cost.",
    };
    let guard = prepared.buffered.iter().filter(|buffered| buffered.is_guarded).map(|_| {
        Block::Note("At a junction the dummy is M. With these costs it could pay for units to vanish or appear there.".into())
    });
    let treatment = match prepared.held {
        Some(_) => "Its cells are left out of minima and penalties, and are filled last.",
        None => "From here on it is an ordinary line of the table.",
    };
    Step {
        kicker: "Balance the table".into(),
        heading: format!("Add a dummy {role} for the difference of {extra}"),
        hero: vec![Block::Tableau(given_tableau(prepared))],
        sentence: format!(
            "{cause}. A dummy {} of {extra} makes them equal. {meaning}",
            words::side(dummy.side)
        ),
        panel: vec![
            heading("What is a dummy?"),
            text(
                "The methods need total supply to equal total demand. A dummy is a made-up line that takes up the difference.",
            ),
            text(price),
            text(treatment),
        ].into_iter().chain(guard).collect(),
        ..Step::default()
    }
}

pub fn convert(prepared: &Arc<Prepared>, convert: Convert) -> Step {
    let largest = prepared.figure(prepared.largest_profit.unwrap_or(0).into());
    let shared = prepared.clone();
    let why = move |spot| {
        let prepared = &shared;
        let Spot::Cell(cell) = spot else { return None };
        let name = route(prepared, cell);
        let cost = prepared.figure(prepared.cost(cell));
        let text = if prepared.is_prohibited(cell) {
            format!("{name} is prohibited, so it costs M.")
        } else if convert == Convert::BeforeBalancing && prepared.is_dummy(cell) {
            format!("{name} is added after converting, at {cost}.")
        } else {
            format!(
                "{name}: {largest} − {} = {cost}",
                prepared.given(cell).operand()
            )
        };
        Some(Why::new(text, []))
    };
    let lines = working_lines(
        &mut prepared
            .costs
            .cells()
            .filter_map(|cell| why(Spot::Cell(cell))),
        prepared.table.cell_count(),
    );
    Step {
        kicker: "Maximise by minimising".into(),
        heading: format!("Subtract every profit from the largest, {largest}"),
        hero: vec![Block::Tableau(cost_tableau(prepared).explained(why))],
        sentence: format!(
            "Each cell now holds the profit that it gives up against {largest}. The plan that gives up least earns most, so these are treated as costs. Totals are still given as profits."
        ),
        panel: vec![heading("Largest profit − this profit"), lines],
        ..Step::default()
    }
}
