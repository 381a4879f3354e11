//! The browser's storage, which may be full or blocked.
//!
//! Entries are in `localStorage`. It answers at once, so a keystroke is stored before a reload can come,
//! and a tab can read an entry and write it back with no other tab between.

use super::long_tables::LongTables;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::notebook::{Device, StoreFault};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Storage;

pub struct Browser {
    pub long_tables: LongTables,
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

impl Device for Browser {
    fn get(&self, key: &str) -> Option<String> {
        storage()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, text: &str) -> Result<(), StoreFault> {
        let storage = storage().ok_or(StoreFault::Blocked)?;
        storage.set_item(key, text).map_err(|_| StoreFault::Full)
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = storage() {
            _ = storage.remove_item(key);
        }
    }

    fn keys(&self) -> Vec<String> {
        let Some(storage) = storage() else {
            return Vec::new();
        };
        let count = storage.length().unwrap_or(0);
        (0..count).filter_map(|at| storage.key(at).ok()?).collect()
    }

    fn long_table(&self, digest: &str) -> Option<Arc<str>> {
        self.long_tables.fetched(digest)
    }

    fn keep_long_table(&self, digest: &str, fields: Arc<str>) {
        self.long_tables.keep(digest.into(), fields);
    }

    fn remove_long_table(&self, digest: &str) {
        self.long_tables.remove(digest.into());
    }

    fn now(&self) -> u64 {
        js_sys::Date::now() as u64
    }

    fn random(&self) -> u32 {
        (js_sys::Math::random() * f64::from(u32::MAX)) as u32
    }
}

/// Asks the browser not to clear this site's storage by itself. It may say no, and over plain HTTP it cannot be asked.
pub fn ask_to_persist() {
    let manager = window().navigator().storage();
    if !manager.is_undefined()
        && let Ok(answer) = manager.persist()
    {
        spawn_local(async { _ = JsFuture::from(answer).await });
    }
}
