use crate::dialogs::CurrentDialog;
use crate::shell::{Header, Notices, Toolbar};
use crate::state::{Intake, Presenter, Work, provide_state};
use crate::ui::Busy;
use crate::views::CurrentView;
use leptos::prelude::*;
use tiebreaker::io::link::View;
use tiebreaker::teach::steps::StepId;

/// The whole page.
#[component]
pub fn App() -> impl IntoView {
    provide_state();
    let work = expect_context::<Work>();
    let intake = expect_context::<Intake>();
    let presenter = expect_context::<Presenter>();
    let has_begun = move || {
        work.bookmark.with(|bookmark| {
            bookmark.place.step != StepId::Table || bookmark.place.view != View::Walk
        })
    };

    view! {
        <div
            class="app"
            class:presenting=presenter.is_on
            class:compact=work.is_compact
            class:walking=move || work.view.get() == View::Walk || presenter.is_on.get()
            class:begun=has_begun
        >
            <Header />
            <main>
                <Show when=move || work.view.get().shows_table()>
                    <Toolbar />
                </Show>
                <Notices />
                <Busy task=intake.reading label="Reading the table" />
                <Busy task=work.solving label="Solving" />
                <CurrentView />
            </main>
            <CurrentDialog />
        </div>
    }
}
