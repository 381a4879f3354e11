//! All that the header has no tab for.

use super::card::{Card, Group};
use crate::state::{Dialog, Dialogs, Presenter, Work};
use leptos::prelude::*;
use tiebreaker::io::link::View;

/// The way to a view.
#[component]
fn ViewCard(view: View, line: &'static str) -> impl IntoView {
    let work = expect_context::<Work>();
    let dialogs = expect_context::<Dialogs>();
    let open = move |()| {
        dialogs.close();
        work.open_view(view);
    };
    view! { <Card title=view.title() line on_press=open /> }
}

/// The way to another dialog.
#[component]
pub fn DialogCard(dialog: Dialog, title: &'static str, line: &'static str) -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    view! { <Card title line on_press=move |()| dialogs.open(dialog) /> }
}

/// The rarer views, and the ways to hand work on.
#[component]
pub fn More() -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    let presenter = expect_context::<Presenter>();
    let present = move |()| {
        dialogs.close();
        presenter.start();
    };

    view! {
        <Group title="This table">
            <ViewCard view=View::Compare line="Every starting method, ranked by its total." />
            <ViewCard view=View::Ties line="Every total that the ties can lead to." />
            <ViewCard view=View::AllSteps line="The whole walk-through on one page." />
        </Group>
        <Group title="Hand it on">
            <DialogCard dialog=Dialog::Share title="Share" line="A link to exactly what you see." />
            <DialogCard
                dialog=Dialog::Export
                title="Export"
                line="PDF, LaTeX, Word or a spreadsheet."
            />
            <Card title="Present" line="Full screen, for a room." on_press=present />
        </Group>
        <Group title="Other tables">
            <DialogCard
                dialog=Dialog::Tables
                title="Tables"
                line="Your own tables and sets, and the examples."
            />
            <DialogCard
                dialog=Dialog::Reading
                title="Paste or open"
                line="From a spreadsheet, a PDF, a web page or code."
            />
            <ViewCard view=View::Make line="Fresh exercises on the topic that you choose." />
            <ViewCard view=View::Lab line="The thesis's experiment, on thousands of tables." />
        </Group>
        <Group title="New to this?">
            <DialogCard
                dialog=Dialog::Glossary { term: None }
                title="Help"
                line="A short introduction, the keys and the terms."
            />
        </Group>
    }
}
