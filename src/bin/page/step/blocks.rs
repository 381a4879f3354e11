use super::drawing::DrawingView;
use super::prose::Phrases;
use super::reasons::{Ladder, Working};
use crate::table::{ExplorableTable, Origin};
use leptos::prelude::*;
use tiebreaker::io::export::drawing;
use tiebreaker::teach::steps::{Block, Listing};
use tiebreaker::text::glossary::Linker;

/// A route's name may break after its arrow.
fn breakable(text: &str) -> impl IntoView + use<> {
    let piece = |piece: &str| {
        view! {
            {piece.to_owned()}
            {piece.ends_with('→').then(|| view! { <wbr /> })}
        }
    };
    text.split_inclusive('→').map(piece).collect_view()
}

/// A small ordinary table.
#[component]
pub fn ListingView(listing: Listing) -> impl IntoView {
    let heading = |text: &String| view! { <th scope="col">{breakable(text)}</th> };
    let row = |(at, cells): (usize, &Vec<String>)| {
        view! {
            <tr class:marked=listing.marked == Some(at)>
                <th scope="row">{breakable(&cells[0])}</th>
                {cells[1..].iter().map(|text| view! { <td>{breakable(text)}</td> }).collect_view()}
            </tr>
        }
    };
    view! {
        <div class="sideways" tabindex="0">
            <table class="listing">
                <thead>
                    <tr>{listing.head.iter().map(heading).collect_view()}</tr>
                </thead>
                <tbody>{listing.rows.iter().enumerate().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
}

/// Headings, text, tables and working, one below another.
#[component]
pub fn Blocks(
    blocks: Vec<Block>,
    /// Knows the terms that have been linked already.
    #[prop(optional)]
    mut linker: Linker,
) -> impl IntoView {
    let draw = |(at, block)| match block {
        Block::Heading(text) => view! { <h3>{text}</h3> }.into_any(),
        Block::Text(text) => view! {
            <p>
                <Phrases phrases=linker.link(&text) />
            </p>
        }
        .into_any(),
        Block::Reason(text) => view! {
            <p class="reason wide-only">
                <Phrases phrases=linker.link(&text) />
            </p>
        }
        .into_any(),
        Block::Note(text) => view! { <p class="note">{text}</p> }.into_any(),
        Block::Lines(lines) => view! { <Working lines /> }.into_any(),
        Block::Listing(listing) => view! { <ListingView listing /> }.into_any(),
        Block::Ladder(rungs) => view! { <Ladder rungs /> }.into_any(),
        Block::Tableau(table) => {
            view! { <ExplorableTable table origin=Origin::Side(at) /> }.into_any()
        }
        Block::Network(network) => view! {
            <div class="network" tabindex="0" role="group" aria-label="The network">
                <DrawingView drawing=drawing::network(&network) />
            </div>
        }
        .into_any(),
        Block::Folded { summary, blocks } => view! {
            <details>
                <summary>{summary}</summary>
                <Blocks blocks linker=linker.clone() />
            </details>
        }
        .into_any(),
    };
    blocks.into_iter().enumerate().map(draw).collect_view()
}
