//! Moving from step to step, and through a step's stages while presenting.

use crate::state::{Presenter, Work};
use crate::views::keys::{Navigation, on_stepping_keys};
use leptos::prelude::*;
use tiebreaker::teach::steps::{StepId, Walkthrough};

#[derive(Clone, Copy)]
pub struct Stepper {
    work: Work,
    presenter: Presenter,
    walkthrough: StoredValue<Walkthrough>,
    /// The current step's place in the walk-through.
    pub at: Memo<usize>,
    /// How much of the step is revealed; `None` is all of it.
    pub stage: RwSignal<Option<usize>>,
    pub is_playing: RwSignal<bool>,
}

impl Stepper {
    /// It takes the keys that step, wherever they are pressed.
    pub fn new(walkthrough: Walkthrough) -> Self {
        let work = expect_context::<Work>();
        let presenter = expect_context::<Presenter>();
        let walkthrough = StoredValue::new(walkthrough);
        let stepper = Self {
            work,
            presenter,
            walkthrough,
            at: Memo::new(move |_| {
                walkthrough
                    .read_value()
                    .timeline()
                    .find(work.bookmark.read().place.step)
                    .unwrap_or(0)
            }),
            stage: RwSignal::new(None),
            is_playing: RwSignal::new(false),
        };
        Effect::watch(
            move || presenter.is_on.get(),
            move |_, _, _| stepper.stage.set(None),
            false,
        );
        on_stepping_keys(move |wanted| stepper.by_hand().go(wanted));
        stepper
    }

    pub fn walkthrough(self) -> Walkthrough {
        self.walkthrough.get_value()
    }

    pub fn id(self) -> StepId {
        self.walkthrough().timeline().stops[self.at.get()].id
    }

    /// The answer's place. What comes after it is an extra, reached only by choice.
    pub fn last(self) -> usize {
        self.walkthrough()
            .timeline()
            .find(StepId::Answer)
            .unwrap_or(0)
    }

    pub fn is_at_end(self) -> bool {
        [self.last(), self.walkthrough().timeline().stops.len() - 1].contains(&self.at.get())
    }

    pub fn jump(self, to: usize) {
        self.stage.set(None);
        self.work
            .move_to(|place| place.step = self.walkthrough().timeline().stops[to].id);
    }

    /// Stage 0 asks the class, and stage 1 shows the first rung.
    fn first_stage(self) -> usize {
        usize::from(!self.presenter.hides_decisions.get())
    }

    pub fn next(self) {
        let stage = self.stage.get().map(|stage| stage + 1).unwrap_or_else(|| {
            self.jump(self.at.get() + usize::from(!self.is_at_end()));
            self.first_stage()
        });
        if self.presenter.is_on.get() {
            self.stage
                .set(Some(stage).filter(|&stage| stage < self.walkthrough().stages(self.id())));
        }
    }

    pub fn back(self) {
        match self.stage.get() {
            Some(stage) if stage > self.first_stage() => self.stage.set(Some(stage - 1)),
            _ => self.jump(self.at.get().saturating_sub(1)),
        }
    }

    /// Stops playing, for a move that the user makes.
    pub fn by_hand(self) -> Self {
        self.is_playing.set(false);
        self
    }

    fn go(self, wanted: Navigation) {
        match wanted {
            Navigation::First => self.jump(0),
            Navigation::Back => self.back(),
            Navigation::Next => self.next(),
            Navigation::Last => self.jump(self.last()),
        }
    }
}
