//! The part of the grammar for AMPL and GAMS, whose data has no brackets. It becomes lists of rows that start with names.

use super::literal::{Code, Literal, count, text, word};
use crate::io::read::cell::value::is_value;
use winnow::ascii::{Caseless, multispace0, multispace1, space0, till_line_ending};
use winnow::combinator::{alt, delimited, not, opt, preceded, repeat, terminated};
use winnow::prelude::*;
use winnow::token::{none_of, one_of, take_till, take_while};

type Words<'a> = Vec<&'a str>;

/// The words of one line, without the commas and brackets that these languages allow between them.
fn line<'a>(input: &mut Code<'a>) -> ModalResult<Words<'a>> {
    let between = || take_while(0.., [' ', '\t', ',', '[', ']', '(', ')', '<', '>']);
    let word = take_while(1.., |letter: char| {
        !letter.is_whitespace() && !"[](){}<>,;:=#/".contains(letter)
    });
    let words = repeat(1.., delimited(between(), alt((text, word)), count));
    delimited(line_ends, words, between()).parse_next(input)
}

fn line_ends(input: &mut Code) -> ModalResult<()> {
    (
        repeat::<_, _, (), _, _>(0.., (multispace0, '#', till_line_ending)),
        multispace0,
    )
        .void()
        .parse_next(input)
}

fn row<'a>(words: &[&'a str], names: usize) -> Literal<'a> {
    Literal::list(
        words
            .iter()
            .enumerate()
            .map(|(at, word)| {
                if at < names {
                    Literal::Text(word)
                } else {
                    Literal::Word(word)
                }
            })
            .collect(),
    )
}

fn table<'a>(
    title: &'a str,
    heading: &[&'a str],
    rows: impl Iterator<Item = Literal<'a>>,
) -> Literal<'a> {
    let heading = (!heading.is_empty()).then(|| row(heading, heading.len()));
    Literal::pair(
        Literal::Word(title),
        Literal::list(heading.into_iter().chain(rows).collect()),
    )
}

/// `param cost : A B := P 1 2 … ;` and `param supply := P 15 … ;`
fn ampl_parameter<'a>(input: &mut Code<'a>) -> ModalResult<Literal<'a>> {
    let title = preceded(
        ("param", not(word)),
        take_while(0..200, |letter| !":;={".contains(letter)),
    )
    .parse_next(input)?;
    let heading = preceded(
        (':', not('=')),
        repeat(0.., line).map(|lines: Vec<Words>| lines.concat()),
    );
    let headings: Vec<Words> =
        terminated(repeat(0..=2, terminated(heading, line_ends)), ":=").parse_next(input)?;
    let lines: Vec<Words> = repeat(1.., line).parse_next(input)?;
    let heading = headings.last().map_or(&[][..], Vec::as_slice);
    let mut words = lines.concat();
    if let Some(default) = title
        .split_whitespace()
        .skip_while(|&word| word != "default")
        .nth(1)
    {
        words
            .iter_mut()
            .filter(|word| **word == ".")
            .for_each(|word| *word = default);
    }
    let amounts = heading.len().max(1);
    let has_two_names = words.get(1).is_some_and(|second| !is_value(second))
        || (lines.len() > 1 && lines.iter().all(|line| line.len() == amounts + 2));
    let names = 1 + usize::from(has_two_names);
    Ok(table(
        title,
        heading,
        words.chunks(names + amounts).map(|words| row(words, names)),
    ))
}

/// `name(i,j) 'what it is'`
fn gams_title<'a>(input: &mut Code<'a>) -> ModalResult<&'a str> {
    let indices = delimited(
        (space0, '('),
        take_while(1..40, |letter: char| {
            letter.is_alphanumeric() || ",_* ".contains(letter)
        }),
        ')',
    );
    let description = repeat::<_, _, (), _, _>(
        0..200,
        alt((text.void(), none_of(['/', ';', '=', '\n']).void())),
    );
    (word, indices, description).take().parse_next(input)
}

/// `a(i) / P 15, Q 25 /` and `c(i,j) / P.A 10 /`
fn gams_parameter<'a>(input: &mut Code<'a>) -> ModalResult<Literal<'a>> {
    let title = terminated(gams_title, (multispace0, '/')).parse_next(input)?;
    let is_paired = |words: &Words| {
        words
            .chunks(2)
            .all(|pair| pair.get(1).is_some_and(|amount| is_value(amount)))
    };
    let words = terminated(
        repeat(1.., line)
            .map(|lines: Vec<Words>| lines.concat())
            .verify(is_paired),
        (multispace0, '/'),
    )
    .parse_next(input)?;
    let rows = words.chunks(2).map(|pair| {
        pair[0]
            .split_once('.')
            .map_or(row(pair, 1), |(from, to)| row(&[from, to, pair[1]], 2))
    });
    Ok(table(title, &[], rows))
}

/// `Table c(i,j)`, a line of headings, and a line for each source.
fn gams_table<'a>(input: &mut Code<'a>) -> ModalResult<Literal<'a>> {
    let title = delimited(
        (Caseless("table"), multispace1),
        gams_title,
        (take_till(0..200, '\n'), opt(one_of('\r'))),
    )
    .parse_next(input)?;
    let heading = line.parse_next(input)?;
    let rows: Vec<Words> = repeat(
        1..,
        line.verify(|words: &Words| {
            words.len() > 1 && words[1..].iter().any(|word| is_value(word))
        }),
    )
    .parse_next(input)?;
    Ok(table(
        title,
        &heading,
        rows.iter().map(|words| row(words, 1)),
    ))
}

pub fn statement<'a>(input: &mut Code<'a>) -> ModalResult<Literal<'a>> {
    alt((ampl_parameter, gams_table, gams_parameter)).parse_next(input)
}
