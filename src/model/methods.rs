//! The starting methods. A new one is a new entry in [`METHODS`].

use super::method::{Family, Formula, Method, Rank, Relief, Rule, Score};
use serde::{Deserialize, Serialize};

const RANGE: Formula = Formula::Difference(Rank::Largest, Rank::Smallest);

const ROW_EXCESS: Option<Score> = Some(Score {
    name: "total difference",
    row: Formula::SumAboveSmallest,
    column: None,
});
const LADDER: &[Rule] = &[
    Rule::MaxScore,
    Rule::MinCost,
    Rule::MaxMean,
    Rule::MaxQuantity,
    Rule::Arbitrary,
];
const NO_LADDER: &[Rule] = &[Rule::MaxScore, Rule::Arbitrary];

/// In the order of `compare`'s lists, so a new method goes last.
pub static METHODS: &[Method] = &[
    Method {
        id: "tocm-tbvam",
        name: "TOCM-TBVAM",
        title: "the tie-breaking Vogel's method on total opportunity costs",
        family: Family::Thesis,
        relief: None,
        uses_tocm: true,
        score: Some(Score::PENALTY),
        rules: LADDER,
        summary: "Vogel's penalties on the total opportunity cost matrix, with a ladder of tie-breaks.",
    },
    Method {
        id: "tbvam",
        name: "TBVAM",
        title: "the tie-breaking Vogel's method",
        family: Family::Thesis,
        relief: None,
        uses_tocm: false,
        score: Some(Score::PENALTY),
        rules: LADDER,
        summary: "Vogel's penalties on the costs themselves, with a ladder of tie-breaks.",
    },
    Method {
        id: "tocm-vam",
        name: "TOCM-VAM",
        title: "Vogel's method on total opportunity costs",
        family: Family::Papers,
        relief: None,
        uses_tocm: true,
        score: Some(Score::PENALTY),
        rules: NO_LADDER,
        summary: "Vogel's penalties on the total opportunity cost matrix; a tie is a free choice.",
    },
    Method {
        id: "vam",
        name: "VAM",
        title: "Vogel's approximation method",
        family: Family::Course,
        relief: None,
        uses_tocm: false,
        score: Some(Score::PENALTY),
        rules: NO_LADDER,
        summary: "Serve the line that would lose most by missing its cheapest cell.",
    },
    Method {
        id: "tocm-sum",
        name: "TOCM-SUM",
        title: "the sum method on total opportunity costs",
        family: Family::Papers,
        relief: None,
        uses_tocm: true,
        rules: NO_LADDER,
        score: Some(Score {
            name: "sum",
            row: Formula::Sum,
            column: Some(Formula::Sum),
        }),
        summary: "Serve the line whose opportunity costs add up to most.",
    },
    Method {
        id: "tocm-medm",
        name: "TOCM-MEDM",
        title: "the modified extremum difference method, as the thesis sketches it",
        family: Family::Papers,
        relief: None,
        uses_tocm: true,
        rules: &[Rule::MaxScore, Rule::MaxQuantityInLine, Rule::Arbitrary],
        score: Some(Score {
            name: "difference",
            row: RANGE,
            column: Some(RANGE),
        }),
        summary: "Serve the line whose largest and smallest opportunity costs lie furthest apart.",
    },
    Method {
        id: "mdedm",
        name: "MDEDM",
        title: "the maximum difference extreme difference method",
        family: Family::Papers,
        relief: None,
        uses_tocm: false,
        rules: &[Rule::MaxScore, Rule::MinCost, Rule::TopLeft],
        score: Some(Score {
            name: "difference",
            row: Formula::Difference(Rank::Largest, Rank::SecondLargest),
            column: Some(RANGE),
        }),
        summary: "Score a row by its two largest costs, and a column by its largest and smallest.",
    },
    Method {
        id: "jhm",
        name: "JHM",
        title: "Juman and Hoque's method",
        family: Family::Papers,
        relief: Some(Relief::Jhm),
        uses_tocm: false,
        score: None,
        rules: &[],
        summary: "Give each destination its cheapest source, then move units off overloaded sources.",
    },
    Method {
        id: "nwcm",
        name: "North-west corner",
        title: "the north-west corner method",
        family: Family::Course,
        relief: None,
        uses_tocm: false,
        score: None,
        rules: &[Rule::NorthWest],
        summary: "Always fill the top-left cell that is left, whatever it costs.",
    },
    Method {
        id: "lcm",
        name: "Least cost",
        title: "the least cost method",
        family: Family::Course,
        relief: None,
        uses_tocm: false,
        score: None,
        rules: &[Rule::MinCost, Rule::Arbitrary],
        summary: "Always fill the cheapest cell that is left.",
    },
    Method {
        id: "russell",
        name: "Russell",
        title: "Russell's approximation method",
        family: Family::Course,
        relief: None,
        uses_tocm: false,
        score: None,
        rules: &[Rule::MostNegativeDelta, Rule::Arbitrary],
        summary: "Fill the cell that is cheapest against the largest costs of its row and column.",
    },
    Method {
        id: "row-minima",
        name: "Row minima",
        title: "the row minima method",
        family: Family::Course,
        relief: None,
        uses_tocm: false,
        score: None,
        rules: &[Rule::FirstRow, Rule::Arbitrary],
        summary: "Empty the rows from the top, each into its cheapest cells.",
    },
    Method {
        id: "column-minima",
        name: "Column minima",
        title: "the column minima method",
        family: Family::Course,
        relief: None,
        uses_tocm: false,
        score: None,
        rules: &[Rule::FirstColumn, Rule::Arbitrary],
        summary: "Fill the columns from the left, each from its cheapest cells.",
    },
    Method {
        id: "tocm-mt",
        name: "TOCM-MT",
        title: "the minimal total method on total opportunity costs",
        family: Family::Papers,
        relief: None,
        uses_tocm: true,
        score: ROW_EXCESS,
        rules: &[
            Rule::MaxScore,
            Rule::MinCost,
            Rule::MaxWholeSum,
            Rule::MaxQuantity,
            Rule::TopLeft,
            Rule::RunnerUp,
        ],
        summary: "Score each row by how far its values lie above its smallest. A leader whose cell is 0 may give way to the next row.",
    },
    Method {
        id: "tdm1",
        name: "TDM1",
        title: "the total differences method 1",
        family: Family::Papers,
        relief: None,
        uses_tocm: false,
        score: ROW_EXCESS,
        rules: NO_LADDER,
        summary: "Serve the row whose costs lie furthest above its cheapest, in all.",
    },
    Method {
        id: "ssm",
        name: "SSM",
        title: "the supply selection method",
        family: Family::Papers,
        relief: Some(Relief::Ssm),
        uses_tocm: false,
        score: None,
        rules: &[],
        summary: "Give each destination its cheapest source, then make the cheapest move to a source with room.",
    },
];

const _: () = {
    let mut at = 0;
    while at < METHODS.len() {
        METHODS[at].assert_well_formed();
        at += 1;
    }
};

/// A position in [`METHODS`]. It is never stored: links and JSON hold the method's `id`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct MethodId(u8);

impl MethodId {
    pub const TOCM_TBVAM: Self = Self(0);
    pub const TBVAM: Self = Self(1);
    pub const TOCM_VAM: Self = Self(2);
    pub const VAM: Self = Self(3);
    pub const NWCM: Self = Self(8);
    pub const LCM: Self = Self(9);

    pub fn all() -> impl Iterator<Item = Self> {
        (0..METHODS.len() as u8).map(Self)
    }

    /// Most courses' methods first.
    pub fn by_family() -> Vec<Self> {
        let mut all: Vec<_> = Self::all().collect();
        all.sort_unstable_by_key(|method| (method.get().family, method.0));
        all
    }

    pub fn get(self) -> &'static Method {
        &METHODS[usize::from(self.0)]
    }

    /// Vogel's penalties with no ladder.
    pub fn is_plain_vogel(self) -> bool {
        self.with_ladder() != self
    }

    pub fn with_ladder(self) -> Self {
        [Self::TOCM_TBVAM, Self::TBVAM]
            .into_iter()
            .find(|laddered| laddered.without_ladder() == self)
            .unwrap_or(self)
    }

    /// The same method with every tie left free.
    pub fn without_ladder(self) -> Self {
        match self {
            Self::TOCM_TBVAM => Self::TOCM_VAM,
            Self::TBVAM => Self::VAM,
            other => other,
        }
    }
}
