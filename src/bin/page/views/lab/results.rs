use super::experiment::Experiment;
use crate::browser::download::download;
use crate::step::{Blocks, ChartView};
use leptos::prelude::*;
use tiebreaker::io::export::experiment;
use tiebreaker::teach::lab::report::{self, Section};

/// One table of the report, with its chart if it has one.
#[component]
fn SectionCard(section: Section) -> impl IntoView {
    let has_chart = section.chart.is_some();
    view! {
        <div class="card" class:charted=has_chart>
            <div>
                <Blocks blocks=section.blocks />
            </div>
            {section.chart.map(|chart| view! { <ChartView chart /> })}
        </div>
    }
}

/// The report on the outcomes so far.
#[component]
pub fn Results(experiment: Experiment) -> impl IntoView {
    let Experiment {
        outcomes,
        growth,
        file_names,
        ..
    } = experiment;
    let save = move |_| {
        download(
            "experiment.csv",
            experiment::csv(&outcomes.read(), &file_names.read_value()).as_bytes(),
        );
    };
    let sections = move || {
        let sections = report::sections(&outcomes.read(), growth.read().as_ref());
        sections
            .into_iter()
            .map(|section| view! { <SectionCard section /> })
            .collect_view()
    };

    view! {
        <div class="card">
            <h2>"Results"</h2>
            <p class="sentence">{move || report::headline(&outcomes.read())}</p>
            <button on:click=save>"Download every total as CSV"</button>
        </div>
        {sections}
    }
}
