//! Working on a set of worksheets.
//!
//! A lecturer often makes next week's set by typing over this week's, whose key is still needed.

use super::{Arrival, Tab};
use crate::io::notebook::{Id, Subject};
use crate::teach::homework::{Homework, Requirements};

impl Tab {
    /// Changes the open set's title or instructions. Returns `None` if they are the same.
    ///
    /// Another title over that of a set which has been made starts a new entry.
    pub fn reword_set(&mut self, change: impl FnOnce(&mut Homework)) -> Option<Arrival> {
        let old = self.open.bookmark.homework.clone();
        let mut homework = old.clone();
        change(&mut homework);
        if homework == old {
            return None;
        }
        let earlier = self.open.set_before_rewording.get_or_insert(old);
        if earlier.title.is_empty() || earlier.title == homework.title {
            return Some(self.keep_set(homework));
        }
        let untitled = Homework {
            title: String::new(),
            ..homework.clone()
        };
        let arrival = self.keep_set_beside(homework);
        // The rest of the new title must not start further entries.
        self.open.set_before_rewording = Some(untitled);
        Some(arrival)
    }

    /// Gives the open set other problems, or starts a new entry if it may be in use. Returns `None` if they are the same.
    pub fn make_set(&mut self, requirements: Requirements) -> Option<Arrival> {
        let mut homework = self.open.bookmark.homework.clone();
        let is_same = homework.requirements == requirements;
        homework.requirements = requirements;
        let arrival = if is_same {
            None
        } else if self.set_id().is_some_and(|id| self.may_be_in_use(id)) {
            Some(self.keep_set_beside(homework))
        } else {
            Some(self.keep_set(homework))
        };
        self.open.set_before_rewording = None;
        arrival
    }

    /// Notes that the open set may now be in students' hands, as it is worded.
    pub fn hand_out_set(&mut self) {
        self.open.set_in_making = None;
        self.open.set_before_rewording = None;
    }

    /// Leaves the open set in the notebook, and starts another.
    pub fn put_set_aside(&mut self) {
        self.hold_set(None);
        self.open.bookmark.homework = Homework::default();
    }

    /// Makes an entry the open set, as the notebook now has it.
    pub(super) fn hold_set(&mut self, id: Option<Id>) {
        let old = self.open.set.take();
        if let Some(held) = self.held(id)
            && let Subject::Set(homework) = &held.seen
        {
            self.open.bookmark.homework = homework.clone();
            self.open.set = Some(held);
        }
        if self.open.set != old {
            self.open.set_before_rewording = None;
        }
    }

    fn keep_set(&mut self, homework: Homework) -> Arrival {
        let old_id = self.set_id().cloned();
        let held = self.open.set.take();
        self.open.bookmark.homework = homework.clone();
        self.open.set = self.keep_whole(held, Subject::Set(homework));
        if old_id.is_some() && self.set_id() == old_id.as_ref() {
            return Arrival::InPlace;
        }
        self.open.set_in_making = self.set_id().cloned();
        Arrival::Added
    }

    /// Keeps a set in a new entry. The open one gets back any wording that was typed over for it.
    fn keep_set_beside(&mut self, homework: Homework) -> Arrival {
        let Some(old) = self.open.set.take() else {
            return self.keep_set(homework);
        };
        if let Some(earlier) = self.open.set_before_rewording.take().map(Subject::Set)
            && earlier != old.seen
        {
            self.keep_whole(Some(old), earlier);
        }
        self.keep_set(homework);
        Arrival::Beside
    }

    /// Tells whether a set has been handed out, renamed or left by the page that made it.
    fn may_be_in_use(&self, set: &Id) -> bool {
        let is_renamed = self
            .notebook
            .get(set)
            .is_some_and(|entry| !entry.title.is_empty());
        is_renamed || self.open.set_in_making.as_ref() != Some(set)
    }
}
