//! The files that the page asks a worker to write.

use crate::io::export::document::{self, Format, Length};
use crate::io::export::drawing::Drawing;
use crate::io::export::homework::{ClassSet, Part};
use crate::io::export::piece::Piece;
use crate::io::export::{moodle, sheets};
use crate::io::read;
use crate::model::{Options, Problem, Result, WhatIf};
use crate::refuse;
use crate::solver::solve::Solution;
use crate::teach::steps::{Kind, Story};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub enum Export {
    Working {
        problem: Problem,
        options: Options,
        format: Format,
        /// The name of the one step that is wanted, unless all are.
        step: Option<String>,
        what_if: WhatIf,
    },
    ShortWorking {
        problem: Problem,
        options: Options,
        format: Format,
    },
    Homework {
        set: ClassSet,
        part: Part,
        format: Format,
    },
    KeyCsv(ClassSet),
    Moodle(ClassSet),
    /// A link for each line of `names`, to the page at `address`.
    Links {
        set: ClassSet,
        names: String,
        address: String,
    },
    Tikz(Drawing),
    Csv(Problem, Options),
    /// With options, the plan stands below the problem.
    Workbook(Problem, Option<Options>),
}

fn document(format: Format, pieces: impl Iterator<Item = Piece>) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for text in format.write(pieces) {
        bytes.extend(text.bytes());
        if bytes.len() > read::MAX_BYTES {
            refuse!(
                "The file would be larger than 64 MB. Export less, or use the tiebreaker command."
            );
        }
    }
    Ok(bytes)
}

/// The byte-order mark tells Excel that the names are UTF-8.
fn for_excel(csv: String) -> Vec<u8> {
    format!("\u{feff}{csv}").into()
}

impl Export {
    pub(super) fn bytes(&self, progress: &dyn Fn(usize, usize)) -> Result<Vec<u8>> {
        let story = |problem, options| Solution::fullest(problem, options).map(Story::new);
        match self {
            Self::Working {
                problem,
                options,
                format,
                step,
                what_if,
            } => document(
                *format,
                document::working(
                    &story(problem, options)?,
                    step.as_deref().and_then(Kind::named),
                    *what_if,
                ),
            ),
            Self::ShortWorking {
                problem,
                options,
                format,
            } => {
                Length::Short.check(problem.has_steps())?;
                document(*format, document::short_working(&story(problem, options)?))
            }
            Self::Homework { set, part, format } => document(*format, set.pieces(*part, progress)?),
            Self::KeyCsv(set) => set.key_csv(progress).map(for_excel),
            Self::Moodle(set) => moodle::quiz(set, progress).map(String::into_bytes),
            Self::Links {
                set,
                names,
                address,
            } => set.links_csv(names, address).map(for_excel),
            Self::Tikz(drawing) => {
                document(Format::Latex, [Piece::Drawing(drawing.clone())].into_iter())
            }
            Self::Csv(problem, options) => Ok(for_excel(sheets::solution_csv(
                &story(problem, options)?.solution,
            ))),
            Self::Workbook(problem, options) => {
                let solution = options
                    .as_ref()
                    .map(|options| Solution::fullest(problem, options))
                    .transpose()?;
                sheets::workbook(problem, solution.as_ref())
            }
        }
    }
}
