use super::{Cell, Decimal, Figure, Line, Matrix, Result, Side, Size, Values};
use crate::refuse;
use serde::{Deserialize, Serialize};

/// The most sources, and the most destinations, that a table may have.
pub const MAX_LINES: usize = 2000;

/// Marks a prohibited route among scaled costs. It is never used as a number.
pub const PROHIBITED: i64 = i64::MAX;

/// What a table as text has in the cell where a junction's row and column meet.
pub const JUNCTION: &str = "through";

/// Whether the table holds costs or profits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Aim {
    #[default]
    Minimise,
    Maximise,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum ProblemKind {
    #[default]
    Transportation,
    /// Every supply and demand is 1, and rows are paired with columns by the Hungarian method.
    Assignment,
    /// Some places both receive and send. Each has a cell of cost 0, where its row and its column meet.
    Network { junctions: Vec<Cell> },
}

/// All that makes a problem that problem, in scaled whole numbers. No option changes any of it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub kind: ProblemKind,
    pub aim: Aim,
    pub sources: Vec<String>,
    pub destinations: Vec<String>,
    pub costs: Matrix<i64>,
    pub supply: Vec<i64>,
    pub demand: Vec<i64>,
    /// The storage or shortage costs: none, one for all of the dummy's cells, or one each. `None` prohibits a cell.
    pub dummy_costs: Vec<Option<Decimal>>,
    /// Decimal places of the costs.
    pub cost_scale: u32,
    /// Decimal places of the supplies and demands.
    pub quantity_scale: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Allocation {
    pub cell: Cell,
    pub quantity: i64,
}

/// An allocation as the user gives it, before it is put on the table's scale.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shipment {
    pub cell: Cell,
    pub quantity: Decimal,
}

pub fn positive_in_order(allocations: impl IntoIterator<Item = Allocation>) -> Vec<Allocation> {
    let mut plan: Vec<_> = allocations
        .into_iter()
        .filter(|allocation| allocation.quantity > 0)
        .collect();
    plan.sort_unstable();
    plan
}

impl Problem {
    /// A problem in whole numbers, with lines named S1… and D1….
    pub fn numbered(costs: Matrix<i64>, supply: Vec<i64>, demand: Vec<i64>) -> Self {
        let names = |letter: char, count: usize| {
            (1..=count)
                .map(|number| format!("{letter}{number}"))
                .collect()
        };
        let sources = names('S', supply.len());
        let destinations = names('D', demand.len());
        Self {
            sources,
            destinations,
            costs,
            supply,
            demand,
            kind: ProblemKind::Transportation,
            aim: Aim::Minimise,
            dummy_costs: Vec::new(),
            cost_scale: 0,
            quantity_scale: 0,
        }
    }

    pub fn rows(&self) -> usize {
        self.supply.len()
    }

    pub fn columns(&self) -> usize {
        self.demand.len()
    }

    pub fn size(&self) -> Size {
        Size {
            rows: self.rows(),
            columns: self.columns(),
        }
    }

    pub fn cell_count(&self) -> usize {
        self.rows() * self.columns()
    }

    /// Whether steps are offered: up to 100 × 200, either way round.
    pub fn has_steps(&self) -> bool {
        self.rows().min(self.columns()) <= 100 && self.rows().max(self.columns()) <= 200
    }

    /// Returns the cell where each junction's row and column meet. Only a network has any.
    pub fn junctions(&self) -> &[Cell] {
        match &self.kind {
            ProblemKind::Network { junctions } => junctions,
            ProblemKind::Transportation | ProblemKind::Assignment => &[],
        }
    }

    /// Returns the same table as an assignment problem, if every supply and demand is 1.
    pub fn into_assignment(self) -> Result<Self> {
        if !self.could_be_assignment() {
            refuse!(
                "The Hungarian method is for assignment problems, where every supply and demand is 1."
            );
        }
        Ok(Self {
            kind: ProblemKind::Assignment,
            ..self
        })
    }

    /// Returns an assignment as the transportation problem that it also is, and any other problem as it is.
    pub fn into_transportation(mut self) -> Self {
        if self.kind == ProblemKind::Assignment {
            self.kind = ProblemKind::Transportation;
        }
        self
    }

    /// Returns this table as an edit of `old`: with its aim and dummy costs, and an assignment if it can still be one.
    pub fn in_place_of(mut self, old: &Self) -> Self {
        self.aim = old.aim;
        self.dummy_costs = old.dummy_costs.clone();
        if old.kind == ProblemKind::Assignment && self.could_be_assignment() {
            self.kind = ProblemKind::Assignment;
        }
        self
    }

    /// Tells whether two problems have the same names and numbers, whatever is asked of them.
    pub fn has_same_table(&self, other: &Self) -> bool {
        self.size() == other.size()
            && *self == other.clone().into_transportation().in_place_of(self)
    }

    /// Tells whether every supply and demand is 1.
    pub fn could_be_assignment(&self) -> bool {
        self.quantity_scale == 0
            && self.junctions().is_empty()
            && self
                .supply
                .iter()
                .chain(&self.demand)
                .all(|&amount| amount == 1)
    }

    pub fn margin(&self, side: Side) -> &[i64] {
        if side == Side::Row {
            &self.supply
        } else {
            &self.demand
        }
    }

    /// The names and the amounts of one side.
    pub fn lines_mut(&mut self, side: Side) -> (&mut Vec<String>, &mut Vec<i64>) {
        if side == Side::Row {
            (&mut self.sources, &mut self.supply)
        } else {
            (&mut self.destinations, &mut self.demand)
        }
    }

    pub fn junction_on(&self, line: Line) -> Option<Cell> {
        self.junctions()
            .iter()
            .copied()
            .find(|junction| junction.line(line.side) == line)
    }

    pub fn name(&self, line: Line) -> &str {
        if line.side == Side::Row {
            &self.sources[line.index]
        } else {
            &self.destinations[line.index]
        }
    }

    pub fn cost(&self, cell: Cell) -> Option<Decimal> {
        (self.costs[cell] != PROHIBITED)
            .then(|| Decimal::new(self.costs[cell].into(), self.cost_scale))
    }

    /// As a table or a link has it.
    pub fn cost_text(&self, cell: Cell) -> String {
        match self.cost(cell) {
            None => "M".into(),
            Some(cost) if cost.units == 0 && self.junctions().contains(&cell) => JUNCTION.into(),
            Some(cost) => cost.to_string(),
        }
    }

    pub fn quantity(&self, units: i64) -> Figure {
        Decimal::new(units.into(), self.quantity_scale).into()
    }

    /// The table as rows of text in the usual layout, which the reader takes back unchanged.
    pub fn text_rows(&self) -> impl Iterator<Item = Vec<String>> {
        let framed = |first: &str, middle: Vec<String>, last: String| {
            [vec![first.to_owned()], middle, vec![last]].concat()
        };
        let body = (0..self.rows()).map(move |row| {
            let costs = (0..self.columns())
                .map(|column| self.cost_text(Cell::new(row, column)))
                .collect();
            framed(
                &self.sources[row],
                costs,
                self.quantity(self.supply[row]).to_string(),
            )
        });
        let demand = self
            .demand
            .iter()
            .map(|&units| self.quantity(units).to_string())
            .collect();
        [framed("", self.destinations.clone(), "Supply".into())]
            .into_iter()
            .chain(body)
            .chain([framed("Demand", demand, String::new())])
    }
}

/// A problem's names and numbers before they are checked and put on common scales.
#[derive(Clone, Debug, Default)]
pub struct Table {
    pub sources: Vec<String>,
    pub destinations: Vec<String>,
    /// Row by row.
    pub costs: Values,
    pub supply: Vec<Decimal>,
    pub demand: Vec<Decimal>,
    pub junctions: Vec<Cell>,
}

impl Table {
    pub fn check_size(rows: usize, columns: usize) -> Result<()> {
        if rows == 0 || columns == 0 {
            refuse!("The table needs at least one source and one destination.");
        }
        if rows.max(columns) > MAX_LINES {
            refuse!(
                "The table is {rows} × {columns}. The limit is 2,000 sources and 2,000 destinations."
            );
        }
        Ok(())
    }

    fn check_junctions(&self) -> Result<()> {
        for (at, &Cell { row, column }) in self.junctions.iter().enumerate() {
            let from = &self.sources[row];
            let to = &self.destinations[column];
            let is_shared = self.junctions[..at]
                .iter()
                .any(|other| other.row == row || other.column == column);
            if from != to || is_shared {
                refuse!(
                    "The cell from {from} to {to} says “{JUNCTION}”, which marks a junction. That needs one row and one column of the same name."
                );
            }
        }
        Ok(())
    }

    pub fn into_problem(self) -> Result<Problem> {
        let rows = self.supply.len();
        let columns = self.demand.len();
        Self::check_size(rows, columns)?;
        self.check_junctions()?;
        let margin = |node: usize| match node.checked_sub(rows) {
            None => format!("The supply of {}", self.sources[node]),
            Some(column) => format!("The demand of {}", self.destinations[column]),
        };
        let amounts = self.supply.iter().chain(&self.demand).copied();
        if let Some((node, amount)) = amounts
            .clone()
            .enumerate()
            .find(|(_, amount)| amount.units < 0)
        {
            refuse!(
                "{} is {amount}. A supply or demand cannot be negative.",
                margin(node)
            );
        }
        let route = |at: usize| {
            format!(
                "The cost from {} to {}",
                self.sources[at / columns],
                self.destinations[at % columns]
            )
        };
        let (costs, cost_scale) = self.costs.on_one_scale(&route, 0)?;
        let (mut supply, quantity_scale) =
            Values::from_iter(amounts.map(Some)).on_one_scale(&margin, rows.max(columns))?;
        let demand = supply.split_off(rows);
        let costs = Matrix::new(rows, columns, costs);
        let kind = if self.junctions.is_empty() {
            ProblemKind::Transportation
        } else {
            ProblemKind::Network {
                junctions: self.junctions,
            }
        };
        Ok(Problem {
            kind,
            aim: Aim::Minimise,
            sources: self.sources,
            destinations: self.destinations,
            costs,
            supply,
            demand,
            dummy_costs: Vec::new(),
            cost_scale,
            quantity_scale,
        })
    }
}
