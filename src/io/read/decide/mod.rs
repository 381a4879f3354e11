//! Decides: one clear winner is read, close rivals become a question, and with neither the user points at the cells.

mod choices;
mod refusals;

use crate::io::read::excerpt::Excerpt;
use crate::io::read::propose::{AmountList, Parts, Position, marked};
use crate::io::read::readings::{Choice, MAX_CHOICES, Readings};
use crate::io::read::settings::{Cells, Reading, Typed};
use crate::io::read::sheet::Sheet;
use crate::io::read::survey::Survey;
use crate::io::read::take::{Amounts, SheetLayout};
use crate::io::read::weigh::{
    ENOUGH, Evidence, FAR_BEHIND, LEAD, STRONG, WORTH_OFFERING, Weighed, weigh, weigh_if_plausible,
};
use crate::model::{Error, Problem, Result};
use choices::Offer;
use std::cmp::Reverse;

/// How many proposals are looked through for rivals, since many give the same problem.
const MAX_RIVALS: usize = 12;
/// Past this many costs, a rival is taken out of the sheet only if it is close.
const QUICK: usize = 20_000;

#[derive(Clone, Copy)]
struct Judge<'a> {
    parts: &'a Parts<'a>,
    reading: &'a Reading,
}

/// A proposal that gives another problem than the best does.
struct Rival<'a> {
    weighed: &'a Weighed,
    choices: Vec<Choice>,
}

fn layout(weighed: &Weighed) -> SheetLayout {
    let proposal = &weighed.proposal;
    let amounts = |AmountList { list, position }: &AmountList| Amounts {
        cells: list.area,
        position: *position,
        names: if *position == Position::Apart {
            list.names
        } else {
            None
        },
    };
    let amounts = [
        proposal.side.as_ref().map(amounts),
        proposal.foot.as_ref().map(amounts),
    ];
    SheetLayout {
        costs: proposal.costs,
        amounts,
        names: weighed.names,
        is_turned: weighed.is_turned,
    }
}

/// Where the last row may be one more source, marking starts with it among the costs and the missing amounts to be typed.
fn start_of_marking(best: &Weighed, ranked: &[Weighed]) -> SheetLayout {
    let mut start = layout(best);
    match (best.doubt(), &mut start.amounts) {
        (Some(Evidence::LastRowIsSource(_)), [Some(side), foot @ Some(_)])
            if best.has(Evidence::UsualFrame) =>
        {
            start.costs.bottom += 1;
            side.cells.bottom += 1;
            *foot = None;
            start
        }
        (Some(Evidence::OddCorner(_) | Evidence::CornerLikeCost(_)), _) => {
            let is_all_costs = |other: &&Weighed| {
                other.has(Evidence::NoMargins) && other.points + LEAD > best.points
            };
            ranked.iter().find(is_all_costs).map_or(start, layout)
        }
        _ => start,
    }
}

fn has_same_numbers(one: &Problem, other: &Problem) -> bool {
    (
        &one.costs,
        &one.supply,
        &one.demand,
        one.cost_scale,
        one.quantity_scale,
    ) == (
        &other.costs,
        &other.supply,
        &other.demand,
        other.cost_scale,
        other.quantity_scale,
    )
}

/// Of whole tables one below another, as in a worked solution, the first is the problem.
fn is_earlier_table(earlier: &Weighed, later: &Weighed) -> bool {
    let is_whole =
        earlier.proposal.is_framed() && earlier.doubt().is_none() && earlier.points >= STRONG;
    is_whole
        && later.proposal.is_framed()
        && earlier
            .proposal
            .areas()
            .all(|area| area.bottom <= later.proposal.costs.top)
}

impl Judge<'_> {
    /// Best first.
    fn ranked(&self) -> Vec<Weighed> {
        let proposals = self.parts.proposals(self.reading);
        let mut all: Vec<_> = proposals
            .iter()
            .filter_map(|proposal| weigh_if_plausible(self.parts, proposal, self.reading))
            .collect();
        all.sort_by_key(|weighed| Reverse(weighed.points));
        while let Some(at) = all
            .iter()
            .position(|other| is_earlier_table(other, &all[0]))
        {
            all[..=at].rotate_right(1);
        }
        all
    }

    /// What the user has said of the margins stands in for points.
    fn is_sure(&self, weighed: &Weighed) -> bool {
        let is_told = self.reading.supply.is_some() || self.reading.margins != Typed::default();
        weighed.doubt().is_none() && (weighed.points >= ENOUGH || is_told)
    }

    /// A rival that drops numbers, or has no margins, does not contest a reading that is sure.
    fn contests(&self, rival: &Weighed, best: &Weighed) -> bool {
        let is_lame = matches!(
            rival.doubt(),
            Some(Evidence::NoMargins | Evidence::Stray(_))
        ) && self.is_sure(best);
        rival.points + LEAD > best.points && !is_lame && !is_earlier_table(best, rival)
    }

    /// All that contest the best, and a few more to show as other ways.
    fn rivals<'w>(
        &self,
        best: &Weighed,
        first: &[Choice],
        others: &'w [Weighed],
    ) -> Vec<Rival<'w>> {
        let mut rivals: Vec<Rival> = Vec::new();
        let least = WORTH_OFFERING.max(best.points - FAR_BEHIND);
        for weighed in others
            .iter()
            .take(MAX_RIVALS)
            .filter(|other| other.points >= least && !other.is_flawed())
        {
            let is_worth_showing = weighed.proposal.costs.size() <= QUICK
                && (weighed.doubt().is_none() || !self.is_sure(best));
            let is_wanted = self.contests(weighed, best)
                || (is_worth_showing && rivals.len() + 1 < MAX_CHOICES);
            let Some(Ok(Offer { choices, .. })) =
                is_wanted.then(|| self.offer(weighed, self.reading))
            else {
                continue;
            };
            let mut known = first
                .iter()
                .chain(rivals.iter().flat_map(|rival| &rival.choices));
            if !known.any(|known| {
                has_same_numbers(&known.understood.problem, &choices[0].understood.problem)
            }) {
                rivals.push(Rival { weighed, choices });
            }
        }
        rivals
    }

    /// What must be asked about where the parts of the problem are.
    fn question(&self, ranked: &[Weighed], rivals: &[Rival]) -> Option<Error> {
        let best = &ranked[0];
        if !self.is_sure(best) {
            let doubt = || {
                Error::new(
                    best.doubt()
                        .unwrap_or(Evidence::Unsupported)
                        .question(self.parts.survey),
                )
            };
            return Some(
                self.lack(&ranked[..ranked.len().min(MAX_RIVALS)])
                    .unwrap_or_else(doubt),
            );
        }
        let is_contested = rivals
            .iter()
            .any(|rival| self.contests(rival.weighed, best));
        is_contested.then(|| {
            Error::new("These numbers can be read in more than one way. Which is your table?")
        })
    }

    fn judge(&self, ranked: &[Weighed]) -> Result<Readings> {
        let best = ranked.first().filter(|best| best.points >= WORTH_OFFERING);
        if let Some(error) = self.oversize()
            && best.is_none_or(|best| best.points < STRONG)
        {
            return Err(error);
        }
        let best = best.ok_or_else(|| self.lack(ranked).unwrap_or_else(|| self.nothing_fits()))?;
        // A wrong cell in a weak reading is less likely to be the fault than a missing list is.
        let cause = |error: Error| {
            if best.points < ENOUGH && !self.is_sure(best) {
                self.lack(ranked).unwrap_or(error)
            } else {
                error
            }
        };
        let offer = self.offer(best, self.reading).map_err(cause)?;
        let rivals = self.rivals(best, &offer.choices, &ranked[1..]);
        let question = self.question(ranked, &rivals);
        let first = if question.is_some() {
            self.singled_out(best, offer.choices)
        } else {
            offer.choices
        };
        let others = rivals
            .into_iter()
            .flat_map(|rival| self.singled_out(rival.weighed, rival.choices));
        let choices = first.into_iter().chain(others).take(MAX_CHOICES).collect();
        Ok(Readings {
            choices,
            question: question.or(offer.question),
            ..Readings::default()
        })
    }

    fn take_marked(&self, cells: Cells) -> Result<Readings> {
        let proposal = marked(self.parts, cells, self.reading)?;
        // Weighing finds the names. The rest is as the user says.
        let weighed = Weighed {
            is_turned: proposal.is_turned,
            evidence: Vec::new(),
            ..weigh(self.parts, &proposal, self.reading)
        };
        let Offer { choices, question } = self.offer(&weighed, self.reading)?;
        Ok(Readings {
            choices,
            question,
            ..Readings::default()
        })
    }
}

/// The readings of one sheet, and what tells whether another sheet of the same source does better.
pub struct Conclusion {
    pub readings: Readings,
    /// Those of the likeliest reading, if there is one.
    pub points: Option<i32>,
    pub numbers: usize,
}

impl Conclusion {
    pub fn of(sheet: &Sheet, reading: &Reading) -> Self {
        let survey = Survey::new(sheet);
        let parts = Parts::new(&survey);
        let judge = Judge {
            parts: &parts,
            reading,
        };
        let is_overruled = reading.supply.is_some() || reading.margins != Typed::default();
        let cells = if is_overruled {
            reading.cells
        } else {
            reading.cells.or(sheet.stated)
        };
        let ranked = if cells.is_some() {
            Vec::new()
        } else {
            judge.ranked()
        };
        let best = ranked.first().filter(|best| best.points >= WORTH_OFFERING);
        let mut readings =
            cells.map_or_else(|| judge.judge(&ranked), |cells| judge.take_marked(cells));
        // The plan in an export may rival its table, or outweigh it, but there is no need to ask.
        if let Some(exported) = sheet.exported
            && cells.is_none()
            && !is_overruled
            && !readings
                .as_ref()
                .is_ok_and(|readings| readings.settled().is_some())
        {
            readings = judge.take_marked(exported);
        }
        let is_stated = cells.is_some() && cells == sheet.stated;
        let is_table_found =
            is_stated || best.is_some_and(|best| best.points >= STRONG && best.doubt().is_none());
        let points = if is_stated {
            Some(STRONG)
        } else {
            best.map(|best| best.points)
        };
        let likeliest = cells.or(best.map(|best| start_of_marking(best, &ranked).cells(&survey)));
        let mut readings = Readings {
            excerpt: Excerpt::of(&survey),
            likeliest,
            is_table_found,
            ..readings.unwrap_or_else(Readings::refusal)
        };
        for Choice { understood, .. } in &mut readings.choices {
            understood
                .notes
                .extend(sheet.statement.apply(&mut understood.problem));
        }
        Self {
            readings,
            points,
            numbers: survey.numbers,
        }
    }

    pub fn is_settled(&self) -> bool {
        self.readings.settled().is_some()
    }
}
