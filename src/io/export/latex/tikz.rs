//! What LaTeX draws: pictures, and tables with a loop on them.

use super::escape::escape;
use crate::io::export::drawing::{Drawing, Ink, Plate, Point};
use crate::model::Cell;
use crate::teach::steps::Listing;

/// The tallest that a picture may be, in points.
const MAX_HEIGHT: f64 = 560.0;

fn colour(ink: Ink) -> String {
    let [red, green, blue] = ink.colour();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

fn at(Point { x, y }: Point) -> String {
    format!("({x},{y})")
}

pub fn picture(drawing: &Drawing) -> String {
    // A unit is this many points, which sets the usual label near the text's own size.
    let unit = (MAX_HEIGHT / f64::from(drawing.height)).min(0.65);
    let points = |units: i32| format!("{:.2}pt", f64::from(units) * unit);
    let mut code = format!("\\begin{{tikzpicture}}[x={unit:.3}pt,y=-{unit:.3}pt]\n");
    for stroke in &drawing.strokes {
        let way = stroke.curve().map_or("--".into(), |[start, one, other]| {
            format!(
                "-- {} .. controls {} and {} ..",
                at(start),
                at(one),
                at(other)
            )
        });
        code += &format!(
            "\\draw[draw={},line width={}{}] {} {way} {};\n",
            colour(stroke.ink),
            points(stroke.width),
            if stroke.is_dashed { ",dashed" } else { "" },
            at(stroke.from),
            at(stroke.to)
        );
    }
    for plate in &drawing.plates {
        code += &format!(
            "\\draw[draw={},fill=white,line width={},rounded corners={}] {} rectangle +({},{});\n",
            colour(plate.ink),
            points(plate.border),
            points(Plate::RADIUS),
            at(plate.top_left()),
            plate.width,
            plate.height
        );
        for (position, label) in plate.placed_labels() {
            code += &format!(
                "\\node[anchor=base,inner sep=0pt,text={},scale={:.2}] at {} {{\\sffamily{} {}}};\n",
                colour(label.ink),
                f64::from(label.size) * unit / 10.0,
                at(position),
                if label.is_bold { "\\bfseries" } else { "" },
                escape(&label.text)
            );
        }
    }
    code + "\\end{tikzpicture}"
}

/// Each entry hangs from its cell's top left corner, and the loop runs just inside those corners.
pub fn looped(listing: &Listing, corners: &[Cell]) -> String {
    let mut drawing = String::from(
        "\\matrix (table) [ampersand replacement=\\tab,inner sep=0pt,nodes={anchor=north west,inner xsep=8pt,inner ysep=5pt}] {\n",
    );
    for (row, cells) in [&listing.head].into_iter().chain(&listing.rows).enumerate() {
        let weight = if row == 0 { "\\bfseries " } else { "" };
        let node = |(column, text): (usize, &String)| {
            format!(
                "\\coordinate (c{row}x{column}); \\node {{{weight}\\strut {}}};",
                escape(text)
            )
        };
        drawing += &cells
            .iter()
            .enumerate()
            .map(node)
            .collect::<Vec<_>>()
            .join(" \\tab ");
        drawing += " \\\\\n";
    }
    drawing += "};\n";
    for row in 1..=listing.rows.len() {
        drawing += &format!("\\draw[lightgray] (c{row}x0) -- (c{row}x0 -| table.east);\n");
    }
    for column in 1..listing.head.len() {
        drawing += &format!("\\draw[lightgray] (c0x{column}) -- (c0x{column} |- table.south);\n");
    }
    let places: Vec<_> = corners
        .iter()
        .map(|cell| format!("(c{}x{})", cell.row + 1, cell.column + 1))
        .collect();
    drawing += &format!(
        "\\begin{{scope}}[transform canvas={{shift={{(4pt,-4pt)}}}}]\n\\draw[thick] {} -- cycle;\n\\fill {} circle (2pt);\n\\end{{scope}}\n",
        places.join(" -- "),
        places.join(" circle (2pt) ")
    );
    format!("\\begin{{tikzpicture}}\n{drawing}\\end{{tikzpicture}}")
}
