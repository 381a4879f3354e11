//! What the first step offers.

use crate::state::{Dialog, Dialogs, Work};
use crate::step::Prose;
use crate::ui::Toggle;
use leptos::prelude::*;
use tiebreaker::model::MethodId;
use tiebreaker::teach::examples::EXAMPLES;

/// What to look for in an example, and how to begin.
#[component]
pub fn Welcome() -> impl IntoView {
    let work = expect_context::<Work>();
    move || {
        let example = Some(&EXAMPLES[work.example.get()?]).filter(|example| {
            example.options() == work.options.get() && example.problem() == **work.problem.read()
        })?;
        Some(view! {
            <div class="aside">
                <p>
                    <b>"What to watch."</b>
                    " "
                    <Prose text=example.watch />
                </p>
                <p>
                    "Press " <b>"Next"</b>
                    " to follow this example. To solve your own table, type it, or paste it anywhere."
                </p>
            </div>
        })
    }
}

/// The commonest methods, beside a table of the user's own.
#[component]
pub fn UsualMethods() -> impl IntoView {
    let work = expect_context::<Work>();
    let toggle = move |(method, label): (MethodId, &'static str)| {
        view! {
            <Toggle
                is_on=move || work.options.read().method.id == method && !work.is_assignment.get()
                on_press=move |()| work.use_method(work.options.get().for_method(method))
            >
                {label}
            </Toggle>
        }
    };
    let usual = [
        (MethodId::VAM, "Vogel's"),
        (MethodId::LCM, "Least cost"),
        (MethodId::NWCM, "North-west corner"),
        (MethodId::TOCM_TBVAM, "TOCM-TBVAM"),
    ];
    view! {
        <div class="row switch usual unprinted" role="group" aria-labelledby="usual">
            <span id="usual">"Which method does your course use?"</span>
            <Show when=move || work.problem.read().could_be_assignment()>
                <Toggle is_on=work.is_assignment on_press=move |()| work.use_hungarian_method()>
                    "Hungarian"
                </Toggle>
            </Show>
            {usual.map(toggle)}
        </div>
    }
}

/// Opens an empty grid.
#[component]
pub fn EnterYourOwn() -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    view! {
        <button class="own" on:click=move |_| dialogs.open(Dialog::NewTable)>
            "Enter your own table"
        </button>
    }
}
