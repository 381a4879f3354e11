//! The modal dialogs.

mod card;
mod editor;
mod export;
mod glossary;
mod methods;
mod more;
mod reading;
mod share;
mod tables;

use crate::browser::focus::{after_render, find};
use crate::state::{Dialog, Dialogs};
use editor::{NewTableEditor, TableEditor};
use export::Exports;
use glossary::Glossary;
use leptos::prelude::*;
use leptos::{ev, html};
use methods::Methods;
use more::More;
use reading::Reading;
use share::Share;
use tables::TableChoice;

/// A dialog's title and its Close button, above its contents.
#[component]
fn Titled(title: &'static str, children: Children) -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    view! {
        <div class="dialog-body">
            <div class="head">
                <h2 id="dialog-title">{title}</h2>
                <button class="quiet" on:click=move |_| dialogs.close()>
                    "Close"
                </button>
            </div>
            {children()}
        </div>
    }
}

fn contents(dialog: Dialog) -> AnyView {
    match dialog {
        Dialog::Tables => view! {
            <Titled title="Tables">
                <TableChoice />
            </Titled>
        }
        .into_any(),
        Dialog::Methods => view! {
            <Titled title="Choose a starting method">
                <Methods />
            </Titled>
        }
        .into_any(),
        Dialog::Editor => view! {
            <Titled title="Edit the table">
                <TableEditor />
            </Titled>
        }
        .into_any(),
        Dialog::Reading | Dialog::Rereading(_) => view! {
            <Titled title="Paste or open a table">
                <Reading />
            </Titled>
        }
        .into_any(),
        Dialog::More => view! {
            <Titled title="More">
                <More />
            </Titled>
        }
        .into_any(),
        Dialog::NewTable => view! {
            <Titled title="Enter your table">
                <NewTableEditor />
            </Titled>
        }
        .into_any(),
        Dialog::Share => view! {
            <Titled title="Share">
                <Share />
            </Titled>
        }
        .into_any(),
        Dialog::Export => view! {
            <Titled title="Export">
                <Exports />
            </Titled>
        }
        .into_any(),
        Dialog::Glossary { term } => view! {
            <Titled title="Introduction and glossary">
                <Glossary wanted=term />
            </Titled>
        }
        .into_any(),
    }
}

/// The open dialog. The browser keeps the focus inside it, and gives the focus back when it closes.
#[component]
pub fn CurrentDialog() -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    let node = NodeRef::<html::Dialog>::new();
    Effect::new(move || match (node.get(), dialogs.current.get()) {
        // Its contents must be there for `autofocus` to be found.
        (Some(dialog), Some(_)) => after_render(move || {
            if dialogs.is_open() && !dialog.open() {
                _ = dialog.show_modal();
            } else if let Some(first) =
                find(&dialog, "[autofocus]").or_else(|| find(&dialog, "button"))
            {
                // One dialog has led to another, and the control that had the focus has gone.
                dialog.set_scroll_top(0);
                _ = first.focus();
            }
        }),
        (Some(dialog), None) => {
            // Or the next dialog would open part of the way down.
            dialog.set_scroll_top(0);
            dialog.close();
        }
        (None, _) => {}
    });
    // A file chooser's own `cancel` event bubbles up to here, so Escape is heard by `close`.
    let closed = move |_| {
        if node.get().is_some_and(|dialog| !dialog.open()) {
            dialogs.close();
        }
    };
    // A drag that leaves the dialog ends in a click on the backdrop too, so the press must have begun there.
    let is_on_backdrop = |event: &ev::MouseEvent| event.target() == event.current_target();
    let began_on_backdrop = StoredValue::new(false);
    let clicked = move |event: ev::MouseEvent| {
        let is_for_typing = dialogs.current.get().is_some_and(Dialog::is_for_typing);
        if began_on_backdrop.get_value() && is_on_backdrop(&event) && !is_for_typing {
            dialogs.close();
        }
    };

    view! {
        <dialog
            node_ref=node
            aria-labelledby="dialog-title"
            on:close=closed
            on:mousedown=move |event| began_on_backdrop.set_value(is_on_backdrop(&event))
            on:click=clicked
        >
            {move || dialogs.current.get().map(contents)}
        </dialog>
    }
}
