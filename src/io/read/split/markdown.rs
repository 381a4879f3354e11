//! Cells between bars: Markdown, and tables drawn with characters.

use super::{latex, spaced};
use crate::io::read::sheet::{MAX_COLUMNS, Sheet};
use crate::model::Result;

fn is_rule(line: &str) -> bool {
    line.contains(['-', '=']) && line.chars().all(|letter| "|-:+= \t".contains(letter))
}

fn plain(cell: &str) -> String {
    let cell = cell.trim().trim_matches(['*', '`']);
    let cell = cell
        .strip_prefix("__")
        .and_then(|bold| bold.strip_suffix("__"))
        .unwrap_or(cell);
    if cell.len() > 2 && cell.starts_with('$') && cell.ends_with('$') {
        return latex::plain(cell);
    }
    let escapes = [
        ("\u{1}", "|"),
        ("\\$", "$"),
        ("\\_", "_"),
        ("\\*", "*"),
        ("\\-", "-"),
        ("**", ""),
        ("<br>", " "),
        ("<br/>", " "),
        ("&nbsp;", " "),
    ];
    if cell.contains(['\u{1}', '\\', '*', '<', '&']) {
        escapes
            .iter()
            .fold(cell.into(), |cell: String, (from, to)| {
                cell.replace(from, to)
            })
    } else {
        cell.into()
    }
}

/// A table that has lost its line breaks is cut into rows as long as its rule.
fn rows(line: &str, has_borders: bool) -> Vec<Vec<&str>> {
    let inside = match line.strip_prefix('|') {
        Some(rest) if has_borders => rest,
        _ => line,
    };
    let cells: Vec<_> = inside.split('|').take(MAX_COLUMNS + 1).collect();
    let is_ruled = |cell: &&str| cell.contains("--") && is_rule(cell);
    let start = cells.iter().position(is_ruled).unwrap_or(0);
    let width = cells[start..]
        .iter()
        .take_while(|cell| is_ruled(cell))
        .count();
    if width < 2 || start <= width || cells.len() < start + 2 * width {
        return vec![cells];
    }
    let rows = cells[start - width - 1..]
        .chunks(width + 1)
        .map(|row| row[..row.len().min(width)].to_vec());
    rows.filter(|row| !row.iter().all(is_ruled)).collect()
}

pub fn split(text: &str, sheet: &mut Sheet) -> Result<()> {
    let ruled = spaced::lines(text)
        .map(|(_, line)| line)
        .filter(|line| line.contains('|') && line.contains(char::is_numeric))
        .take(40);
    // Without borders, a bar at the start of a line closes an empty cell.
    let has_borders = ruled
        .map(|line| if line.starts_with('|') { 1 } else { -1 })
        .sum::<i32>()
        > 0;
    let mut free = String::new();
    for (gap, line) in spaced::lines(text).filter(|(_, line)| !is_rule(line)) {
        if !line.contains('|') {
            free.extend(
                std::iter::repeat_n('\n', gap)
                    .chain(line.chars())
                    .chain(['\n']),
            );
            continue;
        }
        spaced::split(&std::mem::take(&mut free), sheet)?;
        sheet.skip_rows(gap);
        rows(&line.trim().replace("\\|", "\u{1}"), has_borders)
            .into_iter()
            .try_for_each(|row| sheet.push_row(row.into_iter().map(plain)))?;
    }
    spaced::split(&free, sheet)
}
