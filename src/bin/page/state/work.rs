//! The table, and the bookmark that says where the user is in it. Only these two change by the user's hand; the walk-through follows from them.

use super::task::Task;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::job::{Solve, SolveByMethod};
use tiebreaker::io::link::{self, Bookmark, Place, View};
use tiebreaker::model::{Options, Problem, ProblemKind, Result, Settings, WhatIf};
use tiebreaker::solver::{Detail, Request};
use tiebreaker::teach::examples::{EXAMPLES, Example, OPENING};
use tiebreaker::teach::steps::{StepId, TransportWalk, Walkthrough};

/// Chromium refuses an address of over 2 MB.
const MAX_LINK: usize = 2_000_000;
const QUICK_CELLS: usize = 400;

#[derive(Clone, Copy)]
pub struct Work {
    pub problem: RwSignal<Arc<Problem>>,
    pub bookmark: RwSignal<Bookmark>,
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
    /// The table's part of a link, which is slow to write for a large one.
    table_fields: Memo<Option<String>>,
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
    pub fn new() -> Self {
        let problem = RwSignal::new(Arc::new(EXAMPLES[OPENING].problem()));
        let bookmark = RwSignal::new(Bookmark::default());
        let examples: Vec<_> = EXAMPLES.iter().map(Example::problem).collect();
        Self {
            problem,
            bookmark,
            options: Memo::new(move |_| bookmark.read().options.clone()),
            is_assignment: Memo::new(move |_| problem.read().kind == ProblemKind::Assignment),
            view: Memo::new(move |_| bookmark.read().place.view),
            what_if: Memo::new(move |_| bookmark.read().place.what_if),
            is_compact: Memo::new(move |_| bookmark.read().compact),
            example: Memo::new(move |_| {
                problem.with(|problem| {
                    examples
                        .iter()
                        .position(|example| example.has_same_table(problem))
                })
            }),
            walkthrough: RwSignal::new(None),
            solving: Task::default(),
            is_fresh: RwSignal::new(true),
            changed: Trigger::new(),
            table_fields: Memo::new(move |_| {
                problem.with(|problem| {
                    (problem.cell_count() <= MAX_LINK / 2).then(|| link::table_fields(problem))
                })
            }),
        }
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

    /// The link's fragment for this table at `bookmark`, unless the table is too large for one.
    pub fn fragment(self, bookmark: &Bookmark) -> Option<String> {
        let fragment = self.table_fields.with_untracked(|fields| {
            Some(link::encode(
                fields.as_ref()?,
                &self.problem.read_untracked(),
                bookmark,
            ))
        });
        fragment.filter(|fragment| fragment.len() <= MAX_LINK)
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
            self.bookmark.update(|bookmark| {
                bookmark.place.step = walkthrough.timeline().nearest(bookmark.place.step)
            });
        }
        self.walkthrough.set(Some(walkthrough));
    }

    /// Shows a table and a bookmark that came from a link or from storage.
    pub fn show(self, problem: Arc<Problem>, bookmark: Bookmark) {
        let is_new_table = self
            .problem
            .with_untracked(|old| !Arc::ptr_eq(old, &problem) && *old != problem);
        let is_stale = is_new_table
            || self.options.read_untracked() != bookmark.options
            || self.walkthrough.read_untracked().is_none();
        if self.is_fresh.get_untracked() && (is_new_table || bookmark != Bookmark::default()) {
            self.is_fresh.set(false);
        }
        if is_new_table {
            self.problem.set(problem);
            self.walkthrough.set(None);
        }
        self.bookmark.set(bookmark);
        if is_stale {
            self.solve();
        }
    }

    /// Shows a table and a bookmark that the user has chosen.
    pub fn go(self, problem: Arc<Problem>, bookmark: Bookmark) {
        self.show(problem, bookmark);
        self.changed.notify();
    }

    pub fn change(self, change: impl FnOnce(&mut Bookmark)) {
        let mut bookmark = self.bookmark.get_untracked();
        change(&mut bookmark);
        self.go(self.problem.get_untracked(), bookmark);
    }

    pub fn open_view(self, view: View) {
        self.change(|bookmark| bookmark.place.view = view);
    }

    /// Picks, ε and practice belong to the options that they were made under.
    pub fn set_options(self, options: Options) {
        self.change(|bookmark| {
            if options.differs_only_in_notation(&bookmark.options) {
                bookmark.options = options;
            } else {
                bookmark.options = options.without_picks();
                bookmark.progress.clear();
            }
        });
    }

    /// Asks something else of the same table: another aim, other dummy costs or another kind.
    pub fn restate(self, problem: Problem, options: Options) {
        if problem == **self.problem.read_untracked() {
            return self.set_options(options);
        }
        let bookmark = Bookmark {
            options: options.without_picks(),
            progress: Vec::new(),
            ..self.bookmark.get_untracked()
        };
        self.go(Arc::new(problem), bookmark);
    }

    pub fn settings(self) -> Settings {
        Settings::of(&self.problem.read(), &self.options.read())
    }

    /// Sets one option by its name. A value that the table cannot be solved under is refused, and changes nothing.
    pub fn set(self, name: &str, value: &str) -> Result<()> {
        let mut settings = untrack(|| self.settings());
        settings.set(name, value)?;
        let (problem, options) = settings.applied_to(self.table());
        // A table that has no solution already must not bar the change that would give it one.
        if untrack(|| self.solved()).is_some() {
            Request::new(&problem, &options).check()?;
        }
        self.restate(problem, options);
        Ok(())
    }

    /// Keeps the problem and the method.
    pub fn reset_options(self) {
        self.set_options(Options::default().for_method(self.options.get_untracked().method.id));
    }

    /// A starting method solves an assignment as the transportation problem that it also is.
    pub fn use_method(self, options: Options) {
        self.restate(self.table().into_transportation(), options);
    }

    pub fn use_hungarian_method(self) {
        if let Ok(problem) = self.table().into_assignment() {
            self.restate(problem, self.options.get_untracked().without_choices());
        }
    }

    /// Opens the walk-through of a starting method at one step.
    pub fn walk_through(self, options: Options, step: StepId) {
        let mut problem = self.problem.get_untracked();
        let mut bookmark = self.bookmark.get_untracked();
        if problem.kind == ProblemKind::Assignment {
            problem = Arc::new(self.table().into_transportation());
            bookmark.progress.clear();
        }
        if bookmark.options != options {
            bookmark.progress.clear();
        }
        self.go(
            problem,
            Bookmark {
                options,
                place: Place {
                    step,
                    view: View::Walk,
                    ..bookmark.place
                },
                ..bookmark
            },
        );
    }

    /// The user's method and conventions, less what belongs to one table or was set by an example.
    pub fn carried_options(self) -> Options {
        let options = self.options.get_untracked();
        if self
            .example
            .get_untracked()
            .is_some_and(|at| EXAMPLES[at].options() == options)
        {
            return Options::default();
        }
        let mut carried = options.for_changed_table();
        carried.method.look_ahead = 0;
        carried
    }
}
