//! Checks how large a workbook becomes, before it is opened.

use crate::io::read::sheet::MAX_BYTES;
use crate::model::{Error, Result};
use crate::refuse;
use quick_xml::events::Event;
use std::io::{BufReader, Cursor, Read};

/// An .ods is expanded whole, at 56 bytes a cell.
const MAX_ODS_CELLS: u64 = 4_500_000;
/// An .xlsx's shared strings are held whole, at 24 bytes each however short.
const MAX_STRING_BYTES: u64 = 16 << 20;

pub fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format!(
        "The file is not a workbook that can be read ({cause}). Save it again as .xlsx, .ods or .csv."
    ))
}

/// Unpacks everything once, since the sizes that an archive declares can be false. Says whether it is an .ods.
pub fn check_unpacked_size(bytes: &[u8]) -> Result<bool> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.len() > 2000 {
        refuse!("The workbook has more than 2,000 parts. Save the one sheet that holds the table.");
    }
    let mut room = MAX_BYTES as u64;
    for at in 0..archive.len() {
        let part = archive.by_index(at).map_err(damaged)?;
        let is_strings = part
            .name_raw()
            .to_ascii_lowercase()
            .ends_with(b"sharedstrings.xml");
        let size =
            std::io::copy(&mut part.take(room + 1), &mut std::io::sink()).map_err(damaged)?;
        if size > room {
            refuse!(
                "The workbook unpacks to more than the limit of 64 MB. Save the table as .csv, which is far smaller."
            );
        }
        if is_strings && size > MAX_STRING_BYTES {
            refuse!(
                "The workbook holds more than 16 MB of text. Save the one sheet that holds the table."
            );
        }
        room -= size;
    }
    let Ok(content) = archive.by_name("content.xml") else {
        return Ok(false);
    };
    check_repeats(BufReader::new(content))?;
    Ok(true)
}

/// An .ods can repeat a cell, a row or a space millions of times in a few bytes, so count before expanding.
fn check_repeats(content: impl std::io::BufRead) -> Result<()> {
    let mut xml = quick_xml::Reader::from_reader(content);
    let mut buffer = Vec::new();
    let mut row = 0_u64;
    let mut row_repeats = 0;
    let mut column = 0_u64;
    let mut cell_repeats = 0;
    let mut first_row = None;
    let mut height = 0_u64;
    let mut width = 0_u64;
    let mut earlier_cells = 0_u64;
    let mut text = 0_u64;
    loop {
        buffer.clear();
        let (added_text, is_filled) = match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return Ok(()),
            Event::Text(words) => (words.len() as u64, false),
            Event::Start(tag) | Event::Empty(tag) => {
                let attribute = |name: &str| {
                    tag.try_get_attribute(name)
                        .ok()
                        .flatten()
                        .map(|attribute| attribute.value)
                };
                let count = |name| {
                    attribute(name).map_or(1, |value| {
                        value
                            .trim()
                            .parse()
                            .unwrap_or(u64::MAX)
                            .min(u32::MAX.into())
                    })
                };
                match tag.name().as_ref() {
                    "table:table" => {
                        (earlier_cells, first_row, height, width, row, row_repeats) =
                            (earlier_cells + height * width, None, 0, 0, 0, 0)
                    }
                    "table:table-row" => {
                        (row, row_repeats, column, cell_repeats) =
                            (row + row_repeats, count("table:number-rows-repeated"), 0, 0)
                    }
                    "table:table-cell" | "table:covered-table-cell" => {
                        (column, cell_repeats) = (
                            column + cell_repeats,
                            count("table:number-columns-repeated"),
                        )
                    }
                    _ => {}
                }
                let stored = ["office:string-value", "table:formula"]
                    .into_iter()
                    .filter_map(attribute)
                    .map(|value| value.len() as u64)
                    .sum::<u64>();
                let has_value = tag
                    .attributes()
                    .flatten()
                    .any(|attribute| attribute.key.as_ref().starts_with("office:"));
                (
                    if tag.name().as_ref() == "text:s" {
                        count("text:c")
                    } else {
                        stored
                    },
                    stored > 0 || (has_value && tag.name().as_ref().ends_with("table-cell")),
                )
            }
            _ => (0, false),
        };
        if is_filled {
            height = row + row_repeats - *first_row.get_or_insert(row);
            width = width.max(column + cell_repeats);
        }
        text = text.saturating_add(
            added_text
                .saturating_mul(cell_repeats.max(1))
                .saturating_mul(row_repeats.max(1)),
        );
        if earlier_cells.saturating_add(height.saturating_mul(width)) > MAX_ODS_CELLS
            || text > MAX_BYTES as u64
        {
            refuse!(
                "The workbook's sheets spread over more cells than a 2,000 × 2,000 table, which is the limit."
            );
        }
    }
}
