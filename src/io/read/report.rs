//! What was read from a source, in words and tables.

use crate::io::read::{Excerpt, Readings};
use crate::model::{Problem, Setting, Side};
use crate::teach::steps::{Block, Listing, heading, text};
use crate::text::words::count;

/// The most sources and destinations of a reading that are drawn.
const SHOWN: usize = 12;

/// The size and the totals, which are enough to notice a wrong reading.
pub fn summary(problem: &Problem) -> String {
    if problem.could_be_assignment() {
        return format!(
            "{} and {}, to be paired one to one.",
            count(problem.rows(), "row", "rows"),
            count(problem.columns(), "column", "columns")
        );
    }
    let [supply, demand] =
        Side::BOTH.map(|side| problem.quantity(problem.margin(side).iter().sum()));
    if let junctions @ 1.. = problem.junctions().len() {
        let places = problem.rows() + problem.columns() - junctions;
        return format!(
            "{places} places with {}: total supply {supply}, total demand {demand}.",
            count(junctions, "junction", "junctions")
        );
    }
    let sources = count(problem.rows(), "source", "sources");
    let destinations = count(problem.columns(), "destination", "destinations");
    format!("{sources} and {destinations}: total supply {supply}, total demand {demand}.")
}

/// The totals, and what will be done if they differ.
pub fn balance(problem: &Problem) -> String {
    let [supply, demand] = Side::BOTH.map(|side| problem.margin(side).iter().sum::<i64>());
    let verdict = match supply - demand {
        0 => "The table is balanced.".into(),
        over @ 1.. => format!(
            "A dummy destination will take the spare {}.",
            problem.quantity(over)
        ),
        short => format!(
            "A dummy source will stand for the {} short.",
            problem.quantity(-short)
        ),
    };
    format!(
        "Total supply {}, total demand {}. {verdict}",
        problem.quantity(supply),
        problem.quantity(demand)
    )
}

/// The totals of a table that is still being typed.
pub fn unfinished(problem: &Problem, blanks: usize) -> String {
    let [supply, demand] =
        Side::BOTH.map(|side| problem.quantity(problem.margin(side).iter().sum()));
    format!(
        "So far: supply {supply}, demand {demand}. {} to go.",
        count(blanks, "number", "numbers")
    )
}

/// The table's rows with its names and margins. Dots stand for the middle of a large one.
pub fn preview(problem: &Problem) -> Vec<Vec<String>> {
    fn shortened<T>(mut line: Vec<T>, dots: T) -> Vec<T> {
        if line.len() > SHOWN + 2 {
            line.splice(SHOWN - 1..line.len() - 1, [dots]);
        }
        line
    }
    let rows: Vec<_> = problem
        .text_rows()
        .map(|row| shortened(row, "…".into()))
        .collect();
    let dots = vec!["…".into(); rows[0].len()];
    shortened(rows, dots)
}

fn listing(mut rows: Vec<Vec<String>>) -> Block {
    let head = rows.remove(0);
    Block::Listing(Listing::new(
        &head.iter().map(String::as_str).collect::<Vec<_>>(),
        rows,
    ))
}

fn cells(excerpt: &Excerpt) -> Block {
    let letters = [String::new()]
        .into_iter()
        .chain(excerpt.letters())
        .collect();
    let rows = excerpt
        .rows
        .iter()
        .zip(&excerpt.cells)
        .map(|(row, cells)| [&[(row + 1).to_string()], &cells[..]].concat());
    listing([letters].into_iter().chain(rows).collect())
}

/// Each reading with its flags, and then the cells with their addresses.
pub fn report(readings: &Readings) -> Vec<Block> {
    let mut blocks = Vec::new();
    if let Some(question) = &readings.question
        && !readings.choices.is_empty()
    {
        blocks.push(text(&question.message));
    }
    for (choice, number) in readings.choices.iter().zip(1..) {
        let understood = &choice.understood;
        let flags = understood
            .settings
            .iter()
            .map(Setting::to_string)
            .collect::<Vec<_>>()
            .join(" ");
        blocks.extend([
            heading(format!("Reading {number}. {}", choice.description())),
            listing(preview(&understood.problem)),
        ]);
        blocks.push(text(
            [summary(&understood.problem)]
                .into_iter()
                .chain(understood.notes.clone())
                .collect::<Vec<_>>()
                .join(" "),
        ));
        blocks.push(text(if flags.is_empty() {
            "It needs no flags.".into()
        } else {
            format!("Flags: {flags}")
        }));
    }
    if !readings.excerpt.cells.is_empty() {
        let title = if readings.excerpt.is_whole {
            "The cells, as they were split"
        } else {
            "The first cells, as they were split"
        };
        blocks.extend([heading(title), cells(&readings.excerpt)]);
    }
    blocks
}
