use crate::grid::Editing;
use crate::ui::Checkbox;
use leptos::prelude::*;

/// A box for each place, to make it one that both receives and sends.
#[component]
pub fn Junctions(editing: Editing) -> impl IntoView {
    let tick = move |name: String| {
        let own = StoredValue::new(name.clone());
        let change = move |is_on: bool| {
            let name = own.get_value();
            editing.change(|draft| {
                if is_on {
                    draft.make_junction(&name)
                } else {
                    draft.unmake_junction(&name)
                }
            })
        };
        view! {
            <Checkbox
                label=name
                is_checked=move || editing.draft.read().is_junction(&own.read_value())
                on_change=change
            />
        }
    };
    view! {
        <details class="junctions">
            <summary>"Junctions: places that both receive and send"</summary>
            <p class="hint">
                "A ticked place has a row and a column, which meet at “through”. Type the costs of its routes over the Ms. "
                "Its supply and demand are only its own, and are 0 if it just passes units on."
            </p>
            <div class="row">
                <For each=move || editing.draft.read().places() key=String::clone children=tick />
            </div>
        </details>
    }
}
