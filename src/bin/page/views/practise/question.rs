use super::cells::{ChooseCell, ChooseLoop};
use super::coach::Coach;
use super::lines::ChooseLines;
use super::numbers::TypeNumbers;
use crate::state::Work;
use crate::step::Prose;
use crate::table::{Frame, Layout};
use leptos::either::EitherOf5;
use leptos::prelude::*;
use tiebreaker::teach::practice::{Answer, Input, Question, hints_taken};
use tiebreaker::teach::steps::Tableau;

/// A question whose answers are buttons.
#[component]
fn ChooseOne(coach: Coach, table: Tableau, choices: Vec<String>) -> impl IntoView {
    let button = |(at, label): (usize, String)| view! { <button on:click=move |_| _ = coach.submit(Answer::Choice(at))>{label}</button> };
    view! {
        <div class="hero">
            <Frame layout=Layout::whole(&table) />
        </div>
        <div class="row answers">{choices.into_iter().enumerate().map(button).collect_view()}</div>
    }
}

/// A question, with its table and the means to answer it.
#[component]
pub fn Asking(
    coach: Coach,
    /// Where in the solution it is.
    stage: String,
    question: Question,
) -> impl IntoView {
    let table = question.tableau;
    let answering = match question.input {
        Input::Numbers(blanks) => EitherOf5::A(view! { <TypeNumbers coach table blanks /> }),
        Input::Cell => EitherOf5::B(view! { <ChooseCell coach table /> }),
        Input::Loop(entering) => EitherOf5::C(view! { <ChooseLoop coach table entering /> }),
        Input::Lines => EitherOf5::E(view! { <ChooseLines coach table /> }),
        Input::Choice(choices) => EitherOf5::D(view! { <ChooseOne coach table choices /> }),
    };
    view! {
        <p class="kicker">{stage}</p>
        <h2 id="prompt" tabindex="-1">
            {question.prompt}
        </h2>
        <div role="group" aria-labelledby="prompt">
            {answering}
        </div>
    }
}

/// Two hints, one at a time, and then the answer.
#[component]
pub fn Hints(coach: Coach, hints: [String; 2]) -> impl IntoView {
    let work = expect_context::<Work>();
    let taken = Memo::new(move |_| hints_taken(&work.bookmark.read().progress));
    let shown = move || {
        hints
            .iter()
            .take(taken.get())
            .map(|hint| {
                view! {
                    <p class="note">
                        <Prose text=hint.clone() />
                    </p>
                }
            })
            .collect_view()
    };
    let label = move || match taken.get() {
        0 => "Give me a hint",
        1 => "Another hint",
        _ => "Show the answer",
    };
    let help = move |_| match taken.get() {
        0 | 1 => coach.take_hint(),
        _ => coach.give_answer(),
    };

    view! {
        <div aria-live="polite">{shown}</div>
        <button on:click=help>{label}</button>
    }
}
