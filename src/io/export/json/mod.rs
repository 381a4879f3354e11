//! The JSON of `solve`, which is also what the JavaScript module returns. Its field names are promised.
//!
//! Large parts are made while they are written, so memory stays in step with one table, not with the working.

mod improvement;
mod start;

use crate::io::export::document::{Format, Length, short_steps};
use crate::model::{Allocation, Cell, Figure, Problem, Side, Size};
use crate::solver::prepare::Prepared;
use crate::teach::steps::{TransportWalk, short};
use improvement::{ImprovementJson, improvement};
use serde::{Serialize, Serializer};
use start::{StartJson, start};

/// An exact number, or a string where it holds M.
#[derive(Clone, Copy)]
pub struct Exact(pub Figure);

impl Serialize for Exact {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let Some(number) = self.0.plain() else {
            return serializer.collect_str(&self.0);
        };
        // A float prints up to 15 digits exactly, with no exponent at this scale, and far sooner than the way below.
        if number.units.abs() < 10_i128.pow(15) && number.scale <= 4 {
            let units = number.units as i64;
            return if number.scale == 0 {
                serializer.serialize_i64(units)
            } else {
                serializer.serialize_f64(units as f64 / f64::from(10_u32.pow(number.scale)))
            };
        }
        let digits = number.to_string();
        if !cfg!(target_arch = "wasm32") {
            return serde_json::value::RawValue::from_string(digits)
                .map_err(serde::ser::Error::custom)?
                .serialize(serializer);
        }
        match digits.parse::<f64>() {
            Ok(number) if number.to_string() == digits => serializer.serialize_f64(number),
            _ => serializer.serialize_str(&digits),
        }
    }
}

/// A list whose items are made as it is written.
struct Each<'a, T>(usize, Box<dyn Fn(usize) -> T + 'a>);

impl<T: Serialize> Serialize for Each<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_seq((0..self.0).map(&self.1))
    }
}

type Grid<'a, T = Option<Exact>> = Each<'a, Vec<T>>;

fn grid<'a, T>(table: &Problem, entry: impl Fn(Cell) -> T + 'a) -> Grid<'a, T> {
    let columns = table.columns();
    Each(
        table.rows(),
        Box::new(move |row| {
            (0..columns)
                .map(|column| entry(Cell::new(row, column)))
                .collect()
        }),
    )
}

#[derive(Serialize)]
pub struct ShipmentJson {
    row: usize,
    column: usize,
    quantity: Exact,
}

pub fn shipments(prepared: &Prepared, plan: &[Allocation]) -> Vec<ShipmentJson> {
    plan.iter()
        .map(|made| ShipmentJson {
            row: made.cell.row,
            column: made.cell.column,
            quantity: Exact(prepared.quantity(made.quantity)),
        })
        .collect()
}

#[derive(Serialize)]
pub struct ProblemJson<'a> {
    sources: &'a [String],
    destinations: &'a [String],
    costs: Grid<'a>,
    supply: Vec<Exact>,
    demand: Vec<Exact>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    junctions: Vec<&'a str>,
}

pub fn problem(problem: &Problem) -> ProblemJson<'_> {
    part_of(problem, problem.size())
}

/// The first rows and columns of a table.
fn part_of(table: &Problem, size: Size) -> ProblemJson<'_> {
    let [supply, demand] = Side::BOTH.map(|side| {
        table.margin(side)[..size.count(side)]
            .iter()
            .map(|&amount| Exact(table.quantity(amount)))
            .collect()
    });
    let row = move |row| {
        (0..size.columns)
            .map(|column| {
                table
                    .cost(Cell::new(row, column))
                    .map(|cost| Exact(cost.into()))
            })
            .collect()
    };
    ProblemJson {
        sources: &table.sources[..size.rows],
        destinations: &table.destinations[..size.columns],
        costs: Each(size.rows, Box::new(row)),
        supply,
        demand,
        junctions: table
            .junctions()
            .iter()
            .map(|junction| table.sources[junction.row].as_str())
            .collect(),
    }
}

#[derive(Serialize)]
struct FlowJson<'a> {
    from: &'a str,
    to: &'a str,
    quantity: Exact,
}

/// On the user's own routes. There are none if the problem is infeasible.
fn flows(walk: &TransportWalk) -> Vec<FlowJson<'_>> {
    let prepared = walk.prepared();
    let solution = &walk.solution;
    if solution.is_infeasible() {
        return Vec::new();
    }
    let flow = |made: Allocation| {
        let [from, to] = made.cell.lines().map(|line| prepared.table.name(line));
        FlowJson {
            from,
            to,
            quantity: Exact(prepared.quantity(made.quantity)),
        }
    };
    prepared
        .on_routes(&solution.final_plan())
        .into_iter()
        .map(flow)
        .collect()
}

#[derive(Serialize)]
pub struct SolutionJson<'a> {
    problem: ProblemJson<'a>,
    method: &'static str,
    dummy: Option<&'static str>,
    start: StartJson<'a>,
    improvement: Option<ImprovementJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    flows: Option<Vec<FlowJson<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    working: Option<String>,
}

impl SolutionJson<'_> {
    /// The steps are the full working, so only the short one adds a field.
    pub fn with_working(self, walk: &TransportWalk, length: Length) -> Self {
        let text = || {
            Format::Text
                .write(short_steps(short::working(walk)))
                .collect()
        };
        Self {
            working: (length == Length::Short).then(text),
            ..self
        }
    }
}

pub fn solution(walk: &TransportWalk) -> SolutionJson<'_> {
    let dummy = walk
        .prepared()
        .dummy
        .map(|dummy| crate::text::words::side(dummy.side));
    let is_network = walk.prepared().buffered.is_some();
    SolutionJson {
        problem: if is_network {
            part_of(&walk.prepared().table, walk.prepared().size_without_dummy())
        } else {
            problem(&walk.solution.problem)
        },
        flows: is_network.then(|| flows(walk)),
        method: walk.options().method().id,
        dummy,
        start: start(walk),
        improvement: improvement(walk),
        working: None,
    }
}
