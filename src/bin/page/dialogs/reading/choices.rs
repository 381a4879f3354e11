//! Each reading, drawn as the table that it gives.

use crate::state::Intake;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::read::report::{preview, summary};
use tiebreaker::io::read::{Choice, Readings, Understood};

/// A problem's table, with its size, its totals and what was assumed.
#[component]
pub fn Preview(understood: Understood) -> impl IntoView {
    let mut rows = preview(&understood.problem);
    let heading = rows
        .remove(0)
        .into_iter()
        .skip(1)
        .map(|name| view! { <th scope="col">{name}</th> })
        .collect_view();
    let row = |mut cells: Vec<String>| {
        let name = cells.remove(0);
        view! {
            <tr>
                <th scope="row">{name}</th>
                {cells.into_iter().map(|cell| view! { <td>{cell}</td> }).collect_view()}
            </tr>
        }
    };
    view! {
        <div class="sideways" tabindex="0" role="group" aria-label="The table as read">
            <table class="preview">
                <thead>
                    <tr>
                        <td></td>
                        {heading}
                    </tr>
                </thead>
                <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
        <p class="totals">{summary(&understood.problem)}</p>
        <p class="hint">{understood.notes.join(" ")}</p>
    }
}

/// With no question, the first reading is picked already.
#[component]
pub fn Choices(readings: Arc<Readings>) -> impl IntoView {
    let intake = expect_context::<Intake>();
    let count = readings.choices.len();
    let picked = RwSignal::new((readings.question.is_none() || count == 1).then_some(0));
    let card = |(at, choice): (usize, &Choice)| {
        let is_picked = move || picked.get() == Some(at);
        let label = choice
            .label
            .clone()
            .unwrap_or_else(|| format!("Reading {}", at + 1));
        let pick = (count > 1 || choice.label.is_some()).then(|| {
            view! {
                <button class="pick" aria-pressed=move || is_picked().to_string()>
                    {label}
                </button>
            }
        });
        view! {
            <li class="reading" class:picked=is_picked on:click=move |_| picked.set(Some(at))>
                {pick}
                <Preview understood=choice.understood.clone() />
            </li>
        }
    };
    let cards = readings.choices.iter().enumerate().map(card).collect_view();
    let use_picked = move |_| {
        if let Some(at) = picked.get() {
            intake.load(readings.choices[at].understood.clone());
        }
    };
    (count > 0).then(|| {
        view! {
            <div>
                <ul class="readings">{cards}</ul>
                <div class="row confirm">
                    <button
                        class="primary"
                        aria-disabled=move || picked.read().is_none().to_string()
                        on:click=use_picked
                    >
                        "Use this table"
                    </button>
                    <span class="hint">
                        {move || {
                            picked.read().is_none().then_some("First pick the one that is yours.")
                        }}
                    </span>
                </div>
            </div>
        }
    })
}
