//! Why the solver will not go on, as data. `text/refusals.rs` words each one.

use super::{Aim, Anchor, Cell, Decimal, Figure, MethodId, Pick, Side, Size};

#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    TooLargeForSteps(Size),
    TooLargeForTies(Size),
    TooLargeForLookAhead(Size),
    TooLargeForCheapestFinish(Size),
    /// A threshold or look-ahead was asked of a method that scores no lines.
    NoScore(MethodId),
    NoFreeChoice(MethodId),
    NoLadder,
    LookAheadLeavesNoTies,
    CheapestFinishLeavesNoTies,
    NoSuchAnchor {
        anchor: Anchor,
        size: Size,
    },
    DummyCostCount {
        given: usize,
        side: Side,
        lines: usize,
    },
    DummyCostsOverflow,
    BufferOverflow,
    /// Units that go round these places, back to the first, always improve the total.
    GainfulLoop {
        places: Vec<String>,
        each: Decimal,
        aim: Aim,
    },
    NoTiesToPick(MethodId),
    NotTied(Pick),
    Epsilon(Cell, EpsilonFault),
    Plan(PlanFault),
}

/// Why an ε cannot go in a cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum EpsilonFault {
    Outside,
    Occupied,
    BasisIsFull,
    ClosesLoop,
}

/// What is wrong with the user's own plan.
#[derive(Clone, Debug, PartialEq)]
pub enum PlanFault {
    TooManyPlaces(u32),
    Outside(Cell),
    ListedTwice(Cell),
    Negative {
        from: String,
        to: String,
        quantity: Decimal,
    },
    QuantityOverflow {
        from: String,
        to: String,
    },
    SumOverflow,
    Infeasible(Vec<Imbalance>),
}

/// A line that ships or gets another quantity than its supply or demand.
#[derive(Clone, Debug, PartialEq)]
pub struct Imbalance {
    pub name: String,
    pub side: Side,
    pub shipped: Figure,
    pub amount: Figure,
}
