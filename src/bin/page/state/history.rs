//! Keeps the address bar and the Back button in step with the page, and the page with other tabs.

use super::dialog::Dialogs;
use super::tables::Tables;
use super::work::Work;
use crate::browser::address;
use gloo_timers::callback::Timeout;
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use tiebreaker::io::link::View;
use tiebreaker::io::notebook::{Address, Id, Tab};

/// WebKit refuses more than 100 writes to the history in 30 seconds. After this many, each waits
/// for a [`LONG_PAUSE`], which lets fewer than 50 more into that time.
const QUICK_WRITES: usize = 50;
const COUNTED_FOR: f64 = 30_000.0;
const LONG_PAUSE: u32 = 700;
/// Writing the address costs the browser about a frame, so a step is painted first.
const SHORT_PAUSE: u32 = 40;
/// The link of a table with more cells than this is slow to write.
const QUICK_CELLS: usize = 2000;

/// Another table or another view is a new place in the history. Steps, options and edits change the current one.
struct HistoryStop {
    entry: Option<Id>,
    digest: String,
    view: View,
}

impl HistoryStop {
    fn of(tab: &Tab) -> Self {
        Self {
            entry: tab.id().cloned(),
            digest: tab.work().table.digest.clone(),
            view: tab.bookmark().place.view,
        }
    }

    fn is_same_as(&self, other: &Self) -> bool {
        let is_same_table = match (&self.entry, &other.entry) {
            (Some(own), Some(others)) => own == others,
            _ => self.digest == other.digest,
        };
        is_same_table && self.view == other.view
    }
}

#[derive(Clone, Copy)]
struct History {
    work: Work,
    tables: Tables,
    stop: StoredValue<Option<HistoryStop>>,
    written: StoredValue<Address>,
    /// The times of recent writes, in milliseconds.
    writes: StoredValue<Vec<f64>>,
    pending: StoredValue<Option<Timeout>, LocalStorage>,
}

impl History {
    fn read<T>(self, read: impl FnOnce(&Tab) -> T) -> T {
        untrack(|| self.work.read(read))
    }

    /// Notes the stop that the page is at, and tells whether it is a new one.
    fn arrive(self) -> bool {
        address::note_for_reload(self.read(Tab::state).as_deref());
        let stop = self.read(HistoryStop::of);
        let is_new = !self
            .stop
            .read_value()
            .as_ref()
            .is_some_and(|old| old.is_same_as(&stop));
        self.stop.set_value(Some(stop));
        is_new
    }

    fn write(self, to_history: fn(&Address)) {
        let address = self.read(Tab::address);
        // Typing an answer changes no address.
        if *self.written.read_value() != address {
            to_history(&address);
            self.written.set_value(address);
            self.writes.write_value().push(js_sys::Date::now());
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
        self.work.follow(Tab::note_as_last);
        // An embedded view leaves its host's history alone too.
        if self.arrive() && !self.work.is_compact.get_untracked() {
            self.write(address::push);
        } else {
            self.write_soon();
        }
    }

    fn write_soon(self) {
        if let Some(pause) = self.pause() {
            self.pending.set_value(Some(Timeout::new(pause, move || {
                self.write(address::replace)
            })));
        } else {
            self.write(address::replace);
        }
    }

    /// Opens what the address stands for. A damaged link stays in the address bar.
    fn follow_address(self, address: Address) {
        self.pending.set_value(None);
        let entry = self.read(|tab| tab.entry_at(&address));
        self.tables.with_tables_of(entry, move || {
            let visited = self.work.follow(|tab| tab.visit(&address));
            self.arrive();
            self.written.set_value(address::current());
            match visited {
                Ok(()) => self.write(address::replace),
                Err(error) => {
                    address::note_for_reload(None);
                    self.work.notices.complain(error.message);
                }
            }
        });
    }

    fn follow_other_tab(self) {
        let entry = self.read(|tab| tab.id().cloned());
        self.tables
            .with_tables_of(entry.clone(), move || {
                self.work.follow(Tab::refresh);
                if entry.is_some_and(|id| self.read(|tab| tab.notebook.get(&id).is_none())) {
                    self.work.notices.tell("This table has been deleted in another tab. If you go on working on it, it is kept again.");
                }
                self.arrive();
                // The address says whether the options in view are the entry's, which the other tab may have changed.
                self.write_soon();
            });
    }
}

pub fn start(tables: Tables, dialogs: Dialogs) {
    let work = tables.work;
    let history = History {
        work,
        tables,
        stop: StoredValue::new(None),
        written: StoredValue::default(),
        writes: StoredValue::default(),
        pending: StoredValue::new_local(None),
    };
    history.follow_address(address::at_load());
    // The reload has closed the grid.
    if history.read(|tab| tab.new_table().is_some()) {
        work.notices
            .tell("The table that you were typing is kept under Tables.");
    }
    Effect::watch(
        move || work.changed.track(),
        move |_, _, _| history.record(),
        false,
    );
    _ = use_event_listener(window(), ev::popstate, move |_| {
        dialogs.close();
        work.notices.clear();
        history.follow_address(address::current());
    });
    _ = use_event_listener(window(), ev::storage, move |_| history.follow_other_tab());
    // A page that comes back from the browser's cache has heard nothing meanwhile.
    _ = use_event_listener(window(), ev::pageshow, move |event| {
        if event.persisted() {
            history.follow_other_tab();
        }
    });
}
