//! What one tab has open, and which of the user's actions change the notebook.
//!
//! A tab works on its own copy of an entry. [`Tab::keep`] stores a change to that copy, and nothing else does.

mod navigating;
mod sets;
mod tables;
mod undo;
mod working;

pub use navigating::Address;
pub use tables::{Arrival, Revision};
pub use undo::Undo;

use super::{Answers, Edit, Id, Notebook, Subject, TableWork};
use crate::io::link::{Bookmark, Link, Place, Setup, View};
use crate::model::{Problem, Result};
use crate::teach::examples::{EXAMPLES, OPENING};
use crate::teach::homework::Homework;
use std::sync::Arc;

/// An entry that is written whole: a set of worksheets, or a table that is being typed.
#[derive(Clone, PartialEq)]
struct Held {
    id: Id,
    /// What this tab last read or wrote there.
    seen: Subject,
}

/// All that a tab has open.
#[derive(Clone)]
struct Open {
    problem: Arc<Problem>,
    /// What is in view. Its options may be a link's, and not those of `work`.
    bookmark: Bookmark,
    work: TableWork,
    /// The entry that `work` is a copy of. An example or a link has none until the user works on it.
    id: Option<Id>,
    set: Option<Held>,
    /// The set that this page has added and has not handed out. No other ever loses its problems.
    set_in_making: Option<Id>,
    /// The open set as it was opened, made or handed out, if its wording has been changed since.
    set_before_rewording: Option<Homework>,
    new_table: Option<Held>,
}

pub struct Tab {
    pub notebook: Notebook,
    open: Open,
    has_forked: bool,
}

fn opening_example() -> Link {
    Link {
        problem: EXAMPLES[OPENING].problem(),
        bookmark: Bookmark::default(),
    }
}

impl Tab {
    /// It starts on the opening example.
    pub fn new(notebook: Notebook) -> Self {
        let Link { problem, bookmark } = opening_example();
        let open = Open {
            work: TableWork::new(&problem, &bookmark),
            problem: Arc::new(problem),
            bookmark,
            id: None,
            set: None,
            set_in_making: None,
            set_before_rewording: None,
            new_table: None,
        };
        Self {
            notebook,
            open,
            has_forked: false,
        }
    }

    pub fn problem(&self) -> &Arc<Problem> {
        &self.open.problem
    }

    pub fn bookmark(&self) -> &Bookmark {
        &self.open.bookmark
    }

    pub fn work(&self) -> &TableWork {
        &self.open.work
    }

    /// Returns the open table's entry, if it has one.
    pub fn id(&self) -> Option<&Id> {
        self.open.id.as_ref()
    }

    pub fn set_id(&self) -> Option<&Id> {
        self.open.set.as_ref().map(|held| &held.id)
    }

    /// Returns the entry that is in view: the set while one is being made, and otherwise the table.
    pub fn open_entry_id(&self) -> Option<&Id> {
        if self.open.bookmark.place.view == View::Make {
            self.set_id()
        } else {
            self.id()
        }
    }

    /// Returns the new table that this tab was typing, unless it has opened another table since.
    pub fn new_table(&self) -> Option<&Edit> {
        match &self.open.new_table.as_ref()?.seen {
            Subject::NewTable(edit) => Some(edit),
            _ => None,
        }
    }

    /// Returns the title that the user has given the open table, if any.
    pub fn own_title(&self) -> Option<String> {
        Some(self.notebook.get(self.id()?)?.title).filter(|title| !title.is_empty())
    }

    /// Returns the setup that is in view.
    pub fn setup(&self) -> Setup {
        Setup::of(&self.open.problem, &self.open.bookmark.options)
    }

    /// Tells whether the options in view are other than those that the user's work has.
    pub fn is_borrowing(&self) -> bool {
        self.setup() != self.open.work.setup
    }

    /// Returns the practice that goes with what is in view.
    pub fn answers(&self) -> Answers {
        let answers = self
            .open
            .work
            .answers(&self.setup(), self.open.bookmark.place.practice);
        answers.cloned().unwrap_or_default()
    }

    /// Tells, once, that another tab had changed the same work, so that this tab's went to a new entry.
    pub fn take_fork(&mut self) -> bool {
        std::mem::take(&mut self.has_forked)
    }

    /// Takes up what other tabs have done to the open entries.
    pub fn refresh(&mut self) {
        self.notebook.save_unsaved();
        match self.stored_work() {
            Some(work) => self.follow(work),
            None => self.open.id = None,
        }
        self.hold_set(self.set_id().cloned());
    }

    /// A view that is embedded in a course page leaves the visitor's notebook alone.
    fn is_embedded(&self) -> bool {
        self.open.bookmark.compact
    }

    fn add(&mut self, subject: Subject) -> Option<Id> {
        (!self.is_embedded()).then(|| self.notebook.add(subject))
    }

    fn stored_work(&self) -> Option<TableWork> {
        self.notebook.get(self.id()?)?.table_work().cloned()
    }

    /// Shows the open table under a setup, and changes no entry.
    fn show(&mut self, setup: Setup) -> Result<()> {
        let shown = self.setup();
        if !shown.has_same_choices_open(&setup) {
            self.open.bookmark.place.branches.clear();
        }
        // A large table is slow to copy, so that is done only if something else is asked of it.
        if !shown.asks_the_same_as(&setup) || shown.is_assignment != setup.is_assignment {
            let (problem, _) = setup
                .clone()
                .applied_to(Problem::clone(&self.open.problem))?;
            self.open.problem = Arc::new(problem);
        }
        self.open.bookmark.options = setup.settings.options;
        self.show_progress();
        Ok(())
    }

    fn show_place(&mut self, place: Place) {
        self.open.bookmark.place = place;
        self.show_progress();
    }

    fn show_progress(&mut self) {
        self.open.bookmark.progress = self.answers().progress;
    }

    /// Shows a table as its work has it.
    fn show_work(&mut self, table: Problem, work: TableWork) -> Result<()> {
        let (problem, options) = work.setup.clone().applied_to(table)?;
        self.open.problem = Arc::new(problem);
        self.open.bookmark.options = options;
        let place = work.place.clone();
        self.open.work = work;
        self.show_place(place);
        Ok(())
    }

    /// Takes up a later version of the open entry. The view, the step and the method stay as this tab has them.
    fn follow(&mut self, mut work: TableWork) {
        let followed = if work.table == self.open.work.table {
            work.table = self.open.work.table.clone();
            let setup = self.setup().asking_as(&work.setup);
            self.open.work = work;
            self.show(setup)
        } else {
            let view = self.open.bookmark.place.view;
            let shown = work
                .table
                .read()
                .and_then(|table| self.show_work(table, work));
            self.open.bookmark.place.view = view;
            shown
        };
        if followed.is_err() {
            self.open.id = None;
        }
    }

    /// Changes the work on the open table, and stores it without undoing what another tab has done.
    fn keep(&mut self, change: impl FnOnce(&mut TableWork)) {
        let old = self.open.work.clone();
        change(&mut self.open.work);
        self.show_progress();
        if self.open.work == old {
            return;
        }
        self.notebook.save_unsaved();
        let mine = self.open.work.clone();
        let stored = self.id().cloned().zip(self.stored_work());
        self.open.id = match stored {
            Some((id, theirs)) if let Some(merged) = TableWork::merged(&old, &mine, &theirs) => {
                self.notebook.update(&id, Subject::Table(merged.into()));
                Some(id)
            }
            Some(_) => {
                self.has_forked = true;
                self.add(Subject::Table(mine.into()))
            }
            // Only work makes an entry, or brings back one that another tab has deleted.
            None if mine.has_work_since(&old) => self.add(Subject::Table(mine.into())),
            None => None,
        };
        if let Some(work) = self.stored_work() {
            self.follow(work);
        }
    }

    /// Stores a set or a new table over its entry, or beside it if another tab has changed that.
    fn keep_whole(&mut self, held: Option<Held>, subject: Subject) -> Option<Held> {
        self.notebook.save_unsaved();
        let stored = held.as_ref().and_then(|held| self.notebook.get(&held.id));
        let id = match held.zip(stored) {
            Some((held, stored)) if stored.subject == held.seen => {
                self.notebook.update(&held.id, subject);
                held.id
            }
            other => {
                self.has_forked |= other.is_some();
                self.add(subject)?
            }
        };
        self.held(Some(id))
    }

    fn held(&self, id: Option<Id>) -> Option<Held> {
        let id = id?;
        let seen = self.notebook.get(&id)?.subject;
        Some(Held { id, seen })
    }
}
