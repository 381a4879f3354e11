//! What a starting method is made of: a matrix, a line score and a list of rules.

use super::matrix::Side;
use serde::{Deserialize, Serialize};

/// A live value of a line, by its rank.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rank {
    Smallest,
    SecondSmallest,
    SecondLargest,
    Largest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Formula {
    Difference(Rank, Rank),
    Sum,
    /// The sum of each live value less the smallest.
    SumAboveSmallest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Score {
    pub name: &'static str,
    pub row: Formula,
    /// `None` where only rows are scored.
    pub column: Option<Formula>,
}

impl Score {
    /// Vogel's penalty is the difference between a line's two smallest live values.
    pub const PENALTY: Self = {
        let two_smallest = Formula::Difference(Rank::SecondSmallest, Rank::Smallest);
        Self {
            name: "penalty",
            row: two_smallest,
            column: Some(two_smallest),
        }
    };

    pub fn formula(&self, side: Side) -> Option<Formula> {
        if side == Side::Row {
            Some(self.row)
        } else {
            self.column
        }
    }
}

/// A rung: it keeps the best of the candidates that reach it.
///
/// A method's first rule finds the candidates, each a line with one of its smallest live cells.
/// Only some rules can do that: see [`Rule::can_come_first`]. The others choose among those cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Rule {
    MaxScore,
    MinCost,
    MaxMean,
    /// The largest sum of a whole row, crossed-out columns included.
    MaxWholeSum,
    MaxQuantity,
    /// Each line keeps its own cells of largest quantity; lines are not compared.
    MaxQuantityInLine,
    TopLeft,
    NorthWest,
    FirstRow,
    FirstColumn,
    MostNegativeDelta,
    /// TOCM-MT's last word: a leading row whose cell is 0 may give way to the next.
    RunnerUp,
    Arbitrary,
}

impl Rule {
    /// The rungs of the thesis's ladder between the penalty and the free choice.
    pub const LADDER: [Self; 3] = [Self::MinCost, Self::MaxMean, Self::MaxQuantity];

    pub const fn can_come_first(self) -> bool {
        matches!(
            self,
            Self::MaxScore
                | Self::MinCost
                | Self::NorthWest
                | Self::FirstRow
                | Self::FirstColumn
                | Self::MostNegativeDelta
        )
    }

    pub fn id(self) -> &'static str {
        match self {
            Self::MaxScore => "max-penalty",
            Self::MinCost => "min-cost",
            Self::MaxMean => "max-mean",
            Self::MaxQuantity | Self::MaxQuantityInLine => "max-quantity",
            Self::MaxWholeSum => "max-row-sum",
            Self::RunnerUp => "runner-up",
            Self::TopLeft => "top-left",
            Self::NorthWest => "north-west",
            Self::FirstRow => "row-minimum",
            Self::FirstColumn => "column-minimum",
            Self::MostNegativeDelta => "min-delta",
            Self::Arbitrary => "arbitrary",
        }
    }
}

/// A way to move units off overloaded rows, in place of allocating cell by cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relief {
    Jhm,
    Ssm,
}

/// In the order in which methods are offered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Family {
    Course,
    Thesis,
    Papers,
}

impl Family {
    pub fn title(self) -> &'static str {
        match self {
            Self::Course => "Taught in most courses",
            Self::Thesis => "The thesis's own",
            Self::Papers => "From other papers",
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub struct Method {
    pub id: &'static str,
    /// The short name, which `compare`'s JSON has released.
    pub name: &'static str,
    /// As it stands in a sentence.
    pub title: &'static str,
    pub family: Family,
    pub summary: &'static str,
    pub uses_tocm: bool,
    pub score: Option<Score>,
    /// Empty for a method with a `relief`, which has no candidates.
    pub rules: &'static [Rule],
    pub relief: Option<Relief>,
}

impl Method {
    /// Fails the build for a method whose rules could find no cell.
    pub(super) const fn assert_well_formed(&self) {
        let Some(first) = self.rules.first() else {
            assert!(self.relief.is_some(), "A method needs rules or a relief.");
            return;
        };
        assert!(
            first.can_come_first(),
            "A method's first rule must be one of `Rule::can_come_first`."
        );
        assert!(
            self.score.is_some() == matches!(first, Rule::MaxScore),
            "A method has a score exactly when its first rule is `MaxScore`."
        );
        // The other formulas give a row with one live cell no score, and then no line would have one.
        if let Some(Score {
            row, column: None, ..
        }) = self.score
        {
            assert!(
                matches!(row, Formula::SumAboveSmallest),
                "A score of rows alone must be `SumAboveSmallest`."
            );
        }
    }

    /// The title, and the short name too where that is an acronym.
    pub fn mention(&self) -> String {
        if self.name.contains(char::is_lowercase) {
            self.title.into()
        } else {
            format!("{} ({})", self.title, self.name)
        }
    }

    /// As it stands in a list or a heading.
    pub fn full_name(&self) -> String {
        let mut name = self.mention().trim_start_matches("the ").to_owned();
        name[..1].make_ascii_uppercase();
        name
    }

    /// Tells whether its rules are the thesis's ladder, whose rungs the user may reorder.
    pub fn has_ladder(&self) -> bool {
        matches!(self.rules, [Rule::MaxScore, rungs @ .., Rule::Arbitrary] if *rungs == Rule::LADDER)
    }

    pub fn has_free_choice(&self) -> bool {
        self.rules.contains(&Rule::Arbitrary)
    }

    pub fn needs_largest(&self) -> bool {
        let ranks_high = |formula| {
            matches!(
                formula,
                Formula::Difference(Rank::Largest | Rank::SecondLargest, _)
            )
        };
        self.rules.contains(&Rule::MostNegativeDelta)
            || self
                .score
                .is_some_and(|score| ranks_high(score.row) || score.column.is_some_and(ranks_high))
    }
}
