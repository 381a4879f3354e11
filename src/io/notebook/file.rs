//! The whole notebook as one file: a heading, and then an entry on each line.
//!
//! A line stands by itself, so a file that is cut short or damaged still gives every whole entry.

use super::{Entry, Notebook};
use crate::model::Result;
use crate::refuse;
use crate::text::words::count;
use serde::{Deserialize, Serialize};

pub const FILE_NAME: &str = "tiebreaker-tables.txt";
const OPENING: &str = r#"{"tiebreaker_notebook":"#;
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct FileHeading {
    tiebreaker_notebook: u32,
    entries: usize,
}

/// An editor may have put a byte-order mark first.
fn unmarked(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)
}

pub fn is_notebook_file(bytes: &[u8]) -> bool {
    unmarked(bytes).starts_with(OPENING.as_bytes())
}

fn entry_on(line: &str) -> Result<Entry> {
    let entry = Entry::parse(line)?;
    if let Some(work) = entry.table_work() {
        work.table.checked_fields()?;
    }
    Ok(entry)
}

fn tally(added: usize, known: usize) -> String {
    let added = match added {
        0 => "Nothing was added.".into(),
        _ => format!("Added {}.", count(added, "entry", "entries")),
    };
    match known {
        0 => added,
        _ => format!(
            "{added} {} here already.",
            count(known, "entry was", "entries were")
        ),
    }
}

impl Notebook {
    /// Returns the file. The page must have fetched every long table.
    pub fn to_file(&self) -> String {
        let entries = self.entries();
        let heading = FileHeading {
            tiebreaker_notebook: VERSION,
            entries: entries.len(),
        };
        let mut file = serde_json::to_string(&heading).expect("a heading is plain data") + "\n";
        for (_, entry) in entries {
            file += &entry.record().replace(['\n', '\r'], " ");
            file.push('\n');
        }
        file
    }

    /// Adds each entry of a file that is not here already, and changes none that is. Returns what to tell the user.
    ///
    /// A fault is an error, but every entry that can be read is added all the same.
    pub fn merge_file(&mut self, bytes: &[u8]) -> Result<String> {
        if !is_notebook_file(bytes) {
            refuse!(
                "This is not a file of saved tables. To read one table from a file, use “Paste or open”."
            );
        }
        let text = String::from_utf8_lossy(unmarked(bytes));
        let mut lines = text
            .lines()
            .zip(1..)
            .filter(|(line, _)| !line.trim().is_empty());
        let heading = lines
            .next()
            .and_then(|(line, _)| serde_json::from_str(line).ok());
        let Some(FileHeading {
            tiebreaker_notebook: version,
            entries: promised,
        }) = heading
        else {
            refuse!("The file is cut short or damaged in its first line. Nothing was added.");
        };
        if version > VERSION {
            refuse!(
                "The file is from a newer Tiebreaker. Update this one, and open the file again."
            );
        }

        let known = self.entries();
        let mut added = 0;
        let mut whole = 0;
        let mut faults = Vec::new();
        for (line, number) in lines {
            match entry_on(line) {
                Ok(entry) => {
                    whole += 1;
                    added += usize::from(self.take_in(entry, &known));
                }
                Err(error) => faults.push(format!(
                    "Line {number} cannot be opened: {}.",
                    error.message
                )),
            }
        }
        let tally = tally(added, whole - added);
        let is_cut =
            whole + faults.len() < promised || (!faults.is_empty() && !text.ends_with('\n'));
        let fault = match faults.first() {
            _ if is_cut => "The file is cut short.",
            Some(first) => first,
            None => return Ok(tally),
        };
        refuse!(
            "{fault} Of its {}, {whole} could be read. {tally}",
            count(promised, "entry", "entries")
        )
    }
}
