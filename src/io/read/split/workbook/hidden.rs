//! The rows and columns that a workbook hides, which the workbook library does not tell.

use crate::model::{Cell, Line, Side};
use quick_xml::events::{BytesStart, Event};
use std::io::{BufReader, Cursor};
use std::ops::Range;

/// For rows and for columns, the hidden stretches in order.
#[derive(Default)]
pub struct Hidden([Vec<Range<usize>>; 2]);

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = tag
        .attributes()
        .flatten()
        .find(|attribute| attribute.key.local_name().as_ref() == name)?;
    Some(quick_xml::escape::unescape(&found.value).ok()?.into_owned())
}

fn number(tag: &BytesStart, name: &str) -> Option<usize> {
    attribute(tag, name)?
        .parse::<u32>()
        .ok()
        .map(|number| number as usize)
}

/// Gives `visit` each opening tag of one part of the workbook.
fn tags(bytes: &[u8], part: &str, mut visit: impl FnMut(&str, &BytesStart)) -> Option<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).ok()?;
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(archive.by_name(part).ok()?));
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).ok()? {
            Event::Start(tag) | Event::Empty(tag) => visit(tag.local_name().as_ref(), &tag),
            Event::Eof => return Some(()),
            _ => {}
        }
    }
}

/// The attribute `wanted` of the first tag whose attribute `key` has this value.
fn look_up(bytes: &[u8], part: &str, (key, value): (&str, &str), wanted: &str) -> Option<String> {
    let mut found = None;
    tags(bytes, part, |_, tag| {
        if found.is_none() && attribute(tag, key).as_deref() == Some(value) {
            found = attribute(tag, wanted);
        }
    })?;
    found
}

impl Hidden {
    pub fn in_xlsx(bytes: &[u8], sheet: &str) -> Option<Self> {
        let id = look_up(bytes, "xl/workbook.xml", ("name", sheet), "id")?;
        let target = look_up(bytes, "xl/_rels/workbook.xml.rels", ("Id", &id), "Target")?;
        let mut hidden = Self::default();
        let mut row = 0_usize;
        tags(
            bytes,
            &target
                .strip_prefix('/')
                .map_or(format!("xl/{target}"), String::from),
            |name, tag| {
                let (side, first, last) = match name {
                    "row" => {
                        row = number(tag, "r").unwrap_or(row.saturating_add(1));
                        (Side::Row, row, row)
                    }
                    "col" => (
                        Side::Column,
                        number(tag, "min").unwrap_or(0),
                        number(tag, "max").unwrap_or(0),
                    ),
                    _ => return,
                };
                if matches!(attribute(tag, "hidden").as_deref(), Some("1" | "true")) {
                    hidden.0[side as usize].push(first.saturating_sub(1)..last);
                }
            },
        )?;
        Some(hidden)
    }

    pub fn in_ods(bytes: &[u8], sheet: &str) -> Option<Self> {
        let mut hidden = Self::default();
        let mut is_wanted = false;
        let mut next = [0_usize; 2];
        tags(bytes, "content.xml", |name, tag| {
            let (side, repeats) = match name {
                "table" => return is_wanted = attribute(tag, "name").as_deref() == Some(sheet),
                "table-row" if is_wanted => {
                    (Side::Row as usize, number(tag, "number-rows-repeated"))
                }
                "table-column" if is_wanted => (
                    Side::Column as usize,
                    number(tag, "number-columns-repeated"),
                ),
                _ => return,
            };
            let lines = next[side]..next[side].saturating_add(repeats.unwrap_or(1));
            next[side] = lines.end;
            hidden.0[side].extend(
                matches!(
                    attribute(tag, "visibility").as_deref(),
                    Some("collapse" | "filter")
                )
                .then_some(lines),
            );
        })?;
        Some(hidden)
    }

    /// The hidden row or column that a cell is in.
    pub fn line_of(&self, cell: Cell) -> Option<Line> {
        cell.lines().into_iter().find(|line| {
            let stretches = &self.0[line.side as usize];
            stretches
                .get(stretches.partition_point(|stretch| stretch.end <= line.index))
                .is_some_and(|stretch| stretch.contains(&line.index))
        })
    }
}
