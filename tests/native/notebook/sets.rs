//! Sets of worksheets.

use super::{Browser, make_from_seed};
use tiebreaker::io::notebook::{Arrival, Subject, Tab};

fn word(tab: &mut Tab, title: &str, instructions: &str) {
    tab.reword_set(|set| set.title = title.into());
    tab.reword_set(|set| set.instructions = instructions.into());
}

/// Returns each set's title, instructions and seed, the latest first.
fn sets(browser: &Browser) -> Vec<String> {
    let entries = browser.notebook().entries().into_iter();
    let described = entries.map(|(_, entry)| match entry.subject {
        Subject::Set(set) => format!(
            "{}, {}, {}",
            set.title, set.instructions, set.requirements.seed
        ),
        other => panic!("{other:?} is no set"),
    });
    described.collect()
}

fn week_5() -> (Browser, Tab) {
    let browser = Browser::default();
    let mut tab = browser.new_tab();
    word(&mut tab, "Week 5", "Due Friday");
    make_from_seed(&mut tab, 5);
    (browser, tab)
}

#[test]
fn a_set_that_is_still_being_made_takes_new_problems_in_place() {
    let (browser, mut tab) = week_5();
    assert_eq!(make_from_seed(&mut tab, 50), Some(Arrival::InPlace));
    assert_eq!(make_from_seed(&mut tab, 50), None);
    assert_eq!(sets(&browser), ["Week 5, Due Friday, 50"]);
}

#[test]
fn a_set_that_may_be_in_use_keeps_its_problems() {
    let ways: [fn(&Browser, &mut Tab); 3] = [
        |_, tab| tab.hand_out_set(),
        |_, tab| {
            tab.notebook
                .rename(&tab.set_id().expect("a set").clone(), "Set")
        },
        |browser, tab| *tab = browser.load(&tab.address()),
    ];
    for put_to_use in ways {
        let (browser, mut tab) = week_5();
        put_to_use(&browser, &mut tab);
        assert_eq!(make_from_seed(&mut tab, 6), Some(Arrival::Beside));
        assert_eq!(
            sets(&browser),
            ["Week 5, Due Friday, 6", "Week 5, Due Friday, 5"]
        );
    }
}

#[test]
fn next_weeks_wording_typed_over_this_weeks_leaves_that_whole() {
    let (browser, mut tab) = week_5();
    tab.reword_set(|set| set.instructions = "Due Monday".into());
    for title in ["Week ", "Week 6"] {
        tab.reword_set(|set| set.title = title.into());
    }
    assert_eq!(
        sets(&browser),
        ["Week 6, Due Monday, 5", "Week 5, Due Friday, 5"]
    );
    make_from_seed(&mut tab, 6);
    assert_eq!(
        sets(&browser),
        ["Week 6, Due Monday, 6", "Week 5, Due Friday, 5"]
    );
}

#[test]
fn a_corrected_word_adds_no_set_and_stays_corrected_once_it_is_handed_out() {
    let (browser, mut tab) = week_5();
    tab.hand_out_set();
    word(&mut tab, "Week 5", "Due Thursday");
    assert_eq!(sets(&browser), ["Week 5, Due Thursday, 5"]);
    tab.hand_out_set();
    word(&mut tab, "Week 6", "");
    make_from_seed(&mut tab, 6);
    assert_eq!(sets(&browser), ["Week 6, , 6", "Week 5, Due Thursday, 5"]);
}

#[test]
fn making_a_set_does_not_undo_another_tabs_rewording() {
    let (browser, mut tab) = week_5();
    tab.hand_out_set();
    word(&mut tab, "Week 5", "Due Monday");
    word(&mut browser.load(&tab.address()), "Week 5", "No hurry");
    tab.refresh();
    make_from_seed(&mut tab, 6);
    assert_eq!(
        sets(&browser),
        ["Week 5, No hurry, 6", "Week 5, No hurry, 5"]
    );
}
