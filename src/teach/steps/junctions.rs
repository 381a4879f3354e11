//! How a network with junctions becomes a table, and how the table's answer is read on the network.

use crate::model::{Allocation, Line, PROHIBITED, Side};
use crate::solver::TransportSolution;
use crate::solver::prepare::Buffered;
use crate::solver::sensitivity::analysis::Bottleneck;
use crate::teach::steps::preparing::{given_tableau, marked_if};
use crate::teach::steps::step::Step;
use crate::teach::steps::tableau::{Margin, Spot, Tableau, TableauEntry};
use crate::teach::steps::{Block, TransportWalk, Why, heading, network, text, working_lines};
use crate::text::words::{self, count, measure};

/// More routes than this make a tangle.
const MAX_DRAWN: usize = 24;

fn junction_names(walk: &TransportWalk) -> String {
    let rows: Vec<_> = walk
        .prepared()
        .table
        .junctions()
        .iter()
        .map(|junction| Line::row(junction.row))
        .collect();
    words::names(walk.prepared(), &rows)
}

/// The built table's costs, with each junction's own cell shaded.
fn built_tableau(walk: &TransportWalk) -> Tableau {
    let prepared = walk.prepared().clone();
    let table = given_tableau(walk.prepared());
    let explained = prepared.clone();
    let why = table.why.clone();
    let table = Tableau {
        size: prepared.size_without_dummy(),
        ..table
    };
    let table = table.amended(move |spot, entry| match spot {
        Spot::Cell(cell) => TableauEntry {
            tone: marked_if(prepared.table.junctions().contains(&cell)),
            ..entry
        },
        Spot::Margin(..) => entry,
    });
    table.explained(move |spot| match spot {
        Spot::Cell(cell) if explained.table.junctions().contains(&cell) => Some(Why::new(
            format!(
                "{} to itself is no route: nothing moves, so it is 0.",
                explained.table.sources[cell.row]
            ),
            [],
        )),
        _ => why(spot),
    })
}

/// The user's own lines and amounts.
fn own_tableau(walk: &TransportWalk) -> Tableau {
    let problem = walk.solution.problem.clone();
    let table = Tableau {
        size: problem.size(),
        ..built_tableau(walk)
    };
    table.amended(move |spot, entry| match spot {
        Spot::Margin(line, _) => {
            TableauEntry::plain(problem.quantity(problem.margin(line.side)[line.index]))
        }
        Spot::Cell(_) => entry,
    })
}

pub fn network(walk: &TransportWalk) -> Step {
    let prepared = walk.prepared();
    let problem = &walk.solution.problem;
    let routes = problem
        .costs
        .values()
        .iter()
        .filter(|&&cost| cost != PROHIBITED)
        .count()
        - problem.junctions().len();
    let title = format!(
        "Ship through {} on {}",
        count(problem.junctions().len(), "junction", "junctions"),
        count(routes, "route", "routes")
    );
    let (hero, legend) = match routes {
        0..=MAX_DRAWN => (
            Block::Network(network::routes(problem)),
            format!("On each route: the {} of one unit", measure(prepared)),
        ),
        _ => (
            Block::Tableau(own_tableau(walk)),
            "M: there is no such route".into(),
        ),
    };
    let [supply, demand] =
        Side::BOTH.map(|side| problem.quantity(problem.margin(side).iter().sum()));
    Step {
        kicker: "A transshipment problem".into(),
        heading: title,
        hero: vec![hero],
        sentence: format!(
            "A junction is a place that both receives and sends: here, {}. Units may pass through on their way.",
            junction_names(walk)
        ),
        legend,
        panel: vec![
            heading("How is it solved?"),
            text(format!(
                "Total supply is {supply}, and total demand {demand}."
            )),
            text(
                "The network is first written as a transportation table. Any method then works on that table unchanged, and its plan is read back as flows on these routes.",
            ),
        ],
        ..Step::default()
    }
}

pub fn lines(walk: &TransportWalk) -> Step {
    Step {
        kicker: "From the network to a table".into(),
        heading: "Give each junction a row and a column".into(),
        hero: vec![Block::Tableau(own_tableau(walk))],
        sentence: "A place that sends has a row, and a place that receives has a column, so a junction has both. Where there is no route the cell is M.".into(),
        legend: "shaded: where a junction's row and column meet".into(),
        panel: vec![
            heading("What is still missing?"),
            text("The margins hold only each place's own supply and demand. So far a junction could pass nothing on: the next step makes room for that."),
        ],
        ..Step::default()
    }
}

pub fn buffer(walk: &TransportWalk, buffered: &Buffered) -> Step {
    let prepared = walk.prepared();
    let problem = &walk.solution.problem;
    let buffer = prepared.quantity(buffered.buffer);
    let sum = |line: Line| {
        let amount = prepared.amount(line);
        let margin = ["supply", "demand"][line.side as usize];
        let own = prepared.quantity(amount - buffered.buffer);
        let text = format!(
            "{}'s {margin}: {own} + {buffer} = {}",
            prepared.table.name(line),
            prepared.quantity(amount)
        );
        Why {
            text,
            lit: vec![Spot::Margin(line, Margin::Amount)],
            path: Vec::new(),
        }
    };
    let mut sums = problem
        .junctions()
        .iter()
        .flat_map(|junction| junction.lines())
        .map(sum);
    let mut panel = vec![
        heading("Why the total supply?"),
        text(format!(
            "No more than all {buffer} units can pass through one place, so that is always room enough."
        )),
        working_lines(&mut sums, 2 * problem.junctions().len()),
    ];
    if prepared.size_without_dummy() != buffered.size {
        panel.push(Block::Note("A junction's own amount has a line to itself, marked (own). Only that may meet the dummy, so that units passing through cannot vanish or appear.".into()));
    }
    let shared = prepared.clone();
    let table = built_tableau(walk).amended(move |spot, entry| match spot {
        Spot::Margin(line, _) => TableauEntry {
            tone: marked_if(shared.table.junction_on(line).is_some()),
            ..entry
        },
        Spot::Cell(_) => entry,
    });
    Step {
        kicker: "Room to pass through".into(),
        heading: format!("Add the total supply, {buffer}, to each junction's row and column"),
        hero: vec![Block::Tableau(table)],
        sentence: format!(
            "Whatever of the {buffer} is not used stays in the junction's shaded cell, at no cost. So {buffer} less that cell's quantity is what passes through."
        ),
        panel,
        ..Step::default()
    }
}

/// What passes through each junction, from the quantity in its own cell.
pub fn passing(walk: &TransportWalk, buffered: &Buffered, plan: &[Allocation]) -> Vec<Block> {
    let prepared = walk.prepared();
    let describe = |&junction| {
        let kept = plan
            .iter()
            .find(|made| made.cell == junction)
            .map_or(0, |made| made.quantity);
        // A junction's own supply may meet its own demand in that cell, which then holds more than B.
        let [buffer, held, passes] =
            [buffered.buffer, kept, buffered.buffer - kept].map(|units| prepared.quantity(units));
        let name = &prepared.table.sources[junction.row];
        Why::new(
            if kept > buffered.buffer {
                format!("{name}: nothing")
            } else {
                format!("{name}: {buffer} − {held} = {passes}")
            },
            [],
        )
    };
    let junctions = prepared.table.junctions();
    vec![
        heading("What passes through"),
        text("The room that it was given, less what stayed in its own cell:"),
        working_lines(&mut junctions.iter().map(describe), junctions.len()),
    ]
}

/// A bottleneck in the places' own amounts, if they show it.
pub fn shortfall(
    solution: &TransportSolution,
    Bottleneck { stuck, partners }: &Bottleneck,
) -> Option<String> {
    let prepared = &solution.prepared;
    let buffer = solution.prepared.buffered.as_ref()?.buffer;
    let own =
        |line: Line| prepared.amount(line) - prepared.table.junction_on(line).map_or(0, |_| buffer);
    let [stuck, partners] = [stuck, partners].map(|lines| {
        lines
            .iter()
            .copied()
            .filter(|&line| own(line) > 0)
            .collect::<Vec<_>>()
    });
    let [wanted, offered] =
        [&stuck, &partners].map(|lines| lines.iter().map(|&line| own(line)).sum::<i64>());
    if wanted <= offered {
        return None;
    }
    let side = stuck.first()?.side;
    let who = words::names(prepared, &stuck);
    let whom = words::names(prepared, &partners);
    let [wanted, offered] = [wanted, offered].map(|units| prepared.quantity(units));
    Some(match (side, partners.is_empty()) {
        (Side::Column, true) => {
            format!("{who} must get {wanted}, but no route leads there from any supply.")
        }
        (Side::Row, true) => {
            format!("{who} must ship {wanted}, but no route leads from there to any demand.")
        }
        (Side::Column, false) => format!(
            "{who} must get {wanted}, but the only supply that can get there is the {offered} of {whom}."
        ),
        (Side::Row, false) => format!(
            "{who} must ship {wanted}, but the only demand within reach is the {offered} of {whom}."
        ),
    })
}
