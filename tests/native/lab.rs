use crate::support::{optimum, solved};
use tiebreaker::teach::lab::report::Tally;
use tiebreaker::teach::lab::stats::{shapiro_wilk, wilcoxon};
use tiebreaker::teach::lab::{Costs, Design, Outcome, RUNS};

fn assert_close(ours: f64, expected: f64, tolerance: f64) {
    assert!(
        (ours / expected - 1.0).abs() < tolerance,
        "{ours} against {expected}"
    );
}

/// The values are those of `scipy.stats.shapiro`, SciPy 1.17.1.
#[test]
fn shapiro_wilk_agrees_with_scipy() {
    let expected = [
        (3, 0.938522410, 5.2146518e-01),
        (4, 0.953947486, 7.4084189e-01),
        (6, 0.977522782, 9.3860233e-01),
        (11, 0.974333628, 9.2661192e-01),
        (12, 0.964289704, 8.4284651e-01),
        (50, 0.959265330, 8.2809849e-02),
        (1000, 0.971872759, 5.3311143e-13),
    ];
    for (count, w, p) in expected {
        let sample: Vec<_> = (0..count)
            .map(|i: i32| f64::from((i * i * 37 + i * 11) % 101 + (i * 7 % 13).pow(2)))
            .collect();
        let test = shapiro_wilk(&sample).expect("a test");
        assert_close(test.statistic, w, 1e-7);
        assert_close(test.p, p, 1e-4);
    }
    assert_eq!(shapiro_wilk(&[2.0; 5]), None);
}

/// The values are those of `scipy.stats.wilcoxon(method="approx", correction=True)`, SciPy 1.17.1.
#[test]
fn wilcoxon_agrees_with_scipy() {
    for (count, positive_ranks, p) in [
        (8, 21.0, 7.253151482e-01),
        (30, 238.0, 9.176688750e-01),
        (1000, 237359.0, 1.565214271e-01),
    ] {
        let test = wilcoxon(
            &(0..count)
                .map(|i| f64::from((i * i * 5 + i * 3) % 17 - 6))
                .collect::<Vec<_>>(),
        )
        .expect("a test");
        assert_eq!(test.statistic, positive_ranks);
        assert_close(test.p, p, 1e-8);
    }
    assert_eq!(wilcoxon(&[0.0; 5]), None);
}

#[test]
fn simulated_problems_are_balanced_and_within_their_ranges() {
    for (number, costs) in (0..90).zip(
        [Costs::Appendix, Costs::Wide, Costs::Whole]
            .into_iter()
            .cycle(),
    ) {
        let problem = Design {
            costs,
            ..Design::default()
        }
        .problem(number);
        assert_eq!(
            problem.supply.iter().sum::<i64>(),
            problem.demand.iter().sum::<i64>()
        );
        assert!(
            (10..=100).contains(&problem.rows())
                && (50..=200).contains(&problem.columns())
                && problem
                    .demand
                    .iter()
                    .all(|demand| (100..=1000).contains(demand))
        );
        let values = || {
            problem
                .costs
                .values()
                .iter()
                .map(|&cost| cost as f64 / if costs == Costs::Whole { 1.0 } else { 100.0 })
        };
        let low = values().fold(f64::MAX, f64::min);
        let high = values().fold(0.0, f64::max);
        let spread = (number % 5 + 1) as f64 * 10.0;
        assert!(if costs == Costs::Appendix {
            high / low < 1.14
        } else {
            low >= 100.0 - spread && high <= 100.0 + spread && high - low > 1.8 * spread
        });
    }
}

#[test]
fn an_outcome_holds_the_walk_throughs_totals() {
    let design = Design {
        sources: 3..=9,
        destinations: 3..=9,
        costs: Costs::Whole,
        ..Design::default()
    };
    for (number, problem) in (0..60).map(|number| (number, design.problem(number))) {
        let outcome = Outcome::measure(number, &problem, &|| 0.0).expect("an outcome");
        let best = solved(&problem, "threshold=best");
        assert_eq!(
            (outcome.tocm_vam(), outcome.best_threshold()),
            (
                solved(&problem, "method=tocm-vam").start.total.units,
                best.start.total.units
            )
        );
        assert_eq!(
            outcome.exact(outcome.totals[RUNS - 1]).to_string(),
            optimum(&best)
        );
    }
}

/// An independent program's 1,000 problems gave these mean gaps and wins; ours are other draws, so only near them.
#[test]
fn the_experiment_lands_near_an_independent_run() {
    for (costs, plain_gap, best_gap, wins) in [
        (Costs::Appendix, 0.12, 0.09, 837.0),
        (Costs::Wide, 1.06, 0.78, 833.0),
    ] {
        let design = Design {
            costs,
            ..Design::default()
        };
        let outcomes: Vec<_> = (0..400)
            .map(|number| {
                Outcome::measure(number, &design.problem(number), &|| 0.0).expect("an outcome")
            })
            .collect();
        let tally = Tally::of(&outcomes);
        assert_close(tally.gaps[0], plain_gap, 0.15);
        assert_close(tally.gaps[RUNS - 1], best_gap, 0.15);
        assert_close(tally.wins as f64 * 2.5, wins, 0.08);
    }
}
