use super::form::Form;
use crate::grid::{Editing, Grid};
use crate::state::{Intake, Work};
use leptos::either::Either;
use leptos::prelude::*;
use tiebreaker::io::draft::{Draft, Key, MAX_CELLS, as_typed};
use tiebreaker::solver::prepare::Prepared;
use tiebreaker::teach::check::Claim;

/// A plan of one's own, typed or pasted.
#[component]
pub fn PlanEntry(form: Form, on_claim: Callback<Claim>) -> impl IntoView {
    let work = expect_context::<Work>();
    let intake = expect_context::<Intake>();
    if work.problem.read_untracked().cell_count() > MAX_CELLS {
        return Either::Left(view! {
            <p>
                "A plan can be typed for tables of up to 2,500 cells. The command's --plan takes larger ones."
            </p>
        });
    }

    let problem = work.table();
    let options = work.options.get_untracked();
    let with_dummy = Prepared::new(&problem, &options).map_or(problem, |prepared| prepared.table);
    let known = options
        .choices
        .plan
        .or_else(|| untrack(|| intake.pasted_plan()));
    let fresh = || Draft::of_plan(&with_dummy, &as_typed(&known.unwrap_or_default()));
    let editing = Editing::new(form.plan.get_value().unwrap_or_else(fresh));
    Effect::watch(
        move || editing.draft.get(),
        move |draft, _, _| {
            form.plan.set_value(Some(draft.clone()));
            form.claim.set(None);
        },
        false,
    );
    let submit = move || match editing.draft.read_untracked().shipments() {
        Ok(plan) => on_claim.run(Claim::Plan(plan)),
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
