use super::picture::{Headlines, Picture, Plainer};
use super::table::TieTable;
use crate::state::Presenter;
use crate::views::keys::{Navigation, on_stepping_keys};
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::solver::ties::Contrast;
use tiebreaker::teach::ties::{Lecture, Slide};

/// One thing at a time, for a room: the tie, where a choice ends, and only then the tree.
#[component]
pub fn Slides(contrast: Arc<Contrast>, lecture: RwSignal<Lecture>) -> impl IntoView {
    let presenter = expect_context::<Presenter>();
    let go = move |wanted| match wanted {
        Navigation::Next => lecture.write().next(),
        Navigation::Back => lecture.write().back(),
        Navigation::First => lecture.write().restart(),
        Navigation::Last => lecture.write().shows_tree = true,
    };
    on_stepping_keys(go);
    let shows_tree = Memo::new(move |_| lecture.read().slide() == Slide::Tree);
    let contrast = StoredValue::new(contrast);

    view! {
        <div class="walk ties">
            <Show
                when=move || shows_tree.get()
                fallback=move || {
                    view! {
                        <Plainer contrast=contrast.get_value() />
                        <TieTable lecture />
                    }
                }
            >
                <div class="card slide">
                    <Headlines contrast=contrast.get_value() />
                    <Picture contrast=contrast.get_value() lecture />
                </div>
            </Show>
            <div class="controls">
                <div class="movers">
                    <button on:click=move |_| go(Navigation::Back)>"← Back"</button>
                    <button
                        class="primary"
                        aria-disabled=move || shows_tree.get().to_string()
                        on:click=move |_| go(Navigation::Next)
                    >
                        "Next →"
                    </button>
                    <button on:click=move |_| go(Navigation::First)>"Start again"</button>
                    <button on:click=move |_| go(Navigation::Last)>"Show the tree"</button>
                </div>
                <button on:click=move |_| presenter.stop()>"Stop presenting"</button>
            </div>
        </div>
    }
}
