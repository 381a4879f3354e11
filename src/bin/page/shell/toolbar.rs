use crate::options::Drawer;
use crate::state::{Dialog, Dialogs, Presenter, Work};
use leptos::html;
use leptos::prelude::*;
use tiebreaker::io::notebook::Tab;
use tiebreaker::model::settings::{Declaration, Topic};
use tiebreaker::model::{Aim, Options, Settings, Threshold};
use tiebreaker::teach::examples::EXAMPLES;

fn method_label(options: &Options) -> String {
    let name = options.method().name;
    match options.method.threshold {
        Threshold::Percent(Threshold::EXACT) => name.into(),
        Threshold::Percent(percent) => format!("{name} at {percent} %"),
        Threshold::Best => format!("{name}-TH"),
    }
}

/// Counts the changed options that nothing else on the page shows.
fn options_label(settings: &Settings) -> String {
    let is_unseen = |declared: &&Declaration| match declared.topic {
        Topic::Aim | Topic::Choices | Topic::Hungarian => false,
        Topic::Method => !["method", "threshold"].contains(&declared.name),
        Topic::DummyCosts | Topic::Improvement | Topic::Conventions | Topic::Notation => true,
    };
    let changed = settings.changed().filter(is_unseen).count();
    match (settings.aim, changed) {
        (Aim::Minimise, 0) => "Options".into(),
        (Aim::Maximise, 0) => "Options: maximise".into(),
        (Aim::Minimise, _) => format!("Options: {changed} changed"),
        (Aim::Maximise, _) => format!("Options: maximise, {changed} more"),
    }
}

/// The table and the method, and the ways to change them.
#[component]
pub fn Toolbar() -> impl IntoView {
    let work = expect_context::<Work>();
    let dialogs = expect_context::<Dialogs>();
    let presenter = expect_context::<Presenter>();
    let shows_options = RwSignal::new(false);
    let options_button = NodeRef::<html::Button>::new();

    let title = Memo::new(
        move |_| match (work.read(Tab::own_title), work.example.get()) {
            (Some(title), _) => title,
            (None, Some(at)) => EXAMPLES[at].title.into(),
            (None, None) => work.read(|tab| tab.work().table.name.clone()),
        },
    );
    let method = move || {
        if work.is_assignment.get() {
            "Hungarian".into()
        } else {
            work.options.with(method_label)
        }
    };
    let close_options = move |()| {
        shows_options.set(false);
        options_button.get_untracked().map(|button| button.focus());
    };

    view! {
        <div class="toolbar">
            <div class="row">
                <button class="menu table-button" on:click=move |_| dialogs.open(Dialog::Tables)>
                    "Tables"
                    <span class="wide-only">" · " {title}</span>
                </button>
                <button on:click=move |_| dialogs.open(Dialog::Editor)>"Edit table"</button>
            </div>
            <div class="row">
                <button
                    class="menu"
                    aria-label=move || format!("Method: {}", method())
                    on:click=move |_| dialogs.open(Dialog::Methods)
                >
                    <span class="wide-only">"Method: "</span>
                    {method}
                </button>
                <button
                    class="menu options-button"
                    node_ref=options_button
                    on:click=move |_| shows_options.update(|shown| *shown = !*shown)
                >
                    {move || options_label(&work.settings())}
                </button>
            </div>
        </div>
        <Show when=move || shows_options.get() && !presenter.is_on.get()>
            <Drawer on_close=close_options />
        </Show>
    }
}
