//! "Did I make a mistake?"

mod assignment;
mod form;
mod plan;
mod verdict;

pub use form::Form;

use crate::options::method_choices;
use crate::state::{Dialog, Dialogs, Task, Work};
use crate::ui::{Awaited, Select, SelectEntry, Toggle};
use assignment::AssignmentVerdict;
use leptos::either::Either;
use leptos::prelude::*;
use leptos::{ev, html};
use plan::PlanEntry;
use tiebreaker::io::job::CheckClaim;
use tiebreaker::model::MethodId;
use tiebreaker::teach::check::Claim;
use tiebreaker::teach::examples::EXAMPLES;
use tiebreaker::teach::steps::Walkthrough;
use verdict::VerdictCard;

/// The method that the student used, if they know it.
#[component]
fn AskedMethod(form: Form) -> impl IntoView {
    let work = expect_context::<Work>();
    let methods = method_choices();
    let choose = move |id: String| {
        let asked = MethodId::all().find(|method| method.get().id == id);
        form.asked.set(asked);
        if let Some(method) = asked {
            work.set_options(work.options.get().for_method(method));
        }
    };
    view! {
        <Select
            label="The method that you used"
            choices=[SelectEntry::new("", "Any, or I am not sure")]
                .into_iter()
                .chain(methods)
                .collect()
            value=move || form.asked.get().map_or("", |method| method.get().id).to_owned()
            on_change=choose
        />
    }
}

/// An answer is easily checked against the example by mistake.
#[component]
fn WhichTable() -> impl IntoView {
    let work = expect_context::<Work>();
    let dialogs = expect_context::<Dialogs>();
    move || match work.example.get() {
        Some(at) => Either::Left(view! {
            <p class="note">
                {format!(
                    "This checks an answer to “{}”. For your homework, first ",
                    EXAMPLES[at].title,
                )} <button class="link" on:click=move |_| dialogs.open(Dialog::NewTable)>
                    "enter its table"
                </button>
            </p>
        }),
        None => Either::Right(view! {
            <p class="hint">
                {format!(
                    "Give your total for this {} table, or your plan to see where a slip is.",
                    work.problem.read().size(),
                )}
            </p>
        }),
    }
}

/// One number, and the button that checks it.
#[component]
fn TotalEntry(form: Form, on_claim: Callback<Claim>) -> impl IntoView {
    // A sandboxed frame may submit no form. Enter clicks the button too, so the click is what is heard.
    let check = move |event: ev::MouseEvent| {
        if !form.total.read().is_empty() {
            event.prevent_default();
            on_claim.run(Claim::Total(form.total.get()));
        }
    };
    view! {
        <form class="row form">
            <label class="field">
                <span>"Your total"</span>
                <input
                    type="text"
                    inputmode="decimal"
                    autocomplete="off"
                    required
                    bind:value=form.total
                />
            </label>
            <button class="primary" on:click=check>
                "Check"
            </button>
        </form>
    }
}

/// The student gives a total or a plan, and is told whether any valid working leads to it.
#[component]
pub fn CheckAnswer(form: Form) -> impl IntoView {
    let work = expect_context::<Work>();
    let answer = NodeRef::<html::Div>::new();
    // Taking the focus puts a phone's number pad away.
    let on_claim = Callback::new(move |claim| {
        form.claim.set(Some(claim));
        answer.get_untracked().map(|answer| answer.focus());
    });
    let is_assignment = work.is_assignment;
    let entry = move || {
        work.problem.track();
        if form.gives_plan.get() && !is_assignment.get() {
            view! { <PlanEntry form on_claim /> }.into_any()
        } else {
            view! { <TotalEntry form on_claim /> }.into_any()
        }
    };
    let switch = move |gives_plan| {
        form.gives_plan.set(gives_plan);
        form.claim.set(None);
    };
    let verdict = move || {
        let task = Task::default();
        let claim = form.claim.get()?;
        if is_assignment.get() {
            let Walkthrough::Assignment(walk) = work.solved()? else {
                return None;
            };
            return Some(view! { <AssignmentVerdict walk claim /> }.into_any());
        }
        work.problem.track();
        let job = CheckClaim {
            problem: work.table(),
            options: work.options.get(),
            claim,
            asked: form.asked.get(),
        };
        Some(
            view! {
                <Awaited task label="Trying every method and tie" work=task.ask(job) let:check>
                    <VerdictCard check />
                </Awaited>
            }
            .into_any(),
        )
    };

    view! {
        <div class="page checking">
            <div class="card unprinted">
                <h2>"Did I make a mistake?"</h2>
                <WhichTable />
                <Show when=move || !is_assignment.get()>
                    <AskedMethod form />
                    <div class="row switch">
                        <Toggle
                            is_on=move || !form.gives_plan.get()
                            on_press=move |()| switch(false)
                        >
                            "My total"
                        </Toggle>
                        <Toggle is_on=form.gives_plan on_press=move |()| switch(true)>
                            "My plan"
                        </Toggle>
                    </div>
                </Show>
                {entry}
            </div>
            <div class="sheets answer-place" tabindex="-1" node_ref=answer>
                {verdict}
            </div>
        </div>
    }
}
