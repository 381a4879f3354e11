//! The Hungarian method against trying every assignment.

use crate::support::{awkward_problem, outside, posed, read_json, table, walkthrough};
use std::collections::BTreeSet;
use tiebreaker::io::read::{Reading, read_costs};
use tiebreaker::model::random::Random;
use tiebreaker::model::{Cell, Line, PROHIBITED, Problem, Side};
use tiebreaker::solver::{Detail, Request};
use tiebreaker::teach::practice::{Answer, Input, Practice, Scope};
use tiebreaker::teach::steps::{StepId, Walkthrough};

fn costs(rows: &str) -> Problem {
    read_costs(
        rows.replace('/', "\n").replace(' ', ",").as_bytes(),
        &Reading::default(),
    )
    .expect("costs")
    .problem
}

fn random_problem(random: &mut Random) -> Problem {
    let problem = awkward_problem(random, 5);
    Problem {
        supply: vec![1; problem.rows()],
        demand: vec![1; problem.columns()],
        quantity_scale: 0,
        ..problem
    }
}

/// Every way to give each line of the shorter side an allowed partner.
fn all_assignments(problem: &Problem) -> Vec<Vec<Cell>> {
    let side = if problem.rows() <= problem.columns() {
        Side::Row
    } else {
        Side::Column
    };
    let mut all = vec![Vec::<Cell>::new()];
    for index in 0..problem.size().count(side) {
        let cells =
            (0..problem.size().count(side.other())).map(|along| Line { side, index }.cell(along));
        let grown = cells
            .filter(|&cell| problem.costs[cell] != PROHIBITED)
            .flat_map(|cell| {
                let is_clear = move |pairs: &&Vec<Cell>| {
                    pairs
                        .iter()
                        .all(|pair| pair.row != cell.row && pair.column != cell.column)
                };
                all.iter()
                    .filter(is_clear)
                    .map(move |pairs| [&pairs[..], &[cell]].concat())
            });
        all = grown.collect();
    }
    all.iter_mut().for_each(|pairs| pairs.sort());
    all
}

fn best_assignments(problem: &Problem, maximise: bool) -> BTreeSet<Vec<Cell>> {
    let total = |pairs: &Vec<Cell>| {
        pairs
            .iter()
            .map(|&cell| i128::from(problem.costs[cell]))
            .sum::<i128>()
            * if maximise { -1 } else { 1 }
    };
    let all = all_assignments(problem);
    let best = all.iter().map(total).min();
    all.into_iter()
        .filter(|pairs| Some(total(pairs)) == best)
        .collect()
}

fn real_pairs(problem: &Problem, plan: &[tiebreaker::model::Allocation]) -> Vec<Cell> {
    plan.iter()
        .map(|made| made.cell)
        .filter(|&cell| problem.size().contains(cell))
        .collect()
}

#[test]
fn steps_and_the_fast_path_find_the_best_assignments_or_say_there_is_none() {
    let mut random = Random::new(13, 0);
    let mut infeasible = 0;
    let mut adjusted = 0;
    for _ in 0..3000 {
        let problem = random_problem(&mut random);
        let maximise = random.below(3) == 0;
        let settings = format!(
            "first={} maximise={maximise}",
            ["rows", "columns"][random.below(2)]
        );
        let whole = walkthrough(&problem, &settings);
        let best = best_assignments(&problem, maximise);
        let (posed, options) = posed(&problem, &settings);
        let quick =
            Walkthrough::new(&Request::new(&posed, &options), Detail::Summary).expect("an answer");
        let Walkthrough::Assignment(walk) = &whole else {
            panic!("it is an assignment")
        };
        for solution in [&whole, &quick] {
            assert_eq!(
                solution.infeasibility().is_some(),
                best.is_empty(),
                "{problem:?}"
            );
            assert!(
                best.is_empty() || best.contains(&real_pairs(&problem, &solution.final_plan())),
                "{problem:?}"
            );
        }
        if !best.is_empty() {
            let plans = walk.other_plans.iter().cloned().chain([whole.final_plan()]);
            let shown: BTreeSet<_> = plans.map(|plan| real_pairs(&problem, &plan)).collect();
            assert!(
                shown.is_subset(&best)
                    && shown.len() == best.len().min(5)
                    && shown.len() == walk.other_plans.len() + 1,
                "{problem:?}"
            );
        }
        assert!(
            whole.timeline().stops.iter().all(|stop| whole
                .step(stop.id)
                .expect("a step")
                .table()
                .is_some())
        );
        assert!(whole.short_working().count() > 0);
        infeasible += usize::from(best.is_empty());
        adjusted += usize::from(whole.timeline().has(StepId::Adjust(0)));
    }
    assert!(infeasible > 20 && adjusted > 200, "{infeasible} {adjusted}");
}

#[test]
#[ignore = "needs TIEBREAKER_CASES"]
fn outside_assignments_give_their_optima() {
    let path = outside("chapter.json");
    let cases = read_json(path);
    let cases: Vec<_> = cases
        .as_array()
        .expect("a list")
        .iter()
        .filter(|case| case["kind"] == "assignment")
        .collect();
    assert!(!cases.is_empty());
    for case in cases {
        let problem = read_costs(case["costs"].to_string().as_bytes(), &Reading::default())
            .expect("costs")
            .problem;
        let solution = walkthrough(
            &problem,
            &format!("first=rows maximise={}", case["maximise"]),
        );
        assert_eq!(
            solution
                .prepared()
                .total_figure(solution.prepared().total(&solution.final_plan()))
                .to_string(),
            case["optimum"].to_string()
        );
    }
}

#[test]
fn rows_that_compete_are_named() {
    let cause = |rows| {
        walkthrough(&costs(rows), "")
            .infeasibility()
            .expect("a cause")
    };
    assert_eq!(
        cause("1 M M/2 M M/3 4 5"),
        "S1 and S2 may be paired only with D1: 2 rows compete for 1 column."
    );
    assert_eq!(
        cause("1 M/2 M/3 M"),
        "D2 needs a row, but every pair with it is prohibited."
    );
}

#[test]
fn amounts_are_never_taken_for_costs_nor_costs_for_amounts() {
    let read = |text: &str| {
        read_costs(text.as_bytes(), &Reading::default())
            .map(|understood| understood.problem.size().to_string())
    };
    assert_eq!(read("5,7,1\n3,4,1\n1,1,2").as_deref(), Ok("3 × 3"));
    assert_eq!(
        read(",A,B,Supply\nP,5,7,1\nQ,3,4,1\nDemand,1,1,").as_deref(),
        Ok("2 × 2")
    );
    assert!(
        read(",A,B,Supply\nP,5,7,10\nQ,3,4,20\nDemand,15,15,")
            .is_err_and(|error| error.message.contains("transportation problem"))
    );
    assert!(table("1 2 5/3 4 5/5 5").into_assignment().is_err());
}

#[test]
fn practice_takes_any_fewest_cover_and_ends_at_the_optimum() {
    let mut random = Random::new(14, 0);
    let mut rivals = 0;
    for _ in 0..150 {
        let problem = random_problem(&mut random);
        let solution = walkthrough(&problem, "first=rows");
        let best = best_assignments(&problem, false);
        let Ok(mut practice) = Practice::new(
            &solution,
            [Scope::Everything, Scope::Decisions][random.below(2)],
        ) else {
            assert!(best.is_empty());
            continue;
        };
        let fresh = practice.clone();
        let lines = Vec::from_iter(practice.prepared().lines());
        while let Some(question) = practice.question() {
            let mut answer = question.solution.clone();
            if let Input::Lines = question.input {
                let is_zero = |cell| {
                    (question.tableau.entry)(tiebreaker::teach::steps::Spot::Cell(cell)).value
                        == "0"
                };
                let zeros: Vec<_> = practice
                    .prepared()
                    .costs
                    .cells()
                    .filter(|&cell| is_zero(cell))
                    .collect();
                let covers = |chosen: &Vec<Line>| {
                    zeros
                        .iter()
                        .all(|zero| zero.lines().iter().any(|line| chosen.contains(line)))
                };
                let subsets: Vec<Vec<Line>> = (1..1_usize << lines.len())
                    .map(|bits| {
                        (0..lines.len())
                            .filter(|at| bits >> at & 1 == 1)
                            .map(|at| lines[at])
                            .collect()
                    })
                    .collect();
                let fewest = subsets
                    .iter()
                    .filter(|chosen| covers(chosen))
                    .map(Vec::len)
                    .min();
                let mut valid = Vec::new();
                for chosen in subsets {
                    match (question.judge)(&Answer::Lines(chosen.clone())) {
                        Ok(_) => {
                            assert!(covers(&chosen) && Some(chosen.len()) == fewest);
                            valid.push(chosen);
                        }
                        Err(mistake) if covers(&chosen) => assert!(
                            Some(chosen.len()) > fewest && mistake.message.contains("will do: ")
                        ),
                        Err(mistake) => assert!(mistake.message.starts_with("The zero in ")),
                    }
                }
                rivals += usize::from(valid.len() > 1);
                answer = Answer::Lines(valid.swap_remove(random.below(valid.len())));
            } else if let Input::Choice(_) = question.input {
                answer = Answer::Choice(random.below(2));
            }
            practice.submit(&answer).expect("a valid answer");
        }
        assert!(
            best.contains(&real_pairs(&problem, &practice.plan())),
            "{problem:?}"
        );
        assert_eq!(
            fresh
                .resume(&practice.progress)
                .expect("its own progress")
                .plan(),
            practice.plan()
        );
    }
    assert!(rivals > 100);
}
