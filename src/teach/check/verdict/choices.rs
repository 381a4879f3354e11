//! The conventions and tie choices under which a method gives a result.

use crate::model::{Convert, Cross, DummyCells, MethodId, Options};
use crate::solver::prepare::Prepared;
use crate::teach::check::Reach;
use crate::teach::steps::{Block, Why, text};
use crate::text::words::{self, route};

/// The conventions in which `way` differs from `set`.
pub fn conventions(prepared: &Prepared, way: &Options, set: &Options) -> Vec<&'static str> {
    let cross = match way.conventions.cross {
        Cross::Both => "both are crossed out when a row and a column run out together",
        Cross::Row => "only the row is crossed out when a row and a column run out together",
        Cross::Column => "only the column is crossed out when a row and a column run out together",
    };
    let dummy = match way.conventions.dummy {
        DummyCells::FilledLast => "the dummy's cells are left out of the choosing and filled last",
        DummyCells::Ordinary => "the dummy's cells count like any others",
    };
    let convert = match way.conventions.convert {
        Convert::BeforeBalancing => "profits become costs before the dummy is added",
        Convert::AfterBalancing => "profits become costs after the dummy is added",
    };
    let has_dummy = prepared.dummy.is_some();
    let all = [
        (way.conventions.cross != set.conventions.cross, cross),
        (
            has_dummy && way.conventions.dummy != set.conventions.dummy,
            dummy,
        ),
        (
            has_dummy
                && prepared.maximising()
                && way.conventions.convert != set.conventions.convert,
            convert,
        ),
    ];
    all.into_iter()
        .filter_map(|(differs, words)| differs.then_some(words))
        .collect()
}

pub fn choices(prepared: &Prepared, way: &Options) -> Vec<Block> {
    let picks = way.choices.picks.iter().map(|pick| {
        format!(
            "At allocation {} there is a tie, and {} is taken.",
            pick.allocation + 1,
            route(prepared, pick.cell)
        )
    });
    let held = conventions(prepared, way, &Options::default())
        .into_iter()
        .map(|words| words::capital(words) + ".");
    let lines: Vec<_> = held.chain(picks).map(|line| Why::new(line, [])).collect();
    match lines.len() {
        0 => Vec::new(),
        1 => vec![
            text("It takes one choice that the method leaves to you or to your book:"),
            Block::Lines(lines),
        ],
        _ => vec![
            text("It takes these choices, which the method leaves to you or to your book:"),
            Block::Lines(lines),
        ],
    }
}

/// Which methods could have made a plan, in a sentence. `method` is the one that the user has set.
pub fn possible_methods(reach: &Reach, method: MethodId) -> String {
    let names = words::listed(
        reach.ways.iter().map(|way| way.method().name.to_owned()),
        "or",
    );
    let is_ruled_out =
        !reach.cut_short.contains(&method) && reach.ways.iter().all(|way| way.method.id != method);
    match (reach.ways.is_empty(), reach.cut_short.is_empty()) {
        (true, true) => {
            "None starts with this plan, under any convention or choice of ties.".into()
        }
        (true, false) => "It is not known: there are too many ties to try them all.".into(),
        _ if is_ruled_out => format!(
            "It is a valid start by {names}, though not by {}.",
            method.get().name
        ),
        _ => format!("It is a valid start by {names}."),
    }
}
