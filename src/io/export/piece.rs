//! The few pieces that every document format can draw, and blocks flattened into them.

use crate::io::export::drawing::{self, Drawing};
use crate::model::{Cell, Line, Size};
use crate::teach::steps::{Block, Listing, Rung, Spot, Tableau, TableauEntry, Tone};

pub enum Piece {
    Title(String),
    Heading(String),
    Text(String),
    Lines(Vec<String>),
    Table(Listing),
    /// A transportation table, whose cells are ruled.
    Grid(Listing),
    /// One with a loop's corners. Its entries bear their signs, for the formats that cannot draw.
    Looped(Listing, Vec<Cell>),
    /// A label, and a line to write on.
    Blank(String),
    Drawing(Drawing),
    PageBreak,
}

fn tableau(table: &Tableau) -> Listing {
    let Size { rows, columns } = table.extent();
    let text = |spot: Spot| {
        let entry: TableauEntry = (table.entry)(spot);
        entry.text()
            + if entry.tone == Tone::Marked && matches!(spot, Spot::Margin(..)) {
                "*"
            } else {
                ""
            }
    };
    let row = |row| {
        [table.heading(Line::row(row)).to_owned()]
            .into_iter()
            .chain((0..columns).map(|column| {
                table
                    .spot(Cell::new(row, column))
                    .map_or(String::new(), text)
            }))
            .collect()
    };
    let head = [table.title.clone()]
        .into_iter()
        .chain((0..columns).map(|column| table.heading(Line::column(column)).to_owned()))
        .collect();
    Listing {
        head,
        rows: (0..rows).map(row).collect(),
        marked: None,
    }
}

fn rung((at, rung): (usize, &Rung)) -> String {
    let chips = |kept: bool| {
        let chips = rung.chips.iter().filter(|chip| chip.kept == kept);
        chips
            .map(|chip| format!("{} {}", chip.label, chip.value).trim().to_owned())
            .collect::<Vec<_>>()
            .join(", ")
    };
    let parts = [
        (" Kept: ", chips(true)),
        (" Dropped: ", chips(false)),
        (
            " Not listed: ",
            if rung.more > 0 {
                rung.more.to_string()
            } else {
                String::new()
            },
        ),
    ];
    let parts: String = parts
        .iter()
        .filter(|(_, list)| !list.is_empty())
        .map(|(label, list)| format!("{label}{list}."))
        .collect();
    format!("Rung {}, {} ({}).{parts}", at + 1, rung.title, rung.verdict)
}

pub fn flatten(blocks: &[Block]) -> Vec<Piece> {
    let pieces = |block: &Block| match block {
        Block::Heading(heading) => vec![Piece::Heading(heading.clone())],
        Block::Text(text) | Block::Reason(text) | Block::Note(text) => {
            vec![Piece::Text(text.clone())]
        }
        Block::Lines(lines) => vec![Piece::Lines(
            lines.iter().map(|line| line.text.clone()).collect(),
        )],
        Block::Listing(listing) => vec![Piece::Table(listing.clone())],
        Block::Ladder(rungs) => vec![Piece::Lines(rungs.iter().enumerate().map(rung).collect())],
        Block::Tableau(table) if !table.path.is_empty() => {
            vec![Piece::Looped(tableau(table), table.path.clone())]
        }
        Block::Tableau(table) => vec![Piece::Grid(tableau(table))],
        Block::Network(network) => vec![Piece::Drawing(drawing::network(network))],
        Block::Folded {
            summary: heading,
            blocks,
        } => [Piece::Heading(heading.clone())]
            .into_iter()
            .chain(flatten(blocks))
            .collect(),
    };
    blocks
        .iter()
        .flat_map(pieces)
        .filter(|piece| !matches!(piece, Piece::Lines(lines) if lines.is_empty()))
        .collect()
}
