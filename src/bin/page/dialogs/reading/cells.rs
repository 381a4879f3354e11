//! The cells as they were split. A block is dragged over, or its corners are tapped, or reached by arrows and taken with Enter.

use crate::browser::focus::{arrowed, data_at, focus_cell};
use leptos::prelude::*;
use leptos::{ev, html};
use tiebreaker::io::read::{Area, Excerpt, Marks, Part, address};
use tiebreaker::model::Cell;

/// A block that is being marked, between two cells of the sheet.
#[derive(Clone, Copy, PartialEq)]
struct Drag {
    from: Cell,
    to: Cell,
}

/// The marking in progress.
#[derive(Clone, Copy)]
struct Pen {
    marks: RwSignal<Marks>,
    active: RwSignal<Part>,
    areas: Memo<[Option<Area>; 3]>,
    stroke: RwSignal<Option<Drag>>,
    pressed_at: StoredValue<Option<Cell>>,
}

impl Pen {
    fn part_at(self, cell: Cell) -> Option<Part> {
        let stroke = self.stroke.get();
        let active = self.active.get();
        if stroke.is_some_and(|Drag { from, to }| Area::between(from, to).contains(cell)) {
            return Some(active);
        }
        let is_being_redrawn = |part: Part| stroke.is_some() && part == active;
        let holds =
            |part: Part| self.areas.get()[part as usize].is_some_and(|area| area.contains(cell));
        Part::ALL
            .into_iter()
            .find(|&part| !is_being_redrawn(part) && holds(part))
    }

    fn finish(self, Drag { from, to }: Drag) {
        self.marks
            .write()
            .set(self.active.get(), Area::between(from, to).to_string());
        self.stroke.set(None);
        self.active.update(|part| *part = part.next());
    }

    fn take_corner(self, cell: Cell) {
        match self.stroke.get() {
            Some(begun) => self.finish(Drag { to: cell, ..begun }),
            None => self.stroke.set(Some(Drag {
                from: cell,
                to: cell,
            })),
        }
    }

    fn reach(self, cell: Cell) {
        self.stroke
            .update(|stroke| stroke.iter_mut().for_each(|stroke| stroke.to = cell));
    }

    fn pass_over(self, cell: Cell, event: &ev::PointerEvent) {
        match self.pressed_at.get_value() {
            Some(from) if event.buttons() == 1 => self.stroke.set(Some(Drag { from, to: cell })),
            _ => self.reach(cell),
        }
    }

    fn release(self, cell: Cell) {
        let pressed_at = self.pressed_at.write_value().take();
        match pressed_at {
            Some(from) if from != cell => self.finish(Drag { from, to: cell }),
            Some(_) => self.take_corner(cell),
            None => {}
        }
    }
}

/// One cell, in the colour of the part that it is marked as.
#[component]
fn SheetCell(
    pen: Pen,
    /// Its place on the sheet.
    cell: Cell,
    /// Its place among the cells that are shown.
    position: Cell,
    text: String,
    /// The place that the Tab key comes to.
    cursor: RwSignal<Cell>,
) -> impl IntoView {
    let part = Memo::new(move |_| pen.part_at(cell));
    let pressed = move |event: ev::KeyboardEvent| {
        if ["Enter", " "].contains(&event.key().as_str()) {
            event.prevent_default();
            pen.take_corner(cell);
        }
    };
    view! {
        <td
            role="gridcell"
            class=move || part.get().map(|part| part.name().to_lowercase())
            data-at=data_at(position)
            title=address(cell)
            tabindex=move || if cursor.get() == position { 0 } else { -1 }
            aria-selected=move || part.get().is_some().to_string()
            on:focus=move |_| {
                cursor.set(position);
                pen.reach(cell);
            }
            on:pointerdown=move |_| pen.pressed_at.set_value(Some(cell))
            on:pointerenter=move |event| pen.pass_over(cell, &event)
            on:pointerup=move |_| pen.release(cell)
            on:pointercancel=move |_| pen.pressed_at.set_value(None)
            on:keydown=pressed
        >
            {text}
        </td>
    }
}

/// The sheet, under a line on what to do next.
#[component]
pub fn Cells(
    excerpt: Excerpt,
    marks: RwSignal<Marks>,
    /// The part that is being marked.
    active: RwSignal<Part>,
) -> impl IntoView {
    let areas = Memo::new(move |_| Part::ALL.map(|part| marks.read().area(part)));
    let pen = Pen {
        marks,
        active,
        areas,
        stroke: RwSignal::new(None),
        pressed_at: StoredValue::new(None),
    };
    Effect::watch(
        move || active.get(),
        move |_, _, _| pen.stroke.set(None),
        false,
    );
    let table = NodeRef::<html::Table>::new();
    let cursor = RwSignal::new(Cell::new(0, 0));
    let pressed = move |event: ev::KeyboardEvent| {
        if let (Some(to), Some(table)) = (arrowed(&event, cursor.get()), table.get()) {
            event.prevent_default();
            focus_cell(&table, to);
        }
    };
    let row = |(row, texts): (usize, &Vec<String>)| {
        let cell = |(column, text): (usize, &String)| {
            let cell = Cell::new(excerpt.rows[row], excerpt.columns[column]);
            view! { <SheetCell pen cell position=Cell::new(row, column) text=text.clone() cursor /> }
        };
        view! {
            <tr>
                <th scope="row">{excerpt.rows[row] + 1}</th>
                {texts.iter().enumerate().map(cell).collect_view()}
            </tr>
        }
    };
    let advice = move || match (active.get().name().to_lowercase(), pen.stroke.get()) {
        (part, None) => format!(
            "Drag over the {part}, or tap their first cell. By keyboard, use the arrows and Enter."
        ),
        (part, Some(_)) => format!("Now the last cell of the {part}."),
    };
    view! {
        <p class="advice" role="status">
            {advice}
        </p>
        <div class="cells">
            <table
                role="grid"
                aria-label="The cells as they were split"
                aria-multiselectable="true"
                node_ref=table
                on:keydown=pressed
            >
                <tr>
                    <td></td>
                    {excerpt
                        .letters()
                        .map(|letters| view! { <th scope="col">{letters}</th> })
                        .collect_view()}
                </tr>
                {excerpt.cells.iter().enumerate().map(row).collect_view()}
            </table>
        </div>
        <p class="hint">
            {(!excerpt.is_whole)
                .then_some("Only the first cells are shown. Type the addresses of others above.")}
        </p>
    }
}
