//! Form controls with their labels.

use crate::browser::transfer;
use leptos::html;
use leptos::prelude::*;
use std::ops::RangeInclusive;
use web_sys::File;

/// A button that shows whether it is the chosen one of its group.
#[component]
pub fn Toggle(
    #[prop(into)] is_on: Signal<bool>,
    #[prop(into)] on_press: Callback<()>,
    children: Children,
) -> impl IntoView {
    view! {
        <button aria-pressed=move || is_on.get().to_string() on:click=move |_| on_press.run(())>
            {children()}
        </button>
    }
}

/// A box to tick, with its label after it.
#[component]
pub fn Checkbox(
    #[prop(into)] label: TextProp,
    #[prop(into)] is_checked: Signal<bool>,
    #[prop(into)] on_change: Callback<bool>,
    /// The box itself, for a parent that moves the focus to it.
    #[prop(optional)]
    node_ref: NodeRef<html::Input>,
) -> impl IntoView {
    view! {
        <label class="check">
            <input
                type="checkbox"
                node_ref=node_ref
                prop:checked=is_checked
                on:change:target=move |event| on_change.run(event.target().checked())
            />
            {move || label.get()}
        </label>
    }
}

/// An entry of a [`Select`].
pub struct SelectEntry {
    value: String,
    label: String,
}

impl SelectEntry {
    pub fn new(value: impl ToString, label: impl ToString) -> Self {
        Self {
            value: value.to_string(),
            label: label.to_string(),
        }
    }

    /// From pairs of a value and its label.
    pub fn all(pairs: &[(&str, &str)]) -> Vec<Self> {
        pairs
            .iter()
            .map(|(value, label)| Self::new(value, label))
            .collect()
    }
}

/// A list to choose from, under its label.
#[component]
pub fn Select(
    label: &'static str,
    choices: Vec<SelectEntry>,
    /// The value of the chosen entry.
    #[prop(into)]
    value: Signal<String>,
    #[prop(into)] on_change: Callback<String>,
) -> impl IntoView {
    let option = |choice: SelectEntry| {
        let own = choice.value.clone();
        view! {
            <option value=choice.value prop:selected=move || *value.read() == own>
                {choice.label}
            </option>
        }
    };
    view! {
        <label class="field">
            <span>{label}</span>
            <select
                aria-label=label
                on:change:target=move |event| on_change.run(event.target().value())
            >
                {choices.into_iter().map(option).collect_view()}
            </select>
        </label>
    }
}

/// A line of text, under its label.
#[component]
pub fn TextField(label: &'static str, text: RwSignal<String>) -> impl IntoView {
    view! {
        <label class="field">
            <span>{label}</span>
            <input type="text" bind:value=text />
        </label>
    }
}

/// A whole number to drag.
#[component]
pub fn Slider(
    /// For screen readers only.
    label: &'static str,
    range: RangeInclusive<usize>,
    #[prop(into)] value: Signal<usize>,
    #[prop(into)] on_change: Callback<usize>,
) -> impl IntoView {
    view! {
        <input
            type="range"
            aria-label=label
            min=*range.start()
            max=*range.end()
            prop:value=move || value.get().to_string()
            on:input:target=move |event| on_change.run(event.target().value_as_number() as usize)
        />
    }
}

/// A button that opens the file chooser.
#[component]
pub fn FileField(
    label: &'static str,
    #[prop(optional)] multiple: bool,
    /// Gets at least one file.
    #[prop(into)]
    on_choose: Callback<Vec<File>>,
) -> impl IntoView {
    view! {
        <label class="file">
            {label}
            <input
                type="file"
                multiple=multiple
                on:change:target=move |event| {
                    let files = transfer::files(event.target().files());
                    event.target().set_value("");
                    if !files.is_empty() {
                        on_choose.run(files);
                    }
                }
            />
        </label>
    }
}
