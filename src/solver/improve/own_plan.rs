//! A plan that the user brings: is it feasible, and how does it become a basis?

use super::{Basis, Groups, Tree};
use crate::model::{
    Allocation, Cell, Imbalance, Line, PlanFault, Refusal, Shipment, Value, positive_in_order,
};
use crate::solver::Result;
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
        return Err(Refusal::Plan(PlanFault::Outside(cell)));
    }
    let [from, to] = cell
        .lines()
        .map(|line| prepared.table.name(line).to_owned());
    match quantity.scaled(prepared.table.quantity_scale) {
        Some(quantity @ 0..) => Ok(Allocation { cell, quantity }),
        Some(_) => Err(Refusal::Plan(PlanFault::Negative { from, to, quantity })),
        None => Err(Refusal::Plan(PlanFault::QuantityOverflow { from, to })),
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
        return Err(Refusal::Plan(PlanFault::SumOverflow));
    }
    let shipped = sums(prepared, &plan);
    let rows = prepared.rows();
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
        return Err(Refusal::Plan(PlanFault::ListedTwice(pair[0].cell)));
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

impl Unmet {
    pub fn imbalance(self, prepared: &Prepared) -> Imbalance {
        Imbalance {
            name: prepared.table.name(self.line).to_owned(),
            side: self.line.side,
            shipped: prepared.quantity(self.shipped),
            amount: prepared.quantity(prepared.amount(self.line)),
        }
    }
}

pub fn feasible(prepared: &Prepared, shipments: &[Shipment]) -> Result<Vec<Allocation>> {
    let plan = laid_out(prepared, shipments)?;
    let imbalances: Vec<_> = unmet(prepared, &plan)
        .into_iter()
        .map(|unmet| unmet.imbalance(prepared))
        .collect();
    if imbalances.is_empty() {
        Ok(plan)
    } else {
        Err(Refusal::Plan(PlanFault::Infeasible(imbalances)))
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
    let mut forest = Basis::of(&[]);
    let mut groups = Groups::new(prepared);
    let mut unwindings = Vec::new();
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
