//! The walk-through: one step at a time, with its controls.

mod controls;
mod opening;
mod picks;
mod stepper;
mod timeline;
mod what_if;

use crate::options::EpsilonCells;
use crate::state::Work;
use crate::step::{StepCards, SweepChart, TiedCells};
use controls::{ModeControls, Movers};
use leptos::prelude::*;
use opening::{UsualMethods, Welcome};
use picks::{PicksEffect, Stakes, pick};
use std::sync::Arc;
use stepper::Stepper;
use tiebreaker::model::Cell;
use tiebreaker::solver::prepare::Prepared;
use tiebreaker::teach::steps::{RunningTotal, StepId, TransportWalk, Walkthrough};
use timeline::Timeline;
use what_if::{ChangeChoice, Extras, PairChoice};

/// The way back from the user's own plan to the method's.
#[component]
fn OwnPlanNote() -> impl IntoView {
    let work = expect_context::<Work>();
    let use_method = move |_| {
        work.set_options(
            work.options
                .with(|options| options.for_method(options.method.id)),
        )
    };
    view! {
        <div class="aside">
            <p>"These steps start from your own plan."</p>
            <button on:click=use_method>"Use the method's plan instead"</button>
        </div>
    }
}

/// What can be done at one step, under its reasons.
#[component]
fn StepActions(
    walk: Arc<TransportWalk>,
    id: StepId,
    /// The other tied cells.
    pickable: Vec<Cell>,
    on_pick: Callback<Cell>,
) -> impl IntoView {
    let effect = matches!(id, StepId::Allocate(_) | StepId::Plan | StepId::Answer)
        .then(|| view! { <PicksEffect walk=walk.clone() /> });
    let ties = (!pickable.is_empty()).then(|| {
        view! {
            <TiedCells
                label="Try another tied cell"
                prepared=walk.prepared().clone()
                cells=pickable
                on_pick
            />
            <Stakes walk=walk.clone() />
        }
    });
    let extras = (id == StepId::Answer).then(|| view! { <Extras walk=walk.clone() /> });
    view! {
        {effect}
        {extras}
        {ties}
        {(id == StepId::Basis)
            .then(|| {
                view! {
                    <div class="picks">
                        <EpsilonCells />
                    </div>
                }
            })}
        {walk.options().choices.plan.is_some().then(|| view! { <OwnPlanNote /> })}
    }
}

/// Returns the chart or the form that a step has beside its table, if it has one.
fn beside_the_table(walk: Arc<TransportWalk>, id: StepId) -> Option<AnyView> {
    if id == StepId::Sweep {
        let prepared = Prepared::clone(walk.prepared());
        let totals = walk.solution.start.sweep.clone();
        Some(view! { <SweepChart prepared totals /> }.into_any())
    } else if id == StepId::Prices {
        Some(view! { <PairChoice walk /> }.into_any())
    } else if id == StepId::WhatIf {
        Some(view! { <ChangeChoice walk /> }.into_any())
    } else {
        None
    }
}

/// The current step of one solution, above the controls that move through it.
#[component]
pub fn Walk(walkthrough: Walkthrough) -> impl IntoView {
    let work = expect_context::<Work>();
    let stepper = Stepper::new(walkthrough);
    let step = Memo::new_with_compare(
        move |_| {
            // The stepper is always at a step of the timeline.
            stepper
                .walkthrough()
                .worded(stepper.id(), stepper.stage.get(), work.what_if.get())
                .unwrap_or_default()
        },
        |_, _| true,
    );

    let on_pick = Callback::new(move |cell| {
        if let StepId::Allocate(allocation) = stepper.id() {
            stepper.stage.set(None);
            pick(work, allocation, cell);
        }
    });
    let beside_the_table = move || {
        let walk = stepper.walkthrough().transportation()?;
        beside_the_table(walk, stepper.id())
    };
    let is_own_and_unbegun = move || stepper.id() == StepId::Table && work.example.read().is_none();
    let figure = move || {
        view! {
            {beside_the_table}
            <Show when=is_own_and_unbegun>
                <UsualMethods />
            </Show>
        }
    };
    let actions = move || {
        if stepper.stage.read().is_some() {
            return None;
        }
        let id = stepper.id();
        let of_method = stepper.walkthrough().transportation().map(
            |walk| view! { <StepActions walk id pickable=step.read().pickable.clone() on_pick /> },
        );
        Some((
            of_method,
            (id == StepId::Table).then(|| view! { <Welcome /> }),
        ))
    };
    let tally = move || {
        step.read()
            .tally
            .clone()
            .map(|RunningTotal { label, total }| {
                view! {
                    <small>{label}</small>
                    " "
                    <b>{total}</b>
                }
            })
    };
    let spoken =
        move || step.with(|step| format!("{}. {}. {}", step.kicker, step.heading, step.sentence));

    view! {
        <div class="walk">
            <StepCards step figure on_pick>
                {actions}
            </StepCards>
            <div class="controls">
                <Movers stepper />
                <Show when=move || !work.is_fresh.get()>
                    <Timeline stepper />
                    <ModeControls />
                </Show>
                <div class="tally">{tally}</div>
            </div>
            <p class="spoken" aria-live="polite" aria-atomic="true">
                {spoken}
            </p>
        </div>
    }
}
