//! Words and tables for what is not a walk-through: comparisons, and what picks have done.

use crate::model::{Decimal, Total};
use crate::solver::prepare::Prepared;
use crate::teach::compare::Comparison;
use crate::teach::steps::{Block, Listing, TransportWalk, heading, text};
use crate::text::words;
use std::cmp::Ordering;

pub fn standings(comparison: &Comparison) -> Listing {
    let Comparison {
        prepared,
        standings,
        optimum,
    } = comparison;
    let rows = standings.iter().map(|standing| {
        let total = prepared.total_figure(standing.total).to_string();
        let gap = words::percent(standing.total.gap_percent(*optimum));
        vec![
            standing.name.clone(),
            total,
            gap,
            standing
                .rounds
                .map_or("–".into(), |rounds| rounds.to_string()),
        ]
    });
    Listing::new(
        &["Method", "Starting total", "Gap", "MODI rounds"],
        rows.collect(),
    )
}

pub fn optimum_text(prepared: &Prepared, optimum: Total) -> String {
    if optimum.prohibited > 0 {
        "infeasible".into()
    } else {
        prepared.total_figure(optimum).to_string()
    }
}

/// Half-points that the method at `one` takes from the method at `other`: two for a win and one for a draw.
pub fn half_wins(files: &[(String, Comparison)], one: usize, other: usize) -> usize {
    files
        .iter()
        .map(|(_, file)| {
            (file.standings[other].total.cmp(&file.standings[one].total) as isize + 1) as usize
        })
        .sum()
}

/// Over the files where the method's gap is defined.
pub fn mean_gap(files: &[(String, Comparison)], method: usize) -> Option<f64> {
    let gaps: Vec<_> = files
        .iter()
        .filter_map(|(_, file)| file.standings[method].total.gap_percent(file.optimum))
        .collect();
    (!gaps.is_empty()).then(|| gaps.iter().sum::<f64>() / gaps.len() as f64)
}

fn wins(files: &[(String, Comparison)], names: &[&str]) -> Listing {
    let row = |one: usize| {
        let against = (0..names.len()).map(|other| {
            if one == other {
                "–".into()
            } else {
                Decimal::new(half_wins(files, one, other) as i128 * 5, 1).to_string()
            }
        });
        [names[one].to_owned()].into_iter().chain(against).collect()
    };
    Listing::new(
        &[&["Method"], names].concat(),
        (0..names.len()).map(row).collect(),
    )
}

fn against_the_optimum(files: &[(String, Comparison)], names: &[&str]) -> Listing {
    let row = |method: usize| {
        let optimal = files
            .iter()
            .filter(|(_, file)| {
                file.standings[method].total == file.optimum && file.optimum.prohibited == 0
            })
            .count();
        vec![
            names[method].to_owned(),
            optimal.to_string(),
            words::percent(mean_gap(files, method)),
        ]
    };
    Listing::new(
        &["Method", "Optimal starts", "Mean gap"],
        (0..names.len()).map(row).collect(),
    )
}

/// Laid out like the thesis's Tables 23 and 24.
pub fn comparison(files: &[(String, Comparison)]) -> Vec<Block> {
    let Some((_, first)) = files.first() else {
        return Vec::new();
    };
    if files.len() == 1 {
        return vec![
            Block::Listing(standings(first)),
            text(format!(
                "Optimum: {}",
                optimum_text(&first.prepared, first.optimum)
            )),
        ];
    }
    let names: Vec<_> = first
        .standings
        .iter()
        .map(|standing| standing.name.as_str())
        .collect();
    let by_file = |last: &[&str], cells: &dyn Fn(&Comparison) -> Vec<String>| {
        Block::Listing(Listing::new(
            &[&["Problem"], &names[..], last].concat(),
            files
                .iter()
                .map(|(name, file)| [vec![name.clone()], cells(file)].concat())
                .collect(),
        ))
    };
    let column = |file: &Comparison, at: usize| {
        standings(file)
            .rows
            .into_iter()
            .map(|mut row| row.swap_remove(at))
            .collect::<Vec<_>>()
    };

    let mut blocks = vec![
        heading("Starting totals"),
        by_file(&["Optimum"], &|file| {
            [
                column(file, 1),
                vec![optimum_text(&file.prepared, file.optimum)],
            ]
            .concat()
        }),
        heading("MODI rounds needed"),
        by_file(&[], &|file| column(file, 3)),
        heading("Wins of each row's method against each column's (a draw counts a half)"),
        Block::Listing(wins(files, &names)),
        heading("Against the optimum"),
        Block::Listing(against_the_optimum(files, &names)),
    ];
    if files.iter().any(|(_, file)| {
        file.standings
            .iter()
            .any(|standing| standing.total.gap_percent(file.optimum).is_none())
    }) {
        blocks.push(text(
            "A mean leaves out plans that hold M, and gaps to an optimum of 0.",
        ));
    }
    blocks
}

/// What the user's picks have done to the starting total, if there are any.
pub fn picks_effect(walk: &TransportWalk) -> Option<String> {
    let picked = walk.solution.start.total;
    let unpicked = walk.solution.total_without_picks?;
    let [ours, theirs] = [picked, unpicked].map(|total| walk.prepared().total_figure(total));
    let verdict = match picked.cmp(&unpicked) {
        Ordering::Equal => "the same as without".into(),
        Ordering::Less => format!("better than the method's own {theirs}"),
        Ordering::Greater => format!("worse than the method's own {theirs}"),
    };
    Some(format!(
        "With your picks the starting plan's total is {ours}: {verdict}."
    ))
}
