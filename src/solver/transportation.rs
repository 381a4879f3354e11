//! A transportation problem or a network from end to end: prepare, start, improve.

use super::Result;
use super::improve::{Basis, epsilon};
use crate::in_narrowest_integer;
use crate::model::{
    Allocation, Choices, Improve, Integer, Options, Problem, Refusal, Total, Value,
    positive_in_order,
};
use crate::solver::improve::{Rounds, own_plan};
use crate::solver::prepare::Prepared;
use crate::solver::start::Start;
use crate::solver::{Detail, Optimum};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TransportSolution {
    pub problem: Problem,
    pub options: Options,
    pub prepared: Arc<Prepared>,
    pub start: Start,
    /// The rounds are absent from a summary, and when no improvement was asked for.
    pub rounds: Option<Rounds>,
    /// The optimum is absent only when no improvement was asked for and the starting plan uses no prohibited route.
    pub optimum: Option<Optimum>,
    pub has_steps: bool,
    /// What the starting plan would have cost without the user's picks, if they made any.
    pub total_without_picks: Option<Total>,
}

impl TransportSolution {
    pub fn new(problem: &Problem, options: &Options, detail: Detail) -> Result<Self> {
        match detail {
            Detail::Steps => Self::traced(problem, options),
            Detail::StepsIfSmall if problem.has_steps() => Self::traced(problem, options),
            Detail::StepsIfSmall | Detail::Summary => Self::summary(problem, options),
        }
    }

    /// Solves by the textbook's rules, and records every allocation and pivot.
    ///
    /// Two mills supply two shops. The north-west corner ignores the costs and starts at 61.
    /// One round of MODI then moves 4 units onto the cheap diagonal, and saves 8 on each.
    ///
    /// ```
    /// use tiebreaker::model::{Cell, Matrix, MethodId, Options, Problem};
    /// use tiebreaker::solver::TransportSolution;
    ///
    /// let costs = Matrix::new(2, 2, vec![5, 1, 1, 5]);
    /// let problem = Problem::numbered(costs, vec![10, 7], vec![4, 13]);
    /// let options = Options::default().for_method(MethodId::NWCM);
    /// let solution = TransportSolution::traced(&problem, &options)?;
    ///
    /// assert_eq!(solution.start.total.units, 5 * 4 + 1 * 6 + 5 * 7);
    /// let pivot = &solution.rounds.unwrap().pivots[0];
    /// assert_eq!((pivot.entering(), pivot.theta), (Cell::new(1, 0), 4));
    /// assert_eq!(solution.optimum.unwrap().total.units, 61 - 4 * 8);
    /// # Ok::<(), tiebreaker::model::Error>(())
    /// ```
    pub fn traced(problem: &Problem, options: &Options) -> Result<Self> {
        if !problem.has_steps() {
            return Err(Refusal::TooLargeForSteps(problem.size()));
        }
        let prepared = Prepared::new(problem, options)?;
        let start = start_of(&prepared, options, Start::traced)?;
        let mut rounds = None;
        let mut optimum = None;
        if needs_optimum(options, &start) {
            let all = Rounds::under(&prepared, options, &start.plan)?;
            optimum = Some(Optimum::of(&prepared, all.last().plan()));
            if options.method.improve != Improve::None {
                rounds = Some(all);
            }
        }
        let total_without_picks = if options.choices.picks.is_empty() {
            None
        } else {
            Some(start_of(&prepared, &options.without_picks(), Start::quick::<Value>)?.total)
        };
        Ok(Self {
            problem: problem.clone(),
            options: options.clone(),
            prepared: Arc::new(prepared),
            start,
            rounds,
            optimum,
            has_steps: true,
            total_without_picks,
        })
    }

    /// Finds the same starting plan and the same optimal total by the fast path, with no steps.
    pub fn summary(problem: &Problem, options: &Options) -> Result<Self> {
        fn run<I: Integer>(
            prepared: &Prepared,
            options: &Options,
        ) -> Result<(Start, Option<Optimum>)> {
            let start = start_of(prepared, options, Start::quick::<I>)?;
            let optimum = needs_optimum(options, &start)
                .then(|| Optimum::from_plan::<I>(prepared, &start.plan));
            Ok((start, optimum))
        }
        let prepared = Prepared::new(problem, options)?;
        let (start, optimum) = in_narrowest_integer!(prepared, run(&prepared, options))?;
        Ok(Self {
            problem: problem.clone(),
            options: options.clone(),
            prepared: Arc::new(prepared),
            start,
            rounds: None,
            optimum,
            has_steps: false,
            total_without_picks: None,
        })
    }

    pub fn is_infeasible(&self) -> bool {
        self.optimum
            .as_ref()
            .is_some_and(|optimum| optimum.total.prohibited > 0)
    }

    /// Returns the optimum, if it was asked for.
    pub fn improved(&self) -> Option<&Optimum> {
        if self.options.method.improve == Improve::None {
            return None;
        }
        self.optimum.as_ref()
    }

    /// Returns the plan that answers the user: the optimum, or the starting plan when no improvement was asked for.
    pub fn final_plan(&self) -> Vec<Allocation> {
        self.improved().map_or_else(
            || positive_in_order(self.start.plan.iter().copied()),
            |optimum| optimum.plan.clone(),
        )
    }
}

/// Returns the user's own plan if they have brought one, and otherwise the method's.
/// An impossible pick or ε is refused here, so that it is refused even where it would go unused.
fn start_of(
    prepared: &Prepared,
    options: &Options,
    by_method: fn(&Prepared, &Options) -> Result<Start>,
) -> Result<Start> {
    let Choices {
        picks,
        epsilons,
        plan,
    } = &options.choices;
    let start = match plan {
        Some(shipments) => {
            if !picks.is_empty() {
                by_method(prepared, options)?;
            }
            own_plan::start(prepared, shipments)?
        }
        None => by_method(prepared, options)?,
    };
    if !epsilons.is_empty() {
        epsilon::chosen(prepared, options, &Basis::of(&start.plan))?;
    }
    Ok(start)
}

/// A starting plan on a prohibited route leaves it open whether the problem is feasible, and only the optimum tells.
fn needs_optimum(options: &Options, start: &Start) -> bool {
    options.method.improve != Improve::None || start.total.prohibited > 0
}
