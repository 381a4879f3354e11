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
}

impl Place {
    pub(super) const FIELDS: [&str; 5] = ["view", "price", "change", "step", "practice"];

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
        fields
    }

    fn set_field(&mut self, name: &str, value: &str) -> Result<()> {
        match name {
            "view" => self.view = choose(name, value, &View::NAMED)?,
            "step" => {
                self.step = StepId::named(value).ok_or_else(|| {
                    Error::new(format!("there is no step called {}", quoted(value)))
                })?
            }
            "practice" => self.practice = choose(name, value, &[("decisions", Scope::Decisions)])?,
            _ => self.what_if.set(name, value)?,
        }
        Ok(())
    }
}
