//! The picture of the ties, and the lecture that follows them.

use crate::support::{
    EXAMPLE_2, TABLE_B, TABLE_C, awkward_problem, compiled, posed, random_conventions, table,
};
use std::sync::Arc;
use tiebreaker::io::export::document::Format;
use tiebreaker::io::export::drawing::{self, Drawing, svg};
use tiebreaker::io::export::piece::Piece;
use tiebreaker::model::random::Random;
use tiebreaker::model::{Cell, MethodId, Problem};
use tiebreaker::solver::TransportSolution;
use tiebreaker::solver::ties::Contrast;
use tiebreaker::teach::ties::outline::{self, OutlineNode};
use tiebreaker::teach::ties::{Lecture, Slide, headlines, invitation};

fn contrast(problem: &Problem, settings: &str) -> Arc<Contrast> {
    let (problem, options) = posed(problem, settings);
    Arc::new(Contrast::new(&problem, &options).expect("a tree"))
}

fn totals(contrast: &Contrast) -> Vec<String> {
    headlines(contrast)
        .into_iter()
        .map(|headline| headline.totals)
        .collect()
}

#[test]
fn example_2_ends_in_order_with_the_optimum_and_the_ladder_marked() {
    let contrast = contrast(&table(EXAMPLE_2), "");
    assert_eq!(totals(&contrast), ["42, 56 or 84", "42", "42"]);
    let outline = outline::of(&contrast.ties, &[]).expect("a tie");
    let endings: Vec<_> = outline
        .endings
        .iter()
        .map(|ending| (&*ending.figure, ending.is_optimum, ending.is_ladders))
        .collect();
    assert_eq!(
        endings,
        [
            ("42", true, true),
            ("56", false, false),
            ("84", false, false)
        ]
    );
    let ladders: Vec<_> = outline
        .choices
        .iter()
        .filter(|choice| choice.is_on_ladder)
        .map(|choice| &choice.lines[0])
        .collect();
    assert_eq!(ladders, ["S3D2 gets 16"]);
}

#[test]
fn table_c_leads_from_the_default_method_to_vogels_tie() {
    let hidden = contrast(&table(TABLE_C), "");
    assert!(
        invitation(&hidden).is_some_and(|words| words.ends_with("(VAM) can end at 5300 or 6200."))
    );
    assert_eq!(
        hidden.plainer.as_ref().map(|ends| ends.options.method.id),
        Some(MethodId::VAM)
    );

    let shown = contrast(&table(TABLE_C), "method=vam");
    assert_eq!(shown.plainer, None);
    let mut lecture = Lecture::new(shown).expect("a tie");
    lecture.choose(Cell::new(0, 0));
    assert_eq!(
        lecture.step().heading,
        "Taking S1D1 ends at 6200, which is 900 above the optimum"
    );
    lecture.next();
    assert_eq!(lecture.slide(), Slide::Tie);
    lecture.next();
    assert_eq!(
        lecture.step().heading,
        "Taking S3D3 ends at 5300, the optimum"
    );
    lecture.next();
    assert_eq!(lecture.slide(), Slide::Tree);
}

fn is_tidy(drawing: &Drawing) -> bool {
    let boxes: Vec<_> = drawing
        .plates
        .iter()
        .map(|plate| {
            let corner = plate.top_left();
            (
                corner.x,
                corner.y,
                corner.x + plate.width,
                corner.y + plate.height,
            )
        })
        .collect();
    boxes.iter().enumerate().all(|(at, one)| {
        let is_clear = |other: &(i32, i32, i32, i32)| {
            one.2 <= other.0 || other.2 <= one.0 || one.3 <= other.1 || other.3 <= one.1
        };
        one.0 >= 0
            && one.1 >= 0
            && one.2 <= drawing.width
            && one.3 <= drawing.height
            && boxes[..at].iter().all(is_clear)
    })
}

fn followed_leaf(choices: &[OutlineNode]) -> Option<&OutlineNode> {
    let choice = choices.iter().find(|choice| choice.is_followed)?;
    followed_leaf(&choice.children).or(Some(choice))
}

#[test]
fn every_path_ends_where_solving_with_its_picks_does_and_no_boxes_overlap() {
    let mut random = Random::new(12, 0);
    let mut followed = 0;
    for _ in 0..400 {
        let problem = awkward_problem(&mut random, 5);
        let method = ["tocm-tbvam", "vam", "lcm", "russell"][random.below(4)];
        let (problem, options) = posed(
            &problem,
            &format!("method={method} {}", random_conventions(&mut random)),
        );
        let contrast = Arc::new(Contrast::new(&problem, &options).expect("a tree"));
        let Some(mut lecture) = Lecture::new(contrast.clone()) else {
            continue;
        };
        while lecture.slide() == Slide::Tie {
            let cells = lecture.step().pickable;
            lecture.choose(cells[random.below(cells.len())]);
            let outline = outline::of(&contrast.ties, lecture.path()).expect("a tie");
            assert!(is_tidy(&drawing::tree(&outline).drawing), "{problem:?}");
        }
        let solved = TransportSolution::traced(&problem, &lecture.options()).expect("valid picks");
        let figure = solved.prepared.total_figure(solved.start.total);
        assert!(
            lecture
                .step()
                .heading
                .contains(&format!("ends at {figure},")),
            "{problem:?}"
        );
        let outline = outline::of(&contrast.ties, lecture.path()).expect("a tie");
        let leaf = followed_leaf(&outline.choices).expect("the path is drawn");
        assert_eq!(
            Vec::from_iter(&leaf.ends),
            [&solved.start.total],
            "{problem:?}"
        );
        followed += 1;
    }
    assert!(followed > 100);
}

#[test]
#[ignore = "needs pdfLaTeX"]
fn pdflatex_draws_the_tree_and_svg_escapes_its_names() {
    let sources = ["<b>&amp;\u{1}", "\\input{x} 50%", "Dąbrowa €"]
        .map(String::from)
        .into();
    let contrast = contrast(
        &Problem {
            sources,
            ..table(TABLE_B)
        },
        "method=vam",
    );
    let drawing = drawing::tree(&outline::of(&contrast.ties, &[]).expect("a tie")).drawing;
    let file = svg::file(&drawing);
    assert!(
        file.contains("&lt;b&gt;&amp;amp;") && !file.contains(['\u{1}']) && !file.contains("var(")
    );
    let document: String = Format::Latex
        .write([Piece::Drawing(drawing)].into_iter())
        .collect();
    assert!(document.contains("2752") && !document.contains("\\input"));
    assert!(compiled("tree", &document).contains("(1 page"));
}
