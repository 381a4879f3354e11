//! The table part-way through the allocations: what is left, what is crossed out, and each live line's score.

use super::extremes::Extremes;
use super::working::Working;
use crate::model::{
    Allocation, Cell, Cross, Formula, Integer, Line, LonePenalty, Method, Options, Rank, Side,
    Value,
};
use crate::solver::prepare::Prepared;
use std::sync::Arc;

/// No line has a negative amount left, so this can stand among the amounts.
const CROSSED_OUT: i64 = -1;

/// The rows, or the columns.
#[derive(Clone, Debug)]
struct Lines<I> {
    /// In rising order. A held dummy is not among them.
    live: Vec<usize>,
    /// Holds `MIN` for each live line and `MAX` for each dead one. A scan hides dead cells with it.
    mask: Vec<I>,
    left: Vec<i64>,
    sums: Vec<I>,
    smallest: Extremes<I, false>,
    largest: Option<Extremes<I, true>>,
    /// `MIN` where a line has no score.
    scores: Vec<I>,
}

#[derive(Clone, Debug)]
pub struct Board<I> {
    pub working: Arc<Working<I>>,
    pub method: &'static Method,
    pub cross: Cross,
    has_lone_penalty: bool,
    held: Option<Line>,
    sides: [Lines<I>; 2],
    changed: Vec<usize>,
}

impl<I: Integer> Board<I> {
    pub fn new(prepared: &Prepared, options: &Options) -> Self {
        let method = options.method();
        let sides = Side::BOTH.map(|side| {
            let left = prepared.table.margin(side).to_vec();
            let is_live =
                |index: usize| left[index] > 0 && prepared.held != Some(Line { side, index });
            let count = left.len();
            Lines {
                live: (0..count).filter(|&index| is_live(index)).collect(),
                mask: (0..count)
                    .map(|index| if is_live(index) { I::MIN } else { I::MAX })
                    .collect(),
                sums: vec![I::ZERO; count],
                smallest: Extremes::new(count),
                largest: method.needs_largest().then(|| Extremes::new(count)),
                scores: vec![I::MIN; count],
                left,
            }
        });
        let working = Arc::new(Working::new(prepared, method));
        let mut board = Self {
            working,
            method,
            cross: options.conventions.cross,
            has_lone_penalty: options.notation.lone_penalty == LonePenalty::ItsValue
                && options.method.id.with_ladder().get().has_ladder(),
            held: prepared.held,
            sides,
            changed: Vec::new(),
        };
        for line in board.live_lines().collect::<Vec<_>>() {
            let crossing = &mut board.sides[line.side.other() as usize];
            crossing
                .sums
                .iter_mut()
                .zip(board.working.line(line))
                .for_each(|(sum, &value)| *sum += value);
            // While the line is in the cache. A score may be a sum, so it is worked out again once those are whole.
            board.rescan(line);
        }
        board
            .live_lines()
            .collect::<Vec<_>>()
            .into_iter()
            .for_each(|line| board.rescore(line));
        board
    }

    #[inline]
    fn side(&self, side: Side) -> &Lines<I> {
        &self.sides[side as usize]
    }

    #[inline]
    pub fn live(&self, side: Side) -> &[usize] {
        &self.side(side).live
    }

    pub fn live_lines(&self) -> impl Iterator<Item = Line> {
        Side::BOTH.into_iter().flat_map(move |side| {
            self.live(side)
                .iter()
                .map(move |&index| Line { side, index })
        })
    }

    pub fn live_cells(&self, line: Line) -> impl Iterator<Item = Cell> {
        self.live(line.side.other())
            .iter()
            .map(move |&along| line.cell(along))
    }

    pub fn is_live(&self, line: Line) -> bool {
        self.side(line.side).mask[line.index] == I::MIN
    }

    /// Not yet crossed out: live, or a held dummy that is waiting.
    pub fn is_open(&self, line: Line) -> bool {
        self.is_live(line) || self.held == Some(line)
    }

    #[inline]
    pub fn left(&self, line: Line) -> i64 {
        self.side(line.side).left[line.index]
    }

    #[inline]
    pub fn capacity(&self, cell: Cell) -> i64 {
        self.left(Line::row(cell.row))
            .min(self.left(Line::column(cell.column)))
    }

    pub fn sum(&self, line: Line) -> I {
        self.side(line.side).sums[line.index]
    }

    #[inline]
    pub fn ranked(&self, line: Line, rank: Rank) -> I {
        let Lines {
            smallest, largest, ..
        } = self.side(line.side);
        match (rank, largest) {
            (Rank::Smallest, _) => smallest.first[line.index],
            (Rank::SecondSmallest, _) => smallest.second[line.index],
            (Rank::Largest, Some(largest)) => -largest.first[line.index],
            (Rank::SecondLargest, Some(largest)) => -largest.second[line.index],
            (_, None) => {
                unreachable!("largest values are kept for every method that asks for them")
            }
        }
    }

    pub(super) fn scores(&self, side: Side) -> &[I] {
        &self.side(side).scores
    }

    pub fn score(&self, line: Line) -> Option<I> {
        Some(self.scores(line.side)[line.index]).filter(|&score| score != I::MIN)
    }

    pub fn largest_score(&self) -> Option<I> {
        self.live_lines().filter_map(|line| self.score(line)).max()
    }

    /// The penalty that some books write for a line with one live cell. It is only shown, and chooses nothing.
    pub fn lone_penalty(&self, line: Line) -> Option<I> {
        let is_lone = self.is_live(line) && self.live(line.side.other()).len() == 1;
        (self.has_lone_penalty && is_lone && !self.has_choice())
            .then(|| self.ranked(line, Rank::Smallest))
    }

    pub fn shown_score(&self, line: Line) -> Option<I> {
        self.score(line).or(self.lone_penalty(line))
    }

    /// Russell's measure: a cost less the largest live costs of its row and of its column.
    pub fn delta(&self, cell: Cell) -> I {
        cell.lines()
            .into_iter()
            .fold(self.working.values[cell], |delta, line| {
                delta - self.ranked(line, Rank::Largest)
            })
    }

    fn rescan(&mut self, line: Line) {
        let [rows, columns] = &mut self.sides;
        let (own, crossing) = if line.side == Side::Row {
            (rows, columns)
        } else {
            (columns, rows)
        };
        own.smallest
            .scan(line.index, self.working.line(line), &crossing.mask);
        if let Some(largest) = &mut own.largest {
            largest.scan(line.index, self.working.line(line), &crossing.mask);
        }
        self.rescore(line);
    }

    fn formula(&self, side: Side) -> Option<Formula> {
        self.method.score?.formula(side)
    }

    fn rescore(&mut self, line: Line) {
        let cells = self.live(line.side.other()).len();
        let score = match self.formula(line.side) {
            // With only rows scored, they must keep a score for as long as a held dummy leaves a choice.
            Some(Formula::SumAboveSmallest)
                if cells > 0 && self.open_count(line.side.other()) >= 2 =>
            {
                let smallest: Value = self.ranked(line, Rank::Smallest).into();
                self.sum(line) - I::narrow(smallest * cells as Value)
            }
            Some(Formula::Difference(high, low)) if cells >= 2 => {
                self.ranked(line, high) - self.ranked(line, low)
            }
            Some(Formula::Sum) if cells >= 2 => self.sum(line),
            _ => I::MIN,
        };
        self.sides[line.side as usize].scores[line.index] = score;
    }

    /// The same board with one line out of the running.
    pub(super) fn without_score(&self, line: Line) -> Self {
        let mut board = self.clone();
        board.sides[line.side as usize].scores[line.index] = I::MIN;
        board
    }

    fn cross_out(&mut self, line: Line) {
        let own = &mut self.sides[line.side as usize];
        if let Ok(at) = own.live.binary_search(&line.index) {
            own.live.remove(at);
        }
        own.mask[line.index] = I::MAX;
        own.scores[line.index] = I::MIN;
        own.smallest.retire(line.index);
        own.largest
            .iter_mut()
            .for_each(|largest| largest.retire(line.index));

        let side = line.side.other();
        let values = self.working.line(line);
        let crossing = &mut self.sides[side as usize];
        crossing
            .sums
            .iter_mut()
            .zip(values)
            .for_each(|(sum, &value)| *sum -= value);
        crossing.smallest.remove(values, &mut self.changed);
        if let Some(largest) = &mut crossing.largest {
            largest.remove(values, &mut self.changed);
        }
        while let Some(index) = self.changed.pop() {
            self.rescan(Line { side, index });
        }
        if matches!(
            self.formula(side),
            Some(Formula::Sum | Formula::SumAboveSmallest)
        ) {
            (0..self.live(side).len()).for_each(|at| {
                self.rescore(Line {
                    side,
                    index: self.live(side)[at],
                })
            });
        }
    }

    fn ship(&mut self, cell: Cell) -> Allocation {
        let quantity = self.capacity(cell);
        cell.lines()
            .into_iter()
            .for_each(|line| self.sides[line.side as usize].left[line.index] -= quantity);
        Allocation { cell, quantity }
    }

    /// Gives a live cell all that it can take, and crosses out what runs out.
    pub fn allocate(&mut self, cell: Cell) -> Allocation {
        let allocation = self.ship(cell);
        let [row, column] = cell.lines();
        let [row_done, column_done] = [row, column].map(|line| self.left(line) == 0);
        if row_done && !(column_done && self.cross == Cross::Column) {
            self.cross_out(row);
        }
        if column_done && !(row_done && self.cross == Cross::Row) {
            self.cross_out(column);
        }
        allocation
    }

    pub fn open(&self, side: Side) -> impl Iterator<Item = Line> {
        self.live(side)
            .iter()
            .map(move |&index| Line { side, index })
            .chain(self.held.filter(|held| held.side == side))
    }

    fn open_count(&self, side: Side) -> usize {
        self.live(side).len() + usize::from(self.held.is_some_and(|held| held.side == side))
    }

    /// Whether two rows and two columns are still open, so that there is something to choose.
    pub fn has_choice(&self) -> bool {
        Side::BOTH
            .into_iter()
            .all(|side| self.open_count(side) >= 2)
    }

    pub fn last_line(&self) -> Option<Line> {
        Side::BOTH
            .into_iter()
            .find(|&side| self.open_count(side) == 1)
            .and_then(|side| self.open(side).next())
    }

    /// The allocations that fill the only open row or column. Each crossing line's remainder must go there.
    pub fn last_allocations(&self) -> Vec<Allocation> {
        let Some(last) = self.last_line() else {
            return Vec::new();
        };
        self.open(last.side.other())
            .map(|line| Allocation {
                cell: last.cell(line.index),
                quantity: self.left(line),
            })
            .collect()
    }

    /// Returns what is left of each line, or [`CROSSED_OUT`]. Equal positions have equal futures.
    pub fn position(&self) -> Vec<i64> {
        let lines = Side::BOTH.into_iter().flat_map(|side| {
            (0..self.side(side).left.len()).map(move |index| Line { side, index })
        });
        lines
            .map(|line| {
                if self.is_open(line) {
                    self.left(line)
                } else {
                    CROSSED_OUT
                }
            })
            .collect()
    }
}
