//! Questions that are answered by choosing cells.

use super::coach::Coach;
use crate::browser::focus::{arrowed, focus_cell};
use crate::table::{Filling, Frame, Layout, Notation};
use leptos::prelude::*;
use leptos::{ev, html};
use tiebreaker::model::Cell;
use tiebreaker::teach::practice::Answer;
use tiebreaker::teach::steps::{Spot, Tableau};
use tiebreaker::text::words::route;

/// A table whose cells are buttons. It is one stop for the Tab key, and the arrows move inside it.
#[component]
fn Board(
    table: Tableau,
    /// The cells that are chosen so far, which are numbered.
    #[prop(optional, into)]
    corners: Signal<Vec<Cell>>,
    #[prop(into)] on_choose: Callback<Cell>,
) -> impl IntoView {
    let root = NodeRef::<html::Div>::new();
    let cursor = RwSignal::new(
        corners
            .read_untracked()
            .last()
            .copied()
            .unwrap_or(Cell::new(0, 0)),
    );
    let pressed = move |event: ev::KeyboardEvent| {
        if let (Some(to), Some(root)) = (arrowed(&event, cursor.get()), root.get()) {
            event.prevent_default();
            focus_cell(&root, to);
        }
    };
    let prepared = table.prepared.clone();
    let fill = Callback::new(move |Filling { spot, entry }| {
        let Spot::Cell(cell) = spot else {
            return view! { <Notation entry /> }.into_any();
        };
        let order = move || corners.read().iter().position(|&corner| corner == cell);
        view! {
            <button
                data-choose
                tabindex=move || if cursor.get() == cell { 0 } else { -1 }
                on:focus=move |_| cursor.set(cell)
                on:click=move |_| on_choose.run(cell)
            >
                <span class="spoken">{route(&prepared, cell) + ": "}</span>
                <Notation entry />
                {move || order().map(|at| view! { <b class="corner">{at + 1}</b> })}
            </button>
        }
        .into_any()
    });

    view! {
        <div class="hero" node_ref=root on:keydown=pressed>
            <Frame layout=Layout::whole(&table) fill />
        </div>
    }
}

/// One cell is the answer.
#[component]
pub fn ChooseCell(coach: Coach, table: Tableau) -> impl IntoView {
    view! {
        <Board table on_choose=move |cell| _ = coach.submit(Answer::Cell(cell)) />
        <p class="hint wide-only">"Click a cell, or move to it with the arrows and press Enter."</p>
    }
}

/// The corners of a loop are the answer, in order from the entering cell.
#[component]
pub fn ChooseLoop(coach: Coach, table: Tableau, entering: Cell) -> impl IntoView {
    let size = table.size;
    let corners = Memo::new(move |_| {
        let mut corners = coach.pending.get().corners;
        corners.retain(|&corner| size.contains(corner));
        corners.insert(0, entering);
        corners
    });
    let check = move || _ = coach.submit(Answer::Loop(corners.get()));
    let choose = move |cell: Cell| {
        let chosen = corners.get();
        match chosen.iter().position(|&corner| corner == cell) {
            // Coming back to the start closes the loop.
            Some(0) if chosen.len() >= 4 => check(),
            Some(0) => {}
            Some(_) => coach.amend(|pending| pending.corners.retain(|&corner| corner != cell)),
            None => coach.amend(|pending| pending.corners.push(cell)),
        }
    };

    view! {
        <Board table corners on_choose=choose />
        <div class="row answers">
            <button class="primary" on:click=move |_| check()>
                "Check the loop"
            </button>
        </div>
        <p class="hint">"Choose the corners in order. Choosing one again takes it back."</p>
    }
}
