use super::amend;
use crate::grid::{Editing, Grid};
use crate::state::Work;
use leptos::either::Either;
use leptos::prelude::*;
use tiebreaker::io::draft::{Draft, Key, MAX_CELLS, as_typed};
use tiebreaker::io::notebook::Attempt;
use tiebreaker::solver::prepare::Prepared;

/// Returns the student's plan in a grid that has the dummy too. Until they type one, it is the plan that MODI starts from.
pub fn typed_plan(work: Work, attempt: &Attempt) -> Draft {
    let problem = work.problem.get();
    let options = work.options.get();
    let typed = match &options.choices.plan {
        Some(plan) if attempt.plan.is_empty() => as_typed(plan),
        _ => attempt.plan.clone(),
    };
    match Prepared::new(&problem, &options) {
        Ok(prepared) => Draft::of_plan(&prepared.table, &typed),
        Err(_) => Draft::of_plan(&problem, &typed),
    }
}

/// A plan of one's own, typed or pasted.
#[component]
pub fn PlanEntry(attempt: Memo<Attempt>, on_submit: Callback<()>) -> impl IntoView {
    let work = expect_context::<Work>();
    if work.problem.read_untracked().cell_count() > MAX_CELLS {
        return Either::Left(view! {
            <p>
                "A plan can be typed for tables of up to 2,500 cells. The command's --plan takes larger ones."
            </p>
        });
    }

    let editing = Editing::new(
        Memo::new(move |_| typed_plan(work, &attempt.read())),
        move |draft: Draft| amend(work, |attempt| attempt.plan = draft.typed_plan()),
    );
    let submit = move || match editing.draft.get_untracked().shipments() {
        Ok(_) => on_submit.run(()),
        Err(error) => editing.refusal.set(Some(error)),
    };

    Either::Right(view! {
        <p class="hint">
            "Type the quantity in each cell that you used, and leave the others empty. If you placed an ε, type 0 there."
        </p>
        <Grid editing keys=&[Key::Epsilon, Key::Point] on_finish=move |()| submit() />
        <button class="primary" on:click=move |_| submit()>
            "Check"
        </button>
    })
}
