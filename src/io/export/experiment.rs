//! The experiment's totals as CSV.

use super::sheets::{csv_rows, guard};
use crate::solver::start::SWEEP;
use crate::teach::lab::Outcome;

/// One line a problem. `names` are the files', where the problems came from files.
pub fn csv(outcomes: &[Outcome], names: &[String]) -> String {
    let head = ["problem", "sources", "destinations", "tocm_vam"]
        .map(String::from)
        .into_iter()
        .chain(SWEEP.map(|threshold| format!("threshold_{threshold}")));
    let row = |outcome: &Outcome| {
        let name = names
            .get(outcome.number)
            .map_or((outcome.number + 1).to_string(), |name| guard(name));
        [
            name,
            outcome.size.rows.to_string(),
            outcome.size.columns.to_string(),
        ]
        .into_iter()
        .chain(outcome.totals.map(|total| outcome.exact(total).to_string()))
        .collect()
    };
    csv_rows(
        [head.chain(["optimum".into()]).collect()]
            .into_iter()
            .chain(outcomes.iter().map(row)),
    )
}
