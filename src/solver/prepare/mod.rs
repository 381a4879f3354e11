//! Makes a table of a network, balances it, and turns profits into costs.

mod gainful_loops;
mod junctions;

pub use junctions::Buffered;

use crate::model::{
    Aim, Allocation, Anchor, Cell, Convert, Decimal, DummyCells, Figure, Integer, Line, Matrix,
    Options, PROHIBITED, PlanFault, Problem, Refusal, Side, Size, Total, Value,
};
use crate::solver::Result;
use serde::{Deserialize, Serialize};

/// A balanced table to be minimised.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prepared {
    /// The user's own numbers, with the dummy line if there is one.
    pub table: Problem,
    /// What the methods minimise: the same costs, or the converted profits.
    pub costs: Matrix<i64>,
    /// Present if the table was made from a network with junctions.
    pub buffered: Option<Buffered>,
    pub dummy: Option<Line>,
    /// The dummy, if it is left out of minima and penalties and filled last.
    pub held: Option<Line>,
    /// What each profit was taken from, when maximising.
    pub largest_profit: Option<i64>,
}

impl Prepared {
    pub fn new(problem: &Problem, options: &Options) -> Result<Self> {
        options.check(problem.size())?;
        let mut table = problem.clone();
        if let Some(plan) = &options.choices.plan {
            refine_quantities(
                &mut table,
                plan.iter()
                    .map(|shipment| shipment.quantity.scale)
                    .max()
                    .unwrap_or(0),
            )?;
        }
        let meets_dummy = side_with_surplus(&table);
        let mut dummy_costs =
            meets_dummy.map_or(Ok(Vec::new()), |side| dummy_costs(&table, side))?;
        let buffered = junctions::build(&mut table, meets_dummy, &mut dummy_costs)?;
        let dummy = meets_dummy
            .map(|side| add_dummy(&mut table, side, &dummy_costs))
            .transpose()?;
        if let Anchor::Line(line) = options.notation.anchor
            && line.index >= table.size().count(line.side)
        {
            return Err(Refusal::NoSuchAnchor {
                anchor: options.notation.anchor,
                size: table.size(),
            });
        }
        let unconverted = |cell: Cell| {
            options.conventions.convert == Convert::BeforeBalancing
                && dummy.is_some_and(|dummy| cell.line(dummy.side) == dummy)
        };
        let largest_profit = (problem.aim == Aim::Maximise).then(|| {
            let profits = table
                .costs
                .cells()
                .filter(|&cell| !unconverted(cell))
                .map(|cell| table.costs[cell]);
            profits
                .filter(|&profit| profit != PROHIBITED)
                .max()
                .unwrap_or(0)
        });
        let costs = largest_profit.map_or(table.costs.clone(), |largest| {
            Matrix::from_fn(table.rows(), table.columns(), |cell| {
                match table.costs[cell] {
                    PROHIBITED => PROHIBITED,
                    profit if unconverted(cell) => -profit,
                    profit => largest - profit,
                }
            })
        });
        Ok(Self {
            table,
            costs,
            buffered,
            dummy,
            held: match options.conventions.dummy {
                DummyCells::Ordinary => None,
                DummyCells::FilledLast => dummy,
            },
            largest_profit,
        })
    }

    pub fn rows(&self) -> usize {
        self.table.rows()
    }

    pub fn columns(&self) -> usize {
        self.table.columns()
    }

    pub fn size_without_dummy(&self) -> Size {
        let count = |side| {
            self.table.size().count(side)
                - usize::from(self.dummy.is_some_and(|dummy| dummy.side == side))
        };
        Size {
            rows: count(Side::Row),
            columns: count(Side::Column),
        }
    }

    /// Whether the cell is one of the user's routes, and not a dummy's or a junction's own.
    pub fn is_route(&self, cell: Cell) -> bool {
        match &self.buffered {
            Some(buffered) => {
                buffered.size.contains(cell) && !self.table.junctions().contains(&cell)
            }
            None => !self.is_dummy(cell),
        }
    }

    /// The part of a plan that really moves.
    pub fn on_routes(&self, plan: &[Allocation]) -> Vec<Allocation> {
        plan.iter()
            .copied()
            .filter(|made| self.is_route(made.cell))
            .collect()
    }

    pub fn lines(&self) -> impl Iterator<Item = Line> + use<> {
        (0..self.rows())
            .map(Line::row)
            .chain((0..self.columns()).map(Line::column))
    }

    pub fn cells_of(&self, line: Line) -> impl Iterator<Item = Cell> + use<> {
        (0..self.table.margin(line.side.other()).len()).map(move |along| line.cell(along))
    }

    pub fn contains(&self, cell: Cell) -> bool {
        self.table.size().contains(cell)
    }

    pub fn amount(&self, line: Line) -> i64 {
        self.table.margin(line.side)[line.index]
    }

    pub fn maximising(&self) -> bool {
        self.largest_profit.is_some()
    }

    pub fn is_dummy(&self, cell: Cell) -> bool {
        self.dummy
            .is_some_and(|dummy| cell.line(dummy.side) == dummy)
    }

    pub fn is_held(&self, cell: Cell) -> bool {
        self.held.is_some() && self.is_dummy(cell)
    }

    pub fn is_prohibited(&self, cell: Cell) -> bool {
        self.costs[cell] == PROHIBITED
    }

    #[inline]
    pub fn cost(&self, cell: Cell) -> Value {
        Value::of_cost(self.costs[cell])
    }

    pub fn total_of(&self, Allocation { cell, quantity }: Allocation) -> Total {
        let sign = if self.maximising() { -1 } else { 1 };
        match self.table.costs[cell] {
            PROHIBITED => Total {
                prohibited: quantity,
                units: 0,
            },
            given => Total {
                prohibited: 0,
                units: i128::from(sign * given) * i128::from(quantity),
            },
        }
    }

    pub fn total(&self, plan: &[Allocation]) -> Total {
        plan.iter().fold(Total::default(), |sum, &allocation| {
            sum + self.total_of(allocation)
        })
    }

    pub fn figure(&self, value: Value) -> Figure {
        Figure::of(value, self.table.cost_scale)
    }

    pub fn quantity(&self, units: i64) -> Figure {
        self.table.quantity(units)
    }

    /// A route's cost or profit in the user's own numbers. A prohibited route's profit is −M.
    pub fn given(&self, cell: Cell) -> Figure {
        let figure = self.figure(Value::of_cost(self.table.costs[cell]));
        if self.maximising() && self.is_prohibited(cell) {
            -figure
        } else {
            figure
        }
    }

    /// A total in the user's own numbers.
    pub fn total_figure(&self, total: Total) -> Figure {
        let scale = self.table.cost_scale + self.table.quantity_scale;
        let figure = Figure {
            m: self.quantity(total.prohibited).rest,
            rest: Decimal::new(total.units, scale),
        };
        if self.maximising() { -figure } else { figure }
    }

    /// Returns the bits that the solver needs, so that no sum along a line or a loop can overflow.
    pub fn integer_bits(&self) -> u32 {
        // An OR is as good as a maximum for counting bits, and vectorises everywhere.
        let spread = self
            .costs
            .values()
            .iter()
            .fold(0, |bits, &cost| bits | (cost ^ (cost >> 63)));
        match (i128::from(spread) + 1) * 8 * (self.rows() + self.columns()) as i128 {
            bound if bound <= i32::MAX.into() => 32,
            bound if bound <= i64::MAX.into() => 64,
            _ => 128,
        }
    }
}

/// Calls a function that is generic in [`Integer`] with the narrowest one that `$prepared` allows.
#[macro_export]
#[doc(hidden)]
macro_rules! in_narrowest_integer {
    ($prepared:expr, $function:ident($($argument:expr),*)) => {
        match $prepared.integer_bits() {
            32 => $function::<i32>($($argument),*),
            64 => $function::<i64>($($argument),*),
            _ => $function::<i128>($($argument),*),
        }
    };
}

fn refine_quantities(table: &mut Problem, scale: u32) -> Result<()> {
    let old = table.quantity_scale;
    if scale <= old {
        return Ok(());
    }
    for margin in [&mut table.supply, &mut table.demand] {
        if Decimal::new(margin.iter().sum::<i64>().into(), old)
            .scaled(scale)
            .is_none()
            || scale > 18
        {
            return Err(Refusal::Plan(PlanFault::TooManyPlaces(scale)));
        }
        margin
            .iter_mut()
            .for_each(|amount| *amount *= 10_i64.pow(scale - old));
    }
    table.quantity_scale = scale;
    Ok(())
}

fn surplus(table: &Problem) -> i64 {
    table.supply.iter().sum::<i64>() - table.demand.iter().sum::<i64>()
}

/// The side whose amounts add up to more. Each of its lines meets the dummy.
fn side_with_surplus(table: &Problem) -> Option<Side> {
    match surplus(table) {
        0 => None,
        1.. => Some(Side::Row),
        _ => Some(Side::Column),
    }
}

/// One for each line of `side`.
fn dummy_costs(table: &Problem, side: Side) -> Result<Vec<Option<Decimal>>> {
    let length = table.size().count(side);
    match &table.dummy_costs[..] {
        [] => Ok(vec![Some(Decimal::default()); length]),
        &[for_all] => Ok(vec![for_all; length]),
        each if each.len() == length => Ok(each.to_vec()),
        given => Err(Refusal::DummyCostCount {
            given: given.len(),
            side,
            lines: length,
        }),
    }
}

/// `given` has a cost for each line of `side`, which the dummy meets.
fn add_dummy(table: &mut Problem, side: Side, given: &[Option<Decimal>]) -> Result<Line> {
    let surplus = surplus(table);
    let rows = table.rows();
    let columns = table.columns();
    let dummy = Line {
        side: side.other(),
        index: table.size().count(side.other()),
    };
    let scale = given
        .iter()
        .flatten()
        .map(|cost| cost.scale)
        .fold(table.cost_scale, u32::max);
    let rescale = |cost: Option<Decimal>| cost.map_or(Some(PROHIBITED), |cost| cost.scaled(scale));
    let mut fits = true;
    let costs = Matrix::from_fn(
        rows + usize::from(surplus < 0),
        columns + usize::from(surplus > 0),
        |cell| {
            let cost = if cell.line(dummy.side) == dummy {
                let cost = rescale(given[cell.line(side).index]);
                // A storage or shortage cost comes off the profit.
                cost.map(|cost| {
                    if table.aim == Aim::Maximise && cost != PROHIBITED {
                        -cost
                    } else {
                        cost
                    }
                })
            } else if scale == table.cost_scale {
                Some(table.costs[cell])
            } else {
                rescale(table.cost(cell))
            };
            fits &= cost.is_some();
            cost.unwrap_or(0)
        },
    );
    if !fits {
        return Err(Refusal::DummyCostsOverflow);
    }
    let (names, margin) = table.lines_mut(dummy.side);
    names.push(
        if names.iter().any(|name| name == "Dummy") {
            "Added dummy"
        } else {
            "Dummy"
        }
        .into(),
    );
    margin.push(surplus.abs());
    table.costs = costs;
    table.cost_scale = scale;
    Ok(dummy)
}
