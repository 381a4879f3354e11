//! Numbers as people write them: currency signs, thousands marks, either decimal mark, and the digits of any script.

use crate::model::Decimal;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    Point,
    Comma,
}

impl Mark {
    pub const BOTH: [Self; 2] = [Self::Point, Self::Comma];
}

const CURRENCIES: [&str; 19] = [
    "Rs.", "Rs", "R$", "US$", "Rp.", "Rp", "USD", "EUR", "GBP", "INR", "IDR", "CHF", "kr.", "kr",
    "zł", "Kč", "RM", "S/.", "S/",
];

fn without_currency(cell: &str) -> &str {
    let cell = CURRENCIES
        .iter()
        .find_map(|code| cell.strip_prefix(code).or(cell.strip_suffix(code)))
        .unwrap_or(cell);
    cell.trim_matches(|letter: char| {
        letter.is_whitespace() || matches!(letter, '$' | '¢'..='¥' | '₠'..='⃀' | '￥')
    })
}

pub fn is_currency(word: &str) -> bool {
    !word.trim().is_empty() && without_currency(word).is_empty()
}

/// The mark that goes with a currency, where all who use it agree.
pub fn mark_of_currency(cell: &str) -> Option<Mark> {
    let point = cell.starts_with(['£', '₹'])
        || cell.starts_with("Rs")
        || (cell.starts_with('$') && cell.contains(','));
    point
        .then_some(Mark::Point)
        .or((cell.starts_with("Rp") && cell.contains('.')).then_some(Mark::Comma))
}

/// Full-width, Arabic, Persian, Devanagari, Bengali and Thai digits as ASCII's.
fn plain_letter(letter: char) -> char {
    let digit = |zero: char| char::from_digit((letter as u32).checked_sub(zero as u32)?, 10);
    match letter {
        '．' | '٫' => '.',
        '－' => '-',
        _ if letter.is_ascii() => letter,
        _ => ['０', '٠', '۰', '०', '০', '๐']
            .into_iter()
            .find_map(digit)
            .unwrap_or(letter),
    }
}

pub fn is_digit(letter: char) -> bool {
    plain_letter(letter).is_ascii_digit()
}

/// Digits alone, which mean the same under either mark.
#[inline]
pub fn is_whole(cell: &str) -> bool {
    (1..=400).contains(&cell.len()) && cell.bytes().all(|byte| byte.is_ascii_digit())
}

/// Digits with at most one point among them: a quicker test than parsing, for the cells of a large file.
#[inline]
pub fn is_plain(cell: &str) -> bool {
    let digits = cell.bytes().filter(u8::is_ascii_digit).count();
    (1..=400).contains(&digits)
        && (digits == cell.len()
            || (digits + 1 == cell.len() && cell.bytes().any(|byte| byte == b'.')))
}

#[inline]
pub fn parse(cell: &str, mark: Mark) -> Option<Decimal> {
    parse_short(cell, Some(mark)).or_else(|| parse_dressed(cell, mark))
}

/// Up to 18 digits and one decimal mark, which is every cell of nearly every large file.
#[inline]
pub fn parse_short(cell: &str, mark: Option<Mark>) -> Option<Decimal> {
    let mark = mark.map(|mark| if mark == Mark::Point { b'.' } else { b',' });
    let mut units = 0_u64;
    let mut mark_at = None;
    if cell.len() > 18 || !cell.as_bytes().last()?.is_ascii_digit() {
        return None;
    }
    for (at, byte) in cell.bytes().enumerate() {
        match byte {
            b'0'..=b'9' => units = units * 10 + u64::from(byte - b'0'),
            _ if Some(byte) == mark && mark_at.is_none() => mark_at = Some(at),
            _ => return None,
        }
    }
    let mut scale = mark_at.map_or(0, |at| cell.len() - at - 1) as u32;
    while scale > 0 && units.is_multiple_of(10) {
        units /= 10;
        scale -= 1;
    }
    Some(Decimal {
        units: units.into(),
        scale,
    })
}

fn parse_dressed(cell: &str, mark: Mark) -> Option<Decimal> {
    if cell.len() > 400
        || !cell.contains(|letter| is_digit(letter) || matches!(letter, '-' | '–' | '—'))
    {
        return None;
    }
    let bare = without_currency(cell);
    let has_currency = bare.len() < cell.trim().len();
    // A spreadsheet's accounting style writes 0 as a dash, and a loss in brackets.
    if has_currency && matches!(bare, "-" | "–" | "—") {
        return Some(Decimal::default());
    }
    if let Some(inside) = bare
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
    {
        let loss = without_currency(inside);
        let is_money = has_currency || loss.len() < inside.trim().len();
        if !is_money {
            return None;
        }
        return parse_unsigned("-", loss, mark);
    }
    let (bare, percent_places) = bare
        .strip_suffix('%')
        .map_or((bare, 0), |share| (share.trim_end(), 2));
    let unsigned = bare.strip_prefix(['-', '−', '–', '－', '+']);
    let sign = if unsigned.is_some() && !bare.starts_with('+') {
        "-"
    } else {
        ""
    };
    let value = parse_unsigned(sign, unsigned.map_or(bare, without_currency), mark)?;
    Some(Decimal::new(value.units, value.scale + percent_places))
}

fn parse_unsigned(sign: &str, digits: &str, mark: Mark) -> Option<Decimal> {
    let (decimal, other) = if mark == Mark::Point {
        ('.', ',')
    } else {
        (',', '.')
    };
    if !digits.starts_with(|first| is_digit(first) || first == decimal) {
        return None;
    }
    let digits: String = digits.chars().map(plain_letter).collect();
    let (whole, fraction) = digits
        .split_once(decimal)
        .map_or((&*digits, None), |(whole, fraction)| {
            (whole, Some(fraction))
        });
    let groups: Vec<_> = whole
        .split([other, ' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’', '_'])
        .collect();
    if let [first, middle @ .., last] = &groups[..] {
        // Groups of two are the Indian way: 1,00,000.
        let is_group = |group: &str, lengths: RangeInclusive<usize>| {
            lengths.contains(&group.len()) && is_whole(group)
        };
        let middle_length = middle.first().map_or(3, |group| {
            if whole.contains(',') {
                group.len().clamp(2, 3)
            } else {
                3
            }
        });
        let middle_fits = middle
            .iter()
            .all(|group| is_group(group, middle_length..=middle_length));
        if !(is_group(first, 1..=middle_length)
            && !first.starts_with('0')
            && middle_fits
            && is_group(last, 3..=3))
        {
            return None;
        }
    }
    Decimal::parse(
        &[
            sign,
            &groups.concat(),
            if fraction.is_some() { "." } else { "" },
            fraction.unwrap_or(""),
        ]
        .concat(),
    )
}

/// What a number means under each decimal mark that fits it, the point first.
pub fn number_readings(cell: &str) -> Vec<Decimal> {
    let mut readings: Vec<_> = Mark::BOTH
        .into_iter()
        .filter_map(|mark| parse(cell, mark))
        .collect();
    readings.dedup();
    readings
}

/// Under either mark.
#[inline]
pub fn is_number(cell: &str) -> bool {
    is_whole(cell)
        || Mark::BOTH
            .into_iter()
            .any(|mark| parse(cell, mark).is_some())
}

/// Whether the cells are 1, 2, 3 and so on, as lines are numbered.
pub fn is_counting<'a>(cells: impl IntoIterator<Item = &'a str>) -> bool {
    cells
        .into_iter()
        .zip(1..)
        .all(|(cell, number)| cell.trim_end_matches(['.', ')']).parse::<usize>() == Ok(number))
}

/// An exact sum under each decimal mark, since a table's mark is settled only once its cells are.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sum([Option<i128>; 2]);

impl Sum {
    const PLACES: u32 = 18;

    pub fn of<'a>(numbers: impl IntoIterator<Item = &'a str>) -> Self {
        let scaled = |value: Decimal| {
            value
                .units
                .checked_mul(10_i128.pow(Self::PLACES.checked_sub(value.scale)?))
        };
        let mut sums = [Some(0_i128); 2];
        for number in numbers {
            for (sum, mark) in sums.iter_mut().zip(Mark::BOTH) {
                *sum = sum.and_then(|sum| sum.checked_add(scaled(parse(number, mark)?)?));
            }
        }
        Self(sums)
    }

    /// The marks under which `holds` is true of the two sums.
    pub fn marks_where(
        self,
        other: Self,
        holds: fn(i128, i128) -> bool,
    ) -> impl Iterator<Item = Mark> {
        (0..2)
            .filter(move |&at| {
                self.0[at]
                    .zip(other.0[at])
                    .is_some_and(|(one, other)| holds(one, other))
            })
            .map(|at| Mark::BOTH[at])
    }

    pub fn equals(self, other: Self) -> bool {
        self.marks_where(other, |one, other| one == other)
            .next()
            .is_some()
    }

    pub fn is_at_most(self, other: Self) -> bool {
        self.marks_where(other, |one, other| one <= other)
            .next()
            .is_some()
    }

    /// Whether one sum is over four times the other, whatever the mark.
    pub fn is_far_from(self, other: Self) -> bool {
        self.marks_where(other, |one, other| one / 4 <= other && other / 4 <= one)
            .next()
            .is_none()
    }

    pub fn is_zero(self) -> bool {
        self.0.contains(&Some(0))
    }
}
