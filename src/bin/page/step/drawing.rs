use leptos::prelude::*;
use tiebreaker::io::export::drawing::{Caption, Drawing, Ink, Plate, Point, Stroke};

fn class(ink: Ink) -> &'static str {
    match ink {
        Ink::Faint => "faint",
        Ink::Plain => "plain",
        Ink::Good => "best",
        Ink::Accent => "accent",
        Ink::Lit => "followed",
    }
}

/// A box and its text.
#[component]
fn PlateView(plate: Plate, on_press: Option<Callback<usize>>) -> impl IntoView {
    let label = |(Point { x, y }, label): (Point, &Caption)| {
        view! {
            <text class=class(label.ink) x=x y=y font-size=label.size font-weight=label.weight()>
                {label.text.clone()}
            </text>
        }
    };
    let Point { x, y } = plate.top_left();
    let action = on_press.zip(plate.target);
    view! {
        <g
            class:pressable=action.is_some()
            on:click=move |_| _ = action.map(|(on_press, target)| on_press.run(target))
        >
            <rect
                class=class(plate.ink)
                x=x
                y=y
                width=plate.width
                height=plate.height
                rx=Plate::RADIUS
                stroke-width=plate.border
            />
            {plate.placed_labels().map(label).collect_view()}
        </g>
    }
}

/// A network or a tree.
#[component]
pub fn DrawingView(
    drawing: Drawing,
    /// Gets the target of a plate that is clicked. The keyboard needs another way to the same end.
    #[prop(optional)]
    on_press: Option<Callback<usize>>,
) -> impl IntoView {
    let stroke = |stroke: &Stroke| {
        view! {
            <path
                class=class(stroke.ink)
                d=stroke.path()
                stroke-width=stroke.width
                stroke-dasharray=stroke.dashes()
            />
        }
    };
    let plate = |plate: &Plate| view! { <PlateView plate=plate.clone() on_press /> };

    view! {
        <svg
            class="drawing"
            style=("--width", format!("{}px", drawing.width))
            viewBox=drawing.view_box()
            role="img"
            aria-label=drawing.description.clone()
        >
            {drawing.strokes.iter().map(stroke).collect_view()}
            {drawing.plates.iter().map(plate).collect_view()}
        </svg>
    }
}
