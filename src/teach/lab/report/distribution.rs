//! The starting totals of the first batch, and the tests of their difference.

use super::{BATCH, Section, bars, p_value, rounded};
use crate::teach::chart::Tick;
use crate::teach::lab::stats::{Test, shapiro_wilk, wilcoxon};
use crate::teach::lab::{Outcome, printed};
use crate::teach::steps::{Block, Listing, heading, text};

/// Shapiro-Wilk on TOCM-VAM's totals and on the best threshold's, then Wilcoxon on their differences; all on the first batch.
pub fn tests(outcomes: &[Outcome]) -> [Option<Test>; 3] {
    let differences = sample(outcomes, |outcome| {
        outcome.tocm_vam() - outcome.best_threshold()
    });
    [
        shapiro_wilk(&sample(outcomes, Outcome::tocm_vam)),
        shapiro_wilk(&sample(outcomes, Outcome::best_threshold)),
        wilcoxon(&differences),
    ]
}

fn sample(outcomes: &[Outcome], total: fn(&Outcome) -> i128) -> Vec<f64> {
    outcomes
        .iter()
        .take(BATCH)
        .map(|outcome| outcome.exact(total(outcome)).approximate())
        .collect()
}

pub fn distribution(outcomes: &[Outcome]) -> [Section; 2] {
    const BINS: usize = 12;
    let samples = [
        sample(outcomes, Outcome::tocm_vam),
        sample(outcomes, Outcome::best_threshold),
    ];
    let (low, high) = samples
        .iter()
        .flatten()
        .fold((f64::MAX, f64::MIN), |(low, high), &total| {
            (low.min(total), high.max(total))
        });
    let width = ((high - low) / BINS as f64).max(f64::MIN_POSITIVE);
    let [plain, best] = samples.map(|totals| {
        let mut counts = vec![0.0; BINS];
        totals
            .iter()
            .for_each(|total| counts[(((total - low) / width) as usize).min(BINS - 1)] += 1.0);
        counts
    });
    let edge = |bin: f64| rounded(low + width * bin, if width < 10.0 { 2 } else { 0 });
    let rows = (0..BINS)
        .map(|bin| {
            vec![
                format!("{} to {}", edge(bin as f64), edge(bin as f64 + 1.0)),
                rounded(plain[bin], 0),
                rounded(best[bin], 0),
            ]
        })
        .collect();
    let ticks = [1.0, 6.0, 11.0]
        .map(|bin| Tick::new(bin - 0.5, edge(bin)))
        .into();
    let series = vec![("TOCM-VAM", plain), ("Best threshold", best)];
    let chart = bars(
        "A histogram of starting totals, as in the table beside it.",
        ["Starting total", "Problems"],
        ticks,
        series,
        |count| rounded(count, 0),
    );
    let names = [
        "Shapiro-Wilk, TOCM-VAM",
        "Shapiro-Wilk, best threshold",
        "Wilcoxon signed-rank",
    ];
    let test_row = |((name, test), printed): ((&str, Option<Test>), &str)| {
        let [statistic, p] = test
            .map_or(["–".into(), "too few different values".into()], |test| {
                [rounded(test.statistic, 4), p_value(test.p)]
            });
        vec![name.into(), statistic, p, printed.into()]
    };
    let test_rows = names
        .into_iter()
        .zip(tests(outcomes))
        .zip(printed::P_VALUES)
        .map(test_row)
        .collect();
    let meaning = "Both use the first batch, as the thesis uses one. A small Shapiro-Wilk p says that the totals are not normally distributed, so a rank test is used. \
        A small Wilcoxon p says that the two methods really differ. It is two-sided, by the normal approximation.";
    let counts = Block::Folded {
        summary: "The counts".into(),
        blocks: vec![Block::Listing(Listing::new(
            &["Total", "TOCM-VAM", "Best threshold"],
            rows,
        ))],
    };
    [
        Section {
            blocks: vec![
                heading("Starting totals in the first batch (thesis Figure 3)"),
                counts,
            ],
            chart,
        },
        Section {
            blocks: vec![
                heading("Is the difference real? (thesis §6.2)"),
                Block::Listing(Listing::new(
                    &["Test", "Statistic", "p", "Printed p"],
                    test_rows,
                )),
                text(meaning),
            ],
            chart: None,
        },
    ]
}
