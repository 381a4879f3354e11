//! The files that the page asks a worker to write.

use super::{Job, Surroundings};
use crate::io::export::document::{self, Format, Length};
use crate::io::export::drawing::Drawing;
use crate::io::export::homework::{ClassSet, Handout};
use crate::io::export::piece::Piece;
use crate::io::export::{moodle, sheets};
use crate::io::read;
use crate::model::{Problem, Result, WhatIf};
use crate::refuse;
use crate::solver::{Detail, Request};
use crate::teach::steps::{StepId, Walkthrough};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub enum Export {
    Working {
        request: Request,
        format: Format,
        /// The one step that is wanted, unless all are.
        step: Option<StepId>,
        what_if: WhatIf,
    },
    ShortWorking {
        request: Request,
        format: Format,
    },
    Homework {
        set: ClassSet,
        part: Handout,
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
    Csv(Request),
    /// The plan stands below the problem.
    Workbook(Request),
    UnsolvedWorkbook(Problem),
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

impl Job for Export {
    /// The file's bytes.
    type Reply = Vec<u8>;

    fn run(self, surroundings: &Surroundings) -> Result<Self::Reply> {
        let progress = surroundings.progress;
        let walk = |request| Walkthrough::new(request, Detail::StepsIfSmall);
        match &self {
            Self::Working {
                request,
                format,
                step,
                what_if,
            } => document(*format, document::working(&walk(request)?, *step, *what_if)),
            Self::ShortWorking { request, format } => {
                let walk = walk(request)?;
                Length::Short.check(walk.problem().has_steps())?;
                document(*format, document::short_working(&walk))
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
            Self::Csv(request) => Ok(for_excel(sheets::solution_csv(&walk(request)?))),
            Self::Workbook(request) => {
                let walk = walk(request)?;
                sheets::workbook(walk.problem(), Some(&walk))
            }
            Self::UnsolvedWorkbook(problem) => sheets::workbook(problem, None),
        }
    }
}
