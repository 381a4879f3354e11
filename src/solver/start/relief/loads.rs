//! What each row ships, while some ship more than they have.

use crate::model::{Allocation, Cell, Line, M, Relief, Side, Value, positive_in_order};
use crate::solver::prepare::Prepared;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Units of one column's demand, moved to another row.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shift {
    pub from: Cell,
    pub to_row: usize,
    pub quantity: i64,
}

impl Shift {
    pub fn to(self) -> Cell {
        Cell::new(self.to_row, self.from.column)
    }
}

#[derive(Clone, Debug)]
pub struct Loads<'a> {
    pub prepared: &'a Prepared,
    pub shipped: BTreeMap<Cell, i64>,
    /// What each row ships beyond its supply; negative where it has room.
    pub excess: Vec<i64>,
    /// A dummy column that takes no part in the moves, and gets what the rows keep.
    pub spare: Option<Line>,
}

impl<'a> Loads<'a> {
    /// The first placing: each column's whole demand in its cheapest cell.
    pub fn new(prepared: &'a Prepared, method: Relief) -> Self {
        let waiting = match method {
            Relief::Jhm => prepared.dummy,
            Relief::Ssm => prepared.held,
        };
        let mut loads = Self {
            prepared,
            shipped: BTreeMap::new(),
            excess: prepared.table.supply.iter().map(|supply| -supply).collect(),
            spare: waiting.filter(|line| line.side == Side::Column),
        };
        for (column, &demand) in prepared.table.demand.iter().enumerate() {
            if loads.spare == Some(Line::column(column)) {
                continue;
            }
            let cheapest = loads
                .stocked_rows()
                .min_by_key(|&row| loads.cost(Cell::new(row, column)));
            if let Some(row) = cheapest {
                loads.add(Cell::new(row, column), demand);
            }
        }
        loads
    }

    fn stocked_rows(&self) -> impl Iterator<Item = usize> {
        (0..self.excess.len()).filter(|&row| self.prepared.table.supply[row] > 0)
    }

    /// For each column, the rows that have a supply: the cheapest first, and the lowest among equals.
    pub(super) fn rows_by_cost(&self) -> Vec<Vec<u16>> {
        let ranked = |column| {
            let mut rows: Vec<_> = self.stocked_rows().map(|row| row as u16).collect();
            rows.sort_by_cached_key(|&row| self.cost(Cell::new(row.into(), column)));
            rows
        };
        (0..self.prepared.columns()).map(ranked).collect()
    }

    /// A held dummy row is the last resort, dearer even than M.
    pub(super) fn cost(&self, cell: Cell) -> Value {
        if self.prepared.is_held(cell) {
            2 * M
        } else {
            self.prepared.cost(cell)
        }
    }

    /// What each unit of a move adds to the cost.
    pub(super) fn step(&self, shift: Shift) -> Value {
        self.cost(shift.to()) - self.cost(shift.from)
    }

    fn add(&mut self, cell: Cell, quantity: i64) {
        self.excess[cell.row] += quantity;
        let now = self.shipped.remove(&cell).unwrap_or(0) + quantity;
        if now > 0 {
            self.shipped.insert(cell, now);
        }
    }

    pub fn apply(&mut self, shift: Shift) {
        self.add(shift.from, -shift.quantity);
        self.add(shift.to(), shift.quantity);
    }

    pub fn overloaded(&self) -> impl Iterator<Item = usize> {
        (0..self.excess.len()).filter(|&row| self.excess[row] > 0)
    }

    pub fn in_row(&self, row: usize) -> impl Iterator<Item = Allocation> {
        self.shipped
            .range(Cell::new(row, 0)..Cell::new(row + 1, 0))
            .map(|(&cell, &quantity)| Allocation { cell, quantity })
    }

    pub fn placed(&self) -> impl Iterator<Item = Allocation> {
        (0..self.excess.len()).flat_map(|row| self.in_row(row))
    }

    /// The plan, once no row is overloaded.
    pub(super) fn plan(&self) -> Vec<Allocation> {
        let kept = |dummy: Line| {
            self.excess
                .iter()
                .enumerate()
                .map(move |(row, excess)| Allocation {
                    cell: dummy.cell(row),
                    quantity: -excess,
                })
        };
        positive_in_order(self.placed().chain(self.spare.into_iter().flat_map(kept)))
    }
}
