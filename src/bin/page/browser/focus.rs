//! Moving the focus, and finding the cell that an event is on. A cell's element bears its place in `data-at`.

use leptos::ev::{Event, KeyboardEvent};
use leptos::prelude::*;
use leptos::task::{spawn_local, tick};
use tiebreaker::model::Cell;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

/// Runs `action` once the signals that have just been set are drawn.
pub fn after_render(action: impl FnOnce() + 'static) {
    spawn_local(async {
        tick().await;
        action();
    });
}

/// The nearest element round the event's target that matches.
pub fn closest(event: &Event, selector: &str) -> Option<HtmlElement> {
    let target: Element = event.target()?.dyn_into().ok()?;
    target.closest(selector).ok()??.dyn_into().ok()
}

pub fn find(within: &Element, selector: &str) -> Option<HtmlElement> {
    within.query_selector(selector).ok()??.dyn_into().ok()
}

/// Takes the focus from whatever has it, so that keys go to the page again.
pub fn blur() {
    if let Some(focused) = document().active_element() {
        _ = focused.unchecked_ref::<HtmlElement>().blur();
    }
}

pub fn is_in_text_field(event: &Event) -> bool {
    closest(event, "textarea, input[type=text]").is_some()
}

/// The value of a cell's `data-at`.
pub fn data_at(cell: Cell) -> String {
    format!("{},{}", cell.row, cell.column)
}

pub fn cell_under(event: &Event) -> Option<Cell> {
    let position = closest(event, "[data-at]")?.get_attribute("data-at")?;
    let (row, column) = position.split_once(',')?;
    Some(Cell::new(row.parse().ok()?, column.parse().ok()?))
}

/// Focuses the field or button in a cell, or else the cell itself.
pub fn focus_cell(table: &Element, cell: Cell) {
    if let Some(cell) = find(table, &format!("[data-at='{}']", data_at(cell))) {
        _ = find(&cell, "input, button").unwrap_or(cell).focus();
    }
}

/// The cell that an arrow key leads to. It may lie past the last row or column.
pub fn arrowed(event: &KeyboardEvent, Cell { row, column }: Cell) -> Option<Cell> {
    match event.key().as_str() {
        "ArrowUp" => Some(Cell::new(row.saturating_sub(1), column)),
        "ArrowDown" => Some(Cell::new(row + 1, column)),
        "ArrowLeft" => Some(Cell::new(row, column.saturating_sub(1))),
        "ArrowRight" => Some(Cell::new(row, column + 1)),
        _ => None,
    }
}

pub fn has_modifier(event: &KeyboardEvent) -> bool {
    event.ctrl_key() || event.meta_key() || event.alt_key()
}
