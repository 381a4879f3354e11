//! Taking back an action that replaced or deleted something.

use super::{Open, Tab};
use crate::io::notebook::{EntryChange, Id};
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
    pub fn undo(&mut self, Undo { changes, was_open }: Undo) {
        self.notebook.save_unsaved();
        self.open = was_open;
        for (id, EntryChange { before, after }) in changes {
            let is_untouched = match (self.notebook.get(&id), after) {
                (Some(now), Some(after)) => now.has_same_work(&after),
                (now, after) => now.is_none() && after.is_none(),
            };
            if is_untouched {
                self.notebook.put(&id, before);
            } else if let Some(before) = before {
                let restored = self.notebook.insert(before);
                let held = self.open.set.iter_mut().chain(&mut self.open.new_table);
                for open in held.map(|held| &mut held.id).chain(&mut self.open.id) {
                    if *open == id {
                        *open = restored.clone();
                    }
                }
            }
        }
        self.refresh();
    }
}
