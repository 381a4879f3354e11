use super::frame::Frame;
use super::layout::Layout;
use super::pointer::{Origin, Pointer};
use super::window::{COLUMN_PITCH, ROW_PITCH, Window, is_large, room};
use crate::browser::focus::{after_render, arrowed, blur, cell_under, data_at, find, focus_cell};
use leptos::prelude::*;
use leptos::{ev, html};
use leptos_use_window_size::{UseWindowSizeReturn, use_window_size};
use tiebreaker::model::Cell;
use tiebreaker::teach::steps::Tableau;
use web_sys::Element;

/// The scrolling of a table that does not fit.
#[derive(Clone, Copy)]
struct Scroller {
    root: NodeRef<html::Div>,
    origin: RwSignal<Cell>,
    width: Signal<f64>,
    height: Signal<f64>,
}

impl Scroller {
    fn new(root: NodeRef<html::Div>) -> Self {
        let UseWindowSizeReturn { width, height } = use_window_size();
        Self {
            root,
            origin: RwSignal::new(Cell::new(0, 0)),
            width,
            height,
        }
    }

    fn window(self, table: &Tableau) -> Window {
        if is_large(table.size) {
            Window::at(
                self.origin.get(),
                table.size,
                room(self.width.get(), self.height.get()),
            )
        } else {
            Window::whole(table.size)
        }
    }

    fn move_to(self, origin: Cell) {
        if self.origin.get_untracked() != origin {
            self.origin.set(origin);
        }
    }

    /// Follows the scroll bars.
    fn scrolled(self, frame: &Element) {
        let nearest = |pixels: i32, pitch: usize| (pixels.max(0) as usize + pitch / 2) / pitch;
        self.move_to(Cell::new(
            nearest(frame.scroll_top(), ROW_PITCH),
            nearest(frame.scroll_left(), COLUMN_PITCH),
        ));
    }

    /// Scrolls a table that is drawn whole, if the cell is past its edge on a narrow screen.
    fn reveal(self, cell: Option<Cell>) {
        let (Some(root), Some(cell)) = (self.root.get_untracked(), cell) else {
            return;
        };
        request_animation_frame(move || {
            let selectors = [".frame", &format!("[data-at='{}']", data_at(cell))];
            if let [Some(frame), Some(cell)] = selectors.map(|selector| find(&root, selector)) {
                let [outer, inner] =
                    [&frame, &cell].map(|element| element.get_bounding_client_rect());
                let past = (inner.right() - outer.right()).max(0.0)
                    + (inner.left() - outer.left()).min(0.0);
                frame.scroll_by_with_x_and_y(past, 0.0);
            }
        });
    }

    /// Brings a cell into the window, if there is one to bring, and puts the scroll bars where the window is.
    fn show(self, table: &Tableau, cell: Option<Cell>) {
        if !is_large(table.size) {
            return self.reveal(cell);
        }
        let window = untrack(|| self.window(table));
        let origin = cell.map_or(window.origin(), |cell| {
            window.origin_showing(cell, table.size)
        });
        self.move_to(origin);
        let Some(root) = self.root.get_untracked() else {
            return;
        };
        // This cannot wait for a frame: a scroll event before then would move the window back to the old place.
        after_render(move || {
            if let Some(frame) = find(&root, ".windowed") {
                frame.scroll_to_with_x_and_y(
                    (origin.column * COLUMN_PITCH) as f64,
                    (origin.row * ROW_PITCH) as f64,
                );
            }
        });
    }
}

/// A table whose numbers explain themselves to the pointer and the keyboard. A large one scrolls.
#[component]
pub fn ExplorableTable(
    /// Nothing is drawn while there is none, and the place scrolled to is kept.
    #[prop(into)]
    table: MaybeProp<Tableau>,
    origin: Origin,
) -> impl IntoView {
    let root = NodeRef::<html::Div>::new();
    let pointer = Pointer::nearest();
    let lighting = Memo::new(move |_| pointer.lighting(origin));
    let scroller = Scroller::new(root);
    let cursor = RwSignal::new(Cell::new(0, 0));
    let layout = Memo::new(move |_| match table.get() {
        Some(table) => Layout::new(&table, scroller.window(&table), &lighting.read())
            .with_tab_stop(cursor.get()),
        None => Layout::default(),
    });
    Effect::new(move || _ = table.get().map(|table| scroller.show(&table, table.focus)));

    // On a move of the mouse, and not when a new step is drawn under one that rests.
    let point = move |event: &ev::Event| {
        let Some(table) = table.get() else { return };
        match cell_under(event).and_then(|position| table.spot(position)) {
            Some(spot) => pointer.point_in_table(origin, spot, (table.why)(spot)),
            None => pointer.clear(),
        }
    };
    // Escape, like a click, hands the arrows back to the steps.
    let pressed = move |event: ev::KeyboardEvent| {
        let (Some(table), Some(from), Some(root)) = (table.get(), cell_under(&event), root.get())
        else {
            return;
        };
        if event.key() == "Escape" {
            blur();
        } else if let Some(to) = arrowed(&event, from) {
            event.prevent_default();
            if table.spot(to).is_some() {
                scroller.show(&table, Some(to));
                cursor.set(to);
                after_render(move || focus_cell(&root, to));
            }
        }
    };
    view! {
        <div
            node_ref=root
            on:mousemove=move |event| point(&event)
            on:focusin=move |event| point(&event)
            on:mouseleave=move |_| pointer.clear()
            on:click=|_| blur()
            on:keydown=pressed
            on:scroll:capture=move |event| scroller.scrolled(&event_target(&event))
        >
            <Show when=move || table.read().is_some()>
                <Frame layout />
            </Show>
        </div>
    }
}
