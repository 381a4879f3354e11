//! Tables that are large enough to take the paths that only speed needs, against the plain reference.

use crate::reference::Reference;
use crate::support::posed;
use tiebreaker::model::random::Random;
use tiebreaker::model::{Matrix, Problem, positive_in_order};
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
