//! What surrounds every view.

mod header;
mod notices;
mod toolbar;

pub use header::Header;
pub use notices::Notices;
pub use toolbar::Toolbar;
