//! The matching of zeros, read back in the user's own numbers.

use super::opening::{given_tableau, values_tableau};
use crate::model::{Allocation, Cell, Figure, Line, Side, Size};
use crate::solver::AssignmentSolution;
use crate::solver::hungarian::{Cover, Crowding, Matching};
use crate::solver::prepare::Prepared;
use crate::teach::steps::{
    AssignmentWalk, Block, Listing, RunningTotal, Spot, Step, Tableau, TableauEntry, Tone, heading,
    text,
};
use crate::text::words::{self, capital, count, measure};
use std::sync::Arc;

fn with_chosen(table: Tableau, plan: &[Allocation]) -> Tableau {
    let plan = plan.to_vec();
    table.amended(move |spot, entry| match spot {
        Spot::Cell(cell) if plan.iter().any(|made| made.cell == cell) => {
            TableauEntry::new(format!("[{}]", entry.value), Tone::Chosen)
        }
        _ => TableauEntry {
            tone: Tone::Plain,
            ..entry
        },
    })
}

/// The user's own numbers, with the plan's in square brackets.
pub fn chosen_tableau(prepared: &Arc<Prepared>, plan: &[Allocation]) -> Tableau {
    with_chosen(given_tableau(prepared), plan)
}

pub fn written_out(prepared: &Prepared, plan: &[Allocation]) -> String {
    let terms = plan
        .iter()
        .map(|made| prepared.given(made.cell).operand())
        .collect();
    format!(
        "Total {} = {} = {}",
        measure(prepared),
        words::sum(terms),
        prepared.total_figure(prepared.total(plan))
    )
}

/// Why no assignment exists, naming the lines that compete.
pub fn infeasibility(solution: &AssignmentSolution) -> Option<String> {
    let prepared = &solution.prepared;
    let size = solution.problem.size();
    let is_allowed = |cell: Cell| size.contains(cell) && !prepared.is_prohibited(cell);
    let pairs: Vec<_> = solution
        .optimum
        .plan
        .iter()
        .map(|made| made.cell)
        .filter(|&cell| is_allowed(cell))
        .collect();
    // The longer side may go spare.
    let side = if size.rows <= size.columns {
        Side::Row
    } else {
        Side::Column
    };
    let Crowding { rivals, wanted } = Matching::of(size, &pairs).crowding(side, &is_allowed)?;
    let who = words::names(prepared, &rivals);
    let word = words::side(side);
    let other = words::side(side.other());
    Some(match wanted.len() {
        0 => format!("{who} needs a {other}, but every pair with it is prohibited."),
        places => format!(
            "{who} may be paired only with {}: {} {word}s compete for {}.",
            words::names(prepared, &wanted),
            rivals.len(),
            count(places, other, &format!("{other}s"))
        ),
    })
}

fn real_pairs(size: Size, plan: &[Allocation]) -> Vec<Allocation> {
    plan.iter()
        .copied()
        .filter(|made| size.contains(made.cell))
        .collect()
}

/// The part that the answer and each other optimal assignment share.
fn read_back(walk: &AssignmentWalk, plan: &[Allocation]) -> Step {
    let prepared = walk.prepared();
    let size = walk.solution.problem.size();
    let pairs = real_pairs(size, plan);
    let row = |made: &Allocation| {
        let [row, column] = made
            .cell
            .lines()
            .map(|line| prepared.table.name(line).to_owned());
        vec![row, column, prepared.given(made.cell).to_string()]
    };
    let is_spare = |line: &Line| {
        line.index < size.count(line.side)
            && pairs.iter().all(|made| made.cell.line(line.side) != *line)
    };
    let spare: Vec<_> = prepared.lines().filter(is_spare).collect();
    let spare = match spare.len() {
        0 => String::new(),
        1 => format!(" {} goes spare.", words::names(prepared, &spare)),
        _ => format!(" {} go spare.", words::names(prepared, &spare)),
    };
    Step {
        hero: vec![Block::Tableau(Tableau {
            size,
            ..chosen_tableau(prepared, &pairs)
        })],
        sentence: format!("{}.{spare}", written_out(prepared, &pairs)),
        legend: "in square brackets: a chosen pair".into(),
        panel: vec![
            heading("Who gets what"),
            Block::Listing(Listing::new(
                &["Row", "Column", &capital(measure(prepared))],
                pairs.iter().map(row).collect(),
            )),
        ],
        tally: Some(RunningTotal::new(
            walk.prepared(),
            "Total {}",
            prepared.total(plan),
        )),
        ..Step::default()
    }
}

pub fn matching(walk: &AssignmentWalk, cover: &Cover) -> Step {
    let prepared = walk.prepared();
    let plan = walk.solution.optimum.plan.clone();
    let others = match walk.other_plans.len() {
        0 => "No other choice of zeros gives other pairs, so this is the only optimal assignment.",
        _ => {
            "The zeros can be chosen in another way too. The next steps show other optimal assignments."
        }
    };
    Step {
        kicker: "The matching".into(),
        heading: "Choose one zero in each row and each column".into(),
        hero: vec![Block::Tableau(with_chosen(
            values_tableau(prepared, &cover.table),
            &plan,
        ))],
        sentence: format!(
            "These cells add up to 0, and no value is negative, so no assignment does better. In the original table they total {}.",
            prepared.total_figure(prepared.total(&plan))
        ),
        legend: "in square brackets: a chosen zero".into(),
        panel: vec![
            heading("How to choose"),
            text(
                "Take a row or column that has only one zero, and cross out that zero's row and column. Repeat. Where every line left has two or more, try one.",
            ),
            heading("Is it the only one?"),
            text(others),
        ],
        ..Step::default()
    }
}

pub fn other(walk: &AssignmentWalk, at: usize) -> Step {
    let prepared = walk.prepared();
    let plan = &walk.other_plans[at];
    Step {
        kicker: format!(
            "Optimal assignment {} of the {} shown",
            at + 2,
            walk.other_plans.len() + 1
        ),
        heading: format!(
            "These pairs also total {}",
            prepared.total_figure(prepared.total(plan))
        ),
        ..read_back(walk, plan)
    }
}

pub fn answer(walk: &AssignmentWalk) -> Step {
    let prepared = walk.prepared();
    let solution = &walk.solution;
    let kicker = "The answer".into();
    if let Some(sentence) = infeasibility(solution) {
        return Step {
            kicker,
            heading: "No assignment is possible".into(),
            hero: vec![Block::Tableau(Tableau {
                size: solution.problem.size(),
                ..given_tableau(prepared)
            })],
            sentence,
            panel: vec![
                heading("What would help?"),
                text("Allow one of the prohibited pairs there."),
            ],
            ..Step::default()
        };
    }
    let plan = solution.optimum.plan.clone();
    let step = read_back(walk, &plan);
    let best = if prepared.maximising() {
        "largest"
    } else {
        "least"
    };
    let others = match walk.other_plans.len() {
        0 => String::new(),
        count => {
            format!(" It is not the only optimal assignment: the walk-through shows {count} more.")
        }
    };
    Step {
        kicker,
        heading: format!(
            "The {best} total {} is {}",
            measure(prepared),
            prepared.total_figure(prepared.total(&plan))
        ),
        sentence: step.sentence + &others,
        ..step
    }
}

/// Whether a student's total is right, and the words for it. Every valid working ends at the optimum.
pub fn verdict(walk: &AssignmentWalk, claimed: Figure) -> (bool, String) {
    let prepared = walk.prepared();
    if let Some(cause) = infeasibility(&walk.solution) {
        return (false, format!("No assignment is possible. {cause}"));
    }
    let optimum = prepared.total_figure(prepared.total(&walk.solution.optimum.plan));
    if claimed == optimum {
        return (true, format!("Yes: {claimed} is the optimum."));
    }
    (
        false,
        format!(
            "No: the optimum is {optimum}, and every valid working ends there. Add up the original {}s, not the reduced ones, and check that each cover had the fewest lines.",
            measure(prepared)
        ),
    )
}
