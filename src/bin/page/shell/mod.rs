//! What surrounds every view.

mod header;
mod notices;
mod toolbar;

pub use header::Header;
pub use notices::{CurrentNotice, Notices};
pub use toolbar::Toolbar;
