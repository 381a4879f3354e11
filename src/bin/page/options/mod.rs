//! The drawer of options. It leaves the table in view, which is redrawn as they change.

mod conventions;
mod improving;
mod methods;
mod part;
mod rungs;
mod setting;
mod threshold;

pub use conventions::{CROSSING_LABEL, CROSSINGS};
pub use improving::EpsilonCells;
pub use methods::method_choices;
pub use part::PartSwitch;
pub use rungs::Rungs;

use crate::state::{Dialogs, Work};
use conventions::Conventions;
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use setting::Setting;
use threshold::ThresholdOptions;
use tiebreaker::model::{Options, Side};

/// The options of a starting method and of its improvement.
#[component]
fn MethodOptions(was_reset: Trigger) -> impl IntoView {
    let work = expect_context::<Work>();
    let method = move || work.options.read().method();
    view! {
        <Setting
            label="Improve the plan by"
            name="improve"
            choices=&[
                ("modi", "MODI"),
                ("stepping-stone", "Stepping-stone"),
                ("none", "Nothing: stop at the start"),
            ]
        />
        <Conventions was_reset />
        <Show when=move || method().score.is_some()>
            <ThresholdOptions />
        </Show>
        <Show when=move || method().has_ladder()>
            <h3>"The ladder's rungs"</h3>
            <Rungs />
        </Show>
        <Show when=move || method().has_free_choice()>
            <Setting
                label="A tie that no rule settles goes to"
                name="last-tie"
                choices=&[("first", "The first cell"), ("cheapest-finish", "The cheapest finish")]
            />
            <p class="hint">
                "The cheapest finish completes the plan from each tied cell, and keeps the best."
            </p>
        </Show>
    }
}

/// Every option but the method.
#[component]
pub fn Drawer(#[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let work = expect_context::<Work>();
    let dialogs = expect_context::<Dialogs>();
    _ = use_event_listener(window(), ev::keydown, move |event| {
        if event.key() == "Escape" && !dialogs.is_open() {
            on_close.run(());
        }
    });
    let was_reset = Trigger::new();
    let reset = move |_| {
        work.set_options(Options {
            method: work.options.get().method,
            hungarian: work.options.get().hungarian.map(|_| Side::Row),
            ..Options::default()
        });
        was_reset.notify();
    };

    view! {
        <section class="drawer" aria-label="Options">
            <div class="head">
                <h2>"Options"</h2>
                <button class="quiet" on:click=move |_| on_close.run(())>
                    "Close"
                </button>
            </div>
            <Setting
                label="The table holds"
                name="maximise"
                choices=&[("false", "Costs, to minimise"), ("true", "Profits, to maximise")]
            />
            <Show
                when=move || work.options.read().hungarian.is_some()
                fallback=move || view! { <MethodOptions was_reset /> }
            >
                <Setting
                    label="Reduce first"
                    name="hungarian"
                    choices=&[("rows", "The rows"), ("columns", "The columns")]
                />
            </Show>
            <button on:click=reset>"Reset the options"</button>
        </section>
    }
}
