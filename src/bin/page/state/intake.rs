//! Tables that are pasted, dropped or opened.

use super::dialog::{Dialog, Dialogs};
use super::notices::Notice;
use super::pasted::Pasted;
use super::source::Source;
use super::tables::Tables;
use super::task::Task;
use super::work::Work;
use crate::browser::focus::is_in_text_field;
use crate::browser::transfer;
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use std::sync::Arc;
use tiebreaker::io::link::View;
use tiebreaker::io::notebook::{Revision, is_notebook_file};
use tiebreaker::io::read::report::summary;
use tiebreaker::io::read::{Marks, Opened, Readings, Understood};
use tiebreaker::model::{Aim, ProblemKind, Result, Setting};
use web_sys::{DataTransfer, File};

/// A source as it stood when a table was taken from it, so that it can be read another way.
#[derive(Clone)]
pub struct LoadedSource {
    source: Source,
    readings: Option<Arc<Readings>>,
    marks: Option<Marks>,
}

#[derive(Clone, Copy)]
pub struct Intake {
    work: Work,
    tables: Tables,
    dialogs: Dialogs,
    pub source: RwSignal<Source>,
    pub readings: RwSignal<Option<Arc<Readings>>>,
    /// The cells that the user has marked on the source.
    pub marks: StoredValue<Option<Marks>>,
    pub reading: Task,
    /// The source is that of a table that has been loaded, so it is not the start of the next one.
    is_spent: StoredValue<bool>,
}

impl Intake {
    /// It takes what is pasted or dropped anywhere on the page.
    pub fn new(tables: Tables, dialogs: Dialogs) -> Self {
        let work = tables.work;
        let intake = Self {
            work,
            tables,
            dialogs,
            source: RwSignal::default(),
            readings: RwSignal::default(),
            marks: StoredValue::default(),
            reading: Task::default(),
            is_spent: StoredValue::default(),
        };
        _ = use_event_listener(window(), ev::paste, move |event| {
            if !is_in_text_field(&event) && !event.default_prevented() {
                event.prevent_default();
                event.clipboard_data().inspect(|data| intake.take(data));
            }
        });
        // Text that is dragged from the page itself, such as a number from the grid, is no table.
        _ = use_event_listener(window(), ev::dragstart, |event| {
            _ = event.data_transfer().inspect(transfer::mark_as_own)
        });
        _ = use_event_listener(window(), ev::dragover, |event| event.prevent_default());
        _ = use_event_listener(window(), ev::drop, move |event| {
            let Some(data) = event.data_transfer() else {
                return;
            };
            let has_files = !transfer::files(data.files()).is_empty();
            if transfer::is_own(&data) {
                event.prevent_default();
            } else if has_files || !is_in_text_field(&event) {
                event.prevent_default();
                // The lab listens for its own files.
                if !has_files || work.view.get_untracked() != View::Lab {
                    intake.take(&data);
                }
            }
        });
        if let Some(data) = transfer::take_early() {
            intake.take(&data);
        }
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

    /// Empties the source, unless it is one that the user has not yet got a table from.
    pub fn begin(self) {
        if self.is_spent.get_value() {
            self.replace_source(Source::default());
            self.readings.set(None);
        }
    }

    /// Shows a loaded table's source again.
    pub fn reopen(self, loaded: LoadedSource, revision: Revision) {
        self.is_spent.set_value(true);
        self.source.set(loaded.source);
        self.readings.set(loaded.readings);
        self.marks.set_value(loaded.marks);
        self.dialogs.open(Dialog::Rereading(revision));
    }

    /// Opens a table's file, or a file of saved tables.
    pub fn open_file(self, file: File) {
        self.reading
            .start(transfer::bytes_of(file), move |bytes| match bytes {
                Ok(bytes) if is_notebook_file(&bytes) => self.tables.merge_file(&bytes),
                bytes => self.open(async { Ok(Source::of_file(bytes?[..].into())) }),
            });
    }

    pub fn load(self, understood: Understood) {
        self.load_with_aim(understood, None);
    }

    /// With no aim given, another reading keeps that of the table in view.
    pub fn load_with_aim(self, understood: Understood, aim: Option<Aim>) {
        let summary = format!(
            "Read {} {}",
            summary(&understood.problem),
            understood.notes.join(" ")
        );
        let loaded = LoadedSource {
            source: self.source.get_untracked(),
            readings: self.readings.get_untracked(),
            marks: self.marks.get_value(),
        };
        let revision = match self.dialogs.current.get_untracked() {
            Some(Dialog::Rereading(revision)) => Some(revision),
            _ => None,
        };
        let current = self.work.problem.get_untracked();
        let is_assignment = understood.is_assignment() || current.kind == ProblemKind::Assignment;
        let mut problem = understood.problem;
        if revision.is_some() {
            problem = problem.in_place_of(&current);
        }
        if is_assignment && problem.could_be_assignment() {
            problem.kind = ProblemKind::Assignment;
        }
        problem.aim = aim.unwrap_or(problem.aim);
        let options = self.work.carried_options();
        self.work.act_undoably(|tab| {
            let arrival = match revision {
                Some(revision) => tab.revise(problem, &understood.plan, revision)?,
                None => tab.add_table(problem, options, &understood.plan)?,
            };
            let has_plan = !understood.plan.is_empty();
            Ok(Some(Notice::Read {
                summary,
                arrival,
                has_plan,
                loaded,
            }))
        });
        self.is_spent.set_value(true);
        self.dialogs.close();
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
            self.work
                .notices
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
        if let Some(Dialog::Rereading(_)) = self.dialogs.current.get_untracked() {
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
        self.is_spent.set_value(false);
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
