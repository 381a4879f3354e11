//! SSM (Amaliah, Fatichah and Suryani, 2022): the cheapest move off any overloaded row, sized by the two rows' supplies.
//!
//! Every move goes from an overloaded row to one with room, so the overload in all falls each time.

use super::loads::{Loads, Shift};
use crate::model::{Allocation, Cell, Relief};
use crate::solver::prepare::Prepared;
use std::cmp::{Ordering, Reverse};

/// Which row's need sets the size of a move.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MoveSize {
    /// The giver's excess.
    Relieve,
    /// The receiver's room.
    TopUp,
}

#[derive(Clone, Debug)]
pub struct Ssm<'a> {
    pub loads: Loads<'a>,
    rows_by_cost: Vec<Vec<u16>>,
    /// For each column, the place in `rows_by_cost` of its cheapest row with room.
    receivers: Vec<usize>,
    pub is_one_overloaded: bool,
}

impl<'a> Ssm<'a> {
    pub fn new(prepared: &'a Prepared) -> Self {
        let loads = Loads::new(prepared, Relief::Ssm);
        let mut ssm = Self {
            rows_by_cost: loads.rows_by_cost(),
            receivers: vec![0; prepared.columns()],
            is_one_overloaded: false,
            loads,
        };
        ssm.take_stock();
        ssm
    }

    fn take_stock(&mut self) {
        let lacks_room = |&&row: &&u16| self.loads.excess[usize::from(row)] >= 0;
        for (at, rows) in self.receivers.iter_mut().zip(&self.rows_by_cost) {
            *at += rows[*at..].iter().take_while(lacks_room).count();
        }
        self.is_one_overloaded = self.loads.overloaded().count() == 1;
    }

    pub fn measure(&self, from: Allocation, to_row: usize) -> MoveSize {
        let supply = &self.loads.prepared.table.supply;
        let giver = from.cell.row;
        let relieves = match supply[giver].cmp(&supply[to_row]) {
            Ordering::Equal => from.quantity >= self.loads.excess[giver],
            Ordering::Less => self.is_one_overloaded,
            Ordering::Greater => !self.is_one_overloaded,
        };
        if relieves {
            MoveSize::Relieve
        } else {
            MoveSize::TopUp
        }
    }

    fn offer(&self, from: Allocation) -> Option<Shift> {
        let Cell { row, column } = from.cell;
        let to_row = usize::from(*self.rows_by_cost[column].get(self.receivers[column])?);
        let need = match self.measure(from, to_row) {
            MoveSize::Relieve => self.loads.excess[row],
            MoveSize::TopUp => -self.loads.excess[to_row],
        };
        Some(Shift {
            from: from.cell,
            to_row,
            quantity: from.quantity.min(need),
        })
    }

    /// One from each used cell of each overloaded row, with what that cell holds.
    pub fn moves(&self) -> impl Iterator<Item = (Shift, i64)> {
        self.loads
            .overloaded()
            .flat_map(|row| self.loads.in_row(row))
            .filter_map(|from| Some((self.offer(from)?, from.quantity)))
    }

    pub fn next_shift(&self) -> Option<Shift> {
        self.moves()
            .min_by_key(|&(shift, held)| {
                (
                    self.loads.step(shift).abs(),
                    Reverse(held),
                    shift.from.column,
                )
            })
            .map(|(shift, _)| shift)
    }

    pub fn apply(&mut self, shift: Shift) {
        self.loads.apply(shift);
        let giver = shift.from.row;
        // Topping up can leave the giver with room of its own.
        if self.loads.excess[giver] < 0 {
            for (column, at) in self.receivers.iter_mut().enumerate() {
                let rank = |row: usize| (self.loads.cost(Cell::new(row, column)), row);
                *at = self.rows_by_cost[column][..*at]
                    .partition_point(|&row| rank(row.into()) < rank(giver));
            }
        }
        self.take_stock();
    }
}
