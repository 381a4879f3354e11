//! The list of the notebook's entries.

use crate::browser::focus::{after_render, find};
use crate::state::{Tables, Work};
use leptos::prelude::*;
use leptos::{ev, html};
use tiebreaker::io::notebook::{Id, Listed};
use wasm_bindgen::JsValue;

/// A longer list would push the examples out of sight.
const SHOWN_AT_FIRST: usize = 6;

/// Returns a time as the reader's own locale writes it, to the minute.
fn when(milliseconds: u64) -> String {
    let date = js_sys::Date::new(&JsValue::from_f64(milliseconds as f64));
    let style = js_sys::JSON::parse(
        r#"{"day":"numeric","month":"short","hour":"numeric","minute":"2-digit"}"#,
    );
    date.to_locale_string("default", &style.unwrap_or_default())
        .into()
}

/// The field that a title is typed in. Each keystroke is kept.
#[component]
fn TitleField(id: Id, title: String, #[prop(into)] on_done: Callback<()>) -> impl IntoView {
    let work = expect_context::<Work>();
    let input = NodeRef::<html::Input>::new();
    input.on_load(|input| {
        after_render(move || {
            _ = input.focus();
            input.select();
        })
    });
    let pressed = move |event: ev::KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
            on_done.run(());
        }
    };
    view! {
        <input
            type="text"
            aria-label="Title"
            maxlength="200"
            value=title
            node_ref=input
            on:keydown=pressed
            on:input:target=move |event| {
                work.act(|tab| tab.notebook.rename(&id, &event.target().value()))
            }
        />
        <button on:click=move |_| on_done.run(())>"Done"</button>
    }
}

/// One entry, and what can be done with it.
#[component]
fn Row(entry: Memo<Listed>, #[prop(into)] on_gone: Callback<()>) -> impl IntoView {
    let work = expect_context::<Work>();
    let tables = expect_context::<Tables>();
    let id = move || entry.read_untracked().id.clone();
    let title = move || entry.read().title.clone();
    let is_whole = !entry.read_untracked().is_damaged;
    let is_open = move || work.read(|tab| tab.open_entry_id() == Some(&id()));
    let row = NodeRef::<html::Li>::new();
    let is_renaming = RwSignal::new(false);
    let renamed = move |()| {
        is_renaming.set(false);
        let row = row.get_untracked();
        after_render(move || {
            _ = row
                .and_then(|row| find(&row, "button"))
                .map(|button| button.focus())
        });
    };
    let copy = move |_| _ = work.act(|tab| tab.notebook.copy(&id()));
    let delete = move |_| {
        on_gone.run(());
        tables.delete(id(), &title());
    };
    let details = move || {
        let Listed {
            about,
            progress,
            changed,
            ..
        } = entry.get();
        view! {
            <small>{is_whole.then(|| when(changed))}</small>
            " "
            <span>{about} " · " <i>{progress}</i></span>
        }
    };
    let renaming = move || view! { <TitleField id=id() title=untrack(title) on_done=renamed /> };

    view! {
        <li node_ref=row>
            <Show when=move || !is_renaming.get() fallback=renaming>
                <button
                    class="entry"
                    aria-current=move || is_open().then_some("true")
                    on:click=move |_| tables.open(id())
                >
                    <b>{title}</b>
                    " "
                    {details}
                </button>
                <div class="actions" role="group" aria-label=title>
                    {is_whole
                        .then(|| {
                            view! {
                                <button class="quiet" on:click=move |_| is_renaming.set(true)>
                                    "Rename"
                                </button>
                                <button class="quiet" on:click=copy>
                                    "Copy"
                                </button>
                            }
                        })}
                    <button class="quiet" on:click=delete>
                        "Delete"
                    </button>
                </div>
            </Show>
        </li>
    }
}

/// The entries, the latest first.
#[component]
pub fn Entries(entries: Memo<Vec<Listed>>) -> impl IntoView {
    let list = NodeRef::<html::Ul>::new();
    let shows_all = RwSignal::new(false);
    let shown = move || {
        let mut shown = entries.get();
        if !shows_all.get() {
            shown.truncate(SHOWN_AT_FIRST);
        }
        shown
    };
    // The button that had the focus goes with its entry.
    let take_focus = move |()| _ = list.get_untracked().map(|list| list.focus());
    let row = move |first: Listed| {
        let entry = Memo::new(move |_| {
            let latest = entries
                .read()
                .iter()
                .find(|entry| entry.id == first.id)
                .cloned();
            latest.unwrap_or_else(|| first.clone())
        });
        view! { <Row entry on_gone=take_focus /> }
    };

    view! {
        <ul class="entries" aria-label="Your tables" tabindex="-1" node_ref=list>
            <For each=shown key=|entry| entry.id.clone() children=row />
        </ul>
        <Show when=move || { !shows_all.get() && entries.read().len() > SHOWN_AT_FIRST }>
            <button class="link" on:click=move |_| shows_all.set(true)>
                {move || format!("Show all {}", entries.read().len())}
            </button>
        </Show>
    }
}
