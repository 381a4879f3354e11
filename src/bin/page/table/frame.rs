use super::cell::{Filling, TableCell};
use super::layout::Layout;
use super::window::{COLUMN_PITCH, ROW_PITCH, is_large};
use leptos::prelude::*;
use tiebreaker::model::{Line, Side};

/// The heading of one row or column, by its place in the window.
#[component]
fn LineHeading(layout: Signal<Layout>, line: Line) -> impl IntoView {
    let heading = Memo::new(move |_| layout.read().heading(line));
    move || {
        let heading = heading.get();
        let scope = if line.side == Side::Row { "row" } else { "col" };
        view! {
            <th
                scope=scope
                class:margin=heading.is_margin
                aria-description=heading.is_struck.then_some("crossed out now")
            >
                {heading.name}
            </th>
        }
    }
}

/// The table in a frame that has room for two margins each way, so that cells stay put from step to step.
#[component]
pub fn Frame(
    #[prop(into)] layout: Signal<Layout>,
    /// Gives the cells other contents than their notation, such as fields to type in.
    #[prop(optional)]
    fill: Option<Callback<Filling, AnyView>>,
) -> impl IntoView {
    // Cells are kept by their place in the window, so that scrolling makes no new ones.
    let rows = Memo::new(move |_| 0..layout.read().row_headings.len());
    let columns = Memo::new(move |_| 0..layout.read().column_headings.len());
    let title = move || layout.read().title.clone();
    let is_windowed = move || is_large(layout.read().size);
    let number = move |of: fn(&Layout) -> usize| move || of(&layout.read()).to_string();
    let cell = move |row: usize, column: usize| {
        let look = Memo::new(move |_| layout.read().looks.get(row)?.get(column)?.clone());
        view! { <TableCell look fill /> }
    };

    view! {
        <div
            class="frame"
            class:windowed=is_windowed
            style=("--down", number(|layout| layout.in_view.rows + 3))
            style=("--across", number(|layout| layout.in_view.columns + 3))
            style=("--below", number(|layout| (layout.size.rows - layout.in_view.rows) * ROW_PITCH))
            style=(
                "--beside",
                number(|layout| (layout.size.columns - layout.in_view.columns) * COLUMN_PITCH),
            )
        >
            <div class="unseen">
                <div class="pane">
                    <table
                        class="tableau"
                        aria-label=title
                        style=("--shown", number(|layout| layout.column_headings.len() + 1))
                        class:laned=move || layout.read().has_lane
                    >
                        <thead>
                            <tr>
                                <th scope="col" class="title">
                                    {title}
                                </th>
                                <For each=move || columns.get() key=|&column| column let:column>
                                    <LineHeading layout line=Line::column(column) />
                                </For>
                            </tr>
                        </thead>
                        <tbody>
                            <For each=move || rows.get() key=|&row| row let:row>
                                <tr>
                                    <LineHeading layout line=Line::row(row) />
                                    <For each=move || columns.get() key=|&column| column let:column>
                                        {cell(row, column)}
                                    </For>
                                </tr>
                            </For>
                        </tbody>
                    </table>
                </div>
            </div>
        </div>
        <Show when=is_windowed>
            <p class="hint extent">
                {move || format!("Scroll this table to see all {} cells.", layout.read().size)}
            </p>
        </Show>
    }
}
