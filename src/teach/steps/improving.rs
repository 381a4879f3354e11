//! The steps of MODI and stepping-stone: the basis, u and v, the indices, the loop and the move.

use crate::model::{Anchor, Cell, Line, has_m};
use crate::solver::improve::{Pivot, Pricing, Rounds};
use crate::teach::steps::round::{Round, Shown, amount, corner_listing, with_loop, with_tone};
use crate::teach::steps::step::{Reveal, Step};
use crate::teach::steps::tableau::{Spot, TableauEntry, Tone};
use crate::teach::steps::{Block, RunningTotal, TransportWalk, heading, plan, text, working_lines};
use crate::text::words::{self, potential, route};

fn base(walk: &TransportWalk, rounds: &Rounds, round: usize, view: &Round) -> Step {
    let name = view.method_name();
    let kicker = match rounds.pivots.len() {
        count if round < count => format!("{name} round {} of {count}", round + 1),
        0 => format!("{name}: is the plan optimal?"),
        _ => format!("{name}: is the plan optimal now?"),
    };
    Step {
        kicker,
        tally: Some(RunningTotal::new(
            walk.prepared(),
            "Total {}",
            walk.prepared().total(&view.basis.plan()),
        )),
        legend: view.legend(),
        ..Step::default()
    }
}

fn epsilon_rule(walk: &TransportWalk, rounds: &Rounds) -> String {
    let (own, others) = rounds.epsilons.split_at(rounds.chosen);
    let place = match (words::routes(walk.prepared(), own, "and"), others.len()) {
        _ if own.is_empty() => "It goes in the cheapest empty cell that closes no loop.".into(),
        (own, 0) => format!("You chose {own}."),
        (own, _) => {
            format!("You chose {own}, and the cheapest cells that close no loop take the rest.")
        }
    };
    format!(
        "ε is an allocation of 0 that counts as a basic cell. {place} Any other cell that closes no loop is also right."
    )
}

pub fn count(walk: &TransportWalk, rounds: &Rounds) -> Step {
    let prepared = walk.prepared();
    let view = Round::of(walk, rounds, 0);
    let rows = prepared.rows();
    let columns = prepared.columns();
    let added = &rounds.epsilons;
    let needed = rows + columns - 1;
    let used = rows + columns - 1 - added.len();
    let rule = format!(
        "The test needs a basis: m + n − 1 = {rows} + {columns} − 1 = {needed} cells with no loop among them."
    );
    let purpose = if view.by_loops {
        "With exactly that many, every empty cell closes one loop."
    } else {
        "Each basic cell gives one equation, and that many are just enough to find every u and v."
    };
    let mut panel = vec![heading("Why count?"), text(purpose)];
    let (title, sentence) = if added.is_empty() {
        let zeros = if view.basis.cells.values().any(|&quantity| quantity == 0) {
            ", counting its allocations of 0, shown as ε"
        } else {
            ""
        };
        (
            format!(
                "The plan has the {} that a basis needs",
                words::count(needed, "cell", "cells")
            ),
            format!("{rule} The plan has {used}{zeros}, so none has to be added."),
        )
    } else {
        panel.extend([
            heading("Where does ε go?"),
            text(epsilon_rule(walk, rounds)),
        ]);
        (
            format!("Add ε at {}", words::routes(prepared, added, "and")),
            format!(
                "{rule} The plan has only {used}, so it is degenerate, and {} added.",
                words::count(added.len(), "ε is", "ε cells are")
            ),
        )
    };
    let saw_tocm = walk.options().method().uses_tocm && walk.options().choices.plan.is_none();
    if prepared.maximising() || saw_tocm {
        panel.push(text(format!(
            "From here on the table shows the {}costs{}.",
            if prepared.maximising() {
                "converted "
            } else {
                "real "
            },
            if saw_tocm { ", not the TOCM" } else { "" }
        )));
    }
    let hero = vec![Block::Tableau(with_tone(
        view.tableau(Shown::Basis),
        added,
        Tone::Chosen,
    ))];
    Step {
        heading: title,
        hero,
        sentence,
        panel,
        legend: "cost[quantity]: a basic cell".into(),
        ..base(walk, rounds, 0, &view)
    }
}

pub fn potentials(walk: &TransportWalk, rounds: &Rounds, round: usize) -> Step {
    let view = Round::of(walk, rounds, round);
    let anchor = view.tree.as_ref().map_or(Line::row(0), |tree| tree.anchor);
    let why_there = match walk.options().notation.anchor {
        Anchor::Busiest => format!(
            ", since no line has more basic cells than {}",
            walk.prepared().table.name(anchor)
        ),
        Anchor::Line(_) => String::new(),
    };
    let order: Vec<_> = [anchor]
        .into_iter()
        .chain(
            view.tree
                .iter()
                .flat_map(|tree| tree.solved.iter().map(|&(line, _)| line)),
        )
        .collect();
    let first = view
        .tree
        .as_ref()
        .and_then(|tree| tree.link(order[1]))
        .unwrap_or(Cell::new(0, 0));
    Step {
        heading: "Find a u for each row and a v for each column".into(),
        hero: vec![Block::Tableau(view.tableau(Shown::Potentials))],
        sentence: format!(
            "In every basic cell, u + v must equal the cost. Start with {} = 0{why_there}. Then {} costs {}, so {} = {}, and each further basic cell gives one more.",
            potential(anchor),
            route(walk.prepared(), first),
            view.cost(first),
            potential(order[1]),
            view.potential(order[1])
        ),
        panel: vec![
            heading("The equations, solved in order"),
            working_lines(
                &mut order.iter().map(|&line| view.potential_why(line)),
                order.len(),
            ),
        ],
        legend: "cost[quantity]: a basic cell".into(),
        ..base(walk, rounds, round, &view)
    }
}

fn why_it_enters(view: &Round, pivot: &Pivot) -> String {
    let (sign, best) = view.improving();
    let name = route(&view.prepared, pivot.entering());
    let index = view.shown_index(pivot.entering());
    let is_tied = view
        .empty_cells()
        .filter(|&cell| view.index(cell) == view.index(pivot.entering()))
        .nth(1)
        .is_some();
    match (pivot.pricing == Pricing::Bland, is_tied) {
        (true, _) => format!(
            "A basis has come round again, so Bland's rule applies until the total changes: the first {sign} index enters, which is {name}."
        ),
        (_, true) => format!(
            "Several cells share the {best}, {index}. The first of them, {name}, enters the basis."
        ),
        _ => format!("{name} has the {best}, {index}, so it enters the basis."),
    }
}

pub fn indices(walk: &TransportWalk, rounds: &Rounds, round: usize, decision: Reveal) -> Step {
    let prepared = walk.prepared();
    let view = Round::of(walk, rounds, round);
    let (sign, _) = view.improving();
    let pivot = match decision {
        Reveal::Shown => rounds.pivots.get(round),
        Reveal::Hidden => None,
    };
    let empty = prepared.table.cell_count() - view.basis.cells.len();
    let meaning = if view.flipped {
        "what each unit sent through it would save"
    } else {
        "what each unit sent through it would add to the cost"
    };
    let method = if view.by_loops {
        "the sum of the costs round its loop, with alternating signs".into()
    } else {
        view.formula().to_owned()
    };
    let (title, verdict) = match pivot {
        _ if decision == Reveal::Hidden => (
            "Can the plan be improved?".into(),
            "Is the plan optimal? If not, which cell should enter?".into(),
        ),
        None if empty == 0 => (
            "There is no empty cell to test".into(),
            "Here every cell is basic, so no other plan exists.".into(),
        ),
        None => (
            format!("No index is {sign}"),
            format!("None is {sign}, so no cell can improve the plan."),
        ),
        Some(pivot) => {
            let name = route(prepared, pivot.entering());
            let index = view.shown_index(pivot.entering());
            let reason = why_it_enters(&view, pivot);
            (
                format!("{name} has an index of {index}, so it enters"),
                reason,
            )
        }
    };
    let table = view.tableau(Shown::Indices);
    let table = if decision == Reveal::Hidden {
        table.unmarked()
    } else {
        table
    };
    Step {
        heading: title,
        hero: vec![Block::Tableau(with_tone(
            table,
            pivot.map(Pivot::entering).as_slice(),
            Tone::Chosen,
        ))],
        sentence: format!("An empty cell's index is {method}: {meaning}. {verdict}"),
        panel: vec![
            heading(if view.by_loops {
                "Each empty cell's loop".into()
            } else {
                format!("Each index, {}", view.formula())
            }),
            working_lines(
                &mut view.empty_cells().map(|cell| view.index_why(cell)),
                empty,
            ),
        ],
        ..base(walk, rounds, round, &view)
    }
}

pub fn loop_step(walk: &TransportWalk, rounds: &Rounds, round: usize, decision: Reveal) -> Step {
    let prepared = walk.prepared();
    let view = Round::of(walk, rounds, round);
    let pivot = &rounds.pivots[round];
    let entering = route(prepared, pivot.entering());
    let leaving = route(prepared, pivot.leaving);
    let theta = prepared.quantity(pivot.theta);
    // Other indices would crowd the loop.
    let cell = pivot.entering();
    let table = view
        .tableau(Shown::Indices)
        .amended(move |spot, entry| match spot {
            Spot::Cell(other) if other != cell && entry.aside.is_some() => {
                TableauEntry::new(entry.value, Tone::Muted)
            }
            _ => entry,
        });
    let base = Step {
        legend: "+ corners gain θ, − corners lose it · solid frame: enters · double frame: leaves"
            .into(),
        ..base(walk, rounds, round, &view)
    };
    if decision == Reveal::Hidden {
        let sentence = format!(
            "{entering} enters. Which basic cells close its loop, and how many units can move?"
        );
        return Step {
            heading: "Where does the loop go?".into(),
            hero: vec![Block::Tableau(with_tone(table, &[cell], Tone::Chosen))],
            sentence,
            ..base
        };
    }
    let minus: Vec<_> = pivot
        .minus_corners()
        .map(|corner| view.basis.quantity(corner).unwrap_or(0))
        .collect();
    let held = words::listed(
        minus.iter().map(|&quantity| amount(prepared, quantity)),
        "and",
    );
    let mut panel = vec![
        heading("Round the loop"),
        Block::Listing(corner_listing(
            prepared,
            &view.basis,
            &pivot.corners,
            pivot.theta,
            Some(pivot.leaving),
        )),
    ];
    panel.push(text("The loop turns only at basic cells, and may pass over others. Each row and column on it has one + and one −, so supplies and demands stay met."));
    if minus
        .iter()
        .filter(|&&quantity| quantity == pivot.theta)
        .count()
        > 1
    {
        panel.push(Block::Note(format!(
            "More than one − corner holds θ. Only the first, {leaving}, leaves; any other stays in the basis as ε."
        )));
    }
    Step {
        heading: format!("The loop from {entering} can move θ = {theta}"),
        hero: vec![Block::Tableau(with_loop(
            table,
            &pivot.corners,
            Some(pivot.leaving),
        ))],
        sentence: format!(
            "Units added at the + corners are taken from the − corners, which hold {held}. The least of those is θ = {theta}, and {leaving} leaves the basis."
        ),
        panel,
        ..base
    }
}

pub fn moved(walk: &TransportWalk, rounds: &Rounds, round: usize) -> Step {
    let prepared = walk.prepared();
    let pivot = &rounds.pivots[round];
    let before = Round::of(walk, rounds, round);
    let after = Round::of(walk, rounds, round + 1);
    let [old, new] =
        [&before, &after].map(|view| prepared.total_figure(prepared.total(&view.basis.plan())));
    let gain = -before.index(pivot.entering());
    let theta = prepared.quantity(pivot.theta);
    let entering = route(prepared, pivot.entering());
    let leaving = route(prepared, pivot.leaving);
    let measure = words::measure(prepared);
    let (title, effect) = match (pivot.theta, prepared.maximising()) {
        (0, _) => (
            format!("Only the basis changes: the total stays {new}"),
            "With θ = 0 no unit moves, but the new basis gives new indices.".into(),
        ),
        // Converted costs and profits differ by the largest profit for each unit that leaves an M.
        (_, true) if has_m(gain) => (
            format!("The profit rises to {new}"),
            format!("Units have left a prohibited route, and the profit goes from {old} to {new}."),
        ),
        (_, true) => (
            format!("The profit rises to {new}"),
            format!(
                "Each unit moved earns {0} more: {old} + {theta} × {0} = {new}.",
                prepared.figure(gain).operand()
            ),
        ),
        (_, false) => (
            format!("The cost falls to {new}"),
            format!(
                "Each unit moved saves {0}: {old} − {theta} × {0} = {new}.",
                prepared.figure(gain).operand()
            ),
        ),
    };
    let table = with_tone(
        with_tone(after.tableau(Shown::Basis), &[pivot.leaving], Tone::Leaving),
        &[pivot.entering()],
        Tone::Chosen,
    );
    Step {
        heading: title,
        hero: vec![Block::Tableau(table)],
        sentence: format!("{entering} is now basic and {leaving} is empty. {effect}"),
        panel: vec![
            heading(format!("The new plan's {measure}")),
            text(plan::written_out(prepared, &after.basis.plan())),
            text("The new basis is tested in the same way."),
        ],
        legend: "solid frame: has entered · double frame: has left".into(),
        ..base(walk, rounds, round, &after)
    }
}
