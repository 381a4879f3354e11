//! The kinds of value that an option can have, each tied to a field of [`Settings`].

use super::Settings;
use super::syntax::choose;
use crate::model::{MethodId, Result};

/// One of an option's values, and what the page calls it.
pub struct Alternative {
    pub word: &'static str,
    pub label: String,
}

/// How an option's value is written.
pub enum ValueForm {
    /// It is `false` or `true`, so its flag takes no value.
    Switch(Vec<Alternative>),
    OneOf(Vec<Alternative>),
    Text {
        /// What stands for the value in `--help`.
        placeholder: &'static str,
        typescript: &'static str,
    },
}

pub(super) trait OptionValues: Sync {
    fn form(&self) -> ValueForm;
    fn get(&self, settings: &Settings) -> String;
    fn set(&self, settings: &mut Settings, name: &str, value: &str) -> Result<()>;

    fn is_changed(&self, settings: &Settings) -> bool {
        self.get(settings) != self.get(&Settings::default())
    }
}

/// Finds an option's field. One function serves to read and to write it, so reading works on a copy.
type Accessor<T> = fn(&mut Settings) -> &mut T;

/// A few values, each with its word and its label.
pub(super) struct OneOf<T: 'static> {
    pub field: Accessor<T>,
    pub choices: &'static [(T, &'static str, &'static str)],
}

impl<T: Copy + PartialEq + Sync> OptionValues for OneOf<T> {
    fn form(&self) -> ValueForm {
        let words = self.choices.iter().map(|&(_, word, label)| Alternative {
            word,
            label: label.into(),
        });
        match self.choices {
            [(_, "false", _), (_, "true", _)] => ValueForm::Switch(words.collect()),
            _ => ValueForm::OneOf(words.collect()),
        }
    }

    fn get(&self, settings: &Settings) -> String {
        let current = *(self.field)(&mut settings.clone());
        let chosen = self.choices.iter().find(|(choice, ..)| *choice == current);
        chosen.map(|&(_, word, _)| word.into()).unwrap_or_default()
    }

    fn set(&self, settings: &mut Settings, name: &str, value: &str) -> Result<()> {
        let choices: Vec<_> = self
            .choices
            .iter()
            .map(|&(choice, word, _)| (word, choice))
            .collect();
        *(self.field)(settings) = choose(name, value, &choices)?;
        Ok(())
    }
}

/// A value with a syntax of its own.
pub(super) struct Written<T> {
    pub field: Accessor<T>,
    pub read: fn(&str) -> Result<T>,
    pub write: fn(&T) -> String,
    pub placeholder: &'static str,
    pub typescript: &'static str,
}

impl<T: PartialEq> OptionValues for Written<T> {
    fn form(&self) -> ValueForm {
        ValueForm::Text {
            placeholder: self.placeholder,
            typescript: self.typescript,
        }
    }

    fn get(&self, settings: &Settings) -> String {
        (self.write)((self.field)(&mut settings.clone()))
    }

    fn set(&self, settings: &mut Settings, _: &str, value: &str) -> Result<()> {
        *(self.field)(settings) = (self.read)(value)?;
        Ok(())
    }

    /// An empty plan is written as no plan is, so the values themselves are compared.
    fn is_changed(&self, settings: &Settings) -> bool {
        (self.field)(&mut settings.clone()) != (self.field)(&mut Settings::default())
    }
}

/// Any row of the table of methods.
pub(super) struct AnyMethod;

impl OptionValues for AnyMethod {
    fn form(&self) -> ValueForm {
        let word = |id: MethodId| Alternative {
            word: id.get().id,
            label: id.get().full_name(),
        };
        ValueForm::OneOf(MethodId::all().map(word).collect())
    }

    fn get(&self, settings: &Settings) -> String {
        settings.options.method().id.into()
    }

    fn set(&self, settings: &mut Settings, name: &str, value: &str) -> Result<()> {
        let choices: Vec<_> = MethodId::all().map(|id| (id.get().id, id)).collect();
        settings.options.method.id = choose(name, value, &choices)?;
        Ok(())
    }
}
