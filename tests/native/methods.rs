//! Each method's allocations on a small table, worked from its definition.

use crate::support::{EXAMPLE_1, EXAMPLE_2, json_of, optimum, solved, table, traced};
use serde_json::json;
use tiebreaker::model::{Cell, METHODS, Method};
use tiebreaker::solver::start::Trace;
use tiebreaker::text::words::route;

fn trace(rows: &str, settings: &str) -> String {
    let solution = solved(&table(rows), settings);
    let allocations = solution.start.plan.iter().map(|made| {
        format!(
            "{}={}",
            route(&solution.prepared, made.cell),
            solution.prepared.quantity(made.quantity)
        )
    });
    allocations.collect::<Vec<_>>().join(" ")
}

const SMALL: &str = "5 2 9 10/3 7 5 20/6 5 5 30/15 25 20";

/// Each row ends with its supply, and the demands come last.
const TELLING: &str = "3 9 4 5 5 23/5 8 3 9 6 5/8 7 2 4 7 22/4 5 2 1 2 14/8 6 20 15 15";

/// Each method's id, a table, and its allocations there in order. A separate program worked them out from the published rules.
const ALLOCATIONS: &[(&str, &str, &str)] = &[
    (
        "nwcm",
        TELLING,
        "S1D1=8 S1D2=6 S1D3=9 S2D3=5 S3D3=6 S3D4=15 S3D5=1 S4D5=14",
    ),
    (
        "lcm",
        TELLING,
        "S4D4=14 S3D3=20 S1D1=8 S3D4=1 S1D5=15 S2D2=5 S3D2=1",
    ),
    (
        "row-minima",
        TELLING,
        "S1D1=8 S1D3=15 S2D3=5 S3D4=15 S3D2=6 S3D5=1 S4D5=14",
    ),
    (
        "column-minima",
        TELLING,
        "S1D1=8 S4D2=6 S3D3=20 S4D4=8 S3D4=2 S1D4=5 S1D5=10 S2D5=5",
    ),
    (
        "vam",
        TELLING,
        "S4D4=14 S2D3=5 S1D1=8 S3D3=15 S3D4=1 S1D5=15 S3D2=6",
    ),
    (
        "tbvam",
        TELLING,
        "S4D4=14 S3D3=20 S3D4=1 S1D1=8 S1D5=15 S2D2=5 S3D2=1",
    ),
    (
        "tocm-vam",
        TELLING,
        "S3D3=20 S1D1=8 S4D4=14 S3D4=1 S1D5=15 S2D2=5 S3D2=1",
    ),
    (
        "tocm-tbvam",
        TELLING,
        "S3D3=20 S4D4=14 S1D1=8 S1D5=15 S3D4=1 S2D2=5 S3D2=1",
    ),
    (
        "tocm-sum",
        TELLING,
        "S2D3=5 S3D3=15 S3D4=7 S1D1=8 S1D5=15 S4D2=6 S4D4=8",
    ),
    (
        "tocm-medm",
        TELLING,
        "S4D4=14 S2D3=5 S3D3=15 S1D1=8 S1D5=15 S3D2=6 S3D4=1",
    ),
    (
        "mdedm",
        TELLING,
        "S4D4=14 S1D1=8 S3D4=1 S1D3=15 S2D3=5 S3D2=6 S3D5=15",
    ),
    (
        "russell",
        TELLING,
        "S1D1=8 S1D4=15 S4D5=14 S2D5=1 S2D2=4 S3D2=2 S3D3=20",
    ),
    (
        "tdm1",
        TELLING,
        "S3D3=20 S1D1=8 S3D4=2 S2D5=5 S4D4=13 S1D5=10 S1D2=5 S4D2=1",
    ),
    (
        "tocm-mt",
        TELLING,
        "S2D3=5 S1D1=8 S1D3=15 S3D4=15 S4D5=14 S3D2=6 S3D5=1",
    ),
    (
        "jhm",
        TELLING,
        "S1D1=8 S1D5=15 S2D2=5 S3D2=1 S3D3=20 S3D4=1 S4D4=14",
    ),
    (
        "ssm",
        TELLING,
        "S1D1=8 S1D5=15 S2D3=4 S2D4=1 S3D2=6 S3D3=16 S4D4=14",
    ),
];

#[test]
fn every_method_makes_its_own_allocations() {
    for (at, Method { id, .. }) in METHODS.iter().enumerate() {
        let Some((_, rows, expected)) = ALLOCATIONS.iter().find(|(own, ..)| own == id) else {
            panic!("{id} has no row in ALLOCATIONS. Work it out from the method's rule.")
        };
        assert_eq!(trace(rows, &format!("method={id}")), *expected, "{id}");
        for Method { id: other, .. } in &METHODS[..at] {
            assert_ne!(
                trace(rows, &format!("method={other}")),
                *expected,
                "{other} does the same as {id} here. Give {id} a table that tells them apart."
            );
        }
    }
}

#[test]
fn the_ladder_settles_the_ties_of_the_thesiss_second_example() {
    // Every penalty of Example 2 is 0, so the first row's first cell is taken. The thesis gives 56.
    assert_eq!(
        trace(EXAMPLE_2, "method=tocm-vam"),
        "S1D1=8 S2D3=12 S1D2=4 S2D2=2 S3D2=16"
    );
    assert_eq!(
        trace(EXAMPLE_2, "method=tocm-tbvam"),
        "S3D2=16 S1D2=6 S2D3=12 S1D1=6 S2D1=2"
    );
}

#[test]
fn jhm_treats_first_the_row_that_nothing_moves_into() {
    // S1 is 15 over and would move into S3; S2 is 15 over and moves D3 to S3 at no extra cost.
    let Trace::Shifts(shifts) = solved(&table(SMALL), "method=jhm").start.trace else {
        panic!("JHM shifts")
    };
    assert_eq!(
        shifts
            .iter()
            .map(|shift| (
                shift.from.row,
                shift.from.column,
                shift.to_row,
                shift.quantity
            ))
            .collect::<Vec<_>>(),
        [(0, 1, 2, 15), (1, 2, 2, 15)]
    );
    // S2 would move into S1, so it goes first although S1 is overloaded too.
    assert_eq!(
        trace("1 3 5/9 1 5/4 9 10/10 10", "method=jhm"),
        "S1D2=5 S2D2=5 S3D1=10"
    );
    // Both moves cost 1, and the one out of the dearer cell goes first, though its demand is the smaller.
    assert_eq!(
        trace("2 1 8/3 2 4/5 7", "method=jhm"),
        "S1D1=1 S1D2=7 S2D1=4"
    );
    // The spare 5 is not placed in S1 first: it is what S2 has left at the end.
    assert_eq!(
        trace("1 2 10/3 5 10/5 10", "method=jhm"),
        "S1D2=10 S2D1=5 S2→Dummy=5"
    );
}

#[test]
fn rivals_from_other_papers() {
    assert_eq!(
        trace(EXAMPLE_1, "method=tocm-mt"),
        "S3D1=5 S2D3=15 S2D2=10 S3D4=5 S1D2=5 S1D4=10"
    );

    // S1 alone is overloaded, by 6, and has the larger supply, so S2 is topped up with 4 of D1 and then S3 with 2.
    assert_eq!(
        trace("1 1 10/2 5 4/3 9 2/8 8", "method=ssm"),
        "S1D1=2 S1D2=8 S2D1=4 S3D1=2"
    );
}

#[test]
fn conventions() {
    assert_eq!(trace("1 2 5/3 4 5/5 5", "method=nwcm"), "S1D1=5 S2D2=5");
    assert_eq!(
        trace("1 2 5/3 4 5/5 5", "method=nwcm cross=row"),
        "S1D1=5 S2D1=0 S2D2=5"
    );
    assert_eq!(
        trace("1 2 5/3 4 5/5 5", "method=nwcm cross=column"),
        "S1D1=5 S1D2=0 S2D2=5"
    );
    let surplus = "1 2 10/3 5 10/5 5";
    assert_eq!(trace(surplus, "method=lcm"), "S1→Dummy=10 S2D1=5 S2D2=5");
    assert_eq!(
        trace(surplus, "method=lcm dummy=last"),
        "S1D1=5 S1D2=5 S2→Dummy=10"
    );
    // Storing at S2 costs 9, so it ships everything: 3 × 5 + 5 × 5.
    assert_eq!(optimum(&solved(&table(surplus), "dummy-costs=0,9")), "40");
    assert_eq!(optimum(&solved(&table(surplus), "dummy-costs=0.5,M")), "45");
    let dummy_cost = |settings| {
        solved(&table(surplus), settings)
            .prepared
            .costs
            .row(0)
            .to_vec()
    };
    assert_eq!(dummy_cost("maximise=true"), [4, 3, 5]);
    assert_eq!(dummy_cost("maximise=true convert=first"), [4, 3, 0]);
    assert_eq!(
        json_of(solved(&table(EXAMPLE_2), "index=u+v-c"))["improvement"]["steps"][0]["indices"][1]
            [1],
        -7
    );
}

#[test]
fn the_cheapest_finish_settles_the_last_tie() {
    let start = |settings| {
        json_of(solved(
            &table("4 1 3 20/3 1 4 10/1 2 1 5/10 15 10"),
            settings,
        ))["start"]["total"]
            .clone()
    };
    assert_eq!([start(""), start("last-tie=cheapest-finish")], [70, 65]);
}

#[test]
fn a_lone_cell_may_show_its_value_as_a_penalty() {
    // Vogel's method ends in row S3, whose live cells cost 5 and 5; S3D1 is gone.
    let last = |settings| json_of(solved(&table(SMALL), settings))["start"]["steps"][3].clone();
    let plain = last("method=vam");
    let lone = last("method=vam lone-penalty=value");
    assert_eq!(plain["column_penalties"], json!([null, null, null]));
    assert_eq!(lone["column_penalties"], json!([null, 5, 5]));
    assert_eq!(plain["allocations"], lone["allocations"]);
}

#[test]
fn any_potential_may_be_fixed_at_0() {
    // The basis is S1D1, S2D1, S2D2 and S2D3, at costs of 1, 4, 6 and 9.
    let potentials = |anchor: &str| {
        let json = json_of(solved(
            &table("1 2 3 2/4 6 9 8/4 3 3"),
            &format!("method=nwcm anchor={anchor}"),
        ));
        json!([
            json["improvement"]["steps"][0]["u"],
            json["improvement"]["steps"][0]["v"]
        ])
    };
    assert_eq!(potentials("u1"), json!([[0, 3], [1, 3, 6]]));
    assert_eq!(potentials("busiest"), json!([[-3, 0], [4, 6, 9]]));
    assert_eq!(potentials("v3"), json!([[6, 9], [-5, -3, 0]]));
    assert!(refusal(SMALL, "anchor=v4").contains("no v4"));
}

fn refusal(rows: &str, settings: &str) -> String {
    traced(&table(rows), settings)
        .expect_err("a refusal")
        .message
}

#[test]
fn an_epsilon_goes_where_the_user_puts_it() {
    const DIAGONAL: &str = "1 2 5/3 4 5/5 5";
    let epsilons = |settings| {
        solved(&table(DIAGONAL), settings)
            .rounds
            .expect("rounds")
            .epsilons
    };
    let [cheapest, other] = [Cell::new(0, 1), Cell::new(1, 0)];
    assert_eq!(epsilons("method=nwcm"), [cheapest]);
    assert_eq!(epsilons("method=nwcm epsilon=2:1"), [other]);
    assert_eq!(epsilons("plan=1:1:5,2:2:5,2:1:0"), [other]);
    assert_eq!(epsilons("plan=1:1:5,1:2:0,2:1:0,2:2:5"), [cheapest]);
    assert!(refusal(DIAGONAL, "method=nwcm epsilon=1:1").contains("already uses"));
    assert!(refusal(DIAGONAL, "method=nwcm epsilon=2:1,1:2").contains("already full"));
    assert!(
        refusal("1 1 1 3/1 1 1 3/1 1 1 4/2 4 4", "method=nwcm epsilon=2:1")
            .contains("close a loop")
    );
}

#[test]
fn decimals_tie_exactly() {
    // In binary floating point 0.3 − 0.1 is less than 0.4 − 0.2.
    let json = json_of(solved(&table("0.1 0.3 1/0.2 0.4 1/1 1"), "method=tbvam"));
    assert_eq!(json["start"]["steps"][0]["decided_by"], "min-cost");
}

#[test]
fn m_stays_symbolic() {
    let json = json_of(solved(&table("M 4 1/9 20 1/1 1"), "method=tocm-vam"));
    assert_eq!(json["start"]["tocm"][0][0], "2M−13");
    assert_eq!(json["start"]["row_opportunity"][0][0], "M−4");
    assert_eq!(
        json_of(solved(&table("M 4 2.5/9 20 1/2.5 1"), "method=nwcm"))["start"]["total"],
        "2.5M+20"
    );
}

#[test]
fn a_pick_must_be_a_tied_cell() {
    let picked = solved(&table(EXAMPLE_2), "picks=1:1:1");
    assert_eq!(
        (
            picked.start.plan[0].quantity,
            picked.total_without_picks.map(|total| total.units)
        ),
        (8, Some(42))
    );
    let refusal = traced(&table(EXAMPLE_2), "picks=1:2:2").expect_err("8 is no smallest cell");
    assert!(refusal.message.contains("not among the tied cells"));
}
