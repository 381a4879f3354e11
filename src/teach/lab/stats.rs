//! The two tests of the thesis's chapter 6.

use libm::{asin, erfc, exp, log, sqrt};
use std::f64::consts::{FRAC_1_SQRT_2, PI};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Test {
    pub statistic: f64,
    pub p: f64,
}

fn normal_upper_tail(z: f64) -> f64 {
    erfc(z * FRAC_1_SQRT_2) / 2.0
}

/// By bisection, which is exact enough and needs no table of constants.
fn normal_upper_quantile(tail: f64) -> f64 {
    (0..48)
        .fold((-8.0, 8.0), |(low, high): (f64, f64), _| {
            let middle = (low + high) / 2.0;
            if normal_upper_tail(middle) > tail {
                (middle, high)
            } else {
                (low, middle)
            }
        })
        .0
}

/// Coefficients from the constant term up.
fn polynomial(coefficients: &[f64], x: f64) -> f64 {
    coefficients
        .iter()
        .rev()
        .fold(0.0, |sum, coefficient| sum * x + coefficient)
}

/// The weights of the upper half of a sorted sample, from its largest value inwards.
fn shapiro_weights(count: usize) -> Vec<f64> {
    if count == 3 {
        return vec![FRAC_1_SQRT_2];
    }
    let n = count as f64;
    let scores: Vec<_> = (1..=count / 2)
        .map(|rank| normal_upper_quantile((rank as f64 - 0.375) / (n + 0.25)))
        .collect();
    let squares = |values: &[f64]| 2.0 * values.iter().map(|value| value * value).sum::<f64>();
    let corrections = [
        [0.0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
        [0.0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
    ];
    let outer = if count > 5 { 2 } else { 1 };
    let mut weights: Vec<_> = (0..outer)
        .map(|at| scores[at] / sqrt(squares(&scores)) + polynomial(&corrections[at], 1.0 / sqrt(n)))
        .collect();
    let norm = sqrt(squares(&scores[outer..]) / (1.0 - squares(&weights)));
    weights.extend(scores[outer..].iter().map(|score| score / norm));
    weights
}

/// Shapiro-Wilk by Royston's approximation (Applied Statistics 44, 1995), for 3 to 5,000 values that are not all equal.
pub fn shapiro_wilk(sample: &[f64]) -> Option<Test> {
    let mut sorted = sample.to_vec();
    let count = sample.len();
    let n = sample.len() as f64;
    sorted.sort_unstable_by(f64::total_cmp);
    if !(3..=5000).contains(&count) || sorted[0] == sorted[count - 1] {
        return None;
    }
    let mean = sorted.iter().sum::<f64>() / n;
    let slope: f64 = shapiro_weights(count)
        .iter()
        .enumerate()
        .map(|(at, weight)| weight * (sorted[count - 1 - at] - sorted[at]))
        .sum();
    let w = (slope * slope
        / sorted
            .iter()
            .map(|value| (value - mean) * (value - mean))
            .sum::<f64>())
    .min(1.0);
    let p = match count {
        3 => (6.0 / PI * asin(sqrt(w)) - 2.0).max(0.0),
        4..=11 => {
            let value = -log((polynomial(&[-2.273, 0.459], n) - log(1.0 - w)).max(0.0));
            normal_upper_tail(
                (value - polynomial(&[0.544, -0.39978, 0.025054, -6.714e-4], n))
                    / exp(polynomial(&[1.3822, -0.77857, 0.062767, -0.0020322], n)),
            )
        }
        _ => normal_upper_tail(
            (log(1.0 - w) - polynomial(&[-1.5861, -0.31082, -0.083751, 0.0038915], log(n)))
                / exp(polynomial(&[-0.4803, -0.082676, 0.0030302], log(n))),
        ),
    };
    Some(Test { statistic: w, p })
}

/// Wilcoxon's signed-rank test, two-sided, by the normal approximation with corrections for ties and continuity.
/// Zero differences are dropped, and the statistic is the sum of the positive ranks.
pub fn wilcoxon(differences: &[f64]) -> Option<Test> {
    let mut sorted: Vec<_> = differences
        .iter()
        .copied()
        .filter(|&difference| difference != 0.0)
        .collect();
    sorted.sort_unstable_by(|one, other| one.abs().total_cmp(&other.abs()));
    let mut n = 0.0;
    let mut positive = 0.0;
    let mut tie_correction = 0.0;
    for tied in sorted.chunk_by(|one, other| one.abs() == other.abs()) {
        let count = tied.len() as f64;
        positive += (n + (count + 1.0) / 2.0)
            * tied.iter().filter(|&&difference| difference > 0.0).count() as f64;
        tie_correction += (count * count * count - count) / 48.0;
        n += count;
    }
    let z = ((positive - n * (n + 1.0) / 4.0).abs() - 0.5).max(0.0)
        / sqrt(n * (n + 1.0) * (2.0 * n + 1.0) / 24.0 - tie_correction);
    (n > 0.0).then(|| Test {
        statistic: positive,
        p: 2.0 * normal_upper_tail(z),
    })
}
