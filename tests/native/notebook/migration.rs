//! What the first two releases stored. Each sample was taken from a browser after using that release's own build.

use super::Browser;
use crate::support::{case, read_json};
use tiebreaker::io::link::{self, View};
use tiebreaker::io::notebook::{Address, StoreFault, Subject};
use tiebreaker::model::{Aim, Cell, MethodId};
use tiebreaker::teach::steps::StepId;

fn after(sample: &str) -> Browser {
    let browser = Browser::default();
    let stored = &read_json(case("storage-version-1.json"))[sample];
    for (key, text) in stored.as_object().expect("a sample") {
        browser
            .contents()
            .records
            .insert(key.clone(), text.as_str().expect("a text").into());
    }
    browser
}

fn has_old_keys(browser: &Browser) -> bool {
    browser.contents().records.contains_key("tiebreaker.own")
}

#[test]
fn a_table_with_its_practice_and_its_edit_becomes_one_entry() {
    let browser = after("second release, practising");
    let tab = browser.new_tab();
    assert_eq!(browser.titles(), ["Leeds: 2, 3, 9"]);
    assert_eq!(
        (
            tab.problem().aim,
            tab.bookmark().options.method.id,
            tab.bookmark().place.view
        ),
        (Aim::Maximise, MethodId::VAM, View::Practise)
    );
    assert_eq!(tab.bookmark().progress, ["hint", "hint", "shown", "ok"]);
    let edit = tab.work().edit.as_ref().expect("the edit");
    assert_eq!(
        (edit.grid.get(Cell::new(1, 1)), edit.is_profit),
        ("2x", true)
    );
    assert!(!has_old_keys(&browser));
}

#[test]
fn a_set_becomes_an_entry_and_opens() {
    let browser = after("second release, making a set");
    let tab = browser.new_tab();
    assert_eq!(
        browser.titles(),
        [
            "Week 3",
            "S1: 10, 2, 20, 11 (Thesis example 1: no ties)",
            "Leeds: 2, 3, 9"
        ]
    );
    assert_eq!(
        (
            tab.bookmark().place.view,
            tab.bookmark().homework.requirements.seed
        ),
        (View::Make, 7)
    );
}

#[test]
fn an_example_opens_at_its_step_and_the_table_and_the_draft_are_listed() {
    let browser = after("first release");
    assert_eq!(browser.new_tab().bookmark().place.step, StepId::Answer);
    assert_eq!(browser.titles(), ["S1: four, 2, 20, 11", "Leeds: 2, 3, 9"]);
}

#[test]
fn the_old_keys_stay_until_their_entries_are_stored_and_nothing_is_added_twice() {
    let browser = after("second release, making a set");
    browser.contents().fault = Some(StoreFault::Full);
    assert_eq!(browser.new_tab().notebook.list().len(), 3);
    assert!(has_old_keys(&browser));
    browser.contents().fault = None;
    browser.notebook().migrate().expect("no damage");
    browser.new_tab();
    assert_eq!((browser.titles().len(), has_old_keys(&browser)), (3, false));
}

#[test]
fn a_damaged_old_key_is_kept_as_it_was_and_costs_no_other() {
    let browser = after("first release");
    browser
        .contents()
        .records
        .insert("tiebreaker.work".into(), "v=1&costs=1".into());
    let mut notebook = browser.notebook();
    assert!(
        notebook
            .migrate()
            .expect_err("damage")
            .message
            .contains("part of it is missing")
    );
    let entries = notebook.entries();
    assert_eq!(entries.len(), 3);
    assert!(
        matches!(&entries[2].1.subject, Subject::Damaged { record, .. } if record == "v=1&costs=1")
    );
}

#[test]
fn every_released_link_opens_whole_and_is_whole_in_its_entry() {
    let links = [
        include_str!("../../cases/links-version-1.txt"),
        include_str!("../../cases/links-version-1-extended.txt"),
    ];
    for fragment in links.iter().flat_map(|links| links.lines()) {
        let link = link::decode(fragment).expect("a released link");
        let browser = Browser::default();
        let mut tab = browser.load(&Address {
            fragment: Some(fragment.into()),
            state: None,
        });
        assert_eq!(
            (&**tab.problem(), tab.bookmark()),
            (&link.problem, &link.bookmark)
        );
        if link.bookmark.place.view.shows_table() && !link.bookmark.compact {
            tab.change_attempt(|attempt| attempt.total = "1".into());
            tab.note_as_last();
            let later = browser.new_tab();
            assert!(later.id().is_some());
            assert_eq!(
                (&**later.problem(), later.bookmark()),
                (&link.problem, &link.bookmark)
            );
        }
    }
}
