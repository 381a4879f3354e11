//! From pasted text or a file to a [`Problem`], or to a question about it.
//!
//! Reading is three stages with plain data between them. `split` turns any source into a sheet of cells, and `arrange`
//! lays out what is not in rows and columns. `propose` finds every way in which blocks and lists on the sheet could be
//! costs, supplies and demands. `weigh` gathers the evidence for each. Then `decide` chooses, and `take` reads the cells.

mod area;
mod arrange;
mod cell;
mod decide;
mod excerpt;
mod from_text;
mod from_workbook;
mod marks;
mod propose;
mod readings;
pub mod report;
mod route_table;
mod settings;
mod sheet;
mod split;
mod survey;
mod take;
mod weigh;

pub use area::{Area, address};
pub use excerpt::Excerpt;
pub use marks::{Marks, Part};
pub use readings::{Choice, Opened, Readings};
pub use settings::{Cells, Reading};
pub use sheet::{MAX_BYTES, check_length};
pub use split::html::has_table as has_html_table;
pub use split::split_block;
pub use take::Understood;

use crate::model::{Problem, Result};
use crate::refuse;
use settings::SupplyAt;
use sheet::Sheet;
use split::file::{self, Decoded};
use split::workbook::is_workbook;

/// Longer text is not put in a text box.
pub const SHORT_TEXT: usize = 200_000;

/// The text of a paste. Its HTML has a table's cells where the plain text may have lost them, and is used unless it reads worse.
pub fn pasted(plain: String, html: &str) -> String {
    let Some(cells) = split::html::to_text(html) else {
        return plain;
    };
    let is_read = |text: &str| readings(text, &Reading::default()).settled().is_some();
    let has_no_tabs = !plain.contains('\t');
    if cells.len() <= SHORT_TEXT && (is_read(&cells) || !(has_no_tabs && is_read(&plain))) {
        cells
    } else {
        plain
    }
}

pub fn readings(text: &str, reading: &Reading) -> Readings {
    from_text::read(
        split::html::to_text(text).as_deref().unwrap_or(text),
        reading,
    )
    .unwrap_or_else(Readings::refusal)
}

/// The text that it gives is cut just past [`SHORT_TEXT`].
pub fn open(bytes: &[u8], reading: &Reading) -> Opened {
    let start = |text: &str| text[..text.ceil_char_boundary(SHORT_TEXT + 1)].to_owned();
    let opened = check_length(bytes.len()).and_then(|()| {
        if is_workbook(bytes) {
            return from_workbook::read(bytes, reading).map(|opened| Opened {
                text: start(&opened.text),
                ..opened
            });
        }
        let Decoded { text, note } = file::decode(bytes, reading)?;
        let mut readings = readings(&text, reading);
        note.iter().for_each(|note| readings.note(note));
        Ok(Opened {
            text: start(&text),
            readings,
        })
    });
    opened.unwrap_or_else(|error| Opened {
        readings: Readings::refusal(error),
        ..Opened::default()
    })
}

pub fn read_text(text: &str, reading: &Reading) -> Result<Understood> {
    readings(text, reading).into_result()
}

pub fn read_bytes(bytes: &[u8], reading: &Reading) -> Result<Understood> {
    open(bytes, reading).readings.into_result()
}

/// The table of an assignment problem, which has only costs. Margins are allowed if they are labelled, and all 1.
pub fn read_costs(bytes: &[u8], reading: &Reading) -> Result<Understood> {
    let mut understood = match read_bytes(bytes, reading)
        .ok()
        .filter(Understood::is_labelled)
    {
        Some(whole) if whole.problem.could_be_assignment() => whole,
        Some(_) => refuse!(
            "This table has supplies and demands other than 1, so it is a transportation problem. Use solve, or point at the costs alone with --cells."
        ),
        None => read_bytes(
            bytes,
            &Reading {
                supply: Some(SupplyAt::None),
                ..reading.clone()
            },
        )?,
    };
    understood.problem = understood.problem.into_assignment()?;
    Ok(understood)
}

/// Rows whose layout is known: names first, supplies on the right and demands below. No name may be blank.
pub fn read_grid(rows: &[Vec<String>], reading: &Reading) -> Result<Problem> {
    let mut sheet = Sheet::default();
    rows.iter().try_for_each(|row| sheet.push_row(row))?;
    let survey = survey::Survey::new(&sheet);
    let Some(layout) = take::SheetLayout::usual(&survey) else {
        refuse!("The table needs at least one source and one destination.")
    };
    layout
        .take(
            &survey,
            &Reading {
                cells: Some(layout.cells(&survey)),
                ..reading.clone()
            },
        )
        .map(|understood| understood.problem)
}
