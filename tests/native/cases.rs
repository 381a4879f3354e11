//! Problems with known answers.

use crate::reference::Reference;
use crate::support::{EXAMPLE_2, case, json_of, outside, posed, read_json, solved, table};
use serde_json::Value as Json;
use tiebreaker::io::read::{Reading, read_bytes, read_text};
use tiebreaker::model::{METHODS, Problem};
use tiebreaker::solver::TransportSolution;

/// Ours may hold more fields, never fewer.
fn assert_holds(ours: &Json, expected: &Json, path: &str) {
    match (ours, expected) {
        (Json::Object(ours), Json::Object(expected)) => {
            for (key, value) in expected {
                assert_holds(
                    ours.get(key)
                        .unwrap_or_else(|| panic!("{path}.{key} is missing")),
                    value,
                    &format!("{path}.{key}"),
                );
            }
        }
        (Json::Array(ours), Json::Array(expected)) => {
            assert_eq!(ours.len(), expected.len(), "{path}");
            ours.iter()
                .zip(expected)
                .enumerate()
                .for_each(|(at, (ours, expected))| {
                    assert_holds(ours, expected, &format!("{path}[{at}]"))
                });
        }
        (Json::Number(ours), Json::Number(expected)) => {
            assert_eq!(ours.as_f64(), expected.as_f64(), "{path}")
        }
        _ => assert_eq!(ours, expected, "{path}"),
    }
}

#[test]
fn the_five_worked_cases_agree_field_for_field() {
    for name in [
        "example-1",
        "example-2",
        "table-25",
        "ladder-loses",
        "dummy-degenerate",
    ] {
        let problem = read_bytes(
            &std::fs::read(case(&format!("{name}.csv"))).expect("the case"),
            &Reading::default(),
        )
        .expect("a table")
        .problem;
        assert_holds(
            &json_of(solved(&problem, "")),
            &read_json(case(&format!("{name}.expected.json"))),
            name,
        );
    }
}

fn problem_of(case: &Json) -> Problem {
    let text = serde_json::json!({ "costs": case["costs"], "supply": case["supply"], "demand": case["demand"] }).to_string();
    read_text(&text, &Reading::default())
        .unwrap_or_else(|error| panic!("{text}: {error}"))
        .problem
}

#[test]
#[ignore = "needs TIEBREAKER_CASES"]
fn outside_table_23_is_met_in_every_column() {
    let path = outside("table-23.json");
    let cases = read_json(path);
    let cases = cases.as_array().expect("a list");
    let mut optimal_with_look_ahead = 0;
    for case in cases {
        let problem = problem_of(case);
        let expected = &case["expected"];
        let row = format!("row {}", case["row"]);
        for method in ["vam", "tbvam", "tocm-vam", "tocm-tbvam", "best"] {
            let json = json_of(solved(
                &problem,
                &if method == "best" {
                    "threshold=best".into()
                } else {
                    format!("method={method}")
                },
            ));
            assert_holds(
                &json["start"]["total"],
                &expected[method],
                &format!("{row} {method}"),
            );
            assert_holds(&json["improvement"]["total"], &expected["optimum"], &row);
        }
        let finished = json_of(solved(&problem, "last-tie=cheapest-finish"));
        assert_holds(&finished["start"]["total"], &expected["tocm-tbvam"], &row);
        optimal_with_look_ahead += usize::from(
            json_of(solved(&problem, "look-ahead=2"))["start"]["total"].as_f64()
                == expected["optimum"].as_f64(),
        );
    }
    assert_eq!((cases.len(), optimal_with_look_ahead), (33, 32));
}

fn assert_every_method_reaches_the_optimum(cases: &Json) {
    for case in cases.as_array().expect("a list") {
        let problem = problem_of(case);
        let aim = format!("maximise={}", case["objective"] == "max");
        for (method, improve) in METHODS
            .iter()
            .flat_map(|method| [(method.id, "modi"), (method.id, "stepping-stone")])
        {
            let (problem, options) = posed(
                &problem,
                &format!("{aim} method={method} improve={improve}"),
            );
            for solution in [
                TransportSolution::traced(&problem, &options),
                TransportSolution::summary(&problem, &options),
            ] {
                assert_holds(
                    &json_of(solution.expect("a solution"))["improvement"]["total"],
                    &case["optimum"],
                    &format!("{} by {method}", case["name"]),
                );
            }
        }
    }
}

#[test]
fn awkward_problems_reach_their_optimum_or_are_infeasible() {
    assert_every_method_reaches_the_optimum(&read_json(case("awkward.json")));
}

#[test]
#[ignore = "needs TIEBREAKER_CASES"]
fn outside_published_problems_reach_their_optimum() {
    assert_every_method_reaches_the_optimum(&read_json(outside("published.json")));
}

#[test]
#[ignore = "needs TIEBREAKER_CASES"]
fn outside_rival_methods_give_their_printed_totals() {
    let path = outside("rivals.json");
    let mut methods = std::collections::BTreeSet::new();
    for case in read_json(path).as_array().expect("a list") {
        for (method, printed) in case["printed"].as_object().expect("totals") {
            let json = json_of(solved(&problem_of(case), &format!("method={method}")));
            assert_holds(
                &json["start"]["total"],
                printed,
                &format!("{} by {method}", case["name"]),
            );
            methods.insert(method.clone());
        }
    }
    assert_eq!(Vec::from_iter(methods), ["jhm", "ssm", "tdm1", "tocm-mt"]);
}

#[test]
fn example_2_ends_at_42_56_or_84_without_the_ladder() {
    let solution = solved(&table(EXAMPLE_2), "method=tocm-vam");
    let plans = Reference::new(&solution.prepared, &solution.options).every_plan(&solution.options);
    let totals: std::collections::BTreeSet<_> = plans
        .iter()
        .map(|plan| solution.prepared.total(plan).units)
        .collect();
    assert_eq!(Vec::from_iter(totals), [42, 56, 84]);
}
