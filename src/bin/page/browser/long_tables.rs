//! Tables that are too long for `localStorage`. They are in IndexedDB, each under its digest.

use leptos::prelude::*;
use rexie::{ObjectStore, Rexie, Store, TransactionMode, TransactionResult};
use std::collections::{HashMap, HashSet};
use std::sync::Arc;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

/// Both names are promised: every later release must find the tables here.
const DATABASE: &str = "tiebreaker";
const STORE: &str = "tables";

#[derive(Clone, Copy, Default)]
pub struct LongTables {
    /// Those that this page has stored or fetched.
    known: StoredValue<HashMap<String, Arc<str>>>,
    writing: RwSignal<usize>,
    refused: RwSignal<HashSet<String>>,
}

/// Does one thing in the store. Returns `None` unless the browser has done all of it.
async fn transact<T>(
    mode: TransactionMode,
    action: impl AsyncFnOnce(Store) -> rexie::Result<T>,
) -> Option<T> {
    let builder = Rexie::builder(DATABASE)
        .version(1)
        .add_object_store(ObjectStore::new(STORE));
    let database = builder.build().await.ok()?;
    let transaction = database.transaction(&[STORE], mode).ok()?;
    let result = action(transaction.store(STORE).ok()?).await.ok();
    let is_done = result.is_some()
        && transaction
            .done()
            .await
            .is_ok_and(|ending| ending == TransactionResult::Committed);
    database.close();
    if is_done { result } else { None }
}

impl LongTables {
    pub fn fetched(self, digest: &str) -> Option<Arc<str>> {
        self.known.read_value().get(digest).cloned()
    }

    /// Makes a table ready for [`Self::fetched`], if the browser has it.
    pub async fn fetch(self, digest: String) {
        let key = JsValue::from(&digest);
        let found = transact(TransactionMode::ReadOnly, async |store| {
            store.get(key).await
        })
        .await;
        if let Some(fields) = found.flatten().and_then(|fields| fields.as_string()) {
            self.known.write_value().insert(digest, fields.into());
        }
    }

    pub fn keep(self, digest: String, fields: Arc<str>) {
        self.known
            .write_value()
            .insert(digest.clone(), fields.clone());
        *self.writing.write() += 1;
        spawn_local(async move {
            let put =
                async |store: Store| store.put(&(*fields).into(), Some(&(&digest).into())).await;
            if transact(TransactionMode::ReadWrite, put).await.is_some() {
                self.refused.write().remove(&digest);
            } else {
                self.refused.write().insert(digest);
            }
            *self.writing.write() -= 1;
        });
    }

    pub fn remove(self, digest: String) {
        self.known.write_value().remove(&digest);
        self.refused.write().remove(&digest);
        spawn_local(async {
            transact(TransactionMode::ReadWrite, async |store| {
                store.delete(digest.into()).await
            })
            .await;
        });
    }

    pub fn has_refused(self) -> bool {
        !self.refused.read().is_empty()
    }

    pub fn are_all_stored(self) -> bool {
        self.writing.get() == 0 && !self.has_refused()
    }
}
