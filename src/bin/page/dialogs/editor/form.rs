//! The grid with its totals and its buttons.

use super::junctions::Junctions;
use super::size::LineCount;
use super::typing::Typing;
use crate::grid::{Editing, Grid};
use crate::state::{Dialog, Dialogs};
use crate::ui::{Checkbox, Question};
use leptos::either::EitherOf3;
use leptos::html;
use leptos::prelude::*;
use tiebreaker::io::draft::{FIRST_NUMBER, Key};
use tiebreaker::io::read::Reading;
use tiebreaker::io::read::report::{balance, unfinished};
use tiebreaker::model::{Aim, Problem, ProblemKind, Setting, Side};

/// What is seldom wanted.
#[component]
fn RarerActions(editing: Editing, typing: Typing) -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    let discard = move |_| {
        typing.discard();
        dialogs.close();
    };
    let assign = move |_| {
        editing.change(|draft| {
            draft.make_assignment();
            Ok(())
        });
        typing.change(|edit| edit.is_assignment = true);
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
pub fn DraftEditor(
    typing: Typing,
    /// Gets the table once it is whole.
    #[prop(into)]
    on_finish: Callback<Problem>,
) -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    let editing = Editing::new(
        Memo::new(move |_| typing.edit.read().grid.clone()),
        move |grid| typing.change(|edit| edit.grid = grid),
    );
    let settings = RwSignal::new(Vec::new());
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
            let edit = typing.edit.get();
            if edit.is_profit {
                problem.aim = Aim::Maximise;
            }
            if edit.is_assignment && problem.could_be_assignment() {
                problem.kind = ProblemKind::Assignment;
            }
            dialogs.close();
            on_finish.run(problem);
        }
        (Ok(_), Some(&blank)) => editing.focus(blank),
        (Err(_), _) => _ = status_box.get().map(|status| status.focus()),
    };

    view! {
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
                is_checked=move || typing.edit.read().is_profit
                on_change=move |is_on| typing.change(|edit| edit.is_profit = is_on)
            />
        </div>
        <p class="hint">
            "Enter moves to the next number, row by row. M is a prohibited route. You can paste a block of cells."
        </p>
        <Junctions editing />
        <RarerActions editing typing />
    }
}
