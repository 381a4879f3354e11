use crate::state::{Dialog, Dialogs};
use leptos::either::Either;
use leptos::prelude::*;
use tiebreaker::text::glossary::{Linker, Phrase};

/// Text whose terms lead to the glossary.
#[component]
pub fn Phrases(phrases: Vec<Phrase>) -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    let draw = move |phrase| match phrase {
        Phrase::Plain(text) => Either::Left(text),
        Phrase::Term { word, marks, term } => Either::Right(view! {
            <span class="unbroken">
                <button
                    class="term"
                    on:click=move |_| {
                        dialogs
                            .open(Dialog::Glossary {
                                term: Some(term),
                            })
                    }
                >
                    {word}
                </button>
                {(!marks.is_empty()).then_some(marks)}
            </span>
        }),
    };
    phrases.into_iter().map(draw).collect_view()
}

/// A text by itself, in which each term's first use leads to the glossary.
#[component]
pub fn Prose(#[prop(into)] text: String) -> impl IntoView {
    view! { <Phrases phrases=Linker::default().link(&text) /> }
}
