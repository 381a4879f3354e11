use crate::state::{Dialog, Dialogs};
use crate::step::Sheets;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::teach::steps::{Story, short};

/// The working as an exercise book has it.
#[component]
pub fn ShortWorking(story: Arc<Story>) -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    view! {
        <div class="page short">
            <div class="head">
                <h2>"The short working"</h2>
                <button class="unprinted" on:click=move |_| dialogs.open(Dialog::Export)>
                    "Print or export"
                </button>
            </div>
            <Sheets story steps=|story| short::working(story).collect() />
        </div>
    }
}
