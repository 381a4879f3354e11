//! Seeded properties over every method, convention and kind of table.

use crate::reference::Reference;
use crate::support::{
    EXAMPLE_2, awkward_problem, options, random_conventions, solved, table, walkthrough,
};
use std::collections::BTreeSet;
use tiebreaker::io::export::document::{self, Format};
use tiebreaker::model::random::Random;
use tiebreaker::model::{Allocation, Cell, Line, METHODS, Matrix, Problem, positive_in_order};
use tiebreaker::solver::TransportSolution;
use tiebreaker::solver::improve::{Groups, Tree};
use tiebreaker::solver::prepare::Prepared;
use tiebreaker::solver::ties::Ties;
use tiebreaker::solver::ties::tree::TieTree;
use tiebreaker::teach::steps::Block;

fn assert_feasible(prepared: &Prepared, plan: &[Allocation]) {
    assert!(plan.iter().all(|made| made.quantity >= 0));
    for line in prepared.lines() {
        assert_eq!(
            plan.iter()
                .filter(|made| made.cell.line(line.side) == line)
                .map(|made| made.quantity)
                .sum::<i64>(),
            prepared.amount(line)
        );
    }
}

fn assert_certified(solution: &TransportSolution) {
    let prepared = &solution.prepared;
    let rounds = solution.rounds.as_ref().expect("rounds");
    assert_feasible(prepared, &solution.start.plan);
    for round in 0..=rounds.pivots.len() {
        let basis = rounds.basis(round);
        let mut groups = Groups::new(prepared);
        assert_eq!(basis.cells.len(), prepared.rows() + prepared.columns() - 1);
        assert!(
            basis
                .cells
                .iter()
                .all(|(&cell, &quantity)| groups.join(cell) && quantity >= 0)
        );
        assert_feasible(prepared, &basis.plan());
    }
    // Duality: no u + v exceeds its cost, and the dual total is the primal total.
    let tree = Tree::new(prepared, &rounds.last(), Line::row(0));
    assert!(prepared.costs.cells().all(|cell| {
        cell.lines()
            .map(|line| tree.potential(line))
            .iter()
            .sum::<i128>()
            <= prepared.cost(cell)
    }));
    let primal: i128 = rounds
        .last()
        .plan()
        .iter()
        .map(|made| prepared.cost(made.cell) * i128::from(made.quantity))
        .sum();
    assert_eq!(
        primal,
        prepared
            .lines()
            .map(|line| tree.potential(line) * i128::from(prepared.amount(line)))
            .sum::<i128>()
    );
}

fn random_method(random: &mut Random, at: usize) -> String {
    let method = &METHODS[at % METHODS.len()];
    let threshold = if method.score.is_some() {
        [100, 100, 85, 50, 0][random.below(5)]
    } else {
        100
    };
    let rungs = [
        "",
        "",
        "rungs=max-quantity,max-mean,min-cost",
        "rungs=max-mean",
        "rungs=none",
    ][if method.has_ladder() {
        random.below(5)
    } else {
        0
    }];
    let ties = [
        "first",
        "first",
        "cheapest",
        "largest",
        "cheapest-then-largest",
        "largest-then-cheapest",
    ][random.below(6)];
    let cost_ties = ["first", "largest"][random.below(2)];
    format!(
        "method={} threshold={threshold} {rungs} penalty-ties={ties} cost-ties={cost_ties}",
        method.id
    )
}

#[test]
fn every_run_is_feasible_certified_and_matched_by_the_fast_path() {
    let mut random = Random::new(1, 0);
    for at in 0..6000 {
        let problem = awkward_problem(&mut random, if at % 50 == 0 { 30 } else { 6 });
        let settings = random_method(&mut random, at)
            + " "
            + &random_conventions(&mut random).replace("dummy-costs=2.5", "dummy-costs=2");
        let traced = solved(&problem, &settings);
        assert_certified(&traced);
        let fast = TransportSolution::summary(&traced.problem, &traced.options).expect("a summary");
        let [fast_optimum, optimum] =
            [&fast, &traced].map(|solution| solution.optimum.clone().expect("an optimum"));
        assert_feasible(&fast.prepared, &fast_optimum.plan);
        assert_eq!(
            (fast.start.plan, fast_optimum.total),
            (traced.start.plan, optimum.total),
            "{settings} {problem:?}"
        );
    }
}

#[test]
fn the_engine_agrees_with_the_definitions() {
    let mut random = Random::new(2, 0);
    for at in (0..6000).filter(|at| METHODS[at % METHODS.len()].relief.is_none()) {
        let problem = awkward_problem(&mut random, 7);
        let settings = random_method(&mut random, at)
            + [
                " cross=row",
                " cross=column",
                " maximise=true",
                " dummy=last",
                "",
            ][random.below(5)];
        let solution = solved(&problem, &settings);
        let expected =
            Reference::new(&solution.prepared, &solution.options).plan(&solution.options);
        assert_eq!(
            positive_in_order(solution.start.plan),
            expected,
            "{settings} {problem:?}"
        );
    }
}

#[test]
fn look_ahead_and_the_sweep_never_end_above_the_plain_method() {
    let mut random = Random::new(3, 0);
    let mut gains = 0;
    for method in METHODS
        .iter()
        .filter(|method| method.score.is_some())
        .cycle()
        .take(300)
    {
        let problem = awkward_problem(&mut random, 5);
        let start = |extra: &str| {
            solved(&problem, &format!("method={} {extra}", method.id))
                .start
                .total
        };
        let better = ["look-ahead=1", "look-ahead=2", "threshold=best"].map(start);
        assert!(better.iter().all(|&total| total <= start("")));
        gains += usize::from(better[1] < start(""));
    }
    assert!(gains > 10);
}

#[test]
fn the_cheapest_finish_follows_its_definition() {
    let mut random = Random::new(6, 0);
    let mut gains = 0;
    for method in METHODS
        .iter()
        .filter(|method| method.has_free_choice())
        .cycle()
        .take(1500)
    {
        let problem = awkward_problem(&mut random, 5);
        let settings = format!("method={}", method.id);
        let plain = solved(&problem, &settings);
        let finished = solved(&problem, &(settings + " last-tie=cheapest-finish"));
        let expected = Reference::new(&plain.prepared, &plain.options)
            .cheapest_finish(&plain.prepared, &plain.options);
        assert!(finished.start.total <= plain.start.total);
        gains += usize::from(finished.start.total < plain.start.total);
        assert_eq!(
            positive_in_order(finished.start.plan),
            expected,
            "{} {problem:?}",
            method.id
        );
    }
    assert!(gains > 30);
}

/// The figures in docs/methods.md. The first two are counted by the reference alone.
#[test]
fn after_the_ladder_the_last_tie_seldom_matters() {
    let mut random = Random::new(11, 0);
    let [mut reached, mut better, mut found] = [0; 3];
    for _ in 0..3000 {
        let costs = Matrix::from_fn(4, 4, |_| random.between(1, 4));
        let supply: Vec<_> = (0..4).map(|_| 5 * random.between(1, 4)).collect();
        let mut demand = vec![5; 4];
        (4..supply.iter().sum::<i64>() / 5).for_each(|_| demand[random.below(4)] += 5);
        let finished = solved(
            &Problem::numbered(costs, supply, demand),
            "last-tie=cheapest-finish",
        );
        let prepared = &finished.prepared;
        let plain = options("");
        let reference = Reference::new(prepared, &plain);
        let best = reference
            .every_plan(&plain)
            .iter()
            .map(|plan| prepared.total(plan))
            .min();
        let can_do_better = best < Some(prepared.total(&reference.plan(&plain)));
        reached += usize::from(reference.meets_free_choice(&plain));
        better += usize::from(can_do_better);
        found += usize::from(can_do_better && best == Some(finished.start.total));
    }
    assert_eq!([reached, better, found], [831, 25, better]);
}

#[test]
fn the_tree_of_ties_equals_brute_force() {
    let mut random = Random::new(4, 0);
    let mut forked = 0;
    for at in (0..1500).filter(|at| METHODS[at % METHODS.len()].relief.is_none()) {
        let problem = awkward_problem(&mut random, 4);
        let options = options(
            &(random_method(&mut random, at)
                + [" cross=row", " cross=column", ""][random.below(3)]),
        );
        let Ties { prepared, tree, .. } = Ties::new(&problem, &options).expect("a tree");
        let plans = Reference::new(&prepared, &options).every_plan(&options);
        assert_eq!(
            (tree.complete, &tree.totals),
            (
                true,
                &Vec::from_iter(
                    plans
                        .iter()
                        .map(|plan| prepared.total(plan))
                        .collect::<BTreeSet<_>>()
                )
            )
        );
        forked += usize::from(tree.totals.len() > 1);
    }
    assert!(forked > 50);
}

#[test]
fn a_tree_past_its_limit_says_so() {
    let options = options("method=tocm-vam");
    let prepared = Prepared::new(&table(EXAMPLE_2), &options).expect("a table");
    assert!(
        !TieTree::new::<i64>(&prepared, &options, 2)
            .expect("a tree")
            .complete
    );
}

#[test]
fn every_step_of_every_kind_can_be_worded() {
    let mut random = Random::new(5, 0);
    for at in 0..700 {
        let problem = Problem {
            cost_scale: 1,
            ..awkward_problem(&mut random, 4)
        };
        let walk = walkthrough(
            &problem,
            &(random_method(&mut random, at) + " " + &random_conventions(&mut random)),
        );
        let text: String = Format::Text
            .write(document::working(&walk, None, Default::default()))
            .collect();
        // A leak of M's packed form, or of a sentinel, would show as a very long run of digits.
        assert!(
            !text
                .split(|letter: char| !letter.is_ascii_digit())
                .any(|digits| digits.len() > 24),
            "{text}"
        );
        for stop in &walk.timeline().stops {
            assert_eq!(
                tiebreaker::teach::steps::StepId::named(&stop.id.name()),
                Some(stop.id)
            );
            for step in (0..walk.stages(stop.id))
                .map(Some)
                .chain([None])
                .map(|stage| {
                    walk.worded(stop.id, stage, Default::default())
                        .expect("a step")
                })
            {
                assert!(!step.heading.is_empty() && !step.sentence.is_empty());
                let Block::Tableau(table) = &step.hero[0] else {
                    continue;
                };
                let spots = (0..table.extent().rows).flat_map(|row| {
                    (0..table.extent().columns)
                        .filter_map(move |column| table.spot(Cell::new(row, column)))
                });
                assert!(
                    spots
                        .filter_map(|spot| (table.why)(spot))
                        .all(|why| !why.text.is_empty() && !why.text.contains("17014118"))
                );
            }
        }
    }
}
