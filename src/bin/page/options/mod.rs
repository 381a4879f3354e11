//! The drawer of options. It leaves the table in view, which is redrawn as they change.

mod improving;
mod methods;
mod part;
mod rungs;
mod setting;
mod threshold;

pub use improving::EpsilonCells;
pub use methods::method_choices;
pub use part::PartSwitch;
pub use rungs::Rungs;
pub use setting::choices_of;

use crate::state::{Dialogs, Work};
use improving::AnchorOption;
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use setting::{ChosenSetting, TypedSetting};
use threshold::ThresholdOption;
use tiebreaker::model::settings::{Control, Declaration, Topic, ValueForm};

/// The topics of each section. The first of them gives its heading.
const FOR_TRANSPORTATION: &[&[Topic]] = &[
    &[Topic::Aim, Topic::DummyCosts],
    &[Topic::Improvement, Topic::Choices],
    &[Topic::Conventions],
    &[Topic::Notation],
    &[Topic::Method],
];
const FOR_ASSIGNMENT: &[&[Topic]] = &[&[Topic::Aim], &[Topic::Hungarian]];

fn control(declared: &'static Declaration) -> AnyView {
    match declared.control {
        Control::Field { label, hint } => {
            let field = match declared.form() {
                ValueForm::Switch(_) | ValueForm::OneOf(_) => view! { <ChosenSetting declared label choices=choices_of(declared) /> }.into_any(),
                ValueForm::Text { .. } => view! { <TypedSetting declared label /> }.into_any(),
            };
            let hint = (!hint.is_empty()).then(|| view! { <p class="hint">{hint}</p> });
            (field, hint).into_any()
        }
        Control::Threshold => view! { <ThresholdOption /> }.into_any(),
        Control::Rungs => view! {
            <h4>"The ladder's rungs"</h4>
            <Rungs />
        }.into_any(),
        Control::Anchor => view! {
            <AnchorOption declared />
            <p class="hint">"This changes u and v, and no index."</p>
        }.into_any(),
        Control::Epsilons => view! {
            <EpsilonCells />
            <p class="hint">
                "A degenerate plan gets an ε in the cheapest cell that closes no loop. When it needs one, you can choose the cell here."
            </p>
        }.into_any(),
        Control::Elsewhere => ().into_any(),
    }
}

/// The options on some topics that suit the method, under a heading.
#[component]
fn Section(topics: &'static [Topic]) -> impl IntoView {
    let work = expect_context::<Work>();
    let offered = move || -> Vec<_> {
        let options = work.options.read();
        topics
            .iter()
            .flat_map(|topic| topic.declarations())
            .filter(|declared| {
                declared.control != Control::Elsewhere && (declared.is_offered)(&options)
            })
            .collect()
    };
    view! {
        <Show when=move || !offered().is_empty()>
            <h3>{topics[0].heading()}</h3>
            <For each=offered key=|declared| declared.name children=control />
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
    let sections = move || {
        let sections = if work.is_assignment.get() {
            FOR_ASSIGNMENT
        } else {
            FOR_TRANSPORTATION
        };
        sections
            .iter()
            .map(|&topics| view! { <Section topics /> })
            .collect_view()
    };

    view! {
        <section class="drawer" aria-label="Options">
            <div class="head">
                <h2>"Options"</h2>
                <button class="quiet" on:click=move |_| on_close.run(())>
                    "Close"
                </button>
            </div>
            {sections}
            <button on:click=move |_| work.reset_options()>"Reset the options"</button>
            <p class="hint">"The problem and the method stay as they are."</p>
        </section>
    }
}
