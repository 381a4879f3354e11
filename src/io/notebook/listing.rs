//! What the list of tables says of each entry.

use super::stored_table::title_of_draft;
use super::{Entry, Id, KeptPractice, Notebook, Subject, TableWork};
use crate::io::link::{Place, Setup, View};
use crate::model::{Aim, Side};
use crate::teach::homework::Requirements;
use crate::teach::practice::answers_given;
use crate::teach::steps::StepId;
use crate::text::words::count;

#[derive(Clone, Debug, PartialEq)]
pub struct Listed {
    pub id: Id,
    pub title: String,
    /// Its size, its kind and its method.
    pub about: String,
    /// How far the user has got, or why it cannot be opened.
    pub progress: String,
    pub changed: u64,
    pub is_damaged: bool,
}

fn method_name(setup: &Setup) -> &'static str {
    if setup.is_assignment {
        "Hungarian"
    } else {
        setup.settings.options.method().name
    }
}

fn about(work: &TableWork) -> String {
    let kind = if work.setup.is_assignment {
        "assignment"
    } else if work.table.is_network {
        "transshipment"
    } else {
        "transportation"
    };
    let aim = match work.setup.settings.aim {
        Aim::Minimise => "costs",
        Aim::Maximise => "profits",
    };
    format!(
        "{} {kind} · {aim} · {}",
        work.table.size(),
        method_name(&work.setup)
    )
}

fn position(place: &Place) -> String {
    if place.view != View::Walk {
        return format!("Last open in {}", place.view.title());
    }
    let step = match place.step {
        StepId::Table => "the first step".into(),
        StepId::Junctions
        | StepId::Buffer
        | StepId::Balance
        | StepId::Convert
        | StepId::EmptyLines
        | StepId::Opportunity(_)
        | StepId::Tocm
        | StepId::Sweep => "the preparing of the table".into(),
        StepId::Allocate(at) => format!("allocation {}", at + 1),
        StepId::FirstPlacing
        | StepId::Shift(_)
        | StepId::OwnPlan
        | StepId::Unwind(_)
        | StepId::Plan
        | StepId::Basis => "the starting plan".into(),
        StepId::Potentials(round)
        | StepId::Indices(round)
        | StepId::Loop(round)
        | StepId::Moved(round)
        | StepId::Cover(round)
        | StepId::Adjust(round) => format!("round {}", round + 1),
        StepId::Optimal
        | StepId::OtherPlan(_)
        | StepId::Prices
        | StepId::WhatIf
        | StepId::Ranges
        | StepId::Answer => "the answer".into(),
    };
    format!("At {step}")
}

fn progress(work: &TableWork) -> String {
    let mut parts = Vec::new();
    if let Some(latest) = work.practices.first() {
        parts.push(if latest.setup.has_same_choices_open(&work.setup) {
            format!("Practice: {}", latest.how_far())
        } else {
            format!("Earlier practice by {}", latest.description())
        });
    }
    if work.attempt.is_begun() {
        parts.push("Your answer is in Check mine".into());
    }
    if work.edit.is_some() {
        parts.push("An edit is not finished".into());
    }
    if parts.is_empty() {
        position(&work.place)
    } else {
        parts.join(" · ")
    }
}

impl KeptPractice {
    fn how_far(&self) -> String {
        match answers_given(&self.answers.progress) {
            _ if self.answers.is_finished => "finished".into(),
            0 => "at the first question".into(),
            given => format!("{} answered", count(given, "question", "questions")),
        }
    }

    /// Returns a line that tells it from the table's other practices.
    pub fn description(&self) -> String {
        let mut parts = vec![method_name(&self.setup)];
        if self.setup.settings.aim == Aim::Maximise {
            parts.push("profits");
        }
        if self.setup.settings.options.choices.plan.is_some() {
            parts.push("from your own plan");
        }
        if self.is_decisions_only {
            parts.push("only the decisions");
        }
        format!("{}: {}", parts.join(", "), self.how_far())
    }
}

impl Entry {
    /// Returns the user's title, or else a default one.
    pub fn shown_title(&self) -> String {
        match &self.subject {
            _ if !self.title.is_empty() => self.title.clone(),
            Subject::Table(work) => work.table.name.clone(),
            Subject::NewTable(edit) => title_of_draft(&edit.grid),
            Subject::Set(homework) if homework.title.trim().is_empty() => "Worksheets".into(),
            Subject::Set(homework) => homework.title.clone(),
            Subject::Damaged { .. } => "A damaged entry".into(),
        }
    }
}

fn listed((id, entry): (Id, Entry)) -> Listed {
    let (about, progress) = match &entry.subject {
        Subject::Table(work) => (about(work), progress(work)),
        Subject::NewTable(edit) => {
            let [rows, columns] = Side::BOTH.map(|side| edit.grid.count(side));
            (
                format!("{rows} × {columns} table"),
                "You have not finished typing it".into(),
            )
        }
        Subject::Set(homework) => {
            let Requirements {
                rows,
                columns,
                count: problems,
                seed,
                ..
            } = homework.requirements;
            (
                "A set of worksheets".into(),
                format!(
                    "{} of {rows} × {columns}, from seed {seed}",
                    count(problems, "problem", "problems")
                ),
            )
        }
        Subject::Damaged { cause, .. } => (
            format!("It cannot be opened: {cause}"),
            "Your other tables are safe".into(),
        ),
    };
    Listed {
        id,
        title: entry.shown_title(),
        about,
        progress,
        changed: entry.changed,
        is_damaged: matches!(entry.subject, Subject::Damaged { .. }),
    }
}

impl Notebook {
    /// Returns every entry, the latest first.
    pub fn list(&self) -> Vec<Listed> {
        self.entries().into_iter().map(listed).collect()
    }
}
