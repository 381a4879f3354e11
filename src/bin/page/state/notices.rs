//! The line that says what has just happened, and the actions that can be taken back.

use super::intake::LoadedSource;
use leptos::prelude::*;
use tiebreaker::io::notebook::{Arrival, Undo};

/// Each holds the tables that it would bring back, which may be large.
const MAX_UNDO: usize = 20;

#[derive(Clone)]
pub enum Notice {
    /// A table was read from text or a file, and can be read another way.
    Read {
        summary: String,
        arrival: Arrival,
        /// It had allocations beside its costs.
        has_plan: bool,
        loaded: LoadedSource,
    },
    /// A table came from the grid.
    Typed {
        arrival: Arrival,
    },
    /// Some work was replaced or deleted.
    Replaced {
        message: String,
    },
    Information {
        message: String,
    },
    Failure {
        message: String,
    },
}

#[derive(Clone, Copy, Default)]
pub struct Notices {
    pub current: RwSignal<Option<Notice>>,
    /// The latest is last.
    undoable: StoredValue<Vec<(Notice, Undo)>>,
}

impl Notices {
    pub fn tell(self, message: impl Into<String>) {
        self.current.set(Some(Notice::Information {
            message: message.into(),
        }));
    }

    pub fn complain(self, message: impl Into<String>) {
        self.current.set(Some(Notice::Failure {
            message: message.into(),
        }));
    }

    pub fn dismiss(self) {
        self.current.set(None);
    }

    /// Forgets what could be undone, because the user has gone on to something else.
    pub fn clear(self) {
        self.undoable.write_value().clear();
        self.dismiss();
    }

    pub(super) fn offer_undo(self, notice: Notice, undo: Undo) {
        let mut undoable = self.undoable.write_value();
        if undoable.len() == MAX_UNDO {
            undoable.remove(0);
        }
        undoable.push((notice.clone(), undo));
        self.current.set(Some(notice));
    }

    /// The notice of the action before comes back, so that it can be undone in its turn.
    pub(super) fn take_undo(self) -> Option<Undo> {
        let mut undoable = self.undoable.write_value();
        let (_, undo) = undoable.pop()?;
        self.current
            .set(undoable.last().map(|(notice, _)| notice.clone()));
        Some(undo)
    }
}
