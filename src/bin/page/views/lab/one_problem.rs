use super::experiment::Experiment;
use crate::browser::download::download;
use crate::state::{Tables, Task};
use crate::ui::{Alert, Busy, TextField};
use leptos::prelude::*;
use std::num::NonZeroUsize;
use tiebreaker::io::job::Export;
use tiebreaker::io::link::Place;
use tiebreaker::model::{Error, Options, Problem, Result};

/// Opens or saves one of the simulator's problems, by its number.
#[component]
pub fn OneProblem(experiment: Experiment) -> impl IntoView {
    let tables = expect_context::<Tables>();
    let typed = RwSignal::new("1".to_owned());
    let task = Task::default();
    let refusal = RwSignal::new(None::<Error>);
    let number = move || {
        typed
            .read_untracked()
            .trim()
            .parse::<NonZeroUsize>()
            .map_err(|_| Error::new("A problem's number is a whole number from 1."))
    };
    let problem =
        move || -> Result<Problem> { Ok(experiment.design()?.problem(number()?.get() - 1)) };

    let walk = move |_| match problem() {
        Ok(problem) => tables.look_at(problem, Options::default(), Place::default()),
        Err(error) => refusal.set(Some(error)),
    };
    let save = move |_| {
        let work = async move {
            let name = format!("problem-{}.xlsx", number()?);
            let bytes = task.ask(Export::UnsolvedWorkbook(problem()?)).await?;
            download(&name, &bytes);
            Ok(())
        };
        task.start(work, move |ending| refusal.set(ending.err()));
    };

    view! {
        <details>
            <summary>"Look at one simulated problem"</summary>
            <div class="row form">
                <TextField label="Problem number" text=typed />
                <button on:click=walk>"Walk through it"</button>
                <button on:click=save>"Save it as a workbook"</button>
            </div>
            <Busy task label="Writing the workbook" />
            {move || refusal.get().map(|error| view! { <Alert message=error.message /> })}
        </details>
    }
}
