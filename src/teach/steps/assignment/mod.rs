//! The steps of the Hungarian method.

mod answer;
mod covering;
mod opening;
mod short;

pub use answer::{chosen_tableau, infeasibility, verdict, written_out};
pub use covering::covered_tableau;
pub use opening::{reduction_why, values_tableau};
pub(super) use short::short_working;

use super::step::{Decision, Step};
use super::{Kind, OTHER_PLANS, Timeline};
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
        timeline.add(Kind::Balance, "Prepare", "Dummy");
    }
    if solution.prepared.maximising() {
        timeline.add(Kind::Convert, "Prepare", "Convert");
    }
    for &(side, _) in &steps.reductions {
        let label = if side == Side::Row { "Rows" } else { "Columns" };
        timeline.add(Kind::Opportunity(side), "Reduce", label);
    }
    for (round, cover) in steps.covers.iter().enumerate() {
        let group = format!("Round {}", round + 1);
        timeline.add(Kind::Cover(round), &group, "Cover");
        if cover.least.is_some() {
            timeline.add(Kind::Adjust(round), &group, "Adjust");
        }
    }
    if !solution.is_infeasible() {
        timeline.add(Kind::Optimal, "Result", "Match");
    }
}

impl AssignmentWalk {
    pub fn new(solution: AssignmentSolution) -> Self {
        let mut timeline = Timeline::default();
        let mut other_plans = Vec::new();
        timeline.add(Kind::Table, "Prepare", "Table");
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
    pub fn step(&self, kind: Kind) -> Option<Step> {
        self.worded(kind, None)
    }

    pub(super) fn worded(&self, kind: Kind, stage: Option<usize>) -> Option<Step> {
        self.timeline.find(kind)?;
        let steps = self.solution.steps.as_ref();
        Some(match kind {
            Kind::Table => opening::table(self),
            Kind::Balance => opening::square(self),
            Kind::Convert => opening::convert(self),
            Kind::Opportunity(side) => opening::reduction(self, steps?, side),
            Kind::Cover(round) => covering::cover(self, steps?, round, Decision::at(stage)),
            Kind::Adjust(round) => covering::adjust(self, &steps?.covers[round], round),
            Kind::Optimal => answer::matching(self, steps?.covers.last()?),
            Kind::OtherPlan(at) => answer::other(self, at),
            Kind::Answer => answer::answer(self),
            // These are a transportation problem's.
            Kind::Junctions
            | Kind::Buffer
            | Kind::EmptyLines
            | Kind::Tocm
            | Kind::Sweep
            | Kind::Allocate(_)
            | Kind::FirstPlacing
            | Kind::Shift(_)
            | Kind::OwnPlan
            | Kind::Unwind(_)
            | Kind::Plan
            | Kind::Basis
            | Kind::Potentials(_)
            | Kind::Indices(_)
            | Kind::Loop(_)
            | Kind::Moved(_)
            | Kind::Prices
            | Kind::WhatIf
            | Kind::Ranges => return None,
        })
    }
}
