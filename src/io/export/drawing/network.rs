//! The network of places and flows: where each part goes.

use super::layers::Layers;
use super::{Caption, Drawing, Ink, Plate, Point, Stroke};
use crate::teach::steps::{Flow, Network, Node};

const PLACE_PITCH: i32 = 62;
const PASSING_PITCH: i32 = 32;
/// How far along a line its label may sit, in hundredths and in order of preference.
const LABEL_PLACES: [i32; 7] = [50, 38, 62, 27, 73, 17, 83];
/// Past this many lines no place is clear, and looking for one would be slow.
const MAX_AVOIDED: usize = 100;

fn node_plate(node: &Node) -> Plate {
    let amount = (!node.amount.is_empty()).then(|| Caption::new(&node.amount, 13));
    Plate {
        height: 49,
        ..Plate::round(
            [Caption::bold(&node.name, 15)]
                .into_iter()
                .chain(amount)
                .collect(),
            8,
        )
    }
}

/// A plate for each slot. That of a passing flow is never drawn.
fn placed(network: &Network, layers: &Layers) -> (Vec<Plate>, Point) {
    let mut plates: Vec<_> = network.nodes.iter().map(node_plate).collect();
    plates.resize(layers.slots.len(), Plate::default());
    let pitch = |&slot: &usize| {
        if layers.slots[slot].is_place {
            PLACE_PITCH
        } else {
            PASSING_PITCH
        }
    };
    let needed = |column: &Vec<usize>| column.iter().map(pitch).sum::<i32>();
    let height = layers
        .columns
        .iter()
        .map(needed)
        .fold(3 * PLACE_PITCH, i32::max);
    let gap = if layers.columns.len() == 2 { 330 } else { 130 };
    let mut left = 1;
    for column in layers.columns.iter().filter(|column| !column.is_empty()) {
        let width = column
            .iter()
            .map(|&slot| plates[slot].width)
            .fold(70, i32::max);
        let slack = (height - needed(column)) / column.len() as i32;
        let mut top = 0;
        for slot in column {
            let room = pitch(slot) + slack;
            plates[*slot].middle = Point {
                x: left + width / 2,
                y: top + room / 2,
            };
            plates[*slot].width = width;
            top += room;
        }
        left += width + gap;
    }
    (
        plates,
        Point {
            x: left - gap + 1,
            y: height,
        },
    )
}

/// The line from one slot to the next. Its ends lean the way that it goes, so that those at one place stay apart.
fn span(left: &Plate, right: &Plate, shift: i32) -> [Point; 2] {
    let lean = |from: &Plate, to: &Plate| {
        let reach = from.height / 2 - from.height / 8;
        from.middle.y + ((to.middle.y - from.middle.y) / 7 + shift).clamp(-reach, reach)
    };
    [
        Point {
            y: lean(left, right),
            ..left.right()
        },
        Point {
            y: lean(right, left),
            ..right.left()
        },
    ]
}

/// The corners of each flow's line, from left to right.
fn courses(network: &Network, layers: &Layers, plates: &[Plate]) -> Vec<Vec<Point>> {
    let course = |(flow, chain): (&Flow, &Vec<usize>)| {
        let has_return = layers.columns.len() > 2
            && network
                .flows
                .iter()
                .any(|other| (other.to, other.from) == (flow.from, flow.to));
        let shift = if has_return {
            if flow.from == chain[0] { -12 } else { 12 }
        } else {
            0
        };
        chain
            .windows(2)
            .flat_map(|link| span(&plates[link[0]], &plates[link[1]], shift))
            .collect()
    };
    network
        .flows
        .iter()
        .zip(&layers.chains)
        .map(course)
        .collect()
}

fn along(line: &[Point], hundredths: i32) -> Point {
    let between = |from: i32, to: i32| from + (to - from) * hundredths / 100;
    Point {
        x: between(line[0].x, line[1].x),
        y: between(line[0].y, line[1].y),
    }
}

/// In the first layer that the flow passes, or else where it is furthest from the other lines and the `taken` labels.
fn label_position(courses: &[Vec<Point>], flow: usize, taken: &[Plate]) -> Point {
    let own = &courses[flow];
    if own.len() > 2 {
        return along(&own[1..], 50);
    }
    let others = courses
        .iter()
        .enumerate()
        .take(MAX_AVOIDED)
        .filter(|&(other, _)| other != flow);
    let beside: Vec<_> = others
        .flat_map(|(_, course)| course.windows(2))
        .filter(|line| line[0].x == own[0].x)
        .collect();
    let room = |hundredths: i32| {
        let position = along(own, hundredths);
        let is_taken = |label: &Plate| {
            (label.middle.x - position.x).abs() < label.width
                && (label.middle.y - position.y).abs() < label.height
        };
        let clearance = beside
            .iter()
            .map(|line| (along(line, hundredths).y - position.y).abs())
            .fold(34, i32::min);
        (!taken.iter().take(MAX_AVOIDED).any(is_taken), clearance)
    };
    along(
        own,
        LABEL_PLACES
            .into_iter()
            .rev()
            .max_by_key(|&hundredths| room(hundredths))
            .unwrap_or(50),
    )
}

/// The far ends of the two short lines that make an arrowhead at `tip`.
fn barbs(tail: Point, tip: Point, length: i32) -> [Point; 2] {
    let x = tail.x - tip.x;
    let y = tail.y - tip.y;
    let distance = (i64::from(x).pow(2) + i64::from(y).pow(2)).isqrt().max(1) as i32;
    [-1, 1].map(|turn| Point {
        x: tip.x + (2 * x - turn * y) * length / (2 * distance),
        y: tip.y + (2 * y + turn * x) * length / (2 * distance),
    })
}

fn description(network: &Network) -> String {
    let describe = |Flow {
                        from, to, label, ..
                    }: &Flow| {
        let [from, to] = [from, to].map(|&node| &network.nodes[node].name);
        if network.are_costs {
            format!(" {from} to {to}: {label} a unit.")
        } else {
            format!(" {from} sends {label} to {to}.")
        }
    };
    let title = if network.are_costs {
        "The network of routes."
    } else {
        "The network of flows."
    };
    [title.into()]
        .into_iter()
        .chain(network.flows.iter().map(describe))
        .collect()
}

pub fn network(network: &Network) -> Drawing {
    let layers = Layers::of(network);
    let (mut places, extent) = placed(network, &layers);
    let courses = courses(network, &layers, &places);
    let mut strokes = Vec::new();
    let mut plates = Vec::new();
    let ink = if network.are_costs {
        Ink::Faint
    } else {
        Ink::Accent
    };
    for (at, (flow, course)) in network.flows.iter().zip(&courses).enumerate() {
        let width = 2 + (flow.weight * 4.0) as i32;
        let stroke = |from, to| Stroke {
            from,
            to,
            bend: None,
            width,
            is_dashed: flow.is_notional,
            ink,
        };
        strokes.extend(course.windows(2).map(|line| stroke(line[0], line[1])));
        // Between sources and destinations alone, all runs from left to right.
        if layers.columns.len() > 2 {
            let last = course.len() - 1;
            let [tail, tip] = if flow.from == layers.chains[at][0] {
                [last - 1, last]
            } else {
                [1, 0]
            }
            .map(|corner| course[corner]);
            strokes.extend(barbs(tail, tip, 8 + 2 * width).map(|barb| Stroke {
                width: width.min(3),
                ..stroke(barb, tip)
            }));
        }
        let middle = label_position(&courses, at, &plates);
        plates.push(Plate {
            middle,
            ink,
            ..Plate::round(vec![Caption::bold(&flow.label, 15)], 2)
        });
    }
    places.truncate(network.nodes.len());
    plates.extend(places);
    Drawing {
        width: extent.x,
        height: extent.y,
        description: description(network),
        strokes,
        plates,
    }
}
