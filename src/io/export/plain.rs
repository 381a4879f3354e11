//! The terminal's text, and Markdown. A drawing is left to the table or the lines that go with it.

use crate::io::export::piece::Piece;
use crate::teach::steps::Listing;
use unicode_width::UnicodeWidthStr;

/// Rows padded to line up: the first column to the left, the rest to the right.
fn aligned(listing: &Listing, escape: fn(&str) -> String) -> Vec<Vec<String>> {
    let rows: Vec<Vec<_>> = [&listing.head]
        .into_iter()
        .chain(&listing.rows)
        .map(|row| row.iter().map(|cell| escape(cell)).collect())
        .collect();
    let widths: Vec<_> = (0..listing.head.len())
        .map(|column| {
            rows.iter()
                .map(|row| row[column].width())
                .max()
                .unwrap_or(0)
        })
        .collect();
    let pad = |(column, cell): (usize, &String)| {
        let room = " ".repeat(widths[column] - cell.width());
        if column == 0 {
            format!("{cell}{room}")
        } else {
            format!("{room}{cell}")
        }
    };
    rows.iter()
        .map(|row| row.iter().enumerate().map(pad).collect())
        .collect()
}

pub fn text(piece: &Piece) -> String {
    match piece {
        Piece::Title(title) => format!("\n{title}\n{}\n\n", "=".repeat(title.width().min(100))),
        Piece::Heading(heading) => format!("{heading}\n"),
        Piece::Text(text) => format!("{text}\n\n"),
        Piece::Lines(lines) => {
            lines
                .iter()
                .map(|line| format!("  {line}\n"))
                .collect::<String>()
                + "\n"
        }
        Piece::Table(listing) | Piece::Grid(listing) | Piece::Looped(listing, _) => {
            let line = |(at, row): (usize, &Vec<String>)| {
                format!(
                    "  {}{}\n",
                    row.join("  ").trim_end(),
                    if listing.marked.is_some_and(|marked| marked + 1 == at) {
                        "  ←"
                    } else {
                        ""
                    }
                )
            };
            aligned(listing, str::to_owned)
                .iter()
                .enumerate()
                .map(line)
                .collect::<String>()
                + "\n"
        }
        Piece::Blank(label) => format!("{label}: {}\n\n", "_".repeat(40)),
        Piece::Drawing(_) | Piece::PageBreak => String::new(),
    }
}

fn escape_markdown(text: &str) -> String {
    let mut escaped = String::new();
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        // A bracket makes a link only before a round one, and allocations are full of brackets.
        if "\\`*_<>|~$&#".contains(letter)
            || (letter == ']' && matches!(letters.peek(), Some('(' | '[' | ':')))
        {
            escaped.push('\\');
        }
        escaped.push(letter);
    }
    escaped
}

/// A name at the start of a paragraph must not open a list.
fn paragraph(text: &str) -> String {
    let text = escape_markdown(text);
    let (number, rest) = text.split_at(
        text.find(|letter: char| !letter.is_ascii_digit())
            .unwrap_or(0),
    );
    let opens_list = if number.is_empty() {
        rest.starts_with(['-', '+', '='])
    } else {
        rest.starts_with(". ") || rest.starts_with(") ")
    };
    [number, if opens_list { "\\" } else { "" }, rest].concat()
}

pub fn markdown(piece: &Piece) -> String {
    match piece {
        Piece::Title(title) => format!("## {}\n\n", escape_markdown(title)),
        Piece::Heading(heading) => format!("### {}\n\n", escape_markdown(heading)),
        Piece::Text(text) => format!("{}\n\n", paragraph(text)),
        Piece::Lines(lines) => {
            lines
                .iter()
                .map(|line| format!("- {}\n", paragraph(line)))
                .collect::<String>()
                + "\n"
        }
        Piece::Table(listing) | Piece::Grid(listing) | Piece::Looped(listing, _) => {
            let mut lines: Vec<_> = aligned(listing, escape_markdown)
                .iter()
                .map(|row| format!("| {} |\n", row.join(" | ")))
                .collect();
            lines.insert(
                1,
                format!("|---|{}\n", "--:|".repeat(listing.head.len() - 1)),
            );
            lines.concat() + "\n"
        }
        Piece::Blank(label) => format!("{}: {}\n\n", paragraph(label), "\\_".repeat(40)),
        Piece::Drawing(_) => String::new(),
        Piece::PageBreak => "---\n\n".into(),
    }
}
