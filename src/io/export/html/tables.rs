//! Tables that keep their look in a word processor, which drops style sheets and drawings but keeps borders.

use crate::model::Cell;
use crate::teach::steps::{Listing, LoopEdges, loop_reach};
use maud::{Markup, html};

const RULE: &str = "1px solid #777";
const LOOP: &str = "3px solid #6b2fb3";
/// A paragraph with only ordinary spaces loses its size.
const THIN_SPACE: &str = "\u{2009}";
/// A longer table is cut into parts that each fit on a page.
const MAX_ROWS: usize = 36;

/// Each paragraph is kept with the next, which is how a word processor keeps a table on one page.
/// LibreOffice takes a margin of 0 to mean its default.
fn kept(text: &str, points: u8) -> Markup {
    html! { p style={ "margin-top:0.5pt;margin-bottom:0.5pt;page-break-after:avoid;font-size:" (points) "pt" } { (text) } }
}

/// Top, right, bottom and left.
fn cell_style(borders: [Option<&str>; 4]) -> String {
    let sides = ["top", "right", "bottom", "left"].into_iter().zip(borders);
    sides
        .map(|(side, border)| format!("border-{side}:{};", border.unwrap_or("none")))
        .collect()
}

/// The number format keeps a spreadsheet from reading a pasted name as a formula.
fn text_style(borders: [Option<&str>; 4]) -> String {
    cell_style(borders) + "text-align:center;mso-number-format:'\\@'"
}

fn headings(cells: &[String], span: impl Fn(usize) -> usize) -> Markup {
    html! {
        tr {
            @for (column, cell) in cells.iter().enumerate() {
                th colspan=(span(column)) style=(text_style([Some(RULE); 4])) { (kept(cell, 10)) }
            }
        }
    }
}

fn framed(rows: Markup) -> Markup {
    html! {
        table width="100%" cellspacing="0" cellpadding="1" style="border-collapse:collapse;page-break-inside:avoid" { (rows) }
        // Word would join two tables that touch.
        p style="margin-top:0.5pt;margin-bottom:0.5pt;font-size:4pt" { (THIN_SPACE) }
    }
}

pub fn table(listing: &Listing) -> Markup {
    let row = |at: usize, cells: &[String]| {
        html! {
            @if listing.marked == Some(at) {
                (headings(cells, |_| 1))
            } @else {
                tr { @for cell in cells { td style=(text_style([Some(RULE); 4])) { (kept(cell, 10)) } } }
            }
        }
    };
    html! {
        @for (part, rows) in listing.rows.chunks(MAX_ROWS).enumerate() {
            (framed(html! {
                (headings(&listing.head, |_| 1))
                @for (at, cells) in rows.iter().enumerate() { (row(part * MAX_ROWS + at, cells)) }
            }))
        }
    }
}

/// Each entry is four cells: a narrow lane above and to its left, and the text. The loop is their inner borders.
pub fn looped(listing: &Listing, corners: &[Cell]) -> Markup {
    let lane = |borders| html! { td style=(cell_style(borders)) { (kept(THIN_SPACE, 3)) } };
    let strokes = |row, column| {
        let LoopEdges {
            north,
            east,
            south,
            west,
        } = loop_reach(corners, Cell::new(row, column));
        [north, east, south, west].map(|is_drawn| is_drawn.then_some(LOOP))
    };
    let rule = Some(RULE);
    framed(html! {
        (headings(&listing.head, |column| if column == 0 { 1 } else { 2 }))
        @for (row, cells) in listing.rows.iter().enumerate() {
            tr {
                td rowspan="2" style=(text_style([rule; 4])) { (kept(&cells[0], 10)) }
                @for column in 0..cells.len() - 1 {
                    @let [north, east, _, west] = strokes(row, column);
                    (lane([rule, north, west, rule]))
                    (lane([rule, rule, east, north]))
                }
            }
            tr {
                @for (column, cell) in cells[1..].iter().enumerate() {
                    @let [_, east, south, west] = strokes(row, column);
                    (lane([west, south, rule, rule]))
                    td style=(text_style([east, rule, rule, south])) { (kept(cell, 10)) }
                }
            }
        }
    })
}
