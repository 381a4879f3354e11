//! The short working.

use crate::support::{TABLE_A, awkward_problem, random_conventions, table, walkthrough};
use tiebreaker::io::export::document::{Format, short_working};
use tiebreaker::model::METHODS;
use tiebreaker::model::random::Random;
use tiebreaker::teach::steps::Walkthrough;

fn written(walk: &Walkthrough) -> String {
    let text: String = Format::Text.write(short_working(walk)).collect();
    let lines = text
        .lines()
        .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
    lines.collect::<Vec<_>>().join("\n")
}

#[test]
fn vogel_on_table_a_is_the_exercise_books_table() {
    let walk = walkthrough(&table(TABLE_A), "method=vam");
    let text = written(&walk);
    let by_hand = [
        "Costs D1 D2 D3 D4 Supply 1 2 3 4",
        "S1 19[5] 30 50 10[2] 7 9 9 40 40",
        "S2 70 30 40[7] 60[2] 9 10 20 20 20",
        "S3 40 8[8] 70 20[10] 18 12 20 (50) -",
        "Demand 5 8 7 14",
        "1 21 (22) 10 10",
        "2 (21) - 10 10",
        "3 - - 10 10",
        "4 - - 10 (50)",
    ];
    assert!(text.contains(&by_hand.join("\n")), "{text}");
    assert!(
        text.contains("S2 70 (1) 30 (−18) + 40[7] 60[2] − 9 50"),
        "{text}"
    );
    assert!(
        text.contains("θ = min(2, 8) = 2, and S2D4 leaves.\n\nNew total cost = 779 − 2 × 18 = 743")
    );
    assert_eq!(walk.short_working().count(), 3);
}

#[test]
fn every_method_has_a_short_working_with_its_totals() {
    let mut random = Random::new(7, 0);
    for method in METHODS.iter().cycle().take(640) {
        let settings = format!("method={} {}", method.id, random_conventions(&mut random));
        let whole = walkthrough(&awkward_problem(&mut random, 4), &settings);
        let walk = whole.transportation().expect("a transportation problem");
        let text = written(&whole);
        let solution = &walk.solution;
        let optimum = if solution.is_infeasible() {
            None
        } else {
            solution.optimum.as_ref()
        };
        for total in optimum
            .map(|optimum| optimum.total)
            .into_iter()
            .chain([solution.start.total])
        {
            assert!(
                text.contains(&format!("= {}\n", whole.prepared().total_figure(total))),
                "{settings} {text}"
            );
        }
        assert!(!text.contains("17014118"), "{text}");
    }
}
