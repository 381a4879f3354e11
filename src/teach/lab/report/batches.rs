//! Wins and losses by batch, as in the thesis's Table 26.

use super::{BATCH, Section, Tally, gap};
use crate::teach::lab::{Outcome, RUNS, printed};
use crate::teach::steps::{Block, Listing, heading, text};
use crate::text::words::two_places;

pub fn batches(outcomes: &[Outcome]) -> Section {
    let row = |name: String, outcomes: &[Outcome], printed: [String; 3]| {
        let Tally {
            count,
            wins,
            losses,
            gaps,
        } = Tally::of(outcomes);
        [
            name,
            count.to_string(),
            wins.to_string(),
            losses.to_string(),
            gap(gaps[RUNS - 1]),
            gap(gaps[0]),
        ]
        .into_iter()
        .chain(printed)
        .collect()
    };
    let percent = |hundredths: i128| format!("{} %", two_places(hundredths as f64 / 100.0));
    let printed = |at: usize| {
        printed::BATCHES
            .get(at)
            .map_or_else(Default::default, |&(wins, best, plain)| {
                [wins.to_string(), percent(best), percent(plain)]
            })
    };
    let mut rows: Vec<_> = outcomes
        .chunks(BATCH)
        .enumerate()
        .map(|(at, batch)| row((at + 1).to_string(), batch, printed(at)))
        .collect();
    rows.push(row(
        "All".into(),
        outcomes,
        printed::AVERAGE.map(String::from),
    ));
    let head = [
        "Batch",
        "Problems",
        "Wins",
        "Losses",
        "Gap, best threshold",
        "Gap, TOCM-VAM",
        "Printed wins per 1,000",
        "Printed gap, best",
        "Printed gap, TOCM-VAM",
    ];
    let blocks = vec![
        heading("Wins and losses by batch (thesis Table 26)"),
        text(
            "A win is a problem on which the best of the seven thresholds starts cheaper than TOCM-VAM. A gap is the mean distance above the optimum.",
        ),
        Block::Listing(Listing {
            marked: Some(rows.len() - 1),
            ..Listing::new(&head, rows)
        }),
        Block::Note(printed::WHY_THEY_DIFFER.into()),
    ];
    Section {
        blocks,
        chart: None,
    }
}
