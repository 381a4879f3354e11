//! The transportation table.

mod cell;
mod explorable;
mod frame;
mod layout;
mod look;
mod pointer;
mod window;

pub use cell::{Filling, Notation};
pub use explorable::ExplorableTable;
pub use frame::Frame;
pub use layout::Layout;
pub use pointer::{Origin, Pointer};
pub use window::is_large;
