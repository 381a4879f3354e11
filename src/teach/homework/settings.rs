//! A set of worksheets as names and values. The command's flags, the page's form and a link's fields all come through here.

use crate::model::settings::Declaration;
use crate::model::{Cross, Error, MethodId, Result, Settings};
use crate::refuse;
use crate::teach::homework::{Lesson, Requirements};
use serde::{Deserialize, Serialize};
use std::str::FromStr;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Homework {
    pub requirements: Requirements,
    pub title: String,
    /// The lecturer's own, a paragraph to a line.
    pub instructions: String,
}

/// What the page opens with.
impl Default for Homework {
    fn default() -> Self {
        let requirements = Requirements {
            rows: 3,
            columns: 4,
            seed: 1,
            lessons: vec![Lesson::LadderWins],
            rounds: 2,
            method: MethodId::default(),
            cross: Cross::Both,
            count: 1,
        };
        Self {
            requirements,
            title: String::new(),
            instructions: String::new(),
        }
    }
}

fn whole<T: FromStr>(what: &str, text: &str) -> Result<T> {
    text.trim().parse().map_err(|_| {
        Error::new(format!(
            "The {what} must be a whole number, and “{text}” is not one."
        ))
    })
}

impl Requirements {
    fn settings(&self) -> Settings {
        Settings {
            options: self.options(),
            ..Settings::default()
        }
    }
}

impl Homework {
    pub fn set(&mut self, name: &str, value: &str) -> Result<()> {
        let requirements = &mut self.requirements;
        match name {
            "lesson" => requirements.lessons = Lesson::list(value)?,
            "method" | "cross" => {
                let mut settings = requirements.settings();
                settings.set(name, value)?;
                requirements.method = settings.options.method.id;
                requirements.cross = settings.options.conventions.cross;
            }
            "sources" => requirements.rows = whole("number of sources", value)?,
            "destinations" => requirements.columns = whole("number of destinations", value)?,
            "seed" => requirements.seed = whole("seed", value)?,
            "rounds" => requirements.rounds = whole("number of MODI rounds", value)?,
            "count" => requirements.count = whole("number of problems", value)?,
            "title" => self.title = value.into(),
            "instructions" => self.instructions = value.into(),
            _ => refuse!("A set of worksheets has no setting called “{name}”."),
        }
        Ok(())
    }

    /// All of them, in the form that [`Self::set`] takes.
    pub fn settings(&self) -> [(&'static str, String); 10] {
        let requirements = &self.requirements;
        let lessons: Vec<_> = requirements
            .lessons
            .iter()
            .map(|lesson| lesson.id())
            .collect();
        [
            (
                "lesson",
                if lessons.is_empty() {
                    "any".into()
                } else {
                    lessons.join(",")
                },
            ),
            ("method", requirements.method.get().id.into()),
            (
                "cross",
                Declaration::named("cross")
                    .map(|cross| cross.value_in(&requirements.settings()))
                    .unwrap_or_default(),
            ),
            ("sources", requirements.rows.to_string()),
            ("destinations", requirements.columns.to_string()),
            ("seed", requirements.seed.to_string()),
            ("rounds", requirements.rounds.to_string()),
            ("count", requirements.count.to_string()),
            ("title", self.title.clone()),
            ("instructions", self.instructions.clone()),
        ]
    }
}
