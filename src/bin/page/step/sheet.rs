use super::blocks::Blocks;
use super::cards::Arithmetic;
use super::prose::Prose;
use crate::table::{ExplorableTable, Origin, Pointer, is_large};
use leptos::context::Provider;
use leptos::either::Either;
use leptos::prelude::*;
use tiebreaker::model::Size;
use tiebreaker::teach::steps::{Step, Walkthrough};

/// One table of the short working, with its lines and its total.
#[component]
fn Sheet(step: Step) -> impl IntoView {
    let pointer = Pointer::default();
    let table = step.table().cloned();
    view! {
        <Provider value=pointer>
            <section class="card sheet">
                <div class="figure">
                    <h3>{step.heading}</h3>
                    <ExplorableTable table origin=Origin::Main />
                    <p class="legend">{(!step.legend.is_empty()).then_some(step.legend)}</p>
                </div>
                <div>
                    <Blocks blocks=step.panel />
                    <p class="sum">
                        <Prose text=step.sentence />
                    </p>
                    <Arithmetic pointer />
                </div>
            </section>
        </Provider>
    }
}

/// A whole short working.
#[component]
pub fn ShortSheets(walkthrough: Walkthrough) -> impl IntoView {
    view! {
        <Sheets
            size=walkthrough.prepared().table.size()
            steps=move || walkthrough.short_working().collect()
        />
    }
}

/// Tables of the short working, one below another.
#[component]
pub fn Sheets(
    size: Size,
    /// Makes the steps, which is not done for a table too large to draw whole.
    steps: impl FnOnce() -> Vec<Step> + 'static,
) -> impl IntoView {
    if is_large(size) {
        return Either::Left(view! {
            <p class="card">
                "The short working is drawn for tables up to 20 × 14. Export gives it up to 100 × 200."
            </p>
        });
    }
    Either::Right(
        steps()
            .into_iter()
            .map(|step| view! { <Sheet step /> })
            .collect_view(),
    )
}
