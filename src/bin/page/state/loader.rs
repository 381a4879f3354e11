//! Putting another table in place of the current one, saying so, and taking that back.

use super::dialog::Dialogs;
use super::saved::Saved;
use super::work::Work;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::draft::Draft;
use tiebreaker::io::link::{self, Bookmark, Link, Place, View};
use tiebreaker::model::{Options, Problem};

#[derive(Clone, PartialEq)]
pub enum Notice {
    /// A table was read from text or a file, and can be read another way.
    Read {
        summary: String,
    },
    Edited,
    Trouble {
        message: String,
    },
}

struct Replaced {
    problem: Arc<Problem>,
    bookmark: Bookmark,
}

#[derive(Clone, Copy)]
pub struct Loader {
    work: Work,
    saved: Saved,
    dialogs: Dialogs,
    /// The last table that the user pasted or typed, which picking an example does not lose.
    pub own: RwSignal<Option<Arc<Problem>>>,
    /// What has been typed in the grid and not yet used.
    draft: StoredValue<Option<Draft>>,
    pub notice: RwSignal<Option<Notice>>,
    replaced: StoredValue<Option<Replaced>>,
}

impl Loader {
    pub fn new(work: Work, saved: Saved, dialogs: Dialogs) -> Self {
        let own = saved
            .open(saved.own, link::decode)
            .map(|Link { problem, .. }| Arc::new(problem));
        let loader = Self {
            work,
            saved,
            dialogs,
            own: RwSignal::new(own),
            draft: StoredValue::new(saved.open(saved.draft, Draft::from_stored)),
            notice: RwSignal::new(None),
            replaced: StoredValue::new(None),
        };
        // The user's table is kept with the aim, the kind and the dummy costs that they last gave it.
        Effect::new(move || {
            let problem = work.problem.get();
            let own = loader.own.get_untracked();
            if own.is_some_and(|own| own != problem && own.has_same_table(&problem)) {
                loader.keep_as_own();
            }
        });
        loader
    }

    /// Starts on another table, in the current view if that shows a table.
    pub fn load(self, problem: Arc<Problem>, options: Options) {
        let view = self.work.view.get_untracked();
        self.load_in(
            if view.shows_table() { view } else { View::Walk },
            problem,
            options,
        );
    }

    pub fn load_in(self, view: View, problem: Arc<Problem>, options: Options) {
        let old = self.work.bookmark.get_untracked();
        self.replaced.set_value(Some(Replaced {
            problem: self.work.problem.get_untracked(),
            bookmark: old.clone(),
        }));
        self.work.go(
            problem,
            Bookmark {
                options,
                place: Place {
                    practice: old.place.practice,
                    ..Place::in_view(view)
                },
                progress: Vec::new(),
                ..old
            },
        );
        self.notice.set(None);
        self.dialogs.close();
    }

    pub fn load_own(self, problem: Problem, options: Options, notice: Notice) {
        self.load(Arc::new(problem), options);
        self.keep_as_own();
        self.notice.set(Some(notice));
    }

    pub fn undo(self) {
        let Some(Replaced { problem, bookmark }) = self.replaced.write_value().take() else {
            return;
        };
        self.work.go(problem, bookmark);
        self.notice.set(None);
        if self.work.example.get_untracked().is_none() {
            self.keep_as_own();
        }
    }

    fn keep_as_own(self) {
        self.own.set(Some(self.work.problem.get_untracked()));
        if let Some(fragment) = self.work.fragment(&Bookmark::default())
            && !self.work.is_compact.get_untracked()
        {
            self.saved.save(self.saved.own, Some(fragment));
        }
    }

    pub fn complain(self, message: impl Into<String>) {
        self.notice.set(Some(Notice::Trouble {
            message: message.into(),
        }));
    }

    pub fn draft(self) -> Option<Draft> {
        self.draft.get_value()
    }

    pub fn set_draft(self, draft: Option<Draft>) {
        if *self.draft.read_value() != draft {
            self.saved
                .save(self.saved.draft, draft.as_ref().map(Draft::stored));
            self.draft.set_value(draft);
        }
    }
}
