//! The browser's services, each behind a small module. None knows of the page's state.

pub mod address;
pub mod clipboard;
pub mod download;
pub mod focus;
pub mod long_tables;
pub mod storage;
pub mod transfer;
pub mod updates;
pub mod worker;
