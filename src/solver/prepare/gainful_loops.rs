//! Finds a loop of routes round which units gain, by Bellman and Ford's method. A network with one has no optimum.

use crate::model::{Aim, Cell, Decimal, PROHIBITED, Problem, Refusal, Value};
use crate::solver::Result;

/// The routes between a network's junctions, which are known here by their places in its list.
struct Routes<'a>(&'a Problem);

impl Routes<'_> {
    fn count(&self) -> usize {
        self.0.junctions().len()
    }

    /// Returns the route's cost or profit as the user gave it.
    fn given(&self, from: usize, to: usize) -> Option<Value> {
        let junctions = self.0.junctions();
        let given = self.0.costs[Cell::new(junctions[from].row, junctions[to].column)];
        (given != PROHIBITED).then_some(given.into())
    }

    fn cost(&self, from: usize, to: usize) -> Option<Value> {
        let given = self.given(from, to)?;
        Some(if self.0.aim == Aim::Maximise {
            -given
        } else {
            given
        })
    }

    /// Orders the junctions so that routes of negative cost lead forwards, and one pass settles any chain of them.
    fn downhill_order(&self) -> Vec<usize> {
        let mut is_seen = vec![false; self.count()];
        let mut finished = Vec::new();
        for root in 0..self.count() {
            if std::mem::replace(&mut is_seen[root], true) {
                continue;
            }
            let mut path = vec![(root, 0..self.count())];
            while let Some((from, untried)) = path.last_mut() {
                match untried
                    .find(|&to| !is_seen[to] && self.cost(*from, to).is_some_and(|cost| cost < 0))
                {
                    Some(to) => {
                        is_seen[to] = true;
                        path.push((to, 0..self.count()));
                    }
                    None => {
                        finished.push(*from);
                        path.pop();
                    }
                }
            }
        }
        finished.reverse();
        finished
    }

    fn gainful_loop(&self) -> Option<Vec<usize>> {
        let order = self.downhill_order();
        let mut distance = vec![0; self.count()];
        let mut before = vec![None; self.count()];
        let mut has_shortened = vec![true; self.count()];
        while has_shortened.contains(&true) {
            for &from in &order {
                if !std::mem::take(&mut has_shortened[from]) {
                    continue;
                }
                for to in 0..self.count() {
                    if let Some(cost) = self.cost(from, to)
                        && distance[from] + cost < distance[to]
                    {
                        distance[to] = distance[from] + cost;
                        before[to] = Some(from);
                        has_shortened[to] = true;
                    }
                }
            }
            // The links of shortest paths form a loop only if it gains, and they do within as many passes as junctions.
            if let Some(places) = loop_among(&before) {
                return Some(places);
            }
        }
        None
    }
}

/// Returns a loop of the links in `before`, in the direction of travel and from its lowest place.
fn loop_among(before: &[Option<usize>]) -> Option<Vec<usize>> {
    let mut reached_from = vec![None; before.len()];
    for start in 0..before.len() {
        let mut path = Vec::new();
        for at in std::iter::successors(Some(start), |&at| before[at]) {
            if reached_from[at] == Some(start) {
                let mut places = path.split_off(path.iter().position(|&place| place == at)?);
                places.reverse();
                let lowest = (0..places.len()).min_by_key(|&at| places[at])?;
                places.rotate_left(lowest);
                return Some(places);
            }
            if reached_from[at].is_some() {
                break;
            }
            reached_from[at] = Some(start);
            path.push(at);
        }
    }
    None
}

pub fn check_loops(table: &Problem) -> Result<()> {
    let routes = Routes(table);
    let Some(mut places) = routes.gainful_loop() else {
        return Ok(());
    };
    places.push(places[0]);
    let each = places
        .windows(2)
        .filter_map(|ends| routes.given(ends[0], ends[1]))
        .sum();
    let name = |&at: &usize| table.sources[table.junctions()[at].row].clone();
    Err(Refusal::GainfulLoop {
        places: places.iter().map(name).collect(),
        each: Decimal::new(each, table.cost_scale),
        aim: table.aim,
    })
}
