//! The fast route to the optimum: a network simplex that prices by blocks of rows and updates only the moved subtree.
//!
//! The tree stays strongly feasible (Cunningham, 1976): a tree cell with quantity 0 always has its row as the
//! child. That rules out cycling whatever cell enters.

use crate::model::{Allocation, Cell, Integer, Matrix, PROHIBITED, positive_in_order};
use crate::solver::prepare::Prepared;

const NONE: usize = usize::MAX;
/// A table is sparse if no more than one cell in this many is allowed.
const SPARSE: usize = 16;
const ROUTES_IN_A_BLOCK: usize = 256;

#[derive(Clone, Copy)]
struct TreeNode {
    parent: usize,
    first_child: usize,
    next: usize,
    previous: usize,
    depth: usize,
    /// The quantity on the cell between this line and its parent.
    flow: i64,
}

/// The cell that leaves the tree, by the line that hangs from it.
struct Leaving {
    /// Where the loop's two halves meet.
    apex: usize,
    node: usize,
    theta: i64,
    /// It is in the half that the entering cell's row is in.
    on_row_side: bool,
}

struct Simplex<'a, I> {
    costs: &'a Matrix<I>,
    rows: usize,
    /// Rows, then columns.
    nodes: Vec<TreeNode>,
    /// u for a row and −v for a column, so that a moved subtree shifts by one amount.
    potentials: Vec<I>,
    /// Rows with something to ship. Empty lines stay out of the tree.
    active: Vec<usize>,
    cursor: usize,
}

/// An optimal plan, from a feasible one that has no loop.
pub fn optimise<I: Integer>(
    prepared: &Prepared,
    costs: &Matrix<I>,
    plan: &[Allocation],
) -> Vec<Allocation> {
    let mut simplex = Simplex::new(prepared, costs, plan);
    if let Some(routes) = few_routes(prepared) {
        simplex.optimise_among(&routes);
        // A plan that uses no prohibited cell cannot be improved by one.
        let plan = simplex.plan();
        if prepared.total(&plan).prohibited == 0 {
            return plan;
        }
    }
    while let Some((cell, index)) = simplex.entering() {
        simplex.pivot(cell, index);
    }
    simplex.plan()
}

/// Lists the cells that may be used, if they are few. A large network's table is nearly all M, and is slow to price whole.
fn few_routes(prepared: &Prepared) -> Option<Vec<Cell>> {
    let most = prepared.table.cell_count() / SPARSE;
    let mut allowed = prepared
        .costs
        .values()
        .iter()
        .filter(|&&cost| cost != PROHIBITED);
    if allowed.nth(most).is_some() {
        return None;
    }
    let is_route =
        |&cell: &Cell| !prepared.is_prohibited(cell) && prepared.table.supply[cell.row] > 0;
    Some(prepared.costs.cells().filter(is_route).collect())
}

impl<'a, I: Integer> Simplex<'a, I> {
    fn new(prepared: &Prepared, costs: &'a Matrix<I>, plan: &[Allocation]) -> Self {
        let rows = prepared.rows();
        let count = prepared.rows() + prepared.columns();
        let alone = TreeNode {
            parent: NONE,
            first_child: NONE,
            next: NONE,
            previous: NONE,
            depth: 0,
            flow: 0,
        };
        // A column outside the tree keeps this potential, which no cost can outweigh, and so never enters.
        let priced_out = I::narrow(I::MAX.into() / 2);
        let active = (0..rows)
            .filter(|&row| prepared.table.supply[row] > 0)
            .collect();
        let mut simplex = Self {
            costs,
            rows,
            nodes: vec![alone; count],
            potentials: vec![priced_out; count],
            active,
            cursor: 0,
        };

        let mut neighbours = vec![Vec::new(); count];
        for &Allocation { cell, quantity } in
            plan.iter().filter(|allocation| allocation.quantity > 0)
        {
            neighbours[cell.row].push((rows + cell.column, quantity));
            neighbours[rows + cell.column].push((cell.row, quantity));
        }
        let mut pending = Vec::new();
        for row in simplex.active.clone() {
            if simplex.potentials[row] != priced_out {
                continue;
            }
            // A further part of the plan hangs by a zero from the column that leaves its row no negative index.
            let in_tree = (rows..count).filter(|&column| simplex.potentials[column] != priced_out);
            let hook = in_tree.min_by_key(|&column| {
                costs[simplex.cell(row, column)] + simplex.potentials[column]
            });
            pending.push((row, hook.unwrap_or(NONE), 0));
            while let Some((node, parent, flow)) = pending.pop() {
                simplex.plant(node, parent, flow);
                pending.extend(
                    neighbours[node]
                        .iter()
                        .filter(|&&(next, _)| next != parent)
                        .map(|&(next, flow)| (next, node, flow)),
                );
            }
        }
        simplex
    }

    fn plan(&self) -> Vec<Allocation> {
        let linked = (0..self.nodes.len()).filter(|&node| self.nodes[node].parent != NONE);
        positive_in_order(linked.map(|node| Allocation {
            cell: self.cell(node, self.nodes[node].parent),
            quantity: self.nodes[node].flow,
        }))
    }

    /// Pivots until none of `routes` has a negative index.
    fn optimise_among(&mut self, routes: &[Cell]) {
        let mut has_pivoted = true;
        while std::mem::take(&mut has_pivoted) {
            for block in routes.chunks(ROUTES_IN_A_BLOCK) {
                let best = block.iter().map(|&cell| (self.index(cell), cell)).min();
                if let Some((index, cell)) = best
                    && index < I::ZERO
                {
                    self.pivot(cell, index);
                    has_pivoted = true;
                }
            }
        }
    }

    fn index(&self, cell: Cell) -> I {
        self.costs[cell] + self.potentials[self.rows + cell.column] - self.potentials[cell.row]
    }

    fn cell(&self, one: usize, other: usize) -> Cell {
        Cell::new(one.min(other), one.max(other) - self.rows)
    }

    fn plant(&mut self, node: usize, parent: usize, flow: i64) {
        if parent == NONE {
            self.potentials[node] = I::ZERO;
            return;
        }
        self.attach(node, parent, flow);
        let cost = self.costs[self.cell(node, parent)];
        self.potentials[node] =
            self.potentials[parent] + if node < self.rows { cost } else { -cost };
        self.nodes[node].depth = self.nodes[parent].depth + 1;
    }

    fn attach(&mut self, node: usize, parent: usize, flow: i64) {
        let next = std::mem::replace(&mut self.nodes[parent].first_child, node);
        if next != NONE {
            self.nodes[next].previous = node;
        }
        self.nodes[node] = TreeNode {
            parent,
            next,
            previous: NONE,
            flow,
            ..self.nodes[node]
        };
    }

    fn detach(&mut self, node: usize) {
        let TreeNode {
            parent,
            next,
            previous,
            ..
        } = self.nodes[node];
        match previous {
            NONE => self.nodes[parent].first_child = next,
            _ => self.nodes[previous].next = next,
        }
        if next != NONE {
            self.nodes[next].previous = previous;
        }
    }

    /// The most negative index in the next block of rows that has one.
    fn entering(&mut self) -> Option<(Cell, I)> {
        let columns = &self.potentials[self.rows..];
        let block = (4 * (self.rows * columns.len()).isqrt()).div_ceil(columns.len());
        let mut best_row = NONE;
        let mut best = I::ZERO;
        for priced in 1..=self.active.len() {
            let row = self.active[self.cursor];
            self.cursor = if self.cursor + 1 == self.active.len() {
                0
            } else {
                self.cursor + 1
            };
            let least = self
                .costs
                .row(row)
                .iter()
                .zip(columns)
                .fold(I::MAX, |least, (&cost, &potential)| {
                    least.min(cost + potential)
                });
            if least - self.potentials[row] < best {
                best_row = row;
                best = least - self.potentials[row];
            }
            if best_row != NONE && priced >= block {
                break;
            }
        }
        let least = best + *self.potentials.get(best_row)?;
        let column = self
            .costs
            .row(best_row)
            .iter()
            .zip(columns)
            .position(|(&cost, &potential)| cost + potential == least)?;
        Some((Cell::new(best_row, column), best))
    }

    fn pivot(&mut self, entering: Cell, index: I) {
        let row = entering.row;
        let column = self.rows + entering.column;
        let Leaving {
            apex,
            node: leaving,
            theta,
            on_row_side,
        } = self.leaving(row, column);
        if theta > 0 {
            for (mut node, loses_at_rows) in [(row, true), (column, false)] {
                while node != apex {
                    self.nodes[node].flow += if (node < self.rows) == loses_at_rows {
                        -theta
                    } else {
                        theta
                    };
                    node = self.nodes[node].parent;
                }
            }
        }
        let (top, parent, shift) = if on_row_side {
            (row, column, index)
        } else {
            (column, row, -index)
        };
        self.rehang(top, parent, leaving, theta);
        self.shift_subtree(top, shift);
    }

    /// Walks both ends up to where they meet. Of equal quantities, the last one met on the way round from the
    /// apex through the entering cell leaves, which keeps the tree strongly feasible: hence `<` and `<=`.
    fn leaving(&self, mut row_end: usize, mut column_end: usize) -> Leaving {
        let mut row_side = (i64::MAX, NONE);
        let mut column_side = (i64::MAX, NONE);
        while row_end != column_end {
            let from_row = &self.nodes[row_end];
            let from_column = &self.nodes[column_end];
            if from_row.depth > from_column.depth {
                if row_end < self.rows && from_row.flow < row_side.0 {
                    row_side = (from_row.flow, row_end);
                }
                row_end = from_row.parent;
            } else {
                if column_end >= self.rows && from_column.flow <= column_side.0 {
                    column_side = (from_column.flow, column_end);
                }
                column_end = from_column.parent;
            }
        }
        let on_row_side = row_side.0 < column_side.0;
        let (theta, leaving) = if on_row_side { row_side } else { column_side };
        Leaving {
            apex: row_end,
            node: leaving,
            theta,
            on_row_side,
        }
    }

    /// Hangs `node` from `parent`, turning over the path from it up to `leaving`.
    fn rehang(&mut self, mut node: usize, mut parent: usize, leaving: usize, mut flow: i64) {
        while parent != leaving {
            let old = self.nodes[node];
            self.detach(node);
            self.attach(node, parent, flow);
            parent = node;
            node = old.parent;
            flow = old.flow;
        }
    }

    fn shift_subtree(&mut self, top: usize, shift: I) {
        let mut node = top;
        loop {
            self.potentials[node] += shift;
            self.nodes[node].depth = self.nodes[self.nodes[node].parent].depth + 1;
            if self.nodes[node].first_child != NONE {
                node = self.nodes[node].first_child;
                continue;
            }
            while node != top && self.nodes[node].next == NONE {
                node = self.nodes[node].parent;
            }
            if node == top {
                return;
            }
            node = self.nodes[node].next;
        }
    }
}
