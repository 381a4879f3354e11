use super::task::Task;
use tiebreaker::io::job::Paste;
use tiebreaker::io::read::{SHORT_TEXT, has_html_table};
use web_sys::DataTransfer;

/// The text of a paste or a drop, which can be taken only while its event lasts.
pub struct Pasted {
    pub plain: String,
    /// Only if it has a table, whose cells the plain text may have lost.
    pub html: Option<String>,
}

impl Pasted {
    pub fn of(data: &DataTransfer) -> Self {
        let plain = data.get_data("text/plain").unwrap_or_default();
        let html = data.get_data("text/html").ok();
        Self {
            html: html.filter(|html| plain.len() <= SHORT_TEXT && has_html_table(html)),
            plain,
        }
    }

    /// If the engine cannot read the HTML, the plain text serves.
    pub async fn text(self, task: Task) -> String {
        let Some(html) = self.html else {
            return self.plain;
        };
        let plain = self.plain.clone();
        task.ask(Paste { plain, html }).await.unwrap_or(self.plain)
    }
}
