//! Reads a text, which may be split in several ways: as code, or as a table with one separator or another.

use crate::io::read::arrange::{arranged, network};
use crate::io::read::decide::Conclusion;
use crate::io::read::readings::Readings;
use crate::io::read::settings::Reading;
use crate::io::read::sheet::{MAX_CELLS, Sheet, check_length, too_many};
use crate::io::read::split::{self, LONG_TEXT};
use crate::io::read::weigh::{LEAD, STRONG};
use crate::model::{Error, Result};
use crate::refuse;

/// Enough for `null` in every cell of the largest table.
const MAX_LETTERS: usize = 20 << 20;

struct Split {
    sheet: Sheet,
    /// With nothing settled. Which split is meant must not depend on the settings, or the addresses of cells would.
    conclusion: Conclusion,
}

impl Split {
    fn new(sheet: Sheet) -> Self {
        Self {
            conclusion: Conclusion::of(&sheet, &Reading::default()),
            sheet,
        }
    }

    /// A plain table with a wrong cell is refused by that cell, and not split again until it passes.
    fn is_final(&self) -> bool {
        self.conclusion.is_settled() || self.conclusion.points >= Some(STRONG)
    }

    /// A less likely split needs more than a shape that fits, and must not hide numbers in its text.
    fn outweighs(&self, likelier: Option<&Self>) -> bool {
        let one = &self.conclusion;
        let other = likelier.map(|likelier| &likelier.conclusion);
        let is_ahead = |other: &Conclusion| {
            one.points >= other.points.map(|points| points + LEAD) && one.numbers >= other.numbers
        };
        one.is_settled() && other.is_none_or(|other| one.points > Some(STRONG) && is_ahead(other))
    }
}

/// Refuses in one quick pass what splitting would take long to.
fn check_bulk(text: &str) -> Result<()> {
    check_length(text.len())?;
    let bytes = text.as_bytes();
    let mut letters = 0;
    let mut numbers = 0;
    for (before, chunk) in bytes
        .chunks(255)
        .zip(bytes.get(1..).unwrap_or_default().chunks(255))
    {
        // Counts that fit in a byte are made many at a time.
        let starts = before
            .iter()
            .zip(chunk)
            .map(|(before, byte)| u8::from(byte.is_ascii_digit() & !before.is_ascii_digit()));
        numbers += usize::from(starts.fold(0, u8::wrapping_add));
        letters += usize::from(
            chunk
                .iter()
                .map(|byte| u8::from(byte.is_ascii_alphabetic()))
                .fold(0, u8::wrapping_add),
        );
    }
    if letters > MAX_LETTERS {
        refuse!("The text holds more than 20 MB of words. Take the table out of it.");
    }
    // A cell's marks may cut its digits into three runs.
    if numbers > 3 * MAX_CELLS {
        Err(too_many("cells"))
    } else {
        Ok(())
    }
}

pub fn read(text: &str, reading: &Reading) -> Result<Readings> {
    check_bulk(text)?;
    let text = text.trim_start_matches('\u{feff}');
    let empty = || Error::new("There is no table here: the text is empty.");
    if text.trim_ascii_start().trim().is_empty() {
        return Err(empty());
    }
    if let Some(mut sheet) = split::routes::split(text)?
        && network::arrange(&mut sheet)?
    {
        return Ok(Conclusion::of(&sheet, reading).readings);
    }
    let mut sheets = split::sheets(text).map(|sheet| sheet.and_then(arranged));
    let first = sheets.next().ok_or_else(empty)?;
    if text.len() > LONG_TEXT {
        return Ok(Conclusion::of(&first?, reading).readings);
    }
    let first = first.map(Split::new);
    let better = match first.as_ref().ok() {
        Some(first) if first.is_final() => None,
        first => sheets
            .flatten()
            .map(Split::new)
            .find(|other| other.outweighs(first)),
    };
    let Split { sheet, conclusion } = better.map_or(first, Ok)?;
    Ok(if *reading == Reading::default() {
        conclusion
    } else {
        Conclusion::of(&sheet, reading)
    }
    .readings)
}
