//! The student does the steps. Any valid choice is accepted, and the work goes on from it.
//!
//! Progress is a list of short words, one for each event, which [`Practice::resume`] plays back.

mod assigning;
mod choosing;
mod improving;
mod matrices;
mod phase;
mod pivoting;
mod question;
mod starting;

pub use question::{Answer, Blank, CAUSES, Cause, Input, Mistake, Question};

use crate::model::{
    Allocation, Cell, Line, Options, ProblemKind, Result, Side, Value, positive_in_order,
};
use crate::refuse;
use crate::solver::improve::{Basis, CycleGuard, Tree};
use crate::solver::prepare::Prepared;
use crate::solver::solve::Solution;
use crate::solver::start::{Board, Ladder};
use crate::teach::steps::{Tableau, assignment, infeasibility, plan_tableau, written_out};
use crate::text::words::{self, route};
use assigning::{Assigning, Stage};
use phase::Phase;
use question::Decision;
use std::sync::Arc;

/// The most sources, and the most destinations, that are practical by hand.
pub const MAX_LINES: usize = 12;

/// The word in the progress for a hint taken.
pub const HINT: &str = "hint";

/// Whether a word of the progress leaves the question as it was.
pub fn is_remark(word: &str) -> bool {
    word == HINT || word.starts_with("miss.")
}

/// On the current question.
pub fn hints_taken(progress: &[String]) -> usize {
    progress
        .iter()
        .rev()
        .take_while(|word| is_remark(word))
        .filter(|word| *word == HINT)
        .count()
}

/// What the student is asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Scope {
    #[default]
    Everything,
    /// The arithmetic is done for them.
    Decisions,
}

#[derive(Clone)]
pub struct Practice {
    pub prepared: Arc<Prepared>,
    options: Options,
    scope: Scope,
    ladder: Ladder,
    phase: Phase,
    board: Board<Value>,
    made: Vec<Allocation>,
    basis: Basis,
    /// The line whose potential the student fixed at 0.
    anchor: Line,
    guard: CycleGuard,
    pivots: usize,
    assigning: Assigning,
    /// The topics on which the student asked for the answer.
    pub shown_topics: Vec<&'static str>,
    pub progress: Vec<String>,
}

impl Practice {
    pub fn new(solution: &Solution, scope: Scope) -> Result<Self> {
        let (prepared, options) = (
            Arc::new(solution.prepared.clone()),
            solution.options.clone(),
        );
        if solution.problem.rows().max(solution.problem.columns()) > MAX_LINES {
            refuse!(
                "Practice is for tables of up to {MAX_LINES} sources and {MAX_LINES} destinations."
            );
        }
        if solution.problem.kind == ProblemKind::Assignment
            && let Some(cause) = infeasibility(solution)
        {
            refuse!("No assignment is possible, so there is none to practise. {cause}");
        }
        // JHM, SSM and a brought plan have no cells to choose, so their practice starts from the finished plan.
        let (phase, made) = match () {
            () if solution.problem.kind == ProblemKind::Assignment => {
                (Phase::Assign(Stage::Order), Vec::new())
            }
            () if options.choices.plan.is_some() || options.method().relief.is_some() => {
                (Phase::Total, solution.start.plan.clone())
            }
            () if options.method().uses_tocm => (Phase::Opportunity(Side::Row), Vec::new()),
            () => (Phase::Scores, Vec::new()),
        };
        let (ladder, board, basis) = (
            Ladder::new(&options, solution.start.threshold),
            Board::new(&prepared, &options),
            Basis::of(&[]),
        );
        let mut practice = Self {
            assigning: Assigning::new(&prepared, solution.problem.size()),
            prepared,
            options,
            scope,
            ladder,
            phase,
            board,
            made,
            basis,
            anchor: Line::row(0),
            guard: CycleGuard::default(),
            pivots: 0,
            shown_topics: Vec::new(),
            progress: Vec::new(),
        };
        practice.skip_to_a_question();
        Ok(practice)
    }

    /// Plays back stored progress, checking every choice as if it had just been made.
    pub fn resume(mut self, progress: &[String]) -> Result<Self> {
        for word in progress {
            let numbers: Vec<usize> = word
                .split('.')
                .skip(1)
                .filter_map(|number| number.parse().ok())
                .collect();
            let decision = match (word.split('.').next(), &numbers[..]) {
                (Some("shown"), []) => {
                    self.note_shown();
                    continue;
                }
                (Some("miss" | HINT), []) => {
                    self.progress.push(word.clone());
                    continue;
                }
                (Some("ok"), []) => Some(Decision::None),
                (Some("cell"), &[row, column]) => Some(Decision::Cell(Cell::new(row, column))),
                (Some("choice"), &[number]) => Some(Decision::Number(number)),
                (Some("lines"), &[bits]) => Some(Decision::Lines(bits)),
                _ => None,
            };
            let is_allowed = |decision: &Decision| {
                let Some(question) = self.question() else {
                    return false;
                };
                let answer = match *decision {
                    Decision::Number(node) if self.phase == Phase::Potentials => {
                        return node < self.prepared.lines().count();
                    }
                    Decision::Number(number) => Answer::Choice(number),
                    Decision::Cell(cell) => Answer::Cell(cell),
                    Decision::Lines(bits) => {
                        Answer::Lines(assigning::lines_of(&self.prepared, bits))
                    }
                    Decision::None => question.solution,
                };
                (question.judge)(&answer) == Ok(*decision)
            };
            let Some(decision) = decision.filter(is_allowed) else {
                refuse!("The saved practice does not fit this table and these options.")
            };
            self.accept(decision);
        }
        Ok(self)
    }

    /// `None` when the student has finished.
    pub fn question(&self) -> Option<Question> {
        Some(match self.phase {
            Phase::Opportunity(side) => self.ask_opportunity(side),
            Phase::Tocm => self.ask_tocm(),
            Phase::Scores => self.ask_scores(),
            Phase::Cell => self.ask_cell(),
            Phase::Rung(cell) => self.ask_rung(cell),
            Phase::Quantity(cell) => self.ask_quantity(cell),
            Phase::Crossing(cell) => self.ask_crossing(cell),
            Phase::LastLine => self.ask_last_line(),
            Phase::Total => self.ask_total(),
            Phase::Epsilon => self.ask_epsilon(),
            Phase::Potentials => self.ask_potentials(),
            Phase::Indices => self.ask_indices(),
            Phase::Optimal => self.ask_optimal(),
            Phase::Entering => self.ask_entering(),
            Phase::Loop(cell) => self.ask_loop(cell),
            Phase::Theta(cell) => self.ask_theta(cell),
            Phase::Leaving(cell) => self.ask_leaving(cell),
            Phase::Move { entering, .. } => self.ask_move(entering),
            Phase::Assign(stage) => self.ask_to_assign(stage),
            Phase::Done => return None,
        })
    }

    pub fn stage(&self) -> String {
        match self.phase {
            Phase::Opportunity(_) | Phase::Tocm => "Making the TOCM".into(),
            Phase::Scores
            | Phase::Cell
            | Phase::Rung(_)
            | Phase::Quantity(_)
            | Phase::Crossing(_)
            | Phase::LastLine => {
                format!("Allocation {}", self.made.len() + 1)
            }
            Phase::Assign(stage) => self.assigning_title(stage),
            Phase::Total => "The starting plan".into(),
            Phase::Done => "Finished".into(),
            _ => format!("Testing and improving the plan: round {}", self.pivots + 1),
        }
    }

    /// On success, a sentence that confirms it.
    pub fn submit(&mut self, answer: &Answer) -> std::result::Result<String, Mistake> {
        let Some(question) = self.question() else {
            return Err(question::incomplete("The practice is finished."));
        };
        let decision = (question.judge)(answer).inspect_err(|mistake| {
            self.progress.extend(
                CAUSES
                    .iter()
                    .filter(|(cause, ..)| Some(*cause) == mistake.cause)
                    .map(|(_, name, _)| format!("miss.{name}")),
            );
        })?;
        let is_own = (question.judge)(&question.solution) != Ok(decision);
        self.accept(decision);
        Ok(if is_own {
            "Right. The walk-through chooses otherwise, but yours is just as valid, and the work goes on from it."
        } else {
            "Right."
        }
        .into())
    }

    /// The last stage of a hint: answers for the student, and says what the answer was.
    pub fn give_answer(&mut self) -> String {
        let Some(Question {
            solution, input, ..
        }) = self.question()
        else {
            return String::new();
        };
        self.note_shown();
        _ = self.submit(&solution);
        let told = match (solution, input) {
            (Answer::Numbers(numbers), Input::Numbers(blanks)) => blanks
                .iter()
                .zip(numbers)
                .map(|(blank, number)| {
                    format!("{} is {number}", blank.label.replacen("The ", "the ", 1))
                })
                .collect::<Vec<_>>()
                .join("; "),
            (Answer::Choice(at), Input::Choice(choices)) => choices[at].clone(),
            (Answer::Loop(corners), _) => corners
                .iter()
                .map(|&cell| route(&self.prepared, cell))
                .collect::<Vec<_>>()
                .join(", "),
            (Answer::Lines(lines), _) => {
                format!("lines through {}", words::names(&self.prepared, &lines))
            }
            (Answer::Cell(cell), _) => route(&self.prepared, cell),
            _ => String::new(),
        };
        format!("The answer was: {told}.")
    }

    fn note_shown(&mut self) {
        self.progress.push("shown".into());
        if !self.shown_topics.contains(&self.phase.topic()) {
            self.shown_topics.push(self.phase.topic());
        }
    }

    pub fn count(&self, word: &str) -> usize {
        self.progress.iter().filter(|event| *event == word).count()
    }

    /// What to revise, the most frequent mistake first.
    pub fn to_revise(&self) -> Vec<String> {
        let counted = CAUSES.map(|(_, name, advice)| (self.count(&format!("miss.{name}")), advice));
        let most = counted.iter().map(|&(count, _)| count).max().unwrap_or(0);
        let in_order = (1..=most)
            .rev()
            .flat_map(|wanted| counted.iter().filter(move |&&(count, _)| count == wanted));
        in_order
            .map(|&(count, advice)| format!("{advice} ({})", words::count(count, "slip", "slips")))
            .collect()
    }

    pub fn plan(&self) -> Vec<Allocation> {
        if self.basis.cells.is_empty() {
            positive_in_order(self.made.iter().copied())
        } else {
            self.basis.plan()
        }
    }

    /// The plan that has been reached, as a table and a sum.
    pub fn outcome(&self) -> (Tableau, String) {
        let (prepared, plan) = (&self.prepared, self.plan());
        match self.prepared.table.kind {
            ProblemKind::Assignment => (
                assignment::chosen_tableau(prepared, &plan),
                assignment::written_out(prepared, &plan),
            ),
            _ => (plan_tableau(prepared, &plan), written_out(prepared, &plan)),
        }
    }

    fn tree(&self) -> Tree {
        Tree::new(&self.prepared, &self.basis, self.anchor)
    }
}
