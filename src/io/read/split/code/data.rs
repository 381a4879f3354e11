//! A table or a list that was found in code, and its cells and names.

use super::literal::Literal;
use crate::io::read::cell::value::is_prohibited;
use crate::text::number::is_number;
use std::borrow::Cow;

pub type Text<'a> = Cow<'a, str>;

#[derive(Clone, Debug, Default)]
pub struct Row<'a> {
    /// One name, or the two ends of a route.
    pub names: Vec<Text<'a>>,
    pub values: Vec<&'a str>,
}

/// A list is one row with no name. A list of names has only a heading.
#[derive(Clone, Debug, Default)]
pub struct Data<'a> {
    pub title: String,
    pub heading: Vec<Text<'a>>,
    pub rows: Vec<Row<'a>>,
    /// It was written as a list of lists, even if of only one.
    pub is_nested: bool,
    /// It is a matrix, filled down its columns, whose size is not written out.
    pub fills_by_column: bool,
    /// The program goes on to change it, or fills only a part of it.
    pub is_unfinished: bool,
}

impl<'a> Data<'a> {
    pub fn of_rows(rows: impl IntoIterator<Item = Vec<&'a str>>) -> Self {
        Self {
            rows: rows
                .into_iter()
                .map(|values| Row {
                    names: Vec::new(),
                    values,
                })
                .collect(),
            ..Self::default()
        }
    }

    pub fn is_list(&self) -> bool {
        matches!(&self.rows[..], [row] if row.names.is_empty()) && !self.is_nested
    }

    pub fn transposed(self) -> Self {
        let width = self.rows.first().map_or(0, |row| row.values.len());
        if self.is_list()
            || self
                .rows
                .iter()
                .any(|row| row.values.len() != width || row.names.len() > 1)
        {
            return self;
        }
        let column = |at: usize| Row {
            names: self.heading.get(at).cloned().into_iter().collect(),
            values: self.rows.iter().map(|row| row.values[at]).collect(),
        };
        Self {
            heading: self.rows.iter().flat_map(|row| row.names.clone()).collect(),
            rows: (0..width).map(column).collect(),
            ..self.clone()
        }
    }
}

pub fn unescaped(text: &str) -> Text<'_> {
    let as_json =
        || serde_json::from_str::<String>(&format!("\"{}\"", text.replace("\\'", "'"))).ok();
    text.contains('\\')
        .then(as_json)
        .flatten()
        .map_or(text.into(), Cow::Owned)
}

/// A word as a cell: `10.5f` is 10.5, and the largest number that a type can hold is M.
fn cell(word: &str) -> &str {
    if word.ends_with(|last: char| last.is_ascii_digit()) {
        return word;
    }
    let last_part = word.rsplit('.').next().unwrap_or(word);
    let is_largest = ["MAX", "MAX_VALUE", "MaxValue", "maxsize", "_INFINITY"]
        .iter()
        .any(|end| word.ends_with(end));
    match word
        .strip_suffix(['f', 'F', 'L', 'd', 'm'])
        .filter(|digits| is_number(digits))
    {
        Some(digits) => digits,
        None if is_largest || (last_part.len() > 2 && is_prohibited(last_part)) => "M",
        None => word,
    }
}

pub fn scalar<'a>(literal: &Literal<'a>) -> Option<&'a str> {
    match literal {
        Literal::Word(word) => Some(cell(word)),
        Literal::Text(text) => Some(text),
        Literal::List(call)
            if ["float", "int", "Decimal"].contains(&call.head) && call.bracket == '(' =>
        {
            call.items.first().and_then(scalar)
        }
        _ => None,
    }
}

/// A key's names: one, or two for a pair such as `('P', 'A')`.
pub fn names<'a>(key: &Literal<'a>) -> Option<Vec<Text<'a>>> {
    match key {
        Literal::Word(name) | Literal::Text(name) => Some(vec![unescaped(name)]),
        Literal::List(pair) if pair.head.is_empty() && pair.items.len() == 2 => {
            Some([names(&pair.items[0])?, names(&pair.items[1])?].concat())
        }
        _ => None,
    }
}

pub fn without_breaks<'l, 'a>(
    items: &'l [Literal<'a>],
) -> impl Iterator<Item = &'l Literal<'a>> + Clone {
    items.iter().filter(|item| **item != Literal::Break)
}
