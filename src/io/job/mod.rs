//! The long work that the page hands to a worker. Jobs and replies cross as bytes, and are never stored.

mod export;
mod jobs;

pub use export::Export;
pub use jobs::*;

use crate::model::{Error, Result};
use crate::teach::lab::Clock;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// What a job may use in its worker.
pub struct Surroundings<'a> {
    /// A file travels beside its job, so that it is not copied into it and out again.
    pub file: &'a [u8],
    /// Hears how much is done, and out of how much.
    pub progress: &'a dyn Fn(usize, usize),
    pub clock: Clock<'a>,
}

/// A piece of work, with the type of its reply.
pub trait Job: Into<AnyJob> {
    type Reply: Serialize + DeserializeOwned;

    fn run(self, surroundings: &Surroundings) -> Result<Self::Reply>;

    fn into_bytes(self) -> Vec<u8> {
        to_bytes(&self.into())
    }

    fn read_reply(bytes: &[u8]) -> Result<Self::Reply> {
        from_bytes(bytes)?
    }
}

/// Declares the envelope that any job travels in.
macro_rules! any_job {
    ($($job:ident),*) => {
        #[derive(Serialize, Deserialize)]
        pub enum AnyJob {
            $($job(Box<$job>),)*
        }

        $(impl From<$job> for AnyJob {
            fn from(job: $job) -> Self {
                Self::$job(Box::new(job))
            }
        })*

        impl AnyJob {
            fn reply(self, surroundings: &Surroundings) -> Vec<u8> {
                match self {
                    $(Self::$job(job) => to_bytes(&job.run(surroundings)),)*
                }
            }
        }
    };
}

any_job!(
    ReadFile,
    Paste,
    PasteInGrid,
    Solve,
    SolveByMethod,
    SweepThresholds,
    CompareMethods,
    CheckClaim,
    ExploreTies,
    Generate,
    MakeKey,
    Simulate,
    MeasureFile,
    MeasureGrowth,
    Export
);

fn to_bytes(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("plain data is written to memory")
}

fn from_bytes<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    postcard::from_bytes(bytes).map_err(|_| {
        Error::new("The page and its solver are of different versions. Reload the page.")
    })
}

/// Does the job in `bytes`, and returns what its [`Job::read_reply`] takes.
pub fn reply(bytes: &[u8], surroundings: &Surroundings) -> Vec<u8> {
    match from_bytes::<AnyJob>(bytes) {
        Ok(job) => job.reply(surroundings),
        Err(error) => to_bytes(&Result::<()>::Err(error)),
    }
}
