use leptos::either::Either;
use leptos::prelude::*;
use tiebreaker::model::{Error, Fix, Result, Setting};

/// Says what is wrong, to a screen reader too.
#[component]
pub fn Alert(#[prop(into)] message: String) -> impl IntoView {
    view! {
        <p class="error" role="alert">
            {message}
        </p>
    }
}

/// How the last piece of work ended, if any has.
#[component]
pub fn Report(#[prop(into)] ending: Signal<Option<Result<String>>>) -> impl IntoView {
    let draw = |ending: Result<String>| match ending {
        Ok(message) => Either::Left(view! { <p class="good">{message}</p> }),
        Err(error) => Either::Right(view! { <Alert message=error.message /> }),
    };
    view! { <div role="status">{move || ending.get().map(draw)}</div> }
}

/// An error, with a button for each way to settle it.
#[component]
pub fn Question(
    error: Error,
    /// Gets the settings of the way that was chosen.
    #[prop(into)]
    on_settle: Callback<Vec<Setting>>,
) -> impl IntoView {
    let button = |Fix { label, settings }| view! { <button on:click=move |_| on_settle.run(settings.clone())>{label}</button> };
    view! {
        <Alert message=error.message />
        <div class="row">{error.fixes.into_iter().map(button).collect_view()}</div>
    }
}
