//! A literal as a table or a list, if it has the shape of one.

use super::data::{Data, Row, names, scalar, unescaped, without_breaks};
use super::literal::{Literal, LiteralList};
use crate::io::read::cell::words::mention;
use crate::text::number::is_number;
use std::collections::HashMap;

const MAX_FIELDS: usize = 40;

fn pairs<'l, 'a>(items: &'l [Literal<'a>]) -> Option<Vec<&'l (Literal<'a>, Literal<'a>)>> {
    without_breaks(items)
        .map(|item| {
            if let Literal::Pair(pair) = item {
                Some(&**pair)
            } else {
                None
            }
        })
        .collect()
}

/// Numbers, after up to two names in quotes.
fn row<'a>(items: &[Literal<'a>]) -> Option<Row<'a>> {
    let is_name = |item: &&Literal| matches!(item, Literal::Text(_));
    let has_number = items
        .iter()
        .any(|item| matches!(item, Literal::Word(word) if is_number(word)));
    let named = if has_number {
        items.iter().take_while(is_name).count()
    } else {
        0
    };
    let values = items[named..].iter().map(scalar).collect::<Option<_>>()?;
    if named > 2 {
        return None;
    }
    Some(Row {
        names: items[..named].iter().filter_map(names).flatten().collect(),
        values,
    })
}

#[derive(Default)]
pub struct Shapes<'a> {
    /// Whole numbers that were given a name, such as `m = 3`, since a matrix may have its size so.
    pub sizes: HashMap<&'a str, usize>,
}

impl<'a> Shapes<'a> {
    /// Scalars, in one row or in rows that breaks part.
    fn scalars(items: &[Literal<'a>]) -> Option<Data<'a>> {
        let rows = items
            .split(|item| *item == Literal::Break)
            .filter(|row| !row.is_empty())
            .map(row)
            .collect::<Option<Vec<_>>>()?;
        let is_column = rows
            .iter()
            .all(|row| row.values.len() == 1 && row.names.is_empty());
        Some(if is_column {
            Data::of_rows([rows.iter().map(|row| row.values[0]).collect()])
        } else {
            Data {
                rows,
                ..Data::default()
            }
        })
    }

    /// Amounts by name, rows by name, or a dictionary for each source.
    fn dictionary(&self, pairs: &[&(Literal<'a>, Literal<'a>)]) -> Option<Data<'a>> {
        let mut rows = Vec::new();
        for (key, value) in pairs {
            let key = names(key)?;
            match (scalar(value), value) {
                (Some(amount), _) => rows.push(Row {
                    names: key,
                    values: vec![amount],
                }),
                // Lists under keys such as "supply" are values of their own.
                (None, Literal::List(inner)) if key.len() == 1 && mention(&key[0]).is_none() => {
                    let inner = self.data(inner).filter(|inner| {
                        inner.is_list()
                            || inner
                                .rows
                                .iter()
                                .all(|row| row.names.len() == 1 && row.values.len() == 1)
                    })?;
                    rows.extend(inner.rows.into_iter().map(|row| Row {
                        names: [key.clone(), row.names].concat(),
                        ..row
                    }));
                }
                _ => return None,
            }
        }
        let shape = |row: &Row| (row.names.len(), row.values.len());
        rows.iter()
            .all(|row| shape(row) == shape(&rows[0]))
            .then(|| Data {
                rows,
                ..Data::default()
            })
    }

    /// Dictionaries with the same keys, which are the heading.
    fn records(lists: &[&LiteralList<'a>]) -> Option<Data<'a>> {
        let records = lists
            .iter()
            .map(|list| pairs(&list.items).filter(|pairs| (1..=MAX_FIELDS).contains(&pairs.len())))
            .collect::<Option<Vec<_>>>()?;
        let is_name = |at: &usize| matches!(records[0][*at].1, Literal::Text(_));
        let (name_fields, value_fields): (Vec<_>, Vec<_>) =
            (0..records[0].len()).partition(is_name);
        let row = |record: &Vec<&(Literal<'a>, Literal<'a>)>| {
            let field = |at: &usize| {
                record
                    .iter()
                    .find(|(key, _)| *key == records[0][*at].0)
                    .and_then(|(_, value)| scalar(value))
            };
            Some(Row {
                names: name_fields
                    .iter()
                    .map(|at| field(at).map(unescaped))
                    .collect::<Option<_>>()?,
                values: value_fields.iter().map(field).collect::<Option<_>>()?,
            })
        };
        let heading = value_fields
            .iter()
            .filter_map(|&at| names(&records[0][at].0))
            .flatten()
            .collect();
        let rows = records.iter().map(row).collect::<Option<Vec<_>>>()?;
        Some(Data {
            heading,
            rows,
            ..Data::default()
        })
    }

    fn rows(&self, lists: &[&LiteralList<'a>]) -> Option<Data<'a>> {
        let is_heading = lists.len() > 1
            && lists[0]
                .items
                .iter()
                .all(|item| matches!(item, Literal::Text(_)))
            && lists[1]
                .items
                .iter()
                .any(|item| matches!(item, Literal::Word(_)));
        let heading = if is_heading {
            lists[0].items.iter().filter_map(names).flatten().collect()
        } else {
            Vec::new()
        };
        let row = |list: &&LiteralList<'a>| {
            self.data(list)
                .filter(|data| data.rows.len() == 1 && !data.is_nested)?
                .rows
                .pop()
        };
        let data = Data {
            heading,
            rows: lists[usize::from(is_heading)..]
                .iter()
                .map(row)
                .collect::<Option<_>>()?,
            is_nested: true,
            ..Data::default()
        };
        // A heading may also stand over the names.
        let extra = data.heading.len().saturating_sub(data.rows[0].values.len());
        Some(Data {
            heading: data.heading[extra..].to_vec(),
            ..data
        })
    }

    /// R's `matrix` and the `reshape` of MATLAB and Julia, which fill by column unless told otherwise.
    fn reshaped(&self, items: &[Literal<'a>]) -> Option<Data<'a>> {
        let named = |names: &[&str]| {
            items.iter().find_map(|item| {
                if let Literal::Pair(pair) = item {
                    scalar(&pair.0)
                        .filter(|key| names.contains(key))
                        .map(|_| &pair.1)
                } else {
                    None
                }
            })
        };
        let mut unnamed = without_breaks(items).filter(|item| !matches!(item, Literal::Pair(_)));
        let [data, rows, columns, by_row] =
            [&["data"][..], &["nrow", "nr"], &["ncol", "nc"], &["byrow"]]
                .map(|names| named(names).or_else(|| unnamed.next()));
        let Some(Literal::List(list)) = data else {
            return None;
        };
        let data = self.data(list)?;
        if data.is_nested {
            return Some(data);
        }
        let flat: Vec<_> = data.rows.into_iter().flat_map(|row| row.values).collect();
        let size = |literal: Option<&Literal<'a>>| {
            let word = scalar(literal?)?;
            word.parse()
                .ok()
                .or(self.sizes.get(word).copied())
                .filter(|&size: &usize| {
                    size > 0 && size <= flat.len() && flat.len().is_multiple_of(size)
                })
        };
        let is_by_row = matches!(by_row.and_then(scalar), Some("TRUE" | "T" | "1"));
        Some(
            match size(rows).or(size(columns).map(|columns| flat.len() / columns)) {
                None => Data {
                    fills_by_column: !is_by_row,
                    ..Data::of_rows([flat])
                },
                Some(rows) if is_by_row => {
                    Data::of_rows(flat.chunks(flat.len() / rows).map(Vec::from))
                }
                Some(rows) => Data::of_rows(
                    (0..rows).map(|row| flat.iter().copied().skip(row).step_by(rows).collect()),
                ),
            },
        )
    }

    pub fn data(&self, list: &LiteralList<'a>) -> Option<Data<'a>> {
        let items = without_breaks(&list.items);
        let first = without_breaks(&list.items).next()?;
        let lists = || {
            items
                .clone()
                .filter_map(|item| {
                    if let Literal::List(list) = item {
                        Some(&**list)
                    } else {
                        None
                    }
                })
                .collect::<Vec<_>>()
        };
        let function = list.head.rsplit('.').next().unwrap_or("");
        let is_wrapper = list.bracket == '('
            && !list.head.is_empty()
            && items
                .clone()
                .skip(1)
                .all(|item| matches!(item, Literal::Pair(_) | Literal::Word(_)));
        let data = match first {
            _ if ["matrix", "reshape"].contains(&list.head) => self.reshaped(&list.items)?,
            Literal::Pair(_) => self.dictionary(&pairs(&list.items)?)?,
            _ if scalar(first).is_some() => Self::scalars(&list.items)?,
            Literal::List(inner) if is_wrapper => {
                let data = self.data(inner)?;
                // A data frame's keys are its columns.
                if function == "DataFrame"
                    && inner.bracket == '{'
                    && !data.is_nested
                    && data.rows[0].names.len() == 1
                {
                    data.transposed()
                } else {
                    data
                }
            }
            _ => Some(lists())
                .filter(|lists| lists.len() == items.clone().count())
                .and_then(|lists| Self::records(&lists).or_else(|| self.rows(&lists)))?,
        };
        let is_turned =
            list.is_transposed || ["cbind", "data.frame", "t", "transpose"].contains(&list.head);
        Some(if is_turned { data.transposed() } else { data }).filter(|data| !data.rows.is_empty())
    }
}
