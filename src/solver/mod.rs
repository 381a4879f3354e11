//! The mathematics. It knows nothing of words, files or students.

pub mod hungarian;
pub mod improve;
pub mod prepare;
pub mod sensitivity;
pub mod simplex;
pub mod solve;
pub mod start;
pub mod ties;
