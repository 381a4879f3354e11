use super::blocks::Blocks;
use super::prose::Prose;
use crate::browser::focus::cell_under;
use crate::table::{ExplorableTable, Origin, Pointer};
use leptos::context::Provider;
use leptos::prelude::*;
use leptos::{ev, html};
use tiebreaker::model::Cell;
use tiebreaker::teach::steps::{Block, Spot, Step, Tableau, Tone};
use tiebreaker::text::glossary::Linker;

/// The arithmetic of the number that is being pointed at.
#[component]
pub fn Arithmetic(pointer: Pointer) -> impl IntoView {
    let text = Memo::new(move |_| pointer.arithmetic());
    view! {
        <p class="why" class:on=move || text.read().is_some() aria-live="polite">
            {move || {
                text.get().unwrap_or("Point at or tap a number to have it explained.".into())
            }}
        </p>
    }
}

/// Only a cell that is shaded as tied can be picked, so that a click meant for an explanation changes nothing.
fn is_pickable(step: &Step, cell: Cell) -> bool {
    let is_shaded = |table: &Tableau| (table.entry)(Spot::Cell(cell)).tone == Tone::Marked;
    step.pickable.contains(&cell) && step.table().is_some_and(is_shaded)
}

/// One step: its table and its sentence on one card, and its reasons on another.
#[component]
pub fn StepCards(
    #[prop(into)] step: Signal<Step>,
    /// A drawing to go with the step's table.
    #[prop(optional, into)]
    figure: ViewFn,
    /// Gets a tied cell that is clicked.
    #[prop(optional)]
    on_pick: Option<Callback<Cell>>,
    /// Controls to go under the reasons.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let pointer = Pointer::default();
    let main = NodeRef::<html::Div>::new();
    let panel = NodeRef::<html::Div>::new();
    Effect::watch(
        move || step.track(),
        move |_, _, _| {
            pointer.clear();
            let cards = [main, panel].map(|card| card.get_untracked());
            // Scrolling needs a layout, which by then is due anyway.
            request_animation_frame(move || {
                cards
                    .iter()
                    .flatten()
                    .for_each(|card| card.set_scroll_top(0))
            });
        },
        false,
    );

    // The table stays from step to step, so that only what differs in it is drawn again.
    let table = Signal::derive(move || step.read().table().cloned());
    let other_hero = move || {
        let blocks = step
            .read()
            .hero
            .iter()
            .filter(|block| !matches!(block, Block::Tableau(_)))
            .cloned()
            .collect();
        view! { <Blocks blocks /> }
    };
    let pick = move |event: &ev::Event| {
        if let Some(on_pick) = on_pick
            && let Some(cell) = cell_under(event)
            && step.with_untracked(|step| is_pickable(step, cell))
        {
            on_pick.run(cell);
        }
    };
    let reason = move || step.read().reason().map(|text| view! { <Prose text /> });
    let reasons = move || {
        let step = step.read();
        view! { <Blocks blocks=step.panel.clone() linker=Linker::after(&step.sentence) /> }
    };

    view! {
        <Provider value=pointer>
            <div class="step">
                <div class="card main" node_ref=main>
                    <p class="kicker">{move || step.read().kicker.clone()}</p>
                    <h2>{move || step.read().heading.clone()}</h2>
                    <div
                        class="hero"
                        class:picking=move || on_pick.is_some() && !step.read().pickable.is_empty()
                        on:click=move |event| pick(&event)
                        on:keydown=move |event| {
                            if event.key() == "Enter" {
                                pick(&event)
                            }
                        }
                    >
                        <ExplorableTable table origin=Origin::Main />
                        {other_hero}
                        {figure.run()}
                    </div>
                    <Show when=move || step.read().table().is_some()>
                        <Arithmetic pointer />
                    </Show>
                    <p class="reason narrow-only">{reason}</p>
                    <p class="sentence">
                        {move || view! { <Prose text=step.read().sentence.clone() /> }}
                    </p>
                    <p class="legend">
                        {move || {
                            Some(step.read().legend.clone()).filter(|legend| !legend.is_empty())
                        }}
                    </p>
                </div>
                <div
                    class="card panel"
                    node_ref=panel
                    tabindex="0"
                    role="group"
                    aria-label="Reasons and working"
                >
                    {reasons}
                    {children.map(|children| children())}
                </div>
            </div>
        </Provider>
    }
}
