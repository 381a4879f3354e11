//! How a typed number is read, and the words that every face shares.

pub mod glossary;
pub mod number;
pub mod refusals;
pub mod words;
