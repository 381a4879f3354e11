//! What is said after the optimum, and about a user's own plan, against brute force.

use crate::reference::all_plans;
use crate::support::{
    EXAMPLE_2, awkward_problem, json_of, optimum, solved, table, total, traced, walk_of,
};
use tiebreaker::model::random::Random;
use tiebreaker::model::{Cell, Decimal, Line, Matrix, Options, PROHIBITED, Problem, Shipment};
use tiebreaker::solver::TransportSolution;
use tiebreaker::solver::improve::Tree;
use tiebreaker::solver::prepare::Prepared;
use tiebreaker::solver::sensitivity::analysis::{bottleneck, cost_range};
use tiebreaker::teach::steps::{StepId, infeasibility};

fn tiny_problems(seed: u64, count: usize) -> impl Iterator<Item = Problem> {
    let mut random = Random::new(seed, 0);
    let is_tiny =
        |problem: &Problem| problem.supply.iter().chain(&problem.demand).sum::<i64>() <= 16;
    std::iter::repeat_with(move || Problem {
        quantity_scale: 0,
        ..awkward_problem(&mut random, 3)
    })
    .filter(is_tiny)
    .take(count)
}

#[test]
fn the_optimum_and_its_other_plans_match_every_plan_there_is() {
    let mut with_others = 0;
    for (problem, maximise) in tiny_problems(1, 800).zip([false, true].into_iter().cycle()) {
        let walk = walk_of(solved(&problem, &format!("maximise={maximise}")));
        let plans = all_plans(walk.prepared());
        let optimum = walk.solution.optimum.as_ref().expect("an optimum");
        assert_eq!(
            plans.iter().map(|plan| walk.prepared().total(plan)).min(),
            Some(optimum.total)
        );
        let others: Vec<_> = plans
            .iter()
            .filter(|&plan| walk.prepared().total(plan) == optimum.total && *plan != optimum.plan)
            .collect();
        assert_eq!(
            walk.other_plans.is_empty(),
            others.is_empty() || walk.solution.is_infeasible()
        );
        assert!(
            walk.other_plans
                .iter()
                .all(|other| others.contains(&&other.plan))
        );
        with_others += usize::from(!walk.other_plans.is_empty());
    }
    assert!(with_others > 30);
}

#[test]
fn another_plan_is_found_though_every_zero_index_has_theta_0() {
    assert_eq!(
        walk_of(solved(&table("2 4 2 1/1 3 1 1/1 4 2 1/1 1 1"), ""))
            .other_plans
            .len(),
        1
    );
}

#[test]
fn a_bottleneck_really_is_one() {
    let mut found = 0;
    for problem in tiny_problems(2, 1500) {
        let solution = solved(&problem, "");
        let prepared = &solution.prepared;
        let neck = bottleneck(&solution.prepared, &solution.final_plan());
        assert_eq!(neck.is_some(), solution.is_infeasible());
        let Some(neck) = neck else { continue };
        let amount = |lines: &[Line]| lines.iter().map(|&line| prepared.amount(line)).sum::<i64>();
        assert!(amount(&neck.stuck) > amount(&neck.partners));
        assert!(
            !neck
                .stuck
                .iter()
                .chain(&neck.partners)
                .any(|&line| Some(line) == prepared.dummy)
        );
        for cell in neck
            .stuck
            .iter()
            .flat_map(|&line| prepared.cells_of(line))
            .filter(|&cell| !prepared.is_prohibited(cell))
        {
            assert!(
                neck.partners
                    .contains(&cell.line(neck.stuck[0].side.other()))
            );
        }
        found += 1;
    }
    assert!(found > 50);
    assert_eq!(
        infeasibility(&solved(&table("1 2 5/M 3 9/8 6"), "improve=none")).as_deref(),
        Some("D1 needs 8, but only S1 may ship to it, with 5 in all.")
    );
}

#[test]
fn a_basis_is_optimal_at_each_end_of_a_range_and_not_beyond() {
    for problem in
        tiny_problems(3, 300).filter(|problem| !problem.costs.values().contains(&PROHIBITED))
    {
        let solution = solved(
            &Problem {
                cost_scale: 0,
                ..problem
            },
            "",
        );
        let prepared = &solution.prepared;
        let basis = solution.rounds.as_ref().expect("rounds").last();
        let stays_optimal = |cell: Cell, cost: i128| {
            let costs = Matrix::from_fn(prepared.rows(), prepared.columns(), |other| {
                if other == cell {
                    cost as i64
                } else {
                    prepared.costs[other]
                }
            });
            let changed = Prepared {
                costs,
                ..Prepared::clone(prepared)
            };
            let tree = Tree::new(&changed, &basis, Line::row(0));
            changed
                .costs
                .cells()
                .all(|other| tree.index(&changed, other) >= 0)
        };
        for cell in prepared.costs.cells() {
            for (limit, outward) in cost_range(
                prepared,
                &basis,
                &Tree::new(prepared, &basis, Line::row(0)),
                cell,
            )
            .into_iter()
            .zip([-1, 1])
            {
                match limit.map(|limit| limit.at.rest.units) {
                    Some(end) => {
                        assert!(stays_optimal(cell, end) && !stays_optimal(cell, end + outward))
                    }
                    None => assert!(stays_optimal(cell, outward * 8_000_000_000_000_000_000)),
                }
            }
        }
    }
}

#[test]
fn profit_ranges_are_in_profits() {
    // The diagonal earns 5 + 4 against 1 + 2, so either of its profits may fall by 6, and either other may rise by 6.
    let ranges =
        &json_of(solved(&table("5 1 2/2 4 2/1 3"), "maximise=true"))["improvement"]["ranges"];
    assert_eq!(
        (&ranges[0][0], &ranges[1][0]),
        (
            &serde_json::json!([-1, null]),
            &serde_json::json!([null, 8])
        )
    );
}

#[test]
fn any_feasible_plan_can_be_brought_and_improved() {
    for problem in tiny_problems(4, 150) {
        let plain = solved(&problem, "");
        for plan in all_plans(&plain.prepared).into_iter().take(20) {
            let shipments = plan
                .iter()
                .map(|made| Shipment {
                    cell: made.cell,
                    quantity: Decimal::new(made.quantity.into(), 0),
                })
                .collect();
            let own = TransportSolution::traced(
                &problem,
                &Options::default().starting_from(Some(shipments)),
            )
            .expect("a feasible plan");
            assert!(own.start.total <= own.prepared.total(&plan));
            assert_eq!(optimum(&own), optimum(&plain));
            let is_optimal =
                !own.is_infeasible() && total(&own, own.prepared.total(&plan)) == optimum(&plain);
            assert_eq!(
                walk_of(own)
                    .step(StepId::OwnPlan)
                    .expect("a step")
                    .heading
                    .ends_with("is optimal"),
                is_optimal
            );
        }
    }
    let refusal = traced(&table(EXAMPLE_2), "plan=1:1:8,2:2:14,3:3:12").expect_err("short");
    assert_eq!(
        refusal.message,
        "The plan is not feasible: S1 ships 8 but has 12; S3 ships 12 but has 16; D2 gets 14 but needs 22."
    );
}

#[test]
fn a_plan_with_a_loop_is_judged_as_it_was_brought() {
    // 1 + 2 + 3 + 1 = 7 as brought, and 2 × 1 + 2 × 1 = 4 once its loop is out.
    let walk = walk_of(solved(
        &table("1 2 2/3 1 2/2 2"),
        "plan=1:1:1,1:2:1,2:1:1,2:2:1",
    ));
    assert!(
        walk.step(StepId::Answer)
            .expect("a step")
            .sentence
            .starts_with("Your plan started at 7: a gap of 3")
    );
}
