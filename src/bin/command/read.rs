//! `read`: the ways in which a file can be read, each with the flags that make `solve` read it so.

use super::flags::{Output, ReadFlags};
use super::{bytes_of, in_file, print_document, print_json};
use serde::Serialize;
use std::process::ExitCode;
use tiebreaker::io::export::json::{self, ProblemJson};
use tiebreaker::io::export::piece::flatten;
use tiebreaker::io::read::{self, Choice, Reading, report};
use tiebreaker::model::{Result, Setting};

#[derive(Serialize)]
struct ReadingJson<'a> {
    problem: ProblemJson<'a>,
    flags: Vec<String>,
    notes: &'a [String],
}

#[derive(Serialize)]
struct ReadJson<'a> {
    readings: Vec<ReadingJson<'a>>,
    question: Option<&'a str>,
}

pub fn run(flags: &ReadFlags) -> Result<ExitCode> {
    let mut readings = read::open(
        &bytes_of(&flags.file)?,
        &flags.reading.apply(Reading::default())?,
    )
    .readings;
    for Choice { understood, .. } in &mut readings.choices {
        let mut given = flags.reading.given();
        given.retain(|given| {
            understood
                .settings
                .iter()
                .all(|setting| setting.name != given.name)
        });
        understood.settings.splice(0..0, given);
    }
    if flags.format == Output::Json {
        let arguments = |setting: &Setting| [format!("--{}", setting.name), setting.value.clone()];
        let each = readings
            .choices
            .iter()
            .map(|Choice { understood, .. }| ReadingJson {
                problem: json::problem(&understood.problem),
                flags: understood.settings.iter().flat_map(arguments).collect(),
                notes: &understood.notes,
            });
        print_json(&ReadJson {
            readings: each.collect(),
            question: readings
                .question
                .as_ref()
                .map(|question| &*question.message),
        })?;
    } else {
        print_document(
            flags.format,
            flatten(&report::report(&readings)).into_iter(),
        )?;
    }
    if readings.choices.is_empty() {
        readings
            .into_result()
            .map(|_| ExitCode::SUCCESS)
            .map_err(|error| in_file(&flags.file, error))
    } else {
        Ok(ExitCode::SUCCESS)
    }
}
