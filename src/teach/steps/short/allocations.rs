//! A whole starting method on one table, with each round's penalties beside and below it.

use crate::model::{Allocation, Line, Rule, Side, Value, positive_in_order};
use crate::solver::improve::Basis;
use crate::solver::prepare::Prepared;
use crate::solver::start::relief::Loads;
use crate::solver::start::{Board, Decider, Move, Trace};
use crate::teach::steps::board::{score_entry, score_heading, score_why};
use crate::teach::steps::opportunity::tocm_why;
use crate::teach::steps::plan::{plan_tableau, written_out};
use crate::teach::steps::step::Step;
use crate::teach::steps::tableau::{Margin, Spot, Tableau, TableauEntry, Tone};
use crate::teach::steps::{Block, StepId, TransportWalk, Why, allocation, relief};
use crate::text::words::{gets, measure, route};
use std::sync::Arc;

/// The board before one allocation, and the line that was served.
struct Iteration {
    board: Board<Value>,
    served: Option<Line>,
}

fn round(walk: &TransportWalk, at: usize) -> Option<Iteration> {
    let board = walk.board(at);
    let made = &walk.solution.start.moves()[at];
    if made.decided_by == Decider::LastLine {
        let has_figures = board
            .live_lines()
            .any(|line| board.lone_penalty(line).is_some());
        return has_figures.then_some(Iteration {
            board,
            served: None,
        });
    }
    if board.method.score.is_none() {
        return Some(Iteration {
            board,
            served: None,
        });
    }
    let cell = made.allocations[0].cell;
    let selection = walk.ladder().select(&board);
    let served = selection
        .rungs
        .iter()
        .rev()
        .flat_map(|rung| rung.tied.candidates(&board))
        .find(|candidate| candidate.cell == cell)
        .map(|candidate| candidate.line)
        .or((selection.fired == Rule::RunnerUp).then_some(Line::row(cell.row)));
    Some(Iteration { board, served })
}

fn tableau(walk: &TransportWalk, rounds: Vec<Iteration>) -> Tableau {
    let first = walk.board(0);
    let count = rounds.len();
    let prepared = walk.prepared().clone();
    let working = first.working.clone();
    let rounds = Arc::new(rounds);
    let explained = prepared.clone();
    let explained_working = working.clone();
    let explained_rounds = rounds.clone();
    let plan = Basis::of(&walk.solution.start.plan);
    let entry = move |spot| match spot {
        Spot::Cell(cell) => {
            let allocation = plan
                .quantity(cell)
                .map(|quantity| prepared.quantity(quantity).to_string());
            let tone = if allocation.is_some() {
                Tone::Used
            } else {
                Tone::Plain
            };
            let value = if prepared.is_held(cell) {
                working.costs[cell]
            } else {
                working.values[cell]
            };
            TableauEntry {
                allocation,
                ..TableauEntry::new(prepared.figure(value), tone)
            }
        }

        Spot::Margin(line, Margin::ScoreInRound(round)) => {
            let Iteration { board, served } = &rounds[round];
            let entry = score_entry(&prepared, board, line);
            if *served == Some(line) {
                TableauEntry::new(format!("({})", entry.value), Tone::Chosen)
            } else {
                entry
            }
        }
        Spot::Margin(line, _) => TableauEntry::plain(prepared.quantity(prepared.amount(line))),
    };
    let why = move |spot| match spot {
        Spot::Cell(cell) => tocm_why(&explained, &explained_working, cell),
        Spot::Margin(line, Margin::ScoreInRound(round)) => {
            score_why(&explained, &explained_rounds[round].board, line)
        }
        Spot::Margin(..) => None,
    };
    let title = if first.method.uses_tocm {
        "TOCM"
    } else {
        "Costs"
    };
    let mut table = Tableau::new(title, walk.prepared(), entry).explained(why);
    for side in Side::BOTH
        .into_iter()
        .filter(|&side| score_heading(&first, side).is_some())
    {
        for round in 0..count {
            table = table.with_margin(side, Margin::ScoreInRound(round), (round + 1).to_string());
        }
    }
    table
}

fn listed(prepared: &Prepared, allocations: impl Iterator<Item = Allocation>) -> String {
    let describe = |made| gets(prepared, made);
    allocations.map(describe).collect::<Vec<_>>().join(", ")
}

/// The allocations in their order, with the reason for each that was not plain.
fn rounds_in_words(walk: &TransportWalk) -> Vec<Why> {
    let describe = |(at, made): (usize, &Move)| {
        let is_plain = match made.decided_by {
            Decider::Rule(rule) => !made.tied && rule != Rule::RunnerUp,
            other => other == Decider::LastLine,
        };
        let prepared = walk.prepared();
        let board = walk.board(at);
        let first = made.allocations[0];
        let [supply, demand] = first
            .cell
            .lines()
            .map(|line| prepared.quantity(board.left(line)));
        let sent = match made.decided_by {
            Decider::LastLine => format!(
                "The rest: {}",
                listed(prepared, made.allocations.iter().copied())
            ),
            _ => format!(
                "{} gets min({supply}, {demand}) = {}",
                route(prepared, first.cell),
                prepared.quantity(first.quantity)
            ),
        };
        let reason = if is_plain {
            String::new()
        } else {
            let selection = walk.ladder().select(&board);
            format!(
                " Why: {}",
                allocation::reason(walk, &board, &selection, made)
            )
        };
        Why::new(
            format!("{}. {sent}.{reason}", at + 1),
            made.allocations.iter().map(|made| made.cell),
        )
    };
    walk.solution
        .start
        .moves()
        .iter()
        .enumerate()
        .map(describe)
        .collect()
}

fn shifts_in_words(walk: &TransportWalk) -> Vec<Why> {
    let prepared = walk.prepared();
    let placed = walk.options().method().relief.map(|method| {
        let loads = Loads::new(prepared, method);
        Why::new(
            format!("First {}.", listed(prepared, loads.placed())),
            loads.placed().map(|made| made.cell),
        )
    });
    let shifts = walk
        .solution
        .start
        .shifts()
        .iter()
        .zip(1..)
        .map(|(&shift, number)| {
            Why::new(
                format!("{number}. {}.", relief::headline(prepared, shift)),
                [shift.from, shift.to()],
            )
        });
    placed.into_iter().chain(shifts).collect()
}

fn legend(walk: &TransportWalk) -> String {
    let board = walk.board(0);
    let prepared = walk.prepared();
    let cells = if board.method.uses_tocm {
        format!(
            "TOCM value[quantity]; the total uses the real {}s",
            measure(prepared)
        )
    } else {
        "cost[quantity]".into()
    };
    match (score_heading(&board, Side::Row), board.method.score) {
        (Some(name), Some(_)) => format!(
            "{cells} · 1, 2, …: each line's {name} in that round, in brackets for the line that is served"
        ),
        (Some(_), None) => {
            format!("{cells} · 1, 2, …: each line's largest live cost in that round")
        }
        (None, _) => cells,
    }
}

pub fn step(walk: &TransportWalk) -> Step {
    let prepared = walk.prepared();
    let start = &walk.solution.start;
    let plan = positive_in_order(start.plan.iter().copied());
    let remarks = walk.timeline.stops.iter().filter(|stop| {
        matches!(
            stop.id,
            StepId::EmptyLines | StepId::Sweep | StepId::Unwind(_)
        )
    });
    let mut lines: Vec<_> = remarks
        .filter_map(|stop| walk.step(stop.id))
        .map(|step| Why::new(step.heading + ".", []))
        .collect();
    let (heading, table, legend) = if matches!(start.trace, Trace::Own { .. }) {
        (
            "Your starting plan".into(),
            plan_tableau(prepared, &plan),
            format!("{}[quantity]", measure(prepared)),
        )
    } else {
        lines.extend(
            rounds_in_words(walk)
                .into_iter()
                .chain(shifts_in_words(walk)),
        );
        let rounds = (0..start.moves().len()).filter_map(|at| round(walk, at));
        (
            walk.options().method().full_name(),
            tableau(walk, rounds.collect()),
            legend(walk),
        )
    };
    Step {
        heading,
        hero: vec![Block::Tableau(table)],
        sentence: written_out(prepared, &plan),
        legend,
        panel: vec![Block::Lines(lines)],
        ..Step::default()
    }
}
