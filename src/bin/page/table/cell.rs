//! One cell: its number in the thesis's notation, and what is drawn across it.

use super::look::Look;
use crate::browser::focus::data_at;
use leptos::either::EitherOf3;
use leptos::prelude::*;
use tiebreaker::teach::steps::{Spot, TableauEntry};

/// What a cell would have shown, given to a parent that puts something else in it.
pub struct Filling {
    pub spot: Spot,
    pub entry: TableauEntry,
}

/// `before|value[allocation]`, with a derived number below.
#[component]
pub fn Notation(entry: TableauEntry) -> impl IntoView {
    view! {
        <span class="value" class:changed=entry.before.is_some()>
            {entry
                .before
                .clone()
                .map(|before| {
                    view! {
                        <span class="before">{before + "|"}</span>
                        <wbr />
                    }
                })}
            {entry.value}
            {entry
                .allocation
                .map(|allocation| {
                    view! {
                        <wbr />
                        <b>{format!("[{allocation}]")}</b>
                    }
                })}
        </span>
        {entry
            .aside
            .map(|aside| {
                view! {
                    " "
                    <small>{format!("({aside})")}</small>
                }
            })}
    }
}

/// The number, and the strokes and the loop's sign over it.
#[component]
fn Contents(look: Look, fill: Option<Callback<Filling, AnyView>>) -> impl IntoView {
    let drawing = look.is_drawn_on().then(|| {
        view! {
            {look.strokes.iter().map(|&stroke| view! { <i class=stroke></i> }).collect_view()}
            {look
                .entry
                .corner
                .map(|sign| {
                    view! {
                        <b class="corner" class:minus=sign == '−'>
                            {sign}
                        </b>
                    }
                })}
        }
    });
    let number = match fill {
        Some(fill) => EitherOf3::A(fill.run(Filling {
            spot: look.spot,
            entry: look.entry,
        })),
        None if look.is_bare() => EitherOf3::B(look.entry.value),
        None => EitherOf3::C(view! { <Notation entry=look.entry /> }),
    };
    (number, drawing)
}

/// A route's cell, or a line's entry in a margin. It stays from step to step, and changes only if its look does.
#[component]
pub fn TableCell(
    /// `None` where the two margins meet.
    look: Memo<Option<Look>>,
    /// Draws the contents in place of their notation.
    fill: Option<Callback<Filling, AnyView>>,
) -> impl IntoView {
    view! {
        <td
            class=move || look.read().as_ref().map(Look::class)
            data-at=move || look.read().as_ref().map(|look| data_at(look.position))
            tabindex=move || look.read().as_ref()?.is_tab_stop.then_some(0)
            aria-description=move || look.read().as_ref().and_then(Look::description)
        >
            {move || look.get().map(|look| view! { <Contents look fill /> })}
        </td>
    }
}
