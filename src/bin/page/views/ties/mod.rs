//! What a tie can cost: the tree of a method's free choices, beside the ladder that narrows them.

mod picture;
mod slides;
mod table;

use crate::options::Rungs;
use crate::state::{Presenter, Task, Work};
use crate::step::Prose;
use crate::ui::Awaited;
use leptos::either::EitherOf3;
use leptos::prelude::*;
use picture::{Headlines, Picture, PictureFiles};
use slides::Slides;
use std::sync::Arc;
use table::TieTable;
use tiebreaker::io::job::ExploreTies;
use tiebreaker::solver::ties::Contrast;
use tiebreaker::teach::ties::Lecture;

/// The tree, beside the table at the tie that has been reached in it.
#[component]
fn Explorer(contrast: Arc<Contrast>, lecture: RwSignal<Lecture>) -> impl IntoView {
    let presenter = expect_context::<Presenter>();
    view! {
        <div class="page ties beside">
            <div class="card">
                <Headlines contrast=contrast.clone() />
                <Picture contrast=contrast.clone() lecture />
                <p class="hint">
                    "Each box is a tied cell: click one to follow it. The best total is at the top. "
                    "Later ties that cannot change the total are left out, and dashed lines stand for further ties."
                </p>
                <PictureFiles contrast lecture>
                    <button on:click=move |_| {
                        lecture.write().restart();
                        presenter.start();
                    }>"Present this tie"</button>
                </PictureFiles>
            </div>
            <TieTable lecture />
        </div>
    }
}

/// Keeps a lecture and the bookmark at the same tie, so that a link or a reload opens there.
fn at_the_bookmark(mut lecture: Lecture) -> RwSignal<Lecture> {
    let work = expect_context::<Work>();
    let branches = Memo::new(move |_| work.bookmark.read().place.branches.clone());
    lecture.follow(branches.get_untracked());
    let lecture = RwSignal::new(lecture);
    Effect::watch(
        move || branches.get(),
        move |branches, _, _| {
            if lecture.read_untracked().path() != branches {
                lecture.write().follow(branches.clone());
            }
        },
        false,
    );
    Effect::watch(
        move || lecture.read().path().to_vec(),
        move |path, _, _| work.move_to(|place| place.branches = path.clone()),
        false,
    );
    lecture
}

/// A table's ties, to explore or to present.
#[component]
fn Found(contrast: Arc<Contrast>) -> impl IntoView {
    let presenter = expect_context::<Presenter>();
    let lecture = Lecture::new(contrast.clone()).map(at_the_bookmark);
    move || {
        let contrast = contrast.clone();
        match lecture {
            Some(lecture) if presenter.is_on.get() => {
                EitherOf3::A(view! { <Slides contrast lecture /> })
            }
            Some(lecture) => EitherOf3::B(view! { <Explorer contrast lecture /> }),
            None => EitherOf3::C(view! {
                <div class="page ties">
                    <div class="card">
                        <Headlines contrast />
                        <Show when=move || presenter.is_on.get()>
                            <button on:click=move |_| presenter.stop()>"Stop presenting"</button>
                        </Show>
                    </div>
                </div>
            }),
        }
    }
}

/// What a tie can cost, and what each rung of the ladder is worth.
#[component]
pub fn TieExplorer() -> impl IntoView {
    let work = expect_context::<Work>();
    let presenter = expect_context::<Presenter>();
    let found = move || {
        work.problem.track();
        let task = Task::default();
        view! {
            <Awaited
                task
                label="Exploring the ties"
                work=task
                    .ask(ExploreTies {
                        problem: work.table(),
                        options: work.options.get(),
                    })
                let:contrast
            >
                <Found contrast />
            </Awaited>
        }
    };

    view! {
        {found}
        <Show when=move || work.options.read().method().has_ladder() && !presenter.is_on.get()>
            <div class="page ties worth">
                <div class="card">
                    <h3>"What is each rung worth?"</h3>
                    <p>
                        <Prose text="Switch a rung off or move it, and see which totals the ladder then allows." />
                    </p>
                    <Rungs />
                </div>
            </div>
        </Show>
    }
}
