//! The problem and its plan as CSV or a workbook. The problem comes first, so that the file reads back in.

use crate::io::statement::{COST_OF_PLAN, PROFIT_OF_PLAN, Statement};
use crate::model::{Decimal, Error, Problem, Result};
use crate::teach::steps::Walkthrough;
use rust_xlsxwriter::{Workbook, Worksheet, XlsxError};

/// Quantities in the shape of the table, under a title. It has no margins, so that it is never taken for a problem.
fn plan_rows(solution: &Walkthrough) -> Vec<Vec<String>> {
    let prepared = solution.prepared();
    let plan = solution.final_plan();
    if solution.infeasibility().is_some() {
        return vec![vec!["No plan is possible".into()]];
    }
    let blank = |name: &String| [vec![name.clone()], vec!["0".into(); prepared.columns()]].concat();
    let mut rows: Vec<_> = prepared.table.sources.iter().map(blank).collect();
    plan.iter().for_each(|made| {
        rows[made.cell.row][made.cell.column + 1] = prepared.quantity(made.quantity).to_string()
    });
    let title = if solution.is_improved() {
        "Optimal plan"
    } else {
        "Starting plan"
    };
    rows.insert(
        0,
        [vec![title.into()], prepared.table.destinations.clone()].concat(),
    );
    let label = if prepared.maximising() {
        PROFIT_OF_PLAN
    } else {
        COST_OF_PLAN
    };
    rows.push(vec![
        label.into(),
        prepared
            .total_figure(prepared.total(&plan))
            .to_string()
            .replace('−', "-"),
    ]);
    rows
}

/// Spreadsheets run a cell that starts with one of these as a formula, unless an apostrophe comes first.
pub fn guard(name: &str) -> String {
    if name.starts_with(['=', '+', '-', '@', '\'']) {
        format!("'{name}")
    } else {
        name.into()
    }
}

pub fn csv_rows(rows: impl Iterator<Item = Vec<String>>) -> String {
    let mut writer = csv::WriterBuilder::new()
        .flexible(true)
        .from_writer(Vec::new());
    rows.for_each(|row| {
        writer
            .write_record(row)
            .expect("writing to memory cannot fail")
    });
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

/// Names fill the first row and the first column.
fn is_name(row: usize, column: usize) -> bool {
    row == 0 || column == 0
}

fn guarded_csv(rows: impl Iterator<Item = Vec<String>>) -> String {
    let cell = |row: usize, (column, cell): (usize, String)| {
        if is_name(row, column) || cell.starts_with("-M") {
            guard(&cell)
        } else {
            cell
        }
    };
    csv_rows(rows.enumerate().map(|(row, cells)| {
        cells
            .into_iter()
            .enumerate()
            .map(|numbered| cell(row, numbered))
            .collect()
    }))
}

pub fn problem_csv(problem: &Problem) -> String {
    guarded_csv(problem.text_rows())
}

/// Returns the table with its aim, its kind and its dummy's costs in the corner.
fn stated_rows(problem: &Problem) -> Vec<Vec<String>> {
    let mut rows: Vec<_> = problem.text_rows().collect();
    rows[0][0] = Statement::of(problem).text();
    rows
}

pub fn solution_csv(solution: &Walkthrough) -> String {
    guarded_csv(stated_rows(solution.problem()).into_iter())
        + "\n"
        + &guarded_csv(plan_rows(solution).into_iter())
}

fn fill(
    sheet: &mut Worksheet,
    top: usize,
    rows: impl Iterator<Item = Vec<String>>,
) -> std::result::Result<(), XlsxError> {
    for (row, cells) in rows.enumerate() {
        for (column, cell) in cells
            .iter()
            .enumerate()
            .filter(|(_, cell)| !cell.is_empty())
        {
            // A spreadsheet keeps 15 digits, so a longer number stays exact only as text.
            let fits =
                Decimal::parse(cell).is_some_and(|value| value.units.abs() < 10_i128.pow(15));
            let position = ((top + row) as u32, column as u16);
            match cell.parse::<f64>() {
                Ok(number) if fits && !is_name(row, column) => {
                    sheet.write_number(position.0, position.1, number)?
                }
                // A text cell is never a formula. Only a name's own apostrophe needs guarding, from the reader.
                _ => sheet.write_string(
                    position.0,
                    position.1,
                    if cell.starts_with('\'') {
                        guard(cell)
                    } else {
                        cell.clone()
                    },
                )?,
            };
        }
    }
    Ok(())
}

/// In the layout of the thesis's Appendix 1, with the total in the corner; the plan, if given, stands below.
pub fn workbook(problem: &Problem, solution: Option<&Walkthrough>) -> Result<Vec<u8>> {
    let mut rows = stated_rows(problem);
    let total: i64 = problem.supply.iter().sum();
    if total == problem.demand.iter().sum::<i64>() {
        rows[problem.rows() + 1][problem.columns() + 1] = problem.quantity(total).to_string();
    }
    let write = || {
        let mut book = Workbook::new();
        let sheet = book.add_worksheet();
        fill(sheet, 0, rows.into_iter())?;
        fill(
            sheet,
            problem.rows() + 3,
            solution.map(plan_rows).unwrap_or_default().into_iter(),
        )?;
        book.save_to_buffer()
    };
    write().map_err(|cause| Error::new(format!("The workbook could not be written: {cause}.")))
}
