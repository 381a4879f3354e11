//! Reads a workbook: the named sheet; or else the one that holds a table; or else the likeliest, for its question.

use crate::io::read::arrange::arranged;
use crate::io::read::decide::Conclusion;
use crate::io::read::readings::{MAX_CHOICES, Opened, Readings};
use crate::io::read::settings::Reading;
use crate::io::read::split::workbook::Workbook;
use crate::model::{Error, Result, Setting};
use std::cmp::Reverse;

/// Sheets past these are read only by name.
const MAX_SHEETS: usize = 20;

struct Tried {
    opened: Opened,
    holds_table: bool,
    points: Option<i32>,
}

/// `None` if the sheet is empty.
fn try_sheet(book: &mut Workbook, name: &str, reading: &Reading) -> Result<Option<Tried>> {
    let sheet = book.sheet(name)?;
    let text = sheet.to_text();
    let sheet = arranged(sheet)?;
    // Marked cells mean the sheet that the user was shown, which was picked without them.
    let unmarked = reading
        .cells
        .map(|_| Conclusion::of(&sheet, &Reading::default()));
    let conclusion = Conclusion::of(&sheet, reading);
    let deciding = unmarked.as_ref().unwrap_or(&conclusion);
    let holds_table = deciding.is_settled();
    let points = deciding.points;
    Ok((sheet.rows() > 0).then_some(Tried {
        opened: Opened {
            text,
            readings: conclusion.readings,
        },
        holds_table,
        points,
    }))
}

/// Says which sheet the choices are from: in their notes and settings, and if asked in their labels.
fn name_sheet(readings: &mut Readings, name: &str, is_asked: bool) {
    let label = is_asked.then(|| format!("The sheet “{name}”"));
    let setting = [Setting::new("sheet", name)];
    readings.note(&format!("The table was taken from the sheet “{name}”."));
    readings.choices = std::mem::take(&mut readings.choices)
        .into_iter()
        .map(|choice| choice.under(label.as_deref(), &setting))
        .collect();
}

pub fn read(bytes: &[u8], reading: &Reading) -> Result<Opened> {
    let mut book = Workbook::open(bytes)?;
    let names = book.names();
    let offer_sheets = |error: Error| {
        names.iter().take(MAX_SHEETS).fold(error, |error, name| {
            error.with_fix(format!("Read the sheet “{name}”"), "sheet", name)
        })
    };
    let wanted: Vec<_> = names
        .iter()
        .filter(|&name| reading.sheet.as_ref().is_none_or(|wanted| wanted == name))
        .take(MAX_SHEETS)
        .collect();
    if let Some(unknown) = &reading.sheet
        && wanted.is_empty()
    {
        return Err(offer_sheets(Error::new(format!(
            "The workbook has no sheet called “{unknown}”."
        ))));
    }
    let mut sheets = Vec::new();
    let mut first_error = None;
    for name in &wanted {
        match try_sheet(&mut book, name, reading) {
            Ok(tried) => sheets.extend(tried.map(|tried| (name, tried))),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    let tables = sheets.iter().filter(|(_, tried)| tried.holds_table).count();
    sheets.sort_by_key(|(_, tried)| {
        Reverse(if tried.holds_table {
            Some(i32::MAX)
        } else {
            tried.points
        })
    });
    if wanted.len() > 1 {
        sheets
            .iter_mut()
            .for_each(|(name, tried)| name_sheet(&mut tried.opened.readings, name, tables > 1));
    }
    let mut sheets = sheets.into_iter().map(|(_, tried)| tried.opened);
    if tables == 0
        && let Some(error) = first_error
    {
        return Err(error);
    }
    let Some(mut first) = sheets.next() else {
        return Err(Error::new("The workbook is empty."));
    };
    let readings = &mut first.readings;
    if tables > 1 {
        let others = sheets
            .take(tables - 1)
            .filter_map(|other| other.readings.choices.into_iter().next());
        readings.choices = readings
            .choices
            .drain(..)
            .take(1)
            .chain(others)
            .take(MAX_CHOICES)
            .collect();
        readings.question = Some(Error::new(
            "More than one sheet of this workbook holds a table. Which is yours?",
        ));
    }
    if wanted.len() > 1 && (tables == 0 || tables > readings.choices.len()) {
        readings.question = readings.question.take().map(offer_sheets);
    }
    Ok(first)
}
