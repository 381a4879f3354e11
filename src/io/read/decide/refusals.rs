//! Why no reading fits.

use super::Judge;
use crate::io::read::cell::words::Role;
use crate::io::read::propose::MAX_EXTENT;
use crate::io::read::sheet::too_many;
use crate::io::read::weigh::{Evidence, Weighed};
use crate::model::{Error, Side};

impl Judge<'_> {
    /// Why the likeliest costs have no margins, where labels tell: a list is missing, or has the wrong length.
    pub(super) fn lack(&self, ranked: &[Weighed]) -> Option<Error> {
        let costs = ranked
            .iter()
            .find(|weighed| weighed.has(Evidence::NoMargins))?
            .proposal
            .costs;
        let length = |role: Role| {
            let mut lists = self
                .parts
                .lists
                .whole_runs()
                .filter(|list| !list.area.overlaps(costs));
            lists
                .find(|list| {
                    list.labels()
                        .any(|label| label.names_margin() && label.role == role)
                })
                .map(|list| list.area.size())
        };
        let [rows, columns] = Side::BOTH.map(|lines| costs.count(lines));
        Some(Error::new(
            match (length(Role::Supply), length(Role::Demand)) {
                (Some(supplies), Some(_)) if supplies != rows => {
                    format!("There are {rows} rows of costs but {supplies} supplies.")
                }
                (Some(_), Some(demands)) if demands != columns => {
                    format!("There are {columns} columns of costs but {demands} demands.")
                }
                (Some(_), None) => {
                    "There are costs and supplies, but no demand row and no list named demand."
                        .into()
                }
                (None, Some(_)) => {
                    "There are costs and demands, but no supply column and no list named supply."
                        .into()
                }
                _ => return None,
            },
        ))
    }

    /// A block is past the limit, so whatever else could be read is not the problem.
    pub(super) fn oversize(&self) -> Option<Error> {
        let is_too_large = |lines: Side| {
            self.parts
                .fields
                .iter()
                .any(|field| !field.is_thin() && field.count(lines) > MAX_EXTENT)
        };
        [(Side::Row, "rows"), (Side::Column, "columns")]
            .into_iter()
            .find(|&(lines, _)| is_too_large(lines))
            .map(|(_, lines)| too_many(lines))
    }

    pub(super) fn nothing_fits(&self) -> Error {
        Error::new(match self.parts.survey.numbers {
            0 => {
                "No rows of numbers were found. A table has a row of costs for each source, its supply last, and a row of demands below."
            }
            _ => "The costs, the supplies and the demands could not be told apart.",
        })
    }
}
