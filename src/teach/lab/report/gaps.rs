//! The mean gap and the time of each run.

use super::{Section, Tally, bars, gap, rounded, run_names};
use crate::solver::start::SWEEP;
use crate::teach::chart::Tick;
use crate::teach::lab::{Outcome, printed};
use crate::teach::steps::{Block, Listing, heading, text};
use crate::text::words::two_places;

pub fn gaps_and_times(outcomes: &[Outcome]) -> [Section; 2] {
    let gaps = Tally::of(outcomes).gaps;
    let count = outcomes.len() as f64;
    let named = |last: &str| run_names().into_iter().chain([last.to_owned()]).enumerate();
    let gap_rows = named("Best threshold")
        .map(|(at, name)| vec![name, gap(gaps[at])])
        .collect();
    let ticks = ["plain".into()]
        .into_iter()
        .chain(SWEEP.map(|threshold| threshold.to_string()))
        .chain(["best".into()])
        .zip(0..)
        .map(|(label, x)| Tick::new(x, label));
    let titles = ["Threshold, in per cent (plain is TOCM-VAM)", "Mean gap"];
    let chart = bars(
        "The mean gap at each threshold, as in the table beside it.",
        titles,
        ticks.collect(),
        vec![("Mean gap", gaps.into())],
        gap,
    );
    let time_row = |(at, name): (usize, String)| {
        let seconds: f64 = outcomes
            .iter()
            .map(|outcome| f64::from(outcome.seconds[at]))
            .sum();
        vec![
            name,
            rounded(seconds, 3),
            two_places(seconds / count * 10_000.0),
            printed::SECONDS
                .get(at)
                .map_or("–".into(), |&printed| two_places(printed)),
        ]
    };
    let times = Listing::new(
        &[
            "Method",
            "Seconds in this run",
            "Seconds per 10,000",
            "Printed, per 10,000",
        ],
        named("Exact optimum").map(time_row).collect(),
    );
    let method = "Each time includes making the TOCM, and the optimum's includes its starting plan. That work is really done once, and cores work side by side, so the run itself takes less than these add up to. The printed times are those of R on a laptop with an i3-4030U.";
    [
        Section {
            blocks: vec![
                heading("The gap at each threshold"),
                Block::Listing(Listing::new(&["Method", "Mean gap"], gap_rows)),
            ],
            chart,
        },
        Section {
            blocks: vec![
                heading("Times (thesis Table 27)"),
                Block::Listing(times),
                text(method),
            ],
            chart: None,
        },
    ]
}
