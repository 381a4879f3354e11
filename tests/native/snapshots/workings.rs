//! Every step of a walk-through, with what only the page shows of it.

use super::{
    ASSIGNMENT, INFEASIBLE, SHORT_OF_SUPPLY, SPARE, TABLE_A, TABLE_B, as_text, assert_snapshot,
};
use crate::support::{EXAMPLE_2, table, walkthrough};
use tiebreaker::io::export::document;
use tiebreaker::model::{Cell, METHODS};
use tiebreaker::solver::{Detail, Request};
use tiebreaker::teach::examples::{EXAMPLES, Example};
use tiebreaker::teach::steps::{Spot, Step, Tableau, Tone, Walkthrough};

fn walk_of_example(example: &Example) -> Walkthrough {
    Walkthrough::new(
        &Request::new(&example.problem(), &example.options()),
        Detail::Steps,
    )
    .expect("a solution")
}

fn step_as_text(step: Step) -> String {
    let mut extras = String::new();
    if !step.legend.is_empty() {
        extras += &format!("[legend] {}\n", step.legend);
    }
    if let Some(tally) = &step.tally {
        extras += &format!("[tally] {} {}\n", tally.label, tally.total);
    }
    as_text(document::step(step)) + &extras + "\n"
}

fn working(walk: &Walkthrough) -> String {
    let mut text = String::new();
    for stop in &walk.timeline().stops {
        text += &format!("[{}] {}: {}\n", stop.id.name(), stop.group, stop.label);
        text += &step_as_text(walk.step(stop.id).expect("a step"));
    }
    text + "[short working]\n" + &as_text(document::short_working(walk))
}

/// Each entry that has a tone or an explanation, with the places that the explanation lights.
fn explanations(table: &Tableau) -> String {
    let extent = table.extent();
    let places: Vec<_> = (0..extent.rows)
        .flat_map(|row| (0..extent.columns).map(move |column| Cell::new(row, column)))
        .collect();
    let address = |position: &Cell| format!("{},{}", position.row, position.column);
    let lit = |spots: &[Spot]| -> Vec<String> {
        places
            .iter()
            .filter(|&&position| {
                table
                    .spot(position)
                    .is_some_and(|spot| spots.contains(&spot))
            })
            .map(address)
            .collect()
    };
    let mut text = String::new();
    for position in &places {
        let Some(spot) = table.spot(*position) else {
            continue;
        };
        let tone = (table.entry)(spot).tone;
        let why = (table.why)(spot).unwrap_or_default();
        if tone != Tone::Plain || !why.text.is_empty() {
            let lit = lit(&why.lit).join(" ");
            text += &format!("{} {tone:?} ({lit}) {}\n", address(position), why.text);
        }
    }
    text
}

#[test]
fn the_examples() {
    // Table 25 is long, and says nothing that the others do not.
    for example in EXAMPLES.iter().filter(|example| example.id != "table-25") {
        assert_snapshot("examples", example.id, &working(&walk_of_example(example)));
    }
}

#[test]
fn each_methods_start() {
    for method in METHODS.iter() {
        let walk = walkthrough(&table(SPARE), &format!("method={} improve=none", method.id));
        assert_snapshot("methods", method.id, &working(&walk));
    }
}

#[test]
fn conventions_and_choices() {
    #[rustfmt::skip]
    let cases = [
        ("stepping-stone", TABLE_A, "method=vam improve=stepping-stone index=u+v-c lone-penalty=value"),
        ("best-threshold", TABLE_A, "threshold=best improve=none"),
        ("look-ahead", TABLE_A, "method=vam look-ahead=1 improve=none"),
        ("cheapest-finish", "4 1 3 20/3 1 4 10/1 2 1 5/10 15 10", "last-tie=cheapest-finish improve=none"),
        ("picks", TABLE_B, "method=vam picks=2:3:1 penalty-ties=cheapest improve=none"),
        ("rungs", EXAMPLE_2, "rungs=max-quantity,min-cost improve=none"),
        ("dummy-last", SHORT_OF_SUPPLY, "dummy=last dummy-costs=1,2.5,M anchor=busiest"),
        ("profits-first", SHORT_OF_SUPPLY, "method=lcm cost-ties=largest maximise=true convert=first anchor=v2"),
        ("cross-row", "1 2 5/3 4 5/0 0 0/5 5", "method=nwcm cross=row"),
        ("own-epsilon", "1 2 5/3 4 5/5 5", "method=nwcm epsilon=2:1"),
        ("own-plan", "1 2 5/3 5 5/5 5", "plan=1:1:2,1:2:3,2:1:3,2:2:2"),
        ("infeasible", INFEASIBLE, "method=vam"),
        ("assignment-profits", "4 6 3 1/3 4 M 1/1 1 1", "first=columns maximise=true"),
        ("assignment-infeasible", "1 M M 1/2 M M 1/3 4 5 1/1 1 1", "first=rows"),
    ];
    for (name, rows, settings) in cases {
        assert_snapshot(
            "options",
            name,
            &working(&walkthrough(&table(rows), settings)),
        );
    }
}

#[test]
fn steps_while_presenting() {
    let cases = [
        ("ladder", EXAMPLE_2, ""),
        ("jhm", "5 1 10/1 5 7/4 13", "method=jhm"),
        ("loop", "5 1 10/1 5 7/4 13", "method=nwcm"),
        ("tocm-mt", SHORT_OF_SUPPLY, "method=tocm-mt improve=none"),
        ("assignment", ASSIGNMENT, "first=rows"),
    ];
    for (name, rows, settings) in cases {
        let walk = walkthrough(&table(rows), settings);
        let mut text = String::new();
        for stop in &walk.timeline().stops {
            for stage in 0..walk.stages(stop.id) {
                text += &step_as_text(
                    walk.worded(stop.id, Some(stage), Default::default())
                        .expect("a step"),
                );
            }
        }
        assert_snapshot("presenting", name, &text);
    }
}

#[test]
fn numbers_that_explain_themselves() {
    let small = "5 1 3 10/1 5 2 9/4 8 5";
    let network = Example::find("transshipment").expect("the example");
    let cases = [
        ("tocm", walkthrough(&table(small), "maximise=true")),
        (
            "russell",
            walkthrough(&table(small), "method=russell improve=none"),
        ),
        ("ssm", walkthrough(&table(small), "method=ssm improve=none")),
        (
            "modi",
            walkthrough(&table("5 1 10/1 5 7/4 13"), "method=nwcm"),
        ),
        (
            "assignment",
            walkthrough(&table("4 6 1/3 4 1/1 1"), "first=rows"),
        ),
        (
            "network",
            walkthrough(&network.problem(), "method=nwcm improve=none"),
        ),
    ];
    for (name, walk) in cases {
        let full = walk
            .timeline()
            .stops
            .iter()
            .map(|stop| walk.step(stop.id).expect("a step"));
        let mut text = String::new();
        for step in full.chain(walk.short_working()) {
            if let Some(table) = step.table() {
                text += &format!("# {}\n{}\n", step.heading, explanations(table));
            }
        }
        assert_snapshot("explanations", name, &text);
    }
}
