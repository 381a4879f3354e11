//! Every option, declared once. A new one is a new row.

use super::syntax::{self, write_list};
use super::values::{AnyMethod, OneOf, Written};
use super::{Control, Declaration, Topic};
use crate::model::{
    Aim, Convert, CostTies, Cross, DummyCells, Improve, IndexFormula, LastTie, LonePenalty,
    Options, PenaltyTies, Side,
};

fn always(_: &Options) -> bool {
    true
}

/// Links and the flags of `check` are written in this order, so a new row goes last.
pub static DECLARATIONS: &[Declaration] = &[
    Declaration {
        name: "method",
        topic: Topic::Method,
        help: "The starting method",
        control: Control::Elsewhere,
        is_offered: always,
        values: &AnyMethod,
    },
    Declaration {
        name: "first",
        topic: Topic::Hungarian,
        help: "Which are reduced first",
        control: Control::Field {
            label: "Reduce first",
            hint: "",
        },
        is_offered: always,
        values: &OneOf {
            field: |settings| &mut settings.options.conventions.reduce_first,
            choices: &[
                (Side::Row, "rows", "The rows"),
                (Side::Column, "columns", "The columns"),
            ],
        },
    },
    Declaration {
        name: "threshold",
        topic: Topic::Method,
        help: "Count every line whose score is at least this share of the largest as tied",
        control: Control::Threshold,
        is_offered: |options| options.method().score.is_some(),
        values: &Written {
            field: |settings| &mut settings.options.method.threshold,
            read: syntax::read_threshold,
            write: syntax::write_threshold,
            placeholder: "PERCENT|best",
            typescript: r#"number | "best""#,
        },
    },
    Declaration {
        name: "cross",
        topic: Topic::Conventions,
        help: "What to cross out when a row and a column run out together",
        control: Control::Field {
            label: "When a row and a column run out together",
            hint: "A line that is left open takes a 0 later, and can change the penalties.",
        },
        is_offered: always,
        values: &OneOf {
            field: |settings| &mut settings.options.conventions.cross,
            choices: &[
                (Cross::Both, "both", "Cross out both"),
                (Cross::Row, "row", "Cross out the row only"),
                (Cross::Column, "column", "Cross out the column only"),
            ],
        },
    },
    Declaration {
        name: "maximise",
        topic: Topic::Aim,
        help: "The table holds profits",
        control: Control::Field {
            label: "The table holds",
            hint: "",
        },
        is_offered: always,
        values: &OneOf {
            field: |settings| &mut settings.aim,
            choices: &[
                (Aim::Minimise, "false", "Costs, to minimise"),
                (Aim::Maximise, "true", "Profits, to maximise"),
            ],
        },
    },
    Declaration {
        name: "look-ahead",
        topic: Topic::Method,
        help: "Try this many allocations ahead",
        control: Control::Field {
            label: "Look ahead",
            hint: "",
        },
        is_offered: |options| options.method().score.is_some(),
        values: &OneOf {
            field: |settings| &mut settings.options.method.look_ahead,
            choices: &[
                (0, "0", "No"),
                (1, "1", "One allocation"),
                (2, "2", "Two allocations"),
            ],
        },
    },
    Declaration {
        name: "last-tie",
        topic: Topic::Method,
        help: "With cheapest-finish, each cell of a free choice is tried, and the best plan kept",
        control: Control::Field {
            label: "A tie that no rule settles goes to",
            hint: "The cheapest finish completes the plan from each tied cell, and keeps the best.",
        },
        is_offered: |options| options.method().has_free_choice(),
        values: &OneOf {
            field: |settings| &mut settings.options.method.last_tie,
            choices: &[
                (LastTie::First, "first", "The first cell"),
                (
                    LastTie::CheapestFinish,
                    "cheapest-finish",
                    "The cheapest finish",
                ),
            ],
        },
    },
    Declaration {
        name: "penalty-ties",
        topic: Topic::Conventions,
        help: "How vam and tocm-vam settle tied penalties: by the cheapest cell, the largest quantity, or both",
        control: Control::Field {
            label: "Vogel's tied penalties go to",
            hint: "For VAM and TOCM-VAM, which have no ladder of their own.",
        },
        is_offered: always,
        values: &OneOf {
            field: |settings| &mut settings.options.conventions.penalty_ties,
            choices: &[
                (PenaltyTies::First, "first", "The first"),
                (PenaltyTies::Cheapest, "cheapest", "The cheapest cell"),
                (PenaltyTies::Largest, "largest", "The largest quantity"),
                (
                    PenaltyTies::CheapestThenLargest,
                    "cheapest-then-largest",
                    "The cheapest, then the largest",
                ),
                (
                    PenaltyTies::LargestThenCheapest,
                    "largest-then-cheapest",
                    "The largest, then the cheapest",
                ),
            ],
        },
    },
    Declaration {
        name: "cost-ties",
        topic: Topic::Conventions,
        help: "Which of its tied cells lcm takes: the first, or the one with the largest quantity",
        control: Control::Field {
            label: "Least cost's tied cells go to",
            hint: "For the least cost method, when several cells are cheapest.",
        },
        is_offered: always,
        values: &OneOf {
            field: |settings| &mut settings.options.conventions.cost_ties,
            choices: &[
                (CostTies::First, "first", "The first"),
                (
                    CostTies::LargestQuantity,
                    "largest",
                    "The one that takes most",
                ),
            ],
        },
    },
    Declaration {
        name: "lone-penalty",
        topic: Topic::Notation,
        help: "The penalty shown for a line with one live cell",
        control: Control::Field {
            label: "A line with one live cell",
            hint: "The plan is the same. Only the last figures shown differ.",
        },
        is_offered: always,
        values: &OneOf {
            field: |settings| &mut settings.options.notation.lone_penalty,
            choices: &[
                (LonePenalty::None, "none", "Has no penalty"),
                (
                    LonePenalty::ItsValue,
                    "value",
                    "Has that value as its penalty",
                ),
            ],
        },
    },
    Declaration {
        name: "anchor",
        topic: Topic::Notation,
        help: "The u or v that is fixed at 0; busiest is that of the line with most allocations",
        control: Control::Anchor,
        is_offered: always,
        values: &Written {
            field: |settings| &mut settings.options.notation.anchor,
            read: syntax::read_anchor,
            write: ToString::to_string,
            placeholder: "uN|vN|busiest",
            typescript: r#"`u${number}` | `v${number}` | "busiest""#,
        },
    },
    Declaration {
        name: "epsilon",
        topic: Topic::Choices,
        help: "Your own cells for ε, each row:column, counting from 1",
        control: Control::Epsilons,
        is_offered: always,
        values: &Written {
            field: |settings| &mut settings.options.choices.epsilons,
            read: syntax::read_epsilons,
            write: |cells| write_list(cells, syntax::write_cell),
            placeholder: "LIST",
            typescript: "string[]",
        },
    },
    Declaration {
        name: "improve",
        topic: Topic::Improvement,
        help: "How to reach the optimum",
        control: Control::Field {
            label: "Improve the plan by",
            hint: "",
        },
        is_offered: always,
        values: &OneOf {
            field: |settings| &mut settings.options.method.improve,
            choices: &[
                (Improve::Modi, "modi", "MODI"),
                (Improve::SteppingStone, "stepping-stone", "Stepping-stone"),
                (Improve::None, "none", "Nothing: stop at the start"),
            ],
        },
    },
    Declaration {
        name: "dummy",
        topic: Topic::Conventions,
        help: "With last, a dummy's cells are left out of minima and penalties",
        control: Control::Field {
            label: "A dummy's cells",
            hint: "Left out, their zeros play no part in minima and penalties.",
        },
        is_offered: always,
        values: &OneOf {
            field: |settings| &mut settings.options.conventions.dummy,
            choices: &[
                (DummyCells::Ordinary, "ordinary", "Count like any others"),
                (
                    DummyCells::FilledLast,
                    "last",
                    "Are left out, and filled last",
                ),
            ],
        },
    },
    Declaration {
        name: "dummy-costs",
        topic: Topic::DummyCosts,
        help: "A storage or shortage cost for all lines, or one for each, in place of 0; M forbids",
        control: Control::Field {
            label: "The dummy's costs: one for all, or one each (0 if empty)",
            hint: "What it costs to keep a unit in stock, or to go a unit short.",
        },
        is_offered: always,
        values: &Written {
            field: |settings| &mut settings.dummy_costs,
            read: syntax::read_dummy_costs,
            write: |costs| write_list(costs, syntax::write_dummy_cost),
            placeholder: "LIST",
            typescript: "Figure | (Figure | null)[]",
        },
    },
    Declaration {
        name: "convert",
        topic: Topic::Conventions,
        help: "When profits become costs, on an unbalanced table",
        control: Control::Field {
            label: "Profits become costs",
            hint: "A dummy that is added afterwards costs 0, and not the largest profit.",
        },
        is_offered: always,
        values: &OneOf {
            field: |settings| &mut settings.options.conventions.convert,
            choices: &[
                (
                    Convert::AfterBalancing,
                    "after-balancing",
                    "After a dummy is added",
                ),
                (Convert::BeforeBalancing, "first", "Before a dummy is added"),
            ],
        },
    },
    Declaration {
        name: "index",
        topic: Topic::Notation,
        help: "How an index is shown",
        control: Control::Field {
            label: "An index is",
            hint: "Only the signs differ. The same cell enters.",
        },
        is_offered: always,
        values: &OneOf {
            field: |settings| &mut settings.options.notation.index,
            choices: &[
                (
                    IndexFormula::CostLessPotentials,
                    "c-u-v",
                    "c − u − v: negative improves",
                ),
                (
                    IndexFormula::PotentialsLessCost,
                    "u+v-c",
                    "u + v − c: positive improves",
                ),
            ],
        },
    },
    Declaration {
        name: "rungs",
        topic: Topic::Method,
        help: "The ladder's middle rungs, in order",
        control: Control::Rungs,
        is_offered: |options| options.method().has_ladder(),
        values: &Written {
            field: |settings| &mut settings.options.method.rungs,
            read: syntax::read_rungs,
            write: syntax::write_rungs,
            placeholder: "LIST|none",
            typescript: r#"("min-cost" | "max-mean" | "max-quantity")[]"#,
        },
    },
    Declaration {
        name: "picks",
        topic: Topic::Choices,
        help: "Your own choices among tied cells, each allocation:row:column, counting from 1",
        control: Control::Elsewhere,
        is_offered: always,
        values: &Written {
            field: |settings| &mut settings.options.choices.picks,
            read: syntax::read_picks,
            write: |picks| write_list(picks, syntax::write_pick),
            placeholder: "LIST",
            typescript: "string[]",
        },
    },
    Declaration {
        name: "plan",
        topic: Topic::Choices,
        help: "Your own plan to check and improve, each cell row:column:quantity, counting from 1; a 0 is an ε",
        control: Control::Elsewhere,
        is_offered: always,
        values: &Written {
            field: |settings| &mut settings.options.choices.plan,
            read: |value| syntax::read_plan(value).map(Some),
            write: |plan| write_list(plan.as_deref().unwrap_or_default(), syntax::write_shipment),
            placeholder: "LIST",
            typescript: "string[]",
        },
    },
];
