//! Where the user is in a table: the view, and how far into it.

use super::Fields;
use crate::model::{Error, Result, WhatIf, choose};
use crate::teach::practice::Scope;
use crate::teach::steps::StepId;
use crate::text::words::quoted;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Walk,
    AllSteps,
    Short,
    Check,
    Compare,
    Ties,
    Practise,
    Make,
    Lab,
}

impl View {
    const NAMED: [(&str, Self); 9] = [
        ("walk", Self::Walk),
        ("all", Self::AllSteps),
        ("short", Self::Short),
        ("check", Self::Check),
        ("compare", Self::Compare),
        ("ties", Self::Ties),
        ("practise", Self::Practise),
        ("make", Self::Make),
        ("lab", Self::Lab),
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Walk => "Walk through",
            Self::AllSteps => "All steps",
            Self::Short => "Short working",
            Self::Check => "Check mine",
            Self::Compare => "Compare",
            Self::Ties => "Ties",
            Self::Practise => "Practise",
            Self::Make => "Make a problem",
            Self::Lab => "Lab",
        }
    }

    /// Whether the view is about the current table.
    pub fn shows_table(self) -> bool {
        !matches!(self, Self::Make | Self::Lab)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Place {
    pub view: View,
    pub step: StepId,
    pub what_if: WhatIf,
    pub practice: Scope,
    /// The branch that has been taken at each tie, in Ties.
    pub branches: Vec<usize>,
    /// The names of the two methods that stand side by side in Compare, once the user has chosen.
    pub compared: Option<[String; 2]>,
}

impl Place {
    pub(super) const FIELDS: [&str; 7] = [
        "view", "price", "change", "step", "practice", "branches", "compared",
    ];

    /// Returns the start of a view.
    pub fn in_view(view: View) -> Self {
        Self {
            view,
            ..Self::default()
        }
    }
}

impl Fields for Place {
    fn fields(&self) -> Vec<(&'static str, String)> {
        let mut fields = Vec::new();
        for (name, view) in View::NAMED {
            if view == self.view && view != View::Walk {
                fields.push(("view", name.into()));
            }
        }
        fields.extend(self.what_if.settings());
        if self.step != StepId::Table {
            fields.push(("step", self.step.name()));
        }
        if self.practice == Scope::Decisions {
            fields.push(("practice", "decisions".into()));
        }
        if !self.branches.is_empty() {
            let numbers: Vec<_> = self
                .branches
                .iter()
                .map(|at| (at + 1).to_string())
                .collect();
            fields.push(("branches", numbers.join(" ")));
        }
        if let Some(names) = &self.compared {
            fields.push(("compared", names.join(",")));
        }
        fields
    }

    fn set_field(&mut self, name: &str, value: &str) -> Result<()> {
        let unfit = || Error::new(format!("{} does not fit in {name}", quoted(value)));
        match name {
            "view" => self.view = choose(name, value, &View::NAMED)?,
            "step" => {
                self.step = StepId::named(value).ok_or_else(|| {
                    Error::new(format!("there is no step called {}", quoted(value)))
                })?
            }
            "practice" => self.practice = choose(name, value, &[("decisions", Scope::Decisions)])?,
            "branches" => {
                let branch = |number: &str| number.parse::<usize>().ok()?.checked_sub(1);
                let branches: Option<_> = value.split(' ').map(branch).collect();
                self.branches = branches.ok_or_else(unfit)?;
            }
            "compared" => {
                let (one, other) = value.split_once(',').ok_or_else(unfit)?;
                self.compared = Some([one.into(), other.into()]);
            }
            _ => self.what_if.set(name, value)?,
        }
        Ok(())
    }
}
