//! The native half of `scripts/bench`. It takes a task and `name=value` settings of the simulator, and prints JSON.

use serde_json::{Value as Json, json};
use std::io::Write;
use std::time::Instant;
use tiebreaker::model::{Error, Improve, Options, Problem, ProblemKind, Side};
use tiebreaker::solver::{AssignmentSolution, Detail, TransportSolution};
use tiebreaker::teach::lab::{Design, Outcome, RUNS};

type Failure = Box<dyn std::error::Error>;

fn problems(design: &Design) -> impl Iterator<Item = Problem> {
    (0..design.count).map(|number| design.problem(number))
}

/// For the peers: each problem's rows, columns, costs, supplies and demands, as 64-bit integers.
fn dump(design: &Design) -> Result<(), Failure> {
    let mut out = std::io::BufWriter::new(std::io::stdout().lock());
    for problem in problems(design) {
        let size = [problem.rows() as i64, problem.columns() as i64];
        for number in [
            &size,
            problem.costs.values(),
            &problem.supply,
            &problem.demand,
        ]
        .concat()
        {
            out.write_all(&number.to_le_bytes())?;
        }
    }
    Ok(out.flush()?)
}

/// Returns the seconds for all the problems and the sum of their final totals, through the call that `solve --summary` makes.
fn timed(design: &Design, options: &Options) -> Result<(f64, i128), Error> {
    let mut seconds = 0.0;
    let mut sum = 0;
    for problem in problems(design) {
        let began = Instant::now();
        let solution = TransportSolution::summary(&problem, options)?;
        seconds += began.elapsed().as_secs_f64();
        sum += solution
            .optimum
            .map_or(solution.start.total, |optimum| optimum.total)
            .units;
    }
    Ok((seconds, sum))
}

/// Does the same for the problems' costs alone, through the call that `assign` makes for a large table.
fn assigned(design: &Design) -> Result<(f64, i128), Error> {
    let mut seconds = 0.0;
    let mut sum = 0;
    for problem in problems(design) {
        let problem = Problem {
            kind: ProblemKind::Assignment,
            supply: vec![1; problem.rows()],
            demand: vec![1; problem.columns()],
            ..problem
        };
        let began = Instant::now();
        let solution = AssignmentSolution::new(&problem, Side::Row, Detail::Summary)?;
        seconds += began.elapsed().as_secs_f64();
        sum += solution.optimum.total.units;
    }
    Ok((seconds, sum))
}

/// The lab's own stopwatch, which is the one that the page shows too.
fn as_the_lab_times(design: &Design) -> Result<Json, Failure> {
    let began = Instant::now();
    let mut seconds = [0.0; 2];
    for problem in problems(design) {
        let outcome = Outcome::measure(0, &problem, &|| began.elapsed().as_secs_f64())?;
        seconds = [
            seconds[0] + outcome.seconds[1],
            seconds[1] + outcome.seconds[RUNS - 1],
        ];
    }
    Ok(json!({ "plan": seconds[0], "optimum": seconds[1] }))
}

/// The process's peak memory, where the system tells it.
fn peak_kilobytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status
        .split_once("VmHWM:")?
        .1
        .split_whitespace()
        .next()?
        .parse()
        .ok()
}

fn main() -> Result<(), Failure> {
    let words: Vec<_> = std::env::args().skip(1).collect();
    let mut design = Design::default();
    words
        .iter()
        .filter_map(|word| word.split_once('='))
        .try_for_each(|(name, value)| design.set(name, value))?;
    let improved = |improve| {
        let mut options = Options::default();
        options.method.improve = improve;
        timed(&design, &options)
    };
    let (seconds, total) = match words.first().map(String::as_str) {
        Some("dump") => return dump(&design),
        Some("lab") => {
            return Ok(writeln!(
                std::io::stdout(),
                "{}",
                as_the_lab_times(&design)?
            )?);
        }
        Some("plan") => improved(Improve::None)?,
        Some("optimum") => improved(Improve::Modi)?,
        Some("assign") => assigned(&design)?,
        _ => return Err("Run scripts/bench, which gives this its tasks.".into()),
    };
    Ok(writeln!(
        std::io::stdout(),
        "{}",
        json!({ "seconds": seconds, "total": total.to_string(), "kilobytes": peak_kilobytes() })
    )?)
}
