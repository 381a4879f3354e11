//! Tables as people bring them.

use crate::support::{awkward_problem, posed, run, solved, walk_of, walkthrough_of};
use tiebreaker::io::export::sheets;
use tiebreaker::io::read::{Reading, Understood, read_bytes, read_text};
use tiebreaker::model::random::Random;
use tiebreaker::model::{Aim, Options, Problem, Result};
use tiebreaker::solver::{Detail, Request};
use tiebreaker::teach::steps::Walkthrough;

pub fn read_with(bytes: &[u8], settings: &str) -> Result<Understood> {
    let mut reading = Reading::default();
    settings
        .split_whitespace()
        .filter_map(|pair| pair.split_once('='))
        .try_for_each(|(name, value)| reading.set(name, value))?;
    read_bytes(bytes, &reading)
}

/// The numbers alone, in the form that [`table`] takes.
pub fn numbers(problem: &Problem) -> String {
    problem
        .text_rows()
        .skip(1)
        .map(|row| row[1..].join(" ").trim().to_owned())
        .collect::<Vec<_>>()
        .join("/")
}

pub fn read(text: &str, settings: &str) -> String {
    read_with(text.as_bytes(), settings).map_or_else(
        |error| format!("refused: {error}"),
        |understood| numbers(&understood.problem),
    )
}

#[test]
fn many_layouts_give_the_same_table() {
    let layouts = [
        "4\t6\t8\t30\r5\t3\t7\t20\r10\t15\t25\r",
        "A\tB\tC\tSupply\nP\t4\t6\t8\t30\nQ\t5\t3\t7\t20\nDemand\t10\t15\t25",
        "sep=;\n;A;B;C;Offre\nP;4;6;8;30\nQ;5;3;7;20\nDemande;10;15;25;50",
        ",Supply,A,B,C\nP,30,4,6,8\nQ,20,5,3,7\nDemand,,10,15,25",
        "Supply,A,B,C\n30,4,6,8\n20,5,3,7\nDemand,10,15,25",
        "Supply,From,A,B,C\n30,P,4,6,8\n20,Q,5,3,7\n,Demand,10,15,25",
        "30,4,6,8\n20,5,3,7\n,10,15,25",
        "4,6,8,30\n5,3,7,20\nDemand,10,15,25",
        ",A,B,C,Supply\nDemand,10,15,25,\nP,4,6,8,30\nQ,5,3,7,20",
        ",A,B,C,Total,Supply\nP,4,6,8,18,30\nQ,5,3,7,15,20\nTotal,9,9,15,33,\nDemand,10,15,25,,",
        ",A,B,C,Supply\nP,4,6,8,30\nQ,5,3,7,20\nDemand,10,15,25,\nTotal demand,50",
        ",A,B,C,Total\nP,4,6,8,30\nQ,5,3,7,20\nTotal,10,15,25,50",
        ",,,,,,\n,,Year,2024\n,,,A,B,C,Capacity (tons)\n,,P,4,6,8,30,,see note\n,,Q,5,3,7,20\n,,Required,10,15,25",
        "Source\tDestinations\t\t\tSupply\n\t1\t2\t3\t\n1\t4\t6\t8\t30\n2\t5\t3\t7\t20\nDemand\t10\t15\t25",
        ",A,B,C,Tarjonta\nP,4,6,8,30\nQ,5,3,7,20\nKysyntä,10,15,25,",
        "   A  B  C  Supply\nP  4  6  8  30\nQ  5  3  7  20\nDemand 10 15 25 50",
        "Table 3 Costs\nDepot 1 Depot 2 Depot 3 Supply\nPlant 1 4 6 8 30\nPlant 2 5 3 7 20\nDemand 10 15 25",
        "1 2 3 Supply\n1 4 6 8 30\n2 5 3 7 20\nDemand 10 15 25",
        "X Y Z Supply\nM 4 6 8 30\nX 5 3 7 20\nDemand 10 15 25",
        ",A,B,C,Supply\n-,-,-,-,-\nP,4,6,8,30\nQ,5,3,7,20\nDemand,10,15,25,",
        "4, 6, 8, 30\n5, 3, 7, 20\n10, 15, 25",
        "A | B | C | Supply\n--|--|--|--\n4 | 6 | 8 | 30\n5 | 3 | 7 | 20\n10 | 15 | 25 |",
        "\\begin{tabular}{|l|c|c|c|c|}\\hline & \\multicolumn{3}{c}{To} & \\\\ & A & B & C & \\textbf{Supply} \\\\[2pt] % names\nP & $4$ & 6 & 8 & 30\\\\ Q & 5 & 3 & 7 & 20 \\\\ Demand & 10 & 15 & 25 \\\\ \\hline\\end{tabular}",
        "Supply: 30 20\nDemand: 10 15 25\nCosts:\n4 6 8\n5 3 7",
        ",A,B,C\nP,4,6,8\nQ,5,3,7\nSupply,30,20\nDemand,10,15,25",
        "{\"supply\": [30, 20], \"demand\": [10, 15, 25], \"costs\": [[4, 6, 8], [5, 3, 7e0]], \"sources\": [\"a\\\"b\", \"\\u00e9\"]}",
        "import numpy as np\nC = np.array([[4, 6, 8],  # P\n [5, 3, 7]])\nsupply = np.array([30, 20])\ndemand = [10, 15, 25,]",
        "cost = [4 6 8; 5 3 7];\nsupply = [30; 20];\ndemand = [10 15 25];",
    ];
    let misread: Vec<_> = layouts
        .iter()
        .map(|text| (text, read(text, "")))
        .filter(|(_, read)| read != "4 6 8 30/5 3 7 20/10 15 25")
        .collect();
    assert!(misread.is_empty(), "{misread:#?}");
}

#[test]
fn empty_cells_outline_an_unbalanced_table_with_no_labels() {
    let tables = [
        (
            ",D1,D2,/S1,15,19,15/S2,2,21,89/S3,6,14,85/,18,10,",
            "15 19 15/2 21 89/6 14 85/18 10",
        ),
        (
            ",D1,D2,/S1,25,8,35/S2,9,8,5/,64,11,40",
            "25 8 35/9 8 5/64 11",
        ),
        (
            "28,11,16/13,13,16/55,12,20/,76,53",
            "11 16 28/13 16 13/12 20 55/76 53",
        ),
        (
            ",D1,D2,D3,/S1,29,7,27,63/,15,41,40,63",
            "29 7 27 63/15 41 40",
        ),
        (",,D1/S1,55,17/S2,19,23/,,40", "17 55/23 19/40"),
        (",Supply,1/1,52,1/Demand,52,28", "1 52/28"),
        (",1,/1,10,28/2,16,88/,90,", "10 28/16 88/90"),
    ];
    for (text, wanted) in tables {
        assert_eq!(read(&text.replace('/', "\n"), ""), wanted, "{text}");
    }
}

#[test]
fn numbers_as_people_write_them() {
    assert_eq!(
        read("−4\t1 500\t2\u{a0}000\n–2.5\t€3\t1'000\n1000\t2000", ""),
        "-4 1500 2000/-2.5 3 1000/1000 2000"
    );
    assert_eq!(
        read("1.234,5;2;1.000\n3;4;1.000\n500;1.500", ""),
        "1234.5 2 1000/3 4 1000/500 1500"
    );
    assert_eq!(
        read(
            "P   4   6   1 500\nQ   5   3   2 000\nDemand   1 000   2 500",
            ""
        ),
        "4 6 1500/5 3 2000/1000 2500"
    );
    assert_eq!(read("1,5 2,5 3\n4 5 6\n4 5", ""), "1.5 2.5 3/4 5 6/4 5");
    assert_eq!(read("1.500,2,3\n4,5,6\n4,5", ""), "1.5 2 3/4 5 6/4 5");
    assert_eq!(
        read("0.123456789012345,1,2\n1,1", ""),
        "0.123456789012345 1 2/1 1"
    );
}

#[test]
fn two_sensible_readings_are_a_question() {
    let thousands = "1,500\t2\t3\n4\t5\t6\n4\t5";
    assert!(
        read(thousands, "").contains("could mean 1500 or 1.5")
            && read(thousands, "").contains("--decimal comma")
    );
    assert_eq!(
        [
            read(thousands, "decimal=point"),
            read(thousands, "decimal=comma")
        ],
        ["1500 2 3/4 5 6/4 5", "1.5 2 3/4 5 6/4 5"]
    );
    let rectangle = "1 2 3\n4 5 6\n7 8 2";
    assert!(
        read(rectangle, "").contains("--supply right")
            && read(rectangle, "").contains("--supply none")
    );
    assert_eq!(
        [
            read(rectangle, "supply=right"),
            read(rectangle, "supply=none")
        ],
        ["1 2 3/4 5 6/7 8", "1 2 3 1/4 5 6 1/7 8 2 1/1 1 1"]
    );
    let too_fine = "123456789012345,0.123456,2\n1,1";
    assert!(
        read(too_fine, "").contains("S1 to D2 is 0.123456")
            && read(too_fine, "").contains("--round 2")
    );
    assert_eq!(read(too_fine, "round=2"), "123456789012345 0.12 2/1 1");
}

#[test]
fn the_user_can_overrule() {
    assert_eq!(
        read("1 2 3\n4 5 6\n4 5", "supply=bottom"),
        "1 4 4/2 5 5/3 6"
    );
    assert_eq!(
        read("7,1,2,3\n8,4,5,6\n9,4,5", "names=first-column"),
        "1 2 3/4 5 6/4 5"
    );
    assert_eq!(
        read("10,20,30\n1,2,3\n4,5,6\n4,5", "names=first-row"),
        "1 2 3/4 5 6/4 5"
    );
    let polish = read_with(
        b",\xa3\xf3d\x9f,Supply\nP,1,2\nDemand,2",
        "encoding=windows-1250",
    )
    .expect("a table");
    assert_eq!(polish.problem.destinations, ["Łódź"]);
}

#[test]
fn a_wrong_table_is_refused_with_its_place_and_cause() {
    let cases = [
        (
            ",A,B,Supply\nP,1,2,9,3\nQ,3,4,3\nR,3,4,3\nDemand,3,6",
            "row of P has 4 values",
        ),
        (
            ",A,B,Supply\nP,,,\nQ,3,4,3\nDemand,3,3",
            "row of P has 0 values",
        ),
        (
            ",A,B,Supply\nP,one,two,3\nQ,3,4,3\nDemand,3,3",
            "from P to A is “one”",
        ),
        (
            ",A,B,Supply\nP,1,2,3\nQ,3,4,3\nDemand,3",
            "demand of B is blank",
        ),
        (
            ",A,B,Supply\nP,1,2,3\nQ,3,4,3\nDemand,3,2,1",
            "one number too many",
        ),
        (
            ",A,B,Supply\nP,1,2,M\nQ,3,4,3\nDemand,3,3",
            "supply of P is “M”",
        ),
        (
            "A B C Supply\nS1 1 2 3 4\nS2 1 2 3 9 4\nS3 1 2 3 4\nDemand 4 4 4",
            "S2",
        ),
        (
            "A B C Supply\nS1 1 2 3 4\nS2 1 3 4\nS3 1 2 3 4\nDemand 4 4 4",
            "row of S2 has 3 values",
        ),
        (
            "A B C Supply\nS1 1 2 l3 4\nS2 1 2 3 4\nS3 1 2 3 4\nDemand 4 4 4",
            "from S1 to C is “l3”",
        ),
        (
            "A B C Supply\nX 4 6 8 2O\nY 5 3 7 30\nDemand 10 25 15",
            "supply of X is “2O”",
        ),
        (
            "A B C Supply\nX 4 6 8 many\nY 5 3 7 30\nDemand 10 25 15",
            "supply of X is “many”",
        ),
        (
            "A B C Supply\nP 4 6 8 20\nQ 5 3 7 30\nDemand 1O 25 15",
            "demand of A is “1O”",
        ),
        ("1.5;2,5;3\n4.5;5;6\n4;5", "“2,5”"),
        (
            "costs = [[1, 2], [3]]\nsupply = [1, 1]\ndemand = [1, 1]",
            "row of S2",
        ),
        (
            "costs = [[1, 2], [3, 4]]\nsupply = [1, 1]",
            "no list named demand",
        ),
        ("1e30,1,2\n1,1", "S1 to D1 is too large"),
        ("hello", "No rows of numbers"),
    ];
    let unclear: Vec<_> = cases
        .iter()
        .map(|(text, cause)| (text, cause, read(text, "")))
        .filter(|(_, cause, read)| !read.contains(*cause))
        .collect();
    assert!(unclear.is_empty(), "{unclear:#?}");
}

#[test]
fn limits_are_refused_by_name() {
    assert!(read(&("1,".repeat(2001) + "5\n" + &"1,".repeat(2001)), "").contains("limit is 2,000"));
    assert!(read(&"1,2,3\n".repeat(100_000), "").contains("limit is 2,000"));
    assert!(read(&format!("costs = {}", "[".repeat(1_000_000)), "").contains("nested too deeply"));
    assert!(read(&" ".repeat((64 << 20) + 1), "").contains("64 MB"));
}

pub fn awkwardly_named(random: &mut Random) -> Problem {
    let mut names = vec![
        "=1+1",
        "-",
        "M",
        "7",
        "a,b",
        "say \"hi\"",
        "'tis",
        "<b>&",
        "東京",
        "x|y",
        "50 %",
        "a;b",
        "+1",
        "@home",
        "[1]",
        "1,5",
    ];
    let mut problem = awkward_problem(random, 5);
    for name in problem.sources.iter_mut().chain(&mut problem.destinations) {
        *name = names.swap_remove(random.below(names.len())).into();
    }
    problem
}

#[test]
fn what_is_written_reads_back() {
    let mut random = Random::new(6, 0);
    for at in 0..600 {
        let solution = solved(&awkwardly_named(&mut random), "");
        let mut files = vec![
            sheets::problem_csv(&solution.problem).into_bytes(),
            sheets::solution_csv(&walkthrough_of(&solution)).into_bytes(),
        ];
        files.push(
            serde_json::to_vec(&tiebreaker::io::export::json::solution(&walk_of(
                solution.clone(),
            )))
            .expect("JSON"),
        );
        files.extend((at % 4 == 0).then(|| {
            sheets::workbook(&solution.problem, Some(&walkthrough_of(&solution)))
                .expect("a workbook")
        }));
        for (kind, file) in files.iter().enumerate() {
            let back = read_with(file, "").map(|back| Vec::from_iter(back.problem.text_rows()));
            assert_eq!(
                back,
                Ok(Vec::from_iter(solution.problem.text_rows())),
                "file {kind} of\n{}",
                sheets::solution_csv(&walkthrough_of(&solution))
            );
        }
    }
}

fn exports(problem: &Problem) -> [Vec<u8>; 2] {
    let request = Request::new(problem, &Options::default());
    let solution = Walkthrough::new(&request, Detail::Steps).expect("a solution");
    let workbook = sheets::workbook(problem, Some(&solution)).expect("a workbook");
    [sheets::solution_csv(&solution).into_bytes(), workbook]
}

#[test]
fn an_export_reads_back_with_its_aim_its_kind_and_its_dummy_costs() {
    let mut random = Random::new(19, 0);
    for at in 0..240 {
        let mut table = awkwardly_named(&mut random);
        let one_each = format!("dummy-costs={}", vec!["2.5"; table.rows()].join(","));
        let has_spare = table.supply.iter().sum::<i64>() > table.demand.iter().sum();
        let pairs = match at % 4 {
            0 => "",
            1 => "maximise=true",
            2 if has_spare => &one_each,
            _ => "maximise=true dummy-costs=3",
        };
        if at % 3 == 0 && at % 4 < 2 {
            table.supply.fill(1);
            table.demand.fill(1);
            table.quantity_scale = 0;
            table = table.into_assignment().expect("amounts of 1");
        }
        let (problem, _) = posed(&table, pairs);
        for file in exports(&problem) {
            let back = read_with(&file, "")
                .unwrap_or_else(|error| panic!("{error}\n{problem:?}"))
                .problem;
            assert!(back.text_rows().eq(problem.text_rows()), "{problem:?}");
            assert_eq!(
                (&back.kind, back.aim, &back.dummy_costs),
                (&problem.kind, problem.aim, &problem.dummy_costs)
            );
        }
    }
}

#[test]
fn an_older_export_of_profits_is_solved_for_profit() {
    // As the second release wrote it. Leeds sends 15 at 3 and 15 at 9, and Derby 10 at 7 and 10 at 4.
    let export = ",York,Hull,Bath,Supply\nLeeds,2,3,9,30\nDerby,7,4,1,20\nDemand,10,25,15,\n\n\
        Optimal plan,York,Hull,Bath\nLeeds,0,15,15\nDerby,10,10,0\nProfit of the plan,290\n";
    let solved = run("solve - --summary", export.as_bytes());
    assert!(solved.out.contains("290"), "{}", solved.out);
    assert!(solved.errors.contains("these are profits to maximise"));
    assert!(
        solved
            .errors
            .contains("The plan under the table was left out.")
    );
    let costs = export.replace("Profit of", "Cost of");
    assert!(
        run("solve - --summary", costs.as_bytes())
            .out
            .contains("115")
    );
}

#[test]
fn an_export_keeps_its_aim_under_a_title_and_above_a_remark() {
    let table = ",York,Hull,Supply\nLeeds,2,3,30\nDerby,7,4,20\nDemand,10,25,\n";
    let plan =
        "\nOptimal plan,York,Hull,Dummy\nLeeds,0,15,15\nDerby,10,10,0\nProfit of the plan,155\n";

    let titled = format!("Homework\n\nProfits to maximise / Dummy costs 1 2{table}");
    let problem = read_with(titled.as_bytes(), "").expect("a table").problem;
    assert_eq!(problem.aim, Aim::Maximise);
    assert_eq!(problem.dummy_costs.len(), 2);
    assert_eq!(problem.supply, [30, 20]);

    let remarked = format!("{table}{plan}\nChecked by hand\n");
    let problem = read_with(remarked.as_bytes(), "").expect("a table").problem;
    assert_eq!(problem.aim, Aim::Maximise);
}

/// Inserts, deletes or cuts off, a few times.
pub fn mangled(random: &mut Random, text: &str) -> String {
    let pieces = [
        ",", "\t", ";", " ", "\n", "\"", "[", "]", "{", "|", "&", "\\", "\\\\", "=", ":", "M", "-",
        ".", "1", "0", "e9", "é", "%", "Supply", "Demand", "Total", "'",
    ];
    let mut text = text.to_owned();
    for _ in 0..random.between(1, 6) {
        let at = text.floor_char_boundary(random.below(text.len() + 1));
        match random.below(8) {
            0 => text.truncate(at),
            1..=3 => text.replace_range(at..text.floor_char_boundary(at + random.below(9)), ""),
            _ => text.insert_str(at, pieces[random.below(pieces.len())]),
        }
    }
    text
}

#[test]
fn no_text_makes_the_reader_panic() {
    let samples = [
        ",A,B,Supply\nP,1,2,3\nQ,3,4,3\nDemand,3,3",
        "1 2 3\n4 5 6\n4 5",
        "From A B Supply\nPlant 1 1 2 3\nPlant 2 3 4 3\nDemand 3 3",
        "{\"costs\": [[1, 2], [3, 4]], \"supply\": [1, 1], \"demand\": [1, 1]}",
        "& A & Supply \\\\ $P_1$ & 1 & 2 \\\\ Demand & 2 &",
        "| | A | Supply |\n|---|---|---|\n| P | 1 | 2 |\n| Demand | 2 | |",
        "1,5 2\n3 4\nSupply: 1, 1\nDemand: 1, 1",
    ];
    let settings = [
        ("supply", "auto"),
        ("supply", "left"),
        ("supply", "none"),
        ("supply", "bottom"),
        ("names", "both"),
        ("names", "none"),
        ("round", "0"),
    ];
    let mut random = Random::new(7, 0);
    let mut accepted = 0;
    for at in 0..40_000 {
        let text = mangled(&mut random, samples[at % samples.len()]);
        let mut reading = Reading::default();
        let (name, value) = settings[random
            .below(2 * settings.len())
            .saturating_sub(settings.len())];
        reading.set(name, value).expect("a setting");
        let outcome = std::panic::catch_unwind(|| {
            read_text(&text, &reading)
                .map(|understood| solved(&understood.problem, ""))
                .is_ok()
        });
        accepted += usize::from(outcome.unwrap_or_else(|_| panic!("{text:?} with {name} {value}")));
    }
    assert!((1000..39_000).contains(&accepted));
}

#[test]
fn a_wrong_entry_in_the_three_fields_of_json_is_named() {
    for (costs, supply, demand, words) in [
        (r#"[[1, "NaN"]]"#, "[2]", "[1, 1]", "from S1 to D2"),
        (r#"[["NaN", 1]]"#, "[2]", "[1, 1]", "from S1 to D1"),
        (r#"[[1], ["undefined"]]"#, "[1, 1]", "[2]", "from S2 to D1"),
        (
            r#"[[1, 2], ["NaN", 4]]"#,
            "[1, 1]",
            "[1, 1]",
            "from S2 to D1",
        ),
        (
            "[[1, 2], [3, 4]]",
            r#"["NaN", 1]"#,
            "[1, 1]",
            "supply of S1",
        ),
        (
            "[[1, 2], [3, 4]]",
            "[1, 1]",
            r#"[1, "NaN"]"#,
            "demand of D2",
        ),
        (
            "[[1, 2, 3], [4, 5, 6]]",
            "[1, 1]",
            "[1, 1]",
            "3 columns of costs but 2 demands",
        ),
        ("[[1, 2], [3]]", "[1, 1]", "[1, 1]", "S2"),
    ] {
        let outcome = read(
            &format!(r#"{{"costs": {costs}, "supply": {supply}, "demand": {demand}}}"#),
            "",
        );
        assert!(
            outcome.starts_with("refused") && outcome.contains(words),
            "{costs} {supply} {demand}: {outcome}"
        );
    }
    // A long figure is written as a string, at the start of a row too.
    assert_eq!(
        read(
            r#"{"costs": [["1.5", 2], [3, 4]], "supply": ["7", 1], "demand": [4, 4]}"#,
            ""
        ),
        "1.5 2 7/3 4 1/4 4"
    );
}
