//! The questions that test a plan: ε, u and v, the indices and the verdict.

use super::TransportPractice;
use crate::model::{Cell, Figure, Line};
use crate::solver::improve::Pivot;
use crate::teach::practice::question::Judgement;
use crate::teach::practice::question::{
    Answer, Calculation, Cause, Decision, Mistake, Question, incomplete, typed_numbers, wrong,
};
use crate::teach::steps::round::{Round, Shown};
use crate::teach::steps::{Margin, Spot, Tableau};
use crate::text::words::{self, potential, route};

/// The place of "no" among the answers to whether the plan is optimal.
pub const NOT_OPTIMAL: usize = 1;

impl TransportPractice {
    pub(super) fn round(&self) -> Round {
        Round::new(
            &self.prepared,
            self.basis.clone(),
            self.anchor,
            &self.options,
        )
    }

    /// With nothing marked that would give an answer away.
    pub(super) fn indices(&self) -> Tableau {
        self.round().tableau(Shown::Indices).unmarked()
    }

    pub(super) fn pivot_from(&self, entering: Cell) -> Pivot {
        Pivot::new(&self.basis, &self.tree(), entering, self.guard.pricing)
    }

    pub(super) fn pivot(&mut self, entering: Cell, leaving: Cell) {
        let pivot = Pivot {
            leaving,
            ..self.pivot_from(entering)
        };
        let before = self.basis.members();
        pivot.apply(&mut self.basis);
        self.pivots += 1;
        self.guard.note(before, pivot.theta, &self.basis);
    }

    pub(super) fn ask_epsilon(&self) -> Question {
        let prepared = self.prepared.clone();
        let basis = self.basis.clone();
        let default = self.basis.epsilons(&self.prepared)[0];
        let prompt = format!(
            "A basis needs {} cells, and the plan has {}. Choose a cell for an ε",
            basis.cells.len() + basis.missing(&prepared),
            basis.cells.len()
        );
        let hints = [
            "Any empty cell will do if it closes no loop with the basic cells.".into(),
            format!(
                "Try the empty cells in the row of {}.",
                prepared.table.name(Line::row(default.row))
            ),
        ];
        let judge = move |cell| match (basis.quantity(cell), basis.groups(&prepared).join(cell)) {
            (Some(_), _) => wrong(
                Cause::ClosedLoop,
                format!(
                    "{} is already basic. An ε goes in an empty cell.",
                    route(&prepared, cell)
                ),
            ),
            (_, false) => wrong(
                Cause::ClosedLoop,
                format!(
                    "{} would close a loop with the basic cells.",
                    route(&prepared, cell)
                ),
            ),
            _ => Ok(Decision::Cell(cell)),
        };
        Question::of_cell(
            prompt,
            self.round().tableau(Shown::Basis),
            hints,
            default,
            judge,
        )
    }

    fn judge_potentials(&self, answer: &Answer) -> Judgement {
        let lines: Vec<_> = self.prepared.lines().collect();
        let typed = typed_numbers(
            answer,
            &lines
                .iter()
                .map(|&line| potential(line))
                .collect::<Vec<_>>(),
        )?;
        // The student's anchor is the 0 under which most of their other values are right.
        let anchored = |node: usize| {
            let round = Round::new(
                &self.prepared,
                self.basis.clone(),
                lines[node],
                &self.options,
            );
            (
                (0..lines.len())
                    .filter(|&at| typed[at] != round.potential(lines[at]))
                    .collect::<Vec<_>>(),
                node,
                round,
            )
        };
        let best = (0..lines.len())
            .filter(|&node| typed[node] == Figure::default())
            .map(anchored)
            .min_by_key(|(blanks, ..)| blanks.len());
        let (blanks, node, round) = best
            .ok_or_else(|| incomplete("Fix one u or v at 0, and work the others out from it."))?;
        let mut solved = round.tree.iter().flat_map(|tree| &tree.solved);
        let Some(&(line, cell)) =
            solved.find(|(line, _)| blanks.contains(&line.node(self.prepared.rows())))
        else {
            return Ok(Decision::Number(node));
        };
        let [u, v] = cell.lines().map(potential);
        let cost = self.prepared.figure(self.prepared.cost(cell));
        let message = format!(
            "Check {}. {} is basic, so {u} + {v} must be its cost, {cost}.",
            potential(line),
            route(&self.prepared, cell)
        );
        Err(Mistake {
            cause: Some(Cause::Arithmetic),
            message,
            blanks,
        })
    }

    pub(super) fn ask_potentials(&self) -> Question {
        let first = Round::new(
            &self.prepared,
            self.basis.clone(),
            Line::row(0),
            &self.options,
        );
        let lines: Vec<_> = self.prepared.lines().collect();
        let sums = lines
            .iter()
            .map(|&line| {
                Calculation::new(
                    Some(Spot::Margin(line, Margin::Potential)),
                    potential(line),
                    first.potential(line),
                )
            })
            .collect();
        let example = first.tree.as_ref().map_or(String::new(), |tree| {
            first.potential_why(tree.solved[0].0).text
        });
        let hints = [
            "Fix any one u or v at 0. In every basic cell, u + v must equal the cost.".into(),
            format!("With u₁ = 0, {example}."),
        ];
        let question = Question::of_sums(
            "Type a u for each row and a v for each column",
            first.tableau(Shown::Basis),
            hints,
            sums,
        );
        let practice = self.clone();
        let judge = move |answer: &Answer| practice.judge_potentials(answer);
        Question {
            judge: Box::new(judge),
            ..question
        }
    }

    pub(super) fn ask_indices(&self) -> Question {
        let round = self.round();
        let rule = if round.by_loops {
            "An index is the sum of the costs round the cell's loop, with alternating signs.".into()
        } else {
            format!("An index is {}.", round.formula())
        };
        let reversed = match (round.by_loops, round.flipped) {
            (true, _) => format!("Its sign is the wrong way round. {rule}"),
            (false, is_flipped) => format!(
                "That is {}, as some books have it, and here an index is {}. Change the signs, or set your book's way under Options.",
                if is_flipped {
                    "c − u − v"
                } else {
                    "u + v − c"
                },
                round.formula()
            ),
        };
        let sum = |cell| {
            let label = format!("The index of {}", route(&self.prepared, cell));
            Calculation::new(Some(Spot::Cell(cell)), label, round.shown_index(cell)).slip(
                [-round.shown_index(cell)],
                Cause::WrongSign,
                &reversed,
            )
        };
        let example = round
            .empty_cells()
            .next()
            .map_or(String::new(), |cell| round.index_why(cell).text);
        Question::of_sums(
            "Type each empty cell's improvement index",
            round.tableau(Shown::Potentials),
            [rule.clone(), example],
            round.empty_cells().map(sum).collect(),
        )
    }

    pub(super) fn ask_optimal(&self) -> Question {
        let round = self.round();
        let sign = round.improving().0;
        let improving = round
            .empty_cells()
            .filter(|&cell| round.index(cell) < 0)
            .count();
        let solution = if improving > 0 { NOT_OPTIMAL } else { 0 };
        let hints = [
            format!("The test is passed when no index is {sign}."),
            format!(
                "Here {} {sign}.",
                words::count(improving, "index is", "indices are")
            ),
        ];
        let judge = move |at| match (at == solution, improving) {
            (true, _) => Ok(Decision::Number(at)),
            (_, 0) => wrong(
                Cause::WrongSign,
                format!("Only a {sign} index can improve the plan, and there is none."),
            ),
            _ => wrong(
                Cause::WrongSign,
                format!("An index is still {sign}, so the test is not passed."),
            ),
        };
        Question::of_choice(
            "Do the indices show that the plan is optimal?",
            self.indices(),
            hints,
            (
                vec![
                    "Yes, it is optimal".into(),
                    "No, a cell should enter".into(),
                ],
                solution,
            ),
            judge,
        )
    }
}
