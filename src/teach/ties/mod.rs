//! What is said of a tree of ties: its totals, its outline, and a lecture that follows one choice at a time.

mod lecture;
pub mod outline;
mod summary;

pub use lecture::{Lecture, Slide};
pub use summary::{Headline, headlines, invitation, lines, remark, stakes, summary};
