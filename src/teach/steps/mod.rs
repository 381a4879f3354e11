//! What each step says. A [`Story`] lists a solution's steps and words any one of them on demand.

pub mod allocation;
mod answer;
pub mod assignment;
pub mod board;

mod empty_lines;

mod improving;
mod junctions;
pub mod ladder;
mod loops;
mod network;
pub mod opportunity;
mod optimum;
mod own_plan;
mod plan;
pub mod preparing;
mod prices;
mod programme;
mod ranges;

mod reason;
mod relief;

pub mod round;
pub mod short;
mod step;
mod stops;
mod thesis;

mod what_if;

pub use loops::{Reach, loop_reach};
pub use optimum::infeasibility;
pub use plan::{plan_tableau, written_out};
pub use prices::{priced_lines, priced_pair};
pub use step::{
    Block, Chip, Entry, Flow, Listing, Network, Node, Role, Rung, RungState, Spot, Step, Tableau,
    Tally, Tone, Why, heading, text, working_lines,
};
pub use stops::{Kind, Stop};
pub use what_if::shown_change;

use crate::model::{Cell, Line, Options, ProblemKind, Total, Value, WhatIf};
use crate::solver::hungarian::as_plan;
use crate::solver::improve::{Basis, Rounds, Tree};
use crate::solver::prepare::Prepared;
use crate::solver::sensitivity::analysis::{self, OtherPlan};
use crate::solver::solve::Solution;
use crate::solver::start::{Board, Ladder};
use crate::text::words;
use std::sync::{Arc, Mutex, PoisonError};
use step::Decision;

/// How many other optimal plans are shown.
const OTHER_PLANS: usize = 4;

pub struct Story {
    pub solution: Solution,
    pub prepared: Arc<Prepared>,
    pub stops: Vec<Stop>,
    pub other_plans: Vec<OtherPlan>,
    /// The board before any allocation, and the one last asked for, so that stepping on costs one allocation.
    boards: Mutex<Vec<(usize, Board<Value>)>>,
    last_basis: Mutex<Option<(usize, Basis)>>,
}

fn other_plans(solution: &Solution) -> Vec<OtherPlan> {
    let prepared = &solution.prepared;
    if let Some(run) = solution.start.hungarian() {
        let other = |pairs: Vec<Cell>| OtherPlan {
            corners: Vec::new(),
            theta: 1,
            plan: as_plan(&pairs),
        };
        return run
            .others(prepared, solution.problem.size(), OTHER_PLANS)
            .into_iter()
            .map(other)
            .collect();
    }
    let Some(rounds) = solution
        .rounds
        .as_ref()
        .filter(|_| !solution.is_infeasible())
    else {
        return Vec::new();
    };
    let basis = rounds.last();
    analysis::other_plans(
        prepared,
        &basis,
        &Tree::new(prepared, &basis, Line::row(0)),
        OTHER_PLANS,
    )
}

impl Story {
    pub fn new(solution: Solution) -> Self {
        let (prepared, other_plans) = (Arc::new(solution.prepared.clone()), other_plans(&solution));
        let stops = match solution.problem.kind {
            ProblemKind::Assignment => assignment::stops(&solution, other_plans.len()),
            _ => stops::list(&solution, other_plans.len()),
        };
        Self {
            solution,
            prepared,
            stops,
            other_plans,
            boards: Mutex::default(),
            last_basis: Mutex::default(),
        }
    }

    pub fn options(&self) -> &Options {
        &self.solution.options
    }

    pub fn is_assignment(&self) -> bool {
        self.solution.problem.kind == ProblemKind::Assignment
    }

    /// The final plan's flows.
    pub fn network(&self) -> Network {
        network::flows(
            &self.solution.problem,
            &self.prepared,
            &self.solution.final_plan(),
        )
    }

    pub fn ladder(&self) -> Ladder {
        Ladder::new(self.options(), self.solution.start.threshold)
    }

    /// The board before allocation `at`.
    pub fn board(&self, at: usize) -> Board<Value> {
        let mut boards = self.boards.lock().unwrap_or_else(PoisonError::into_inner);
        if boards.is_empty() {
            boards.push((0, Board::new(&self.prepared, self.options())));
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

    /// The basis after `round` pivots.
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

    pub fn find(&self, kind: Kind) -> Option<usize> {
        self.stops.iter().position(|stop| stop.kind == kind)
    }

    /// This step, or where the story has none such, the one that comes closest to it.
    pub fn nearest(&self, kind: Kind) -> Kind {
        let substitute = match kind {
            Kind::Junctions
            | Kind::Buffer
            | Kind::Balance
            | Kind::Convert
            | Kind::EmptyLines
            | Kind::Opportunity(_)
            | Kind::Tocm => Kind::Table,
            Kind::Sweep | Kind::FirstPlacing | Kind::OwnPlan => Kind::Allocate(0),
            Kind::Allocate(_) | Kind::Shift(_) | Kind::Unwind(_) => Kind::Plan,
            _ => Kind::Optimal,
        };
        [kind, substitute]
            .into_iter()
            .find(|&kind| self.find(kind).is_some())
            .unwrap_or(Kind::Answer)
    }

    /// How many presses a step can be spread over before it shows in full: one to ask, and one for each tied rung.
    pub fn stages(&self, kind: Kind) -> usize {
        match kind {
            Kind::Allocate(at) => Some(self.board(at))
                .filter(Board::has_choice)
                .map_or(0, |board| self.ladder().climb(&board).rungs.len()),
            Kind::Indices(_) | Kind::Loop(_) | Kind::Shift(_) | Kind::Cover(_) => 1,
            _ => 0,
        }
    }

    pub fn step(&self, kind: Kind) -> Step {
        self.asked(kind, WhatIf::default())
    }

    /// A step, which if it comes after the answer is about what the user has asked.
    pub fn asked(&self, kind: Kind, what_if: WhatIf) -> Step {
        match (kind, &self.solution.rounds) {
            (Kind::Prices, Some(rounds)) => prices::step(self, rounds, what_if).unwrap_or_default(),
            (Kind::WhatIf, Some(_)) => what_if::step(self, what_if),
            _ => self.staged(kind, None),
        }
    }

    /// A step with its decision still hidden, at one of its [`Self::stages`].
    pub fn staged(&self, kind: Kind, stage: Option<usize>) -> Step {
        let decision = if stage.is_some() {
            Decision::Hidden
        } else {
            Decision::Shown
        };
        if self.is_assignment() {
            return assignment::step(self, kind, decision);
        }
        let relief = self.options().method().relief;
        let mut step = match (kind, &self.solution.rounds) {
            (Kind::Table, _) if self.prepared.buffered.is_some() => junctions::network(self),
            (Kind::Junctions, _) => junctions::lines(self),
            (Kind::Buffer, _) if let Some(buffered) = &self.prepared.buffered => {
                junctions::buffer(self, buffered)
            }
            (Kind::Table, _) => preparing::table(self),
            (Kind::Balance, _) => preparing::balance(self),
            (Kind::Convert, _) => preparing::convert(self),
            (Kind::EmptyLines, _) => empty_lines::step(self),
            (Kind::Opportunity(side), _) => opportunity::opportunity(self, side),
            (Kind::Tocm, _) => opportunity::tocm(self),
            (Kind::Sweep, _) => allocation::sweep(self),
            (Kind::Allocate(at), _) => allocation::step(self, at, stage),
            (Kind::FirstPlacing, _) if let Some(method) = relief => relief::first(self, method),
            (Kind::Shift(at), _) if let Some(method) = relief => {
                relief::shift(self, method, at, decision)
            }
            (Kind::OwnPlan, _) => own_plan::verdict(self),
            (Kind::Unwind(at), _) => own_plan::unwind(self, at),
            (Kind::Plan, _) => plan::starting_plan(self),
            (Kind::Basis, Some(rounds)) => improving::count(self, rounds),
            (Kind::Potentials(round), Some(rounds)) => improving::potentials(self, rounds, round),
            (Kind::Indices(round), Some(rounds)) => {
                improving::indices(self, rounds, round, decision)
            }
            (Kind::Loop(round), Some(rounds)) => {
                improving::loop_step(self, rounds, round, decision)
            }
            (Kind::Moved(round), Some(rounds)) => improving::moved(self, rounds, round),
            (Kind::Optimal, Some(rounds)) => optimum::optimal(self, rounds),
            (Kind::OtherPlan(at), Some(rounds)) => optimum::other_plan(self, rounds, at),
            (Kind::Ranges, Some(rounds)) => ranges::ranges(self, rounds),
            _ => answer::answer(self),
        };
        thesis::annotate(self, kind, &mut step, decision);
        step
    }

    /// `{}` in the label stands for "cost" or "profit".
    fn tally(&self, label: &str, total: Total) -> Option<Tally> {
        let label = words::capital(&label.replace("{}", words::measure(&self.prepared)));
        Some(Tally {
            label,
            total: self.prepared.total_figure(total).to_string(),
        })
    }
}
