//! Links to what is in view.

mod students;

use crate::browser::address::link_to;
use crate::state::{Maker, Work};
use leptos::either::Either;
use leptos::prelude::*;
use leptos_use_clipboard::{UseClipboardReturn, use_clipboard};
use leptos_use_timeout_fn::{UseTimeoutFnReturn, use_timeout_fn};
use students::StudentLinks;
use tiebreaker::io::export::html::iframe;
use tiebreaker::io::link::{Bookmark, Place, View};

/// A copy that is not done after this many milliseconds has been refused.
const PATIENCE: f64 = 500.0;

/// Some text and a button that copies it.
#[component]
fn Copyable(
    label: &'static str,
    /// The button's label.
    action: &'static str,
    text: String,
    on_copy: Callback<String>,
) -> impl IntoView {
    view! {
        <div class="copyable">
            <label class="field">
                <span>{label}</span>
                <textarea rows="2" readonly prop:value=text.clone()></textarea>
            </label>
            <button on:click=move |_| on_copy.run(text.clone())>{action}</button>
        </div>
    }
}

/// Returns a callback that copies a text, and a status line that says whether the browser did so.
fn use_copying() -> (Callback<String>, impl Fn() -> &'static str + Send + Sync) {
    let UseClipboardReturn {
        text: copied, copy, ..
    } = use_clipboard();
    let UseTimeoutFnReturn {
        is_pending, start, ..
    } = use_timeout_fn(|()| (), PATIENCE);
    let wanted = RwSignal::new(None);
    let on_copy = Callback::new(move |text: String| {
        copy(&text);
        start(());
        wanted.set(Some(text));
    });
    let status = move || match wanted.get() {
        Some(wanted) if copied.get().as_ref() == Some(&wanted) => "Copied.",
        Some(_) if !is_pending.get() => {
            "The browser would not copy it. Select the text and copy it yourself."
        }
        _ => "",
    };
    (on_copy, status)
}

/// Links to this table and step, and a snippet that embeds it; or links to the set that is in view.
#[component]
pub fn Share() -> impl IntoView {
    let work = expect_context::<Work>();
    let is_making = work.view.get_untracked() == View::Make;
    let set = if is_making {
        expect_context::<Maker>().set()
    } else {
        None
    };
    if is_making && set.is_none() {
        return Either::Left(view! { <p>"There is no set to share yet. Press Make first."</p> });
    }
    // Whoever opens a practice link starts afresh.
    let bookmark = Bookmark {
        progress: Vec::new(),
        ..work.bookmark.get_untracked()
    };
    let place = bookmark.place.clone();
    let in_view = |view| Place {
        view,
        ..place.clone()
    };
    let link = |bookmark: Bookmark| {
        untrack(|| work.read(|tab| tab.fragment(&bookmark))).map(|fragment| link_to(&fragment))
    };
    let (Some(here), Some(practice), Some(embedded)) = (
        link(bookmark.clone()),
        link(Bookmark {
            place: in_view(View::Practise),
            ..bookmark.clone()
        }),
        link(Bookmark {
            place: in_view(View::Walk),
            compact: true,
            ..bookmark
        }),
    ) else {
        return Either::Left(
            view! { <p>"This table is too large for a link. Export it as a file instead."</p> },
        );
    };

    let (on_copy, status) = use_copying();
    let reach = if here.starts_with("file:") {
        "This copy is a file on your computer, so its links open only where the file is at the same place."
    } else {
        "All that a link opens is in the link itself. Nothing is sent to a server."
    };

    let links = match set {
        Some(set) => Either::Left(view! {
            <StudentLinks set />
            <h3>"For you and other markers"</h3>
            <Copyable
                label="A link to the whole set, with its key"
                action="Copy the link"
                text=here
                on_copy
            />
        }),
        None => Either::Right(view! {
            <Copyable label="A link to what you see" action="Copy the link" text=here on_copy />
            <Copyable
                label="A link that opens this table for practice"
                action="Copy the practice link"
                text=practice
                on_copy
            />
            <Copyable
                label="A compact view for a course page"
                action="Copy the snippet"
                text=iframe(&embedded)
                on_copy
            />
        }),
    };

    Either::Right(view! {
        <p class="hint">{reach}</p>
        {links}
        <p role="status">{status}</p>
    })
}
