//! Cuts a line that has no separators into words and values.

use crate::io::read::cell::units;
use crate::io::read::cell::value::{CellValue, is_amount, is_operator, is_prohibited};
use crate::io::read::cell::words::is_kind_of_place;
use crate::io::read::sheet::MAX_COLUMNS;
use crate::text::number::{is_currency, is_digit, is_number, is_whole};
use std::collections::HashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Word,
    Number,
    /// M, a dash or the like, which is a value beside numbers and a word anywhere else.
    Mark,
    Operator,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    start: u32,
    end: u32,
    pub kind: TokenKind,
}

/// "And", in the languages where lists have been seen to end with it.
const CONNECTORS: &str = "and y e et und en och og dan ve và i и та і & 和";

#[derive(Clone, Debug)]
pub struct Tokens<'a> {
    pub line: &'a str,
    pub list: Vec<Token>,
}

/// A no-break space is not among these, since it is a thousands mark.
fn is_space(letter: char) -> bool {
    matches!(
        letter,
        ' ' | '\t' | ';' | ':' | '\u{3000}' | '：' | '，' | '、' | '；' | '。' | '→'
    )
}

/// The word without its punctuation, and without brackets whose partners are in other words.
fn trimmed(word: &str) -> &str {
    let count = |brackets: [char; 3], word: &str| word.matches(brackets).count();
    let mut word = word.trim_end_matches(',').trim_matches(['"', '*', '`']);
    let opening = ['(', '[', '{'];
    let closing = [')', ']', '}'];
    if word.len() > 1
        && word.ends_with('.')
        && word[..word.len() - 1].ends_with(|last: char| is_digit(last) || closing.contains(&last))
    {
        word = &word[..word.len() - 1];
    }
    match count(opening, word).cmp(&count(closing, word)) {
        std::cmp::Ordering::Greater => word.trim_start_matches(opening),
        std::cmp::Ordering::Less => word.trim_end_matches(closing),
        std::cmp::Ordering::Equal => word,
    }
}

/// Without the sign of a comment or a quotation, and without the dash or the number of an item in a list.
fn without_bullet(line: &str) -> &str {
    let line = line
        .trim()
        .trim_start_matches(['#', '%', '>', '•', '·'])
        .trim_start_matches("//")
        .trim_start();
    let is_bullet = |word: &str| {
        ["-", "*", "+", "–"].contains(&word)
            || word
                .strip_suffix([')', '.'])
                .is_some_and(|number| number.len() < 3 && is_whole(number))
    };
    let item = line
        .split_once(' ')
        .filter(|(bullet, _)| is_bullet(bullet))
        .map(|(_, item)| item.trim_start());
    item.filter(|item| {
        item.starts_with(|first: char| first.is_alphabetic() || first == '*')
            && !item.split(' ').next().is_some_and(is_prohibited)
    })
    .unwrap_or(line)
}

/// Where a remark follows a line's numbers, after a comment's sign or a wide gap. It is one word, whatever numbers it has.
fn comment_start(line: &str) -> Option<usize> {
    let start = line.find(|letter: char| letter.is_alphabetic() || "#/`<".contains(letter))?;
    let (numbers, remark) = line.split_at(start);
    let is_signed = remark.starts_with(['#', '`'])
        || remark.starts_with("//")
        || remark.starts_with("<-")
        || numbers.ends_with("% ");
    let is_sentence = numbers.ends_with("  ")
        && remark
            .split_whitespace()
            .filter(|word| word.starts_with(char::is_alphabetic))
            .nth(2)
            .is_some()
        && !remark.contains("  ");
    (numbers.contains(is_digit) && (is_signed || is_sentence)).then_some(start)
}

/// Chinese and Japanese put no spaces round a number, so it is cut out where a character of theirs follows it.
fn cut_at_numbers(word: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut start = 0;
    let mut number = None;
    for (at, letter) in word.char_indices() {
        match number {
            _ if is_digit(letter) || (number.is_some() && ".,".contains(letter)) => {
                number = number.or(Some(at))
            }
            Some(from)
                if letter >= '⺀'
                    && letter.is_alphabetic()
                    && !word[..from].ends_with(|last: char| last.is_ascii_alphabetic()) =>
            {
                parts.extend([&word[start..from], &word[from..at]]);
                start = at;
                number = None;
            }
            _ => number = None,
        }
    }
    parts.push(&word[start..]);
    parts
}

impl<'a> Tokens<'a> {
    /// With `wide`, only two spaces together part cells.
    pub fn new(line: &'a str, wide: bool) -> Self {
        let line = without_bullet(line);
        let mut tokens = Self {
            line,
            list: Vec::new(),
        };
        let (cells, comment) = line.split_at(comment_start(line).unwrap_or(line.len()));
        if wide {
            cells
                .split("  ")
                .take(MAX_COLUMNS + 1)
                .for_each(|cell| tokens.push(cell.trim()));
        } else {
            cells
                .split(is_space)
                .filter(|word| !word.is_empty())
                .take(2 * MAX_COLUMNS)
                .for_each(|word| tokens.push_parts(word));
        }
        if tokens
            .list
            .iter()
            .any(|token| token.kind != TokenKind::Number)
            || line.contains(['(', '['])
        {
            tokens.join_dressing();
        }
        tokens.push(comment.trim());
        tokens
    }

    pub fn text(&self, token: Token) -> &'a str {
        &self.line[token.start as usize..token.end as usize]
    }

    /// The text from the first of some tokens to the last.
    pub fn span(&self, tokens: &[Token]) -> &'a str {
        tokens
            .first()
            .zip(tokens.last())
            .map_or("", |(first, last)| {
                &self.line[first.start as usize..last.end as usize]
            })
    }

    /// `word` is a part of the line.
    fn push(&mut self, word: &str) {
        let kind = match word {
            "" | "|" | "=" | "->" | "=>" | "/" | "•" | "()" | "[]" => return,
            _ if is_amount(word) => TokenKind::Number,
            // A letter O or l typed for a digit keeps its place, to be refused by name.
            _ if word.starts_with(is_digit)
                && word
                    .chars()
                    .all(|letter| is_digit(letter) || "Ool".contains(letter)) =>
            {
                TokenKind::Number
            }
            _ if is_prohibited(word) => TokenKind::Mark,
            _ if is_operator(word) => TokenKind::Operator,
            _ => TokenKind::Word,
        };
        let start = word.as_ptr() as usize - self.line.as_ptr() as usize;
        self.list.push(Token {
            start: start as u32,
            end: (start + word.len()) as u32,
            kind,
        });
    }

    /// Cuts a word such as `a1=120` or `[15,25,10]`.
    fn push_parts(&mut self, word: &str) {
        if is_number(word) && !word.ends_with([',', '.']) || is_operator(word) {
            return self.push(word);
        }
        for part in word
            .split('=')
            .take(MAX_COLUMNS)
            .flat_map(cut_at_numbers)
            .map(trimmed)
        {
            let items = part
                .trim_matches(['(', '[', '{', ')', ']', '}'])
                .split(',')
                .take(MAX_COLUMNS + 1);
            let is_list = part.contains(',')
                && !is_number(part)
                && items.clone().all(|item| CellValue::of(item).is_some());
            if is_list {
                items.for_each(|item| self.push(item))
            } else {
                self.push(part)
            }
        }
    }

    /// Joins a number with its currency, unit and allocation, and a name with its amount in brackets.
    fn join_dressing(&mut self) {
        let mut after_numbers = HashMap::<_, usize>::new();
        for pair in self
            .list
            .windows(2)
            .filter(|pair| (pair[0].kind, pair[1].kind) == (TokenKind::Number, TokenKind::Word))
        {
            *after_numbers.entry(self.text(pair[1])).or_default() += 1;
        }
        let mut joined: Vec<Token> = Vec::new();
        for (at, &token) in self.list.iter().enumerate() {
            let word = self.text(token);
            let next = self.list.get(at + 1);
            let Some(last) = joined.last_mut() else {
                joined.push(token);
                continue;
            };
            let whole = self.span(&[*last, token]);
            let is_unit = || {
                (units::is_known(word) && word != "T")
                    || after_numbers.get(word).is_some_and(|&count| count > 1)
                        && next.is_none_or(|next| next.kind == TokenKind::Number)
            };
            let kind = match (last.kind, token.kind) {
                (TokenKind::Number, TokenKind::Word)
                    if CONNECTORS.split(' ').any(|known| known == word)
                        && next.is_some_and(|next| next.kind == TokenKind::Number) =>
                {
                    continue;
                }
                (TokenKind::Word, TokenKind::Number)
                    if is_currency(self.text(*last)) && is_amount(whole) =>
                {
                    TokenKind::Number
                }
                (TokenKind::Number, TokenKind::Word)
                    if is_currency(word)
                        && next.is_none_or(|next| next.kind != TokenKind::Number) =>
                {
                    continue;
                }
                (TokenKind::Number, TokenKind::Word) if is_unit() && is_amount(whole) => {
                    TokenKind::Number
                }
                (TokenKind::Number, TokenKind::Number)
                    if word.starts_with(['(', '['])
                        && !self.text(*last).ends_with([')', ']'])
                        && is_amount(whole) =>
                {
                    TokenKind::Number
                }
                (TokenKind::Word, TokenKind::Number)
                    if word.starts_with('(')
                        && next.is_none_or(|next| !self.text(*next).starts_with('(')) =>
                {
                    TokenKind::Word
                }
                _ => {
                    joined.push(token);
                    continue;
                }
            };
            *last = Token {
                end: token.end,
                kind,
                ..*last
            };
        }
        self.list = joined;
    }

    /// Each word that a number follows, with that number if it is a small whole one.
    fn numbered_words(&self) -> impl Iterator<Item = (usize, &'a str, Option<u16>)> {
        let pairs = self.list.windows(2).enumerate().filter(|(_, pair)| {
            (pair[0].kind, pair[1].kind) == (TokenKind::Word, TokenKind::Number)
        });
        pairs.map(|(at, pair)| (at, self.text(pair[0]), self.text(pair[1]).parse().ok()))
    }
}

/// Makes one word of "Plant 2", where the numbers after "Plant" count up from 1 through the text.
pub fn join_numbered_names(lines: &mut [Tokens]) {
    let mut highest = HashMap::<&str, Option<u16>>::new();
    for (_, word, number) in lines.iter().flat_map(Tokens::numbered_words) {
        let so_far = highest.entry(word).or_insert(Some(0));
        *so_far = so_far
            .zip(number)
            .filter(|&(so_far, number)| (1..=so_far.saturating_add(1)).contains(&number))
            .map(|(so_far, number)| so_far.max(number));
    }
    for line in lines {
        let counts_on = |at: usize| {
            line.list
                .get(at + 2..at + 4)
                .is_some_and(|next| line.span(next).split_whitespace().eq(["2", "3"]))
        };
        let names: Vec<_> = line
            .numbered_words()
            .filter(|&(at, word, _)| {
                highest[word] >= Some(2)
                    || (highest[word] == Some(1) && is_kind_of_place(word) && !counts_on(at))
            })
            .map(|(at, ..)| at)
            .collect();
        for &at in &names {
            line.list[at].end = line.list[at + 1].end;
        }
        let is_kept = |at: usize| at == 0 || names.binary_search(&(at - 1)).is_err();
        if !names.is_empty() {
            line.list = (0..line.list.len())
                .filter(|&at| is_kept(at))
                .map(|at| line.list[at])
                .collect();
        }
    }
}
