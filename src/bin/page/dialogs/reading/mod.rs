//! Pasting or opening a table, seeing how it was understood, and overruling that.

mod cells;
mod choices;
mod marking;

use crate::browser::transfer;
use crate::state::{Dialog, Dialogs, Intake, Pasted, Source, Task};
use crate::ui::{Busy, FileField, Question, Select, SelectEntry};
use choices::Choices;
use futures::FutureExt;
use leptos::either::Either;
use leptos::prelude::*;
use leptos::{ev, html};
use marking::Marking;
use std::sync::Arc;
use tiebreaker::io::read::{Readings, SHORT_TEXT, Understood};
use tiebreaker::model::{Aim, Setting};
use web_sys::{File, HtmlTextAreaElement};

const SAMPLE: &str = "        York  Hull  Supply
Leeds      4     6      30
Derby      5     3      20
Demand    25    25";
const NAMES: [(&str, &str); 4] = [
    ("both", "First row and column"),
    ("first-row", "First row"),
    ("first-column", "First column"),
    ("none", "None"),
];
const SUPPLY: [(&str, &str); 4] = [
    ("right", "Last column"),
    ("left", "First column"),
    ("bottom", "Last row"),
    ("none", "None: every amount is 1"),
];
const DECIMAL: [(&str, &str); 2] = [("point", "Point: 1,234.5"), ("comma", "Comma: 1.234,5")];
const ENCODINGS: [&str; 7] = [
    "utf-8",
    "utf-16le",
    "windows-1250",
    "windows-1251",
    "windows-1252",
    "gbk",
    "shift_jis",
];

/// One of the reader's settings, which it works out unless it is told.
#[component]
fn Overrule(
    label: &'static str,
    /// The command's flag.
    name: &'static str,
    mut choices: Vec<SelectEntry>,
) -> impl IntoView {
    let intake = expect_context::<Intake>();
    choices.insert(0, SelectEntry::new("auto", "Work it out"));
    view! {
        <Select
            label
            choices
            value=move || intake.source.read().setting(name)
            on_change=move |value: String| intake.settle(vec![Setting::new(name, value)])
        />
    }
}

/// The text as it was pasted, to be mended in place.
#[component]
fn SourceText() -> impl IntoView {
    let intake = expect_context::<Intake>();
    let text = Memo::new(move |_| {
        intake
            .source
            .with(|source| (source.text.len() <= SHORT_TEXT).then(|| source.text.to_string()))
    });
    // A paste then takes the place of the text that was left here, and is not joined to it.
    let area = NodeRef::<html::Textarea>::new();
    area.on_load(|area| request_animation_frame(move || area.select()));
    let task = Task::default();
    let retype = move |text: String| intake.consider(intake.source.get().retyped(text));
    let pasted = move |event: ev::ClipboardEvent| {
        let Some(data) = event.clipboard_data() else {
            return;
        };
        // A box that took megabytes of text would freeze the page.
        if let Some(bytes) = transfer::long_text(&data) {
            event.prevent_default();
            return intake.consider(Source::of_file(bytes));
        }
        let pasted = Pasted::of(&data);
        if pasted.html.is_some() {
            event.prevent_default();
            let area = event_target::<HtmlTextAreaElement>(&event);
            task.start(pasted.text(task).map(Ok), move |cells| {
                _ = area.set_range_text(&cells.unwrap_or_default());
                retype(area.value());
            });
        }
    };
    view! {
        <label class="field">
            <span>"Paste the costs, supplies and demands, in whatever form you have them."</span>
            <textarea
                rows="6"
                wrap="off"
                spellcheck="false"
                autofocus
                placeholder=move || {
                    if text.read().is_some() {
                        SAMPLE
                    } else {
                        "This text is too long to show here."
                    }
                }
                prop:value=move || text.get().unwrap_or_default()
                on:input=move |event| retype(event_target_value(&event))
                on:paste=pasted
                node_ref=area
            ></textarea>
        </label>
    }
}

/// Offers to take every number as a cost, if the source can be read so.
#[component]
fn AsAssignment() -> impl IntoView {
    let intake = expect_context::<Intake>();
    let task = Task::default();
    let offered = RwSignal::new(None);
    let source = intake.source.get_untracked();
    let reading = async move { source.read(task, &[Setting::new("supply", "none")]).await };
    task.start(reading, move |opened| {
        offered.set(
            opened
                .ok()
                .and_then(|opened| opened.readings.settled().cloned()),
        )
    });

    let offer = move |understood: Understood| {
        let question = format!(
            "Is each row of this {} table to be paired with one column?",
            understood.problem.size()
        );
        let solve = Callback::new(move |aim| intake.load_with_aim(understood.clone(), Some(aim)));
        view! {
            <p class="row offer">
                <span>{question}</span>
                <button on:click=move |_| {
                    solve.run(Aim::Minimise)
                }>"Solve it as an assignment"</button>
                <button on:click=move |_| {
                    solve.run(Aim::Maximise)
                }>"The same, for most profit"</button>
            </p>
        }
    };
    move || offered.get().map(offer)
}

/// What the reader made of the source: its question, its readings, and the cells to mark if none is right.
#[component]
fn Outcome(readings: Arc<Readings>) -> impl IntoView {
    let intake = expect_context::<Intake>();
    let lacks_margins = readings
        .likeliest
        .is_none_or(|cells| cells.supply.is_none() || cells.demand.is_none());
    let needs_marking = readings.question.is_some()
        && !readings.is_table_found
        && (readings.choices.is_empty() || lacks_margins);
    let is_marking = RwSignal::new(needs_marking || intake.marks.read_value().is_some());
    let has_cells = !readings.excerpt.cells.is_empty();
    let has_choices = !readings.choices.is_empty();
    let question = readings.question.clone().map(
        |error| view! { <Question error on_settle=move |settings| intake.settle(settings) /> },
    );
    let choices = view! { <Choices readings=readings.clone() /> };
    let is_labelled = readings
        .choices
        .first()
        .is_some_and(|choice| choice.understood.is_labelled());
    let as_assignment = (has_cells && !is_labelled).then(|| view! { <AsAssignment /> });
    let invitation = move || {
        view! {
            <p>
                <button class="link" on:click=move |_| is_marking.set(true)>
                    "Not your table? Mark its cells yourself"
                </button>
            </p>
        }
    };
    let marking = has_cells.then(|| {
        view! {
            <Show when=move || is_marking.get() fallback=invitation>
                <Marking readings=readings.clone() />
            </Show>
        }
    });
    // Where amounts are missing, typing them is likelier to be wanted than any reading without them.
    let ways = if needs_marking {
        view! {
            {marking}
            {has_choices.then(|| view! { <h3>"Or take it as it stands"</h3> })}
            {choices}
        }
        .into_any()
    } else {
        view! {
            {choices}
            {marking}
        }
        .into_any()
    };
    view! {
        {as_assignment}
        <div class:asking=has_choices>{question}</div>
        {ways}
    }
}

/// The source, what was made of it, and the reader's settings.
#[component]
pub fn Reading() -> impl IntoView {
    let intake = expect_context::<Intake>();
    if expect_context::<Dialogs>().current.get_untracked() == Some(Dialog::Reading) {
        intake.begin();
    }
    let open = move |files: Vec<File>| files.into_iter().for_each(|file| intake.open_file(file));
    let outcome = move || match intake.readings.get() {
        Some(readings) => Either::Left(view! { <Outcome readings /> }),
        None => Either::Right(view! {
            <p class="hint">
                "Cells from a spreadsheet, text from a PDF or a web page, LaTeX, "
                "data in a program, and .csv, .xlsx and .ods files are all read."
            </p>
        }),
    };

    view! {
        <SourceText />
        <div class="row">
            <FileField label="Open a file" on_choose=open />
        </div>
        <Busy task=intake.reading label="Reading the table" />
        {outcome}
        <div class="row form reading-settings">
            <Overrule label="Names" name="names" choices=SelectEntry::all(&NAMES) />
            <Overrule label="Supply" name="supply" choices=SelectEntry::all(&SUPPLY) />
            <Overrule label="Decimal mark" name="decimal" choices=SelectEntry::all(&DECIMAL) />
            <Show when=move || intake.source.read().file.is_some()>
                <Overrule
                    label="Encoding"
                    name="encoding"
                    choices=ENCODINGS.map(|name| SelectEntry::new(name, name)).into()
                />
            </Show>
        </div>
    }
}
