//! The plain data that every other part shares.

mod decimal;
mod error;
mod matrix;
mod method;
mod methods;
mod options;
mod problem;
pub mod random;
mod refusal;
pub mod settings;
mod value;
mod values;
mod what_if;

pub use decimal::Decimal;
pub use error::{Error, Fix, Result, Setting};
pub use matrix::{Cell, Line, Matrix, Side, Size};
pub use method::{Family, Formula, Method, Rank, Relief, Rule, Score};
pub use methods::{METHODS, MethodId};
pub use options::*;
pub use problem::{
    Aim, Allocation, JUNCTION, MAX_LINES, PROHIBITED, Problem, ProblemKind, Shipment, Table,
    positive_in_order,
};
pub use refusal::{EpsilonFault, Imbalance, PlanFault, Refusal};
pub use settings::{Settings, choose};
pub use value::{Figure, Integer, M, Total, Value, has_m};
pub use values::Values;
pub use what_if::{Change, Target, WhatIf};
