//! Prices and changes, against solving the changed table from the start.

use crate::support::{
    TABLE_A, awkward_problem, random_conventions, solved, table, traced, walk_of,
};
use tiebreaker::io::link::{self, Bookmark, Place};
use tiebreaker::model::random::Random;
use tiebreaker::model::{
    Cell, Change, Decimal, Line, Matrix, PROHIBITED, Problem, Side, Target, WhatIf,
};
use tiebreaker::solver::TransportSolution;
use tiebreaker::solver::improve::Tree;
use tiebreaker::solver::sensitivity::prices;
use tiebreaker::solver::sensitivity::what_if::Resolved;
use tiebreaker::teach::examples::Example;
use tiebreaker::teach::steps::StepId;

fn asked(settings: &str) -> WhatIf {
    let mut what_if = WhatIf::default();
    settings
        .split(' ')
        .filter_map(|pair| pair.split_once('='))
        .for_each(|(name, value)| what_if.set(name, value).expect("a question"));
    what_if
}

/// An awkward table, or the example's network with other numbers.
fn random_problem(random: &mut Random) -> Problem {
    if random.below(4) > 0 {
        return awkward_problem(random, 4);
    }
    let mut network = Example::find("transshipment")
        .expect("the example")
        .problem();
    let is_fixed = |cell| network.costs[cell] == PROHIBITED || network.junctions().contains(&cell);
    network.costs = Matrix::from_fn(4, 5, |cell| {
        if is_fixed(cell) {
            network.costs[cell]
        } else {
            random.between(0, 9)
        }
    });
    network.supply[0] = random.between(1, 60);
    network.supply[2] = random.between(0, 1) * 5;
    network.demand[2] = random.between(1, 30);
    network
}

#[test]
fn each_price_holds_to_both_ends_of_its_range() {
    let mut random = Random::new(16, 0);
    let mut checked = 0;
    let mut savings = 0;
    for _ in 0..500 {
        let problem = random_problem(&mut random);
        let settings = random_conventions(&mut random);
        // The largest costs leave no digit for a dummy cost of 2.5.
        let Ok(old) = traced(&problem, &settings) else {
            continue;
        };
        let prepared = &old.prepared;
        let total = old.prepared.total(&old.final_plan());
        if old.is_infeasible() {
            continue;
        }
        let basis = old.rounds.as_ref().expect("rounds").last();
        let tree = Tree::new(prepared, &basis, Line::row(0));
        for pair in problem.costs.cells().filter(|cell| {
            cell.lines()
                .iter()
                .all(|&line| prices::is_priced(prepared, line))
        }) {
            let [fewer, more] =
                prices::room(prepared, &basis, &prices::shifts(prepared, &tree, pair));
            let price =
                prices::price(prepared, &tree, pair) * if prepared.maximising() { -1 } else { 1 };
            for extra in [
                -fewer.expect("a floor").units,
                more.map_or(1000, |room| room.units),
            ]
            .into_iter()
            .filter(|&extra| extra != 0)
            {
                let mut grown = old.problem.clone();
                pair.lines()
                    .iter()
                    .for_each(|line| grown.lines_mut(line.side).1[line.index] += extra);
                let new = TransportSolution::summary(&grown, &old.options)
                    .expect("an answer")
                    .optimum
                    .expect("an optimum")
                    .total;
                assert_eq!(
                    (new.prohibited, new.units),
                    (0, total.units + price * i128::from(extra)),
                    "{problem:?} {settings} {pair:?} {extra}"
                );
                checked += 1;
                savings += usize::from(extra > 0 && price < 0);
            }
        }
    }
    assert!(checked > 2000 && savings > 100, "{checked} {savings}");
}

#[test]
fn a_change_gives_the_new_optimum_and_keeps_a_plan_that_is_still_optimal() {
    let mut random = Random::new(17, 0);
    let mut kept = 0;
    for _ in 0..600 {
        let problem = random_problem(&mut random);
        let settings = random_conventions(&mut random);
        let Ok(walk) = traced(&problem, &settings).map(walk_of) else {
            continue;
        };
        let cell = Cell::new(
            random.below(problem.rows()),
            random.below(problem.columns()),
        );
        if walk.timeline.find(StepId::WhatIf).is_none() || problem.junctions().contains(&cell) {
            continue;
        }
        let units = random.between(1, 12);
        let mut by_hand = problem.clone();
        let change = match random.below(4) {
            side @ 0..=1 => {
                let line = cell.line(Side::BOTH[side]);
                by_hand.lines_mut(line.side).1[line.index] = units;
                Change {
                    target: Target::Amount(line),
                    value: Some(Decimal::new(units.into(), problem.quantity_scale)),
                }
            }
            _ => {
                by_hand.costs = Matrix::from_fn(problem.rows(), problem.columns(), |own| {
                    if own == cell {
                        units
                    } else {
                        problem.costs[own]
                    }
                });
                Change {
                    target: Target::Cost(cell),
                    value: Some(Decimal::new(units.into(), problem.cost_scale)),
                }
            }
        };
        let resolved = change
            .applied(&walk.solution.problem)
            .and_then(|changed| Ok(Resolved::new(&walk.solution, &changed)?));
        let Ok(afresh) = traced(&by_hand, &settings) else {
            assert!(resolved.is_err());
            continue;
        };
        let Resolved { prepared, plan } = resolved.expect("a plan");
        let optimum = afresh
            .prepared
            .total_figure(afresh.prepared.total(&afresh.final_plan()));
        assert_eq!(
            prepared.total_figure(prepared.total(&plan)),
            optimum,
            "{problem:?} {settings} {change:?}"
        );
        let step = walk
            .worded(
                StepId::WhatIf,
                None,
                WhatIf {
                    change: Some(change),
                    pair: None,
                },
            )
            .expect("a step");
        assert!(step.heading.ends_with(&if afresh.is_infeasible() {
            "no plan is possible".into()
        } else {
            format!("the optimum is {optimum}")
        }));
        let old_plan = walk.solution.final_plan();
        let is_same_table = afresh.prepared.table.size() == walk.prepared().table.size();
        if matches!(change.target, Target::Cost(_))
            && is_same_table
            && afresh.prepared.total(&old_plan) == afresh.prepared.total(&afresh.final_plan())
        {
            assert!(
                step.sentence.contains("The same plan is still optimal"),
                "{problem:?} {settings} {change:?}"
            );
            kept += 1;
        }
    }
    assert!(kept > 50);
}

/// By hand: u = 0, 32, 10 and v = 19, −2, 8, 10. One more at S1 and D2 adds to S1D4 and S3D2, and takes from S3D4, which holds 12.
#[test]
fn table_a_ships_more_for_less() {
    let walk = walk_of(solved(&table(TABLE_A), "method=vam"));
    let step = walk.step(StepId::Prices).expect("a step");
    assert_eq!(
        step.heading,
        "One more unit, supplied by S1 and wanted at D2, saves 2"
    );
    assert_eq!(
        step.sentence,
        "u₁ + v₂ = 0 + (−2) = −2. That holds for up to 12 extra, when S3D4 runs empty. Taking units away reverses it, for up to 2."
    );
    assert_eq!(
        walk.worded(StepId::Prices, None, asked("price=2:1"))
            .expect("a step")
            .heading,
        "One more unit, supplied by S2 and wanted at D1, costs 51"
    );
    let cheaper = walk
        .worded(StepId::WhatIf, None, asked("change=cost:1:1:18.5"))
        .expect("a step");
    assert_eq!(
        cheaper.sentence,
        "The total cost falls by 2.5, from 743 to 740.5. The same plan is still optimal."
    );
    assert!(
        walk.worded(StepId::WhatIf, None, asked("change=supply:1:-3"))
            .expect("a step")
            .sentence
            .starts_with("The supply of S1 is -3")
    );
}

#[test]
fn a_link_holds_the_question() {
    for settings in [
        "price=2:3 change=cost:1:2:M",
        "change=supply:3:7.5",
        "change=demand:1:0",
    ] {
        let bookmark = Bookmark {
            place: Place {
                what_if: asked(settings),
                step: StepId::WhatIf,
                ..Place::default()
            },
            ..Bookmark::default()
        };
        assert_eq!(
            link::decode(&link::encode(
                &link::table_fields(&table(TABLE_A)),
                &table(TABLE_A),
                &bookmark
            ))
            .expect("a link")
            .bookmark,
            bookmark
        );
    }
}
