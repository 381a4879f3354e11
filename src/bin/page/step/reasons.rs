//! The ladder and the lines of working, whose numbers light the cells that they came from.

use crate::browser::focus::blur;
use crate::table::Pointer;
use leptos::attr::Attribute;
use leptos::either::Either;
use leptos::ev;
use leptos::prelude::*;
use tiebreaker::teach::steps::{self, RungState, Why};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// The arrows move along a list of reasons. Escape, like a click, hands them back to the steps.
fn move_along(event: ev::KeyboardEvent) {
    let from = event_target::<HtmlElement>(&event);
    let to = match event.key().as_str() {
        "Escape" => return blur(),
        "ArrowRight" | "ArrowDown" => from.next_element_sibling(),
        "ArrowLeft" | "ArrowUp" => from.previous_element_sibling(),
        _ => return,
    };
    event.prevent_default();
    if let Some(to) = to {
        _ = to.unchecked_ref::<HtmlElement>().focus();
    }
}

/// The attributes of a reason that explains itself. Each list is one stop for the Tab key.
fn explaining(why: Why, position: usize) -> impl Attribute {
    let pointer = Pointer::nearest();
    let focused = why.clone();
    view! {
        <{..}
            tabindex=if position == 0 { 0 } else { -1 }
            on:mouseenter=move |_| pointer.point_at_reason(why.clone())
            on:focus=move |_| pointer.point_at_reason(focused.clone())
            on:mouseleave=move |_| pointer.clear()
            on:click=|_| blur()
            on:keydown=move_along
        />
    }
}

/// A line or a cell that came to a rung, struck through if it dropped out there.
#[component]
fn Chip(chip: steps::Chip, position: usize) -> impl IntoView {
    let contents = view! {
        {chip.label + " "}
        <b>{chip.value}</b>
    };
    let explaining = explaining(chip.why, position);
    if chip.kept {
        Either::Left(view! {
            <span class="chip" {..explaining}>
                {contents}
            </span>
        })
    } else {
        Either::Right(view! {
            <s class="chip" aria-description="drops out" {..explaining}>
                {contents}
            </s>
        })
    }
}

/// One rung of the ladder: who was still tied, and whether it settled the choice.
#[component]
fn Rung(rung: steps::Rung) -> impl IntoView {
    let class = match rung.state {
        RungState::Tied => "tied",
        RungState::Decides => "decides",
        RungState::Idle => "idle",
    };
    let chips = rung.chips.into_iter().enumerate().map(|(position, chip)| {
        view! {
            <Chip chip position />
            " "
        }
    });
    view! {
        <li class=class>
            <div class="rung">
                <b>{rung.title}</b>
                " "
                <span>{rung.verdict}</span>
            </div>
            <div>
                {chips.collect_view()}
                {(rung.more > 0)
                    .then(|| view! { <small>{format!("and {} more", rung.more)}</small> })}
            </div>
        </li>
    }
}

/// The tie-breaks in order.
#[component]
pub fn Ladder(rungs: Vec<steps::Rung>) -> impl IntoView {
    view! {
        <ol class="ladder">
            {rungs.into_iter().map(|rung| view! { <Rung rung /> }).collect_view()}
        </ol>
    }
}

/// Arithmetic, a line at a time.
#[component]
pub fn Working(lines: Vec<Why>) -> impl IntoView {
    let draw = |(position, line): (usize, Why)| {
        let text = line.text.clone();
        if line.lit.is_empty() {
            Either::Left(view! { <li>{text}</li> })
        } else {
            Either::Right(view! {
                <li class="explained" {..explaining(line, position)}>
                    {text}
                </li>
            })
        }
    };
    view! { <ul class="working">{lines.into_iter().enumerate().map(draw).collect_view()}</ul> }
}
