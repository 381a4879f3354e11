//! Finds the numbers that are names, or parts of them, where no separator shows it.

use super::line::TextLine;
use crate::io::read::cell::value::CellValue;
use crate::io::read::cell::words::{is_kind_of_place, label, margin_label};
use crate::text::number::{Sum, is_counting, is_whole};
use std::borrow::Cow;

pub fn take_names(lines: &mut [TextLine]) {
    take_titles(lines);
    take_numbering(lines);
    take_leading_label(lines);
    take_numbers_of_names(lines);
}

/// A line such as "Table 3 Costs" is a title, unless it is one of a list.
fn take_titles(lines: &mut [TextLine]) {
    for at in 0..lines.len() {
        let is_alone = lines.get(at + 1).is_none_or(|next| next.values.len() != 1)
            && (at == 0 || !lines[at - 1].is_row());
        let line = &mut lines[at];
        if is_alone
            && line.values.len() == 1
            && line.bare_length() == 0
            && label(&line.words).is_none()
            && !line.source.is_empty()
        {
            *line = TextLine {
                gap: line.gap,
                words: line.source.into(),
                ..TextLine::default()
            };
        }
    }
}

fn sum(values: &[&str]) -> Sum {
    Sum::of(
        values
            .iter()
            .map(|value| CellValue::of(value).map_or(*value, |value| value.number)),
    )
}

/// Rows that start 1, 2, 3, or with letters such as M and X, are so named if the lines round them leave no room for a cost there.
fn take_numbering(lines: &mut [TextLine]) {
    let mut start = 0;
    while start < lines.len() {
        let length = lines[start].values.len();
        let names_row = |(at, line): &(usize, &TextLine)| {
            line.values.len() == length
                && length > 2
                && (line.values[0].trim_end_matches('.') == (at + 1).to_string()
                    || matches!(line.values[0], "M" | "X") && line.words.is_empty())
        };
        let end = start
            + lines[start..]
                .iter()
                .enumerate()
                .take_while(names_row)
                .count();
        let last_column = || {
            lines[start..end]
                .iter()
                .map(|line| line.values[length - 1])
                .collect::<Vec<_>>()
        };
        let fits_foot = lines
            .get(end)
            .is_some_and(|foot| match foot.values.split_last() {
                Some((total, others)) if foot.values.len() + 1 == length => {
                    others.len() > 1
                        && [others, &last_column()]
                            .iter()
                            .any(|parts| sum(parts).equals(sum(&[total])))
                }
                _ => foot.values.len() + 2 == length,
            });
        let fits_heading = start > 0
            && lines[start - 1].is_numbering()
            && lines[start - 1].values.len() + usize::from(!lines[start - 1].tail.is_empty())
                < length
            && lines
                .get(end)
                .is_none_or(|foot| foot.values.len() + 1 != length);
        let may_be_one_row = length > 3
            && fits_foot
            && label(&lines[end].words).is_some()
            && label(&lines[start].words).is_none()
            && (start == 0 || !lines[start - 1].is_row() || lines[start - 1].is_numbering());
        if end > start + usize::from(!may_be_one_row) && (fits_foot || fits_heading) {
            lines[start..end]
                .iter_mut()
                .for_each(TextLine::take_first_value_as_name);
        }
        start = end.max(start + 1);
    }
}

/// A heading such as "Supply 1 2 3" has its label over the first column of values.
fn take_leading_label(lines: &mut [TextLine]) {
    for at in 1..lines.len() {
        let below = lines[at].values.len();
        let heading = &mut lines[at - 1];
        if let Cow::Borrowed(words) = heading.words
            && let Some(label) = words
                .split_whitespace()
                .find(|word| margin_label(word).is_some())
            && heading.values.len() + 1 == below
            && below > 2
            && is_counting(heading.values.iter().copied())
        {
            heading.values.insert(0, label);
            heading.words = "".into();
        }
    }
}

/// One row's name may end in a number, as "Plant 3" does between "El Paso" and "St Louis".
fn take_numbers_of_names(lines: &mut [TextLine]) {
    for table in lines.chunk_by_mut(|one, next| one.values.len() > 1 && next.values.len() > 1) {
        let mut lengths: Vec<_> = table.iter().map(|line| line.values.len()).collect();
        lengths.sort_unstable();
        let usual = lengths[lengths.len() / 2];
        let is_named = table.len() > 2
            && table.iter().filter(|line| !line.words.is_empty()).count() * 2 > table.len();
        if !is_named {
            continue;
        }
        for line in table {
            let is_letter = matches!(line.values.first(), Some(&"M" | &"X"));
            let is_open_name =
                line.words.ends_with(char::is_alphabetic) && label(&line.words).is_none();
            let is_long = line.values.len() == usual + 1;
            if (is_letter && line.words.is_empty())
                || (is_long && is_open_name && (is_whole(line.values[0]) || is_letter))
            {
                let is_likely = is_kind_of_place(&line.words) || line.words.is_empty();
                line.take_first_value_as_name();
                line.is_name_doubtful = !is_likely;
            }
        }
    }
}
