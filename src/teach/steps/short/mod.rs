//! The short working, as an exercise book has it: one table for the whole start, and one for each round after it.

mod allocations;
mod opening;
mod rounds;

use crate::teach::steps::step::Step;
use crate::teach::steps::{Block, StepId, TransportWalk, Why};

/// Up to the starting plan and its total.
pub fn start(walk: &TransportWalk) -> Vec<Step> {
    let mut steps = opening::steps(walk);
    steps.push(allocations::step(walk));
    let preparations = [StepId::Buffer, StepId::Balance]
        .into_iter()
        .filter_map(|id| walk.step(id));
    let lines: Vec<_> = preparations
        .map(|step| Why::new(step.heading + ".", []))
        .collect();
    if !lines.is_empty() {
        steps[0].panel.insert(0, Block::Lines(lines));
    }
    steps
}

/// Each step is a table with its sentence, and any lines of working in its panel.
pub fn working(walk: &TransportWalk) -> impl Iterator<Item = Step> {
    let rounds = walk.solution.rounds.iter().flat_map(move |rounds| {
        (0..=rounds.pivots.len()).map(move |round| rounds::step(walk, rounds, round))
    });
    start(walk).into_iter().chain(rounds)
}
