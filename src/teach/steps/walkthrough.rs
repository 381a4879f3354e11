//! A walk-through of either kind, for the faces that only draw it.

use super::{
    AssignmentWalk, Network, Step, StepId, Timeline, TransportWalk, assignment, network, optimum,
    short,
};
use crate::model::{Allocation, Problem, Result, WhatIf};
use crate::solver::prepare::Prepared;
use crate::solver::{Detail, Request, Solution};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// A solution with the list of its steps. Any step is worded when it is asked for.
#[derive(Clone, Serialize, Deserialize)]
pub enum Walkthrough {
    Transportation(Arc<TransportWalk>),
    Assignment(Arc<AssignmentWalk>),
}

impl Walkthrough {
    pub fn new(request: &Request, detail: Detail) -> Result<Self> {
        Ok(match request.solve(detail)? {
            Solution::Transportation(solution) => {
                Self::Transportation(Arc::new(TransportWalk::new(*solution)?))
            }
            Solution::Assignment(solution) => {
                Self::Assignment(Arc::new(AssignmentWalk::new(*solution)))
            }
        })
    }

    /// Returns the walk-through of a starting method, for what only that has: picks, ε and what-if.
    pub fn transportation(&self) -> Option<Arc<TransportWalk>> {
        match self {
            Self::Transportation(walk) => Some(walk.clone()),
            Self::Assignment(_) => None,
        }
    }

    pub fn problem(&self) -> &Problem {
        match self {
            Self::Transportation(walk) => &walk.solution.problem,
            Self::Assignment(walk) => &walk.solution.problem,
        }
    }

    pub fn prepared(&self) -> &Arc<Prepared> {
        match self {
            Self::Transportation(walk) => walk.prepared(),
            Self::Assignment(walk) => walk.prepared(),
        }
    }

    pub fn timeline(&self) -> &Timeline {
        match self {
            Self::Transportation(walk) => &walk.timeline,
            Self::Assignment(walk) => &walk.timeline,
        }
    }

    pub fn has_steps(&self) -> bool {
        match self {
            Self::Transportation(walk) => walk.solution.has_steps,
            Self::Assignment(walk) => walk.solution.steps.is_some(),
        }
    }

    /// Tells whether the final plan is an optimum, and not only a start.
    pub fn is_improved(&self) -> bool {
        match self {
            Self::Transportation(walk) => walk.solution.improved().is_some(),
            Self::Assignment(_) => true,
        }
    }

    pub fn final_plan(&self) -> Vec<Allocation> {
        match self {
            Self::Transportation(walk) => walk.solution.final_plan(),
            Self::Assignment(walk) => walk.solution.optimum.plan.clone(),
        }
    }

    /// Says why no plan exists, if none does.
    pub fn infeasibility(&self) -> Option<String> {
        match self {
            Self::Transportation(walk) => optimum::infeasibility(&walk.solution),
            Self::Assignment(walk) => assignment::infeasibility(&walk.solution),
        }
    }

    /// Returns how many presses a step is spread over in a presentation, before it shows in full.
    pub fn stages(&self, id: StepId) -> usize {
        match self {
            Self::Transportation(walk) => walk.stages(id),
            Self::Assignment(_) => usize::from(matches!(id, StepId::Cover(_))),
        }
    }

    /// Words one step, if the timeline has it. At a `stage`, its decision is still hidden.
    /// A step that comes after the answer is about `what_if`.
    pub fn worded(&self, id: StepId, stage: Option<usize>, what_if: WhatIf) -> Option<Step> {
        match self {
            Self::Transportation(walk) => walk.worded(id, stage, what_if),
            Self::Assignment(walk) => walk.worded(id, stage),
        }
    }

    /// Returns the exercise book's tables, one at a time.
    pub fn short_working(&self) -> Box<dyn Iterator<Item = Step> + '_> {
        match self {
            Self::Transportation(walk) => Box::new(short::working(walk)),
            Self::Assignment(walk) => Box::new(assignment::short_working(walk).into_iter()),
        }
    }

    /// Words one step in full, if the timeline has it.
    pub fn step(&self, id: StepId) -> Option<Step> {
        self.worded(id, None, WhatIf::default())
    }

    /// Returns the final plan's flows.
    pub fn network(&self) -> Network {
        network::flows(self.problem(), self.prepared(), &self.final_plan())
    }
}
