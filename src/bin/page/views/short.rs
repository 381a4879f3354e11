use crate::state::{Dialog, Dialogs};
use crate::step::ShortSheets;
use leptos::prelude::*;
use tiebreaker::teach::steps::Walkthrough;

/// The working as an exercise book has it.
#[component]
pub fn ShortWorking(walkthrough: Walkthrough) -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    view! {
        <div class="page short">
            <div class="head">
                <h2>"The short working"</h2>
                <button class="unprinted" on:click=move |_| dialogs.open(Dialog::Export)>
                    "Print or export"
                </button>
            </div>
            <ShortSheets walkthrough />
        </div>
    }
}
