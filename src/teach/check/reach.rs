//! Every method under every convention that changes a starting plan, within one budget.

use crate::model::{
    Aim, Allocation, Conventions, Convert, Cross, DummyCells, MethodId, Options, Problem, Result,
    Value,
};
use crate::solver::improve::Basis;
use crate::solver::prepare::Prepared;
use crate::solver::start::Start;
use crate::teach::check::departure::Departure;
use crate::teach::check::goal::Goal;
use crate::teach::check::search::Search;
use serde::{Deserialize, Serialize};

/// Nearly every method is settled within this many boards. Those that are not then share what is left.
pub const FIRST_LOOK: usize = 500;

/// How many boards may be looked at: few enough to answer within a second up to 6 × 6.
fn budget(problem: &Problem) -> usize {
    match problem.cell_count() {
        0..=36 => 70_000,
        cells => 40_000_000 / cells + 20_000,
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reach {
    /// For each method that meets the goal, options under which it does. The likeliest method is first.
    pub ways: Vec<Options>,
    /// The methods with more tie choices than could be tried.
    pub cut_short: Vec<MethodId>,
    /// Where a plan leaves the method asked about, or else the method that it follows furthest, under the conventions that are set.
    pub departure: Option<Departure>,
    /// Where it leaves under another convention, if that is later.
    pub later_departure: Option<Departure>,
}

/// The user's own settings, and then the plain method under each way of treating a dummy.
fn variants(problem: &Problem, options: &Options, method: MethodId) -> Vec<Options> {
    let is_balanced = problem.supply.iter().sum::<i64>() == problem.demand.iter().sum::<i64>();

    let plain = options.for_method(method).plain();
    let own = (method == options.method.id)
        .then(|| options.for_method(method))
        .filter(|own| *own != plain);
    let set = plain.conventions;
    let mut converts = vec![set.convert];
    let mut dummies = vec![set.dummy];
    if !is_balanced {
        dummies.push(match set.dummy {
            DummyCells::Ordinary => DummyCells::FilledLast,
            DummyCells::FilledLast => DummyCells::Ordinary,
        });
        if problem.aim == Aim::Maximise {
            converts.push(match set.convert {
                Convert::AfterBalancing => Convert::BeforeBalancing,
                Convert::BeforeBalancing => Convert::AfterBalancing,
            });
        }
    }
    let mut all = Vec::from_iter(own);
    for convert in converts {
        for &dummy in &dummies {
            all.push(Options {
                conventions: Conventions {
                    convert,
                    dummy,
                    ..set
                },
                ..plain.clone()
            });
        }
    }
    all
}

/// What one method comes to.
#[derive(Default)]
pub struct MethodReach {
    pub way: Option<Options>,
    is_cut_short: bool,
    departures: Vec<Departure>,
    boards_seen: usize,
}

impl MethodReach {
    /// `options.choices.plan` only sets the scale of the quantities.
    pub fn of(
        problem: &Problem,
        options: &Options,
        method: MethodId,
        goal: &Goal,
        limit: usize,
    ) -> Result<Self> {
        let mut outcome = Self::default();
        for variant in variants(problem, options, method) {
            let prepared = Prepared::new(
                problem,
                &variant.starting_from(options.choices.plan.clone()),
            )?;
            if variant.makes_trials() || method.get().relief.is_some() {
                let plan = Start::quick::<Value>(&prepared, &variant)?.plan;
                outcome.way = goal.is_met_by(&prepared, &plan).then_some(variant);
            } else {
                outcome.try_crossings(&prepared, &variant, goal, limit);
            }
            if outcome.way.is_some() {
                break;
            }
        }
        Ok(outcome)
    }

    fn try_crossings(&mut self, prepared: &Prepared, variant: &Options, goal: &Goal, limit: usize) {
        let others = [Cross::Both, Cross::Row, Cross::Column]
            .into_iter()
            .filter(|&cross| cross != variant.conventions.cross);
        for cross in [variant.conventions.cross].into_iter().chain(others) {
            let mut options = variant.clone();
            options.conventions.cross = cross;
            let search = Search::run(
                prepared,
                &options,
                goal,
                limit.saturating_sub(self.boards_seen),
            );
            self.boards_seen += search.boards_seen();
            self.is_cut_short |= search.is_cut_short;
            self.departures.extend(search.departure);
            self.way = search.found;
            if self.way.is_some() || !search.met_double {
                return;
            }
        }
    }

    fn is_open(&self) -> bool {
        self.is_cut_short && self.way.is_none()
    }
}

/// The method asked about, then most courses' methods, then the rest.
pub fn likeliest_first(asked: Option<MethodId>) -> Vec<MethodId> {
    let others = MethodId::by_family()
        .into_iter()
        .filter(|&method| Some(method) != asked);
    asked.into_iter().chain(others).collect()
}

impl Reach {
    pub fn of_plan(problem: &Problem, options: &Options, plan: &[Allocation]) -> Result<Self> {
        Self::search(
            problem,
            options,
            &Goal::Plan(Basis::of(plan)),
            Some(options.method.id),
            &|_, _| {},
        )
    }

    pub(super) fn search(
        problem: &Problem,
        options: &Options,
        goal: &Goal,
        asked: Option<MethodId>,
        progress: &dyn Fn(usize, usize),
    ) -> Result<Self> {
        let methods = likeliest_first(asked);
        let look = |method, limit| MethodReach::of(problem, options, method, goal, limit);
        let mut outcomes = methods
            .iter()
            .map(|&method| look(method, FIRST_LOOK))
            .collect::<Result<Vec<_>>>()?;
        let open: Vec<_> = (0..methods.len())
            .filter(|&at| outcomes[at].is_open())
            .collect();
        let mut boards_left = budget(problem);
        for (done, &at) in open.iter().enumerate() {
            progress(done, open.len());
            let sharers = if Some(methods[at]) == asked {
                1
            } else {
                open.len() - done
            };
            outcomes[at] = look(methods[at], FIRST_LOOK + boards_left / sharers)?;
            boards_left = boards_left.saturating_sub(outcomes[at].boards_seen);
        }
        let mut reach = Self::default();
        let mut otherwise = None;
        // Every way of breaking a tie is searched, so a book's tie-breaks are no difference.
        let conventions = |options: &Options| options.conventions.without_tie_breaks();
        for (method, outcome) in methods.into_iter().zip(outcomes) {
            reach.cut_short.extend(outcome.is_open().then_some(method));
            reach.ways.extend(outcome.way);
            if asked.is_some_and(|asked| asked != method) {
                continue;
            }
            for departure in outcome.departures {
                let is_as_set = conventions(&departure.options) == conventions(options);
                let best = if is_as_set {
                    &mut reach.departure
                } else {
                    &mut otherwise
                };
                *best = Departure::likelier(best.take(), Some(departure));
            }
        }
        let agreed = reach.departure.as_ref().map_or(0, Departure::agreed);
        reach.later_departure =
            otherwise.filter(|other| other.agreed() > agreed && !other.expected.is_empty());
        Ok(reach)
    }
}
