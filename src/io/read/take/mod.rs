//! Takes the problem out of the cells that a reading points at, naming the cell when one is wrong.

mod names;
mod numbers;

use crate::io::read::area::{Area, Edge};
use crate::io::read::cell::value::{CellValue, named_amount};
use crate::io::read::propose::Position;
use crate::io::read::settings::{Cells, Names, Reading, SupplyAt};
use crate::io::read::survey::{CellKind, Survey};
use crate::io::read::weigh::NameLines;
use crate::model::{
    Cell, Decimal, JUNCTION, Problem, Result, Setting, Shipment, Side, Table, Values,
};
use crate::refuse;
use numbers::Numbers;
use serde::{Deserialize, Serialize};

/// A problem, and how its table was understood.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Understood {
    pub problem: Problem,
    pub names: Names,
    /// Where its parts are on the sheet.
    pub cells: Cells,
    /// What makes the reader take the source so, beyond what was settled already.
    pub settings: Vec<Setting>,
    /// The allocations that a worked table has beside its costs.
    pub plan: Vec<Shipment>,
    /// Whatever was assumed or left out.
    pub notes: Vec<String>,
}

/// How the note begins that only shapes and sums told the margins from the costs.
pub const UNLABELLED: &str = "With no labels to go by";

impl Understood {
    /// Whether the source itself says which numbers are supplies and demands.
    pub fn is_labelled(&self) -> bool {
        self.cells.supply.is_some() && !self.notes.iter().any(|note| note.starts_with(UNLABELLED))
    }

    /// Whether the source had costs and no amounts.
    pub fn is_assignment(&self) -> bool {
        self.cells.supply.is_none()
            && self.cells.demand.is_none()
            && self.problem.could_be_assignment()
    }
}

/// The amounts of the rows, or of the columns, where the sheet has them.
#[derive(Clone, Copy)]
pub struct Amounts {
    pub cells: Area,
    pub position: Position,
    /// The names that they have of their own.
    pub names: Option<Area>,
}

/// A reading with nothing left to decide.
pub struct SheetLayout {
    pub costs: Area,
    /// Those of the rows, and those of the columns.
    pub amounts: [Option<Amounts>; 2],
    pub names: NameLines,
    /// The columns are the sources.
    pub is_turned: bool,
}

/// What the cells of the costs hold. A worked tableau has allocations beside its costs.
struct RouteCells {
    costs: Values,
    junctions: Vec<Cell>,
    plan: Vec<Shipment>,
}

impl SheetLayout {
    /// The lines that are the sources, and those that are the destinations.
    fn lines(&self) -> [Side; 2] {
        if self.is_turned {
            [Side::Column, Side::Row]
        } else {
            Side::BOTH
        }
    }

    pub fn cells(&self, survey: &Survey) -> Cells {
        let [supply, demand] = self.lines().map(|lines| {
            self.amounts[lines as usize].map(|amounts| survey.original(amounts.cells))
        });
        Cells {
            costs: survey.original(self.costs),
            supply,
            demand,
        }
    }

    /// A row that is short or long has slipped, and every value in it may be in the wrong place.
    fn check_row_lengths(&self, survey: &Survey, names: &[String]) -> Result<()> {
        let side = self.amounts[0].filter(|side| matches!(side.position, Position::Beside(_)));
        let (start, end) = side.map_or((self.costs.left, self.costs.right), |side| {
            (
                self.costs.left.min(side.cells.left),
                self.costs.right.max(side.cells.right),
            )
        });
        let is_long = |row: usize| {
            survey.kind(Cell::new(row, end)) == CellKind::Number
                && !survey.has_gap_before(Side::Column, end)
        };
        let is_headed = self
            .names
            .of(Side::Column)
            .is_some_and(|heading| survey.kind(Cell::new(heading.top, end)) != CellKind::Empty);
        let is_exception = !is_headed
            && self.costs.rows().filter(|&row| is_long(row)).count() * 2 <= self.costs.rows().len();
        for (row, name) in self.costs.rows().zip(names) {
            let values = survey.kinds(row).get(start..).unwrap_or(&[]);
            let is_short = start + values.len() < end && !values.contains(&CellKind::Empty);
            if is_short || (is_exception && is_long(row)) {
                let found = values
                    .iter()
                    .filter(|&&kind| kind != CellKind::Empty)
                    .count();
                let needed = self.costs.columns().len();
                let parts = if side.is_some() {
                    format!(
                        "{}: {needed} cost{} and one amount",
                        needed + 1,
                        if needed == 1 { "" } else { "s" }
                    )
                } else {
                    format!("{needed}: one cost for each destination")
                };
                refuse!(
                    "The row of {name} has {found} value{}, but it needs {parts}.",
                    if found == 1 { "" } else { "s" }
                );
            }
        }
        Ok(())
    }

    /// The text of each amount, in the order of the names of the costs.
    fn amount_texts<'a>(
        &self,
        survey: &Survey<'a>,
        lines: Side,
        typed: &'a [String],
        reading: &Reading,
    ) -> Result<Vec<&'a str>> {
        let count = self.costs.count(lines);
        let Some(amounts) = self.amounts[lines as usize] else {
            if typed.len() != count && !(typed.is_empty() && reading.supply == Some(SupplyAt::None))
            {
                let margin = if lines == self.lines()[0] {
                    "supplies"
                } else {
                    "demands"
                };
                let lines = if lines == Side::Row {
                    "rows"
                } else {
                    "columns"
                };
                refuse!(
                    "There are {count} {lines} of costs but {} {margin}.",
                    typed.len()
                );
            }
            return Ok(if typed.is_empty() {
                vec!["1"; count]
            } else {
                typed.iter().map(String::as_str).collect()
            });
        };
        let order = amounts
            .names
            .zip(self.names.of(lines))
            .and_then(|(own, wanted)| names::order(survey, own, wanted));
        Ok(order
            .unwrap_or_else(|| (0..count).collect())
            .into_iter()
            .map(|at| survey.text(amounts.cells.cell(at)))
            .collect())
    }

    /// The cell of the cost from a source to a destination.
    #[inline]
    fn cost_cell(&self, route: Cell) -> Cell {
        let (down, across) = if self.is_turned {
            (route.column, route.row)
        } else {
            (route.row, route.column)
        };
        Cell::new(self.costs.top + down, self.costs.left + across)
    }

    /// Whether every cell has a number in brackets, and those outside add up to the first margin: then the brackets hold the costs.
    fn has_costs_in_brackets(&self, survey: &Survey) -> bool {
        let Some(side) = self.amounts[0] else {
            return false;
        };
        let adds_up = |at: usize| {
            survey
                .sum(self.costs.line(Side::Row, at))
                .equals(survey.value(side.cells.cell(at)))
        };
        self.costs.cells().all(|cell| {
            CellValue::of(survey.text(cell)).is_some_and(|value| value.allocation.is_some())
        }) && (0..side.cells.size()).all(adds_up)
    }

    fn take_routes(
        &self,
        survey: &Survey,
        numbers: &mut Numbers,
        sources: &[String],
        destinations: &[String],
    ) -> Result<RouteCells> {
        let mut costs = Values::with_capacity(self.costs.size());
        let mut plan = Vec::new();
        let is_swapped = self.has_costs_in_brackets(survey);
        let mut junctions = Vec::new();
        for route in Area::new(0..sources.len(), 0..destinations.len()).cells() {
            let text = survey.text(self.cost_cell(route));
            if let Some(cost) = numbers.plain(text) {
                costs.push(Some(cost));
                continue;
            }
            if text.eq_ignore_ascii_case(JUNCTION) {
                junctions.push(route);
                costs.push(Some(Decimal::default()));
                continue;
            }
            let location = || {
                format!(
                    "The cost from {} to {}",
                    sources[route.row], destinations[route.column]
                )
            };
            let value = CellValue::of(text)
                .filter(|value| !value.is_bracketed)
                .map(|value| if is_swapped { value.swapped() } else { value });
            costs.push(numbers.cost(text, value, &location)?);
            plan.extend(
                value
                    .and_then(|value| numbers.allocation(value.allocation?))
                    .map(|quantity| Shipment {
                        cell: route,
                        quantity,
                    }),
            );
        }
        Ok(RouteCells {
            costs,
            junctions,
            plan,
        })
    }

    pub fn take(&self, survey: &Survey, reading: &Reading) -> Result<Understood> {
        Table::check_size(self.costs.rows().len(), self.costs.columns().len())?;
        let mut notes = survey.sheet.notes.clone();
        let [from, to] = self.lines();
        notes.extend(
            survey
                .sheet
                .remarks_on(self.costs.rows())
                .filter(|remark| !remark.is_doubt)
                .map(|remark| remark.text.clone()),
        );
        let sources = names::of(survey, self, from, 'S', &mut notes)?;
        let destinations = names::of(survey, self, to, 'D', &mut notes)?;
        if reading.cells.is_none() {
            self.check_row_lengths(
                survey,
                if self.is_turned {
                    &destinations
                } else {
                    &sources
                },
            )?;
        }
        let supply = self.amount_texts(survey, from, &reading.margins.supply, reading)?;
        let demand = self.amount_texts(survey, to, &reading.margins.demand, reading)?;
        let mut numbers = Numbers::new(survey, self, [&supply, &demand], reading);
        let RouteCells {
            costs,
            junctions,
            plan,
        } = self.take_routes(survey, &mut numbers, &sources, &destinations)?;
        numbers.check_units(costs.count(), "costs", &mut notes)?;
        let mut amounts =
            |texts: &[&str], names: &[String], margin: &str| -> Result<Vec<Decimal>> {
                let value = |text| CellValue::of(text).or_else(|| Some(named_amount(text)?.1));
                texts
                    .iter()
                    .zip(names)
                    .map(|(text, name)| {
                        numbers.number(text, value(text), &|| format!("The {margin} of {name}"))
                    })
                    .collect()
            };
        let supply = amounts(&supply, &sources, "supply")?;
        let demand = amounts(&demand, &destinations, "demand")?;
        numbers.check_units(
            supply.len() + demand.len(),
            "supplies and demands",
            &mut notes,
        )?;
        notes.extend(self.is_turned.then(|| {
            "Demand runs down the side, so the table was turned: its columns are the sources."
                .into()
        }));
        notes.extend(numbers.notes());
        let names = Names {
            first_row: self.names.of(Side::Column).is_some(),
            first_column: self.names.of(Side::Row).is_some(),
        };
        let problem = Table {
            sources,
            destinations,
            costs,
            supply,
            demand,
            junctions,
        }
        .into_problem()?;
        Ok(Understood {
            problem,
            names,
            cells: self.cells(survey),
            settings: Vec::new(),
            plan,
            notes,
        })
    }

    /// A whole sheet in the usual layout, with names.
    pub fn usual(survey: &Survey) -> Option<Self> {
        let whole = survey.whole();
        let costs = Area::new(
            1..whole.bottom.checked_sub(1)?,
            1..whole.right.checked_sub(1)?,
        );
        let amounts = |edge: Edge| {
            costs.beyond(edge, 1).map(|cells| Amounts {
                cells,
                position: Position::Apart,
                names: None,
            })
        };
        let names = NameLines::new(costs.beyond(Edge::Left, 1)?, costs.beyond(Edge::Top, 1)?);
        Some(Self {
            costs,
            amounts: [amounts(Edge::Right), amounts(Edge::Bottom)],
            names,
            is_turned: false,
        })
    }
}
