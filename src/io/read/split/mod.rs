//! The first stage: any source becomes a [`Sheet`]. Nothing here decides which cells are costs.

mod code;
mod delimited;
pub mod file;
pub mod html;
mod latex;
mod markdown;
pub mod routes;
pub mod spaced;
pub mod workbook;

use crate::io::read::cell::value::{is_amount, is_value};
use crate::io::read::sheet::Sheet;
use crate::model::Result;
use crate::text::number::is_number;
use std::borrow::Cow;

/// Longer text is split in one way only.
pub const LONG_TEXT: usize = 1 << 20;

/// Lines that hold something, whichever way they end.
fn filled_lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\r'])
        .filter(|line| !line.trim().is_empty())
}

/// The start of the text, which is enough to tell its format.
fn sample(text: &str) -> Vec<&str> {
    let start = text.trim_ascii_start();
    filled_lines(&start[..start.floor_char_boundary(100_000)])
        .take(200)
        .map(|line| &line[..line.floor_char_boundary(1000)])
        .collect()
}

/// Whether a cell looks like several numbers run together. A name such as "3rd Street" does not.
fn is_broken(cell: &str) -> bool {
    let mut digits = cell
        .split(|letter: char| !letter.is_ascii_digit() && letter != '.')
        .filter(|digits| !digits.is_empty());
    let starts_run =
        cell.starts_with(|first: char| first.is_ascii_digit()) && digits.nth(1).is_some();
    (starts_run
        || cell
            .split(' ')
            .filter(|word| is_number(word))
            .nth(1)
            .is_some())
        && !is_amount(cell)
}

/// How well a separator suits a text.
#[derive(Clone, Copy)]
struct SeparatorFit {
    separator: Option<char>,
    cut_lines: usize,
    broken_tenths: usize,
}

/// The separators that cut many lines into several, those that make the fewest broken numbers first. `None` is spaces.
fn separators(sample: &[&str]) -> Vec<Option<char>> {
    let is_sentence = |line: &str| {
        line.trim_end()
            .strip_suffix('.')
            .is_some_and(|start| start.ends_with(char::is_alphabetic))
            && line.split(' ').nth(3).is_some()
    };
    let measure = |separator: Option<char>| {
        let mut cut_lines = 0;
        let mut good = 0;
        let mut broken = 0;
        for line in sample.iter().filter(|line| !is_sentence(line)) {
            let cells = line.split(|letter: char| {
                separator.map_or(letter == ' ' || letter == '\t', |separator| {
                    letter == separator
                })
            });
            let cells: Vec<_> = cells
                .take(40)
                .map(|cell| cell.trim().trim_matches(['"', '*', '\\', '`']))
                .collect();
            let values = cells.iter().filter(|cell| is_value(cell)).count();
            cut_lines += usize::from(
                values >= 2
                    || (values == 1
                        && cells.iter().filter(|cell| !cell.is_empty()).count() > 1
                        && separator.is_some()),
            );
            good += values;
            // A line that the separator does not cut goes by its spaces, and does no harm.
            broken += cells
                .iter()
                .filter(|cell| (cells.len() > 1 || separator.is_none()) && is_broken(cell))
                .count();
        }
        SeparatorFit {
            separator,
            cut_lines,
            broken_tenths: broken * 10 / (good + broken).max(1),
        }
    };
    let mut measures = [Some('\t'), Some(';'), Some('|'), Some(','), None]
        .map(measure)
        .to_vec();
    let most = measures
        .iter()
        .map(|measure| measure.cut_lines)
        .max()
        .unwrap_or(0);
    measures.retain(|measure| measure.cut_lines > 0 || measure.separator.is_none());
    measures.sort_by_key(|measure| (measure.cut_lines * 2 < most, measure.broken_tenths));
    measures
        .into_iter()
        .map(|measure| measure.separator)
        .collect()
}

/// Unusual line ends and separators as the usual ones.
fn plain(text: &str) -> Cow<'_, str> {
    let sample = sample(text);
    let is_full_width =
        |line: &&&str| line.matches('，').count() >= 2 && !line.contains([',', '\t', '|', '。']);
    if sample
        .iter()
        .any(|line| line.contains(['\u{2028}', '\u{85}']))
    {
        text.replace(['\u{2028}', '\u{85}'], "\n").into()
    } else if sample.iter().filter(is_full_width).count() * 2 > sample.len() {
        text.replace('，', ",").into()
    } else {
        text.into()
    }
}

/// The ways to split a text, the likeliest first. Each is made only when it is asked for.
pub fn sheets(source: &str) -> impl Iterator<Item = Result<Sheet>> {
    let text = plain(source);
    let is_latex = latex::is_latex(&sample(&text));
    let separators = separators(&sample(&text));
    let as_table = move |separator: Option<char>| {
        let mut sheet = Sheet::default();
        let done = match separator {
            _ if is_latex => latex::split(&text, &mut sheet),
            Some('|') => markdown::split(&text, &mut sheet),
            Some(separator) => delimited::split(&text, separator as u8, &mut sheet),
            None => spaced::split(&text, &mut sheet),
        };
        done.map(|()| sheet)
    };
    // A long table may have a bracket in a name, but a long program has one in its first lines.
    let as_code = (source.len() <= LONG_TEXT
        || sample(source)
            .iter()
            .take(20)
            .any(|line| line.contains(['[', '{', '=']) || line.contains("<-")))
    .then(|| code::split(source));
    as_code.and_then(Result::transpose).into_iter().chain(
        separators
            .into_iter()
            .take(if is_latex { 1 } else { 3 })
            .map(as_table),
    )
}

/// A block pasted into the grid, as rows of cells.
pub fn split_block(text: &str) -> Result<Vec<Vec<String>>> {
    let mut sheet = Sheet::default();
    let is_column = text.contains('\t') || filled_lines(text).all(|line| is_value(line.trim()));
    let separator = if is_column {
        None
    } else {
        separators(&sample(text))[0]
    };
    match separator {
        Some('|') => markdown::split(text, &mut sheet),
        Some(separator) => delimited::split_all(text, separator as u8, &mut sheet),
        None if !is_column
            && filled_lines(text)
                .all(|line| line.split(' ').filter(|word| is_value(word)).count() >= 2) =>
        {
            filled_lines(text).try_for_each(|line| sheet.push_row(line.split_whitespace()))
        }
        None => delimited::split_all(text, b'\t', &mut sheet),
    }?;
    Ok((0..sheet.rows())
        .map(|row| sheet.row(row).map(String::from).collect())
        .collect())
}
