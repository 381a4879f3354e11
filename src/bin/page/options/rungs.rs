use crate::browser::focus::after_render;
use crate::state::Work;
use crate::ui::Checkbox;
use leptos::html;
use leptos::prelude::*;
use tiebreaker::model::Rule;
use tiebreaker::model::Threshold;
use tiebreaker::teach::steps::ladder;

/// One of the ladder's middle rungs.
#[component]
fn Rung(
    rule: Rule,
    /// The middle rungs that are on, in order.
    active: Memo<Vec<Rule>>,
) -> impl IntoView {
    let work = expect_context::<Work>();
    let checkbox = NodeRef::<html::Input>::new();
    let position = move || active.read().iter().position(|&known| known == rule);
    let label = move || {
        let title = ladder::title(rule, work.options.read().method(), Threshold::EXACT);
        match position() {
            Some(at) => format!("{}. {title}", at + 2),
            None => format!("{title} (off)"),
        }
    };
    let set = move |rungs: Vec<Rule>| {
        let rungs = Some(rungs).filter(|rungs| *rungs != Rule::LADDER);
        let mut options = work.options.get();
        options.method.rungs = rungs;
        work.set_options(options);
        // An element loses the focus when it is moved.
        let checkbox = checkbox.get();
        after_render(move || _ = checkbox.map(|checkbox| checkbox.focus()));
    };
    let switch = move |is_on: bool| {
        let others = active.get().into_iter().filter(|&other| other != rule);
        set(others.chain(is_on.then_some(rule)).collect());
    };
    let raise_button = move |at: usize| {
        let raise = move |_| {
            let mut rungs = active.get();
            rungs.swap(at, at - 1);
            set(rungs);
        };
        view! {
            <button class="small" on:click=raise>
                {format!("Move up to {}", at + 1)}
            </button>
        }
    };

    view! {
        <div>
            <Checkbox
                label
                is_checked=move || position().is_some()
                on_change=switch
                node_ref=checkbox
            />
            {move || position().filter(|&at| at > 0).map(raise_button)}
        </div>
    }
}

/// The ladder, whose middle rungs can be switched off or reordered.
#[component]
pub fn Rungs() -> impl IntoView {
    let work = expect_context::<Work>();
    let active = Memo::new(move |_| {
        work.options
            .read()
            .method
            .rungs
            .clone()
            .unwrap_or(Rule::LADDER.into())
    });
    let in_order = move || {
        let active = active.get();
        let off = Rule::LADDER
            .into_iter()
            .filter(|rule| !active.contains(rule));
        active.iter().copied().chain(off).collect::<Vec<_>>()
    };

    view! {
        <div class="rungs">
            <p>"1. Largest penalty"</p>
            <For each=in_order key=|rule| rule.id() let:rule>
                <Rung rule active />
            </For>
            <p>{move || format!("{}. Free choice", active.read().len() + 2)}</p>
        </div>
    }
}
