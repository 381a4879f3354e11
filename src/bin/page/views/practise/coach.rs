use crate::browser::focus::{after_render, find};
use crate::state::Work;
use leptos::html;
use leptos::prelude::*;
use tiebreaker::model::Result;
use tiebreaker::teach::practice::{Answer, Practice, Scope};
use tiebreaker::teach::steps::Walkthrough;

#[derive(Clone)]
pub enum Feedback {
    Praise(String),
    Slip(String),
}

/// Takes the student's answers. Their progress is kept in the bookmark, and so in the link.
#[derive(Clone, Copy)]
pub struct Coach {
    work: Work,
    walkthrough: StoredValue<Walkthrough>,
    pub feedback: RwSignal<Option<Feedback>>,
    /// The card that the question is on.
    pub card: NodeRef<html::Div>,
}

impl Coach {
    pub fn new(work: Work, walkthrough: Walkthrough) -> Self {
        Self {
            work,
            walkthrough: StoredValue::new(walkthrough),
            feedback: RwSignal::new(None),
            card: NodeRef::new(),
        }
    }

    pub fn practice(self) -> Result<Practice> {
        let bookmark = self.work.bookmark.read_untracked();
        Practice::new(&self.walkthrough.read_value(), bookmark.place.practice)?
            .resume(&bookmark.progress)
    }

    /// Gives the places of the blanks that are wrong.
    pub fn submit(self, answer: Answer) -> Vec<usize> {
        let Ok(mut practice) = self.practice() else {
            return Vec::new();
        };
        let verdict = practice.submit(&answer);
        self.work
            .change(|bookmark| bookmark.progress = practice.progress);
        match verdict {
            Ok(praise) => {
                self.move_on(praise);
                Vec::new()
            }
            Err(mistake) => {
                self.feedback.set(Some(Feedback::Slip(mistake.message)));
                mistake.blanks
            }
        }
    }

    pub fn give_answer(self) {
        let Ok(mut practice) = self.practice() else {
            return;
        };
        let answer = practice.give_answer();
        self.work
            .change(|bookmark| bookmark.progress = practice.progress);
        self.move_on(answer);
    }

    pub fn restart(self, scope: Scope) {
        self.feedback.set(None);
        self.work.change(|bookmark| {
            bookmark.progress.clear();
            bookmark.place.practice = scope;
        });
    }

    /// Praise for the last answer must not seem to approve the one that is being given.
    pub fn forget_praise(self) {
        if matches!(self.feedback.get_untracked(), Some(Feedback::Praise(_))) {
            self.feedback.set(None);
        }
    }

    /// A question with no field takes the focus on its heading, where a stray Enter answers nothing.
    pub fn focus_question(self) {
        let Some(card) = self.card.get_untracked() else {
            return;
        };
        after_render(move || {
            _ = find(&card, "[data-blank='0']")
                .or_else(|| find(&card, "h2"))
                .map(|first| first.focus())
        });
    }

    fn move_on(self, praise: String) {
        self.feedback.set(Some(Feedback::Praise(praise)));
        self.focus_question();
    }
}
