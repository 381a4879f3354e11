//! The steps for a plan that the user brings.

use crate::model::Allocation;
use crate::solver::improve::Basis;
use crate::solver::improve::own_plan::loop_cost;
use crate::solver::start::{Trace, Unwinding};
use crate::teach::check::verdict;
use crate::teach::steps::step::Step;
use crate::teach::steps::{
    Block, RunningTotal, TransportWalk, heading, plan, plan_tableau, round, text,
};
use crate::text::words::{self, route};

fn brought(walk: &TransportWalk) -> (&[Allocation], &[Unwinding]) {
    if let Trace::Own { plan, unwindings } = &walk.solution.start.trace {
        (plan, unwindings)
    } else {
        (&[], &[])
    }
}

pub fn verdict(walk: &TransportWalk) -> Step {
    let prepared = walk.prepared();
    let (plan, unwindings) = brought(walk);
    let total = prepared.total(plan);
    let needed = prepared.rows() + prepared.columns() - 1;
    let method = walk.options().method.id;
    let shown = prepared.total_figure(total);
    let feasible = if total.prohibited > 0 {
        "No. It meets every supply and demand, but ships on a prohibited route."
    } else {
        "Yes. It meets every supply and demand."
    };
    let basic = if !unwindings.is_empty() {
        "No. Its cells contain a loop, which the next step takes out.".into()
    } else if plan.len() < needed {
        format!(
            "Yes, and degenerate: it has no loop, and uses {} cells where a basis has {needed}.",
            plan.len()
        )
    } else {
        format!("Yes. It uses m + n − 1 = {needed} cells with no loop.")
    };
    let (is_optimal, optimal) = match &walk.solution.optimum {
        None => (
            false,
            "Not tested, since improvement is switched off.".into(),
        ),
        Some(optimum) if optimum.total.prohibited > 0 => (
            false,
            "No plan is possible without a prohibited route.".into(),
        ),
        Some(optimum) if optimum.total == total => (true, "Yes. No plan does better.".into()),
        Some(optimum) => (
            false,
            format!(
                "No. The optimum is {}.",
                prepared.total_figure(optimum.total)
            ),
        ),
    };
    let possible_methods = walk
        .methods_of_own_plan
        .as_ref()
        .map_or(String::new(), |reach| {
            verdict::possible_methods(reach, method)
        });
    let questions = [
        ("Is it feasible?".into(), feasible.into()),
        ("Is it basic?".into(), basic),
        ("Is it optimal?".into(), optimal),
        ("Which method gives it?".into(), possible_methods),
    ];
    Step {
        kicker: "Your own plan".into(),
        heading: format!(
            "Your plan {} {shown}{}",
            if prepared.maximising() {
                "earns"
            } else {
                "costs"
            },
            if is_optimal { ", and is optimal" } else { "" }
        ),
        hero: vec![Block::Tableau(plan_tableau(prepared, plan))],
        sentence: plan::written_out(prepared, plan),
        panel: questions
            .into_iter()
            .flat_map(|(question, answer): (String, String)| [heading(question), text(answer)])
            .collect(),
        tally: Some(RunningTotal::new(walk.prepared(), "Total {}", total)),
        ..Step::default()
    }
}

pub fn unwind(walk: &TransportWalk, at: usize) -> Step {
    let prepared = walk.prepared();
    let (plan, unwindings) = brought(walk);
    let mut cells = Basis::of(plan);
    let Unwinding { corners, theta } = &unwindings[at];
    unwindings[..at]
        .iter()
        .for_each(|earlier| cells.shift(&earlier.corners, earlier.theta));
    let before = cells.plan();
    let emptied = cells.tightest(corners).cell;
    cells.shift(corners, *theta);
    let after = prepared.total(&cells.plan());
    let each = prepared.figure(loop_cost(prepared, corners));
    Step {
        kicker: format!("Taking out loop {} of {}", at + 1, unwindings.len()),
        heading: format!(
            "Move {} round the loop, until {} is empty",
            prepared.quantity(*theta),
            route(prepared, emptied)
        ),
        hero: vec![Block::Tableau(round::with_loop(
            plan_tableau(prepared, &before),
            corners,
            Some(emptied),
        ))],
        sentence: format!(
            "A basis may hold no loop. Moving units this way round changes the cost by {each} a unit, so it costs no more. The total becomes {}.",
            prepared.total_figure(after)
        ),
        panel: vec![
            heading("Round the loop"),
            Block::Listing(round::corner_listing(
                prepared,
                &Basis::of(&before),
                corners,
                *theta,
                Some(emptied),
            )),
        ],
        tally: Some(RunningTotal::new(walk.prepared(), "Total {}", after)),
        legend: format!("{}[quantity] before the move", words::measure(prepared)),
        ..Step::default()
    }
}
