//! A plan that the user brings: is it feasible, and how does it become a basis?

use super::{Basis, Groups, Tree};
use crate::model::{Allocation, Cell, Line, Result, Shipment, Side, Value, positive_in_order};
use crate::refuse;
use crate::solver::prepare::Prepared;
use crate::solver::start::{Start, Trace, Unwinding};
use serde::{Deserialize, Serialize};

/// A line that a plan does not bring to its supply or demand.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unmet {
    pub line: Line,
    pub shipped: i64,
}

/// What each line ships or gets, in the order of [`Prepared::lines`].
fn sums(prepared: &Prepared, plan: &[Allocation]) -> Vec<i64> {
    let mut sums = vec![0_i64; prepared.rows() + prepared.columns()];
    for made in plan {
        for node in made.cell.lines().map(|line| line.node(prepared.rows())) {
            sums[node] += made.quantity;
        }
    }
    sums
}

fn in_units(prepared: &Prepared, Shipment { cell, quantity }: Shipment) -> Result<Allocation> {
    if !prepared.contains(cell) {
        refuse!(
            "The plan uses row {}, column {}, which is outside the table.",
            cell.row + 1,
            cell.column + 1
        );
    }
    let [from, to] = cell.lines().map(|line| prepared.table.name(line));
    match quantity.scaled(prepared.table.quantity_scale) {
        Some(quantity @ 0..) => Ok(Allocation { cell, quantity }),
        Some(_) => {
            refuse!("The plan ships {quantity} from {from} to {to}. A quantity cannot be negative.")
        }
        None => refuse!("The plan ships far more from {from} to {to} than the table holds."),
    }
}

/// The plan in the table's units, feasible or not. A dummy left empty takes what is over.
pub fn laid_out(prepared: &Prepared, shipments: &[Shipment]) -> Result<Vec<Allocation>> {
    let mut plan = shipments
        .iter()
        .map(|&shipment| in_units(prepared, shipment))
        .collect::<Result<Vec<_>>>()?;
    if plan
        .iter()
        .map(|made| i128::from(made.quantity))
        .sum::<i128>()
        > i128::from(i64::MAX / 4)
    {
        refuse!("The plan ships far more than the table holds.");
    }
    let (shipped, rows) = (sums(prepared, &plan), prepared.rows());
    if let Some(dummy) = prepared
        .dummy
        .filter(|dummy| shipped[dummy.node(rows)] == 0)
    {
        plan.extend(prepared.cells_of(dummy).map(|cell| {
            let line = cell.line(dummy.side.other());
            Allocation {
                cell,
                quantity: prepared.amount(line) - shipped[line.node(rows)],
            }
        }));
    }
    let plan = positive_in_order(plan);
    if let Some(pair) = plan.windows(2).find(|pair| pair[0].cell == pair[1].cell) {
        refuse!(
            "The plan lists row {}, column {} twice.",
            pair[0].cell.row + 1,
            pair[0].cell.column + 1
        );
    }
    Ok(plan)
}

/// The dummy is never among them: it is met if all the other lines are.
pub fn unmet(prepared: &Prepared, plan: &[Allocation]) -> Vec<Unmet> {
    let all = prepared
        .lines()
        .zip(sums(prepared, plan))
        .map(|(line, shipped)| Unmet { line, shipped });
    all.filter(|unmet| {
        unmet.shipped != prepared.amount(unmet.line) && Some(unmet.line) != prepared.dummy
    })
    .collect()
}

/// The first few, as "S1 ships 9 but has 7; D2 gets 0 but needs 8".
pub fn faults(prepared: &Prepared, unmet: &[Unmet]) -> String {
    let fault = |&Unmet { line, shipped }: &Unmet| {
        let (name, [done, amount]) = (
            prepared.table.name(line),
            [shipped, prepared.amount(line)].map(|units| prepared.quantity(units)),
        );
        match line.side {
            Side::Row => format!("{name} ships {done} but has {amount}"),
            Side::Column => format!("{name} gets {done} but needs {amount}"),
        }
    };
    unmet
        .iter()
        .take(8)
        .map(fault)
        .collect::<Vec<_>>()
        .join("; ")
}

pub fn feasible(prepared: &Prepared, shipments: &[Shipment]) -> Result<Vec<Allocation>> {
    let plan = laid_out(prepared, shipments)?;
    match &unmet(prepared, &plan)[..] {
        [] => Ok(plan),
        unmet => refuse!("The plan is not feasible: {}.", faults(prepared, unmet)),
    }
}

/// What one unit round the loop adds to the total.
pub fn loop_cost(prepared: &Prepared, corners: &[Cell]) -> Value {
    corners
        .iter()
        .enumerate()
        .map(|(at, &cell)| {
            if at % 2 == 0 {
                prepared.cost(cell)
            } else {
                -prepared.cost(cell)
            }
        })
        .sum()
}

/// The user's plan as a start: checked, and with its loops taken out, each the way round that costs no more.
pub fn start(prepared: &Prepared, shipments: &[Shipment]) -> Result<Start> {
    let plan = feasible(prepared, shipments)?;
    let (mut forest, mut groups, mut unwindings) =
        (Basis::of(&[]), Groups::new(prepared), Vec::new());
    for &Allocation { cell, quantity } in &plan {
        if groups.join(cell) {
            forest.cells.insert(cell, quantity);
            continue;
        }
        let mut corners = Tree::new(prepared, &forest, Line::row(cell.row)).loop_of(cell);
        forest.cells.insert(cell, quantity);
        if loop_cost(prepared, &corners) > 0 {
            corners.rotate_left(1);
        }
        let theta = forest.tightest(&corners).quantity;
        forest.shift(&corners, theta);
        forest.cells.retain(|_, quantity| *quantity > 0);
        groups = forest.groups(prepared);
        unwindings.push(Unwinding { corners, theta });
    }
    Ok(Start::of_plan(
        prepared,
        forest.plan(),
        Trace::Own { plan, unwindings },
    ))
}
