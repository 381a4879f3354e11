//! JHM (Juman and Hoque, 2015): one overloaded row at a time is brought down to its supply, and crossed out.

use super::loads::{Loads, Shift};
use crate::model::{Allocation, Relief};
use crate::solver::prepare::Prepared;
use std::cmp::Reverse;

#[derive(Clone, Debug)]
pub struct Jhm<'a> {
    pub loads: Loads<'a>,
    pub crossed: Vec<bool>,
    /// Each column's rows, dearest first, with no crossed-out row among the last two.
    rows_by_cost: Vec<Vec<u16>>,
    treating: Option<usize>,
}

impl<'a> Jhm<'a> {
    pub fn new(prepared: &'a Prepared) -> Self {
        let loads = Loads::new(prepared, Relief::Jhm);
        let mut rows_by_cost = loads.rows_by_cost();
        rows_by_cost.iter_mut().for_each(|rows| rows.reverse());
        Self {
            loads,
            crossed: prepared
                .table
                .supply
                .iter()
                .map(|&supply| supply == 0)
                .collect(),
            rows_by_cost,
            treating: None,
        }
    }

    /// The moves open to an overloaded row, one for each column that it serves.
    pub fn moves(&self, row: usize) -> impl Iterator<Item = Shift> {
        self.loads
            .in_row(row)
            .filter_map(move |Allocation { cell, quantity }| {
                let to_row = self.rows_by_cost[cell.column]
                    .iter()
                    .rev()
                    .map(|&row| usize::from(row))
                    .find(|&other| other != row)?;
                Some(Shift {
                    from: cell,
                    to_row,
                    quantity: quantity.min(self.loads.excess[row]),
                })
            })
    }

    fn best_move(&self, row: usize) -> Option<Shift> {
        self.moves(row)
            .min_by_key(|&shift| (self.loads.step(shift), Reverse(self.loads.cost(shift.from))))
    }

    pub fn is_treating(&self) -> bool {
        self.treating.is_some()
    }

    pub fn next_shift(&self) -> Option<Shift> {
        if let Some(row) = self.treating {
            return self.best_move(row);
        }
        let moves: Vec<_> = self
            .loads
            .overloaded()
            .filter_map(|row| self.best_move(row))
            .collect();
        let mut receives = vec![false; self.crossed.len()];
        moves.iter().for_each(|shift| receives[shift.to_row] = true);
        moves
            .iter()
            .find(|shift| !receives[shift.from.row])
            .or(moves.first())
            .copied()
    }

    pub fn apply(&mut self, shift: Shift) {
        let row = shift.from.row;
        self.loads.apply(shift);
        self.treating = (self.loads.excess[row] > 0).then_some(row);
        if self.treating.is_none() {
            self.crossed[row] = true;
            for rows in &mut self.rows_by_cost {
                while let Some(at) = (rows.len().saturating_sub(2)..rows.len())
                    .find(|&at| self.crossed[usize::from(rows[at])])
                {
                    rows.remove(at);
                }
            }
        }
    }
}
