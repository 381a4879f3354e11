//! Small bar and line charts, which the style sheet colours.

use leptos::either::Either;
use leptos::prelude::*;
use tiebreaker::model::Total;
use tiebreaker::solver::prepare::Prepared;
use tiebreaker::teach::chart::{self, Chart, DataPoint, Shape, Tick};

const LEFT: i32 = 70;
const RIGHT: i32 = 420;
const TOP: i32 = 38;
const BOTTOM: i32 = 180;

/// Maps a span of values onto pixels.
#[derive(Clone, Copy)]
struct Scale {
    low: f64,
    high: f64,
    from: i32,
    to: i32,
}

impl Scale {
    fn new(values: impl Iterator<Item = f64> + Clone, margin: f64, from: i32, to: i32) -> Self {
        let low = values.clone().fold(f64::MAX, f64::min) - margin;
        Self {
            low,
            high: values.fold(f64::MIN, f64::max) + margin,
            from,
            to,
        }
    }

    fn at(self, value: f64) -> i32 {
        let share = if self.high > self.low {
            (value - self.low) / (self.high - self.low)
        } else {
            0.5
        };
        self.from + (f64::from(self.to - self.from) * share) as i32
    }
}

/// One series as bars, in its place among `count` series side by side.
#[component]
fn Bars(points: Vec<DataPoint>, x: Scale, y: Scale, position: i32, count: i32) -> impl IntoView {
    let width = ((x.at(1.0) - x.at(0.0)) * 4 / 5 / count).max(1);
    let offset = width * position - width * count / 2;
    let bar = |point: DataPoint| {
        view! {
            <rect
                x=x.at(point.x) + offset
                y=y.at(point.y)
                width=width
                height=BOTTOM - y.at(point.y)
            />
        }
    };
    points.into_iter().map(bar).collect_view()
}

/// One series as a line through its points.
#[component]
fn Curve(points: Vec<DataPoint>, x: Scale, y: Scale) -> impl IntoView {
    let path: String = points
        .iter()
        .map(|point| format!("{},{} ", x.at(point.x), y.at(point.y)))
        .collect();
    view! {
        <polyline points=path />
        {points
            .into_iter()
            .map(|point| view! { <circle cx=x.at(point.x) cy=y.at(point.y) r="3.5" /> })
            .collect_view()}
    }
}

/// A series's name, after a sample of it.
#[component]
fn Key(name: String, shape: Shape, position: i32) -> impl IntoView {
    let left = 10 + position * 140;
    let sample = match shape {
        Shape::Bars => Either::Left(view! { <rect x=left y="231" width="18" height="10" /> }),
        Shape::Lines => {
            Either::Right(view! { <polyline points=format!("{left},236 {},236", left + 20) /> })
        }
    };
    view! {
        {sample}
        <text x=left + 24 y="240">
            {name}
        </text>
    }
}

/// A chart with its axes, and a key if it has several series.
#[component]
pub fn ChartView(chart: Chart) -> impl IntoView {
    let points = chart.series.iter().flat_map(|series| &series.points);
    let margin = if chart.shape == Shape::Bars { 0.5 } else { 0.0 };
    let x = Scale::new(
        points.clone().map(|point| point.x),
        margin,
        LEFT + 12,
        RIGHT - 12,
    );
    let y = Scale::new(
        points
            .map(|point| point.y)
            .chain(chart.y_ticks.iter().map(|tick| tick.at)),
        0.0,
        BOTTOM,
        TOP,
    );
    let shape = chart.shape;
    let count = chart.series.len() as i32;

    let x_tick = |Tick { at, label }| {
        view! {
            <text x=x.at(at) y=BOTTOM + 22 text-anchor="middle">
                {label}
            </text>
        }
    };
    let y_tick = |Tick { at, label }| {
        view! {
            <path class="rule" d=format!("M{LEFT} {}H{RIGHT}", y.at(at)) />
            <text x=LEFT - 6 y=y.at(at) + 4 text-anchor="end">
                {label}
            </text>
        }
    };
    let series = |(chart::Series { name, points }, position)| {
        let marks = match shape {
            Shape::Bars => Either::Left(view! { <Bars points x y position count /> }),
            Shape::Lines => Either::Right(view! { <Curve points x y /> }),
        };
        let key = (count > 1).then(|| view! { <Key name shape position /> });
        view! { <g class=format!("series-{position}")>{marks} {key}</g> }
    };
    let best = |point: DataPoint| {
        view! {
            <circle class="best" cx=x.at(point.x) cy=y.at(point.y) r="8" />
            <text x=x.at(point.x) y=y.at(point.y) - 13 text-anchor="middle">
                "best"
            </text>
        }
    };
    let view_box = format!("0 0 {} {}", RIGHT + 10, if count > 1 { 248 } else { 228 });

    view! {
        <svg class="chart" viewBox=view_box role="img" aria-label=chart.description>
            <text x=(LEFT + RIGHT) / 2 y=BOTTOM + 42 text-anchor="middle">
                {chart.x_title}
            </text>
            <text x="0" y="14">
                {chart.y_title}
            </text>
            {chart.y_ticks.into_iter().map(y_tick).collect_view()}
            {chart.x_ticks.into_iter().map(x_tick).collect_view()}
            {chart.series.into_iter().zip(0..).map(series).collect_view()}
            {chart.best.map(best)}
        </svg>
    }
}

/// The starting total at each threshold of the sweep.
#[component]
pub fn SweepChart(prepared: Prepared, totals: Vec<Total>) -> impl IntoView {
    match chart::sweep(&prepared, &totals) {
        Some(chart) => Either::Left(view! { <ChartView chart /> }),
        None => Either::Right(
            view! { <p class="hint">"The sweep has no chart, since some of its totals hold M."</p> },
        ),
    }
}
