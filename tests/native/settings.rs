//! What follows from the table of options.

use crate::support::{EXAMPLE_2, run, table};
use std::path::Path;
use tiebreaker::io::link::{Bookmark, decode, encode, table_fields};
use tiebreaker::model::Settings;
use tiebreaker::model::settings::{DECLARATIONS, Declaration, Topic, ValueForm};

fn of_solve() -> impl Iterator<Item = &'static Declaration> {
    Topic::OF_SOLVE
        .iter()
        .flat_map(|topic| topic.declarations())
}

fn camel_case(name: &str) -> String {
    let mut words = name.split('-');
    let first = words.next().unwrap_or_default().to_owned();
    words.fold(first, |name, word| {
        name + &word[..1].to_uppercase() + &word[1..]
    })
}

fn typescript(declared: &Declaration) -> String {
    match declared.form() {
        ValueForm::Switch(_) => "boolean".into(),
        ValueForm::Text { typescript, .. } => typescript.into(),
        ValueForm::OneOf(words) => {
            let literal = |word: &str| match word.parse::<u8>() {
                Ok(number) => number.to_string(),
                Err(_) => format!("{word:?}"),
            };
            let literals: Vec<_> = words.iter().map(|word| literal(word.word)).collect();
            literals.join(" | ")
        }
    }
}

#[test]
fn the_modules_types_are_those_of_the_declarations() {
    let mut types = String::from(
        "// `cargo test settings` writes this file from src/model/settings/declarations.rs.\n\n\
         import type { Figure } from \"./types.js\";\n\n\
         export interface DeclaredOptions {\n",
    );
    for declared in of_solve() {
        let name = camel_case(declared.name);
        types += &format!(
            "  /** {}. */\n  {name}?: {};\n",
            declared.help,
            typescript(declared)
        );
    }
    types += "}\n";
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/bin/engine/package/options.d.ts");
    if std::fs::read_to_string(&path).ok().as_ref() != Some(&types) {
        std::fs::write(&path, types).expect("a file");
        panic!("options.d.ts was out of date, and has been written again. Commit it.");
    }
}

#[test]
fn every_word_of_every_option_survives_a_link() {
    let square = table("4 6 1/3 4 1/1 1")
        .into_assignment()
        .expect("amounts of 1");
    for declared in DECLARATIONS {
        let (ValueForm::Switch(words) | ValueForm::OneOf(words)) = declared.form() else {
            continue;
        };
        for word in words {
            let mut settings = Settings::default();
            settings
                .set(declared.name, word.word)
                .expect("its own word");
            let (problem, options) = settings.applied_to(square.clone());
            let bookmark = Bookmark {
                options,
                ..Bookmark::default()
            };
            let link =
                decode(&encode(&table_fields(&problem), &problem, &bookmark)).expect("a link");
            assert_eq!(link.problem, problem);
            let opened = Settings::of(&link.problem, &link.bookmark.options);
            assert_eq!(declared.value_in(&opened), word.word, "{}", declared.name);
        }
    }
}

#[test]
fn every_option_of_solve_is_a_flag_and_is_in_the_manual() {
    let help = run("solve --help", b"").out;
    let manual = include_str!("../../docs/programs.md");
    for declared in of_solve() {
        let flag = format!("--{}", declared.name);
        assert!(help.contains(&flag), "{flag} is not in the help");
        assert!(
            manual.contains(&format!("`{flag}")),
            "{flag} is not in docs/programs.md"
        );
    }
}

#[test]
fn a_flag_that_is_given_twice_takes_its_last_value() {
    let call = "solve - --method nwcm --maximize --maximise --method lcm --format json";
    let json = run(call, EXAMPLE_2.replace('/', "\n").as_bytes()).json();
    // All 14 of S2 go to D2 at 8, and the other 28 units earn 1 each.
    assert_eq!(
        (&json["method"], &json["improvement"]["total"]),
        (&"lcm".into(), &140.into())
    );
}

#[test]
fn an_impossible_value_is_refused_on_every_path() {
    let impossible = [
        ("--picks 9:9:9", "not among the tied cells"),
        ("--epsilon 99:99", "outside the table"),
        ("--epsilon 1:1", "already uses it"),
        ("--anchor v9", "no v9"),
        ("--threshold 80", "needs a method that scores"),
    ];
    let paths = [
        "",
        " --summary",
        " --improve none",
        " --plan 1:1:5,2:2:5",
        " --plan 1:1:5,2:2:5 --summary",
    ];
    for (value, why) in impossible {
        for path in paths {
            let call = format!("solve - --supply right --method nwcm {value}{path}");
            let done = run(&call, b"1,2,5\n3,4,5\n5,5");
            assert_eq!(done.status, Some(2), "{call}");
            assert!(done.errors.contains(why), "{call}: {}", done.errors);
        }
    }
    let possible = run(
        "solve - --supply right --method nwcm --epsilon 2:1 --summary",
        b"1,2,5\n3,4,5\n5,5",
    );
    assert_eq!(possible.status, Some(0));
}
