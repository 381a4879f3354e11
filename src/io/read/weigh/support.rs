//! Evidence from the sheet as a whole: how much of it a reading leaves over, and whether more than a shape speaks for it.

use super::{Case, Evidence};
use crate::io::read::area::Area;
use crate::io::read::propose::Position;
use crate::io::read::settings::SupplyAt;
use crate::model::Side;

impl Case<'_> {
    /// With one source or one destination, totals agree by chance too often.
    fn is_borne_out_by_totals(&self) -> bool {
        self.has(Evidence::TotalsAgree) && !self.has(Evidence::Thin)
    }

    fn has_only_its_shape(&self) -> bool {
        let others = [
            Evidence::SizesStated,
            Evidence::NamesAgree,
            Evidence::AmountsInNames,
            Evidence::AfterSign,
        ];
        !(self.labelled_margins() > 0
            || self.is_borne_out_by_totals()
            || others.into_iter().any(|other| self.has(other)))
    }

    /// A shape is enough for the usual layouts, if they take in most of the numbers.
    fn needs_more_than_a_shape(&self, left_over: usize) -> bool {
        let proposal = self.proposal;
        let costs = self.proposal.costs;
        let has_demands_on_top = proposal
            .frame()
            .is_some_and(|(_, foot)| foot.list.area.top < costs.top);
        let is_small_part = if self.has(Evidence::Thin) {
            left_over > 1 || (self.has(Evidence::ListFits) && proposal.margins().count() == 2)
        } else {
            left_over > costs.size()
        };
        is_small_part || (has_demands_on_top && !self.has(Evidence::TotalsAgree))
    }

    /// One margin is an edge torn off a block, and the other a list from elsewhere.
    fn is_patched_together(&self, left_over: usize) -> bool {
        let is_bare_edge = |lines: Side| {
            self.proposal
                .margin(lines)
                .is_some_and(|margin| margin.position != Position::Apart)
                && !self.is_labelled(lines)
        };
        if !self.has(Evidence::EdgeFits) || self.proposal.margins().count() < 2 {
            return false;
        }
        if self.has(Evidence::Thin) {
            return left_over > 0 || self.is_turned;
        }
        left_over > 0
            && Side::BOTH.into_iter().any(is_bare_edge)
            && !self.has(Evidence::SizesStated)
            && !self.is_borne_out_by_totals()
    }

    /// A named table may have its plan or its working after it. Any other must not pass over something far larger.
    fn is_scrap(&self, left_over: usize) -> bool {
        let costs = self.proposal.costs;
        let is_named = self.has(Evidence::CalledCosts)
            || (self.proposal.is_framed() && self.labelled_margins() == 2);
        let is_passed_over = |field: &Area| {
            !field.overlaps(costs) && !field.is_thin() && field.size() > 2 * costs.size() + 2
        };
        match (self.has(Evidence::Thin), is_named) {
            (true, true) => left_over > 3 * costs.size() + 5,
            (true, false) => left_over > costs.size() + 2,
            (false, true) => false,
            (false, false) => {
                left_over > 2 * costs.size() && self.parts.fields.iter().any(is_passed_over)
            }
        }
    }

    pub(super) fn weigh_support(&mut self, left_over: usize) {
        let lacks_amounts = !Side::BOTH.into_iter().all(|lines| self.has_amounts(lines));
        let is_unsupported = (self.has_only_its_shape() && self.needs_more_than_a_shape(left_over))
            || self.is_patched_together(left_over);
        self.add_if(left_over == 0, Evidence::AllNumbersUsed);
        self.add_if(left_over == 0 && self.is_outlined(), Evidence::Outlined);
        self.add_if(
            lacks_amounts && self.reading.supply != Some(SupplyAt::None),
            Evidence::NoMargins,
        );
        self.add_if(self.is_scrap(left_over), Evidence::Scrap);
        self.add_if(is_unsupported, Evidence::Unsupported);
    }
}
