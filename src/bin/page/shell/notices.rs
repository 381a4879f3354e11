//! The lines above the view.

use crate::browser::focus::is_in_text_field;
use crate::browser::updates::{take_update, update_is_ready};
use crate::state::{Dialog, Dialogs, Intake, Notice, Tables, Trouble, Work};
use crate::ui::Alert;
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_use_event_listener::use_event_listener;
use tiebreaker::io::link::View;
use tiebreaker::io::notebook::{Arrival, Revision, StoreFault, Tab};

/// Says that work is not being saved, and why.
#[component]
fn Unsaved(trouble: Trouble) -> impl IntoView {
    let tables = expect_context::<Tables>();
    let message = match trouble {
        Trouble::Store(StoreFault::Full) => {
            "This browser's storage is full, so your work is not being saved. \
            Save your tables as a file, and then delete some under Tables."
        }
        Trouble::Store(StoreFault::Blocked) => {
            "This browser's storage is blocked, so your work is not being saved. \
            Save your tables as a file before you leave this page."
        }
        Trouble::LongTable => {
            "This browser would not store a large table, so your work on it is not being saved. \
            Save your tables as a file before you leave this page."
        }
    };
    view! {
        <div class="notice trouble">
            <Alert message />
            <button on:click=move |_| tables.save_file()>"Save my tables"</button>
        </div>
    }
}

/// Offers a new build. It waits while work is not being saved, since taking it loads the page again.
#[component]
fn Update(trouble: Memo<Option<Trouble>>) -> impl IntoView {
    let is_offered = RwSignal::new(false);
    spawn_local(async move {
        update_is_ready().await;
        is_offered.set(true);
    });
    view! {
        <Show when=move || is_offered.get() && trouble.get().is_none()>
            <div class="notice">
                <p>"A new version of Tiebreaker is ready. Your tables and your place are kept."</p>
                <button on:click=move |_| take_update()>"Update now"</button>
                <button class="quiet" on:click=move |_| is_offered.set(false)>
                    "Later"
                </button>
            </div>
        </Show>
    }
}

/// Says that the options in view are not those of the user's own work, and leads back to that.
#[component]
fn Borrowing() -> impl IntoView {
    let work = expect_context::<Work>();
    view! {
        <div class="notice">
            <p>"You had set this table up in another way. Your own work is kept as you left it."</p>
            <button on:click=move |_| work.act(Tab::return_to_own)>"Back to my work"</button>
        </div>
    }
}

/// The button that takes a notice away.
#[component]
fn Dismiss() -> impl IntoView {
    let notices = expect_context::<Work>().notices;
    view! {
        <button class="quiet" on:click=move |_| notices.dismiss()>
            "Dismiss"
        </button>
    }
}

/// Says what has been done, and offers to take it back.
#[component]
fn Undoable(
    message: String,
    /// It is about the table that has just been loaded, and gives way to the working.
    #[prop(optional)]
    is_about_table: bool,
    /// Buttons to stand before Undo.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let work = expect_context::<Work>();
    let dialogs = expect_context::<Dialogs>();
    let is_hidden = move || is_about_table && !work.view.get().shows_table();
    _ = use_event_listener(window(), ev::keydown, move |event| {
        let is_undo = event.key() == "z" && (event.ctrl_key() || event.meta_key());
        let is_in_sight = match dialogs.current.get_untracked() {
            None => !untrack(is_hidden),
            Some(dialog) => dialog == Dialog::Tables,
        };
        if is_undo && is_in_sight && !is_in_text_field(&event) {
            event.prevent_default();
            work.undo();
        }
    });

    view! {
        <div
            class="notice"
            class:loaded=is_about_table
            class:replaced=!is_about_table
            hidden=is_hidden
        >
            <p>{message}</p>
            {children.map(|children| children())}
            <button on:click=move |_| work.undo()>"Undo"</button>
            <Dismiss />
        </div>
    }
}

fn whereabouts(arrival: Arrival) -> &'static str {
    match arrival {
        Arrival::Added | Arrival::InPlace => "",
        Arrival::Known => " You had this table already, so it opens with your work on it.",
        Arrival::Beside => " The table that it came from is still under Tables.",
    }
}

/// What has just happened.
#[component]
pub fn CurrentNotice() -> impl IntoView {
    let work = expect_context::<Work>();
    let intake = expect_context::<Intake>();
    let draw = move |notice| match notice {
        Notice::Read {
            summary,
            arrival,
            has_plan,
            loaded,
        } => {
            let revision = if arrival == Arrival::Known {
                Revision::ReadAgainFromKnown
            } else {
                Revision::ReadAgain
            };
            view! {
                <Undoable message=summary + whereabouts(arrival) is_about_table=true>
                    {has_plan
                        .then(|| {
                            view! {
                                <button on:click=move |_| {
                                    work.open_view(View::Check)
                                }>"Check its allocations"</button>
                            }
                        })}
                    <button on:click=move |_| {
                        intake.reopen(loaded.clone(), revision)
                    }>"Read it another way"</button>
                </Undoable>
            }
            .into_any()
        }
        Notice::Typed { arrival } => {
            let message = format!("Your table is loaded.{}", whereabouts(arrival));
            view! { <Undoable message is_about_table=true /> }.into_any()
        }
        Notice::Replaced { message } => view! { <Undoable message /> }.into_any(),
        Notice::Information { message } => view! {
            <div class="notice">
                <p>{message}</p>
                <Dismiss />
            </div>
        }
        .into_any(),
        Notice::Failure { message } => view! {
            <div class="notice trouble">
                <Alert message />
                <Dismiss />
            </div>
        }
        .into_any(),
    };
    move || work.notices.current.get().map(draw)
}

/// Every line that there is cause for.
#[component]
pub fn Notices() -> impl IntoView {
    let work = expect_context::<Work>();
    let tables = expect_context::<Tables>();
    let dialogs = expect_context::<Dialogs>();
    let trouble = Memo::new(move |_| tables.trouble());
    let is_borrowing = move || work.view.get().shows_table() && work.read(Tab::is_borrowing);
    // What was replaced in one view is not news in the next.
    Effect::watch(
        move || work.view.get(),
        move |_, _, _| {
            if matches!(
                *work.notices.current.read_untracked(),
                Some(Notice::Replaced { .. })
            ) {
                work.notices.dismiss();
            }
        },
        false,
    );

    view! {
        {move || trouble.get().map(|trouble| view! { <Unsaved trouble /> })}
        <div role="status">
            <Update trouble />
            <Show when=is_borrowing>
                <Borrowing />
            </Show>
            // The list of tables shows the notice itself.
            <Show when=move || dialogs.current.get() != Some(Dialog::Tables)>
                <CurrentNotice />
            </Show>
        </div>
    }
}
