use crate::state::Maker;
use crate::ui::Toggle;
use leptos::prelude::*;
use tiebreaker::io::export::document::Length;
use tiebreaker::io::export::homework::Handout;

/// The choice of sheets, key or worked answers.
#[component]
pub fn PartSwitch() -> impl IntoView {
    let part = expect_context::<Maker>().part;
    let toggle = move |(own, label): (Handout, &'static str)| {
        view! {
            <Toggle is_on=move || part.get() == own on_press=move |()| part.set(own)>
                {label}
            </Toggle>
        }
    };
    let parts = [
        (Handout::Sheets, "Worksheets"),
        (Handout::Key, "Key"),
        (Handout::Worked(Length::Short), "Short answers"),
        (Handout::Worked(Length::Full), "Full answers"),
    ];
    view! { <div class="row switch">{parts.map(toggle)}</div> }
}
