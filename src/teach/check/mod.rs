//! "Did I make a mistake?": which methods, conventions and tie choices give a student's total or plan, and where it slips if none does.

mod claim;
mod departure;
mod goal;
mod reach;
mod search;
mod slips;
pub mod verdict;

pub use claim::Claim;
pub use departure::{Departure, Misstep};
pub use reach::Reach;
pub use slips::Slip;

use crate::model::{
    Allocation, Figure, Integer, MethodId, Options, Problem, Result, Shipment, Total, Value,
};
use crate::refuse;
use crate::solver::improve::own_plan::{self, Unmet};
use crate::solver::improve::{Basis, Rounds};
use crate::solver::prepare::Prepared;
use crate::solver::simplex::optimise;
use crate::solver::start::Start;
use goal::{Goal, Prices};
use serde::{Deserialize, Serialize};

/// The most cells for which a claim is also looked for among MODI's rounds.
const MAX_FOLLOWED: usize = 400;

/// A method with its usual choices.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UsualStart {
    pub options: Options,
    pub plan: Vec<Allocation>,
}

/// A plan that MODI passes on its way from a usual start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stage {
    pub options: Options,
    pub rounds: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    /// The method that was asked about gives it; or any does, if none was.
    Right,
    /// It is no such start, but it is the optimum.
    Optimal,
    OnTheWay,
    /// Only other methods than the one asked about give it.
    OtherMethod,
    CutShort,
    Wrong,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Check {
    pub prepared: Prepared,
    /// The method that the student says they used.
    pub asked: Option<MethodId>,
    /// The total that is claimed, or that of the plan.
    pub figure: Figure,
    /// `None` if it has more decimal places than any plan's can.
    pub total: Option<Total>,
    pub plan: Option<Vec<Allocation>>,
    /// The plan as it was given, with its zeros.
    pub shipments: Option<Vec<Shipment>>,
    pub unmet: Vec<Unmet>,
    pub optimum: Total,
    pub reach: Reach,
    /// What to set the claim beside: the method asked about, or the commonest.
    pub usual: Vec<UsualStart>,
    pub stage: Option<Stage>,
    pub slip: Option<Slip>,
}

fn usual_runs(
    prepared: &Prepared,
    options: &Options,
    asked: Option<MethodId>,
) -> Result<Vec<UsualStart>> {
    let mut methods = asked.map_or(
        vec![MethodId::VAM, MethodId::LCM, MethodId::NWCM],
        |asked| vec![asked],
    );
    methods.extend(
        (asked.is_none() && !methods.contains(&options.method.id)).then_some(options.method.id),
    );
    let run = |method| {
        let own = options.for_method(method);
        let options = if method == options.method.id {
            own
        } else {
            own.plain()
        };
        let plan = Start::quick::<Value>(prepared, &options)?.plan;
        Ok(UsualStart { options, plan })
    };
    methods.into_iter().map(run).collect()
}

impl Check {
    pub fn new(
        problem: &Problem,
        options: &Options,
        claim: &Claim,
        asked: Option<MethodId>,
        progress: &dyn Fn(usize, usize),
    ) -> Result<Self> {
        if !problem.has_steps() {
            refuse!(
                "An answer can be checked for tables up to 100 × 200, and this one is {}.",
                problem.size()
            );
        }
        let options = options.starting_from(claim.shipments());
        let prepared = Prepared::new(problem, &options)?;
        let (figure, plan) = claim.on(&prepared)?;
        let unmet = plan
            .as_ref()
            .map_or(Vec::new(), |plan| own_plan::unmet(&prepared, plan));
        let usual = usual_runs(&prepared, &options, asked)?;
        let total = claim::total_of(&prepared, figure);
        let goal = match &plan {
            Some(plan) => Some(Goal::Plan(Basis::of(plan))),
            None => total.map(|total| Goal::Total(total, Prices::Real)),
        };
        let reach = goal
            .as_ref()
            .map(|goal| Reach::search(problem, &options, goal, asked, progress));
        let mut check = Self {
            optimum: prepared.total(&optimise(
                &prepared,
                &prepared.costs.map(Value::of_cost),
                &usual[0].plan,
            )),
            reach: reach.transpose()?.unwrap_or_default(),
            stage: None,
            slip: None,
            prepared,
            asked,
            figure,
            total,
            plan,
            shipments: claim.shipments(),
            unmet,
            usual,
        };
        if check.verdict() != Verdict::Right {
            check.stage = goal.and_then(|goal| check.stage_at(&goal));
        }
        if matches!(check.verdict(), Verdict::Wrong | Verdict::OtherMethod) {
            check.slip = slips::likeliest(problem, &options, &check);
        }
        Ok(check)
    }

    fn stage_at(&self, goal: &Goal) -> Option<Stage> {
        let prepared =
            Some(&self.prepared).filter(|prepared| prepared.table.cell_count() <= MAX_FOLLOWED)?;
        self.usual.iter().find_map(|run| {
            let all = Rounds::new(prepared, &run.plan);
            let rounds = (1..=all.pivots.len())
                .find(|&round| goal.is_met_by(prepared, &all.basis(round).plan()))?;
            Some(Stage {
                options: run.options.clone(),
                rounds,
            })
        })
    }

    /// The options that give it, by the method asked about or by any.
    pub fn ways(&self) -> impl Iterator<Item = &Options> {
        self.reach
            .ways
            .iter()
            .filter(|way| self.concerns(way.method.id))
    }

    fn concerns(&self, method: MethodId) -> bool {
        self.asked.is_none_or(|asked| asked == method)
    }

    pub fn is_complete(&self) -> bool {
        !self
            .reach
            .cut_short
            .iter()
            .any(|&method| self.concerns(method))
    }

    pub fn is_optimal(&self) -> bool {
        self.total == Some(self.optimum) && self.optimum.prohibited == 0 && self.unmet.is_empty()
    }

    pub fn verdict(&self) -> Verdict {
        if !self.unmet.is_empty() {
            Verdict::Wrong
        } else if self.ways().next().is_some() {
            Verdict::Right
        } else if self.is_optimal() {
            Verdict::Optimal
        } else if self.stage.is_some() {
            Verdict::OnTheWay
        } else if !self.is_complete() {
            Verdict::CutShort
        } else if !self.reach.ways.is_empty() {
            Verdict::OtherMethod
        } else {
            Verdict::Wrong
        }
    }
}
