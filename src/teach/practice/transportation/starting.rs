//! The questions that follow a choice of cell: its quantity, what is crossed out, and the total.

use super::TransportPractice;
use crate::model::{Allocation, Cell, Cross, Decimal, Line, Matrix, Side, Value, has_m};
use crate::teach::practice::question::{Calculation, Cause, Decision, Question, wrong};
use crate::teach::steps::board::{self, Highlights};
use crate::teach::steps::ladder::BoardWording;
use crate::teach::steps::round::with_tone;
use crate::teach::steps::{Spot, Tableau, Tone, plan_tableau};
use crate::text::words::{self, route};

/// The answers to what is crossed out, in the order that stored progress counts them.
pub const CROSSINGS: [Cross; 3] = [Cross::Row, Cross::Column, Cross::Both];

impl TransportPractice {
    pub(super) fn wording(&self) -> BoardWording<'_> {
        BoardWording {
            prepared: &self.prepared,
            board: &self.board,
        }
    }

    pub(super) fn table(&self, chosen: Option<Cell>) -> Tableau {
        with_tone(
            board::tableau(
                &self.prepared,
                &self.board,
                Highlights {
                    earlier: self.made.clone(),
                    ..Highlights::default()
                },
            ),
            chosen.as_slice(),
            Tone::Chosen,
        )
    }

    pub(super) fn ask_quantity(&self, cell: Cell) -> Question {
        let prepared = &self.prepared;
        let [row, column] = cell.lines();
        let [supply, demand] = [row, column].map(|line| prepared.quantity(self.board.left(line)));
        let sum = Calculation::new(
            None,
            "The quantity".into(),
            prepared.quantity(self.board.capacity(cell)),
        )
        .slip(
            [supply, demand],
            Cause::WrongQuantity,
            "That is the larger of the supply and the demand. A cell can take only the smaller.",
        )
        .slip(
            [row, column].map(|line| prepared.quantity(prepared.amount(line))),
            Cause::WrongQuantity,
            "Use what is left of the supply and demand, not what there was at the start.",
        );
        let applied = format!(
            "{} has {supply} left, and {} needs {demand}.",
            prepared.table.name(row),
            prepared.table.name(column)
        );
        let hints = [
            "A cell takes the smaller of the supply left and the demand left.".into(),
            applied,
        ];
        Question::of_sums(
            format!("How much goes to {}?", route(prepared, cell)),
            self.table(Some(cell)),
            hints,
            vec![sum],
        )
    }

    pub(super) fn ask_crossing(&self, cell: Cell) -> Question {
        let prepared = &self.prepared;
        let quantity = self.board.capacity(cell);
        let names = cell
            .lines()
            .map(|line| prepared.table.name(line).to_owned());
        let left = cell.lines().map(|line| self.board.left(line) - quantity);
        let usual = match left {
            [0, 0] => self.options.conventions.cross,
            [0, _] => Cross::Row,
            _ => Cross::Column,
        };
        let solution = CROSSINGS
            .iter()
            .position(|&cross| cross == usual)
            .unwrap_or(0);
        let choices = vec![
            format!("Row {}", names[0]),
            format!("Column {}", names[1]),
            "Both".into(),
        ];
        let remains =
            [0, 1].map(|at| format!("{} has {} left", names[at], prepared.quantity(left[at])));
        let hints = [
            "Cross out the line that has nothing left.".into(),
            format!("After this allocation {}.", remains.join(" and ")),
        ];
        // When both run out, every convention is right.
        let judge = move |at: usize| {
            if left == [0, 0] || at == solution {
                Ok(Decision::Number(at))
            } else {
                wrong(
                    Cause::WrongCrossing,
                    format!("{}, so it stays open.", remains[usize::from(left[0] == 0)]),
                )
            }
        };
        let prompt = format!(
            "{} gets {}. What is crossed out?",
            route(prepared, cell),
            prepared.quantity(quantity)
        );
        Question::of_choice(
            prompt,
            self.table(Some(cell)),
            hints,
            (choices, solution),
            judge,
        )
    }

    pub(super) fn ask_last_line(&self) -> Question {
        let prepared = &self.prepared;
        let last = self.board.last_line().unwrap_or(Line::row(0));
        let sum = |made: Allocation| {
            Calculation::new(
                Some(Spot::Cell(made.cell)),
                route(prepared, made.cell),
                prepared.quantity(made.quantity),
            )
        };
        let margin = if last.side == Side::Row {
            "demand"
        } else {
            "supply"
        };
        let hints = [
            format!(
                "With one {} left there is nothing to choose.",
                words::side(last.side)
            ),
            format!(
                "Each cell takes all the {margin} that its {} has left.",
                words::side(last.side.other())
            ),
        ];
        let prompt = format!(
            "Only {} is left. Type the quantity for each of its cells",
            prepared.table.name(last)
        );
        Question::of_sums(
            prompt,
            self.table(None),
            hints,
            self.board.last_allocations().into_iter().map(sum).collect(),
        )
    }

    pub(super) fn ask_total(&self) -> Question {
        let prepared = &self.prepared;
        let plan = self.plan();
        let measure = words::measure(&self.prepared);
        let priced_at = |matrix: &Matrix<Value>| {
            let priced = plan.iter().filter(|made| !prepared.is_held(made.cell));
            let units = priced
                .map(|made| {
                    (!has_m(matrix[made.cell]))
                        .then(|| matrix[made.cell] * Value::from(made.quantity))
                })
                .sum::<Option<Value>>();
            units.map(|units| {
                Decimal::new(
                    units,
                    prepared.table.cost_scale + prepared.table.quantity_scale,
                )
                .into()
            })
        };
        let sum = Calculation::new(
            None,
            format!("The total {measure}"),
            prepared.total_figure(prepared.total(&plan)),
        )
        .slip(
            priced_at(&self.board.working.costs),
            Cause::WrongMatrix,
            "That prices the plan at the converted costs. Use the original profits.",
        )
        .slip(
            priced_at(&self.board.working.values),
            Cause::TocmPrices,
            &format!("That prices the plan at its TOCM values. Use the original {measure}s."),
        );
        let terms = words::sum(
            plan.iter()
                .map(|made| {
                    format!(
                        "({} × {})",
                        prepared.given(made.cell),
                        prepared.quantity(made.quantity)
                    )
                })
                .collect(),
        );
        let hints = [
            format!("Multiply each quantity by its route's original {measure}, and add up."),
            format!("It is {terms}."),
        ];
        Question::of_sums(
            format!("What is the plan's total {measure}?"),
            plan_tableau(prepared, &plan),
            hints,
            vec![sum],
        )
    }
}
