//! The mathematics. It knows nothing of words, files or students.
//!
//! [`Request::solve`] is the way in.

mod assignment;
pub mod hungarian;
pub mod improve;
mod optimum;
pub mod prepare;
mod request;
pub mod sensitivity;
pub mod simplex;
pub mod start;
pub mod ties;
mod transportation;

pub use assignment::AssignmentSolution;
pub use optimum::Optimum;
pub use request::{Detail, Request, Solution};
pub use transportation::TransportSolution;

pub type Result<T> = std::result::Result<T, crate::model::Refusal>;
