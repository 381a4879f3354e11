use super::stepper::Stepper;
use crate::browser::focus::find;
use crate::ui::Slider;
use leptos::html;
use leptos::prelude::*;
use tiebreaker::teach::steps::Stop;
use web_sys::HtmlElement;

/// A longer timeline shows this many steps at a time, beside a slider over them all.
const PAGE: usize = 40;

fn keep_current_in_view(timeline: &HtmlElement) {
    let Some(current) = find(timeline, "[aria-current]") else {
        return;
    };
    let left = current.offset_left();
    let width = timeline.client_width();
    if !(20..width - 110).contains(&(left - timeline.scroll_left())) {
        timeline.set_scroll_left(left - width / 3);
    }
}

/// The way to the step at place `at`.
#[component]
fn StopButton(stepper: Stepper, at: usize, stop: Stop) -> impl IntoView {
    let Stop {
        id,
        group,
        label,
        tied,
    } = stop;
    let (mark, spoken) = if tied { (" ◆", ", a tie") } else { ("", "") };
    view! {
        <button
            class:tied=tied
            data-step=id.name()
            aria-label=format!("{group}: {label}{spoken}")
            aria-current=move || (stepper.at.get() == at).then_some("step")
            on:click=move |_| stepper.by_hand().jump(at)
        >
            {format!("{label}{mark}")}
        </button>
    }
}

/// The steps as buttons, in their groups, with the ties marked.
#[component]
pub fn Timeline(stepper: Stepper) -> impl IntoView {
    let node = NodeRef::<html::Nav>::new();
    Effect::new(move || {
        stepper.at.track();
        if let Some(timeline) = node.get() {
            request_animation_frame(move || keep_current_in_view(&timeline));
        }
    });

    let group = move |stops: &[(usize, &Stop)]| {
        let key = if stops.iter().any(|(_, stop)| stop.tied) {
            " (◆ a tie)"
        } else {
            ""
        };
        let buttons = stops
            .iter()
            .map(|&(at, stop)| view! { <StopButton stepper at stop=stop.clone() /> });
        let (_, first) = stops[0];
        view! {
            <div>
                <small>{format!("{}{key}", first.group)}</small>
                {buttons.collect_view()}
            </div>
        }
    };
    let page = Memo::new(move |_| stepper.at.get() / PAGE);
    let groups = move || {
        let walkthrough = stepper.walkthrough();
        let stops: Vec<_> = walkthrough
            .timeline()
            .stops
            .iter()
            .enumerate()
            .skip(page.get() * PAGE)
            .take(PAGE)
            .collect();
        stops
            .chunk_by(|(_, one), (_, next)| one.group == next.group)
            .map(group)
            .collect_view()
    };
    let slider = (stepper.last() >= PAGE).then(|| {
        view! {
            <Slider
                label="Step"
                range=1..=stepper.last() + 1
                value=move || stepper.at.get() + 1
                on_change=move |number: usize| stepper.jump(number - 1)
            />
        }
    });

    view! {
        <div class="progress">
            {slider} <nav class="timeline" aria-label="Steps" node_ref=node>
                {groups}
            </nav>
        </div>
    }
}
