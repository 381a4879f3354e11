//! Cells between tabs, commas or semicolons. Lines that are not rows, such as a sentence above the table, go to `spaced`.

use super::spaced;
use crate::io::read::cell::value::{is_amount, is_value};
use crate::io::read::cell::words::margin_label;
use crate::io::read::sheet::{MAX_COLUMNS, Sheet, too_many};
use crate::model::{Error, Result};
use csv::StringRecord;

/// Spreadsheets save up to a million empty rows below a table.
const MAX_RECORDS: usize = 2_100_000;

/// Gives `take` each record, the text that it came from, and how many empty lines stood before it.
fn records(
    text: &str,
    separator: u8,
    mut take: impl FnMut(&StringRecord, &str, usize) -> Result<()>,
) -> Result<()> {
    // The parser keeps a whole row in memory, so an endless one is refused first.
    let is_endless = |chunk: &[u8]| {
        !chunk.contains(&b'\n')
            && !chunk.contains(&b'\r')
            && chunk.iter().filter(|&&byte| byte == separator).count() > MAX_COLUMNS
    };
    if text.as_bytes().chunks(1 << 20).any(is_endless) {
        return Err(too_many("columns"));
    }
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut record = StringRecord::new();
    let mut start = 0;
    for _ in 0..MAX_RECORDS {
        if !reader
            .read_record(&mut record)
            .map_err(|error| Error::new(format!("The text cannot be cut into cells: {error}.")))?
        {
            return Ok(());
        }
        let source = &text[start..text.ceil_char_boundary(reader.position().byte() as usize)];
        let (before, line) =
            source.split_at(source.len() - source.trim_start_matches(['\n', '\r']).len());
        // The parser stops between the two letters of a Windows line end.
        let before = match before.strip_prefix('\n') {
            Some(rest) if text[..start].ends_with('\r') => rest,
            _ => before,
        };
        take(&record, line, spaced::line_breaks(before))?;
        start += source.len();
    }
    Err(too_many("rows"))
}

/// Every line is a row.
pub fn split_all(text: &str, separator: u8, sheet: &mut Sheet) -> Result<()> {
    records(text, separator, |record, _, _| sheet.push_row(record))
}

/// Whether the separator is only punctuation here, as in "Supply: 15, 25, 10".
fn is_free_text(record: &StringRecord, separator: u8) -> bool {
    let opens_list = |cell: &str| {
        let after_sign = cell
            .split_once([':', '='])
            .map(|(_, item)| item.trim().trim_start_matches(['[', '(', '{']));
        let after_words = cell.rsplit_once(' ').filter(|(words, _)| {
            record[1].starts_with(' ') && (words.contains(' ') || margin_label(words).is_some())
        });
        after_sign
            .or(after_words.map(|(_, item)| item))
            .is_some_and(is_amount)
    };
    let runs_on = |cell: &str| {
        cell.starts_with(' ')
            && cell.split_whitespace().nth(2).is_some()
            && cell.split_whitespace().next().is_some_and(is_amount)
            && !is_value(cell.trim())
    };
    match record.len() {
        0 => false,
        1 => record[0].trim().contains(' ') || !is_value(record[0].trim()),
        length => {
            separator != b'\t'
                && !record[1].is_empty()
                && (opens_list(&record[0]) || (length < 40 && record.iter().any(runs_on)))
        }
    }
}

/// An accounting style pads a figure with a space on each side, and its dash for 0 with more on the right.
fn is_padded_dash(cell: &str) -> bool {
    cell.len() >= 4
        && cell.ends_with(char::is_whitespace)
        && cell
            .trim_start()
            .strip_prefix('-')
            .is_some_and(|after| after.trim().is_empty() && after.chars().count() >= 2)
}

pub fn split(text: &str, separator: u8, sheet: &mut Sheet) -> Result<()> {
    sheet.points_are_decimal = separator == b',';
    let mut free = String::new();
    let has_dash = text.contains('-');
    records(text, separator, |record, line, gap| {
        if is_free_text(record, separator) {
            free.extend(
                std::iter::repeat_n('\n', gap)
                    .chain(line.trim_end().chars())
                    .chain(['\n']),
            );
            return Ok(());
        }
        spaced::split(&std::mem::take(&mut free), sheet)?;
        // Cells that someone has lined up by hand are all of one width.
        sheet.has_padded_dash |= has_dash
            && record.iter().any(is_padded_dash)
            && (separator == b'\t' || record.iter().any(is_value));
        sheet.skip_rows(gap);
        sheet.push_row(record)
    })?;
    spaced::split(&free, sheet)
}
