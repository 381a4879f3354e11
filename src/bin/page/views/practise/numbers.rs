//! A question that is answered by typing.

use super::coach::Coach;
use crate::table::{Filling, Frame, Layout, Notation};
use leptos::prelude::*;
use leptos::{ev, html};
use tiebreaker::teach::practice::{Answer, Blank};
use tiebreaker::teach::steps::{Spot, Tableau};

/// A blank, and what has been typed in it.
#[derive(Clone)]
struct Field {
    position: usize,
    spot: Option<Spot>,
    label: String,
    is_wrong: RwSignal<bool>,
    input: NodeRef<html::Input>,
}

impl Field {
    fn new((position, Blank { spot, label }): (usize, Blank)) -> Self {
        Self {
            position,
            spot,
            label,
            is_wrong: RwSignal::default(),
            input: NodeRef::new(),
        }
    }
}

/// Where one number is typed.
#[component]
fn NumberInput(coach: Coach, field: Field) -> impl IntoView {
    let position = field.position;
    let text = Memo::new(move |_| coach.pending.read().text(position).to_owned());
    view! {
        <input
            type="text"
            autocomplete="off"
            data-blank=field.position
            aria-label=field.label
            aria-invalid=move || field.is_wrong.get().to_string()
            node_ref=field.input
            prop:value=text
            on:input:target=move |event| {
                coach.amend(|pending| pending.type_in(position, event.target().value()))
            }
        />
    }
}

/// The table with its blanks, and below it any blank that has no place there.
#[component]
pub fn TypeNumbers(coach: Coach, table: Tableau, blanks: Vec<Blank>) -> impl IntoView {
    let fields = StoredValue::new(
        blanks
            .into_iter()
            .enumerate()
            .map(Field::new)
            .collect::<Vec<_>>(),
    );
    let check = move || {
        let fields = fields.get_value();
        let pending = coach.pending.get();
        let texts = fields
            .iter()
            .map(|field| pending.text(field.position).to_owned());
        let wrong = coach.submit(Answer::Numbers(texts.collect()));
        for field in &fields {
            field.is_wrong.set(wrong.contains(&field.position));
        }
        if let Some(first) = wrong
            .first()
            .and_then(|&position| fields.get(position)?.input.get())
        {
            _ = first.focus();
            first.select();
        }
    };
    let pressed = move |event: ev::KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
            check();
        }
    };
    let fill = Callback::new(move |Filling { spot, entry }| {
        let field = fields
            .read_value()
            .iter()
            .find(|field| field.spot == Some(spot))
            .cloned();
        let has_text = !entry.text().is_empty();
        view! {
            {has_text.then(|| view! { <Notation entry /> })}
            {field.map(|field| view! { <NumberInput coach field /> })}
        }
        .into_any()
    });
    let loose = fields
        .get_value()
        .into_iter()
        .filter(|field| field.spot.is_none());
    let labelled = |field: Field| view! { <label class="field loose">{field.label.clone()} <NumberInput coach field /></label> };

    view! {
        <div class="hero" on:keydown=pressed>
            <Frame layout=Layout::whole(&table) fill />
            {loose.map(labelled).collect_view()}
        </div>
        <div class="row answers">
            <button class="primary" on:click=move |_| check()>
                "Check"
            </button>
        </div>
        <p class="hint wide-only">"Tab moves to the next field, and Enter checks."</p>
    }
}
