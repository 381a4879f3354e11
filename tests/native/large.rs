//! Tables that are large enough to take the paths that only speed needs, and the limits on what is printed.

use crate::reference::Reference;
use crate::support::{posed, run};
use serde_json::json;
use tiebreaker::model::random::Random;
use tiebreaker::model::{Matrix, PROHIBITED, Problem, positive_in_order};
use tiebreaker::solver::TransportSolution;

#[test]
fn a_table_whose_lines_all_rank_alike_gets_the_references_plan() {
    const SIDE: usize = 260;
    let mut random = Random::new(21, 0);
    // Every row is cheapest on the left and every column at the top, so each allocation disturbs every line.
    let costs = Matrix::from_fn(SIDE, SIDE, |cell| {
        3 * (cell.row + cell.column) as i64 + random.between(0, 3)
    });
    let [supply, demand] = [(); 2].map(|()| (0..SIDE).map(|_| random.between(5, 9)).collect());
    let table = Problem::numbered(costs, supply, demand);
    for method in ["method=lcm dummy=last", "method=vam dummy=last"] {
        let (problem, options) = posed(&table, method);
        let solution = TransportSolution::summary(&problem, &options).expect("a plan");
        let expected = Reference::new(&solution.prepared, &options).plan(&options);
        assert_eq!(
            positive_in_order(solution.start.plan),
            positive_in_order(expected),
            "{method}"
        );
    }
}

#[test]
fn a_sparse_table_reaches_the_optimum_of_the_taught_rounds() {
    const SIDE: usize = 70;
    let mut random = Random::new(22, 0);
    let mut infeasible = 0;
    for round in 0..12 {
        // Each source reaches four destinations, so under a sixteenth of the cells are allowed.
        let costs = Matrix::from_fn(SIDE, SIDE, |cell| {
            if (cell.row + SIDE - cell.column) % SIDE < 4 {
                random.between(-3, 9)
            } else {
                PROHIBITED
            }
        });
        let mut supply = vec![0; SIDE];
        let demand: Vec<_> = (0..SIDE).map(|_| random.between(0, 6)).collect();
        for (column, amount) in demand.iter().enumerate() {
            // Odd rounds put the supply out of its destination's reach.
            let row = (column + random.below(4) + round % 2 * (column / 2)) % SIDE;
            supply[row] += amount;
        }
        let (problem, options) = posed(&Problem::numbered(costs, supply, demand), "method=lcm");
        let [quick, taught] =
            [TransportSolution::summary, TransportSolution::traced].map(|solve| {
                solve(&problem, &options)
                    .expect("a solution")
                    .optimum
                    .expect("an optimum")
                    .total
            });
        assert_eq!(quick, taught, "round {round}");
        infeasible += usize::from(taught.prohibited > 0);
    }
    assert!((1..=6).contains(&infeasible), "{infeasible}");
}

/// Every cost is 1, and each source has as many units as there are destinations.
fn equal_costs(rows: usize, columns: usize) -> String {
    json!({ "costs": vec![vec![1; columns]; rows], "supply": vec![columns; rows], "demand": vec![rows; columns] }).to_string()
}

#[test]
fn a_large_tables_text_is_its_answer_unless_the_working_is_asked_for() {
    let table = equal_costs(5, 5);
    let small = run("solve - --method nwcm --improve none", table.as_bytes());
    assert!(small.out.contains("Allocation 1 of") && !small.errors.contains("--summary"));

    let table = equal_costs(71, 71);
    let unasked = run("solve - --method nwcm --improve none", table.as_bytes());
    assert_eq!(unasked.status, Some(0));
    assert!(unasked.out.contains("total is 5041") && !unasked.out.contains("Allocation 1 of"));
    assert!(unasked.errors.contains("--summary") && unasked.errors.contains("--working full"));
    let asked = run(
        "solve - --method nwcm --improve none --working full",
        table.as_bytes(),
    );
    assert!(asked.out.contains("Allocation 1 of"));
}

#[test]
fn a_long_list_of_ties_stops_and_names_the_json() {
    let done = run("ties - --method lcm", equal_costs(7, 7).as_bytes());
    assert!(done.out.contains("ends at 49") && done.out.contains("--format json gives them all"));
    assert!(done.out.lines().count() < 2100);
}
