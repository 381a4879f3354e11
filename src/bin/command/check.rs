//! `check`: which methods give a total or a plan.

use super::flags::{CheckFlags, Output};
use super::{INFEASIBLE, load, print_document, print_json, tell};
use serde::Serialize;
use std::process::ExitCode;
use std::sync::Arc;
use tiebreaker::io::export::document::{self, Format};
use tiebreaker::io::export::json::Exact;
use tiebreaker::io::export::piece::{Piece, flatten};
use tiebreaker::model::{Options, Problem, Result, Setting, Settings, WhatIf};
use tiebreaker::teach::check::verdict::{self, Illustration};
use tiebreaker::teach::check::{Check, Claim};
use tiebreaker::teach::steps::{Block, Listing, StepId, TransportWalk, Walkthrough, short};

#[derive(Serialize)]
struct WayJson {
    method: &'static str,
    flags: Vec<String>,
}

#[derive(Serialize)]
struct CheckJson {
    total: Exact,
    optimum: Option<Exact>,
    complete: bool,
    reached_by: Vec<WayJson>,
    explanation: String,
}

/// With the flags that the table was read under, so that the list is all that `solve --method` needs.
fn way_json(problem: &Problem, way: &Options, reading: &[Setting]) -> WayJson {
    let mut flags = super::options::arguments(&Settings::of(problem, way));
    for setting in reading {
        flags.extend([format!("--{}", setting.name), setting.value.clone()]);
    }
    WayJson {
        method: way.method().id,
        flags,
    }
}

fn illustrate(problem: &Problem, illustration: &Illustration) -> Result<Vec<Piece>> {
    let walk = Arc::new(TransportWalk::traced(problem, illustration.options())?);
    let walkthrough = Walkthrough::Transportation(walk.clone());
    Ok(match illustration {
        Illustration::Start(_) => document::short_steps(short::start(&walk).into_iter()).collect(),
        Illustration::Working(_) => document::short_working(&walkthrough).collect(),
        Illustration::Allocation(_, at) => {
            document::working(&walkthrough, Some(StepId::Allocate(*at)), WhatIf::default())
                .collect()
        }
    })
}

pub fn run(flags: &CheckFlags) -> Result<ExitCode> {
    let mut settings = flags.options.settings()?;
    let claim = match &flags.plan {
        Some(plan) => {
            settings.set("plan", plan)?;
            Claim::Plan(settings.options.choices.plan.take().unwrap_or_default())
        }
        None => Claim::Total(flags.total.clone().unwrap_or_default()),
    };

    let (problem, options) = settings.added_to(load(&flags.file, &flags.reading)?);
    let check = Check::new(
        &problem,
        &options,
        &claim,
        flags.options.has("method").then_some(options.method.id),
        &|_, _| {},
    )?;
    let explanation = verdict::explain(&check);
    let reading = flags.reading.given();
    let words = [Piece::Title(explanation.headline)]
        .into_iter()
        .chain(flatten(&explanation.blocks));
    let ways = check.ways().map(|way| way_json(&problem, way, &reading));
    let is_feasible = check.optimum.prohibited == 0;
    match flags.format {
        Output::Json => print_json(&CheckJson {
            total: Exact(check.figure),
            optimum: is_feasible.then(|| Exact(check.prepared.total_figure(check.optimum))),
            complete: check.is_complete(),
            reached_by: ways.collect(),
            explanation: Format::Text.write(words).collect::<String>().trim().into(),
        }),
        Output::Csv => {
            let rows = ways.map(|way| vec![way.method.into(), way.flags.join(" ")]);
            let listing = Block::Listing(Listing::new(&["method", "flags"], rows.collect()));
            print_document(Output::Csv, flatten(&[listing]).into_iter())
        }
        output => print_document(
            output,
            words.chain(illustrate(&problem, &explanation.illustration)?),
        ),
    }?;
    if is_feasible {
        return Ok(ExitCode::SUCCESS);
    }
    tell(format_args!(
        "infeasible: every plan uses a prohibited route."
    ));
    Ok(INFEASIBLE.into())
}
