//! The totals that a marker should accept.

use crate::model::{Figure, Options, Problem, Result};
use crate::solver::ties::Ends;
use crate::solver::{Detail, Request, Solution, TransportSolution};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct KeyLine {
    /// With the first tied cell taken at each free choice.
    pub start: Figure,
    /// What other free choices end at, best first.
    pub other_starts: Vec<Figure>,
    /// Whether every free choice was tried.
    pub is_complete: bool,
    pub optimum: Figure,
}

impl KeyLine {
    fn new(problem: &Problem, options: &Options) -> Result<Self> {
        match Request::new(problem, options).solve(Detail::Summary)? {
            Solution::Transportation(solution) => Self::of_transportation(&solution),
            Solution::Assignment(solution) => {
                // An assignment has no starting plan.
                let optimum = solution.prepared.total_figure(solution.optimum.total);
                Ok(Self {
                    start: optimum,
                    other_starts: Vec::new(),
                    is_complete: true,
                    optimum,
                })
            }
        }
    }

    fn of_transportation(solution: &TransportSolution) -> Result<Self> {
        let prepared = &solution.prepared;
        let start = solution.start.total;
        let optimum = prepared.total_figure(prepared.total(&solution.final_plan()));
        let ends = Ends::new(prepared, solution.options.clone())?;
        let others = ends.totals.iter().filter(|&&total| total != start);
        Ok(Self {
            start: prepared.total_figure(start),
            other_starts: others.map(|&total| prepared.total_figure(total)).collect(),
            is_complete: ends.is_complete,
            optimum,
        })
    }
}

pub fn key(
    problems: &[Problem],
    options: &Options,
    progress: &dyn Fn(usize, usize),
) -> Result<Vec<KeyLine>> {
    let line = |(done, problem)| {
        progress(done, problems.len());
        KeyLine::new(problem, options)
    };
    problems.iter().enumerate().map(line).collect()
}
