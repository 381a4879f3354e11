//! `generate`.

use super::flags::{GenerateFlags, Output, SetAnswers, SetOutput};
use super::{print_document, print_json, print_text, tell};
use serde::Serialize;
use std::process::ExitCode;
use tiebreaker::io::export::document::Length;
use tiebreaker::io::export::homework::{ClassSet, Handout};
use tiebreaker::io::export::json::{self, Exact};
use tiebreaker::io::export::piece::Piece;
use tiebreaker::io::export::{moodle, sheets};
use tiebreaker::model::Result;
use tiebreaker::refuse;
use tiebreaker::teach::homework::{Homework, KeyLine, Lesson};

#[derive(Serialize)]
struct KeyJson {
    start: Exact,
    other_starts: Vec<Exact>,
    complete: bool,
    optimum: Exact,
}

#[derive(Serialize)]
struct SheetJson<Problem> {
    #[serde(flatten)]
    problem: Problem,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    maximise: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    key: Option<KeyJson>,
}

fn unheard(_: usize, _: usize) {}

fn as_json(set: &ClassSet, has_key: bool) -> Result<()> {
    let key = if has_key {
        set.key(&unheard)?
    } else {
        Vec::new()
    };
    let line = |line: &KeyLine| KeyJson {
        start: Exact(line.start),
        other_starts: line.other_starts.iter().copied().map(Exact).collect(),
        complete: line.is_complete,
        optimum: Exact(line.optimum),
    };
    let sheet = |(at, problem)| SheetJson {
        problem: json::problem(problem),
        maximise: set.homework.requirements.has(Lesson::Profits),
        key: key.get(at).map(line),
    };
    print_json(
        &set.problems
            .iter()
            .enumerate()
            .map(sheet)
            .collect::<Vec<_>>(),
    )
}

fn as_csv(set: &ClassSet, answers: SetAnswers) -> Result<()> {
    let tables: Vec<_> = match answers {
        SetAnswers::Key => return print_text(&set.key_csv(&unheard)?),
        SetAnswers::None => set.problems.iter().map(sheets::problem_csv).collect(),
        SetAnswers::Full => set
            .walkthroughs()?
            .iter()
            .map(sheets::solution_csv)
            .collect(),
    };
    if set.homework.requirements.has(Lesson::Profits) {
        tell(format_args!(
            "note: The tables hold profits, so solve them with --maximise."
        ));
    }
    print_text(&tables.join("\n"))
}

fn as_document(set: &ClassSet, output: Output, answers: SetAnswers, length: Length) -> Result<()> {
    let part = |part| set.pieces(part, &unheard);
    match answers {
        SetAnswers::None => print_document(output, part(Handout::Sheets)?),
        SetAnswers::Key => print_document(output, part(Handout::Key)?),
        SetAnswers::Full => print_document(
            output,
            part(Handout::Sheets)?
                .chain([Piece::PageBreak])
                .chain(part(Handout::Worked(length))?),
        ),
    }
}

pub fn run(flags: &GenerateFlags) -> Result<ExitCode> {
    let mut homework = Homework::default();
    homework.requirements.lessons = Vec::new();
    homework.requirements.rounds = 1;
    let homework = flags.homework.apply(homework)?;
    let length = Length::named(&flags.length)?;
    if flags
        .homework
        .given()
        .iter()
        .any(|setting| setting.name == "rounds")
        && !homework.requirements.has(Lesson::Rounds)
    {
        refuse!("--rounds goes with --lesson rounds.");
    }
    if flags.format == SetOutput::Moodle && flags.answers == Some(SetAnswers::None) {
        refuse!("A Moodle quiz holds its answers, so it cannot go with --answers none.");
    }
    let set = ClassSet {
        problems: homework.requirements.problems(&unheard)?,
        homework,
    };
    let document = |output| {
        as_document(
            &set,
            output,
            flags.answers.unwrap_or(SetAnswers::Full),
            length,
        )
    };
    match flags.format {
        SetOutput::Csv => as_csv(&set, flags.answers.unwrap_or(SetAnswers::None)),
        SetOutput::Json => as_json(
            &set,
            flags
                .answers
                .is_some_and(|answers| answers != SetAnswers::None),
        ),
        SetOutput::Moodle => print_text(&moodle::quiz(&set, &unheard)?),
        SetOutput::Text => document(Output::Text),
        SetOutput::Markdown => document(Output::Markdown),
        SetOutput::Latex => document(Output::Latex),
    }
    .map(|()| ExitCode::SUCCESS)
}
