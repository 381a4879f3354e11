//! Every method on the current table, and two of them side by side where they part.

mod parting;
mod standings;

use crate::state::{Task, Work};
use crate::ui::Awaited;
use leptos::prelude::*;
use parting::Parting;
use standings::Standings;
use tiebreaker::io::job::CompareMethods;
use tiebreaker::teach::compare::entrants;

/// Compares the methods again when the table or a convention changes.
#[component]
pub fn Compare() -> impl IntoView {
    let work = expect_context::<Work>();
    let entrants = Memo::new(move |_| entrants(&work.options.read()));
    let standings = move || {
        work.problem.track();
        let task = Task::default();
        let conventions = entrants.read()[0].options.clone();
        view! {
            <Awaited
                task
                label="Comparing"
                work=task
                    .ask(CompareMethods {
                        problem: work.table(),
                        options: conventions,
                    })
                let:comparison
            >
                <Standings comparison />
            </Awaited>
        }
    };

    view! {
        <div class="page">
            <div class="card">
                <h2>"How well does each method start?"</h2>
                {standings}
            </div>
            <Show when=move || work.problem.read().has_steps()>
                <Parting entrants />
            </Show>
        </div>
    }
}
