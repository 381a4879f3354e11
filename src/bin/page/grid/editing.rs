use crate::browser::focus::focus_cell;
use leptos::html;
use leptos::prelude::*;
use tiebreaker::io::draft::{Draft, FIRST_NUMBER};
use tiebreaker::model::{Cell, Error, Result};

const MAX_UNDO: usize = 200;

type Drafts = StoredValue<Vec<Draft>>;

/// A draft that is being edited, with its undo and redo.
#[derive(Clone, Copy)]
pub struct Editing {
    pub draft: Memo<Draft>,
    on_change: Callback<Draft>,
    /// Why the last change was not made.
    pub refusal: RwSignal<Option<Error>>,
    pub table: NodeRef<html::Table>,
    /// The cell that last had the focus.
    pub cursor: StoredValue<Cell>,
    earlier: Drafts,
    undone: Drafts,
    /// The cell being typed in, whose keystrokes are undone together.
    typing_at: StoredValue<Option<Cell>>,
}

impl Editing {
    /// The caller keeps the draft, and `on_change` gives it each new one.
    pub fn new(draft: Memo<Draft>, on_change: impl Fn(Draft) + Send + Sync + 'static) -> Self {
        Self {
            draft,
            on_change: Callback::new(on_change),
            refusal: RwSignal::default(),
            table: NodeRef::new(),
            cursor: StoredValue::new(FIRST_NUMBER),
            earlier: Drafts::default(),
            undone: Drafts::default(),
            typing_at: StoredValue::default(),
        }
    }

    /// Makes a change as one step of undo, or none of it if it fails.
    pub fn change(self, change: impl FnOnce(&mut Draft) -> Result<()>) {
        let mut draft = self.draft.get_untracked();
        match change(&mut draft) {
            Err(error) => self.refusal.set(Some(error)),
            Ok(()) => {
                self.remember(None);
                self.on_change.run(draft);
            }
        }
    }

    pub fn focus(self, cell: Cell) {
        // The dialog may have closed since the focus was asked for.
        if let Some(table) = self.table.try_get_untracked().flatten() {
            focus_cell(&table, cell);
        }
    }

    pub fn type_in(self, cell: Cell, text: String) {
        if self.typing_at.get_value() != Some(cell) {
            self.remember(Some(cell));
        }
        let mut draft = self.draft.get_untracked();
        draft.set(cell, text);
        self.on_change.run(draft);
    }

    pub fn undo(self) {
        self.travel(self.earlier, self.undone);
    }

    pub fn redo(self) {
        self.travel(self.undone, self.earlier);
    }

    fn remember(self, typing_at: Option<Cell>) {
        let mut earlier = self.earlier.write_value();
        if earlier.len() == MAX_UNDO {
            earlier.remove(0);
        }
        earlier.push(self.draft.get_untracked());
        self.undone.write_value().clear();
        self.typing_at.set_value(typing_at);
        self.refusal.set(None);
    }

    fn travel(self, from: Drafts, to: Drafts) {
        let Some(draft) = from.write_value().pop() else {
            return;
        };
        to.write_value().push(self.draft.get_untracked());
        self.typing_at.set_value(None);
        self.on_change.run(draft);
    }
}
