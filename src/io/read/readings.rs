//! What the reader makes of a source.

use crate::io::read::excerpt::Excerpt;
use crate::io::read::settings::Cells;
use crate::io::read::take::Understood;
use crate::model::{Error, Fix, Result, Setting};
use serde::{Deserialize, Serialize};

pub const MAX_CHOICES: usize = 4;

const ADVICE: &str = "`tiebreaker read` shows the cells as they were split. --cells B2:E4,F2:F4,B5:E5 points at the costs, \
    supplies and demands, and --margins \"15 25 10/5 15 15 15\" gives amounts that are missing.";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    /// What sets it apart from the others, where its cells alone do not.
    pub label: Option<String>,
    pub understood: Understood,
}

impl Choice {
    /// Its label, or else where its parts are.
    pub fn description(&self) -> String {
        let Cells {
            costs,
            supply,
            demand,
        } = self.understood.cells;
        let margins = [("supplies", supply), ("demands", demand)]
            .into_iter()
            .filter_map(|(name, area)| Some(format!(", {name} in {}", area?)));
        self.label
            .clone()
            .unwrap_or_else(|| format!("Costs in {costs}{}", margins.collect::<String>()))
    }

    /// With a wider decision put before its own.
    pub(super) fn under(mut self, label: Option<&str>, settings: &[Setting]) -> Self {
        self.understood
            .settings
            .splice(0..0, settings.iter().cloned());
        let label = label
            .map(String::from)
            .into_iter()
            .chain(self.label)
            .reduce(|wider, own| format!("{wider}. {own}"));
        Self { label, ..self }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Readings {
    /// The likeliest first.
    pub choices: Vec<Choice>,
    /// Why the first choice cannot simply be taken, or why there is none.
    pub question: Option<Error>,
    pub excerpt: Excerpt,
    /// The likeliest cells, for the user's marking to start from.
    pub likeliest: Option<Cells>,
    /// Those cells are the table beyond much doubt, so what is wrong is in one of them.
    pub is_table_found: bool,
}

impl Readings {
    pub fn refusal(error: Error) -> Self {
        Self {
            question: Some(error),
            ..Self::default()
        }
    }

    pub fn settled(&self) -> Option<&Understood> {
        if self.question.is_some() {
            return None;
        }
        self.choices.first().map(|choice| &choice.understood)
    }

    /// Puts a note on the source before each choice's own.
    pub(super) fn note(&mut self, note: &str) {
        self.choices
            .iter_mut()
            .for_each(|choice| choice.understood.notes.insert(0, note.into()));
    }

    /// The one reading, or an error that names each choice's flags and the ways to point at the cells.
    pub fn into_result(mut self) -> Result<Understood> {
        let Some(mut error) = self.question else {
            return Ok(self.choices.swap_remove(0).understood);
        };
        let fixes = self.choices.into_iter().map(|choice| Fix {
            label: choice.description(),
            settings: choice.understood.settings,
        });
        error.fixes.splice(0..0, fixes);
        Err(Error {
            advice: if self.excerpt.cells.is_empty() {
                String::new()
            } else {
                ADVICE.into()
            },
            ..error
        })
    }
}

/// What a file holds.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Opened {
    /// The start of its text, or of a workbook's sheet as text.
    pub text: String,
    pub readings: Readings,
}
