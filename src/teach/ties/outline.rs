//! As much of a tree of ties as reads from the back of a room, in words.

use crate::model::Total;
use crate::solver::ties::Ties;
use crate::solver::ties::tree::Branch;
use crate::text::words::{count, gets, listed, route};
use std::collections::BTreeSet;

const MAX_ROWS: usize = 12;
const MAX_DEPTH: usize = 3;
/// The letters of all the columns of choices together.
const MAX_ACROSS: usize = 56;
/// A choice with more letters than this takes a line for each name.
const MAX_LETTERS: usize = 20;

/// A tied cell, or several that end alike.
pub struct OutlineNode {
    pub lines: Vec<String>,
    pub remark: Option<String>,
    /// The branch taken at each fork, from the first tie to here.
    pub path: Vec<usize>,
    pub is_on_ladder: bool,
    pub is_followed: bool,
    /// The next tie, if it can change the total and there is room for it.
    pub children: Vec<OutlineNode>,
    /// Without children: its total, or the best and worst of several and the ladder's.
    pub ends: BTreeSet<Total>,
}

pub struct Ending {
    pub total: Total,
    pub figure: String,
    pub is_optimum: bool,
    pub is_ladders: bool,
    /// Only the optimum can be shown and not be reached.
    pub is_reached: bool,
}

pub struct Outline {
    /// The lines that head the first tie shown.
    pub root: [String; 2],
    /// The best first, here and in each choice's children.
    pub choices: Vec<OutlineNode>,
    pub endings: Vec<Ending>,
}

/// How the plan stands at a fork.
struct ReachedFork {
    fork: usize,
    path: Vec<usize>,
    made: usize,
    spent: Total,
    is_on_ladder: bool,
}

struct Outliner<'a> {
    ties: &'a Ties,
    followed: &'a [usize],
}

fn leaves(choices: &[OutlineNode]) -> Vec<&OutlineNode> {
    fn own(choice: &OutlineNode) -> Vec<&OutlineNode> {
        if choice.children.is_empty() {
            vec![choice]
        } else {
            leaves(&choice.children)
        }
    }
    choices.iter().flat_map(own).collect()
}

fn letters_across(choices: &[OutlineNode]) -> usize {
    let own = choices
        .iter()
        .flat_map(|choice| &choice.lines)
        .map(|line| line.chars().count())
        .max();
    own.unwrap_or(0)
        + choices
            .iter()
            .map(|choice| letters_across(&choice.children))
            .max()
            .unwrap_or(0)
}

impl Outline {
    /// For a reader who cannot see it.
    pub fn description(&self) -> String {
        let describe = |leaf: &OutlineNode| {
            let endings = self
                .endings
                .iter()
                .filter(|ending| leaf.ends.contains(&ending.total));
            let figures = listed(endings.map(|ending| ending.figure.clone()), "or");
            format!(" {} ends at {figures}.", leaf.lines.join(" "))
        };
        self.root.join(": ")
            + "."
            + &leaves(&self.choices)
                .into_iter()
                .map(describe)
                .collect::<String>()
    }
}

impl Outliner<'_> {
    fn branches(&self, from: &ReachedFork) -> &[Branch] {
        &self.ties.tree.forks[from.fork].branches
    }

    fn is_on_ladder(&self, from: &ReachedFork, at: usize) -> bool {
        let ladders = self
            .ties
            .ladder
            .as_ref()
            .and_then(|start| start.plan.get(from.made));
        from.is_on_ladder && ladders == self.branches(from)[at].chosen.as_ref()
    }

    fn is_followed(&self, from: &ReachedFork, at: usize) -> bool {
        self.followed.starts_with(&from.path) && self.followed.get(from.path.len()) == Some(&at)
    }

    /// The next tie that can change the total.
    fn onward(&self, from: &ReachedFork, at: usize) -> Option<ReachedFork> {
        let branch = &self.branches(from)[at];
        if branch.best == branch.worst {
            return None;
        }
        Some(ReachedFork {
            fork: branch.next?,
            path: [&from.path[..], &[at]].concat(),
            made: from.made + branch.length,
            spent: from.spent + branch.cost,
            is_on_ladder: self.is_on_ladder(from, at),
        })
    }

    /// A fork's branches, the best first. If they are many, those that end alike share a row, and middling rows are left out.
    fn rows(&self, from: &ReachedFork) -> Vec<Vec<usize>> {
        let branches = self.branches(from);
        let is_crowded = branches.len() > MAX_ROWS;
        let is_singled_out = |at: usize| self.is_on_ladder(from, at) || self.is_followed(from, at);
        let key = |at: usize| {
            (
                branches[at].best + branches[at].worst,
                branches[at].best,
                !self.is_on_ladder(from, at),
                is_crowded && self.is_followed(from, at),
            )
        };
        let mut order: Vec<_> = (0..branches.len()).collect();
        order.sort_by_key(|&at| key(at));
        let rows: Vec<_> = order
            .chunk_by(|&one, &other| is_crowded && key(one) == key(other))
            .collect();
        let is_kept = |place: usize| {
            rows.len() <= MAX_ROWS
                || place < MAX_ROWS - 3
                || place == rows.len() - 1
                || is_singled_out(rows[place][0])
        };
        (0..rows.len())
            .filter(|&place| is_kept(place))
            .map(|place| rows[place].to_vec())
            .collect()
    }

    fn choice(&self, from: &ReachedFork, row: &[usize], depth: usize) -> Option<OutlineNode> {
        let prepared = &self.ties.prepared;
        let at = row[0];
        let branch = &self.branches(from)[at];
        let chosen = branch.chosen?;
        let is_on_ladder = self.is_on_ladder(from, at);
        let onward = if row.len() == 1 && depth > 1 {
            self.onward(from, at)
        } else {
            None
        };
        let mut lines = vec![gets(prepared, chosen)];
        if lines[0].chars().count() > MAX_LETTERS && route(prepared, chosen.cell).contains('→') {
            let [source, destination] = chosen.cell.lines().map(|line| prepared.table.name(line));
            lines = vec![
                format!("{source} →"),
                format!("{destination} gets {}", prepared.quantity(chosen.quantity)),
            ];
        }
        let remark = match &onward {
            Some(next) => Some(format!("then allocation {} ties", next.made + 1)),
            None => (row.len() > 1)
                .then(|| format!("or {}", count(row.len() - 1, "other cell", "other cells"))),
        };
        let children = onward.map_or(Vec::new(), |next| self.choices(&next, depth - 1));
        let mut ends = BTreeSet::new();
        if children.is_empty() {
            ends.extend([from.spent + branch.best, from.spent + branch.worst]);
            if is_on_ladder && let Some(start) = &self.ties.ladder {
                ends.insert(start.total);
            }
        }
        Some(OutlineNode {
            lines,
            remark,
            path: [&from.path[..], &[at]].concat(),
            is_on_ladder,
            is_followed: self.is_followed(from, at),
            ends,
            children,
        })
    }

    fn choices(&self, from: &ReachedFork, depth: usize) -> Vec<OutlineNode> {
        self.rows(from)
            .iter()
            .filter_map(|row| self.choice(from, row, depth))
            .collect()
    }

    /// The deepest outline that has room, and its depth.
    fn fitted(&self, from: &ReachedFork) -> (Vec<OutlineNode>, usize) {
        let deeper = (2..=MAX_DEPTH).map(|depth| (self.choices(from, depth), depth));
        let fitting = deeper.take_while(|(choices, _)| {
            leaves(choices).len() <= MAX_ROWS && letters_across(choices) <= MAX_ACROSS
        });
        fitting.last().unwrap_or_else(|| (self.choices(from, 1), 1))
    }

    fn endings(&self, choices: &[OutlineNode]) -> Vec<Ending> {
        let Ties {
            prepared,
            tree,
            optimum,
            ladder,
        } = self.ties;
        let leaves = leaves(choices);
        let shown: BTreeSet<_> = leaves
            .iter()
            .flat_map(|leaf| leaf.ends.iter().copied())
            .collect();
        let is_feasible = optimum.prohibited == 0;
        let missed = Some(optimum)
            .filter(|optimum| is_feasible && tree.complete && !tree.totals.contains(optimum));
        let ending = |&total: &Total| Ending {
            total,
            figure: prepared.total_figure(total).to_string(),
            is_optimum: is_feasible && total == *optimum,
            is_ladders: ladder.as_ref().is_some_and(|start| start.total == total),
            is_reached: shown.contains(&total),
        };
        missed.into_iter().chain(&shown).map(ending).collect()
    }
}

/// From the first tie, or from a later one if the `followed` branches go deeper than there is room for.
/// `None` if the method leaves no choice.
pub fn of(ties: &Ties, followed: &[usize]) -> Option<Outline> {
    let outliner = Outliner { ties, followed };
    let trunk = &ties.tree.trunk;
    let mut from = ReachedFork {
        fork: trunk.next?,
        path: Vec::new(),
        made: trunk.length,
        spent: trunk.cost,
        is_on_ladder: true,
    };
    let choices = loop {
        let (choices, depth) = outliner.fitted(&from);
        let passed = from.path.len();
        match followed
            .get(passed)
            .and_then(|&at| outliner.onward(&from, at))
        {
            Some(next) if followed.len() > passed + depth => from = next,
            _ => break choices,
        }
    };
    let tied = outliner.branches(&from).len();
    let rows = outliner.rows(&from);
    let shown: usize = rows.iter().map(Vec::len).sum();
    let cells = if shown < tied {
        format!("{shown} of {tied} tied cells")
    } else {
        format!("{tied} cells tie")
    };
    Some(Outline {
        root: [format!("Allocation {}", from.made + 1), cells],
        endings: outliner.endings(&choices),
        choices,
    })
}
