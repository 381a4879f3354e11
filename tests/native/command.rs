//! The command, run as a user would.

use crate::support::{TABLE_B, case, outside, read_json, run};
use serde_json::{Value as Json, json};

#[test]
fn check_gives_the_flags_under_which_solve_starts_at_the_total() {
    let table = TABLE_B.replace('/', "\n");
    let checked = run("check - --total 2752 --format json", table.as_bytes()).json();
    assert_eq!(
        (&checked["optimum"], &checked["complete"]),
        (&json!(2424), &json!(true))
    );
    assert_eq!(checked["reached_by"][0]["method"], "vam");
    for way in checked["reached_by"].as_array().expect("a list") {
        let flags = way["flags"].as_array().expect("a list").iter();
        let words: Vec<_> = [&way["method"]]
            .into_iter()
            .chain(flags)
            .filter_map(Json::as_str)
            .collect();
        let solved = run(
            &format!("solve - --format json --method {}", words.join(" ")),
            table.as_bytes(),
        );
        assert_eq!(solved.json()["start"]["total"], 2752);
    }
    let refused = run(
        "check - --total 2752 --method nwcm --format json",
        table.as_bytes(),
    );
    assert_eq!(
        (refused.status, &refused.json()["reached_by"]),
        (Some(0), &json!([]))
    );
    assert!(
        run("check - --total 2752", table.as_bytes())
            .out
            .contains("8[41]")
    );
    assert_eq!(run("check example-1.csv", b"").status, Some(2));
    assert_eq!(
        run("solve example-1.csv --working short --summary", b"").status,
        Some(2)
    );
}

#[test]
fn exit_statuses_and_streams() {
    let solved = run("solve example-1.csv", b"");
    assert!(
        solved.status == Some(0)
            && solved.out.contains("The least total cost is 435")
            && solved.errors.is_empty()
    );
    let infeasible = run("solve - --format json", b"1,2,5\nM,3,9\n8,6");
    assert!(
        infeasible.status == Some(3)
            && infeasible.errors.contains("D1 needs 8")
            && infeasible.json()["improvement"]["total"].is_null()
    );
    for wrong in [
        "solve missing.csv",
        "solve example-1.csv --method best",
        "solve example-1.csv --method lcm --threshold 80",
        "solve example-1.csv --bogus",
    ] {
        let refused = run(wrong, b"");
        assert!(
            refused.status == Some(2)
                && refused.out.is_empty()
                && refused.errors.starts_with("error: "),
            "{wrong}"
        );
    }
}

#[test]
fn read_gives_flags_that_solve_takes() {
    let refused = run("solve untidy/square-unnamed.py", b"");
    assert!(
        refused.status == Some(2)
            && ["tiebreaker read", "--cells", "--margins"]
                .iter()
                .all(|way| refused.errors.contains(way))
    );
    let read = run("read untidy/square-unnamed.py --format json", b"").json();
    let readings = read["readings"].as_array().expect("a list");
    assert_eq!(
        Vec::from_iter(readings.iter().map(|reading| &reading["problem"]["supply"])),
        [&json!([10, 20]), &json!([18, 12])]
    );
    for reading in readings {
        let flags = Vec::from_iter(
            reading["flags"]
                .as_array()
                .expect("a list")
                .iter()
                .filter_map(Json::as_str),
        )
        .join(" ");
        assert_eq!(
            run(
                &format!("solve untidy/square-unnamed.py --format json {flags}"),
                b""
            )
            .json()["problem"],
            reading["problem"]
        );
    }
    let marked = run(
        "solve untidy/solver-model.xlsx --cells C4:F6,I10:I12,C15:F15 --format json",
        b"",
    )
    .json();
    assert_eq!(
        (
            &marked["improvement"]["total"],
            &marked["problem"]["sources"]
        ),
        (&json!(435), &json!(["P", "Q", "R"]))
    );
    let nothing = run("read -", b"only words");
    assert!(nothing.status == Some(2) && nothing.out.contains("only words"));
}

#[test]
fn a_summary_has_the_totals_and_no_steps() {
    let json = run("solve dummy-degenerate.csv --summary --format json", b"").json();
    assert_eq!(
        (&json["start"]["total"], &json["improvement"]["total"]),
        (&json!(195), &json!(190))
    );
    assert!(
        json["start"].get("steps").is_none()
            && json["start"].get("tocm").is_none()
            && json["improvement"].get("steps").is_none()
    );
    let too_large = run(
        "solve -",
        ("1,".repeat(201) + "201\n" + &"1,".repeat(201)).as_bytes(),
    );
    assert!(too_large.status == Some(2) && too_large.errors.contains("--summary"));
}

#[test]
fn ties_compare_and_generate() {
    let ties = run("ties example-2.csv --method tocm-vam --format json", b"").json();
    assert_eq!(
        (&ties["totals"], &ties["complete"]),
        (&json!([42, 56, 84]), &json!(true))
    );
    assert!(
        run("ties example-2.csv --method tocm-vam", b"")
            .out
            .contains("TOCM-VAM can end at 42, 56 or 84. The ladder ends at 42.")
    );
    // Against TOCM-VAM the ladder draws on Example 1 (435), wins on Example 2 (42 to 56), and loses on the third (150 to 145).
    let compared = run(
        "compare example-1.csv example-2.csv ladder-loses.csv --format json",
        b"",
    )
    .json();
    assert_eq!(
        (
            &compared["methods"][3],
            &compared["wins"][3][2],
            &compared["problems"][1]["totals"][2]
        ),
        (&json!("TOCM-TBVAM"), &json!(1.5), &json!(56))
    );
    let made = run("generate --lesson max-mean --seed 4", b"").out;
    assert!(
        run("solve - --format json", made.as_bytes())
            .out
            .contains("\"decided_by\":\"max-mean\"")
    );
    assert!(
        run("generate --count 2 --format markdown", b"")
            .out
            .contains("Answer to worksheet 2")
    );
}

#[test]
fn the_experiment_does_not_depend_on_its_threads() {
    let [one, three] = [1, 3].map(|threads| {
        run(
            &format!("experiment --count 20 --seed 7 --threads {threads} --format csv"),
            b"",
        )
        .out
    });
    assert!(one == three && one.lines().count() == 21);
    assert!(
        run("experiment example-2.csv --format csv", b"")
            .out
            .ends_with("example-2.csv,3,3,56,42,42,42,42,42,42,42,42\n")
    );
}

#[test]
#[ignore = "needs TIEBREAKER_CASES"]
fn outside_inputs_give_their_stated_results() {
    let folder = outside("../inputs");
    let stated = read_json(case("inputs.json"));
    let mut checked = 0;
    for file in std::fs::read_dir(folder)
        .expect("the inputs")
        .flatten()
        .filter(|file| file.file_name() != "README.md")
    {
        let name = file.file_name().to_string_lossy().into_owned();
        let done = run(
            "solve - --format json",
            &std::fs::read(file.path()).expect("a file"),
        );
        match &stated[&name] {
            Json::Array(words) => assert!(
                done.status == Some(2)
                    && words
                        .iter()
                        .filter_map(Json::as_str)
                        .all(|word| done.errors.contains(word)),
                "{name}: {}",
                done.errors
            ),
            total => {
                assert_eq!(
                    &done.json()["improvement"]["total"],
                    if total.is_null() { &stated["*"] } else { total },
                    "{name}"
                )
            }
        }
        checked += 1;
    }
    assert!(checked >= 22);
}

#[test]
fn assign_gives_pairs_without_dummies_and_exits_3_when_there_are_none() {
    let costs = b",A,B,C\nP,1.5,M,4\nQ,2,7,3";
    let least = run("assign - --format json", costs).json();
    let pairs = json!([{ "row": 0, "column": 0 }, { "row": 1, "column": 2 }]);
    assert_eq!((&least["total"], &least["pairs"]), (&json!(4.5), &pairs));
    assert_eq!(
        run("assign - --format json --maximise --summary", costs).json()["total"],
        11
    );
    let stuck = run("assign - --format json", b"1,M,M\n2,M,M\n3,4,5");
    assert!(
        stuck.status == Some(3)
            && stuck.json()["total"].is_null()
            && stuck.errors.contains("S1 and S2")
    );

    // With costs i × j, the cheapest pairs the largest row with the smallest column.
    let row = |row: usize| {
        (1..=40)
            .map(|column| (row * column).to_string())
            .collect::<Vec<_>>()
            .join(",")
            + "\n"
    };
    let large = run(
        "assign - --format json",
        (1..=40).map(row).collect::<String>().as_bytes(),
    );
    assert_eq!(
        large.json()["total"],
        (1..=40).map(|row| row * (41 - row)).sum::<usize>()
    );
}

#[test]
fn generate_gives_the_key_beside_its_tables() {
    let sheets = run(
        "generate --method vam --lesson profits,unbalanced --count 2 --answers key --format json",
        b"",
    )
    .json();
    let table = json!({ "costs": sheets[1]["costs"], "supply": sheets[1]["supply"], "demand": sheets[1]["demand"] });
    let solved = run(
        "solve - --method vam --maximise --format json",
        table.to_string().as_bytes(),
    )
    .json();
    assert_eq!(sheets[1]["maximise"], true);
    assert_eq!(
        [&sheets[1]["key"]["start"], &sheets[1]["key"]["optimum"]],
        [&solved["start"]["total"], &solved["improvement"]["total"]]
    );
    assert_eq!(
        run("generate --format moodle --answers none", b"").status,
        Some(2)
    );
}
