//! The user's notebook, and the examples apart from it.

mod entries;

use super::card::{Card, Group};
use super::more::DialogCard;
use crate::browser::transfer;
use crate::shell::CurrentNotice;
use crate::state::{Dialog, Dialogs, Notice, Tables, Task, Work};
use crate::ui::FileField;
use entries::Entries;
use leptos::ev;
use leptos::prelude::*;
use tiebreaker::io::notebook::Tab;
use tiebreaker::teach::examples::{EXAMPLES, FROM_THESIS};
use web_sys::File;

/// A built-in example, by its place among them.
#[component]
fn ExampleCard(at: usize) -> impl IntoView {
    let work = expect_context::<Work>();
    let tables = expect_context::<Tables>();
    let example = &EXAMPLES[at];
    let open = move |()| {
        // A gallery table shows its lesson only under its own options.
        let options = if at < FROM_THESIS {
            work.carried_options()
        } else {
            example.options()
        };
        tables.look_at(example.problem(), options, work.read(Tab::starting_place));
    };
    view! {
        <Card
            title=example.title
            line=example.watch
            is_current=work.example.get_untracked() == Some(at)
            on_press=open
        />
    }
}

/// Taking the notebook to another device.
#[component]
fn Files(has_entries: Signal<bool>) -> impl IntoView {
    let tables = expect_context::<Tables>();
    let task = Task::default();
    let open = move |mut files: Vec<File>| {
        task.start(
            transfer::notebook_bytes(files.remove(0)),
            move |bytes| match bytes {
                Ok(bytes) => tables.merge_file(&bytes),
                Err(error) => tables.work.notices.complain(error.message),
            },
        )
    };
    view! {
        <div class="row rarer notebook-files">
            <p class="hint">
                {move || {
                    if has_entries.get() {
                        "These are kept only in this browser. A file is a safer copy, and opens on another device."
                    } else {
                        "Each table that you type, paste or work on will be kept here."
                    }
                }}
            </p>
            <Show when=move || has_entries.get()>
                <button on:click=move |_| tables.save_file()>"Save all as a file"</button>
            </Show>
            <FileField label="Open a saved file" on_choose=open />
        </div>
    }
}

/// The ways to a new table, the user's own tables, and the built-in ones.
#[component]
pub fn TableChoice() -> impl IntoView {
    let work = expect_context::<Work>();
    let entries = Memo::new(move |_| work.read(|tab| tab.notebook.list()));
    // What was said of the table in view is left for the page.
    let has_news = move || {
        !matches!(
            *work.notices.current.read(),
            Some(Notice::Read { .. } | Notice::Typed { .. })
        )
    };
    let dialogs = expect_context::<Dialogs>();
    // An unfinished table is in the list, and typing over it would lose it.
    let type_new = move |()| {
        work.act(Tab::put_new_table_aside);
        dialogs.open(Dialog::NewTable);
    };
    // Copy and Delete move something else under the pointer, which a double click would then press.
    let drop_second_click = |event: ev::MouseEvent| {
        if event.detail() > 1 {
            event.stop_propagation();
        }
    };
    let card = |at| view! { <ExampleCard at /> };
    view! {
        <div on:click:capture=drop_second_click>
            <div class="choices">
                <Card
                    title="Type a new table"
                    line="Choose its size, and type its numbers."
                    on_press=type_new
                />
                <DialogCard
                    dialog=Dialog::Reading
                    title="Paste or open"
                    line="From a spreadsheet, a PDF, a web page or code."
                />
            </div>
            <h3>"Your tables"</h3>
            <Entries entries />
            <Files has_entries=Signal::derive(move || !entries.read().is_empty()) />
            <div class="news" role="status">
                <Show when=has_news>
                    <CurrentNotice />
                </Show>
            </div>
            <Group title="Examples from the thesis">
                {(0..FROM_THESIS).map(card).collect_view()}
            </Group>
            <Group title="Examples with one lesson each">
                {(FROM_THESIS..EXAMPLES.len()).map(card).collect_view()}
            </Group>
        </div>
    }
}
