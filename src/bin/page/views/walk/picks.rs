//! Picking another tied cell, and what that changed.

use crate::state::Work;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::link::View;
use tiebreaker::model::{Cell, Pick};
use tiebreaker::teach::compare::report;
use tiebreaker::teach::steps::TransportWalk;
use tiebreaker::teach::ties;

/// Goes on from another tied cell.
pub fn pick(work: Work, allocation: usize, cell: Cell) {
    work.choose(|setup| {
        let choices = &mut setup.settings.options.choices;
        // Later picks were made on another board, so they go.
        choices.picks.retain(|pick| pick.allocation < allocation);
        choices.picks.push(Pick { allocation, cell });
        choices.epsilons.clear();
    });
}

/// What the user's picks have done to the total, if there are any.
#[component]
pub fn PicksEffect(walk: Arc<TransportWalk>) -> impl IntoView {
    let work = expect_context::<Work>();
    report::picks_effect(&walk).map(|effect| {
        view! {
            <div class="aside picked">
                <p>{effect}</p>
                <button
                    class="small"
                    on:click=move |_| work.set_options(work.options.get().without_picks())
                >
                    "Undo the picks"
                </button>
            </div>
        }
    })
}

/// What the ties are worth, where the table is small enough to tell at once.
#[component]
pub fn Stakes(walk: Arc<TransportWalk>) -> impl IntoView {
    let work = expect_context::<Work>();
    ties::stakes(&walk).map(|stakes| {
        view! {
            <div class="stakes">
                {(!stakes.is_empty()).then(|| view! { <p>{stakes}</p> })}
                <button class="link" on:click=move |_| work.open_view(View::Ties)>
                    "See every branch"
                </button>
            </div>
        }
    })
}
