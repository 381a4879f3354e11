//! A key of the browser's storage, which may be full or blocked.

use codee::string::FromToStringCodec;
use leptos::prelude::*;
use leptos_use_storage::{UseStorageError, UseStorageOptions, use_local_storage_with_options};

#[derive(Clone, Copy, PartialEq)]
enum Failure {
    Full,
    Blocked,
}

#[derive(Clone, Copy)]
pub struct Slot {
    text: Signal<String>,
    set_text: WriteSignal<String>,
    remove: Callback<()>,
    failure: RwSignal<Option<Failure>>,
}

impl Slot {
    pub fn new(key: &'static str) -> Self {
        let failure = RwSignal::new(None);
        let options = UseStorageOptions::default()
            // Each tab has its own work, and the last to change it is the one that is kept.
            .listen_to_storage_changes(false)
            .on_error(move |error| {
                failure.set(Some(match error {
                    UseStorageError::SetItemFailed(_) => Failure::Full,
                    _ => Failure::Blocked,
                }));
            });
        let (text, set_text, remove) =
            use_local_storage_with_options::<String, FromToStringCodec>(key, options);
        Self {
            text,
            set_text,
            remove: Callback::new(move |()| remove()),
            failure,
        }
    }

    pub fn get(self) -> Option<String> {
        Some(self.text.get_untracked()).filter(|text| !text.is_empty())
    }

    /// `None` removes the key.
    pub fn set(self, text: Option<String>) {
        match text {
            Some(text) => self.set_text.set(text),
            None => self.remove.run(()),
        }
        // This text may fit where the last did not.
        if self.failure.get_untracked() == Some(Failure::Full) {
            self.failure.set(None);
        }
    }

    pub fn has_failed(self) -> bool {
        self.failure.read().is_some()
    }
}
