//! LaTeX's tables, arrays and matrices.

use super::spaced;
use crate::io::read::sheet::{MAX_COLUMNS, MAX_ROWS, Sheet, too_many};
use crate::model::Result;
use crate::text::number::is_number;

pub fn is_latex(sample: &[&str]) -> bool {
    let ends_a_row = |line: &&str| {
        line.contains("\\\\")
            && line.contains('&')
            && (line.contains("\\begin") || !(line.contains(['\t', '|']) || line.contains(",\"")))
    };
    let has_cell = |line: &&str| {
        line.split('&')
            .skip(1)
            .any(|cell| is_number(plain(cell).trim()))
    };
    (sample.iter().any(ends_a_row) || sample.iter().any(|line| line.contains("\\begin{")))
        && sample.iter().any(has_cell)
}

/// A LaTeX cell without its markup.
pub fn plain(cell: &str) -> String {
    let mut plain = String::new();
    let mut rest = cell;
    while let Some(letter) = rest.chars().next() {
        rest = &rest[letter.len_utf8()..];
        match letter {
            '$' | '{' | '}' | '_' => {}
            '~' | '\n' | '\r' => plain.push(' '),
            '\u{1}' => plain.push('&'),
            '\\' => {
                let (command, after) = rest.split_at(
                    rest.find(|letter: char| !letter.is_ascii_alphabetic())
                        .unwrap_or(rest.len()),
                );
                rest = after;
                let hidden_arguments = match command {
                    "multicolumn" | "multirow" => 2,
                    "begin"
                        if ["{tabular", "{array", "{longtable"]
                            .iter()
                            .any(|table| rest.starts_with(table)) =>
                    {
                        2
                    }
                    "begin" | "end" | "cline" | "cmidrule" | "caption" | "label" | "cellcolor"
                    | "rowcolor" | "documentclass" | "usepackage" => 1,
                    _ => 0,
                };
                (0..hidden_arguments).for_each(|_| rest = after_group(rest));
                match command {
                    "infty" => plain.push('∞'),
                    "times" => plain.push('×'),
                    "" if rest.starts_with([',', ' ', ';']) => {
                        (rest, _) = (&rest[1..], plain.push(' '))
                    }
                    "" if rest.starts_with(['[', ']', '(', ')']) => rest = &rest[1..],
                    "" if rest.starts_with(['_', '$', '{', '}', '%']) => {
                        (_, rest) = (plain.push_str(&rest[..1]), &rest[1..])
                    }
                    _ => {}
                }
            }
            _ => plain.push(letter),
        }
    }
    plain
}

fn after_group(text: &str) -> &str {
    let mut depth = 0;
    let closes = |letter| {
        depth += i32::from(letter == '{') - i32::from(letter == '}');
        letter == '}' && depth == 0
    };
    text.find(closes).map_or("", |at| &text[at + 1..])
}

fn push_row(row: &str, sheet: &mut Sheet) -> Result<()> {
    // A row break may carry its spacing: \\[2pt].
    let row = row
        .strip_prefix('[')
        .and_then(|rest| rest.split_once(']'))
        .map_or(row, |(_, row)| row)
        .replace("\\&", "\u{1}");
    sheet.push_row(row.split('&').take(MAX_COLUMNS + 1).flat_map(|cell| {
        let span = cell
            .split_once("\\multicolumn{")
            .and_then(|(_, rest)| rest.split('}').next()?.parse::<u8>().ok());
        std::iter::once(plain(cell)).chain((1..span.unwrap_or(1)).map(|_| String::new()))
    }))
}

pub fn split(text: &str, sheet: &mut Sheet) -> Result<()> {
    let mut source = String::new();
    for (_, line) in spaced::lines(text) {
        let comment = line
            .match_indices('%')
            .find(|&(at, _)| !line[..at].ends_with('\\'));
        source.extend([&line[..comment.map_or(line.len(), |(at, _)| at)], "\n"]);
    }
    // Each environment starts a part, and what follows its end is another.
    let source = source
        .replace("\\begin", "\u{2}\\begin")
        .replace("\\end", "\u{2}\\end");
    for (at, part) in source.split('\u{2}').enumerate() {
        if at > MAX_ROWS {
            return Err(too_many("rows"));
        }
        if part.contains('&') || (part.starts_with("\\begin") && part.contains("\\\\")) {
            part.split("\\\\")
                .try_for_each(|row| push_row(row, sheet))?;
            sheet.end_row();
        } else {
            let prose: Vec<_> = part
                .lines()
                .take(MAX_ROWS)
                .map(plain)
                .filter(|line| !line.trim().is_empty())
                .collect();
            spaced::split(&prose.join("\n"), sheet)?;
        }
    }
    Ok(())
}
