//! After the optimum: one number is changed, and the new optimum stands beside the old.

use crate::model::Allocation;
use crate::model::{Cell, Change, Decimal, Figure, Line, Target, WhatIf};
use crate::solver::improve::{Basis, Tree};
use crate::solver::prepare::Prepared;
use crate::solver::sensitivity::analysis;
use crate::solver::sensitivity::what_if::Resolved;
use crate::teach::steps::answer::leftovers;
use crate::teach::steps::plan::plan_tableau;
use crate::teach::steps::step::{RunningTotal, Step};
use crate::teach::steps::tableau::{Spot, Tableau, TableauEntry, Tone};
use crate::teach::steps::{Block, Listing, TransportWalk, heading, preparing, text};
use crate::text::words::{self, capital, count, measure, route};
use std::collections::BTreeMap;
use std::sync::Arc;

/// The old plan stands beside the new if it has no more cells than this.
const MAX_BESIDE: usize = 400;

/// The first used route whose cost can go too far, taken just past that.
fn telling_change(walk: &TransportWalk) -> Option<Change> {
    let prepared = walk.prepared();
    let basis = walk.solution.rounds.as_ref()?.last();
    let tree = Tree::new(prepared, &basis, Line::row(0));
    let worse = if prepared.maximising() { -1 } else { 1 };
    prepared.on_routes(&basis.plan()).iter().find_map(|made| {
        let limit = analysis::cost_range(prepared, &basis, &tree, made.cell)
            [usize::from(worse > 0)]?
        .at
        .plain()?;
        let value = Decimal::new(limit.units + worse * 10_i128.pow(limit.scale), limit.scale);
        Some(Change {
            target: Target::Cost(made.cell),
            value: Some(value),
        })
    })
}

/// The change that the step is about.
pub fn shown_change(walk: &TransportWalk, what_if: WhatIf) -> Change {
    let is_in_table = |change: &Change| match change.target {
        Target::Cost(cell) => walk.solution.problem.size().contains(cell),
        Target::Amount(line) => line.index < walk.solution.problem.size().count(line.side),
    };
    let asked = what_if.change.filter(is_in_table);
    asked.or_else(|| telling_change(walk)).unwrap_or_else(|| {
        let supply = walk
            .solution
            .problem
            .quantity(walk.solution.problem.supply[0])
            .rest;
        Change {
            target: Target::Amount(Line::row(0)),
            value: Some(Decimal::new(
                supply.units + 10_i128.pow(supply.scale),
                supply.scale,
            )),
        }
    })
}

fn question(walk: &TransportWalk, change: Change) -> String {
    let prepared = walk.prepared();
    let old = Change {
        value: change.target.value_in(&walk.solution.problem).flatten(),
        ..change
    };
    let number = match change.target {
        Target::Cost(cell) => format!("the {} of {}", measure(prepared), route(prepared, cell)),
        Target::Amount(line) => format!(
            "the {} of {}",
            ["supply", "demand"][line.side as usize],
            prepared.table.name(line)
        ),
    };
    format!(
        "If {number} goes from {} to {}",
        old.value_text(),
        change.value_text()
    )
}

/// The quantity before and after, on each of the user's routes where they differ.
fn differences(plans: [(&Prepared, &Basis); 2]) -> BTreeMap<Cell, [Figure; 2]> {
    let carried = |cell| {
        plans.map(|(prepared, plan)| match plan.quantity(cell) {
            Some(quantity) if prepared.is_route(cell) => prepared.quantity(quantity),
            _ => Figure::default(),
        })
    };
    let cells = plans.into_iter().flat_map(|(_, plan)| plan.members());
    cells
        .map(|cell| (cell, carried(cell)))
        .filter(|(_, [before, after])| before != after)
        .collect()
}

/// The two totals may have different decimal places.
fn movement(old: Decimal, new: Decimal) -> String {
    let scale = old.scale.max(new.scale);
    let units = |total: Decimal| {
        total
            .units
            .checked_mul(10_i128.checked_pow(scale - total.scale)?)
    };
    match units(new)
        .zip(units(old))
        .and_then(|(new, old)| new.checked_sub(old))
    {
        Some(0) => format!("stays at {old}"),
        Some(rise @ 1..) => format!(
            "rises by {}, from {old} to {new}",
            Decimal::new(rise, scale)
        ),
        Some(fall) => format!(
            "falls by {}, from {old} to {new}",
            Decimal::new(-fall, scale)
        ),
        None => format!("goes from {old} to {new}"),
    }
}

fn marked(table: Tableau, changed: &BTreeMap<Cell, [Figure; 2]>) -> Tableau {
    let changed: Vec<_> = changed.keys().copied().collect();
    table.amended(move |spot, entry| match spot {
        Spot::Cell(cell) if changed.contains(&cell) => TableauEntry {
            tone: Tone::Marked,
            ..entry
        },
        _ => entry,
    })
}

/// Draws the new plan. Each route that has changed shows what it had before.
fn new_plan_tableau(
    new: &Arc<Prepared>,
    plan: &[Allocation],
    was: BTreeMap<Cell, [Figure; 2]>,
) -> Tableau {
    let shipped = Basis::of(plan);

    preparing::with_amounts("New plan", new, move |prepared, cell| {
        let quantity = shipped
            .quantity(cell)
            .or(was.contains_key(&cell).then_some(0));
        let allocation = quantity.map(|quantity| prepared.quantity(quantity).to_string());
        let tone = if allocation.is_some() {
            Tone::Used
        } else {
            Tone::Muted
        };
        TableauEntry {
            allocation,
            aside: was.get(&cell).map(|[before, _]| format!("had {before}")),
            ..TableauEntry::new(prepared.given(cell), tone)
        }
    })
}

fn before_and_after(
    old: &Arc<Prepared>,
    old_plan: &[Allocation],
    changed: &BTreeMap<Cell, [Figure; 2]>,
) -> Vec<Block> {
    let before = old.total_figure(old.total(old_plan));
    let mut panel = vec![heading(format!("The old plan, at {before}"))];
    if old.table.cell_count() <= MAX_BESIDE {
        panel.push(Block::Tableau(Tableau {
            margins: Default::default(),
            title: String::from("Old"),
            ..marked(plan_tableau(old, old_plan), changed)
        }));
    }
    let row = |(&cell, quantities): (&Cell, &[Figure; 2])| {
        [route(old, cell)]
            .into_iter()
            .chain(quantities.map(|quantity| quantity.to_string()))
            .collect()
    };
    panel.push(if changed.is_empty() {
        text("No route changes.")
    } else {
        Block::Listing(Listing::new(
            &["Route", "Before", "After"],
            changed.iter().map(row).collect(),
        ))
    });
    panel
}

pub fn step(walk: &TransportWalk, what_if: WhatIf) -> Step {
    let old = walk.prepared();
    let old_plan = walk.solution.final_plan();
    let change = shown_change(walk, what_if);
    let question = question(walk, change);
    let kicker = "After the optimum: what if?".into();
    let unsolved = |ending: &str, sentence: String| Step {
        kicker: String::clone(&kicker),
        heading: format!("{question}, {ending}"),
        hero: vec![Block::Tableau(Tableau {
            title: "Old plan".into(),
            ..plan_tableau(old, &old_plan)
        })],
        sentence,
        ..Step::default()
    };
    let solved_again = change
        .applied(&walk.solution.problem)
        .and_then(|changed| Ok(Resolved::new(&walk.solution, &changed)?));
    let (new, plan) = match solved_again {
        Ok(Resolved { prepared, plan }) if prepared.total(&plan).prohibited == 0 => {
            (Arc::new(prepared), plan)
        }
        Ok(_) => {
            return unsolved(
                "no plan is possible",
                "Every plan would then need a prohibited route.".into(),
            );
        }
        Err(error) => return unsolved("the table cannot be solved", error.message),
    };
    let changed = differences([(old, &Basis::of(&old_plan)), (&new, &Basis::of(&plan))]);
    let [before, after] = [
        old.total_figure(old.total(&old_plan)),
        new.total_figure(new.total(&plan)),
    ];
    let table = new_plan_tableau(&new, &plan, changed.clone());
    let panel = before_and_after(old, &old_plan, &changed);
    let routes = match changed.len() {
        0 => "The same plan is still optimal.".into(),
        number => format!(
            "The quantity changes on {}.",
            count(number, "route", "routes")
        ),
    };

    Step {
        kicker,
        heading: format!("{question}, the optimum is {after}"),
        hero: vec![Block::Tableau(marked(table, &changed))],
        sentence: format!(
            "The total {} {}. {routes}{}",
            measure(old),
            movement(before.rest, after.rest),
            leftovers(&new, &plan).unwrap_or_default()
        ),
        legend: format!(
            "{}[quantity] · dashed: a route whose quantity has changed",
            measure(old)
        ),
        panel,
        tally: Some(RunningTotal {
            label: capital(&format!("new {}", words::measure(old))),
            total: after.to_string(),
        }),
        ..Step::default()
    }
}
