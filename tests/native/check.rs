//! "Did I make a mistake?"

use crate::reference::{Reference, all_plans};
use crate::support::{TABLE_A, TABLE_B, awkward_problem, options, posed, solved, table};
use std::collections::{BTreeMap, BTreeSet};
use tiebreaker::io::export::document::Format;
use tiebreaker::io::export::piece::flatten;
use tiebreaker::model::random::Random;
use tiebreaker::model::{Allocation, METHODS, Matrix, Problem, Shipment, positive_in_order};
use tiebreaker::solver::TransportSolution;
use tiebreaker::solver::prepare::Prepared;
use tiebreaker::teach::check::{Check, Claim, Verdict, verdict};

/// The method is the one asked about, if `settings` name one. A claim with a colon is a plan.
fn checked(problem: &Problem, settings: &str, claim: &str) -> Check {
    let claim = if claim.contains(':') {
        Claim::Plan(
            options(&format!("plan={claim}"))
                .choices
                .plan
                .expect("a plan"),
        )
    } else {
        Claim::Total(claim.into())
    };
    let (problem, options) = posed(problem, settings);
    let asked = settings.contains("method").then_some(options.method.id);
    Check::new(&problem, &options, &claim, asked, &|_, _| {}).expect("a check")
}

fn said(rows: &str, settings: &str, claim: &str) -> String {
    let explanation = verdict::explain(&checked(&table(rows), settings, claim));
    explanation.headline
        + "\n"
        + &Format::Text
            .write(flatten(&explanation.blocks).into_iter())
            .collect::<String>()
}

#[track_caller]
fn assert_says(rows: &str, settings: &str, claim: &str, parts: &[&str]) {
    let text = said(rows, settings, claim);
    assert!(parts.iter().all(|part| text.contains(part)), "{text}");
}

#[test]
fn a_right_answer_is_confirmed_whatever_method_is_set() {
    assert_says(
        TABLE_A,
        "method=vam",
        "779",
        &["779 is right, by Vogel's", "improves it to 743"],
    );
    for typed in ["2752", "2,752", "2.752", "£2 752"] {
        assert_says(
            TABLE_B,
            "",
            typed,
            &["2752 is right, by Vogel's", "there is a tie"],
        );
    }
    assert_says(
        TABLE_B,
        "",
        "1:2:35,1:3:41,2:1:62,3:1:10,3:2:67",
        &["at 2752, is right, by Vogel's"],
    );
    assert_says(TABLE_A, "method=vam", "743", &["right as the final answer"]);
    // The north-west corner gives 1015, and S3D2 then enters at −52 with θ = 4.
    assert_says(
        TABLE_A,
        "method=vam",
        "1015",
        &["does not come from Vogel's", "north-west corner"],
    );
    assert_eq!(
        checked(&table(TABLE_A), "method=nwcm", "807").verdict(),
        Verdict::OnTheWay
    );
}

#[test]
fn a_wrong_total_is_told_its_likely_slip() {
    assert_says(
        TABLE_A,
        "method=vam",
        "780",
        &["No valid working gives 780", "779 by Vogel's"],
    );
    assert_says(
        TABLE_A,
        "method=vam",
        "779.5",
        &["No valid working gives 779.5"],
    );
    // 779 − 10 × 2, and 779 + 60 × (9 − 2).
    assert_says(
        TABLE_A,
        "method=vam",
        "759",
        &["S1D4 is left out of the sum"],
    );
    assert_says(
        TABLE_A,
        "method=vam",
        "1199",
        &["S2D4 is given all 9 of S2"],
    );
    // The TOCM is 0 6 / 2 0, and the plan 5, 0 / 2, 8.
    assert_says(
        "1 5 5/3 3 10/7 8",
        "method=tocm-vam",
        "4",
        &["lower than the cost of any plan", "TOCM values"],
    );
    // The plan is 5 at 9 and 5 at 8, which give up 0 and 1.
    assert_says(
        "9 2 5/3 8 5/5 5",
        "method=lcm maximise=true",
        "5",
        &["converted costs"],
    );
    assert_says(
        "9 2 5/3 8 5/5 5",
        "method=lcm",
        "85",
        &["profits to maximise"],
    );
    // The north-west corner leaves S2 with 3 spare, which cost 21 more if they go to D2.
    assert_says(
        "1 2 5/4 7 8/5 5",
        "method=nwcm",
        "61",
        &["the dummy is left out, and its 3 units go along S2D2"],
    );
}

#[test]
fn a_wrong_plan_is_shown_where_it_first_leaves_the_method() {
    assert_says(
        TABLE_A,
        "method=vam",
        "3:2:8,1:1:5,1:3:2,2:3:5,2:4:4,3:4:10",
        &[
            "8 to S3D2, 5 to S1D1 and 10 to S3D4",
            "Allocation 4 should give 2 to S1D4",
            "has nothing there",
        ],
    );
    assert_says(
        TABLE_A,
        "method=vam",
        "3:2:8,1:1:5,3:4:14,2:3:7",
        &[
            "S3 ships 22 but has 18",
            "Allocation 3 should give 10 to S3D4",
            "overspends S3",
        ],
    );
    assert_says(
        "1 2 5/4 7 8/5 5",
        "method=nwcm",
        "1:1:5,2:2:8",
        &["dummy seems to be left out"],
    );
}

#[test]
fn a_slip_is_placed_under_the_set_conventions_before_any_other() {
    // With the dummy's zeros S2's penalty of 11 leads. Without them S4's 9 does.
    let rows =
        "12 18 9 25 2500/16 11 20 14 3200/22 15 13 10 1800/8 21 17 19 1500/2100 2600 1900 1700";
    assert_says(
        rows,
        "method=vam",
        "3:5:700,4:1:1500,1:1:600,1:3:1900,3:4:1100,2:2:2600,2:4:600",
        &[
            "Allocation 1 should give 700 to S2→Dummy",
            "If in your book the dummy's cells are left out",
            "until allocation 5",
        ],
    );
    assert_says(
        rows,
        "method=vam",
        "4:1:1500,1:1:600,1:3:1900,3:4:1700,2:2:2600",
        &[
            "is right",
            "filled last",
            "600 to S2→Dummy and 100 to S3→Dummy",
        ],
    );
}

#[test]
fn a_prohibited_route_and_an_overspent_line_are_named() {
    let rows = "6 M 9 120/4 7 12 80/10 5 8 100/90 110 100";
    assert_says(
        rows,
        "method=vam",
        "1:2:110,2:1:80,1:1:10,3:3:100",
        &["S1D2, which is prohibited"],
    );
    assert_says(rows, "method=vam", "1180", &["prohibited route as 0"]);
    assert_says(
        rows,
        "method=vam",
        "1:1:90,1:3:100,2:2:10,3:2:100",
        &["overspends S1, which has only 30 left"],
    );
}

#[test]
fn a_total_that_could_be_two_numbers_is_asked_about() {
    let refusal = |text: &str| {
        let claim = Claim::Total(text.into());
        Check::new(
            &table("1.5 2 5/5 0"),
            &options(""),
            &claim,
            None,
            &|_, _| {},
        )
        .expect_err("a refusal")
        .message
    };
    assert!(refusal("7,500").contains("7500 or 7.5"));
    assert!(refusal("seven").contains("not a number"));
}

#[test]
fn a_search_that_is_cut_short_says_so() {
    // Every cost is even, so no plan has an odd total. No bound shows that, and the ties are past counting.
    let mut random = Random::new(9, 0);
    let costs = Matrix::from_fn(6, 6, |_| [2, 2, 2, 4][random.below(4)]);
    let problem = Problem::numbered(
        costs,
        vec![101, 137, 173, 211, 257, 293],
        vec![109, 149, 181, 223, 241, 269],
    );
    let total = solved(&problem, "method=nwcm").start.total.units + 1;
    let check = checked(&problem, "method=lcm", &total.to_string());
    assert_eq!(
        (check.verdict(), check.is_complete()),
        (Verdict::CutShort, false)
    );
}

/// Every plan of every method that goes cell by cell, under every convention, from the definitions.
fn plans_by_brute_force(
    problem: &Problem,
    aim: &str,
) -> BTreeMap<&'static str, BTreeSet<Vec<Allocation>>> {
    let mut plans = BTreeMap::<_, BTreeSet<_>>::new();
    for method in METHODS.iter().filter(|method| method.relief.is_none()) {
        for cross in ["both", "row", "column"] {
            for convention in [
                "",
                "dummy=last",
                "convert=first",
                "dummy=last convert=first",
            ] {
                let (problem, options) = posed(
                    problem,
                    &format!("{aim} method={} cross={cross} {convention}", method.id),
                );
                let prepared = Prepared::new(&problem, &options).expect("a table");
                plans
                    .entry(method.id)
                    .or_default()
                    .extend(Reference::new(&prepared, &options).every_plan(&options));
            }
        }
    }
    plans
}

#[test]
fn check_agrees_with_brute_force() {
    let mut random = Random::new(8, 0);
    let mut counts = [0; 2];
    for _ in 0..250 {
        let problem = awkward_problem(&mut random, 3);
        let aim = ["", "maximise=true"][random.below(2)];
        let (problem, options) = posed(&problem, aim);
        let prepared = Prepared::new(&problem, &options).expect("a table");
        let valid = plans_by_brute_force(&problem, aim);
        let is_small = prepared.table.supply.iter().sum::<i64>() <= 8;
        let others = if is_small {
            all_plans(&prepared)
        } else {
            Vec::new()
        };
        let candidates: BTreeSet<_> = valid
            .values()
            .flatten()
            .chain(others.iter().take(6))
            .collect();
        for plan in candidates {
            let total = prepared.total(plan);
            let shipment = |made: &Allocation| Shipment {
                cell: made.cell,
                quantity: prepared.quantity(made.quantity).rest,
            };
            for claim in [
                Claim::Total(prepared.total_figure(total).to_string()),
                Claim::Plan(plan.iter().map(shipment).collect()),
            ] {
                let is_it = |other: &Vec<Allocation>| match claim {
                    Claim::Total(_) => prepared.total(other) == total,
                    Claim::Plan(_) => other == plan,
                };
                let check =
                    Check::new(&problem, &options, &claim, None, &|_, _| {}).expect("a check");
                let found = check
                    .ways()
                    .map(|way| way.method().id)
                    .filter(|id| valid.contains_key(id));
                let expected = valid
                    .iter()
                    .filter(|(_, plans)| plans.iter().any(is_it))
                    .map(|(&id, _)| id);
                assert_eq!(
                    BTreeSet::from_iter(found),
                    expected.collect(),
                    "{aim} {claim:?} {problem:?}"
                );
                assert!(check.is_complete() && !verdict::explain(&check).headline.is_empty());
                for way in check.ways() {
                    assert!(is_it(&positive_in_order(
                        TransportSolution::traced(&problem, way)
                            .expect("valid options")
                            .start
                            .plan
                    )));
                }
                counts[usize::from(check.ways().count() > 0)] += 1;
            }
        }
    }
    assert!(counts.iter().all(|&count| count > 100), "{counts:?}");
}
