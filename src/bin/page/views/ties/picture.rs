//! The totals, and the tree that leads to them.

use crate::browser::download::download;
use crate::state::{Exporter, Work};
use crate::step::DrawingView;
use crate::ui::{Busy, Report};
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::export::drawing::{self, TreeDrawing, svg};
use tiebreaker::io::job::Export;
use tiebreaker::solver::ties::Contrast;
use tiebreaker::teach::ties::{self, Headline, Lecture, outline};

fn tree(contrast: &Contrast, lecture: RwSignal<Lecture>) -> Option<TreeDrawing> {
    outline::of(&contrast.ties, lecture.read().path()).map(|outline| drawing::tree(&outline))
}

/// Says that the method has no tie that matters, and leads to a plainer one that has.
#[component]
pub fn Plainer(contrast: Arc<Contrast>) -> impl IntoView {
    let work = expect_context::<Work>();
    let plainer = contrast.plainer.as_ref()?;
    let invitation = ties::invitation(&contrast)?;
    let label = format!("Show the ties of {}", plainer.options.method().title);
    let options = plainer.options.clone();
    Some(view! {
        <div class="note plainer">
            <p>{invitation}</p>
            <button class="primary" on:click=move |_| work.use_method(options.clone())>
                {label}
            </button>
        </div>
    })
}

/// The plain method's totals, beside the ladder's and the optimum.
#[component]
pub fn Headlines(contrast: Arc<Contrast>) -> impl IntoView {
    let headline = |Headline { label, totals }| {
        view! {
            <div>
                <dt>{label}</dt>
                <dd>{totals}</dd>
            </div>
        }
    };
    view! {
        <h2>"What can a tie cost?"</h2>
        <dl class="headlines">
            {ties::headlines(&contrast).into_iter().map(headline).collect_view()}
        </dl>
        <p class="remark">{ties::remark(&contrast)}</p>
        <Plainer contrast />
    }
}

/// The tree, with the choices that have been followed lit.
#[component]
pub fn Picture(contrast: Arc<Contrast>, lecture: RwSignal<Lecture>) -> impl IntoView {
    let draw = move |TreeDrawing { drawing, paths }| {
        let follow =
            Callback::new(move |target: usize| lecture.write().follow(paths[target].clone()));
        view! { <DrawingView drawing on_press=follow /> }
    };
    view! {
        <div class="tree sideways" tabindex="0" role="group" aria-label="The tree of ties">
            {move || tree(&contrast, lecture).map(draw)}
        </div>
    }
}

/// The tree as files for slides and notes.
#[component]
pub fn PictureFiles(
    contrast: Arc<Contrast>,
    lecture: RwSignal<Lecture>,
    /// Buttons to stand first.
    children: Children,
) -> impl IntoView {
    let exporter = Exporter::default();
    let drawing = Signal::derive(move || {
        tree(&contrast, lecture)
            .map(|tree| tree.drawing)
            .unwrap_or_default()
    });
    let save_svg = move |_| {
        let saved = download("ties.svg", svg::file(&drawing.get()).as_bytes());
        exporter.ending.set(Some(Ok(saved)))
    };
    let save_tikz = move |_| exporter.save("ties.tex", Export::Tikz(drawing.get()));
    view! {
        <div class="row unprinted">
            {children()} <button on:click=save_svg>"Tree as SVG"</button>
            <button on:click=save_tikz>"Tree as TikZ"</button>
        </div>
        <Busy task=exporter.task label="Exporting" />
        <Report ending=exporter.ending />
    }
}
