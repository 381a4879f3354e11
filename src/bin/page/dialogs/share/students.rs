use crate::browser::address;
use crate::state::{Exporter, Maker};
use crate::ui::{Busy, Report};
use leptos::prelude::*;
use tiebreaker::io::export::homework::ClassSet;
use tiebreaker::io::job::Export;

/// Turns a list of names into a file with a link for each.
#[component]
pub fn StudentLinks(set: ClassSet) -> impl IntoView {
    let exporter = Exporter::default();
    let names = expect_context::<Maker>().names;
    let save = move |_| {
        exporter.save(
            "links.csv",
            Export::Links {
                set: set.clone(),
                names: names.get(),
                address: address::page(),
            },
        )
    };
    view! {
        <h3>"For students"</h3>
        <p>
            "Each name gets the next worksheet, and a link that opens it in Practise. The names stay in this browser, and are not kept."
        </p>
        <label class="field">
            <span>"Names, one to a line"</span>
            <textarea rows="5" autocomplete="off" spellcheck="false" bind:value=names></textarea>
        </label>
        <button class="primary" on:click=save>
            "Download the links as CSV"
        </button>
        <Busy task=exporter.task label="Exporting" />
        <Report ending=exporter.ending />
    }
}
