//! Choosing a method from a list that says what each one is.

use super::card::{Card, Group};
use crate::state::{Dialogs, Work};
use leptos::prelude::*;
use tiebreaker::model::{LastTie, MethodId, Options, Threshold};
use tiebreaker::teach::compare::title;
use tiebreaker::teach::steps::assignment;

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
