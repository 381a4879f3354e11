//! The steps that a walk-through can have, their names in links, and their order in one walk-through.

use crate::model::Side;
use serde::{Deserialize, Serialize};

/// Names one step. Its numbers count from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum StepId {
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
const NAMED: [(&str, StepId); 19] = [
    ("table", StepId::Table),
    ("junctions", StepId::Junctions),
    ("buffer", StepId::Buffer),
    ("balance", StepId::Balance),
    ("convert", StepId::Convert),
    ("empty-lines", StepId::EmptyLines),
    ("rows", StepId::Opportunity(Side::Row)),
    ("columns", StepId::Opportunity(Side::Column)),
    ("tocm", StepId::Tocm),
    ("sweep", StepId::Sweep),
    ("first-placing", StepId::FirstPlacing),
    ("own-plan", StepId::OwnPlan),
    ("plan", StepId::Plan),
    ("basis", StepId::Basis),
    ("optimal", StepId::Optimal),
    ("prices", StepId::Prices),
    ("what-if", StepId::WhatIf),
    ("ranges", StepId::Ranges),
    ("answer", StepId::Answer),
];
type Numbered = fn(usize) -> StepId;
const NUMBERED: [(&str, Numbered); 10] = [
    ("cover", StepId::Cover),
    ("adjust", StepId::Adjust),
    ("allocate", StepId::Allocate),
    ("move", StepId::Shift),
    ("unwind", StepId::Unwind),
    ("uv", StepId::Potentials),
    ("indices", StepId::Indices),
    ("loop", StepId::Loop),
    ("moved", StepId::Moved),
    ("other-plan", StepId::OtherPlan),
];

impl StepId {
    pub fn name(self) -> String {
        match self {
            StepId::Allocate(at)
            | StepId::Shift(at)
            | StepId::Unwind(at)
            | StepId::Potentials(at)
            | StepId::Indices(at)
            | StepId::Loop(at)
            | StepId::Moved(at)
            | StepId::Cover(at)
            | StepId::Adjust(at)
            | StepId::OtherPlan(at) => NUMBERED
                .iter()
                .filter(|(_, id)| id(at) == self)
                .map(|(name, _)| format!("{name}-{}", at + 1))
                .collect(),
            StepId::Table
            | StepId::Junctions
            | StepId::Buffer
            | StepId::Balance
            | StepId::Convert
            | StepId::EmptyLines
            | StepId::Opportunity(_)
            | StepId::Tocm
            | StepId::Sweep
            | StepId::FirstPlacing
            | StepId::OwnPlan
            | StepId::Plan
            | StepId::Basis
            | StepId::Optimal
            | StepId::Prices
            | StepId::WhatIf
            | StepId::Ranges
            | StepId::Answer => NAMED
                .iter()
                .filter(|(_, id)| *id == self)
                .map(|&(name, _)| name)
                .collect(),
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        NAMED
            .iter()
            .find(|(known, _)| *known == name)
            .map(|&(_, id)| id)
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
    pub id: StepId,
    pub group: String,
    pub label: String,
    pub tied: bool,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Timeline {
    pub stops: Vec<Stop>,
}

impl Timeline {
    pub(super) fn add(&mut self, id: StepId, group: &str, label: &str) -> &mut Stop {
        self.stops.push_mut(Stop {
            id,
            group: group.into(),
            label: label.into(),
            tied: false,
        })
    }

    pub(super) fn add_result(&mut self, other_plans: usize) {
        for at in 0..other_plans {
            self.add(StepId::OtherPlan(at), "Result", &format!("Plan {}", at + 2));
        }
        self.add(StepId::Answer, "Result", "Answer");
    }

    pub fn ids(&self) -> impl Iterator<Item = StepId> {
        self.stops.iter().map(|stop| stop.id)
    }

    pub fn find(&self, id: StepId) -> Option<usize> {
        self.ids().position(|own| own == id)
    }

    pub fn has(&self, id: StepId) -> bool {
        self.find(id).is_some()
    }

    /// Returns this step, or where the timeline has none such, the one that comes closest to it.
    pub fn nearest(&self, id: StepId) -> StepId {
        let substitute = match id {
            StepId::Junctions
            | StepId::Buffer
            | StepId::Balance
            | StepId::Convert
            | StepId::EmptyLines
            | StepId::Opportunity(_)
            | StepId::Tocm => StepId::Table,
            StepId::Sweep | StepId::FirstPlacing | StepId::OwnPlan => StepId::Allocate(0),
            StepId::Allocate(_) | StepId::Shift(_) | StepId::Unwind(_) => StepId::Plan,
            StepId::Table
            | StepId::Plan
            | StepId::Basis
            | StepId::Potentials(_)
            | StepId::Indices(_)
            | StepId::Loop(_)
            | StepId::Moved(_)
            | StepId::Cover(_)
            | StepId::Adjust(_)
            | StepId::Optimal
            | StepId::OtherPlan(_)
            | StepId::Prices
            | StepId::WhatIf
            | StepId::Ranges
            | StepId::Answer => StepId::Optimal,
        };
        [id, substitute]
            .into_iter()
            .find(|&id| self.has(id))
            .unwrap_or(StepId::Answer)
    }
}
