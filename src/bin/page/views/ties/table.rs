use crate::state::Work;
use crate::step::{StepCards, TiedCells};
use leptos::prelude::*;
use tiebreaker::teach::steps::StepId;
use tiebreaker::teach::ties::Lecture;

/// The table at the open tie, or the plan that the choices end in.
#[component]
pub fn TieTable(lecture: RwSignal<Lecture>) -> impl IntoView {
    let work = expect_context::<Work>();
    let step = Memo::new_with_compare(move |_| lecture.read().step(), |_, _| true);
    let on_pick = Callback::new(move |cell| lecture.write().choose(cell));
    let tied = move || {
        let step = step.read();
        let table = step.table()?;
        let cells = step.pickable.clone();
        (!cells.is_empty()).then(|| {
            view! { <TiedCells label="Take a tied cell" prepared=table.prepared.clone() cells on_pick /> }
        })
    };
    let walk = move |_| {
        let lecture = lecture.get();
        work.walk_through(lecture.options(), StepId::Allocate(lecture.allocation()));
    };

    view! {
        <StepCards step on_pick>
            {tied}
            <div class="row aside">
                <Show when=move || !lecture.read().path().is_empty()>
                    <button class="small" on:click=move |_| lecture.write().follow(Vec::new())>
                        "Choose again"
                    </button>
                </Show>
                <button class="small" on:click=walk>
                    "Walk through it"
                </button>
            </div>
        </StepCards>
        <p class="spoken" aria-live="polite">
            {move || step.read().heading.clone()}
        </p>
    }
}
