//! The flags that follow from the declared options.

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use std::marker::PhantomData;
use tiebreaker::model::settings::{Declaration, Topic, ValueForm};
use tiebreaker::model::{Result, Setting, Settings};

/// A subcommand, which has a flag for every option on some topics.
pub trait TakesOptions {
    const TOPICS: &[Topic];

    fn declarations() -> impl Iterator<Item = &'static Declaration> {
        Self::TOPICS.iter().flat_map(|topic| topic.declarations())
    }
}

/// The options that were given to the subcommand whose flags are `T`.
pub struct OptionFlags<T> {
    given: Vec<Setting>,
    subcommand: PhantomData<T>,
}

impl<T> OptionFlags<T> {
    pub fn has(&self, name: &str) -> bool {
        self.given.iter().any(|setting| setting.name == name)
    }

    pub fn settings(&self) -> Result<Settings> {
        let mut settings = Settings::default();
        for Setting { name, value } in &self.given {
            settings.set(name, value)?;
        }
        Ok(settings)
    }
}

/// Returns a line of help that lists an option's words and its default.
fn help(declared: &Declaration) -> String {
    let mut help = declared.help.to_owned();
    if let ValueForm::OneOf(words) = declared.form() {
        let words: Vec<_> = words.iter().map(|word| word.word).collect();
        help += &format!(" [choices: {}]", words.join(", "));
    }
    let default = declared.value_in(&Settings::default());
    if !default.is_empty() {
        help += &format!(" [default: {default}]");
    }
    help
}

/// Values are left to [`Settings::set`], so that every face refuses a wrong one in the same words.
fn flag(declared: &'static Declaration) -> Arg {
    let mut flag = Arg::new(declared.name)
        .long(declared.name)
        .help_heading(declared.topic.heading());
    if declared.name == "maximise" {
        flag = flag.alias("maximize");
    }
    let placeholder = match declared.form() {
        ValueForm::Switch(_) => {
            return flag
                .action(ArgAction::Set)
                .num_args(0)
                .default_missing_value("true")
                .help(declared.help);
        }
        ValueForm::OneOf(_) => "CHOICE",
        ValueForm::Text { placeholder, .. } => placeholder,
    };
    flag.value_name(placeholder)
        .allow_hyphen_values(true)
        .help(help(declared))
}

/// Returns the arguments that set every option that is not at its default, but for the method.
pub fn arguments(settings: &Settings) -> Vec<String> {
    let mut arguments = Vec::new();
    for declared in settings
        .changed()
        .filter(|declared| declared.name != "method")
    {
        arguments.push(format!("--{}", declared.name));
        if !matches!(declared.form(), ValueForm::Switch(_)) {
            arguments.push(declared.value_in(settings));
        }
    }
    arguments
}

impl<T: TakesOptions> Args for OptionFlags<T> {
    fn augment_args(command: Command) -> Command {
        command.args(T::declarations().map(flag))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<T: TakesOptions> FromArgMatches for OptionFlags<T> {
    fn from_arg_matches(matches: &ArgMatches) -> std::result::Result<Self, clap::Error> {
        let given = T::declarations().filter_map(|declared| {
            let value = matches.get_one::<String>(declared.name)?;
            Some(Setting::new(declared.name, value))
        });
        Ok(Self {
            given: given.collect(),
            subcommand: PhantomData,
        })
    }

    fn update_from_arg_matches(
        &mut self,
        matches: &ArgMatches,
    ) -> std::result::Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
