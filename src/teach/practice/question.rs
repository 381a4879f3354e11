//! One thing that the student is asked, and the ways of getting it wrong.

use crate::model::{Cell, Figure, Line};
use crate::teach::steps::{Spot, Tableau};
use std::cmp::Reverse;

pub enum Input {
    /// Numbers to type. One with a spot is typed into the table, and one without below it.
    Numbers(Vec<Blank>),
    Cell,
    /// The corners of a loop in order, from the entering cell.
    Loop(Cell),
    /// Rows and columns.
    Lines,
    Choice(Vec<String>),
}

pub struct Blank {
    pub spot: Option<Spot>,
    pub label: String,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Numbers(Vec<String>),
    Cell(Cell),
    Loop(Vec<Cell>),
    Lines(Vec<Line>),
    Choice(usize),
}

/// What an accepted answer decided, which is all that progress needs to record.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Decision {
    /// There was only one right answer.
    None,
    Cell(Cell),
    Number(usize),
    /// A bit for each row, and then for each column.
    Lines(usize),
}

impl Decision {
    pub fn cell(self) -> Option<Cell> {
        if let Self::Cell(cell) = self {
            Some(cell)
        } else {
            None
        }
    }

    pub fn number(self) -> Option<usize> {
        if let Self::Number(number) = self {
            Some(number)
        } else {
            None
        }
    }

    /// Returns the word that stored progress has for it.
    pub fn word(self) -> String {
        match self {
            Self::None => "ok".into(),
            Self::Cell(cell) => format!("cell.{}.{}", cell.row, cell.column),
            Self::Number(number) => format!("choice.{number}"),
            Self::Lines(bits) => format!("lines.{bits}"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    CrossedOutCell,
    TwoLargest,
    WholeRange,
    SmallestPenalty,
    SkippedRung,
    TocmPrices,
    PlusCorner,
    WrongMatrix,
    WrongCell,
    WrongQuantity,
    WrongCrossing,
    ClosedLoop,
    WrongSign,
    WrongLoop,
    WrongCover,
    WrongAdjustment,
    Arithmetic,
}

/// Each cause with its name in stored progress, which must never change, and what to revise.
pub const CAUSES: [(Cause, &str, &str); 17] = [
    (
        Cause::CrossedOutCell,
        "crossed-out",
        "Crossed-out cells: once a line is crossed out, its cells count in nothing.",
    ),
    (
        Cause::TwoLargest,
        "two-largest",
        "Penalties: use the two smallest live values, not the two largest.",
    ),
    (
        Cause::WholeRange,
        "whole-range",
        "Penalties: take the smallest live value from the second smallest, not from the largest.",
    ),
    (
        Cause::SmallestPenalty,
        "smallest-penalty",
        "Choosing the line: the largest penalty goes first, since it has most to lose.",
    ),
    (
        Cause::SkippedRung,
        "skipped-rung",
        "The ladder: try the rungs in order, and stop at the first that leaves one cell.",
    ),
    (
        Cause::TocmPrices,
        "tocm-prices",
        "Pricing a plan: use the original costs. The TOCM only chooses cells.",
    ),
    (
        Cause::PlusCorner,
        "plus-corner",
        "θ: it is the least quantity on the − corners, which are the ones that lose units.",
    ),
    (
        Cause::WrongMatrix,
        "wrong-matrix",
        "Which numbers to use: rows or columns, costs or the TOCM.",
    ),
    (
        Cause::WrongCell,
        "wrong-cell",
        "Choosing the cell: go over the rule that picks it.",
    ),
    (
        Cause::WrongQuantity,
        "wrong-quantity",
        "Quantities: move as much as the tightest limit allows.",
    ),
    (
        Cause::WrongCrossing,
        "wrong-crossing",
        "Crossing out: a line goes when nothing is left of its supply or demand.",
    ),
    (
        Cause::ClosedLoop,
        "closed-loop",
        "Placing ε: it goes in an empty cell that closes no loop.",
    ),
    (
        Cause::WrongSign,
        "wrong-sign",
        "The sign of an index, and which sign improves the plan.",
    ),
    (
        Cause::WrongLoop,
        "wrong-loop",
        "Loops: go along rows and columns in turn, and turn only at basic cells.",
    ),
    (
        Cause::WrongCover,
        "wrong-cover",
        "Covering: every zero needs a line, and there must be no more lines than zeros that share no row or column.",
    ),
    (
        Cause::WrongAdjustment,
        "wrong-adjustment",
        "Adjusting: uncovered cells go down, cells where lines cross go up, and the rest stay.",
    ),
    (
        Cause::Arithmetic,
        "arithmetic",
        "Arithmetic: check each subtraction, above all with negative numbers.",
    ),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    /// `None` for an answer that is only incomplete, which does not count.
    pub cause: Option<Cause>,
    pub message: String,
    /// The blanks that are wrong.
    pub blanks: Vec<usize>,
}

pub type Judgement = Result<Decision, Mistake>;

pub fn wrong(cause: Cause, message: impl Into<String>) -> Judgement {
    Err(Mistake {
        cause: Some(cause),
        message: message.into(),
        blanks: Vec::new(),
    })
}

pub fn incomplete(message: impl Into<String>) -> Mistake {
    Mistake {
        cause: None,
        message: message.into(),
        blanks: Vec::new(),
    }
}

pub struct Question {
    pub prompt: String,
    pub tableau: Tableau,
    pub input: Input,
    /// The rule, and then the rule applied to this table. The answer itself is the last stage.
    pub hints: [String; 2],
    /// The walk-through's own answer.
    pub solution: Answer,
    pub judge: Box<dyn Fn(&Answer) -> Judgement>,
}

/// A number to be typed, with the wrong values whose cause can be told.
pub struct Calculation {
    pub blank: Blank,
    pub right: Figure,
    pub slips: Vec<(Figure, Cause, String)>,
}

impl Calculation {
    pub fn new(spot: Option<Spot>, label: String, right: Figure) -> Self {
        Self {
            blank: Blank { spot, label },
            right,
            slips: Vec::new(),
        }
    }

    pub fn slip(
        mut self,
        value: impl IntoIterator<Item = Figure>,
        cause: Cause,
        message: &str,
    ) -> Self {
        self.slips.extend(
            value
                .into_iter()
                .map(|value| (value, cause, message.to_owned())),
        );
        self
    }
}

pub fn typed_numbers(answer: &Answer, labels: &[String]) -> Result<Vec<Figure>, Mistake> {
    let Answer::Numbers(typed) = answer else {
        return Err(incomplete("Type the numbers."));
    };
    let read = |(at, label): (usize, &String)| {
        let text = typed.get(at).map_or("", |text| text.trim());
        let figure = if text == "ε" {
            Some(Figure::default())
        } else {
            Figure::parse(text)
        };
        figure.ok_or_else(|| Mistake {
            blanks: vec![at],
            ..incomplete(format!("{label} needs a number."))
        })
    };
    labels.iter().enumerate().map(read).collect()
}

impl Question {
    pub fn of_sums(
        prompt: impl Into<String>,
        tableau: Tableau,
        hints: [String; 2],
        sums: Vec<Calculation>,
    ) -> Self {
        let labels: Vec<_> = sums.iter().map(|sum| sum.blank.label.clone()).collect();
        let solution = Answer::Numbers(sums.iter().map(|sum| sum.right.to_string()).collect());
        let (blanks, checks): (Vec<_>, Vec<_>) = sums
            .into_iter()
            .map(|sum| (sum.blank, (sum.right, sum.slips)))
            .unzip();
        let judge = move |answer: &Answer| {
            let typed = typed_numbers(answer, &labels)?;
            let blanks: Vec<_> = (0..typed.len())
                .filter(|&at| typed[at] != checks[at].0)
                .collect();
            let Some(&first) = blanks.first() else {
                return Ok(Decision::None);
            };
            // One wrong value can fit several slips, so the likeliest is the one that explains most of them.
            let fitting = blanks.iter().flat_map(|&at| {
                let slips = checks[at].1.iter();
                let typed = typed[at];
                slips
                    .filter(move |(value, ..)| *value == typed)
                    .map(move |(_, cause, message)| (at, *cause, message.as_str()))
            });
            let explained = |message: &str| {
                let fits = |&&at: &&usize| {
                    checks[at]
                        .1
                        .iter()
                        .any(|slip| slip.0 == typed[at] && slip.2 == message)
                };
                blanks.iter().filter(fits).count()
            };
            let likeliest = fitting.min_by_key(|&(.., message)| Reverse(explained(message)));
            let (at, cause, message) =
                likeliest.unwrap_or((first, Cause::Arithmetic, "Check the arithmetic."));
            Err(Mistake {
                cause: Some(cause),
                message: format!("{} is not {}. {message}", labels[at], typed[at]),
                blanks,
            })
        };
        Self {
            prompt: prompt.into(),
            tableau,
            input: Input::Numbers(blanks),
            hints,
            solution,
            judge: Box::new(judge),
        }
    }

    pub fn of_cell(
        prompt: impl Into<String>,
        tableau: Tableau,
        hints: [String; 2],
        solution: Cell,
        judge: impl Fn(Cell) -> Judgement + 'static,
    ) -> Self {
        let prepared = tableau.prepared.clone();
        let judge = move |answer: &Answer| match *answer {
            Answer::Cell(cell) if prepared.contains(cell) => judge(cell),
            _ => Err(incomplete("Choose a cell of the table.")),
        };
        Self {
            prompt: prompt.into(),
            tableau,
            input: Input::Cell,
            hints,
            solution: Answer::Cell(solution),
            judge: Box::new(judge),
        }
    }

    pub fn of_choice(
        prompt: impl Into<String>,
        tableau: Tableau,
        hints: [String; 2],
        (choices, solution): (Vec<String>, usize),
        judge: impl Fn(usize) -> Judgement + 'static,
    ) -> Self {
        let count = choices.len();
        let judge = move |answer: &Answer| match *answer {
            Answer::Choice(at) if at < count => judge(at),
            _ => Err(incomplete("Choose one of the answers.")),
        };
        Self {
            prompt: prompt.into(),
            tableau,
            input: Input::Choice(choices),
            hints,
            solution: Answer::Choice(solution),
            judge: Box::new(judge),
        }
    }
}
