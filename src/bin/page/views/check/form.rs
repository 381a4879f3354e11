use crate::state::{Intake, Work};
use leptos::prelude::*;
use std::sync::Arc;
use tiebreaker::io::draft::Draft;
use tiebreaker::model::{MethodId, Problem};
use tiebreaker::teach::check::Claim;

/// What the student has entered.
#[derive(Clone, Copy, Default)]
pub struct Form {
    pub gives_plan: RwSignal<bool>,
    /// `None` is any method.
    pub asked: RwSignal<Option<MethodId>>,
    pub total: RwSignal<String>,
    pub plan: StoredValue<Option<Draft>>,
    /// What was last submitted, until it is changed.
    pub claim: RwSignal<Option<Claim>>,
}

impl Form {
    /// It is emptied for each new table, and follows the method that is chosen.
    pub fn new() -> Self {
        let work = expect_context::<Work>();
        let intake = expect_context::<Intake>();
        let form = Self::default();
        let clear = move |problem: &Arc<Problem>, old: Option<&Arc<Problem>>, _| {
            // A verdict may advise another aim, and following it must not cost what was typed.
            if old.is_some_and(|old| old.has_same_table(problem)) {
                return;
            }
            form.claim.set(None);
            form.total.set(String::new());
            form.plan.set_value(None);
            form.gives_plan
                .set(untrack(|| intake.pasted_plan()).is_some());
        };
        Effect::watch(move || work.problem.get(), clear, false);
        // The default may be set only because nobody has changed it, so it does not narrow the check.
        let method = Memo::new(move |_| work.options.read().method.id);
        Effect::watch(
            move || method.get(),
            move |&method, _, _| {
                if form.asked.get_untracked() != Some(method) {
                    form.asked
                        .set((method != MethodId::default()).then_some(method));
                }
            },
            true,
        );
        form
    }
}
