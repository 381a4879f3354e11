//! Crossing out the lines that have nothing to ship.

use crate::teach::steps::opportunity::tocm_tableau;
use crate::teach::steps::preparing::cost_tableau;
use crate::teach::steps::step::Step;
use crate::teach::steps::tableau::Tableau;
use crate::teach::steps::{Block, TransportWalk, heading, text};
use crate::text::words;

pub fn step(walk: &TransportWalk) -> Step {
    let prepared = walk.prepared();
    let empty: Vec<_> = prepared
        .lines()
        .filter(|&line| prepared.amount(line) == 0)
        .collect();
    let table = if walk.options().method().uses_tocm {
        tocm_tableau(prepared, &walk.board(0).working)
    } else {
        cost_tableau(prepared)
    };
    Step {
        kicker: "Before the first allocation".into(),
        heading: format!("Cross out {}", words::names(prepared, &empty)),
        sentence: "A line whose supply or demand is 0 can take no allocation, so it is crossed out now and counts in no penalty."
            .into(),
        hero: vec![Block::Tableau(Tableau { struck: empty, ..table })],
        panel: vec![
            heading("Why now?"),
            text(
                "Its cells would otherwise look like choices that are still open. The line comes back for the optimality test, where it needs an ε.",
            ),
        ],
        ..Step::default()
    }
}
