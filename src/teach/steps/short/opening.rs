//! The tables that come before the allocations, where the method works on other numbers than the user's.

use crate::model::Side;
use crate::teach::steps::opportunity::tocm_why;
use crate::teach::steps::preparing::given_tableau;
use crate::teach::steps::step::Step;
use crate::teach::steps::tableau::{Margin, Spot, Tableau, TableauEntry, Tone};
use crate::teach::steps::{Block, StepId, TransportWalk};

/// The costs with their minima, and under each cost the two parts of its TOCM value.
fn opportunities(walk: &TransportWalk) -> Step {
    let prepared = walk.prepared().clone();
    let working = walk.board(0).working;
    let explained = prepared.clone();
    let explained_working = working.clone();
    let entry = move |spot| match spot {
        Spot::Cell(cell) if prepared.is_held(cell) => TableauEntry::new("·", Tone::Muted),
        Spot::Cell(cell) => {
            let part = |side| {
                prepared
                    .figure(working.opportunity(cell, side).unwrap_or(0))
                    .operand()
            };
            TableauEntry {
                aside: Some(Side::BOTH.map(part).join("+")),
                ..TableauEntry::plain(prepared.figure(working.costs[cell]))
            }
        }
        Spot::Margin(line, _) => match &working.minima {
            Some(minima) if prepared.held != Some(line) => {
                TableauEntry::plain(prepared.figure(minima.get(line)))
            }
            _ => TableauEntry::dash(),
        },
    };
    let table =
        Tableau::new("Costs", walk.prepared(), entry).with_only_margin(Margin::Minimum, "Least");
    let table = table.explained(move |spot| match spot {
        Spot::Cell(cell) => tocm_why(&explained, &explained_working, cell),
        Spot::Margin(..) => None,
    });
    Step {
        heading: "The opportunity costs".into(),
        hero: vec![Block::Tableau(table)],
        sentence: "In brackets are each cost less its row's least, and less its column's least. Their sum is its TOCM value.".into(),
        ..Step::default()
    }
}

fn profits(walk: &TransportWalk, conversion: Step) -> Step {
    Step {
        heading: "The profits".into(),
        hero: vec![Block::Tableau(given_tableau(walk.prepared()).unmarked())],
        sentence: conversion.heading + ". The results are the costs below.",
        ..Step::default()
    }
}

pub fn steps(walk: &TransportWalk) -> Vec<Step> {
    let profits = walk
        .step(StepId::Convert)
        .map(|conversion| profits(walk, conversion));
    let opportunities = walk.timeline.has(StepId::Tocm).then(|| opportunities(walk));
    profits.into_iter().chain(opportunities).collect()
}
