//! The experiment's tables and charts, from the outcomes so far.

mod batches;
mod distribution;
mod gaps;
mod growth;

pub use distribution::tests;

use crate::model::Decimal;
use crate::solver::start::SWEEP;
use crate::teach::chart::{Chart, DataPoint, Series, Shape, Tick};
use crate::teach::lab::{Growth, Outcome, RUNS};
use crate::teach::steps::Block;
use crate::text::words::two_places;
use batches::batches;
use distribution::distribution;
use gaps::gaps_and_times;
use growth::growth_section;
use libm::{floor, log10, pow};

const BATCH: usize = 1000;

pub struct Section {
    pub blocks: Vec<Block>,
    pub chart: Option<Chart>,
}

pub struct Tally {
    pub count: usize,
    /// Of the best threshold against TOCM-VAM.
    pub wins: usize,
    pub losses: usize,
    /// Mean gaps in per cent: TOCM-VAM, each threshold, and last the best threshold.
    pub gaps: [f64; RUNS],
}

impl Tally {
    pub fn of(outcomes: &[Outcome]) -> Self {
        let mut tally = Self {
            count: outcomes.len(),
            wins: 0,
            losses: 0,
            gaps: [0.0; RUNS],
        };
        for outcome in outcomes {
            let best = outcome.best_threshold();
            tally.wins += usize::from(best < outcome.tocm_vam());
            tally.losses += usize::from(best > outcome.tocm_vam());
            let totals = outcome.totals[..RUNS - 1].iter().copied().chain([best]);
            tally
                .gaps
                .iter_mut()
                .zip(totals)
                .for_each(|(mean, total)| *mean += outcome.gap(total) / outcomes.len() as f64);
        }
        tally
    }
}

fn rounded(value: f64, places: u32) -> String {
    Decimal::new((value * pow(10.0, places.into())).round() as i128, places).to_string()
}

fn gap(percent: f64) -> String {
    let thousandths = (percent * 1000.0).round() as u64;
    format!("{}.{:03} %", thousandths / 1000, thousandths % 1000)
}

fn p_value(p: f64) -> String {
    match p {
        ..1e-300 => "< 1e-300".into(),
        ..0.001 => format!(
            "{}e{}",
            two_places(p / pow(10.0, floor(log10(p)))),
            floor(log10(p)) as i32
        ),
        _ => rounded(p, 4),
    }
}

fn run_names() -> Vec<String> {
    ["TOCM-VAM".into()]
        .into_iter()
        .chain(SWEEP.map(|threshold| format!("TOCM-TBVAM at {threshold} %")))
        .collect()
}

fn bars(
    description: &str,
    titles: [&str; 2],
    x_ticks: Vec<Tick>,
    series: Vec<(&str, Vec<f64>)>,
    tick: fn(f64) -> String,
) -> Option<Chart> {
    let top = series
        .iter()
        .flat_map(|(_, heights)| heights)
        .copied()
        .fold(0.0, f64::max);
    let series = series.into_iter().map(|(name, heights)| Series {
        name: name.into(),
        points: heights
            .into_iter()
            .zip(0..)
            .map(|(y, x)| DataPoint { x: f64::from(x), y })
            .collect(),
    });
    let y_ticks = [0.0, top].map(|y| Tick::new(y, tick(y))).into();
    let [x_title, y_title] = titles.map(String::from);
    Some(Chart {
        description: description.into(),
        x_title,
        y_title,
        x_ticks,
        y_ticks,
        series: series.collect(),
        shape: Shape::Bars,
        best: None,
    })
}

pub fn headline(outcomes: &[Outcome]) -> String {
    let Tally {
        count,
        wins,
        losses,
        gaps,
    } = Tally::of(outcomes);
    let problems = crate::text::words::count(count, "problem", "problems");
    format!(
        "On {problems} the best threshold beats TOCM-VAM {wins} times and loses {losses} times. Its mean gap is {}, against {}.",
        gap(gaps[RUNS - 1]),
        gap(gaps[0])
    )
}

/// `outcomes` must be in order of their numbers, so that the figures do not depend on who solved what.
pub fn sections(outcomes: &[Outcome], growth: Option<&Growth>) -> Vec<Section> {
    if outcomes.is_empty() {
        return Vec::new();
    }
    let [gaps, times] = gaps_and_times(outcomes);
    let [histogram, tests] = distribution(outcomes);
    [batches(outcomes), gaps, histogram, tests, times]
        .into_iter()
        .chain(growth.map(growth_section))
        .collect()
}
