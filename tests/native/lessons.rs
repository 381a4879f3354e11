//! The gallery and generated problems show what they claim. Each claim is read off the JSON, not asked of the generator.

use crate::support::{case, json_of, solved, walkthrough};
use serde_json::Value as Json;
use tiebreaker::io::read::{Reading, read_bytes};
use tiebreaker::model::{Cross, MethodId, Problem};
use tiebreaker::solver::TransportSolution;
use tiebreaker::teach::examples::{EXAMPLES, Example};
use tiebreaker::teach::homework::{LESSONS, Lesson, Requirements};
use tiebreaker::teach::steps::StepId;

fn list(json: &Json) -> &[Json] {
    json.as_array().expect("a list")
}

fn deciders(json: &Json) -> Vec<&str> {
    list(&json["start"]["steps"])
        .iter()
        .filter_map(|step| step["decided_by"].as_str())
        .collect()
}

fn shows(lesson: &str, problem: &Problem, json: &Json) -> bool {
    let start = json["start"]["total"].as_f64();
    let rounds = list(&json["improvement"]["steps"]).len() - 1;
    let without_ladder = json_of(solved(problem, "method=tocm-vam"))["start"]["total"].as_f64();
    match lesson {
        "profits" => start <= json["improvement"]["total"].as_f64(),
        "prohibited" => start.is_some() && json["problem"]["costs"].to_string().contains("null"),
        "assignment" => problem
            .supply
            .iter()
            .chain(&problem.demand)
            .all(|&amount| amount == 1),
        "not-optimal" => start != json["improvement"]["total"].as_f64(),
        "max-penalty" => deciders(json)
            .iter()
            .all(|rung| ["max-penalty", "last-line"].contains(rung)),
        "ladder-wins" => start < without_ladder,
        "ladder-loses" => start > without_ladder,
        "degenerate" => list(&json["start"]["plan"]).len() < problem.rows() + problem.columns() - 1,
        "unbalanced" => problem.supply.iter().sum::<i64>() != problem.demand.iter().sum::<i64>(),
        "rounds" => rounds == 2,
        "several-optima" => !list(&json["improvement"]["other_plans"]).is_empty(),
        rung => deciders(json).contains(&rung),
    }
}

fn requirements(lesson: Lesson, seed: u64) -> Requirements {
    Requirements {
        rows: 3 + seed as usize % 2,
        columns: 4,
        seed,
        lessons: vec![lesson],
        cross: Cross::Both,
        rounds: 2,
        method: MethodId::TOCM_TBVAM,
        count: 2,
    }
}

#[test]
fn generated_problems_show_their_lesson() {
    for (seed, (name, _, lesson)) in (0..25).flat_map(|seed| LESSONS.map(|lesson| (seed, lesson))) {
        let problems = requirements(lesson, seed)
            .problems(&|_, _| {})
            .expect("problems");
        assert_ne!(problems[0], problems[1]);
        assert!(
            problems.iter().all(|problem| shows(
                name,
                problem,
                &json_of(solved(
                    problem,
                    if name == "profits" {
                        "maximise=true"
                    } else {
                        ""
                    }
                ))
            )),
            "{name} with seed {seed}"
        );
    }
}

#[test]
fn impossible_requirements_are_said_not_to_be_met() {
    let impossible = Requirements {
        rows: 2,
        columns: 2,
        rounds: 5,
        ..requirements(Lesson::Rounds, 1)
    };
    assert!(
        impossible
            .problems(&|_, _| {})
            .is_err_and(|error| error.message.starts_with("No 2 × 2 table"))
    );
}

#[test]
fn each_example_shows_what_it_says() {
    for example in &EXAMPLES {
        let problem = example.problem();
        let json =
            json_of(TransportSolution::traced(&problem, &example.options()).expect("a solution"));
        let start = &json["start"]["total"];
        let best = &json["improvement"]["total"];
        let first_and_only = |rung: &str| {
            deciders(&json)[0] == rung
                && deciders(&json)[1..]
                    .iter()
                    .all(|later| ["max-penalty", "last-line"].contains(later))
        };
        let is_shown = match example.id {
            "example-1" | "example-2" | "table-25" => {
                problem
                    == read_bytes(
                        &std::fs::read(case(&format!("{}.csv", example.id))).expect("the case"),
                        &Reading::default(),
                    )
                    .expect("a table")
                    .problem
            }
            "min-cost" | "max-mean" | "max-quantity" => first_and_only(example.id),
            "free-choice" => first_and_only("arbitrary"),
            "threshold" => {
                start == best && json_of(solved(&problem, ""))["start"]["total"] != *best
            }
            "dummy" => json["dummy"] == "column",
            "prohibited" => {
                start.as_str().is_some_and(|total| total.contains('M')) && best.is_number()
            }
            "maximise" => {
                best.as_f64() > json_of(solved(&problem, ""))["improvement"]["total"].as_f64()
            }
            "assignment" => {
                let steps = walkthrough(&problem, "");
                steps
                    .step(StepId::Cover(0))
                    .expect("a step")
                    .heading
                    .contains("3 lines")
                    && steps.timeline().has(StepId::Adjust(0))
            }
            "transshipment" => json["problem"]["junctions"] == serde_json::json!(["J1", "J2"]),
            "long-loop" => list(&json["improvement"]["steps"][0]["loop"]).len() == 8,
            lesson => shows(lesson, &problem, &json),
        };
        assert!(
            is_shown && Example::find(example.id).is_some(),
            "{}",
            example.id
        );
    }
}
