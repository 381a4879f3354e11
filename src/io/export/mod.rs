//! Steps and results in the forms that people hand on. Names stay text in every one.

pub mod document;
pub mod drawing;
pub mod experiment;
pub mod homework;
pub mod html;
pub mod json;
mod latex;
pub mod moodle;
pub mod piece;
mod plain;
pub mod sheets;
