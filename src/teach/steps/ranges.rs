//! How far each cost can move before the optimal plan changes.

use crate::model::Cell;
use crate::solver::improve::Rounds;
use crate::solver::sensitivity::analysis::{self, Limit};
use crate::teach::steps::round::{Round, Shown};
use crate::teach::steps::step::Step;
use crate::teach::steps::tableau::{Margin, Spot, Tableau, TableauEntry, Tone};
use crate::teach::steps::{Block, RunningTotal, TransportWalk, Why, heading, text};
use crate::text::words::{self, measure, route};

fn range(view: &Round, cell: Cell) -> Option<[Option<Limit>; 2]> {
    if view.prepared.is_prohibited(cell) {
        return None;
    }
    Some(analysis::cost_range(
        &view.prepared,
        &view.basis,
        view.tree.as_ref()?,
        cell,
    ))
}

fn range_why(view: &Round, cell: Cell) -> Option<Why> {
    let prepared = &view.prepared;
    let limits = range(view, cell)?;
    let end = |(limit, (way, past)): (Option<Limit>, (&str, &str))| match limit {
        Some(Limit { at, entering }) if at == prepared.given(cell) => {
            format!(
                "not {way} at all ({} would enter)",
                route(prepared, entering)
            )
        }
        Some(Limit { at, entering }) => format!(
            "{way} to {at} ({past} that, {} would enter)",
            route(prepared, entering)
        ),
        None => format!("{way} without limit"),
    };
    let ends: Vec<_> = limits
        .into_iter()
        .zip([("fall", "below"), ("rise", "above")])
        .map(end)
        .collect();
    let text = format!(
        "{}'s {} of {} may {}.",
        route(prepared, cell),
        measure(prepared),
        prepared.given(cell),
        ends.join(", and may ")
    );
    Some(Why::new(
        text,
        limits.into_iter().flatten().map(|limit| limit.entering),
    ))
}

pub fn ranges(walk: &TransportWalk, rounds: &Rounds) -> Step {
    let prepared = walk.prepared();
    let view = Round {
        by_loops: false,
        ..Round::of(walk, rounds, rounds.pivots.len())
    };
    let shown = view.clone();
    let explained = view.clone();
    let table = view.tableau(Shown::Potentials).amended(move |spot, entry| {
        let Spot::Cell(cell) = spot else { return entry };
        let aside = range(&shown, cell).map(|limits| {
            match limits.map(|limit| limit.map(|limit| limit.at)) {
                [Some(low), Some(high)] => format!("{low} to {high}"),
                [Some(low), None] => format!("≥ {low}"),
                [None, Some(high)] => format!("≤ {high}"),
                [None, None] => "any".into(),
            }
        });
        TableauEntry {
            aside,
            ..TableauEntry::new(
                shown.prepared.given(cell),
                if entry.tone == Tone::Used {
                    Tone::Used
                } else {
                    Tone::Plain
                },
            )
        }
    });
    let table = table.explained(move |spot| match spot {
        Spot::Cell(cell) => range_why(&explained, cell),
        Spot::Margin(line, Margin::Potential) => Some(explained.potential_why(line)),
        Spot::Margin(..) => None,
    });
    let example = view
        .basis
        .cells
        .keys()
        .find_map(|&cell| range_why(&view, cell))
        .map_or(String::new(), |why| why.text);
    let mut panel = vec![
        heading("Where the ranges come from"),
        text(
            "An empty route can get better by its index before it is worth using. A used route's change moves some u and v, and so other routes' indices, until one of them reaches 0.",
        ),
    ];
    if view.basis.cells.values().any(|&quantity| quantity == 0) {
        panel.push(Block::Note(
            "This optimum is degenerate. The ranges are those of this basis, and the plan itself may stay optimal further."
                .into(),
        ));
    }
    Step {
        kicker: "After the optimum".into(),
        heading: format!("How far may each {} change?", measure(prepared)),
        hero: vec![Block::Tableau(Tableau {
            title: format!("{}s", words::capital(measure(prepared))),
            ..table
        })],
        sentence: format!(
            "This basis stays optimal while one {} moves within its range and the rest stay as they are. {example}",
            measure(prepared)
        ),
        legend: format!("{} (range) · shaded: a basic cell", measure(prepared)),
        panel,
        tally: Some(RunningTotal::new(
            walk.prepared(),
            "Total {}",
            prepared.total(&view.basis.plan()),
        )),
        ..Step::default()
    }
}
