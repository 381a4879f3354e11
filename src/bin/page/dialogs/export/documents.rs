use crate::state::Exporter;
use leptos::prelude::*;
use tiebreaker::io::export::document::Format;
use tiebreaker::io::job::Export;

/// One document on paper and in each format.
#[component]
pub fn Documents(
    exporter: Exporter,
    /// Of the file, without its extension.
    #[prop(into)]
    name: Signal<&'static str>,
    export: Callback<Format, Export>,
    #[prop(into)] on_print: Callback<()>,
) -> impl IntoView {
    let named = move |extension| format!("{}.{extension}", name.get());
    let save = move |extension, format| exporter.save(named(extension), export.run(format));
    view! {
        <div class="row">
            <button on:click=move |_| on_print.run(())>"Print or save as PDF"</button>
            <button on:click=move |_| save("tex", Format::Latex)>"LaTeX"</button>
            <button on:click=move |_| save("md", Format::Markdown)>"Markdown"</button>
            <button on:click=move |_| {
                exporter.copy_for_word(named("html"), export.run(Format::Html))
            }>"Copy for Word"</button>
        </div>
    }
}
