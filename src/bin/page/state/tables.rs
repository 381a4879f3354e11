//! Going to another table: an example, one that the user gives, or an entry of the notebook.

use super::dialog::{Dialog, Dialogs};
use super::notices::Notice;
use super::work::Work;
use crate::browser::download::download;
use crate::browser::long_tables::LongTables;
use crate::browser::storage::{Browser, ask_to_persist};
use leptos::prelude::*;
use leptos::task::spawn_local;
use tiebreaker::io::link::Place;
use tiebreaker::io::notebook::{FILE_NAME, Id, Notebook, StoreFault, Subject, Tab};
use tiebreaker::model::{Options, Problem};

/// Why work is not being saved.
#[derive(Clone, Copy, PartialEq)]
pub enum Trouble {
    Store(StoreFault),
    LongTable,
}

#[derive(Clone, Copy)]
pub struct Tables {
    pub work: Work,
    dialogs: Dialogs,
    long_tables: LongTables,
}

impl Tables {
    /// Opens the notebook, with what earlier releases stored.
    pub fn new(dialogs: Dialogs) -> Self {
        let long_tables = LongTables::default();
        let mut notebook = Notebook::new(Box::new(Browser { long_tables }));
        let migration = notebook.migrate();
        let work = Work::new(Tab::new(notebook));
        if let Err(error) = migration {
            work.notices.complain(error.message);
        }
        Effect::new(move |was_finished: Option<bool>| {
            if was_finished != Some(true) && long_tables.are_all_stored() {
                untrack(|| work.read(|tab| tab.notebook.finish_migration()));
                return true;
            }
            was_finished == Some(true)
        });

        let has_added = Memo::new(move |_| work.read(|tab| tab.notebook.has_added()));
        Effect::new(move || {
            if has_added.get() {
                ask_to_persist();
            }
        });
        Self {
            work,
            dialogs,
            long_tables,
        }
    }

    pub fn trouble(self) -> Option<Trouble> {
        match self.work.read(|tab| tab.notebook.fault()) {
            Some(fault) => Some(Trouble::Store(fault)),
            None => self.long_tables.has_refused().then_some(Trouble::LongTable),
        }
    }

    /// Runs `action` once these entries' tables are at hand, which is at once unless one is long.
    pub(super) fn with_tables_of(
        self,
        ids: impl IntoIterator<Item = Id>,
        action: impl FnOnce() + 'static,
    ) {
        let to_fetch = |tab: &Tab| {
            ids.into_iter()
                .filter_map(|id| tab.notebook.table_to_fetch(&id))
                .collect()
        };
        let digests: Vec<String> = untrack(|| self.work.read(to_fetch));
        if digests.is_empty() {
            return action();
        }
        spawn_local(async move {
            for digest in digests {
                self.long_tables.fetch(digest).await;
            }
            action();
        });
    }

    /// Shows a table that is not the user's own. It joins the notebook only if they work on it.
    pub fn look_at(self, problem: Problem, options: Options, place: Place) {
        self.work.notices.clear();
        self.work.act(|tab| tab.look_at(problem, options, place));
        self.dialogs.close();
    }

    pub fn open(self, id: Id) {
        self.with_tables_of([id.clone()], move || {
            self.work.notices.clear();
            let (opened, entry) = self
                .work
                .act(|tab| (tab.open_entry(&id), tab.notebook.get(&id)));
            match (opened, entry.map(|entry| entry.subject)) {
                (Err(error), _) => self.work.notices.complain(error.message),
                (Ok(()), Some(Subject::NewTable(_))) => self.dialogs.open(Dialog::NewTable),
                (Ok(()), _) => self.dialogs.close(),
            }
        });
    }

    pub fn delete(self, id: Id, title: &str) {
        let message = format!("“{title}” is deleted.");
        // Undo needs the table.
        self.with_tables_of([id.clone()], move || {
            self.work.act_undoably(|tab| {
                tab.delete(&id);
                Ok(Some(Notice::Replaced { message }))
            })
        });
    }

    pub fn save_file(self) {
        let entries = untrack(|| self.work.read(|tab| tab.notebook.entries()));
        self.with_tables_of(entries.into_iter().map(|(id, _)| id), move || {
            let file = untrack(|| self.work.read(|tab| tab.notebook.to_file()));
            self.work.notices.tell(download(FILE_NAME, file.as_bytes()));
        });
    }

    /// Adds a saved file's entries, and shows the list with them in it.
    pub fn merge_file(self, bytes: &[u8]) {
        match self.work.act(|tab| tab.notebook.merge_file(bytes)) {
            Ok(tally) => self.work.notices.tell(tally),
            Err(error) => self.work.notices.complain(error.message),
        }
        self.dialogs.open(Dialog::Tables);
    }
}
