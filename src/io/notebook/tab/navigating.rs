//! Links, Back, Forward and reloads. None of them changes an entry.

use super::{Tab, opening_example};
use crate::io::link::{self, Bookmark, Link, Place, Setup, View};
use crate::io::notebook::entry::as_fields;
use crate::io::notebook::{Id, LAST, Subject, TableWork};
use crate::model::{Error, Problem, Result};
use crate::refuse;
use crate::teach::homework::Homework;
use serde::{Deserialize, Serialize};

/// Firefox cuts an address at 1 MB.
const MAX_FRAGMENT: usize = 1_000_000;

/// What the browser's history holds for one place in it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Address {
    /// The link in the address bar. A long table has none.
    pub fragment: Option<String>,
    /// Which entries were open. Only the tab that wrote the address has it, so a link from elsewhere has none.
    pub state: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct State {
    table: Option<Id>,
    #[serde(with = "as_fields")]
    place: Place,
    #[serde(with = "as_fields")]
    setup: Setup,
    is_borrowing: bool,
    set: Option<Id>,
    #[serde(with = "as_fields")]
    homework: Homework,
    new_table: Option<Id>,
}

impl Address {
    fn read_state(&self) -> Option<State> {
        serde_json::from_str(self.state.as_ref()?).ok()
    }
}

fn cannot_open(what: &str, error: Error, comfort: &str) -> Error {
    let cause = error.message.trim_end_matches('.');
    Error::new(format!("{what} cannot be opened: {cause}. {comfort}"))
}

impl Tab {
    /// Returns the fragment of a link to the open table, unless that is too long for an address.
    pub fn fragment(&self, bookmark: &Bookmark) -> Option<String> {
        let fields = self
            .open
            .work
            .table
            .fields
            .as_ref()
            .filter(|fields| fields.len() <= MAX_FRAGMENT)?;
        Some(link::encode(fields, &self.open.problem, bookmark))
            .filter(|fragment| fragment.len() <= MAX_FRAGMENT)
    }

    pub fn address(&self) -> Address {
        Address {
            fragment: self.fragment(&self.open.bookmark),
            state: self.state(),
        }
    }

    /// Returns the state of [`Self::address`], which is quick to write however long the table is.
    pub fn state(&self) -> Option<String> {
        let state = State {
            table: self.open.id.clone(),
            place: self.open.bookmark.place.clone(),
            setup: self.setup(),
            is_borrowing: self.is_borrowing(),
            set: self.set_id().cloned(),
            homework: self.open.bookmark.homework.clone(),
            new_table: self.open.new_table.as_ref().map(|held| held.id.clone()),
        };
        serde_json::to_string(&state).ok()
    }

    fn last_entry(&self) -> Option<Id> {
        let id = Id(self.notebook.device.get(LAST)?);
        self.notebook.get(&id).map(|_| id)
    }

    /// Notes what is open, for the next visit. A look at an example or a link does not displace the user's own table.
    pub fn note_as_last(&mut self) {
        let last = match self.open_entry_id().or(self.id()) {
            _ if self.is_embedded() => None,
            Some(id) => Some(id.0.clone()),
            None if self.last_entry().is_some() || self.open.work.table.is_long() => None,
            None => self.fragment(&self.open.bookmark),
        };
        if let Some(last) = last
            && self.notebook.device.get(LAST).as_ref() != Some(&last)
        {
            let written = self.notebook.device.set(LAST, &last);
            self.notebook.note(written);
        }
    }

    /// Returns the entry that a visit to an address opens without reading a link.
    pub fn entry_at(&self, address: &Address) -> Option<Id> {
        match address.read_state() {
            Some(state) => state.table,
            None if address.fragment.is_none() => self.last_entry(),
            None => None,
        }
    }

    /// Opens what an address stands for. After an error, which is for the user, something else is open.
    pub fn visit(&mut self, address: &Address) -> Result<()> {
        let Some(state) = address.read_state() else {
            let Some(fragment) = &address.fragment else {
                return self.open_last();
            };
            return self.open_fragment(fragment);
        };
        let id = state.table.filter(|id| self.notebook.get(id).is_some());
        let mut result = Ok(());
        if let Some(id) = &id {
            result = self.open_entry(id);
        }
        if id.is_some() && result.is_ok() {
            let is_borrowing =
                state.is_borrowing && self.show(state.setup.asking_as(&self.setup())).is_ok();
            self.show_linked_place(state.place, is_borrowing);
        } else if let Some(fragment) = &address.fragment {
            result = result.and(self.open_fragment(fragment));
        } else {
            self.open_link(opening_example());
        }
        // A place in the history from before a set was made does not put that set away.
        if state.set.is_some() || state.homework != Homework::default() {
            self.open.bookmark.homework = state.homework;
            self.hold_set(state.set);
        }
        self.open.new_table = self.held(state.new_table);
        result
    }

    /// Opens what the last visit ended on.
    pub fn open_last(&mut self) -> Result<()> {
        if let Some(id) = self.last_entry() {
            return self.open_entry(&id);
        }
        // The id of an entry that has been deleted is no link, and neither is worth a message.
        let last = self
            .notebook
            .device
            .get(LAST)
            .and_then(|last| link::decode(&last).ok());
        last.into_iter().for_each(|link| self.open_link(link));
        Ok(())
    }

    /// Opens an entry as the user left it.
    pub fn open_entry(&mut self, id: &Id) -> Result<()> {
        let Some(entry) = self.notebook.get(id) else {
            refuse!("That table has been deleted in another tab.");
        };
        let opened = match entry.subject {
            Subject::Table(work) => self.open_table(id, *work),
            Subject::NewTable(_) => {
                self.open.new_table = self.held(Some(id.clone()));
                Ok(())
            }
            Subject::Set(_) => {
                self.hold_set(Some(id.clone()));
                self.open.bookmark.place.view = View::Make;
                Ok(())
            }
            Subject::Damaged { cause, .. } => Err(Error::new(cause)),
        };
        opened.map_err(|error| {
            cannot_open(
                "Your saved table",
                error,
                "Your other tables are not affected.",
            )
        })
    }

    fn open_table(&mut self, id: &Id, mut work: TableWork) -> Result<()> {
        let table = if work.table == self.open.work.table {
            work.table = self.open.work.table.clone();
            Problem::clone(&self.open.problem)
        } else {
            work.table.read()?
        };
        self.show_work(table, work)?;
        self.open.bookmark.compact = false;
        self.open.id = Some(id.clone());
        self.open.new_table = None;
        Ok(())
    }

    /// Opens the latest entry that `is_match` accepts, and tells whether there is one. `fresh` has its table.
    pub(super) fn open_matching(
        &mut self,
        table: &Problem,
        fresh: &TableWork,
        is_match: impl Fn(&TableWork) -> bool,
    ) -> bool {
        if self.is_embedded() {
            return false;
        }
        for (id, entry) in self.notebook.entries() {
            if let Some(own) = entry.table_work().filter(|own| is_match(own)) {
                let work = TableWork {
                    table: fresh.table.clone(),
                    ..own.clone()
                };
                if self.show_work(table.clone(), work).is_ok() {
                    self.open.id = Some(id);
                    self.open.new_table = None;
                    return true;
                }
            }
        }
        false
    }

    /// Only a link to Practise says how much is to be practised.
    fn show_linked_place(&mut self, mut place: Place, is_borrowing: bool) {
        if place.view != View::Practise && !is_borrowing {
            place.practice = self.open.work.place.practice;
        }
        self.show_place(place);
    }

    fn open_fragment(&mut self, fragment: &str) -> Result<()> {
        let link = link::decode(fragment)
            .map_err(|error| cannot_open("This link", error, "Your saved work is untouched."))?;
        self.open_link(link);
        Ok(())
    }

    /// Shows a link, in the entry that has its problem if there is one.
    pub(super) fn open_link(&mut self, Link { problem, bookmark }: Link) {
        let fresh = TableWork::new(&problem, &bookmark);
        self.open.bookmark.compact = bookmark.compact;
        let is_match =
            |own: &TableWork| own.has_same_problem(&fresh) && own.has_practices_of(&fresh);
        if self.open_matching(&problem, &fresh, is_match) && self.show(fresh.setup.clone()).is_ok()
        {
            self.show_linked_place(bookmark.place.clone(), self.is_borrowing());
        } else {
            self.open.problem = problem.into();
            self.open.bookmark.options = bookmark.options;
            self.open.work = fresh;
            self.open.id = None;
            self.open.new_table = None;
            self.show_place(bookmark.place.clone());
            // Nothing else would bring this table back after a reload.
            if self.fragment(&self.open.bookmark).is_none() {
                self.open.id = self.add(Subject::Table(self.open.work.clone().into()));
            }
        }

        if bookmark.place.view == View::Make {
            let set = Subject::Set(bookmark.homework.clone());
            let known = self
                .notebook
                .entries()
                .into_iter()
                .find(|(_, entry)| entry.subject == set);
            self.open.bookmark.homework = bookmark.homework;
            self.hold_set(known.map(|(id, _)| id));
        }
    }
}
