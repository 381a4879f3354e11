//! The guard against cycling.
//!
//! No table is known on which the most negative index cycles under our rule for the leaving cell.
//! So the usual rule is replaced here by one that does: the last negative index enters.

use crate::support::table;
use tiebreaker::model::{Allocation, Cell, Options};
use tiebreaker::solver::improve::{Pricing, Rounds, Tree};
use tiebreaker::solver::prepare::Prepared;

const COSTS: [[i128; 7]; 7] = [
    [21, 12, 15, 33, 39, 8, 32],
    [16, 17, 31, 4, 8, 5, 37],
    [9, 10, 18, 28, 26, 9, 28],
    [20, 34, 3, 16, 19, 14, 21],
    [22, 22, 4, 3, 22, 27, 31],
    [18, 18, 12, 17, 23, 22, 0],
    [30, 23, 31, 33, 32, 26, 34],
];
/// The column that each row sends its one unit to.
const ASSIGNED: [usize; 7] = [5, 4, 3, 0, 2, 6, 1];
const ZEROS: [Cell; 6] = [
    Cell::new(0, 1),
    Cell::new(0, 3),
    Cell::new(1, 0),
    Cell::new(1, 5),
    Cell::new(4, 3),
    Cell::new(5, 5),
];

/// By trying every assignment.
fn cheapest(rows: &[[i128; 7]], free: &[usize]) -> i128 {
    let Some((row, below)) = rows.split_first() else {
        return 0;
    };
    let taking = |&column: &usize| {
        let others: Vec<_> = free
            .iter()
            .copied()
            .filter(|&other| other != column)
            .collect();
        row[column] + cheapest(below, &others)
    };
    free.iter().map(taking).min().expect("a free column")
}

#[test]
fn blands_rule_ends_a_cycle_and_gives_way_once_the_total_falls() {
    let rows = COSTS.map(|row| row.map(|cost| cost.to_string()).join(" ") + " 1/");
    let prepared = Prepared::new(
        &table(&(rows.concat() + "1 1 1 1 1 1 1")),
        &Options::default(),
    )
    .expect("a table");
    let units = ASSIGNED
        .iter()
        .enumerate()
        .map(|(row, &column)| Allocation {
            cell: Cell::new(row, column),
            quantity: 1,
        });
    let plan: Vec<_> = units
        .chain(ZEROS.map(|cell| Allocation { cell, quantity: 0 }))
        .collect();

    let mut count = 0;
    let rounds = Rounds::priced_by(&prepared, &plan, |pricing, tree: &Tree| {
        count += 1;
        assert!(count < 2000, "the rounds go on for ever");
        match pricing {
            Pricing::Usual => prepared
                .costs
                .cells()
                .filter(|&cell| tree.index(&prepared, cell) < 0)
                .last(),
            Pricing::Bland => pricing.entering(&prepared, tree),
        }
    });

    let pivots = &rounds.pivots;
    let first = pivots
        .iter()
        .position(|pivot| pivot.pricing == Pricing::Bland)
        .expect("Bland's rule");
    let is_repeat = |round| (0..round).any(|earlier| rounds.basis(earlier) == rounds.basis(round));
    assert_eq!(
        (0..pivots.len()).find(|&round| is_repeat(round)),
        Some(first)
    );
    let fall = pivots
        .iter()
        .position(|pivot| pivot.theta > 0)
        .expect("a better plan");
    assert!(
        pivots[first..=fall]
            .iter()
            .all(|pivot| pivot.pricing == Pricing::Bland)
    );
    assert_eq!(pivots[fall + 1].pricing, Pricing::Usual);
    assert_eq!(
        prepared.total(&rounds.last().plan()).units,
        cheapest(&COSTS, &[0, 1, 2, 3, 4, 5, 6])
    );
}
