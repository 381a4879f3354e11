//! Every job but exporting. A new one also goes in the list of `any_job!`.

use super::{Job, Surroundings};
use crate::in_narrowest_integer;
use crate::io::draft::Pasting;
use crate::io::read::{self, Opened, Reading};
use crate::model::{Integer, MethodId, Options, Problem, Result, Total};
use crate::solver::prepare::Prepared;
use crate::solver::start::{Board, sweep};
use crate::solver::ties::Contrast;
use crate::solver::{Detail, Request};
use crate::teach::check::{Check, Claim};
use crate::teach::compare::Comparison;
use crate::teach::homework::{self, KeyLine, Requirements};
use crate::teach::lab::{self, Design, Growth, Outcome};
use crate::teach::steps::{TransportWalk, Walkthrough};
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::sync::Arc;

/// Reads the file that travels beside it.
#[derive(Serialize, Deserialize)]
pub struct ReadFile(pub Reading);

impl Job for ReadFile {
    type Reply = Opened;

    fn run(self, surroundings: &Surroundings) -> Result<Self::Reply> {
        Ok(read::open(surroundings.file, &self.0))
    }
}

/// Finds the text that a paste is best read from.
#[derive(Serialize, Deserialize)]
pub struct Paste {
    pub plain: String,
    pub html: String,
}

impl Job for Paste {
    type Reply = String;

    fn run(self, _: &Surroundings) -> Result<Self::Reply> {
        Ok(read::pasted(self.plain, &self.html))
    }
}

/// Splits a text that is pasted into the grid.
#[derive(Serialize, Deserialize)]
pub struct PasteInGrid(pub String);

impl Job for PasteInGrid {
    type Reply = Pasting;

    fn run(self, _: &Surroundings) -> Result<Self::Reply> {
        Pasting::read(&self.0)
    }
}

/// Solves the problem that is in view.
#[derive(Serialize, Deserialize)]
pub struct Solve(pub Request);

impl Job for Solve {
    type Reply = Walkthrough;

    fn run(self, _: &Surroundings) -> Result<Self::Reply> {
        Walkthrough::new(&self.0, Detail::StepsIfSmall)
    }
}

/// Solves a table by a starting method, with every step.
#[derive(Serialize, Deserialize)]
pub struct SolveByMethod {
    pub problem: Problem,
    pub options: Options,
}

impl Job for SolveByMethod {
    type Reply = TransportWalk;

    fn run(self, _: &Surroundings) -> Result<Self::Reply> {
        TransportWalk::traced(&self.problem, &self.options)
    }
}

/// Finds the starting total at each threshold.
#[derive(Serialize, Deserialize)]
pub struct SweepThresholds {
    pub problem: Problem,
    pub options: Options,
}

impl Job for SweepThresholds {
    type Reply = Vec<Total>;

    fn run(self, _: &Surroundings) -> Result<Self::Reply> {
        fn run<I: Integer>(prepared: &Prepared, options: &Options) -> Vec<Total> {
            sweep(prepared, options, &Board::<I>::new(prepared, options))
        }
        let prepared = Prepared::new(&self.problem, &self.options)?;
        Ok(in_narrowest_integer!(
            prepared,
            run(&prepared, &self.options)
        ))
    }
}

/// Runs every method on one table.
#[derive(Serialize, Deserialize)]
pub struct CompareMethods {
    pub problem: Problem,
    pub options: Options,
}

impl Job for CompareMethods {
    type Reply = Comparison;

    fn run(self, surroundings: &Surroundings) -> Result<Self::Reply> {
        Comparison::new(&self.problem, &self.options, surroundings.progress)
    }
}

/// Checks a total or a plan, by the method that the student names or by any.
#[derive(Serialize, Deserialize)]
pub struct CheckClaim {
    pub problem: Problem,
    pub options: Options,
    pub claim: Claim,
    pub asked: Option<MethodId>,
}

impl Job for CheckClaim {
    type Reply = Check;

    fn run(self, surroundings: &Surroundings) -> Result<Self::Reply> {
        Check::new(
            &self.problem,
            &self.options,
            &self.claim,
            self.asked,
            surroundings.progress,
        )
    }
}

/// Follows every free choice of a method.
#[derive(Serialize, Deserialize)]
pub struct ExploreTies {
    pub problem: Problem,
    pub options: Options,
}

impl Job for ExploreTies {
    type Reply = Arc<Contrast>;

    fn run(self, _: &Surroundings) -> Result<Self::Reply> {
        Ok(Arc::new(Contrast::new(&self.problem, &self.options)?))
    }
}

/// Makes the tables of a set of worksheets.
#[derive(Serialize, Deserialize)]
pub struct Generate(pub Requirements);

impl Job for Generate {
    type Reply = Arc<Vec<Problem>>;

    fn run(self, surroundings: &Surroundings) -> Result<Self::Reply> {
        self.0.problems(surroundings.progress).map(Arc::new)
    }
}

/// Finds the totals that a marker should accept.
#[derive(Serialize, Deserialize)]
pub struct MakeKey {
    pub problems: Vec<Problem>,
    pub options: Options,
}

impl Job for MakeKey {
    type Reply = Vec<KeyLine>;

    fn run(self, surroundings: &Surroundings) -> Result<Self::Reply> {
        homework::key(&self.problems, &self.options, surroundings.progress)
    }
}

/// Measures the simulated problems that have these numbers.
#[derive(Serialize, Deserialize)]
pub struct Simulate {
    pub design: Design,
    pub numbers: Range<usize>,
}

impl Job for Simulate {
    type Reply = Vec<Outcome>;

    fn run(self, surroundings: &Surroundings) -> Result<Self::Reply> {
        let measure =
            |number| Outcome::measure(number, &self.design.problem(number), surroundings.clock);
        self.numbers.map(measure).collect()
    }
}

/// Measures the table in the file that travels beside it.
#[derive(Serialize, Deserialize)]
pub struct MeasureFile {
    pub number: usize,
}

impl Job for MeasureFile {
    type Reply = Outcome;

    fn run(self, surroundings: &Surroundings) -> Result<Self::Reply> {
        let understood = read::read_bytes(surroundings.file, &Reading::default())?;
        Outcome::measure(
            self.number,
            &understood.problem.into_transportation(),
            surroundings.clock,
        )
    }
}

/// Times the methods on tables of growing size.
#[derive(Serialize, Deserialize)]
pub struct MeasureGrowth(pub Design);

impl Job for MeasureGrowth {
    type Reply = Growth;

    fn run(self, surroundings: &Surroundings) -> Result<Self::Reply> {
        lab::growth(&self.0, surroundings.clock)
    }
}
