//! Why SSM makes a move, and why it is of that size.

use super::{Account, described};
use crate::model::{Allocation, Line};
use crate::solver::prepare::Prepared;
use crate::solver::start::relief::{MoveSize, Shift, Ssm};
use crate::teach::steps::{Block, Listing, heading, text};
use crate::text::words::route;

pub const OUTLINE: &str = "Each used cell of an overloaded row offers a move, to the cheapest row of its column that has room. \
    The move that changes the cost least is made. The two rows' supplies decide how many units go.";

fn why_that_measure(ssm: &Ssm, shift: Shift, measure: MoveSize) -> String {
    let prepared = ssm.loads.prepared;
    let rows = [shift.from.row, shift.to_row].map(Line::row);
    let [giver, receiver] = rows.map(|row| prepared.table.name(row));
    let [one, other] = rows.map(|row| prepared.quantity(prepared.amount(row)));
    let (served, aim) = match measure {
        MoveSize::Relieve => (giver, "relieved of its excess"),
        MoveSize::TopUp => (receiver, "topped up to its supply"),
    };
    let rule = match (one == other, ssm.is_one_overloaded, measure) {
        (true, _, MoveSize::Relieve) => "They are equal, and the cell holds the whole excess",
        (true, _, MoveSize::TopUp) => "They are equal, and the cell holds less than the excess",
        (_, true, _) => "With one row overloaded, the smaller supply is put right first",
        (_, false, _) => "With several rows overloaded, the larger supply is put right first",
    };
    format!("{giver}'s supply is {one} and {receiver}'s is {other}. {rule}, so {served} is {aim}.")
}

pub fn account(prepared: &Prepared, earlier: &[Shift], shift: Shift) -> Account {
    let mut ssm = Ssm::new(prepared);
    earlier.iter().for_each(|&earlier| ssm.apply(earlier));
    let moves: Vec<_> = ssm.moves().collect();
    let row = |&(offered, held): &(Shift, i64)| {
        [
            described(prepared, offered),
            vec![prepared.quantity(held).to_string()],
        ]
        .concat()
    };
    let listing = Listing {
        marked: moves.iter().position(|&(offered, _)| offered == shift),
        ..Listing::new(
            &["Move", "Extra cost a unit", "Cell holds"],
            moves.iter().map(row).collect(),
        )
    };
    let from = Allocation {
        cell: shift.from,
        quantity: ssm.loads.shipped[&shift.from],
    };
    let measure = ssm.measure(from, shift.to_row);
    let (row, need) = match measure {
        MoveSize::Relieve => (shift.from.row, "has an excess of"),
        MoveSize::TopUp => (shift.to_row, "has room for"),
    };
    Account {
        sentence: format!(
            "Of all the moves on offer, this one changes the cost least. {} held {} and {} {need} {}, so the smaller of the two amounts is moved.",
            route(prepared, shift.from),
            prepared.quantity(from.quantity),
            prepared.table.name(Line::row(row)),
            prepared.quantity(ssm.loads.excess[row].abs())
        ),
        reasons: vec![
            Block::Listing(listing),
            text(
                "The sign of a change is ignored. If two are equal, the cell that holds more goes first.",
            ),
            heading("How many units?"),
            text(why_that_measure(&ssm, shift, measure)),
        ],
        crossed: vec![false; prepared.rows()],
    }
}
