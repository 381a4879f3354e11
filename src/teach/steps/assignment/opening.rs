//! The table, its dummies, and the two reductions.

use super::{METHOD, SUMMARY};
use crate::model::{Cell, Convert, Line, PROHIBITED, Side};
use crate::solver::hungarian::{self, Hungarian, Reduced};
use crate::solver::prepare::Prepared;
use crate::teach::steps::preparing::{self, marked_if};
use crate::teach::steps::{
    AssignmentWalk, Block, Margin, Spot, Step, Tableau, TableauEntry, Why, heading, text,
};
use crate::text::words::{self, capital, count, measure, route};
use std::sync::Arc;

/// The user's own numbers, with no margins.
pub fn given_tableau(prepared: &Arc<Prepared>) -> Tableau {
    let shared = prepared.clone();
    let why = move |spot| {
        let Spot::Cell(cell) = spot else { return None };
        let [row, column] = cell.lines().map(|line| shared.table.name(line));
        let sentence = if shared.is_prohibited(cell) {
            format!("{row} may not be paired with {column}.")
        } else {
            format!(
                "Pairing {row} with {column} has a {} of {}.",
                measure(&shared),
                shared.given(cell)
            )
        };
        Some(Why::new(sentence, []))
    };
    Tableau {
        margins: Default::default(),
        ..preparing::given_tableau(prepared).explained(why)
    }
}

/// The working table, with no margins and nothing marked.
pub fn values_tableau(prepared: &Arc<Prepared>, table: &Reduced) -> Tableau {
    let title = if *table == Reduced::new(prepared) {
        "Costs"
    } else {
        "Reduced"
    };
    let shared = prepared.clone();
    let table = table.clone();
    let entry = move |spot| match spot {
        Spot::Cell(cell) => TableauEntry::plain(shared.figure(table.value(&shared, cell))),
        Spot::Margin(..) => TableauEntry::default(),
    };
    Tableau {
        margins: Default::default(),
        ..Tableau::new(title, prepared, entry)
    }
}

pub fn table(walk: &AssignmentWalk) -> Step {
    let prepared = walk.prepared();
    let problem = &walk.solution.problem;
    let aim = if prepared.maximising() {
        "the largest total profit"
    } else {
        "the least total cost"
    };
    let task = match problem.rows().cmp(&problem.columns()) {
        std::cmp::Ordering::Equal => "Each row gets one column, and each column one row",
        std::cmp::Ordering::Less => "Each row gets a column of its own, and some columns go spare",
        std::cmp::Ordering::Greater => "Each column gets a row of its own, and some rows go spare",
    };
    let mut panel = vec![
        heading("A special transportation problem"),
        text(
            "Every supply and every demand is 1, as when people are given one task each. MODI could solve it, but every plan would be degenerate.",
        ),
        heading(METHOD),
        text(SUMMARY),
    ];
    if problem.costs.values().contains(&PROHIBITED) {
        panel.push(text("M marks a prohibited pair. As a cost it stays M whatever is taken from it, so it never becomes a zero."));
    }
    if walk.solution.steps.is_none() {
        let limit = hungarian::MAX_LINES;
        panel.push(Block::Note(format!("Steps are shown for tables up to {limit} × {limit}. This one gets its answer without them.")));
    }
    Step {
        kicker: "An assignment problem".into(),
        heading: format!(
            "Pair {} with {}",
            count(problem.rows(), "row", "rows"),
            count(problem.columns(), "column", "columns")
        ),
        hero: vec![Block::Tableau(Tableau {
            size: problem.size(),
            ..given_tableau(prepared)
        })],
        sentence: format!(
            "Each cell is the {} of pairing its row with its column. {task}, at {aim}.",
            measure(prepared)
        ),
        panel,
        ..Step::default()
    }
}

pub fn square(walk: &AssignmentWalk) -> Step {
    let real = walk.solution.problem.size();
    let side = if real.rows < real.columns {
        Side::Row
    } else {
        Side::Column
    };
    let word = words::side(side);
    let other = words::side(side.other());
    let shaded = move |spot, entry| match spot {
        Spot::Cell(cell) => TableauEntry {
            tone: marked_if(!real.contains(cell)),
            ..entry
        },
        Spot::Margin(..) => entry,
    };
    Step {
        kicker: "Make the table square".into(),
        heading: format!(
            "Add {} of zeros",
            count(
                real.rows.abs_diff(real.columns),
                &format!("dummy {word}"),
                &format!("dummy {word}s")
            )
        ),
        hero: vec![Block::Tableau(
            given_tableau(walk.prepared()).amended(shaded),
        )],
        sentence: format!(
            "The table is {real}, and the method needs as many rows as columns. A {other} that is paired with a dummy goes spare."
        ),
        panel: vec![
            heading("Why zeros?"),
            text(format!(
                "Leaving a {other} out adds nothing to the total, whichever it is."
            )),
        ],
        ..Step::default()
    }
}

pub fn convert(walk: &AssignmentWalk) -> Step {
    let step = preparing::convert(walk.prepared(), Convert::AfterBalancing);
    let table = step.table().map(|table| {
        Block::Tableau(Tableau {
            margins: Default::default(),
            ..table.clone()
        })
    });
    Step {
        hero: table.into_iter().collect(),
        ..step
    }
}

/// The arithmetic of a cell when `before` is reduced along `side`.
pub fn reduction_why(prepared: &Prepared, before: &Reduced, side: Side, cell: Cell) -> Option<Why> {
    let line = cell.line(side);
    let old = before.value(prepared, cell);
    if prepared.is_prohibited(cell) {
        return None;
    }
    let least = before.minimum(prepared, line)?;
    Some(Why {
        text: format!(
            "{}: {} − {} = {}",
            route(prepared, cell),
            prepared.figure(old),
            prepared.figure(least).operand(),
            prepared.figure(old - least)
        ),
        lit: vec![Spot::Margin(line, Margin::Minimum)],
        path: Vec::new(),
    })
}

pub fn reduction(walk: &AssignmentWalk, run: &Hungarian, side: Side) -> Step {
    let prepared = walk.prepared();
    let word = words::side(side);
    let is_first = run.reductions[0].0 == side;
    let before = Arc::new(if is_first {
        Reduced::new(prepared)
    } else {
        run.reductions[0].1.clone()
    });
    let after = &run.reductions[usize::from(!is_first)].1;
    let minimum = {
        let prepared = prepared.clone();
        let before = before.clone();
        move |line: Line| prepared.figure(before.minimum(&prepared, line).unwrap_or(0))
    };
    let lines: Vec<_> = prepared.lines().filter(|line| line.side == side).collect();
    let describe = |&line: &Line| {
        Why::new(
            format!("{}: subtract {}", prepared.table.name(line), minimum(line)),
            prepared.cells_of(line),
        )
    };
    let working = Block::Lines(lines.iter().map(describe).collect());
    let changed = lines
        .iter()
        .find(|&&line| before.minimum(prepared, line) != Some(0));
    let example = changed.and_then(|&line| {
        let dearest = prepared
            .cells_of(line)
            .filter(|&cell| !prepared.is_prohibited(cell))
            .max_by_key(|&cell| before.value(prepared, cell));
        reduction_why(prepared, &before, side, dearest?)
    });
    let example = example.map_or(
        format!("Every {word} has a zero already, so nothing changes."),
        |why| format!("For example, {}.", why.text),
    );
    let meaning = if is_first {
        format!(
            "This is the {word} opportunity matrix that a TOCM is also made from: how much dearer each cell is than the cheapest in its {word}."
        )
    } else {
        "This starts from the last table, and not from the costs. Now every row and every column has a zero.".into()
    };
    let table = values_tableau(prepared, after)
        .with_margin(side, Margin::Minimum, format!("{} minimum", capital(word)))
        .amended(move |spot, entry| match spot {
            Spot::Cell(_) => TableauEntry {
                tone: marked_if(entry.value == "0"),
                ..entry
            },
            Spot::Margin(line, _) => TableauEntry::plain(minimum(line)),
        });
    let shared = prepared.clone();
    let table = table.explained(move |spot| match spot {
        Spot::Cell(cell) => reduction_why(&shared, &before, side, cell),
        Spot::Margin(line, _) => Some(Why::new(
            format!(
                "The smallest value of {} before this step.",
                shared.table.name(line)
            ),
            shared.cells_of(line),
        )),
    });
    Step {
        kicker: format!("Reduce the {word}s"),
        heading: format!("Subtract each {word}'s smallest value"),
        hero: vec![Block::Tableau(table)],
        sentence: format!("{example} {meaning}"),
        legend: "shaded: a zero".into(),
        panel: vec![
            heading(format!("{} by {word}", capital(word))),
            working,
            text(format!(
                "Every assignment uses each {word} once, so all totals fall alike and the best stays the best."
            )),
        ],
        ..Step::default()
    }
}
