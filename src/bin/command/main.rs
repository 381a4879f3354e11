//! The `tiebreaker` command: reads files, calls the library, and prints.

mod assign;
mod check;
mod experiment;
mod flags;
mod generate;
mod options;
mod read;
mod tasks;

use clap::Parser;
use flags::{Action, Call, Output, ReadingFlags};
use std::io::{BufWriter, ErrorKind, Read, Write};
use std::path::Path;
use std::process::ExitCode;
use tiebreaker::io::export::document::Format;
use tiebreaker::io::export::piece::Piece;
use tiebreaker::io::export::sheets::{csv_rows, guard};
use tiebreaker::io::read::{MAX_BYTES, Reading, Understood, read_bytes};
use tiebreaker::model::{Decimal, Error, Problem, Result};

const WRONG: u8 = 2;
const INFEASIBLE: u8 = 3;

fn main() -> ExitCode {
    let done = match Call::parse().task {
        Action::Solve(flags) => tasks::solve(&flags),
        Action::Assign(flags) => assign::run(&flags),
        Action::Read(flags) => read::run(&flags),
        Action::Check(flags) => check::run(&flags),
        Action::Compare(flags) => tasks::compare(&flags),
        Action::Ties(flags) => tasks::ties(&flags),
        Action::Generate(flags) => generate::run(&flags),
        Action::Experiment(flags) => experiment::run(&flags),
    };
    done.unwrap_or_else(|error| {
        tell(format_args!("error: {error}"));
        WRONG.into()
    })
}

/// Unlike `eprintln!`, it does not panic when standard error is closed.
fn tell(words: std::fmt::Arguments) {
    _ = writeln!(std::io::stderr(), "{words}");
}

fn in_file(path: &Path, error: Error) -> Error {
    Error {
        message: format!(
            "{}: {}",
            if path == "-" {
                Path::new("standard input")
            } else {
                path
            }
            .display(),
            error.message
        ),
        ..error
    }
}

fn bytes_of(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(
        path.metadata()
            .map_or(0, |file| file.len().min(MAX_BYTES as u64) as usize + 1),
    );
    let source: std::io::Result<Box<dyn Read>> = if path == "-" {
        Ok(Box::new(std::io::stdin()))
    } else {
        std::fs::File::open(path).map(|file| Box::new(file) as _)
    };
    let read = source.and_then(|source| source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map(|_| bytes)
        .map_err(|cause| in_file(path, Error::new(format!("It cannot be read: {cause}."))))
}

fn load(path: &Path, flags: &ReadingFlags) -> Result<Problem> {
    let reading = flags.apply(Reading::default())?;
    let understood =
        read_bytes(&bytes_of(path)?, &reading).map_err(|error| in_file(path, error))?;
    // Only `assign` uses the Hungarian method.
    Ok(noted(path, understood).into_transportation())
}

/// Tells what was assumed of a table.
fn noted(path: &Path, understood: Understood) -> Problem {
    for note in &understood.notes {
        tell(format_args!("note: {}", in_file(path, Error::new(note))));
    }
    understood.problem
}

fn print(write: impl FnOnce(&mut dyn Write) -> std::io::Result<()>) -> Result<()> {
    let mut out = BufWriter::new(std::io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        // A reader such as `head` has seen enough.
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => Err(Error::new(format!(
            "The output cannot be written: {cause}."
        ))),
        _ => Ok(()),
    }
}

fn print_text(text: &str) -> Result<()> {
    print(|out| out.write_all(text.as_bytes()))
}

fn print_json(value: &impl serde::Serialize) -> Result<()> {
    print(|out| {
        serde_json::to_writer(&mut *out, value)
            .map_err(Into::into)
            .and_then(|()| writeln!(out))
    })
}

/// As CSV, a document is its tables.
fn print_document(output: Output, pieces: impl Iterator<Item = Piece>) -> Result<()> {
    let format = match output {
        Output::Markdown => Format::Markdown,
        Output::Latex => Format::Latex,
        Output::Text | Output::Json => Format::Text,
        Output::Csv => {
            let cell = |cell: String| {
                Decimal::parse(&cell).map_or_else(|| guard(&cell), |_| cell.replace('−', "-"))
            };
            let tables = pieces.filter_map(|piece| {
                if let Piece::Table(table) | Piece::Grid(table) | Piece::Looped(table, _) = piece {
                    Some([vec![table.head], table.rows].concat())
                } else {
                    None
                }
            });
            return print_text(
                &tables
                    .map(|rows| {
                        csv_rows(
                            rows.into_iter()
                                .map(|row| row.into_iter().map(cell).collect()),
                        )
                    })
                    .collect::<Vec<_>>()
                    .join("\n"),
            );
        }
    };
    print(|out| {
        format
            .write(pieces)
            .try_for_each(|text| out.write_all(text.as_bytes()))
    })
}
