//! A literal in code, and the smallest pieces of its grammar.
//!
//! It knows words, strings, brackets and assignments, and so passes over any other code. Nothing is evaluated.

use crate::io::read::sheet::{MAX_CELLS, too_many};
use crate::model::Error;
use winnow::combinator::{alt, fail, peek, preceded, repeat, terminated};
use winnow::error::{ContextError, ErrMode};
use winnow::prelude::*;
use winnow::stream::{Stateful, Stream};
use winnow::token::{any, none_of, one_of, take_while};

#[derive(Clone, Debug, PartialEq)]
pub enum Literal<'a> {
    /// A number or a name. Between two commas it is empty.
    Word(&'a str),
    /// What stands between quotes, with its escapes.
    Text(&'a str),
    /// A semicolon, or a line end with no comma before it.
    Break,
    List(Box<LiteralList<'a>>),
    /// A name or a key, and what is given to it.
    Pair(Box<(Literal<'a>, Literal<'a>)>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LiteralList<'a> {
    /// The word before the bracket, as in `matrix(…)` and `cost[1]`.
    pub head: &'a str,
    pub bracket: char,
    pub items: Vec<Literal<'a>>,
    pub is_transposed: bool,
}

impl<'a> Literal<'a> {
    pub fn list(items: Vec<Self>) -> Self {
        Self::List(Box::new(LiteralList {
            items,
            bracket: '[',
            ..LiteralList::default()
        }))
    }

    pub fn pair(key: Self, value: Self) -> Self {
        Self::Pair(Box::new((key, value)))
    }
}

#[derive(Debug, Default)]
pub struct ParserState {
    /// Of brackets and assignments together, and of brackets alone.
    pub depth: usize,
    pub brackets: usize,
    spent: usize,
    pub error: Option<Error>,
}

pub type Code<'a> = Stateful<&'a str, ParserState>;

pub fn stop<T>(input: &mut Code, error: Error) -> ModalResult<T> {
    input.state.error = Some(error);
    Err(ErrMode::Cut(ContextError::new()))
}

/// Counts what has been read, so that time and memory stay in step with the largest table.
pub fn spend(input: &mut Code, cost: usize) -> ModalResult<()> {
    input.state.spent += cost;
    if input.state.spent > MAX_CELLS {
        stop(input, too_many("cells"))
    } else {
        Ok(())
    }
}

pub fn count(input: &mut Code) -> ModalResult<()> {
    spend(input, 1)
}

pub fn word<'a>(input: &mut Code<'a>) -> ModalResult<&'a str> {
    let is_end = |letter: char| {
        letter.is_whitespace()
            || matches!(
                letter,
                '[' | ']' | '(' | ')' | '{' | '}' | ',' | ';' | ':' | '=' | '#' | '/'
            )
    };
    let word = take_while(1.., |letter| !is_end(letter));
    let length = peek(word)
        .parse_next(input)?
        .split("<-")
        .next()
        .map_or(0, str::len);
    if length == 0 {
        fail(input)
    } else {
        Ok(input.next_slice(length))
    }
}

pub fn text<'a>(input: &mut Code<'a>) -> ModalResult<&'a str> {
    let quote = one_of(['"', '\'']).parse_next(input)?;
    let letter = alt((preceded('\\', any), none_of([quote, '\n'])));
    terminated(repeat::<_, _, (), _, _>(0.., letter).take(), quote).parse_next(input)
}
