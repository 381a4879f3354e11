use serde::{Deserialize, Serialize};
use std::fmt;

/// An exact decimal: `units` × 10^−`scale`, with no trailing zero after the point.
///
/// General decimal libraries round when digits run out; here that must be an error, and totals need 36 digits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Decimal {
    pub units: i128,
    pub scale: u32,
}

impl Decimal {
    /// Scaled costs and quantities stay below this, so that their products fit in 128 bits.
    pub const LIMIT: i64 = 10_i64.pow(18);

    pub fn new(mut units: i128, mut scale: u32) -> Self {
        while scale > 0 && units % 10 == 0 {
            units /= 10;
            scale -= 1;
        }
        Self { units, scale }
    }

    /// Reads `-12.5` or `1.2e3`. Digits past the 36th significant one are dropped: no table can hold such a
    /// value unrounded, so they never decide anything.
    pub fn parse(text: &str) -> Option<Self> {
        let (negative, text) = match text.strip_prefix(['-', '−']) {
            Some(rest) => (true, rest),
            None => (false, text.strip_prefix('+').unwrap_or(text)),
        };
        let (digits, exponent) = match text.bytes().position(|byte| byte == b'e' || byte == b'E') {
            Some(at) => (&text[..at], text[at + 1..].parse::<i16>().ok()?),
            None => (text, 0),
        };
        let mut units = 0_i128;
        let mut scale = -i64::from(exponent);
        let mut after_point = false;
        let mut any_digit = false;
        for byte in digits.bytes() {
            match byte {
                b'.' if !after_point => after_point = true,
                b'0'..=b'9' if units < 10_i128.pow(35) => {
                    units = units * 10 + i128::from(byte - b'0');
                    scale += i64::from(after_point);
                    any_digit = true;
                }
                b'0'..=b'9' if after_point => units |= i128::from(byte != b'0' && units % 10 == 0),
                b'0'..=b'9' => scale -= 1,
                _ => return None,
            }
        }
        if !any_digit || scale > 400 {
            return None;
        }
        // A value too large to hold saturates, and is refused by name when the table is scaled.
        let units = units.saturating_mul(10_i128.saturating_pow((-scale).max(0) as u32));
        Some(Self::new(
            if negative { -units } else { units },
            scale.max(0) as u32,
        ))
    }

    /// The value as a whole number of 10^−`scale`, if that is exact and within [`Self::LIMIT`].
    pub fn scaled(self, scale: u32) -> Option<i64> {
        let units = i64::try_from(self.units)
            .ok()?
            .checked_mul(10_i64.checked_pow(scale.checked_sub(self.scale)?)?)?;
        (units.unsigned_abs() < Self::LIMIT as u64).then_some(units)
    }

    /// Rounds half away from zero.
    pub fn rounded(self, places: u32) -> Self {
        let Some(dropped) = self.scale.checked_sub(places) else {
            return self;
        };
        10_i128
            .checked_pow(dropped)
            .map_or(Self::default(), |step| {
                Self::new(divide_rounding(self.units, step), places)
            })
    }

    /// This value over a positive `count`, rounded to two more places.
    pub fn divided(self, count: usize) -> Self {
        Self::new(
            divide_rounding(self.units * 100, count as i128),
            self.scale + 2,
        )
    }

    pub fn whole_digits(self) -> u32 {
        self.units
            .unsigned_abs()
            .checked_ilog10()
            .map_or(0, |digits| (digits + 1).saturating_sub(self.scale))
    }

    /// For charts and percentages only: no float decides anything.
    pub fn approximate(self) -> f64 {
        self.units as f64 / (0..self.scale).fold(1.0, |power, _| power * 10.0)
    }
}

fn divide_rounding(units: i128, divisor: i128) -> i128 {
    let remainder = (units % divisor).abs();
    units / divisor
        + if remainder >= divisor - remainder {
            units.signum()
        } else {
            0
        }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.scale == 0 {
            return write!(f, "{}", self.units);
        }
        let digits = format!(
            "{:0width$}",
            self.units.unsigned_abs(),
            width = self.scale as usize + 1
        );
        let (whole, fraction) = digits.split_at(digits.len() - self.scale as usize);
        write!(
            f,
            "{}{whole}.{fraction}",
            if self.units < 0 { "-" } else { "" }
        )
    }
}
