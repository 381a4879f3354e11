//! An assignment problem from end to end.

use super::Result;
use crate::in_narrowest_integer;
use crate::model::{Integer, MethodId, Options, Problem, Side, Threshold};
use crate::solver::hungarian::{self, Hungarian};
use crate::solver::prepare::Prepared;
use crate::solver::start::{Board, Ladder};
use crate::solver::{Detail, Optimum};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AssignmentSolution {
    pub problem: Problem,
    /// The side that is reduced first.
    pub first: Side,
    /// With steps, this table is square.
    pub prepared: Arc<Prepared>,
    /// The reductions and covers are absent from a summary.
    pub steps: Option<Hungarian>,
    pub optimum: Optimum,
}

/// The network simplex needs a plan to begin from, and plain penalties give a good one soonest.
fn by_simplex(prepared: &Prepared) -> Optimum {
    fn run<I: Integer>(prepared: &Prepared) -> Optimum {
        let options = Options::default().for_method(MethodId::VAM);
        let plan =
            Ladder::new(&options, Threshold::EXACT).finish(Board::<I>::new(prepared, &options));
        Optimum::from_plan::<I>(prepared, &plan)
    }
    in_narrowest_integer!(prepared, run(prepared))
}

impl AssignmentSolution {
    /// Solves by the Hungarian method. A summary, and any table past 30 × 30, takes the network simplex instead.
    ///
    /// Both workers are quickest at the first job. The first loses 2 hours by giving it up and the
    /// second only 1, so the first keeps it.
    ///
    /// ```
    /// use tiebreaker::model::{Cell, Matrix, Problem, Side};
    /// use tiebreaker::solver::{AssignmentSolution, Detail};
    ///
    /// let hours = Matrix::new(2, 2, vec![4, 6, 3, 4]);
    /// let problem = Problem::numbered(hours, vec![1, 1], vec![1, 1]).into_assignment()?;
    /// let solution = AssignmentSolution::new(&problem, Side::Row, Detail::Steps)?;
    ///
    /// let pairs: Vec<_> = solution.optimum.plan.iter().map(|pair| pair.cell).collect();
    /// assert_eq!(pairs, [Cell::new(0, 0), Cell::new(1, 1)]);
    /// assert_eq!(solution.optimum.total.units, 4 + 4);
    /// # Ok::<(), tiebreaker::model::Error>(())
    /// ```
    pub fn new(problem: &Problem, first: Side, detail: Detail) -> Result<Self> {
        let has_steps = detail != Detail::Summary
            && problem.rows().max(problem.columns()) <= hungarian::MAX_LINES;
        let mut table = if has_steps {
            hungarian::squared(problem)
        } else {
            problem.clone()
        };
        // A row or column that goes spare costs nothing.
        table.dummy_costs.clear();
        let prepared = Prepared::new(&table, &Options::default())?;
        let steps = has_steps.then(|| Hungarian::new(&prepared, first));
        let optimum = match steps.as_ref().and_then(|steps| steps.full_cover(&prepared)) {
            Some(cover) => Optimum::of(&prepared, hungarian::as_plan(&cover.independent)),
            // Where no assignment exists, the plan with the fewest prohibited pairs tells which lines compete.
            None => by_simplex(&prepared),
        };
        Ok(Self {
            problem: problem.clone(),
            first,
            prepared: Arc::new(prepared),
            steps,
            optimum,
        })
    }

    pub fn is_infeasible(&self) -> bool {
        self.optimum.total.prohibited > 0
    }
}
