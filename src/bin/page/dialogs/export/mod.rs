//! Handing work on: on paper, as a document, or as a sheet.

mod documents;
mod set;
mod working;

use crate::state::{Exporter, Maker, Work};
use crate::ui::{Busy, Report};
use leptos::either::Either;
use leptos::prelude::*;
use set::SetExports;
use tiebreaker::io::link::View;
use working::WorkingExports;

/// Offers the app as one file. Only the released site has one, and names it in its head.
#[component]
fn SingleFile() -> impl IntoView {
    let href = document()
        .get_element_by_id("single-file")?
        .get_attribute("href")?;
    Some(view! {
        <h3>"The app itself"</h3>
        <p>
            <a href=href download>
                "Download Tiebreaker as one file"
            </a>
            ". It works from a disk or a USB stick, with no network."
        </p>
    })
}

/// Every way to take away the set that is in view, or else the working and the plan.
#[component]
pub fn Exports() -> impl IntoView {
    let is_making = expect_context::<Work>().view.get_untracked() == View::Make;
    let exporter = Exporter::default();
    let exports = match expect_context::<Maker>().set() {
        Some(set) if is_making => Either::Left(view! { <SetExports set exporter /> }),
        _ => Either::Right(view! { <WorkingExports exporter /> }),
    };
    view! {
        {exports}
        <SingleFile />
        <Busy task=exporter.task label="Exporting" />
        <Report ending=exporter.ending />
    }
}
