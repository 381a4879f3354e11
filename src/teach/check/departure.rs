//! The first allocation at which a plan leaves a method.

use crate::model::{Allocation, Cell, Line, Options, Value};
use crate::solver::improve::Basis;
use crate::solver::start::Board;
use serde::{Deserialize, Serialize};

/// What the plan seems to have done instead.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Misstep {
    /// It gives the cell more than this line has left.
    Overspent(Line),
    TooLittle,
    /// It serves this line, which is the right one, at a dearer cell.
    OtherCellInLine(Line, Cell),
    OtherLine,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Departure {
    /// With the picks that follow the plan as far as it can be followed.
    pub options: Options,
    /// The allocations so far.
    pub made: Vec<Allocation>,
    /// What the method allows next, the nearest to the plan first. Empty if the plan only adds to a whole run.
    pub expected: Vec<Allocation>,
    /// What the plan has in the first of those cells.
    pub given: i64,
    pub misstep: Misstep,
}

fn misstep(board: &Board<Value>, expected: Allocation, plan: &Basis) -> Misstep {
    let given = plan.quantity(expected.cell).unwrap_or(0);
    let [row, column] = expected.cell.lines();
    if given > expected.quantity {
        return Misstep::Overspent(if board.left(row) == expected.quantity {
            row
        } else {
            column
        });
    }
    let is_filled = |&cell: &Cell| plan.quantity(cell) == Some(board.capacity(cell));
    let top = board.largest_score();
    let in_served_line = [row, column]
        .into_iter()
        .filter(|&line| top.is_some() && board.score(line) == top)
        .find_map(|line| Some((line, board.live_cells(line).find(is_filled)?)));
    let fills_another = board
        .live_lines()
        .any(|line| board.live_cells(line).any(|cell| is_filled(&cell)));
    match in_served_line {
        _ if !board.has_choice() || (given > 0 && !fills_another) => Misstep::TooLittle,
        Some((line, cell)) if given == 0 => Misstep::OtherCellInLine(line, cell),
        _ => Misstep::OtherLine,
    }
}

impl Departure {
    /// How many of the plan's shipments it has followed.
    pub(super) fn agreed(&self) -> usize {
        self.made.iter().filter(|made| made.quantity > 0).count()
    }

    /// Of two places, the likelier is one that overspends a line, and then the later.
    pub(super) fn likelier(one: Option<Self>, other: Option<Self>) -> Option<Self> {
        let rank = |departure: &Self| {
            (
                matches!(departure.misstep, Misstep::Overspent(_)),
                departure.agreed(),
            )
        };
        [other, one].into_iter().flatten().max_by_key(rank)
    }

    pub(super) fn new(
        options: &Options,
        made: &[Allocation],
        board: &Board<Value>,
        mut expected: Vec<Allocation>,
        plan: &Basis,
    ) -> Self {
        let given = |made: &Allocation| plan.quantity(made.cell).unwrap_or(0);
        if let Some(at) = expected.iter().position(|made| given(made) > 0) {
            expected[..=at].rotate_right(1);
        }
        Self {
            options: options.clone(),
            made: made.to_vec(),
            given: expected.first().map_or(0, given),
            misstep: expected
                .first()
                .map_or(Misstep::OtherLine, |&first| misstep(board, first, plan)),
            expected,
        }
    }
}
