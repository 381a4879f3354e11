//! What an optimum tells: why a problem is infeasible, other optimal plans, and how far a cost may move.

use crate::model::{Allocation, Cell, Figure, Integer, Line, Side, Value, has_m};
use crate::solver::improve::{Basis, Tree};
use crate::solver::prepare::Prepared;
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

/// The lines reached from `starts`, each with the cell that led to it.
fn reach(
    prepared: &Prepared,
    starts: &[Line],
    passable: &dyn Fn(Line, Cell) -> bool,
) -> Vec<Option<Option<Cell>>> {
    let rows = prepared.rows();
    let mut reached = vec![None; rows + prepared.columns()];
    starts
        .iter()
        .for_each(|line| reached[line.node(rows)] = Some(None));
    let mut queue: VecDeque<_> = starts.iter().copied().collect();
    while let Some(line) = queue.pop_front() {
        for cell in prepared.cells_of(line) {
            let next = cell.line(line.side.other());
            if reached[next.node(rows)].is_none() && passable(line, cell) {
                reached[next.node(rows)] = Some(Some(cell));
                queue.push_back(next);
            }
        }
    }
    reached
}

/// Lines whose amounts add up to more than those of all the lines they have a route to.
#[derive(Clone, Debug, PartialEq)]
pub struct Bottleneck {
    pub stuck: Vec<Line>,
    pub partners: Vec<Line>,
}

/// Why an optimal plan ships on a prohibited route, if it does.
pub fn bottleneck(prepared: &Prepared, optimum: &[Allocation]) -> Option<Bottleneck> {
    // With more demand than supply a destination may go short, so the fault lies with sources that cannot ship.
    let side = prepared.dummy.map_or(Side::Column, |dummy| dummy.side);
    let start = optimum
        .iter()
        .find(|allocation| prepared.is_prohibited(allocation.cell))?
        .cell
        .line(side);
    let used = Basis::of(optimum);
    let passable = |from: Line, cell| {
        !prepared.is_prohibited(cell) && (from.side == side || used.quantity(cell).is_some())
    };
    let reached = reach(prepared, &[start], &passable);
    let (stuck, partners) = prepared
        .lines()
        .filter(|line| reached[line.node(prepared.rows())].is_some())
        .partition(|line| line.side == side);
    Some(Bottleneck { stuck, partners })
}

/// Another plan at the optimal total, reached by moving `theta` round a loop of cells whose index is 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OtherPlan {
    pub corners: Vec<Cell>,
    pub theta: i64,
    pub plan: Vec<Allocation>,
}

/// Up to `limit` other optimal plans; none only if the optimum is unique.
///
/// A loop may add to several empty cells at once, so it finds the plans that take more than one pivot.
pub fn other_plans(
    prepared: &Prepared,
    basis: &Basis,
    tree: &Tree,
    limit: usize,
) -> Vec<OtherPlan> {
    let carries = |cell| basis.quantity(cell).is_some_and(|quantity| quantity > 0);
    let free = |cell| tree.index(prepared, cell) == 0 && !prepared.is_prohibited(cell);
    let mut found: Vec<OtherPlan> = Vec::new();
    for column in (0..prepared.columns()).map(Line::column) {
        let mut empty = prepared
            .cells_of(column)
            .filter(|&cell| free(cell) && !carries(cell))
            .peekable();
        if found.len() == limit || empty.peek().is_none() {
            continue;
        }
        let reached = reach(prepared, &[column], &|from, cell| {
            if from.side == Side::Row {
                free(cell)
            } else {
                carries(cell)
            }
        });
        for cell in empty.filter(|cell| reached[cell.row].is_some()) {
            let mut corners = vec![cell];
            let mut line = Line::row(cell.row);
            while let Some(Some(link)) = reached[line.node(prepared.rows())] {
                corners.push(link);
                line = link.line(line.side.other());
            }
            let mut moved = basis.clone();
            let theta = basis.tightest(&corners).quantity;
            moved.shift(&corners, theta);
            let plan = moved.plan();
            if found.len() < limit && found.iter().all(|other| other.plan != plan) {
                found.push(OtherPlan {
                    corners,
                    theta,
                    plan,
                });
            }
        }
    }
    found
}

/// One end of a cost's range, in the user's own numbers, with the cell whose index reaches 0 there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limit {
    pub at: Figure,
    pub entering: Cell,
}

/// The lowest and highest cost (or profit) of an allowed route for which this basis stays optimal.
pub fn cost_range(
    prepared: &Prepared,
    basis: &Basis,
    tree: &Tree,
    cell: Cell,
) -> [Option<Limit>; 2] {
    let [fall, rise] = if basis.quantity(cell).is_none() {
        [Some((tree.index(prepared, cell), cell)), None]
    } else {
        // Without this cell the tree falls in two; only the indices of cells that join the halves change.
        let mut cut_off = vec![false; prepared.rows() + prepared.columns()];
        for &(line, link) in &tree.solved {
            cut_off[line.node(prepared.rows())] =
                link == cell || cut_off[link.line(line.side.other()).node(prepared.rows())];
        }
        let half = |side, with_row: bool| {
            let lines = prepared.lines().filter(|line| {
                line.side == side
                    && (cut_off[line.node(prepared.rows())] == cut_off[cell.row]) == with_row
            });
            lines.map(|line| line.index).collect::<Vec<_>>()
        };
        [false, true].map(|rising| {
            let rows = half(Side::Row, rising);
            let columns = half(Side::Column, !rising);
            let joining = rows
                .iter()
                .flat_map(|&row| columns.iter().map(move |&column| Cell::new(row, column)));
            joining
                .filter(|&other| other != cell)
                .map(|other| (tree.index(prepared, other), other))
                .min()
        })
    };
    let given = Value::of_cost(prepared.table.costs[cell]);
    let limit = |slack: Option<(Value, Cell)>, sign: Value| {
        slack
            .filter(|&(index, _)| !has_m(index))
            .map(|(index, entering)| Limit {
                at: prepared.figure(given + sign * index),
                entering,
            })
    };
    if prepared.maximising() {
        [limit(rise, -1), limit(fall, 1)]
    } else {
        [limit(fall, -1), limit(rise, 1)]
    }
}
