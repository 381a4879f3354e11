//! The work that is being practised, of one kind or another.

use super::assignment::AssignmentPractice;
use super::question::{Decision, Question};
use super::transportation::TransportPractice;
use super::{MAX_LINES, Scope};
use crate::model::{Allocation, Result};
use crate::refuse;
use crate::solver::prepare::Prepared;
use crate::teach::steps::{self, Tableau, Walkthrough};
use std::sync::Arc;

#[derive(Clone)]
pub enum Exercise {
    Transportation(Box<TransportPractice>),
    Assignment(AssignmentPractice),
}

impl Exercise {
    pub fn new(walkthrough: &Walkthrough, scope: Scope) -> Result<Self> {
        let problem = walkthrough.problem();
        if problem.rows().max(problem.columns()) > MAX_LINES {
            refuse!(
                "Practice is for tables of up to {MAX_LINES} sources and {MAX_LINES} destinations."
            );
        }
        Ok(match walkthrough {
            Walkthrough::Transportation(walk) => {
                Self::Transportation(Box::new(TransportPractice::new(&walk.solution, scope)))
            }
            Walkthrough::Assignment(walk) => {
                if let Some(cause) = walkthrough.infeasibility() {
                    refuse!("No assignment is possible, so there is none to practise. {cause}");
                }
                Self::Assignment(AssignmentPractice::new(&walk.solution, scope))
            }
        })
    }

    pub fn prepared(&self) -> &Arc<Prepared> {
        match self {
            Self::Transportation(practice) => &practice.prepared,
            Self::Assignment(practice) => &practice.prepared,
        }
    }

    pub fn question(&self) -> Option<Question> {
        match self {
            Self::Transportation(practice) => practice.question(),
            Self::Assignment(practice) => practice.question(),
        }
    }

    pub fn stage(&self) -> String {
        match self {
            Self::Transportation(practice) => practice.stage(),
            Self::Assignment(practice) => practice.stage(),
        }
    }

    pub fn topic(&self) -> &'static str {
        match self {
            Self::Transportation(practice) => practice.topic(),
            Self::Assignment(practice) => practice.topic(),
        }
    }

    pub fn asks_for_potentials(&self) -> bool {
        match self {
            Self::Transportation(practice) => practice.asks_for_potentials(),
            Self::Assignment(_) => false,
        }
    }

    pub fn accept(&mut self, decision: Decision) {
        match self {
            Self::Transportation(practice) => practice.accept(decision),
            Self::Assignment(practice) => practice.accept(decision),
        }
    }

    pub fn plan(&self) -> Vec<Allocation> {
        match self {
            Self::Transportation(practice) => practice.plan(),
            Self::Assignment(practice) => practice.plan(),
        }
    }

    pub fn outcome(&self) -> (Tableau, String) {
        let prepared = self.prepared();
        let plan = self.plan();
        match self {
            Self::Transportation(_) => (
                steps::plan_tableau(prepared, &plan),
                steps::written_out(prepared, &plan),
            ),
            Self::Assignment(_) => (
                steps::assignment::chosen_tableau(prepared, &plan),
                steps::assignment::written_out(prepared, &plan),
            ),
        }
    }
}
