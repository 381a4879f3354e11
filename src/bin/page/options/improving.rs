//! The options of MODI that name a line or a cell of the current table.

use super::setting::ChosenSetting;
use crate::state::Work;
use crate::ui::{Select, SelectEntry};
use leptos::prelude::*;
use tiebreaker::model::Anchor;
use tiebreaker::model::settings::Declaration;
use tiebreaker::solver::improve::{Basis, epsilon};
use tiebreaker::teach::steps::TransportWalk;
use tiebreaker::text::words::{potential, route};

/// Larger tables have too many cells to list, and too many ε to place by hand.
const MAX_CELLS: usize = 400;

/// The u or v that is fixed at 0.
#[component]
pub fn AnchorOption(declared: &'static Declaration) -> impl IntoView {
    let work = expect_context::<Work>();
    let lines = Memo::new(move |_| {
        let named = |walk: &TransportWalk, line| {
            format!(
                "{}, of {}",
                potential(line),
                walk.prepared().table.name(line)
            )
        };
        work.transportation().map_or(Vec::new(), |walk| {
            walk.prepared()
                .lines()
                .take(MAX_CELLS)
                .map(|line| (Anchor::Line(line).to_string(), named(&walk, line)))
                .collect()
        })
    });
    move || {
        let mut choices: Vec<_> = lines
            .get()
            .into_iter()
            .map(|(word, label)| SelectEntry::new(word, label))
            .collect();
        choices.insert(
            choices.len().min(1),
            SelectEntry::new(Anchor::Busiest, "That of the line with most allocations"),
        );
        view! { <ChosenSetting declared label="The u or v that is fixed at 0" choices /> }
    }
}

/// One ε of the first basis, among the cells where it may go.
#[component]
fn EpsilonCell(at: usize) -> impl IntoView {
    let work = expect_context::<Work>();
    let walk = untrack(|| work.transportation())?;
    let epsilons = walk.solution.rounds.as_ref()?.epsilons.clone();
    let mut basis = Basis::of(&walk.solution.start.plan);
    basis.add_zeros(epsilons.get(..at)?);
    let cells = epsilon::allowed(walk.prepared(), &basis);
    let choices = cells
        .iter()
        .enumerate()
        .map(|(position, &cell)| SelectEntry::new(position, route(walk.prepared(), cell)))
        .collect();
    let current = cells
        .iter()
        .position(|cell| Some(cell) == epsilons.get(at))?;
    let choose = move |position: String| {
        let chosen = position
            .parse()
            .ok()
            .and_then(|position: usize| cells.get(position));
        work.choose(|setup| {
            setup.settings.options.choices.epsilons =
                epsilons[..at].iter().chain(chosen).copied().collect()
        });
    };
    let label = if at == 0 {
        "The cell for ε"
    } else {
        "The cell for the next ε"
    };
    Some(view! { <Select label choices value=current.to_string() on_change=choose /> })
}

/// Where each ε goes. It draws nothing unless the starting plan is degenerate.
#[component]
pub fn EpsilonCells() -> impl IntoView {
    let work = expect_context::<Work>();
    move || {
        let walk = work
            .transportation()
            .filter(|walk| walk.prepared().table.cell_count() <= MAX_CELLS)?;
        let count = walk.solution.rounds.as_ref()?.epsilons.len();
        Some(
            (0..count)
                .map(|at| view! { <EpsilonCell at /> })
                .collect_view(),
        )
    }
}
