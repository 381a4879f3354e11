//! The verdict on the last basis, and the other optimal plans.

use crate::model::Side;
use crate::solver::TransportSolution;
use crate::solver::improve::{Basis, Rounds};
use crate::solver::sensitivity::analysis::{self, Bottleneck};
use crate::teach::steps::plan::{plan_tableau, written_out};
use crate::teach::steps::round::{self, Round, Shown};
use crate::teach::steps::step::Step;
use crate::teach::steps::tableau::Tone;
use crate::teach::steps::{Block, RunningTotal, TransportWalk, heading, junctions, text};
use crate::text::words::{self, measure, route};

/// Why no plan exists, naming the lines of a bottleneck.
pub fn infeasibility(solution: &TransportSolution) -> Option<String> {
    let prepared = &solution.prepared;
    let bottleneck = analysis::bottleneck(prepared, &solution.optimum.as_ref()?.plan)?;
    if let Some(cause) = junctions::shortfall(solution, &bottleneck) {
        return Some(cause);
    }
    let Bottleneck { stuck, partners } = bottleneck;
    let [wanted, offered] = [&stuck, &partners]
        .map(|lines| prepared.quantity(lines.iter().map(|&line| prepared.amount(line)).sum()));
    let who = words::names(prepared, &stuck);
    let whom = words::names(prepared, &partners);
    let [(s, them), (partner_s, _)] = [&stuck, &partners].map(|lines| {
        if lines.len() == 1 {
            ("s", "it")
        } else {
            ("", "them")
        }
    });
    Some(match (stuck[0].side, partners.is_empty()) {
        (Side::Column, true) => {
            format!("{who} need{s} {wanted}, but every route to {them} is prohibited.")
        }
        (Side::Row, true) => {
            format!("{who} must ship {wanted}, but every route from {them} is prohibited.")
        }
        (Side::Column, false) => format!(
            "{who} need{s} {wanted}, but only {whom} may ship to {them}, with {offered} in all."
        ),
        (Side::Row, false) => {
            format!(
                "{who} must ship {wanted}, but may ship only to {whom}, which take{partner_s} {offered} in all."
            )
        }
    })
}

pub fn optimal(walk: &TransportWalk, rounds: &Rounds) -> Step {
    let prepared = walk.prepared();
    let view = Round::of(walk, rounds, rounds.pivots.len());
    let plan = view.basis.plan();
    let sign = view.improving().0;
    let total = prepared.total(&plan);
    let base = Step {
        kicker: "The verdict".into(),
        tally: Some(RunningTotal::new(walk.prepared(), "Total {}", total)),
        legend: view.legend(),
        ..Step::default()
    };
    if let Some(cause) = infeasibility(&walk.solution) {
        let stuck: Vec<_> = plan
            .iter()
            .map(|made| made.cell)
            .filter(|&cell| prepared.is_prohibited(cell))
            .collect();
        return Step {
            heading: "Even the best plan needs a prohibited route".into(),
            hero: vec![Block::Tableau(round::with_tone(
                view.tableau(Shown::Indices),
                &stuck,
                Tone::Leaving,
            ))],
            sentence: format!(
                "No index is {sign}, yet units remain on {}. So the problem is infeasible.",
                words::routes(prepared, &stuck, "and")
            ),
            panel: vec![heading("The bottleneck"), text(cause)],
            ..base
        };
    }
    let zeros: Vec<_> = view
        .empty_cells()
        .filter(|&cell| view.index(cell) == 0)
        .take(400)
        .collect();
    let has = if zeros.len() == 1 { "has" } else { "have" };
    let others = match (zeros.is_empty(), walk.other_plans.is_empty()) {
        (true, _) => "No empty cell has an index of 0, so this is the only optimal plan.".into(),
        (_, true) => format!(
            "{} {has} an index of 0, which gives another optimal basis. But no unit can really move, so this is the only optimal plan.",
            words::routes(prepared, &zeros, "and")
        ),
        _ => format!(
            "{} {has} an index of 0, which means no extra cost a unit. The next steps show other optimal plans.",
            words::routes(prepared, &zeros, "and")
        ),
    };
    let mut panel = vec![
        heading(format!("Its {}", measure(prepared))),
        text(written_out(prepared, &plan)),
        heading("Is it the only one?"),
        text(others),
    ];
    if !rounds.pivots.is_empty() && total == walk.solution.start.total {
        panel.push(Block::Note(format!(
            "The starting plan was already optimal. Its {sign} indices came only from where ε sat."
        )));
    }
    Step {
        heading: format!("The plan is optimal, at {}", prepared.total_figure(total)),
        hero: vec![Block::Tableau(view.tableau(Shown::Indices))],
        sentence: format!(
            "No index is {sign}: sending units through any empty cell would cost the same or more. That proves that no plan is better."
        ),
        panel,
        ..base
    }
}

pub fn other_plan(walk: &TransportWalk, rounds: &Rounds, at: usize) -> Step {
    let prepared = walk.prepared();
    let other = &walk.other_plans[at];
    let first = Basis::of(&walk.basis(rounds, rounds.pivots.len()).plan());
    let total = prepared.total(&other.plan);
    let mut panel = vec![
        heading("From the first optimal plan"),
        Block::Listing(round::corner_listing(
            prepared,
            &first,
            &other.corners,
            other.theta,
            None,
        )),
        text(written_out(prepared, &other.plan)),
    ];
    panel.extend((at + 1 == walk.other_plans.len()).then(|| {
        text("Any mix of optimal plans is optimal too, and there may be more than are shown.")
    }));
    Step {
        kicker: format!(
            "Optimal plan {} of the {} shown",
            at + 2,
            walk.other_plans.len() + 1
        ),
        heading: format!(
            "This plan also {} {}",
            if prepared.maximising() {
                "earns"
            } else {
                "costs"
            },
            prepared.total_figure(total)
        ),
        hero: vec![Block::Tableau(round::with_loop(
            plan_tableau(prepared, &other.plan),
            &other.corners,
            None,
        ))],
        sentence: format!(
            "{} has an index of 0. Moving {} round this loop changes who ships what, but not the total.",
            route(prepared, other.corners[0]),
            prepared.quantity(other.theta)
        ),
        legend: format!(
            "{}[quantity] after the move · + corners gained, − corners lost",
            measure(prepared)
        ),
        panel,
        tally: Some(RunningTotal::new(walk.prepared(), "Total {}", total)),
        ..Step::default()
    }
}
