//! The loads of the rows as a table, with one move marked on it.

use crate::model::Side;
use crate::solver::prepare::Prepared;
use crate::solver::start::relief::{Loads, Shift};
use crate::teach::steps::Why;
use crate::teach::steps::tableau::{Margin, Spot, Tableau, TableauEntry, Tone};
use std::sync::Arc;

pub fn tableau(
    prepared: &Arc<Prepared>,
    loads: &Loads,
    crossed: &[bool],
    shift: Option<Shift>,
) -> Tableau {
    let shared = prepared.clone();
    let shipped = loads.shipped.clone();
    let excess = loads.excess.clone();
    let crossed = crossed.to_vec();
    let entry = move |spot| match spot {
        Spot::Cell(cell) => {
            let corner = shift
                .and_then(|shift| {
                    [(shift.from, '−'), (shift.to(), '+')]
                        .into_iter()
                        .find(|&(end, _)| end == cell)
                })
                .map(|(_, sign)| sign);
            let allocation = shipped
                .get(&cell)
                .map(|&quantity| shared.quantity(quantity).to_string());
            let tone = match (corner, &allocation) {
                (Some('+'), _) => Tone::Chosen,
                (Some(_), _) => Tone::Leaving,
                (_, Some(_)) => Tone::Used,
                _ if crossed.get(cell.row) == Some(&true) => return TableauEntry::dash(),
                _ => Tone::Plain,
            };
            TableauEntry {
                allocation,
                corner,
                ..TableauEntry::new(shared.figure(shared.cost(cell)), tone)
            }
        }
        Spot::Margin(line, Margin::Amount) => {
            TableauEntry::plain(shared.quantity(shared.amount(line)))
        }
        Spot::Margin(line, _) => {
            let now = excess[line.index];
            let change = shift.and_then(|shift| {
                [
                    (shift.from.row, -shift.quantity),
                    (shift.to_row, shift.quantity),
                ]
                .into_iter()
                .find(|&(row, _)| row == line.index)
            });
            let before = change.map(|(_, change)| shared.quantity(now - change).to_string());
            TableauEntry {
                before,
                ..TableauEntry::new(
                    shared.quantity(now),
                    if now > 0 { Tone::Marked } else { Tone::Plain },
                )
            }
        }
    };
    let shared = prepared.clone();
    let excess = loads.excess.clone();
    let why = move |spot| {
        let Spot::Margin(line, Margin::Excess) = spot else {
            return None;
        };
        let [ships, has, over] = [
            shared.amount(line) + excess[line.index],
            shared.amount(line),
            excess[line.index],
        ]
        .map(|amount| shared.quantity(amount));
        Some(Why::new(
            format!(
                "{} ships {ships} and has {has}: {ships} − {has} = {over}.",
                shared.table.name(line)
            ),
            shared.cells_of(line),
        ))
    };
    Tableau {
        has_lane: true,
        focus: shift.map(Shift::to),
        ..Tableau::new("Costs", prepared, entry)
            .explained(why)
            .with_margin(Side::Row, Margin::Excess, "Excess")
    }
}
