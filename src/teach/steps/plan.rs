//! A finished plan as a table and a sum, and the step that shows the starting plan.

use crate::model::{Allocation, positive_in_order};
use crate::solver::improve::Basis;
use crate::solver::prepare::Prepared;
use crate::teach::steps::step::Step;
use crate::teach::steps::tableau::{Spot, Tableau, TableauEntry, Tone};
use crate::teach::steps::{
    Block, Listing, RunningTotal, TransportWalk, Why, heading, preparing, text,
};
use crate::text::words::{self, measure, route};
use std::sync::Arc;

/// A plan at the user's own costs, as in the thesis's Tables 13 and 22.
pub fn plan_tableau(prepared: &Arc<Prepared>, plan: &[Allocation]) -> Tableau {
    let shipped = Arc::new(Basis::of(plan));
    let shared = prepared.clone();
    let explained = shipped.clone();
    let entry = move |prepared: &Prepared, cell| match shipped.quantity(cell) {
        Some(quantity) => TableauEntry {
            allocation: Some(prepared.quantity(quantity).to_string()),
            ..TableauEntry::new(prepared.given(cell), Tone::Used)
        },
        None => TableauEntry::dash(),
    };
    preparing::with_amounts("Plan", prepared, entry).explained(move |spot| {
        let Spot::Cell(cell) = spot else { return None };
        let quantity = explained.quantity(cell)?;
        let total = shared.total_figure(shared.total_of(Allocation { cell, quantity }));
        Some(Why::new(
            format!(
                "{}: {} × {} = {total}",
                route(&shared, cell),
                shared.given(cell).operand(),
                shared.quantity(quantity)
            ),
            [],
        ))
    })
}

pub fn written_out(prepared: &Prepared, plan: &[Allocation]) -> String {
    let terms = plan.iter().map(|made| {
        format!(
            "({} × {})",
            prepared.given(made.cell),
            prepared.quantity(made.quantity)
        )
    });
    format!(
        "Total {} = {} = {}",
        measure(prepared),
        words::sum(terms.collect()),
        prepared.total_figure(prepared.total(plan))
    )
}

pub fn shipments(prepared: &Prepared, plan: &[Allocation]) -> Block {
    let row = |&made: &Allocation| {
        let [from, to] = made
            .cell
            .lines()
            .map(|line| prepared.table.name(line).to_owned());
        vec![
            from,
            to,
            prepared.quantity(made.quantity).to_string(),
            prepared.given(made.cell).to_string(),
            prepared.total_figure(prepared.total_of(made)).to_string(),
        ]
    };
    Block::Listing(Listing::new(
        &[
            "From",
            "To",
            "Units",
            "Each",
            &words::capital(measure(prepared)),
        ],
        plan.iter().map(row).collect(),
    ))
}

pub fn starting_plan(walk: &TransportWalk) -> Step {
    let prepared = walk.prepared();
    let start = &walk.solution.start;
    let plan = positive_in_order(start.plan.iter().copied());
    let total = prepared.total_figure(start.total);
    let mut panel = vec![heading("Route by route"), shipments(prepared, &plan)];
    if walk.options().method().uses_tocm && walk.options().choices.plan.is_none() {
        panel.push(text(format!(
            "The TOCM only chose the cells. The plan is priced at the original {}s.",
            measure(prepared)
        )));
    }
    if start.total.prohibited > 0 {
        panel.push(Block::Note("This plan uses a prohibited route, so its total holds M. It is only a start: the improvement removes M if any plan can.".into()));
    }
    Step {
        kicker: "The starting plan".into(),
        heading: format!(
            "The starting plan {} {total}",
            if prepared.maximising() {
                "earns"
            } else {
                "costs"
            }
        ),
        hero: vec![Block::Tableau(plan_tableau(prepared, &plan))],
        sentence: written_out(prepared, &plan),
        legend: format!("{}[quantity] · a dash: nothing is sent", measure(prepared)),
        panel,
        tally: Some(RunningTotal::new(walk.prepared(), "Total {}", start.total)),
        ..Step::default()
    }
}
