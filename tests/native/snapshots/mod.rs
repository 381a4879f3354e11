//! The whole text of a broad sample of what users read. A snapshot shows what a change alters; it does not say what is right.
//!
//! After a change of wording, run `INSTA_UPDATE=always cargo test snapshots` and read the diff.

mod command;
mod practice;
mod verdicts;
mod workings;

use crate::support::{TABLE_A, TABLE_B};
use tiebreaker::io::export::document::Format;
use tiebreaker::io::export::piece::{Piece, flatten};
use tiebreaker::teach::steps::{Block, Tableau};

/// It has a spare supply of 5, so it needs a dummy column.
const SPARE: &str = "4 17 9 2 10/5 8 20 4 10/18 3 6 17 25/10 5 15 10";
const SHORT_OF_SUPPLY: &str = "3 7 6 5/2 4 3 2/4 3 8 3/3 5 6";
const INFEASIBLE: &str = "1 M 5/2 M 5/4 6";
const ASSIGNMENT: &str = "4 8 9 9 1/3 1 3 9 1/3 10 10 8 1/5 7 12 11 1/1 1 1 1";

fn assert_snapshot(group: &str, name: &str, text: &str) {
    insta::with_settings!(
        { snapshot_path => group, prepend_module_to_snapshot => false, omit_expression => true },
        { insta::assert_snapshot!(name, text) }
    );
}

fn as_text(pieces: impl IntoIterator<Item = Piece>) -> String {
    Format::Text.write(pieces.into_iter()).collect()
}

fn table_as_text(table: &Tableau) -> String {
    as_text(flatten(&[Block::Tableau(table.clone())]))
}
