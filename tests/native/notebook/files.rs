//! The notebook as a file.

use super::storing::long_table;
use super::{Browser, paste, type_answer, typed_answer};
use crate::support::{TABLE_A, TABLE_B, TABLE_C, table};
use tiebreaker::io::link::View;
use tiebreaker::io::notebook::Subject;
use tiebreaker::model::{Aim, Cell, MethodId};

const FORMAT_1: &str = include_str!("../../cases/notebook-version-1.txt");

fn three_tables() -> String {
    let mut tab = Browser::default().new_tab();
    for rows in [TABLE_A, TABLE_B, TABLE_C] {
        paste(&mut tab, &table(rows));
    }
    tab.notebook.to_file()
}

#[test]
fn a_file_is_merged_and_overwrites_nothing() {
    let laptop = Browser::default();
    let mut tab = laptop.new_tab();
    paste(&mut tab, &long_table());
    paste(&mut tab, &table(TABLE_A));
    type_answer(&mut tab, "1");
    let file = tab.notebook.to_file();

    let phone = Browser::default();
    let mut tab = phone.new_tab();
    assert_eq!(
        tab.notebook.merge_file(file.as_bytes()),
        Ok("Added 2 entries.".into())
    );
    let ids = tab.notebook.entries();
    tab.open_entry(&ids[1].0).expect("the long table");
    assert!(**tab.problem() == long_table());
    tab.open_entry(&ids[0].0).expect("table A");
    assert_eq!(typed_answer(&tab), "1");

    type_answer(&mut tab, "2");
    let merged = tab.notebook.merge_file(file.as_bytes());
    assert_eq!(
        merged,
        Ok("Added 1 entry. 1 entry was here already.".into())
    );
    assert_eq!(typed_answer(&phone.load(&tab.address())), "2");
}

#[test]
fn a_file_cut_anywhere_says_so_and_gives_its_whole_entries() {
    let file = three_tables();
    for length in 0..file.trim_end().len() {
        let browser = Browser::default();
        let cut = &file[..length];
        let refusal = browser
            .notebook()
            .merge_file(cut.as_bytes())
            .expect_err("a cut");
        assert!(
            length < 25 || refusal.message.contains("cut short"),
            "{length}: {refusal}"
        );
        let whole = file.lines().skip(1).filter(|line| cut.contains(line));
        assert_eq!(browser.titles().len(), whole.count());
    }
}

#[test]
fn a_damaged_line_is_named_and_costs_only_itself() {
    let file = three_tables()
        .replace("costs=4+8", "costs=5+8")
        .replace('\n', "\r\n");
    let refusal = Browser::default()
        .notebook()
        .merge_file(format!("\u{feff}{file}").as_bytes())
        .expect_err("damage");
    assert_eq!(
        refusal.message,
        "Line 3 cannot be opened: its table has been changed. Of its 3 entries, 2 could be read. Added 2 entries."
    );
}

#[test]
fn format_1_opens_whole() {
    let mut tab = Browser::default().new_tab();
    tab.notebook
        .merge_file(FORMAT_1.as_bytes())
        .expect("format 1");
    let entries = tab.notebook.entries();
    tab.open_entry(&entries[0].0).expect("a table");
    assert!(tab.problem().text_rows().eq(table(TABLE_A).text_rows()));
    assert_eq!(
        (
            tab.own_title(),
            tab.problem().aim,
            tab.bookmark().options.method.id,
            tab.bookmark().place.view
        ),
        (
            Some("Exercise 1".into()),
            Aim::Maximise,
            MethodId::VAM,
            View::Practise
        )
    );
    assert_eq!(
        (typed_answer(&tab), &tab.bookmark().progress),
        ("12".into(), &vec!["hint".to_owned()])
    );
    assert_eq!(tab.work().attempt.plan, [(Cell::new(0, 2), "7".into())]);
    assert!(
        tab.work()
            .edit
            .as_ref()
            .is_some_and(|edit| edit.grid.get(Cell::new(1, 1)) == "four")
    );
    assert!(matches!(&entries[1].1.subject, Subject::NewTable(edit) if edit.is_assignment));
    assert!(
        matches!(&entries[2].1.subject, Subject::Set(set) if set.requirements.seed == 7 && set.title == "Week 3")
    );
}
