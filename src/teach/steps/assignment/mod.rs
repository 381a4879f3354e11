//! The steps of the Hungarian method.

mod answer;
mod covering;
mod opening;
mod short;

pub use answer::{chosen_tableau, infeasibility, verdict, written_out};
pub use covering::covered_tableau;
pub use opening::{reduction_why, values_tableau};
pub(super) use short::short_working;

use super::step::{Reveal, Step};
use super::{OTHER_PLANS, StepId, Timeline};
use crate::model::{Allocation, Side};
use crate::solver::AssignmentSolution;
use crate::solver::hungarian::{Hungarian, as_plan};
use crate::solver::prepare::Prepared;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

pub const METHOD: &str = "The Hungarian method";
pub const SUMMARY: &str = "Taking the same amount from a whole row or column changes every assignment's total alike. \
    The method does so until each row can have a zero in a column of its own.";

#[derive(Serialize, Deserialize)]
pub struct AssignmentWalk {
    pub solution: AssignmentSolution,
    pub timeline: Timeline,
    /// Some other optimal assignments.
    pub other_plans: Vec<Vec<Allocation>>,
}

fn add_steps(timeline: &mut Timeline, solution: &AssignmentSolution, steps: &Hungarian) {
    if solution.problem.rows() != solution.problem.columns() {
        timeline.add(StepId::Balance, "Prepare", "Dummy");
    }
    if solution.prepared.maximising() {
        timeline.add(StepId::Convert, "Prepare", "Convert");
    }
    for &(side, _) in &steps.reductions {
        let label = if side == Side::Row { "Rows" } else { "Columns" };
        timeline.add(StepId::Opportunity(side), "Reduce", label);
    }
    for (round, cover) in steps.covers.iter().enumerate() {
        let group = format!("Round {}", round + 1);
        timeline.add(StepId::Cover(round), &group, "Cover");
        if cover.least.is_some() {
            timeline.add(StepId::Adjust(round), &group, "Adjust");
        }
    }
    if !solution.is_infeasible() {
        timeline.add(StepId::Optimal, "Result", "Match");
    }
}

impl AssignmentWalk {
    pub fn new(solution: AssignmentSolution) -> Self {
        let mut timeline = Timeline::default();
        let mut other_plans = Vec::new();
        timeline.add(StepId::Table, "Prepare", "Table");
        if let Some(steps) = &solution.steps {
            add_steps(&mut timeline, &solution, steps);
            let others = steps.others(&solution.prepared, solution.problem.size(), OTHER_PLANS);
            other_plans.extend(others.iter().map(|pairs| as_plan(pairs)));
        }
        timeline.add_result(other_plans.len());
        Self {
            solution,
            timeline,
            other_plans,
        }
    }

    pub fn prepared(&self) -> &Arc<Prepared> {
        &self.solution.prepared
    }

    /// Words one step in full, if the timeline has it.
    pub fn step(&self, id: StepId) -> Option<Step> {
        self.worded(id, None)
    }

    pub(super) fn worded(&self, id: StepId, stage: Option<usize>) -> Option<Step> {
        self.timeline.find(id)?;
        let steps = self.solution.steps.as_ref();
        Some(match id {
            StepId::Table => opening::table(self),
            StepId::Balance => opening::square(self),
            StepId::Convert => opening::convert(self),
            StepId::Opportunity(side) => opening::reduction(self, steps?, side),
            StepId::Cover(round) => covering::cover(self, steps?, round, Reveal::at(stage)),
            StepId::Adjust(round) => covering::adjust(self, &steps?.covers[round], round),
            StepId::Optimal => answer::matching(self, steps?.covers.last()?),
            StepId::OtherPlan(at) => answer::other(self, at),
            StepId::Answer => answer::answer(self),
            // These are a transportation problem's.
            StepId::Junctions
            | StepId::Buffer
            | StepId::EmptyLines
            | StepId::Tocm
            | StepId::Sweep
            | StepId::Allocate(_)
            | StepId::FirstPlacing
            | StepId::Shift(_)
            | StepId::OwnPlan
            | StepId::Unwind(_)
            | StepId::Plan
            | StepId::Basis
            | StepId::Potentials(_)
            | StepId::Indices(_)
            | StepId::Loop(_)
            | StepId::Moved(_)
            | StepId::Prices
            | StepId::WhatIf
            | StepId::Ranges => return None,
        })
    }
}
