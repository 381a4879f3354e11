use crate::state::{Dialog, Dialogs, Work};
use crate::ui::Toggle;
use leptos::prelude::*;
use tiebreaker::io::link::View;

/// What a student needs. Any other view has a tab only while it is open.
const TABS: [View; 4] = [View::Walk, View::Short, View::Check, View::Practise];

/// The way to one view.
#[component]
fn Tab(view: View) -> impl IntoView {
    let work = expect_context::<Work>();
    view! {
        <Toggle is_on=move || work.view.get() == view on_press=move |()| work.open_view(view)>
            {view.title()}
        </Toggle>
    }
}

/// What this is, its main views, and the way to the rest.
#[component]
pub fn Header() -> impl IntoView {
    let work = expect_context::<Work>();
    let dialogs = expect_context::<Dialogs>();
    let other = move || Some(work.view.get()).filter(|view| !TABS.contains(view));

    view! {
        <header>
            <h1>"Tiebreaker"</h1>
            <p class="tagline">"Solves the transportation problem, step by step."</p>
            <nav aria-label="Views">
                {TABS.map(|view| view! { <Tab view /> })}
                {move || other().map(|view| view! { <Tab view /> })}
            </nav>
            <button class="menu more" on:click=move |_| dialogs.open(Dialog::More)>
                "More"
            </button>
        </header>
    }
}
