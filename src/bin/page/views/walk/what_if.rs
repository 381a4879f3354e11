//! Asking about the optimum: the ways there from the answer, and the choice of what to ask.

use crate::state::Work;
use crate::ui::{Alert, Select, SelectEntry};
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::model::{Cell, Change, Line, Side, Target};
use tiebreaker::teach::steps::{StepId, TransportWalk, priced_lines, priced_pair, shown_change};

const EXTRAS: [(StepId, &str); 3] = [
    (StepId::Prices, "What would one more unit cost?"),
    (
        StepId::WhatIf,
        "What if a cost, a supply or a demand changes?",
    ),
    (
        StepId::Ranges,
        "How far can a cost change before this plan does?",
    ),
];

/// The steps that come after the answer.
#[component]
pub fn Extras(walk: Arc<TransportWalk>) -> impl IntoView {
    let work = expect_context::<Work>();
    let link = move |(id, label): (StepId, &'static str)| {
        view! {
            <button class="link" on:click=move |_| work.move_to(|place| place.step = id)>
                {label}
            </button>
        }
    };
    let offered = EXTRAS.into_iter().filter(|&(id, _)| walk.timeline.has(id));
    walk.timeline
        .find(StepId::Ranges)
        .map(|_| view! { <p class="aside extras">{offered.map(link).collect_view()}</p> })
}

/// A source or a destination, by its place.
#[component]
fn LineSelect(
    walk: Arc<TransportWalk>,
    side: Side,
    lines: Vec<Line>,
    #[prop(into)] value: Signal<usize>,
    #[prop(into)] on_change: Callback<usize>,
) -> impl IntoView {
    view! {
        <Select
            label=["Source", "Destination"][side as usize]
            choices=lines
                .into_iter()
                .map(|line| SelectEntry::new(line.index, walk.prepared().table.name(line)))
                .collect()
            value=move || value.get().to_string()
            on_change=move |index: String| _ = index.parse().map(|index| on_change.run(index))
        />
    }
}

fn moved(cell: Cell, side: Side, index: usize) -> Cell {
    Line { side, index }.cell(cell.line(side.other()).index)
}

/// The source and the destination that get one more unit.
#[component]
pub fn PairChoice(walk: Arc<TransportWalk>) -> impl IntoView {
    let work = expect_context::<Work>();
    let stored = StoredValue::new(walk.clone());
    let pair = Memo::new(move |_| {
        priced_pair(&stored.read_value(), work.what_if.get()).unwrap_or(Cell::new(0, 0))
    });
    let select = |side: Side| {
        let choose = move |index| {
            work.move_to(|place| place.what_if.pair = Some(moved(pair.get(), side, index)))
        };
        view! {
            <LineSelect
                walk=walk.clone()
                side
                lines=priced_lines(walk.prepared(), side).collect()
                value=move || pair.get().line(side).index
                on_change=choose
            />
        }
    };
    view! { <div class="row form asking-about unprinted">{Side::BOTH.map(select)}</div> }
}

/// The number to change, and its new value, which is taken as it is typed.
#[component]
pub fn ChangeChoice(walk: Arc<TransportWalk>) -> impl IntoView {
    let work = expect_context::<Work>();
    let stored = StoredValue::new(walk);
    let change = Memo::new(move |_| shown_change(&stored.read_value(), work.what_if.get()));
    let text = RwSignal::new(change.get_untracked().value_text());
    let refusal = RwSignal::new(None);
    let ask = move |change: Change| work.move_to(|place| place.what_if.change = Some(change));
    let typed = move |typed: String| {
        let change = Change::typed(change.get().target, &typed).inspect(|&change| ask(change));
        // A number that is only begun is no mistake yet.
        let is_only_begun = ["", "-"].contains(&typed.trim());
        refusal.set(match change {
            Err(error) if !is_only_begun => Some(error.message),
            _ => None,
        });
        text.set(typed);
    };
    // `None` is a cost.
    let margin = Memo::new(move |_| {
        if let Target::Amount(line) = change.get().target {
            Some(line.side)
        } else {
            None
        }
    });
    let cell = move || match change.get().target {
        Target::Cost(cell) => cell,
        Target::Amount(line) => line.cell(0),
    };
    let aim = move |margin: Option<Side>, cell: Cell| {
        let target = margin.map_or(Target::Cost(cell), |side| Target::Amount(cell.line(side)));
        let value = target
            .value_in(&stored.read_value().solution.problem)
            .flatten();
        refusal.set(None);
        text.set(Change { target, value }.value_text());
        ask(Change { target, value });
    };
    let select = move |side: Side| {
        let lines = move || {
            (0..stored.read_value().solution.problem.size().count(side))
                .map(|index| Line { side, index })
                .collect()
        };
        let choose = move |index| aim(margin.get(), moved(cell(), side, index));
        view! {
            <Show when=move || margin.get() != Some(side.other())>
                <LineSelect
                    walk=stored.get_value()
                    side
                    lines=lines()
                    value=move || cell().line(side).index
                    on_change=choose
                />
            </Show>
        }
    };
    let kinds = [
        (None, "cost"),
        (Some(Side::Row), "supply"),
        (Some(Side::Column), "demand"),
    ];
    let kind = move || {
        margin
            .get()
            .map_or("cost", |side| kinds[1 + side as usize].1)
            .to_owned()
    };
    let first = if stored.read_value().prepared().maximising() {
        "A profit"
    } else {
        "A cost"
    };

    view! {
        <div class="row form asking-about unprinted">
            <Select
                label="Change"
                choices=SelectEntry::all(
                    &[("cost", first), ("supply", "A supply"), ("demand", "A demand")],
                )
                value=kind
                on_change=move |chosen: String| aim(
                    kinds.iter().find(|(_, word)| *word == chosen).and_then(|&(margin, _)| margin),
                    cell(),
                )
            />
            {Side::BOTH.map(select)}
            <label class="field">
                <span>"New value"</span>
                <input
                    type="text"
                    inputmode="decimal"
                    autocomplete="off"
                    prop:value=text
                    on:input:target=move |event| typed(event.target().value())
                />
            </label>
        </div>
        {move || refusal.get().map(|message| view! { <Alert message /> })}
    }
}
