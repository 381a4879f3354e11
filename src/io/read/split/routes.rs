//! A list of routes with only spaces between its cells. In any other such table, two words side by side are one name.

use super::LONG_TEXT;
use crate::io::read::sheet::Sheet;
use crate::model::Result;

fn is_heading(line: &str) -> bool {
    let words: Vec<_> = line
        .split_whitespace()
        .take(3)
        .map(str::to_lowercase)
        .collect();
    matches!(&words[..], [from, to, _] if from == "from" && to == "to")
}

/// `None` unless a heading starts with “from” and “to”. Where a line has wide gaps, only they part its cells.
pub fn split(text: &str) -> Result<Option<Sheet>> {
    if text.len() > LONG_TEXT || text.contains('\t') || !text.lines().any(is_heading) {
        return Ok(None);
    }
    let mut sheet = Sheet::default();
    for line in text.lines().map(str::trim) {
        let gap = if line.contains("  ") { "  " } else { " " };
        sheet.push_row(
            line.split(gap)
                .map(str::trim)
                .filter(|cell| !cell.is_empty()),
        )?;
    }
    Ok(Some(sheet))
}
