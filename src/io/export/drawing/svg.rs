//! A drawing as an SVG file, with no style sheet, so that any program shows it.

use super::{Drawing, Ink, Plate};
use crate::io::export::html::fit_for_xml;
use maud::html;

fn colour(ink: Ink) -> String {
    let [red, green, blue] = ink.colour();
    format!("#{red:02x}{green:02x}{blue:02x}")
}

pub fn file(drawing: &Drawing) -> String {
    let markup = html! {
        svg xmlns="http://www.w3.org/2000/svg" viewBox=(drawing.view_box())
            width=(drawing.width) height=(drawing.height)
            role="img" aria-label=(drawing.description)
            font-family="Arial,Helvetica,sans-serif" text-anchor="middle"
        {
            rect width=(drawing.width) height=(drawing.height) fill="#fff" {}
            @for stroke in &drawing.strokes {
                path d=(stroke.path()) fill="none" stroke=(colour(stroke.ink))
                    stroke-width=(stroke.width) stroke-dasharray=[stroke.dashes()] {}
            }
            @for plate in &drawing.plates {
                rect x=(plate.top_left().x) y=(plate.top_left().y) width=(plate.width) height=(plate.height)
                    rx=(Plate::RADIUS) fill="#fff" stroke=(colour(plate.ink)) stroke-width=(plate.border) {}
                @for (at, label) in plate.placed_labels() {
                    text x=(at.x) y=(at.y) font-size=(label.size) font-weight=(label.weight())
                        fill=(colour(label.ink)) { (label.text) }
                }
            }
        }
    };
    fit_for_xml(&markup.into_string())
}
