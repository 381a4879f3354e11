//! Make me a problem: tables that show some lessons, and a class's worksheets of them.

mod answers;
mod form;
mod worksheets;

use crate::options::PartSwitch;
use crate::state::{Dialog, Dialogs, Maker, Work};
use crate::ui::Alert;
use answers::{Key, WorkedAnswers};
use form::Form;
use leptos::either::{Either, EitherOf3};
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::export::homework::Handout;
use tiebreaker::io::notebook::Tab;
use tiebreaker::model::{Problem, Result};
use worksheets::Worksheets;

/// One part of the set at a time, so that a print for students holds no answer.
#[component]
fn Made(problems: Arc<Vec<Problem>>) -> impl IntoView {
    let maker = expect_context::<Maker>();
    let work = expect_context::<Work>();
    let dialogs = expect_context::<Dialogs>();
    Effect::new(move || {
        if let Some(Dialog::Export | Dialog::Share) = dialogs.current.get() {
            work.follow(Tab::hand_out_set);
        }
    });
    let shown = move || match (maker.part.get(), problems.clone()) {
        (Handout::Sheets, problems) => EitherOf3::A(view! { <Worksheets problems /> }),
        (Handout::Key, problems) => EitherOf3::B(view! { <Key problems /> }),
        (Handout::Worked(length), problems) => {
            EitherOf3::C(view! { <WorkedAnswers problems length /> })
        }
    };
    view! {
        <div class="row parts unprinted">
            <PartSwitch />
            <div class="row">
                <button on:click=move |_| dialogs.open(Dialog::Export)>"Print or export"</button>
                <button on:click=move |_| dialogs.open(Dialog::Share)>"Links for students"</button>
            </div>
        </div>
        {shown}
    }
}

/// The form, above what it last made. It opens with its set made.
#[component]
pub fn Make() -> impl IntoView {
    let maker = expect_context::<Maker>();
    Effect::new(move || maker.catch_up());
    let draw = move |made: Result<Arc<Vec<Problem>>>| match made {
        Ok(problems) => Either::Left(view! { <Made problems /> }),
        Err(error) => Either::Right(view! {
            <div class="card">
                <Alert message=error.message />
            </div>
        }),
    };

    view! {
        <div class="page making">
            <Form />
            <div class="sheets">
                <Show
                    when=move || !maker.is_outdated.get()
                    fallback=|| {
                        view! {
                            <p class="card">
                                "The settings have changed. Press Make to get their problems."
                            </p>
                        }
                    }
                >
                    {move || maker.problems.get().map(draw)}
                </Show>
            </div>
        </div>
    }
}
