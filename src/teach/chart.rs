//! Small bar and line charts, as plain data.

use crate::model::Total;
use crate::solver::prepare::Prepared;
use crate::solver::start::{SWEEP, best_of};

#[derive(Clone, Copy)]
pub struct DataPoint {
    /// For bars, the place of the group, from 0.
    pub x: f64,
    pub y: f64,
}

pub struct Tick {
    pub at: f64,
    pub label: String,
}

impl Tick {
    pub fn new(at: impl Into<f64>, label: impl ToString) -> Self {
        Self {
            at: at.into(),
            label: label.to_string(),
        }
    }
}

pub struct Series {
    pub name: String,
    pub points: Vec<DataPoint>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Bars,
    Lines,
}

pub struct Chart {
    /// What it shows, for a reader who cannot see it.
    pub description: String,
    pub x_title: String,
    pub y_title: String,
    pub x_ticks: Vec<Tick>,
    pub y_ticks: Vec<Tick>,
    pub series: Vec<Series>,
    pub shape: Shape,
    /// A point to ring.
    pub best: Option<DataPoint>,
}

/// The starting total at each threshold of the sweep, unless one of them holds M.
pub fn sweep(prepared: &Prepared, totals: &[Total]) -> Option<Chart> {
    if totals.iter().any(|total| total.prohibited > 0) {
        return None;
    }
    let figure = |at: usize| prepared.total_figure(totals[at]);
    let point = |at: usize| DataPoint {
        x: at as f64,
        y: figure(at).rest.approximate(),
    };
    let best = best_of(totals);
    let worst = (0..totals.len()).max_by_key(|&at| totals[at])?;
    let totals_in_words: Vec<_> = (0..totals.len())
        .map(|at| format!("{} % gives {}", SWEEP[at], figure(at)))
        .collect();
    Some(Chart {
        description: format!(
            "The starting total at each threshold: {}.",
            totals_in_words.join(", ")
        ),
        x_title: "Threshold, in per cent".into(),
        y_title: "Starting total".into(),
        x_ticks: SWEEP
            .iter()
            .zip(0..)
            .map(|(percent, at)| Tick::new(at, percent))
            .collect(),
        y_ticks: [best, worst]
            .map(|at| Tick::new(point(at).y, figure(at)))
            .into(),
        series: vec![Series {
            name: String::new(),
            points: (0..totals.len()).map(point).collect(),
        }],
        shape: Shape::Lines,
        best: Some(point(best)),
    })
}
