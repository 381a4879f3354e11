//! Long work, done in workers, with progress and Cancel.

use crate::browser::worker::{self, Progress};
use futures::FutureExt;
use futures::channel::oneshot;
use futures::future::{Either, select};
use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use tiebreaker::io::job::Job;
use tiebreaker::model::{Error, Result};

/// One piece of work at a time. Starting another ends the last, as does leaving the view that made the task.
#[derive(Clone, Copy, Default)]
pub struct Task {
    /// Sending cancels the work, which then ends in an error. Dropping ends it unheard.
    running: RwSignal<Option<oneshot::Sender<()>>>,
    pub progress: RwSignal<Option<Progress>>,
}

impl Task {
    pub fn is_running(self) -> bool {
        self.running.read().is_some()
    }

    pub fn abandon(self) {
        self.running.set(None);
        self.progress.set(None);
    }

    pub fn cancel(self) {
        if let Some(running) = self.running.write().take() {
            _ = running.send(());
        }
    }

    pub fn start<T: 'static>(
        self,
        work: impl Future<Output = Result<T>> + 'static,
        then: impl FnOnce(Result<T>) + 'static,
    ) {
        let (sender, stopped) = oneshot::channel();
        self.abandon();
        self.running.set(Some(sender));
        spawn_local(async move {
            match select(stopped, work.boxed_local()).await {
                Either::Left((Err(oneshot::Canceled), _)) => {}
                Either::Left((Ok(()), _)) => then(Err(Error::new("The work was cancelled."))),
                Either::Right((result, _)) => {
                    self.abandon();
                    then(result);
                }
            }
        });
    }

    /// Starts work that is one job.
    pub fn run<J: Job + 'static>(self, job: J, then: impl FnOnce(Result<J::Reply>) + 'static) {
        self.start(self.ask(job), then);
    }

    /// Waits for a worker's reply to `job`.
    pub async fn ask<J: Job>(self, job: J) -> Result<J::Reply> {
        self.ask_about(job, &Uint8Array::new_with_length(0)).await
    }

    pub async fn ask_about<J: Job>(self, job: J, file: &Uint8Array) -> Result<J::Reply> {
        let report = move |progress| self.progress.set(Some(progress));
        let message = Uint8Array::from(&job.into_bytes()[..]);
        let reply = worker::run(message, file, &report)
            .await
            .map_err(Error::new)?;
        J::read_reply(&reply)
    }
}
