//! What each step says. A [`Walkthrough`] lists a solution's steps and words any one of them on demand.

pub mod allocation;
mod answer;
pub mod assignment;
pub mod board;
mod empty_lines;
mod improving;
mod junctions;
pub mod ladder;
mod loops;
mod network;
pub mod opportunity;
mod optimum;
mod own_plan;
mod plan;
pub mod preparing;
mod prices;
mod programme;
mod ranges;
mod reason;
mod relief;
pub mod round;
pub mod short;
mod step;
mod stops;
mod sweep;
mod tableau;
mod thesis;
mod timeline;
mod transport_walk;
mod walkthrough;
mod what_if;

pub use assignment::AssignmentWalk;
pub use loops::{LoopEdges, loop_reach};
pub use optimum::infeasibility;
pub use plan::{plan_tableau, written_out};
pub use prices::{priced_lines, priced_pair};
pub use step::{
    Block, Chip, Flow, Listing, Network, Node, NodeRole, Rung, RungState, RunningTotal, Step,
    heading, text, working_lines,
};
pub use tableau::{Margin, Spot, Tableau, TableauEntry, Tone, Why};
pub use timeline::{StepId, Stop, Timeline};
pub use transport_walk::TransportWalk;
pub use walkthrough::Walkthrough;
pub use what_if::shown_change;

/// How many other optimal plans are shown.
const OTHER_PLANS: usize = 4;
