//! Tied cells to choose from, for those who do not click them in the table.

use crate::browser::focus::{after_render, find};
use crate::ui::{Select, SelectEntry};
use leptos::either::Either;
use leptos::html;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::model::Cell;
use tiebreaker::solver::prepare::Prepared;
use tiebreaker::text::words::route;

/// More tied cells than this are offered in a list.
const MAX_BUTTONS: usize = 10;

/// Thousands of cells can tie, so their list is made only when it is asked for.
#[component]
fn TiedList(
    label: &'static str,
    prepared: Arc<Prepared>,
    cells: Vec<Cell>,
    on_pick: Callback<Cell>,
) -> impl IntoView {
    let is_open = RwSignal::new(false);
    let root = NodeRef::<html::Div>::new();
    let invitation = format!("{label} ({} to choose from)", cells.len());
    let open = move |_| {
        is_open.set(true);
        let root = root.get();
        after_render(move || {
            _ = root
                .and_then(|root| find(&root, "select"))
                .map(|list| list.focus())
        });
    };
    let cells = StoredValue::new(cells);
    let choices = move || {
        let name = |cell: Cell| cell.lines().map(|line| prepared.table.name(line)).join("→");
        let listed = cells
            .get_value()
            .into_iter()
            .enumerate()
            .map(|(at, cell)| SelectEntry::new(at, name(cell)));
        [SelectEntry::new("", "Choose…")]
            .into_iter()
            .chain(listed)
            .collect()
    };
    let choose = move |at: String| {
        if let Ok(at) = at.parse::<usize>() {
            on_pick.run(cells.get_value()[at]);
        }
    };

    view! {
        <div node_ref=root>
            <Show
                when=move || is_open.get()
                fallback=move || {
                    view! {
                        <button class="small" on:click=open>
                            {invitation.clone()}
                        </button>
                    }
                }
            >
                <Select label choices=choices() value="" on_change=choose />
            </Show>
        </div>
    }
}

/// A button for each cell, or a list if they are many.
#[component]
pub fn TiedCells(
    label: &'static str,
    prepared: Arc<Prepared>,
    cells: Vec<Cell>,
    on_pick: Callback<Cell>,
) -> impl IntoView {
    let on_pick = Callback::new(move |cell| {
        on_pick.run(cell);
        // The control that had the focus goes with the old step.
        after_render(|| {
            _ = document()
                .body()
                .and_then(|page| find(&page, ".panel"))
                .map(|panel| panel.focus())
        });
    });
    if cells.len() > MAX_BUTTONS {
        return Either::Left(view! { <TiedList label prepared cells on_pick /> });
    }
    let button = |cell| {
        view! {
            <button class="small" on:click=move |_| on_pick.run(cell)>
                {route(&prepared, cell)}
            </button>
        }
    };
    Either::Right(view! {
        <div class="row picks">
            <span>{label} ":"</span>
            {cells.into_iter().map(button).collect_view()}
        </div>
    })
}
