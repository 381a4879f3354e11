//! The user's tables and sets of worksheets, each with the work on it, as the browser keeps them.
//!
//! Each entry is a record of its own, so a full store, a damaged record or another tab cannot cost the others.
//! A [`Notebook`] reads and writes records. A [`Tab`] decides which of the user's actions change them.

mod device;
mod entry;
mod file;
mod listing;
mod migration;
mod stored_table;
mod tab;
mod table_work;

pub use device::{Device, StoreFault};
pub use entry::{Entry, Subject};
pub use file::{FILE_NAME, is_notebook_file};
pub use listing::Listed;
pub use tab::{Address, Arrival, Revision, Tab, Undo};
pub use table_work::{Answers, Attempt, Edit, KeptPractice, PendingAnswer, TableWork};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;

/// An entry's key is this and its id.
const ENTRY: &str = "tiebreaker.entry.";
/// This key holds what a visit with no link opens: an entry's id, or else a link's fragment.
const LAST: &str = "tiebreaker.last";

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Id(String);

impl Id {
    fn key(&self) -> String {
        format!("{ENTRY}{}", self.0)
    }
}

/// An entry that the store has refused. It lasts as long as the page does.
struct Unsaved {
    entry: Entry,
    /// What the store had under the same id, which shows whether another tab has written there since.
    stored: Option<String>,
}

/// What one action did to one entry. `None` is no entry.
#[derive(Clone)]
struct EntryChange {
    before: Option<Entry>,
    after: Option<Entry>,
}

pub struct Notebook {
    device: Box<dyn Device>,
    unsaved: FxHashMap<Id, Unsaved>,
    fault: Option<StoreFault>,
    /// The changes so far, while an action that can be undone is under way.
    changes: Option<FxHashMap<Id, EntryChange>>,
    has_added: bool,
}

fn long_digest(entry: &Entry) -> Option<&str> {
    let table = &entry.table_work()?.table;
    table.is_long().then_some(&table.digest)
}

impl Notebook {
    pub fn new(device: Box<dyn Device>) -> Self {
        Self {
            device,
            unsaved: FxHashMap::default(),
            fault: None,
            changes: None,
            has_added: false,
        }
    }

    /// Returns why work is not being saved, if it is not.
    pub fn fault(&self) -> Option<StoreFault> {
        self.fault
    }

    /// Tells whether this page has added an entry, so that there is something worth keeping.
    pub fn has_added(&self) -> bool {
        self.has_added
    }

    pub fn get(&self, id: &Id) -> Option<Entry> {
        if let Some(unsaved) = self.unsaved.get(id) {
            return Some(unsaved.entry.clone());
        }
        let mut entry = Entry::from_record(self.device.get(&id.key())?);
        if let Subject::Table(work) = &mut entry.subject
            && work.table.fields.is_none()
        {
            work.table.fields = self.device.long_table(&work.table.digest);
        }
        Some(entry)
    }

    /// Returns every entry, the latest first.
    pub fn entries(&self) -> Vec<(Id, Entry)> {
        let keys = self.device.keys();
        let stored = keys
            .iter()
            .filter_map(|key| Some(Id(key.strip_prefix(ENTRY)?.into())));
        let ids = stored
            .filter(|id| !self.unsaved.contains_key(id))
            .chain(self.unsaved.keys().cloned());
        let mut entries: Vec<_> = ids
            .filter_map(|id| Some((id.clone(), self.get(&id)?)))
            .collect();
        entries.sort_by_cached_key(|(id, entry)| (Reverse(entry.changed), id.clone()));
        entries
    }

    /// Returns the digest of an entry's table, if the page must fetch that before the entry is opened or deleted.
    pub fn table_to_fetch(&self, id: &Id) -> Option<String> {
        let entry = self.get(id)?;
        let table = &entry.table_work()?.table;
        table.fields.is_none().then(|| table.digest.clone())
    }

    pub fn add(&mut self, subject: Subject) -> Id {
        self.insert(Entry::new(subject, self.device.now()))
    }

    /// An empty title brings the default back. The entry keeps its place in the list.
    pub fn rename(&mut self, id: &Id, title: &str) {
        // Saving a refused entry may give it another id, so it is renamed first.
        if let Some(unsaved) = self.unsaved.get_mut(id) {
            unsaved.entry.title = title.trim().into();
            self.save_unsaved();
        } else if let Some(mut entry) = self.get(id) {
            entry.title = title.trim().into();
            self.put(id, Some(entry));
        }
    }

    pub fn copy(&mut self, id: &Id) -> Option<Id> {
        let entry = self.get(id)?;
        let title = format!("{} (copy)", entry.shown_title());
        let mut copy = Entry::new(entry.subject, self.device.now());
        copy.title = title;
        Some(self.insert(copy))
    }

    fn new_id(&self) -> Id {
        Id(format!(
            "{:08x}{:08x}",
            self.device.random(),
            self.device.random()
        ))
    }

    fn insert(&mut self, entry: Entry) -> Id {
        let id = self.new_id();
        self.put(&id, Some(entry));
        self.has_added = true;
        id
    }

    /// Adds an entry from elsewhere, unless its work is among those `known`. Tells whether it was added.
    fn take_in(&mut self, entry: Entry, known: &[(Id, Entry)]) -> bool {
        if known.iter().any(|(_, own)| own.has_same_work(&entry)) {
            // The browser may have dropped a long table that its entry has outlived.
            self.keep_long_table(&entry);
            return false;
        }
        self.insert(entry);
        true
    }

    fn update(&mut self, id: &Id, subject: Subject) {
        if let Some(mut entry) = self.get(id) {
            entry.subject = subject;
            entry.changed = self.device.now();
            self.put(id, Some(entry));
        }
    }

    /// Every change to an entry comes through here. `None` deletes it.
    fn put(&mut self, id: &Id, entry: Option<Entry>) {
        let before = self.get(id);
        let old_digest = before.as_ref().and_then(long_digest);
        let is_new_table = old_digest != entry.as_ref().and_then(long_digest);
        if let Some(entry) = &entry {
            if is_new_table {
                self.keep_long_table(entry);
            }
            self.write(id, entry.clone());
        } else {
            // What another tab has stored in place of a refused entry is not what the user saw, and stays.
            let refused = self.unsaved.remove(id);
            if refused.is_none_or(|refused| refused.stored == self.device.get(&id.key())) {
                self.device.remove(&id.key());
            }
            self.save_unsaved();
            self.note(Ok(()));
        }
        if is_new_table && let Some(digest) = old_digest {
            self.release_long_table(digest);
        }
        if let Some(changes) = &mut self.changes {
            changes
                .entry(id.clone())
                .or_insert(EntryChange {
                    before,
                    after: None,
                })
                .after = entry;
        }
    }

    fn write(&mut self, id: &Id, entry: Entry) {
        let mut stored = entry.clone();
        if let Subject::Table(work) = &mut stored.subject
            && work.table.is_long()
        {
            work.table.fields = None;
        }
        let result = self.device.set(&id.key(), &stored.record());
        if result.is_ok() {
            self.unsaved.remove(id);
        } else {
            let stored = self.device.get(&id.key());
            self.unsaved.insert(id.clone(), Unsaved { entry, stored });
        }
        self.note(result);
    }

    fn note(&mut self, written: Result<(), StoreFault>) {
        if written.is_err() || self.unsaved.is_empty() {
            self.fault = written.err();
        }
    }

    /// Tries again to store what was refused. Where another tab has written since, both versions are kept.
    fn save_unsaved(&mut self) {
        for (id, Unsaved { entry, stored }) in std::mem::take(&mut self.unsaved) {
            let is_free = self.device.get(&id.key()) == stored;
            self.write(&if is_free { id } else { self.new_id() }, entry);
        }
    }

    fn keep_long_table(&self, entry: &Entry) {
        if let Some(TableWork { table, .. }) = entry.table_work()
            && table.is_long()
            && let Some(fields) = &table.fields
        {
            self.device.keep_long_table(&table.digest, fields.clone());
        }
    }

    /// Copies of an entry share a long table, which goes with the last of them.
    fn release_long_table(&self, digest: &str) {
        let mut records = self
            .device
            .keys()
            .into_iter()
            .filter_map(|key| self.device.get(&key));
        let is_used = records.any(|record| record.contains(digest))
            || self
                .unsaved
                .values()
                .any(|unsaved| long_digest(&unsaved.entry) == Some(digest));
        if !is_used {
            self.device.remove_long_table(digest);
        }
    }
}
