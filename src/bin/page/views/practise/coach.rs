use crate::browser::focus::{after_render, find};
use crate::state::{Notice, Work};
use leptos::html;
use leptos::prelude::*;
use tiebreaker::io::notebook::{Answers, PendingAnswer};
use tiebreaker::model::Result;
use tiebreaker::teach::practice::{Answer, HINT, Practice, answers_given};
use tiebreaker::teach::steps::Walkthrough;

#[derive(Clone)]
pub enum Feedback {
    Praise(String),
    Slip(String),
}

/// Takes the student's answers. Their progress is kept in the notebook.
#[derive(Clone, Copy)]
pub struct Coach {
    work: Work,
    walkthrough: StoredValue<Walkthrough>,
    pub pending: Memo<PendingAnswer>,
    pub feedback: RwSignal<Option<Feedback>>,
    /// The card that the question is on.
    pub card: NodeRef<html::Div>,
}

impl Coach {
    pub fn new(work: Work, walkthrough: Walkthrough) -> Self {
        Self {
            work,
            walkthrough: StoredValue::new(walkthrough),
            pending: Memo::new(move |_| work.read(|tab| tab.answers().pending)),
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
        self.keep(practice);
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
        self.keep(practice);
        self.move_on(answer);
    }

    pub fn take_hint(self) {
        self.work
            .act(|tab| tab.practise(|answers| answers.progress.push(HINT.into())));
    }

    /// Changes the part of the answer that has been given so far.
    pub fn amend(self, change: impl FnOnce(&mut PendingAnswer)) {
        self.work
            .act(|tab| tab.practise(|answers| change(&mut answers.pending)));
        self.forget_praise();
    }

    pub fn restart(self) {
        self.feedback.set(None);
        self.work.act_undoably(|tab| {
            let had_begun = tab.answers() != Answers::default();
            tab.practise(|answers| *answers = Answers::default());
            Ok(had_begun.then(|| Notice::Replaced {
                message: "Your practice has started again.".into(),
            }))
        });
    }

    /// What was typed stays until its question has been answered.
    fn keep(self, practice: Practice) {
        let keep = |answers: &mut Answers| {
            if answers_given(&practice.progress) > answers_given(&answers.progress) {
                answers.pending = PendingAnswer::default();
            }
            answers.is_finished = practice.question().is_none();
            answers.progress = practice.progress;
        };
        self.work.act(|tab| tab.practise(keep));
    }

    /// Praise for the last answer must not seem to approve the one that is being given.
    fn forget_praise(self) {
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
