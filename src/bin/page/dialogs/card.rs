//! Choices that say what they are.

use leptos::prelude::*;

/// Choices under a heading.
#[component]
pub fn Group(title: &'static str, children: Children) -> impl IntoView {
    view! {
        <h3>{title}</h3>
        <div class="choices">{children()}</div>
    }
}

/// One choice, with a line on what it is.
#[component]
pub fn Card(
    #[prop(into)] title: String,
    line: &'static str,
    /// Given only where one of the group is the current one.
    #[prop(optional)]
    is_current: Option<bool>,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    view! {
        <button
            aria-pressed=is_current.map(|is_current| is_current.to_string())
            on:click=move |_| on_press.run(())
        >
            <b>{title}</b>
            " "
            <span>{line}</span>
        </button>
    }
}
