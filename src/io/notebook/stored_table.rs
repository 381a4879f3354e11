//! A table as an entry holds it: as text, with enough beside it to list the entry without reading that.

use crate::io::draft::Draft;
use crate::io::link;
use crate::model::{Cell, Problem, Result, Size};
use crate::refuse;
use crate::teach::examples::{EXAMPLES, example_with_table};
use fnv::FnvHasher;
use serde::{Deserialize, Serialize};
use std::hash::Hasher;
use std::sync::Arc;

/// A table of more bytes than this is kept apart, so that it neither fills the store nor is written at each step.
const LONG: usize = 30_000;
/// How many names or costs a default title has in a row.
const NAMED: usize = 4;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct StoredTable {
    /// The entry's default title.
    pub name: String,
    rows: usize,
    columns: usize,
    pub is_network: bool,
    /// It tells tables apart, shows damage, and is the key of a long one.
    pub digest: String,
    /// The table's fields in a link. Those of a long table are absent until they have been fetched.
    pub fields: Option<Arc<str>>,
}

impl PartialEq for StoredTable {
    fn eq(&self, other: &Self) -> bool {
        self.digest == other.digest
    }
}

fn digest(fields: &str) -> String {
    let mut hasher = FnvHasher::default();
    hasher.write(fields.as_bytes());
    format!("{:016x}", hasher.finish())
}

fn first_few(words: impl Iterator<Item = String>) -> String {
    let mut words: Vec<_> = words.take(NAMED + 1).collect();
    if words.len() > NAMED {
        words[NAMED] = "…".into();
    }
    words.join(", ")
}

/// The exercises of one sheet often share their names, so the title has the first row's costs.
fn default_title(source: &str, costs: impl Iterator<Item = String>) -> String {
    format!("{source}: {}", first_few(costs))
}

fn title_of_table(problem: &Problem) -> String {
    let costs = (0..problem.columns()).map(|column| problem.cost_text(Cell::new(0, column)));
    let title = default_title(&problem.sources[0], costs);
    match example_with_table(problem) {
        Some(at) => format!("{title} ({})", EXAMPLES[at].title),
        None => title,
    }
}

pub fn title_of_draft(draft: &Draft) -> String {
    let costs =
        (1..draft.extent().columns - 1).map(|column| match draft.get(Cell::new(1, column)) {
            "" => "_".into(),
            cost => cost.into(),
        });
    default_title(draft.get(Cell::new(1, 0)), costs)
}

impl StoredTable {
    pub fn of(problem: &Problem) -> Self {
        let fields = link::table_fields(problem);
        Self {
            name: title_of_table(problem),
            rows: problem.rows(),
            columns: problem.columns(),
            is_network: !problem.junctions().is_empty(),
            digest: digest(&fields),
            fields: Some(fields.into()),
        }
    }

    pub fn size(&self) -> Size {
        Size {
            rows: self.rows,
            columns: self.columns,
        }
    }

    pub fn is_long(&self) -> bool {
        self.fields
            .as_ref()
            .is_none_or(|fields| fields.len() > LONG)
    }

    /// Returns the fields, if they are here and are as they were written.
    pub fn checked_fields(&self) -> Result<&str> {
        match &self.fields {
            None => refuse!("the browser no longer has its table"),
            Some(fields) if digest(fields) != self.digest => refuse!("its table has been changed"),
            Some(fields) => Ok(fields),
        }
    }

    pub fn read(&self) -> Result<Problem> {
        link::read_table(self.checked_fields()?)
    }
}
