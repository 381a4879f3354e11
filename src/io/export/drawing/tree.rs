//! The tree of ties: choices from left to right, and the totals in order down the right-hand side.

use super::{Caption, Drawing, Ink, Plate, Point, Stroke};
use crate::teach::ties::outline::{Ending, Outline, OutlineNode};

const MARGIN: i32 = 4;
const ROW_GAP: i32 = 8;
const COLUMN_GAP: i32 = 44;
/// The lines to the totals fan out, and need more room.
const LAST_GAP: i32 = 90;

/// A drawing, and the path of branches that each of its targets stands for.
pub struct TreeDrawing {
    pub drawing: Drawing,
    pub paths: Vec<Vec<usize>>,
}

fn choice_plate(choice: &OutlineNode) -> Plate {
    let lines = choice.lines.iter().map(|line| Caption::new(line, 21));
    let remark = choice.remark.iter().map(|remark| Caption {
        ink: Ink::Faint,
        ..Caption::new(remark, 15)
    });
    let plate = Plate::round(lines.chain(remark).collect(), 6);
    match (choice.is_followed, choice.is_on_ladder) {
        (true, _) => Plate {
            ink: Ink::Lit,
            border: 3,
            ..plate
        },
        (_, true) => Plate {
            ink: Ink::Accent,
            border: 4,
            ..plate
        },
        _ => plate,
    }
}

fn ending_plate(ending: &Ending) -> Plate {
    let (ink, border) = if ending.is_optimum {
        (Ink::Good, 4)
    } else {
        (Ink::Plain, 2)
    };
    let tags = [
        (ending.is_optimum, "★ optimum", Ink::Good),
        (ending.is_ladders, "◆ ladder", Ink::Accent),
        (!ending.is_reached, "not reached", Ink::Faint),
    ];
    let tags = tags
        .into_iter()
        .filter(|&(holds, ..)| holds)
        .map(|(_, tag, ink)| Caption {
            ink,
            ..Caption::bold(tag, 17)
        });
    let figure = Caption {
        ink,
        ..Caption::bold(&ending.figure, 34)
    };
    Plate {
        ink,
        border,
        ..Plate::round([figure].into_iter().chain(tags).collect(), 6)
    }
}

/// The widest plate at each depth.
fn widen(widths: &mut Vec<i32>, depth: usize, choices: &[OutlineNode]) {
    for choice in choices {
        widths.resize(widths.len().max(depth + 1), 0);
        widths[depth] = widths[depth].max(choice_plate(choice).width);
        widen(widths, depth + 1, &choice.children);
    }
}

/// The height of the rows that these choices take, and how many rows they are.
fn rows(choices: &[OutlineNode]) -> (i32, i32) {
    choices.iter().fold(
        (0, 0),
        |(height, count), choice| match &choice.children[..] {
            [] => (height + choice_plate(choice).height + ROW_GAP, count + 1),
            children => {
                let (more, others) = rows(children);
                (height + more, count + others)
            }
        },
    )
}

fn link(from: Point, to: Point, gap: i32, is_on_ladder: bool, is_followed: bool) -> Stroke {
    let (ink, width) = match (is_on_ladder, is_followed) {
        (true, _) => (Ink::Accent, 7),
        (_, true) => (Ink::Lit, 4),
        _ => (Ink::Faint, 2),
    };
    Stroke {
        from,
        to,
        bend: Some(to.x - gap),
        width,
        is_dashed: false,
        ink,
    }
}

struct TreeLayout<'a> {
    outline: &'a Outline,
    widths: Vec<i32>,
    endings: Vec<Plate>,
    /// Extra room for each row, where the totals are the taller column.
    slack: i32,
    /// Where the next row begins.
    top: i32,
    tree: TreeDrawing,
}

impl TreeLayout<'_> {
    fn link_to_endings(&mut self, choice: &OutlineNode, from: Point) {
        let endings = self.outline.endings.iter().zip(&self.endings);
        for (ending, plate) in endings.filter(|(ending, _)| choice.ends.contains(&ending.total)) {
            let is_open = choice.ends.len() > 1;
            let stroke = link(
                from,
                plate.left(),
                LAST_GAP,
                choice.is_on_ladder && ending.is_ladders,
                choice.is_followed && !is_open,
            );
            self.tree.drawing.strokes.push(Stroke {
                is_dashed: is_open,
                ..stroke
            });
        }
    }

    /// Lays out `choices` in the column at `depth`, right of a parent whose edge is at `x`. Gives the parent's y.
    fn fork(&mut self, choices: &[OutlineNode], depth: usize, x: i32) -> i32 {
        let mut lefts = Vec::new();
        for choice in choices {
            let plate = choice_plate(choice);
            let width = self.widths[depth];
            let y = if choice.children.is_empty() {
                let room = plate.height + ROW_GAP + self.slack;
                self.top += room;
                self.top - room / 2
            } else {
                self.fork(&choice.children, depth + 1, x + COLUMN_GAP + width)
            };
            let middle = Point {
                x: x + COLUMN_GAP + width / 2,
                y,
            };
            let plate = Plate {
                middle,
                width,
                target: Some(self.tree.paths.len()),
                ..plate
            };
            self.link_to_endings(choice, plate.right());
            lefts.push(plate.left());
            self.tree.paths.push(choice.path.clone());
            self.tree.drawing.plates.push(plate);
        }
        let y = (lefts[0].y + lefts[lefts.len() - 1].y) / 2;
        let links = choices.iter().zip(lefts).map(|(choice, to)| {
            link(
                Point { x, y },
                to,
                COLUMN_GAP,
                choice.is_on_ladder,
                choice.is_followed,
            )
        });
        self.tree.drawing.strokes.extend(links);
        y
    }
}

pub fn tree(outline: &Outline) -> TreeDrawing {
    let [allocation, cells] = &outline.root;
    let root = Plate::round(
        vec![Caption::bold(allocation, 17), Caption::new(cells, 17)],
        6,
    );
    let mut widths = Vec::new();
    widen(&mut widths, 0, &outline.choices);
    let mut endings: Vec<_> = outline.endings.iter().map(ending_plate).collect();
    let ending_width = endings.iter().map(|plate| plate.width).max().unwrap_or(0);
    let endings_height: i32 = endings.iter().map(|plate| plate.height + ROW_GAP).sum();
    let (rows_height, row_count) = rows(&outline.choices);
    let height = rows_height.max(endings_height).max(240);
    let left =
        MARGIN + root.width + widths.iter().map(|width| COLUMN_GAP + width).sum::<i32>() + LAST_GAP;
    let mut top = 0;
    let slack = (height - endings_height) / endings.len() as i32;
    for plate in &mut endings {
        let room = plate.height + ROW_GAP + slack;
        plate.middle = Point {
            x: left + ending_width / 2,
            y: top + room / 2,
        };
        plate.width = ending_width;
        top += room;
    }
    let drawing = Drawing {
        width: left + ending_width + MARGIN,
        height,
        description: outline.description(),
        ..Drawing::default()
    };
    let tree = TreeDrawing {
        drawing,
        paths: vec![Vec::new()],
    };
    let mut layout = TreeLayout {
        outline,
        widths,
        endings,
        slack: (height - rows_height) / row_count,
        top: 0,
        tree,
    };
    let y = layout.fork(&outline.choices, 0, MARGIN + root.width);
    let TreeLayout {
        mut tree, endings, ..
    } = layout;
    let root = Plate {
        middle: Point {
            x: MARGIN + root.width / 2,
            y,
        },
        border: 2,
        target: Some(0),
        ..root
    };
    tree.drawing
        .plates
        .extend(endings.into_iter().chain([root]));
    // The marked paths lie on top.
    tree.drawing.strokes.sort_by_key(|stroke| stroke.ink);
    tree
}
