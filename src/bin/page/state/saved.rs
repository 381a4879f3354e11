//! What the browser keeps between visits.

use crate::browser::storage::Slot;
use leptos::prelude::*;
use tiebreaker::model::Result;

/// Why work is not being saved.
#[derive(Clone, PartialEq)]
pub enum Trouble {
    /// Something stored cannot be opened. Nothing is saved until the user gives it up.
    Damaged {
        cause: String,
    },
    Refused,
    TooLarge,
}

#[derive(Clone)]
struct Damage {
    slot: Slot,
    cause: String,
}

#[derive(Clone, Copy)]
pub struct Saved {
    /// The current table and bookmark, as a link's fragment.
    pub work: Slot,
    /// The last table that the user pasted or typed, as a link's fragment.
    pub own: Slot,
    /// What has been typed in the grid and not yet used.
    pub draft: Slot,
    pub is_too_large: RwSignal<bool>,
    damage: RwSignal<Option<Damage>>,
}

impl Saved {
    /// These keys and what they hold are promised: every later release must open them.
    pub fn new() -> Self {
        Self {
            work: Slot::new("tiebreaker.work"),
            own: Slot::new("tiebreaker.own"),
            draft: Slot::new("tiebreaker.draft"),
            is_too_large: RwSignal::new(false),
            damage: RwSignal::new(None),
        }
    }

    pub fn open<T>(self, slot: Slot, decode: fn(&str) -> Result<T>) -> Option<T> {
        decode(&slot.get()?)
            .map_err(|error| {
                self.damage.set(Some(Damage {
                    slot,
                    cause: error.message,
                }))
            })
            .ok()
    }

    /// `None` removes what the slot holds.
    pub fn save(self, slot: Slot, text: Option<String>) {
        if self.damage.read_untracked().is_none() {
            slot.set(text);
        }
    }

    pub fn discard_damaged(self) {
        if let Some(damage) = self.damage.try_update(Option::take).flatten() {
            damage.slot.set(None);
        }
    }

    pub fn trouble(self) -> Option<Trouble> {
        if let Some(Damage { cause, .. }) = self.damage.get() {
            Some(Trouble::Damaged { cause })
        } else if self.is_too_large.get() {
            Some(Trouble::TooLarge)
        } else {
            [self.work, self.own, self.draft]
                .into_iter()
                .any(Slot::has_failed)
                .then_some(Trouble::Refused)
        }
    }
}
