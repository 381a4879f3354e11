use crate::state::Work;
use crate::ui::Alert;
use leptos::either::Either;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::link::View;
use tiebreaker::teach::check::Claim;
use tiebreaker::teach::steps::AssignmentWalk;
use tiebreaker::teach::steps::assignment::verdict;

/// Whether a total is that of the best assignment.
#[component]
pub fn AssignmentVerdict(walk: Arc<AssignmentWalk>, claim: Claim) -> impl IntoView {
    let work = expect_context::<Work>();
    match claim.on(walk.prepared()) {
        Err(error) => Either::Left(view! { <Alert message=error.message /> }),
        Ok((figure, _)) => {
            let (is_right, words) = verdict(&walk, figure);
            Either::Right(view! {
                <div class="card verdict" class:right=is_right class:wrong=!is_right>
                    <p class="sentence">{words}</p>
                    <button on:click=move |_| {
                        work.open_view(View::Short)
                    }>"See the short working"</button>
                </div>
            })
        }
    }
}
