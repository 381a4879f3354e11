//! Practice: one question at a time, with hints in stages and a summary at the end.

mod cells;
mod coach;
mod lines;
mod numbers;
mod question;
mod summary;

use crate::state::Work;
use crate::ui::{Alert, Select, SelectEntry};
use coach::{Coach, Feedback};
use leptos::either::EitherOf3;
use leptos::prelude::*;
use question::{Asking, Hints};
use summary::{Advice, Finished};
use tiebreaker::io::notebook::{KeptPractice, Tab};
use tiebreaker::teach::practice::{Scope, is_remark};
use tiebreaker::teach::steps::Walkthrough;

/// What was last said to the student.
#[component]
fn Said(feedback: RwSignal<Option<Feedback>>) -> impl IntoView {
    let text = move || match feedback.get() {
        None => {
            EitherOf3::A(view! { <p>"Do each step yourself. Any valid choice is accepted."</p> })
        }
        Some(Feedback::Praise(text)) => {
            EitherOf3::B(view! { <p class="good">{format!("✓ {text}")}</p> })
        }
        Some(Feedback::Slip(text)) => {
            EitherOf3::C(view! { <p class="error">{format!("✗ {text}")}</p> })
        }
    };
    view! {
        <div class="card feedback" role="status">
            {text}
        </div>
    }
}

/// How much the student does, and a fresh start.
#[component]
fn Settings(coach: Coach) -> impl IntoView {
    let work = expect_context::<Work>();
    let scope = move || work.bookmark.read().place.practice;
    let choose = move |value: String| {
        coach.feedback.set(None);
        let scope = if value == "decisions" {
            Scope::Decisions
        } else {
            Scope::Everything
        };
        work.move_to(|place| place.practice = scope);
    };
    let again = move |_| {
        coach.restart();
        coach.focus_question();
    };

    view! {
        <div class="aside">
            <Select
                label="What you do"
                choices=SelectEntry::all(
                    &[
                        ("all", "The arithmetic and the decisions"),
                        ("decisions", "Only the decisions"),
                    ],
                )
                value=move || {
                    if scope() == Scope::Decisions { "decisions" } else { "all" }.to_owned()
                }
                on_change=choose
            />
            <button on:click=again>"Start again"</button>
        </div>
    }
}

/// The ways back to the table's practices under other options.
#[component]
fn OtherPractices(coach: Coach) -> impl IntoView {
    let work = expect_context::<Work>();
    let others = Memo::new(move |_| work.read(Tab::other_practices));
    let way_back = move |practice: KeptPractice| {
        let label = practice.description();
        let resume = move |_| {
            coach.feedback.set(None);
            if let Err(error) = work.act(|tab| tab.resume(&practice)) {
                work.notices.complain(error.message);
            }
        };
        view! {
            <li>
                <button class="link" on:click=resume>
                    {label}
                </button>
            </li>
        }
    };
    view! {
        <Show when=move || !others.read().is_empty()>
            <div class="aside other-practices">
                <p>"You have also practised this table with other options. Go back to:"</p>
                <ul>{move || others.get().into_iter().map(way_back).collect_view()}</ul>
            </div>
        </Show>
    }
}

/// The student does the steps of one solution.
#[component]
pub fn Practise(walkthrough: Walkthrough) -> impl IntoView {
    let work = expect_context::<Work>();
    let coach = Coach::new(work, walkthrough);
    // A slip or a hint must not draw the question again, or what was typed would go.
    let answered = Memo::new(move |_| {
        let bookmark = work.bookmark.read();
        (
            bookmark.place.practice,
            bookmark
                .progress
                .iter()
                .filter(|word| !is_remark(word))
                .cloned()
                .collect::<Vec<_>>(),
        )
    });
    let practice =
        Memo::new_with_compare(move |_| answered.with(|_| coach.practice()), |_, _| true);

    let main = move || match practice.get() {
        Err(error) => EitherOf3::A(view! { <Alert message=error.message /> }),
        Ok(practice) => match practice.question() {
            Some(question) => {
                EitherOf3::B(view! { <Asking coach stage=practice.stage() question /> })
            }
            None => EitherOf3::C(view! { <Finished practice /> }),
        },
    };
    let side = move || {
        let practice = practice.get().ok()?;
        Some(match practice.question() {
            Some(question) => view! { <Hints coach hints=question.hints /> }.into_any(),
            None => view! { <Advice practice /> }.into_any(),
        })
    };

    view! {
        <div class="step practice">
            <div class="card main" node_ref=coach.card>
                {main}
            </div>
            <Said feedback=coach.feedback />
            <div class="card panel">{side} <OtherPractices coach /> <Settings coach /></div>
        </div>
    }
}
