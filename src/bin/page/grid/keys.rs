use leptos::prelude::*;
use tiebreaker::io::draft::Key;

/// A button that leaves the focus, and so a phone's number pad, where it is.
#[component]
pub fn SideButton(
    #[prop(into)] name: String,
    #[prop(into)] on_press: Callback<()>,
    children: Children,
) -> impl IntoView {
    view! {
        <button
            aria-label=name
            on:mousedown=|event| event.prevent_default()
            on:click=move |_| on_press.run(())
        >
            {children()}
        </button>
    }
}

/// What a touch screen's number pad lacks.
#[component]
pub fn Keys(
    keys: &'static [Key],
    #[prop(into)] on_key: Callback<Key>,
    #[prop(into)] on_next: Callback<()>,
) -> impl IntoView {
    let button = move |&key: &Key| {
        let (name, face) = match key {
            Key::Prohibited => ("M, a prohibited route", "M"),
            Key::Epsilon => ("ε, an allocation of 0", "ε"),
            Key::Minus => ("Minus", "−"),
            Key::Point => ("Decimal mark", "."),
        };
        view! {
            <SideButton name on_press=move |()| on_key.run(key)>
                {face}
            </SideButton>
        }
    };
    view! {
        <div class="keys">
            {keys.iter().map(button).collect_view()}
            <SideButton name="Next number" on_press=on_next>
                "Next number"
            </SideButton>
        </div>
    }
}
