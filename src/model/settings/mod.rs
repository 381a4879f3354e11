//! Options by name. The command's flags, the page's drawer, a link's fields and the module's types all follow from
//! the one table in `declarations.rs`.

mod declarations;
mod syntax;
mod values;

pub use declarations::DECLARATIONS;
pub use syntax::choose;
pub(super) use syntax::position;
pub use values::{Alternative, ValueForm};

use super::{Aim, Decimal, Error, Options, Problem, Result};
use values::OptionValues;

/// All that can be set by name: the parts of a problem that its table does not show, and the options.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    pub aim: Aim,
    pub dummy_costs: Vec<Option<Decimal>>,
    pub options: Options,
}

/// What an option is about. That decides which commands take it, and where it stands in the help and the drawer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Topic {
    Aim,
    DummyCosts,
    Method,
    Improvement,
    Conventions,
    Notation,
    Choices,
    Hungarian,
}

impl Topic {
    /// The topics of `solve`, in the command and in the module.
    pub const OF_SOLVE: &[Self] = &[
        Self::Aim,
        Self::DummyCosts,
        Self::Method,
        Self::Improvement,
        Self::Conventions,
        Self::Notation,
        Self::Choices,
    ];

    pub fn heading(self) -> &'static str {
        match self {
            Self::Aim | Self::DummyCosts => "The problem",
            Self::Method => "The starting method",
            Self::Improvement => "Improving the plan",
            Self::Conventions => "Your textbook's way to start",
            Self::Notation => "Your textbook's notation",
            Self::Choices => "Your own choices",
            Self::Hungarian => "The Hungarian method",
        }
    }

    pub fn declarations(self) -> impl Iterator<Item = &'static Declaration> {
        DECLARATIONS
            .iter()
            .filter(move |declared| declared.topic == self)
    }
}

/// What the drawer shows for an option.
#[derive(Clone, Copy, PartialEq)]
pub enum Control {
    /// A list of its words, or else a text field. The hint may be empty.
    Field {
        label: &'static str,
        hint: &'static str,
    },
    Threshold,
    Rungs,
    Anchor,
    Epsilons,
    /// It is set somewhere else on the page.
    Elsewhere,
}

/// One option, as every face knows it.
pub struct Declaration {
    /// The flag and the link's field, and in camel case the module's option. A released name never changes.
    pub name: &'static str,
    pub topic: Topic,
    /// A line for `--help` and the module's types.
    pub help: &'static str,
    pub control: Control,
    /// Tells whether the drawer offers it beside these options.
    pub is_offered: fn(&Options) -> bool,
    values: &'static dyn OptionValues,
}

impl Declaration {
    pub fn named(name: &str) -> Result<&'static Self> {
        let found = DECLARATIONS.iter().find(|declared| declared.name == name);
        found.ok_or_else(|| Self::unknown(name))
    }

    pub fn unknown(name: &str) -> Error {
        Error::new(format!("There is no option called “{name}”."))
    }

    pub fn form(&self) -> ValueForm {
        self.values.form()
    }

    /// Returns its value as [`Settings::set`] takes it.
    pub fn value_in(&self, settings: &Settings) -> String {
        self.values.get(settings)
    }

    pub fn is_changed_in(&self, settings: &Settings) -> bool {
        self.values.is_changed(settings)
    }
}

impl Settings {
    pub fn of(problem: &Problem, options: &Options) -> Self {
        Self {
            aim: problem.aim,
            dummy_costs: problem.dummy_costs.clone(),
            options: options.clone(),
        }
    }

    /// Returns the problem with this aim and these dummy costs, and the options to solve it under.
    pub fn applied_to(self, problem: Problem) -> (Problem, Options) {
        let problem = Problem {
            aim: self.aim,
            dummy_costs: self.dummy_costs,
            ..problem
        };
        (problem, self.options)
    }

    /// Does as [`Self::applied_to`] for a problem that was read, which keeps what its file says unless these say more.
    pub fn added_to(mut self, problem: Problem) -> (Problem, Options) {
        if self.aim == Aim::default() {
            self.aim = problem.aim;
        }
        if self.dummy_costs.is_empty() {
            self.dummy_costs = problem.dummy_costs.clone();
        }
        self.applied_to(problem)
    }

    /// Sets one option, or says why the name or the value is wrong and changes nothing.
    pub fn set(&mut self, name: &str, value: &str) -> Result<()> {
        Declaration::named(name)?.values.set(self, name, value)
    }

    /// Returns the options that are not at their defaults.
    pub fn changed(&self) -> impl Iterator<Item = &'static Declaration> {
        DECLARATIONS
            .iter()
            .filter(|declared| declared.is_changed_in(self))
    }
}
