//! The command's flags. Their values are checked by the same `set` functions that links and the module use.

use super::options::{OptionFlags, TakesOptions};
use clap::{Args, Parser, Subcommand, ValueEnum};
use std::path::PathBuf;
use tiebreaker::io::read::Reading;
use tiebreaker::model::settings::Topic;
use tiebreaker::model::{Result, Setting};
use tiebreaker::teach::homework::Homework;
use tiebreaker::teach::lab::Design;

/// The transportation problem a step at a time, in exact arithmetic.
///
/// Exit status: 0 solved, 2 the table or the call is wrong, 3 infeasible.
#[derive(Parser)]
#[command(version, name = "tiebreaker", args_override_self = true)]
pub struct Call {
    #[command(subcommand)]
    pub task: Action,
}

#[derive(Subcommand)]
pub enum Action {
    /// Solve a table and show the working
    Solve(SolveFlags),
    /// Pair each row of a table of costs with one column, by the Hungarian method
    Assign(AssignFlags),
    /// Show the ways in which a file can be read, and its cells with their addresses
    Read(ReadFlags),
    /// Find the methods, conventions and tie choices that give your total or plan, or else the slip
    Check(CheckFlags),
    /// Run every method on each table, with wins and mean gaps
    Compare(CompareFlags),
    /// Show every total that a method's free choices can lead to
    Ties(TiesFlags),
    /// Make tables that show some lessons, or a class's worksheets, key or Moodle quiz
    Generate(GenerateFlags),
    /// Rerun the thesis's experiment on simulated problems or on files
    Experiment(ExperimentFlags),
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Output {
    Text,
    Json,
    Markdown,
    Latex,
    Csv,
}

/// Declares flags that take a value, with an `apply` that hands each one given to `$target::set` under its own name.
macro_rules! settings {
    ($name:ident for $target:ty, $heading:literal { $($(#[$help:meta])* $field:ident: $value:literal,)* }) => {
        #[derive(Args)]
        #[command(next_help_heading = $heading)]
        pub struct $name {
            $($(#[$help])* #[arg(long, value_name = $value, allow_hyphen_values = true)] $field: Option<String>,)*
        }

        impl $name {
            pub fn given(&self) -> Vec<Setting> {
                [$(self.$field.as_ref().map(|value| Setting::new(&stringify!($field).replace('_', "-"), value)),)*].into_iter().flatten().collect()
            }

            pub fn apply(&self, mut target: $target) -> Result<$target> {
                self.given().iter().try_for_each(|setting| target.set(&setting.name, &setting.value)).map(|()| target)
            }
        }
    };
}

settings!(ReadingFlags for Reading, "Reading the table" {
    /// Which edges hold names
    names: "both|first-row|first-column|none",
    /// Where the supplies are; none makes every supply and demand 1
    supply: "right|left|bottom|none",
    /// The decimal mark
    decimal: "point|comma",
    /// What a dash among the costs means [default: prohibited]
    dash: "prohibited|zero",
    /// Round every value to this many decimal places
    round: "PLACES",
    /// The text's encoding, such as windows-1250
    encoding: "NAME",
    /// The workbook's sheet
    sheet: "NAME",
    /// The cells of the costs, the supplies and the demands, such as B2:E4,F2:F4,B5:E5; the read command shows them
    cells: "COSTS,SUPPLIES,DEMANDS",
    /// Amounts that the file lacks, such as "15 25 10/5 15 15 15"; either side may be left empty
    margins: "SUPPLIES/DEMANDS",
});

settings!(DesignFlags for Design, "Simulator" {
    /// How many problems [default: 1000; the thesis has 20000]
    count: "N",
    /// [default: 1]
    seed: "N",
    /// As Appendix 1, as §5.2, or as §5.2 in whole numbers [default: appendix]
    costs: "appendix|wide|whole",
    /// [default: 10-100]
    sources: "LOW-HIGH",
    /// [default: 50-200]
    destinations: "LOW-HIGH",
    /// Before they are scaled to match the demands [default: 500-5000]
    supplies: "LOW-HIGH",
    /// [default: 100-1000]
    demands: "LOW-HIGH",
    /// [default: 100]
    mean_cost: "N",
    /// How far costs range round the mean; problems take these in turn [default: 10,20,30,40,50]
    spreads: "LIST",
    /// The width of Appendix 1's band of costs [default: 10]
    band: "PERCENT",
});

settings!(HomeworkFlags for Homework, "The set" {
    /// What each table must show, with commas between: any, assignment, unbalanced, profits, prohibited, degenerate, not-optimal, rounds, several-optima, max-penalty, min-cost, max-mean, max-quantity, arbitrary, ladder-wins or ladder-loses [default: any]
    lesson: "LIST",
    /// [default: 3]
    sources: "N",
    /// [default: 4]
    destinations: "N",
    /// [default: 1]
    seed: "N",
    /// For the lesson rounds: how many MODI rounds [default: 1]
    rounds: "N",
    /// The method that must show the lessons [default: tocm-tbvam]
    method: "ID",
    /// What to cross out when a row and a column run out together [default: both]
    cross: "both|row|column",
    /// How many different problems, up to 1000 [default: 1]
    count: "N",
    /// Heads each worksheet
    title: "TEXT",
    /// Your own, on each worksheet
    instructions: "TEXT",
});

#[derive(Args)]
pub struct SolveFlags {
    /// A .csv, .txt, .xlsx or .ods file, or - for standard input
    pub file: PathBuf,
    /// Give the answer without matrices or steps, by the fast path
    #[arg(long)]
    pub summary: bool,
    /// short is the exercise book's layout: one table for the start, and one for each round [default: full; as text, past 5,000 cells, the answer alone]
    #[arg(long = "working", value_name = "full|short")]
    pub length: Option<String>,
    #[arg(long, value_enum, default_value = "text")]
    pub format: Output,
    #[command(flatten)]
    pub options: OptionFlags<Self>,
    #[command(flatten)]
    pub reading: ReadingFlags,
}

impl TakesOptions for SolveFlags {
    const TOPICS: &[Topic] = Topic::OF_SOLVE;
}

#[derive(Args)]
pub struct AssignFlags {
    /// A table of costs, with or without names, or - for standard input
    pub file: PathBuf,
    /// Give the answer without steps, as for any table past 30 × 30
    #[arg(long)]
    pub summary: bool,
    /// short has one table for each reduction and each cover
    #[arg(long = "working", value_name = "full|short", default_value = "full")]
    pub length: String,
    #[arg(long, value_enum, default_value = "text")]
    pub format: Output,
    #[command(flatten)]
    pub options: OptionFlags<Self>,
    #[command(flatten)]
    pub reading: ReadingFlags,
}

impl TakesOptions for AssignFlags {
    const TOPICS: &[Topic] = &[Topic::Aim, Topic::Hungarian];
}

#[derive(Args)]
pub struct ReadFlags {
    /// A table, or - for standard input
    pub file: PathBuf,
    #[arg(long, value_enum, default_value = "text")]
    pub format: Output,
    #[command(flatten)]
    pub reading: ReadingFlags,
}

#[derive(Args)]
pub struct CheckFlags {
    /// A table, or - for standard input
    pub file: PathBuf,
    /// The total that you got
    #[arg(
        long,
        value_name = "N",
        allow_hyphen_values = true,
        required_unless_present = "plan"
    )]
    pub total: Option<String>,
    /// Your plan instead, as row:column:quantity counting from 1, with commas between
    #[arg(long, value_name = "LIST", conflicts_with = "total")]
    pub plan: Option<String>,
    #[arg(long, value_enum, default_value = "text")]
    pub format: Output,
    #[command(flatten)]
    pub options: OptionFlags<Self>,
    #[command(flatten)]
    pub reading: ReadingFlags,
}

impl TakesOptions for CheckFlags {
    const TOPICS: &[Topic] = &[
        Topic::Aim,
        Topic::DummyCosts,
        Topic::Method,
        Topic::Conventions,
    ];
}

#[derive(Args)]
pub struct CompareFlags {
    #[arg(required = true)]
    pub files: Vec<PathBuf>,
    #[arg(long, value_enum, default_value = "text")]
    pub format: Output,
    #[command(flatten)]
    pub options: OptionFlags<Self>,
    #[command(flatten)]
    pub reading: ReadingFlags,
}

impl TakesOptions for CompareFlags {
    const TOPICS: &[Topic] = &[Topic::Aim, Topic::DummyCosts, Topic::Conventions];
}

#[derive(Args)]
pub struct TiesFlags {
    /// A table, or - for standard input
    pub file: PathBuf,
    #[arg(long, value_enum, default_value = "text")]
    pub format: Output,
    #[command(flatten)]
    pub options: OptionFlags<Self>,
    #[command(flatten)]
    pub reading: ReadingFlags,
}

impl TakesOptions for TiesFlags {
    const TOPICS: &[Topic] = &[
        Topic::Aim,
        Topic::DummyCosts,
        Topic::Method,
        Topic::Conventions,
    ];
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum SetOutput {
    Text,
    Json,
    Markdown,
    Latex,
    Csv,
    /// A quiz in Moodle XML
    Moodle,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum SetAnswers {
    /// The worksheets, and then their worked answers
    Full,
    /// The key alone: a line of totals for each worksheet
    Key,
    /// The worksheets alone, for students
    None,
}

#[derive(Args)]
pub struct GenerateFlags {
    /// [default: none for csv and json, and otherwise full]
    #[arg(long, value_enum)]
    pub answers: Option<SetAnswers>,
    /// How fully the answers are worked
    #[arg(long = "working", value_name = "full|short", default_value = "full")]
    pub length: String,
    /// csv and json give the tables; text, markdown and latex give worksheets
    #[arg(long, value_enum, default_value = "csv")]
    pub format: SetOutput,
    #[command(flatten)]
    pub homework: HomeworkFlags,
}

#[derive(Args)]
pub struct ExperimentFlags {
    /// Tables to use in place of simulated ones
    #[arg(conflicts_with = "DesignFlags")]
    pub files: Vec<PathBuf>,
    /// [default: one for each core]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..=256))]
    pub threads: Option<u16>,
    /// Save simulated problem N as problem-N.xlsx, in the layout of Appendix 1, and solve nothing
    #[arg(long, value_name = "N", conflicts_with = "files", value_parser = clap::value_parser!(u32).range(1..))]
    pub save: Option<u32>,
    /// csv gives every problem's totals
    #[arg(long, value_enum, default_value = "text")]
    pub format: Output,
    #[command(flatten)]
    pub design: DesignFlags,
    #[command(flatten)]
    pub reading: ReadingFlags,
}
