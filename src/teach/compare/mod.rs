//! Every method on one table.

pub mod report;

use crate::in_narrowest_integer;
use crate::model::{Integer, LastTie, MethodId, Options, Problem, Result, Threshold, Total};
use crate::solver::improve::Rounds;
use crate::solver::prepare::Prepared;
use crate::solver::start::Start;
use crate::solver::{Optimum, TransportSolution};
use serde::{Deserialize, Serialize};

/// Released JSON has TOCM-TBVAM-CF here, so a new method goes after it.
const POSITION_OF_FINISH: usize = 17;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    pub name: String,
    pub options: Options,
    pub total: Total,
    /// The pivots that MODI needs from this plan; not counted on a table too large for steps.
    pub rounds: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    pub prepared: Prepared,
    /// The five columns of the thesis's Table 23 first, then the other methods.
    pub standings: Vec<Standing>,
    pub optimum: Total,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entrant {
    pub name: String,
    pub options: Options,
}

/// The plain methods, the threshold sweep and the cheapest finish, under the user's conventions.
pub fn entrants(options: &Options) -> Vec<Entrant> {
    let untuned = Options {
        method: options.method.untuned(),
        ..options.clone()
    };
    let entrant = |method: MethodId| Entrant {
        name: method.get().name.to_owned(),
        options: untuned.for_method(method),
    };
    let thesis = [
        MethodId::VAM,
        MethodId::TBVAM,
        MethodId::TOCM_VAM,
        MethodId::TOCM_TBVAM,
    ];
    let sweep = Entrant {
        name: "TOCM-TBVAM-TH".to_owned(),
        options: untuned
            .for_method(MethodId::TOCM_TBVAM)
            .with_threshold(Threshold::Best),
    };
    let mut finish = Entrant {
        name: "TOCM-TBVAM-CF".to_owned(),
        ..entrant(MethodId::TOCM_TBVAM)
    };
    finish.options.method.last_tie = LastTie::CheapestFinish;
    let others = MethodId::all().filter(|method| !thesis.contains(method));
    let mut all: Vec<_> = thesis
        .into_iter()
        .map(entrant)
        .chain([sweep])
        .chain(others.map(entrant))
        .collect();
    all.insert(POSITION_OF_FINISH, finish);
    all
}

/// A method's full name, with what is added to it.
pub fn title(options: &Options) -> String {
    match (options.method.threshold, options.method.last_tie) {
        (Threshold::Best, _) => {
            format!("{0} at its best threshold ({0}-TH)", options.method().name)
        }
        (_, LastTie::CheapestFinish) => format!(
            "{0} with the cheapest finish ({0}-CF)",
            options.method().name
        ),
        _ => options.method().full_name(),
    }
}

impl Comparison {
    /// The best start first, and among equals the commonest method.
    pub fn ranked(mut self) -> Self {
        self.standings
            .sort_by_key(|standing| (standing.total, standing.options.method().family));
        self
    }

    pub fn new(
        problem: &Problem,
        options: &Options,
        progress: &dyn Fn(usize, usize),
    ) -> Result<Self> {
        fn run<I: Integer>(
            prepared: &Prepared,
            entrants: &[Entrant],
            problem: &Problem,
            progress: &dyn Fn(usize, usize),
        ) -> Result<Comparison> {
            let mut standings = Vec::new();
            let mut optimum = None;
            for Entrant { name, options } in entrants {
                progress(standings.len(), entrants.len());
                let start = Start::quick::<I>(prepared, options)?;
                optimum.get_or_insert_with(|| Optimum::from_plan::<I>(prepared, &start.plan).total);
                let rounds = problem
                    .has_steps()
                    .then(|| Rounds::new(prepared, &start.plan).pivots.len());
                standings.push(Standing {
                    name: name.clone(),
                    options: options.clone(),
                    total: start.total,
                    rounds,
                });
            }
            Ok(Comparison {
                prepared: prepared.clone(),
                standings,
                optimum: optimum.unwrap_or_default(),
            })
        }
        let mut entrants = entrants(options);
        entrants.retain(|entrant| entrant.options.check(problem.size()).is_ok());
        let prepared = Prepared::new(problem, &entrants[0].options)?;
        in_narrowest_integer!(prepared, run(&prepared, &entrants, problem, progress))
    }
}

/// The first allocation at which two runs differ. JHM and SSM have no allocations, so they differ at once.
pub fn parting(one: &TransportSolution, other: &TransportSolution) -> Option<usize> {
    let [ours, theirs] = [one, other].map(|solution| solution.start.moves());
    (0..ours.len().max(theirs.len())).find(|&at| {
        ours.get(at).map(|made| &made.allocations) != theirs.get(at).map(|made| &made.allocations)
    })
}
