//! What each action keeps.

use super::{Browser, link_to, paste, set, type_answer, typed_answer, with};
use crate::support::{EXAMPLE_1, TABLE_A, TABLE_B, options, table};
use tiebreaker::io::link::{Place, View};
use tiebreaker::io::notebook::{Address, Arrival, Revision, Tab};
use tiebreaker::model::{Aim, MethodId, Problem};
use tiebreaker::teach::steps::StepId;

fn step(tab: &mut Tab, step: StepId) {
    tab.move_to(Place {
        step,
        ..tab.bookmark().place.clone()
    });
    tab.note_as_last();
}

fn method(tab: &Tab) -> MethodId {
    tab.bookmark().options.method.id
}

#[test]
fn a_link_and_an_example_add_an_entry_only_when_they_are_worked_on() {
    let browser = Browser::default();
    let mut tab = browser.load(&link_to(&table(TABLE_A), "method=lcm", Place::default()));
    step(&mut tab, StepId::Answer);
    set(&mut tab, "method=vam");
    tab.look_at(table(EXAMPLE_1), options(""), Place::in_view(View::Check));
    tab.change_attempt(|attempt| attempt.gives_plan = true);
    assert_eq!(browser.titles(), [""; 0]);
    type_answer(&mut tab, "8");
    assert_eq!(
        browser.titles(),
        ["S1: 10, 2, 20, 11 (Thesis example 1: no ties)"]
    );
}

#[test]
fn a_link_to_the_users_own_problem_shows_its_options_and_replaces_none() {
    let browser = Browser::default();
    let mut tab = browser.new_tab();
    paste(&mut tab, &table(TABLE_A));
    set(&mut tab, "method=vam");
    type_answer(&mut tab, "9");
    let stored = browser.entry_records();

    let mut tab = browser.load(&link_to(&table(TABLE_A), "method=lcm", Place::default()));
    step(&mut tab, StepId::Allocate(0));
    assert_eq!(browser.entry_records(), stored);
    let mut tab = browser.load(&tab.address());
    assert_eq!((method(&tab), tab.is_borrowing()), (MethodId::LCM, true));
    tab.open_view(View::Practise);
    assert_eq!(
        (method(&tab), typed_answer(&tab)),
        (MethodId::VAM, "9".into())
    );
}

#[test]
fn a_link_with_someone_elses_practice_opens_it_beside_the_users_own() {
    let mut theirs = Browser::default().new_tab();
    paste(&mut theirs, &table(TABLE_A));
    theirs.practise(|answers| answers.progress.push("ok".into()));
    let browser = Browser::default();
    let mut tab = browser.new_tab();
    let own = paste(&mut tab, &table(TABLE_A));
    tab.practise(|answers| answers.progress.push("hint".into()));

    tab.visit(&Address {
        state: None,
        ..theirs.address()
    })
    .expect("a link");
    tab.practise(|answers| answers.progress.push("ok".into()));
    assert_eq!(tab.bookmark().progress, ["ok", "ok"]);
    tab.open_entry(&own).expect("an entry");
    assert_eq!(tab.bookmark().progress, ["hint"]);
}

#[test]
fn each_method_has_its_own_practice_and_a_pick_or_a_notation_ends_none() {
    let mut tab = Browser::default().new_tab();
    paste(&mut tab, &table(TABLE_A));
    set(&mut tab, "method=vam");
    type_answer(&mut tab, "9");
    set(&mut tab, "index=u+v-c picks=1:3:2");
    assert_eq!(typed_answer(&tab), "9");
    set(&mut tab, "method=lcm");
    assert_eq!(typed_answer(&tab), "");
    let others = tab.other_practices();
    assert_eq!(others[0].description(), "VAM: at the first question");
    tab.resume(&others[0]).expect("a practice");
    assert_eq!(
        (method(&tab), typed_answer(&tab)),
        (MethodId::VAM, "9".into())
    );
}

#[test]
fn back_brings_neither_an_old_aim_nor_an_old_practice() {
    let mut tab = Browser::default().new_tab();
    paste(&mut tab, &table(TABLE_A));
    let earlier = tab.address();
    set(&mut tab, "maximise=true");
    type_answer(&mut tab, "9");
    tab.walk_through(with(&tab, "method=lcm"), StepId::Plan)
        .expect("a method");
    tab.visit(&earlier).expect("an address");
    assert_eq!(
        (tab.problem().aim, tab.bookmark().place.view),
        (Aim::Maximise, View::Walk)
    );
    tab.open_view(View::Practise);
    assert_eq!(typed_answer(&tab), "9");
}

#[test]
fn a_correction_stays_in_its_entry_with_the_attempt_and_the_chosen_potential() {
    let browser = Browser::default();
    let mut tab = browser.new_tab();
    paste(&mut tab, &table(TABLE_A));
    set(&mut tab, "anchor=v2");
    tab.change_attempt(|attempt| attempt.total = "779".into());
    let corrected = table(&TABLE_A.replacen("19", "91", 1));
    assert_eq!(
        tab.revise(corrected, &[], Revision::Edited),
        Ok(Arrival::InPlace)
    );
    assert_eq!(browser.titles(), ["S1: 91, 30, 50, 10"]);
    assert_eq!(
        (&tab.bookmark().options, &*tab.work().attempt.total),
        (&options("anchor=v2"), "779")
    );
    // This table has no second column.
    tab.revise(table("4 5/5"), &[], Revision::Edited)
        .expect("a table");
    assert_eq!(tab.bookmark().options, options(""));
}

#[test]
fn an_edit_into_another_exercise_or_under_a_practice_leaves_the_first_table() {
    let browser = Browser::default();
    let mut tab = browser.new_tab();
    paste(&mut tab, &table(TABLE_A));
    let next = "1 2 3 4 7/5 6 7 8 9/9 1 2 3 18/5 8 7 14";
    assert_eq!(
        tab.revise(table(next), &[], Revision::Edited),
        Ok(Arrival::Beside)
    );
    type_answer(&mut tab, "9");
    assert_eq!(
        tab.revise(table(&next.replacen('1', "0", 1)), &[], Revision::Edited),
        Ok(Arrival::Beside)
    );
    assert_eq!(
        browser.titles(),
        ["S1: 0, 2, 3, 4", "S1: 1, 2, 3, 4", "S1: 19, 30, 50, 10"]
    );
}

#[test]
fn new_names_keep_the_entry_its_practice_and_its_picks() {
    let browser = Browser::default();
    let mut tab = browser.new_tab();
    paste(&mut tab, &table(TABLE_A));
    set(&mut tab, "picks=1:3:2");
    type_answer(&mut tab, "9");
    let mut named = table(TABLE_A);
    named.sources[0] = "Leeds".into();
    assert_eq!(
        tab.revise(named, &[], Revision::Edited),
        Ok(Arrival::InPlace)
    );
    let later = browser.new_tab();
    assert_eq!(browser.titles(), ["Leeds: 19, 30, 50, 10"]);
    assert_eq!(typed_answer(&later), "9");
    assert_eq!(later.bookmark().options, options("picks=1:3:2"));
}

#[test]
fn another_aim_in_the_grid_takes_no_picks_with_it() {
    let mut tab = Browser::default().new_tab();
    paste(&mut tab, &table(TABLE_A));
    set(&mut tab, "picks=1:3:2");
    let profits = Problem {
        aim: Aim::Maximise,
        ..table(TABLE_A)
    };
    tab.revise(profits, &[], Revision::Edited).expect("a table");
    assert_eq!(tab.problem().aim, Aim::Maximise);
    assert_eq!(tab.bookmark().options, options(""));
}

#[test]
fn new_amounts_are_another_exercise_unless_they_are_one_supply_and_one_demand() {
    let mut tab = Browser::default().new_tab();
    paste(&mut tab, &table("2 3 30/7 4 20/25 25"));
    let mut edit = |text| tab.revise(table(text), &[], Revision::Edited);
    assert_eq!(edit("2 3 31/7 4 20/26 25"), Ok(Arrival::InPlace));
    assert_eq!(edit("2 3 5/7 4 6/7 4"), Ok(Arrival::Beside));
}

#[test]
fn a_second_paste_of_a_table_opens_its_entry_and_another_reading_does_not_replace_that() {
    let browser = Browser::default();
    let mut tab = browser.new_tab();
    paste(&mut tab, &table(TABLE_A));
    assert_eq!(
        tab.add_table(table(TABLE_A), options(""), &[]),
        Ok(Arrival::Known)
    );
    tab.revise(table(TABLE_B), &[], Revision::ReadAgainFromKnown)
        .expect("a table");
    tab.revise(table(EXAMPLE_1), &[], Revision::ReadAgain)
        .expect("a table");
    assert_eq!(
        browser.titles(),
        [
            "S1: 10, 2, 20, 11 (Thesis example 1: no ties)",
            "S1: 19, 30, 50, 10"
        ]
    );
}

#[test]
fn undo_takes_back_a_paste_unless_it_has_been_worked_on() {
    let browser = Browser::default();
    let mut tab = browser.new_tab();
    let (_, first) = tab.undoably(|tab| paste(tab, &table(TABLE_A)));
    type_answer(&mut tab, "9");
    let (_, second) = tab.undoably(|tab| paste(tab, &table(TABLE_B)));
    tab.undo(second);
    assert_eq!(typed_answer(&tab), "9");
    tab.undo(first);
    assert_eq!(
        (tab.id(), browser.titles()),
        (None, vec!["S1: 19, 30, 50, 10".into()])
    );
}

#[test]
fn two_versions_of_a_titled_table_can_be_told_apart() {
    let browser = Browser::default();
    let mut tab = browser.new_tab();
    let id = paste(&mut tab, &table(TABLE_A));
    tab.notebook.rename(&id, "Ex3");
    let correct = |tab: &mut Tab| {
        tab.revise(
            table(&TABLE_A.replacen("19", "91", 1)),
            &[],
            Revision::Edited,
        )
    };
    let (_, undo) = tab.undoably(correct);
    assert!(!tab.undo(undo));
    assert_eq!(browser.titles(), ["Ex3"]);

    let (_, undo) = tab.undoably(correct);
    type_answer(&mut tab, "9");
    assert!(tab.undo(undo));
    assert_eq!(browser.titles(), ["Ex3", "Ex3 (earlier)"]);

    tab.open_entry(&id).expect("an entry");
    tab.revise(table(TABLE_A), &[], Revision::Edited)
        .expect("a table");
    assert_eq!(browser.titles(), ["Ex3 (edited)", "Ex3", "Ex3 (earlier)"]);
}

#[test]
fn the_list_does_not_credit_a_practice_to_another_method() {
    let mut tab = Browser::default().new_tab();
    paste(&mut tab, &table(TABLE_A));
    set(&mut tab, "method=vam");
    tab.practise(|answers| answers.progress = vec!["ok".into()]);
    set(&mut tab, "method=nwcm");
    assert_eq!(
        tab.notebook.list()[0].progress,
        "Earlier practice by VAM: 1 question answered"
    );
}

#[test]
fn the_list_gives_each_entrys_size_kind_and_progress() {
    let mut tab = Browser::default().new_tab();
    let first = paste(&mut tab, &table(TABLE_A));
    set(&mut tab, "maximise=true method=vam");
    step(&mut tab, StepId::Loop(1));
    paste(
        &mut tab,
        &table("4 6 1/3 4 1/1 1")
            .into_assignment()
            .expect("amounts of 1"),
    );
    tab.practise(|answers| {
        answers.progress = ["hint", "ok", "shown", "ok"].map(String::from).into()
    });
    tab.notebook.rename(&first, " Exercise 1 ");
    tab.notebook.copy(&first);
    let lines = tab
        .notebook
        .list()
        .into_iter()
        .map(|entry| [entry.title, entry.about, entry.progress].join(" | "));
    assert_eq!(
        lines.collect::<Vec<_>>(),
        [
            "Exercise 1 (copy) | 3 × 4 transportation · profits · VAM | At round 2",
            "S1: 4, 6 | 2 × 2 assignment · costs · Hungarian | Practice: 2 questions answered",
            "Exercise 1 | 3 × 4 transportation · profits · VAM | At round 2",
        ]
    );
}
