//! The matrix that a method works on: the prepared costs, or their TOCM.

use crate::model::{Cell, Integer, Line, Matrix, Method, Rule, Side};
use crate::solver::prepare::Prepared;

/// Each line's smallest cost, leaving out a held dummy's cells.
#[derive(Clone, Debug)]
pub struct Minima<I> {
    pub rows: Vec<I>,
    pub columns: Vec<I>,
}

impl<I: Integer> Minima<I> {
    fn of(costs: &Matrix<I>, held: Option<Line>) -> Self {
        let counted = |side, count| count - usize::from(held.is_some_and(|line| line.side == side));
        let rows = counted(Side::Row, costs.rows());
        let columns = counted(Side::Column, costs.columns());
        let mut minima = Self {
            rows: vec![I::ZERO; costs.rows()],
            columns: costs.row(0).to_vec(),
        };
        for row in 0..rows {
            let costs = &costs.row(row)[..columns];
            minima.rows[row] = costs.iter().fold(I::MAX, |least, &cost| least.min(cost));
            minima
                .columns
                .iter_mut()
                .zip(costs)
                .for_each(|(least, &cost)| *least = cost.min(*least));
        }
        minima
    }

    pub fn get(&self, line: Line) -> I {
        if line.side == Side::Row {
            self.rows[line.index]
        } else {
            self.columns[line.index]
        }
    }
}

#[derive(Clone, Debug)]
pub struct Working<I> {
    pub costs: Matrix<I>,
    /// Present for the methods that use the TOCM.
    pub minima: Option<Minima<I>>,
    pub values: Matrix<I>,
    /// Each row's sum, for the method that asks for it.
    pub row_sums: Vec<I>,
    /// A second copy, so that a column is scanned as quickly as a row.
    by_column: Matrix<I>,
}

impl<I: Integer> Working<I> {
    pub fn new(prepared: &Prepared, method: &Method) -> Self {
        let costs = prepared.costs.map(I::of_cost);
        let minima = method.uses_tocm.then(|| Minima::of(&costs, prepared.held));
        let values = minima.as_ref().map_or(costs.clone(), |minima| {
            let mut tocm = Vec::with_capacity(costs.values().len());
            for (row, &row_least) in minima.rows.iter().enumerate() {
                tocm.extend(
                    costs
                        .row(row)
                        .iter()
                        .zip(&minima.columns)
                        .map(|(&cost, &column_least)| (cost - row_least) + (cost - column_least)),
                );
            }
            Matrix::new(costs.rows(), costs.columns(), tocm)
        });
        let counted = values.columns()
            - usize::from(prepared.held.is_some_and(|line| line.side == Side::Column));
        let row_sum = |row| {
            values.row(row)[..counted]
                .iter()
                .fold(I::ZERO, |sum, &value| sum + value)
        };
        Self {
            row_sums: if method.rules.contains(&Rule::MaxWholeSum) {
                (0..values.rows()).map(row_sum).collect()
            } else {
                Vec::new()
            },
            by_column: values.transposed(),
            costs,
            minima,
            values,
        }
    }

    #[inline]
    pub fn line(&self, line: Line) -> &[I] {
        if line.side == Side::Row {
            self.values.row(line.index)
        } else {
            self.by_column.row(line.index)
        }
    }

    /// A cell's cost less the smallest of its row or column.
    pub fn opportunity(&self, cell: Cell, side: Side) -> Option<I> {
        self.minima
            .as_ref()
            .map(|minima| self.costs[cell] - minima.get(cell.line(side)))
    }
}
