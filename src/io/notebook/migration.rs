//! The three keys that the first two releases stored, as entries.

use super::{Edit, Entry, Id, LAST, Notebook, Subject, TableWork};
use crate::io::draft::Draft;
use crate::io::link::{self, Link, View};
use crate::model::{Aim, Error, Options, ProblemKind, Result};
use crate::teach::examples::EXAMPLES;

/// The table and the bookmark that were last in view, as a link's fragment.
const WORK: &str = "tiebreaker.work";
/// The last table that the user pasted or typed, as a link's fragment.
const OWN: &str = "tiebreaker.own";
/// The grid's unfinished text.
const DRAFT: &str = "tiebreaker.draft";

/// Tells whether a link is an example that the user has only looked at.
fn is_untouched_example(Link { problem, bookmark }: &Link) -> bool {
    EXAMPLES.iter().any(|example| {
        example.problem() == *problem
            && [example.options(), Options::default()].contains(&bookmark.options)
            && bookmark.progress.is_empty()
    })
}

impl Notebook {
    /// Returns what an old key holds. What cannot be read is kept as a damaged entry, and is noted in `damage`.
    fn old<T>(
        &mut self,
        key: &str,
        read: fn(&str) -> Result<T>,
        damage: &mut Option<Error>,
    ) -> Option<T> {
        let record = self.device.get(key).filter(|record| !record.is_empty())?;
        match read(&record) {
            Ok(value) => Some(value),
            Err(error) => {
                self.migrated(Entry::from_record(record).subject);
                let cause = error.message.trim_end_matches('.');
                *damage = Some(Error::new(format!(
                    "Some work that an earlier Tiebreaker saved cannot be opened: {cause}. It is listed under Tables as damaged."
                )));
                None
            }
        }
    }

    /// A migration that was cut off is run again, so it adds nothing twice.
    fn migrated(&mut self, subject: Subject) -> Option<Id> {
        let entry = Entry::new(subject, self.device.now());
        self.take_in(entry.clone(), &self.entries());
        let (id, _) = self
            .entries()
            .into_iter()
            .find(|(_, own)| own.has_same_work(&entry))?;
        Some(id)
    }

    /// Makes entries of what an earlier release stored. The old keys stay until [`Self::finish_migration`].
    ///
    /// An error says why one of them cannot be read. The others are migrated all the same.
    pub fn migrate(&mut self) -> Result<()> {
        let mut damage = None;
        let work = self.old(WORK, link::decode, &mut damage);
        let own = self.old(OWN, link::decode, &mut damage);
        let draft = self.old(DRAFT, Draft::from_stored, &mut damage);
        let table = work.as_ref().filter(|work| !is_untouched_example(work));

        if let Some(own) = own
            && table.is_none_or(|work| !work.problem.has_same_table(&own.problem))
        {
            self.migrated(Subject::Table(
                TableWork::new(&own.problem, &own.bookmark).into(),
            ));
        }
        // A draft did not say which table it was of. “Edit table” showed it, and still does.
        // One with other names may be a table of its own, so it is listed as that too.
        let edit = draft.map(|grid| Edit {
            grid,
            is_profit: table.is_some_and(|work| work.problem.aim == Aim::Maximise),
            is_assignment: table.is_some_and(|work| work.problem.kind == ProblemKind::Assignment),
        });
        if let Some(edit) = &edit
            && table
                .is_none_or(|work| Draft::of_table(&work.problem).places() != edit.grid.places())
        {
            self.migrated(Subject::NewTable(Edit {
                is_profit: false,
                ..edit.clone()
            }));
        }
        let mut last = table.and_then(|Link { problem, bookmark }| {
            self.migrated(Subject::Table(Box::new(TableWork {
                edit,
                ..TableWork::new(problem, bookmark)
            })))
        });
        if let Some(Link { bookmark, .. }) = &work {
            if bookmark.place.view == View::Make {
                last = self.migrated(Subject::Set(bookmark.homework.clone()));
            }
            let last = last.map(|id| id.0).or(self.device.get(WORK));
            _ = self.device.set(LAST, &last.unwrap_or_default());
        }
        damage.map_or(Ok(()), Err)
    }

    /// Removes the old keys, if their entries are safely stored. The page calls it once long tables are too.
    pub fn finish_migration(&self) {
        if self.unsaved.is_empty() {
            [WORK, OWN, DRAFT]
                .into_iter()
                .for_each(|key| self.device.remove(key));
        }
    }
}
