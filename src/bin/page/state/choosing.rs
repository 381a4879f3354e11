//! Changing what is asked of the table, and how it is solved.

use super::notices::Notice;
use super::work::Work;
use leptos::prelude::*;
use tiebreaker::io::link::Setup;
use tiebreaker::model::{Choices, Options, Result, Settings};
use tiebreaker::solver::Request;
use tiebreaker::teach::examples::EXAMPLES;
use tiebreaker::teach::steps::StepId;

impl Work {
    pub fn settings(self) -> Settings {
        Settings::of(&self.problem.read(), &self.options.read())
    }

    /// Changes the setup that is in view, and makes it the user's own.
    pub fn choose(self, change: impl FnOnce(&mut Setup)) {
        self.act_undoably(|tab| {
            let shown = tab.setup();
            let mut setup = shown.clone();
            change(&mut setup);
            let setup = setup.in_place_of(&shown);
            let is_same_run = setup.has_same_choices_open(&shown);
            let own_choices = &tab.work().setup.settings.options.choices;
            let loses_choices = *own_choices != Choices::default()
                && *own_choices != setup.settings.options.choices
                && (!is_same_run || tab.is_borrowing());
            tab.choose(setup)?;
            Ok(loses_choices.then(|| Notice::Replaced {
                message: "Your earlier choice of cells has been cleared.".into(),
            }))
        });
    }

    pub fn set_options(self, options: Options) {
        self.choose(|setup| setup.settings.options = options);
    }

    /// Sets one option by its name. A value that the table cannot be solved under is refused, and changes nothing.
    pub fn set(self, name: &str, value: &str) -> Result<()> {
        let mut settings = untrack(|| self.settings());
        settings.set(name, value)?;
        // A table that has no solution already must not bar the change that would give it one.
        if untrack(|| self.solved()).is_some() {
            let (problem, options) = settings.clone().applied_to(self.table());
            Request::new(&problem, &options).check()?;
        }
        self.choose(|setup| setup.settings = settings);
        Ok(())
    }

    /// Keeps the problem and the method.
    pub fn reset_options(self) {
        self.set_options(Options::default().for_method(self.options.get_untracked().method.id));
    }

    /// A starting method solves an assignment as the transportation problem that it also is.
    pub fn use_method(self, options: Options) {
        self.choose(|setup| {
            setup.is_assignment = false;
            setup.settings.options = options;
        });
    }

    pub fn use_hungarian_method(self) {
        self.choose(|setup| {
            setup.is_assignment = true;
            setup.settings.options = setup.settings.options.without_choices();
        });
    }

    /// Opens the walk-through of a starting method at one step.
    pub fn walk_through(self, options: Options, step: StepId) {
        let settings = Settings {
            options,
            ..untrack(|| self.settings())
        };
        let setup = Setup {
            settings,
            is_assignment: false,
        };
        if let Err(error) = self.act(|tab| tab.walk_through(setup, step)) {
            self.notices.complain(error.message);
        }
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
