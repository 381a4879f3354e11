//! What this tab has open, as signals. Every change goes to the library's [`Tab`], and the signals follow it.

use super::notices::{Notice, Notices};
use super::task::Task;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::job::{Solve, SolveByMethod};
use tiebreaker::io::link::{Bookmark, Place, View};
use tiebreaker::io::notebook::Tab;
use tiebreaker::model::{Options, Problem, ProblemKind, Result, WhatIf};
use tiebreaker::solver::{Detail, Request};
use tiebreaker::teach::examples::{OPENING, example_with_table};
use tiebreaker::teach::steps::{TransportWalk, Walkthrough};

const QUICK_CELLS: usize = 400;

#[derive(Clone, Copy)]
pub struct Work {
    tab: RwSignal<Tab>,
    pub notices: Notices,
    pub problem: Memo<Arc<Problem>>,
    pub bookmark: Memo<Bookmark>,
    pub options: Memo<Options>,
    pub is_assignment: Memo<bool>,
    pub view: Memo<View>,
    pub what_if: Memo<WhatIf>,
    pub is_compact: Memo<bool>,
    /// Which of the built-in examples the table is, if any.
    pub example: Memo<Option<usize>>,
    /// `None` while a new table is being solved.
    pub walkthrough: RwSignal<Option<Result<Walkthrough>>>,
    pub solving: Task,
    /// Nothing has been done yet, so only the first things to do are offered.
    pub is_fresh: RwSignal<bool>,
    /// Fires at each change by the user, and not when a link is opened.
    pub changed: Trigger,
    /// What the walk-through is of, or will be.
    solved_for: StoredValue<Option<(Arc<Problem>, Options)>>,
}

/// Tells whether it can be solved between two frames, so that no worker has to be loaded.
fn is_quick(request: &Request) -> bool {
    match request {
        Request::Transportation { problem, options } => is_quick_by_method(problem, options),
        Request::Assignment { problem, .. } => problem.cell_count() <= QUICK_CELLS,
    }
}

fn is_quick_by_method(problem: &Problem, options: &Options) -> bool {
    problem.cell_count() <= QUICK_CELLS
        && problem.has_steps()
        && !options.makes_trials()
        && options.choices.plan.is_none()
}

/// Solves a table by another method than the one in view.
pub async fn solve_by_method(
    task: Task,
    problem: &Problem,
    options: Options,
) -> Result<Arc<TransportWalk>> {
    let walk = if is_quick_by_method(problem, &options) {
        TransportWalk::traced(problem, &options)
    } else {
        task.ask(SolveByMethod {
            problem: problem.clone(),
            options,
        })
        .await
    };
    walk.map(Arc::new)
}

impl Work {
    pub fn new(tab: Tab) -> Self {
        let tab = RwSignal::new(tab);
        let problem = Memo::new(move |_| tab.read().problem().clone());
        let bookmark = Memo::new(move |_| tab.read().bookmark().clone());

        Self {
            tab,
            notices: Notices::default(),
            problem,
            bookmark,
            options: Memo::new(move |_| bookmark.read().options.clone()),
            is_assignment: Memo::new(move |_| problem.read().kind == ProblemKind::Assignment),
            view: Memo::new(move |_| bookmark.read().place.view),
            what_if: Memo::new(move |_| bookmark.read().place.what_if),
            is_compact: Memo::new(move |_| bookmark.read().compact),
            example: Memo::new(move |_| example_with_table(&problem.read())),
            walkthrough: RwSignal::new(None),
            solving: Task::default(),
            is_fresh: RwSignal::new(true),
            changed: Trigger::new(),
            solved_for: StoredValue::new(None),
        }
    }

    /// Reads the tab, and is run again when that changes.
    pub fn read<T>(self, read: impl FnOnce(&Tab) -> T) -> T {
        self.tab.with(read)
    }

    /// Changes the tab for a cause that is not the user's hand on this page: a link, Back, or another tab.
    pub fn follow<T>(self, change: impl FnOnce(&mut Tab) -> T) -> T {
        let result = change(&mut self.tab.write());
        untrack(|| self.catch_up());
        result
    }

    /// Does what the user has asked.
    pub fn act<T>(self, action: impl FnOnce(&mut Tab) -> T) -> T {
        let result = self.follow(action);
        self.changed.notify();
        result
    }

    /// Does what the user has asked. If it gives a notice, that is shown with Undo.
    pub fn act_undoably(self, action: impl FnOnce(&mut Tab) -> Result<Option<Notice>>) {
        match self.act(|tab| tab.undoably(action)) {
            (Ok(Some(notice)), undo) => self.notices.offer_undo(notice, undo),
            (Ok(None), _) => {}
            (Err(error), _) => self.notices.complain(error.message),
        }
    }

    pub fn undo(self) {
        if let Some(undo) = self.notices.take_undo()
            && self.act(|tab| tab.undo(undo))
        {
            self.notices
                .tell("That is undone. The work that you have done since is kept under Tables.");
        }
    }

    pub fn move_to(self, change: impl FnOnce(&mut Place)) {
        let mut place = self.bookmark.read_untracked().place.clone();
        change(&mut place);
        self.act(|tab| tab.move_to(place));
    }

    pub fn open_view(self, view: View) {
        self.act(|tab| tab.open_view(view));
    }

    pub fn solved(self) -> Option<Walkthrough> {
        self.walkthrough.get()?.ok()
    }

    /// Returns the walk-through, if it is that of a starting method.
    pub fn transportation(self) -> Option<Arc<TransportWalk>> {
        self.solved()?.transportation()
    }

    pub fn request(self) -> Request {
        Request::new(
            &self.problem.read_untracked(),
            &self.options.read_untracked(),
        )
    }

    /// Returns a copy of the problem, for a job.
    pub fn table(self) -> Problem {
        Problem::clone(&self.problem.read_untracked())
    }

    pub fn solve(self) {
        let request = self.request();
        if is_quick(&request) {
            self.solving.abandon();
            self.accept(Walkthrough::new(&request, Detail::Steps));
        } else {
            self.solving
                .run(Solve(request), move |walkthrough| self.accept(walkthrough));
        }
    }

    fn accept(self, walkthrough: Result<Walkthrough>) {
        if let Ok(walkthrough) = &walkthrough {
            self.settle_in(walkthrough);
        }
        self.walkthrough.set(Some(walkthrough));
    }

    /// A step from a link or from other options may not be one of this solution's.
    fn settle_in(self, walkthrough: &Walkthrough) {
        let step = self.bookmark.read_untracked().place.step;
        let nearest = walkthrough.timeline().nearest(step);
        if nearest != step {
            self.tab.write().settle_on(nearest);
        }
    }

    /// Solves again if the tab now has another problem or other options.
    fn catch_up(self) {
        if self.tab.write_untracked().take_fork() {
            self.notices.tell(
                "Another tab had changed the same work. Both versions are kept, under Tables.",
            );
        }
        let wanted = (self.problem.get(), self.options.get());
        if self.is_fresh.get()
            && (self.example.get() != Some(OPENING) || *self.bookmark.read() != Bookmark::default())
        {
            self.is_fresh.set(false);
        }
        let old = self.solved_for.write_value().replace(wanted.clone());
        if old.as_ref() != Some(&wanted) {
            if old.is_none_or(|(problem, _)| problem != wanted.0) {
                self.walkthrough.set(None);
            }
            self.solve();
        } else if let Some(walkthrough) = self.solved()
            && !self.solving.is_running()
        {
            self.settle_in(&walkthrough);
        }
    }
}
