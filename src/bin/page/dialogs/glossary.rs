use leptos::prelude::*;
use tiebreaker::text::glossary::{INTRODUCTION, TERMS, Term};

/// One term and its meaning.
#[component]
fn Definition(term: &'static Term, is_wanted: bool) -> impl IntoView {
    view! {
        <div class:wanted=is_wanted tabindex=is_wanted.then_some(-1) autofocus=is_wanted>
            <dt>{term.name}</dt>
            <dd>{term.meaning}</dd>
        </div>
    }
}

/// The introduction, the keys and the terms.
#[component]
pub fn Glossary(
    /// The place of the term to open at.
    wanted: Option<usize>,
) -> impl IntoView {
    let terms = TERMS
        .iter()
        .enumerate()
        .map(|(at, term)| view! { <Definition term is_wanted=wanted == Some(at) /> });
    view! {
        {INTRODUCTION.map(|text| view! { <p>{text}</p> })}
        <h3>"Keys"</h3>
        <p>
            "← and → step. Home and End go to the first and last step. "
            "Tab goes into a table, where the arrows move from number to number; Esc comes out. "
            "Pasting loads a table. While presenting, Page Up, Page Down and Space step too."
        </p>
        <h3>"Terms"</h3>
        <dl class="glossary">{terms.collect_view()}</dl>
    }
}
