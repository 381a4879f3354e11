//! `assign`.

use super::flags::{AssignFlags, Output};
use super::tasks::{exit_status, print_walkthrough};
use super::{bytes_of, in_file, noted, print_json};
use serde::Serialize;
use std::process::ExitCode;
use std::sync::Arc;
use tiebreaker::io::export::document::Length;
use tiebreaker::io::export::json::{self, Exact, ProblemJson};
use tiebreaker::io::read::{Reading, read_costs};
use tiebreaker::model::{Allocation, Cell, Result};
use tiebreaker::solver::{AssignmentSolution, Detail};
use tiebreaker::teach::steps::{AssignmentWalk, Walkthrough, assignment};

#[derive(Serialize)]
struct AssignJson<'a> {
    problem: ProblemJson<'a>,
    total: Option<Exact>,
    pairs: Vec<Cell>,
    other_assignments: Vec<Vec<Cell>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    infeasible: Option<String>,
}

fn as_json(walk: &AssignmentWalk) -> AssignJson<'_> {
    let solution = &walk.solution;
    let prepared = walk.prepared();
    let pairs = |plan: &[Allocation]| {
        plan.iter()
            .map(|made| made.cell)
            .filter(|&cell| solution.problem.size().contains(cell))
            .collect()
    };
    let plan = (!solution.is_infeasible()).then(|| solution.optimum.plan.clone());
    AssignJson {
        problem: json::problem(&solution.problem),
        total: plan
            .as_ref()
            .map(|plan| Exact(prepared.total_figure(prepared.total(plan)))),
        pairs: pairs(&plan.unwrap_or_default()),
        other_assignments: walk.other_plans.iter().map(|other| pairs(other)).collect(),
        infeasible: assignment::infeasibility(solution),
    }
}

pub fn run(flags: &AssignFlags) -> Result<ExitCode> {
    let settings = flags.options.settings()?;
    let length = Length::named(&flags.length)?;
    let reading = flags.reading.apply(Reading::default())?;
    length.check(!flags.summary)?;
    let understood = read_costs(&bytes_of(&flags.file)?, &reading)
        .map_err(|error| in_file(&flags.file, error))?;
    let (problem, options) = settings.added_to(noted(&flags.file, understood));
    let detail = if flags.summary {
        Detail::Summary
    } else {
        Detail::StepsIfSmall
    };
    let solution = AssignmentSolution::new(&problem, options.conventions.reduce_first, detail)?;
    let walk = Arc::new(AssignmentWalk::new(solution));
    let walkthrough = Walkthrough::Assignment(walk.clone());
    match flags.format {
        Output::Json => print_json(&as_json(&walk)),
        output => print_walkthrough(&walkthrough, output, length),
    }?;
    Ok(exit_status(&walkthrough))
}
