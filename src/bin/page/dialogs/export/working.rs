use super::documents::Documents;
use crate::browser::download::download;
use crate::state::{Dialogs, Exporter, Work};
use crate::table::is_large;
use crate::ui::Toggle;
use leptos::prelude::*;
use std::time::Duration;
use tiebreaker::io::export::document::Format;
use tiebreaker::io::export::drawing::{self, svg};
use tiebreaker::io::job::Export;
use tiebreaker::io::link::View;
use tiebreaker::model::{Error, Result};

/// How much of the working is taken, as the view that shows that much.
const EXTENTS: [(View, &str); 3] = [
    (View::Short, "Short working"),
    (View::AllSteps, "Every step"),
    (View::Walk, "This step only"),
];

fn working(work: Work, extent: View, format: Format) -> Export {
    let request = work.request();
    if extent == View::Short {
        return Export::ShortWorking { request, format };
    }
    let step = (extent == View::Walk).then(|| work.bookmark.read().place.step);
    Export::Working {
        request,
        format,
        step,
        what_if: work.what_if.get(),
    }
}

fn save_network(work: Work) -> Result<String> {
    let walk = work.solved().filter(|walk| walk.infeasibility().is_none());
    let walk = walk.ok_or(Error::new("There is no plan to draw."))?;
    let drawing = drawing::network(&walk.network());
    Ok(download("network.svg", svg::file(&drawing).as_bytes()))
}

/// The ways to take the current table's working or plan away.
#[component]
pub fn WorkingExports(exporter: Exporter) -> impl IntoView {
    let work = expect_context::<Work>();
    let dialogs = expect_context::<Dialogs>();
    let is_short = work.view.get_untracked() == View::Short;
    let extent = RwSignal::new(if is_short {
        View::Short
    } else {
        View::AllSteps
    });
    let toggle = move |(own, label): (View, &'static str)| {
        view! {
            <Toggle is_on=move || extent.get() == own on_press=move |()| extent.set(own)>
                {label}
            </Toggle>
        }
    };
    let export = Callback::new(move |format| working(work, extent.get(), format));
    let print = move |()| {
        if work
            .solved()
            .is_some_and(|walk| is_large(walk.prepared().table.size()))
        {
            let refusal =
                Error::new("Only tables up to 20 × 14 print whole. LaTeX takes a larger one.");
            return exporter.ending.set(Some(Err(refusal)));
        }
        work.open_view(extent.get());
        dialogs.close();
        set_timeout(|| _ = window().print(), Duration::ZERO);
    };
    let save_csv = move |_| exporter.save("plan.csv", Export::Csv(work.request()));
    let save_workbook = move |_| exporter.save("plan.xlsx", Export::Workbook(work.request()));

    view! {
        <h3>"The working"</h3>
        <div class="row switch">{EXTENTS.map(toggle)}</div>
        <Documents exporter name="working" export on_print=print />
        <h3>"The problem and its plan"</h3>
        <div class="row">
            <button on:click=save_csv>"CSV"</button>
            <button on:click=save_workbook>"Excel workbook"</button>
            <button on:click=move |_| {
                exporter.ending.set(Some(save_network(work)))
            }>"Network as SVG"</button>
        </div>
    }
}
