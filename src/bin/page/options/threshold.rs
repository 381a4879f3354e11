use crate::state::{Task, Work};
use crate::step::SweepChart;
use crate::ui::{Awaited, Checkbox, Slider};
use leptos::prelude::*;
use tiebreaker::io::job::SweepThresholds;
use tiebreaker::model::Threshold;
use tiebreaker::solver::prepare::Prepared;

/// The starting total at each threshold of the sweep.
#[component]
fn Sweep() -> impl IntoView {
    let work = expect_context::<Work>();
    let options = Memo::new(move |_| {
        work.options
            .read()
            .without_choices()
            .with_threshold(Threshold::default())
    });
    let chart = move || {
        work.problem.track();
        let task = Task::default();
        let problem = work.table();
        let options = options.get();
        let swept = async move {
            let prepared = Prepared::new(&problem, &options)?;
            Ok((
                prepared,
                task.ask(SweepThresholds { problem, options }).await?,
            ))
        };
        view! {
            <Awaited task label="Sweeping" work=swept let((prepared, totals))>
                <SweepChart prepared totals />
            </Awaited>
        }
    };
    view! { <div class="sweep">{chart}</div> }
}

/// What counts as a tie.
#[component]
pub fn ThresholdOption() -> impl IntoView {
    let work = expect_context::<Work>();
    let set = move |threshold| work.set_options(work.options.get().with_threshold(threshold));
    let percent = move || match work.options.read().method.threshold {
        Threshold::Percent(percent) => usize::from(percent),
        Threshold::Best => work
            .transportation()
            .map_or(Threshold::EXACT.into(), |walk| {
                walk.solution.start.threshold.into()
            }),
    };
    let outcome = move || {
        let walk = work.transportation()?;
        Some(format!(
            " gives a starting total of {}",
            walk.prepared().total_figure(walk.solution.start.total)
        ))
    };

    view! {
        <h4>"Threshold"</h4>
        <p class="hint">
            "Every line whose score is at least this share of the largest counts as tied."
        </p>
        <Slider
            label="Threshold"
            range=0..=100
            value=percent
            on_change=move |percent: usize| set(Threshold::Percent(percent as u8))
        />
        <p>
            <b>{percent} " %"</b>
            {outcome}
        </p>
        <Checkbox
            label="Take the best of the sweep"
            is_checked=move || work.options.read().method.threshold == Threshold::Best
            on_change=move |is_best| set(
                if is_best { Threshold::Best } else { Threshold::default() },
            )
        />
        <Sweep />
    }
}
