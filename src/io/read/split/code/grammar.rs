//! One small grammar for the literals of Python, MATLAB, R, Julia, JSON, the C family and the modelling languages.

use super::literal::{Code, Literal, LiteralList, ParserState, count, spend, stop, text, word};
use super::modelling;
use crate::io::read::cell::value::is_value;
use crate::model::{Error, Result};
use crate::text::words::quoted;
use winnow::ascii::{multispace0, space0, space1, till_line_ending};
use winnow::combinator::{
    alt, delimited, eof, not, opt, peek, preceded, repeat, separated, terminated,
};
use winnow::error::ContextError;
use winnow::prelude::*;
use winnow::token::{any, one_of, rest, take_until, take_while};

/// Deeper than any program's blocks with a table inside them.
const MAX_DEPTH: usize = 40;
/// A list or an assignment takes the time and memory of this many numbers.
const NESTING_COST: usize = 40;

fn comment(input: &mut Code) -> ModalResult<()> {
    alt((
        ("/*", alt(((take_until(0.., "*/"), "*/").take(), rest))).void(),
        (alt(("#", "//", "%", "! ", "...")), till_line_ending).void(),
    ))
    .parse_next(input)
}

/// Spaces and comments, within a line.
fn blank(input: &mut Code) -> ModalResult<()> {
    let space = |letter: char| letter.is_whitespace() && letter != '\n';
    take_while(0.., space).parse_next(input)?;
    while input.starts_with(['#', '/', '%', '!', '.']) && opt(comment).parse_next(input)?.is_some()
    {
        take_while(0.., space).parse_next(input)?;
    }
    Ok(())
}

fn blank_lines(input: &mut Code) -> ModalResult<()> {
    (repeat::<_, _, (), _, _>(0.., (blank, '\n')), blank)
        .void()
        .parse_next(input)
}

fn nested<'a, T>(
    input: &mut Code<'a>,
    mut parser: impl ModalParser<Code<'a>, T, ContextError>,
) -> ModalResult<T> {
    if input.state.depth == MAX_DEPTH {
        let advice = "Give costs as a list of rows, and supply and demand as plain lists.";
        return stop(
            input,
            Error::new(format!(
                "The brackets are nested too deeply for a table. {advice}"
            )),
        );
    }
    spend(input, NESTING_COST)?;
    input.state.depth += 1;
    let parsed = parser.parse_next(input);
    input.state.depth -= 1;
    parsed
}

/// A block of code may be cut off, but a list of numbers that is has lost some of them.
fn bracketed<'a>(input: &mut Code<'a>) -> ModalResult<LiteralList<'a>> {
    let start = input.input;
    let bracket = one_of(['[', '(', '{']).parse_next(input)?;
    input.state.brackets += 1;
    let items = nested(input, items)?;
    input.state.brackets -= 1;
    let last = items.iter().rfind(|item| **item != Literal::Break);
    if opt(any).parse_next(input)?.is_none()
        && bracket == '['
        && matches!(last, Some(Literal::Word(last)) if is_value(last))
    {
        return stop(
            input,
            Error::new(format!(
                "The list that starts {} has no closing bracket.",
                quoted(start)
            )),
        );
    }
    let is_transposed = opt(alt(("'", terminated(".T", not(word)))))
        .parse_next(input)?
        .is_some();
    Ok(LiteralList {
        head: "",
        bracket,
        items,
        is_transposed,
    })
}

/// A word, with any brackets after it: a call, an index, or a type and its initialiser.
fn named<'a>(input: &mut Code<'a>) -> ModalResult<Literal<'a>> {
    let mut head = word(input)?;
    let is_new = head == "new";
    if is_new {
        head = opt(preceded(space1, word))
            .parse_next(input)?
            .unwrap_or(head);
    }
    let mut whole = None::<LiteralList>;
    loop {
        if is_new
            || ["matrix", "array"].contains(&head)
            || whole
                .as_ref()
                .is_some_and(|list| list.items.iter().all(|item| *item == Literal::Word("")))
        {
            opt((multispace0, peek(one_of(['{', '('])))).parse_next(input)?;
        }
        let Some(mut list) = opt(bracketed).parse_next(input)? else {
            break;
        };
        match &mut whole {
            Some(indices) if (indices.bracket, list.bracket) == ('[', '[') => {
                indices.items.append(&mut list.items)
            }
            _ => whole = Some(LiteralList { head, ..list }),
        }
    }
    Ok(whole.map_or(Literal::Word(head), |list| Literal::List(Box::new(list))))
}

/// Numbers with no brackets round them, up to a semicolon as in LINGO, or else to the end of the line.
fn bare_list<'a>(input: &mut Code<'a>) -> ModalResult<Literal<'a>> {
    let number = || terminated(word.verify(|word: &str| is_value(word)), count).map(Literal::Word);
    let row = || {
        separated(
            1..,
            number(),
            alt(((space0, ',', blank_lines).void(), space1.void())),
        )
    };
    let rows = terminated(
        separated(1.., row(), (blank, '\n', blank_lines)),
        (blank_lines, peek(';')),
    );
    let one_row = terminated(
        row(),
        (blank, peek(alt(("\n", eof))), not((multispace0, number()))),
    )
    .map(|row| vec![row]);
    let rows: Vec<Vec<_>> = alt((rows, one_row))
        .verify(|rows: &Vec<Vec<_>>| rows.len() > 1 || rows[0].len() > 1)
        .parse_next(input)?;
    Ok(Literal::list(rows.join(&Literal::Break)))
}

fn literal<'a>(input: &mut Code<'a>) -> ModalResult<Literal<'a>> {
    count(input)?;
    let first = alt((
        text.map(Literal::Text),
        bracketed.map(|list| Literal::List(Box::new(list))),
        named,
    ))
    .parse_next(input)?;
    let assignment = delimited(
        blank,
        alt((":=", "<-", "=>", terminated("=", not("=")), ":")),
        blank_lines,
    );
    if opt(assignment).parse_next(input)?.is_none() {
        return Ok(first);
    }
    let bare = if input.state.brackets == 0 {
        opt(bare_list).parse_next(input)?
    } else {
        None
    };
    let value = if bare.is_some() {
        bare
    } else {
        nested(input, opt(literal))?
    };
    Ok(Literal::pair(first, value.unwrap_or(Literal::Break)))
}

/// Everything up to a closing bracket.
fn items<'a>(input: &mut Code<'a>) -> ModalResult<Vec<Literal<'a>>> {
    let mut items = Vec::new();
    loop {
        blank(input)?;
        match input.chars().next() {
            None | Some(']' | ')' | '}') => return Ok(items),
            Some(',') => {
                // Two commas in a row are a blank, which is refused by name later.
                items.extend(
                    preceded((',', blank_lines), opt(peek(',')))
                        .parse_next(input)?
                        .map(|_| Literal::Word("")),
                );
                if items.last() == Some(&Literal::Word("")) {
                    count(input)?;
                }
            }
            Some('\n' | ';') => {
                take_while(1.., ['\n', ';']).parse_next(input)?;
                items.extend((items.last() != Some(&Literal::Break)).then_some(Literal::Break));
            }
            Some(_) => {
                let statement = if input.state.depth == 0 {
                    spend(input, NESTING_COST)
                        .and_then(|()| opt(modelling::statement).parse_next(input))?
                } else {
                    None
                };
                let sign = any.take().map(Literal::Word);
                items.push(if let Some(statement) = statement {
                    statement
                } else {
                    alt((literal, sign)).parse_next(input)?
                });
            }
        }
    }
}

pub fn parse(source: &str) -> Result<Vec<Literal<'_>>> {
    let mut input = Code {
        input: source,
        state: ParserState::default(),
    };
    // An excerpt may close blocks that it did not open.
    let parts: ModalResult<Vec<_>> =
        separated(1.., items, terminated(any, count)).parse_next(&mut input);
    parts
        .map(|parts| parts.into_iter().flatten().collect())
        .map_err(|_| {
            input
                .state
                .error
                .unwrap_or_else(|| Error::new("The code cannot be read."))
        })
}
