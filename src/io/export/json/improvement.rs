//! The rounds, the optimum and its ranges.

use super::{Each, Exact, Grid, ShipmentJson, grid, shipments};
use crate::model::{Cell, Side};
use crate::solver::improve::{Pricing, Rounds};
use crate::solver::sensitivity::analysis;
use crate::teach::steps::round::Round;
use crate::teach::steps::{TransportWalk, infeasibility};
use serde::Serialize;

#[derive(Serialize)]
struct RoundJson {
    u: Vec<Exact>,
    v: Vec<Exact>,
    indices: Grid<'static>,
    entering: Option<Cell>,
    leaving: Option<Cell>,
    theta: Option<Exact>,
    r#loop: Option<Vec<Cell>>,
    bland: bool,
}

fn round(walk: &TransportWalk, rounds: &Rounds, at: usize) -> RoundJson {
    let prepared = walk.prepared();
    let view = Round::of(walk, rounds, at);
    let pivot = rounds.pivots.get(at);
    let [u, v] = Side::BOTH.map(|side| {
        prepared
            .lines()
            .filter(|line| line.side == side)
            .map(|line| Exact(view.potential(line)))
            .collect()
    });
    RoundJson {
        u,
        v,
        indices: grid(&prepared.table, move |cell| {
            view.basis
                .quantity(cell)
                .is_none()
                .then(|| Exact(view.shown_index(cell)))
        }),
        entering: pivot.map(|pivot| pivot.entering()),
        leaving: pivot.map(|pivot| pivot.leaving),
        theta: pivot.map(|pivot| Exact(prepared.quantity(pivot.theta))),
        r#loop: pivot.map(|pivot| pivot.corners.clone()),
        bland: pivot.is_some_and(|pivot| pivot.pricing == Pricing::Bland),
    }
}

/// A cost's lowest and highest value, each `None` where there is no limit; `None` for a prohibited route.
type Range = Option<[Option<Exact>; 2]>;

#[derive(Serialize)]
pub struct ImprovementJson<'a> {
    total: Option<Exact>,
    plan: Vec<ShipmentJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    infeasible: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Each<'a, RoundJson>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    other_plans: Option<Vec<Vec<ShipmentJson>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ranges: Option<Grid<'a, Range>>,
}

pub fn improvement(walk: &TransportWalk) -> Option<ImprovementJson<'_>> {
    let prepared = walk.prepared();
    let solution = &walk.solution;
    let infeasible = infeasibility(&walk.solution);
    let (optimum, solved) = if infeasible.is_none() {
        (solution.improved(), solution.rounds.as_ref())
    } else {
        (None, None)
    };
    let ranges = solved.map(|rounds| {
        let view = Round::of(walk, rounds, rounds.pivots.len());
        grid(&prepared.table, move |cell| {
            if prepared.is_prohibited(cell) {
                return None;
            }
            let tree = view.tree.as_ref()?;
            Some(
                analysis::cost_range(prepared, &view.basis, tree, cell)
                    .map(|limit| limit.map(|limit| Exact(limit.at))),
            )
        })
    });
    (optimum.is_some() || infeasible.is_some()).then(|| ImprovementJson {
        total: optimum.map(|optimum| Exact(prepared.total_figure(optimum.total))),
        plan: optimum.map_or(Vec::new(), |optimum| shipments(prepared, &optimum.plan)),
        infeasible,
        steps: solution.rounds.as_ref().map(|rounds| {
            Each(
                rounds.pivots.len() + 1,
                Box::new(|at| round(walk, rounds, at)),
            )
        }),
        other_plans: solved.map(|_| {
            walk.other_plans
                .iter()
                .map(|other| shipments(prepared, &other.plan))
                .collect()
        }),
        ranges,
    })
}
