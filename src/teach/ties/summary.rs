//! The totals that ties can lead to, in words.

use crate::model::{Options, Total, Value};
use crate::solver::prepare::Prepared;
use crate::solver::ties::tree::{Branch, TieTree};
use crate::solver::ties::{Contrast, Ties};
use crate::teach::compare::report::optimum_text;
use crate::teach::steps::{TransportWalk, Why};
use crate::text::words;

/// The totals that a branch can end at, given what was `spent` before it.
fn branch_range(prepared: &Prepared, branch: &Branch, spent: Total) -> String {
    let [best, worst] = [branch.best, branch.worst].map(|rest| prepared.total_figure(spent + rest));
    match (best == worst, prepared.maximising()) {
        (true, _) => best.to_string(),
        (_, true) => format!("{worst} to {best}"),
        _ => format!("{best} to {worst}"),
    }
}

/// Every total that a tree can end at, as "42, 56 or 84".
fn endings(prepared: &Prepared, totals: &[Total]) -> String {
    let figure = |&total| prepared.total_figure(total).to_string();
    words::listed(totals.iter().map(figure), "or")
}

pub fn summary(
    Ties {
        prepared,
        tree,
        optimum,
        ladder,
    }: &Ties,
    options: &Options,
) -> String {
    let method = options.method().name;
    let totals = endings(prepared, &tree.totals);
    let summary = match (tree.forks.is_empty(), tree.totals.len()) {
        (true, _) => format!("{method} leaves no free choice on this table, and ends at {totals}."),
        (_, 1) if tree.complete => {
            format!("However its ties are broken, {method} ends at {totals}.")
        }
        _ => format!("{method} can end at {totals}."),
    };
    let cut_short = format!(
        " The tree is incomplete: the search stopped after {} states, and other totals may exist.",
        tree.forks.len()
    );
    let ladder = match ladder {
        Some(start) if !options.method().has_ladder() => format!(
            " The ladder ends at {}.",
            prepared.total_figure(start.total)
        ),
        _ => String::new(),
    };
    let optimum = if optimum.prohibited > 0 {
        " The problem is infeasible.".into()
    } else {
        format!(" The optimum is {}.", prepared.total_figure(*optimum))
    };
    [
        summary,
        ladder,
        optimum,
        if tree.complete {
            String::new()
        } else {
            cut_short
        },
    ]
    .concat()
}

/// The totals that free ties can lead to, on a small table. It is empty if even that has too many states to tell at once.
pub fn stakes(walk: &TransportWalk) -> Option<String> {
    const MAX_CELLS: usize = 30;
    const MAX_STATES: usize = 40;
    let prepared = walk.prepared();
    if prepared.table.cell_count() > MAX_CELLS {
        return None;
    }
    let options = walk.options().with_free_ties();
    let tree = TieTree::new::<Value>(prepared, &options, MAX_STATES).ok()?;
    let method = options.method().name;
    let totals = endings(prepared, &tree.totals);
    Some(match tree.totals.len() {
        _ if !tree.complete => String::new(),
        1 => format!("However its ties are broken, {method} ends at {totals}."),
        _ => format!("With every tie left free, {method} can end at {totals}."),
    })
}

/// A tree can have 200,000 branches, and nobody reads more of them than this.
const MAX_LINES: usize = 2000;

/// Lists the tree as indented lines, each state unfolded once.
pub fn lines(prepared: &Prepared, tree: &TieTree) -> Vec<Why> {
    let mut lines = Vec::new();
    let mut numbers = vec![None; tree.forks.len()];
    let mut states = 0;
    let mut pending = vec![(&tree.trunk, Total::default(), 0, 0)];
    while let Some((branch, spent, made, depth)) = pending.pop() {
        if lines.len() == MAX_LINES {
            lines.push(Why::new(
                "… The list stops at 2,000 branches. --format json gives them all.".into(),
                [],
            ));
            break;
        }
        let choice = branch.chosen.map_or("Start".into(), |chosen| {
            format!("allocation {}: {}", made + 1, words::gets(prepared, chosen))
        });
        let next =
            match branch.next.map(|fork| (fork, numbers[fork])) {
                None => String::new(),
                Some((_, Some(number))) => format!(", as from state {number}"),
                Some((fork, None)) => {
                    states += 1;
                    numbers[fork] = Some(states);
                    pending.extend(
                        tree.forks[fork].branches.iter().rev().map(|next| {
                            (next, spent + branch.cost, made + branch.length, depth + 1)
                        }),
                    );
                    format!(" (state {states})")
                }
            };
        lines.push(Why::new(
            format!(
                "{}{choice} → {}{next}",
                "· ".repeat(depth),
                branch_range(prepared, branch, spent)
            ),
            [],
        ));
    }
    lines
}

/// A figure to be read from afar.
pub struct Headline {
    pub label: String,
    pub totals: String,
}

/// The plain method beside the ladder and the optimum.
pub fn headlines(contrast: &Contrast) -> Vec<Headline> {
    let Ties {
        prepared,
        tree,
        optimum,
        ..
    } = &contrast.ties;
    let headline = |label: String, totals: &[Total]| {
        let figure = |at: usize| prepared.total_figure(totals[at]);
        let totals = match totals.len() {
            0..=4 => endings(prepared, totals),
            count => format!("{count} totals, {} to {}", figure(0), figure(count - 1)),
        };
        Headline { label, totals }
    };
    let free = if tree.forks.is_empty() {
        ""
    } else {
        ", ties free"
    };
    let plain = headline(
        format!("{}{free}", contrast.options.method().name),
        &tree.totals,
    );
    let laddered = contrast.laddered.iter().map(|ends| {
        headline(
            format!("◆ Ladder ({})", ends.options.method().name),
            &ends.totals,
        )
    });
    let best = Headline {
        label: "★ Optimum".into(),
        totals: optimum_text(prepared, *optimum),
    };
    [plain].into_iter().chain(laddered).chain([best]).collect()
}

/// What the headlines do not show: that there is no choice, or that the tree is not whole.
pub fn remark(contrast: &Contrast) -> Option<String> {
    let tree = &contrast.ties.tree;
    let plain = contrast.options.method().name;
    let ladder = contrast
        .laddered
        .as_ref()
        .filter(|ends| ends.options.method.id == contrast.asked);
    let asked = contrast.asked.get().name;
    match ladder {
        _ if !tree.complete => Some(format!(
            "The search stopped after {} states, so other totals may exist.",
            tree.forks.len()
        )),
        _ if tree.forks.is_empty() => Some(format!("{asked} leaves no free choice on this table.")),
        Some(ends) if !ends.has_choice => Some(format!(
            "{asked} leaves no free choice on this table. The tree is that of {plain}, the same method without the ladder."
        )),
        Some(_) => Some(format!(
            "The tree is that of {plain}, which is {asked} without the ladder."
        )),
        None => None,
    }
}

/// Tells of a plainer method whose ties do more.
pub fn invitation(contrast: &Contrast) -> Option<String> {
    let plainer = contrast.plainer.as_ref()?;
    let method = plainer.options.method().mention();
    Some(match plainer.totals.len() {
        1 => format!(
            "With its ties left free, {method} has a choice to make, though every choice ends alike."
        ),
        _ => format!(
            "No tie changes the total here. With its ties left free, {method} can end at {}.",
            endings(&contrast.ties.prepared, &plainer.totals)
        ),
    })
}
