//! The order of a transportation problem's steps.

use super::prices::priced_lines;
use super::{StepId, Timeline};
use crate::model::{Improve, Side};
use crate::solver::TransportSolution;
use crate::solver::improve::Rounds;
use crate::solver::start::Trace;

fn add_preparation(timeline: &mut Timeline, solution: &TransportSolution) {
    let TransportSolution {
        prepared, options, ..
    } = solution;
    let mut add = |id, label| _ = timeline.add(id, "Prepare", label);
    if prepared.buffered.is_some() {
        add(StepId::Junctions, "Table");
        add(StepId::Buffer, "Room");
    }
    if prepared.dummy.is_some() {
        add(StepId::Balance, "Dummy");
    }
    if prepared.maximising() {
        add(StepId::Convert, "Convert");
    }
    if options.choices.plan.is_some() {
        return;
    }
    if options.method().uses_tocm {
        add(StepId::Opportunity(Side::Row), "Rows");
        add(StepId::Opportunity(Side::Column), "Columns");
        add(StepId::Tocm, "TOCM");
    }
    if prepared.lines().any(|line| prepared.amount(line) == 0) {
        add(StepId::EmptyLines, "Zeros");
    }
}

fn add_start(timeline: &mut Timeline, solution: &TransportSolution) {
    let group = if solution.options.choices.plan.is_some() {
        "Your plan"
    } else {
        "Allocate"
    };
    let number = |at: usize| (at + 1).to_string();
    if !solution.start.sweep.is_empty() {
        timeline.add(StepId::Sweep, group, "Sweep");
    }
    match &solution.start.trace {
        Trace::Moves(moves) => {
            for (at, made) in moves.iter().enumerate() {
                timeline.add(StepId::Allocate(at), group, &number(at)).tied = made.tied;
            }
        }
        Trace::Shifts(shifts) => {
            timeline.add(StepId::FirstPlacing, group, "Place");
            for at in 0..shifts.len() {
                timeline.add(StepId::Shift(at), group, &number(at));
            }
        }
        Trace::Own { unwindings, .. } => {
            timeline.add(StepId::OwnPlan, group, "Check");
            for at in 0..unwindings.len() {
                timeline.add(StepId::Unwind(at), group, &number(at));
            }
        }
        Trace::Unrecorded => {}
    }
    timeline.add(StepId::Plan, group, "Plan");
}

fn add_rounds(timeline: &mut Timeline, solution: &TransportSolution, rounds: &Rounds) {
    let by_modi = solution.options.method.improve == Improve::Modi;
    let name = if by_modi { "MODI" } else { "Stepping-stone" };
    for round in 0..=rounds.pivots.len() {
        let is_last = round == rounds.pivots.len();
        let group = if is_last {
            format!("{name} test")
        } else {
            format!("{name} round {}", round + 1)
        };
        let mut add = |id, label| _ = timeline.add(id, &group, label);
        if round == 0 {
            add(StepId::Basis, "Basis");
        }
        if by_modi {
            add(StepId::Potentials(round), "u, v");
        }
        add(StepId::Indices(round), "Indices");
        if !is_last {
            add(StepId::Loop(round), "Loop");
            add(StepId::Moved(round), "Move");
        } else if solution.is_infeasible() {
            add(StepId::Optimal, "Stuck");
        } else {
            add(StepId::Optimal, "Optimal");
        }
    }
}

fn add_extras(timeline: &mut Timeline, solution: &TransportSolution) {
    let can_be_priced = |&side: &Side| priced_lines(&solution.prepared, side).next().is_some();
    if Side::BOTH.iter().all(can_be_priced) {
        timeline.add(StepId::Prices, "Extra", "Prices");
    }
    timeline.add(StepId::WhatIf, "Extra", "What if");
    timeline.add(StepId::Ranges, "Extra", "Ranges");
}

pub fn timeline(solution: &TransportSolution, other_plans: usize) -> Timeline {
    let mut timeline = Timeline::default();
    let is_network = solution.prepared.buffered.is_some();
    timeline.add(
        StepId::Table,
        "Prepare",
        if is_network { "Network" } else { "Table" },
    );
    if solution.has_steps {
        add_preparation(&mut timeline, solution);
        add_start(&mut timeline, solution);
    }
    if let Some(rounds) = &solution.rounds {
        add_rounds(&mut timeline, solution, rounds);
    }
    timeline.add_result(other_plans);
    if solution.rounds.is_some() && !solution.is_infeasible() {
        add_extras(&mut timeline, solution);
    }
    timeline
}
