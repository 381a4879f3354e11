//! A cell's number, apart from what is written round it.

use super::units;
use crate::model::JUNCTION;
use crate::text::number::{is_digit, is_number};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CellValue<'a> {
    /// A number, or the mark of a prohibited route.
    pub number: &'a str,
    pub unit: &'a str,
    /// The allocation of a worked table, as in `10 (5)` or `10[5]`.
    pub allocation: Option<&'a str>,
    /// The number stands alone in brackets.
    pub is_bracketed: bool,
}

/// A junction's own cell is no route either.
pub fn is_prohibited(cell: &str) -> bool {
    const MARKS: [&str; 23] = [
        JUNCTION, "m", "x", "-x-", "xxx", "-", "--", "---", "–", "—", "−", "×", "✗", "∞", "+∞",
        "inf", "infinity", "n/a", "na", "none", "null", ".", "М",
    ];
    cell.len() <= 8 && MARKS.iter().any(|mark| mark.eq_ignore_ascii_case(cell))
}

/// What stands before a closing pair of brackets, and what is in them.
fn bracket_last(cell: &str) -> Option<(&str, &str)> {
    let (before, inside) = cell
        .strip_suffix([')', ']', '）'])?
        .rsplit_once(['(', '[', '（'])?;
    Some((before.trim_end(), inside.trim()))
}

fn is_allocation(text: &str) -> bool {
    is_number(text) || matches!(text, "ε" | "ϵ" | "Δ" | "-")
}

fn with_unit(text: &str) -> Option<CellValue<'_>> {
    if is_number(text) {
        return Some(CellValue {
            number: text,
            ..CellValue::default()
        });
    }
    let (at, last_digit) = text.char_indices().rfind(|&(_, letter)| is_digit(letter))?;
    let (number, after) = text.split_at(at + last_digit.len_utf8());
    let unit = after.trim_start().trim_start_matches(['$', '€', '£', '/']);
    let is_unit = if after.starts_with(char::is_whitespace) {
        units::may_be_unit(unit)
    } else {
        units::is_known(unit)
    };
    let is_ornament = matches!(after, "*" | "/-" | ",-" | ".-");
    ((is_unit || is_ornament) && is_number(number)).then_some(CellValue {
        number,
        unit: if is_unit { unit } else { "" },
        ..CellValue::default()
    })
}

impl<'a> CellValue<'a> {
    pub fn of(cell: &'a str) -> Option<Self> {
        if is_number(cell) || is_prohibited(cell) {
            return Some(Self {
                number: cell,
                ..Self::default()
            });
        }
        if cell.len() > 80 || !cell.contains(is_digit) {
            return None;
        }
        let bracket_first = || {
            cell.strip_prefix(['(', '['])?
                .split_once([')', ']'])
                .map(|(inside, after)| (after.trim_start(), inside))
        };
        match bracket_last(cell).or_else(bracket_first) {
            Some(("", inside)) => with_unit(inside).map(|value| Self {
                is_bracketed: true,
                ..value
            }),
            Some((number, inside)) if is_allocation(inside) => Some(Self {
                allocation: Some(inside),
                ..with_unit(number)?
            }),
            Some(_) => None,
            // The thesis writes an amount and what is left of it as 15|5.
            None if cell.contains('|') => {
                if !cell.split('|').all(|part| is_number(part.trim())) {
                    return None;
                }
                with_unit(cell.split('|').next()?.trim())
            }
            None => with_unit(cell),
        }
    }

    /// Some books write the allocation first and the cost in brackets.
    pub fn swapped(self) -> Self {
        Self {
            number: self.allocation.unwrap_or(self.number),
            allocation: Some(self.number),
            ..self
        }
    }
}

/// A name and the amount in brackets after it, as in `Leeds (30)`.
pub fn named_amount(cell: &str) -> Option<(&str, CellValue<'_>)> {
    let (name, inside) =
        bracket_last(cell).filter(|(name, _)| name.contains(char::is_alphabetic))?;
    Some((name, with_unit(inside.rsplit(['=', ':']).next()?.trim())?))
}

/// A number however it is dressed, or the mark of a prohibited route.
pub fn is_value(cell: &str) -> bool {
    CellValue::of(cell).is_some()
}

/// A number however it is dressed.
pub fn is_amount(cell: &str) -> bool {
    is_value(cell) && !is_prohibited(cell)
}

/// A sign between two sides of a constraint, or an arrow.
pub fn is_operator(cell: &str) -> bool {
    !cell.is_empty() && cell.len() <= 6 && cell.chars().all(|letter| "<>=≤≥≦≧|'".contains(letter))
}
