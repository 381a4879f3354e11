use super::coach::Coach;
use crate::table::{Filling, Frame, Layout, Notation};
use leptos::prelude::*;
use tiebreaker::model::Line;
use tiebreaker::teach::practice::Answer;
use tiebreaker::teach::steps::{Spot, Tableau};

/// Rows and columns are the answer. Each has a box in its margin, and is drawn through when that is ticked.
#[component]
pub fn ChooseLines(coach: Coach, table: Tableau) -> impl IntoView {
    let prepared = table.prepared.clone();
    let rows = prepared.rows();
    let all: Vec<Line> = prepared.lines().collect();
    let lines = Memo::new(move |_| {
        let chosen = coach.pending.get().lines;
        chosen
            .iter()
            .filter_map(|&node| all.get(node).copied())
            .collect::<Vec<_>>()
    });
    let fill = Callback::new(move |Filling { spot, entry }| {
        let Spot::Margin(line, _) = spot else {
            return view! { <Notation entry /> }.into_any();
        };
        let change = move |is_on: bool| {
            let node = line.node(rows);
            coach.amend(|pending| {
                pending.lines.retain(|&other| other != node);
                pending.lines.extend(is_on.then_some(node));
            });
        };
        view! {
            <label class="check">
                <input
                    type="checkbox"
                    aria-label=format!("A line through {}", prepared.table.name(line))
                    prop:checked=move || lines.read().contains(&line)
                    on:change:target=move |event| change(event.target().checked())
                />
            </label>
        }
        .into_any()
    });
    let layout = Memo::new(move |_| {
        Layout::whole(&Tableau {
            struck: lines.get(),
            ..table.clone()
        })
    });

    view! {
        <div class="hero">
            <Frame layout fill />
        </div>
        <div class="row answers">
            <button class="primary" on:click=move |_| _ = coach.submit(Answer::Lines(lines.get()))>
                "Check the cover"
            </button>
        </div>
        <p class="hint">"Tick a box to draw a line through its row or column."</p>
    }
}
