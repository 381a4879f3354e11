//! The set of problems that was last made. It outlives its view, so that a look at one working loses nothing.

use super::task::Task;
use super::work::Work;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::export::homework::{ClassSet, Handout};
use tiebreaker::io::job::Generate;
use tiebreaker::model::{Problem, Result};
use tiebreaker::teach::homework::{Homework, Requirements};

#[derive(Clone, Copy)]
pub struct Maker {
    pub homework: Memo<Homework>,
    /// What is shown, and so what is printed and exported.
    pub part: RwSignal<Handout>,
    pub task: Task,
    /// The form says something else than what was made.
    pub is_outdated: RwSignal<bool>,
    /// `None` while they are being made.
    pub problems: RwSignal<Option<Result<Arc<Vec<Problem>>>>>,
    /// The class list. It outlives its dialog, and is never stored.
    pub names: RwSignal<String>,
    asked: StoredValue<Option<Requirements>>,
}

impl Maker {
    pub fn new(work: Work) -> Self {
        Self {
            homework: Memo::new(move |_| work.bookmark.read().homework.clone()),
            part: RwSignal::default(),
            is_outdated: RwSignal::default(),
            task: Task::default(),
            problems: RwSignal::default(),
            names: RwSignal::default(),
            asked: StoredValue::default(),
        }
    }

    pub fn make(self) {
        let requirements = self.homework.read_untracked().requirements.clone();
        self.asked.set_value(Some(requirements.clone()));
        self.problems.set(None);
        self.task.run(Generate(requirements), move |made| {
            self.problems.set(Some(made))
        });
    }

    /// Makes the set that the page is at, unless it has been asked for already.
    pub fn catch_up(self) {
        if self.asked.get_value().as_ref() != Some(&self.homework.read().requirements) {
            self.make();
        }
    }

    /// Returns the set that is in view, unless the form says something else than what was made.
    pub fn set(self) -> Option<ClassSet> {
        let requirements = self.homework.read_untracked().requirements.clone();
        if self.is_outdated.get_untracked() || self.asked.get_value() != Some(requirements) {
            return None;
        }
        let problems = self.problems.get_untracked()?.ok()?;
        Some(ClassSet {
            homework: self.homework.get_untracked(),
            problems: problems.to_vec(),
        })
    }
}
