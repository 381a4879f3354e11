//! What a worksheet, its key and its worked answer say.

use crate::model::{Cross, Problem};
use crate::teach::homework::{Homework, KeyLine, Lesson, Requirements};
use crate::teach::steps::{Listing, Step, StepId, Stop, Walkthrough, assignment};
use crate::text::words::count;

fn titled(homework: &Homework, part: &str) -> String {
    match homework.title.trim() {
        "" => part.into(),
        title => format!("{title} · {part}"),
    }
}

pub fn sheet_heading(homework: &Homework, number: usize) -> String {
    titled(homework, &format!("Worksheet {number}"))
}

pub fn answer_heading(homework: &Homework, number: usize) -> String {
    titled(homework, &format!("Answer to worksheet {number}"))
}

pub fn key_heading(homework: &Homework) -> String {
    titled(homework, "Key")
}

pub fn instructions(homework: &Homework) -> Vec<String> {
    let paragraphs = homework.instructions.lines().map(str::trim);
    paragraphs
        .filter(|line| !line.is_empty())
        .map(String::from)
        .collect()
}

pub fn measure(requirements: &Requirements) -> &'static str {
    if requirements.has(Lesson::Profits) {
        "profit"
    } else {
        "cost"
    }
}

pub fn table(requirements: &Requirements, problem: &Problem) -> Listing {
    let margins = usize::from(requirements.has(Lesson::Assignment));
    let mut rows = problem
        .text_rows()
        .take(problem.rows() + 2 - margins)
        .map(|row| row[..row.len() - margins].to_vec());
    let mut head = rows.next().unwrap_or_default();
    head[0] = if requirements.has(Lesson::Profits) {
        "Profits"
    } else {
        "Costs"
    }
    .into();
    Listing {
        head,
        rows: rows.collect(),
        marked: None,
    }
}

pub fn task(requirements: &Requirements) -> String {
    if requirements.has(Lesson::Assignment) {
        let aim = if requirements.has(Lesson::Profits) {
            "the largest total profit"
        } else {
            "the least total cost"
        };
        let barred = if requirements.has(Lesson::Prohibited) {
            " M marks a pair that may not be used."
        } else {
            ""
        };
        return format!(
            "Pair rows with columns, one to one, for {aim}. Use the Hungarian method, and give the pairs and their total.{barred}"
        );
    }
    let aim = if requirements.has(Lesson::Profits) {
        "The table gives the profit on each unit, and the total is to be as large as possible. "
    } else {
        ""
    };
    let barred = if requirements.has(Lesson::Prohibited) {
        "M marks a route that may not be used. "
    } else {
        ""
    };
    format!(
        "{aim}{barred}Find a starting plan by {}, and its total {}. Then test it with MODI, and improve it until it is optimal.",
        requirements.method.get().mention(),
        measure(requirements)
    )
}

/// Textbooks differ on these, and the key holds only under them.
pub fn conventions(requirements: &Requirements) -> String {
    if requirements.has(Lesson::Assignment) {
        return "You may reduce the rows or the columns first, and use any cover that has the fewest lines.".into();
    }
    let method = requirements.method.get();
    let crossing = match requirements.cross {
        Cross::Both => "If a row and a column run out together, cross out both.",
        Cross::Row => "If a row and a column run out together, cross out only the row.",
        Cross::Column => "If a row and a column run out together, cross out only the column.",
    };
    let rules = [
        (
            requirements.has(Lesson::Unbalanced),
            "If you need a dummy, add it first, at 0 a unit, and treat its cells like any others.",
        ),
        (
            requirements.has(Lesson::Profits),
            "Turn profits into costs by taking each from the largest.",
        ),
        (method.relief.is_none(), crossing),
        (
            method.has_free_choice(),
            "Where the method leaves a tie, take any of the tied cells.",
        ),
    ];
    let rules: Vec<_> = rules
        .into_iter()
        .filter_map(|(holds, rule)| holds.then_some(rule))
        .collect();
    rules.join(" ")
}

pub fn summary(requirements: &Requirements) -> String {
    let method = if requirements.has(Lesson::Assignment) {
        "the Hungarian method"
    } else {
        requirements.method.get().title
    };
    format!(
        "{} of {} × {}, for {method}",
        count(requirements.count, "problem", "problems"),
        requirements.rows,
        requirements.columns
    )
}

/// Enough to make the same set again, and how to read the key.
pub fn key_preface(requirements: &Requirements) -> String {
    let lessons: String = requirements
        .lessons
        .iter()
        .map(|&lesson| match lesson {
            Lesson::Rounds => format!(", rounds ({})", requirements.rounds),
            lesson => format!(", {}", lesson.id()),
        })
        .collect();
    let (method, reading) = if requirements.has(Lesson::Assignment) {
        (
            assignment::METHOD.into(),
            "Every valid working ends at the optimum, though its pairs may differ.",
        )
    } else {
        (
            requirements.method.get().full_name(),
            "The starting total is the walk-through's. The other totals come from other choices at a tie, and are just as right.",
        )
    };
    format!(
        "{method}, {} × {}, seed {}{lessons}. {reading}",
        requirements.rows, requirements.columns, requirements.seed
    )
}

pub fn key_table(requirements: &Requirements, lines: &[KeyLine]) -> Listing {
    if requirements.has(Lesson::Assignment) {
        let row =
            |(line, number): (&KeyLine, usize)| vec![number.to_string(), line.optimum.to_string()];
        return Listing::new(
            &["Worksheet", "Optimum"],
            lines.iter().zip(1..).map(row).collect(),
        );
    }
    let row = |(line, number): (&KeyLine, usize)| {
        let others = line.other_starts.iter().map(ToString::to_string);
        let others: Vec<_> = others
            .chain((!line.is_complete).then(|| "perhaps others".into()))
            .collect();
        let others = if others.is_empty() {
            "none".into()
        } else {
            others.join(" or ")
        };
        vec![
            number.to_string(),
            line.start.to_string(),
            others,
            line.optimum.to_string(),
        ]
    };
    Listing::new(
        &[
            "Worksheet",
            "Starting total",
            "Other valid starting totals",
            "Optimum",
        ],
        lines.iter().zip(1..).map(row).collect(),
    )
}

/// Every step of a worked answer.
pub fn worked_answer(walkthrough: &Walkthrough, number: usize) -> impl Iterator<Item = Step> {
    let is_asked = |stop: &&Stop| {
        !matches!(
            stop.id,
            StepId::Table | StepId::Prices | StepId::WhatIf | StepId::Ranges | StepId::OtherPlan(_)
        )
    };
    walkthrough
        .timeline()
        .stops
        .iter()
        .filter(is_asked)
        .filter_map(move |stop| {
            let step = walkthrough.step(stop.id)?;
            Some(Step {
                kicker: format!("Answer to worksheet {number} · {}", step.kicker),
                ..step
            })
        })
}
