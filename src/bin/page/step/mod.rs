//! Draws what the library says: a step, and the blocks that steps and reports are made of.

mod blocks;
mod cards;
mod chart;
mod drawing;
mod prose;
mod reasons;
mod sheet;
mod tied;

pub use blocks::{Blocks, ListingView};
pub use cards::StepCards;
pub use chart::{ChartView, SweepChart};
pub use drawing::DrawingView;
pub use prose::Prose;
pub use sheet::{Sheets, ShortSheets};
pub use tied::TiedCells;
