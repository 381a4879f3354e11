//! What a student says that they got.

use crate::model::{Allocation, Decimal, Figure, Result, Shipment, Total};
use crate::refuse;
use crate::solver::improve::own_plan;
use crate::solver::prepare::Prepared;
use crate::text::number::number_readings;
use crate::text::words::quoted;
use serde::{Deserialize, Serialize};

/// No total of a table within the limits has more digits.
const MAX_DIGITS: u32 = 37;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Claim {
    /// As it was typed.
    Total(String),
    Plan(Vec<Shipment>),
}

fn total_scale(prepared: &Prepared) -> u32 {
    prepared.table.cost_scale + prepared.table.quantity_scale
}

/// `2,752` is 2752 or 2.752. It is the first unless this table's totals can have those decimals.
fn typed_total(prepared: &Prepared, text: &str) -> Result<Figure> {
    let can_be =
        |number: Decimal| number.scale <= total_scale(prepared) && total_scale(prepared) > 0;
    match number_readings(text.trim())[..] {
        [only] => Ok(only.into()),
        [by_point, _] if text.contains('.') && can_be(by_point) => Ok(by_point.into()),
        [whole, fraction] if text.contains(',') && can_be(fraction) => {
            refuse!(
                "The total {} could be {whole} or {fraction}. Write it as one of those.",
                quoted(text)
            )
        }
        [by_point, by_comma] => Ok(if text.contains(',') {
            by_point
        } else {
            by_comma
        }
        .into()),
        _ => match Figure::parse(text) {
            Some(figure) => Ok(figure),
            None => refuse!(
                "The total {} is not a number. Write it like 779 or 2752.5.",
                quoted(text)
            ),
        },
    }
}

/// The total that is shown as `figure`, if one can be.
pub fn total_of(prepared: &Prepared, figure: Figure) -> Option<Total> {
    let scale = total_scale(prepared);
    let Figure { m, rest } = if prepared.maximising() {
        -figure
    } else {
        figure
    };
    if rest.whole_digits() + scale > MAX_DIGITS {
        return None;
    }
    let places = scale.checked_sub(rest.scale)?;
    Some(Total {
        prohibited: m.scaled(prepared.table.quantity_scale)?,
        units: rest.units * 10_i128.pow(places),
    })
}

impl Claim {
    pub(super) fn shipments(&self) -> Option<Vec<Shipment>> {
        match self {
            Self::Total(_) => None,
            Self::Plan(shipments) => Some(shipments.clone()),
        }
    }

    /// The claim's total, and its plan if it has one.
    pub fn on(&self, prepared: &Prepared) -> Result<(Figure, Option<Vec<Allocation>>)> {
        match self {
            Self::Total(text) => Ok((typed_total(prepared, text)?, None)),
            Self::Plan(shipments) => {
                let plan = own_plan::laid_out(prepared, shipments)?;
                Ok((prepared.total_figure(prepared.total(&plan)), Some(plan)))
            }
        }
    }
}
