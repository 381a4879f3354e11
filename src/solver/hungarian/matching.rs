//! Cells of which no two share a line, and what a largest such set proves.

use crate::model::{Cell, Line, Side, Size};

type Allowed<'a> = &'a dyn Fn(Cell) -> bool;

/// Lines that are more than all the lines that they may be paired with.
pub struct Crowding {
    pub rivals: Vec<Line>,
    pub wanted: Vec<Line>,
}

pub struct Matching {
    size: Size,
    /// Each row's column, and each column's row.
    partners: [Vec<Option<usize>>; 2],
}

impl Matching {
    pub fn of(size: Size, pairs: &[Cell]) -> Self {
        let mut matching = Self {
            size,
            partners: [vec![None; size.rows], vec![None; size.columns]],
        };
        pairs.iter().for_each(|&pair| matching.pair(pair));
        matching
    }

    /// Kuhn's algorithm: each row in turn takes a free column, or moves others along to free one.
    pub fn largest(size: Size, allowed: Allowed) -> Self {
        let mut matching = Self::of(size, &[]);
        for row in 0..size.rows {
            matching.place(row, allowed, &mut vec![false; size.columns]);
        }
        matching
    }

    /// A pair for every row of a square table, with the `kept` ones among them.
    pub fn completing(size: Size, kept: &[Cell], allowed: Allowed) -> Option<Vec<Cell>> {
        let is_clear = |cell: Cell| {
            kept.iter()
                .all(|pair| (pair.row == cell.row) == (pair.column == cell.column))
        };
        Some(Self::largest(size, &|cell| allowed(cell) && is_clear(cell)).pairs())
            .filter(|pairs| pairs.len() == size.rows)
    }

    fn pair(&mut self, cell: Cell) {
        self.partners[0][cell.row] = Some(cell.column);
        self.partners[1][cell.column] = Some(cell.row);
    }

    fn place(&mut self, row: usize, allowed: Allowed, tried: &mut [bool]) -> bool {
        let mut cells: Vec<_> = (0..self.size.columns)
            .map(|column| Cell::new(row, column))
            .filter(|&cell| allowed(cell))
            .collect();
        // A free column first, as anyone would by hand.
        cells.sort_by_key(|cell| self.partners[1][cell.column].is_some());
        for cell in cells {
            if !std::mem::replace(&mut tried[cell.column], true)
                && self.partners[1][cell.column]
                    .is_none_or(|holder| self.place(holder, allowed, tried))
            {
                self.pair(cell);
                return true;
            }
        }
        false
    }

    /// By row.
    pub fn pairs(&self) -> Vec<Cell> {
        let pair = |(row, column): (usize, &Option<usize>)| Some(Cell::new(row, (*column)?));
        self.partners[0]
            .iter()
            .enumerate()
            .filter_map(pair)
            .collect()
    }

    fn lines(&self, side: Side) -> impl Iterator<Item = Line> + use<> {
        (0..self.size.count(side)).map(move |index| Line { side, index })
    }

    fn unpaired(&self, side: Side) -> impl Iterator<Item = Line> {
        self.lines(side)
            .filter(move |line| self.partners[side as usize][line.index].is_none())
    }

    /// König's marking from `starts`: the lines that a marked one may have, then their partners, and so on.
    fn marked(&self, side: Side, starts: Vec<Line>, allowed: Allowed) -> Crowding {
        let mut rivals = starts;
        let mut is_wanted = vec![false; self.size.count(side.other())];
        let mut next = 0;
        while let Some(&line) = rivals.get(next) {
            for (along, is_wanted) in is_wanted.iter_mut().enumerate() {
                if !*is_wanted && allowed(line.cell(along)) {
                    *is_wanted = true;
                    rivals.extend(
                        self.partners[side.other() as usize][along]
                            .map(|index| Line { side, index }),
                    );
                }
            }
            next += 1;
        }
        rivals.sort_unstable();
        Crowding {
            rivals,
            wanted: self
                .lines(side.other())
                .filter(|line| is_wanted[line.index])
                .collect(),
        }
    }

    /// The fewest lines through every allowed cell: the unmarked rows and the marked columns. The matching must be a largest.
    pub fn cover(&self, allowed: Allowed) -> Vec<Line> {
        let Crowding { rivals, wanted } =
            self.marked(Side::Row, self.unpaired(Side::Row).collect(), allowed);
        self.lines(Side::Row)
            .filter(|row| !rivals.contains(row))
            .chain(wanted)
            .collect()
    }

    /// Why not every line of `side` can be paired, if a largest matching leaves one out.
    pub fn crowding(&self, side: Side, allowed: Allowed) -> Option<Crowding> {
        Some(self.marked(side, vec![self.unpaired(side).next()?], allowed))
    }
}
