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

/// Returns the row that heads the table. The user may have put a title above it.
fn heading_row(sheet: &Sheet) -> usize {
    let ends_in_supply = |&row: &usize| sheet.get(row, sheet.width(row) - 1) == "Supply";
    (0..sheet.rows()).find(ends_in_supply).unwrap_or(0)
}

pub fn recognise(sheet: &mut Sheet) {
    let heading = heading_row(sheet);
    if sheet.width(heading) > 1
        && let Some(statement) = Statement::parse(sheet.get(heading, 0))
    {
        // The figures of a statement must not pass for the table's.
        sheet.clear_first_cell(heading);
        sheet.statement = statement;
    }

    let last_label = sheet.get(sheet.rows().saturating_sub(1), 0);
    if [COST_OF_PLAN, PROFIT_OF_PLAN].contains(&last_label) {
        sheet.exported = exported_cells(sheet);
    }
    // The user may have written under the total.
    let has_label = |label| (0..sheet.rows()).any(|row| sheet.get(row, 0) == label);
    if has_label(PROFIT_OF_PLAN) && !has_label(COST_OF_PLAN) {
        sheet.statement = sheet.statement.clone().of_profits();
    }
}
