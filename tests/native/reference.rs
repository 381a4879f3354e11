//! The methods straight from their definitions, with nothing cached and nothing shared with the solver.

use std::collections::BTreeSet;
use tiebreaker::model::settings::Declaration;
use tiebreaker::model::{Allocation, Cell, Cross, Options, Settings, Threshold, positive_in_order};
use tiebreaker::solver::prepare::Prepared;

#[derive(Clone)]
pub struct Reference {
    values: Vec<Vec<i128>>,
    left: [Vec<i64>; 2],
    live: [Vec<usize>; 2],
    cross: Cross,
    /// A dummy that is filled last, as its side and its place.
    held: Option<(usize, usize)>,
    pub made: Vec<Allocation>,
}

/// A side (0 for rows), a line on it, and a cell.
type Candidate = (usize, usize, Cell);

fn keep<K: Ord>(candidates: &mut Vec<Candidate>, key: impl Fn(&Candidate) -> K) {
    let best = candidates.iter().map(&key).max();
    candidates.retain(|candidate| Some(key(candidate)) == best);
}

fn undefined(method: &str) -> ! {
    panic!("Add the rule of {method} to `allowed` in tests/native/reference.rs.")
}

impl Reference {
    pub fn new(prepared: &Prepared, options: &Options) -> Self {
        let rows = 0..prepared.rows();
        let columns = 0..prepared.columns();
        let held = prepared.held.map(|line| (line.side as usize, line.index));
        let cost = |row, column| prepared.cost(Cell::new(row, column));
        let tocm = |row, column| {
            let minima = [
                columns
                    .clone()
                    .filter(|&other| held != Some((1, other)))
                    .map(|other| cost(row, other))
                    .min(),
                rows.clone()
                    .filter(|&other| held != Some((0, other)))
                    .map(|other| cost(other, column))
                    .min(),
            ];
            2 * cost(row, column) - minima.into_iter().flatten().sum::<i128>()
        };
        let value = |row, column| {
            if options.method().uses_tocm {
                tocm(row, column)
            } else {
                cost(row, column)
            }
        };
        let left = [prepared.table.supply.clone(), prepared.table.demand.clone()];
        let live = [0, 1].map(|side| {
            (0..left[side].len())
                .filter(|&at| left[side][at] > 0 && held != Some((side, at)))
                .collect()
        });
        let values = rows
            .clone()
            .map(|row| columns.clone().map(|column| value(row, column)).collect())
            .collect();
        Self {
            values,
            left,
            live,
            cross: options.conventions.cross,
            held,
            made: Vec::new(),
        }
    }

    fn cells(&self, side: usize, line: usize) -> Vec<Cell> {
        self.live[1 - side]
            .iter()
            .map(|&other| {
                if side == 0 {
                    Cell::new(line, other)
                } else {
                    Cell::new(other, line)
                }
            })
            .collect()
    }

    fn sorted(&self, side: usize, line: usize) -> Vec<i128> {
        let mut values: Vec<_> = self
            .cells(side, line)
            .iter()
            .map(|cell| self.values[cell.row][cell.column])
            .collect();
        values.sort_unstable();
        values
    }

    fn room(&self, cell: Cell) -> i64 {
        self.left[0][cell.row].min(self.left[1][cell.column])
    }

    fn by_minimal_total(
        &self,
        rows: Vec<Candidate>,
        near_the_top: impl Fn(&mut Vec<Candidate>),
    ) -> Cell {
        let best = |mut rows: Vec<Candidate>| {
            near_the_top(&mut rows);
            keep(&mut rows, |&(_, row, cell)| {
                let values = &self.values[row];
                (
                    -values[cell.column],
                    (0..values.len())
                        .filter(|&column| self.held != Some((1, column)))
                        .map(|column| values[column])
                        .sum::<i128>(),
                    self.room(cell),
                    std::cmp::Reverse(cell),
                )
            });
            rows[0].2
        };
        let a = best(rows.clone());
        if self.live[0].len() == 1 {
            return a;
        }
        let b = best(
            rows.into_iter()
                .filter(|&(_, row, _)| row != a.row)
                .collect(),
        );
        let is_below = |&&column: &&usize| self.values[a.row][column] < self.values[b.row][column];
        let gives_way = self.values[a.row][a.column] == 0
            && self.live[1].iter().filter(is_below).count() * 2 > self.live[1].len();
        if gives_way { b } else { a }
    }

    /// The cells that the method allows next, the default first.
    pub fn allowed(&self, options: &Options) -> Vec<Cell> {
        let method = options.method().id;
        let value = |cell: Cell| self.values[cell.row][cell.column];
        let lines = [0, 1]
            .into_iter()
            .flat_map(|side| self.live[side].iter().map(move |&line| (side, line)));
        let mut found: Vec<_> = lines
            .flat_map(|(side, line)| {
                self.cells(side, line)
                    .into_iter()
                    .map(move |cell| (side, line, cell))
            })
            .collect();
        // A line with one live cell has no score, except under the rules that score only rows.
        let is_scored = options.method().score.is_some() && !matches!(method, "tdm1" | "tocm-mt");
        found.retain(|&(side, ..)| !is_scored || self.live[1 - side].len() > 1);
        let largest = |side, line| self.sorted(side, line).into_iter().max().unwrap_or(0);
        match method {
            "nwcm" => found.truncate(1),
            "russell" => keep(&mut found, |&(_, _, cell)| {
                largest(0, cell.row) + largest(1, cell.column) - value(cell)
            }),
            _ => found.retain(|&(side, line, cell)| value(cell) == self.sorted(side, line)[0]),
        }
        let score = |&(side, line, _): &Candidate| {
            let values = self.sorted(side, line);
            let last = values.len() - 1;
            match (method, side) {
                ("tdm1" | "tocm-mt", _) => values.iter().map(|value| value - values[0]).sum(),
                ("tocm-sum", _) => values.iter().sum(),
                ("mdedm", 0) => values[last] - values[last - 1],
                ("mdedm" | "tocm-medm", _) => values[last] - values[0],
                ("vam" | "tbvam" | "tocm-vam" | "tocm-tbvam", _) => values[1] - values[0],
                _ => undefined(method),
            }
        };
        if matches!(method, "tdm1" | "tocm-mt") {
            found.retain(|&(side, ..)| side == 0);
        }
        let near_the_top = |found: &mut Vec<Candidate>| {
            let Threshold::Percent(percent) = options.method.threshold else {
                panic!("the reference takes one threshold")
            };
            let top = found.iter().map(score).max().unwrap_or(0);
            found.retain(|candidate| score(candidate) * 100 >= top * i128::from(percent));
        };
        match method {
            "tocm-mt" => return vec![self.by_minimal_total(found, near_the_top)],
            "nwcm" | "russell" => {}
            "lcm" => keep(&mut found, |&(_, _, cell)| -value(cell)),
            "row-minima" => found.retain(|&(side, line, _)| (side, line) == (0, self.live[0][0])),
            "column-minima" => {
                found.retain(|&(side, line, _)| (side, line) == (1, self.live[1][0]))
            }
            _ if is_scored || method == "tdm1" => near_the_top(&mut found),
            _ => undefined(method),
        }
        let settings = Settings {
            options: options.clone(),
            ..Settings::default()
        };
        let setting = |name| {
            Declaration::named(name)
                .expect("an option")
                .value_in(&settings)
        };
        let rungs = match method {
            _ if options.method().has_ladder() => setting("rungs"),
            "vam" | "tocm-vam" => setting("penalty-ties"),
            "lcm" => setting("cost-ties"),
            _ => "none".into(),
        };
        for rung in rungs
            .replace("-then-", ",")
            .split(',')
            .filter(|&rung| !["none", "first"].contains(&rung))
        {
            // 840 is a multiple of every line length up to 8, so these means are exact.
            keep(&mut found, |&(side, line, cell)| match rung {
                "min-cost" | "cheapest" => -value(cell),
                "max-mean" => {
                    self.sorted(side, line).iter().sum::<i128>()
                        * (840 / self.live[1 - side].len() as i128)
                }
                _ => self.room(cell).into(),
            });
        }
        if method == "mdedm" {
            keep(&mut found, |&(_, _, cell)| {
                std::cmp::Reverse((value(cell), cell))
            });
        }
        let is_best_in_line = |&(side, line, cell): &Candidate| {
            found.iter().all(|other| {
                (other.0, other.1) != (side, line) || self.room(other.2) <= self.room(cell)
            })
        };
        found
            .iter()
            .filter(|candidate| method != "tocm-medm" || is_best_in_line(candidate))
            .map(|candidate| candidate.2)
            .collect()
    }

    pub fn after(&self, cell: Cell) -> Self {
        let mut next = self.clone();
        let quantity = self.room(cell);
        next.left[0][cell.row] -= quantity;
        next.left[1][cell.column] -= quantity;
        let (row_done, column_done) = match (next.left[0][cell.row], next.left[1][cell.column]) {
            (0, 0) => (self.cross != Cross::Column, self.cross != Cross::Row),
            (supply, demand) => (supply == 0, demand == 0),
        };
        next.live[0].retain(|&row| row != cell.row || !row_done);
        next.live[1].retain(|&column| column != cell.column || !column_done);
        next.made.push(Allocation { cell, quantity });
        next
    }

    /// The finished plan, once there is nothing left to choose.
    fn filled(&self) -> Option<Vec<Allocation>> {
        let mut open = self.live.clone();
        self.held.inspect(|&(side, line)| open[side].push(line));
        let cells = open[0]
            .iter()
            .flat_map(|&row| open[1].iter().map(move |&column| Cell::new(row, column)));
        let rest = cells.map(|cell| Allocation {
            cell,
            quantity: self.room(cell),
        });
        open.iter()
            .any(|live| live.len() <= 1)
            .then(|| positive_in_order(self.made.iter().copied().chain(rest)))
    }

    pub fn plan(&self, options: &Options) -> Vec<Allocation> {
        self.filled()
            .unwrap_or_else(|| self.after(self.allowed(options)[0]).plan(options))
    }

    pub fn meets_free_choice(&self, options: &Options) -> bool {
        self.filled().is_none() && {
            let cells = self.allowed(options);
            cells.iter().any(|&cell| cell != cells[0])
                || self.after(cells[0]).meets_free_choice(options)
        }
    }

    pub fn cheapest_finish(&self, prepared: &Prepared, options: &Options) -> Vec<Allocation> {
        self.filled().unwrap_or_else(|| {
            let trials = self
                .allowed(options)
                .into_iter()
                .map(|cell| self.after(cell));
            let best = trials.min_by_key(|trial| prepared.total(&trial.plan(options)));
            best.expect("a cell").cheapest_finish(prepared, options)
        })
    }

    /// Every plan that the method's free choices lead to, by brute force.
    pub fn every_plan(&self, options: &Options) -> BTreeSet<Vec<Allocation>> {
        let branches = || {
            BTreeSet::from_iter(self.allowed(options))
                .into_iter()
                .flat_map(|cell| self.after(cell).every_plan(options))
                .collect()
        };
        self.filled()
            .map_or_else(branches, |plan| BTreeSet::from([plan]))
    }
}

/// Every feasible plan in whole units.
pub fn all_plans(prepared: &Prepared) -> Vec<Vec<Allocation>> {
    let mut partial = vec![(
        Vec::new(),
        prepared.table.supply.clone(),
        prepared.table.demand.clone(),
    )];
    for cell in prepared.costs.cells() {
        let extend = |(plan, supply, demand): (Vec<Allocation>, Vec<i64>, Vec<i64>)| {
            let least = if cell.column + 1 == prepared.columns() {
                supply[cell.row]
            } else {
                0
            };
            (least..=supply[cell.row].min(demand[cell.column])).map(move |quantity| {
                let mut supply = supply.clone();
                let mut demand = demand.clone();
                supply[cell.row] -= quantity;
                demand[cell.column] -= quantity;
                (
                    positive_in_order(plan.iter().copied().chain([Allocation { cell, quantity }])),
                    supply,
                    demand,
                )
            })
        };
        partial = partial.into_iter().flat_map(extend).collect();
    }
    partial.into_iter().map(|(plan, ..)| plan).collect()
}
