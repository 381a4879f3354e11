//! The short working, as an exercise book has it: one table for the whole start, and one for each round after it.

mod allocations;
mod opening;
mod rounds;

use crate::teach::steps::step::Step;
use crate::teach::steps::{Block, Kind, Story, Why, assignment};

/// Up to the starting plan and its total.
pub fn start(story: &Story) -> Vec<Step> {
    let mut steps = opening::steps(story);
    steps.push(allocations::step(story));
    let preparations = [Kind::Buffer, Kind::Balance]
        .into_iter()
        .filter(|&kind| story.find(kind).is_some());
    let lines: Vec<_> = preparations
        .map(|kind| Why::new(story.step(kind).heading + ".", []))
        .collect();
    if !lines.is_empty() {
        steps[0].panel.insert(0, Block::Lines(lines));
    }
    steps
}

/// Each step is a table with its sentence, and any lines of working in its panel.
pub fn working(story: &Story) -> impl Iterator<Item = Step> {
    let rounds = story.solution.rounds.iter().flat_map(move |rounds| {
        (0..=rounds.pivots.len()).map(move |round| rounds::step(story, rounds, round))
    });
    let start = if story.is_assignment() {
        assignment::short_working(story)
    } else {
        start(story)
    };
    start.into_iter().chain(rounds)
}
