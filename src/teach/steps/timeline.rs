//! The steps that a walk-through can have, their names in links, and their order in one walk-through.

use crate::model::Side;
use serde::{Deserialize, Serialize};

/// Names one step. Its numbers count from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    #[default]
    Table,
    Junctions,
    Buffer,
    Balance,
    Convert,
    EmptyLines,
    Opportunity(Side),
    Tocm,
    Sweep,
    Allocate(usize),
    FirstPlacing,
    Shift(usize),
    OwnPlan,
    Unwind(usize),
    Plan,
    Basis,
    Potentials(usize),
    Indices(usize),
    Loop(usize),
    Moved(usize),
    Cover(usize),
    Adjust(usize),
    Optimal,
    OtherPlan(usize),
    Prices,
    WhatIf,
    Ranges,
    Answer,
}

/// Links name a step and do not count to it, so that they survive new kinds of step. Never rename one.
const NAMED: [(&str, Kind); 19] = [
    ("table", Kind::Table),
    ("junctions", Kind::Junctions),
    ("buffer", Kind::Buffer),
    ("balance", Kind::Balance),
    ("convert", Kind::Convert),
    ("empty-lines", Kind::EmptyLines),
    ("rows", Kind::Opportunity(Side::Row)),
    ("columns", Kind::Opportunity(Side::Column)),
    ("tocm", Kind::Tocm),
    ("sweep", Kind::Sweep),
    ("first-placing", Kind::FirstPlacing),
    ("own-plan", Kind::OwnPlan),
    ("plan", Kind::Plan),
    ("basis", Kind::Basis),
    ("optimal", Kind::Optimal),
    ("prices", Kind::Prices),
    ("what-if", Kind::WhatIf),
    ("ranges", Kind::Ranges),
    ("answer", Kind::Answer),
];
type Numbered = fn(usize) -> Kind;
const NUMBERED: [(&str, Numbered); 10] = [
    ("cover", Kind::Cover),
    ("adjust", Kind::Adjust),
    ("allocate", Kind::Allocate),
    ("move", Kind::Shift),
    ("unwind", Kind::Unwind),
    ("uv", Kind::Potentials),
    ("indices", Kind::Indices),
    ("loop", Kind::Loop),
    ("moved", Kind::Moved),
    ("other-plan", Kind::OtherPlan),
];

impl Kind {
    pub fn name(self) -> String {
        match self {
            Kind::Allocate(at)
            | Kind::Shift(at)
            | Kind::Unwind(at)
            | Kind::Potentials(at)
            | Kind::Indices(at)
            | Kind::Loop(at)
            | Kind::Moved(at)
            | Kind::Cover(at)
            | Kind::Adjust(at)
            | Kind::OtherPlan(at) => NUMBERED
                .iter()
                .filter(|(_, kind)| kind(at) == self)
                .map(|(name, _)| format!("{name}-{}", at + 1))
                .collect(),
            Kind::Table
            | Kind::Junctions
            | Kind::Buffer
            | Kind::Balance
            | Kind::Convert
            | Kind::EmptyLines
            | Kind::Opportunity(_)
            | Kind::Tocm
            | Kind::Sweep
            | Kind::FirstPlacing
            | Kind::OwnPlan
            | Kind::Plan
            | Kind::Basis
            | Kind::Optimal
            | Kind::Prices
            | Kind::WhatIf
            | Kind::Ranges
            | Kind::Answer => NAMED
                .iter()
                .filter(|(_, kind)| *kind == self)
                .map(|&(name, _)| name)
                .collect(),
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        NAMED
            .iter()
            .find(|(known, _)| *known == name)
            .map(|&(_, kind)| kind)
            .or_else(|| {
                let (stem, number) = name.rsplit_once('-')?;
                Some(NUMBERED.iter().find(|(known, _)| *known == stem)?.1(
                    number.parse::<u32>().ok()?.checked_sub(1)? as usize,
                ))
            })
    }
}

/// A step's place on the timeline.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stop {
    pub kind: Kind,
    pub group: String,
    pub label: String,
    pub tied: bool,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Timeline {
    pub stops: Vec<Stop>,
}

impl Timeline {
    pub(super) fn add(&mut self, kind: Kind, group: &str, label: &str) -> &mut Stop {
        self.stops.push_mut(Stop {
            kind,
            group: group.into(),
            label: label.into(),
            tied: false,
        })
    }

    pub(super) fn add_result(&mut self, other_plans: usize) {
        for at in 0..other_plans {
            self.add(Kind::OtherPlan(at), "Result", &format!("Plan {}", at + 2));
        }
        self.add(Kind::Answer, "Result", "Answer");
    }

    pub fn kinds(&self) -> impl Iterator<Item = Kind> {
        self.stops.iter().map(|stop| stop.kind)
    }

    pub fn find(&self, kind: Kind) -> Option<usize> {
        self.kinds().position(|own| own == kind)
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.find(kind).is_some()
    }

    /// Returns this step, or where the timeline has none such, the one that comes closest to it.
    pub fn nearest(&self, kind: Kind) -> Kind {
        let substitute = match kind {
            Kind::Junctions
            | Kind::Buffer
            | Kind::Balance
            | Kind::Convert
            | Kind::EmptyLines
            | Kind::Opportunity(_)
            | Kind::Tocm => Kind::Table,
            Kind::Sweep | Kind::FirstPlacing | Kind::OwnPlan => Kind::Allocate(0),
            Kind::Allocate(_) | Kind::Shift(_) | Kind::Unwind(_) => Kind::Plan,
            Kind::Table
            | Kind::Plan
            | Kind::Basis
            | Kind::Potentials(_)
            | Kind::Indices(_)
            | Kind::Loop(_)
            | Kind::Moved(_)
            | Kind::Cover(_)
            | Kind::Adjust(_)
            | Kind::Optimal
            | Kind::OtherPlan(_)
            | Kind::Prices
            | Kind::WhatIf
            | Kind::Ranges
            | Kind::Answer => Kind::Optimal,
        };
        [kind, substitute]
            .into_iter()
            .find(|&kind| self.has(kind))
            .unwrap_or(Kind::Answer)
    }
}
