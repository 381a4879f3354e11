//! Working on what is open.

use super::Tab;
use crate::io::link::{Place, Setup, View};
use crate::io::notebook::{Answers, Attempt, Edit, KeptPractice, Subject};
use crate::model::Result;
use crate::teach::steps::StepId;

impl Tab {
    /// A step among a link's options is not a step of the user's own work, so it is not kept.
    pub fn move_to(&mut self, place: Place) {
        self.show_place(place.clone());
        if !self.is_borrowing() {
            self.keep(|work| work.move_to(&place));
        }
    }

    /// Shows the nearest step that the solution has. The user has not moved, so nothing is stored.
    pub fn settle_on(&mut self, step: StepId) {
        self.open.bookmark.place.step = step;
    }

    /// Practise leads back to the user's own practice, if the options in view have none.
    pub fn open_view(&mut self, view: View) {
        if view == View::Practise
            && self.answers() == Answers::default()
            && self.is_borrowing()
            && self.open.work.has_own_practice()
        {
            self.return_to_own();
        }
        self.move_to(Place {
            view,
            ..self.open.bookmark.place.clone()
        });
    }

    /// Shows the options and the place of the user's own work again.
    pub fn return_to_own(&mut self) {
        if self.show(self.open.work.setup.clone()).is_ok() {
            self.show_place(self.open.work.place.clone());
        }
    }

    /// Makes a setup the user's own.
    pub fn choose(&mut self, setup: Setup) -> Result<()> {
        self.show(setup.clone())?;
        let place = self.open.bookmark.place.clone();
        self.keep(|work| {
            work.setup = setup;
            work.move_to(&place);
        });
        Ok(())
    }

    /// Shows the working of a setup. It becomes the user's own only if that replaces no work.
    pub fn walk_through(&mut self, setup: Setup, step: StepId) -> Result<()> {
        let is_under_way = self.open.work.has_own_practice() || self.open.work.has_choices();
        self.show(setup.clone())?;
        let place = Place {
            view: View::Walk,
            step,
            ..self.open.bookmark.place.clone()
        };
        if is_under_way {
            self.move_to(place);
            return Ok(());
        }
        self.show_place(place);
        self.choose(setup)
    }

    /// Changes the practice that is in view. Its options become the user's own, unless that would cost their choices.
    pub fn practise(&mut self, change: impl FnOnce(&mut Answers)) {
        let mut answers = self.answers();
        change(&mut answers);
        let setup = self.setup();
        let place = self.open.bookmark.place.clone();
        self.keep(|work| {
            work.set_answers(&setup, place.practice, answers);
            if !work.has_choices() || work.setup == setup {
                work.setup = setup;
                work.move_to(&place);
            }
        });
    }

    /// Returns the table's practices under other options than those in view, the latest first.
    pub fn other_practices(&self) -> Vec<KeptPractice> {
        let mut others = self.open.work.clone();
        others.set_answers(
            &self.setup(),
            self.open.bookmark.place.practice,
            Answers::default(),
        );
        others.practices
    }

    pub fn resume(&mut self, practice: &KeptPractice) -> Result<()> {
        self.open.bookmark.place.practice = practice.scope();
        self.choose(practice.setup.clone())
    }

    pub fn change_attempt(&mut self, change: impl FnOnce(&mut Attempt)) {
        self.keep(|work| change(&mut work.attempt));
    }

    /// Keeps an unfinished edit of the open table. `None` discards it.
    pub fn keep_edit(&mut self, edit: Option<Edit>) {
        self.keep(|work| work.edit = edit);
    }

    /// Keeps a table that is being typed. `None` discards it, unless another tab has gone on with it.
    pub fn keep_new_table(&mut self, edit: Option<Edit>) {
        if edit.as_ref() == self.new_table() {
            return;
        }
        let held = self.open.new_table.take();
        if let Some(edit) = edit {
            self.open.new_table = self.keep_whole(held, Subject::NewTable(edit));
        } else if let Some(held) = held
            && self
                .notebook
                .get(&held.id)
                .is_some_and(|stored| stored.subject == held.seen)
        {
            self.notebook.put(&held.id, None);
        }
    }

    /// Leaves the table that is being typed in the notebook, so that the grid can start on another.
    pub fn put_new_table_aside(&mut self) {
        self.open.new_table = None;
    }
}
