//! How a problem is solved. What the problem is, its aim included, belongs to [`Problem`](super::Problem).

mod choices;
mod conventions;
mod method;
mod notation;

pub use choices::{Choices, Pick};
pub use conventions::{Conventions, Convert, CostTies, Cross, DummyCells, PenaltyTies};
pub use method::{Improve, LastTie, MethodOptions, Threshold};
pub use notation::{Anchor, IndexFormula, LonePenalty, Notation};

use super::{Method, MethodId, Rule, Shipment, Size};
use crate::model::Refusal;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Options {
    pub method: MethodOptions,
    pub conventions: Conventions,
    pub notation: Notation,
    pub choices: Choices,
}

impl Options {
    pub fn method(&self) -> &'static Method {
        self.method.id.get()
    }

    /// Returns the method's rules, with the user's rungs or their book's tie-breaks before the free choice.
    pub fn rules(&self) -> Vec<Rule> {
        let id = self.method.id;
        let rules = self.method().rules;
        let middle = if let Some(rungs) = &self.method.rungs {
            rungs
        } else if id.is_plain_vogel() {
            self.conventions.penalty_ties.rungs()
        } else if id == MethodId::LCM && self.conventions.cost_ties == CostTies::LargestQuantity {
            &[Rule::MaxQuantity]
        } else {
            return rules.to_vec();
        };
        [&rules[..1], middle, &[Rule::Arbitrary]].concat()
    }

    /// Tells whether trial plans are finished to choose a cell.
    pub fn makes_trials(&self) -> bool {
        self.method.look_ahead > 0 || self.method.last_tie == LastTie::CheapestFinish
    }

    /// Returns these options with `plan` as the user's only choice.
    pub fn starting_from(&self, plan: Option<Vec<Shipment>>) -> Self {
        Self {
            choices: Choices {
                plan,
                ..Choices::default()
            },
            ..self.clone()
        }
    }

    /// Returns these options less the picks and the cells for ε.
    pub fn without_picks(&self) -> Self {
        self.starting_from(self.choices.plan.clone())
    }

    pub fn without_choices(&self) -> Self {
        self.starting_from(None)
    }

    pub fn differs_only_in_notation(&self, other: &Self) -> bool {
        self.method == other.method
            && self.conventions == other.conventions
            && self.choices == other.choices
    }

    pub fn with_threshold(mut self, threshold: Threshold) -> Self {
        self.method.threshold = threshold;
        self
    }

    /// Returns these options with another method, less what that method cannot take.
    pub fn for_method(&self, method: MethodId) -> Self {
        Self {
            method: self.method.switched_to(method),
            ..self.without_choices()
        }
    }

    /// Returns the method as it is defined, without even a book's tie-breaks.
    pub fn plain(&self) -> Self {
        Self {
            method: self.method.untuned(),
            conventions: self.conventions.without_tie_breaks(),
            ..self.clone()
        }
    }

    /// Returns the same method with nothing to settle its ties: no ladder, no finish and no book's tie-breaks.
    pub fn with_free_ties(&self) -> Self {
        let mut options = self.for_method(self.method.id.without_ladder());
        options.method.last_tie = LastTie::First;
        options.conventions = self.conventions.without_tie_breaks();
        options
    }

    /// Returns these options less all that names a cell or a line, for a table that may have changed its shape.
    pub fn for_changed_table(&self) -> Self {
        let mut options = self.for_method(self.method.id);
        if options.notation.anchor != Anchor::Busiest {
            options.notation.anchor = Anchor::default();
        }
        options
    }

    /// Refuses a combination that has no meaning, so that no option is silently ignored.
    pub fn check(&self, size: Size) -> Result<(), Refusal> {
        let MethodOptions {
            id,
            threshold,
            look_ahead,
            last_tie,
            ref rungs,
            ..
        } = self.method;
        let method = id.get();
        let cells = size.rows * size.columns;
        if method.score.is_none() && (threshold != Threshold::default() || look_ahead > 0) {
            return Err(Refusal::NoScore(id));
        }
        if look_ahead > 0 && cells > 400 {
            return Err(Refusal::TooLargeForLookAhead(size));
        }
        if last_tie == LastTie::CheapestFinish && !method.has_free_choice() {
            return Err(Refusal::NoFreeChoice(id));
        }
        if last_tie == LastTie::CheapestFinish && cells > 20_000 {
            return Err(Refusal::TooLargeForCheapestFinish(size));
        }
        if rungs.is_some() && !method.has_ladder() {
            return Err(Refusal::NoLadder);
        }
        Ok(())
    }
}
