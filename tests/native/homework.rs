//! A set for a class: its sheets, its key, its links and its quiz.

use crate::support::{compiled, json_of, solved, walk_of};
use quick_xml::events::Event;
use serde_json::Value as Json;
use std::collections::BTreeSet;
use tiebreaker::io::export::document::Format;
use tiebreaker::io::export::homework::{ClassSet, Handout};
use tiebreaker::io::export::moodle;
use tiebreaker::io::link::{self, Bookmark, Place, View};
use tiebreaker::model::{Options, Pick, Problem, Result};
use tiebreaker::solver::TransportSolution;
use tiebreaker::teach::homework::Homework;
use tiebreaker::teach::steps::StepId;

const AWKWARD: &str = "=Week 5 & 6: <b>50%</b> {1:SA:x} \\input{y} A/B+C";

fn made(settings: &str) -> Result<ClassSet> {
    let mut homework = Homework::default();
    for (name, value) in settings.split(' ').filter_map(|pair| pair.split_once('=')) {
        homework.set(name, value)?;
    }
    Ok(ClassSet {
        problems: homework.requirements.problems(&|_, _| {})?,
        homework,
    })
}

fn set(settings: &str) -> ClassSet {
    made(settings).expect("a set")
}

fn worded(mut set: ClassSet) -> ClassSet {
    set.homework.title = AWKWARD.into();
    set.homework.instructions = format!("{AWKWARD}\u{1}\nHand in on Friday.");
    set
}

fn written(set: &ClassSet, part: Handout, format: Format) -> String {
    format
        .write(set.pieces(part, &|_, _| {}).expect("pieces"))
        .collect()
}

/// By solving again with each cell that the walk-through offers, and not by the tree of ties.
fn starts_by_picking(
    problem: &Problem,
    options: &Options,
    from: usize,
    totals: &mut BTreeSet<String>,
) {
    let walk = walk_of(TransportSolution::traced(problem, options).expect("a solution"));
    totals.insert(
        walk.prepared()
            .total_figure(walk.solution.start.total)
            .to_string(),
    );
    for allocation in from..walk.solution.start.moves().len() {
        for cell in walk
            .step(StepId::Allocate(allocation))
            .expect("a step")
            .pickable
        {
            let mut picked = options.clone();
            picked.choices.picks.push(Pick { allocation, cell });
            starts_by_picking(problem, &picked, allocation + 1, totals);
        }
    }
}

#[test]
fn every_line_of_a_key_of_300_agrees_with_solving_its_sheet() {
    let set = set("method=vam lesson=degenerate,unbalanced count=300");
    let csv = set.key_csv(&|_, _| {}).expect("a key");
    let mut with_others = 0;
    assert_eq!(csv.lines().count(), 301);
    for ((line, problem), number) in csv.lines().skip(1).zip(&set.problems).zip(1..) {
        let cells = Vec::from_iter(line.split(','));
        let json = json_of(solved(problem, "method=vam"));
        let expected = [
            number.to_string(),
            json["start"]["total"].to_string(),
            json["improvement"]["total"].to_string(),
        ];
        assert_eq!([cells[0], cells[1], cells[3]], expected);
        let mut totals = BTreeSet::new();
        starts_by_picking(
            problem,
            &set.homework.requirements.options(),
            0,
            &mut totals,
        );
        let listed = cells[2]
            .split(" or ")
            .filter(|&total| total != "none")
            .chain([cells[1]]);
        assert_eq!(
            listed.map(String::from).collect::<BTreeSet<_>>(),
            totals,
            "{line}"
        );
        with_others += usize::from(totals.len() > 1);
    }
    assert!(with_others > 20);
}

#[test]
#[ignore = "needs pdfLaTeX"]
fn pdflatex_sets_a_key_of_300_in_ten_pages() {
    let set = set("method=vam lesson=degenerate,unbalanced count=300");
    let log = compiled("key", &written(&set, Handout::Key, Format::Latex));
    assert!(
        (1..=10).any(|pages| log.contains(&format!("({pages} page"))),
        "{log}"
    );
}

#[test]
fn lessons_combine_in_a_thousand_different_tables() {
    let set =
        set("method=vam lesson=degenerate,unbalanced,rounds,profits,prohibited rounds=1 count=20");
    for problem in &set.problems {
        let json = json_of(solved(problem, "method=vam maximise=true"));
        let count = |list: &Json| list.as_array().map_or(0, Vec::len);
        assert!(!json["dummy"].is_null() && json["problem"]["costs"].to_string().contains("null"));
        assert!(count(&json["start"]["plan"]) < 7 && count(&json["improvement"]["steps"]) == 2);
        assert!(
            json["start"]["total"].is_number()
                && json["start"]["total"].as_f64() < json["improvement"]["total"].as_f64()
        );
    }
    let tables = self::set("lesson=any count=1000").problems;
    assert_eq!(
        BTreeSet::from_iter(tables.iter().map(link::table_fields)).len(),
        1000
    );
}

#[test]
fn a_mix_that_cannot_be_says_why() {
    for (settings, cause) in [
        ("lesson=ladder-wins,ladder-loses", "No table can show both"),
        (
            "lesson=not-optimal,rounds rounds=0",
            "No 3 × 4 table that shows all that was asked",
        ),
        (
            "lesson=degenerate,min-cost method=vam",
            "min-cost is about the ladder",
        ),
        (
            "lesson=degenerate,unbalance",
            "“unbalance” is not a choice for lesson",
        ),
        ("count=1001", "1 to 1,000 problems"),
    ] {
        assert!(
            made(settings).is_err_and(|error| error.message.contains(cause)),
            "{settings}"
        );
    }
}

#[test]
fn sheets_have_their_wording_and_no_answer() {
    let set = worded(set(
        "method=vam lesson=not-optimal sources=5 destinations=5 count=3",
    ));
    for format in [Format::Text, Format::Markdown, Format::Html, Format::Latex] {
        let sheets = written(&set, Handout::Sheets, format);
        for part in ["Worksheet 3", "Name: ", "Hand in on Friday."] {
            assert!(sheets.contains(part), "{part}");
        }
        let numbers: BTreeSet<_> = sheets
            .split(|letter: char| !letter.is_ascii_digit())
            .collect();
        for line in set.key(&|_, _| {}).expect("a key") {
            assert!(
                [line.start, line.optimum]
                    .iter()
                    .all(|total| !numbers.contains(&*total.to_string()))
            );
        }
    }
}

#[test]
#[ignore = "needs pdfLaTeX"]
fn pdflatex_sets_a_page_for_each_sheet() {
    let set = worded(set(
        "method=vam lesson=not-optimal sources=5 destinations=5 count=3",
    ));
    let latex = written(&set, Handout::Sheets, Format::Latex);
    assert!(!latex.contains("\\input") && compiled("sheets", &latex).contains("(3 pages"));
}

#[test]
fn each_student_gets_a_link_to_their_own_table_and_nothing_of_the_set() {
    let set = set("method=lcm lesson=profits cross=row count=3");
    let file = set
        .links_csv("=1+1\n\n Øster,\tÅse \n", "https://example.org/t/")
        .expect("links");
    let rows: Vec<_> = csv::Reader::from_reader(file.as_bytes())
        .records()
        .flatten()
        .collect();
    assert_eq!(
        rows.iter()
            .map(|row| [&row[0], &row[1]])
            .collect::<Vec<_>>(),
        [["'=1+1", "1"], ["Øster, Åse", "2"]]
    );
    let fragment = rows[1][2]
        .strip_prefix("https://example.org/t/#")
        .expect("the address");
    let opened = link::decode(fragment).expect("a link");
    assert_eq!(
        (&opened.problem, opened.bookmark.place.view),
        (&set.problems[1], View::Practise)
    );
    assert!(fragment.contains("method=lcm&cross=row&maximise=true") && !fragment.contains("seed"));
    assert!(
        set.links_csv("a\nb\nc\nd", "")
            .is_err_and(|error| error.message.starts_with("There are 4 names and only 3"))
    );
}

#[test]
fn a_link_holds_the_set() {
    let ClassSet { homework, problems } = worded(set(
        "method=vam lesson=rounds,profits seed=18446744073709551615",
    ));
    let bookmark = Bookmark {
        place: Place::in_view(View::Make),
        homework,
        ..Bookmark::default()
    };
    let fragment = link::encode(&link::table_fields(&problems[0]), &problems[0], &bookmark);
    for fragment in [fragment.replace('+', "%20"), fragment] {
        assert_eq!(link::decode(&fragment).expect("a link").bookmark, bookmark);
    }
}

#[test]
fn the_quiz_is_well_formed_and_accepts_every_valid_total() {
    let set = worded(set("method=vam lesson=any count=40"));
    let xml = moodle::quiz(&set, &|_, _| {}).expect("a quiz");
    assert!(xml.starts_with("<?xml ") && !xml.contains('\u{1}') && xml.contains("A//B"));
    let mut reader = quick_xml::Reader::from_str(&xml);
    let mut names = BTreeSet::new();
    loop {
        match reader.read_event().expect("well-formed XML") {
            Event::Start(tag) => _ = names.insert(tag.name().as_ref().to_owned()),
            Event::Eof => break,
            _ => {}
        }
    }
    assert_eq!(
        Vec::from_iter(names),
        [
            "category",
            "generalfeedback",
            "name",
            "question",
            "questiontext",
            "quiz",
            "text"
        ]
    );
    let questions: Vec<_> = xml
        .split("<questiontext")
        .skip(1)
        .filter_map(|rest| rest.split("</questiontext>").next())
        .collect();
    assert_eq!(questions.len(), 40);
    for (question, problem) in questions.iter().zip(&set.problems) {
        let accepted = |gap: &str| -> BTreeSet<String> {
            let answers = gap
                .strip_prefix("1:NUMERICAL:")
                .and_then(|rest| rest.split('}').next())
                .expect("a numerical gap");
            answers
                .split('~')
                .map(|answer| answer[1..answer.len() - 2].to_owned())
                .collect()
        };
        let mut starts = BTreeSet::new();
        starts_by_picking(
            problem,
            &set.homework.requirements.options(),
            0,
            &mut starts,
        );
        let optimum = json_of(solved(problem, ""))["improvement"]["total"].to_string();
        assert_eq!(
            Vec::from_iter(question.split('{').skip(1).map(accepted)),
            [starts, [optimum].into()]
        );
    }
}
