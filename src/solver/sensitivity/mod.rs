//! What an optimum tells beyond its plan.

pub mod analysis;
pub mod prices;
pub mod what_if;
