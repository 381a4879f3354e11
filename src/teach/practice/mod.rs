//! The student does the steps. Any valid choice is accepted, and the work goes on from it.
//!
//! Progress is a list of short words, one for each event, which [`Practice::resume`] plays back.

mod assignment;
mod exercise;
mod question;
mod transportation;

pub use question::{Answer, Blank, CAUSES, Cause, Input, Mistake, Question};

use crate::model::{Allocation, Cell, Result};
use crate::refuse;
use crate::solver::prepare::Prepared;
use crate::teach::steps::{Tableau, Walkthrough};
use crate::text::words::{self, route};
use exercise::Exercise;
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

/// Returns how many questions have been answered, by the student or for them.
pub fn answers_given(progress: &[String]) -> usize {
    progress
        .iter()
        .filter(|word| !is_remark(word) && *word != "shown")
        .count()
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
    exercise: Exercise,
    /// The topics on which the student asked for the answer.
    pub shown_topics: Vec<&'static str>,
    pub progress: Vec<String>,
}

impl Practice {
    pub fn new(walkthrough: &Walkthrough, scope: Scope) -> Result<Self> {
        Ok(Self {
            exercise: Exercise::new(walkthrough, scope)?,
            shown_topics: Vec::new(),
            progress: Vec::new(),
        })
    }

    pub fn prepared(&self) -> &Arc<Prepared> {
        self.exercise.prepared()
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
            let Some(decision) = decision.filter(|&decision| self.allows(decision)) else {
                refuse!("The saved practice does not fit this table and these options.")
            };
            self.accept(decision);
        }
        Ok(self)
    }

    /// Tells whether a stored decision is a right answer to the open question.
    fn allows(&self, decision: Decision) -> bool {
        let Some(question) = self.question() else {
            return false;
        };
        let answer = match decision {
            // Only the anchor of the potentials is stored, and any line may be that.
            Decision::Number(node) if self.exercise.asks_for_potentials() => {
                return node < self.prepared().lines().count();
            }
            Decision::Number(number) => Answer::Choice(number),
            Decision::Cell(cell) => Answer::Cell(cell),
            Decision::Lines(bits) => Answer::Lines(assignment::lines_of(self.prepared(), bits)),
            Decision::None => question.solution,
        };
        (question.judge)(&answer) == Ok(decision)
    }

    fn accept(&mut self, decision: Decision) {
        self.progress.push(decision.word());
        self.exercise.accept(decision);
    }

    /// Returns `None` when the student has finished.
    pub fn question(&self) -> Option<Question> {
        self.exercise.question()
    }

    /// Says where in the solution the open question is.
    pub fn stage(&self) -> String {
        self.exercise.stage()
    }

    /// Judges an answer. A right one gets a sentence that confirms it.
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
        let answer = match (solution, input) {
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
                .map(|&cell| route(self.prepared(), cell))
                .collect::<Vec<_>>()
                .join(", "),
            (Answer::Lines(lines), _) => {
                format!("lines through {}", words::names(self.prepared(), &lines))
            }
            (Answer::Cell(cell), _) => route(self.prepared(), cell),
            _ => String::new(),
        };
        format!("The answer was: {answer}.")
    }

    fn note_shown(&mut self) {
        self.progress.push("shown".into());
        if !self.shown_topics.contains(&self.exercise.topic()) {
            self.shown_topics.push(self.exercise.topic());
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
        self.exercise.plan()
    }

    /// Returns the plan that has been reached, as a table and a sum.
    pub fn outcome(&self) -> (Tableau, String) {
        self.exercise.outcome()
    }
}
