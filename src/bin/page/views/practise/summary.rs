//! The end of a practice.

use crate::state::{Dialog, Dialogs, Work};
use crate::step::Blocks;
use leptos::either::Either;
use leptos::prelude::*;
use tiebreaker::io::link::View;
use tiebreaker::teach::practice::{HINT, Practice};
use tiebreaker::teach::steps::Block;
use tiebreaker::text::words::count;

/// The plan that the student reached.
#[component]
pub fn Finished(practice: Practice) -> impl IntoView {
    let (table, sum) = practice.outcome();
    let is_stuck = practice.prepared().total(&practice.plan()).prohibited > 0;
    view! {
        <p class="kicker">"Practice"</p>
        <h2 tabindex="-1">
            "You have finished" {is_stuck.then_some(": the plan still needs a prohibited route")}
        </h2>
        <div class="hero">
            <Blocks blocks=vec![Block::Tableau(table)] />
        </div>
        <p class="sentence">{sum}</p>
    }
}

/// What to revise, and where to go next.
#[component]
pub fn Advice(practice: Practice) -> impl IntoView {
    let work = expect_context::<Work>();
    let dialogs = expect_context::<Dialogs>();
    let mut slips = practice.to_revise();
    if !practice.shown_topics.is_empty() {
        slips.push(format!(
            "Where you asked for the answer: {}.",
            practice.shown_topics.join("; ")
        ));
    }
    let to_revise = if slips.is_empty() {
        Either::Left(view! { <p>"Nothing: you made no slip."</p> })
    } else {
        Either::Right(view! {
            <ul class="revise">
                {slips.into_iter().map(|slip| view! { <li>{slip}</li> }).collect_view()}
            </ul>
        })
    };
    let hints = count(practice.count(HINT), "hint", "hints");
    let answers = count(practice.count("shown"), "answer", "answers");

    view! {
        <h3>"What to revise"</h3>
        {to_revise}
        <p>{format!("You took {hints} and were shown {answers}.")}</p>
        <div class="row">
            <button on:click=move |_| work.open_view(View::Make)>"Make another problem"</button>
            <button on:click=move |_| dialogs.open(Dialog::Tables)>"Choose an example"</button>
        </div>
    }
}
