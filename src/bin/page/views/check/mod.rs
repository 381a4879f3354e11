//! "Did I make a mistake?"

mod assignment;
mod plan;
mod verdict;

use crate::options::method_choices;
use crate::state::{Dialog, Dialogs, Task, Work};
use crate::ui::{Awaited, Select, SelectEntry, Toggle};
use assignment::AssignmentVerdict;
use leptos::either::Either;
use leptos::prelude::*;
use leptos::{ev, html};
use plan::PlanEntry;
use tiebreaker::io::job::CheckClaim;
use tiebreaker::io::notebook::Attempt;
use tiebreaker::model::{MethodId, Options};
use tiebreaker::teach::check::Claim;
use tiebreaker::teach::examples::EXAMPLES;
use tiebreaker::teach::steps::Walkthrough;
use verdict::VerdictCard;

/// Returns the method that the answer is checked against. `None` is any method.
fn asked_method(attempt: &Attempt, options: &Options) -> Option<MethodId> {
    match &attempt.method {
        Some(id) => MethodId::all().find(|method| method.get().id == id),
        // The default may be set only because nobody has changed it, so it does not narrow the check.
        None => Some(options.method.id).filter(|&method| method != MethodId::default()),
    }
}

/// Returns what the student has asked to be checked, if anything.
fn submitted_claim(work: Work, attempt: &Attempt) -> Option<Claim> {
    if !attempt.is_submitted {
        None
    } else if attempt.gives_plan && !work.is_assignment.get() {
        plan::typed_plan(work, attempt)
            .shipments()
            .ok()
            .map(Claim::Plan)
    } else {
        Some(Claim::Total(attempt.total.clone()))
    }
}

/// Changes the student's answer, which has then to be checked again.
fn amend(work: Work, change: impl FnOnce(&mut Attempt)) {
    work.act(|tab| {
        tab.change_attempt(|attempt| {
            change(attempt);
            attempt.is_submitted = false;
        })
    });
}

/// The method that the student used, if they know it. It changes no option, so a practice goes on as it was.
#[component]
fn AskedMethod(asked: Memo<Option<MethodId>>) -> impl IntoView {
    let work = expect_context::<Work>();
    let methods = method_choices();
    let choose = move |id| work.act(|tab| tab.change_attempt(|attempt| attempt.method = Some(id)));
    view! {
        <Select
            label="The method that you used"
            choices=[SelectEntry::new("", "Any, or I am not sure")]
                .into_iter()
                .chain(methods)
                .collect()
            value=move || asked.get().map_or("", |method| method.get().id).to_owned()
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
        None => {
            let size = work.problem.read().size();
            let hint = if work.is_assignment.get() {
                format!("Give your total for this {size} table.")
            } else {
                format!(
                    "Give your total for this {size} table, or your plan to see where a slip is."
                )
            };
            Either::Right(view! { <p class="hint">{hint}</p> })
        }
    }
}

/// One number, and the button that checks it.
#[component]
fn TotalEntry(attempt: Memo<Attempt>, on_submit: Callback<()>) -> impl IntoView {
    let work = expect_context::<Work>();
    let total = Memo::new(move |_| attempt.read().total.clone());

    // A sandboxed frame may submit no form. Enter clicks the button too, so the click is what is heard.
    let check = move |event: ev::MouseEvent| {
        if !total.read().is_empty() {
            event.prevent_default();
            on_submit.run(());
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
                    prop:value=total
                    on:input:target=move |event| amend(
                        work,
                        |attempt| attempt.total = event.target().value(),
                    )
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
pub fn CheckAnswer() -> impl IntoView {
    let work = expect_context::<Work>();
    let answer = NodeRef::<html::Div>::new();
    let attempt = Memo::new(move |_| work.read(|tab| tab.work().attempt.clone()));
    let gives_plan = Memo::new(move |_| attempt.read().gives_plan);
    let asked = Memo::new(move |_| asked_method(&attempt.read(), &work.options.read()));
    // Taking the focus puts a phone's number pad away.
    let on_submit = Callback::new(move |()| {
        work.act(|tab| tab.change_attempt(|attempt| attempt.is_submitted = true));
        answer.get_untracked().map(|answer| answer.focus());
    });
    let is_assignment = work.is_assignment;
    let entry = move || {
        work.problem.track();
        if gives_plan.get() && !is_assignment.get() {
            view! { <PlanEntry attempt on_submit /> }.into_any()
        } else {
            view! { <TotalEntry attempt on_submit /> }.into_any()
        }
    };
    let switch = move |gives_plan| amend(work, |attempt| attempt.gives_plan = gives_plan);
    let verdict = move || {
        let task = Task::default();
        let claim = submitted_claim(work, &attempt.get())?;
        if is_assignment.get() {
            let Walkthrough::Assignment(walk) = work.solved()? else {
                return None;
            };
            return Some(view! { <AssignmentVerdict walk claim /> }.into_any());
        }
        work.problem.track();
        let asked = asked.get();
        let options = match (asked, work.options.get()) {
            (Some(method), options) if method != options.method.id => options.for_method(method),
            (_, options) => options,
        };
        let job = CheckClaim {
            problem: work.table(),
            options,
            claim,
            asked,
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
                    <AskedMethod asked />
                    <div class="row switch">
                        <Toggle is_on=move || !gives_plan.get() on_press=move |()| switch(false)>
                            "My total"
                        </Toggle>
                        <Toggle is_on=gives_plan on_press=move |()| switch(true)>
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
