//! Text with only spaces between its cells, as copied from a PDF. Names may hold spaces and digits.

mod heading;
mod joining;
mod line;
mod numbering;
pub mod tokens;

use crate::io::read::cell::value::is_value;
use crate::io::read::cell::words::margin_label;
use crate::io::read::sheet::{MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Sheet, too_many};
use crate::model::Result;
use crate::text::number::{is_number, is_whole};
use crate::text::words::quoted;
use line::TextLine;
use std::ops::Range;
use tokens::{Token, TokenKind, Tokens, join_numbered_names};

/// In bytes: far more than a row of the widest table.
const MAX_LINE: usize = 500_000;

/// Windows's two letters count as one.
pub fn line_breaks(text: &str) -> usize {
    let count = |letter: u8| text.bytes().filter(|&byte| byte == letter).count();
    count(b'\n').max(count(b'\r'))
}

/// The lines that hold something, each after the count of the empty lines before it.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let (before, line) = rest.split_at(rest.len() - rest.trim_ascii_start().len());
        let gap = line_breaks(before).saturating_sub(usize::from(rest.len() < text.len()));
        let line_end = line
            .bytes()
            .position(|byte| byte == b'\n' || byte == b'\r')
            .unwrap_or(line.len());
        rest = &line[line_end..];
        (line_end > 0).then_some((gap, &line[..line_end]))
    })
}

/// Whether columns stand two spaces apart, and single spaces are thousands marks.
fn has_spaced_thousands(lines: &[(usize, &str)]) -> bool {
    let trailing_values =
        |cells: &[&str]| cells.iter().rev().take_while(|cell| is_value(cell)).count();
    let is_numeric = |line: &&str| {
        line.split_whitespace()
            .rev()
            .take(2)
            .filter(|word| is_value(word))
            .count()
            == 2
    };
    let starts = lines
        .iter()
        .take(60)
        .map(|&(_, line)| line)
        .filter(|line| line.len() < 20_000);
    let numeric: Vec<_> = starts.filter(is_numeric).map(heading::wide_gaps).collect();
    let counts = || numeric.iter().map(|cells| trailing_values(cells));
    numeric.iter().any(|cells| {
        cells
            .iter()
            .any(|cell| cell.contains(' ') && is_number(cell))
    }) && numeric
        .iter()
        .all(|cells| cells.len() >= 2 && trailing_values(cells) + 1 >= cells.len())
        && counts().max() <= counts().min().map(|fewest| fewest + 1)
}

/// The unbroken runs of values that hold a number.
pub fn runs(tokens: &[Token]) -> Vec<Range<usize>> {
    let mut runs = Vec::new();
    let mut start = 0;
    for chunk in tokens
        .chunk_by(|one, other| (one.kind == TokenKind::Word) == (other.kind == TokenKind::Word))
    {
        runs.extend(
            chunk
                .iter()
                .any(|token| token.kind == TokenKind::Number)
                .then_some(start..start + chunk.len()),
        );
        start += chunk.len();
    }
    runs
}

/// A line is a row if it has one run of values and few words. So is one with a word among its values, if a neighbour has its shape.
fn line_of<'a>(gap: usize, tokens: &Tokens<'a>, neighbours: [usize; 2]) -> TextLine<'a> {
    let list = &tokens.list;
    let runs = runs(&tokens.list);
    let span = runs
        .first()
        .zip(runs.last())
        .map_or(0..0, |(first, last)| first.start..last.end);
    let values: usize = runs.iter().map(Range::len).sum();
    let is_mistyped = values * 2 > span.len()
        && runs.len() <= 3
        && neighbours
            .iter()
            .any(|&length| length >= 3 && length.abs_diff(span.len()) <= 1);
    let is_wordy = span.start > 6.max(values) || list.len() - span.end > 4;
    if (runs.len() != 1 && !is_mistyped)
        || (is_wordy && !neighbours.contains(&values))
        || (is_wordy && values == 1)
    {
        return TextLine {
            gap,
            words: tokens.line.trim_matches(['|', ' ', '\t']).into(),
            ..TextLine::default()
        };
    }
    let words = tokens.span(&list[..span.start]);
    let tail = tokens.span(&list[span.end..]);
    let mut values: Vec<_> = list[span].iter().map(|&token| tokens.text(token)).collect();
    // With nothing else between its items, as in "Supply: 30,20", a list's comma is no decimal mark.
    if let [only] = values[..]
        && only.split(',').all(is_whole)
        && margin_label(words).is_some()
        && !words.to_lowercase().contains("total")
    {
        values = only.split(',').collect();
    }
    TextLine {
        gap,
        source: tokens.line.trim(),
        words: words.into(),
        values,
        tail,
        is_name_doubtful: false,
    }
}

fn is_rule(line: &str) -> bool {
    line.contains("---") && line.chars().all(|letter| "-=+| ".contains(letter))
}

/// Each line with its tokens, and the empty lines before it.
fn tokenised<'a>(text: &'a str, sheet: &mut Sheet) -> Result<(Vec<usize>, Vec<Tokens<'a>>)> {
    let lines: Vec<_> = lines(text).take(MAX_ROWS + 1).collect();
    if lines.len() > MAX_ROWS {
        return Err(too_many("rows"));
    }
    if lines.iter().any(|(_, line)| line.len() > MAX_LINE) {
        return Err(too_many("columns"));
    }
    let is_wide = has_spaced_thousands(&lines);
    sheet.notes.extend(
        is_wide.then(|| "Single spaces inside numbers were read as thousands marks.".into()),
    );
    let mut gaps = Vec::new();
    let mut all = Vec::new();
    let mut count = sheet.cell_count();
    for (gap, line) in lines.into_iter().filter(|(_, line)| !is_rule(line)) {
        let tokens = Tokens::new(line, is_wide && line.contains("  "));
        if tokens.list.is_empty() {
            continue;
        }
        count += tokens.list.len();
        if count > MAX_CELLS || tokens.list.len() > MAX_COLUMNS {
            return Err(too_many(if count > MAX_CELLS {
                "cells"
            } else {
                "columns"
            }));
        }
        gaps.push(gap);
        all.push(tokens);
    }
    join_numbered_names(&mut all);
    Ok((gaps, all))
}

pub fn split(text: &str, sheet: &mut Sheet) -> Result<()> {
    let (gaps, tokens) = tokenised(text, sheet)?;
    let run_length = |tokens: &Tokens| {
        if let [run] = &runs(&tokens.list)[..] {
            run.len()
        } else {
            0
        }
    };
    let lengths: Vec<_> = [0]
        .into_iter()
        .chain(tokens.iter().map(run_length))
        .chain([0])
        .collect();
    let lines = tokens
        .into_iter()
        .enumerate()
        .map(|(at, tokens)| line_of(gaps[at], &tokens, [lengths[at], lengths[at + 2]]));
    let mut lines = joining::joined(lines.collect());
    numbering::take_names(&mut lines);
    let mut at = 0;
    for paragraph in lines.chunk_by(|_, next| next.gap == 0) {
        // Names take the first column, if any row has one.
        let is_named = paragraph
            .iter()
            .any(|line| line.is_row() && !line.words.is_empty());
        for line in paragraph {
            sheet.skip_rows(line.gap);
            if line.is_name_doubtful {
                sheet.doubt(
                    sheet.rows(),
                    format!(
                        "The row that starts {} has one number more than the others. Is that number a part of its name?",
                        quoted(&line.words)
                    ),
                );
            }
            if line.is_row() {
                let name = is_named.then_some(&*line.words);
                sheet.push_row(
                    name.into_iter()
                        .chain(line.values.iter().copied())
                        .chain([line.tail]),
                )?;
            } else {
                heading::push(&lines[at..], sheet)?;
            }
            at += 1;
        }
    }
    Ok(())
}
