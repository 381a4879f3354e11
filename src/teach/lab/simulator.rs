//! The thesis's generator of problems (§5.2, §5.3 and Appendix 1), in whole-number arithmetic.

use crate::model::random::Random;
use crate::model::{MAX_LINES, Matrix, Problem, Result, choose};
use crate::refuse;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Costs {
    /// Appendix 1: a centre is drawn from the range, and every cost lies within a narrow band round it.
    Appendix,
    /// §5.2: every cost is drawn from the whole range.
    Wide,
    /// As §5.2, in whole numbers, so that ties are real.
    Whole,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Design {
    pub count: usize,
    pub seed: u64,
    pub costs: Costs,
    pub sources: RangeInclusive<i64>,
    pub destinations: RangeInclusive<i64>,
    /// Before they are scaled to match the demands.
    pub supply: RangeInclusive<i64>,
    pub demand: RangeInclusive<i64>,
    pub mean_cost: i64,
    /// The range is the mean ± one of these. Problems take them in turn, so every batch has its share of each.
    pub spreads: Vec<i64>,
    /// The width of Appendix 1's band, in per cent of its centre.
    pub band: i64,
}

impl Default for Design {
    fn default() -> Self {
        Self {
            count: 1000,
            seed: 1,
            costs: Costs::Appendix,
            sources: 10..=100,
            destinations: 50..=200,
            supply: 500..=5000,
            demand: 100..=1000,
            mean_cost: 100,
            spreads: vec![10, 20, 30, 40, 50],
            band: 10,
        }
    }
}

impl Design {
    pub fn set(&mut self, name: &str, value: &str) -> Result<()> {
        let whole = |text: &str, least: i64, most: i64| match text.trim().parse() {
            Ok(number) if (least..=most).contains(&number) => Ok(number),
            _ => refuse!(
                "“{}” does not fit {name}, which takes whole numbers from {least} to {most}.",
                text.trim()
            ),
        };
        let range = |most: i64| {
            let (low, high) = value.split_once(['-', '–']).unwrap_or((value, value));
            let low = whole(low, 1, most)?;
            whole(high, low, most).map(|high| low..=high)
        };
        match name {
            "count" => self.count = whole(value, 1, 100_000)? as usize,
            "seed" => self.seed = whole(value, 0, i64::MAX)? as u64,
            "costs" => {
                self.costs = choose(
                    name,
                    value,
                    &[
                        ("appendix", Costs::Appendix),
                        ("wide", Costs::Wide),
                        ("whole", Costs::Whole),
                    ],
                )?
            }
            "sources" => self.sources = range(MAX_LINES as i64)?,
            "destinations" => self.destinations = range(MAX_LINES as i64)?,
            "supplies" => self.supply = range(1_000_000)?,
            "demands" => self.demand = range(1_000_000)?,
            "mean-cost" => self.mean_cost = whole(value, 1, 100_000)?,
            "spreads" => {
                self.spreads = value
                    .split(',')
                    .map(|spread| whole(spread, 0, 100_000))
                    .collect::<Result<_>>()?
            }
            "band" => self.band = whole(value, 0, 100)?,
            _ => refuse!("The simulator has no parameter called “{name}”."),
        }
        Ok(())
    }

    pub fn check(&self) -> Result<()> {
        match self
            .spreads
            .iter()
            .find(|&&spread| spread >= self.mean_cost)
        {
            Some(spread) => {
                refuse!(
                    "A spread of {spread} round a mean cost of {} would allow costs of 0 or less.",
                    self.mean_cost
                )
            }
            None => Ok(()),
        }
    }

    /// Depends on the seed and `number` alone, so it is the same however the work is shared out.
    pub fn problem(&self, number: usize) -> Problem {
        let mut random = Random::new(self.seed, number as u64);
        let mut draw = |range: &RangeInclusive<i64>| random.between(*range.start(), *range.end());
        let rows = draw(&self.sources) as usize;
        let columns = draw(&self.destinations) as usize;
        let demand: Vec<_> = (0..columns).map(|_| draw(&self.demand)).collect();
        let supply = scaled_to(
            &(0..rows).map(|_| draw(&self.supply)).collect::<Vec<_>>(),
            demand.iter().sum(),
        );
        let spread = self.spreads[number % self.spreads.len()];
        let range = self.mean_cost - spread..=self.mean_cost + spread;
        let (range, cost_scale) = match self.costs {
            Costs::Whole => (range, 0),
            Costs::Wide => (range.start() * 100..=range.end() * 100, 2),
            Costs::Appendix => {
                let centre = draw(&range);
                let edge = |width: i64| (centre * (200 + width) + 100) / 200 * 100;
                (edge(-self.band)..=edge(self.band), 2)
            }
        };
        Problem {
            cost_scale,
            ..Problem::numbered(
                Matrix::from_fn(rows, columns, |_| draw(&range)),
                supply,
                demand,
            )
        }
    }
}

/// Scales amounts to add up to `total`. Rounding the running sum, not each amount as Appendix 1 does, keeps it exact.
fn scaled_to(amounts: &[i64], total: i64) -> Vec<i64> {
    let sum = amounts.iter().sum::<i64>();
    let mut drawn = 0;
    let mut given = 0;
    let share = |amount: &i64| {
        drawn += amount;
        let due = (drawn * total + sum / 2) / sum;
        due - std::mem::replace(&mut given, due)
    };
    amounts.iter().map(share).collect()
}
