//! JHM (Juman and Hoque, 2015): one overloaded row at a time is brought down to its supply, and crossed out.

use super::loads::{Loads, Shift};
use crate::model::{Allocation, Relief, Value};
use crate::solver::prepare::Prepared;
use std::cmp::Reverse;

#[derive(Clone, Debug)]
pub struct Jhm<'a> {
    pub loads: Loads<'a>,
    pub crossed: Vec<bool>,
    /// Each column's rows, dearest first, with no crossed-out row among the last two.
    rows_by_cost: Vec<Vec<u16>>,
    /// The moves that are left to the row being treated, the best last. It is empty between rows.
    pending: Vec<Shift>,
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
            pending: Vec::new(),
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

    /// The best move has the smallest rank.
    fn rank(&self, shift: Shift) -> (Value, Reverse<Value>, usize) {
        (
            self.loads.step(shift),
            Reverse(self.loads.cost(shift.from)),
            shift.from.column,
        )
    }

    fn best_move(&self, row: usize) -> Option<Shift> {
        self.moves(row).min_by_key(|&shift| self.rank(shift))
    }

    pub fn is_treating(&self) -> bool {
        !self.pending.is_empty()
    }

    pub fn next_shift(&self) -> Option<Shift> {
        if let Some(&shift) = self.pending.last() {
            let quantity = shift.quantity.min(self.loads.excess[shift.from.row]);
            return Some(Shift { quantity, ..shift });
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

    /// Makes the move that [`Self::next_shift`] gave.
    pub fn apply(&mut self, shift: Shift) {
        let row = shift.from.row;
        // No receiver changes until the row is crossed out, so its moves are ranked only once.
        if self.pending.is_empty() {
            let mut moves: Vec<_> = self.moves(row).collect();
            moves.sort_by_cached_key(|&shift| Reverse(self.rank(shift)));
            self.pending = moves;
        }
        self.pending.pop();
        self.loads.apply(shift);
        if self.loads.excess[row] <= 0 {
            self.pending.clear();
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
