//! One round of MODI or stepping-stone on one table: u, v, the indices and the loop.

use crate::model::has_m;
use crate::solver::improve::{Pivot, Pricing, Rounds};
use crate::teach::steps::answer::leftovers;
use crate::teach::steps::plan::written_out;
use crate::teach::steps::round::{Round, Shown, amount, with_loop};
use crate::teach::steps::step::Step;
use crate::teach::steps::{Block, TransportWalk, Why, infeasibility};
use crate::text::words::{self, route};

fn arithmetic(walk: &TransportWalk, view: &Round, pivot: &Pivot) -> String {
    let prepared = walk.prepared();
    let mut after = (*view.basis).clone();
    pivot.apply(&mut after);
    let [old, new] =
        [&view.basis, &after].map(|basis| prepared.total_figure(prepared.total(&basis.plan())));
    let theta = prepared.quantity(pivot.theta);
    let gain = -view.index(pivot.entering());
    let sum = match (prepared.maximising(), prepared.figure(gain).operand()) {
        // Converted costs and profits differ by the largest profit for each unit that leaves an M.
        (true, _) if has_m(gain) => new.to_string(),
        (true, gain) => format!("{old} + {theta} × {gain} = {new}"),
        (false, gain) => format!("{old} − {theta} × {gain} = {new}"),
    };
    format!("New total {} = {sum}", words::measure(prepared))
}

fn pivoting(walk: &TransportWalk, view: &Round, pivot: &Pivot) -> [Why; 2] {
    let prepared = walk.prepared();
    let entering = pivot.entering();
    let held: Vec<_> = pivot
        .minus_corners()
        .map(|corner| amount(prepared, view.basis.quantity(corner).unwrap_or(0)))
        .collect();
    let rule = if pivot.pricing == Pricing::Bland {
        " by Bland's rule"
    } else {
        ""
    };
    let enters = format!(
        "{} enters{rule}, with an index of {}.",
        route(prepared, entering),
        view.shown_index(entering)
    );
    let leaves = format!(
        "θ = min({}) = {}, and {} leaves.",
        held.join(", "),
        prepared.quantity(pivot.theta),
        route(prepared, pivot.leaving)
    );
    [
        Why::new(enters, [entering]),
        Why::new(leaves, pivot.minus_corners()),
    ]
}

fn verdict(walk: &TransportWalk, view: &Round) -> String {
    let sign = view.improving().0;
    match infeasibility(&walk.solution) {
        Some(cause) => format!(
            "No index is {sign}, yet a prohibited route is used, so no plan is possible. {cause}"
        ),
        None => format!(
            "No index is {sign}, so the plan is optimal.{} {}",
            leftovers(walk.prepared(), &view.basis.plan()).unwrap_or_default(),
            written_out(walk.prepared(), &view.basis.plan())
        ),
    }
}

pub fn step(walk: &TransportWalk, rounds: &Rounds, round: usize) -> Step {
    let view = Round::of(walk, rounds, round);
    let table = view.tableau(Shown::Indices);
    let name = view.method_name();
    let (heading, table, sentence) = match rounds.pivots.get(round) {
        Some(pivot) => (
            format!("{name} round {}", round + 1),
            with_loop(table, &pivot.corners, Some(pivot.leaving)),
            arithmetic(walk, &view, pivot),
        ),
        None => (format!("{name} test"), table, verdict(walk, &view)),
    };
    let mut lines = Vec::new();
    if round == 0 && !rounds.epsilons.is_empty() {
        let needed = view.basis.cells.len();
        let cells = words::routes(walk.prepared(), &rounds.epsilons, "and");
        lines.push(Why::new(
            format!("The plan uses {} cells, and a basis needs m + n − 1 = {needed}. It is degenerate, so ε goes in {cells}.", needed - rounds.epsilons.len()),
            rounds.epsilons.clone(),
        ));
    }
    if view.by_loops {
        lines.extend(view.empty_cells().map(|cell| view.loop_why(cell)));
    }
    lines.extend(
        rounds
            .pivots
            .get(round)
            .into_iter()
            .flat_map(|pivot| pivoting(walk, &view, pivot)),
    );
    let index = if view.by_loops {
        "the sum round its loop"
    } else {
        view.formula()
    };
    Step {
        heading,
        hero: vec![Block::Tableau(table)],
        sentence,
        legend: match round {
            0 => format!("cost[quantity] · in round brackets: an empty cell's index, {index}"),
            _ => String::new(),
        },
        panel: vec![Block::Lines(lines)],
        ..Step::default()
    }
}
