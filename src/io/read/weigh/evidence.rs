//! What speaks for and against a reading, and how much. Every weight is in this file.

use crate::io::read::area::address;
use crate::io::read::propose::Strength;
use crate::io::read::survey::Survey;
use crate::model::Cell;
use crate::text::words::quoted;

/// A reading needs this many points, and no doubt, to be taken without a question.
pub const ENOUGH: i32 = 5;
/// It must also be this far ahead of any that gives another problem.
pub const LEAD: i32 = 3;
/// A reading with this many is a table beyond much doubt, even if a cell of it is wrong.
pub const STRONG: i32 = 10;
/// A reading this far behind is not shown, even as another way.
pub const FAR_BEHIND: i32 = 7;
/// A reading with fewer points is not offered at all.
pub const WORTH_OFFERING: i32 = -4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    /// Supplies on the right and demands below.
    UsualFrame,
    OtherFrame,
    /// The last row of a frame is out of line, with no label to explain it.
    LooseFrame,
    /// The heading, or the indent of the last row, spans the costs and no more, and no number is left over.
    Outlined,
    /// A whole list elsewhere has the right length.
    ListFits,
    /// One edge of the table does.
    EdgeFits,
    ListsTogether,
    SupplyFirst,
    SizesStated,
    AmountsInNames,
    AllNumbersUsed,
    TotalsAgree,
    TotalShown,
    Labelled(Strength),
    CalledTotal,
    CalledCosts,
    NamesAgree,
    /// The list is the right-hand side of constraints, as in a model for Solver.
    AfterSign,

    BeforeSign,
    /// The block holds shipments, and another of its size is there to be the costs.
    PlanBesideCosts,
    TotalsFarApart,
    /// The sources would be columns, and no frame shows that.
    Turned,
    CrossesEmptyRow,
    /// There is one source, or one destination.
    Thin,
    /// A line of 1, 2, 3 is taken for costs or amounts.
    CountsUp,
    /// The list has a like one beside it, and so is a slice of a block.
    PartOfBlock,
    ListCalledOtherwise,
    /// The sources would be called markets, or the destinations plants.
    NamesOfOtherRole,
    /// The first column of costs is under the heading's empty corner.
    NamesAsCosts,
    /// Of ten cells, how many are not values.
    Flawed {
        tenths: usize,
    },
    /// Numbers near the table are not used, but a label or a gap sets them off.
    LeftAside,

    /// The last row's name carries on from those above, or it has a supply of its own.
    LastRowIsSource(Option<Cell>),
    LastColumnIsDestination(Cell),
    OddCorner(Cell),
    /// A demand at the corner is the total of the others, or of the supplies.
    TotalAsAmount,
    /// The corner is a total, but no larger than the costs round it.
    CornerLikeCost(Cell),
    /// A number that touches the table is not used.
    Stray(Cell),
    EmptyRow(Cell),
    LabelIgnored(Cell, Strength),
    LabelsClash(Cell),
    NamesDisagree(Cell),
    Shipments,
    /// Splitting had to guess at this row.
    Guessed(usize),
    /// With no label and no totals that agree, the reading is in an unusual layout or a small part of the numbers.
    Unsupported,
    /// The costs are a few numbers, and far more are passed over.
    Scrap,
    /// The columns would be the sources, with no label to say so.
    Unconventional,
    NoMargins,
}

enum Weight {
    Points(i32),
    /// Besides its points, the user must be asked.
    Doubt(i32),
}

impl Evidence {
    fn weight(self) -> Weight {
        use Weight::{Doubt, Points};
        match self {
            Self::UsualFrame => Points(8),
            Self::OtherFrame | Self::Outlined | Self::Labelled(Strength::Label) => Points(5),
            Self::TotalsAgree | Self::SizesStated | Self::NamesAgree => Points(4),
            Self::Labelled(Strength::Mention) | Self::AmountsInNames | Self::AfterSign => Points(4),
            Self::CalledCosts => Points(3),
            Self::LooseFrame | Self::ListFits | Self::AllNumbersUsed | Self::TotalShown => {
                Points(2)
            }
            Self::Labelled(Strength::Suggestion) | Self::CalledTotal => Points(2),
            Self::EdgeFits | Self::ListsTogether | Self::SupplyFirst => Points(1),
            Self::TotalsFarApart | Self::LeftAside => Points(-2),
            Self::Turned
            | Self::Thin
            | Self::CrossesEmptyRow
            | Self::CountsUp
            | Self::NamesOfOtherRole => Points(-3),
            Self::LabelIgnored(_, Strength::Mention | Strength::Suggestion) => Points(-3),
            Self::PartOfBlock | Self::NamesAsCosts | Self::ListCalledOtherwise => Points(-4),
            Self::BeforeSign => Points(-6),
            Self::PlanBesideCosts => Points(-10),
            Self::Flawed { tenths } => Points(-3 - tenths as i32),
            Self::NoMargins | Self::Unconventional | Self::Guessed(_) => Doubt(0),
            Self::Unsupported | Self::Shipments => Doubt(-2),
            Self::LabelIgnored(_, Strength::Label) | Self::NamesDisagree(_) => Doubt(-3),
            Self::LastRowIsSource(_) | Self::LastColumnIsDestination(_) | Self::EmptyRow(_) => {
                Doubt(-4)
            }
            Self::CornerLikeCost(_) | Self::TotalAsAmount => Doubt(-4),
            Self::LabelsClash(_) | Self::OddCorner(_) => Doubt(-6),
            Self::Stray(_) | Self::Scrap => Doubt(-7),
        }
    }

    pub fn points(self) -> i32 {
        let (Weight::Points(points) | Weight::Doubt(points)) = self.weight();
        points
    }

    pub fn is_doubt(self) -> bool {
        matches!(self.weight(), Weight::Doubt(_))
    }

    /// A doubt in the user's words.
    pub fn question(self, survey: &Survey) -> String {
        let text = |cell: Cell| quoted(survey.text(cell));
        let placed = |cell: Cell| {
            format!(
                "{} in cell {}",
                text(cell),
                address(survey.original_cell(cell))
            )
        };
        match self {
            Self::LastRowIsSource(name) => {
                let row = name.map_or("The last row".into(), |name| format!("The last row, {},", text(name)));
                format!("The table seems to have no demand row. {row} looks like one more source.")
            }
            Self::LastColumnIsDestination(name) => format!(
                "The table seems to have no supply column. The last column, {}, looks like one more destination.",
                text(name)
            ),
            Self::OddCorner(corner) => format!(
                "The last row has one number too many for a row of demands: its last, {}, is not the total of the supplies or the demands.",
                text(corner)
            ),
            Self::CornerLikeCost(corner) => {
                format!("The table has no labels, and its corner {} could be a total or one more cost.", text(corner))
            }
            Self::Stray(cell) => format!("The likeliest reading leaves out {}, which touches the table.", placed(cell)),
            Self::EmptyRow(name) => format!(
                "The row of {} has 0 values. Is it only a heading?",
                survey.text(name).chars().take(40).collect::<String>()
            ),
            Self::LabelIgnored(cell, _) => {
                format!("The likeliest reading does not use the amounts that are labelled {}.", placed(cell))
            }
            Self::LabelsClash(cell) => {
                format!("Both margins are labelled like {}, so it is not clear which holds the supplies.", placed(cell))
            }
            Self::NamesDisagree(cell) => format!("The name {} stands in another place among the costs.", placed(cell)),
            Self::Guessed(row) => {
                survey.sheet.remarks_on(row..row + 1).filter(|remark| remark.is_doubt).map(|remark| &*remark.text).collect()
            }
            Self::Shipments => "These numbers look like the shipments of a plan, and not like costs.".into(),
            Self::TotalAsAmount => "The number in the corner could be a total, or one more demand.".into(),
            Self::Unconventional => {
                "No label says which list holds the supplies. Are the sources the rows of the costs, or the columns?".into()
            }
            Self::Scrap => "The likeliest reading leaves out most of the numbers.".into(),
            Self::NoMargins => "Costs were found, but no supplies and demands that fit them.".into(),
            _ => "No label and no total shows which numbers are the supplies and the demands.".into(),
        }
    }
}
