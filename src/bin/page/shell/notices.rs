use crate::browser::focus::is_in_text_field;
use crate::state::{Dialog, Dialogs, Intake, Loader, Notice, Saved, Trouble, Work};
use crate::ui::Alert;
use leptos::either::EitherOf3;
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use tiebreaker::io::link::View;

/// Says that work is not being saved, and why.
#[component]
fn Unsaved(trouble: Trouble) -> impl IntoView {
    let work = expect_context::<Work>();
    let saved = expect_context::<Saved>();
    let message = match &trouble {
        Trouble::Damaged { cause } => format!(
            "Your saved work cannot be opened: {}. It is left as it is, and nothing new is saved.",
            cause.trim_end_matches('.')
        ),
        Trouble::Refused => {
            "This browser's storage is full or blocked, so your work is not being saved. \
            Share gives a link that keeps it."
                .into()
        }
        Trouble::TooLarge => {
            "This table is too large to be saved in the browser. Keep its file.".into()
        }
    };
    let discard = move |_| {
        saved.discard_damaged();
        work.changed.notify();
    };
    let is_damaged = matches!(trouble, Trouble::Damaged { .. });

    view! {
        <div class="notice trouble">
            <Alert message />
            {is_damaged
                .then(|| view! { <button on:click=discard>"Discard it and save again"</button> })}
        </div>
    }
}

/// Says that a table has replaced another, which can be undone.
#[component]
fn Loaded(
    #[prop(into)] message: String,
    /// Buttons to stand before Undo.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let work = expect_context::<Work>();
    let loader = expect_context::<Loader>();
    let dialogs = expect_context::<Dialogs>();
    _ = use_event_listener(window(), ev::keydown, move |event| {
        let is_undo = event.key() == "z" && (event.ctrl_key() || event.meta_key());
        if is_undo && !dialogs.is_open() && !is_in_text_field(&event) {
            event.prevent_default();
            loader.undo();
        }
    });

    view! {
        <div class="notice loaded" hidden=move || !work.view.get().shows_table()>
            <p>{message}</p>
            {children.map(|children| children())}
            <button on:click=move |_| loader.undo()>"Undo"</button>
            <button class="quiet" on:click=move |_| loader.notice.set(None)>
                "Dismiss"
            </button>
        </div>
    }
}

/// The lines above the view.
#[component]
pub fn Notices() -> impl IntoView {
    let work = expect_context::<Work>();
    let saved = expect_context::<Saved>();
    let loader = expect_context::<Loader>();
    let intake = expect_context::<Intake>();
    let dialogs = expect_context::<Dialogs>();
    let trouble = Memo::new(move |_| {
        if work.is_compact.get() {
            None
        } else {
            saved.trouble()
        }
    });

    let draw = move |notice| match notice {
        Notice::Read { summary } => EitherOf3::A(view! {
            <Loaded message=summary>
                <Show when=move || intake.pasted_plan().is_some()>
                    <button on:click=move |_| {
                        work.open_view(View::Check)
                    }>"Check its allocations"</button>
                </Show>
                <button on:click=move |_| {
                    dialogs.open(Dialog::Rereading)
                }>"Read it another way"</button>
            </Loaded>
        }),
        Notice::Edited => EitherOf3::B(view! { <Loaded message="Your table is loaded." /> }),
        Notice::Trouble { message } => EitherOf3::C(view! {
            <div class="notice trouble">
                <Alert message />
                <button class="quiet" on:click=move |_| loader.notice.set(None)>
                    "Dismiss"
                </button>
            </div>
        }),
    };

    view! {
        {move || trouble.get().map(|trouble| view! { <Unsaved trouble /> })}
        <div role="status">{move || loader.notice.get().map(draw)}</div>
    }
}
