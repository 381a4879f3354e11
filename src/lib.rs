//! Tiebreaker solves the transportation problem a step at a time, in exact arithmetic.
//!
//! These modules are layers. In the order `model`, `solver`, `text`, `teach`, `io`, each uses only those before it.
//!
//! The promised interfaces are the `tiebreaker` command, its JSON, the JavaScript module and the page's links.
//! The Rust modules are public only so that the programs in `bin` and the tests can share them.
#![doc(hidden)]

pub mod io;
pub mod model;
pub mod solver;
pub mod teach;
pub mod text;
