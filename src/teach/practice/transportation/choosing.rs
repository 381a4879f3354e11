//! The questions on which cell comes next, and which rung decides.

use super::TransportPractice;
use crate::model::{Cell, Line, Rank, Rule};
use crate::teach::practice::question::{Cause, Decision, Judgement, Question, wrong};
use crate::teach::steps::ladder::{self, score_name};
use crate::text::words::{self, route};

impl TransportPractice {
    fn rung_title(&self, rule: Rule) -> String {
        ladder::title(rule, self.board.method, self.ladder.threshold)
    }

    fn judge_cell(&self, cell: Cell) -> Judgement {
        let prepared = &self.prepared;
        let board = &self.board;
        let selection = self.ladder.select(&self.board);
        let name = route(prepared, cell);
        let score = score_name(board.method);
        if prepared.is_held(cell) {
            return wrong(Cause::WrongCell, "The dummy's cells are filled last.");
        }
        if let Some(line) = cell.lines().into_iter().find(|&line| !board.is_live(line)) {
            return wrong(
                Cause::CrossedOutCell,
                format!(
                    "{name} is a crossed-out cell: it went with {}.",
                    prepared.table.name(line)
                ),
            );
        }
        if selection.fired == Rule::RunnerUp {
            return if cell == selection.cell {
                Ok(Decision::Cell(cell))
            } else {
                wrong(
                    Cause::SkippedRung,
                    self.wording().reason(&selection, self.ladder.threshold),
                )
            };
        }
        let dropped_at = selection
            .rungs
            .iter()
            .position(|rung| !rung.tied.cells(board).contains(&cell));
        let is_smallest_of =
            |line| board.working.values[cell] == board.ranked(line, Rank::Smallest);
        let least = board
            .live_lines()
            .filter_map(|line| board.score(line))
            .min();
        let weakest = cell
            .lines()
            .into_iter()
            .find(|&line| least.is_some() && board.score(line) == least && is_smallest_of(line));
        let top = selection.rungs[0]
            .tied
            .first_of_each_line(board)
            .into_iter()
            .map(|candidate| candidate.line)
            .find(|&line| cell.line(line.side) == line);
        match (dropped_at, top) {
            (None, _) => Ok(Decision::Cell(cell)),
            (Some(at @ 1..), _) => {
                let rung = self.rung_title(selection.rungs[at].rule);
                wrong(
                    Cause::SkippedRung,
                    format!(
                        "{name} is among the tied cells, but you skipped a rung: it drops out at rung {}, “{rung}”.",
                        at + 1
                    ),
                )
            }
            (_, None) if let Some(line) = weakest => wrong(
                Cause::SmallestPenalty,
                format!(
                    "{name} is the best cell of {}, the {} with the smallest {score}. Take the line with the largest.",
                    prepared.table.name(line),
                    words::side(line.side)
                ),
            ),
            (_, Some(line)) if least.is_some() => wrong(
                Cause::WrongCell,
                format!(
                    "{} is a right line, but {name} is not its smallest live cell.",
                    prepared.table.name(line)
                ),
            ),
            _ => wrong(
                Cause::WrongCell,
                format!(
                    "{name} fails the method's first rule: “{}”.",
                    self.rung_title(selection.rungs[0].rule)
                ),
            ),
        }
    }

    pub(super) fn ask_cell(&self) -> Question {
        let practice = self.clone();
        let selection = self.ladder.select(&self.board);
        let rules: Vec<_> = self
            .ladder
            .rules
            .iter()
            .map(|&rule| self.rung_title(rule))
            .collect();
        let offer = if self.board.method.score.is_some() {
            "Each line offers its smallest live cell. "
        } else {
            ""
        };
        let narrowed = match (self.board.method.score, selection.rungs.len()) {
            (Some(_), 1) => format!(
                "Look along {}.",
                words::names(
                    &self.prepared,
                    &selection.rungs[0]
                        .tied
                        .first_of_each_line(&self.board)
                        .iter()
                        .map(|found| found.line)
                        .collect::<Vec<_>>()
                )
            ),
            (None, 1) => format!(
                "Look along {}.",
                self.prepared.table.name(Line::row(selection.cell.row))
            ),
            (_, count) => format!(
                "After rung {}, these are still tied: {}.",
                count - 1,
                words::routes(
                    &self.prepared,
                    &selection.rungs[count - 2].tied.cells(&self.board),
                    "and"
                )
            ),
        };
        let rule = match &rules[..] {
            [_] => self.board.method.summary.into(),
            _ => format!("{offer}The rules, in order: {}.", rules.join("; ")),
        };
        let hints = [rule, narrowed];
        Question::of_cell(
            "Choose the cell for the next allocation",
            self.table(None),
            hints,
            selection.cell,
            move |cell| practice.judge_cell(cell),
        )
    }

    pub(super) fn ask_rung(&self, cell: Cell) -> Question {
        let selection = self.ladder.select(&self.board);
        let fired = selection.rungs.len() - 1;
        let counts = selection
            .rungs
            .iter()
            .map(|rung| rung.tied.cells(&self.board).len())
            .collect::<Vec<_>>();
        let choices = self
            .ladder
            .rules
            .iter()
            .zip(1..)
            .map(|(&rule, number)| format!("{number}. {}", self.rung_title(rule)))
            .collect();
        let hints = [
            "The rung that decides is the first after which only one cell is left.".into(),
            format!(
                "Rung 1 leaves {}.",
                words::count(counts[0], "cell", "cells")
            ),
        ];
        let judge = move |at: usize| match at.cmp(&fired) {
            std::cmp::Ordering::Equal => Ok(Decision::Number(at)),
            std::cmp::Ordering::Less => wrong(
                Cause::SkippedRung,
                format!(
                    "After rung {}, {} cells are still tied, so the ladder goes on.",
                    at + 1,
                    counts[at]
                ),
            ),
            std::cmp::Ordering::Greater => wrong(
                Cause::SkippedRung,
                "You skipped a rung: an earlier one already leaves a single cell.",
            ),
        };
        Question::of_choice(
            format!("Which rung decides for {}?", route(&self.prepared, cell)),
            self.table(Some(cell)),
            hints,
            (choices, fired),
            judge,
        )
    }
}
