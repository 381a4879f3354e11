//! Working on a set of worksheets.
//!
//! A lecturer often makes next week's set by typing over this week's, whose key is still needed.

use super::{Arrival, Tab};
use crate::io::notebook::{Id, Subject};
use crate::teach::homework::{Homework, Requirements};

impl Tab {
    /// Changes the open set's title or instructions. Its problems stay the same, so it stays in its entry.
    pub fn reword_set(&mut self, change: impl FnOnce(&mut Homework)) {
        let old = self.open.bookmark.homework.clone();
        let mut homework = old.clone();
        change(&mut homework);
        if homework != old {
            self.open.set_before_rewording.get_or_insert(old);
            self.keep_set(homework);
        }
    }

    /// Gives the open set other problems. Returns `None` if they are the same.
    ///
    /// If the set may be in use, or has been given another title, they start a new entry.
    /// The old one then gets back the wording that was typed over.
    pub fn make_set(&mut self, requirements: Requirements) -> Option<Arrival> {
        let earlier = self.open.set_before_rewording.take();
        let mut homework = self.open.bookmark.homework.clone();
        if homework.requirements == requirements {
            return None;
        }
        homework.requirements = requirements;

        let old_id = self.set_id().cloned();
        let is_retitled = earlier
            .as_ref()
            .is_some_and(|earlier| !earlier.title.is_empty() && earlier.title != homework.title);
        if is_retitled || old_id.as_ref().is_some_and(|id| self.may_be_in_use(id)) {
            let old = self.open.set.take();
            if let Some(earlier) = earlier {
                self.keep_whole(old, Subject::Set(earlier));
            }
        }
        self.keep_set(homework);
        Some(match old_id {
            None => Arrival::Added,
            Some(id) if self.set_id() == Some(&id) => Arrival::InPlace,
            Some(_) => Arrival::Beside,
        })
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

    fn keep_set(&mut self, homework: Homework) {
        let old_id = self.set_id().cloned();
        let held = self.open.set.take();
        self.open.bookmark.homework = homework.clone();
        self.open.set = self.keep_whole(held, Subject::Set(homework));
        if self.set_id() != old_id.as_ref() {
            self.open.set_in_making = self.set_id().cloned();
        }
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
