//! What several parts of the page share, as small contexts. All other state is in the component that shows it.

mod choosing;
mod dialog;
mod exporter;
mod history;
mod intake;
mod maker;
mod notices;
mod pasted;
mod presenter;
mod source;
mod tables;
mod task;
mod work;

pub use dialog::{Dialog, Dialogs};
pub use exporter::Exporter;
pub use intake::Intake;
pub use maker::Maker;
pub use notices::Notice;
pub use pasted::Pasted;
pub use presenter::Presenter;
pub use source::Source;
pub use tables::{Tables, Trouble};
pub use task::Task;
pub use work::{Work, solve_by_method};

use leptos::prelude::*;

/// Provides every context, and opens the address's link or the saved work.
pub fn provide_state() {
    let dialogs = Dialogs::default();
    let tables = Tables::new(dialogs);
    let work = tables.work;
    history::start(tables, dialogs);

    provide_context(work);
    provide_context(dialogs);
    provide_context(tables);
    provide_context(Intake::new(tables, dialogs));
    provide_context(Maker::new(work));
    provide_context(Presenter::new(work, dialogs));
}
