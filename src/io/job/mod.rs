//! The long work that the page hands to a worker. Jobs and replies cross as bytes, and are never stored.

mod export;

pub use export::Export;

use crate::in_narrowest_word;
use crate::io::draft::Pasting;
use crate::io::read::{self, Reading};
use crate::model::{Error, MethodId, Options, Problem, Result, Total, Word};
use crate::solver::prepare::Prepared;
use crate::solver::start::{Board, sweep};
use crate::solver::ties::Contrast;
use crate::solver::{Detail, Request};
use crate::teach::check::{Check, Claim};
use crate::teach::compare::Comparison;
use crate::teach::homework::{self, Wish};
use crate::teach::lab::{self, Clock, Design, Outcome};
use crate::teach::steps::{TransportWalk, Walkthrough};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// Each job's comment names its reply.
#[derive(Serialize, Deserialize)]
pub enum Job {
    /// `Opened`. The file travels beside the job, so that it is not copied into it and out again.
    Open(Reading),
    /// The `String` that a paste is best read from.
    Paste { plain: String, html: String },
    /// `Pasting`.
    PasteInGrid(String),
    /// `Walkthrough`.
    Solve(Request),
    /// `TransportWalk`.
    SolveByMethod(Problem, Options),
    /// The `Total` at each threshold.
    Sweep(Problem, Options),
    /// `Comparison`.
    Compare(Problem, Options),
    /// `Check`, of the method that the student names or of any.
    Check {
        problem: Problem,
        options: Options,
        claim: Claim,
        asked: Option<MethodId>,
    },
    /// `Contrast`.
    Ties(Problem, Options),
    /// A list of `Problem`.
    Generate(Wish),
    /// A `KeyLine` for each problem.
    Key(Vec<Problem>, Options),
    /// An `Outcome` for each number.
    Simulate(Design, Range<usize>),
    /// The `Outcome` of the file with this number.
    Measure {
        number: usize,
        #[serde(with = "serde_bytes")]
        file: Vec<u8>,
    },
    /// `Growth`.
    Growth(Design),
    /// The bytes of a file.
    Export(Export),
}

fn thresholds(problem: &Problem, options: &Options) -> Result<Vec<Total>> {
    fn run<W: Word>(prepared: &Prepared, options: &Options) -> Vec<Total> {
        sweep(prepared, options, &Board::<W>::new(prepared, options))
    }
    let prepared = Prepared::new(problem, options)?;
    Ok(in_narrowest_word!(prepared, run(&prepared, options)))
}

pub fn to_bytes(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("plain data is written to memory")
}

pub fn from_bytes<'a, T: Deserialize<'a>>(bytes: &'a [u8]) -> Result<T> {
    postcard::from_bytes(bytes).map_err(|_| {
        Error::new("The page and its solver are of different versions. Reload the page.")
    })
}

/// Does the job in `bytes`. The reply is a `Result` of what the job's comment names.
pub fn reply(bytes: &[u8], file: &[u8], progress: &dyn Fn(usize, usize), clock: Clock) -> Vec<u8> {
    match from_bytes(bytes) {
        Err(error) => to_bytes(&Result::<()>::Err(error)),
        Ok(Job::Open(reading)) => to_bytes(&Result::Ok(read::open(file, &reading))),
        Ok(Job::Paste { plain, html }) => to_bytes(&Result::Ok(read::pasted(plain, &html))),
        Ok(Job::PasteInGrid(text)) => to_bytes(&Pasting::read(&text)),
        Ok(Job::Solve(request)) => to_bytes(&Walkthrough::new(&request, Detail::StepsIfSmall)),
        Ok(Job::SolveByMethod(problem, options)) => {
            to_bytes(&TransportWalk::traced(&problem, &options))
        }
        Ok(Job::Sweep(problem, options)) => to_bytes(&thresholds(&problem, &options)),
        Ok(Job::Compare(problem, options)) => {
            to_bytes(&Comparison::new(&problem, &options, progress))
        }
        Ok(Job::Check {
            problem,
            options,
            claim,
            asked,
        }) => to_bytes(&Check::new(&problem, &options, &claim, asked, progress)),
        Ok(Job::Ties(problem, options)) => {
            to_bytes(&Contrast::new(&problem, &options).map_err(Error::from))
        }
        Ok(Job::Generate(wish)) => to_bytes(&wish.problems(progress)),
        Ok(Job::Key(problems, options)) => to_bytes(&homework::key(&problems, &options, progress)),
        Ok(Job::Simulate(design, numbers)) => to_bytes(
            &numbers
                .map(|number| Outcome::measure(number, &design.problem(number), clock))
                .collect::<Result<Vec<_>>>(),
        ),
        Ok(Job::Measure { number, file }) => {
            let understood = read::read_bytes(&file, &Reading::default());
            to_bytes(
                &understood
                    .and_then(|understood| Outcome::measure(number, &understood.problem, clock)),
            )
        }
        Ok(Job::Growth(design)) => to_bytes(&lab::growth(&design, clock)),
        Ok(Job::Export(export)) => to_bytes(&export.bytes(progress)),
    }
}
