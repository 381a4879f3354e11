//! After the optimum: u and v as prices.

use crate::model::{Cell, Line, Side, WhatIf, has_m};
use crate::solver::improve::{Rounds, Tree};
use crate::solver::prepare::Prepared;
use crate::solver::sensitivity::prices::{self, Room};
use crate::teach::steps::round::{Round, Shown};
use crate::teach::steps::step::Step;
use crate::teach::steps::tableau::{Margin, Spot, Tableau, TableauEntry, Tone};
use crate::teach::steps::{Block, RunningTotal, TransportWalk, Why, heading, text, working_lines};
use crate::text::words::{self, measure, route};
use std::sync::Arc;

/// The most pairs with a negative price whose room is worked out.
const MAX_TRIED: usize = 200;

/// The last basis, with its potentials whichever way it was reached.
#[derive(Clone)]
struct Market {
    view: Round,
    tree: Arc<Tree>,
}

/// The sources, or the destinations, that can be given more.
pub fn priced_lines(prepared: &Prepared, side: Side) -> impl Iterator<Item = Line> {
    prepared
        .lines()
        .filter(move |&line| line.side == side && prices::is_priced(prepared, line))
}

impl Market {
    fn of(walk: &TransportWalk, rounds: &Rounds) -> Option<Self> {
        let view = Round {
            by_loops: false,
            ..Round::of(walk, rounds, rounds.pivots.len())
        };
        Some(Self {
            tree: view.tree.clone()?,
            view,
        })
    }

    fn is_pair(&self, cell: Cell) -> bool {
        cell.lines()
            .iter()
            .all(|&line| prices::is_priced(&self.view.prepared, line))
    }

    fn pairs(&self) -> impl Iterator<Item = Cell> {
        let prepared = &self.view.prepared;
        priced_lines(prepared, Side::Row).flat_map(|row| {
            priced_lines(prepared, Side::Column).map(move |column| row.cell(column.index))
        })
    }

    fn price(&self, pair: Cell) -> i128 {
        prices::price(&self.view.prepared, &self.tree, pair)
    }

    fn room(&self, pair: Cell) -> [Option<Room>; 2] {
        let prepared = &self.view.prepared;
        prices::room(
            prepared,
            &self.view.basis,
            &prices::shifts(prepared, &self.tree, pair),
        )
    }

    fn can_grow(&self, pair: Cell) -> bool {
        self.room(pair)[1].is_none_or(|more| more.units > 0)
    }

    /// The pair that saves most by shipping more, if any does.
    fn paradox(&self) -> Option<Cell> {
        let is_saving = |&pair: &Cell| {
            !self.view.prepared.maximising() && self.price(pair) < 0 && !has_m(self.price(pair))
        };
        let mut saving: Vec<_> = self.pairs().filter(is_saving).collect();
        saving.sort_by_key(|&pair| self.price(pair));
        saving
            .into_iter()
            .take(MAX_TRIED)
            .find(|&pair| self.can_grow(pair))
    }

    fn chosen(&self, what_if: WhatIf) -> Option<Cell> {
        let growing = || {
            self.pairs()
                .take(MAX_TRIED)
                .find(|&pair| self.can_grow(pair))
        };
        what_if
            .pair
            .filter(|&pair| self.is_pair(pair))
            .or_else(|| self.paradox())
            .or_else(growing)
            .or_else(|| self.pairs().next())
    }

    /// "u₁ + v₂ = 0 + (−2) = −2".
    fn sum(&self, pair: Cell) -> String {
        let prepared = &self.view.prepared;
        let [row, column] = pair.lines();
        let [u, v] = [row, column].map(words::potential);
        let cost = self.tree.potential(row) + self.tree.potential(column);
        let price = self.price(pair);
        let sum = format!(
            "{u} + {v} = {} + {} = {}",
            self.view.potential(row),
            self.view.potential(column).operand(),
            prepared.figure(cost)
        );
        let (converted, phrase) = match prepared.largest_profit.map(i128::from) {
            Some(largest) => (
                largest - cost,
                format!(
                    "{sum} in converted costs, so the profit is {} − {} = {}",
                    prepared.figure(largest),
                    prepared.figure(cost).operand(),
                    prepared.figure(largest - cost)
                ),
            ),
            None => (cost, sum),
        };
        if converted == price {
            phrase
        } else {
            format!(
                "{phrase}, and with one more unit of room at each junction {}",
                prepared.figure(price)
            )
        }
    }

    fn range(&self, pair: Cell) -> String {
        let prepared = &self.view.prepared;
        let [fewer, more] = self.room(pair);
        let down = match fewer.map(|room| room.units) {
            Some(units @ 1..) => format!(
                " Taking units away reverses it, for up to {}.",
                prepared.quantity(units)
            ),
            _ => String::new(),
        };
        let up = match more {
            None => "That holds for any number of extra units.".into(),
            Some(Room { units: 0, tight }) => format!(
                "But that price holds for no increase, since this optimum is degenerate at {}. Under What if, change an amount to see the real effect.",
                route(prepared, tight)
            ),
            Some(Room { units, tight }) => format!(
                "That holds for up to {} extra, when {} runs empty.",
                prepared.quantity(units),
                route(prepared, tight)
            ),
        };
        up + &down
    }

    fn paradox_note(&self, pair: Cell) -> String {
        let prepared = &self.view.prepared;
        let [from, to] = pair.lines().map(|line| self.view.prepared.table.name(line));
        format!(
            "Shipping more can cost less here: one more unit from {from}, with one more wanted at {to}, saves {}.",
            prepared.figure(-self.price(pair))
        )
    }
}

/// The source and destination that the step is about.
pub fn priced_pair(walk: &TransportWalk, what_if: WhatIf) -> Option<Cell> {
    Market::of(walk, walk.solution.rounds.as_ref()?)?.chosen(what_if)
}

/// A few words for the answer.
pub fn in_brief(walk: &TransportWalk, rounds: &Rounds) -> Vec<Block> {
    let Some(market) = Market::of(walk, rounds) else {
        return Vec::new();
    };
    let rule = if walk.prepared().maximising() {
        "The last u and v are prices: they tell what one more unit of supply at a source, and of demand at a destination, would earn."
    } else {
        "The last u and v are prices: one more unit of supply at a source, and of demand at a destination, changes the total by their u + v."
    };
    [text(rule)]
        .into_iter()
        .chain(
            market
                .paradox()
                .map(|pair| Block::Note(market.paradox_note(pair))),
        )
        .collect()
}

/// Draws the optimum with each pair's price, and with `pair` chosen.
fn priced_tableau(market: &Market, pair: Cell) -> Tableau {
    let shown = market.clone();
    let explained = market.clone();
    let table = market
        .view
        .tableau(Shown::Potentials)
        .amended(move |spot, entry| match spot {
            Spot::Cell(cell) if shown.is_pair(cell) => TableauEntry {
                aside: Some(shown.view.prepared.figure(shown.price(cell)).to_string()),
                tone: if cell == pair {
                    Tone::Chosen
                } else {
                    entry.tone
                },
                ..entry
            },
            _ => entry,
        });
    table.explained(move |spot| match spot {
        Spot::Cell(cell) => explained.is_pair(cell).then(|| Why {
            text: explained.sum(cell),
            lit: cell
                .lines()
                .map(|line| Spot::Margin(line, Margin::Potential))
                .into(),
            path: Vec::new(),
        }),
        Spot::Margin(line, Margin::Potential) => Some(explained.view.potential_why(line)),
        Spot::Margin(..) => None,
    })
}

pub fn step(walk: &TransportWalk, rounds: &Rounds, what_if: WhatIf) -> Option<Step> {
    let prepared = walk.prepared();
    let market = Market::of(walk, rounds)?;
    let pair = market.chosen(what_if)?;
    let [from, to] = pair.lines().map(|line| prepared.table.name(line));
    let price = market.price(pair);
    let table = priced_tableau(&market, pair);
    let effect = match (prepared.maximising(), price < 0) {
        _ if !market.can_grow(pair) => "has no sure price".into(),
        (true, true) => format!("loses {}", prepared.figure(-price)),
        (true, false) => format!("earns {}", prepared.figure(price)),
        (false, true) => format!("saves {}", prepared.figure(-price)),
        (false, false) => format!("costs {}", prepared.figure(price)),
    };
    let shift = |&(cell, by): &(Cell, i64)| {
        let verb = if by > 0 { "gains" } else { "loses" };
        Why::new(
            format!(
                "{} {verb} {}, at {} each",
                route(prepared, cell),
                by.abs(),
                prepared.given(cell)
            ),
            [cell],
        )
    };
    let mut shifts = prices::shifts(prepared, &market.tree, pair);
    shifts.retain(|&(cell, _)| !prepared.table.junctions().contains(&cell));
    let mut panel = vec![
        heading("Where the unit goes"),
        text("The plan shifts only along cells that are in the basis already:"),
        working_lines(&mut shifts.iter().map(shift), shifts.len()),
    ];
    panel.extend(market.paradox().map(|pair| {
        Block::Note(market.paradox_note(pair) + " This is the more-for-less paradox.")
    }));
    panel.push(text(
        "Only sums u + v mean anything, since one u or v was simply set to 0.",
    ));
    Some(Step {
        kicker: "After the optimum: u and v as prices".into(),
        heading: format!("One more unit, supplied by {from} and wanted at {to}, {effect}"),
        hero: vec![Block::Tableau(Tableau {
            focus: Some(pair),
            ..table
        })],
        sentence: format!("{}. {}", market.sum(pair), market.range(pair)),
        legend: format!(
            "in round brackets: what one more unit of that supply and that demand adds to the {}",
            measure(prepared)
        ),
        panel,
        tally: Some(RunningTotal::new(
            walk.prepared(),
            "Total {}",
            prepared.total(&market.view.basis.plan()),
        )),
        ..Step::default()
    })
}
