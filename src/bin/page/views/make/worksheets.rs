use crate::state::{Maker, Tables};
use crate::step::ListingView;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::link::{Place, View};
use tiebreaker::model::Problem;
use tiebreaker::teach::homework::wording::{self, sheet_heading};
use tiebreaker::teach::homework::{Lesson, Requirements};

/// One exercise, and ways to open it.
#[component]
fn Worksheet(problem: Problem, number: usize, requirements: Requirements) -> impl IntoView {
    let tables = expect_context::<Tables>();
    let homework = expect_context::<Maker>().homework;
    let listing = wording::table(&requirements, &problem);
    let options = requirements.options();
    let open = Callback::new(move |view| {
        tables.look_at(problem.clone(), options.clone(), Place::in_view(view))
    });
    let instructions = move || {
        let paragraphs = wording::instructions(&homework.read()).into_iter();
        paragraphs
            .map(|paragraph| view! { <p>{paragraph}</p> })
            .collect_view()
    };

    view! {
        <section class="card worksheet" class:assignment=requirements.has(Lesson::Assignment)>
            <h2>{move || sheet_heading(&homework.read(), number)}</h2>
            <p class="blank">"Name:"</p>
            {instructions}
            <ListingView listing />
            <p>{wording::task(&requirements)}</p>
            <p class="hint">{wording::conventions(&requirements)}</p>
            <div class="row unprinted">
                <button on:click=move |_| open.run(View::Walk)>"Walk through it"</button>
                <button on:click=move |_| open.run(View::Practise)>"Practise it"</button>
            </div>
        </section>
    }
}

/// The exercises, with no hint of their answers.
#[component]
pub fn Worksheets(problems: Arc<Vec<Problem>>) -> impl IntoView {
    let requirements = expect_context::<Maker>()
        .homework
        .get_untracked()
        .requirements;
    let sheet = |(problem, number): (&Problem, usize)| view! { <Worksheet problem=problem.clone() number requirements=requirements.clone() /> };
    problems.iter().zip(1..).map(sheet).collect_view()
}
