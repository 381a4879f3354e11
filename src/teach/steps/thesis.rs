//! On the thesis's two examples: which printed table a step matches, and where the print has a slip.

use crate::model::{Improve, Options, Side};
use crate::teach::examples::EXAMPLES;
use crate::teach::steps::step::Decision;
use crate::teach::steps::{Block, Kind, Step, TransportWalk};

pub fn annotate(walk: &TransportWalk, kind: Kind, step: &mut Step, decision: Decision) {
    let problem = &walk.solution.problem;
    let mut printed = Options::default();
    printed.method.improve = walk.options().method.improve;
    let as_printed = *walk.options() == printed;
    if !as_printed || problem.cell_count() > 12 {
        return;
    }
    thread_local!(static PRINTED: Vec<crate::model::Problem> = EXAMPLES[..2].iter().map(|example| example.problem()).collect());
    let Some(example) =
        PRINTED.with(|printed| printed.iter().position(|printed| printed == problem))
    else {
        return;
    };
    let table = |offset: usize| format!("Table {}", [4, 14][example] + offset);
    let has_modi = example == 1 && walk.options().method.improve == Improve::Modi;
    let source = match kind {
        Kind::Table => table(0),
        Kind::Opportunity(Side::Row) => table(1),
        Kind::Opportunity(Side::Column) => table(2),
        Kind::Tocm => table(3),
        Kind::Allocate(at) => table(4 + at),
        Kind::Plan => table(4 + walk.solution.start.moves().len()),
        Kind::Potentials(_) if has_modi => "§4.8, equations 13 to 22".into(),
        Kind::Indices(_) if has_modi => "§4.8, equations 23 to 27".into(),
        Kind::Basis | Kind::Optimal if has_modi => "§4.8".into(),
        _ => return,
    };
    step.kicker += &format!(" · thesis {source}");
    let slip = match (example, kind) {
        (0, Kind::Tocm) => {
            "The thesis's text works S3D1 as 4 + 0 = 4. It is 0 + 0 = 0, as its Table 7 has it."
        }
        (0, Kind::Allocate(2)) => {
            "Table 10 prints D2's demand as 15. It should read 15|5, since this step gives D2 10."
        }
        (0, Kind::Allocate(4)) => {
            "Table 12 repeats the row penalties of the table before, but a row with one live cell has none. \
             It also leaves the supplies and the demand unreduced: they end as 10|0, 5|0 and 15|0."
        }
        (1, Kind::Allocate(3)) => {
            "Table 21 repeats the row penalties of the table before, but a row with one live cell has none. \
             It also still shows 0 in S1D3, which was crossed out with D3."
        }
        (1, Kind::Potentials(_)) => {
            "The thesis writes R and K for u and v. Its equation 21 prints K₃ = 0, but 0 + K₃ = 1 gives K₃ = 1."
        }
        (1, Kind::Indices(_)) => {
            "Equations 24 and 27 print 1 for S1D3 and S3D3, which follows from the slip in K₃. Both are 0, and this example has other optimal plans."
        }
        _ => return,
    };
    step.panel
        .extend((decision == Decision::Shown).then(|| Block::Folded {
            summary: "Reading along in the thesis?".into(),
            blocks: vec![Block::Text(format!(
                "The figures here are right, and the thesis has a misprint at this step. {slip}"
            ))],
        }));
}
