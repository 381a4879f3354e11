use super::task::Task;
use js_sys::Uint8Array;
use std::sync::Arc;
use tiebreaker::io::job::ReadFile;
use tiebreaker::io::read::{self, Opened, Reading};
use tiebreaker::model::{Result, Setting};

/// What the user brought, kept so that it can be mended or read another way.
#[derive(Clone, Default)]
pub struct Source {
    pub text: Arc<str>,
    /// The bytes of a file or of a long paste.
    /// The text is made from them again when the sheet or the encoding is changed.
    pub file: Option<Uint8Array>,
    /// The reader's settings that the user has chosen.
    pub settings: Vec<Setting>,
}

impl Source {
    pub fn of_text(text: String) -> Self {
        Self {
            text: text.into(),
            ..Self::default()
        }
    }

    pub fn of_file(file: Uint8Array) -> Self {
        Self {
            file: Some(file),
            ..Self::default()
        }
    }

    /// With `text` in place of the old text, or of the file.
    pub fn retyped(mut self, text: String) -> Self {
        self.settings
            .retain(|setting| !["sheet", "encoding"].contains(&&*setting.name));
        Self {
            settings: self.settings,
            ..Self::of_text(text)
        }
    }

    pub fn setting(&self, name: &str) -> String {
        let chosen = self.settings.iter().rfind(|setting| setting.name == name);
        chosen.map_or("auto".into(), |setting| setting.value.clone())
    }

    /// Reads it with `more` settled. The reader is in the engine, which keeps it out of the first load.
    pub async fn read(&self, task: Task, more: &[Setting]) -> Result<Opened> {
        let reading = Reading::default().with(&self.settings)?.with(more)?;
        let file = self
            .file
            .clone()
            .unwrap_or_else(|| self.text.as_bytes().into());
        read::check_length(file.length() as usize)?;
        task.ask_about(ReadFile(reading), &file).await
    }
}
