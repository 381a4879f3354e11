//! Options that are set as the command's flags are, by name.

use crate::state::Work;
use crate::ui::{Alert, Choice, Select, TextField};
use leptos::prelude::*;
use tiebreaker::model::{Error, Result};

pub fn set(work: Work, name: &str, value: &str) -> Result<()> {
    let mut options = work.options.get_untracked();
    options.set(name, value)?;
    work.set_options(options);
    Ok(())
}

/// `None` while it is at its default.
fn value_of(work: Work, name: &str) -> Option<String> {
    let settings = work.options.read().settings();
    settings
        .into_iter()
        .find(|(known, _)| *known == name)
        .map(|(_, value)| value)
}

/// An option with a few choices.
#[component]
pub fn Setting(
    label: &'static str,
    /// The command's flag.
    name: &'static str,
    /// The flag's values with their labels, the default first.
    choices: &'static [(&'static str, &'static str)],
) -> impl IntoView {
    let work = expect_context::<Work>();
    let value = move || value_of(work, name).unwrap_or_else(|| choices[0].0.to_owned());
    view! {
        <Select
            label
            choices=Choice::all(choices)
            value
            on_change=move |value: String| _ = set(work, name, &value)
        />
    }
}

/// The dummy's costs, which are taken when the user leaves the field.
#[component]
pub fn DummyCosts(
    /// Clears text that was refused, which the options never held.
    was_reset: Trigger,
) -> impl IntoView {
    let work = expect_context::<Work>();
    let accepted = Memo::new(move |_| value_of(work, "dummy-costs").unwrap_or_default());
    let text = RwSignal::new(String::new());
    let refusal = RwSignal::new(None::<Error>);
    Effect::new(move || {
        was_reset.track();
        text.set(accepted.get());
        refusal.set(None);
    });

    view! {
        <div on:change=move |_| refusal.set(set(work, "dummy-costs", &text.get()).err())>
            <TextField label="The dummy's costs: one for all, or one each (0 if empty)" text />
            {move || refusal.get().map(|error| view! { <Alert message=error.message /> })}
        </div>
    }
}
