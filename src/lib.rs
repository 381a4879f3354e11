//! Tiebreaker solves the transportation problem a step at a time, in exact arithmetic.
//!
//! The promised interfaces are the `tiebreaker` command, its JSON, the JavaScript module and the page's links.
//! These Rust modules are public only so that the command and the tests can share them.
#![doc(hidden)]

pub mod io;
pub mod model;
pub mod solver;
pub mod teach;
pub mod text;
