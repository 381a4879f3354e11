//! Look-ahead and the cheapest finish (thesis §7.5): try next allocations, and finish every trial with the plain method.

use super::{Board, Ladder};
use crate::model::{Cell, Integer, Rank, Total};
use crate::solver::prepare::Prepared;
use serde::{Deserialize, Serialize};

/// The most tied cells that are all tried only so that they can be shown.
const MAX_LISTED: usize = 30;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    pub cell: Cell,
    /// The best whole plan found that starts with this cell.
    pub total: Total,
}

pub struct LookAhead<'a> {
    pub prepared: &'a Prepared,
    pub ladder: &'a Ladder,
    /// No trial can beat the optimum, so a search that reaches it stops. That saves minutes on tables full of ties.
    pub optimum: Total,
}

fn smallest_cells<I: Integer>(board: &Board<I>) -> Vec<Cell> {
    let smallest_of = |line| {
        board
            .live_cells(line)
            .filter(move |&cell| board.working.values[cell] == board.ranked(line, Rank::Smallest))
    };
    let mut cells: Vec<_> = board.live_lines().flat_map(smallest_of).collect();
    cells.sort_unstable();
    cells.dedup();
    cells
}

impl LookAhead<'_> {
    /// Every first move's trial, by row and then column.
    pub fn trials<I: Integer>(&self, board: &Board<I>, spent: Total, depth: u8) -> Vec<Trial> {
        smallest_cells(board)
            .into_iter()
            .map(|cell| Trial {
                cell,
                total: self.best_after(board, cell, spent, depth - 1),
            })
            .collect()
    }

    /// A trial for each cell of a free choice, in its order. A long list ends at a trial that nothing can beat.
    pub fn finishes<I: Integer>(
        &self,
        board: &Board<I>,
        spent: Total,
        cells: &[Cell],
    ) -> Vec<Trial> {
        let mut trials = Vec::new();
        for &cell in cells {
            let total = self.best_after(board, cell, spent, 0);
            trials.push(Trial { cell, total });
            if total == self.optimum && cells.len() > MAX_LISTED {
                break;
            }
        }
        trials
    }

    fn best_after<I: Integer>(
        &self,
        board: &Board<I>,
        cell: Cell,
        spent: Total,
        depth: u8,
    ) -> Total {
        let mut board = board.clone();
        let spent = spent + self.prepared.total_of(board.allocate(cell));
        let further = if depth > 0 && board.has_choice() {
            smallest_cells(&board)
        } else {
            Vec::new()
        };
        let mut best = spent + self.prepared.total(&self.ladder.finish(board.clone()));
        for next in further {
            if best == self.optimum {
                break;
            }
            best = best.min(self.best_after(&board, next, spent, depth - 1));
        }
        best
    }
}

/// The cheapest trial's cell; on a tie the plain method's own, or else the first.
pub fn winner(trials: &[Trial], plain: Cell) -> Cell {
    trials
        .iter()
        .min_by_key(|trial| (trial.total, trial.cell != plain))
        .map_or(plain, |trial| trial.cell)
}
