//! Puts back together the rows that a PDF or a web page has spread over several lines.

use super::line::TextLine;
use crate::io::read::cell::value::is_prohibited;
use crate::io::read::cell::words::margin_label;
use crate::text::number::is_counting;
use std::borrow::Cow;
use std::collections::HashMap;

pub fn joined(lines: Vec<TextLine>) -> Vec<TextLine> {
    let joins: [fn(Vec<TextLine>) -> Vec<TextLine>; 5] = [
        join_numbered_names,
        join_single_cells,
        join_amounts,
        join_names,
        join_headings,
    ];
    joins.into_iter().fold(lines, |lines, join| join(lines))
}

/// "Depot" on one line and its number on the next are a name, where the numbers after that word count up.
fn join_numbered_names(mut lines: Vec<TextLine>) -> Vec<TextLine> {
    let mut places = HashMap::<_, Vec<usize>>::new();
    for (at, pair) in lines
        .windows(2)
        .enumerate()
        .filter(|(_, pair)| pair[0].is_short_text() && pair[1].bare_length() == 1)
    {
        places.entry(pair[0].words.clone()).or_default().push(at);
    }
    for places in places.into_values().filter(|places| places.len() > 1) {
        if is_counting(places.iter().map(|at| lines[at + 1].values[0])) {
            places.into_iter().for_each(|at| {
                lines[at].words = format!(
                    "{} {}",
                    lines[at].words.clone(),
                    lines[at + 1].values.remove(0)
                )
                .into()
            });
        }
    }
    lines.retain(TextLine::is_filled);
    lines
}

/// Values that have a line each become a row. In a data file, each may follow the same letter.
fn join_single_cells(lines: Vec<TextLine>) -> Vec<TextLine> {
    let mut joined: Vec<TextLine> = Vec::new();
    // The gap between the values of the row being joined, once it has two. A wider one starts another row.
    let mut is_open = false;
    let mut spacing = None;
    for mut line in lines {
        if is_open
            && !line.is_row()
            && is_prohibited(&line.words)
            && !matches!(&*line.words, "X" | "x")
        {
            let Cow::Borrowed(mark) = std::mem::take(&mut line.words) else {
                continue;
            };
            line.values.push(mark);
        }
        let is_single = line.values.len() == 1 && line.tail.is_empty() && line.words.len() <= 1;
        match joined.last_mut().filter(|row| {
            is_open
                && is_single
                && row.words == line.words
                && line.gap <= *spacing.get_or_insert(line.gap)
        }) {
            Some(row) => row.values.append(&mut line.values),
            None => {
                is_open = is_single;
                spacing = None;
                joined.push(line);
            }
        }
    }
    joined
}

/// How a row is spread over two lines: its costs on one, and its supply, perhaps with its name, on the other.
#[derive(Clone, Copy, PartialEq)]
enum Spread {
    CostsFirst,
    AmountFirst,
    /// Each pair follows a line with only the name.
    NameThenCosts,
}

impl Spread {
    fn period(self) -> usize {
        if self == Self::NameThenCosts { 3 } else { 2 }
    }

    /// How many costs there are, if the two lines at `at` are such a pair.
    fn length(self, lines: &[TextLine], at: usize) -> Option<usize> {
        let [first, second] = lines.get(at..)?.first_chunk()?;
        let (costs, amount, is_named_once) = match self {
            Self::AmountFirst => (
                second,
                first,
                second.words.is_empty() && !first.words.is_empty(),
            ),
            _ => (
                first,
                second,
                first.words.is_empty() || second.words.is_empty(),
            ),
        };
        (costs.values.len() > 1
            && amount.values.len() == 1
            && is_named_once
            && !costs.is_numbering())
        .then_some(costs.values.len())
    }

    /// How many like pairs there are from `start` on.
    fn count(self, lines: &[TextLine], start: usize) -> usize {
        let length = self.length(lines, start);
        let is_in_step =
            |at: usize| self.period() == 2 || at == start || lines[at - 1].is_short_text();
        (start..lines.len())
            .step_by(self.period())
            .take_while(|&at| {
                length.is_some() && self.length(lines, at) == length && is_in_step(at)
            })
            .count()
    }
}

/// A row's name may be its number, which then comes before the amount.
fn name_numbered_amounts(lines: &mut [TextLine]) {
    for start in 0..lines.len() {
        let is_numbered = |(at, pair): &(usize, &[TextLine])| {
            pair[0].bare_length() > 2
                && pair[1].bare_length() == 2
                && pair[1].values[0] == (at + 1).to_string()
        };
        let count = lines[start..]
            .chunks_exact(2)
            .enumerate()
            .take_while(is_numbered)
            .count();
        if count > 1 {
            lines[start..]
                .chunks_exact_mut(2)
                .take(count)
                .for_each(|pair| pair[1].take_first_value_as_name());
        }
    }
}

fn join_amounts(mut lines: Vec<TextLine>) -> Vec<TextLine> {
    name_numbered_amounts(&mut lines);
    for start in 0..lines.len() {
        let spreads = [
            Spread::CostsFirst,
            Spread::AmountFirst,
            Spread::NameThenCosts,
        ];
        let Some((spread, count)) = spreads
            .into_iter()
            .map(|spread| (spread, spread.count(&lines, start)))
            .find(|&(_, count)| count > 1)
        else {
            continue;
        };
        for at in (start..).step_by(spread.period()).take(count) {
            let [first, second] = [at, at + 1].map(|at| std::mem::take(&mut lines[at]));
            let values = if spread == Spread::AmountFirst {
                [second.values, first.values]
            } else {
                [first.values, second.values]
            };
            lines[at] = TextLine {
                words: first.words + second.words,
                values: values.concat(),
                tail: second.tail,
                ..first
            };
        }
    }
    lines.retain(TextLine::is_filled);
    lines
}

/// Which lines are the name of the row below, or half of a name between two rows.
fn lone_names(lines: &[TextLine]) -> Vec<bool> {
    let length = |at: usize| lines.get(at).map_or(0, |line| line.values.len());
    let names_bare_row = |at: usize| {
        lines.get(at).is_some_and(TextLine::is_short_text)
            && lines
                .get(at + 1)
                .is_some_and(|row| row.bare_length() > 1 && !row.is_numbering())
            && lines
                .get(at + 2)
                .is_none_or(|after| after.bare_length() != length(at + 1))
    };
    let is_source = |at: usize| names_bare_row(at) && margin_label(&lines[at].words).is_none();
    let mut is_name = vec![false; lines.len()];
    for at in 0..lines.len() {
        let follows_row =
            at > 0 && length(at - 1) > 1 && length(at - 1).abs_diff(length(at + 1)) <= 2;
        let opens_table = is_source(at) && is_source(at + 2) && length(at + 1) == length(at + 3);
        let continues_table = names_bare_row(at)
            && follows_row
            && (!lines[at - 1].words.is_empty() || (at > 1 && is_name[at - 2]));
        let is_half = lines[at].is_short_text()
            && follows_row
            && lines[at].gap + lines.get(at + 1).map_or(1, |next| next.gap) == 0
            && [at - 1, at + 1]
                .iter()
                .all(|&row| lines[row].is_row() && !lines[row].words.is_empty())
            && lines[at].words.split_whitespace().count() <= 2
            && !lines[at].words.ends_with(':');
        is_name[at] = opens_table || continues_table || is_half;
    }
    is_name
}

/// A name on a line of its own, or half of one, goes to its row.
fn join_names(lines: Vec<TextLine>) -> Vec<TextLine> {
    let is_name = lone_names(&lines);
    let mut joined = Vec::<TextLine>::new();
    let mut name = None::<TextLine>;
    for (mut line, is_name) in lines.into_iter().zip(is_name) {
        match (name.take(), joined.last_mut()) {
            _ if is_name => {
                name = Some(line);
                continue;
            }
            // A second half starts in lower case or with a bracket.
            (Some(half), Some(above))
                if !line.words.is_empty() && !half.words.starts_with(char::is_uppercase) =>
            {
                above.words = format!("{} {}", above.words, half.words).into();
            }
            (Some(name), _) => {
                (line.gap, line.words) = (
                    name.gap,
                    format!("{} {}", name.words, line.words)
                        .trim()
                        .to_owned()
                        .into(),
                )
            }
            // The heading of numbered columns ends in the supplies' label.
            (None, Some(above))
                if above.is_numbering()
                    && above.tail.is_empty()
                    && !line.is_row()
                    && margin_label(&line.words).is_some() =>
            {
                if let Cow::Borrowed(label) = line.words {
                    above.tail = label;
                    continue;
                }
            }
            (None, _) => {}
        }
        joined.push(line);
    }
    joined
}

/// Headings that have a line each become one line, with wide gaps between them.
fn join_headings(lines: Vec<TextLine>) -> Vec<TextLine> {
    let mut joined: Vec<TextLine> = Vec::new();
    for line in lines {
        let width = line.values.len();
        let above = joined
            .iter()
            .rev()
            .take(width + 1)
            .take_while(|above| above.is_short_text())
            .count();
        if width > 1 && above >= 3.max(width - 1) {
            let cells = joined.split_off(joined.len() - above);
            let words = cells
                .iter()
                .map(|cell| &*cell.words)
                .collect::<Vec<_>>()
                .join("  ");
            joined.push(TextLine {
                gap: cells[0].gap,
                words: words.into(),
                ..TextLine::default()
            });
        }
        joined.push(line);
    }
    joined
}
