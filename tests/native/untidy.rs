//! Untidy tables are read rightly or asked about, and never misread.

use crate::layouts::Writer;
use crate::reading::{mangled, numbers, read, read_with};
use crate::support::{EXAMPLE_1, case, read_json, table};
use serde_json::{Value as Json, json};
use tiebreaker::io::export::json;
use tiebreaker::io::read::{self, Reading, Readings, read_text};
use tiebreaker::model::random::Random;
use tiebreaker::model::{Problem, Setting, Shipment};

fn json_numbers(problem: &Problem) -> [Json; 3] {
    let written: Json =
        serde_json::from_str(&serde_json::to_string(&json::problem(problem)).expect("JSON"))
            .expect("JSON");
    ["costs", "supply", "demand"].map(|field| written[field].clone())
}

#[test]
fn each_kind_comes_out_as_wanted() {
    let entries = read_json(case("untidy/expected.json"));
    let example_1 = json_numbers(&table(EXAMPLE_1));
    let entries = entries.as_array().expect("a list");
    assert_eq!(entries.len(), 43);
    for entry in entries {
        let file = entry["file"].as_str().expect("a name");
        let mut reading = Reading::default();
        if entry["flags"] == json!(["--supply", "none"]) {
            reading.set("supply", "none").expect("a setting");
        }
        let wanted = if entry["costs"].is_null() {
            example_1.clone()
        } else {
            ["costs", "supply", "demand"].map(|field| entry[field].clone())
        };
        let readings = read::open(
            &std::fs::read(case(&format!("untidy/{file}"))).expect("the file"),
            &reading,
        )
        .readings;
        let is_offered = readings
            .choices
            .iter()
            .any(|choice| json_numbers(&choice.understood.problem) == wanted);
        match (entry["want"].as_str(), readings.settled()) {
            (Some("read" | "read-or-ask"), Some(understood)) => {
                assert_eq!(json_numbers(&understood.problem), wanted, "{file}")
            }
            (Some("read-or-ask"), None) => assert!(is_offered, "{file}"),
            (Some("ask"), None) => assert!(readings.choices.len() > 1, "{file}"),
            _ => panic!("{file}: {:?}", readings.question),
        }
    }
}

/// Each choice's settings must make the reader take that choice, and ask nothing more.
fn assert_settings_settle(text: &str, readings: &Readings) {
    for choice in &readings.choices {
        let marked = Reading::default()
            .with(&choice.understood.settings)
            .and_then(|reading| read_text(text, &reading));
        assert_eq!(
            marked.map(|read| numbers(&read.problem)),
            Ok(numbers(&choice.understood.problem)),
            "{}\n{text}",
            choice.description()
        );
    }
}

#[test]
fn no_mix_of_layouts_is_misread() {
    let count = 1000;
    let mut unaided = 0;
    let mut unoffered = 0;
    let mut misread = Vec::new();
    for seed in 0..count {
        let mut writer = Writer::new(seed);
        let text = writer.text();
        let wanted = numbers(&writer.problem);
        let readings = read::readings(&text, &Reading::default());
        match readings
            .settled()
            .map(|understood| numbers(&understood.problem))
        {
            Some(found) if found == wanted => unaided += 1,
            Some(found) => misread.push(format!("{text}\ngave {found}\nnot {wanted}\n")),
            None => {
                unoffered += u64::from(
                    readings
                        .choices
                        .iter()
                        .all(|choice| numbers(&choice.understood.problem) != wanted),
                )
            }
        }
        assert_settings_settle(&text, &readings);
    }
    assert!(
        misread.is_empty(),
        "{} misread:\n{}",
        misread.len(),
        misread.join("\n")
    );
    // A reader that always asked would misread nothing.
    assert!(
        unaided * 10 >= count * 9 && unoffered * 100 <= count,
        "{unaided} read, {unoffered} not even offered"
    );
}

#[test]
fn a_slip_in_a_table_is_never_passed_over() {
    let mut misread = Vec::new();
    for seed in 0..1000 {
        let mut writer = Writer::new(seed);
        let mut random = Random::new(10, seed);
        let mut rows = writer.labelled_table();
        let row = 1 + random.below(rows.len() - 1);
        let column = 1 + random.below(rows[0].len() - 1 - usize::from(row + 1 == rows.len()));
        match random.below(4) {
            0 => rows[row][column].clear(),
            1 => rows[row][column] += "O",
            2 => drop(rows[row].remove(column)),
            _ => rows[row].insert(column, "77".into()),
        }
        let text = writer.separated(&rows);
        let found = read_with(text.as_bytes(), "").map(|understood| numbers(&understood.problem));
        misread.extend(
            found
                .ok()
                .filter(|found| *found != numbers(&writer.problem))
                .map(|found| format!("{text}gave {found}\n")),
        );
    }
    assert!(
        misread.is_empty(),
        "{} misread:\n{}",
        misread.len(),
        misread.join("\n")
    );
}

const TWO_BY_THREE: &str = "4 6 8 30/5 3 7 20/10 15 25";

fn assert_each_gives(wanted: &str, texts: &[&str]) {
    let wrong: Vec<_> = texts
        .iter()
        .map(|text| (text, read(text, "")))
        .filter(|(_, found)| found != wanted)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn text_from_pages_and_pdfs() {
    assert_each_gives(
        TWO_BY_THREE,
        &[
            "Mill A B C Supply P 4 6 8 30 Q 5 3 7 20 Demand 10 15 25",
            "| | A | B | C | Supply | |---|---|---|---|---| | P | 4 | 6 | 8 | 30 | | Q | 5 | 3 | 7 | 20 | | Demand | 10 | 15 | 25 | |",
            "Shop\n1\nShop\n2\nShop\n3\nMill\n1\n4 6 8\n30\nMill\n2\n5 3 7\n20\nDemand\n10 15 25",
            "1\n2\n3\nSupply\n1\n4\n6\n8\n30\n2\n5\n3\n7\n20\nDemand\n10\n15\n25",
            "4 6 8\n1 30\n5 3 7\n2 20\n10 15 25",
            "Stock:\n1) Leeds: 30\n2) Derby: 20\n\nOrders:\n- York: 10\n- Hull: 15\n- Bath: 25\n\nLeeds: York 4, Hull 6, Bath 8\nDerby: York 5, Hull 3, Bath 7",
            "2 3  # sizes\n30 20  # from 2 mills\n10 15 25  # to 3 shops\n4 6 8\n5 3 7",
            "2 3 30 20 10\n15 25 4 6 8\n5 3 7",
            ",A,B,C\nP,4,6,8\nQ,5,3,7\n\nDemand\nC,25\nA,10\nB,15\n\nSupply\nQ,20\nP,30",
            "from,to,cost,supply,demand\nP,A,4,30,10\nP,B,6,30,15\nP,C,8,30,25\nQ,A,5,20,10\nQ,B,3,20,15\nQ,C,7,20,25",
            ",A,B,C,Supply\nP,10 (4),15 (6),5 (8),30\nQ,0 (5),0 (3),20 (7),20\nDemand,10,15,25,",
            ",A,B,C,Supply\nP,4,6,8,30\nQ,5,3,7,20\nDemand,10,15,25,\n\n,B,C,Supply\nP,6,8,20\nQ,3,7,20\nDemand,15,25,",
        ],
    );
}

#[test]
fn data_in_code() {
    assert_each_gives(
        TWO_BY_THREE,
        &[
            "DATA:\nCAPACITY = 30 20;\nDEMAND = 10 15 25;\nCOST = 4 6 8\n 5 3 7;\nENDDATA",
            "s = [30.0 20.0]\nd = [10, 15, 25]\nc = reshape([4, 5, 6, 3, 8, 7], 2, 3)",
            "double[] supply = new double[] {30f, 20f};\nint[] demand = {10, 15, 25};\nint[][] cost = new int[][] {new int[] {4, 6, 8}, new int[] {5, 3, 7}};",
            "std::vector<std::vector<int>> cost{{4, 6, 8}, {5, 3, 7}};\nstd::vector<int> supply{30, 20}, demand{10, 15, 25};",
            "m <- 2\ncosts <- matrix(c(4, 5, 6, 3, 8, 7), m)\nsupply <- c(P = 30, Q = 20)\ndemand <- c(10, 15, 25)",
            "costs <- rbind(c(4, 6, 8), c(5, 3, 7))\nsupply <- c(30, 20)\ndemand <- c(10, 15, 25)",
            "C = [4 5; 6 3; 8 7]';\na = [30 20];\nb = [10 15 25];",
            "cost = [4, 6, 8, 5, 3, 7]\nsupply: list[int] = [30, 20]\ndemand: list[int] = [10, 15, 25]",
            "cost[0][0] = 4; cost[0][1] = 6; cost[0][2] = 8;\ncost[1][0] = 5; cost[1][1] = 3; cost[1][2] = 7;\nint a[] = {30, 20}, b[] = {10, 15, 25};",
            "param: I: supply := 1 30 2 20;\nparam demand := 1 10 2 15 3 25;\nparam cost (tr): 1 2 :=\n1 4 5\n2 6 3\n3 8 7;",
            r#"{"supply": {"P": 30, "Q": 20}, "demand": {"A": 10, "B": 15, "C": 25}, "routes": [{"from": "P", "to": "A", "cost": 4},
               {"from": "P", "to": "B", "cost": 6}, {"from": "P", "to": "C", "cost": 8}, {"from": "Q", "to": "A", "cost": 5},
               {"from": "Q", "to": "B", "cost": 3}, {"from": "Q", "to": "C", "cost": 7}]}"#,
        ],
    );
    // On a square table only the comments tell the lists apart.
    assert_eq!(
        read(
            "A = [1 9; 3 4];\n% demand\nu = [5 6];\nv = [7 4]; % supply",
            ""
        ),
        "1 9 7/3 4 4/5 6"
    );
}

#[test]
fn what_could_be_misread_is_asked_about_or_refused() {
    let margins = "supply = [30, 20]\ndemand = [10, 15, 25]\n";
    let cases = [
        (
            format!("{margins}cost = [[4, 6, 8], [5, 3, 7]]\ncost[0][1] = 9"),
            "nothing in it is run",
        ),
        (
            format!("{margins}cost = 2 * np.array([[4, 6, 8], [5, 3, 7]])"),
            "nothing in it is run",
        ),
        (
            format!("{margins}cost = [[4, 2*3, 8], [5, 3, 7]]"),
            "S1 to D2 is “2*3”",
        ),
        (
            format!("{margins}cost = [[4, 6, 8], [5, NaN, 7]]"),
            "S2 to D2 is “NaN”",
        ),
        (
            "c = [[4, 6, 8], [5, 3, 7]]\np = [10, 15, 25]\nq = [30, 20]".into(),
            "--supply bottom",
        ),
        (
            ",A,B,C,Supply\nP,10,15,5,30\nQ,0,0,20,20\nDemand,10,15,25,".into(),
            "shipments",
        ),
        (
            ",A,B,Supply\nP,4,6,2 tonnes\nQ,5,3,500 kg\nDemand,1,1.5,".into(),
            "supply of Q is “500 kg”",
        ),
        (
            ",A,B,Supply\nP,4,6,2 thousand\nQ,5,3,500\nDemand,1000,1500,".into(),
            "another unit",
        ),
        (
            "from,to,cost,capacity\nP,A,4,9\nP,B,6,5\nQ,A,5,7\nQ,B,3,8\n\nSupply,9,9\nDemand,9,9"
                .into(),
            "“capacity” sets limits",
        ),
        (
            "York Hull Supply\nLeeds 4 6 30\nDerby 5 9 3 20\nStoke 2 2 10\nDemand 25 35".into(),
            "a part of its name",
        ),
        (
            "Planta 1 Planta 2\nCali 5 3\nLima 2 6\nOferta: 8, 3\nDemanda: 7, 4".into(),
            "more than one way",
        ),
    ];
    let silent: Vec<_> = cases
        .iter()
        .map(|(text, cause)| (text, cause, read(text, "")))
        .filter(|(_, cause, found)| !found.contains(*cause))
        .collect();
    assert!(silent.is_empty(), "{silent:#?}");
}

#[test]
fn a_mistyped_route_is_not_taken_for_a_prohibited_one() {
    let routes = ["P,A,4", "P,B,6", "P,C,8", "Q,A,5", "Q,B,3", "Q,C,7"].map(String::from);
    let text = |routes: &[String]| {
        format!(
            "from,to,cost\n{}\n\nSupply,30,20\nDemand,10,15,25",
            routes.join("\n")
        )
    };
    assert_eq!(
        read(&text(&routes.clone().map(|route| route + ",by road")), ""),
        TWO_BY_THREE
    );
    for (at, slip) in (0..routes.len()).flat_map(|at| [(at, ""), (at, "NaN"), (at, "4O")]) {
        let mut routes = routes.clone();
        routes[at].replace_range(4.., slip);
        for text in [text(&routes), text(&routes).replace(',', " ")] {
            assert!(read(&text, "").starts_with("refused"), "{text}");
        }
    }
    assert!(read(&text(&routes).replace("Q,C,7", "Q,C,NaN"), "").contains("“Q C NaN” in row 7"));
}

#[test]
fn a_spreadsheets_styles() {
    assert_eq!(read("£-\t$(1.00)\t5%\t9\n3\t3\t3", ""), "0 -1 0.05 9/3 3 3");
    let padded = " 2.00 \t -   \t9\n4\t5";
    assert!(read(padded, "").contains("--dash zero"));
    assert_eq!(
        [read(padded, "dash=zero"), read(padded, "dash=prohibited")],
        ["2 0 9/4 5", "2 M 9/4 5"]
    );
}

#[test]
fn allocations_in_brackets_are_kept_as_a_plan() {
    let understood = read_with(
        &std::fs::read(case("untidy/worked-table.txt")).expect("the file"),
        "",
    )
    .expect("a table");
    let plan: Vec<_> = understood
        .plan
        .iter()
        .map(|Shipment { cell, quantity }| format!("{}:{}:{quantity}", cell.row, cell.column))
        .collect();
    assert_eq!(
        plan,
        ["0:0:5", "0:1:10", "1:1:5", "1:2:15", "1:3:5", "2:3:10"]
    );
}

#[test]
fn marked_cells_and_typed_margins() {
    let read_with = |text: &str, settings: &[(&str, &str)]| {
        let settings: Vec<_> = settings
            .iter()
            .map(|&(name, value)| Setting::new(name, value))
            .collect();
        let found = Reading::default()
            .with(&settings)
            .and_then(|reading| read_text(text, &reading));
        found.map_or_else(
            |error| error.message,
            |understood| numbers(&understood.problem),
        )
    };
    // Empty rows count, as they do in a spreadsheet.
    let scattered = "\r\n9,9\r\n\r\n,4,6,8,,30\r\n,5,3,7,,20\r\n\r\n\r\n10,15,25";
    assert_eq!(
        read_with(scattered, &[("cells", "B4:D5,F4:F5,A8:C8")]),
        TWO_BY_THREE
    );
    assert_eq!(
        read_with(
            scattered,
            &[("cells", "b4:d5,,$A$8:$C$8"), ("margins", "30 20/")]
        ),
        TWO_BY_THREE
    );
    assert_eq!(
        read_with(scattered, &[("cells", "B4:D5,A8:C8,F4:F5")]),
        "4 5 10/6 3 15/8 7 25/30 20"
    );
    for costs in [
        "4 6 8\n5 3 7",
        "A B C\nP 4 6 8\nQ 5 3 7",
        "[[4, 6, 8], [5, 3, 7]]",
        ",1,2,3\n1,4,6,8\n2,5,3,7",
    ] {
        assert_eq!(
            read_with(costs, &[("margins", "30 20/10 15 25")]),
            TWO_BY_THREE,
            "{costs}"
        );
    }
    for (settings, cause) in [
        (
            ("cells", "B4:D5,F4:F5,A8:B8"),
            "3 columns of costs but 2 demands",
        ),
        (("cells", "B4:D5,D4:D5,A8:C8"), "overlap the costs"),
        (("cells", "B4:D5,F4:F5"), "demands are missing"),
        (("cells", "Z40:Z41,F4:F5,A8:C8"), "Z40:Z41, are empty"),
        (("cells", "B4-D5"), "does not fit in cells"),
        (("margins", "30 x/1 2 3"), "“x” is not a number"),
    ] {
        assert!(
            read_with(scattered, &[settings]).contains(cause),
            "{}",
            read_with(scattered, &[settings])
        );
    }
    assert!(
        read_with("4 6 8\n5 3 7", &[("margins", "30 20 5/10 15 25")])
            .contains("2 rows of costs but 3 supplies")
    );
}

#[test]
fn marking_starts_with_a_doubtful_last_row_among_the_costs() {
    let start = |text| {
        read::readings(text, &Reading::default())
            .likeliest
            .map(|cells| cells.setting().value)
    };
    assert_eq!(
        start("York Hull Bath Supply\nMill1 2 3 9 30\nMill2 7 4 1 20").as_deref(),
        Some("B2:D3,E2:E3")
    );
    assert_eq!(
        start("2,3,9,4,30,1\n7,4,1,8,20,6\n10,25,15,2,7,3\n5,5,6,1,4,9").as_deref(),
        Some("A1:F4")
    );
}

#[test]
fn the_clipboards_html_gives_the_cells_that_its_text_has_lost() {
    let html = "<style>td { margin: 0 1px }</style><p>Question 2</p><table>\
        <tr><td rowspan=2>Mill<td colspan=3>Shop<td rowspan=2><p>Supply</p><p>(tons)</p></tr>\
        <tr><td>New\nYork<td>B<sub>2</sub><td>Hull &amp; Ely</tr>\
        <tr><td>P<td><p>4<sup>10</sup></p><td>6<td><table><tr><td>8</table><td>30</tr>\
        <tr><td>Q<td>5<td>3<td>7<td>20</tr><tr><td>Demand<td>10<td>15<td>25<td>&nbsp;</tr></table>";
    let understood =
        read_with(read::pasted("410 6 8 30 5 3".into(), html).as_bytes(), "").expect("a table");
    assert_eq!(numbers(&understood.problem), TWO_BY_THREE);
    assert_eq!(
        understood.problem.destinations,
        ["New York", "B2", "Hull & Ely"]
    );
    assert_eq!(read(html, ""), TWO_BY_THREE);
    assert_eq!(read::pasted("1 2".into(), "<p>1 <b>2</b></p>"), "1 2");
}

#[test]
fn no_damage_to_any_layout_makes_the_reader_panic() {
    let mut random = Random::new(11, 0);
    let read = (0..3000).filter(|&seed| {
        let text = mangled(&mut random, &Writer::new(seed).text());
        let readings = std::panic::catch_unwind(|| read::readings(&text, &Reading::default()));
        readings
            .unwrap_or_else(|_| panic!("{text:?}"))
            .settled()
            .is_some()
    });
    assert!((300..2700).contains(&read.count()));
}
