use crate::grid::{Editing, SideButton};
use leptos::prelude::*;
use tiebreaker::model::{Line, Side};

/// How many sources or destinations there are, between buttons for one fewer and one more.
#[component]
pub fn LineCount(editing: Editing, side: Side) -> impl IntoView {
    let (noun, heading) = match side {
        Side::Row => ("source", "Sources"),
        Side::Column => ("destination", "Destinations"),
    };
    let count = move || editing.draft.read().count(side);
    let remove = move |()| {
        editing.change(|draft| {
            draft.remove_line(Line {
                side,
                index: draft.count(side),
            })
        })
    };

    view! {
        <div class="count" role="group" aria-label=heading>
            <span>{heading}</span>
            <SideButton name=format!("Remove the last {noun}") on_press=remove>
                "−"
            </SideButton>
            <output>{count}</output>
            <SideButton
                name=format!("Add a {noun}")
                on_press=move |()| editing.change(|draft| draft.add_line(side))
            >
                "+"
            </SideButton>
        </div>
    }
}
