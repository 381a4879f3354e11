//! A plan, or the routes themselves, as places and the flows between them.

use crate::model::{Allocation, Cell, Line, Problem, Side};
use crate::solver::prepare::Prepared;
use crate::teach::steps::step::{Flow, Network, Node, NodeRole};

/// One node for each place, and the node of each row and then each column. A junction's two lines share one.
fn places(table: &Problem, amount: impl Fn([i64; 2]) -> String) -> (Vec<Node>, Vec<usize>) {
    let mut nodes = Vec::new();
    let mut node_of = Vec::<usize>::new();
    let lines = (0..table.rows())
        .map(Line::row)
        .chain((0..table.columns()).map(Line::column));
    for line in lines {
        let (role, amounts) = match (table.junction_on(line), line.side) {
            (Some(junction), Side::Column) => {
                node_of.push(node_of[junction.row]);
                continue;
            }
            (Some(junction), Side::Row) => (
                NodeRole::Junction,
                [table.supply[junction.row], table.demand[junction.column]],
            ),
            (None, Side::Row) => (NodeRole::Source, [table.supply[line.index], 0]),
            (None, Side::Column) => (NodeRole::Destination, [0, table.demand[line.index]]),
        };
        node_of.push(nodes.len());
        nodes.push(Node {
            name: table.name(line).into(),
            amount: amount(amounts),
            role,
        });
    }
    (nodes, node_of)
}

fn flow(table: &Problem, node_of: &[usize], cell: Cell, label: String) -> Flow {
    let [from, to] = cell.lines().map(|line| node_of[line.node(table.rows())]);
    Flow {
        from,
        to,
        label,
        weight: 0.0,
        is_notional: false,
    }
}

/// Where there are junctions a place may be on either side, so its amounts are worded.
fn worded_places(problem: &Problem) -> (Vec<Node>, Vec<usize>) {
    places(problem, |[supply, demand]| match (supply, demand) {
        (0, 0) => String::new(),
        (_, 0) => format!("has {}", problem.quantity(supply)),
        (0, _) => format!("needs {}", problem.quantity(demand)),
        _ => format!(
            "has {}, needs {}",
            problem.quantity(supply),
            problem.quantity(demand)
        ),
    })
}

/// Every route of a network with junctions, with its cost.
pub fn routes(problem: &Problem) -> Network {
    let (nodes, node_of) = worded_places(problem);
    let route = |cell| {
        if problem.junctions().contains(&cell) {
            return None;
        }
        Some(flow(
            problem,
            &node_of,
            cell,
            problem.cost(cell)?.to_string(),
        ))
    };
    Network {
        nodes,
        flows: problem.costs.cells().filter_map(route).collect(),
        are_costs: true,
    }
}

/// With junctions it has only the user's own places and routes. Otherwise a dummy is drawn too.
pub fn flows(problem: &Problem, prepared: &Prepared, plan: &[Allocation]) -> Network {
    let (table, plan, (nodes, node_of)) = match prepared.buffered {
        Some(_) => (problem, prepared.on_routes(plan), worded_places(problem)),
        None => (
            &prepared.table,
            plan.to_vec(),
            places(&prepared.table, |[supply, demand]| {
                prepared.quantity(supply + demand).to_string()
            }),
        ),
    };
    let largest = plan.iter().map(|made| made.quantity).max().unwrap_or(1) as f64;
    let shipped = |&Allocation { cell, quantity }: &Allocation| Flow {
        weight: quantity as f64 / largest,
        is_notional: prepared.is_dummy(cell),
        ..flow(
            table,
            &node_of,
            cell,
            prepared.quantity(quantity).to_string(),
        )
    };
    Network {
        nodes,
        flows: plan.iter().map(shipped).collect(),
        are_costs: false,
    }
}
