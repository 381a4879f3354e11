//! What a made table can be asked to show, and whether it does.

use crate::model::{Line, Options, Problem, Result, Rule, Side, Value, choose};
use crate::solver::hungarian::{self, Hungarian};
use crate::solver::improve::{Basis, Rounds, Tree};
use crate::solver::prepare::Prepared;
use crate::solver::sensitivity::analysis;
use crate::solver::start::{Decider, Start};
use crate::solver::ties::Ends;
use serde::{Deserialize, Serialize};
use std::cell::LazyCell;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Lesson {
    Unbalanced,
    Profits,
    Prohibited,
    Degenerate,
    NotOptimal,
    Rounds,
    SeveralOptima,
    NoTies,
    Fires(Rule),
    LadderWins,
    LadderLoses,
    Assignment,
}

/// Each with its name and its title, in the order in which they are offered.
#[rustfmt::skip]
pub const LESSONS: [(&str, &str, Lesson); 15] = [
    ("unbalanced", "Unbalanced: it needs a dummy", Lesson::Unbalanced),
    ("profits", "Profits to maximise", Lesson::Profits),
    ("prohibited", "A prohibited route", Lesson::Prohibited),
    ("degenerate", "A degenerate start: it needs an ε", Lesson::Degenerate),
    ("not-optimal", "A start that is not optimal", Lesson::NotOptimal),
    ("rounds", "A given number of MODI rounds", Lesson::Rounds),
    ("several-optima", "Several optimal plans", Lesson::SeveralOptima),
    ("assignment", "An assignment problem instead", Lesson::Assignment),
    ("max-penalty", "Rung 1 always decides: no ties", Lesson::NoTies),
    ("min-cost", "Rung 2 fires: smallest value", Lesson::Fires(Rule::MinCost)),
    ("max-mean", "Rung 3 fires: largest mean", Lesson::Fires(Rule::MaxMean)),
    ("max-quantity", "Rung 4 fires: largest quantity", Lesson::Fires(Rule::MaxQuantity)),
    ("arbitrary", "Rung 5 fires: a free choice", Lesson::Fires(Rule::Arbitrary)),
    ("ladder-wins", "The ladder beats the plain method", Lesson::LadderWins),
    ("ladder-loses", "The ladder loses to the plain method", Lesson::LadderLoses),
];

impl Lesson {
    /// Names with commas between. `any` asks for nothing.
    pub fn list(names: &str) -> Result<Vec<Self>> {
        let known = LESSONS.map(|(id, _, lesson)| (id, Some(lesson)));
        let choices = [&[("any", None)], &known[..]].concat();
        let named = names
            .split(',')
            .map(|name| choose("lesson", name.trim(), &choices));
        let named = named.collect::<Result<Vec<_>>>()?;
        let in_order = known.into_iter().map(|(_, lesson)| lesson);
        Ok(in_order
            .filter(|lesson| named.contains(lesson))
            .flatten()
            .collect())
    }

    fn entry(self) -> (&'static str, &'static str, Self) {
        let entry = LESSONS.into_iter().find(|&(.., lesson)| lesson == self);
        entry.unwrap_or(("any", "", self))
    }

    pub fn id(self) -> &'static str {
        self.entry().0
    }

    pub fn title(self) -> &'static str {
        self.entry().1
    }

    pub fn is_about_the_ladder(self) -> bool {
        matches!(
            self,
            Self::NoTies | Self::Fires(_) | Self::LadderWins | Self::LadderLoses
        )
    }

    /// Whether an assignment problem can show it.
    pub fn suits_assignment(self) -> bool {
        matches!(
            self,
            Self::Assignment | Self::Profits | Self::Prohibited | Self::SeveralOptima
        )
    }

    /// Whether no table at all can show both.
    pub fn rules_out(self, other: Self) -> bool {
        (self == Self::Assignment && !other.suits_assignment())
            || matches!(
                (self, other),
                (
                    Self::NoTies,
                    Self::Fires(_) | Self::LadderWins | Self::LadderLoses
                ) | (Self::LadderWins, Self::LadderLoses)
            )
    }
}

/// Whether an assignment problem shows every lesson, and needs an adjustment, without which it teaches little.
pub fn are_shown_by_assignment(
    lessons: &[Lesson],
    problem: &Problem,
    options: &Options,
) -> Result<bool> {
    let prepared = Prepared::new(&hungarian::squared(problem), options)?;
    let run = Hungarian::new(&prepared, Side::Row);
    let has_others = || !run.others(&prepared, problem.size(), 1).is_empty();
    Ok(run.covers.len() > 1
        && run.full_cover(&prepared).is_some()
        && (!lessons.contains(&Lesson::SeveralOptima) || has_others()))
}

/// Whether the table shows every lesson. `pivots` is the number that [`Lesson::Rounds`] wants.
pub fn are_shown(
    lessons: &[Lesson],
    pivots: usize,
    prepared: &Prepared,
    options: &Options,
) -> Result<bool> {
    let start = if lessons.iter().any(|lesson| lesson.is_about_the_ladder()) {
        Start::traced(prepared, options)?
    } else {
        Start::quick::<Value>(prepared, options)?
    };
    let rounds = LazyCell::new(|| Rounds::new(prepared, &start.plan));
    let without_ladder = || {
        Start::quick::<Value>(
            prepared,
            &options.for_method(options.method.id.without_ladder()),
        )
        .map(|start| start.total)
    };
    // What the starting plan alone can tell is the cheaper to ask.
    let needs_rounds = |lesson: &&Lesson| {
        matches!(
            lesson,
            Lesson::NotOptimal | Lesson::Rounds | Lesson::SeveralOptima
        )
    };
    for lesson in lessons
        .iter()
        .filter(|lesson| !needs_rounds(lesson))
        .chain(lessons.iter().filter(needs_rounds))
    {
        let is_shown = match *lesson {
            Lesson::Unbalanced => prepared.dummy.is_some(),
            Lesson::Assignment => prepared.table.could_be_assignment(),
            Lesson::Profits => prepared.maximising(),
            Lesson::Prohibited => start.total.prohibited == 0,
            Lesson::Degenerate => Basis::of(&start.plan).missing(prepared) > 0,
            Lesson::NotOptimal => rounds.pivots.iter().any(|pivot| pivot.theta > 0),
            Lesson::Rounds => {
                rounds.pivots.len() == pivots && rounds.pivots.iter().all(|pivot| pivot.theta > 0)
            }
            Lesson::SeveralOptima => {
                let basis = rounds.last();
                !analysis::other_plans(
                    prepared,
                    &basis,
                    &Tree::new(prepared, &basis, Line::row(0)),
                    1,
                )
                .is_empty()
            }
            Lesson::NoTies => start.moves().iter().all(|made| !made.tied),
            Lesson::Fires(rule) => start
                .moves()
                .iter()
                .any(|made| made.decided_by == Decider::Rule(rule)),
            Lesson::LadderWins => start.total < without_ladder()?,
            Lesson::LadderLoses => start.total > without_ladder()?,
        };
        if !is_shown {
            return Ok(false);
        }
    }
    // However ties are broken, the starting total must be a number that a student can hand in.
    let avoids_m = |ends: Ends| ends.totals.iter().all(|total| total.prohibited == 0);
    Ok(!lessons.contains(&Lesson::Prohibited) || avoids_m(Ends::new(prepared, options.clone())?))
}
