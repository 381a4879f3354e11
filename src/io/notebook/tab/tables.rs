//! Adding, changing and deleting tables.

use super::{Tab, opening_example};
use crate::io::draft::as_typed;
use crate::io::link::{Bookmark, Link, Place, Setup, View};
use crate::io::notebook::stored_table::StoredTable;
use crate::io::notebook::{Attempt, Id, Subject, TableWork};
use crate::model::{Figure, Options, Problem, Result, Shipment};
use crate::solver::Request;
use crate::teach::examples::example_with_table;
use std::iter;

/// Where a table or a set that the user has given has gone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arrival {
    Added,
    /// The notebook had it already, and that entry is open.
    Known,
    /// It has taken the open table's place in its entry.
    InPlace,
    /// It was made from the open table, which keeps its own entry.
    Beside,
}

/// How a table was made from the open one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Revision {
    Edited,
    /// It is another reading of a text that has just been read.
    ReadAgain,
    /// The same, where the first reading was a table that the notebook had already.
    ReadAgainFromKnown,
}

fn amounts_of(problem: &Problem) -> impl Iterator<Item = Figure> {
    let units = problem.supply.iter().chain(&problem.demand);
    units.map(|&units| problem.quantity(units))
}

/// Tells whether an edit only mends a table. One that changes over a third of the costs, or of the amounts,
/// is likelier to be the next exercise.
fn is_correction(new: &Problem, old: &Problem) -> bool {
    if new.size() != old.size() {
        return false;
    }
    let costs = new
        .costs
        .cells()
        .filter(|&cell| new.cost(cell) != old.cost(cell));
    let amounts = iter::zip(amounts_of(new), amounts_of(old)).filter(|(new, old)| new != old);
    // One cost may always change, and so may a supply with the demand that balances it.
    costs.count() <= (new.cell_count() / 3).max(1)
        && amounts.count() <= ((new.rows() + new.columns()) / 3).max(2)
}

fn has_same_numbers(new: &Problem, old: &Problem) -> bool {
    old.has_same_table(&Problem {
        sources: old.sources.clone(),
        destinations: old.destinations.clone(),
        ..new.clone()
    })
}

/// Tells whether `old` has work that would be lost if `new` took its place.
fn costs_work(new: &TableWork, old: &TableWork) -> bool {
    !old.practices.is_empty()
        || old.has_choices()
        || (old.attempt.is_begun() && new.attempt.plan != old.attempt.plan)
        || (!old.attempt.total.is_empty() && new.attempt.total != old.attempt.total)
        || old.edit.is_some()
}

/// Returns the options less the choices, which name cells. The chosen u or v stays if the table still has its line.
fn options_after_edit(options: &Options, problem: &Problem) -> Options {
    let anchored = options.without_choices();
    match Request::new(problem, &anchored).check() {
        Ok(()) => anchored,
        Err(_) => options.for_changed_table(),
    }
}

impl Tab {
    /// Returns the start of the view that a table opens in, which is this one if it shows a table.
    pub fn starting_place(&self) -> Place {
        let Place { view, practice, .. } = self.open.bookmark.place;
        let view = if view.shows_table() { view } else { View::Walk };
        Place {
            practice,
            ..Place::in_view(view)
        }
    }

    fn fresh_work(&self, problem: &Problem, options: Options, plan: &[Shipment]) -> TableWork {
        let bookmark = Bookmark {
            options,
            place: self.starting_place(),
            ..Bookmark::default()
        };
        let attempt = Attempt {
            gives_plan: !plan.is_empty(),
            plan: as_typed(plan),
            ..Attempt::default()
        };
        TableWork {
            attempt,
            ..TableWork::new(problem, &bookmark)
        }
    }

    fn open_as_new(&mut self, problem: Problem, work: TableWork) -> Result<()> {
        self.show_work(problem, work.clone())?;
        self.open.id = self.add(Subject::Table(work.into()));
        self.open.new_table = None;
        self.refresh();
        Ok(())
    }

    /// Opens a table that the user has pasted or typed. `plan` is the allocations that came with it.
    pub fn add_table(
        &mut self,
        problem: Problem,
        options: Options,
        plan: &[Shipment],
    ) -> Result<Arrival> {
        let work = self.fresh_work(&problem, options, plan);
        let is_same = |own: &TableWork| {
            own.has_same_problem(&work)
                && (own.setup.is_assignment || !work.setup.is_assignment)
                && (plan.is_empty() || own.attempt.plan == work.attempt.plan)
        };
        if self.open_matching(&problem, &work, is_same) {
            self.show_place(Place {
                practice: self.open.work.place.practice,
                ..work.place
            });
            return Ok(Arrival::Known);
        }
        self.open_as_new(problem, work)?;
        Ok(Arrival::Added)
    }

    /// Takes up a table with the open one's numbers. Practices and picks go by position, so new names cost neither.
    fn revise_names_and_aim(&mut self, problem: Problem, table: StoredTable) -> Result<()> {
        let setup = Setup::of(&problem, &self.open.bookmark.options).in_place_of(&self.setup());
        self.open.problem = problem.in_place_of(&self.open.problem).into();
        self.keep(|work| work.table = table);
        self.choose(setup)
    }

    /// Opens a table that was made from the open one. It takes that one's place only if that costs no work.
    pub fn revise(
        &mut self,
        problem: Problem,
        plan: &[Shipment],
        revision: Revision,
    ) -> Result<Arrival> {
        if revision == Revision::Edited {
            self.keep_edit(None);
        }
        let options = options_after_edit(&self.open.bookmark.options, &problem);
        let mut work = self.fresh_work(&problem, options, plan);
        let old = self.open.work.clone();
        let is_renaming =
            revision == Revision::Edited && has_same_numbers(&problem, &self.open.problem);
        if (is_renaming || work.table == old.table) && plan.is_empty() {
            self.revise_names_and_aim(problem, work.table)?;
            return Ok(if revision == Revision::ReadAgainFromKnown {
                Arrival::Known
            } else {
                Arrival::InPlace
            });
        }

        let is_correction = is_correction(&problem, &self.open.problem);
        if is_correction && plan.is_empty() {
            work.attempt = old.attempt.clone();
        }
        let is_example = example_with_table(&self.open.problem).is_some();
        let is_dispensable = match revision {
            Revision::Edited => is_correction || is_example,
            Revision::ReadAgain => true,
            Revision::ReadAgainFromKnown => false,
        };
        if self.id().is_none() || costs_work(&work, &old) || !is_dispensable {
            let arrival = if self.id().is_some() {
                Arrival::Beside
            } else {
                Arrival::Added
            };
            let old_title = self.own_title();
            self.open_as_new(problem, work)?;
            if is_correction && let Some((title, id)) = old_title.zip(self.open.id.clone()) {
                self.notebook.rename(&id, &format!("{title} (edited)"));
            }
            return Ok(arrival);
        }

        self.show_work(problem, work.clone())?;
        self.open.work = old;
        self.keep(|own| *own = work);
        Ok(Arrival::InPlace)
    }

    /// Opens an example or a worksheet, as a link to it would.
    pub fn look_at(&mut self, problem: Problem, options: Options, place: Place) {
        let bookmark = Bookmark {
            options,
            place,
            compact: self.is_embedded(),
            ..Bookmark::default()
        };
        self.open_link(Link { problem, bookmark });
    }

    /// Deletes an entry. If it was open, the opening example takes its place.
    pub fn delete(&mut self, id: &Id) {
        self.notebook.put(id, None);
        if self.id() == Some(id) {
            let Link { problem, bookmark } = opening_example();
            let place = Place::in_view(self.open.bookmark.place.view);
            self.look_at(problem, bookmark.options, place);
        }
        if self.set_id() == Some(id) {
            self.put_set_aside();
        }
        self.open.new_table.take_if(|held| held.id == *id);
    }
}
