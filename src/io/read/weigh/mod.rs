//! The third stage: the evidence for each proposal. Shapes and sums count in every language, and labels add to them.

mod amounts;
mod costs;
mod ends;
mod evidence;
mod naming;
mod outline;
mod roles;
mod support;
mod surroundings;

pub use evidence::{ENOUGH, Evidence, FAR_BEHIND, LEAD, STRONG, WORTH_OFFERING};
pub use naming::NameLines;

use crate::io::read::cell::words::Role;
use crate::io::read::propose::{Label, Parts, Proposal, Strength};
use crate::io::read::settings::Reading;
use crate::io::read::survey::{CellKind, Survey};
use crate::model::{Cell, Side};

pub struct Weighed {
    pub proposal: Proposal,
    pub names: NameLines,
    /// The columns are the sources.
    pub is_turned: bool,
    /// How many of the sheet's numbers it neither uses nor explains.
    pub left_over: usize,
    pub evidence: Vec<Evidence>,
    pub points: i32,
}

impl Weighed {
    /// The weightiest of its doubts, a missing margin before the odd corner that comes of it.
    pub fn doubt(&self) -> Option<Evidence> {
        let doubts = self
            .evidence
            .iter()
            .copied()
            .filter(|evidence| evidence.is_doubt());
        doubts.min_by_key(|doubt| {
            (
                !matches!(doubt, Evidence::LastRowIsSource(_) | Evidence::NoMargins),
                doubt.points(),
            )
        })
    }

    pub fn has(&self, evidence: Evidence) -> bool {
        self.evidence.contains(&evidence)
    }

    pub fn is_flawed(&self) -> bool {
        self.evidence
            .iter()
            .any(|evidence| matches!(evidence, Evidence::Flawed { .. }))
    }
}

/// One proposal on its way through the files of this stage, each of which adds its evidence.
struct Case<'a> {
    parts: &'a Parts<'a>,
    survey: &'a Survey<'a>,
    reading: &'a Reading,
    proposal: &'a Proposal,
    names: NameLines,
    /// The labels of the side and of the foot that hold for this proposal.
    labels: [Option<Label>; 2],
    is_turned: bool,
    /// The cells that state the problem's size.
    sizes: Vec<Cell>,
    /// Numbers outside the problem that are accounted for: names, sizes and totals.
    explained: usize,
    evidence: Vec<Evidence>,
}

impl<'a> Case<'a> {
    fn begin(parts: &'a Parts<'a>, proposal: &'a Proposal, reading: &'a Reading) -> Self {
        let (names, sizes, evidence) = Default::default();
        let mut case = Self {
            parts,
            survey: parts.survey,
            reading,
            proposal,
            names,
            labels: [None; 2],
            is_turned: false,
            sizes,
            explained: 0,
            evidence,
        };
        case.weigh_labels();
        case.weigh_sizes();
        case.weigh_surroundings();
        case
    }

    fn finish(mut self) -> Weighed {
        self.weigh_amounts();
        self.weigh_ends();
        self.weigh_names();
        self.weigh_costs();
        let used: usize = self
            .proposal
            .areas()
            .map(|area| self.survey.count_numbers(area))
            .sum();
        let left_over = self.survey.numbers.saturating_sub(used + self.explained);
        self.weigh_support(left_over);
        let Self {
            proposal,
            names,
            is_turned,
            evidence,
            ..
        } = self;
        Weighed {
            points: evidence.iter().map(|evidence| evidence.points()).sum(),
            proposal: proposal.clone(),
            names,
            is_turned,
            left_over,
            evidence,
        }
    }

    fn add_if(&mut self, holds: bool, evidence: Evidence) {
        self.evidence.extend(holds.then_some(evidence));
    }

    fn has(&self, evidence: Evidence) -> bool {
        self.evidence.contains(&evidence)
    }

    /// Whether the rows, or the columns, have their amounts: on the sheet, or typed.
    fn has_amounts(&self, lines: Side) -> bool {
        self.proposal.margin(lines).is_some() || !self.reading.margins.of(lines).is_empty()
    }

    /// Whether words name the margin of the rows, or of the columns.
    fn is_labelled(&self, lines: Side) -> bool {
        self.labels[lines as usize].is_some_and(|label| {
            label.strength > Strength::Suggestion
                && matches!(label.role, Role::Supply | Role::Demand | Role::Total)
        })
    }

    fn labelled_margins(&self) -> usize {
        Side::BOTH
            .into_iter()
            .filter(|&lines| self.is_labelled(lines))
            .count()
    }

    fn is_in_problem(&self, cell: Cell) -> bool {
        self.proposal.areas().any(|area| area.contains(cell))
    }

    fn is_unused_number(&self, cell: Cell) -> bool {
        self.survey.kind(cell) == CellKind::Number
            && !self.is_in_problem(cell)
            && !self.sizes.contains(&cell)
    }
}

/// Most proposals cut through a table and leave numbers on two sides of it, and are not worth weighing further.
pub fn weigh_if_plausible(
    parts: &Parts,
    proposal: &Proposal,
    reading: &Reading,
) -> Option<Weighed> {
    let case = Case::begin(parts, proposal, reading);
    let strays = case
        .evidence
        .iter()
        .filter(|evidence| matches!(evidence, Evidence::Stray(_)))
        .count();
    (strays < 2).then(|| case.finish())
}

pub fn weigh(parts: &Parts, proposal: &Proposal, reading: &Reading) -> Weighed {
    Case::begin(parts, proposal, reading).finish()
}
