//! What is asked of a table, and how it is to be solved.

use super::Fields;
use crate::model::settings::DECLARATIONS;
use crate::model::{Options, Problem, ProblemKind, Result, Settings};

/// This field says that the problem is an assignment, and holds the value of [`REDUCE_FIRST`].
const HUNGARIAN: &str = "hungarian";
const REDUCE_FIRST: &str = "first";

/// All that a solution depends on, but for the table's names and numbers.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Setup {
    pub settings: Settings,
    pub is_assignment: bool,
}

impl Setup {
    pub fn of(problem: &Problem, options: &Options) -> Self {
        Self {
            settings: Settings::of(problem, options),
            is_assignment: problem.kind == ProblemKind::Assignment,
        }
    }

    /// Tells whether two setups have the same aim and the same dummy costs.
    pub fn asks_the_same_as(&self, other: &Self) -> bool {
        self.settings.aim == other.settings.aim
            && self.settings.dummy_costs == other.settings.dummy_costs
    }

    /// Returns this setup with the aim and the dummy costs of another.
    pub fn asking_as(mut self, other: &Self) -> Self {
        self.settings.aim = other.settings.aim;
        self.settings.dummy_costs = other.settings.dummy_costs.clone();
        self
    }

    /// Tells whether two setups allow the same choices at each step. Neither the notation nor a pick changes those.
    pub fn has_same_choices_open(&self, other: &Self) -> bool {
        let [own, others] = [self, other].map(|setup| setup.settings.options.without_picks());
        self.asks_the_same_as(other)
            && self.is_assignment == other.is_assignment
            && own.differs_only_in_notation(&others)
    }

    /// Returns this setup as it takes over from `old`. Picks and ε belong to the aim and the options that they were made under.
    pub fn in_place_of(mut self, old: &Self) -> Self {
        if !self.has_same_choices_open(old) {
            self.settings.options = self.settings.options.without_picks();
        }
        self
    }

    /// Returns the problem that this makes of a table, and the options to solve it under.
    pub fn applied_to(self, table: Problem) -> Result<(Problem, Options)> {
        let problem = if self.is_assignment {
            table.into_assignment()?
        } else {
            table.into_transportation()
        };
        Ok(self.settings.applied_to(problem))
    }
}

impl Fields for Setup {
    fn fields(&self) -> Vec<(&'static str, String)> {
        let mut fields = Vec::new();
        for declared in DECLARATIONS {
            if declared.name == REDUCE_FIRST && self.is_assignment {
                fields.push((HUNGARIAN, declared.value_in(&self.settings)));
            } else if declared.is_changed_in(&self.settings) {
                fields.push((declared.name, declared.value_in(&self.settings)));
            }
        }
        fields
    }

    fn set_field(&mut self, name: &str, value: &str) -> Result<()> {
        match name {
            HUNGARIAN if value == "no" => self.is_assignment = false,
            HUNGARIAN => {
                self.settings.set(REDUCE_FIRST, value)?;
                self.is_assignment = true;
            }
            _ => self.settings.set(name, value)?,
        }
        Ok(())
    }
}
