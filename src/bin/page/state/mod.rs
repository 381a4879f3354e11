//! What several parts of the page share, as small contexts. All other state is in the component that shows it.

mod dialog;
mod exporter;
mod intake;
mod loader;
mod maker;
mod pasted;
mod persistence;
mod presenter;
mod saved;
mod source;
mod task;
mod work;

pub use dialog::{Dialog, Dialogs};
pub use exporter::Exporter;
pub use intake::Intake;
pub use loader::{Loader, Notice};
pub use maker::Maker;
pub use pasted::Pasted;
pub use presenter::Presenter;
pub use saved::{Saved, Trouble};
pub use source::Source;
pub use task::Task;
pub use work::{Work, solve_by_method};

use leptos::prelude::*;

/// Provides every context, and opens the address's link or the saved work.
pub fn provide_state() {
    let work = Work::new();
    let saved = Saved::new();
    let dialogs = Dialogs::default();
    let loader = Loader::new(work, saved, dialogs);
    persistence::start(work, saved, loader, dialogs);

    provide_context(work);
    provide_context(saved);
    provide_context(dialogs);
    provide_context(loader);
    provide_context(Intake::new(work, loader, dialogs));
    provide_context(Maker::new(work));
    provide_context(Presenter::new(work, dialogs));
}
