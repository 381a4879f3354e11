//! One allocation, as in the thesis's Tables 8 to 12 and 18 to 21.

use crate::model::{
    Allocation, Cell, Decimal, Figure, LastTie, Line, Rule, Side, Threshold, Value,
};
use crate::solver::prepare::Prepared;
use crate::solver::start::{Board, Decider, Move, Selection};
use crate::teach::steps::board::{Highlights, is_russell, tableau};
use crate::teach::steps::ladder::{self, BoardWording, score_name};
use crate::teach::steps::step::{Rung, Step};
use crate::teach::steps::tableau::Tableau;
use crate::teach::steps::{Block, Listing, RunningTotal, TransportWalk, heading, text};
use crate::text::words::{self, route};

fn outcome(prepared: &Prepared, board: &Board<Value>, made: &Move) -> String {
    let Allocation { cell, quantity } = made.allocations[0];
    let [from, to] = cell.lines().map(|line| prepared.table.name(line));
    let [supply, demand] = cell.lines().map(|line| prepared.quantity(board.left(line)));
    let [supply_left, demand_left] = cell
        .lines()
        .map(|line| prepared.quantity(board.left(line) - quantity));
    let result = match made.crossed[..] {
        [_, _] => "Both run out together, and both are crossed out.".into(),
        [line] if supply == demand => format!(
            "Both run out together. Only {} is crossed out, and {} will take a 0 later.",
            prepared.table.name(line),
            prepared.table.name(cell.line(line.side.other()))
        ),
        [
            Line {
                side: Side::Row, ..
            },
        ] => format!("{from} is now empty and is crossed out; {to} still needs {demand_left}."),
        _ => format!("{to} is now met and is crossed out; {from} still has {supply_left}."),
    };
    format!(
        "{from} has {supply} and {to} needs {demand}, so the cell gets {}. {result}",
        prepared.quantity(quantity)
    )
}

/// Where the table shows other numbers than the running total is priced at.
fn pricing(walk: &TransportWalk, shown: Figure, made: Allocation) -> Option<String> {
    let prepared = walk.prepared();
    let kind = match (walk.options().method().uses_tocm, prepared.maximising()) {
        _ if prepared.is_held(made.cell) => return None,
        (true, _) => "a TOCM value",
        (false, true) => "a converted cost",
        (false, false) => return None,
    };
    let given = prepared.given(made.cell).operand();
    let measure = words::measure(prepared);
    Some(format!(
        " The {shown} is {kind}: the real {measure} is {given}, which adds {given} × {} = {}.",
        prepared.quantity(made.quantity),
        prepared.total_figure(prepared.total_of(made))
    ))
}

/// Returns the largest score and the threshold's share of it, or `None` when no threshold is set.
fn cut_off(wording: BoardWording, threshold: u8) -> Option<(Figure, Figure)> {
    if threshold == Threshold::EXACT {
        return None;
    }
    let largest = wording.prepared.figure(wording.board.largest_score()?);
    Some((
        largest,
        largest.map(|part| Decimal::new(part.units * i128::from(threshold), part.scale + 2)),
    ))
}

fn trials(walk: &TransportWalk, made: &Move, plain: Cell) -> Vec<Block> {
    let prepared = walk.prepared();
    let rows = made.trials.iter().map(|trial| {
        vec![
            route(prepared, trial.cell)
                + if trial.cell == plain {
                    " (the method's own)"
                } else {
                    ""
                },
            prepared.total_figure(trial.total).to_string(),
        ]
    });
    let marked = made
        .trials
        .iter()
        .position(|trial| trial.cell == made.allocations[0].cell);
    let (title, tried) = match walk.options().method.look_ahead {
        0 => ("The cheapest finish", "Each tied cell is tried"),
        1 => ("Looking ahead", "Each line's smallest cell is tried"),
        _ => (
            "Looking ahead",
            "Each line's smallest cell is tried, then with its best second allocation,",
        ),
    };
    vec![
        heading(title),
        text(format!(
            "{tried} and the plan is finished by the plain method. The best trial wins."
        )),
        Block::Listing(Listing {
            marked,
            ..Listing::new(&["Next cell", "Plan's total"], rows.collect())
        }),
    ]
}

/// The lines that the first rung kept, and the cells that reached the last rung shown.
pub fn marks_at(
    board: &Board<Value>,
    selection: &Selection,
    rungs_shown: usize,
) -> (Vec<Line>, Vec<Cell>) {
    let first = &selection.rungs[0];
    let mut top = Vec::new();
    if first.rule == Rule::MaxScore {
        top.extend(
            first
                .tied
                .first_of_each_line(board)
                .iter()
                .map(|candidate| candidate.line),
        );
    }
    (
        top,
        rungs_shown
            .checked_sub(1)
            .map_or(Vec::new(), |at| selection.rungs[at].tied.cells(board)),
    )
}

/// Why a move that is not the last line's went to its cell, from the board before it.
pub fn reason(
    walk: &TransportWalk,
    board: &Board<Value>,
    selection: &Selection,
    made: &Move,
) -> String {
    let prepared = walk.prepared();
    let cell = made.allocations[0].cell;
    match made.decided_by {
        Decider::Picked if !selection.free_cells(board).contains(&cell) => format!(
            "You picked {}, which overrules the rungs below. They drop it, and take {}.",
            route(prepared, cell),
            route(prepared, selection.cell)
        ),
        Decider::Picked => format!(
            "{} is picked from the tied cells, which is as valid as the default, {}.",
            route(prepared, cell),
            route(prepared, selection.cell)
        ),
        Decider::Rule(Rule::Arbitrary) | Decider::CheapestFinish
            if walk.options().method.last_tie == LastTie::CheapestFinish
                && walk.options().method.look_ahead == 0 =>
        {
            format!(
                "No rule separates {}, so each is tried. None finishes better than {}.",
                words::routes(prepared, &selection.free_cells(board), "and"),
                route(prepared, cell)
            )
        }
        Decider::LookAhead => format!(
            "The plain method would take {}, but the trial that starts with {} ends better.",
            route(prepared, selection.cell),
            route(prepared, cell)
        ),
        _ => BoardWording { prepared, board }.reason(selection, walk.solution.start.threshold),
    }
}

/// Returns the value that the table shows in a cell. A dummy that is filled last shows 0.
fn shown_value(BoardWording { prepared, board }: BoardWording, cell: Cell) -> Figure {
    if prepared.is_held(cell) {
        Figure::default()
    } else {
        prepared.figure(board.working.values[cell])
    }
}

/// Explains the table's notation on this allocation's own figures.
fn legend(
    wording: BoardWording,
    Allocation { cell, quantity }: Allocation,
    cut_off: Option<Figure>,
    has_tied_cells: bool,
) -> String {
    let BoardWording { prepared, board } = wording;
    let value = shown_value(wording, cell);
    let sent = prepared.quantity(quantity);
    let had = board.left(Line::row(cell.row));
    let mut legend = format!(
        "{value}[{sent}]: {} {value}, allocation {sent} · {}|{}: before and after",
        if board.method.uses_tocm {
            "TOCM value"
        } else {
            "cost"
        },
        prepared.quantity(had),
        prepared.quantity(had - quantity)
    );
    legend += &match (board.method.score.is_some(), is_russell(board)) {
        (true, _) => match cut_off {
            Some(share) => format!(" · ringed: at least the cut-off, {share}"),
            None => format!(" · ringed: the largest {}", score_name(board.method)),
        },
        (_, true) => " · in round brackets: Δ = cost − row largest − column largest".into(),
        _ => String::new(),
    };
    if has_tied_cells {
        legend += " · dashed: tied until the deciding rung";
    }
    legend
}

fn reasons(
    walk: &TransportWalk,
    wording: BoardWording,
    selection: &Selection,
    made: &Move,
    rungs: Block,
) -> Vec<Block> {
    let mut panel = vec![
        heading("Why this cell?"),
        Block::Reason(reason(walk, wording.board, selection, made)),
    ];
    let threshold = walk.ladder().threshold;
    let cut_off = cut_off(wording, threshold);
    let describe = |(largest, share)| {
        text(format!(
            "Cut-off: {threshold} % of {largest} is {share}. Every line that reaches it counts as tied."
        ))
    };
    panel.extend(cut_off.map(describe).into_iter().chain([rungs]));
    let Allocation { cell, quantity } = made.allocations[0];
    if !made.trials.is_empty() {
        panel.extend(trials(walk, made, selection.cell));
    }
    if wording.prepared.is_prohibited(cell) && quantity > 0 {
        panel.push(Block::Note(
            "This route is prohibited. The method has left itself no better cell, so the starting plan uses it for now.".into(),
        ));
    }
    panel
}

/// Puts the allocation to the class as a question, with only `stage` rungs of the ladder revealed.
fn question(
    walk: &TransportWalk,
    board: &Board<Value>,
    mut highlights: Highlights,
    rungs: Block,
    stage: usize,
    base: Step,
) -> Step {
    let sentence = if stage == 0 {
        highlights.top_lines.clear();
        "Which cell gets the next allocation, and how much?".into()
    } else {
        format!("After rung {stage}, the shaded cells are still tied. What decides?")
    };
    Step {
        heading: "Which cell comes next?".into(),
        pickable: highlights.tied_cells.clone(),
        hero: vec![Block::Tableau(tableau(walk.prepared(), board, highlights))],
        sentence,
        panel: vec![heading("Why this cell?"), rungs],
        ..base
    }
}

pub fn step(walk: &TransportWalk, at: usize, stage: Option<usize>) -> Step {
    let prepared = walk.prepared();
    let moves = walk.solution.start.moves();
    let board = walk.board(at);
    let made = &moves[at];
    let earlier: Vec<_> = moves[..at].iter().map(|made| made.allocations[0]).collect();
    let spent = prepared.total(&earlier);
    let base = Step {
        kicker: format!("Allocation {} of {}", at + 1, moves.len()),
        tally: Some(RunningTotal::new(
            walk.prepared(),
            "{} so far",
            if stage.is_some() {
                spent
            } else {
                spent + prepared.total(&made.allocations)
            },
        )),
        ..Step::default()
    };
    if made.decided_by == Decider::LastLine {
        return last_line(
            walk,
            &board,
            made,
            Highlights {
                earlier,
                now: made.allocations.clone(),
                ..Highlights::default()
            },
            base,
        );
    }
    let ladder = walk.ladder();
    let wording = BoardWording {
        prepared,
        board: &board,
    };
    let Allocation { cell, quantity } = made.allocations[0];
    let selection = ladder.select(&board);
    let rungs = Block::Ladder(wording.rungs(&ladder, &selection, cell, stage));
    let (top_lines, tied_cells) = marks_at(
        &board,
        &selection,
        stage.unwrap_or(selection.rungs.len() - 1),
    );
    if let Some(stage) = stage {
        let highlights = Highlights {
            earlier,
            tied_cells,
            top_lines,
            ..Highlights::default()
        };
        return question(walk, &board, highlights, rungs, stage, base);
    }

    let panel = reasons(walk, wording, &selection, made, rungs);
    let value = shown_value(wording, cell);
    let sent = prepared.quantity(quantity);

    let legend = legend(
        wording,
        made.allocations[0],
        cut_off(wording, ladder.threshold).map(|(_, share)| share),
        !tied_cells.is_empty(),
    );
    let table = tableau(
        prepared,
        &board,
        Highlights {
            earlier,
            now: made.allocations.clone(),
            tied_cells,
            top_lines,
        },
    );
    let [from, to] = cell.lines().map(|line| prepared.table.name(line));
    Step {
        heading: format!("Send {sent} from {from} to {to}"),
        hero: vec![Block::Tableau(Tableau {
            struck: made.crossed.clone(),
            ..table
        })],
        sentence: outcome(prepared, &board, made)
            + &pricing(walk, value, made.allocations[0]).unwrap_or_default(),
        pickable: selection
            .tied_cells(&board)
            .into_iter()
            .filter(|&other| other != cell)
            .collect(),
        legend,
        panel,
        ..base
    }
}

fn last_line(
    walk: &TransportWalk,
    board: &Board<Value>,
    made: &Move,
    marks: Highlights,
    base: Step,
) -> Step {
    let prepared = walk.prepared();
    let ladder = walk.ladder();
    let last = board.last_line().unwrap_or(Line::row(0));
    let name = prepared.table.name(last);
    let side = words::side(last.side);
    let parts = made
        .allocations
        .iter()
        .map(|&made| words::sent(prepared, made));
    let idle = |&rule| {
        Rung::idle(
            ladder::title(rule, board.method, ladder.threshold),
            "not needed",
        )
    };
    Step {
        heading: format!("Fill the last {side}, {name}"),
        sentence: format!(
            "Only {name} is left among the {side}s, so each of its cells takes what remains: {}.",
            words::listed(parts, "and")
        ),
        hero: vec![Block::Tableau(Tableau {
            struck: vec![last],
            ..tableau(prepared, board, marks)
        })],
        legend: (if board.method.uses_tocm {
            format!(
                "TOCM value[allocation]; the total uses the real {}s",
                words::measure(prepared)
            )
        } else {
            "cost[allocation]".into()
        }) + " · before|after · a dash: crossed out earlier",
        panel: vec![
            heading("Why these cells?"),
            text(format!("With one {side} left there is nothing to choose.")),
            Block::Ladder(ladder.rules.iter().map(idle).collect()),
        ],
        ..base
    }
}
