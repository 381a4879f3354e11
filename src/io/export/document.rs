//! A whole working, in each format.

use crate::io::export::piece::{Piece, flatten};
use crate::io::export::{html, latex, plain};
use crate::model::{Result, WhatIf, choose};
use crate::refuse;
use crate::teach::steps::{Step, StepId, Walkthrough};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    Text,
    Markdown,
    Latex,
    /// Plain tables with their styles inline, as word processors want them.
    Html,
}

/// How much of the working is written out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Length {
    #[default]
    Full,
    Short,
}

impl Length {
    pub fn named(word: &str) -> Result<Self> {
        choose(
            "working",
            word,
            &[("full", Self::Full), ("short", Self::Short)],
        )
    }

    /// Refuses the short working of a summary, which has no working at all.
    pub fn check(self, has_steps: bool) -> Result<()> {
        if self == Self::Short && !has_steps {
            refuse!(
                "A summary has no steps, so it has no short working. Steps are for tables up to 100 × 200."
            );
        }
        Ok(())
    }
}

const NOTATION: &str = "Notation: 4[15] is a value of 4 with an allocation of 15; 25|10 is before and after; - is crossed out or unused; \
    * marks the lines in play; a number in round brackets is derived, such as an index.";

pub fn notation() -> Piece {
    Piece::Text(NOTATION.into())
}

pub fn step(step: Step) -> Vec<Piece> {
    let colon = if step.kicker.ends_with('?') { "" } else { ":" };
    let title = if step.kicker.is_empty() {
        step.heading
    } else {
        format!("{}{colon} {}", step.kicker, step.heading)
    };
    [Piece::Title(title)]
        .into_iter()
        .chain(flatten(&step.hero))
        .chain([Piece::Text(step.sentence)])
        .chain(flatten(&step.panel))
        .collect()
}

/// One step, or the whole working. A summary is its answer alone.
pub fn working(
    walkthrough: &Walkthrough,
    only: Option<StepId>,
    what_if: WhatIf,
) -> impl Iterator<Item = Piece> {
    let has_steps = walkthrough.has_steps();
    let only = only.or((!has_steps).then_some(StepId::Answer));
    let wanted = walkthrough
        .timeline()
        .ids()
        .filter(move |&id| only.is_none_or(|only| id == only));
    let steps = wanted.filter_map(move |id| {
        let mut step = walkthrough.worded(id, None, what_if)?;
        if !has_steps {
            step.hero.clear();
        }
        Some(step)
    });
    // The notation is the thesis's, which has no assignments.
    (only.is_none() && matches!(walkthrough, Walkthrough::Transportation(_)))
        .then(notation)
        .into_iter()
        .chain(steps.flat_map(step))
}

/// Steps of the short working, each with its lines before its total.
pub fn short_steps(steps: impl Iterator<Item = Step>) -> impl Iterator<Item = Piece> {
    steps.flat_map(|step| {
        [Piece::Title(step.heading)]
            .into_iter()
            .chain(flatten(&step.hero))
            .chain((!step.legend.is_empty()).then_some(Piece::Text(step.legend)))
            .chain(flatten(&step.panel))
            .chain((!step.sentence.is_empty()).then_some(Piece::Text(step.sentence)))
    })
}

pub fn short_working(walkthrough: &Walkthrough) -> impl Iterator<Item = Piece> {
    short_steps(walkthrough.short_working())
}

impl Format {
    /// The document a piece at a time, since a large working runs to hundreds of megabytes.
    pub fn write(self, pieces: impl Iterator<Item = Piece>) -> impl Iterator<Item = String> {
        let (open, draw, close): (_, fn(&Piece) -> String, _) = match self {
            Self::Text => ("", plain::text, ""),
            Self::Markdown => ("", plain::markdown, ""),
            Self::Latex => (latex::OPEN, latex::piece, latex::CLOSE),
            Self::Html => (
                "<!doctype html>\n<meta charset=\"utf-8\">\n<title>Tiebreaker</title>\n",
                html::word_piece,
                "",
            ),
        };
        [open.to_owned()]
            .into_iter()
            .chain(pieces.map(move |piece| draw(&piece)))
            .chain([close.to_owned()])
    }
}
