//! Working numbers, which may hold the symbolic M.

use super::{Decimal, PROHIBITED};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::{Add, AddAssign, Neg, Sub, SubAssign};

/// A scaled cost, penalty, potential or index: a·M + b, packed as a·2⁹⁶ + b.
///
/// Costs are below 2⁶¹ and no calculation weighs more than 2²⁶ of them, so b never reaches the bits of a.
/// Integer order is therefore exactly the symbolic order, and both parts can be read back.
pub type Value = i128;

pub const M: Value = 1 << 96;

fn split(value: Value) -> (i128, i128) {
    let m = (value + M / 2) >> 96;
    (m, value - m * M)
}

pub fn has_m(value: Value) -> bool {
    split(value).0 != 0
}

/// An integer type that the solver can work in. Narrow ones scan faster; only `i128` can hold M.
pub trait Integer:
    Copy
    + Default
    + Ord
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + AddAssign
    + SubAssign
    + Into<Value>
    + 'static
{
    const ZERO: Self;
    const MAX: Self;
    const MIN: Self;
    /// The caller has checked that the value fits.
    fn narrow(value: Value) -> Self;
    fn of_cost(cost: i64) -> Self;
}

macro_rules! integer {
    ($type:ty, $of_cost:expr) => {
        impl Integer for $type {
            const ZERO: Self = 0;
            const MAX: Self = <$type>::MAX;
            const MIN: Self = -<$type>::MAX;
            #[inline]
            fn narrow(value: Value) -> Self {
                value as Self
            }
            #[inline]
            fn of_cost(cost: i64) -> Self {
                $of_cost(cost)
            }
        }
    };
}
integer!(i32, |cost| cost as i32);
integer!(i64, |cost| cost);
integer!(i128, |cost| if cost == PROHIBITED {
    M
} else {
    i128::from(cost)
});

/// What a plan costs; a profit counts as a negative cost, so that smaller is always better.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct Total {
    /// The quantity on prohibited routes, which outweighs everything else.
    pub prohibited: i64,
    pub units: i128,
}

impl Total {
    /// That of `quantity` units at `price` each.
    pub fn of(price: Value, quantity: i64) -> Self {
        let (m, rest) = split(price);
        Self {
            prohibited: m as i64 * quantity,
            units: rest * i128::from(quantity),
        }
    }

    /// How far this is from `optimum`, in per cent of it. Undefined with M, or when the optimum is 0 and this is not.
    pub fn gap_percent(self, optimum: Self) -> Option<f64> {
        if self.prohibited > 0 {
            return None;
        }
        if self == optimum {
            return Some(0.0);
        }
        (optimum.units != 0)
            .then(|| (self.units - optimum.units) as f64 / optimum.units.abs() as f64 * 100.0)
    }
}

impl Add for Total {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            prohibited: self.prohibited + other.prohibited,
            units: self.units + other.units,
        }
    }
}

impl Neg for Total {
    type Output = Self;
    fn neg(self) -> Self {
        Self {
            prohibited: -self.prohibited,
            units: -self.units,
        }
    }
}

/// A number as the user sees it, such as `4.5` or `2M−13`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Figure {
    pub m: Decimal,
    pub rest: Decimal,
}

impl Figure {
    pub fn of(value: Value, scale: u32) -> Self {
        let (m, rest) = split(value);
        Self {
            m: Decimal::new(m, 0),
            rest: Decimal::new(rest, scale),
        }
    }

    /// Reads what [`fmt::Display`] writes, with spaces, a hyphen for the minus, or a decimal comma allowed.
    pub fn parse(text: &str) -> Option<Self> {
        let text: String = text
            .split_whitespace()
            .collect::<String>()
            .replace(',', ".")
            .replace('m', "M");
        let Some((m, rest)) = text.split_once('M') else {
            return Decimal::parse(&text).map(Self::from);
        };
        let m = Decimal::parse(&if matches!(m, "" | "+" | "-" | "−") {
            format!("{m}1")
        } else {
            m.into()
        })?;
        match rest {
            "" => Some(Self {
                m,
                rest: Decimal::default(),
            }),
            _ if rest.starts_with(['+', '-', '−']) => Some(Self {
                m,
                rest: Decimal::parse(rest)?,
            }),
            _ => None,
        }
    }

    pub fn plain(self) -> Option<Decimal> {
        (self.m.units == 0).then_some(self.rest)
    }

    pub fn map(self, change: impl Fn(Decimal) -> Decimal) -> Self {
        Self {
            m: change(self.m),
            rest: change(self.rest),
        }
    }

    /// In brackets where that is needed after a minus or a times sign.
    pub fn operand(self) -> String {
        let negative = self.m.units < 0 || self.rest.units < 0;
        if negative || (self.m.units != 0 && self.rest.units != 0) {
            format!("({self})")
        } else {
            self.to_string()
        }
    }
}

impl From<Decimal> for Figure {
    fn from(rest: Decimal) -> Self {
        Self {
            m: Decimal::default(),
            rest,
        }
    }
}

impl Neg for Figure {
    type Output = Self;
    fn neg(self) -> Self {
        self.map(|part| Decimal {
            units: -part.units,
            ..part
        })
    }
}

impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let size = |part: Decimal| Decimal {
            units: part.units.abs(),
            ..part
        };
        if self.m.units != 0 {
            f.write_str(if self.m.units < 0 { "−" } else { "" })?;
            if size(self.m) != Decimal::new(1, 0) {
                write!(f, "{}", size(self.m))?;
            }
            f.write_str(if self.rest.units > 0 { "M+" } else { "M" })?;
            if self.rest.units == 0 {
                return Ok(());
            }
        }
        write!(
            f,
            "{}{}",
            if self.rest.units < 0 { "−" } else { "" },
            size(self.rest)
        )
    }
}
