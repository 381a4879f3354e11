//! The sheets of an .xlsx or .ods workbook.

mod hidden;
mod unpacking;

use crate::io::read::area::column_letters;
use crate::io::read::sheet::{MAX_CELLS, Sheet, check_length, too_many};
use crate::model::{Cell, Decimal, Line, Result, Side};
use calamine::{Data, Ods, Reader, SheetType, Xlsx};
use hidden::Hidden;
use std::collections::BTreeSet;
use std::io::Cursor;
use unpacking::{check_unpacked_size, damaged};

/// How many hidden lines a note names.
const MAX_NAMED: usize = 5;

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// A spreadsheet shows 15 significant digits, so a stored 0.3 is exactly 0.3.
fn cell_text(value: &Data) -> String {
    match value {
        Data::Float(number) => match Decimal::parse(&format!("{number:.14e}"))
            .filter(|exact| exact.units.abs() < i128::MAX)
        {
            // A fourth place keeps 1.234 from looking like a thousand and more.
            Some(exact) if exact.scale == 3 => format!("{exact}0"),
            Some(exact) => exact.to_string(),
            None => format!("{number:e}"),
        },
        Data::DateTime(moment) => {
            let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
            if moment.as_f64() < 1.0 {
                format!("{hour:02}:{minute:02}")
            } else {
                format!("{year}-{month:02}-{day:02}")
            }
        }
        Data::DateTimeIso(moment) => moment.split('T').next().unwrap_or(moment).into(),
        other => other.to_string(),
    }
}

/// Gathers cells that come row by row, until the first filled column is known.
#[derive(Default)]
struct Gathered {
    hidden: Hidden,
    /// The hidden rows and columns that have a number in them.
    left_out: BTreeSet<Line>,
    text: String,
    cells: Vec<Stored>,
}

struct Stored {
    row: u32,
    column: u32,
    text_end: u32,
}

impl Gathered {
    fn push(&mut self, Cell { row, column }: Cell, value: &Data) -> Result<()> {
        let text = cell_text(value);
        let row = row as u32;
        let column = column as u32;
        if text.trim().is_empty() {
            return Ok(());
        }
        if let Some(line) = self
            .hidden
            .line_of(Cell::new(row as usize, column as usize))
        {
            self.left_out.extend(
                (matches!(value, Data::Float(_) | Data::Int(_))
                    && self.left_out.len() <= MAX_NAMED)
                    .then_some(line),
            );
            return Ok(());
        }
        if self
            .cells
            .last()
            .is_some_and(|last| (row, column) <= (last.row, last.column))
        {
            return Err(damaged("its cells are out of order"));
        }
        if self.cells.len() >= MAX_CELLS {
            return Err(too_many("cells"));
        }
        self.text.push_str(&text);
        self.cells.push(Stored {
            row,
            column,
            text_end: self.text.len() as u32,
        });
        check_length(self.text.len())
    }

    fn note(&self) -> Option<String> {
        let name = |line: &Line| {
            if line.side == Side::Row {
                format!("row {}", line.index + 1)
            } else {
                format!("column {}", column_letters(line.index))
            }
        };
        let names: Vec<_> = self.left_out.iter().take(MAX_NAMED).map(name).collect();
        let more = if self.left_out.len() > MAX_NAMED {
            " and more"
        } else {
            ""
        };
        (!names.is_empty()).then(|| {
            format!(
                "What the sheet hides was left out: {}{more}. Unhide it to have it read.",
                names.join(", ")
            )
        })
    }

    fn into_sheet(self) -> Result<Sheet> {
        let first_column = self.cells.iter().map(|cell| cell.column).min().unwrap_or(0);
        let mut sheet = Sheet::default();
        let mut next_row = 0;
        let mut text_start = 0;
        sheet.first_column = first_column as usize;
        sheet.notes.extend(self.note());
        for cells in self.cells.chunk_by(|one, other| one.row == other.row) {
            sheet.skip_rows((cells[0].row - next_row) as usize);
            let mut next_column = first_column;
            for cell in cells {
                sheet.skip_cells((cell.column - next_column) as usize);
                sheet.push(&self.text[text_start..cell.text_end as usize])?;
                next_column = cell.column.saturating_add(1);
                text_start = cell.text_end as usize;
            }
            sheet.end_row();
            next_row = cells[0].row.saturating_add(1);
        }
        Ok(sheet)
    }
}

enum WorkbookFormat<'a> {
    Ods(Box<Ods<Cursor<&'a [u8]>>>),
    Xlsx(Box<Xlsx<Cursor<&'a [u8]>>>),
}

pub struct Workbook<'a> {
    bytes: &'a [u8],
    format: WorkbookFormat<'a>,
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let format = if check_unpacked_size(bytes)? {
            WorkbookFormat::Ods(Box::new(Ods::new(Cursor::new(bytes)).map_err(damaged)?))
        } else {
            WorkbookFormat::Xlsx(Box::new(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?))
        };
        Ok(Self { bytes, format })
    }

    /// The sheets that have cells, which a chart has not.
    pub fn names(&self) -> Vec<String> {
        let sheets = match &self.format {
            WorkbookFormat::Ods(book) => book.sheets_metadata(),
            WorkbookFormat::Xlsx(book) => book.sheets_metadata(),
        };
        sheets
            .iter()
            .filter(|sheet| sheet.typ == SheetType::WorkSheet)
            .map(|sheet| sheet.name.clone())
            .collect()
    }

    pub fn sheet(&mut self, name: &str) -> Result<Sheet> {
        let hidden = if matches!(self.format, WorkbookFormat::Ods(_)) {
            Hidden::in_ods(self.bytes, name)
        } else {
            Hidden::in_xlsx(self.bytes, name)
        };
        let mut gathered = Gathered {
            hidden: hidden.unwrap_or_default(),
            ..Gathered::default()
        };
        match &mut self.format {
            WorkbookFormat::Ods(book) => {
                let range = book.worksheet_range(name).map_err(damaged)?;
                let (top, left) = range.start().unwrap_or_default();
                for (row, column, value) in range.used_cells() {
                    gathered.push(Cell::new(top as usize + row, left as usize + column), value)?;
                }
            }
            WorkbookFormat::Xlsx(book) => {
                let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
                while let Some(cell) = cells.next_cell().map_err(damaged)? {
                    let (row, column) = cell.get_position();
                    gathered.push(
                        Cell::new(row as usize, column as usize),
                        &cell.get_value().clone().into(),
                    )?;
                }
            }
        }
        gathered.into_sheet()
    }
}
