use crate::state::Work;
use crate::step::StepCards;
use crate::table::is_large;
use leptos::prelude::*;
use tiebreaker::io::link::View;
use tiebreaker::teach::steps::Walkthrough;

/// A table too large to draw whole has hundreds of steps, which come this many at a time.
const PAGE: usize = 25;

/// Every step down one page, which is also the print layout.
#[component]
pub fn AllSteps(walkthrough: Walkthrough) -> impl IntoView {
    let work = expect_context::<Work>();
    let count = walkthrough.timeline().stops.len();
    let length = if is_large(walkthrough.prepared().table.size()) {
        PAGE
    } else {
        count
    };
    let first = RwSignal::new(0);
    let end = move || count.min(first.get() + length);
    let turn_to = move |start| {
        first.set(start);
        window().scroll_to_with_x_and_y(0.0, 0.0);
    };

    view! {
        <div class="page">
            <div class="row unprinted">
                <button on:click=move |_| work.open_view(View::Walk)>"One step at a time"</button>
                <button on:click=|_| _ = window().print()>"Print"</button>
            </div>
            <div class="sheets">
                <For each=move || first.get()..end() key=|&at| at let:at>
                    {walkthrough
                        .worded(
                            walkthrough.timeline().stops[at].id,
                            None,
                            work.what_if.get_untracked(),
                        )
                        .map(|step| view! { <StepCards step /> })}
                </For>
                <div class="row unprinted">
                    <Show when=move || first.get() != 0>
                        <button on:click=move |_| turn_to(
                            first.get() - length,
                        )>"Earlier steps"</button>
                    </Show>
                    <p class="hint">
                        {move || format!("Steps {} to {} of {count}", first.get() + 1, end())}
                    </p>
                    <Show when=move || end() != count>
                        <button on:click=move |_| turn_to(end())>"Later steps"</button>
                    </Show>
                </div>
            </div>
        </div>
    }
}
