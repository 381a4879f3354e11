//! `solve`, `compare` and `ties`.

use super::flags::{CompareFlags, Output, SolveFlags, TiesFlags};
use super::{INFEASIBLE, in_file, load, print_document, print_json, print_text, tell};
use serde::Serialize;
use std::process::ExitCode;
use std::sync::Arc;
use tiebreaker::io::export::document::{self, Length};
use tiebreaker::io::export::json::{self, Exact};
use tiebreaker::io::export::piece::{Piece, flatten};
use tiebreaker::io::export::{drawing, sheets};
use tiebreaker::model::{CostTies, MethodId, Options, PenaltyTies, Result, WhatIf};
use tiebreaker::solver::ties::Ties;
use tiebreaker::solver::ties::tree::Branch;
use tiebreaker::solver::{Detail, TransportSolution};
use tiebreaker::teach::compare::{Comparison, report};
use tiebreaker::teach::steps::{Block, Listing, StepId, TransportWalk, Walkthrough, text};
use tiebreaker::teach::ties;

/// The text of every step runs to 20 MB at this size, and to 200 MB at 100 × 200.
const MAX_CELLS_UNASKED: usize = 5000;

fn print_answer_alone(walkthrough: &Walkthrough) -> Result<()> {
    tell(format_args!(
        "note: The table has over 5,000 cells, so only its answer is printed. --working full prints all {} steps, --working short the exercise book's tables, and --summary the answer sooner.",
        walkthrough.timeline().stops.len()
    ));
    print_document(
        Output::Text,
        document::working(walkthrough, Some(StepId::Answer), WhatIf::default()),
    )
}

/// Says which of the given flags play no part in this solution.
fn note_unused(solution: &TransportSolution) {
    let Options {
        method,
        conventions,
        choices,
        ..
    } = &solution.options;
    let note = |words: &str| tell(format_args!("note: {words}"));
    if solution.prepared.dummy.is_none() && !solution.problem.dummy_costs.is_empty() {
        note("The table is balanced, so it has no dummy and the dummy costs are not used.");
    }
    if conventions.penalty_ties != PenaltyTies::First && !method.id.is_plain_vogel() {
        note("--penalty-ties is for vam and tocm-vam, so it is not used.");
    }
    if conventions.cost_ties != CostTies::First && method.id != MethodId::LCM {
        note("--cost-ties is for lcm, so it is not used.");
    }
    if choices.plan.is_some() && !choices.picks.is_empty() {
        note("--plan takes the place of the method's allocations, so --picks is not used.");
    }
}

pub fn solve(flags: &SolveFlags) -> Result<ExitCode> {
    let settings = flags.options.settings()?;
    let length = flags
        .length
        .as_deref()
        .map_or(Ok(Length::Full), Length::named)?;
    length.check(!flags.summary)?;
    let (problem, options) = settings.added_to(load(&flags.file, &flags.reading)?);
    let detail = if flags.summary {
        Detail::Summary
    } else {
        Detail::Steps
    };
    let walk = Arc::new(TransportWalk::new(TransportSolution::new(
        &problem, &options, detail,
    )?)?);
    let walkthrough = Walkthrough::Transportation(walk.clone());
    note_unused(&walk.solution);
    match flags.format {
        Output::Json => print_json(&json::solution(&walk).with_working(&walk, length)),
        Output::Text
            if flags.length.is_none()
                && !flags.summary
                && problem.cell_count() > MAX_CELLS_UNASKED =>
        {
            print_answer_alone(&walkthrough)
        }
        output => print_walkthrough(&walkthrough, output, length),
    }?;
    Ok(exit_status(&walkthrough))
}

/// In any format but JSON.
pub fn print_walkthrough(walkthrough: &Walkthrough, output: Output, length: Length) -> Result<()> {
    match (output, length) {
        (Output::Csv, _) => print_text(&sheets::solution_csv(walkthrough)),
        (_, Length::Short) => print_document(output, document::short_working(walkthrough)),
        (_, Length::Full) => print_document(
            output,
            document::working(walkthrough, None, WhatIf::default()),
        ),
    }
}

/// It also tells why a problem is infeasible.
pub fn exit_status(walkthrough: &Walkthrough) -> ExitCode {
    let Some(cause) = walkthrough.infeasibility() else {
        return ExitCode::SUCCESS;
    };
    tell(format_args!("infeasible: {cause}"));
    INFEASIBLE.into()
}

#[derive(Serialize)]
struct FileJson<'a> {
    file: &'a str,
    optimum: Option<Exact>,
    totals: Vec<Exact>,
    rounds: Vec<Option<usize>>,
}

#[derive(Serialize)]
struct CompareJson<'a> {
    methods: Vec<&'a str>,
    problems: Vec<FileJson<'a>>,
    wins: Vec<Vec<Option<f64>>>,
    mean_gaps: Vec<Option<f64>>,
}

pub fn compare(flags: &CompareFlags) -> Result<ExitCode> {
    let settings = flags.options.settings()?;
    let compared = flags.files.iter().map(|path| {
        let (problem, options) = settings.clone().added_to(load(path, &flags.reading)?);
        let comparison = Comparison::new(&problem, &options, &|_, _| {});
        Ok((
            path.display().to_string(),
            comparison.map_err(|error| in_file(path, error))?,
        ))
    });
    let mut files = compared.collect::<Result<Vec<_>>>()?;
    // The last entrant is not for large tables, and every file must have the same columns.
    let shared = files
        .iter()
        .map(|(_, file)| file.standings.len())
        .min()
        .unwrap_or(0);
    files
        .iter_mut()
        .for_each(|(_, file)| file.standings.truncate(shared));
    if flags.format != Output::Json {
        return print_document(
            flags.format,
            flatten(&report::comparison(&files)).into_iter(),
        )
        .map(|()| ExitCode::SUCCESS);
    }
    let methods: Vec<_> = files[0]
        .1
        .standings
        .iter()
        .map(|standing| standing.name.as_str())
        .collect();
    let problems = files.iter().map(
        |(
            file,
            Comparison {
                prepared,
                standings,
                optimum,
            },
        )| FileJson {
            file,
            optimum: (optimum.prohibited == 0).then(|| Exact(prepared.total_figure(*optimum))),
            totals: standings
                .iter()
                .map(|standing| Exact(prepared.total_figure(standing.total)))
                .collect(),
            rounds: standings.iter().map(|standing| standing.rounds).collect(),
        },
    );
    let each = 0..methods.len();
    let wins = each.clone().map(|one| {
        each.clone()
            .map(|other| (one != other).then(|| report::half_wins(&files, one, other) as f64 / 2.0))
            .collect()
    });
    let mean_gaps = each
        .clone()
        .map(|method| report::mean_gap(&files, method))
        .collect();
    print_json(&CompareJson {
        problems: problems.collect(),
        wins: wins.collect(),
        mean_gaps,
        methods,
    })
    .map(|()| ExitCode::SUCCESS)
}

#[derive(Serialize)]
struct BranchJson {
    chosen: Option<json::ShipmentJson>,
    adds: Exact,
    next: Option<usize>,
}

#[derive(Serialize)]
struct TiesJson {
    totals: Vec<Exact>,
    complete: bool,
    optimum: Option<Exact>,
    start: BranchJson,
    states: Vec<Vec<BranchJson>>,
}

pub fn ties(flags: &TiesFlags) -> Result<ExitCode> {
    let settings = flags.options.settings()?;
    let (problem, options) = settings.added_to(load(&flags.file, &flags.reading)?);
    let ties = Ties::new(&problem, &options)?;
    let Ties {
        prepared,
        tree,
        optimum,
        ..
    } = &ties;
    let mut totals: Vec<_> = tree
        .totals
        .iter()
        .map(|&total| Exact(prepared.total_figure(total)))
        .collect();
    if prepared.maximising() {
        totals.reverse();
    }
    let branch = |branch: &Branch| BranchJson {
        chosen: json::shipments(prepared, branch.chosen.as_slice()).pop(),
        adds: Exact(prepared.total_figure(branch.cost)),
        next: branch.next,
    };
    let blocks = match flags.format {
        Output::Json => {
            let states = tree
                .forks
                .iter()
                .map(|fork| fork.branches.iter().map(branch).collect())
                .collect();
            let optimum = (optimum.prohibited == 0).then(|| Exact(prepared.total_figure(*optimum)));
            return print_json(&TiesJson {
                totals,
                complete: tree.complete,
                optimum,
                start: branch(&tree.trunk),
                states,
            })
            .map(|()| ExitCode::SUCCESS);
        }
        Output::Csv => vec![Block::Listing(Listing::new(
            &["total", "complete"],
            totals
                .iter()
                .map(|total| vec![total.0.to_string(), tree.complete.to_string()])
                .collect(),
        ))],
        _ => vec![
            text(ties::summary(&ties, &options)),
            Block::Lines(ties::lines(prepared, tree)),
        ],
    };
    let picture = ties::outline::of(&ties, &[])
        .map(|outline| Piece::Drawing(drawing::tree(&outline).drawing));
    print_document(flags.format, flatten(&blocks).into_iter().chain(picture))
        .map(|()| ExitCode::SUCCESS)
}
