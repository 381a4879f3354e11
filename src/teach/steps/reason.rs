//! Why a method chose its cell, in a sentence or two.

use crate::model::{Line, Rule, Threshold};
use crate::solver::start::{Challenge, Selection};
use crate::teach::steps::ladder::{BoardWording, score_name};
use crate::text::words::{self, route};

impl BoardWording<'_> {
    /// Why the method chose its cell.
    pub fn reason(self, selection: &Selection, threshold: u8) -> String {
        let challenge = selection
            .challenge
            .map(|challenge| self.challenge_outcome(challenge));
        self.why_it_leads(selection, threshold) + &challenge.unwrap_or_default()
    }

    fn challenge_outcome(self, challenge: Challenge) -> String {
        let Challenge {
            leader,
            runner_up,
            below,
            columns,
        } = challenge;
        let [ours, theirs] =
            [leader, runner_up].map(|cell| self.prepared.table.name(Line::row(cell.row)));
        let outcome = if challenge.succeeds() {
            format!(
                "more than half, so {theirs} goes first, at {}",
                route(self.prepared, runner_up)
            )
        } else {
            format!("not more than half, so {ours} keeps its turn")
        };
        format!(
            " That cell is 0, so {ours} is set against the next row in rank, {theirs}. It is smaller in {below} of {}: {outcome}.",
            words::count(columns, "live column", "live columns")
        )
    }

    /// Says what tied on the first rung, or nothing if that rung decided.
    fn first_tie(self, selection: &Selection, threshold: u8) -> String {
        let Self { prepared, board } = self;
        let score = score_name(board.method);
        match selection.rungs[0].tied.first_of_each_line(board)[..] {
            _ if selection.rungs[0].rule == Rule::MinCost && selection.rungs.len() > 1 => {
                format!(
                    "{} cells tie for the smallest cost. ",
                    selection.tied_cells(board).len()
                )
            }
            _ if selection.rungs[0].rule != Rule::MaxScore => String::new(),
            [only] => format!(
                "{} has the largest {score}, but several smallest cells. ",
                prepared.table.name(only.line)
            ),
            ref several if threshold < Threshold::EXACT => format!(
                "{} lines reach the cut-off, so they count as tied. ",
                several.len()
            ),
            ref several => format!("{} lines tie for the largest {score}. ", several.len()),
        }
    }

    fn why_it_leads(self, selection: &Selection, threshold: u8) -> String {
        let Self { prepared, board } = self;
        let cell = selection
            .challenge
            .map_or(selection.cell, |challenge| challenge.leader);
        let lines: Vec<_> = selection.rungs[selection.rungs.len() - 1]
            .tied
            .first_of_each_line(board)
            .iter()
            .map(|candidate| candidate.line)
            .collect();
        let name = route(prepared, cell);
        let value = self.value(cell);
        let owner = words::names(prepared, &lines);
        let score = score_name(board.method);
        let (has, its) = if lines.len() == 1 {
            ("has", "its")
        } else {
            ("share", "their")
        };
        let unit = if board.method.uses_tocm {
            "TOCM value"
        } else {
            "cost"
        };
        let tie = self.first_tie(selection, threshold);
        match selection.rungs[selection.rungs.len() - 1].rule {
            Rule::MaxScore if threshold < Threshold::EXACT && lines.len() > 1 => {
                format!("{owner} reach the cut-off, and the smallest live cell of both is {name}.")
            }
            Rule::MaxScore => format!(
                "{owner} {has} the largest {score}, {}, and {its} smallest live cell is {name}.",
                prepared.figure(board.score(lines[0]).unwrap_or(0))
            ),
            Rule::MinCost if tie.is_empty() => {
                format!("{name} is the cheapest live cell, at {value}.")
            }
            Rule::MinCost => {
                format!("{tie}Of the cells they offer, {name} has the smallest {unit}, {value}.")
            }
            Rule::MaxMean => format!(
                "{tie}Of those still tied, {owner} {has} the largest mean, {}, and {its} cell is {name}.",
                self.mean(lines[0])
            ),
            Rule::MaxQuantity | Rule::MaxQuantityInLine => {
                format!("{tie}Of the cells still tied, {name} can take the largest quantity.")
            }
            Rule::MaxWholeSum => format!(
                "{tie}Of those still tied, {owner} has the largest sum over its whole row, and its cell is {name}."
            ),
            Rule::TopLeft | Rule::RunnerUp => {
                format!("{tie}Of the cells still tied, {name} is the topmost, then leftmost.")
            }
            Rule::NorthWest => {
                format!("{name} is the top-left cell that is still live. Costs play no part.")
            }
            Rule::FirstRow | Rule::FirstColumn => {
                format!(
                    "{owner} is the first live {}, and its cheapest live cell is {name}.",
                    words::side(lines[0].side)
                )
            }
            Rule::MostNegativeDelta => format!(
                "{name} has the most negative Δ, {}.",
                prepared.figure(board.delta(cell))
            ),
            Rule::Arbitrary => format!(
                "{tie}No rule separates {}, so any of them is right. The first is taken.",
                words::routes(prepared, &selection.free_cells(board), "and")
            ),
        }
    }
}
