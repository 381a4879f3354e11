//! The Hungarian method as an exercise book has it: one table for each reduction and each cover.

use super::AssignmentWalk;
use crate::teach::steps::{Block, Step, StepId};

/// Returns a step's table under its heading, with no words.
fn table_only(step: Step) -> Step {
    Step {
        sentence: String::new(),
        panel: Vec::new(),
        ..step
    }
}

/// Each cover is followed by its adjustment, or else by its verdict.
fn cover(walk: &AssignmentWalk, round: usize) -> Option<Step> {
    let step = walk.step(StepId::Cover(round))?;
    let sentence = match walk.step(StepId::Adjust(round)) {
        Some(adjustment) => adjustment.heading + ".",
        None => step.sentence,
    };
    Some(Step {
        sentence,
        panel: Vec::new(),
        ..step
    })
}

pub fn short_working(walk: &AssignmentWalk) -> Vec<Step> {
    let first = walk.solution.first;
    let opening = [StepId::Balance, StepId::Convert, StepId::Opportunity(first)];
    let mut steps: Vec<_> = opening
        .into_iter()
        .filter_map(|id| walk.step(id))
        .map(table_only)
        .collect();
    let mut covers = (0..).map_while(|round| cover(walk, round));
    // The first cover is drawn on the table of the second reduction.
    if let Some(mut reduction) = walk.step(StepId::Opportunity(first.other()))
        && let Some(cover) = covers.next()
    {
        reduction
            .panel
            .retain(|block| matches!(block, Block::Lines(_)));
        steps.push(Step {
            heading: format!("{}. {}", reduction.heading, cover.heading),
            panel: reduction.panel,
            ..cover
        });
    }
    steps.extend(covers);
    steps.extend(walk.step(StepId::Answer).map(|answer| Step {
        panel: Vec::new(),
        ..answer
    }));
    steps
}
