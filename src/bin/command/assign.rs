//! `assign`.

use super::flags::{AssignFlags, Output};
use super::tasks::{exit_status, print_story};
use super::{bytes_of, in_file, noted, print_json};
use serde::Serialize;
use std::process::ExitCode;
use tiebreaker::io::export::document::Length;
use tiebreaker::io::export::json::{self, Exact, ProblemJson};
use tiebreaker::io::read::{Reading, read_costs};
use tiebreaker::model::{Allocation, Cell, Result};
use tiebreaker::solver::solve::Solution;
use tiebreaker::teach::steps::{Story, infeasibility};

#[derive(Serialize)]
struct AssignJson<'a> {
    problem: ProblemJson<'a>,
    total: Option<Exact>,
    pairs: Vec<Cell>,
    other_assignments: Vec<Vec<Cell>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    infeasible: Option<String>,
}

fn as_json(story: &Story) -> AssignJson<'_> {
    let Story {
        solution,
        prepared,
        other_plans,
        ..
    } = story;
    let pairs = |plan: &[Allocation]| {
        plan.iter()
            .map(|made| made.cell)
            .filter(|&cell| solution.problem.size().contains(cell))
            .collect()
    };
    let plan = (!solution.is_infeasible()).then(|| solution.final_plan());
    AssignJson {
        problem: json::problem(&solution.problem),
        total: plan
            .as_ref()
            .map(|plan| Exact(prepared.total_figure(prepared.total(plan)))),
        pairs: pairs(&plan.unwrap_or_default()),
        other_assignments: other_plans.iter().map(|other| pairs(&other.plan)).collect(),
        infeasible: infeasibility(solution),
    }
}

pub fn run(flags: &AssignFlags) -> Result<ExitCode> {
    let settings = flags.options.settings()?;
    let (length, reading) = (
        Length::named(&flags.length)?,
        flags.reading.apply(Reading::default())?,
    );
    length.check(!flags.summary)?;
    let understood = read_costs(&bytes_of(&flags.file)?, &reading)
        .map_err(|error| in_file(&flags.file, error))?;
    let (problem, options) = settings.applied_to(noted(&flags.file, understood));
    let story = Story::new(if flags.summary {
        Solution::summary(&problem, &options)
    } else {
        Solution::fullest(&problem, &options)
    }?);
    match flags.format {
        Output::Json => print_json(&as_json(&story)),
        output => print_story(&story, output, length),
    }?;
    Ok(exit_status(&story))
}
