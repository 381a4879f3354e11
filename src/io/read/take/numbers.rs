//! Turns the cells of one reading into exact numbers, under one decimal mark and in one unit.

use super::SheetLayout;
use crate::io::read::cell::units::{self, Measure};
use crate::io::read::cell::value::{CellValue, is_prohibited};
use crate::io::read::settings::{Dash, Reading};
use crate::io::read::survey::Survey;
use crate::model::{Decimal, Error, Result};
use crate::refuse;
use crate::text::number::{Mark, Sum, is_number, mark_of_currency, parse, parse_short};
use crate::text::words::quoted;

type Location<'a> = &'a dyn Fn() -> String;

/// A unit, how often it has been seen, and the first cell with it.
struct Seen {
    unit: String,
    count: usize,
    first: String,
}

pub struct Numbers<'a> {
    reading: &'a Reading,
    mark: Option<Mark>,
    points_are_decimal: bool,
    has_padded_dash: bool,
    has_percentage: bool,
    units: Vec<Seen>,
}

/// A cell that is a number under one mark only is a vote for it.
fn vote(cell: &str) -> Option<i32> {
    if !cell.contains(['.', ',']) {
        return None;
    }
    let cell = CellValue::of(cell)?.number;
    let mark = match (parse(cell, Mark::Point), parse(cell, Mark::Comma)) {
        (Some(_), None) if !cell.ends_with('.') => Mark::Point,
        (None, Some(_)) if !cell.ends_with(',') => Mark::Comma,
        (Some(point), Some(comma)) if point != comma => mark_of_currency(cell)?,
        _ => return None,
    };
    Some(if mark == Mark::Point { 1 } else { -1 })
}

/// If cells disagree the first hundred vote, and the odd one out is refused by name. With no vote, totals may agree under one mark only.
fn infer_mark(survey: &Survey, layout: &SheetLayout, amounts: [&[&str]; 2]) -> Option<Mark> {
    let costs = layout.costs.cells().take_while({
        let has_marks = survey.sheet.contains('.') || survey.sheet.contains(',');
        move |_| has_marks
    });
    let cells = costs.map(|cell| survey.text(cell)).chain(amounts.concat());
    let votes = cells
        .filter_map(vote)
        .take(100)
        .reduce(|sum, vote| sum + vote);
    let by_totals = || {
        let [supply, demand] = amounts.map(|texts| {
            Sum::of(
                texts
                    .iter()
                    .map(|text| CellValue::of(text).map_or(*text, |value| value.number)),
            )
        });
        let marks: Vec<_> = supply
            .marks_where(demand, |one, other| one == other)
            .collect();
        if let [only] = marks[..] {
            Some(only)
        } else {
            None
        }
    };
    votes
        .map(|sum| if sum >= 0 { Mark::Point } else { Mark::Comma })
        .or_else(by_totals)
}

impl<'a> Numbers<'a> {
    pub fn new(
        survey: &Survey,
        layout: &SheetLayout,
        amounts: [&[&str]; 2],
        reading: &'a Reading,
    ) -> Self {
        let mark = reading
            .decimal
            .or_else(|| infer_mark(survey, layout, amounts));
        let points_are_decimal = survey.sheet.points_are_decimal;
        let has_padded_dash = survey.sheet.has_padded_dash;
        Self {
            reading,
            mark,
            points_are_decimal,
            has_padded_dash,
            has_percentage: false,
            units: Vec::new(),
        }
    }

    fn rounded(&self, value: Decimal) -> Decimal {
        self.reading
            .round
            .map_or(value, |places| value.rounded(places))
    }

    /// A cell with nothing in it to decide, which is every cell of nearly every large table.
    #[inline]
    pub fn plain(&self, text: &str) -> Option<Decimal> {
        parse_short(
            text,
            self.mark.or(self.points_are_decimal.then_some(Mark::Point)),
        )
        .map(|value| self.rounded(value))
    }

    pub fn cost(
        &mut self,
        text: &str,
        value: Option<CellValue>,
        location: Location,
    ) -> Result<Option<Decimal>> {
        match (text, self.reading.dash) {
            ("", _) => refuse!(
                "{} is blank. Type a number, or M for a prohibited route.",
                location()
            ),
            ("-" | "–" | "—", Some(Dash::Zero)) => Ok(Some(Decimal::default())),
            ("-", None) if self.has_padded_dash => {
                let message = format!(
                    "{} is a dash. A spreadsheet's accounting style shows 0 so, but it may mean that there is no route.",
                    location()
                );
                Err(Error::new(message)
                    .with_fix("A dash means 0", "dash", "zero")
                    .with_fix("A dash means no route", "dash", "prohibited"))
            }
            _ if is_prohibited(text) => Ok(None),
            _ => self.number(text, value, location).map(Some),
        }
    }

    pub fn allocation(&self, text: &str) -> Option<Decimal> {
        parse(text, self.mark.unwrap_or(Mark::Point)).filter(|quantity| quantity.units > 0)
    }

    pub fn number(
        &mut self,
        text: &str,
        value: Option<CellValue>,
        location: Location,
    ) -> Result<Decimal> {
        let Some(CellValue { number, unit, .. }) = value.filter(|value| is_number(value.number))
        else {
            match text {
                "" => refuse!("{} is blank.", location()),
                _ => refuse!("{} is {}, which is not a number.", location(), quoted(text)),
            }
        };
        self.has_percentage |= number.ends_with('%');
        let is_full = self.units.len() > 20;
        match self.units.iter_mut().find(|seen| {
            seen.unit
                .trim_end_matches('s')
                .eq_ignore_ascii_case(unit.trim_end_matches('s'))
        }) {
            Some(seen) => seen.count += 1,
            None if unit.is_empty() || is_full => {}
            None => self.units.push(Seen {
                unit: unit.into(),
                count: 1,
                first: format!("{} is {}", location(), quoted(text)),
            }),
        }
        let exact = match (
            self.mark,
            parse(number, Mark::Point),
            parse(number, Mark::Comma),
        ) {
            (Some(Mark::Point), Some(exact), _) | (Some(Mark::Comma), _, Some(exact)) => exact,
            (Some(mark), ..) => {
                let mark = if mark == Mark::Comma {
                    "comma"
                } else {
                    "point"
                };
                refuse!(
                    "{} is {}, but this table is read with a decimal {mark}. Use one decimal mark throughout.",
                    location(),
                    quoted(text)
                )
            }
            (None, Some(point), Some(comma))
                if point != comma && (number.contains(',') || !self.points_are_decimal) =>
            {
                let shown = quoted(text);
                return Err(Error::new(format!(
                    "{} is {shown}, which could mean {point} or {comma}, and no other cell settles it.",
                    location()
                ))
                .with_fix(format!("{shown} means {point}"), "decimal", "point")
                .with_fix(format!("{shown} means {comma}"), "decimal", "comma"));
            }
            (None, point, comma) => point.or(comma).unwrap_or_default(),
        };
        Ok(self.rounded(exact))
    }

    /// Units are left out, which is safe only if the `count` numbers read since the last check are all in the same one.
    pub fn check_units(&mut self, count: usize, what: &str, notes: &mut Vec<String>) -> Result<()> {
        let seen = std::mem::take(&mut self.units);
        let measures = seen
            .iter()
            .filter_map(|seen| Some((seen, units::measure(&seen.unit)?)));
        let first_measure = measures.clone().next().map(|(_, measure)| measure);
        let is_odd = |(seen, measure): &(&Seen, Measure)| {
            Some(*measure) != first_measure || (*measure == Measure::Multiple && seen.count < count)
        };
        if let Some((odd, _)) = measures.clone().find(is_odd) {
            refuse!(
                "{}, but other {what} are in another unit. Write them all in the same one.",
                odd.first
            );
        }
        if let Some(lone) = seen
            .iter()
            .find(|seen| seen.count == 1 && count > 1 && !units::is_known(&seen.unit))
        {
            refuse!("{}, which is not a number.", lone.first);
        }
        if first_measure == Some(Measure::Multiple)
            && let Some(seen) = seen.first()
        {
            notes.push(format!("The {what} are counted in {}.", quoted(&seen.unit)));
        }
        Ok(())
    }

    pub fn notes(&self) -> impl Iterator<Item = String> {
        [
            self.reading
                .round
                .map(|places| format!("Values were rounded to {places} decimal places.")),
            (self.mark == Some(Mark::Comma) && self.reading.decimal.is_none()).then(|| {
                "Commas were read as decimal marks, and points as thousands marks.".into()
            }),
            self.has_percentage
                .then(|| "Percentages were read as a spreadsheet holds them: 5% is 0.05.".into()),
        ]
        .into_iter()
        .flatten()
    }
}
