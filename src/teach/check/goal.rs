//! What a search is after, and which boards can no longer lead to it.

use crate::model::{Allocation, Cell, Matrix, Side, Total, Value, positive_in_order};
use crate::solver::improve::Basis;
use crate::solver::prepare::Prepared;
use crate::solver::start::Board;

/// What a plan is priced at: the user's own numbers, or others taken by mistake.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Prices {
    Real,
    Tocm,
    /// The costs that profits were turned into.
    Converted,
    /// The real ones, with the dummy's left out.
    FreeDummy,
}

impl Prices {
    /// Signed as totals are, so that a profit is negative.
    pub fn matrix(self, prepared: &Prepared, board: &Board<Value>) -> Matrix<Value> {
        let sign = if prepared.maximising() { -1 } else { 1 };
        Matrix::from_fn(prepared.rows(), prepared.columns(), |cell| match self {
            Self::Tocm if prepared.is_held(cell) => 0,
            Self::FreeDummy if prepared.is_dummy(cell) => 0,
            Self::Tocm => sign * board.working.values[cell],
            Self::Converted => sign * prepared.cost(cell),
            _ if prepared.is_prohibited(cell) => prepared.cost(cell),
            Self::Real | Self::FreeDummy => sign * Value::from(prepared.table.costs[cell]),
        })
    }
}

pub enum Goal {
    Total(Total, Prices),
    Plan(Basis),
}

impl Goal {
    /// Whether a finished plan is the one, or has the total at its real prices.
    pub fn is_met_by(&self, prepared: &Prepared, plan: &[Allocation]) -> bool {
        match self {
            Self::Total(total, prices) => *prices == Prices::Real && prepared.total(plan) == *total,
            Self::Plan(wanted) => wanted.plan() == positive_in_order(plan.iter().copied()),
        }
    }
}

/// No way to finish the plan costs less than the row minima, plus the column minima of what they leave.
fn floor(board: &Board<Value>, price: impl Fn(Cell) -> Value) -> Total {
    let least_in = |row| {
        board
            .open(Side::Column)
            .map(|column| price(column.cell(row)))
            .min()
            .unwrap_or(0)
    };
    let rows: Vec<_> = board
        .open(Side::Row)
        .map(|row| (row, least_in(row.index)))
        .collect();
    let columns = board.open(Side::Column).map(|column| {
        let reduced = rows
            .iter()
            .map(|&(row, least)| price(row.cell(column.index)) - least);
        (column, reduced.min().unwrap_or(0))
    });
    columns
        .chain(rows.iter().copied())
        .fold(Total::default(), |sum, (line, least)| {
            sum + Total::of(least, board.left(line))
        })
}

/// False only if the rest of the plan cannot cost `rest`.
pub fn may_cost(board: &Board<Value>, prices: &Matrix<Value>, rest: Total) -> bool {
    floor(board, |cell| prices[cell]) <= rest && floor(board, |cell| -prices[cell]) <= -rest
}
