//! One entry of the notebook, and the line of JSON that it is stored as.
//!
//! The names of these fields are promised: every later release must read them.

use super::table_work::{Edit, TableWork};
use crate::model::{Error, Result};
use crate::refuse;
use crate::teach::homework::Homework;
use serde::{Deserialize, Serialize};

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Entry {
    v: u32,
    /// When it was last changed, in milliseconds since 1970.
    pub changed: u64,
    /// It is empty until the user gives one.
    pub title: String,
    pub subject: Subject,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Subject {
    Table(Box<TableWork>),
    /// A table that is still being typed.
    NewTable(Edit),
    Set(#[serde(with = "as_fields")] Homework),
    /// A record that cannot be read. It is left as it is until the user deletes it.
    #[serde(skip)]
    Damaged {
        record: String,
        cause: String,
    },
}

#[derive(Deserialize)]
struct Version {
    v: u32,
}

impl Entry {
    pub fn new(subject: Subject, changed: u64) -> Self {
        Self {
            v: VERSION,
            changed,
            title: String::new(),
            subject,
        }
    }

    /// An error's message finishes the sentence "This cannot be opened: …".
    pub fn parse(record: &str) -> Result<Self> {
        let parsed = serde_json::from_str::<Self>(record);
        let version = match &parsed {
            Ok(entry) => Ok(entry.v),
            Err(_) => serde_json::from_str(record).map(|Version { v }| v),
        };
        if version.is_ok_and(|version| version > VERSION) {
            refuse!("it is from a newer Tiebreaker");
        }
        parsed.map_err(|_| Error::new("part of it is missing or has been changed"))
    }

    pub fn from_record(record: String) -> Self {
        Self::parse(&record).unwrap_or_else(|error| {
            Self::new(
                Subject::Damaged {
                    record,
                    cause: error.message,
                },
                0,
            )
        })
    }

    pub fn record(&self) -> String {
        match &self.subject {
            Subject::Damaged { record, .. } => record.clone(),
            _ => serde_json::to_string(self).expect("every other subject is plain data"),
        }
    }

    pub fn table_work(&self) -> Option<&TableWork> {
        match &self.subject {
            Subject::Table(work) => Some(work),
            Subject::NewTable(_) | Subject::Set(_) | Subject::Damaged { .. } => None,
        }
    }

    /// Tells whether two entries hold the same, whenever they were changed and whatever step they are at.
    pub fn has_same_work(&self, other: &Self) -> bool {
        self.title == other.title
            && match (self.table_work(), other.table_work()) {
                (Some(one), Some(other)) => one.differs_only_in_place(other),
                _ => self.subject == other.subject,
            }
    }
}

/// Stores a value as a link has it, so that an option has one stored form.
pub(super) mod as_fields {
    use crate::io::link::Fields;
    use serde::{Deserialize, Deserializer, Serializer, de};

    pub fn serialize<S: Serializer>(value: &impl Fields, serializer: S) -> Result<S::Ok, S::Error> {
        let mut text = form_urlencoded::Serializer::new(String::new());
        serializer.serialize_str(&text.extend_pairs(value.fields()).finish())
    }

    pub fn deserialize<'de, T: Fields, D: Deserializer<'de>>(from: D) -> Result<T, D::Error> {
        let mut value = T::default();
        for (name, text) in form_urlencoded::parse(String::deserialize(from)?.as_bytes()) {
            value.set_field(&name, &text).map_err(de::Error::custom)?;
        }
        Ok(value)
    }
}
