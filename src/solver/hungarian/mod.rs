//! The assignment problem by the Hungarian method: reduce, cover the zeros, adjust, and cover again.

mod matching;
mod reduced;

pub use matching::{Crowding, Matching};
pub use reduced::{Reduced, times_covered};

use crate::model::{Allocation, Cell, Line, Matrix, Problem, Side, Size, Value};
use crate::solver::prepare::Prepared;
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

/// The most rows or columns for which steps are shown.
pub const MAX_LINES: usize = 30;

/// With dummy lines at 0.
pub fn squared(problem: &Problem) -> Problem {
    let size = problem.size();
    let count = problem.rows().max(problem.columns());
    let padded = |names: &[String]| {
        let dummies = count - names.len();
        let name = |number| {
            if dummies == 1 {
                "Dummy".into()
            } else {
                format!("Dummy {number}")
            }
        };
        names
            .iter()
            .cloned()
            .chain((1..=dummies).map(name))
            .collect()
    };
    Problem {
        sources: padded(&problem.sources),
        destinations: padded(&problem.destinations),
        costs: Matrix::from_fn(count, count, |cell| {
            if size.contains(cell) {
                problem.costs[cell]
            } else {
                0
            }
        }),
        supply: vec![1; count],
        demand: vec![1; count],

        ..problem.clone()
    }
}

pub fn as_plan(pairs: &[Cell]) -> Vec<Allocation> {
    pairs
        .iter()
        .map(|&cell| Allocation { cell, quantity: 1 })
        .collect()
}

/// A table's zeros, covered by the fewest lines.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cover {
    pub table: Reduced,
    /// As many zeros as there are lines, no two in one line: the proof that no fewer will do.
    pub independent: Vec<Cell>,
    pub lines: Vec<Line>,
    /// The smallest uncovered value. `None` if there are lines enough, or if only prohibited cells are left.
    pub least: Option<Value>,
}

impl Cover {
    pub fn of(prepared: &Prepared, table: Reduced) -> Self {
        let is_zero = |cell| table.value(prepared, cell) == 0;
        let matching = Matching::largest(prepared.table.size(), &is_zero);
        let lines = matching.cover(&is_zero);
        Self {
            independent: matching.pairs(),
            least: table.least_uncovered(prepared, &lines),
            lines,
            table,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hungarian {
    /// The table after each reduction. It is cut short by a line that is all prohibited.
    pub reductions: Vec<(Side, Reduced)>,
    pub covers: Vec<Cover>,
}

impl Hungarian {
    /// `prepared` is square. Each adjustment lowers the sum of the table, so the rounds end.
    pub fn new(prepared: &Prepared, first: Side) -> Self {
        let mut run = Self {
            reductions: Vec::new(),
            covers: Vec::new(),
        };
        let mut table = Reduced::new(prepared);
        for side in [first, first.other()] {
            let Some(reduced) = table.reduced(prepared, side) else {
                return run;
            };
            run.reductions.push((side, reduced.clone()));
            table = reduced;
        }
        let next = |cover: &Cover| {
            Some(Cover::of(
                prepared,
                cover.table.adjusted(&cover.lines, cover.least?),
            ))
        };
        run.covers.extend(std::iter::successors(
            Some(Cover::of(prepared, table)),
            next,
        ));
        run
    }

    /// The last cover, if it took a line for every row. Otherwise no assignment is possible.
    pub fn full_cover(&self, prepared: &Prepared) -> Option<&Cover> {
        self.covers
            .last()
            .filter(|cover| cover.lines.len() == prepared.rows())
    }

    /// Up to `limit` other optimal assignments, which differ within the `real` rows and columns.
    ///
    /// Murty's partition: the k-th search keeps the first k − 1 pairs and bars the k-th, so none is found twice.
    pub fn others(&self, prepared: &Prepared, real: Size, limit: usize) -> Vec<Vec<Cell>> {
        let Some(cover) = self.full_cover(prepared) else {
            return Vec::new();
        };
        let mut found = Vec::new();
        let mut pending = VecDeque::from([(
            cover.independent.clone(),
            Vec::<Cell>::new(),
            Vec::<Cell>::new(),
        )]);
        while let Some((pairs, mut kept, barred)) = pending.pop_front() {
            for &pair in pairs.iter().filter(|&&pair| real.contains(pair)) {
                if found.len() == limit {
                    return found;
                }
                if kept.contains(&pair) {
                    continue;
                }
                let barred = [&barred[..], &[pair]].concat();
                let is_free =
                    |cell| cover.table.value(prepared, cell) == 0 && !barred.contains(&cell);
                if let Some(other) = Matching::completing(prepared.table.size(), &kept, &is_free) {
                    found.push(other.clone());
                    pending.push_back((other, kept.clone(), barred));
                }
                kept.push(pair);
            }
        }
        found
    }
}
