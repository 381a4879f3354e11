//! The Hungarian method's table: the costs, less what has been taken from each row and column.

use crate::model::{Cell, Line, M, Side, Value};
use crate::solver::prepare::Prepared;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reduced {
    /// From each row, and from each column.
    taken: [Vec<Value>; 2],
}

/// How many of the lines pass through a cell.
pub fn times_covered(lines: &[Line], cell: Cell) -> usize {
    cell.lines()
        .iter()
        .filter(|line| lines.contains(line))
        .count()
}

impl Reduced {
    pub fn new(prepared: &Prepared) -> Self {
        Self {
            taken: [vec![0; prepared.rows()], vec![0; prepared.columns()]],
        }
    }

    /// A prohibited cell stays M whatever is taken from it, as in the textbooks.
    pub fn value(&self, prepared: &Prepared, cell: Cell) -> Value {
        if prepared.is_prohibited(cell) {
            M
        } else {
            prepared.cost(cell) - self.taken[0][cell.row] - self.taken[1][cell.column]
        }
    }

    fn least(&self, prepared: &Prepared, cells: impl Iterator<Item = Cell>) -> Option<Value> {
        cells
            .filter(|&cell| !prepared.is_prohibited(cell))
            .map(|cell| self.value(prepared, cell))
            .min()
    }

    /// `None` if the whole line is prohibited.
    pub fn minimum(&self, prepared: &Prepared, line: Line) -> Option<Value> {
        self.least(prepared, prepared.cells_of(line))
    }

    pub fn least_uncovered(&self, prepared: &Prepared, lines: &[Line]) -> Option<Value> {
        self.least(
            prepared,
            prepared
                .costs
                .cells()
                .filter(|&cell| times_covered(lines, cell) == 0),
        )
    }

    /// With each line of `side` less its minimum.
    pub fn reduced(&self, prepared: &Prepared, side: Side) -> Option<Self> {
        let mut next = self.clone();
        for (index, taken) in next.taken[side as usize].iter_mut().enumerate() {
            *taken += self.minimum(prepared, Line { side, index })?;
        }
        Some(next)
    }

    /// With `least` taken from each uncovered cell, and added to each that is covered twice.
    pub fn adjusted(&self, lines: &[Line], least: Value) -> Self {
        let mut next = self.clone();
        // Every cell loses it once, and gets it back from each line through it.
        next.taken[0].iter_mut().for_each(|taken| *taken += least);
        lines
            .iter()
            .for_each(|line| next.taken[line.side as usize][line.index] -= least);
        next
    }
}
