//! The order of a solution's steps, and their names in links.

use crate::model::{Improve, Side};
use crate::solver::solve::Solution;
use crate::solver::start::Trace;
use crate::teach::steps::prices::priced_lines;

/// Numbers count from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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
            _ => NAMED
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
#[derive(Clone, Debug, PartialEq)]
pub struct Stop {
    pub kind: Kind,
    pub group: String,
    pub label: String,
    pub tied: bool,
}

pub fn list(solution: &Solution, other_plans: usize) -> Vec<Stop> {
    let Solution {
        prepared,
        options,
        start,
        ..
    } = solution;
    let mut stops = Vec::new();
    let mut add = |when: bool, kind: Kind, group: &str, label: &str| {
        let tied = matches!(kind, Kind::Allocate(at) if start.moves()[at].tied);
        stops.extend(when.then(|| Stop {
            kind,
            group: group.into(),
            label: label.into(),
            tied,
        }));
    };
    let number = |at: usize| (at + 1).to_string();
    let is_network = prepared.buffered.is_some();
    add(
        true,
        Kind::Table,
        "Prepare",
        if is_network { "Network" } else { "Table" },
    );
    if solution.has_steps {
        let uses_tocm = options.method().uses_tocm && options.choices.plan.is_none();
        add(is_network, Kind::Junctions, "Prepare", "Table");
        add(is_network, Kind::Buffer, "Prepare", "Room");
        add(prepared.dummy.is_some(), Kind::Balance, "Prepare", "Dummy");
        add(prepared.maximising(), Kind::Convert, "Prepare", "Convert");
        add(uses_tocm, Kind::Opportunity(Side::Row), "Prepare", "Rows");
        add(
            uses_tocm,
            Kind::Opportunity(Side::Column),
            "Prepare",
            "Columns",
        );
        add(uses_tocm, Kind::Tocm, "Prepare", "TOCM");
        add(
            options.choices.plan.is_none()
                && prepared.lines().any(|line| prepared.amount(line) == 0),
            Kind::EmptyLines,
            "Prepare",
            "Zeros",
        );
        let group = if options.choices.plan.is_some() {
            "Your plan"
        } else {
            "Allocate"
        };
        add(!start.sweep.is_empty(), Kind::Sweep, group, "Sweep");
        match &start.trace {
            Trace::Moves(moves) => {
                (0..moves.len()).for_each(|at| add(true, Kind::Allocate(at), group, &number(at)))
            }
            Trace::Shifts(shifts) => {
                add(true, Kind::FirstPlacing, group, "Place");
                (0..shifts.len()).for_each(|at| add(true, Kind::Shift(at), group, &number(at)));
            }
            Trace::Own { unwindings, .. } => {
                add(true, Kind::OwnPlan, group, "Check");
                (0..unwindings.len())
                    .for_each(|at| add(true, Kind::Unwind(at), group, &number(at)));
            }
            Trace::Hungarian(_) | Trace::Unrecorded => {}
        }
        add(true, Kind::Plan, group, "Plan");
    }
    if let Some(rounds) = &solution.rounds {
        let by_modi = options.method.improve == Improve::Modi;
        let name = if by_modi { "MODI" } else { "Stepping-stone" };
        for round in 0..=rounds.pivots.len() {
            let is_last = round == rounds.pivots.len();
            let group = if is_last {
                format!("{name} test")
            } else {
                format!("{name} round {}", round + 1)
            };
            add(round == 0, Kind::Basis, &group, "Basis");
            add(by_modi, Kind::Potentials(round), &group, "u, v");
            add(true, Kind::Indices(round), &group, "Indices");
            add(!is_last, Kind::Loop(round), &group, "Loop");
            add(!is_last, Kind::Moved(round), &group, "Move");
            add(
                is_last,
                Kind::Optimal,
                &group,
                if solution.is_infeasible() {
                    "Stuck"
                } else {
                    "Optimal"
                },
            );
        }
        (0..other_plans).for_each(|at| {
            add(
                true,
                Kind::OtherPlan(at),
                "Result",
                &format!("Plan {}", at + 2),
            )
        });
    }
    add(true, Kind::Answer, "Result", "Answer");
    let is_optimal = solution.rounds.is_some() && !solution.is_infeasible();
    let has_pairs = Side::BOTH
        .iter()
        .all(|&side| priced_lines(prepared, side).next().is_some());
    add(is_optimal && has_pairs, Kind::Prices, "Extra", "Prices");
    add(is_optimal, Kind::WhatIf, "Extra", "What if");
    add(is_optimal, Kind::Ranges, "Extra", "Ranges");
    stops
}
