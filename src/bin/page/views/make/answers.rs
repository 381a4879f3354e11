//! What is for the marker.

use crate::state::{Maker, Task};
use crate::step::{ListingView, ShortSheets, StepCards};
use crate::ui::Awaited;
use leptos::either::Either;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::export::document::Length;
use tiebreaker::io::job::MakeKey;
use tiebreaker::model::Problem;
use tiebreaker::solver::{Detail, Request};
use tiebreaker::teach::homework::wording::{self, answer_heading};
use tiebreaker::teach::steps::Walkthrough;

/// More worked answers than this take too long to draw.
const MAX_WORKED: usize = 100;

/// A line for each sheet.
#[component]
pub fn Key(problems: Arc<Vec<Problem>>) -> impl IntoView {
    let homework = expect_context::<Maker>().homework;
    let task = Task::default();
    let requirements = homework.get_untracked().requirements;
    let work = task.ask(MakeKey {
        problems: problems.to_vec(),
        options: requirements.options(),
    });
    view! {
        <section class="card key">
            <h2>{move || wording::key_heading(&homework.read())}</h2>
            <p>{wording::key_preface(&requirements)}</p>
            <Awaited task label="Trying every tie" work let:lines>
                <ListingView listing=wording::key_table(
                    &homework.read_untracked().requirements,
                    &lines,
                ) />
            </Awaited>
        </section>
    }
}

/// One exercise's working.
#[component]
fn WorkedAnswer(walkthrough: Walkthrough, number: usize, length: Length) -> impl IntoView {
    let homework = expect_context::<Maker>().homework;
    let steps = match length {
        Length::Short => Either::Left(view! { <ShortSheets walkthrough /> }),
        Length::Full => Either::Right(
            wording::worked_answer(&walkthrough, number)
                .map(|step| view! { <StepCards step /> })
                .collect_view(),
        ),
    };
    view! {
        <div class="sheets answer">
            <h2>{move || answer_heading(&homework.read(), number)}</h2>
            {steps}
        </div>
    }
}

/// Each exercise's working, starting a new page.
#[component]
pub fn WorkedAnswers(problems: Arc<Vec<Problem>>, length: Length) -> impl IntoView {
    let options = expect_context::<Maker>()
        .homework
        .read_untracked()
        .requirements
        .options();
    let answer = |(problem, number): (&Problem, usize)| {
        let walkthrough = Walkthrough::new(&Request::new(problem, &options), Detail::Steps).ok()?;
        Some(view! { <WorkedAnswer walkthrough number length /> })
    };
    let rest = (problems.len() > MAX_WORKED).then(|| {
        format!("The page shows and prints the first {MAX_WORKED} of the {} answers. The exported files hold them all.", problems.len())
    });
    view! {
        <p class="note">{rest}</p>
        {problems.iter().zip(1..=MAX_WORKED).map(answer).collect_view()}
    }
}
