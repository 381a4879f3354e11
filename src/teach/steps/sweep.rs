//! The step that tries every threshold and keeps the best.

use crate::solver::start::{SWEEP, best_of};
use crate::teach::steps::ladder::score_name;
use crate::teach::steps::step::Step;
use crate::teach::steps::{Block, Listing, TransportWalk, heading, text};

pub fn step(walk: &TransportWalk) -> Step {
    let prepared = walk.prepared();
    let start = &walk.solution.start;
    let rows = SWEEP
        .iter()
        .zip(&start.sweep)
        .map(|(threshold, &total)| {
            vec![
                format!("{threshold} %"),
                prepared.total_figure(total).to_string(),
            ]
        })
        .collect();
    let best = best_of(&start.sweep);
    let score = score_name(walk.options().method());
    Step {
        kicker: "The threshold sweep".into(),
        heading: format!(
            "Of seven thresholds, {} % gives the best plan",
            start.threshold
        ),
        hero: vec![Block::Listing(Listing {
            marked: Some(best),
            ..Listing::new(&["Threshold", "Starting plan's total"], rows)
        })],
        sentence: format!(
            "The method is run once at each threshold. The steps that follow are the run at {} %, which ends at {}.",
            start.threshold,
            prepared.total_figure(start.sweep[best])
        ),
        panel: vec![
            heading("What a threshold does"),
            text(format!(
                "At a threshold of 80 %, every line whose {score} is at least 80 % of the largest counts as tied with it. That makes ties where there were none."
            )),
            text("If two thresholds give the same total, the higher one is kept."),
        ],
        ..Step::default()
    }
}
