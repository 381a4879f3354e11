use serde_json::Value as Json;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use tiebreaker::io::read::{Reading, read_text};
use tiebreaker::model::random::Random;
use tiebreaker::model::{Aim, Matrix, Options, PROHIBITED, Problem, Result, Settings, Total};
use tiebreaker::solver::{Detail, Request, TransportSolution};
use tiebreaker::teach::steps::{TransportWalk, Walkthrough};

pub const EXAMPLE_1: &str = "10 2 20 11 15/12 7 9 20 25/4 14 16 18 10/5 15 15 15";
pub const EXAMPLE_2: &str = "1 1 1 12/1 8 1 14/1 1 1 16/8 22 12";
/// A textbook exercise, on which Vogel's method gives 779 and the optimum is 743.
pub const TABLE_A: &str = "19 30 50 10 7/70 30 40 60 9/40 8 70 20 18/5 8 7 14";
/// Vogel's method gives 2,424 or 2,752, by how a tie is broken.
pub const TABLE_B: &str = "4 8 8 76/16 24 16 82/8 16 24 77/72 102 41";

/// Vogel's method gives 5,300 or 6,200, and the optimum is 5,300.
pub const TABLE_C: &str = "2 2 2 4 1000/4 6 4 3 700/3 2 1 0 900/900 800 500 400";

/// Rows end with `/`. Supply is the last column and demand the last row.
pub fn table(rows: &str) -> Problem {
    let mut reading = Reading::default();
    reading.set("supply", "right").expect("a known setting");
    read_text(&rows.replace('/', "\n").replace(' ', ","), &reading)
        .expect("a good table")
        .problem
}

/// `name=value` pairs with spaces between.
pub fn settings(pairs: &str) -> Settings {
    let mut settings = Settings::default();
    for (name, value) in pairs
        .split_whitespace()
        .filter_map(|pair| pair.split_once('='))
    {
        settings.set(name, value).expect("a good setting");
    }
    settings
}

pub fn options(pairs: &str) -> Options {
    let settings = settings(pairs);
    assert!(
        settings.aim == Aim::Minimise && settings.dummy_costs.is_empty(),
        "those belong to a problem"
    );
    settings.options
}

/// The problem and the options that the pairs make of a table. With `first`, it is an assignment.
pub fn posed(table: &Problem, pairs: &str) -> (Problem, Options) {
    let mut problem = table.clone();
    if pairs.contains("first=") {
        problem = problem.into_assignment().expect("amounts of 1");
    }
    settings(pairs).applied_to(problem)
}

pub fn traced(table: &Problem, pairs: &str) -> Result<TransportSolution> {
    let (problem, options) = posed(table, pairs);
    Ok(TransportSolution::traced(&problem, &options)?)
}

pub fn solved(table: &Problem, pairs: &str) -> TransportSolution {
    traced(table, pairs).expect("a solvable call")
}

/// The walk-through of a problem of any kind.
pub fn walkthrough(table: &Problem, pairs: &str) -> Walkthrough {
    let (problem, options) = posed(table, pairs);
    Walkthrough::new(&Request::new(&problem, &options), Detail::Steps).expect("a solvable call")
}

pub fn walk_of(solution: TransportSolution) -> TransportWalk {
    TransportWalk::new(solution).expect("a walk-through")
}

pub fn walkthrough_of(solution: &TransportSolution) -> Walkthrough {
    Walkthrough::Transportation(walk_of(solution.clone()).into())
}

pub fn json_of(solution: TransportSolution) -> Json {
    serde_json::from_str(
        &serde_json::to_string(&tiebreaker::io::export::json::solution(&walk_of(solution)))
            .expect("JSON"),
    )
    .expect("JSON")
}

pub fn total(solution: &TransportSolution, total: Total) -> String {
    solution.prepared.total_figure(total).to_string()
}

pub fn optimum(solution: &TransportSolution) -> String {
    total(
        solution,
        solution.optimum.as_ref().expect("an optimum").total,
    )
}

pub fn case(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR"))
        .join("tests/cases")
        .join(name)
}

/// One of other people's cases. A test that reads one is ignored by default, and its name starts with `outside_`.
pub fn outside(name: &str) -> PathBuf {
    let folder = std::env::var_os("TIEBREAKER_CASES").expect("TIEBREAKER_CASES is set");
    PathBuf::from(folder).join(name)
}

pub fn read_json(path: PathBuf) -> Json {
    serde_json::from_slice(&std::fs::read(&path).unwrap_or_else(|_| panic!("{path:?} is missing")))
        .expect("JSON")
}

/// Small, tie-heavy tables: often degenerate or unbalanced, sometimes with one line, a zero, an M or a negative cost.
pub fn awkward_problem(random: &mut Random, most_lines: i64) -> Problem {
    let [rows, columns] = [(); 2].map(|()| random.between(1, most_lines) as usize);
    let (low, high) = [(1, 2), (0, 4), (-3, 3), (1, 30), (1, 4_000_000_000)][random.below(5)];
    let m_odds = [1000, 1000, 4][random.below(3)];
    let stretch = [1, 1, 1, 200_000_000][random.below(4)];
    let costs = Matrix::from_fn(rows, columns, |_| {
        if random.below(m_odds) == 0 {
            PROHIBITED
        } else {
            random.between(low, high) * stretch
        }
    });
    let (least, most) = [(1, 1), (0, 3), (1, 4), (1, 20)][random.below(4)];
    let [mut supply, mut demand] = [rows, columns].map(|count| {
        (0..count)
            .map(|_| random.between(least, most))
            .collect::<Vec<_>>()
    });
    let surplus = supply.iter().sum::<i64>() - demand.iter().sum::<i64>();
    if random.below(3) > 0 {
        *if surplus > 0 {
            &mut demand[0]
        } else {
            &mut supply[0]
        } += surplus.abs();
    }
    let [cost_scale, quantity_scale] = [(); 2].map(|()| [0, 0, 1, 3][random.below(4)]);
    Problem {
        cost_scale,
        quantity_scale,
        ..Problem::numbered(costs, supply, demand)
    }
}

pub fn random_conventions(random: &mut Random) -> String {
    let choices = [
        "cross=row",
        "cross=column",
        "lone-penalty=value",
        "anchor=busiest",
        "maximise=true",
        "dummy=last",
        "dummy-costs=2.5",
        "convert=first",
        "index=u+v-c",
        "improve=stepping-stone",
    ];
    choices
        .into_iter()
        .filter(|_| random.below(4) == 0)
        .collect::<Vec<_>>()
        .join(" ")
}

/// pdfLaTeX's log. A test that asks for one is ignored by default, and its name starts with `pdflatex_`.
pub fn compiled(name: &str, document: &str) -> String {
    let folder = env!("CARGO_TARGET_TMPDIR");
    std::fs::write(format!("{folder}/{name}.tex"), document).expect("a file");
    let run = Command::new("pdflatex")
        .args(["-halt-on-error", "-interaction=nonstopmode", name])
        .current_dir(folder)
        .output();
    let run = run.expect("pdflatex, which scripts/test installs");
    let log = String::from_utf8_lossy(&run.stdout).into_owned();
    assert!(
        run.status.success() && !log.contains("Overfull \\vbox"),
        "{log}"
    );
    log
}

pub struct Run {
    pub status: Option<i32>,
    pub out: String,
    pub errors: String,
}

impl Run {
    pub fn json(&self) -> Json {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{}", self.errors))
    }
}

/// The exit status of a Rust program that panics. No test may accept it, and no snapshot record it.
const PANIC: i32 = 101;

/// Runs the command in `tests/cases`.
pub fn run(arguments: &str, input: &[u8]) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tiebreaker"));
    let piped = command
        .args(arguments.split(' '))
        .current_dir(case(""))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = piped.spawn().expect("the command");
    // A call that is refused may end before it reads its input.
    _ = child.stdin.take().expect("a pipe").write_all(input);
    let done = child.wait_with_output().expect("an end");
    assert_ne!(
        done.status.code(),
        Some(PANIC),
        "{}",
        String::from_utf8_lossy(&done.stderr)
    );
    Run {
        status: done.status.code(),
        out: String::from_utf8_lossy(&done.stdout).into(),
        errors: String::from_utf8_lossy(&done.stderr).into(),
    }
}

/// All that the command says of a table whose rows end with `/`, and how it exits.
pub fn transcript(arguments: &str, rows: &str) -> String {
    let Run {
        status,
        out,
        errors,
    } = run(arguments, rows.replace('/', "\n").as_bytes());
    format!("{out}{errors}exit {}\n", status.expect("an exit status"))
}
