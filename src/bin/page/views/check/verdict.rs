use crate::state::{Task, Work, solve_by_method};
use crate::step::{Blocks, Sheets, ShortSheets, StepCards};
use crate::ui::Awaited;
use leptos::html;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::teach::check::verdict::{Explanation, Illustration, conventions, explain};
use tiebreaker::teach::check::{Check, Verdict};
use tiebreaker::teach::steps::{StepId, TransportWalk, Walkthrough, short};

/// The working that goes with a verdict.
#[component]
fn IllustrationView(illustration: Illustration) -> impl IntoView {
    let task = Task::default();
    let problem = expect_context::<Work>().table();
    let options = illustration.options().clone();
    let solved = async move { solve_by_method(task, &problem, options).await };
    let draw = move |walk: Arc<TransportWalk>| match illustration {
        Illustration::Start(_) => {
            view! { <Sheets size=walk.prepared().table.size() steps=move || short::start(&walk) /> }
                .into_any()
        }
        Illustration::Working(_) => {
            view! { <ShortSheets walkthrough=Walkthrough::Transportation(walk) /> }.into_any()
        }
        Illustration::Allocation(_, at) => walk
            .step(StepId::Allocate(at))
            .map(|step| view! { <StepCards step /> })
            .into_any(),
    };
    view! { <Awaited task label="Solving" work=solved children=draw /> }
}

/// Offers MODI from the student's own plan, if that meets every supply and demand.
#[component]
fn GoOn(check: Check) -> impl IntoView {
    let work = expect_context::<Work>();
    if !check.unmet.is_empty() {
        return None;
    }
    let plan = check.shipments?;
    let go_on = move |_| {
        let options = work.options.get().starting_from(Some(plan.clone()));
        work.walk_through(options, StepId::OwnPlan);
    };
    Some(view! { <button on:click=go_on>"Go on from my plan"</button> })
}

/// Right, wrong or not known, with the reasons and the working.
#[component]
pub fn VerdictCard(check: Check) -> impl IntoView {
    let work = expect_context::<Work>();
    let Explanation {
        headline,
        blocks,
        illustration,
    } = explain(&check);
    let (class, mark) = match check.verdict() {
        Verdict::Right | Verdict::Optimal | Verdict::OnTheWay => ("right", "✓"),
        Verdict::OtherMethod | Verdict::Wrong => ("wrong", "✗"),
        Verdict::CutShort => ("unknown", "?"),
    };
    let (options, step) = match &illustration {
        Illustration::Allocation(options, at) => (options.clone(), StepId::Allocate(*at)),
        other => (other.options().clone(), StepId::Table),
    };
    let changed = conventions(&check.prepared, &options, &work.options.get_untracked());
    let warning = (!changed.is_empty()).then(|| {
        view! {
            <p class="hint unprinted">
                {format!("Stepping through sets Options so that {}.", changed.join(" and "))}
            </p>
        }
    });
    let heading = NodeRef::<html::H2>::new();
    heading.on_load(|heading| request_animation_frame(move || heading.scroll_into_view()));

    view! {
        <div class=format!("card verdict {class}") role="status">
            <h2 node_ref=heading>{format!("{mark} {headline}")}</h2>
            <Blocks blocks />
            <div class="row unprinted">
                <button on:click=move |_| {
                    work.walk_through(options.clone(), step)
                }>"Step through this working"</button>
                <GoOn check />
            </div>
            {warning}
        </div>
        <IllustrationView illustration />
    }
}
