//! What comes in and goes out: tables, documents, links, the notebook, the grid's draft and the workers' jobs.

pub mod draft;
pub mod export;
pub mod job;
pub mod link;
pub mod notebook;
pub mod read;
mod statement;
