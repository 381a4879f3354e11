use super::sharing::measure_all;
use crate::state::Task;
use leptos::prelude::*;
use std::ops::RangeInclusive;
use tiebreaker::io::job::MeasureGrowth;
use tiebreaker::model::{Error, Result};
use tiebreaker::teach::lab::{Design, Growth, Outcome};
use tiebreaker::text::words::two_places;
use web_sys::File;

/// A parameter of the simulator, as it is typed.
#[derive(Clone, Copy)]
pub struct Parameter {
    /// The command's flag.
    name: &'static str,
    pub label: &'static str,
    pub text: RwSignal<String>,
}

impl Parameter {
    fn new(name: &'static str, label: &'static str, first: impl ToString) -> Self {
        Self {
            name,
            label,
            text: RwSignal::new(first.to_string()),
        }
    }
}

/// The lab's form, and its latest run.
#[derive(Clone, Copy)]
pub struct Experiment {
    pub count: Parameter,
    pub seed: Parameter,
    pub others: [Parameter; 7],
    pub costs: RwSignal<String>,
    pub task: Task,
    pub outcomes: RwSignal<Vec<Outcome>>,
    pub growth: RwSignal<Option<Growth>>,
    pub file_names: StoredValue<Vec<String>>,
    pub ending: RwSignal<Option<Result<String>>>,
}

impl Experiment {
    pub fn new() -> Self {
        let design = Design::default();
        let range = |range: RangeInclusive<i64>| format!("{}-{}", range.start(), range.end());
        let spreads: Vec<_> = design.spreads.iter().map(i64::to_string).collect();
        Self {
            count: Parameter::new("count", "Problems", design.count),
            seed: Parameter::new("seed", "Seed", design.seed),
            others: [
                Parameter::new("sources", "Sources", range(design.sources)),
                Parameter::new("destinations", "Destinations", range(design.destinations)),
                Parameter::new("supplies", "Supplies, before scaling", range(design.supply)),
                Parameter::new("demands", "Demands", range(design.demand)),
                Parameter::new("mean-cost", "Mean cost", design.mean_cost),
                Parameter::new("spreads", "Spreads round the mean", spreads.join(",")),
                Parameter::new("band", "Appendix 1's band, in %", design.band),
            ],
            costs: RwSignal::new("appendix".into()),
            task: Task::default(),
            outcomes: RwSignal::default(),
            growth: RwSignal::default(),
            file_names: StoredValue::default(),
            ending: RwSignal::default(),
        }
    }

    pub fn design(self) -> Result<Design> {
        let mut design = Design::default();
        for parameter in [self.count, self.seed].iter().chain(&self.others) {
            design.set(parameter.name, &parameter.text.get_untracked())?;
        }
        design.set("costs", &self.costs.get_untracked())?;
        design.check()?;
        Ok(design)
    }

    /// Measures `files`, or if there are none the simulated problems.
    pub fn run(self, files: Vec<File>) {
        let work = async move {
            let design = self.design()?;
            let began = js_sys::Date::now();
            self.outcomes.set(Vec::new());
            self.growth.set(None);
            self.file_names
                .set_value(files.iter().map(File::name).collect());
            measure_all(self.task, &design, &files, self.outcomes).await?;
            let seconds = two_places((js_sys::Date::now() - began) / 1000.0);
            self.growth
                .set(Some(self.task.ask(MeasureGrowth(design)).await?));
            Ok(format!("✓ Finished in {seconds} seconds."))
        };
        self.ending.set(None);
        self.task.start(work, move |ending| self.end(ending));
    }

    fn end(self, ending: Result<String>) {
        self.outcomes.notify();
        self.ending.set(Some(match ending {
            Err(Error { message, .. }) if !self.outcomes.read_untracked().is_empty() => {
                Err(Error::new(format!(
                    "{message} The results below are for the problems that were finished."
                )))
            }
            ending => ending,
        }));
    }
}
