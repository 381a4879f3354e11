//! The starting plan and its steps.

use super::{Exact, Grid, ShipmentJson, grid, shipments};
use crate::model::{Allocation, Cell, Relief, Side, positive_in_order};
use crate::solver::prepare::Prepared;
use crate::solver::start::relief::{Loads, Shift};
use crate::solver::start::{Decider, SWEEP, Trace};
use crate::teach::steps::TransportWalk;
use serde::Serialize;

#[derive(Serialize)]
struct TrialJson {
    row: usize,
    column: usize,
    total: Exact,
}

#[derive(Serialize)]
struct StartStep {
    row_penalties: Vec<Option<Exact>>,
    column_penalties: Vec<Option<Exact>>,
    decided_by: &'static str,
    allocations: Vec<ShipmentJson>,
    crossed_rows: Vec<usize>,
    crossed_columns: Vec<usize>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    trials: Vec<TrialJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    moved_from: Option<Cell>,
}

fn allocation_step(walk: &TransportWalk, at: usize) -> StartStep {
    let prepared = walk.prepared();
    let board = walk.board(at);
    let made = &walk.solution.start.moves()[at];
    let scores = |side| {
        prepared
            .lines()
            .filter(|line| line.side == side)
            .map(|line| {
                board
                    .shown_score(line)
                    .map(|score| Exact(prepared.figure(score)))
            })
            .collect()
    };
    let crossed = |side| {
        made.crossed
            .iter()
            .filter(|line| line.side == side)
            .map(|line| line.index)
            .collect()
    };
    StartStep {
        row_penalties: scores(Side::Row),
        column_penalties: scores(Side::Column),
        decided_by: match made.decided_by {
            Decider::Rule(rule) => rule.id(),
            Decider::LastLine => "last-line",
            Decider::LookAhead => "look-ahead",
            Decider::CheapestFinish => "cheapest-finish",
            Decider::Picked => "picked",
        },
        allocations: shipments(prepared, &made.allocations),
        crossed_rows: crossed(Side::Row),
        crossed_columns: crossed(Side::Column),
        trials: made
            .trials
            .iter()
            .map(|trial| TrialJson {
                row: trial.cell.row,
                column: trial.cell.column,
                total: Exact(prepared.total_figure(trial.total)),
            })
            .collect(),
        moved_from: None,
    }
}

fn relief_steps(prepared: &Prepared, method: Relief, shifts: &[Shift]) -> Vec<StartStep> {
    let mut loads = Loads::new(prepared, method);
    let step = |decided_by, placed: &[Allocation], crossed: Option<usize>, moved_from| StartStep {
        row_penalties: vec![None; prepared.rows()],
        column_penalties: vec![None; prepared.columns()],
        decided_by,
        allocations: shipments(prepared, placed),
        crossed_rows: crossed.into_iter().collect(),
        crossed_columns: Vec::new(),
        trials: Vec::new(),
        moved_from,
    };
    let placed: Vec<_> = loads.placed().collect();
    let moves = shifts.iter().map(|&shift| {
        loads.apply(shift);
        let moved = Allocation {
            cell: shift.to(),
            quantity: shift.quantity,
        };
        step(
            "cheapest-move",
            &[moved],
            Some(shift.from.row).filter(|&row| method == Relief::Jhm && loads.excess[row] == 0),
            Some(shift.from),
        )
    });
    [step("first-placing", &placed, None, None)]
        .into_iter()
        .chain(moves)
        .collect()
}

#[derive(Serialize)]
struct SweepJson {
    threshold: u8,
    total: Exact,
}

#[derive(Serialize)]
pub struct StartJson<'a> {
    total: Exact,
    plan: Vec<ShipmentJson>,
    threshold: u8,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    sweep: Vec<SweepJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    row_opportunity: Option<Grid<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column_opportunity: Option<Grid<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tocm: Option<Grid<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<StartStep>>,
}

pub fn start(walk: &TransportWalk) -> StartJson<'_> {
    let prepared = walk.prepared();
    let solution = &walk.solution;
    let start = &walk.solution.start;
    let matrix = |side: Option<Side>| {
        let working = (solution.has_steps && walk.options().method().uses_tocm)
            .then(|| walk.board(0).working)?;
        Some(grid(&prepared.table, move |cell| {
            if prepared.is_held(cell) {
                return None;
            }
            let value = side.map_or(Some(working.values[cell]), |side| {
                working.opportunity(cell, side)
            });
            value.map(|value| Exact(prepared.figure(value)))
        }))
    };
    let steps = solution
        .has_steps
        .then(|| match (&start.trace, walk.options().method().relief) {
            (Trace::Shifts(shifts), Some(method)) => relief_steps(prepared, method, shifts),
            _ => (0..start.moves().len())
                .map(|at| allocation_step(walk, at))
                .collect(),
        });
    StartJson {
        total: Exact(prepared.total_figure(start.total)),
        plan: shipments(prepared, &positive_in_order(start.plan.iter().copied())),
        threshold: start.threshold,
        sweep: SWEEP
            .iter()
            .zip(&start.sweep)
            .map(|(&threshold, &total)| SweepJson {
                threshold,
                total: Exact(prepared.total_figure(total)),
            })
            .collect(),
        row_opportunity: matrix(Some(Side::Row)),
        column_opportunity: matrix(Some(Side::Column)),
        tocm: matrix(None),
        steps,
    }
}
