use crate::support::{EXAMPLE_2, TABLE_A, compiled, table, walkthrough};
use tiebreaker::io::export::document::{self, Format};
use tiebreaker::io::export::{drawing, sheets};
use tiebreaker::model::Problem;
use tiebreaker::teach::lab::Design;
use tiebreaker::teach::steps::{StepId, Walkthrough};

fn odd_names() -> Walkthrough {
    let names = |names: &[&str]| names.iter().map(|&name| name.to_owned()).collect();
    let sources = names(&["=1+1", "<b>&amp;", "\\input{x} 50% #1 $_^~"]);
    let problem = Problem {
        sources,
        destinations: names(&["[a](b)|*c*", "Köln Łódź Ðą", "東京 Тверь", "- £ \"q\""]),
        ..table("M 2 20 11 15/12 7 9 20 25/4 14 16 18 20/5 15 15 15")
    };
    walkthrough(&problem, "method=tocm-tbvam threshold=best look-ahead=1")
}

fn written(walk: &Walkthrough, format: Format, only: Option<StepId>) -> String {
    format
        .write(document::working(walk, only, Default::default()))
        .collect()
}

#[test]
fn table_18_in_the_terminal() {
    let text = written(
        &walkthrough(&table(EXAMPLE_2), ""),
        Format::Text,
        Some(StepId::Allocate(0)),
    );
    let rows: Vec<_> = text
        .lines()
        .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect();
    for row in [
        "S3 0 0[16] 0 16|0 0*",
        "Demand 8 22|6 12",
        "Rung 4, Largest quantity (decides). Kept: S3D2 16. Dropped: S2D1 8, S2D3 12, S1D2 12.",
    ] {
        assert!(rows.iter().any(|line| line == row), "{row} in {text}");
    }
}

#[test]
fn other_optimal_plans_are_numbered_as_on_the_timeline_and_named_in_the_answer() {
    // This assignment has exactly two optimal plans.
    let walk = walkthrough(&table("2 4 2 1/1 3 1 1/1 4 2 1/1 1 1"), "");
    let at = walk
        .timeline()
        .find(StepId::OtherPlan(0))
        .expect("another plan");
    assert_eq!(walk.timeline().stops[at].label, "Plan 2");
    assert_eq!(
        walk.step(StepId::OtherPlan(0)).expect("a step").kicker,
        "Optimal plan 2 of the 2 shown"
    );
    assert!(
        walk.step(StepId::Answer)
            .expect("a step")
            .sentence
            .contains("show 1 more with the same total")
    );
}

#[test]
fn names_stay_text() {
    let walk = odd_names();
    for markup in [
        written(&walk, Format::Html, None),
        drawing::svg::file(&drawing::network(&walk.network())),
    ] {
        assert!(markup.contains("&lt;b&gt;&amp;amp;") && !markup.contains("<b>"));
    }
    let markdown = written(&walk, Format::Markdown, None);
    assert!(markdown.contains(r"[a\](b)\|\*c\*") && !markdown.contains("<b>"));
    assert!(
        sheets::solution_csv(&walk)
            .lines()
            .all(|line| !line.starts_with('=') && !line.contains(",\"-"))
    );
    assert!(!written(&walk, Format::Latex, None).contains("\\input"));
}

#[test]
#[ignore = "needs pdfLaTeX"]
fn pdflatex_compiles_a_working_as_it_is() {
    let wide = walkthrough(
        &Design {
            sources: 40..=40,
            destinations: 30..=30,
            ..Design::default()
        }
        .problem(0),
        "",
    );
    let every_symbol = walkthrough(
        &table("12 6 7 1 10/3 9 8 8 30/4 4 9 1 20/25 5 20 10"),
        "method=russell",
    );
    let documents = [
        written(&odd_names(), Format::Latex, None),
        written(&wide, Format::Latex, Some(StepId::Allocate(3))),
        written(&every_symbol, Format::Latex, None),
    ];
    assert!(
        !documents[2].contains("\\uni{"),
        "our own symbols all have LaTeX forms"
    );
    for (at, document) in documents.iter().enumerate() {
        compiled(&format!("export-{at}"), document);
    }
}

#[test]
#[ignore = "needs pdfLaTeX"]
fn pdflatex_sets_a_short_working_in_two_pages_with_its_loop_and_its_letters() {
    let sources = ["Dąbrowa €", "Đakovo & Sons £", "Þórshöfn Šiaulių"]
        .map(String::from)
        .into();
    let walk = walkthrough(
        &Problem {
            sources,
            ..table(TABLE_A)
        },
        "method=vam",
    );
    let document: String = Format::Latex
        .write(document::short_working(&walk))
        .collect();
    assert!(
        document.contains("(c2x2) -- (c2x4) -- (c3x4) -- (c3x2) -- cycle")
            && !document.contains("\\uni{")
    );
    // The loop has six sides of a cell, each drawn on two half cells from both sides.
    let for_word: String = Format::Html.write(document::short_working(&walk)).collect();
    assert_eq!(for_word.matches("3px solid").count(), 6 * 2 * 2);
    let log = compiled("short", &document);
    assert!(log.contains("(1 page") || log.contains("(2 pages"), "{log}");
}
