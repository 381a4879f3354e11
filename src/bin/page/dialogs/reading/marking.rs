//! Marking the costs, the supplies and the demands, where the reader has not found them.

use super::cells::Cells;
use super::choices::Preview;
use crate::state::{Intake, Task};
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::read::{Choice, Marks, Part, Readings};
use tiebreaker::model::Result;

/// One part's cells, or its typed amounts. The part whose field has had the focus is the one being marked.
#[component]
fn PartField(part: Part, marks: RwSignal<Marks>, active: RwSignal<Part>) -> impl IntoView {
    let example = if part == Part::Costs {
        "B2:E4"
    } else {
        "Cells, or 15 25 10"
    };
    view! {
        <div class=format!("part {}", part.name().to_lowercase())>
            <button
                aria-pressed=move || (active.get() == part).to_string()
                on:click=move |_| active.set(part)
            >
                {part.name()}
            </button>
            <input
                type="text"
                autocomplete="off"
                aria-label=format!("{}: cells or numbers", part.name())
                placeholder=example
                prop:value=move || marks.read().get(part).to_owned()
                on:focus=move |_| active.set(part)
                on:input=move |event| marks.write().set(part, event_target_value(&event))
            />
        </div>
    }
}

/// The table that the marks give, or what they still lack.
#[component]
fn Marked(readings: Result<Readings>) -> impl IntoView {
    let intake = expect_context::<Intake>();
    let readings = readings.unwrap_or_else(Readings::refusal);
    let several = readings.choices.len() > 1;
    let choice_view = move |choice: Choice| {
        let label = match choice.label {
            Some(label) if several => label,
            _ => "Use the marked table".into(),
        };
        let understood = choice.understood.clone();
        view! {
            <div class="reading picked">
                <Preview understood=choice.understood />
                <button class="primary" on:click=move |_| intake.load(understood.clone())>
                    {label}
                </button>
            </div>
        }
    };
    view! {
        <p class="note" role="status">
            {readings.question.map(|question| question.message)}
        </p>
        <div class="readings">{readings.choices.into_iter().map(choice_view).collect_view()}</div>
    }
}

/// The three parts, the cells to mark them on, and the table that they give.
#[component]
pub fn Marking(readings: Arc<Readings>) -> impl IntoView {
    let intake = expect_context::<Intake>();
    let first = Marks::of(readings.likeliest);
    let marks = RwSignal::new(intake.marks.get_value().unwrap_or(first.clone()));
    let active = RwSignal::new(
        Part::ALL
            .into_iter()
            .find(|&part| marks.read_untracked().get(part).is_empty())
            .unwrap_or(Part::Costs),
    );
    let task = Task::default();
    let outcome = RwSignal::new(None);
    Effect::new(move || {
        let marks = marks.get();
        if marks != first {
            intake.marks.set_value(Some(marks.clone()));
        } else if Part::ALL.iter().any(|&part| marks.get(part).is_empty()) {
            return outcome.set(None);
        }
        let source = intake.source.get_untracked();
        task.start(
            async move { Ok(source.read(task, &marks.settings()?).await?.readings) },
            move |read| outcome.set(Some(read)),
        );
    });
    view! {
        <section class="marking" aria-labelledby="marking-title">
            <h3 id="marking-title">"Mark the cells, or type what is missing"</h3>
            <div class="parts">
                {Part::ALL.map(|part| view! { <PartField part marks active /> })}
            </div>
            <Cells excerpt=readings.excerpt.clone() marks active />
            {move || outcome.get().map(|readings| view! { <Marked readings /> })}
        </section>
    }
}
