//! Walks a program's literals for its tables and lists, and gives each the name that it goes by.

use super::data::{Data, Row, names, scalar, without_breaks};
use super::literal::{Literal, LiteralList};
use super::shapes::Shapes;
use crate::io::read::cell::value::is_value;
use crate::io::read::cell::words::{Role, mention};
use crate::text::number::{is_number, is_whole};
use std::collections::{HashMap, HashSet};

/// How far a name's comment is looked for, in bytes.
const REACH: usize = 300;

#[derive(Default)]
struct Finder<'a> {
    source: &'a str,
    shapes: Shapes<'a>,
    found: Vec<Data<'a>>,
    /// Where each array that is filled an element at a time is among `found`.
    filled: HashMap<&'a str, usize>,
}

/// What a literal is called, and whether it was assigned to that name or only stands near it.
#[derive(Clone, Copy)]
struct Name<'t> {
    title: &'t str,
    is_assigned: bool,
}

/// Strings are names, unless they are called a part of the problem and are its figures in quotes.
fn list_of_names<'a>(list: &LiteralList<'a>, title: &str) -> Option<Data<'a>> {
    let is_text = |item: &Literal| matches!(item, Literal::Text(_));
    let heading: Vec<_> = Some(&list.items)
        .filter(|items| without_breaks(items).all(is_text))?
        .iter()
        .filter_map(names)
        .flatten()
        .collect();
    let are_figures = mention(title).is_some()
        && (heading.len() == 1 || heading.iter().any(|name| is_number(name)));
    (!heading.is_empty() && !are_figures).then(|| Data {
        title: title.into(),
        heading,
        ..Data::default()
    })
}

/// Whether it is mostly numbers. One that is called a part of the problem may be half mistyped, to be refused by name.
fn is_data(data: &Data, is_plainly_assigned: bool, title: &str) -> bool {
    let values: Vec<_> = data
        .rows
        .iter()
        .flat_map(|row| &row.values)
        .take(400)
        .collect();
    let is_part = is_plainly_assigned
        && matches!(
            mention(title),
            Some(Role::Costs | Role::Supply | Role::Demand)
        );
    let good = values.iter().filter(|value| is_value(value)).count();
    if is_part {
        return good * 2 >= values.len();
    }
    // One number in brackets is an index, unless it is given a name.
    good * 2 > values.len()
        && values.iter().any(|value| is_number(value))
        && (values.len() > 1 || is_plainly_assigned)
}

fn is_arithmetic(literal: &Literal) -> bool {
    matches!(literal, Literal::Word(word) if word.starts_with(['*', '/']) || word.starts_with(".*") || word.ends_with('*'))
}

impl<'a> Finder<'a> {
    fn take(&self, list: &LiteralList<'a>, Name { title, is_assigned }: Name) -> Option<Data<'a>> {
        let figures = || {
            self.shapes
                .data(list)
                .filter(|data| is_data(data, is_assigned && list.head.is_empty(), title))
        };
        list_of_names(list, title).or_else(|| {
            figures().map(|data| Data {
                title: title.into(),
                ..data
            })
        })
    }

    /// `cost[0][1] = 4`
    fn take_element(&mut self, place: &LiteralList<'a>, value: &'a str) {
        let is_key =
            |item: &Literal| matches!(item, Literal::Text(_)) || scalar(item).is_some_and(is_whole);
        if place.head.is_empty()
            || !(1..=2).contains(&place.items.len())
            || !place.items.iter().all(is_key)
            || !is_value(value)
        {
            return;
        }
        let at = *self.filled.entry(place.head).or_insert(self.found.len());
        if at == self.found.len() {
            let earlier = self
                .found
                .iter_mut()
                .rev()
                .take(REACH)
                .filter(|data| data.title.split(':').next() == Some(place.head));
            earlier.for_each(|data| data.is_unfinished = true);
            self.found.push(Data {
                title: place.head.into(),
                ..Data::default()
            });
        }
        self.found[at].rows.push(Row {
            names: place.items.iter().filter_map(names).flatten().collect(),
            values: vec![value],
        });
    }

    /// The comment at the end of the line that a name is on, or else the one that is the whole line above.
    fn comment_on(&self, name: &str) -> Option<&'a str> {
        let source = self.source;
        let at = (name.as_ptr() as usize)
            .checked_sub(source.as_ptr() as usize)
            .filter(|&at| at < source.len())?;
        let before = &source[source.floor_char_boundary(at.saturating_sub(REACH))..at];
        let after = &source[at..source.floor_char_boundary(at + REACH)];
        let is_outside_strings =
            |(code, _): &(&str, &str)| code.matches(['"', '\'']).count().is_multiple_of(2);
        let comment = |line: &'a str| {
            ["#", "//", "%", "/*", "!"]
                .iter()
                .find_map(|sign| line.split_once(sign))
                .filter(is_outside_strings)
        };
        let above =
            || comment(before.rsplit('\n').nth(1)?).filter(|(code, _)| code.trim().is_empty());
        comment(after.lines().next()?)
            .or_else(above)
            .map(|(_, comment)| comment.trim())
    }

    fn visit_pair(&mut self, key: &Literal<'a>, value: &Literal<'a>, outer: Name) {
        let name = match (key, scalar(value)) {
            (Literal::List(place), Some(value)) => return self.take_element(place, value),
            (Literal::Word(name), Some(value)) => {
                return self
                    .shapes
                    .sizes
                    .extend(value.parse().ok().map(|size| (*name, size)));
            }
            (Literal::List(place), _) => place.head,
            (key, _) => scalar(key).unwrap_or("").trim(),
        };
        let is_telling = mention(name).is_some();
        let title = match self
            .comment_on(name)
            .filter(|comment| mention(comment).is_some())
        {
            // Only a type comes between a name and its value, as in `supply: list[int] = …`.
            _ if outer.is_assigned && !is_telling && name.len() > 2 => outer.title.into(),
            Some(comment) if !is_telling && !matches!(key, Literal::Text(_)) => {
                format!("{name}: {comment}")
            }
            _ => name.into(),
        };
        self.visit(
            value,
            Name {
                title: &title,
                is_assigned: true,
            },
        );
    }

    fn visit(&mut self, literal: &Literal<'a>, name: Name) {
        match literal {
            Literal::Pair(pair) => self.visit_pair(&pair.0, &pair.1, name),
            Literal::List(list) => match self.take(list, name) {
                Some(data) => self.found.push(data),
                None => self.visit_all(&list.items, name.title),
            },
            _ => {}
        }
    }

    fn visit_all(&mut self, items: &[Literal<'a>], title: &str) {
        for (at, item) in items.iter().enumerate() {
            let before = at.checked_sub(1).map(|before| &items[before]);
            let known = self.found.len();
            let declared = match (before, item) {
                (_, Literal::List(list)) if list.bracket == '{' && !list.head.is_empty() => {
                    Some(list.head)
                }
                (Some(Literal::Word(name)), Literal::List(_)) => Some(*name),
                _ => None,
            };
            self.visit(
                item,
                Name {
                    title: declared.unwrap_or(title),
                    is_assigned: false,
                },
            );
            // A star before a name makes a pointer, and before a list a product.
            let is_scaled = before.is_some_and(is_arithmetic) && matches!(item, Literal::List(_))
                || items.get(at + 1).is_some_and(is_arithmetic);
            self.found[known..]
                .iter_mut()
                .for_each(|data| data.is_unfinished |= is_scaled);
        }
    }
}

pub fn find<'a>(source: &'a str, literals: &[Literal<'a>]) -> Vec<Data<'a>> {
    let mut finder = Finder {
        source,
        ..Finder::default()
    };
    finder.visit_all(literals, "");
    for at in finder.filled.into_values() {
        let rows = &finder.found[at].rows;
        let count = |end: usize| {
            rows.iter()
                .map(|row| row.names.get(end))
                .collect::<HashSet<_>>()
                .len()
        };
        finder.found[at].is_unfinished = rows.len() < count(0) * count(1);
    }
    finder.found
}
