//! A class chooses among tied cells, and follows its choice to a total.

use crate::model::{Allocation, Cell, Options, Pick, Threshold, Total, Value, positive_in_order};
use crate::solver::prepare::Prepared;
use crate::solver::start::{Board, Ladder};
use crate::solver::ties::Contrast;
use crate::solver::ties::tree::Branch;
use crate::teach::steps::allocation::marks_at;
use crate::teach::steps::board::{Highlights, tableau};
use crate::teach::steps::ladder::score_name;
use crate::teach::steps::{
    Block, Step, Why, heading, plan_tableau, text, working_lines, written_out,
};
use crate::text::words::{self, gets, measure};
use std::collections::BTreeSet;
use std::sync::Arc;

/// Cells are named only in so many letters, which keeps the rest of a slide in view.
const MAX_NAMED: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slide {
    Tie,
    Ending,
    /// It gives every total away, so a presentation shows it last.
    Tree,
}

#[derive(Clone)]
pub struct Lecture {
    contrast: Arc<Contrast>,
    prepared: Arc<Prepared>,
    /// The branch taken at each tie.
    path: Vec<usize>,
    /// The totals that have been followed to their end.
    seen: BTreeSet<Total>,
    pub shows_tree: bool,
}

impl Lecture {
    /// `None` if the method leaves no choice.
    pub fn new(contrast: Arc<Contrast>) -> Option<Self> {
        contrast.ties.tree.trunk.next.map(|_| Self {
            prepared: Arc::new(contrast.ties.prepared.clone()),
            contrast,
            path: Vec::new(),
            seen: BTreeSet::new(),
            shows_tree: false,
        })
    }

    pub fn path(&self) -> &[usize] {
        &self.path
    }

    fn after(&self, branch: &Branch) -> &[Branch] {
        branch
            .next
            .map_or(&[], |fork| &self.contrast.ties.tree.forks[fork].branches)
    }

    /// The trunk, and then each branch taken.
    fn taken(&self) -> Vec<&Branch> {
        let mut taken = vec![&self.contrast.ties.tree.trunk];
        for &at in &self.path {
            taken.push(&self.after(taken[taken.len() - 1])[at]);
        }
        taken
    }

    /// The choices now before the class. After the first tie, one that cannot change the total is passed over.
    fn open(&self) -> &[Branch] {
        let last = self.taken()[self.path.len()];
        if self.path.is_empty() || last.best != last.worst {
            self.after(last)
        } else {
            &[]
        }
    }

    pub fn slide(&self) -> Slide {
        if self.shows_tree {
            Slide::Tree
        } else if self.open().is_empty() {
            Slide::Ending
        } else {
            Slide::Tie
        }
    }

    /// Follows a path as far as the tree has it, since it may come from a link.
    pub fn follow(&mut self, path: Vec<usize>) {
        self.path.clear();
        for at in path {
            if at >= self.after(self.taken()[self.path.len()]).len() {
                break;
            }
            self.path.push(at);
        }
        if self.open().is_empty() {
            self.seen.insert(self.prepared.total(&self.replay().1));
        }
    }

    pub fn restart(&mut self) {
        self.path.clear();
        self.seen.clear();
        self.shows_tree = false;
    }

    fn take(&mut self, at: usize) {
        self.follow([&self.path[..], &[at]].concat());
    }

    pub fn choose(&mut self, cell: Cell) {
        let is_it = |branch: &Branch| branch.chosen.is_some_and(|chosen| chosen.cell == cell);
        if let Some(at) = self.open().iter().position(is_it) {
            self.take(at);
        }
    }

    /// For a clicker, which cannot choose: one way to its end, then a way that ends otherwise, then the tree.
    pub fn next(&mut self) {
        match self.slide() {
            Slide::Tie => {
                let spent = self
                    .taken()
                    .iter()
                    .fold(Total::default(), |sum, branch| sum + branch.cost);
                let is_new = |branch: &Branch| {
                    [branch.best, branch.worst]
                        .iter()
                        .any(|&rest| !self.seen.contains(&(spent + rest)))
                };
                self.take(self.open().iter().position(is_new).unwrap_or(0));
            }
            Slide::Ending if self.seen.len() == 1 && self.contrast.ties.tree.totals.len() > 1 => {
                self.path.clear()
            }
            Slide::Ending | Slide::Tree => self.shows_tree = true,
        }
    }

    pub fn back(&mut self) {
        if !std::mem::take(&mut self.shows_tree) {
            self.path.pop();
        }
    }

    fn ladder(&self) -> Ladder {
        Ladder::new(&self.contrast.options, self.contrast.ties.tree.threshold)
    }

    /// The board and the allocations at the open tie, or the whole plan if none is open.
    fn replay(&self) -> (Board<Value>, Vec<Allocation>) {
        let mut board = Board::new(&self.prepared, &self.contrast.options);
        let ladder = self.ladder();
        let mut made = Vec::new();
        for branch in self.taken() {
            for at in 0..branch.length {
                let cell = match branch.chosen {
                    Some(chosen) if at == 0 => chosen.cell,
                    _ => ladder.select(&board).cell,
                };
                made.push(board.allocate(cell));
            }
        }
        if self.open().is_empty() {
            made.extend(ladder.finish(board.clone()));
        }
        (board, made)
    }

    /// The options under which the walk-through makes the same choices.
    pub fn options(&self) -> Options {
        let mut picks = Vec::new();
        let mut allocation = 0;
        for branch in self.taken() {
            picks.extend(
                branch
                    .chosen
                    .map(|Allocation { cell, .. }| Pick { allocation, cell }),
            );
            allocation += branch.length;
        }
        let mut options = self.contrast.options.clone();
        options.choices.picks = picks;
        options
    }

    /// The number of the allocation that is open, or else of the last one chosen, from 0.
    pub fn allocation(&self) -> usize {
        let settled = self.path.len() + usize::from(!self.open().is_empty());
        self.taken()[..settled]
            .iter()
            .map(|branch| branch.length)
            .sum()
    }

    fn panel(&self, title: &str, made: &[Allocation]) -> Vec<Block> {
        let picks = self.options().choices.picks;
        let line = |(at, &made): (usize, &Allocation)| {
            let mark = if picks.iter().any(|pick| pick.allocation == at) {
                " (chosen)"
            } else {
                ""
            };
            Why::new(
                format!("{}. {}{mark}", at + 1, gets(&self.prepared, made)),
                [made.cell],
            )
        };
        let list = match made {
            [] => text("Nothing has been allocated yet."),
            _ => working_lines(&mut made.iter().enumerate().map(line), made.len()),
        };
        let mut panel = vec![heading(title), list];
        if !self.seen.is_empty() {
            let figures = self
                .seen
                .iter()
                .map(|&total| self.prepared.total_figure(total).to_string());
            panel.extend([
                heading("Totals reached so far"),
                text(words::listed(figures, "and")),
            ]);
        }
        panel
    }

    fn tie(&self) -> Step {
        let (board, earlier) = self.replay();
        let method = self.contrast.options.method();
        let cells: Vec<_> = self
            .open()
            .iter()
            .filter_map(|branch| Some(branch.chosen?.cell))
            .collect();
        let top_lines = marks_at(&board, &self.ladder().select(&board), 0).0;
        let cause = match (&top_lines[..], self.contrast.ties.tree.threshold) {
            ([], _) => "The method's rules go no further. ".into(),
            ([line], _) => format!(
                "{} has the largest {}, and its smallest values are equal. ",
                self.prepared.table.name(*line),
                score_name(method)
            ),
            (lines, Threshold::EXACT) => format!(
                "{} share the largest {}. The smallest cell of any of them may be taken. ",
                words::names(&self.prepared, lines),
                score_name(method)
            ),
            (lines, percent) => format!(
                "{} reach {percent} % of the largest {}. ",
                words::names(&self.prepared, lines),
                score_name(method)
            ),
        };
        let named = words::routes(&self.prepared, &cells, "or");
        let named = if named.chars().count() > MAX_NAMED {
            "the shaded cells".into()
        } else {
            named
        };
        let legend = match method.score {
            Some(_) => format!(
                "ringed: tied on the {} · shaded: a cell that may be taken",
                score_name(method)
            ),
            None => "shaded: a cell that may be taken".into(),
        };
        Step {
            kicker: format!("{} · allocation {}", method.full_name(), earlier.len() + 1),
            heading: format!("{} cells tie. Which will you take?", cells.len()),
            sentence: format!("{cause}That leaves {named}: click one to see where it leads."),
            legend,
            panel: self.panel("Before this tie", &earlier),
            hero: vec![Block::Tableau(tableau(
                &self.prepared,
                &board,
                Highlights {
                    earlier,
                    tied_cells: cells.clone(),
                    top_lines,
                    ..Highlights::default()
                },
            ))],
            pickable: cells,
            tally: None,
        }
    }

    fn ending(&self) -> Step {
        let prepared = &self.prepared;
        let plan = self.replay().1;
        let optimum = self.contrast.ties.optimum;
        let total = prepared.total(&plan);
        let taken = self.taken();
        let gap = prepared.total_figure(total + -optimum);
        let verdict = if total.prohibited > 0 {
            ", on a prohibited route".into()
        } else if total == optimum {
            ", the optimum".into()
        } else if prepared.maximising() {
            format!(", which is {} below the optimum", -gap)
        } else {
            format!(", which is {gap} above the optimum")
        };
        let chosen = taken.iter().filter_map(|branch| Some(branch.chosen?.cell));
        let choice = format!(
            "Taking {}",
            words::routes(prepared, &chosen.collect::<Vec<_>>(), "and then")
        );
        let choice = if choice.chars().count() > MAX_NAMED {
            "This choice".into()
        } else {
            choice
        };
        let later = taken[self.path.len()]
            .next
            .map_or("", |_| " Later ties do not change it.");
        Step {
            kicker: format!(
                "{} · the starting plan",
                self.contrast.options.method().full_name()
            ),
            heading: format!("{choice} ends at {}{verdict}", prepared.total_figure(total)),
            hero: vec![Block::Tableau(plan_tableau(prepared, &plan))],
            sentence: format!(
                "{}.{later}",
                written_out(prepared, &positive_in_order(plan.clone()))
            ),
            legend: format!("{}[quantity] · a dash: nothing is sent", measure(prepared)),
            panel: self.panel("The allocations in order", &plan),
            ..Step::default()
        }
    }

    /// The table at the open tie, or the plan that the choices end in.
    pub fn step(&self) -> Step {
        if self.open().is_empty() {
            self.ending()
        } else {
            self.tie()
        }
    }
}
