//! Taking back an action that replaced or deleted something.

use super::{Open, Tab};
use crate::io::notebook::{Entry, EntryChange, Id};
use rustc_hash::FxHashMap;

/// What one action changed, and what was open before it.
#[derive(Clone)]
pub struct Undo {
    changes: FxHashMap<Id, EntryChange>,
    was_open: Open,
}

impl Tab {
    /// Runs an action, and returns its result with the means to take it back.
    pub fn undoably<T>(&mut self, action: impl FnOnce(&mut Self) -> T) -> (T, Undo) {
        let was_open = self.open.clone();
        self.notebook.changes = Some(FxHashMap::default());
        let result = action(self);
        let changes = self.notebook.changes.take().unwrap_or_default();
        (result, Undo { changes, was_open })
    }

    /// An entry that has been worked on since is left as it is, and what it replaced comes back beside it.
    /// Tells whether any was left.
    pub fn undo(&mut self, Undo { changes, was_open }: Undo) -> bool {
        self.notebook.save_unsaved();
        self.open = was_open;
        let mut has_left_work = false;
        for (id, EntryChange { before, after }) in changes {
            let now = self.notebook.get(&id);
            let is_untouched = match (&now, after) {
                (Some(now), Some(after)) => now.has_same_work(&after),
                (now, after) => now.is_none() && after.is_none(),
            };
            if is_untouched {
                self.notebook.put(&id, before);
                continue;
            }
            has_left_work |= now.is_some();
            if let Some(mut before) = before {
                if !before.title.is_empty() && now.is_some_and(|now| now.title == before.title) {
                    before.title += " (earlier)";
                }
                self.restore_beside(&id, before);
            }
        }
        self.refresh();
        has_left_work
    }

    /// Adds an earlier version of an entry, and has that open wherever the entry was.
    fn restore_beside(&mut self, id: &Id, earlier: Entry) {
        let restored = self.notebook.insert(earlier);
        let held = self.open.set.iter_mut().chain(&mut self.open.new_table);
        for open in held.map(|held| &mut held.id).chain(&mut self.open.id) {
            if open == id {
                *open = restored.clone();
            }
        }
    }
}
