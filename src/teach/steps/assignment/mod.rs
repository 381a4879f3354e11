//! The steps of the Hungarian method.

mod answer;
mod covering;
mod opening;

pub use answer::{chosen_tableau, infeasibility, verdict, written_out};
pub use covering::covered_tableau;
pub use opening::{reduction_why, values_tableau};

use crate::solver::hungarian::Hungarian;
use crate::solver::solve::Solution;
use crate::teach::steps::step::{Decision, Step};
use crate::teach::steps::{Block, Kind, Stop, Story};

pub const METHOD: &str = "The Hungarian method";
pub const SUMMARY: &str = "Taking the same amount from a whole row or column changes every assignment's total alike. \
    The method does so until each row can have a zero in a column of its own.";

pub(super) fn stops(solution: &Solution, others: usize) -> Vec<Stop> {
    let mut stops = Vec::new();
    let mut add = |kind, group: &str, label: &str| {
        stops.push(Stop {
            kind,
            group: group.into(),
            label: label.into(),
            tied: false,
        })
    };
    add(Kind::Table, "Prepare", "Table");
    if let Some(Hungarian { reductions, covers }) = solution.start.hungarian() {
        if solution.problem.rows() != solution.problem.columns() {
            add(Kind::Balance, "Prepare", "Dummy");
        }
        if solution.prepared.maximising() {
            add(Kind::Convert, "Prepare", "Convert");
        }
        for &(side, _) in reductions {
            add(
                Kind::Opportunity(side),
                "Reduce",
                ["Rows", "Columns"][side as usize],
            );
        }
        for (round, cover) in covers.iter().enumerate() {
            let group = format!("Round {}", round + 1);
            add(Kind::Cover(round), &group, "Cover");
            if cover.least.is_some() {
                add(Kind::Adjust(round), &group, "Adjust");
            }
        }
        if !solution.is_infeasible() {
            add(Kind::Optimal, "Result", "Match");
        }
        (0..others).for_each(|at| add(Kind::OtherPlan(at), "Result", &format!("Plan {}", at + 2)));
    }
    add(Kind::Answer, "Result", "Answer");
    stops
}

pub(super) fn step(story: &Story, kind: Kind, decision: Decision) -> Step {
    match (kind, story.solution.start.hungarian()) {
        (Kind::Table, _) => opening::table(story),
        (Kind::Balance, _) => opening::square(story),
        (Kind::Convert, _) => opening::convert(story),
        (Kind::Opportunity(side), Some(run)) => opening::reduction(story, run, side),
        (Kind::Cover(round), Some(run)) => covering::cover(story, run, round, decision),
        (Kind::Adjust(round), Some(run)) => covering::adjust(story, &run.covers[round], round),
        (Kind::Optimal, Some(run)) if let Some(cover) = run.covers.last() => {
            answer::matching(story, cover)
        }
        (Kind::OtherPlan(at), _) => answer::other(story, at),
        _ => answer::answer(story),
    }
}

/// One table for each reduction and each cover, as an exercise book has it.
pub(super) fn short_working(story: &Story) -> Vec<Step> {
    let has_covers = story.find(Kind::Cover(0)).is_some();
    let last_reduction = story
        .solution
        .start
        .hungarian()
        .and_then(|run| run.reductions.get(1));
    let sheet = |stop: &Stop| {
        let step = story.step(stop.kind);
        let sentence = match stop.kind {
            Kind::Table | Kind::Adjust(_) | Kind::Optimal | Kind::OtherPlan(_) => return None,
            // The first cover is drawn on that table.
            Kind::Opportunity(side)
                if has_covers && last_reduction.is_some_and(|(last, _)| *last == side) =>
            {
                return None;
            }
            Kind::Cover(round) if story.find(Kind::Adjust(round)).is_some() => {
                story.step(Kind::Adjust(round)).heading + "."
            }
            Kind::Cover(_) | Kind::Answer => step.sentence,
            _ => String::new(),
        };
        let (heading, panel) = match (stop.kind, last_reduction) {
            (Kind::Cover(0), Some(&(side, _))) => {
                let reduction = story.step(Kind::Opportunity(side));
                let minima = reduction
                    .panel
                    .into_iter()
                    .filter(|block| matches!(block, Block::Lines(_)));
                (
                    format!("{}. {}", reduction.heading, step.heading),
                    minima.collect(),
                )
            }
            _ => (step.heading, Vec::new()),
        };
        Some(Step {
            heading,
            sentence,
            panel,
            ..step
        })
    };
    story.stops.iter().filter_map(sheet).collect()
}
