use crate::state::{Task, Work, solve_by_method};
use crate::step::StepCards;
use crate::ui::{Awaited, Select, SelectEntry};
use leptos::either::Either;
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::teach::compare::{Entrant, parting, title};
use tiebreaker::teach::steps::{StepId, TransportWalk};

#[derive(Clone)]
struct Compared {
    name: String,
    walk: Arc<TransportWalk>,
}

/// One method at the allocation where it parts from the other.
#[component]
fn Side(compared: Compared, allocation: usize) -> impl IntoView {
    let walk = compared.walk;
    let id = if walk.options().method().relief.is_some() {
        StepId::FirstPlacing
    } else {
        StepId::Allocate(allocation)
    };
    let step = walk.step(id).or_else(|| walk.step(StepId::Plan));
    let total = walk.prepared().total_figure(walk.solution.start.total);
    view! {
        <div>
            <h3>{format!("{}, which ends at {total}", compared.name)}</h3>
            {step.map(|step| view! { <StepCards step /> })}
        </div>
    }
}

/// Two runs at their first difference.
#[component]
fn Sides(runs: [Compared; 2]) -> impl IntoView {
    let [one, other] = runs;
    let both = format!("{} and {}", one.name, other.name);
    match parting(&one.walk.solution, &other.walk.solution) {
        None => Either::Left(
            view! { <p>{both} " make the same allocations in the same order, so they never part."</p> },
        ),
        Some(allocation) => Either::Right(view! {
            <p>{format!("{both} first part at allocation {}.", allocation + 1)}</p>
            <div class="sides">
                <Side compared=one allocation />
                <Side compared=other allocation />
            </div>
        }),
    }
}

/// Two methods of the user's choice, side by side.
#[component]
pub fn Parting(entrants: Memo<Vec<Entrant>>) -> impl IntoView {
    let work = expect_context::<Work>();
    let names = Memo::new(move |_| {
        let is_known = |name: &String| entrants.read().iter().any(|entrant| entrant.name == *name);
        let chosen = work.bookmark.read().place.compared.clone();
        chosen
            .filter(|names| names.iter().all(is_known))
            .unwrap_or(["TOCM-TBVAM".into(), "TOCM-VAM".into()])
    });
    let choose = move |side: usize, name: String| {
        let mut names = names.get();
        names[side] = name;
        work.move_to(|place| place.compared = Some(names));
    };
    let choices = move || {
        entrants
            .read_untracked()
            .iter()
            .map(|entrant| SelectEntry::new(&entrant.name, title(&entrant.options)))
            .collect()
    };
    let sides = move || {
        work.problem.track();
        let named = |name: String| {
            entrants
                .get()
                .into_iter()
                .find(|entrant| entrant.name == name)
        };
        let task = Task::default();
        let problem = work.table();
        let [Some(one), Some(other)] = names.get().map(named) else {
            return None;
        };
        let runs = async move {
            let compared = async |Entrant { name, options }| {
                solve_by_method(task, &problem, options)
                    .await
                    .map(|walk| Compared { name, walk })
            };
            Ok([compared(one).await?, compared(other).await?])
        };
        Some(view! {
            <Awaited task label="Solving" work=runs let:runs>
                <Sides runs />
            </Awaited>
        })
    };

    view! {
        <div class="card">
            <h2>"Where do two methods part?"</h2>
            <div class="row">
                <Select
                    label="One method"
                    choices=choices()
                    value=move || names.read()[0].clone()
                    on_change=move |name| choose(0, name)
                />
                <Select
                    label="The other"
                    choices=choices()
                    value=move || names.read()[1].clone()
                    on_change=move |name| choose(1, name)
                />
            </div>
            {sides}
        </div>
    }
}
