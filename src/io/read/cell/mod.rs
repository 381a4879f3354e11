//! What one cell's text says, wherever it stands.

pub mod units;
pub mod value;
pub mod words;
