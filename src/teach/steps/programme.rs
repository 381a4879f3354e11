//! The problem as a linear programme.

use crate::model::Cell;
use crate::teach::steps::{Block, TransportWalk, Why, text, working_lines};
use crate::text::words;

/// §3.2 of the thesis, with inequalities on the longer side of an unbalanced table.
pub fn linear_programme(walk: &TransportWalk) -> Vec<Block> {
    let prepared = walk.prepared();
    let problem = &walk.solution.problem;
    let has_dummy_costs = prepared.dummy.is_some() && !walk.solution.problem.dummy_costs.is_empty();
    let is_variable = |cell: &Cell| {
        (has_dummy_costs || !prepared.is_dummy(*cell)) && !prepared.is_prohibited(*cell)
    };
    let comma = if problem.rows().max(problem.columns()) > 8 {
        ","
    } else {
        ""
    };
    let x = |cell: Cell| {
        format!(
            "x{}{comma}{}",
            words::subscript(cell.row),
            words::subscript(cell.column)
        )
    };
    let mut terms: Vec<_> = prepared
        .costs
        .cells()
        .filter(is_variable)
        .take(101)
        .map(|cell| format!("{}{}", prepared.given(cell).operand(), x(cell)))
        .collect();
    terms
        .get_mut(100)
        .into_iter()
        .for_each(|last| *last = "…".into());
    let aim = format!(
        "{} Z = {}",
        if prepared.maximising() {
            "Maximise"
        } else {
            "Minimise"
        },
        if terms.is_empty() {
            "0".into()
        } else {
            terms.join(" + ")
        }
    );
    let lines: Vec<_> = prepared
        .lines()
        .filter(|&line| has_dummy_costs || Some(line) != prepared.dummy)
        .collect();
    let mut constraints = lines.iter().map(|&line| {
        let cells: Vec<_> = prepared.cells_of(line).filter(is_variable).collect();
        let sign =
            if !has_dummy_costs && prepared.dummy.is_some_and(|dummy| dummy.side != line.side) {
                '≤'
            } else {
                '='
            };
        let left = words::sum(cells.iter().map(|&cell| x(cell)).collect());
        Why::new(
            format!(
                "{left} {sign} {}  ({})",
                prepared.quantity(prepared.amount(line)),
                prepared.table.name(line)
            ),
            cells,
        )
    });
    let meaning = format!(
        "{} is the quantity sent from {} to {}, and so on.",
        x(Cell::new(0, 0)),
        problem.sources[0],
        problem.destinations[0]
    );
    vec![
        text(meaning),
        Block::Lines(vec![Why::new(aim, [])]),
        text("subject to"),
        working_lines(&mut constraints, lines.len()),
        text("and every x ≥ 0."),
    ]
}
