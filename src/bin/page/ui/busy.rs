use super::messages::Alert;
use crate::browser::worker::Progress;
use crate::state::Task;
use leptos::either::Either;
use leptos::prelude::*;
use tiebreaker::model::Result;

/// A progress bar and Cancel, while a task runs.
#[component]
pub fn Busy(
    task: Task,
    /// What the task is doing.
    label: &'static str,
) -> impl IntoView {
    let bar = move || match task.progress.get() {
        Some(Progress { done, total }) => Either::Left(view! {
            <progress aria-label=label value=done max=total></progress>
            {format!(" {done} of {total}")}
        }),
        None => Either::Right(view! { <progress aria-label=label></progress> }),
    };

    view! {
        <Show when=move || task.is_running()>
            <div class="busy">
                <span role="status">{label}</span>
                <span>{bar}</span>
                <button on:click=move |_| task.cancel()>"Cancel"</button>
            </div>
        </Show>
    }
}

/// Starts some work, and shows its progress and then its result or its error.
#[component]
pub fn Awaited<T, Work, Draw, Drawn>(
    task: Task,
    /// What the task is doing.
    label: &'static str,
    work: Work,
    /// Draws the result.
    children: Draw,
) -> impl IntoView
where
    T: Clone + Send + Sync + 'static,
    Work: Future<Output = Result<T>> + 'static,
    Draw: Fn(T) -> Drawn + Send + 'static,
    Drawn: IntoView + 'static,
{
    let result = RwSignal::new(None);
    task.start(work, move |done| result.set(Some(done)));
    let draw = move |result: Result<T>| match result {
        Ok(value) => Either::Left(children(value)),
        Err(error) => Either::Right(view! { <Alert message=error.message /> }),
    };

    view! {
        <Busy task label />
        {move || result.get().map(&draw)}
    }
}
