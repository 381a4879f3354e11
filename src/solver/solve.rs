//! The whole run: prepare, start, improve.

use crate::in_narrowest_word;
use crate::model::{
    Allocation, Error, Improve, MethodId, Options, Problem, ProblemKind, Result, Side, Total,
    Value, Word, positive_in_order,
};
use crate::solver::hungarian::{self, Hungarian};
use crate::solver::improve::{Rounds, own_plan};
use crate::solver::prepare::Prepared;
use crate::solver::simplex::optimise;
use crate::solver::start::{Start, Trace};
use crate::teach::check::Reach;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Optimum {
    pub plan: Vec<Allocation>,
    pub total: Total,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    pub problem: Problem,
    pub options: Options,
    pub prepared: Prepared,
    pub start: Start,
    /// Absent from a summary, and when no improvement was asked for.
    pub rounds: Option<Rounds>,
    /// Absent only when no improvement was asked for and the starting plan already shows the problem feasible.
    pub optimum: Option<Optimum>,
    pub has_steps: bool,
    /// What the starting plan would have cost without the user's picks.
    pub unpicked: Option<Total>,
    /// The methods that could have made the user's own plan, if there is one.
    pub makers: Option<Reach>,
}

impl Solution {
    /// Solves with every step recorded, by the textbook's rules.
    pub fn traced(problem: &Problem, options: &Options) -> Result<Self> {
        if problem.kind == ProblemKind::Assignment {
            return Self::assigned(problem, options, options.conventions.reduce_first);
        }
        if !problem.has_steps() {
            let message = format!(
                "Steps are for tables up to 100 × 200, and this one is {} × {}.",
                problem.rows(),
                problem.columns()
            );
            return Err(Error::new(message).with_fix(
                "Give the answer without steps",
                "summary",
                "",
            ));
        }
        let prepared = Prepared::new(problem, options)?;
        let start = start_of(&prepared, options, Start::traced)?;
        let mut rounds = needs_optimum(options, &start)
            .then(|| Rounds::under(&prepared, options, &start.plan))
            .transpose()?;
        let optimum = rounds
            .as_ref()
            .map(|rounds| Optimum::of(&prepared, rounds.last().plan()));
        rounds.take_if(|_| options.method.improve == Improve::None);
        let unpicked = match options.choices.picks[..] {
            [] => None,
            _ => Some(start_of(&prepared, &options.without_picks(), Start::quick::<Value>)?.total),
        };
        let makers = if let Trace::Own { plan, .. } = &start.trace {
            Some(Reach::of_plan(problem, options, plan)?)
        } else {
            None
        };
        let (problem, options) = (problem.clone(), options.clone());
        Ok(Self {
            problem,
            options,
            prepared,
            start,
            rounds,
            optimum,
            has_steps: true,
            unpicked,
            makers,
        })
    }

    /// By the Hungarian method, or by the fast path if the table is too large for its steps.
    fn assigned(problem: &Problem, options: &Options, first: Side) -> Result<Self> {
        if problem.rows().max(problem.columns()) > hungarian::MAX_LINES {
            return Self::summary(problem, options);
        }
        let options = assignment_options(options);
        let prepared = Prepared::new(&hungarian::squared(problem), &options)?;
        let run = Hungarian::new(&prepared, first);
        let optimum = match run.full_cover(&prepared) {
            Some(cover) => Optimum::of(&prepared, hungarian::as_plan(&cover.independent)),
            // The plan with the fewest prohibited pairs tells which lines compete.
            None => Optimum::from_plan::<Value>(
                &prepared,
                &Start::quick::<Value>(&prepared, &options)?.plan,
            ),
        };
        Ok(Self {
            problem: problem.clone(),
            options,
            start: Start::of_plan(&prepared, optimum.plan.clone(), Trace::Hungarian(run)),
            prepared,
            rounds: None,
            optimum: Some(optimum),
            has_steps: true,
            unpicked: None,
            makers: None,
        })
    }

    /// The same starting plan and optimal total by the fast path, with no steps.
    pub fn summary(problem: &Problem, options: &Options) -> Result<Self> {
        fn run<W: Word>(
            prepared: &Prepared,
            options: &Options,
        ) -> Result<(Start, Option<Optimum>)> {
            let start = start_of(prepared, options, Start::quick::<W>)?;
            let optimum = needs_optimum(options, &start)
                .then(|| Optimum::from_plan::<W>(prepared, &start.plan));
            Ok((start, optimum))
        }
        let options = &if problem.kind == ProblemKind::Assignment {
            assignment_options(options)
        } else {
            options.clone()
        };
        let prepared = Prepared::new(problem, options)?;
        let (start, optimum) = in_narrowest_word!(prepared, run(&prepared, options))?;
        let (problem, options) = (problem.clone(), options.clone());
        Ok(Self {
            problem,
            options,
            prepared,
            start,
            rounds: None,
            optimum,
            has_steps: false,
            unpicked: None,
            makers: None,
        })
    }

    /// With steps where the table is small enough for them.
    pub fn fullest(problem: &Problem, options: &Options) -> Result<Self> {
        if problem.has_steps() {
            Self::traced(problem, options)
        } else {
            Self::summary(problem, options)
        }
    }

    pub fn is_infeasible(&self) -> bool {
        self.optimum
            .as_ref()
            .is_some_and(|optimum| optimum.total.prohibited > 0)
    }

    /// The optimum, if it was asked for.
    pub fn improved(&self) -> Option<&Optimum> {
        self.optimum
            .as_ref()
            .filter(|_| self.options.method.improve != Improve::None)
    }

    /// The plan that answers the user: the optimum, or the starting plan when no improvement was asked for.
    pub fn final_plan(&self) -> Vec<Allocation> {
        self.improved().map_or_else(
            || positive_in_order(self.start.plan.iter().copied()),
            |optimum| optimum.plan.clone(),
        )
    }
}

/// Vogel's method only starts the fast path, where the ladder would cost more time than it saves.
fn assignment_options(options: &Options) -> Options {
    let mut own = Options::default().for_method(MethodId::VAM);
    own.conventions.reduce_first = options.conventions.reduce_first;
    own
}

/// The user's own plan if they have brought one, and otherwise the method's.
fn start_of(
    prepared: &Prepared,
    options: &Options,
    by_method: fn(&Prepared, &Options) -> Result<Start>,
) -> Result<Start> {
    match &options.choices.plan {
        Some(shipments) => own_plan::start(prepared, shipments),
        None => by_method(prepared, options),
    }
}

/// A starting plan on a prohibited route leaves it open whether the problem is feasible, and only the optimum tells.
fn needs_optimum(options: &Options, start: &Start) -> bool {
    options.method.improve != Improve::None || start.total.prohibited > 0
}

impl Optimum {
    fn of(prepared: &Prepared, plan: Vec<Allocation>) -> Self {
        Self {
            total: prepared.total(&plan),
            plan,
        }
    }

    pub fn from_plan<W: Word>(prepared: &Prepared, plan: &[Allocation]) -> Self {
        Self::of(
            prepared,
            optimise(prepared, &prepared.costs.map(W::of_cost), plan),
        )
    }
}
