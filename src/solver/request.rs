//! What the solver is asked and what it answers, each of one kind or another.

use super::Result;
use crate::model::{Options, Problem, ProblemKind, Side};
use crate::solver::prepare::Prepared;
use crate::solver::{AssignmentSolution, TransportSolution};
use serde::{Deserialize, Serialize};

/// How much of the working is recorded.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Detail {
    /// Every step is recorded. A transportation problem that is too large for steps is refused.
    Steps,
    /// A table that is too large for steps gets a summary.
    StepsIfSmall,
    /// Only the plans and their totals are found, by the fast path.
    Summary,
}

/// A problem, with just the options that its kind has.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Request {
    /// A network is one too, since it is solved on the table that is built from it.
    Transportation {
        problem: Problem,
        options: Options,
    },
    Assignment {
        problem: Problem,
        first: Side,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Solution {
    Transportation(Box<TransportSolution>),
    Assignment(Box<AssignmentSolution>),
}

impl Request {
    pub fn new(problem: &Problem, options: &Options) -> Self {
        let problem = problem.clone();
        match problem.kind {
            ProblemKind::Transportation | ProblemKind::Network { .. } => Self::Transportation {
                problem,
                options: options.clone(),
            },
            ProblemKind::Assignment => Self::Assignment {
                problem,
                first: options.conventions.reduce_first,
            },
        }
    }

    /// Refuses what can be seen to be impossible without solving.
    pub fn check(&self) -> Result<()> {
        match self {
            Self::Transportation { problem, options } => Prepared::new(problem, options).map(drop),
            Self::Assignment { .. } => Ok(()),
        }
    }

    /// Solves a problem of any kind.
    ///
    /// A farm has 10 crates, and two markets take 6 each. The aim belongs to the problem: as costs, the
    /// dearer market goes short, and as profits it is served first.
    ///
    /// ```
    /// use tiebreaker::model::{Aim, Matrix, Options, Problem};
    /// use tiebreaker::solver::{Detail, Request, Solution};
    ///
    /// let mut problem = Problem::numbered(Matrix::new(1, 2, vec![2, 5]), vec![10], vec![6, 6]);
    /// for (aim, best) in [(Aim::Minimise, 2 * 6 + 5 * 4), (Aim::Maximise, 2 * 4 + 5 * 6)] {
    ///     problem.aim = aim;
    ///     let request = Request::new(&problem, &Options::default());
    ///     let Solution::Transportation(solution) = request.solve(Detail::Summary)? else {
    ///         unreachable!("it is no assignment");
    ///     };
    ///     let total = solution.prepared.total(&solution.final_plan());
    ///     assert_eq!(solution.prepared.total_figure(total).to_string(), best.to_string());
    /// }
    /// # Ok::<(), tiebreaker::model::Error>(())
    /// ```
    pub fn solve(&self, detail: Detail) -> Result<Solution> {
        Ok(match self {
            Self::Transportation { problem, options } => Solution::Transportation(Box::new(
                TransportSolution::new(problem, options, detail)?,
            )),
            Self::Assignment { problem, first } => {
                Solution::Assignment(Box::new(AssignmentSolution::new(problem, *first, detail)?))
            }
        })
    }
}
