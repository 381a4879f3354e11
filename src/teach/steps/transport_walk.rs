//! The walk-through of a transportation problem or a network.

use super::step::Reveal;
use super::{
    OTHER_PLANS, Step, StepId, Timeline, allocation, answer, empty_lines, improving, junctions,
    opportunity, optimum, own_plan, plan, preparing, prices, ranges, relief, stops, thesis,
    what_if,
};
use crate::model::{Line, Options, Problem, Result, Value, WhatIf};
use crate::solver::TransportSolution;
use crate::solver::improve::{Basis, Rounds, Tree};
use crate::solver::prepare::Prepared;
use crate::solver::sensitivity::analysis::{self, OtherPlan};
use crate::solver::start::{Board, Ladder, Trace};
use crate::teach::check::Reach;
use crate::teach::steps::sweep;
use serde::{Deserialize, Serialize};
use std::sync::{Arc, Mutex, PoisonError};

#[derive(Serialize, Deserialize)]
pub struct TransportWalk {
    pub solution: TransportSolution,
    pub timeline: Timeline,
    pub other_plans: Vec<OtherPlan>,
    /// The methods that could have made the user's own plan, if there is one.
    pub methods_of_own_plan: Option<Reach>,
    /// The board before any allocation and the one last asked for are kept, so that stepping on costs one allocation.
    #[serde(skip)]
    boards: Mutex<Vec<(usize, Board<Value>)>>,
    #[serde(skip)]
    last_basis: Mutex<Option<(usize, Basis)>>,
}

fn other_plans(solution: &TransportSolution) -> Vec<OtherPlan> {
    match &solution.rounds {
        Some(rounds) if !solution.is_infeasible() => {
            let basis = rounds.last();
            let tree = Tree::new(&solution.prepared, &basis, Line::row(0));
            analysis::other_plans(&solution.prepared, &basis, &tree, OTHER_PLANS)
        }
        _ => Vec::new(),
    }
}

impl TransportWalk {
    pub fn new(solution: TransportSolution) -> Result<Self> {
        let other_plans = other_plans(&solution);
        let methods_of_own_plan = match &solution.start.trace {
            Trace::Own { plan, .. } if solution.has_steps => {
                Some(Reach::of_plan(&solution.problem, &solution.options, plan)?)
            }
            _ => None,
        };
        Ok(Self {
            timeline: stops::timeline(&solution, other_plans.len()),
            solution,
            other_plans,
            methods_of_own_plan,
            boards: Mutex::default(),
            last_basis: Mutex::default(),
        })
    }

    pub fn traced(problem: &Problem, options: &Options) -> Result<Self> {
        Self::new(TransportSolution::traced(problem, options)?)
    }

    pub fn prepared(&self) -> &Arc<Prepared> {
        &self.solution.prepared
    }

    pub fn options(&self) -> &Options {
        &self.solution.options
    }

    pub fn ladder(&self) -> Ladder {
        Ladder::new(self.options(), self.solution.start.threshold)
    }

    /// Returns the board before allocation `at`.
    pub fn board(&self, at: usize) -> Board<Value> {
        let mut boards = self.boards.lock().unwrap_or_else(PoisonError::into_inner);
        if boards.is_empty() {
            boards.push((0, Board::new(self.prepared(), self.options())));
        }
        let (from, mut board) = boards
            .iter()
            .rfind(|(from, _)| *from <= at)
            .unwrap_or(&boards[0])
            .clone();
        self.solution.start.moves()[from..at]
            .iter()
            .for_each(|made| _ = board.allocate(made.allocations[0].cell));
        boards.truncate(1);
        boards.push((at, board.clone()));
        board
    }

    /// Returns the basis after `round` pivots.
    pub fn basis(&self, rounds: &Rounds, round: usize) -> Basis {
        let mut last = self
            .last_basis
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        let (from, mut basis) = last
            .take()
            .filter(|(from, _)| *from <= round)
            .unwrap_or_else(|| (0, rounds.first.clone()));
        rounds.pivots[from..round]
            .iter()
            .for_each(|pivot| pivot.apply(&mut basis));
        *last = Some((round, basis.clone()));
        basis
    }

    /// Returns how many presses a step is spread over in a presentation: one to ask, and one for each tied rung.
    pub fn stages(&self, id: StepId) -> usize {
        if let StepId::Allocate(at) = id {
            let board = self.board(at);
            if board.has_choice() {
                self.ladder().select(&board).rungs.len()
            } else {
                0
            }
        } else {
            usize::from(matches!(
                id,
                StepId::Indices(_) | StepId::Loop(_) | StepId::Shift(_)
            ))
        }
    }

    /// Words one step in full, if the timeline has it.
    pub fn step(&self, id: StepId) -> Option<Step> {
        self.worded(id, None, WhatIf::default())
    }

    /// Words one step, if the timeline has it, as [`Walkthrough::worded`](super::Walkthrough::worded) does.
    pub fn worded(&self, id: StepId, stage: Option<usize>, what_if: WhatIf) -> Option<Step> {
        self.timeline.find(id)?;
        let decision = Reveal::at(stage);
        let buffered = self.prepared().buffered.as_ref();
        let relief = self.options().method().relief;
        let rounds = self.solution.rounds.as_ref();
        let mut step = match id {
            StepId::Table if buffered.is_some() => junctions::network(self),
            StepId::Table => preparing::table(self),
            StepId::Junctions => junctions::lines(self),
            StepId::Buffer => junctions::buffer(self, buffered?),
            StepId::Balance => preparing::balance(self),
            StepId::Convert => {
                preparing::convert(self.prepared(), self.options().conventions.convert)
            }
            StepId::EmptyLines => empty_lines::step(self),
            StepId::Opportunity(side) => opportunity::opportunity(self, side),
            StepId::Tocm => opportunity::tocm(self),
            StepId::Sweep => sweep::step(self),
            StepId::Allocate(at) => allocation::step(self, at, stage),
            StepId::FirstPlacing => relief::first(self, relief?),
            StepId::Shift(at) => relief::shift(self, relief?, at, decision),
            StepId::OwnPlan => own_plan::verdict(self),
            StepId::Unwind(at) => own_plan::unwind(self, at),
            StepId::Plan => plan::starting_plan(self),
            StepId::Basis => improving::count(self, rounds?),
            StepId::Potentials(round) => improving::potentials(self, rounds?, round),
            StepId::Indices(round) => improving::indices(self, rounds?, round, decision),
            StepId::Loop(round) => improving::loop_step(self, rounds?, round, decision),
            StepId::Moved(round) => improving::moved(self, rounds?, round),
            StepId::Optimal => optimum::optimal(self, rounds?),
            StepId::OtherPlan(at) => optimum::other_plan(self, rounds?, at),
            StepId::Answer => answer::answer(self),
            StepId::Prices => prices::step(self, rounds?, what_if)?,
            StepId::WhatIf => what_if::step(self, what_if),
            StepId::Ranges => ranges::ranges(self, rounds?),
            // These are the Hungarian method's.
            StepId::Cover(_) | StepId::Adjust(_) => return None,
        };
        thesis::annotate(self, id, &mut step, decision);
        Some(step)
    }
}
