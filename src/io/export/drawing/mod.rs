//! Pictures as boxes and lines, which the page, SVG and TikZ all draw. y runs down.

mod layers;
mod network;
pub mod svg;
mod tree;

pub use network::network;
pub use tree::{TreeDrawing, tree};

use serde::{Deserialize, Serialize};

/// What a shape stands for. Each format gives it a colour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Ink {
    Faint,
    #[default]
    Plain,
    Good,
    Accent,
    /// What the user has followed.
    Lit,
}

impl Ink {
    /// On white paper, as red, green and blue.
    pub fn colour(self) -> [u8; 3] {
        match self {
            Self::Faint => [0x6b, 0x72, 0x7c],
            Self::Plain => [0x1c, 0x24, 0x30],
            Self::Good => [0x17, 0x66, 0x3a],
            Self::Accent => [0x1d, 0x4f, 0x9e],
            Self::Lit => [0x6b, 0x2f, 0xb3],
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: i32,
    pub y: i32,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Stroke {
    pub from: Point,
    pub to: Point,
    /// It runs level as far as this x, and then curves. Otherwise it is straight.
    pub bend: Option<i32>,
    pub width: i32,
    pub is_dashed: bool,
    pub ink: Ink,
}

impl Stroke {
    /// Where the curve begins, and its two control points.
    pub fn curve(&self) -> Option<[Point; 3]> {
        let x = self.bend?;
        let Self { from, to, .. } = self;
        let middle = (x + to.x) / 2;
        Some([
            Point { x, ..*from },
            Point { x: middle, ..*from },
            Point { x: middle, ..*to },
        ])
    }

    /// As SVG has it.
    pub fn path(&self) -> String {
        let at = |Point { x, y }| format!("{x} {y}");
        match self.curve() {
            Some([start, one, other]) => format!(
                "M{}L{}C{} {} {}",
                at(self.from),
                at(start),
                at(one),
                at(other),
                at(self.to)
            ),
            None => format!("M{}L{}", at(self.from), at(self.to)),
        }
    }

    pub fn dashes(&self) -> Option<&'static str> {
        self.is_dashed.then_some("7 6")
    }
}

/// A line of text on a plate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Caption {
    pub text: String,
    pub size: i32,
    pub is_bold: bool,
    pub ink: Ink,
}

impl Caption {
    fn new(text: &str, size: i32) -> Self {
        Self {
            text: text.into(),
            size,
            is_bold: false,
            ink: Ink::Plain,
        }
    }

    fn bold(text: &str, size: i32) -> Self {
        Self {
            is_bold: true,
            ..Self::new(text, size)
        }
    }

    /// No font is to hand, so this allows for a wide one.
    fn width(&self) -> i32 {
        let narrow = if self.is_bold { 68 } else { 60 };
        let hundredths = |letter| if letter < '\u{1100}' { narrow } else { 105 };
        self.text.chars().map(hundredths).sum::<i32>() * self.size / 100
    }

    fn height(&self) -> i32 {
        self.size * 6 / 5
    }

    pub fn weight(&self) -> i32 {
        if self.is_bold { 700 } else { 400 }
    }
}

/// A rounded box with lines of text in its middle.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Plate {
    pub middle: Point,
    pub width: i32,
    pub height: i32,
    pub border: i32,
    pub ink: Ink,
    pub labels: Vec<Caption>,
    /// What a click on it stands for, to whoever made the drawing.
    pub target: Option<usize>,
}

impl Plate {
    pub const RADIUS: i32 = 9;

    /// Just large enough, with `padding` above and below.
    fn round(labels: Vec<Caption>, padding: i32) -> Self {
        Self {
            width: labels.iter().map(Caption::width).max().unwrap_or(0) + 2 * padding + 8,
            height: labels.iter().map(Caption::height).sum::<i32>() + 2 * padding,
            border: 1,
            labels,
            ..Self::default()
        }
    }

    pub fn top_left(&self) -> Point {
        Point {
            x: self.middle.x - self.width / 2,
            y: self.middle.y - self.height / 2,
        }
    }

    fn left(&self) -> Point {
        Point {
            x: self.top_left().x,
            ..self.middle
        }
    }

    fn right(&self) -> Point {
        Point {
            x: self.top_left().x + self.width,
            ..self.middle
        }
    }

    /// Each label with the middle of its baseline.
    pub fn placed_labels(&self) -> impl Iterator<Item = (Point, &Caption)> {
        let mut y = self.middle.y - self.labels.iter().map(Caption::height).sum::<i32>() / 2;
        self.labels.iter().map(move |label| {
            y += label.height();
            (
                Point {
                    y: y - label.size / 4,
                    ..self.middle
                },
                label,
            )
        })
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    pub width: i32,
    pub height: i32,
    /// For a reader who cannot see it.
    pub description: String,
    pub strokes: Vec<Stroke>,
    pub plates: Vec<Plate>,
}

impl Drawing {
    pub fn view_box(&self) -> String {
        format!("0 0 {} {}", self.width, self.height)
    }
}
