//! HTML for other programs: a working for a word processor, and a frame for a course page.

mod tables;

use crate::io::export::piece::Piece;
use maud::html;

/// A word processor takes at most 63 columns, and a table with a loop has two for each of its own.
const MAX_LOOPED_COLUMNS: usize = 30;

pub fn word_piece(piece: &Piece) -> String {
    const HEADING: &str = "margin-top:10pt;margin-bottom:4pt;page-break-after:avoid;";
    const TEXT: &str = "margin-top:0;margin-bottom:5pt;font-size:11pt";
    let markup = html! {
        @match piece {
            Piece::Title(title) => h2 style={ (HEADING) "font-size:13pt" } { (title) },
            Piece::Heading(heading) => h3 style={ (HEADING) "font-size:11pt" } { (heading) },
            Piece::Text(text) => p style=(TEXT) { (text) },
            Piece::Lines(lines) => p style=(TEXT) {
                @for (at, line) in lines.iter().enumerate() {
                    @if at > 0 { br; }
                    (line)
                }
            },
            Piece::Looped(listing, corners) if listing.head.len() <= MAX_LOOPED_COLUMNS => (tables::looped(listing, corners)),
            Piece::Table(listing) | Piece::Grid(listing) | Piece::Looped(listing, _) => (tables::table(listing)),
            Piece::Blank(label) => p style="margin-top:14pt;margin-bottom:14pt" { (label) ": " ("_".repeat(40)) },
            Piece::Drawing(_) => {},
            Piece::PageBreak => p style="margin:0;font-size:1pt;page-break-before:always" { "\u{a0}" },
        }
        "\n"
    };
    markup.into_string()
}

pub fn iframe(link: &str) -> String {
    let frame = html! {
        iframe src=(link) title="Tiebreaker" width="100%" height="620" style="border:0" {}
    };
    frame.into_string()
}

/// XML allows neither control characters nor these two, even escaped.
pub fn fit_for_xml(text: &str) -> String {
    text.replace(
        |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'),
        " ",
    )
}
