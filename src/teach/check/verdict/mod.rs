//! The answer to "Did I make a mistake?", in words.

mod choices;
mod slips;

pub use choices::{conventions, possible_methods};

use choices::choices;

use crate::model::{Family, Options, Shipment};
use crate::teach::check::{Check, Slip, UsualStart, Verdict};
use crate::teach::steps::{Block, heading, text, written_out};
use crate::text::refusals::imbalances;
use crate::text::words::{self, measure};

/// What is to be drawn below the words.
#[derive(Clone, PartialEq)]
pub enum Illustration {
    /// The short working under these options, as far as the starting plan.
    Start(Options),
    /// The whole short working.
    Working(Options),
    Allocation(Options, usize),
}

impl Illustration {
    pub fn options(&self) -> &Options {
        let (Self::Start(options) | Self::Working(options) | Self::Allocation(options, _)) = self;
        options
    }
}

pub struct Explanation {
    pub headline: String,
    pub blocks: Vec<Block>,
    pub illustration: Illustration,
}

fn subject(check: &Check) -> String {
    match check.plan {
        Some(_) => format!("Your plan, at {},", check.figure),
        None => check.figure.to_string(),
    }
}

fn beside_the_optimum(check: &Check) -> String {
    let optimum = check.prepared.total_figure(check.optimum);
    if check.optimum.prohibited > 0 {
        "But no plan can avoid the prohibited routes, so the problem is infeasible.".into()
    } else if check.is_optimal() {
        "It is also the optimum: no plan does better.".into()
    } else {
        format!("It is a starting plan, and not yet the best: MODI improves it to {optimum}.")
    }
}

fn usual_totals(check: &Check) -> String {
    let describe = |run: &UsualStart| {
        format!(
            "{} by {}",
            check.prepared.total_figure(check.prepared.total(&run.plan)),
            run.options.method().mention()
        )
    };
    let optimum = match check.optimum.prohibited {
        0 => format!(
            "The optimum is {}.",
            check.prepared.total_figure(check.optimum)
        ),
        _ => "The problem is infeasible.".into(),
    };
    format!(
        "With the usual choices, the starting total is {}. {optimum}",
        words::listed(check.usual.iter().map(describe), "and")
    )
}

/// Only the methods that a student may have met are named.
fn others_too(check: &Check) -> Option<Block> {
    let others = check.reach.ways.iter().skip(1).map(Options::method);
    let names: Vec<_> = others
        .filter(|method| method.family == Family::Course)
        .map(|method| method.mention())
        .collect();
    (check.asked.is_none() && !names.is_empty()).then(|| {
        text(format!(
            "It also comes from {}.",
            words::listed(names, "and")
        ))
    })
}

fn dummy_filled_in(check: &Check) -> Option<Block> {
    let prepared = &check.prepared;
    let is_given =
        |shipment: &Shipment| prepared.is_dummy(shipment.cell) && shipment.quantity.units != 0;
    if check.shipments.iter().flatten().any(is_given) {
        return None;
    }
    let plan = check.plan.as_ref()?;
    let filled: Vec<_> = plan
        .iter()
        .filter(|made| prepared.is_dummy(made.cell))
        .map(|&made| words::sent(prepared, made))
        .collect();
    (!filled.is_empty()).then(|| {
        text(format!(
            "You left the dummy empty, so it was given what is over: {}. Show that in your answer.",
            words::listed(filled, "and")
        ))
    })
}

fn right(check: &Check, way: &Options) -> Explanation {
    let mut blocks = choices(&check.prepared, way);
    blocks.extend(dummy_filled_in(check));
    blocks.extend(
        [text(beside_the_optimum(check))]
            .into_iter()
            .chain(others_too(check)),
    );
    Explanation {
        headline: format!("{} is right, by {}", subject(check), way.method().mention()),
        blocks,
        illustration: Illustration::Start(way.clone()),
    }
}

/// The plan against the method, or where only a total is known, what could be behind it.
fn diagnosis(check: &Check) -> (Vec<Block>, Illustration) {
    let usual = &check.usual[0];
    let mut blocks = Vec::new();
    if let Some(slip) = &check.slip {
        blocks.extend([
            heading(if check.plan.is_some() {
                "The likely slip"
            } else {
                "One slip that gives this total"
            }),
            text(slips::slip(check, slip)),
        ]);
    }
    if let Some(departure) = check
        .reach
        .departure
        .as_ref()
        .filter(|departure| !departure.expected.is_empty())
    {
        blocks.extend(
            [heading("Where it first goes wrong")]
                .into_iter()
                .chain(slips::departure(check, departure)),
        );
        return (
            blocks,
            Illustration::Allocation(departure.options.clone(), departure.made.len()),
        );
    }
    let shown = match &check.slip {
        Some(Slip::TocmPrices(way) | Slip::ConvertedPrices(way) | Slip::DummyCostsLeftOut(way)) => {
            way
        }
        Some(
            Slip::Overspent(method, ..)
            | Slip::TermLeftOut(method, _)
            | Slip::DummySentOn(method, _),
        ) => {
            &check
                .usual
                .iter()
                .find(|run| run.options.method.id == *method)
                .unwrap_or(usual)
                .options
        }
        _ => &usual.options,
    };
    blocks.push(text(usual_totals(check)));
    if check.plan.is_none() {
        blocks.push(text(
            "Compare your working with the table below, or give your plan to have its first wrong allocation found.",
        ));
    }
    (blocks, Illustration::Start(shown.clone()))
}

fn wrong(check: &Check) -> Explanation {
    let prepared = &check.prepared;
    let (mut blocks, illustration) = diagnosis(check);
    let is_too_good =
        check.total.is_some_and(|total| total < check.optimum) && check.optimum.prohibited == 0;
    let better = if prepared.maximising() {
        "higher"
    } else {
        "lower"
    };
    let (headline, first) = match &check.plan {
        Some(_) if !check.unmet.is_empty() => (
            "Your plan does not meet every supply and demand".into(),
            imbalances(
                &check
                    .unmet
                    .iter()
                    .map(|unmet| unmet.imbalance(prepared))
                    .collect::<Vec<_>>(),
            ) + ".",
        ),
        Some(plan) => (
            "No method gives your plan".into(),
            format!(
                "It meets every supply and demand. {}",
                written_out(prepared, plan)
            ),
        ),
        None => (
            format!("No valid working gives {}", check.figure),
            if is_too_good {
                format!(
                    "It is {better} than the {} of any plan that meets every supply and demand.",
                    measure(prepared)
                )
            } else {
                searched(check)
            },
        ),
    };
    blocks.insert(0, text(first));
    Explanation {
        headline,
        blocks,
        illustration,
    }
}

fn searched(check: &Check) -> String {
    let methods = match check.asked {
        Some(method) if !check.reach.cut_short.is_empty() => {
            words::capital(&method.get().mention())
        }
        _ => "Every method".into(),
    };
    format!("{methods} was tried, with each textbook convention and each way of breaking its ties.")
}

pub fn explain(check: &Check) -> Explanation {
    let subject = subject(check);
    let usual = &check.usual[0].options;
    match (check.verdict(), check.reach.ways.first(), &check.stage) {
        (Verdict::Right, Some(way), _) => right(check, way),
        (Verdict::Optimal, _, stage) => Explanation {
            headline: format!("{subject} is right as the final answer: it is optimal"),
            blocks: vec![text(format!(
                "If you were asked only for a starting plan, look again. {}",
                usual_totals(check)
            ))],
            illustration: Illustration::Working(
                stage.as_ref().map_or(usual, |stage| &stage.options).clone(),
            ),
        },
        (Verdict::OnTheWay, _, Some(stage)) => Explanation {
            headline: format!("{subject} is right so far, but not yet optimal"),
            blocks: vec![text(format!(
                "It comes after {} of improvement, starting from {}. {}",
                words::count(stage.rounds, "round", "rounds"),
                stage.options.method().mention(),
                usual_totals(check)
            ))],
            illustration: Illustration::Working(stage.options.clone()),
        },
        (Verdict::OtherMethod, Some(way), _) => {
            let (mut blocks, illustration) = diagnosis(check);
            let asked = usual.method().mention();
            let other = way.method().mention();
            let remark =
                format!("It would be right by {other}, if that is the method that you were set.");
            let is_likely = way.method().family == Family::Course;
            blocks.insert(if is_likely { 0 } else { blocks.len() }, text(remark));
            Explanation {
                headline: format!("{subject} does not come from {asked}"),
                blocks,
                illustration,
            }
        }
        (Verdict::CutShort, ..) => {
            let names = check
                .reach
                .cut_short
                .iter()
                .map(|method| method.get().name.to_owned());
            let advice = if check.plan.is_some() {
                ""
            } else {
                " Giving your plan narrows the search."
            };
            Explanation {
                headline: format!(
                    "The search was cut short, so it cannot say whether {} is right",
                    check.figure
                ),
                blocks: vec![
                    text(format!(
                        "This table has too many ties to try them all for {}.{advice}",
                        words::listed(names, "and")
                    )),
                    text(usual_totals(check)),
                ],
                illustration: Illustration::Start(usual.clone()),
            }
        }
        _ => wrong(check),
    }
}
