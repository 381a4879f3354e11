//! Choosing an example or a method from a list that says what each one is.

use super::card::{Card, Group};
use super::more::DialogCard;
use crate::state::{Dialog, Dialogs, Loader, Work};
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::model::{LastTie, MethodId, Options, Problem, Threshold};
use tiebreaker::teach::compare::title;
use tiebreaker::teach::examples::{EXAMPLES, FROM_THESIS};
use tiebreaker::teach::steps::assignment;

/// A built-in example, by its place among them.
#[component]
fn ExampleCard(at: usize) -> impl IntoView {
    let work = expect_context::<Work>();
    let loader = expect_context::<Loader>();
    let example = &EXAMPLES[at];
    let load = move |()| {
        // A gallery table shows its lesson only under its own options.
        let options = if at < FROM_THESIS {
            work.carried_options()
        } else {
            example.options()
        };
        loader.load(Arc::new(example.problem()), options);
    };
    view! {
        <Card
            title=example.title
            line=example.watch
            is_current=work.example.get_untracked() == Some(at)
            on_press=load
        />
    }
}

/// The user's last table.
#[component]
fn OwnCard(problem: Arc<Problem>) -> impl IntoView {
    let work = expect_context::<Work>();
    let loader = expect_context::<Loader>();
    let dialogs = expect_context::<Dialogs>();
    let title = format!("Your table, {}", problem.size());
    let is_current = problem == work.problem.get_untracked();
    let load = move |()| {
        if is_current {
            dialogs.close()
        } else {
            loader.load(problem.clone(), work.carried_options())
        }
    };
    view! { <Card title line="The last one that you pasted or typed." is_current on_press=load /> }
}

/// The user's table and the built-in ones.
#[component]
pub fn Examples() -> impl IntoView {
    let own = expect_context::<Loader>().own.get_untracked();
    let card = |at| view! { <ExampleCard at /> };
    view! {
        <Group title="Yours">
            <DialogCard
                dialog=Dialog::NewTable
                title="Type a new table"
                line="Choose its size, and type its numbers."
            />
            <DialogCard
                dialog=Dialog::Reading
                title="Paste or open"
                line="From a spreadsheet, a PDF, a web page or code."
            />
            {own.map(|problem| view! { <OwnCard problem /> })}
        </Group>
        <Group title="From the thesis">{(0..FROM_THESIS).map(card).collect_view()}</Group>
        <Group title="One lesson each">
            {(FROM_THESIS..EXAMPLES.len()).map(card).collect_view()}
        </Group>
    }
}

/// A method, under the user's conventions.
#[component]
fn MethodCard(line: &'static str, options: Options) -> impl IntoView {
    let work = expect_context::<Work>();
    let dialogs = expect_context::<Dialogs>();
    let current = work.options.get_untracked();
    let is_current = !work.is_assignment.get_untracked()
        && options.method.id == current.method.id
        && options.method.threshold == current.method.threshold;
    let mut named = options.clone();
    named.method.last_tie = LastTie::First;
    let title = title(&named);
    let choose = move |()| {
        work.use_method(options.clone());
        dialogs.close();
    };
    view! { <Card title line is_current on_press=choose /> }
}

/// A method's card, and after the thesis's own the card of its threshold sweep.
#[component]
fn MethodCards(method: MethodId) -> impl IntoView {
    let mut options = expect_context::<Work>()
        .options
        .read_untracked()
        .for_method(method);
    if options.method.threshold == Threshold::Best {
        options.method.threshold = Threshold::default();
    }
    let swept = (method == MethodId::TOCM_TBVAM).then(|| {
        view! {
            <MethodCard
                line="Seven thresholds for what counts as a tie are tried, and the best plan is kept."
                options=options.clone().with_threshold(Threshold::Best)
            />
        }
    });
    view! {
        <MethodCard line=method.get().summary options />
        {swept}
    }
}

/// The way to the Hungarian method, for a table that it can solve.
#[component]
fn HungarianCard() -> impl IntoView {
    let work = expect_context::<Work>();
    let dialogs = expect_context::<Dialogs>();
    let is_current = work.is_assignment.get_untracked();
    let choose = move |()| {
        work.use_hungarian_method();
        dialogs.close();
    };
    work.problem.read_untracked().could_be_assignment().then(|| view! {
        <Group title="For an assignment, as this table is">
            <Card title=assignment::METHOD line=assignment::SUMMARY is_current on_press=choose />
        </Group>
    })
}

/// Every starting method, by family.
#[component]
pub fn Methods() -> impl IntoView {
    let all = MethodId::by_family();
    let group = |family: &[MethodId]| {
        let cards = family
            .iter()
            .map(|&method| view! { <MethodCards method /> })
            .collect_view();
        view! { <Group title=family[0].get().family.title()>{cards}</Group> }
    };
    let families = all.chunk_by(|one, next| one.get().family == next.get().family);
    view! {
        <HungarianCard />
        {families.map(group).collect_view()}
    }
}
