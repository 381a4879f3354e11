//! Why JHM makes a move.

use super::{Account, described};
use crate::model::Line;
use crate::solver::prepare::Prepared;
use crate::solver::start::relief::{Jhm, Shift};
use crate::teach::steps::{Block, Listing, text};

pub const OUTLINE: &str = "It takes one overloaded row at a time. Units move to the next cheapest open row of their column, \
    starting with the column where that costs least. A row brought down to its supply is crossed out.";

pub fn account(prepared: &Prepared, earlier: &[Shift], shift: Shift) -> Account {
    let mut jhm = Jhm::new(prepared);
    earlier.iter().for_each(|&earlier| jhm.apply(earlier));
    let [row, column] = [Line::row(shift.from.row), Line::column(shift.from.column)]
        .map(|line| prepared.table.name(line));
    let turn = match (jhm.is_treating(), jhm.loads.overloaded().count()) {
        (true, _) => format!("{row} is still overloaded, and is finished before any other row."),
        (_, 1) => format!("{row} is the only overloaded row."),
        _ => format!(
            "Several rows are overloaded. {row} is the first that no other would move units into; if each would be, the first is taken."
        ),
    };
    let moves: Vec<_> = jhm.moves(shift.from.row).collect();
    let rows = moves.iter().map(|&offered| described(prepared, offered));
    let listing = Listing {
        marked: moves.iter().position(|&offered| offered == shift),
        ..Listing::new(&["Move", "Extra cost a unit"], rows.collect())
    };
    let excess = prepared.quantity(jhm.loads.excess[shift.from.row]);
    jhm.apply(shift);
    let result = if jhm.crossed[shift.from.row] {
        format!("{row} now ships exactly its supply and is crossed out.")
    } else {
        format!("That is all {column} had there, and {row} is still overloaded.")
    };
    Account {
        sentence: format!(
            "{row} shipped {excess} too many, and the cheapest move is in column {column}. {result}"
        ),
        reasons: vec![
            Block::Reason(turn),
            Block::Listing(listing),
            text("If two moves add the same, the one out of the dearer cell goes first."),
        ],
        crossed: jhm.crossed,
    }
}
