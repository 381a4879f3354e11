//! The lab: the thesis's experiment, on simulated problems or on the user's files.

mod experiment;
mod one_problem;
mod results;
mod sharing;

pub use experiment::Experiment;

use crate::browser::transfer;
use crate::step::Prose;
use crate::ui::{Busy, FileField, Report, Select, SelectEntry, TextField};
use experiment::Parameter;
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use one_problem::OneProblem;
use results::Results;

const GUIDE: &str = "Does a threshold give better starting plans? The thesis asked this of 20,000 simulated \
    problems. Each is solved here by TOCM-VAM, by TOCM-TBVAM at seven thresholds from 100 to \
    40\u{a0}%, and exactly. You can also drop your own files on this page.";

const COSTS: [(&str, &str); 3] = [
    ("appendix", "In a narrow band (Appendix 1)"),
    ("wide", "Over the whole range (§5.2)"),
    ("whole", "Whole numbers, where ties are real"),
];

/// One of the simulator's parameters.
#[component]
fn ParameterField(parameter: Parameter) -> impl IntoView {
    view! { <TextField label=parameter.label text=parameter.text /> }
}

/// The experiment's form, above its results.
#[component]
pub fn Lab(experiment: Experiment) -> impl IntoView {
    _ = use_event_listener(window(), ev::drop, move |event| {
        let files = transfer::files(event.data_transfer().and_then(|data| data.files()));
        if !files.is_empty() {
            experiment.run(files);
        }
    });
    let run_all = move |_| {
        experiment.count.text.set("20000".into());
        experiment.run(Vec::new());
    };

    view! {
        <div class="page lab">
            <div class="card">
                <h2>"Rerun the thesis's experiment"</h2>
                <p>
                    <Prose text=GUIDE />
                </p>
                <div class="row form">
                    <ParameterField parameter=experiment.count />
                    <ParameterField parameter=experiment.seed />
                    <Select
                        label="Costs"
                        choices=SelectEntry::all(&COSTS)
                        value=experiment.costs
                        on_change=move |costs| experiment.costs.set(costs)
                    />
                    <button class="primary" on:click=move |_| experiment.run(Vec::new())>
                        "Run"
                    </button>
                    <button on:click=run_all>"Run all 20,000"</button>
                    <FileField
                        label="Run on my files"
                        multiple=true
                        on_choose=move |files| experiment.run(files)
                    />
                </div>
                <details>
                    <summary>"The simulator's other parameters"</summary>
                    <div class="row form">
                        {experiment.others.map(|parameter| view! { <ParameterField parameter /> })}
                    </div>
                </details>
                <OneProblem experiment />
                <Busy task=experiment.task label="Solving" />
                <Report ending=experiment.ending />
            </div>
            <Show when=move || !experiment.outcomes.read().is_empty()>
                <Results experiment />
            </Show>
        </div>
    }
}
