//! On the thesis's two examples: which printed table a step matches, and where the print has a slip.

use crate::model::{Improve, Options, Side};
use crate::teach::examples::EXAMPLES;
use crate::teach::steps::step::Reveal;
use crate::teach::steps::{Block, Step, StepId, TransportWalk};

pub fn annotate(walk: &TransportWalk, id: StepId, step: &mut Step, decision: Reveal) {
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
    let source = match id {
        StepId::Table => table(0),
        StepId::Opportunity(Side::Row) => table(1),
        StepId::Opportunity(Side::Column) => table(2),
        StepId::Tocm => table(3),
        StepId::Allocate(at) => table(4 + at),
        StepId::Plan => table(4 + walk.solution.start.moves().len()),
        StepId::Potentials(_) if has_modi => "§4.8, equations 13 to 22".into(),
        StepId::Indices(_) if has_modi => "§4.8, equations 23 to 27".into(),
        StepId::Basis | StepId::Optimal if has_modi => "§4.8".into(),
        _ => return,
    };
    step.kicker += &format!(" · thesis {source}");
    let slip = match (example, id) {
        (0, StepId::Tocm) => {
            "The thesis's text works S3D1 as 4 + 0 = 4. It is 0 + 0 = 0, as its Table 7 has it."
        }
        (0, StepId::Allocate(2)) => {
            "Table 10 prints D2's demand as 15. It should read 15|5, since this step gives D2 10."
        }
        (0, StepId::Allocate(4)) => {
            "Table 12 repeats the row penalties of the table before, but a row with one live cell has none. \
             It also leaves the supplies and the demand unreduced: they end as 10|0, 5|0 and 15|0."
        }
        (1, StepId::Allocate(3)) => {
            "Table 21 repeats the row penalties of the table before, but a row with one live cell has none. \
             It also still shows 0 in S1D3, which was crossed out with D3."
        }
        (1, StepId::Potentials(_)) => {
            "The thesis writes R and K for u and v. Its equation 21 prints K₃ = 0, but 0 + K₃ = 1 gives K₃ = 1."
        }
        (1, StepId::Indices(_)) => {
            "Equations 24 and 27 print 1 for S1D3 and S3D3, which follows from the slip in K₃. Both are 0, and this example has other optimal plans."
        }
        _ => return,
    };
    step.panel
        .extend((decision == Reveal::Shown).then(|| Block::Folded {
            summary: "Reading along in the thesis?".into(),
            blocks: vec![Block::Text(format!(
                "The figures here are right, and the thesis has a misprint at this step. {slip}"
            ))],
        }));
}
