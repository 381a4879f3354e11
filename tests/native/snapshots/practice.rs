//! Each question of a practice, its hints, and what is said to some other answers.

use super::{ASSIGNMENT, SHORT_OF_SUPPLY, assert_snapshot, table_as_text};
use crate::support::{EXAMPLE_2, table, walkthrough};
use std::collections::BTreeSet;
use tiebreaker::model::{Cell, Line};
use tiebreaker::teach::practice::{Answer, Input, Practice, Question, Scope};

fn answers_to_try(question: &Question) -> Vec<Answer> {
    let cells = question.tableau.prepared.costs.cells();
    match &question.input {
        Input::Numbers(blanks) => ["", "0", "5"]
            .map(|typed| Answer::Numbers(vec![typed.into(); blanks.len()]))
            .into(),
        Input::Cell => cells.map(Answer::Cell).collect(),
        Input::Loop(entering) => {
            let cells: Vec<Cell> = cells.filter(|cell| cell != entering).collect();
            let path = |corners: &[Cell]| Answer::Loop([&[*entering], corners].concat());
            cells.windows(3).map(path).collect()
        }
        Input::Lines => vec![
            Answer::Lines(vec![Line::row(0)]),
            Answer::Lines(question.tableau.prepared.lines().collect()),
        ],
        Input::Choice(choices) => (0..choices.len()).map(Answer::Choice).collect(),
    }
}

fn dialogue(mut practice: Practice) -> String {
    let mut text = String::new();
    while let Some(question) = practice.question() {
        text += &format!("# {}: {}\n", practice.stage(), question.prompt);
        text += &table_as_text(&question.tableau);
        for hint in &question.hints {
            text += &format!("hint: {hint}\n");
        }
        let reply = |answer: &Answer| match practice.clone().submit(answer) {
            Ok(praise) => format!("✓ {praise}\n"),
            Err(mistake) => format!("✗ {}\n", mistake.message),
        };
        let replies: BTreeSet<_> = answers_to_try(&question).iter().map(reply).collect();
        text.extend(replies);
        text += &(practice.give_answer() + "\n\n");
    }
    text + &practice.outcome().1 + "\n" + &practice.progress.join(" ")
}

#[test]
fn questions_hints_and_replies() {
    #[rustfmt::skip]
    let cases = [
        ("ladder", EXAMPLE_2, "", Scope::Everything),
        ("modi", "5 1 3 10/1 5 2 7/4 6 7", "method=nwcm", Scope::Everything),
        ("profits", SHORT_OF_SUPPLY, "method=vam maximise=true dummy=last index=u+v-c", Scope::Everything),
        ("stepping-stone", "5 1 10/1 5 7/4 13", "method=jhm improve=stepping-stone", Scope::Everything),
        ("decisions", SHORT_OF_SUPPLY, "method=tocm-mt cross=row", Scope::Decisions),
        ("assignment", ASSIGNMENT, "first=rows", Scope::Everything),
        ("assignment-profits", "4 6 3 1/3 4 M 1/1 1 1", "first=columns maximise=true", Scope::Decisions),
    ];
    for (name, rows, settings, scope) in cases {
        let practice =
            Practice::new(&walkthrough(&table(rows), settings), scope).expect("a practice");
        assert_snapshot("practice", name, &dialogue(practice));
    }
}
