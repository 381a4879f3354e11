//! Shares an experiment out among workers.

use crate::browser::transfer::bytes_of;
use crate::browser::worker::Progress;
use crate::state::Task;
use futures::{StreamExt, stream};
use leptos::prelude::*;
use tiebreaker::io::job::{MeasureFile, Simulate};
use tiebreaker::model::{Error, Result};
use tiebreaker::teach::lab::{Design, Outcome};
use web_sys::File;

/// Cells in one job: enough to outweigh its messages, and few enough that progress is smooth.
const JOB_CELLS: i64 = 1_000_000;
/// Milliseconds between redrawings of the report.
const REDRAW: f64 = 700.0;

async fn measured_file(task: Task, number: usize, file: &File) -> Result<Outcome> {
    let outcome = async {
        let bytes = bytes_of(file.clone()).await?;
        task.ask_about(MeasureFile { number }, &bytes[..].into())
            .await
    };
    outcome
        .await
        .map_err(|error| Error::new(format!("{}: {}", file.name(), error.message)))
}

/// Measures `files`, or if there are none the simulated problems. `outcomes` holds those so far, in order.
pub async fn measure_all(
    task: Task,
    design: &Design,
    files: &[File],
    outcomes: RwSignal<Vec<Outcome>>,
) -> Result<()> {
    let total = if files.is_empty() {
        design.count
    } else {
        files.len()
    };
    let largest = design.sources.end() * design.destinations.end();
    let share = if files.is_empty() {
        (JOB_CELLS / largest).clamp(1, 50) as usize
    } else {
        1
    };
    let measure = async |first: usize| match files.get(first) {
        Some(file) => measured_file(task, first, file)
            .await
            .map(|outcome| vec![outcome]),
        None => {
            task.ask(Simulate {
                design: design.clone(),
                numbers: first..total.min(first + share),
            })
            .await
        }
    };
    let workers = (window().navigator().hardware_concurrency() as usize).clamp(1, 16);
    let mut batches = stream::iter((0..total).step_by(share))
        .map(&measure)
        .buffer_unordered(workers);

    let mut done = 0;
    let mut drawn_at = 0.0;
    while let Some(batch) = batches.next().await {
        let batch = batch?;
        done += batch.len();
        task.progress.set(Some(Progress { done, total }));
        outcomes.update_untracked(|outcomes| {
            let at = outcomes.partition_point(|outcome| outcome.number < batch[0].number);
            outcomes.splice(at..at, batch);
        });
        if js_sys::Date::now() - drawn_at > REDRAW {
            outcomes.notify();
            drawn_at = js_sys::Date::now();
        }
    }
    Ok(())
}
