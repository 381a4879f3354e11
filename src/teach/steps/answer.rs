//! The last step: who ships what to whom.

use super::network;
use crate::model::{Allocation, Side, Total};
use crate::solver::prepare::Prepared;
use crate::solver::start::Trace;
use crate::teach::steps::optimum::infeasibility;
use crate::teach::steps::plan::{plan_tableau, shipments};
use crate::teach::steps::step::Step;
use crate::teach::steps::{
    Block, RunningTotal, StepId, TransportWalk, heading, junctions, preparing, prices, text,
};
use crate::text::words::{self, measure};

pub fn leftovers(prepared: &Prepared, plan: &[Allocation]) -> Option<String> {
    let side = prepared.dummy?.side.other();
    let part = |made: &Allocation| {
        let name = prepared.table.name(made.cell.line(side));
        let quantity = prepared.quantity(made.quantity);
        if side == Side::Row {
            format!("{name} keeps {quantity} in stock")
        } else {
            format!("{name} goes {quantity} short")
        }
    };
    Some(format!(
        " {}.",
        words::listed(
            plan.iter()
                .filter(|made| prepared.is_dummy(made.cell))
                .map(part),
            "and"
        )
    ))
}

/// Says how far the starting plan was from the optimum.
fn gap_from_start(walk: &TransportWalk, optimum: Total) -> String {
    let prepared = walk.prepared();
    let solution = &walk.solution;
    // A brought plan is judged as it came, before any loop was taken out of it.
    let start = if let Trace::Own { plan, .. } = &solution.start.trace {
        prepared.total(plan)
    } else {
        solution.start.total
    };
    let starter = if walk.options().choices.plan.is_some() {
        "Your plan"
    } else {
        walk.options().method().name
    };
    let started = prepared.total_figure(start);
    if start == optimum {
        return format!("{starter} started at {started}, which was already optimal: the gap is 0.");
    }
    let gap = prepared.total_figure(Total {
        prohibited: start.prohibited,
        units: start.units - optimum.units,
    });
    let gap = if prepared.maximising() { -gap } else { gap };
    match start.gap_percent(optimum) {
        None => format!("{starter} started at {started}: a gap of {gap}."),
        percent => format!(
            "{starter} started at {started}: a gap of {gap}, or {} of the optimum.",
            words::percent(percent)
        ),
    }
}

fn who_ships_what(walk: &TransportWalk, plan: &[Allocation]) -> Vec<Block> {
    let prepared = walk.prepared();
    let mut panel = vec![heading("Who ships what to whom")];
    match &prepared.buffered {
        Some(buffered) => {
            panel.push(shipments(prepared, &prepared.on_routes(plan)));
            panel.extend(junctions::passing(walk, buffered, plan));
        }
        None => panel.push(shipments(prepared, plan)),
    }
    if let Some(rounds) = &walk.solution.rounds
        && walk.timeline.has(StepId::Prices)
    {
        panel.extend(prices::in_brief(walk, rounds));
    }
    panel
}

pub fn answer(walk: &TransportWalk) -> Step {
    let prepared = walk.prepared();
    let solution = &walk.solution;
    let base = Step {
        kicker: "The answer".into(),
        ..Step::default()
    };
    if let Some(sentence) = infeasibility(solution) {
        let advice =
            "Allow one of the prohibited routes there, or change those supplies or demands.";
        let hero = vec![Block::Tableau(preparing::given_tableau(prepared))];
        return Step {
            heading: "No plan is possible: the problem is infeasible".into(),
            hero,
            sentence,
            panel: vec![heading("What would help?"), text(advice)],
            ..base
        };
    }

    let plan = solution.final_plan();
    let total = prepared.total(&plan);

    let shown = prepared.total_figure(total);

    let (title, verdict) = if solution.improved().is_some() {
        let extreme = if prepared.maximising() {
            "largest"
        } else {
            "least"
        };
        (
            format!("The {extreme} total {} is {shown}", measure(prepared)),
            gap_from_start(walk, total),
        )
    } else {
        (
            format!("The starting plan's total is {shown}"),
            "It has not been tested for optimality.".into(),
        )
    };
    let other_plans = match walk.other_plans.len() {
        0 => String::new(),
        count => format!(
            " It is not the only optimal plan: the steps before this show {count} more with the same total."
        ),
    };
    let hero = if prepared.rows().max(prepared.columns()) <= 12 {
        Block::Network(network::flows(&solution.problem, prepared, &plan))
    } else {
        Block::Tableau(plan_tableau(prepared, &plan))
    };
    let legend = match (&hero, &prepared.buffered) {
        (Block::Network(_), None) => {
            "Sources and their supplies on the left, destinations and their demands on the right; each line carries the quantity shown"
        }
        (Block::Network(_), Some(_)) => {
            "Each arrow is one of your routes, and carries the quantity shown"
        }
        _ => "",
    };
    let panel = who_ships_what(walk, &plan);
    Step {
        heading: title,
        legend: legend.into(),
        hero: vec![hero],
        sentence: verdict + &leftovers(prepared, &plan).unwrap_or_default() + &other_plans,
        panel,
        tally: Some(RunningTotal::new(walk.prepared(), "Total {}", total)),
        ..base
    }
}
