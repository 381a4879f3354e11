//! A table with all that the user has done on it.

use super::entry::as_fields;
use super::stored_table::StoredTable;
use crate::io::draft::Draft;
use crate::io::link::{Bookmark, Place, Setup};
use crate::model::{Cell, Choices, Problem};
use crate::teach::practice::Scope;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TableWork {
    pub table: StoredTable,
    #[serde(with = "as_fields")]
    pub setup: Setup,
    #[serde(with = "as_fields")]
    pub place: Place,
    /// There is one for each way of solving that has been practised, so that no change of options ends one.
    pub practices: Vec<KeptPractice>,
    pub attempt: Attempt,
    pub edit: Option<Edit>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct KeptPractice {
    #[serde(with = "as_fields")]
    pub setup: Setup,
    pub is_decisions_only: bool,
    pub answers: Answers,
}

/// How far a practice has got.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Answers {
    pub progress: Vec<String>,
    pub is_finished: bool,
    pub pending: PendingAnswer,
}

/// The part of an answer that has been given to the open question.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PendingAnswer {
    /// What is typed in each blank.
    pub texts: Vec<String>,
    /// The corners of a loop, after the entering cell.
    pub corners: Vec<Cell>,
    /// The lines of a cover, with the rows numbered before the columns.
    pub lines: Vec<usize>,
}

/// What has been entered in Check mine.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Attempt {
    /// The id of the method that the student names, or nothing for any method. `None` follows the options.
    pub method: Option<String>,
    pub gives_plan: bool,
    pub total: String,
    /// What is typed in each cell of the plan that is not empty.
    pub plan: Vec<(Cell, String)>,
    /// Check has been pressed since the last change.
    pub is_submitted: bool,
}

/// What has been typed in the grid and not yet used.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Edit {
    pub grid: Draft,
    pub is_profit: bool,
    pub is_assignment: bool,
}

impl PendingAnswer {
    pub fn text(&self, blank: usize) -> &str {
        self.texts.get(blank).map_or("", String::as_str)
    }

    pub fn type_in(&mut self, blank: usize, text: String) {
        self.texts
            .resize(self.texts.len().max(blank + 1), String::new());
        self.texts[blank] = text;
        // An answer that has been rubbed out is no answer.
        while self.texts.pop_if(|last| last.is_empty()).is_some() {}
    }
}

impl Attempt {
    pub fn is_begun(&self) -> bool {
        !self.total.is_empty() || !self.plan.is_empty()
    }
}

impl KeptPractice {
    pub fn scope(&self) -> Scope {
        if self.is_decisions_only {
            Scope::Decisions
        } else {
            Scope::Everything
        }
    }

    fn is_for(&self, setup: &Setup, scope: Scope) -> bool {
        self.scope() == scope && self.setup.has_same_choices_open(setup)
    }
}

/// Returns whichever of two versions differs from the one that both began as, or `None` if they conflict.
fn newer<T: Clone + PartialEq>(old: &T, mine: &T, theirs: &T) -> Option<T> {
    if mine == old {
        Some(theirs.clone())
    } else if theirs == old || theirs == mine {
        Some(mine.clone())
    } else {
        None
    }
}

/// A setting is no work, so where both versions have changed it the later choice holds.
fn later<T: Clone + PartialEq>(old: &T, mine: &T, theirs: &T) -> T {
    if mine == old { theirs } else { mine }.clone()
}

impl TableWork {
    /// Returns what a link holds.
    pub fn new(problem: &Problem, bookmark: &Bookmark) -> Self {
        let mut work = Self {
            table: StoredTable::of(problem),
            setup: Setup::of(problem, &bookmark.options),
            place: Place::default(),
            practices: Vec::new(),
            attempt: Attempt::default(),
            edit: None,
        };
        work.move_to(&bookmark.place);
        let answers = Answers {
            progress: bookmark.progress.clone(),
            ..Answers::default()
        };
        work.set_answers(&work.setup.clone(), bookmark.place.practice, answers);
        work
    }

    /// An entry opens on its table, so a view that shows none is not kept.
    pub fn move_to(&mut self, place: &Place) {
        if place.view.shows_table() {
            self.place = place.clone();
        }
    }

    pub fn answers(&self, setup: &Setup, scope: Scope) -> Option<&Answers> {
        let practice = self
            .practices
            .iter()
            .find(|practice| practice.is_for(setup, scope))?;
        Some(&practice.answers)
    }

    /// The latest practice stands first.
    pub fn set_answers(&mut self, setup: &Setup, scope: Scope, answers: Answers) {
        self.practices
            .retain(|practice| !practice.is_for(setup, scope));
        if answers != Answers::default() {
            let practice = KeptPractice {
                setup: setup.clone(),
                is_decisions_only: scope == Scope::Decisions,
                answers,
            };
            self.practices.insert(0, practice);
        }
    }

    /// Tells whether the user has picked tied cells, placed an ε or given a plan.
    pub fn has_choices(&self) -> bool {
        self.setup.settings.options.choices != Choices::default()
    }

    pub fn has_own_practice(&self) -> bool {
        self.answers(&self.setup, self.place.practice).is_some()
    }

    pub fn has_same_problem(&self, other: &Self) -> bool {
        self.table == other.table && self.setup.asks_the_same_as(&other.setup)
    }

    /// Tells whether each practice of `other` is here too, as far or further on.
    pub fn has_practices_of(&self, other: &Self) -> bool {
        other.practices.iter().all(|practice| {
            self.answers(&practice.setup, practice.scope())
                .is_some_and(|own| own.progress.starts_with(&practice.answers.progress))
        })
    }

    pub fn differs_only_in_place(&self, other: &Self) -> bool {
        self.table == other.table
            && self.setup == other.setup
            && self.practices == other.practices
            && self.attempt == other.attempt
            && self.edit == other.edit
    }

    /// Tells whether the user has made something since `old`, and has not only looked.
    pub fn has_work_since(&self, old: &Self) -> bool {
        let settings = &self.setup.settings;
        self.table != old.table
            || !self.setup.asks_the_same_as(&old.setup)
            || (self.has_choices()
                && settings.options.choices != old.setup.settings.options.choices)
            || (!self.practices.is_empty() && self.practices != old.practices)
            || (self.attempt.is_begun() && self.attempt != old.attempt)
            || (self.edit.is_some() && self.edit != old.edit)
    }

    /// Joins what two tabs have made of `old`. Returns `None` if that would lose the work of either.
    pub fn merged(old: &Self, mine: &Self, theirs: &Self) -> Option<Self> {
        // Work on one table means nothing on another.
        for (one, other) in [(mine, theirs), (theirs, mine)] {
            if one.table != other.table
                && one.table != old.table
                && !other.differs_only_in_place(old)
            {
                return None;
            }
        }
        let [old_settings, my_settings, their_settings] =
            [old, mine, theirs].map(|work| &work.setup.settings);
        let mut setup = if theirs.has_choices() {
            newer(&old.setup, &mine.setup, &theirs.setup)?
        } else {
            later(&old.setup, &mine.setup, &theirs.setup)
        };
        setup.settings.aim = later(&old_settings.aim, &my_settings.aim, &their_settings.aim);
        setup.settings.dummy_costs = newer(
            &old_settings.dummy_costs,
            &my_settings.dummy_costs,
            &their_settings.dummy_costs,
        )?;
        Some(Self {
            table: newer(&old.table, &mine.table, &theirs.table)?,
            setup,
            place: later(&old.place, &mine.place, &theirs.place),
            practices: newer(&old.practices, &mine.practices, &theirs.practices)?,
            attempt: newer(&old.attempt, &mine.attempt, &theirs.attempt)?,
            edit: newer(&old.edit, &mine.edit, &theirs.edit)?,
        })
    }
}
