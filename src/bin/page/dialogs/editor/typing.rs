use crate::state::{Notice, Work};
use leptos::prelude::*;
use tiebreaker::io::notebook::{Edit, Tab};

/// What is in the grid, and where it is kept meanwhile.
#[derive(Clone, Copy)]
pub struct Typing {
    pub work: Work,
    /// What the grid has until it is changed. An edit that is the same is not worth keeping.
    unchanged: StoredValue<Edit>,
    pub edit: Memo<Edit>,
    keep: fn(&mut Tab, Option<Edit>),
}

impl Typing {
    pub fn new(
        unchanged: Edit,
        kept: fn(&Tab) -> Option<&Edit>,
        keep: fn(&mut Tab, Option<Edit>),
    ) -> Self {
        let work = expect_context::<Work>();
        let unchanged = StoredValue::new(unchanged);
        let edit = Memo::new(move |_| {
            work.read(|tab| kept(tab).cloned())
                .unwrap_or_else(|| unchanged.get_value())
        });
        Self {
            work,
            unchanged,
            edit,
            keep,
        }
    }

    pub fn is_changed(self) -> bool {
        *self.edit.read_untracked() != *self.unchanged.read_value()
    }

    pub fn change(self, change: impl FnOnce(&mut Edit)) {
        let mut edit = self.edit.get_untracked();
        change(&mut edit);
        let is_changed = edit != *self.unchanged.read_value();
        self.work
            .act(|tab| (self.keep)(tab, is_changed.then_some(edit)));
    }

    pub fn discard(self) {
        let is_changed = self.is_changed();
        self.work.act_undoably(|tab| {
            (self.keep)(tab, None);
            Ok(is_changed.then(|| Notice::Replaced {
                message: "What you typed is discarded.".into(),
            }))
        });
    }
}
