//! `experiment`, on threads.

use super::flags::{ExperimentFlags, Output};
use super::{in_file, load, print_document, print_json, print_text, tell};
use serde_json::json;
use std::io::{IsTerminal, Write};
use std::process::ExitCode;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Instant;
use tiebreaker::io::export::piece::flatten;
use tiebreaker::io::export::{experiment, sheets};
use tiebreaker::model::{Error, Result};
use tiebreaker::teach::lab::report::{self, Tally};
use tiebreaker::teach::lab::{Design, Outcome, RUNS, growth};
use tiebreaker::teach::steps::text;

/// Measures problems 0 to `count`, each thread taking the next as it comes free. The first error stops them all.
fn measure_all(
    count: usize,
    threads: usize,
    measure: &(dyn Fn(usize) -> Result<Outcome> + Sync),
) -> Result<Vec<Outcome>> {
    let next = AtomicUsize::new(0);
    let shows_progress = std::io::stderr().is_terminal();
    let work = || {
        let numbers = std::iter::from_fn(|| {
            Some(next.fetch_add(1, Relaxed)).filter(|&number| number < count)
        });
        let measured = numbers.map(|number| {
            if shows_progress && number % 100 == 0 {
                _ = write!(std::io::stderr(), "{number} of {count}\r");
            }
            measure(number).inspect_err(|_| next.store(count, Relaxed))
        });
        measured.collect::<Result<Vec<_>>>()
    };
    let shares = std::thread::scope(|scope| {
        let workers: Vec<_> = (0..threads).map(|_| scope.spawn(work)).collect();
        workers
            .into_iter()
            .map(|worker| {
                worker
                    .join()
                    .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
            })
            .collect::<Result<Vec<_>>>()
    });
    let mut outcomes = shares?.concat();
    outcomes.sort_unstable_by_key(|outcome| outcome.number);
    Ok(outcomes)
}

fn save(design: &Design, number: u32) -> Result<()> {
    let name = format!("problem-{number}.xlsx");
    let bytes = sheets::workbook(&design.problem(number as usize - 1), None)?;
    let written = std::fs::File::create_new(&name).and_then(|mut file| file.write_all(&bytes));
    written
        .map(|()| tell(format_args!("Saved {name}")))
        .map_err(|cause| Error::new(format!("{name} cannot be saved: {cause}.")))
}

pub fn run(flags: &ExperimentFlags) -> Result<ExitCode> {
    let design = flags.design.apply(Design::default())?;
    design.check()?;
    if let Some(number) = flags.save {
        return save(&design, number).map(|()| ExitCode::SUCCESS);
    }
    let began = Instant::now();
    let clock = move || began.elapsed().as_secs_f64();
    let threads = flags.threads.map_or_else(
        || std::thread::available_parallelism().map_or(1, usize::from),
        usize::from,
    );
    let measure = |number: usize| match flags.files.get(number) {
        Some(path) => Outcome::measure(number, &load(path, &flags.reading)?, &clock)
            .map_err(|error| in_file(path, error)),
        None => Outcome::measure(number, &design.problem(number), &clock),
    };
    let outcomes = measure_all(
        if flags.files.is_empty() {
            design.count
        } else {
            flags.files.len()
        },
        threads,
        &measure,
    )?;
    match flags.format {
        Output::Csv => {
            print_text(&experiment::csv(&outcomes, &flags.files.iter().map(|path| path.display().to_string()).collect::<Vec<_>>()))
        }
        Output::Json => {
            let Tally { count, wins, losses, gaps } = Tally::of(&outcomes);
            let [plain, best, ranks] =
                report::tests(&outcomes).map(|test| test.map(|test| json!({ "statistic": test.statistic, "p": test.p })));
            print_json(&json!({
                "count": count, "wins": wins, "losses": losses,
                "mean_gaps": { "tocm_vam": gaps[0], "thresholds": gaps[1..RUNS - 1], "best": gaps[RUNS - 1] },
                "shapiro_wilk": { "tocm_vam": plain, "best": best }, "wilcoxon": ranks,
            }))
        }
        output => {
            let sections = report::sections(&outcomes, Some(&growth(&design, &clock)?));
            let blocks: Vec<_> = [text(report::headline(&outcomes))]
                .into_iter()
                .chain(sections.into_iter().flat_map(|section| section.blocks))
                .collect();
            print_document(output, flatten(&blocks).into_iter())
        }
    }
    .map(|()| ExitCode::SUCCESS)
}
