//! What a notebook needs of the browser.

use std::sync::Arc;

/// Why a text was not stored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StoreFault {
    Full,
    Blocked,
}

/// A store of texts that every tab shares, with a clock and a source of chance.
pub trait Device: Send + Sync {
    fn get(&self, key: &str) -> Option<String>;
    fn set(&self, key: &str, text: &str) -> Result<(), StoreFault>;
    fn remove(&self, key: &str);
    fn keys(&self) -> Vec<String>;

    /// Returns a table that is kept apart because it is long. The page must have fetched it first.
    fn long_table(&self, digest: &str) -> Option<Arc<str>>;
    fn keep_long_table(&self, digest: &str, fields: Arc<str>);
    fn remove_long_table(&self, digest: &str);

    /// Returns the milliseconds since 1970.
    fn now(&self) -> u64;
    fn random(&self) -> u32;
}
