//! Saving and copying what a worker writes.

use super::task::Task;
use crate::browser::clipboard::copy_html;
use crate::browser::download::download;
use futures::channel::oneshot;
use leptos::prelude::*;
use tiebreaker::io::job::Export;
use tiebreaker::model::Result;

#[derive(Clone, Copy, Default)]
pub struct Exporter {
    pub task: Task,
    pub ending: RwSignal<Option<Result<String>>>,
}

impl Exporter {
    pub fn save(self, name: impl Into<String>, export: Export) {
        let name = name.into();
        self.task.run(export, move |made| {
            self.ending
                .set(Some(made.map(|bytes| download(&name, &bytes))))
        });
    }

    pub fn copy_for_word(self, name: String, export: Export) {
        let (sender, promised) = oneshot::channel();
        let is_copied = copy_html(async { promised.await.ok() });
        let work = async move {
            let html = self.task.ask(export).await?;
            _ = sender.send(html.clone());
            Ok(if is_copied.await {
                "Copied. Paste it into Word or another editor.".into()
            } else {
                format!(
                    "The browser would not copy it. {} Word opens that file.",
                    download(&name, &html)
                )
            })
        };
        self.task
            .start(work, move |ending| self.ending.set(Some(ending)));
    }
}
