//! Typing a table into the grid.

mod form;
mod junctions;
mod size;
mod typing;

use crate::state::{Dialog, Dialogs, Intake, Notice, Source, Tables, Work};
use form::DraftEditor;
use leptos::either::Either;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::draft::{self, Draft, MAX_CELLS};
use tiebreaker::io::notebook::{Edit, Revision, Subject, Tab};
use tiebreaker::model::{Aim, Problem, ProblemKind};
use typing::Typing;

/// What to do with a table that has too many cells for the grid.
#[component]
fn TooLarge() -> impl IntoView {
    let work = expect_context::<Work>();
    let intake = expect_context::<Intake>();
    let dialogs = expect_context::<Dialogs>();
    let edit_as_text = move |_| {
        intake.consider(Source::of_text(draft::as_text(&work.problem.read())));
        dialogs.open(Dialog::Rereading(Revision::Edited));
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

/// The open table in the grid. It follows another tab's edit, which it would otherwise undo.
#[component]
pub fn TableEditor() -> impl IntoView {
    let work = expect_context::<Work>();
    move || view! { <EditorOf edited=work.problem.get() /> }
}

/// A table in the grid, with the user's unfinished edit of it if there is one.
#[component]
fn EditorOf(edited: Arc<Problem>) -> impl IntoView {
    let work = expect_context::<Work>();
    let has_edit = untrack(|| work.read(|tab| tab.work().edit.is_some()));
    let is_too_large = edited.cell_count() > MAX_CELLS;
    if is_too_large && !has_edit {
        return Either::Right(view! { <TooLarge /> });
    }
    let unchanged = Edit {
        grid: if is_too_large {
            Draft::blank()
        } else {
            Draft::of_table(&edited)
        },
        is_profit: edited.aim == Aim::Maximise,
        is_assignment: edited.kind == ProblemKind::Assignment,
    };
    let typing = Typing::new(unchanged, |tab| tab.work().edit.as_ref(), Tab::keep_edit);
    let finish = move |problem| {
        let problem = Problem {
            dummy_costs: edited.dummy_costs.clone(),
            ..problem
        };
        work.act_undoably(|tab| {
            let arrival = tab.revise(problem, &[], Revision::Edited)?;
            Ok(Some(Notice::Typed { arrival }))
        });
    };
    Either::Left(view! {
        {has_edit
            .then(|| {
                view! {
                    <p class="hint">"This is what you typed earlier, and have not used yet."</p>
                }
            })}
        <DraftEditor typing on_finish=finish />
    })
}

/// Says that the grid has an earlier table in it, or offers the latest one that was not finished.
#[component]
fn Unfinished(typing: Typing) -> impl IntoView {
    let work = typing.work;
    if typing.is_changed() {
        return Some(
            view! {
                "This is what you typed earlier, and have not used yet. "
                <button class="link" on:click=move |_| work.act(Tab::put_new_table_aside)>
                    "Keep it for later, and start another"
                </button>
            }
            .into_any(),
        );
    }
    let entries = untrack(|| work.read(|tab| tab.notebook.entries()));
    let (id, entry) = entries
        .into_iter()
        .find(|(_, entry)| matches!(entry.subject, Subject::NewTable(_)))?;
    let tables = expect_context::<Tables>();
    Some(
        view! {
            "You began a table earlier. "
            <button class="link" on:click=move |_| tables.open(id.clone())>
                {format!("Go on with “{}”", entry.shown_title())}
            </button>
        }
        .into_any(),
    )
}

/// An empty grid, or the new table that this tab was typing.
#[component]
pub fn NewTableEditor() -> impl IntoView {
    let work = expect_context::<Work>();
    let unchanged = Edit {
        grid: Draft::blank(),
        is_profit: false,
        is_assignment: work.is_assignment.get_untracked(),
    };
    let typing = Typing::new(unchanged, Tab::new_table, Tab::keep_new_table);
    let finish = move |problem| {
        let options = work.carried_options();
        work.act_undoably(|tab| {
            tab.keep_new_table(None);
            let arrival = tab.add_table(problem, options, &[])?;
            Ok(Some(Notice::Typed { arrival }))
        });
    };
    // The line is about the grid as it opened. It keeps its room, so that the grid stays still under the user's hand.
    let is_stale = RwSignal::new(false);
    Effect::watch(
        move || typing.edit.track(),
        move |_, _, _| is_stale.set(true),
        false,
    );
    view! {
        <p class="hint unfinished" class:stale=is_stale>
            <Unfinished typing />
        </p>
        <DraftEditor typing on_finish=finish />
    }
}
