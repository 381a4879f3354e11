//! A sheet that Tiebreaker itself exported, which says what kind of problem it holds.

use crate::io::read::area::Area;
use crate::io::read::settings::Cells;
use crate::io::read::sheet::Sheet;
use crate::io::statement::{COST_OF_PLAN, PROFIT_OF_PLAN, Statement};

/// Returns the parts of the table at the top of a sheet, if that is still laid out as it was exported.
fn exported_cells(sheet: &Sheet) -> Option<Cells> {
    let foot = (1..sheet.rows()).find(|&row| sheet.has_gap_above(row))? - 1;
    let side = sheet.width(0) - 1;
    let is_as_exported = sheet.row_number(0) == 0
        && sheet.first_column == 0
        && foot > 1
        && side > 1
        && sheet.get(0, side) == "Supply"
        && sheet.get(foot, 0) == "Demand";
    is_as_exported.then(|| Cells {
        costs: Area::new(1..foot, 1..side),
        supply: Some(Area::new(1..foot, side..side + 1)),
        demand: Some(Area::new(foot..foot + 1, 1..side)),
    })
}

pub fn recognise(sheet: &mut Sheet) {
    if sheet.width(0) > 1
        && let Some(statement) = Statement::parse(sheet.get(0, 0))
    {
        // The figures of a statement must not pass for the table's.
        sheet.clear_corner();
        sheet.statement = statement;
    }
    let last_label = sheet.get(sheet.rows().saturating_sub(1), 0);
    let is_of_profits = last_label == PROFIT_OF_PLAN;

    if is_of_profits || last_label == COST_OF_PLAN {
        sheet.exported = exported_cells(sheet);
    }
    if is_of_profits {
        sheet.statement = sheet.statement.clone().of_profits();
    }
}
