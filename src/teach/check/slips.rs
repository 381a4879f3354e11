//! The common slips, each tried to see whether it gives the claim.

use crate::model::{
    Aim, Allocation, Cell, Integer, Line, MethodId, Options, PROHIBITED, Problem, Total, Value,
};
use crate::solver::prepare::Prepared;
use crate::solver::simplex::optimise;
use crate::solver::start::Start;
use crate::teach::check::goal::{Goal, Prices};
use crate::teach::check::reach::{FIRST_LOOK, MethodReach, likeliest_first};
use crate::teach::check::{Check, UsualStart};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Slip {
    /// A valid plan, by these options, was priced at its TOCM values.
    TocmPrices(Options),
    ConvertedPrices(Options),
    DummyCostsLeftOut(Options),
    /// The plan sends what belongs to the dummy along real routes.
    DummyLeftOut,
    /// In this method's usual plan, a dummy's units were priced on this real route.
    DummySentOn(MethodId, Allocation),
    UsesProhibited(Cell),
    ProhibitedAsZero,
    /// In this method's usual plan, a cell was given the whole amount of a line that had less left.
    Overspent(MethodId, Cell, Line),
    TermLeftOut(MethodId, Cell),
    /// The claim fits the table as profits where it is set as costs, or the reverse.
    OtherAim,
}

fn mispriced(problem: &Problem, options: &Options, check: &Check, total: Total) -> Option<Slip> {
    let prepared = &check.prepared;
    let mut methods = likeliest_first(None)
        .into_iter()
        .filter(|&method| check.concerns(method));
    methods.find_map(|method| {
        let at = |applies: bool, prices| {
            let goal = applies.then_some(Goal::Total(total, prices))?;
            MethodReach::of(problem, options, method, &goal, FIRST_LOOK)
                .ok()?
                .way
        };
        let has_dummy_costs = prepared.dummy.is_some() && !problem.dummy_costs.is_empty();
        at(method.get().uses_tocm, Prices::Tocm)
            .map(Slip::TocmPrices)
            .or_else(|| at(prepared.maximising(), Prices::Converted).map(Slip::ConvertedPrices))
            .or_else(|| at(has_dummy_costs, Prices::FreeDummy).map(Slip::DummyCostsLeftOut))
    })
}

/// A slip in one term of a usual plan that changes its total by `change`.
fn in_one_term(
    prepared: &Prepared,
    UsualStart { options, plan }: &UsualStart,
    change: Total,
) -> Option<Slip> {
    let price = |cell, quantity| prepared.total_of(Allocation { cell, quantity });
    let sent_on = |&Allocation { cell, quantity }: &Allocation| {
        if !prepared.is_dummy(cell) {
            return None;
        }
        let dummy = prepared.dummy?;
        let mut routes = prepared.cells_of(cell.line(dummy.side.other()));
        let cell =
            routes.find(|&route| price(route, quantity) + -price(cell, quantity) == change)?;
        Some(Allocation { cell, quantity })
    };
    if let Some(sent) = plan.iter().find_map(sent_on) {
        return Some(Slip::DummySentOn(options.method.id, sent));
    }
    plan.iter().find_map(|&Allocation { cell, quantity }| {
        let overspent = cell
            .lines()
            .into_iter()
            .find(|&line| price(cell, prepared.amount(line) - quantity) == change);
        overspent
            .map(|line| Slip::Overspent(options.method.id, cell, line))
            .or((-price(cell, quantity) == change)
                .then_some(Slip::TermLeftOut(options.method.id, cell)))
    })
}

/// Whether the claim is a usual start, or the optimum, of another problem or aim.
fn fits(problem: &Problem, check: &Check) -> bool {
    let fits = |run: &UsualStart| {
        let options = &run.options;
        let prepared = Prepared::new(problem, options).ok()?;
        let start = Start::quick::<Value>(&prepared, options).ok()?.plan;
        let best = optimise(&prepared, &prepared.costs.map(Value::of_cost), &start);
        Some(
            [start, best]
                .iter()
                .any(|plan| prepared.total_figure(prepared.total(plan)) == check.figure),
        )
    };
    check.usual.iter().any(|run| fits(run) == Some(true))
}

/// The dummy got nothing, and the real lines beside it are over by just its amount.
fn skips_dummy(check: &Check) -> bool {
    let prepared = &check.prepared;
    prepared.dummy.is_some_and(|dummy| {
        let over = check
            .unmet
            .iter()
            .map(|unmet| (unmet.line.side, unmet.shipped - prepared.amount(unmet.line)));
        over.clone().all(|(side, by)| side == dummy.side && by > 0)
            && over.map(|(_, by)| by).sum::<i64>() == prepared.amount(dummy)
    })
}

fn misread(problem: &Problem, check: &Check) -> Option<Slip> {
    let costs = problem
        .costs
        .map(|cost| if cost == PROHIBITED { 0 } else { cost });
    let is_free = costs != problem.costs
        && fits(
            &Problem {
                costs,
                ..problem.clone()
            },
            check,
        );
    let other_aim = || {
        let aim = match problem.aim {
            Aim::Minimise => Aim::Maximise,
            Aim::Maximise => Aim::Minimise,
        };
        fits(
            &Problem {
                aim,
                ..problem.clone()
            },
            check,
        )
        .then_some(Slip::OtherAim)
    };
    is_free.then_some(Slip::ProhibitedAsZero).or_else(other_aim)
}

pub fn likeliest(problem: &Problem, options: &Options, check: &Check) -> Option<Slip> {
    let prepared = &check.prepared;
    if let Some(plan) = &check.plan {
        let prohibited = plan.iter().find(|made| prepared.is_prohibited(made.cell));
        // A method can be forced onto an M, and then that is no slip.
        let is_avoidable = check
            .usual
            .iter()
            .all(|run| prepared.total(&run.plan).prohibited == 0);
        return match prohibited {
            Some(made) if is_avoidable => Some(Slip::UsesProhibited(made.cell)),
            _ if check.unmet.is_empty() => misread(problem, check),
            _ => skips_dummy(check).then_some(Slip::DummyLeftOut),
        };
    }
    let total = check.total?;
    let one_term = || {
        check
            .usual
            .iter()
            .find_map(|run| in_one_term(prepared, run, total + -prepared.total(&run.plan)))
    };
    mispriced(problem, options, check, total)
        .or_else(|| misread(problem, check))
        .or_else(one_term)
}
