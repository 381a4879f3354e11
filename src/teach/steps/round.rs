//! A basis as a table, with the arithmetic of its u, v, indices and loops.

use crate::model::{Cell, Figure, Improve, IndexFormula, Line, Options, Side, Value};
use crate::solver::improve::{Basis, Rounds, Tree};
use crate::solver::prepare::Prepared;
use crate::teach::steps::tableau::{Margin, Spot, Tableau, TableauEntry, Tone};
use crate::teach::steps::{Listing, TransportWalk, Why};
use crate::text::words::{potential, route};
use std::sync::Arc;

/// A basis, with what is needed to show its numbers.
#[derive(Clone)]
pub struct Round {
    pub prepared: Arc<Prepared>,
    pub basis: Arc<Basis>,
    /// `None` while the basis is short of cells.
    pub tree: Option<Arc<Tree>>,
    pub by_loops: bool,
    /// Indices are shown as u + v − c.
    pub flipped: bool,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Shown {
    Basis,
    Potentials,
    Indices,
}

impl Round {
    pub fn new(prepared: &Arc<Prepared>, basis: Basis, anchor: Line, options: &Options) -> Self {
        let tree =
            (basis.missing(prepared) == 0).then(|| Arc::new(Tree::new(prepared, &basis, anchor)));
        Self {
            prepared: prepared.clone(),
            basis: Arc::new(basis),
            tree,
            by_loops: options.method.improve == Improve::SteppingStone,
            flipped: options.notation.index == IndexFormula::PotentialsLessCost,
        }
    }

    pub fn of(walk: &TransportWalk, rounds: &Rounds, round: usize) -> Self {
        let basis = walk.basis(rounds, round);
        let anchor = basis.anchor(walk.prepared(), walk.options().notation.anchor);
        Self::new(walk.prepared(), basis, anchor, walk.options())
    }

    /// Always c − u − v, whichever way it is shown.
    pub fn index(&self, cell: Cell) -> Value {
        self.tree
            .as_ref()
            .map_or(0, |tree| tree.index(&self.prepared, cell))
    }

    pub fn shown_index(&self, cell: Cell) -> Figure {
        self.prepared.figure(if self.flipped {
            -self.index(cell)
        } else {
            self.index(cell)
        })
    }

    pub fn potential(&self, line: Line) -> Figure {
        self.prepared
            .figure(self.tree.as_ref().map_or(0, |tree| tree.potential(line)))
    }

    pub fn cost(&self, cell: Cell) -> Figure {
        self.prepared.figure(self.prepared.cost(cell))
    }

    /// The sign of an index that improves the plan, and the superlative for the best one.
    pub fn improving(&self) -> (&'static str, &'static str) {
        if self.flipped {
            ("positive", "largest")
        } else {
            ("negative", "most negative")
        }
    }

    pub fn method_name(&self) -> &'static str {
        if self.by_loops {
            "Stepping-stone"
        } else {
            "MODI"
        }
    }

    pub fn formula(&self) -> &'static str {
        if self.flipped {
            "u + v − c"
        } else {
            "c − u − v"
        }
    }

    pub fn empty_cells(&self) -> impl Iterator<Item = Cell> {
        self.prepared
            .costs
            .cells()
            .filter(|&cell| self.basis.quantity(cell).is_none())
    }

    pub fn potential_why(&self, line: Line) -> Why {
        let Some(cell) = self.tree.as_ref().and_then(|tree| tree.link(line)) else {
            return Why {
                text: format!("{} = 0, to start", potential(line)),
                lit: vec![Spot::Margin(line, Margin::Potential)],
                path: Vec::new(),
            };
        };
        let [u, v] = cell.lines().map(potential);
        let known = cell.line(line.side.other());
        let name = route(&self.prepared, cell);
        let cost = self.cost(cell);
        let text = format!(
            "{name}: {u} + {v} = {cost}, so {} = {cost} − {} = {}",
            potential(line),
            self.potential(known).operand(),
            self.potential(line)
        );
        Why {
            text,
            lit: vec![
                Spot::Cell(cell),
                Spot::Margin(known, Margin::Potential),
                Spot::Margin(line, Margin::Potential),
            ],
            path: Vec::new(),
        }
    }

    pub fn loop_why(&self, cell: Cell) -> Why {
        let corners = self
            .tree
            .as_ref()
            .map_or(Vec::new(), |tree| tree.loop_of(cell));
        let sign = |at: usize| {
            if at.is_multiple_of(2) != self.flipped {
                '+'
            } else {
                '−'
            }
        };
        let terms: Vec<_> = corners
            .iter()
            .enumerate()
            .map(|(at, &corner)| format!("{} {}", sign(at), self.cost(corner).operand()))
            .collect();
        let text = format!(
            "{}: {} = {}",
            route(&self.prepared, cell),
            terms.join(" "),
            self.shown_index(cell)
        );
        Why {
            path: corners.clone(),
            ..Why::new(text, corners)
        }
    }

    pub fn index_why(&self, cell: Cell) -> Why {
        if self.by_loops {
            return self.loop_why(cell);
        }
        let [u, v] = cell.lines().map(|line| self.potential(line).operand());
        let cost = self.cost(cell).operand();
        let sum = if self.flipped {
            format!("{u} + {v} − {cost}")
        } else {
            format!("{cost} − {u} − {v}")
        };
        let lit = cell
            .lines()
            .map(|line| Spot::Margin(line, Margin::Potential))
            .into_iter()
            .chain([Spot::Cell(cell)])
            .collect();
        Why {
            text: format!(
                "{}: {sum} = {}",
                route(&self.prepared, cell),
                self.shown_index(cell)
            ),
            lit,
            path: Vec::new(),
        }
    }

    pub fn tableau(&self, detail: Shown) -> Tableau {
        let round = self.clone();
        let entry = move |spot| match spot {
            Spot::Cell(cell) => match round.basis.quantity(cell) {
                Some(quantity) => TableauEntry {
                    allocation: Some(amount(&round.prepared, quantity)),
                    ..TableauEntry::new(round.cost(cell), Tone::Used)
                },
                None if detail < Shown::Indices => TableauEntry::new(round.cost(cell), Tone::Muted),
                None => {
                    let tone = if round.index(cell) < 0 {
                        Tone::Marked
                    } else {
                        Tone::Plain
                    };
                    TableauEntry {
                        aside: Some(round.shown_index(cell).to_string()),
                        ..TableauEntry::new(round.cost(cell), tone)
                    }
                }
            },
            Spot::Margin(line, Margin::Amount) => {
                TableauEntry::plain(round.prepared.quantity(round.prepared.amount(line)))
            }
            Spot::Margin(_, _) if detail == Shown::Basis => TableauEntry::default(),
            Spot::Margin(line, _) => TableauEntry::plain(round.potential(line)),
        };
        let round = self.clone();
        let why = move |spot| match spot {
            Spot::Cell(cell) => match round.basis.quantity(cell) {
                Some(0) => Some(Why::new(
                    format!(
                        "{} ships nothing. Its ε keeps it in the basis.",
                        route(&round.prepared, cell)
                    ),
                    [],
                )),
                Some(quantity) => Some(Why::new(
                    format!(
                        "{} is a basic cell: it ships {} at {} a unit.",
                        route(&round.prepared, cell),
                        round.prepared.quantity(quantity),
                        round.cost(cell)
                    ),
                    [],
                )),
                None => (detail == Shown::Indices).then(|| round.index_why(cell)),
            },
            Spot::Margin(line, Margin::Potential) if detail > Shown::Basis => {
                Some(round.potential_why(line))
            }
            Spot::Margin(..) => None,
        };
        let table = Tableau {
            has_lane: true,
            ..Tableau::new("Costs", &self.prepared, entry).explained(why)
        };
        if self.by_loops {
            table
        } else {
            table
                .with_margin(Side::Row, Margin::Potential, "u")
                .with_margin(Side::Column, Margin::Potential, "v")
        }
    }

    pub fn legend(&self) -> String {
        format!(
            "cost[quantity]: a basic cell · cost (index): an empty cell · dashed: a {} index",
            self.improving().0
        )
    }
}

/// A basic cell's quantity, which is ε when it is 0.
pub fn amount(prepared: &Prepared, quantity: i64) -> String {
    if quantity == 0 {
        "ε".into()
    } else {
        prepared.quantity(quantity).to_string()
    }
}

pub fn with_tone(table: Tableau, cells: &[Cell], tone: Tone) -> Tableau {
    let focus = cells.first().copied().or(table.focus);
    let cells = cells.to_vec();
    Tableau {
        focus,
        ..table.amended(move |spot, entry| {
            if matches!(spot, Spot::Cell(cell) if cells.contains(&cell)) {
                TableauEntry { tone, ..entry }
            } else {
                entry
            }
        })
    }
}

pub fn with_loop(table: Tableau, corners: &[Cell], leaving: Option<Cell>) -> Tableau {
    let path = corners.to_vec();
    let signed = table.amended(move |spot, entry| {
        let corner = path
            .iter()
            .position(|&corner| spot == Spot::Cell(corner))
            .map(|at| if at % 2 == 0 { '+' } else { '−' });
        TableauEntry { corner, ..entry }
    });
    Tableau {
        path: corners.to_vec(),
        has_lane: true,
        ..with_tone(
            with_tone(signed, leaving.as_slice(), Tone::Leaving),
            &corners[..1],
            Tone::Chosen,
        )
    }
}

/// The loop in words, corner by corner.
pub fn corner_listing(
    prepared: &Prepared,
    basis: &Basis,
    corners: &[Cell],
    theta: i64,
    leaving: Option<Cell>,
) -> Listing {
    let rows = corners.iter().enumerate().map(|(at, &cell)| {
        let before = basis.quantity(cell);
        let (sign, change) = if at % 2 == 0 {
            ('+', theta)
        } else {
            ('−', -theta)
        };
        let after = prepared.quantity(before.unwrap_or(0) + change).to_string()
            + if Some(cell) == leaving {
                ", leaves"
            } else {
                ""
            };
        vec![
            route(prepared, cell),
            before.map_or("empty".into(), |quantity| amount(prepared, quantity)),
            format!("{sign} {}", prepared.quantity(theta)),
            after,
        ]
    });
    Listing {
        marked: corners.iter().position(|&cell| Some(cell) == leaving),
        ..Listing::new(&["Corner", "Now", "Change", "After"], rows.collect())
    }
}
