//! The candidates for the next allocation, and how each rule narrows them.

use super::board::Board;
use super::extremes::each_match;
use crate::model::{Cell, Integer, Line, Rank, Rule, Side, Threshold, Value, has_m};

/// A line together with one of its smallest live cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Candidate {
    pub line: Line,
    pub cell: Cell,
}

/// The candidates still in the running. Their cells are found on demand: on a table of equal costs every cell
/// is one, and listing them at every step would take cubic time.
#[derive(Clone, Debug, Default)]
pub struct Tied {
    lines: Vec<Line>,
    least_quantity: i64,
    best_of_each_line: bool,
    /// Replaces "a smallest cell" for the methods that look at something else.
    cells: Option<TiedCells>,
}

#[derive(Clone, Copy, Debug)]
enum TiedCells {
    Only(Cell),
    WithDelta(Value),
}

impl Tied {
    pub(super) fn clear(&mut self) {
        self.lines.clear();
        self.least_quantity = 0;
        self.best_of_each_line = false;
        self.cells = None;
    }

    /// A quicker test than [`Self::is_decided`], which may miss.
    pub(super) fn is_plainly_decided<I: Integer>(&self, board: &Board<I>) -> bool {
        matches!(self.lines[..], [line] if board.ranked(line, Rank::Smallest) < board.ranked(line, Rank::SecondSmallest))
    }

    fn cells_of<I: Integer>(&self, board: &Board<I>, line: Line) -> impl Iterator<Item = Cell> {
        let values = board.working.line(line);
        let smallest = board.ranked(line, Rank::Smallest);
        let offered = move || {
            let is_offered = move |&&along: &&usize| match self.cells {
                None => values[along] == smallest,
                Some(TiedCells::Only(cell)) => line.cell(along) == cell,
                Some(TiedCells::WithDelta(delta)) => board.delta(line.cell(along)).into() == delta,
            };
            board
                .live(line.side.other())
                .iter()
                .filter(is_offered)
                .map(move |&along| line.cell(along))
        };
        let best = self
            .best_of_each_line
            .then(|| offered().map(|cell| board.capacity(cell)).max())
            .flatten();
        offered().filter(move |&cell| board.capacity(cell) >= best.unwrap_or(self.least_quantity))
    }

    /// In the order of the default pick: rows before columns, lowest line, lowest cell.
    pub fn candidates<I: Integer>(&self, board: &Board<I>) -> impl Iterator<Item = Candidate> {
        self.lines.iter().flat_map(move |&line| {
            self.cells_of(board, line)
                .map(move |cell| Candidate { line, cell })
        })
    }

    pub fn first_of_each_line<I: Integer>(&self, board: &Board<I>) -> Vec<Candidate> {
        self.lines
            .iter()
            .filter_map(|&line| {
                Some(Candidate {
                    line,
                    cell: self.cells_of(board, line).next()?,
                })
            })
            .collect()
    }

    pub fn first_of_each_cell<I: Integer>(&self, board: &Board<I>) -> Vec<Candidate> {
        let named_by_row = |cell: Cell| {
            self.lines.binary_search(&Line::row(cell.row)).is_ok()
                && self.offers(board, Line::row(cell.row), cell)
        };
        self.candidates(board)
            .filter(|candidate| candidate.line.side == Side::Row || !named_by_row(candidate.cell))
            .collect()
    }

    /// The cells named, each once, with the default pick first.
    pub fn cells<I: Integer>(&self, board: &Board<I>) -> Vec<Cell> {
        self.first_of_each_cell(board)
            .into_iter()
            .map(|candidate| candidate.cell)
            .collect()
    }

    fn offers<I: Integer>(&self, board: &Board<I>, line: Line, cell: Cell) -> bool {
        let smallest = board.working.values[cell] == board.ranked(line, Rank::Smallest);
        smallest
            && (!self.best_of_each_line
                || self.cells_of(board, line).any(|offered| offered == cell))
    }

    pub(super) fn first<I: Integer>(&self, board: &Board<I>) -> Cell {
        // Nearly every allocation ends here with no condition on its cell, and a plain search is much the quicker.
        let has_no_condition =
            self.cells.is_none() && !self.best_of_each_line && self.least_quantity == 0;
        if has_no_condition && let Some(&line) = self.lines.first() {
            let values = board.working.line(line);
            let smallest = board.ranked(line, Rank::Smallest);
            if let Some(&along) = board
                .live(line.side.other())
                .iter()
                .find(|&&along| values[along] == smallest)
            {
                return line.cell(along);
            }
        }
        let first = self.candidates(board).next();
        first
            .expect("a board with a choice has a candidate, and every rule keeps one")
            .cell
    }

    pub(super) fn is_decided<I: Integer>(&self, board: &Board<I>) -> bool {
        let first = self.first(board);
        self.candidates(board)
            .all(|candidate| candidate.cell == first)
    }

    fn keep_largest<K: Ord + Copy>(&mut self, key: impl Fn(Line) -> K) {
        let best = self.lines.iter().map(|&line| key(line)).max();
        self.lines.retain(|&line| Some(key(line)) == best);
    }

    fn keep_top_scores<I: Integer>(&mut self, board: &Board<I>, threshold: u8) {
        let largest = Side::BOTH.into_iter().fold(I::MIN, |largest, side| {
            board.scores(side).iter().fold(largest, |a, &b| a.max(b))
        });
        // A cut-off rounded up is exact for whole scores. With M in it, each score is cross-multiplied instead.
        let wide: Value = largest.into();
        let cut_off = match threshold {
            Threshold::EXACT => Some(largest),
            _ => (!has_m(wide)).then(|| I::narrow((wide * Value::from(threshold) + 99) / 100)),
        };
        for side in Side::BOTH {
            let scores = board.scores(side);
            let keep = |index| self.lines.push(Line { side, index });
            let reaches = |score: I, _| {
                score != I::MIN && score.into() * 100 >= wide * Value::from(threshold)
            };
            match cut_off {
                Some(cut_off) => each_match(scores, scores, |score, _| score >= cut_off, keep),
                None => each_match(scores, scores, reaches, keep),
            }
        }
    }

    fn keep_largest_quantity<I: Integer>(&mut self, board: &Board<I>) {
        // No cell takes more than its line has, or than the fullest crossing line, so most lines need no scan.
        let fullest = Side::BOTH.map(|side| {
            board
                .live(side)
                .iter()
                .map(|&index| board.left(Line { side, index }))
                .max()
                .unwrap_or(0)
        });
        let bound = |line: Line| board.left(line).min(fullest[line.side.other() as usize]);
        let most_in = |line: Line| {
            self.cells_of(board, line)
                .map(|cell| board.capacity(cell))
                .max()
                .unwrap_or(0)
        };
        let mut most = self
            .lines
            .iter()
            .copied()
            .max_by_key(|&line| bound(line))
            .map_or(0, most_in);
        for &line in &self.lines {
            if bound(line) > most {
                most = most.max(most_in(line));
            }
        }
        self.least_quantity = most;
        self.lines.retain(|&line| bound(line) >= most);
    }

    fn keep_most_negative_delta<I: Integer>(&mut self, board: &Board<I>) {
        let largest_in = |line| board.ranked(line, Rank::Largest);
        // A dead column gets a maximum so low that none of its cells can win, which leaves a scan with no branch.
        let mut maxima = vec![I::narrow(I::MIN.into() / 2); board.working.values.row(0).len()];
        for &column in board.live(Side::Column) {
            maxima[column] = largest_in(Line::column(column));
        }
        let largest = maxima.iter().copied().fold(I::MIN, I::max);
        let mut best = I::MAX;
        for row in board.live(Side::Row).iter().map(|&row| Line::row(row)) {
            // No cell of the row has a Δ below this, so many rows need no scan.
            let bound = board.ranked(row, Rank::Smallest) - largest_in(row) - largest;
            if bound > best {
                continue;
            }
            let less_maxima = board
                .working
                .line(row)
                .iter()
                .zip(&maxima)
                .map(|(&value, &maximum)| value - maximum);
            let least = less_maxima.fold(I::MAX, I::min) - largest_in(row);
            if least < best {
                best = least;
                self.lines.clear();
            }
            if least == best {
                self.lines.push(row);
            }
        }
        self.cells = Some(TiedCells::WithDelta(best.into()));
    }

    pub(super) fn narrow<I: Integer>(&mut self, board: &Board<I>, rule: Rule, threshold: u8) {
        let rows = || board.live(Side::Row).iter().map(|&row| Line::row(row));
        let first = |side| Line {
            side,
            index: board.live(side)[0],
        };
        // A line that the quantity rung left without a cell must not set the standard for a later rung.
        if self.least_quantity > 0 && rule != Rule::Arbitrary {
            self.lines = self
                .lines
                .iter()
                .copied()
                .filter(|&line| self.cells_of(board, line).next().is_some())
                .collect();
        }
        match rule {
            Rule::MaxScore => self.keep_top_scores(board, threshold),
            Rule::MinCost => {
                if self.lines.is_empty() {
                    self.lines.extend(rows());
                }
                self.keep_largest(|line| -board.ranked(line, Rank::Smallest));
            }
            // Means are cross-multiplied: a row's sum is weighed by a column's length, and the reverse.
            Rule::MaxMean => self
                .keep_largest(|line| board.sum(line).into() * board.live(line.side).len() as Value),
            Rule::MaxWholeSum => self.keep_largest(|line| board.working.row_sums[line.index]),
            Rule::MaxQuantity => self.keep_largest_quantity(board),
            Rule::MaxQuantityInLine => self.best_of_each_line = true,
            Rule::FirstRow => self.lines.push(first(Side::Row)),
            Rule::FirstColumn => self.lines.push(first(Side::Column)),
            Rule::NorthWest => self.settle(
                first(Side::Row),
                first(Side::Row).cell(first(Side::Column).index),
            ),
            Rule::TopLeft => {
                let firsts = self
                    .lines
                    .iter()
                    .filter_map(|&line| Some((self.cells_of(board, line).next()?, line)));
                if let Some((cell, line)) = firsts.min() {
                    self.settle(line, cell);
                }
            }
            Rule::MostNegativeDelta => self.keep_most_negative_delta(board),
            Rule::RunnerUp | Rule::Arbitrary => {}
        }
    }

    fn settle(&mut self, line: Line, cell: Cell) {
        self.lines.clear();
        self.lines.push(line);
        self.cells = Some(TiedCells::Only(cell));
    }
}
