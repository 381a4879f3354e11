use super::editing::Editing;
use super::keys::SideButton;
use crate::browser::focus::data_at;
use leptos::prelude::*;
use tiebreaker::io::draft::{CellRole, FIRST_NUMBER};
use tiebreaker::model::{Cell, Line, Side};

fn noun(line: Line) -> String {
    let kind = if line.side == Side::Row {
        "source"
    } else {
        "destination"
    };
    format!("{kind} {}", line.index)
}

/// One cell's text, to type in.
#[component]
fn Field(editing: Editing, cell: Cell, label: String) -> impl IntoView {
    let text = Memo::new(move |_| editing.draft.read().get(cell).to_owned());
    let is_name = cell.row == 0 || cell.column == 0;
    // Tab goes from number to number, and the arrows reach the names.
    // A tap places the caret after the focus has selected the text, so the click selects it again.
    view! {
        <input
            type="text"
            inputmode=(!is_name).then_some("decimal")
            enterkeyhint="next"
            autocomplete="off"
            aria-label=label
            tabindex=is_name.then_some(-1)
            autofocus=cell == FIRST_NUMBER
            prop:value=text
            on:focus:target=move |event| {
                editing.cursor.set_value(cell);
                event.target().select();
            }
            on:click:target=|event| event.target().select()
            on:input:target=move |event| editing.type_in(cell, event.target().value())
        />
    }
}

/// The name of a source or a destination. While it has the focus, a button removes its line.
#[component]
fn Name(editing: Editing, line: Line) -> impl IntoView {
    let remove = editing
        .draft
        .read_untracked()
        .can_remove(line.side)
        .then(|| {
            view! {
                <SideButton
                    name=format!("Remove {}", noun(line))
                    on_press=move |()| editing.change(|draft| draft.remove_line(line))
                    attr:class="quiet small"
                >
                    "×"
                </SideButton>
            }
        });
    view! {
        <span>
            <Field editing cell=line.cell(0) label=format!("Name of {}", noun(line)) />
            {remove}
        </span>
    }
}

/// What stands at one place of the grid, where the names are row 0 and column 0.
#[component]
pub fn GridCell(editing: Editing, cell: Cell) -> impl IntoView {
    let scope = if cell.row == 0 { "col" } else { "row" };
    let draft = editing.draft.read_untracked();
    let number = |class: Option<&'static str>, label: String| {
        view! {
            <td class=class data-at=data_at(cell)>
                <Field editing cell label />
            </td>
        }
        .into_any()
    };
    match draft.role(cell) {
        CellRole::Corner => view! { <td></td> }.into_any(),
        CellRole::Heading(text) => view! { <th scope=scope>{text.to_owned()}</th> }.into_any(),
        CellRole::Name(line) => view! {
            <th scope=scope data-at=data_at(cell)>
                <Name editing line />
            </th>
        }
        .into_any(),
        CellRole::Supply => number(Some("margin"), format!("Supply of source {}", cell.row)),
        CellRole::Demand => number(
            Some("margin"),
            format!("Demand of destination {}", cell.column),
        ),
        CellRole::Route => number(
            None,
            format!("Source {} to destination {}", cell.row, cell.column),
        ),
    }
}
