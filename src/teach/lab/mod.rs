//! The thesis's experiment (chapters 5 and 6): simulate problems, solve each nine ways, and report.

mod printed;
pub mod report;
mod simulator;
pub mod stats;

pub use simulator::{Costs, Design};

use crate::model::{Decimal, Integer, MethodId, Options, Problem, Result, Size, Threshold, Total};
use crate::solver::prepare::Prepared;
use crate::solver::simplex::optimise;
use crate::solver::start::{Board, Ladder, SWEEP, Start};
use crate::{in_narrowest_integer, refuse};
use serde::{Deserialize, Serialize};

/// Seconds since any fixed moment. The caller supplies it, since the browser and the command tell time differently.
pub type Clock<'a> = &'a dyn Fn() -> f64;

/// TOCM-VAM, the seven thresholds, and the optimum.
pub const RUNS: usize = SWEEP.len() + 2;

/// All that is kept of a solved problem.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    /// The problem's number, from 0.
    pub number: usize,
    pub size: Size,
    /// In the order of [`RUNS`], in units of 10^−`scale`.
    pub totals: [i128; RUNS],
    pub scale: u32,
    /// What each run would take alone: the TOCM, which they share, counts in every one.
    pub seconds: [f32; RUNS],
}

impl Outcome {
    pub fn measure(number: usize, problem: &Problem, clock: Clock) -> Result<Self> {
        fn run<I: Integer>(
            prepared: &Prepared,
            began: f64,
            clock: Clock,
        ) -> ([Total; RUNS], [f32; RUNS]) {
            let options = Options::default();
            let ladders = [Ladder::new(
                &options.for_method(MethodId::TOCM_VAM),
                Threshold::EXACT,
            )]
            .into_iter()
            .chain(SWEEP.map(|percent| Ladder::new(&options, percent)));
            let mut totals = [Total::default(); RUNS];
            let mut seconds = [0.0; RUNS];
            let mut first_plan = Vec::new();
            let board = Board::<I>::new(prepared, &options);
            let mut now = clock();
            let shared = now - began;
            let mut lap = || {
                let before = std::mem::replace(&mut now, clock());
                now - before
            };
            for (at, ladder) in ladders.enumerate() {
                let plan = ladder.finish(board.clone());
                totals[at] = prepared.total(&plan);
                seconds[at] = (shared + lap()) as f32;
                if at == 1 {
                    first_plan = plan;
                }
            }
            totals[RUNS - 1] =
                prepared.total(&optimise(prepared, &board.working.costs, &first_plan));
            seconds[RUNS - 1] = seconds[1] + lap() as f32;
            (totals, seconds)
        }
        let began = clock();
        let prepared = Prepared::new(problem, &Options::default())?;
        let (totals, seconds) = in_narrowest_integer!(prepared, run(&prepared, began, clock));
        if totals.iter().any(|total| total.prohibited > 0) || totals[RUNS - 1].units == 0 {
            refuse!(
                "It has no gap in per cent: a plan ships on a prohibited route, or the optimum is 0."
            );
        }
        let size = problem.size();
        let scale = problem.cost_scale + problem.quantity_scale;
        Ok(Self {
            number,
            size,
            totals: totals.map(|total| total.units),
            scale,
            seconds,
        })
    }

    pub fn tocm_vam(&self) -> i128 {
        self.totals[0]
    }

    pub fn best_threshold(&self) -> i128 {
        self.totals[1..RUNS - 1]
            .iter()
            .copied()
            .fold(i128::MAX, i128::min)
    }

    pub fn gap(&self, total: i128) -> f64 {
        (total - self.totals[RUNS - 1]) as f64 / self.totals[RUNS - 1].abs() as f64 * 100.0
    }

    pub fn exact(&self, total: i128) -> Decimal {
        Decimal::new(total, self.scale)
    }
}

/// The sides of Figure 4's square tables.
pub const GROWTH_SIZES: [usize; 5] = [10, 20, 50, 100, 200];

/// Mean seconds of VAM, TOCM-VAM and the threshold sweep at each of [`GROWTH_SIZES`].
pub type Growth = Vec<[f64; 3]>;

/// Times ten problems of each size, as §6.3 does, over and over until a coarse clock can tell.
pub fn growth(design: &Design, clock: Clock) -> Result<Growth> {
    fn plan<I: Integer>(prepared: &Prepared, options: &Options) -> Result<Total> {
        Ok(Start::quick::<I>(prepared, options)?.total)
    }
    let plain = Options::default();
    let methods = [
        plain.for_method(MethodId::VAM),
        plain.for_method(MethodId::TOCM_VAM),
        plain.clone().with_threshold(Threshold::Best),
    ];
    let at_size = |side: usize| {
        let square = Design {
            sources: side as i64..=side as i64,
            destinations: side as i64..=side as i64,
            ..design.clone()
        };
        let tables = (0..10)
            .map(|number| Ok(Prepared::new(&square.problem(number), &plain)?))
            .collect::<Result<Vec<_>>>()?;
        let mut seconds = [0.0; 3];
        for (mean, options) in seconds.iter_mut().zip(&methods) {
            let began = clock();
            let mut runs = 0.0;
            while runs == 0.0 || clock() - began < 0.02 {
                for prepared in &tables {
                    std::hint::black_box(in_narrowest_integer!(prepared, plan(prepared, options))?);
                    runs += 1.0;
                }
            }
            *mean = (clock() - began) / runs;
        }
        Ok(seconds)
    };
    GROWTH_SIZES.into_iter().map(at_size).collect()
}
