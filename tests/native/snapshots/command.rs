//! The command's JSON, its other documents and its refusals.

use super::{ASSIGNMENT, INFEASIBLE, SHORT_OF_SUPPLY, TABLE_A, TABLE_B, assert_snapshot};
use crate::support::{EXAMPLE_2, transcript};

#[test]
fn json() {
    #[rustfmt::skip]
    let cases = [
        ("solve", SHORT_OF_SUPPLY, "solve - --maximise --dummy-costs 1 --threshold best"),
        ("solve-summary", TABLE_A, "solve - --summary --method ssm"),
        ("solve-trials", TABLE_B, "solve - --method vam --look-ahead 1 --working short"),
        ("solve-infeasible", INFEASIBLE, "solve - --method jhm --improve none"),
        ("assign", "4 6 3/3 4 3", "assign - --maximise --first columns"),
        ("assign-summary", "4 6 3/3 4 M/1 1 7", "assign - --summary"),
        ("check", SHORT_OF_SUPPLY, "check - --total 65 --maximise --cross row --dummy-costs 0 --convert first"),
        ("compare", TABLE_A, "compare - --cross column"),
        ("ties", TABLE_B, "ties - --method vam"),
        ("generate", "", "generate --lesson profits,unbalanced --count 2 --answers key"),
    ];
    for (name, rows, call) in cases {
        let text = transcript(&format!("{call} --format json"), rows);
        assert_snapshot("json", name, &text);
    }
}

#[test]
fn documents() {
    #[rustfmt::skip]
    let cases = [
        ("ties", EXAMPLE_2, "ties - --method tocm-vam"),
        ("compare", TABLE_A, "compare -"),
        ("summary", TABLE_A, "solve - --summary"),
        ("latex", TABLE_A, "solve - --method vam --working short --format latex"),
        ("markdown", ASSIGNMENT, "solve - --method lcm --working short --format markdown"),
        ("plan-csv", SHORT_OF_SUPPLY, "solve - --maximise --format csv"),
        ("assignment-csv", "4 6 3/3 4 3", "assign - --format csv"),
        ("assignment-summary", "4 6 3/3 4 3", "assign - --summary"),
        ("worksheets", "", "generate --lesson degenerate --method vam --format text --working short --title Week"),
        ("assignment-sheets", "", "generate --lesson assignment,profits --sources 4 --format text"),
        ("key", "", "generate --count 3 --method lcm --format text --answers key"),
        ("moodle", "", "generate --lesson profits --format moodle"),
    ];
    for (name, rows, call) in cases {
        assert_snapshot("documents", name, &transcript(call, rows));
    }
}

#[test]
fn refusals() {
    let calls = [
        "solve - --method vogel",
        "solve - --threshold 101",
        "solve - --method nwcm --threshold 80",
        "solve - --look-ahead 3",
        "solve - --method nwcm --last-tie cheapest-finish",
        "solve - --method vam --rungs max-mean",
        "solve - --rungs min-cost,min-cost",
        "solve - --rungs cheapest",
        "solve - --cross neither",
        "solve - --dummy-costs 1,2",
        "solve - --dummy-costs free",
        "solve - --anchor v9",
        "solve - --anchor w1",
        "solve - --epsilon 9:9",
        "solve - --epsilon 0:1",
        "solve - --picks 9:9:9",
        "solve - --picks 1:1",
        "solve - --method jhm --picks 1:1:1",
        "solve - --plan 1:1:9",
        "solve - --plan 9:1:1",
        "solve - --plan 1:1:-1",
        "solve - --plan 1:1:1,1:1:2",
        "solve - --summary --working short",
        "ties - --look-ahead 1",
        "ties - --last-tie cheapest-finish",
        "assign -",
        "generate --lesson ladder-wins --method vam",
    ];
    let labelled = ",A,B,C,Supply/X,3,7,6,5/Y,2,4,3,2/Z,4,3,8,3/Demand,3,5,6,";
    let refusal = |call: &str| format!("$ {call}\n{}\n", transcript(call, labelled));
    assert_snapshot("documents", "refusals", &calls.map(refusal).concat());
}
