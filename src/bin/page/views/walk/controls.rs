use super::opening::EnterYourOwn;
use super::stepper::Stepper;
use crate::browser::address::link_to;
use crate::state::{Presenter, Work};
use crate::ui::Checkbox;
use leptos::either::EitherOf3;
use leptos::prelude::*;
use leptos_use_interval_fn::{UseIntervalFnOptions, use_interval_fn_with_options};
use tiebreaker::io::link::Bookmark;

/// Milliseconds a step while playing.
const PACE: u64 = 2500;

/// A button that moves through the steps. At either end it is dimmed, and keeps the focus.
#[component]
fn Mover(
    #[prop(optional)] class: &'static str,
    /// For screen readers and the tooltip.
    name: &'static str,
    is_spent: Signal<bool>,
    #[prop(into)] on_press: Callback<()>,
    children: Children,
) -> impl IntoView {
    view! {
        <button
            class=class
            aria-label=name
            title=name
            aria-disabled=move || is_spent.get().to_string()
            on:click=move |_| on_press.run(())
        >
            {children()}
        </button>
    }
}

/// Goes through the steps by itself.
#[component]
fn Play(stepper: Stepper) -> impl IntoView {
    let advance = move || {
        stepper.next();
        stepper.is_playing.set(!stepper.is_at_end());
    };
    let timer = use_interval_fn_with_options(
        advance,
        PACE,
        UseIntervalFnOptions::default().immediate(false),
    );
    let is_playing = Memo::new(move |_| stepper.is_playing.get());
    Effect::new(move || {
        if is_playing.get() {
            untrack(&timer.resume)
        } else {
            (timer.pause)()
        }
    });
    let toggle = move |_| {
        if is_playing.get() {
            stepper.is_playing.set(false);
        } else if stepper.is_at_end() {
            stepper.jump(0);
            stepper.is_playing.set(true);
        } else {
            advance();
        }
    };
    view! {
        <button class="play" on:click=toggle>
            {move || if is_playing.get() { "Pause" } else { "Play" }}
        </button>
    }
}

/// First, Back, Next, Last and Play. On arrival there is only Next, beside the way to one's own table.
#[component]
pub fn Movers(stepper: Stepper) -> impl IntoView {
    let work = expect_context::<Work>();
    let is_at_start = Signal::derive(move || stepper.at.get() == 0);
    let is_at_end = Signal::derive(move || stepper.is_at_end());
    let has_begun = move || !work.is_fresh.get();
    view! {
        <div class="movers">
            <div class="backwards">
                <Show when=has_begun fallback=EnterYourOwn>
                    <Mover
                        class="end"
                        name="First step"
                        is_spent=is_at_start
                        on_press=move |()| stepper.by_hand().jump(0)
                    >
                        "|‹"
                    </Mover>
                    <Mover
                        name="Back"
                        is_spent=is_at_start
                        on_press=move |()| stepper.by_hand().back()
                    >
                        "← Back"
                    </Mover>
                </Show>
            </div>
            <Mover
                class="primary"
                name="Next"
                is_spent=is_at_end
                on_press=move |()| stepper.by_hand().next()
            >
                "Next →"
            </Mover>
            <Show when=has_begun>
                <Mover
                    class="end"
                    name="Last step"
                    is_spent=is_at_end
                    on_press=move |()| stepper.by_hand().jump(stepper.last())
                >
                    "›|"
                </Mover>
                <Play stepper />
            </Show>
        </div>
    }
}

/// The way out of a presentation or an embedded view.
#[component]
pub fn ModeControls() -> impl IntoView {
    let work = expect_context::<Work>();
    let presenter = expect_context::<Presenter>();
    let full_view = move || {
        let bookmark = Bookmark {
            compact: false,
            ..work.bookmark.get()
        };
        link_to(&work.read(|tab| tab.fragment(&bookmark)).unwrap_or_default())
    };
    move || {
        if presenter.is_on.get() {
            EitherOf3::A(view! {
                <div class="row">
                    <Checkbox
                        label="Hide each decision"
                        is_checked=presenter.hides_decisions
                        on_change=move |hides| presenter.hides_decisions.set(hides)
                    />
                    <button on:click=move |_| presenter.stop()>"Stop presenting"</button>
                </div>
            })
        } else if work.is_compact.get() {
            EitherOf3::B(view! {
                <a href=full_view target="_blank" rel="noopener">
                    "Open in Tiebreaker"
                </a>
            })
        } else {
            EitherOf3::C(())
        }
    }
}
