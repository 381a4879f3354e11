//! The solver's refusals, in words.

use crate::model::{Aim, EpsilonFault, Error, Imbalance, METHODS, PlanFault, Refusal, Side, Size};

/// Words the first few, as "S1 ships 9 but has 7; D2 gets 0 but needs 8".
pub fn imbalances(all: &[Imbalance]) -> String {
    let worded = |Imbalance {
                      name,
                      side,
                      shipped,
                      amount,
                  }: &Imbalance| match side {
        Side::Row => format!("{name} ships {shipped} but has {amount}"),
        Side::Column => format!("{name} gets {shipped} but needs {amount}"),
    };
    all.iter()
        .take(8)
        .map(worded)
        .collect::<Vec<_>>()
        .join("; ")
}

fn epsilon_fault(fault: EpsilonFault) -> &'static str {
    match fault {
        EpsilonFault::Outside => "it is outside the table",
        EpsilonFault::Occupied => "the starting plan already uses it",
        EpsilonFault::BasisIsFull => "the basis is already full",
        EpsilonFault::ClosesLoop => "it would close a loop",
    }
}

fn plan_fault(fault: &PlanFault) -> String {
    match fault {
        PlanFault::TooManyPlaces(places) => format!(
            "The plan's quantities have {places} decimal places, too many to hold exactly beside this table's."
        ),
        PlanFault::Outside(cell) => format!(
            "The plan uses row {}, column {}, which is outside the table.",
            cell.row + 1,
            cell.column + 1
        ),
        PlanFault::ListedTwice(cell) => format!(
            "The plan lists row {}, column {} twice.",
            cell.row + 1,
            cell.column + 1
        ),
        PlanFault::Negative { from, to, quantity } => {
            format!("The plan ships {quantity} from {from} to {to}. A quantity cannot be negative.")
        }
        PlanFault::QuantityOverflow { from, to } => {
            format!("The plan ships far more from {from} to {to} than the table holds.")
        }
        PlanFault::SumOverflow => "The plan ships far more than the table holds.".into(),
        PlanFault::Infeasible(all) => format!("The plan is not feasible: {}.", imbalances(all)),
    }
}

fn scoring_methods() -> String {
    let scoring = METHODS.iter().filter(|method| method.score.is_some());
    scoring
        .map(|method| method.id)
        .collect::<Vec<_>>()
        .join(", ")
}

fn message(refusal: &Refusal) -> String {
    let cells = |size: &Size| size.rows * size.columns;
    match refusal {
        Refusal::TooLargeForSteps(size) => format!("Steps are for tables up to 100 × 200, and this one is {size}."),
        Refusal::TooLargeForTies(size) => format!("The tree of ties is for tables up to 100 × 200, and this one is {size}."),
        Refusal::TooLargeForLookAhead(size) => format!("Look-ahead is for tables of up to 400 cells, and this one has {}.", cells(size)),
        Refusal::TooLargeForCheapestFinish(size) => format!("The cheapest finish is for tables of up to 20,000 cells, and this one has {}.", cells(size)),
        Refusal::NoScore(method) => format!("A threshold or look-ahead needs a method that scores lines ({}), and {} does not.", scoring_methods(), method.get().id),
        Refusal::NoFreeChoice(method) => format!("The cheapest finish settles free choices, and {} leaves none.", method.get().id),
        Refusal::NoLadder => "Only tbvam and tocm-tbvam have a ladder whose rungs can be changed.".into(),
        Refusal::LookAheadLeavesNoTies => "Look-ahead settles every choice itself, so it has no tree of ties. Set it to 0.".into(),
        Refusal::CheapestFinishLeavesNoTies => "The cheapest finish settles every choice itself, so it has no tree of ties. Set the last tie to first.".into(),
        Refusal::NoSuchAnchor { anchor, size } => format!("The table is {size}, so it has no {anchor} to fix at 0."),
        Refusal::DummyCostCount { given, side: Side::Row, lines } => format!("There are {given} dummy costs. Give one for all, or one for each source: {lines}."),
        Refusal::DummyCostCount { given, side: Side::Column, lines } => format!("There are {given} dummy costs. Give one for all, or one for each destination: {lines}."),
        Refusal::DummyCostsOverflow => "The dummy costs cannot be held exactly beside the table's: together they take more than 18 digits.".into(),
        Refusal::BufferOverflow => "The total supply is added to each junction, and together that takes more than 18 digits. Use a larger unit.".into(),
        Refusal::GainfulLoop { places, each, aim } => format!("The loop {} {} {each} a unit in all. Sending more round it is always better, so there is no optimum.", places.join(" → "), if *aim == Aim::Maximise { "earns" } else { "costs" }),
        Refusal::NoTiesToPick(method) => format!("{} leaves no tie to pick.", method.get().name),
        Refusal::NotTied(pick) => format!("Row {}, column {} cannot be picked at allocation {}: it is not among the tied cells.", pick.cell.row + 1, pick.cell.column + 1, pick.allocation + 1),
        Refusal::Epsilon(cell, fault) => format!("An ε cannot go in row {}, column {}: {}.", cell.row + 1, cell.column + 1, epsilon_fault(*fault)),
        Refusal::Plan(fault) => plan_fault(fault),
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        let error = Self::new(message(&refusal));
        if let Refusal::TooLargeForSteps(_) = refusal {
            error.with_fix("Give the answer without steps", "summary", "")
        } else {
            error
        }
    }
}
