//! The views that the header leads to.

mod all_steps;
mod check;
mod compare;
mod keys;
mod lab;
mod make;
mod practise;
mod short;
mod ties;
mod walk;

use crate::state::Work;
use crate::ui::Alert;
use all_steps::AllSteps;
use check::CheckAnswer;
use compare::Compare;
use lab::{Experiment, Lab};
use leptos::either::Either;
use leptos::prelude::*;
use make::Make;
use practise::Practise;
use short::ShortWorking;
use tiebreaker::io::link::View;
use tiebreaker::model::Result;
use tiebreaker::teach::steps::Walkthrough;
use ties::TieExplorer;
use walk::Walk;

/// Draws its children afresh for each solution, and says why if the table has none.
#[component]
fn Solved<Draw, Drawn>(children: Draw) -> impl IntoView
where
    Draw: Fn(Walkthrough) -> Drawn + Send + 'static,
    Drawn: IntoView + 'static,
{
    let work = expect_context::<Work>();
    let clear_dummy_costs = move |_| work.choose(|setup| setup.settings.dummy_costs.clear());
    let draw = move |walkthrough: Result<Walkthrough>| match walkthrough {
        Ok(walkthrough) => Either::Left(children(walkthrough)),
        Err(error) => Either::Right(view! {
            <div class="card page">
                <Alert message=error.message />
                <div class="row">
                    <button on:click=move |_| work.solve()>"Try again"</button>
                    <button on:click=move |_| work.reset_options()>"Reset the options"</button>
                    <Show when=move || !work.problem.read().dummy_costs.is_empty()>
                        <button on:click=clear_dummy_costs>"Clear the dummy's costs"</button>
                    </Show>
                </div>
            </div>
        }),
    };
    move || work.walkthrough.get().map(&draw)
}

/// The view that the user is in.
#[component]
pub fn CurrentView() -> impl IntoView {
    let work = expect_context::<Work>();
    // It outlives its view, so that a look at one working loses no run.
    let experiment = Experiment::new();

    move || match work.view.get() {
        View::Walk => view! {
            <Solved let:walkthrough>
                <Walk walkthrough />
            </Solved>
        }
        .into_any(),
        View::AllSteps => view! {
            <Solved let:walkthrough>
                <AllSteps walkthrough />
            </Solved>
        }
        .into_any(),
        View::Practise => view! {
            <Solved let:walkthrough>
                <Practise walkthrough />
            </Solved>
        }
        .into_any(),
        View::Short => view! {
            <Solved let:walkthrough>
                <ShortWorking walkthrough />
            </Solved>
        }
        .into_any(),
        View::Check => view! { <CheckAnswer /> }.into_any(),
        View::Compare => view! { <Compare /> }.into_any(),
        View::Ties => view! { <TieExplorer /> }.into_any(),
        View::Make => view! { <Make /> }.into_any(),
        View::Lab => view! { <Lab experiment /> }.into_any(),
    }
}
