//! A basis, and the tree that it makes of the rows and columns.

use crate::model::{Allocation, Anchor, Cell, Line, Value};
use crate::solver::prepare::Prepared;
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

/// Which lines are joined by the cells added so far. A cell between two joined lines would close a loop.
#[derive(Clone, Debug)]
pub struct Groups {
    rows: usize,
    leader: Vec<usize>,
}

impl Groups {
    pub fn new(prepared: &Prepared) -> Self {
        Self {
            rows: prepared.rows(),
            leader: (0..prepared.rows() + prepared.columns()).collect(),
        }
    }

    fn find(&mut self, line: Line) -> usize {
        let mut node = line.node(self.rows);
        while self.leader[node] != node {
            self.leader[node] = self.leader[self.leader[node]];
            node = self.leader[node];
        }
        node
    }

    pub fn are_joined(&mut self, cell: Cell) -> bool {
        let [row, column] = cell.lines().map(|line| self.find(line));
        row == column
    }

    /// Adds the cell unless it would close a loop.
    pub fn join(&mut self, cell: Cell) -> bool {
        let [row, column] = cell.lines().map(|line| self.find(line));
        self.leader[row] = column;
        row != column
    }
}

/// Cells with no loop among them, and their quantities. A full basis has m + n − 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Basis {
    pub cells: BTreeMap<Cell, i64>,
}

impl Basis {
    pub fn of(plan: &[Allocation]) -> Self {
        let mut cells = BTreeMap::new();
        plan.iter()
            .for_each(|allocation| _ = cells.insert(allocation.cell, allocation.quantity));
        Self { cells }
    }

    pub fn members(&self) -> Vec<Cell> {
        self.cells.keys().copied().collect()
    }

    pub fn groups(&self, prepared: &Prepared) -> Groups {
        let mut groups = Groups::new(prepared);
        self.cells.keys().for_each(|&cell| _ = groups.join(cell));
        groups
    }

    pub fn missing(&self, prepared: &Prepared) -> usize {
        prepared.rows() + prepared.columns() - 1 - self.cells.len()
    }

    /// The zero allocations that would fill the basis: cheapest first, skipping any that would close a loop.
    pub fn epsilons(&self, prepared: &Prepared) -> Vec<Cell> {
        if self.missing(prepared) == 0 {
            return Vec::new();
        }
        let mut cells: Vec<_> = prepared.costs.cells().collect();
        cells.sort_unstable_by_key(|&cell| (prepared.costs[cell], cell));
        let mut groups = self.groups(prepared);
        cells.retain(|&cell| groups.join(cell));
        cells
    }

    /// The line whose potential is 0.
    pub fn anchor(&self, prepared: &Prepared, anchor: Anchor) -> Line {
        let cells_in = |line: Line| {
            self.cells
                .keys()
                .filter(|cell| cell.line(line.side) == line)
                .count()
        };
        match anchor {
            Anchor::Line(line) => line,
            Anchor::Busiest => prepared
                .lines()
                .min_by_key(|&line| Reverse(cells_in(line)))
                .unwrap_or(Line::row(0)),
        }
    }

    pub fn add_zeros(&mut self, cells: &[Cell]) {
        cells
            .iter()
            .for_each(|&cell| _ = self.cells.insert(cell, 0));
    }

    pub fn plan(&self) -> Vec<Allocation> {
        self.cells
            .iter()
            .filter(|&(_, &quantity)| quantity > 0)
            .map(|(&cell, &quantity)| Allocation { cell, quantity })
            .collect()
    }

    pub fn quantity(&self, cell: Cell) -> Option<i64> {
        self.cells.get(&cell).copied()
    }

    /// Adds `theta` at a loop's even corners and takes it from the odd ones.
    pub fn shift(&mut self, corners: &[Cell], theta: i64) {
        for (at, &cell) in corners.iter().enumerate() {
            *self.cells.entry(cell).or_insert(0) += if at % 2 == 0 { theta } else { -theta };
        }
    }

    /// The first of a loop's minus corners that holds the least, with what it holds.
    pub fn tightest(&self, corners: &[Cell]) -> Allocation {
        let minus = corners
            .iter()
            .skip(1)
            .step_by(2)
            .map(|&cell| (self.quantity(cell).unwrap_or(0), cell));
        let (quantity, cell) = minus.min().expect("a loop has at least two minus corners");
        Allocation { cell, quantity }
    }
}

/// The lines that a basis joins to `anchor`, with their potentials: u for a row and v for a column.
#[derive(Clone, Debug)]
pub struct Tree {
    rows: usize,
    pub anchor: Line,
    /// Each other line with the cell whose equation gives its potential, in the order a reader would solve them.
    pub solved: Vec<(Line, Cell)>,
    link: Vec<Option<Cell>>,
    depth: Vec<usize>,
    potentials: Vec<Value>,
}

impl Tree {
    pub fn new(prepared: &Prepared, basis: &Basis, anchor: Line) -> Self {
        let rows = prepared.rows();
        let nodes = prepared.rows() + prepared.columns();
        let mut cells_of = vec![Vec::new(); nodes];
        basis.cells.keys().for_each(|&cell| {
            cell.lines()
                .into_iter()
                .for_each(|line| cells_of[line.node(rows)].push(cell))
        });
        let mut tree = Self {
            rows,
            anchor,
            solved: Vec::new(),
            link: vec![None; nodes],
            depth: vec![0; nodes],
            potentials: vec![0; nodes],
        };
        let mut ready: BinaryHeap<_> = cells_of[anchor.node(rows)]
            .iter()
            .map(|&cell| Reverse((cell, anchor.side)))
            .collect();
        while let Some(Reverse((cell, known_side))) = ready.pop() {
            let known = cell.line(known_side).node(rows);
            let line = cell.line(known_side.other());
            let node = line.node(rows);
            tree.link[node] = Some(cell);
            tree.depth[node] = tree.depth[known] + 1;
            tree.potentials[node] = prepared.cost(cell) - tree.potentials[known];
            tree.solved.push((line, cell));
            ready.extend(
                cells_of[node]
                    .iter()
                    .filter(|&&next| next != cell)
                    .map(|&next| Reverse((next, line.side))),
            );
        }
        tree
    }

    pub fn potential(&self, line: Line) -> Value {
        self.potentials[line.node(self.rows)]
    }

    /// The cell whose equation gave this line's potential.
    pub fn link(&self, line: Line) -> Option<Cell> {
        self.link[line.node(self.rows)]
    }

    /// The improvement index c − u − v, which is 0 on the basis.
    #[inline]
    pub fn index(&self, prepared: &Prepared, cell: Cell) -> Value {
        prepared.cost(cell) - self.potentials[cell.row] - self.potentials[self.rows + cell.column]
    }

    /// The corners of the loop that an empty cell closes: that cell first, then along its row.
    pub fn loop_of(&self, cell: Cell) -> Vec<Cell> {
        let mut ends = cell.lines();
        let mut paths = [vec![cell], Vec::new()];
        while ends[0] != ends[1] {
            let deeper = usize::from(
                self.depth[ends[1].node(self.rows)] > self.depth[ends[0].node(self.rows)],
            );
            let link = self
                .link(ends[deeper])
                .expect("the deeper of two joined lines is not the anchor");
            paths[deeper].push(link);
            ends[deeper] = link.line(ends[deeper].side.other());
        }
        let [mut corners, back] = paths;
        corners.extend(back.into_iter().rev());
        corners
    }
}
