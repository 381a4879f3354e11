use crate::text::number::is_counting;
use std::borrow::Cow;

/// A row of values with the words before and after them; or, with no values, a line of text.
#[derive(Clone, Debug, Default)]
pub struct TextLine<'a> {
    /// How many empty lines stand before it.
    pub gap: usize,
    pub source: &'a str,
    pub words: Cow<'a, str>,
    pub values: Vec<&'a str>,
    pub tail: &'a str,
    /// Its name has taken a number that may be a value too many.
    pub is_name_doubtful: bool,
}

impl TextLine<'_> {
    pub fn is_row(&self) -> bool {
        !self.values.is_empty()
    }

    pub fn is_filled(&self) -> bool {
        self.is_row() || !self.words.is_empty()
    }

    /// How many values it has, if it has nothing else.
    pub fn bare_length(&self) -> usize {
        if self.words.is_empty() && self.tail.is_empty() {
            self.values.len()
        } else {
            0
        }
    }

    pub fn is_short_text(&self) -> bool {
        !self.is_row() && self.words.split_whitespace().nth(4).is_none()
    }

    /// Whether it is a heading of numbered columns.
    pub fn is_numbering(&self) -> bool {
        self.values.len() > 1
            && (self.words.is_empty() || !self.tail.is_empty())
            && is_counting(self.values.iter().copied())
    }

    pub fn take_first_value_as_name(&mut self) {
        self.words = format!("{} {}", self.words, self.values.remove(0))
            .trim()
            .to_owned()
            .into();
    }
}
