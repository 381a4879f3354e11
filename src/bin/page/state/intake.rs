//! Tables that are pasted, dropped or opened.

use super::dialog::{Dialog, Dialogs};
use super::loader::{Loader, Notice};
use super::pasted::Pasted;
use super::source::Source;
use super::task::Task;
use super::work::Work;
use crate::browser::focus::is_in_text_field;
use crate::browser::transfer;
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use std::sync::Arc;
use tiebreaker::io::link::View;
use tiebreaker::io::read::report::summary;
use tiebreaker::io::read::{Marks, Opened, Readings, Understood};
use tiebreaker::model::{ProblemKind, Result, Setting, Shipment};
use web_sys::{DataTransfer, File};

#[derive(Clone, Copy)]
pub struct Intake {
    work: Work,
    loader: Loader,
    dialogs: Dialogs,
    pub source: RwSignal<Source>,
    pub readings: RwSignal<Option<Arc<Readings>>>,
    /// The cells that the user has marked on the source.
    pub marks: StoredValue<Option<Marks>>,
    pub reading: Task,
    /// The reading that was last loaded, if its table had allocations in it.
    worked: RwSignal<Option<Understood>>,
}

impl Intake {
    /// It takes what is pasted or dropped anywhere on the page.
    pub fn new(work: Work, loader: Loader, dialogs: Dialogs) -> Self {
        let intake = Self {
            work,
            loader,
            dialogs,
            source: RwSignal::default(),
            readings: RwSignal::default(),
            marks: StoredValue::default(),
            reading: Task::default(),
            worked: RwSignal::default(),
        };
        _ = use_event_listener(window(), ev::paste, move |event| {
            if !is_in_text_field(&event) && !event.default_prevented() {
                event.prevent_default();
                event.clipboard_data().inspect(|data| intake.take(data));
            }
        });
        _ = use_event_listener(window(), ev::dragover, |event| event.prevent_default());
        _ = use_event_listener(window(), ev::drop, move |event| {
            let Some(data) = event.data_transfer() else {
                return;
            };
            let has_files = !transfer::files(data.files()).is_empty();
            if has_files || !is_in_text_field(&event) {
                event.prevent_default();
                // The lab listens for its own files.
                if !has_files || work.view.get_untracked() != View::Lab {
                    intake.take(&data);
                }
            }
        });
        intake
    }

    /// Reads a source, and leaves its readings to be looked at.
    pub fn consider(self, source: Source) {
        self.replace_source(source);
        self.read_again();
    }

    /// Reads the same source again with more settled.
    pub fn settle(self, settings: Vec<Setting>) {
        self.source.write().settings.extend(settings);
        self.read_again();
    }

    pub fn open_file(self, file: File) {
        self.open(async { Ok(Source::of_file(transfer::bytes_of(file).await?[..].into())) });
    }

    pub fn load(self, understood: Understood) {
        let summary = format!(
            "Read {} {}",
            summary(&understood.problem),
            understood.notes.join(" ")
        );
        self.worked
            .set((!understood.plan.is_empty()).then(|| understood.clone()));
        let current = self.work.problem.get_untracked();
        let is_assignment = understood.is_assignment() || current.kind == ProblemKind::Assignment;
        let mut problem = understood.problem;
        if self.dialogs.current.get_untracked() == Some(Dialog::Rereading) {
            problem = problem.in_place_of(&current);
        }
        if is_assignment && problem.could_be_assignment() {
            problem.kind = ProblemKind::Assignment;
        }
        self.loader.load_own(
            problem,
            self.work.carried_options(),
            Notice::Read { summary },
        );
    }

    /// The allocations that were pasted with the current table.
    pub fn pasted_plan(self) -> Option<Vec<Shipment>> {
        let worked = self.worked.read();
        let problem = self.work.problem.read();
        worked
            .as_ref()
            .filter(|worked| worked.problem.has_same_table(&problem))
            .map(|worked| worked.plan.clone())
    }

    fn take(self, data: &DataTransfer) {
        let long = transfer::long_text(data);
        let short = long.is_none().then(|| Pasted::of(data));
        let short = short.filter(|short| !short.plain.is_empty() || short.html.is_some());
        let has_text = long.is_some() || short.is_some();
        let mut files = transfer::files(data.files());
        // Spreadsheets put a picture of the cells beside their text, and file managers a name beside the file.
        files.retain(|file| !has_text || !file.type_().starts_with("image/"));
        if files.len() > 1 {
            self.loader
                .complain("Drop one file at a time here. The Lab takes many.");
        } else if let Some(file) = files.pop() {
            self.open_file(file);
        } else if let Some(bytes) = long {
            self.open(async { Ok(Source::of_file(bytes)) });
        } else if let Some(short) = short {
            self.open(async move { Ok(Source::of_text(short.text(self.reading).await)) });
        }
    }

    fn open(self, source: impl Future<Output = Result<Source>> + 'static) {
        // Another source is another problem, and does not take the aim of the one in view.
        if self.dialogs.current.get_untracked() == Some(Dialog::Rereading) {
            self.dialogs.open(Dialog::Reading);
        }
        let work = async move {
            self.replace_source(source.await?);
            self.read().await
        };
        self.reading
            .start(work, move |readings| self.load_or_ask(readings));
    }

    fn replace_source(self, source: Source) {
        self.source.set(source);
        self.marks.set_value(None);
    }

    fn read_again(self) {
        self.reading
            .start(self.read(), move |readings| _ = self.note(readings));
    }

    async fn read(self) -> Result<Readings> {
        let source = self.source.get_untracked();
        let Opened { text, readings } = source.read(self.reading, &[]).await?;
        if source.file.is_some() {
            self.source.write().text = text.into();
        }
        Ok(readings)
    }

    fn note(self, readings: Result<Readings>) -> Arc<Readings> {
        let readings = Arc::new(readings.unwrap_or_else(Readings::refusal));
        self.readings.set(Some(readings.clone()));
        readings
    }

    fn load_or_ask(self, readings: Result<Readings>) {
        match self.note(readings).settled() {
            Some(understood) => self.load(understood.clone()),
            None => self.dialogs.open(Dialog::Reading),
        }
    }
}
