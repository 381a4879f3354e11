//! The keys that step, and a clicker's.

use crate::browser::focus::{closest, has_modifier, is_in_text_field};
use crate::state::{Dialogs, Presenter};
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;

#[derive(Clone, Copy)]
pub enum Navigation {
    First,
    Back,
    Next,
    Last,
}

fn wanted(event: &ev::KeyboardEvent, is_presenting: bool) -> Option<Navigation> {
    let is_on = |selector| closest(event, selector).is_some();
    if event.default_prevented()
        || has_modifier(event)
        || is_in_text_field(event)
        || is_on("select, [type=range]")
    {
        return None;
    }
    match event.key().as_str() {
        "ArrowRight" => Some(Navigation::Next),
        "ArrowLeft" => Some(Navigation::Back),
        "PageDown" if is_presenting => Some(Navigation::Next),
        "PageUp" if is_presenting => Some(Navigation::Back),
        " " if is_presenting && !is_on("button, input, summary") => Some(Navigation::Next),
        "Home" => Some(Navigation::First),
        "End" => Some(Navigation::Last),
        _ => None,
    }
}

/// Takes those keys wherever they are pressed, for as long as the calling component lasts.
pub fn on_stepping_keys(go: impl Fn(Navigation) + 'static) {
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
