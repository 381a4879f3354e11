//! Typing a table into the grid.

mod junctions;
mod size;

use crate::grid::{Editing, Grid};
use crate::state::{Dialog, Dialogs, Intake, Loader, Notice, Source, Work};
use crate::ui::{Checkbox, Question};
use junctions::Junctions;
use leptos::either::{Either, EitherOf3};
use leptos::html;
use leptos::prelude::*;
use size::LineCount;
use std::sync::Arc;
use tiebreaker::io::draft::{self, Draft, FIRST_NUMBER, Key, MAX_CELLS};
use tiebreaker::io::read::Reading;
use tiebreaker::io::read::report::{balance, unfinished};
use tiebreaker::model::{Aim, Options, Problem, ProblemKind, Setting, Side};

/// What to do with a table that has too many cells for the grid.
#[component]
fn TooLarge() -> impl IntoView {
    let work = expect_context::<Work>();
    let intake = expect_context::<Intake>();
    let dialogs = expect_context::<Dialogs>();
    let edit_as_text = move |_| {
        intake.consider(Source::of_text(draft::as_text(&work.problem.read())));
        dialogs.open(Dialog::Rereading);
    };

    view! {
        <p>"The grid takes up to 2,500 costs, and this table has more."</p>
        <Show
            when=move || work.problem.read().has_steps()
            fallback=|| view! { <p>"Edit its file, and open that again."</p> }
        >
            <button on:click=edit_as_text>"Edit it as text"</button>
        </Show>
    }
}

#[component]
fn RarerActions(editing: Editing, is_assignment: RwSignal<bool>) -> impl IntoView {
    let loader = expect_context::<Loader>();
    let dialogs = expect_context::<Dialogs>();
    let discard = move |_| {
        loader.set_draft(None);
        dialogs.close();
    };
    let assign = move |_| {
        editing.change(|draft| {
            draft.make_assignment();
            Ok(())
        });
        is_assignment.set(true);
    };
    let clear = move |_| {
        editing.change(|draft| {
            draft.clear_numbers();
            Ok(())
        });
        editing.focus(FIRST_NUMBER);
    };

    view! {
        <div class="row rarer">
            <button on:click=move |_| dialogs.open(Dialog::Reading)>"Paste or open"</button>
            <button on:click=assign>"An assignment: every amount is 1"</button>
            <button on:click=clear>"Clear the numbers"</button>
            <button on:click=move |_| editing.undo()>"Undo"</button>
            <button on:click=move |_| editing.redo()>"Redo"</button>
            <button on:click=discard>"Discard my changes"</button>
        </div>
    }
}

/// The grid, its totals or its fault, and the way out.
#[component]
fn DraftEditor(
    /// What the grid has unless there are earlier changes. A draft that is the same is not worth keeping.
    unchanged: Draft,
    /// The options that the table will be solved under.
    options: Options,
    /// The problem that is being edited, unless the table is a new one.
    edited: Option<Arc<Problem>>,
) -> impl IntoView {
    let loader = expect_context::<Loader>();

    let is_resumed = loader.draft().is_some();
    let editing = Editing::new(loader.draft().unwrap_or(unchanged.clone()));
    Effect::new(move || {
        loader.set_draft(Some(editing.draft.get()).filter(|draft| *draft != unchanged))
    });

    let settings = RwSignal::new(Vec::new());
    let aim = RwSignal::new(edited.as_ref().map_or(Aim::Minimise, |problem| problem.aim));
    let is_assignment = RwSignal::new(expect_context::<Work>().is_assignment.get_untracked());
    let options = StoredValue::new(options);
    let edited = StoredValue::new(edited);
    let problem = Memo::new(move |_| {
        editing
            .draft
            .read()
            .so_far(&Reading::default().with(&settings.read())?)
    });
    let blanks = Memo::new(move |_| editing.draft.read().blanks());
    let settle = move |more: Vec<Setting>| settings.write().extend(more);
    let status_box = NodeRef::<html::Div>::new();
    let status = move || match (problem.get(), blanks.read().len()) {
        (Ok(problem), 0) => EitherOf3::A(view! { <p class="good">{balance(&problem)}</p> }),
        (Ok(problem), blanks) => EitherOf3::B(view! { <p>{unfinished(&problem, blanks)}</p> }),
        (Err(error), _) => EitherOf3::C(view! { <Question error on_settle=settle /> }),
    };
    let apply = move || match (problem.get(), blanks.get().first()) {
        (Ok(mut problem), None) => {
            if let Some(edited) = edited.get_value() {
                problem = problem.in_place_of(&edited);
            }
            problem.aim = aim.get();
            if is_assignment.get() && problem.could_be_assignment() {
                problem.kind = ProblemKind::Assignment;
            }
            loader.set_draft(None);
            loader.load_own(problem, options.get_value(), Notice::Edited);
        }
        (Ok(_), Some(&blank)) => editing.focus(blank),
        (Err(_), _) => _ = status_box.get().map(|status| status.focus()),
    };

    view! {
        {is_resumed
            .then(|| {
                view! {
                    <p class="hint">"This is what you typed earlier, and have not used yet."</p>
                }
            })}
        <div class="row">
            <LineCount editing side=Side::Row />
            <LineCount editing side=Side::Column />
        </div>
        <Grid editing keys=&[Key::Prohibited, Key::Minus, Key::Point] on_finish=move |()| apply() />
        <div class="grid-status" role="status" tabindex="-1" node_ref=status_box>
            {status}
        </div>
        <div class="row">
            <button class="primary" on:click=move |_| apply()>
                "Use this table"
            </button>
            <Checkbox
                label="These are profits, to maximise"
                is_checked=move || aim.get() == Aim::Maximise
                on_change=move |is_on| aim.set(if is_on { Aim::Maximise } else { Aim::Minimise })
            />
        </div>
        <p class="hint">
            "Enter moves to the next number, row by row. M is a prohibited route. You can paste a block of cells."
        </p>
        <Junctions editing />
        <RarerActions editing is_assignment />
    }
}

/// Opens on the user's unused changes, or else on the current table or an empty one.
#[component]
pub fn Editor(#[prop(optional)] is_new: bool) -> impl IntoView {
    let work = expect_context::<Work>();
    let problem = work.problem.get_untracked();
    let is_too_large = problem.cell_count() > MAX_CELLS;
    if is_too_large && !is_new && expect_context::<Loader>().draft().is_none() {
        return Either::Right(view! { <TooLarge /> });
    }
    let editor = if is_new || is_too_large {
        view! { <DraftEditor unchanged=Draft::blank() options=work.carried_options() edited=None /> }
    } else {
        let options = work.options.read_untracked().for_changed_table();
        view! { <DraftEditor unchanged=Draft::of_table(&problem) options edited=Some(problem) /> }
    };
    Either::Left(editor)
}
