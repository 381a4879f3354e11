//! The ladder as it is shown: who was tied at each rung, who dropped out, and which rung fired.

use crate::model::{Cell, Decimal, Figure, Formula, Line, Method, Rank, Rule, Threshold, Value};
use crate::solver::prepare::Prepared;
use crate::solver::start::{Board, Candidate, Challenge, Ladder, Selection, Tied};
use crate::teach::steps::Why;
use crate::teach::steps::step::{Chip, Rung, RungState};
use crate::teach::steps::tableau::{Margin, Spot};
use crate::text::words::{self, route};

const MAX_CHIPS: usize = 12;

pub fn score_name(method: &Method) -> &'static str {
    method.score.map_or("score", |score| score.name)
}

pub fn title(rule: Rule, method: &Method, threshold: u8) -> String {
    match rule {
        Rule::MaxScore if threshold < Threshold::EXACT => format!(
            "At least {threshold} % of the largest {}",
            score_name(method)
        ),
        Rule::MaxScore => format!("Largest {}", score_name(method)),
        Rule::MinCost if method.uses_tocm => "Smallest TOCM value".into(),
        Rule::MinCost => "Smallest cost".into(),
        Rule::MaxMean => "Largest mean".into(),
        Rule::MaxWholeSum => "Largest sum of the whole row".into(),
        Rule::RunnerUp => "A 0 may give way".into(),
        Rule::MaxQuantity => "Largest quantity".into(),
        Rule::MaxQuantityInLine => "Largest quantity in the line".into(),
        Rule::TopLeft => "Topmost, then leftmost".into(),
        Rule::NorthWest => "Top-left live cell".into(),
        Rule::FirstRow => "Cheapest in the first row".into(),
        Rule::FirstColumn => "Cheapest in the first column".into(),
        Rule::MostNegativeDelta => "Most negative Δ".into(),
        Rule::Arbitrary => "Free choice".into(),
    }
}

fn compares_lines(rule: Rule) -> bool {
    matches!(rule, Rule::MaxScore | Rule::MaxMean | Rule::MaxWholeSum)
}

/// Says what the numbers on a board mean.
#[derive(Clone, Copy)]
pub struct BoardWording<'a> {
    pub prepared: &'a Prepared,
    pub board: &'a Board<Value>,
}

impl BoardWording<'_> {
    pub(super) fn value(self, cell: Cell) -> Figure {
        self.prepared.figure(self.board.working.values[cell])
    }

    fn terms(self, line: Line) -> String {
        words::sum(
            self.board
                .live_cells(line)
                .map(|cell| self.value(cell).operand())
                .collect(),
        )
    }

    pub fn score_why(self, line: Line) -> Option<Why> {
        let Self { prepared, board } = self;
        let name = self.prepared.table.name(line);
        if !board.is_live(line) {
            return None;
        }
        let score = board.method.score?;
        let formula = score.formula(line.side)?;
        if let Some(value) = board.lone_penalty(line) {
            let text = format!(
                "{name} has only one live cell, so its penalty is that cell's value, {}.",
                prepared.figure(value)
            );
            return Some(Why::new(text, board.live_cells(line)));
        }
        let Some(value) = board.score(line).map(|value| prepared.figure(value)) else {
            return Some(Why::new(
                format!(
                    "{name} has only one live cell, so it has no {}.",
                    score.name
                ),
                board.live_cells(line),
            ));
        };
        let whole_line = |text| Some(Why::new(text, board.live_cells(line)));
        let (high, low) = match formula {
            Formula::Difference(high, low) => (high, low),
            Formula::Sum => {
                return whole_line(format!(
                    "{name}'s live values add up to {} = {value}.",
                    self.terms(line)
                ));
            }
            Formula::SumAboveSmallest => {
                let least = prepared
                    .figure(board.ranked(line, Rank::Smallest))
                    .operand();
                let terms = board
                    .live_cells(line)
                    .map(|cell| format!("({} − {least})", self.value(cell)));
                return whole_line(format!(
                    "{name}'s {}: each live value less the smallest is {} = {value}.",
                    score.name,
                    words::sum(terms.collect())
                ));
            }
        };
        let word =
            |rank| ["smallest", "second smallest", "second largest", "largest"][rank as usize];
        let holder = |rank, not: Option<Cell>| {
            board.live_cells(line).find(|&cell| {
                board.working.values[cell] == board.ranked(line, rank) && Some(cell) != not
            })
        };
        let [a, b] = [high, low].map(|rank| prepared.figure(board.ranked(line, rank)).operand());
        let text = format!(
            "{name}'s {}: its {} live value less its {} is {a} − {b} = {value}.",
            score.name,
            word(high),
            word(low)
        );
        Some(Why::new(
            text,
            holder(low, None)
                .into_iter()
                .chain(holder(high, holder(low, None))),
        ))
    }

    /// "14/3 ≈ 4.67", or the exact decimal where there is one.
    pub fn mean(self, line: Line) -> String {
        let sum = self.prepared.figure(self.board.sum(line));
        let count = self.board.live(line.side.other()).len();
        let rounded = sum.map(|part| part.divided(count));
        let is_exact =
            rounded.map(|part| Decimal::new(part.units * count as i128, part.scale)) == sum;
        if is_exact {
            rounded.to_string()
        } else {
            format!("{}/{count} ≈ {rounded}", sum.operand())
        }
    }

    pub fn delta_why(self, cell: Cell) -> Why {
        let [row, column] = cell.lines().map(|line| {
            self.prepared
                .figure(self.board.ranked(line, Rank::Largest))
                .operand()
        });
        let name = route(self.prepared, cell);
        let delta = self.prepared.figure(self.board.delta(cell));
        let text = format!(
            "{name}: Δ = cost − largest in its row − largest in its column = {} − {row} − {column} = {delta}",
            self.value(cell)
        );
        Why {
            text,
            lit: cell
                .lines()
                .map(|line| Spot::Margin(line, Margin::Score))
                .into(),
            path: Vec::new(),
        }
    }

    fn chip(self, rule: Rule, Candidate { line, cell }: Candidate, kept: bool) -> Chip {
        let Self { prepared, board } = self;
        let name = route(self.prepared, cell);
        let (label, value, why) = match rule {
            Rule::MaxScore => (
                prepared.table.name(line).into(),
                prepared.figure(board.score(line).unwrap_or(0)).to_string(),
                self.score_why(line).unwrap_or_default(),
            ),
            Rule::MaxMean => {
                let label = prepared.table.name(line);
                let count = board.live(line.side.other()).len();
                let text = format!(
                    "The mean of {label}'s live values is ({}) / {count} = {}.",
                    self.terms(line),
                    self.mean(line)
                );
                (
                    label.into(),
                    self.mean(line),
                    Why::new(text, board.live_cells(line)),
                )
            }
            Rule::MaxWholeSum => {
                let label = prepared.table.name(line);
                let sum = prepared.figure(board.working.row_sums[line.index]);
                let cells = || {
                    prepared
                        .cells_of(line)
                        .filter(|&cell| !prepared.is_held(cell))
                };
                let terms = words::sum(cells().map(|cell| self.value(cell).operand()).collect());
                let text =
                    format!("With its crossed-out cells, {label} adds up to {terms} = {sum}.");
                (label.into(), sum.to_string(), Why::new(text, cells()))
            }
            Rule::MaxQuantity | Rule::MaxQuantityInLine => {
                let [supply, demand] = cell.lines().map(|line| prepared.quantity(board.left(line)));
                let most = prepared.quantity(board.capacity(cell));
                let text = format!(
                    "{name} can take the smaller of the supply left, {supply}, and the demand left, {demand}: that is {most}."
                );
                (
                    name,
                    most.to_string(),
                    Why {
                        text,
                        lit: vec![
                            Spot::Cell(cell),
                            Spot::Margin(Line::row(cell.row), Margin::Amount),
                            Spot::Margin(Line::column(cell.column), Margin::Amount),
                        ],
                        path: Vec::new(),
                    },
                )
            }
            Rule::MostNegativeDelta => (
                name,
                prepared.figure(board.delta(cell)).to_string(),
                self.delta_why(cell),
            ),
            Rule::Arbitrary | Rule::TopLeft | Rule::NorthWest | Rule::RunnerUp => (
                name.clone(),
                String::new(),
                Why::new(format!("{name} holds {}.", self.value(cell)), [cell]),
            ),
            Rule::MinCost | Rule::FirstRow | Rule::FirstColumn => {
                let text = format!(
                    "{name} holds {}, the smallest live value of {}.",
                    self.value(cell),
                    prepared.table.name(line)
                );
                (name, self.value(cell).to_string(), Why::new(text, [cell]))
            }
        };
        Chip {
            label,
            value,
            kept,
            why,
        }
    }

    fn challenge_rung(self, title: String, challenge: Challenge) -> Rung {
        let chip = |cell: Cell, kept| {
            let line = Line::row(cell.row);
            self.chip(Rule::RunnerUp, Candidate { line, cell }, kept)
        };
        let (state, verdict) = if challenge.succeeds() {
            (RungState::Decides, "decides")
        } else {
            (RungState::Tied, "it stays")
        };
        Rung {
            title,
            state,
            verdict: verdict.into(),
            chips: vec![
                chip(challenge.leader, !challenge.succeeds()),
                chip(challenge.runner_up, challenge.succeeds()),
            ],
            more: 0,
        }
    }

    /// Shows each rung of the ladder. At a `stage`, only that many are revealed and the rest are left blank.
    pub fn rungs(
        self,
        ladder: &Ladder,
        selection: &Selection,
        chosen: Cell,
        stage: Option<usize>,
    ) -> Vec<Rung> {
        let rung = |(at, &rule): (usize, &Rule)| {
            let title = title(rule, self.board.method, ladder.threshold);
            if stage.is_none()
                && rule == Rule::RunnerUp
                && let Some(challenge) = selection.challenge
            {
                self.challenge_rung(title, challenge)
            } else if at < selection.rungs.len() && stage.is_none_or(|revealed| at < revealed) {
                self.reached_rung(title, selection, at, chosen)
            } else if stage.is_none() {
                Rung::idle(title, "not needed")
            } else {
                Rung::idle(title, "")
            }
        };
        ladder.rules.iter().enumerate().map(rung).collect()
    }

    /// Returns the candidates that a rung compares: one for each line, or one for each cell.
    fn entrants(self, rule: Rule, tied: &Tied) -> Vec<Candidate> {
        if compares_lines(rule) {
            tied.first_of_each_line(self.board)
        } else {
            tied.first_of_each_cell(self.board)
        }
    }

    fn reached_rung(self, title: String, selection: &Selection, at: usize, chosen: Cell) -> Rung {
        let rule = selection.rungs[at].rule;
        let tied = &selection.rungs[at].tied;
        let mut kept = self.entrants(rule, tied);
        if rule == Rule::Arbitrary {
            let is_offered = kept.iter().any(|candidate| candidate.cell == chosen);
            let taken = if is_offered { chosen } else { selection.cell };
            kept.retain(|candidate| candidate.cell == taken);
        }
        let entered = at.checked_sub(1).map_or(Vec::new(), |above| {
            self.entrants(rule, &selection.rungs[above].tied)
        });
        let is_same = |one: &Candidate, other: &Candidate| {
            if compares_lines(rule) {
                one.line == other.line
            } else {
                one.cell == other.cell
            }
        };
        let dropped = entered
            .iter()
            .filter(|other| !kept.iter().any(|one| is_same(one, other)));
        let chips: Vec<_> = kept
            .iter()
            .map(|&candidate| self.chip(rule, candidate, true))
            .chain(dropped.map(|&candidate| self.chip(rule, candidate, false)))
            .take(MAX_CHIPS)
            .collect();
        let is_last = at + 1 == selection.rungs.len();
        let (state, verdict) = if is_last && selection.fired == Rule::RunnerUp {
            (RungState::Tied, "leads".into())
        } else if is_last {
            (RungState::Decides, "decides".into())
        } else if compares_lines(rule) && kept.len() > 1 {
            (RungState::Tied, format!("tie: {} lines", kept.len()))
        } else {
            (
                RungState::Tied,
                format!("tie: {} cells", tied.cells(self.board).len()),
            )
        };
        Rung {
            title,
            state,
            verdict,
            more: entered.len().max(kept.len()) - chips.len(),
            chips,
        }
    }
}
