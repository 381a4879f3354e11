//! The questions of the Hungarian method.

use super::{AssignmentPractice, HungarianPhase};
use crate::model::{Cell, Line, Side, Value};
use crate::solver::hungarian::{Cover, Matching, Reduced, times_covered};
use crate::teach::practice::question::{
    Answer, Calculation, Cause, Decision, Input, Question, incomplete, wrong,
};
use crate::teach::steps::assignment::{self, covered_tableau, values_tableau};
use crate::teach::steps::{Spot, TableauEntry, Tone};
use crate::text::words::{self, count, route};

impl AssignmentPractice {
    fn value(&self, cell: Cell) -> Value {
        self.table.value(&self.prepared, cell)
    }

    fn allowed_cells(&self) -> impl Iterator<Item = Cell> {
        self.prepared
            .costs
            .cells()
            .filter(|&cell| !self.prepared.is_prohibited(cell))
    }

    /// The rest of an assignment of zeros that has those chosen so far and `more`.
    fn completion(&self, more: Option<Cell>) -> Option<Vec<Cell>> {
        let kept: Vec<_> = self.made.iter().map(|made| made.cell).chain(more).collect();
        let mut all = Matching::completing(self.prepared.table.size(), &kept, &|cell| {
            self.value(cell) == 0
        })?;
        all.retain(|cell| !kept.contains(cell));
        Some(all)
    }

    fn ask_order(&self) -> Question {
        let squared = if self.has_dummies {
            "Dummies have made the table square. "
        } else {
            ""
        };
        let converted = self.prepared.largest_profit.map(|largest| {
            format!(
                "Each cost is {} less the profit. ",
                self.prepared.figure(largest.into())
            )
        });
        Question::of_choice(
            format!(
                "{squared}{}Which will you reduce first?",
                converted.unwrap_or_default()
            ),
            values_tableau(&self.prepared, &self.table),
            [
                "Both will be reduced, one after the other.".into(),
                "Either order ends at the same total. Most books take the rows first.".into(),
            ],
            (
                vec!["The rows".into(), "The columns".into()],
                self.first as usize,
            ),
            |choice| Ok(Decision::Number(choice)),
        )
    }

    fn ask_reduction(&self, side: Side) -> Question {
        let prepared = &self.prepared;
        let table = &self.table;
        let word = words::side(side);
        let less = |from: &Reduced, cell: Cell, side| {
            prepared.figure(
                from.value(prepared, cell) - from.minimum(prepared, cell.line(side)).unwrap_or(0),
            )
        };
        let sum = |cell| {
            Calculation::new(
                Some(Spot::Cell(cell)),
                route(prepared, cell),
                less(table, cell, side),
            )
            .slip(
                [less(&Reduced::new(prepared), cell, side)],
                Cause::WrongMatrix,
                "That starts from the costs. Go on from the table that is shown.",
            )
            .slip(
                [less(table, cell, side.other())],
                Cause::WrongMatrix,
                &format!("Here it is the {word}'s smallest value that is taken away."),
            )
        };
        let example = self
            .allowed_cells()
            .find_map(|cell| assignment::reduction_why(prepared, table, side, cell));
        Question::of_sums(
            format!("Subtract each {word}'s smallest value"),
            values_tableau(prepared, table),
            [
                format!(
                    "Find the smallest value of each {word}, and subtract it from every value in that {word}."
                ),
                example.unwrap_or_default().text,
            ],
            self.allowed_cells().map(sum).collect(),
        )
    }

    fn ask_cover(&self) -> Question {
        let prepared = self.prepared.clone();
        let fewest = Cover::of(&self.prepared, self.table.clone());
        let zeros: Vec<_> = self
            .allowed_cells()
            .filter(|&cell| self.value(cell) == 0)
            .collect();
        let hints = [
            "Find as many zeros as you can with no two in a row or column. Each needs a line of its own, and that many lines are enough.".into(),
            format!("{} share no row or column, so it takes {}.", words::routes(&prepared, &fewest.independent, "and"), count(fewest.lines.len(), "line", "lines")),
        ];
        let tableau = covered_tableau(&prepared, &fewest.table, &[]);
        let solution = Answer::Lines(fewest.lines.clone());
        let judge = move |answer: &Answer| {
            let Answer::Lines(lines) = answer else {
                return Err(incomplete("Choose the lines."));
            };
            match zeros.iter().find(|&&zero| times_covered(lines, zero) == 0) {
                _ if lines.is_empty() => Err(incomplete("Choose the lines.")),
                Some(&zero) => wrong(
                    Cause::WrongCover,
                    format!("The zero in {} is not covered.", route(&prepared, zero)),
                ),
                None if lines.len() > fewest.lines.len() => wrong(
                    Cause::WrongCover,
                    format!(
                        "That covers them with {} lines, but {} will do: {}.",
                        lines.len(),
                        fewest.lines.len(),
                        words::names(&prepared, &fewest.lines)
                    ),
                ),
                None => {
                    Ok(Decision::Lines(lines.iter().fold(0, |bits, line| {
                        bits | 1 << line.node(prepared.rows())
                    })))
                }
            }
        };
        Question {
            prompt: "Cover every zero with the fewest lines".into(),
            tableau,
            input: Input::Lines,
            hints,
            solution,
            judge: Box::new(judge),
        }
    }

    fn ask_least(&self) -> Question {
        let Self { table, lines, .. } = self;
        let practice = self.clone();
        let least = self.least();
        let is_it = |&cell: &Cell| times_covered(lines, cell) == 0 && self.value(cell) == least;
        Question::of_cell(
            "Too few lines: choose the value to adjust the table by",
            covered_tableau(&self.prepared, table, lines),
            [
                "It is the smallest value that no line passes through.".into(),
                format!("That value is {}.", self.prepared.figure(least)),
            ],
            self.allowed_cells().find(is_it).unwrap_or(Cell::new(0, 0)),
            move |cell| match route(&practice.prepared, cell) {
                name if times_covered(&practice.lines, cell) > 0 => wrong(
                    Cause::WrongCell,
                    format!("{name} is covered. Only uncovered cells count."),
                ),
                name if practice.value(cell) > least => wrong(
                    Cause::WrongCell,
                    format!("There is a smaller uncovered value than {name}'s."),
                ),
                _ => Ok(Decision::None),
            },
        )
    }

    fn ask_adjustment(&self) -> Question {
        let Self {
            prepared,
            table,
            lines,
            ..
        } = self;
        let least = self.least();
        let after = table.adjusted(lines, least);
        let by = prepared.figure(least);
        let sum = |cell| {
            let rule = [
                "It is not covered, so it goes down.",
                "It is under one line, so it stays as it is.",
                "It is where two lines cross, so it goes up.",
            ];
            let mixed_up =
                [-least, 0, least].map(|change| prepared.figure(self.value(cell) + change));
            Calculation::new(
                Some(Spot::Cell(cell)),
                route(prepared, cell),
                prepared.figure(after.value(prepared, cell)),
            )
            .slip(
                mixed_up,
                Cause::WrongAdjustment,
                rule[times_covered(lines, cell)],
            )
        };
        Question::of_sums(
            format!("Adjust the table by {by}"),
            covered_tableau(prepared, table, lines),
            [
                "What happens to a cell depends on how many lines pass through it.".into(),
                format!("With none, subtract {by}. With one, leave it. With two, add {by}."),
            ],
            self.allowed_cells().map(sum).collect(),
        )
    }

    fn ask_match(&self) -> Question {
        let practice = self.clone();
        let chosen = self.made.clone();
        let table =
            values_tableau(&self.prepared, &self.table).amended(move |spot, entry| match spot {
                Spot::Cell(cell) if chosen.iter().any(|made| made.cell == cell) => {
                    TableauEntry::new("[0]", Tone::Chosen)
                }
                _ => entry,
            });
        let rest = self.completion(None).unwrap_or_default();
        let zeros_left = |line: Line| {
            let open = rest
                .iter()
                .map(|pair| line.cell(pair.line(line.side.other()).index));
            open.filter(|&cell| self.value(cell) == 0).count()
        };
        let lines = rest
            .iter()
            .flat_map(|&pair| pair.lines().map(|line| (line, pair)));
        let (scarcest, next) = lines
            .min_by_key(|&(line, _)| zeros_left(line))
            .unwrap_or((Line::row(0), Cell::new(0, 0)));
        Question::of_cell(
            format!("There are lines enough. Choose pair {} of {}", self.made.len() + 1, self.prepared.rows()),
            table,
            [
                "Each pair is a zero, and no two share a row or a column. Start with the line that has fewest zeros left.".into(),
                format!("Look at the zeros of {}.", self.prepared.table.name(scarcest)),
            ],
            next,
            move |cell| match route(&practice.prepared, cell) {
                name if practice.value(cell) != 0 => wrong(Cause::WrongCell, format!("{name} is not a zero.")),
                name if practice.made.iter().any(|made| made.cell.row == cell.row || made.cell.column == cell.column) => {
                    wrong(Cause::WrongCell, format!("The row or the column of {name} has its pair already."))
                }
                name if practice.completion(Some(cell)).is_none() => wrong(Cause::WrongCell, format!("After {name}, the other rows could not all have a zero of their own.")),
                _ => Ok(Decision::Cell(cell)),
            },
        )
    }

    fn ask_total(&self) -> Question {
        let prepared = &self.prepared;
        let measure = words::measure(&self.prepared);
        let sum = Calculation::new(
            None,
            format!("The total {measure}"),
            prepared.total_figure(prepared.total(&self.made)),
        );
        let terms = self
            .plan()
            .iter()
            .map(|made| prepared.given(made.cell).operand())
            .collect();
        Question::of_sums(
            format!("What is the total {measure}?"),
            assignment::chosen_tableau(prepared, &self.made),
            [
                format!("Add up the original {measure}s of the chosen pairs."),
                words::sum(terms),
            ],
            vec![sum],
        )
    }

    /// Returns `None` when the student has finished.
    pub fn question(&self) -> Option<Question> {
        Some(match self.phase {
            HungarianPhase::Order => self.ask_order(),
            HungarianPhase::Reduce(side) => self.ask_reduction(side),
            HungarianPhase::Cover => self.ask_cover(),
            HungarianPhase::Least => self.ask_least(),
            HungarianPhase::Adjust => self.ask_adjustment(),
            HungarianPhase::Match => self.ask_match(),
            HungarianPhase::Total => self.ask_total(),
            HungarianPhase::Done => return None,
        })
    }
}
