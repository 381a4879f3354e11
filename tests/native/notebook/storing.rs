//! Two tabs, many entries, long tables, and a store that fails.

use super::{Browser, link_to, paste, set, type_answer, typed_answer};
use crate::support::{TABLE_A, TABLE_B, table};
use tiebreaker::io::draft::Draft;
use tiebreaker::io::link::{Place, View};
use tiebreaker::io::notebook::{Address, Edit, StoreFault, Tab};
use tiebreaker::model::{Aim, Cell, Matrix, MethodId, Problem};

/// It is too long for an address.
pub fn long_table() -> Problem {
    let costs = Matrix::from_fn(620, 620, |cell| {
        (10 + (cell.row * 7 + cell.column * 3) % 90) as i64
    });
    Problem::numbered(costs, vec![1; 620], vec![1; 620])
}

fn two_tabs_on_one_entry() -> (Browser, Tab, Tab) {
    let browser = Browser::default();
    let mut one = browser.new_tab();
    paste(&mut one, &table(TABLE_A));
    let other = browser.new_tab();
    (browser, one, other)
}

#[test]
fn two_tabs_changes_to_different_parts_are_joined() {
    let (browser, mut one, mut other) = two_tabs_on_one_entry();
    set(&mut one, "maximise=true");
    one.change_attempt(|attempt| attempt.total = "1540".into());
    set(&mut other, "method=lcm");
    other.open_view(View::Short);
    let later = browser.new_tab();
    assert_eq!(
        (
            later.problem().aim,
            later.bookmark().options.method.id,
            &*later.work().attempt.total
        ),
        (Aim::Maximise, MethodId::LCM, "1540")
    );
    assert_eq!(browser.titles().len(), 1);
}

#[test]
fn two_tabs_changes_to_one_part_are_both_kept() {
    let (browser, mut one, mut other) = two_tabs_on_one_entry();
    type_answer(&mut one, "1");
    other.practise(|answers| answers.pending.type_in(0, "2".into()));
    assert!(other.take_fork());
    let reloaded = [one, other].map(|tab| typed_answer(&browser.load(&tab.address())));
    assert_eq!(reloaded, ["1", "2"]);
}

#[test]
fn two_tabs_typing_in_one_new_table_keep_both_versions() {
    let with_first_cost = |cost: &str| {
        let mut grid = Draft::blank();
        grid.set(Cell::new(1, 1), cost.into());
        Some(Edit {
            grid,
            is_profit: false,
            is_assignment: false,
        })
    };
    let browser = Browser::default();
    let mut one = browser.new_tab();
    one.keep_new_table(with_first_cost("1"));
    let mut other = browser.load(&one.address());
    other.keep_new_table(with_first_cost("12"));
    one.keep_new_table(with_first_cost("13"));
    assert!(one.take_fork());
    assert_eq!(browser.titles(), ["S1: 13, _, _, _", "S1: 12, _, _, _"]);
}

#[test]
fn a_step_does_not_bring_back_what_another_tab_has_deleted() {
    let (browser, mut one, mut other) = two_tabs_on_one_entry();
    one.delete(&other.id().expect("an entry").clone());
    other.open_view(View::Short);
    assert_eq!(browser.titles(), [""; 0]);
}

#[test]
fn among_500_entries_opening_reads_one_and_a_step_writes_one() {
    let browser = Browser::default();
    let mut tab = browser.new_tab();
    let id = paste(&mut tab, &table(TABLE_A));
    (1..500).for_each(|_| _ = tab.notebook.copy(&id));
    browser.contents().read.clear();
    browser.contents().written.clear();

    let mut tab = browser.new_tab();
    tab.open_view(View::Short);
    tab.note_as_last();
    let written = browser.contents().written.clone();
    let mut read = browser.contents().read.clone();
    read.retain(|key| key.starts_with("tiebreaker.entry."));
    read.dedup();
    assert_eq!((written.len(), &read), (1, &written));
    assert_eq!(browser.titles().len(), 500);
}

#[test]
fn a_full_store_costs_nothing_and_is_written_once_it_has_room() {
    let browser = Browser::default();
    let mut tab = browser.new_tab();
    let first = paste(&mut tab, &table(TABLE_A));
    browser.contents().fault = Some(StoreFault::Full);
    paste(&mut tab, &table(TABLE_B));
    type_answer(&mut tab, "7");
    assert_eq!(tab.notebook.fault(), Some(StoreFault::Full));
    assert_eq!(
        (
            browser.titles().len(),
            tab.notebook.to_file().lines().count()
        ),
        (1, 3)
    );

    browser.contents().fault = None;
    tab.delete(&first);
    assert_eq!(tab.notebook.fault(), None);
    assert_eq!(typed_answer(&browser.load(&tab.address())), "7");
}

#[test]
fn a_title_goes_to_the_refused_version_and_not_to_another_tabs() {
    let (browser, mut one, mut other) = two_tabs_on_one_entry();
    let id = one.id().expect("an entry").clone();
    browser.contents().fault = Some(StoreFault::Full);
    type_answer(&mut one, "7");
    browser.contents().fault = None;
    other.notebook.rename(&id, "Theirs");
    one.notebook.rename(&id, "Mine");
    assert_eq!(browser.titles(), ["Mine", "Theirs"]);
}

#[test]
fn a_damaged_entry_is_named_and_left_as_it_is() {
    type Damage = fn(&str) -> String;
    let damages: [(Damage, &str); 3] = [
        (|record| record[..60].into(), "part of it is missing"),
        (
            |record| record.replace("costs=19", "costs=18"),
            "its table has been changed",
        ),
        (
            |record| record.replacen(r#""v":1"#, r#""v":2"#, 1),
            "from a newer Tiebreaker",
        ),
    ];
    for (damage, cause) in damages {
        let browser = Browser::default();
        let mut tab = browser.new_tab();
        let whole = paste(&mut tab, &table(TABLE_B));
        paste(&mut tab, &table(TABLE_A));
        let (key, record) = browser.entry_records().pop_last().expect("a record");
        browser
            .contents()
            .records
            .insert(key.clone(), damage(&record));

        let mut tab = Tab::new(browser.notebook());
        let refusal = tab.visit(&Address::default()).expect_err("damage");
        assert!(refusal.message.contains(cause), "{refusal}");
        tab.open_entry(&whole).expect("the other entry");
        type_answer(&mut tab, "7");
        assert_eq!(typed_answer(&browser.load(&tab.address())), "7");
        assert_eq!(browser.entry_records()[&key], damage(&record));
    }
}

#[test]
fn a_table_too_long_for_an_address_is_kept_until_its_last_entry_goes() {
    let browser = Browser::default();
    let mut tab = browser.new_tab();
    let id = paste(&mut tab, &long_table());
    assert_eq!(tab.address().fragment, None);
    assert!(
        browser
            .entry_records()
            .values()
            .all(|record| record.len() < 1000)
    );
    let copy = tab.notebook.copy(&id).expect("a copy");
    tab.delete(&copy);
    assert!(**browser.load(&tab.address()).problem() == long_table());

    let ((), undo) = tab.undoably(|tab| tab.delete(&id));
    assert_eq!(browser.contents().long_tables.len(), 0);
    tab.undo(undo);
    assert!(**browser.load(&tab.address()).problem() == long_table());
}

#[test]
fn an_embedded_view_leaves_the_notebook_alone() {
    let (browser, ..) = two_tabs_on_one_entry();
    let mut bookmark = browser
        .load(&link_to(&table(TABLE_A), "", Place::default()))
        .bookmark()
        .clone();
    bookmark.compact = true;
    let fragment = browser.new_tab().fragment(&bookmark);
    let stored = browser.contents().records.clone();
    let mut embedded = browser.load(&Address {
        fragment,
        state: None,
    });
    set(&mut embedded, "picks=1:3:2");
    embedded.note_as_last();
    assert_eq!(browser.contents().records, stored);
}
