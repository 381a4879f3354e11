//! Turns a weighed proposal into what the user is offered: its problem, its notes, and the settings that bring it about.

use super::{Judge, layout};
use crate::io::read::readings::Choice;
use crate::io::read::settings::{Cells, Reading, SupplyAt};
use crate::io::read::take::UNLABELLED;
use crate::io::read::weigh::{Evidence, LEAD, Weighed};
use crate::model::{Error, Result, Setting};

/// One choice; or one for each way of settling what its cells leave open, with the question that they answer.
pub struct Offer {
    pub choices: Vec<Choice>,
    pub question: Option<Error>,
}

impl Judge<'_> {
    fn notes(&self, weighed: &Weighed) -> Vec<String> {
        // Cells that were marked, or that the source states, were not weighed.
        if weighed.evidence.is_empty() {
            return Vec::new();
        }
        let is_named = weighed
            .evidence
            .iter()
            .any(|evidence| matches!(evidence, Evidence::Labelled(_) | Evidence::AmountsInNames));
        let is_certain =
            is_named || self.reading.supply.is_some() || weighed.proposal.margins().count() < 2;
        let unnamed = if is_certain {
            None
        } else if weighed.has(Evidence::UsualFrame) {
            Some("the last column was read as supply and the last row as demand.")
        } else {
            Some("check that the supplies and the demands are the right way round.")
        };
        let exported = self.parts.survey.sheet.exported;
        let is_export = exported.is_some_and(|cells| cells.costs == weighed.proposal.costs);
        let left_over = match weighed.left_over {
            0 => None,
            _ if is_export => Some("The plan under the table was left out.".into()),
            1 => Some("One other number was left out.".into()),
            count => Some(format!("{count} other numbers were left out.")),
        };
        unnamed
            .map(|note| format!("{UNLABELLED}, {note}"))
            .into_iter()
            .chain(left_over)
            .collect()
    }

    pub(super) fn offer(&self, weighed: &Weighed, reading: &Reading) -> Result<Offer> {
        let supply = if weighed.has(Evidence::NoMargins) {
            Some(SupplyAt::None)
        } else {
            reading.supply
        };
        let error = match layout(weighed).take(
            self.parts.survey,
            &Reading {
                supply,
                ..reading.clone()
            },
        ) {
            Ok(mut understood) => {
                understood.notes.extend(self.notes(weighed));
                return Ok(Offer {
                    choices: vec![Choice {
                        label: None,
                        understood,
                    }],
                    question: None,
                });
            }
            Err(error) if error.fixes.len() < 2 => return Err(error),
            Err(error) => error,
        };
        let mut choices = Vec::new();
        for fix in &error.fixes {
            let settled = self.offer(weighed, &reading.with(&fix.settings)?)?;
            choices.extend(
                settled
                    .choices
                    .into_iter()
                    .map(|choice| choice.under(Some(&fix.label), &fix.settings)),
            );
        }
        Ok(Offer {
            choices,
            question: Some(Error::new(error.message)),
        })
    }

    /// Whether this setting alone makes the reader take these cells.
    fn is_settled_by(&self, setting: &Setting, cells: Cells) -> bool {
        let Ok(reading) = self.reading.with(std::slice::from_ref(setting)) else {
            return false;
        };
        let judge = Judge {
            reading: &reading,
            ..*self
        };
        let all = judge.ranked();
        let is_ahead = |best: &Weighed| {
            all.get(1)
                .is_none_or(|next| next.points + LEAD <= best.points)
        };
        all.first().is_some_and(|best| {
            judge.is_sure(best) && is_ahead(best) && layout(best).cells(self.parts.survey) == cells
        })
    }

    /// The choices with the settings that single them out: the supplies' place where that is enough, and otherwise the cells.
    pub(super) fn singled_out(&self, weighed: &Weighed, choices: Vec<Choice>) -> Vec<Choice> {
        let cells = layout(weighed).cells(self.parts.survey);
        let is_assignment = weighed.has(Evidence::NoMargins);
        let is_about_corner = matches!(
            weighed.doubt(),
            Some(
                Evidence::OddCorner(_) | Evidence::CornerLikeCost(_) | Evidence::LastRowIsSource(_)
            )
        );
        let by_place = Setting::new("supply", if is_assignment { "none" } else { "right" });
        let is_by_place =
            (is_assignment || is_about_corner) && self.is_settled_by(&by_place, cells);
        let settings = match (is_by_place, is_assignment, weighed.is_turned) {
            (true, ..) => vec![by_place],
            (_, true, _) => vec![cells.setting(), by_place],
            (.., true) => vec![cells.setting(), Setting::new("supply", "bottom")],
            _ => vec![cells.setting()],
        };
        let label = if is_assignment {
            Some("An assignment problem: all are costs, and each row is paired with one column")
        } else {
            is_by_place.then_some("The last row is demand and the last column supply")
        };
        choices
            .into_iter()
            .map(|choice| choice.under(label, &settings))
            .collect()
    }
}
