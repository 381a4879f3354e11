//! Presenting to a room.

use super::dialog::Dialogs;
use super::work::Work;
use crate::browser::focus::{blur, closest};
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use std::time::Duration;
use tiebreaker::io::link::View;

#[derive(Clone, Copy)]
pub struct Presenter {
    work: Work,
    pub is_on: RwSignal<bool>,
    /// Whether each decision waits for the next press.
    pub hides_decisions: RwSignal<bool>,
}

impl Presenter {
    pub fn new(work: Work, dialogs: Dialogs) -> Self {
        let presenter = Self {
            work,
            is_on: RwSignal::new(false),
            hides_decisions: RwSignal::new(false),
        };
        let has_the_keys = move || presenter.is_on.get_untracked() && !dialogs.is_open();
        _ = use_event_listener(window(), ev::keydown, move |event| {
            if event.key() == "Escape" && has_the_keys() {
                presenter.stop();
            }
        });
        // A control that the mouse has pressed would otherwise take the clicker's Space.
        _ = use_event_listener(window(), ev::click, move |event| {
            let is_by_mouse = event.detail() > 0;
            if is_by_mouse && has_the_keys() && closest(&event, "select").is_none() {
                set_timeout(blur, Duration::ZERO);
            }
        });
        _ = use_event_listener(document(), ev::fullscreenchange, move |_| {
            if document().fullscreen_element().is_none() {
                presenter.is_on.set(false);
            }
        });
        presenter
    }

    /// Where the browser refuses a full screen, the presentation fills the window instead.
    pub fn start(self) {
        if self.work.view.get_untracked() != View::Ties {
            self.work.open_view(View::Walk);
        }
        self.is_on.set(true);
        if let Some(page) = document().document_element()
            && document().fullscreen_enabled()
        {
            _ = page.request_fullscreen();
        }
    }

    pub fn stop(self) {
        self.is_on.set(false);
        if document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
    }
}
