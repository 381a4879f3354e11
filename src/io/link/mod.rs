//! The page's state as the fragment of a link.
//!
//! Lecturers keep links for years: a change to what a field means needs a new version, and version 1 must still open.

mod checksum;
mod fields;
mod place;
mod setup;
mod table;

pub use fields::Fields;
pub use place::{Place, View};
pub use setup::Setup;
pub use table::{read_table, table_fields};

use crate::model::{Options, Problem, Result, choose};
use crate::refuse;
use crate::teach::homework::Homework;

const VERSION: &str = "1";
/// What the fields of a set of worksheets begin with.
const HOMEWORK: &str = "set-";
/// No release has written a longer link.
pub const MAX_LENGTH: usize = 6 << 20;

/// What is in view, apart from the problem.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bookmark {
    pub options: Options,
    pub place: Place,
    /// The small view for an iframe.
    pub compact: bool,
    /// What has happened in practice so far.
    pub progress: Vec<String>,
    /// The set of worksheets. Only a link to its own view holds it, so that a student's link does not.
    pub homework: Homework,
}

/// All that a link holds.
#[derive(Clone, Debug)]
pub struct Link {
    pub problem: Problem,
    pub bookmark: Bookmark,
}

/// `table_fields` are those of `problem`.
pub fn encode(table_fields: &str, problem: &Problem, bookmark: &Bookmark) -> String {
    let mut fields = form_urlencoded::Serializer::new(format!("v={VERSION}&{table_fields}"));
    fields.extend_pairs(Setup::of(problem, &bookmark.options).fields());
    fields.extend_pairs(bookmark.place.fields());
    if bookmark.compact {
        fields.append_pair("compact", "true");
    }
    if !bookmark.progress.is_empty() {
        fields.append_pair("progress", &bookmark.progress.join(" "));
    }
    if bookmark.place.view == View::Make {
        for (name, value) in bookmark.homework.fields() {
            fields.append_pair(&format!("{HOMEWORK}{name}"), &value);
        }
    }
    checksum::sealed(&fields.finish())
}

/// Returns the fields of a fragment, once its length, its version and its checksum are found right.
fn checked_body(fragment: &str) -> Result<String> {
    if fragment.len() > MAX_LENGTH {
        refuse!("it is longer than the limit of 6 MB");
    }
    match fragment
        .strip_prefix("v=")
        .and_then(|rest| rest.split('&').next())
    {
        Some(VERSION) => {}
        Some(version) if version.parse::<u16>().is_ok() => {
            refuse!("it is in format {version}, from a newer Tiebreaker")
        }
        _ => refuse!("it does not start as Tiebreaker's do"),
    }
    let Some(body) = checksum::unsealed(fragment) else {
        refuse!("part of it is missing or has been changed");
    };
    Ok(body)
}

/// An error's message finishes the sentence "This cannot be opened: …".
pub fn decode(fragment: &str) -> Result<Link> {
    let body = checked_body(fragment)?;
    let mut setup = Setup::default();
    let mut bookmark = Bookmark::default();
    for (name, value) in form_urlencoded::parse(body.as_bytes()).skip(1) {
        match &*name {
            "source" | "destination" if value.len() > 500 || value.contains(char::is_control) => {
                refuse!("a name in it is too long, or is not text")
            }
            name if table::FIELDS.contains(&name) => {}
            name if Place::FIELDS.contains(&name) => bookmark.place.set_field(name, &value)?,
            "compact" => bookmark.compact = choose("compact", &value, &[("true", true)])?,
            "progress" if value.len() > 100_000 => refuse!("its practice record is too long"),
            "progress" => bookmark.progress = value.split(' ').map(String::from).collect(),
            _ if let Some(name) = name.strip_prefix(HOMEWORK) => {
                bookmark.homework.set_field(name, &value)?
            }
            name => setup.set_field(name, &value)?,
        }
    }
    let (problem, options) = setup.applied_to(read_table(&body)?)?;
    bookmark.options = options;
    Ok(Link { problem, bookmark })
}
