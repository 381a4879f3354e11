//! The controls that follow from an option's declaration.

use crate::state::Work;
use crate::ui::{Alert, Select, SelectEntry, TextField};
use leptos::prelude::*;
use tiebreaker::model::Error;
use tiebreaker::model::settings::{Declaration, ValueForm};

/// Returns an option's words with their labels, or nothing if it is typed.
pub fn choices_of(declared: &Declaration) -> Vec<SelectEntry> {
    match declared.form() {
        ValueForm::Switch(words) | ValueForm::OneOf(words) => words
            .into_iter()
            .map(|word| SelectEntry::new(word.word, word.label))
            .collect(),
        ValueForm::Text { .. } => Vec::new(),
    }
}

/// One option's value on the page, and why the last change to it was refused.
#[derive(Clone, Copy)]
struct Setter {
    work: Work,
    name: &'static str,
    value: Memo<String>,
    refusal: RwSignal<Option<Error>>,
}

impl Setter {
    fn new(declared: &'static Declaration) -> Self {
        let work = expect_context::<Work>();
        let refusal = RwSignal::new(None);
        // Any other change makes the refusal stale.
        Effect::watch(
            move || work.changed.track(),
            move |_, _, _| refusal.set(None),
            false,
        );
        Self {
            work,
            name: declared.name,
            value: Memo::new(move |_| declared.value_in(&work.settings())),
            refusal,
        }
    }

    fn set(self, value: &str) {
        self.refusal.set(self.work.set(self.name, value).err());
    }

    fn alert(self) -> impl IntoView {
        move || {
            self.refusal
                .get()
                .map(|error| view! { <Alert message=error.message /> })
        }
    }
}

/// An option that is chosen from a list.
#[component]
pub fn ChosenSetting(
    declared: &'static Declaration,
    label: &'static str,
    choices: Vec<SelectEntry>,
) -> impl IntoView {
    let setter = Setter::new(declared);
    // A refusal puts the list back at the value that still holds.
    let value = move || {
        setter.refusal.track();
        setter.value.get()
    };
    view! {
        <Select label choices value on_change=move |value: String| setter.set(&value) />
        {setter.alert()}
    }
}

/// An option that is typed, and taken when the user leaves the field.
#[component]
pub fn TypedSetting(declared: &'static Declaration, label: &'static str) -> impl IntoView {
    let setter = Setter::new(declared);
    let text = RwSignal::new(String::new());
    Effect::new(move || {
        if setter.refusal.read().is_none() {
            text.set(setter.value.get());
        }
    });
    view! {
        <div on:change=move |_| setter.set(&text.get())>
            <TextField label text />
            {setter.alert()}
        </div>
    }
}
