//! Small pieces of wording that many steps share.

use crate::model::{Allocation, Cell, Line, Side};
use crate::solver::prepare::Prepared;

/// "S1D2" for the thesis's short names, and "Leeds→York" for others.
pub fn route(prepared: &Prepared, cell: Cell) -> String {
    let [from, to] = cell.lines().map(|line| prepared.table.name(line));
    let is_short = |name: &str| {
        name.len() <= 4
            && name.starts_with(char::is_alphabetic)
            && name.ends_with(|last: char| last.is_ascii_digit())
    };
    [
        from,
        if is_short(from) && is_short(to) {
            ""
        } else {
            "→"
        },
        to,
    ]
    .concat()
}

/// "5 to S1D2".
pub fn sent(prepared: &Prepared, made: Allocation) -> String {
    format!(
        "{} to {}",
        prepared.quantity(made.quantity),
        route(prepared, made.cell)
    )
}

/// "S1D2 gets 5".
pub fn gets(prepared: &Prepared, made: Allocation) -> String {
    format!(
        "{} gets {}",
        route(prepared, made.cell),
        prepared.quantity(made.quantity)
    )
}

pub fn subscript(index: usize) -> String {
    (index + 1)
        .to_string()
        .bytes()
        .filter_map(|digit| char::from_u32(0x2080 + u32::from(digit - b'0')))
        .collect()
}

/// u₁ or v₂.
pub fn potential(line: Line) -> String {
    format!(
        "{}{}",
        if line.side == Side::Row { 'u' } else { 'v' },
        subscript(line.index)
    )
}

pub fn side(side: Side) -> &'static str {
    if side == Side::Row { "row" } else { "column" }
}

pub fn capital(text: &str) -> String {
    let mut letters = text.chars();
    letters
        .next()
        .map(|first| first.to_ascii_uppercase())
        .into_iter()
        .chain(letters)
        .collect()
}

pub fn count(number: usize, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}

/// "A, B and C", cut short after eight.
pub fn listed(items: impl IntoIterator<Item = String>, joiner: &str) -> String {
    fn joined(mut items: Vec<String>, joiner: &str) -> String {
        if items.len() > 9 {
            let more = items.split_off(8).len();
            items.push(format!("{more} more"));
        }
        match items.pop() {
            Some(last) if !items.is_empty() => format!("{} {joiner} {last}", items.join(", ")),
            last => last.unwrap_or_default(),
        }
    }
    joined(items.into_iter().collect(), joiner)
}

pub fn names(prepared: &Prepared, lines: &[Line]) -> String {
    listed(
        lines
            .iter()
            .map(|&line| prepared.table.name(line).to_owned()),
        "and",
    )
}

pub fn routes(prepared: &Prepared, cells: &[Cell], joiner: &str) -> String {
    listed(cells.iter().map(|&cell| route(prepared, cell)), joiner)
}

/// "cost" or "profit".
pub fn measure(prepared: &Prepared) -> &'static str {
    if prepared.maximising() {
        "profit"
    } else {
        "cost"
    }
}

/// "2 + 3 + 4", with the middle left out of a long sum.
pub fn sum(mut terms: Vec<String>) -> String {
    if terms.len() > 30 {
        terms.splice(10..terms.len() - 1, ["…".to_owned()]);
    }
    if terms.is_empty() {
        "0".into()
    } else {
        terms.join(" + ")
    }
}

pub fn percent(gap: Option<f64>) -> String {
    match gap {
        None => "–".into(),
        Some(gap) if gap > 0.0 && gap < 0.005 => "< 0.01 %".into(),
        Some(gap) => format!("{} %", two_places(gap)),
    }
}

/// Without the standard library's float formatting, which is a large part of a small download.
pub fn two_places(value: f64) -> String {
    let hundredths = (value.abs() * 100.0).round() as u128;
    format!(
        "{}{}.{:02}",
        if value < 0.0 && hundredths > 0 {
            "−"
        } else {
            ""
        },
        hundredths / 100,
        hundredths % 100
    )
}

/// Text for a message: on one line, and short.
pub fn quoted(text: &str) -> String {
    let shown: String = text
        .chars()
        .take(40)
        .map(|letter| if letter.is_control() { ' ' } else { letter })
        .collect();
    format!(
        "“{shown}{}”",
        if text.chars().nth(40).is_some() {
            "…"
        } else {
            ""
        }
    )
}
