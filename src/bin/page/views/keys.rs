//! The keys that step, and a clicker's.

use crate::browser::focus::{closest, has_modifier, is_in_text_field};
use crate::state::{Dialogs, Presenter};
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;

#[derive(Clone, Copy)]
pub enum Move {
    First,
    Back,
    Next,
    Last,
}

fn wanted(event: &ev::KeyboardEvent, is_presenting: bool) -> Option<Move> {
    let is_on = |selector| closest(event, selector).is_some();
    if event.default_prevented()
        || has_modifier(event)
        || is_in_text_field(event)
        || is_on("select, [type=range]")
    {
        return None;
    }
    match event.key().as_str() {
        "ArrowRight" => Some(Move::Next),
        "ArrowLeft" => Some(Move::Back),
        "PageDown" if is_presenting => Some(Move::Next),
        "PageUp" if is_presenting => Some(Move::Back),
        " " if is_presenting && !is_on("button, input, summary") => Some(Move::Next),
        "Home" => Some(Move::First),
        "End" => Some(Move::Last),
        _ => None,
    }
}

/// Takes those keys wherever they are pressed, for as long as the calling component lasts.
pub fn on_stepping_keys(go: impl Fn(Move) + 'static) {
    let presenter = expect_context::<Presenter>();
    let dialogs = expect_context::<Dialogs>();
    _ = use_event_listener(window(), ev::keydown, move |event| {
        if let Some(wanted) = wanted(&event, presenter.is_on.get())
            && !dialogs.is_open()
        {
            go(wanted);
            event.prevent_default();
        }
    });
}
