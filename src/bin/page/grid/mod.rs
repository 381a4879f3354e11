//! A grid that edits like a spreadsheet: Enter, Tab, arrows, pasting a block, undo and redo.

mod cells;
mod editing;
mod keys;

pub use editing::Editing;
pub use keys::SideButton;

use crate::browser::focus::{after_render, arrowed, cell_under, data_at, find, is_in_text_field};
use crate::browser::worker;
use crate::state::{Pasted, Task};
use crate::ui::{Alert, Busy};
use cells::GridCell;
use keys::Keys;
use leptos::ev;
use leptos::prelude::*;
use tiebreaker::io::draft::{FIRST_NUMBER, Key, is_one_cell};
use tiebreaker::io::job::PasteInGrid;
use tiebreaker::model::Cell;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

/// The cell that a key leads to. Left and right leave a field only from its edge, so that the caret can move inside it.
fn destination(event: &ev::KeyboardEvent) -> Option<Cell> {
    if !is_in_text_field(event) {
        return None;
    }
    let from = cell_under(event)?;
    let field = event_target::<HtmlInputElement>(event);
    let length = field.value().encode_utf16().count() as u32;
    match event.key().as_str() {
        "ArrowLeft" if field.selection_start().ok()? != Some(0) => None,
        "ArrowRight" if field.selection_end().ok()? != Some(length) => None,
        _ if event.shift_key() => None,
        _ => arrowed(event, from),
    }
}

/// Types a key into the field that last had the focus.
fn press(editing: Editing, key: Key) -> Option<()> {
    let cell = editing.cursor.get_value();
    let field = find(
        &*editing.table.get_untracked()?,
        &format!("[data-at='{}'] input", data_at(cell)),
    )?;
    let field: HtmlInputElement = field.unchecked_into();
    let is_selected = field.selection_start().ok()? != field.selection_end().ok()?;
    let text = key.pressed_after(&if is_selected {
        String::new()
    } else {
        field.value()
    });
    _ = field.focus();
    field.set_value(&text);
    editing.type_in(cell, text);
    Some(())
}

/// Focuses a field once the grid has been drawn again.
fn refocus(editing: Editing, cell: Cell) {
    after_render(move || editing.focus(cell));
}

/// Handles Undo, Redo, Enter and the arrows. `advance` goes on from a cell to the next number.
fn on_key_down(editing: Editing, event: &ev::KeyboardEvent, advance: impl Fn(Cell)) {
    let key = event.key().to_ascii_lowercase();
    if (event.ctrl_key() || event.meta_key()) && (key == "z" || key == "y") {
        if key == "y" || event.shift_key() {
            editing.redo()
        } else {
            editing.undo()
        }
        if let Some(cell) = cell_under(event) {
            refocus(editing, cell);
        }
    } else if key == "enter"
        && is_in_text_field(event)
        && let Some(from) = cell_under(event)
    {
        if event.shift_key() {
            let before = editing.draft.read_untracked().number_before(from);
            editing.focus(before.unwrap_or(from));
        } else {
            advance(from);
        }
    } else if let Some(cell) = destination(event) {
        editing.focus(cell);
    } else {
        return;
    }
    event.prevent_default();
}

/// The fields of a table or of a plan.
#[component]
pub fn Grid(
    editing: Editing,
    /// Those that a touch screen needs beside its number pad.
    keys: &'static [Key],
    /// Runs at Enter on the last number.
    #[prop(into)]
    on_finish: Callback<()>,
) -> impl IntoView {
    let extent = Memo::new(move |_| editing.draft.read().extent());

    // A change of size makes new fields, and typing goes on at the first that is empty.
    Effect::watch(
        move || extent.get(),
        move |_, _, _| {
            let first_blank = editing.draft.read_untracked().blanks().first().copied();
            refocus(editing, first_blank.unwrap_or(FIRST_NUMBER));
        },
        false,
    );
    let advance = move |from| {
        let next = editing.draft.read_untracked().number_after(from);
        next.map_or_else(|| on_finish.run(()), |next| editing.focus(next));
    };

    let task = Task::default();
    worker::warm_up();
    let pasted = move |event: ev::ClipboardEvent| {
        let Some(pasted) = event.clipboard_data().map(|data| Pasted::of(&data)) else {
            return;
        };
        let at = cell_under(&event).unwrap_or(FIRST_NUMBER);
        if !(is_in_text_field(&event) && is_one_cell(&pasted.plain, at)) {
            event.prevent_default();
            let work = async move { task.ask(PasteInGrid(pasted.text(task).await)).await };
            task.start(work, move |pasting| {
                editing.change(|draft| draft.paste(pasting?, at));
                refocus(editing, at);
            });
        }
    };
    let rows = move || {
        let extent = extent.get();
        let row = move |row| {
            let cell = move |column| view! { <GridCell editing cell=Cell::new(row, column) /> };
            view! { <tr>{(0..extent.columns).map(cell).collect_view()}</tr> }
        };
        (0..extent.rows).map(row).collect_view()
    };

    view! {
        <div on:keydown=move |event| on_key_down(editing, &event, advance) on:paste=pasted>
            <Keys
                keys
                on_key=move |key| _ = press(editing, key)
                on_next=move |()| advance(editing.cursor.get_value())
            />
            <div class="grid">
                <table node_ref=editing.table>
                    <tbody>{rows}</tbody>
                </table>
            </div>
            <Busy task label="Reading the paste" />
            {move || editing.refusal.get().map(|error| view! { <Alert message=error.message /> })}
        </div>
    }
}
