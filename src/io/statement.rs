//! What an exported sheet says of its problem beyond the names and numbers. It stands in the table's empty corner.

use crate::model::settings::Declaration;
use crate::model::{Aim, Problem, ProblemKind, Settings};

const PROFITS: &str = "Profits to maximise";
const ASSIGNMENT: &str = "An assignment";
const DUMMY_COSTS: &str = "Dummy costs ";
const SEPARATOR: &str = " / ";
/// An export ends with one of these, beside the total. It is all that older ones say of their aim.
pub const COST_OF_PLAN: &str = "Cost of the plan";
pub const PROFIT_OF_PLAN: &str = "Profit of the plan";
/// How the reader's note on a statement begins.
pub const NOTE: &str = "The sheet says";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Statement {
    settings: Settings,
    is_assignment: bool,
}

impl Statement {
    pub fn of(problem: &Problem) -> Self {
        Self {
            settings: Settings::of(problem, &Default::default()),
            is_assignment: problem.kind == ProblemKind::Assignment,
        }
    }

    /// Returns the text for the corner, which is empty for a plain table of costs.
    pub fn text(&self) -> String {
        let mut parts = Vec::new();
        if self.settings.aim == Aim::Maximise {
            parts.push(PROFITS.to_owned());
        }
        if self.is_assignment {
            parts.push(ASSIGNMENT.into());
        }
        if let Ok(declared) = Declaration::named("dummy-costs")
            && declared.is_changed_in(&self.settings)
        {
            // With no comma in it, the cell needs no quotes in a CSV file.
            parts.push(
                DUMMY_COSTS.to_owned() + &declared.value_in(&self.settings).replace(',', " "),
            );
        }
        parts.join(SEPARATOR)
    }

    /// Returns `None` for any text but one that [`Self::text`] writes.
    pub fn parse(text: &str) -> Option<Self> {
        let mut statement = Self::default();
        for part in text.split(SEPARATOR) {
            match part {
                PROFITS => statement.settings.aim = Aim::Maximise,
                ASSIGNMENT => statement.is_assignment = true,
                _ => {
                    let costs = part.strip_prefix(DUMMY_COSTS)?.replace(' ', ",");
                    statement.settings.set("dummy-costs", &costs).ok()?;
                }
            }
        }
        Some(statement)
    }

    pub fn of_profits(mut self) -> Self {
        self.settings.aim = Aim::Maximise;
        self
    }

    /// Makes a problem what this says it is. Returns a note for the user, unless that has changed nothing.
    pub fn apply(&self, problem: &mut Problem) -> Option<String> {
        let mut said = Vec::new();
        if self.settings.aim == Aim::Maximise {
            problem.aim = Aim::Maximise;
            said.push("these are profits to maximise");
        }
        // The user may have changed the amounts since the export.
        if self.is_assignment && problem.could_be_assignment() {
            problem.kind = ProblemKind::Assignment;
            said.push("this is an assignment");
        }
        if !self.settings.dummy_costs.is_empty() {
            problem.dummy_costs = self.settings.dummy_costs.clone();
            said.push("the dummy has costs");
        }
        (!said.is_empty()).then(|| format!("{NOTE} that {}.", said.join(", and that ")))
    }
}
