//! The questions on the opportunity matrices, the TOCM and the penalties.

use super::TransportPractice;
use crate::model::Score;
use crate::model::{Cell, Figure, Formula, Line, Matrix, Rank, Side, Value};
use crate::teach::practice::question::{Calculation, Cause, Question};
use crate::teach::steps::ladder::score_name;
use crate::teach::steps::{Margin, Spot, TableauEntry, Tone, opportunity, preparing};
use crate::text::words::{self, route};

impl TransportPractice {
    fn counted_cells(&self) -> impl Iterator<Item = Cell> {
        self.prepared
            .costs
            .cells()
            .filter(|&cell| !self.prepared.is_held(cell))
    }

    fn opportunity(&self, cell: Cell, side: Side) -> Figure {
        self.prepared
            .figure(self.board.working.opportunity(cell, side).unwrap_or(0))
    }

    pub(super) fn ask_opportunity(&self, side: Side) -> Question {
        let word = words::side(side);
        let other = words::side(side.other());
        let sum = |cell| {
            let mixed_up = format!(
                "That takes away the smallest cost of its {other}. Here it is the {word}'s."
            );
            Calculation::new(
                Some(Spot::Cell(cell)),
                route(&self.prepared, cell),
                self.opportunity(cell, side),
            )
            .slip(
                [self.opportunity(cell, side.other())],
                Cause::WrongMatrix,
                &mixed_up,
            )
        };
        let example = (opportunity::opportunity_tableau(&self.prepared, &self.board.working, side)
            .why)(Spot::Cell(Cell::new(0, 0)));
        let hints = [
            format!(
                "Find the smallest cost of each {word}, and subtract it from every cost in that {word}."
            ),
            example.unwrap_or_default().text,
        ];
        Question::of_sums(
            format!("Type each cell's {word} opportunity cost"),
            preparing::cost_tableau(&self.prepared),
            hints,
            self.counted_cells().map(sum).collect(),
        )
    }

    pub(super) fn ask_tocm(&self) -> Question {
        let practice = self.clone();
        let parts =
            preparing::with_amounts("Row, column", &self.prepared, move |prepared, cell| {
                if prepared.is_held(cell) {
                    TableauEntry::new("·", Tone::Muted)
                } else {
                    TableauEntry::plain(
                        Side::BOTH
                            .map(|side| practice.opportunity(cell, side).to_string())
                            .join(", "),
                    )
                }
            });
        let sum = |cell| {
            Calculation::new(
                Some(Spot::Cell(cell)),
                route(&self.prepared, cell),
                self.prepared.figure(self.board.working.values[cell]),
            )
        };
        let example = opportunity::tocm_why(&self.prepared, &self.board.working, Cell::new(0, 0))
            .unwrap_or_default()
            .text;
        let hints = [
            "Each cell shows its row and its column opportunity cost. Add them.".into(),
            example,
        ];
        Question::of_sums(
            "Type each cell's total opportunity cost",
            parts,
            hints,
            self.counted_cells().map(sum).collect(),
        )
    }

    /// Applies a score's formula to any cells, so that a student's slip can be reproduced.
    fn score_of(
        &self,
        formula: Formula,
        cells: &mut dyn Iterator<Item = Cell>,
        matrix: &Matrix<Value>,
    ) -> Figure {
        let prepared = &self.prepared;
        let mut values: Vec<_> = cells
            .filter(|&cell| !prepared.is_held(cell))
            .map(|cell| matrix[cell])
            .collect();
        values.sort_unstable();
        let last = values.len() - 1;
        let ranked =
            |rank: Rank| values[[0, last.min(1), last.saturating_sub(1), last][rank as usize]];
        prepared.figure(match formula {
            Formula::Difference(high, low) => ranked(high) - ranked(low),
            Formula::Sum => values.iter().sum(),
            Formula::SumAboveSmallest => values.iter().map(|value| value - values[0]).sum(),
        })
    }

    /// Returns one line's score, with the wrong values that the usual slips lead to.
    fn score_calculation(&self, line: Line, rule: &str) -> Option<Calculation> {
        let prepared = &self.prepared;
        let board = &self.board;
        let name = score_name(board.method);
        let right = board.score(line)?;
        let formula = board.method.score?.formula(line.side)?;
        let applied = |formula, cells: &mut dyn Iterator<Item = Cell>, matrix| {
            [self.score_of(formula, cells, matrix)]
        };
        let values = &board.working.values;
        let two_largest = Formula::Difference(Rank::Largest, Rank::SecondLargest);
        // The student may have overlooked every crossing, or only one.
        let overlooked = prepared
            .cells_of(line)
            .filter(|&cell| !board.is_live(cell.line(line.side.other())));
        let with_one_more = overlooked
            .flat_map(|cell| applied(formula, &mut board.live_cells(line).chain([cell]), values));
        let real_cells = || {
            board
                .live_cells(line)
                .filter(|&cell| !prepared.is_dummy(cell))
        };
        let without_dummy =
            (real_cells().count() >= 2).then(|| applied(formula, &mut real_cells(), values));
        let sum = Calculation::new(
                Some(Spot::Margin(line, Margin::Score)),
                format!("The {name} of {}", prepared.table.name(line)),
                prepared.figure(right),
            )
            .slip(
                without_dummy.into_iter().flatten(),
                Cause::WrongMatrix,
                "That leaves out the dummy's cell, which counts here. If your book leaves it out, set that under Options.",
            )
            .slip(
                with_one_more.chain(applied(formula, &mut prepared.cells_of(line), values)),
                Cause::CrossedOutCell,
                "That uses a crossed-out cell. Only live cells count.",
            )
            .slip(
                applied(
                    Formula::Difference(Rank::Largest, Rank::Smallest),
                    &mut board.live_cells(line),
                    values,
                ),
                Cause::WholeRange,
                &format!("That is the largest value less the smallest. {rule}"),
            )
            .slip(
                applied(two_largest, &mut board.live_cells(line), values),
                Cause::TwoLargest,
                "That is the difference of the two largest values.",
            )
            .slip(
                applied(formula, &mut board.live_cells(line), &board.working.costs),
                Cause::WrongMatrix,
                "That comes from the costs. This method works on the TOCM.",
            );
        Some(sum)
    }

    pub(super) fn ask_scores(&self) -> Question {
        let board = &self.board;
        let name = score_name(self.board.method);
        let rule = if board.method.score == Some(Score::PENALTY) {
            "A penalty is the difference between the two smallest live values of a row or column."
        } else {
            board.method.summary
        };

        let scored: Vec<_> = board
            .live_lines()
            .filter(|&line| board.score(line).is_some())
            .collect();
        let example = scored
            .iter()
            .find_map(|&line| self.wording().score_why(line));
        Question::of_sums(
            format!("Type each line's {name}"),
            self.table(None).amended(move |spot, entry| match spot {
                Spot::Margin(line, Margin::Score) if scored.contains(&line) => {
                    TableauEntry::plain("")
                }
                _ => entry,
            }),
            [rule.into(), example.unwrap_or_default().text],
            board
                .live_lines()
                .filter_map(|line| self.score_calculation(line, rule))
                .collect(),
        )
    }
}
