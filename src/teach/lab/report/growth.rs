//! How time grows with size.

use super::{Section, rounded};
use crate::teach::chart::{Chart, DataPoint, Series, Shape, Tick};
use crate::teach::lab::{GROWTH_SIZES, Growth, printed};
use crate::teach::steps::{Block, Listing, heading, text};
use crate::text::words::two_places;
use libm::{floor, log10, pow};

pub fn growth_section(growth: &Growth) -> Section {
    let names = ["VAM", "TOCM-VAM", "Threshold sweep"];
    let point = |size: usize, method: usize| DataPoint {
        x: log10(2.0 * GROWTH_SIZES[size] as f64),
        y: log10(growth[size][method] * 1e6),
    };
    let row = |first: String, cell: &dyn Fn(usize) -> String| {
        [first].into_iter().chain((0..3).map(cell)).collect()
    };
    let mut rows: Vec<_> = GROWTH_SIZES
        .iter()
        .zip(growth)
        .map(|(side, seconds)| {
            row(format!("{side} × {side}"), &|method| {
                rounded(seconds[method] * 1e6, 1)
            })
        })
        .collect();
    rows.push(row("Slope".into(), &|method| {
        two_places(
            (point(4, method).y - point(3, method).y) / (point(4, method).x - point(3, method).x),
        )
    }));
    rows.push(row("Printed slope".into(), &|method| {
        printed::SLOPES[method].into()
    }));
    let series = (0..3)
        .map(|method| Series {
            name: names[method].into(),
            points: (0..growth.len()).map(|size| point(size, method)).collect(),
        })
        .collect();
    let powers = floor(point(0, 0).y).max(0.0) as i32..=floor(point(4, 2).y) as i32 + 1;
    let chart = Chart {
        description: "Time against size on logarithmic scales, as in the table beside it.".into(),
        x_title: "N = m + n, on a log scale".into(),
        y_title: "Microseconds, on a log scale".into(),
        x_ticks: (0..growth.len())
            .map(|size| Tick::new(point(size, 0).x, 2 * GROWTH_SIZES[size]))
            .collect(),
        y_ticks: powers
            .map(|power| Tick::new(power, rounded(pow(10.0, power.into()), 0)))
            .collect(),
        series,
        shape: Shape::Lines,
        best: None,
    };
    let blocks = vec![
        heading("How time grows with size (thesis Figure 4)"),
        Block::Listing(Listing::new(
            &["Microseconds a plan", names[0], names[1], names[2]],
            rows,
        )),
        text(
            "Each slope comes from the last two sizes, as in the thesis. A slope of 2 means that time grows with the square of N.",
        ),
    ];
    Section {
        blocks,
        chart: Some(chart),
    }
}
