use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::Index;
use std::sync::Arc;

/// Ordered by row and then column, which is the order of every default pick.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Cell {
    pub row: usize,
    pub column: usize,
}

impl Cell {
    pub const fn new(row: usize, column: usize) -> Self {
        Self { row, column }
    }

    pub fn line(self, side: Side) -> Line {
        if side == Side::Row {
            Line::row(self.row)
        } else {
            Line::column(self.column)
        }
    }

    pub fn lines(self) -> [Line; 2] {
        Side::BOTH.map(|side| self.line(side))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Size {
    pub rows: usize,
    pub columns: usize,
}

impl Size {
    pub fn contains(self, cell: Cell) -> bool {
        cell.row < self.rows && cell.column < self.columns
    }

    pub fn count(self, side: Side) -> usize {
        if side == Side::Row {
            self.rows
        } else {
            self.columns
        }
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} × {}", self.rows, self.columns)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Side {
    #[default]
    Row,
    Column,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Row, Self::Column];

    #[inline]
    pub fn other(self) -> Self {
        if self == Self::Row {
            Self::Column
        } else {
            Self::Row
        }
    }
}

/// A row or a column. Rows come first in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Line {
    pub side: Side,
    pub index: usize,
}

impl Line {
    pub const fn row(index: usize) -> Self {
        Self {
            side: Side::Row,
            index,
        }
    }

    pub const fn column(index: usize) -> Self {
        Self {
            side: Side::Column,
            index,
        }
    }

    /// The cell at position `along` of this line.
    #[inline]
    pub fn cell(self, along: usize) -> Cell {
        if self.side == Side::Row {
            Cell::new(self.index, along)
        } else {
            Cell::new(along, self.index)
        }
    }

    /// This line's place in a list of all `rows` rows followed by the columns.
    #[inline]
    pub fn node(self, rows: usize) -> usize {
        if self.side == Side::Row {
            self.index
        } else {
            rows + self.index
        }
    }

    pub fn of_node(node: usize, rows: usize) -> Self {
        if node < rows {
            Self::row(node)
        } else {
            Self::column(node - rows)
        }
    }
}

/// An immutable row-major matrix whose clones share their cells.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Matrix<T> {
    rows: usize,
    columns: usize,
    cells: Arc<Vec<T>>,
}

impl<T: Copy> Matrix<T> {
    pub fn new(rows: usize, columns: usize, cells: Vec<T>) -> Self {
        debug_assert_eq!(cells.len(), rows * columns);
        Self {
            rows,
            columns,
            cells: Arc::new(cells),
        }
    }

    pub fn from_fn(rows: usize, columns: usize, mut value: impl FnMut(Cell) -> T) -> Self {
        let mut cells = Vec::with_capacity(rows * columns);
        for row in 0..rows {
            cells.extend((0..columns).map(|column| value(Cell::new(row, column))));
        }
        Self::new(rows, columns, cells)
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    #[inline]
    pub fn row(&self, row: usize) -> &[T] {
        &self.cells[row * self.columns..][..self.columns]
    }

    pub fn values(&self) -> &[T] {
        &self.cells
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<T> {
        let columns = self.columns;
        (0..self.rows).flat_map(move |row| (0..columns).map(move |column| Cell::new(row, column)))
    }

    pub fn map<U: Copy>(&self, change: impl Fn(T) -> U) -> Matrix<U> {
        Matrix::new(
            self.rows,
            self.columns,
            self.cells.iter().map(|&value| change(value)).collect(),
        )
    }

    pub fn transposed(&self) -> Self
    where
        T: Default,
    {
        // A band of rows at a time, so that reads and writes both stay in the cache.
        const BAND: usize = 64;
        let mut cells = vec![T::default(); self.cells.len()];
        for (band, rows) in self.cells.chunks(BAND * self.columns).enumerate() {
            for (column, target) in cells.chunks_exact_mut(self.rows).enumerate() {
                for (to, row) in target[band * BAND..]
                    .iter_mut()
                    .zip(rows.chunks_exact(self.columns))
                {
                    *to = row[column];
                }
            }
        }
        Self::new(self.columns, self.rows, cells)
    }
}

impl<T> Index<Cell> for Matrix<T> {
    type Output = T;
    #[inline]
    fn index(&self, cell: Cell) -> &T {
        &self.cells[cell.row * self.columns + cell.column]
    }
}
