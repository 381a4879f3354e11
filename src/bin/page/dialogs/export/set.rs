use super::documents::Documents;
use crate::options::PartSwitch;
use crate::state::{Dialogs, Exporter, Maker};
use leptos::prelude::*;
use std::time::Duration;
use tiebreaker::io::export::homework::{ClassSet, Handout};
use tiebreaker::io::job::Export;
use tiebreaker::teach::homework::wording;

/// The ways to hand out a set of worksheets, and to mark it.
#[component]
pub fn SetExports(set: ClassSet, exporter: Exporter) -> impl IntoView {
    let part = expect_context::<Maker>().part;
    let dialogs = expect_context::<Dialogs>();
    let title = wording::summary(&set.homework.requirements);
    let set = StoredValue::new(set);
    let name = move || match part.get() {
        Handout::Sheets => "worksheets",
        Handout::Key => "key",
        Handout::Worked(_) => "answers",
    };
    let export = Callback::new(move |format| Export::Homework {
        set: set.get_value(),
        part: part.get(),
        format,
    });
    let print = move |()| {
        dialogs.close();
        set_timeout(|| _ = window().print(), Duration::ZERO);
    };

    view! {
        <h3>{title}</h3>
        <PartSwitch />
        <h3>"As a document"</h3>
        <Documents exporter name export on_print=print />
        <p class="hint">
            "The worksheets hold no answers. Each of the others is a file for the marker."
        </p>
        <h3>"For marking"</h3>
        <div class="row">
            <button on:click=move |_| {
                exporter.save("key.csv", Export::KeyCsv(set.get_value()))
            }>"Key as CSV"</button>
            <button on:click=move |_| {
                exporter.save("quiz.xml", Export::Moodle(set.get_value()))
            }>"Moodle XML"</button>
        </div>
        <p class="hint">
            "Each Moodle question asks for the starting total, accepting every valid one, and for the optimum."
        </p>
    }
}
