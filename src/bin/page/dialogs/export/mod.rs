//! Handing work on: on paper, as a document, or as a sheet.

mod documents;
mod set;
mod working;

use crate::browser::download::{download, fetch};
use crate::state::{Exporter, Maker, Work};
use crate::ui::{Busy, Report};
use leptos::either::EitherOf3;
use leptos::ev;
use leptos::prelude::*;
use set::SetExports;
use tiebreaker::io::link::View;
use working::WorkingExports;

/// Offers the app as one file. Only the released site has one, and names it in its head.
#[component]
fn SingleFile(exporter: Exporter) -> impl IntoView {
    let href = document()
        .get_element_by_id("single-file")?
        .get_attribute("href")?;
    let address = href.clone();
    // A link's own download goes past the service worker, and so would fail with no network.
    let save = move |event: ev::MouseEvent| {
        event.prevent_default();
        let address = address.clone();
        let work = async move { Ok(download("tiebreaker.html", &fetch(&address).await?)) };
        exporter
            .task
            .start(work, move |ending| exporter.ending.set(Some(ending)));
    };
    Some(view! {
        <h3>"The app itself"</h3>
        <p>
            <a href=href download on:click=save>
                "Download Tiebreaker as one file"
            </a>
            ". It works from a disk or a USB stick, with no network."
        </p>
    })
}

/// Every way to take away the set that is in view, or else the working and the plan.
#[component]
pub fn Exports() -> impl IntoView {
    let view = expect_context::<Work>().view.get_untracked();
    let exporter = Exporter::default();
    let exports = match (view, expect_context::<Maker>().set()) {
        (View::Make, Some(set)) => EitherOf3::A(view! { <SetExports set exporter /> }),
        (View::Make, None) => {
            EitherOf3::B(view! { <p>"There is no set to export yet. Press Make first."</p> })
        }
        _ => EitherOf3::C(view! { <WorkingExports exporter /> }),
    };
    view! {
        {exports}
        <SingleFile exporter />
        <Busy task=exporter.task label="Exporting" />
        <Report ending=exporter.ending />
    }
}
