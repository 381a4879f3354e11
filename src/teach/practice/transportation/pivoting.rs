//! The questions of one pivot: the entering cell, its loop, θ and the new quantities.

use super::TransportPractice;
use crate::model::{Cell, Side};
use crate::solver::improve::{Basis, Pricing};
use crate::solver::prepare::Prepared;
use crate::teach::practice::question::{
    Answer, Calculation, Cause, Decision, Input, Question, incomplete, wrong,
};
use crate::teach::steps::round::{Shown, with_loop, with_tone};
use crate::teach::steps::{Spot, Tableau, Tone};
use crate::text::words::{self, route};

/// Why a path of four or more cells is not the loop from its first.
fn loop_fault(prepared: &Prepared, basis: &Basis, path: &[Cell]) -> String {
    let name = |at: usize| route(prepared, path[at % path.len()]);
    let shared_line = |at: usize| {
        let [one, next] = [at, at + 1].map(|at| path[at % path.len()]);
        Side::BOTH
            .into_iter()
            .find(|&side| one.line(side) == next.line(side))
    };
    let last = path.len() - 1;
    if let Some(at) = (1..=last).find(|&at| basis.quantity(path[at]).is_none()) {
        return format!("{} is empty. A loop turns only at basic cells.", name(at));
    }
    let fault_after = |at: usize| match shared_line(at) {
        None if at == last => Some(format!(
            "The loop cannot close: {} is not in the row or the column of {}.",
            name(at),
            name(0)
        )),
        None => Some(format!(
            "{} and {} are not in one row or column.",
            name(at),
            name(at + 1)
        )),
        side if side == shared_line(at + 1) && at < last => Some(format!(
            "The path goes straight on through {}, so that is no corner. Leave it out.",
            name(at + 1)
        )),
        Some(_) => None,
    };
    (0..=last).find_map(fault_after).unwrap_or_else(|| {
        format!("The path must turn at {0} too: leave it along its row and come back along its column, or the reverse.", name(0))
    })
}

impl TransportPractice {
    pub(super) fn ask_entering(&self) -> Question {
        let round = self.round();
        let bland = self.guard.pricing == Pricing::Bland;
        let (sign, best) = round.improving();
        let solution = self
            .guard
            .pricing
            .entering(&self.prepared, &self.tree())
            .unwrap_or(Cell::new(0, 0));
        let rule = if bland {
            format!("A basis has come round again, so take the first {sign} index (Bland's rule).")
        } else {
            format!("The empty cell with the {best} index enters.")
        };
        let hints = [
            rule.clone(),
            format!("Its index is {}.", round.shown_index(solution)),
        ];
        let judge = move |cell| match (route(&round.prepared, cell), round.index(cell)) {
            (name, _) if round.basis.quantity(cell).is_some() => {
                wrong(Cause::WrongCell, format!("{name} is already basic."))
            }
            (name, 0..) => wrong(
                Cause::WrongSign,
                format!("The index of {name} is not {sign}, so it cannot improve the plan."),
            ),
            (_, index) if cell == solution || (!bland && index == round.index(solution)) => {
                Ok(Decision::Cell(cell))
            }
            (name, _) => wrong(
                Cause::WrongCell,
                format!("{name} would help, but is not the method's choice. {rule}"),
            ),
        };
        Question::of_cell(
            "Choose the cell that enters the basis",
            self.indices(),
            hints,
            solution,
            judge,
        )
    }

    pub(super) fn ask_loop(&self, entering: Cell) -> Question {
        let prepared = self.prepared.clone();
        let basis = self.basis.clone();
        let corners = self.tree().loop_of(entering);
        let applied = format!(
            "It has {} corners. Along the row, the next is {}.",
            corners.len(),
            route(&prepared, corners[1])
        );
        let hints = [
            "Go along rows and columns in turn, turning only at basic cells, until you are back. You may pass over cells.".into(),
            applied,
        ];
        let prompt = format!(
            "Choose the corners of the loop from {}, in order",
            route(&prepared, entering)
        );
        let solution = Answer::Loop(corners.clone());
        let judge = move |answer: &Answer| {
            let Answer::Loop(path) = answer else {
                return Err(incomplete("Choose the corners."));
            };
            if *path == corners
                || (path.first() == corners.first()
                    && path[1..].iter().eq(corners[1..].iter().rev()))
            {
                return Ok(Decision::None);
            }
            if path.len() < 4 || !path.iter().all(|&cell| prepared.contains(cell)) {
                return Err(incomplete("A loop has at least four corners."));
            }
            wrong(Cause::WrongLoop, loop_fault(&prepared, &basis, path))
        };
        Question {
            prompt,
            tableau: with_tone(
                self.round().tableau(Shown::Basis),
                &[entering],
                Tone::Chosen,
            ),
            input: Input::Loop(entering),
            hints,
            solution,
            judge: Box::new(judge),
        }
    }

    pub(super) fn ask_theta(&self, entering: Cell) -> Question {
        let prepared = &self.prepared;
        let pivot = self.pivot_from(entering);
        let held = |first: usize| {
            pivot
                .corners
                .iter()
                .skip(first)
                .step_by(2)
                .map(|&cell| prepared.quantity(self.basis.quantity(cell).unwrap_or(0)))
        };
        let sum = Calculation::new(None, "θ".into(), prepared.quantity(pivot.theta))
            .slip(
                held(2),
                Cause::PlusCorner,
                "That is the quantity on a + corner. Those gain units, so they set no limit.",
            )
            .slip(
                held(1),
                Cause::WrongQuantity,
                "That would take another − corner below 0. Use the least of them.",
            );
        let hints = [
            "θ is the least quantity on the − corners. An ε counts as 0.".into(),
            format!(
                "The − corners hold {}.",
                words::listed(held(1).map(|held| held.to_string()), "and")
            ),
        ];
        Question::of_sums(
            "How many units, θ, can move round the loop?",
            with_loop(self.round().tableau(Shown::Basis), &pivot.corners, None),
            hints,
            vec![sum],
        )
    }

    pub(super) fn ask_leaving(&self, entering: Cell) -> Question {
        let prepared = self.prepared.clone();
        let basis = self.basis.clone();
        let pivot = self.pivot_from(entering);
        let table = with_loop(self.round().tableau(Shown::Basis), &pivot.corners, None);
        let solution = pivot.leaving;
        let hints = [
            "A − corner that falls to 0 leaves. If several do, any one of them may.".into(),
            format!(
                "Look for a − corner that holds {}.",
                prepared.quantity(pivot.theta)
            ),
        ];
        let judge = move |cell| match (
            route(&prepared, cell),
            pivot
                .corners
                .iter()
                .position(|&corner| corner == cell)
                .map(|at| at % 2),
        ) {
            (_, Some(1)) if basis.quantity(cell) == Some(pivot.theta) => Ok(Decision::Cell(cell)),
            (name, Some(1)) => wrong(
                Cause::WrongCell,
                format!("{name} still holds units after the move."),
            ),
            (name, Some(_)) => wrong(
                Cause::PlusCorner,
                format!("{name} is a + corner, so it gains units."),
            ),
            (name, None) => wrong(
                Cause::WrongCell,
                format!("{name} is not a corner of the loop."),
            ),
        };
        Question::of_cell(
            "Choose the cell that leaves the basis",
            table,
            hints,
            solution,
            judge,
        )
    }

    pub(super) fn ask_move(&self, entering: Cell) -> Question {
        let prepared = &self.prepared;
        let pivot = self.pivot_from(entering);
        let measure = words::measure(&self.prepared);
        let mut after = self.basis.clone();
        let theta = prepared.quantity(pivot.theta);
        pivot.apply(&mut after);
        let corner = |&cell: &Cell| {
            let [old, new] = [&self.basis, &after].map(|basis| basis.quantity(cell).unwrap_or(0));
            Calculation::new(
                Some(Spot::Cell(cell)),
                format!("The quantity in {}", route(prepared, cell)),
                prepared.quantity(new),
            )
            .slip(
                [prepared.quantity(2 * old - new)],
                Cause::WrongQuantity,
                "That moves the units the wrong way. A + corner gains θ, and a − corner loses it.",
            )
        };
        let [old, new] =
            [&self.basis, &after].map(|basis| prepared.total_figure(prepared.total(&basis.plan())));
        let total = Calculation::new(None, format!("The new total {measure}"), new);
        let saving = prepared.figure(-self.round().index(entering));
        let hints = [
            "Add θ at each + corner, and subtract it at each − corner. Then price the new plan."
                .into(),
            format!(
                "θ is {theta}. The total was {old}, and each unit moved improves it by {saving}."
            ),
        ];
        Question::of_sums(
            format!("Move θ = {theta}. Type each corner's new quantity, and the new total"),
            // The loop's lines would run through the fields.
            Tableau {
                path: Vec::new(),
                ..with_loop(self.round().tableau(Shown::Basis), &pivot.corners, None)
            },
            hints,
            pivot.corners.iter().map(corner).chain([total]).collect(),
        )
    }
}
