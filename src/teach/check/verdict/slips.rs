//! A slip, and the place where a plan leaves its method.

use super::choices::conventions;
use crate::model::{Allocation, Side};
use crate::teach::check::{Check, Departure, Misstep, Slip};
use crate::teach::steps::ladder::score_name;
use crate::teach::steps::{Block, text};
use crate::text::words::{self, measure, route};

pub fn slip(check: &Check, slip: &Slip) -> String {
    let prepared = &check.prepared;
    let figure = check.figure;
    let measure = measure(prepared);
    match slip {
        Slip::TocmPrices(way) => format!(
            "{figure} is a valid {} plan priced at its TOCM values. They only choose the cells: price the plan at the original {measure}s.",
            way.method().name
        ),
        Slip::ConvertedPrices(way) => format!(
            "{figure} is a valid plan by {}, priced at the converted costs. Price it at the original profits.",
            way.method().mention()
        ),
        Slip::DummyCostsLeftOut(way) => format!(
            "{figure} is a valid plan by {}, with the dummy's costs left out of the total.",
            way.method().mention()
        ),
        Slip::DummyLeftOut => {
            let (difference, side) = prepared
                .dummy
                .map(|dummy| (prepared.amount(dummy), dummy.side))
                .unwrap_or((0, Side::Row));
            format!(
                "The dummy seems to be left out. Supply and demand differ by {}, so the table needs a dummy {} first. Those units go there, and not along a real route.",
                prepared.quantity(difference),
                words::side(side)
            )
        }
        Slip::DummySentOn(method, Allocation { cell, quantity }) => format!(
            "{} gives {figure} if the dummy is left out, and its {} units go along {} instead. Supply and demand differ, so add the dummy first.",
            words::capital(&method.get().mention()),
            prepared.quantity(*quantity),
            route(prepared, *cell)
        ),
        Slip::UsesProhibited(cell) => format!(
            "Your plan ships on {}, which is prohibited. Its cost is M, larger than any number, so it is never a line's cheapest.",
            route(prepared, *cell)
        ),
        Slip::ProhibitedAsZero => format!(
            "{figure} is what comes of taking a prohibited route as 0. Its cost is M, larger than any number."
        ),
        Slip::Overspent(method, cell, line) => format!(
            "{} gives {figure} if {} is given all {} of {}. A cell takes only the smaller of the supply left and the demand left.",
            words::capital(&method.get().mention()),
            route(prepared, *cell),
            prepared.quantity(prepared.amount(*line)),
            prepared.table.name(*line)
        ),
        Slip::TermLeftOut(method, cell) => format!(
            "{} gives {figure} if {} is left out of the sum.",
            words::capital(&method.get().mention()),
            route(prepared, *cell)
        ),
        Slip::OtherAim if prepared.maximising() => {
            format!(
                "{figure} fits if the table holds costs to minimise, and here it is set as profits. Check which your question has."
            )
        }
        Slip::OtherAim => {
            format!(
                "{figure} fits if the table holds profits to maximise, and here it is set as costs. Check which your question has."
            )
        }
    }
}

fn cause(check: &Check, departure: &Departure) -> String {
    let prepared = &check.prepared;
    let method = departure.options.method();
    match departure.misstep {
        Misstep::Overspent(line) => format!(
            "That overspends {}, which has only {} left by then. Take each allocation off its supply and its demand before the next.",
            prepared.table.name(line),
            prepared.quantity(departure.expected[0].quantity)
        ),
        Misstep::TooLittle => {
            "A cell takes all that it can: the smaller of the supply left and the demand left."
                .into()
        }
        Misstep::OtherCellInLine(line, cell) => format!(
            "It uses {} instead. Either you served {} at a cell that is not its smallest, or you served another line.",
            route(prepared, cell),
            prepared.table.name(line)
        ),
        Misstep::OtherLine if method.score.is_none() => format!(
            "You seem to have chosen another cell. The rule is: {}",
            method.summary
        ),
        Misstep::OtherLine => format!(
            "You seem to have served another line. Compare each {} of this round with yours{}.",
            score_name(method),
            if departure.made.is_empty() {
                ""
            } else {
                ": they change as lines are crossed out"
            }
        ),
    }
}

pub fn departure(check: &Check, departure: &Departure) -> Vec<Block> {
    let prepared = &check.prepared;
    let method = departure.options.method().mention();
    let describe = |&made: &Allocation| words::sent(prepared, made);
    let so_far = match (&departure.made[..], check.asked) {
        ([], Some(_)) => format!("It lacks the very first allocation of {method}."),
        ([], None) => format!("It lacks the very first allocation of every method. Take {method}."),
        (made, Some(_)) => format!(
            "It follows {method} for {}.",
            words::listed(made.iter().map(describe), "and")
        ),
        (made, None) => format!(
            "It follows {method} furthest: {}.",
            words::listed(made.iter().map(describe), "and")
        ),
    };
    let first = departure.expected[0];
    let given = match departure.given {
        0 => "nothing".into(),
        given => prepared.quantity(given).to_string(),
    };
    let mut blocks = vec![
        text(so_far),
        text(format!(
            "Allocation {} should give {}, but your plan has {given} there. {}",
            departure.made.len() + 1,
            describe(&first),
            cause(check, departure)
        )),
    ];
    blocks.extend(check.reach.later_departure.as_ref().map(|later| {
        text(format!(
            "If in your book {}, your plan follows {} until allocation {}, which should give {}.",
            conventions(prepared, &later.options, &departure.options).join(" and "),
            later.options.method().mention(),
            later.made.len() + 1,
            describe(&later.expected[0])
        ))
    }));
    blocks
}
