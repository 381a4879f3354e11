//! Keeps the address bar, the Back button and the saved work in step with the page.

use super::dialog::Dialogs;
use super::loader::Loader;
use super::saved::Saved;
use super::work::Work;
use crate::browser::address;
use gloo_timers::callback::Timeout;
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use std::sync::Arc;
use tiebreaker::io::link::{self, Link, View};
use tiebreaker::model::Problem;

/// WebKit refuses more than 100 writes to the history in 30 seconds. After this many, each waits
/// for a [`LONG_PAUSE`], which lets fewer than 50 more into that time.
const QUICK_WRITES: usize = 50;
const COUNTED_FOR: f64 = 30_000.0;
const LONG_PAUSE: u32 = 700;
/// Writing the address costs the browser about a frame, so a step is painted first.
const SHORT_PAUSE: u32 = 40;
/// The link of a table with more cells than this is slow to write.
const QUICK_CELLS: usize = 2000;

/// A change of either of these is a new entry in the history. Steps and options change the current one.
struct HistoryEntry {
    problem: Arc<Problem>,
    view: View,
}

#[derive(Clone, Copy)]
struct Persistence {
    work: Work,
    saved: Saved,
    loader: Loader,
    entry: StoredValue<Option<HistoryEntry>>,
    /// The times of recent writes, in milliseconds.
    writes: StoredValue<Vec<f64>>,
    pending: StoredValue<Option<Timeout>, LocalStorage>,
}

impl Persistence {
    /// Notes the entry that the page is at, and gives whether it is a new one.
    fn arrive(self) -> bool {
        let entry = HistoryEntry {
            problem: self.work.problem.get_untracked(),
            view: self.work.view.get_untracked(),
        };
        let is_same = |old: &HistoryEntry| {
            Arc::ptr_eq(&old.problem, &entry.problem) && old.view == entry.view
        };
        let is_new = !self.entry.read_value().as_ref().is_some_and(is_same);
        self.entry.set_value(Some(entry));
        is_new
    }

    fn write(self, to_history: fn(&str)) {
        let bookmark = self.work.bookmark.get_untracked();
        let fragment = self.work.fragment(&bookmark);
        to_history(fragment.as_deref().unwrap_or_default());
        self.writes.write_value().push(js_sys::Date::now());
        // An embedded view leaves the visitor's own work alone.
        if !bookmark.compact {
            self.saved.is_too_large.set(fragment.is_none());
            if fragment.is_some() {
                self.saved.save(self.saved.work, fragment);
            }
        }
    }

    fn pause(self) -> Option<u32> {
        let mut writes = self.writes.write_value();
        let since = js_sys::Date::now() - COUNTED_FOR;
        writes.retain(|&time| time > since);
        if writes.len() >= QUICK_WRITES
            || self.work.problem.read_untracked().cell_count() > QUICK_CELLS
        {
            Some(LONG_PAUSE)
        } else {
            (self.work.view.get_untracked() == View::Walk).then_some(SHORT_PAUSE)
        }
    }

    fn record(self) {
        self.pending.set_value(None);
        // An embedded view leaves its host's history alone too.
        if self.arrive() && !self.work.is_compact.get_untracked() {
            self.write(address::push);
        } else if let Some(pause) = self.pause() {
            self.pending.set_value(Some(Timeout::new(pause, move || {
                self.write(address::replace)
            })));
        } else {
            self.write(address::replace);
        }
    }

    /// Shows the address's link, or else `otherwise`. A damaged link stays in the address bar, and nothing is saved.
    fn follow_address(self, otherwise: Option<Link>) {
        let work = self.work;
        self.pending.set_value(None);
        let linked = address::fragment().map(|fragment| link::decode(&fragment));
        if let Some(Err(error)) = &linked {
            let cause = error.message.trim_end_matches('.');
            self.loader.complain(format!(
                "This link cannot be opened: {cause}. Your saved work is untouched."
            ));
        }
        let has_link = linked.is_some();
        match linked.and_then(Result::ok).or(otherwise) {
            Some(Link { problem, bookmark }) => work.show(Arc::new(problem), bookmark),
            None => work.show(work.problem.get_untracked(), work.bookmark.get_untracked()),
        }
        self.arrive();
        // So that Back can return here.
        if !has_link && let Some(fragment) = work.fragment(&work.bookmark.get_untracked()) {
            address::replace(&fragment);
        }
    }
}

pub fn start(work: Work, saved: Saved, loader: Loader, dialogs: Dialogs) {
    let persistence = Persistence {
        work,
        saved,
        loader,
        entry: StoredValue::new(None),
        writes: StoredValue::default(),
        pending: StoredValue::new_local(None),
    };
    persistence.follow_address(saved.open(saved.work, link::decode));
    Effect::watch(
        move || work.changed.track(),
        move |_, _, _| persistence.record(),
        false,
    );
    _ = use_event_listener(window(), ev::popstate, move |_| {
        dialogs.close();
        loader.notice.set(None);
        persistence.follow_address(None);
    });
}
