//! The numbers in a sentence become rows: a run such as "15, 25 and 10" one row, and each lone amount another.

use crate::io::read::cell::value::{CellValue, is_value};
use crate::io::read::cell::words::mention;
use crate::io::read::sheet::Sheet;
use crate::io::read::split::spaced::tokens::{TokenKind, Tokens, join_numbered_names};
use crate::io::read::split::spaced::{self, runs};
use crate::model::Result;
use crate::text::number::{is_counting, is_digit};

/// An exercise's wording is far shorter.
const MAX_PROSE: usize = 100_000;

/// Lines that are one cell of text, joined where a sentence runs on to the next.
fn paragraphs(sheet: &Sheet) -> Vec<String> {
    let mut paragraphs = Vec::<String>::new();
    let mut room = MAX_PROSE;
    let mut is_open = false;
    for row in 0..sheet.rows() {
        let mut cells = sheet.filled(row);
        let (Some((column, line)), None) = (cells.next(), cells.next()) else {
            is_open = false;
            continue;
        };
        if sheet.is_name(row, column) || line.len() > room || is_value(line) {
            continue;
        }
        room -= line.len();
        match paragraphs.last_mut() {
            Some(paragraph) if is_open && !sheet.has_gap_above(row) => {
                paragraph.extend([" ", line])
            }
            _ => paragraphs.push(line.into()),
        }
        is_open = line.len() > 45 && !line.contains(':') || line.ends_with([',', ':']);
    }
    paragraphs
}

fn sentences(paragraph: &str) -> Vec<&str> {
    let is_end = |&(at, stop): &(usize, &str)| {
        let before = &paragraph[..at];
        let after = &paragraph[at + stop.len()..];
        stop == "。"
            || (after.starts_with(' ')
                && after.trim_start().starts_with(char::is_uppercase)
                && !before.ends_with("Rs"))
    };
    let ends = paragraph
        .match_indices(['.', '。'])
        .filter(is_end)
        .map(|(at, stop)| at + stop.len());
    let bounds: Vec<_> = [0]
        .into_iter()
        .chain(ends)
        .chain([paragraph.len()])
        .collect();
    bounds
        .windows(2)
        .map(|ends| &paragraph[ends[0]..ends[1]])
        .filter(|sentence| sentence.contains(is_digit))
        .collect()
}

/// A run of values with the words that lead to it.
struct Clause<'a> {
    words: Vec<&'a str>,
    values: Vec<&'a str>,
}

/// The pieces of a sentence, and the words after the last.
fn pieces<'a>(tokens: &Tokens<'a>) -> (Vec<Clause<'a>>, &'a str) {
    let mut pieces = Vec::new();
    let mut start = 0;
    for run in runs(&tokens.list) {
        let is_table_row = tokens.list[run.clone()]
            .iter()
            .all(|token| token.kind != TokenKind::Operator)
            && run.len() > 2;
        let run_tokens = tokens.list[run.clone()]
            .iter()
            .filter(|token| is_table_row || token.kind == TokenKind::Number);
        // A unit in a sentence often follows only the last number of its list.
        let bare = |text: &'a str| {
            CellValue::of(text)
                .filter(|value| !value.unit.is_empty())
                .map_or(text, |value| value.number)
        };
        let values: Vec<_> = run_tokens.map(|&token| bare(tokens.text(token))).collect();
        // "Plants 1, 2 and 3" names them.
        if values.len() == 1 || !is_counting(values.iter().copied()) {
            pieces.push(Clause {
                words: tokens.list[start..run.start]
                    .iter()
                    .map(|&token| tokens.text(token))
                    .collect(),
                values,
            });
            start = run.end;
        }
    }
    (pieces, tokens.span(&tokens.list[start..]))
}

/// A whole table on one line is broken where each row's name starts, and split like any other.
fn as_lines(pieces: &[Clause]) -> String {
    let mut text = String::new();
    for (at, piece) in pieces.iter().enumerate() {
        let next_name = pieces
            .get(at + 1)
            .filter(|next| next.values.len() == piece.values.len())
            .map(|next| next.words.len());
        let (heading, name) = piece.words.split_at(
            next_name
                .filter(|&length| piece.words.len() > length + 1)
                .map_or(0, |length| piece.words.len() - length),
        );
        text.extend((!heading.is_empty()).then(|| heading.join(" ") + "\n"));
        text += &format!(
            "{} {}\n",
            name[name.len().saturating_sub(6)..].join(" "),
            piece.values.join(" ")
        );
    }
    text
}

/// The destinations of a sentence such as "Leeds: York 2, Hull 3", which lists one source's routes.
fn destinations<'a>(pieces: &[Clause<'a>]) -> Option<Vec<&'a str>> {
    let is_route = |(at, piece): (usize, &Clause)| {
        piece.values.len() == 1 && (piece.words.len() == 1) == (at > 0) && !piece.words.is_empty()
    };
    let is_listed = pieces.len() > 1
        && pieces.iter().enumerate().all(is_route)
        && mention(&pieces[0].words.join(" ")).is_none();
    is_listed.then(|| {
        pieces
            .iter()
            .map(|piece| piece.words[piece.words.len() - 1])
            .collect()
    })
}

fn push(pieces: &[Clause], last_words: &str, sheet: &mut Sheet) -> Result<()> {
    if pieces.iter().map(|piece| piece.values.len()).sum::<usize>() < 2 {
        return Ok(());
    }
    let is_table = pieces.windows(2).any(|pair| {
        pair[0].values.len() > 1
            && pair[0].values.len() == pair[1].values.len()
            && pair[1].words.len() <= 3
    });
    if is_table {
        sheet.end_row();
        return spaced::split(&as_lines(pieces), sheet);
    }
    let role = |piece: &Clause| mention(&piece.words.join(" "));
    let changes_role = |one: &Clause, next: &Clause| {
        role(one)
            .zip(role(next))
            .is_some_and(|(one, next)| one != next)
    };
    for list in pieces.chunk_by(|one, next| {
        one.values.len() == 1 && next.values.len() == 1 && !changes_role(one, next)
    }) {
        sheet.end_row();
        for piece in list {
            let is_last = std::ptr::eq(piece, &pieces[pieces.len() - 1]);
            let words = piece.words.join(" ");
            sheet.push_row(
                [&*words]
                    .into_iter()
                    .chain(piece.values.iter().copied())
                    .chain(is_last.then_some(last_words)),
            )?;
        }
    }
    Ok(())
}

pub fn arrange(sheet: &mut Sheet) -> Result<()> {
    let paragraphs = paragraphs(sheet);
    let mut sentences: Vec<_> = paragraphs
        .iter()
        .flat_map(|paragraph| sentences(paragraph))
        .map(|sentence| Tokens::new(sentence, false))
        .collect();
    join_numbered_names(&mut sentences);
    let mut below = Sheet::default();
    let sentences: Vec<_> = sentences.iter().map(pieces).collect();
    for alike in sentences.chunk_by(|(one, _), (next, _)| {
        destinations(one).is_some_and(|names| Some(names) == destinations(next))
    }) {
        if let [(pieces, last_words)] = alike {
            push(pieces, last_words, &mut below)?;
            continue;
        }
        below.end_row();
        below.push_row(
            [""].into_iter()
                .chain(destinations(&alike[0].0).unwrap_or_default()),
        )?;
        for (pieces, _) in alike {
            let source = pieces[0].words[..pieces[0].words.len() - 1].join(" ");
            below.push_row(
                [&*source]
                    .into_iter()
                    .chain(pieces.iter().map(|piece| piece.values[0])),
            )?;
        }
    }
    sheet.append(below)
}
