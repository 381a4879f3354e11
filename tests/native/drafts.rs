//! The grid's drafts, of a table and of a plan.

use crate::support::{TABLE_A, table};
use tiebreaker::io::draft::{Draft, FIRST_NUMBER, Key, Pasting};
use tiebreaker::io::read::Reading;
use tiebreaker::io::read::report::unfinished;
use tiebreaker::model::Cell;

#[test]
fn a_pasted_block_grows_a_table_before_its_margins() {
    let mut draft = Draft::of_table(&table("1 5/5"));
    draft
        .paste(
            Pasting::read("2\t3\t30\n7\t4\t20\n25\t25").expect("a block"),
            FIRST_NUMBER,
        )
        .expect("room");
    let stored = "v=1\n\tD1\tD2\tSupply\nS1\t2\t3\t30\nS2\t7\t4\t20\nDemand\t25\t25\t";
    assert_eq!(draft.stored(), stored);
    assert_eq!(Draft::from_stored(stored), Ok(draft));
    assert!(Draft::from_stored("v=1\n\tD1\tSupply\nS1\t2\nDemand\t5\t").is_err());
}

#[test]
fn a_pasted_plan_goes_in_by_its_names_and_never_grows_the_grid() {
    let problem = table("1 2 5/3 1 5/4 6");
    let mut draft = Draft::of_plan(&problem, &[]);
    draft
        .paste(
            Pasting::read("\tD2\tD1\nS2\t5\t\nS1\t1\t4").expect("a block"),
            FIRST_NUMBER,
        )
        .expect("names");
    let plan = draft.shipments().expect("a plan");
    let written = plan
        .iter()
        .map(|sent| format!("{}{}:{}", sent.cell.row, sent.cell.column, sent.quantity));
    assert_eq!(written.collect::<Vec<_>>(), ["00:4", "01:1", "11:5"]);
    let refusal = draft
        .paste(Pasting::read("1\t2").expect("a block"), Cell::new(1, 2))
        .expect_err("no room");
    assert!(refusal.message.contains("1 × 2, which does not fit"));
}

#[test]
fn numbers_are_typed_row_by_row_and_totalled_as_they_come() {
    let mut draft = Draft::blank();
    let mut position = Some(FIRST_NUMBER);
    for (at, number) in TABLE_A.split([' ', '/']).enumerate() {
        if at == 16 {
            let so_far = draft.so_far(&Reading::default()).expect("no error");
            assert_eq!(
                unfinished(&so_far, draft.blanks().len()),
                "So far: supply 34, demand 5. 3 numbers to go."
            );
        }
        let here = position.expect("a place for each number");
        draft.set(here, number.into());
        position = draft.number_after(here);
    }
    assert_eq!(
        (position, draft.problem(&Reading::default())),
        (None, Ok(table(TABLE_A)))
    );
    assert_eq!(draft.number_before(Cell::new(2, 1)), Some(Cell::new(1, 5)));
}

#[test]
fn the_extra_keys_edit_a_number() {
    let after = |keys: &[Key], text: &str| {
        keys.iter()
            .fold(text.to_owned(), |text, key| key.pressed_after(&text))
    };
    assert_eq!(after(&[Key::Point, Key::Point, Key::Minus], "12"), "-12.");
    assert_eq!(after(&[Key::Minus], "−3"), "3");
    assert_eq!(after(&[Key::Point], ""), "0.");
    assert_eq!(after(&[Key::Prohibited], "7"), "M");
}
