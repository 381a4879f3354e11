//! The second stage: every way in which blocks and lists on the sheet could be costs, supplies and demands.

mod blocks;
mod labels;
mod lists;
mod margins;
mod marked;

pub use blocks::MAX_EXTENT;
pub use labels::{Label, Strength, heading_shift};
pub use lists::List;
pub use margins::{AmountList, Position, REACH};
pub use marked::marked;

use crate::io::read::area::{Area, Edge};
use crate::io::read::cell::words::{Role, mentions};
use crate::io::read::settings::{Reading, SupplyAt};
use crate::io::read::survey::Survey;
use crate::model::{Cell, Side};
use lists::Lists;
use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// Costs, the amounts of their rows (`side`) and those of their columns (`foot`). One that is absent is typed, or missing.
#[derive(Clone, Debug)]
pub struct Proposal {
    pub costs: Area,
    pub side: Option<AmountList>,
    pub foot: Option<AmountList>,
    /// The columns are proposed as the sources. Labels may say so too.
    pub is_turned: bool,
}

impl Proposal {
    /// The amounts of the rows, or of the columns.
    pub fn margin(&self, lines: Side) -> Option<&AmountList> {
        if lines == Side::Row {
            self.side.as_ref()
        } else {
            self.foot.as_ref()
        }
    }

    pub fn margins(&self) -> impl Iterator<Item = &AmountList> + Clone {
        self.side.iter().chain(&self.foot)
    }

    pub fn areas(&self) -> impl Iterator<Item = Area> + Clone {
        self.margins()
            .map(|margin| margin.list.area)
            .chain([self.costs])
    }

    /// Where no label tells, the columns may be the sources if their list comes first, or if a word suggests it.
    fn turned(&self) -> Option<Self> {
        let side = &self.side.as_ref()?.list;
        let foot = &self.foot.as_ref()?.list;
        let suggests = |of_side: Role, of_foot: Role| {
            side.labels().any(|label| label.role == of_side)
                || foot.labels().any(|label| label.role == of_foot)
        };
        let are_alike = !self.is_framed() && side.along == foot.along;
        // A square table has the two lists proposed both ways round already.
        let is_open = are_alike
            && side.area.size() != foot.area.size()
            && !side.labels().chain(foot.labels()).any(Label::names_margin);
        let is_likely = suggests(Role::Demand, Role::Supply)
            || (foot.area < side.area && !suggests(Role::Supply, Role::Demand));
        (is_open && is_likely).then(|| Self {
            is_turned: true,
            ..self.clone()
        })
    }

    /// Lists that are named as margins stay so, wherever a table's supplies are said to be.
    fn is_as_told(&self, supply: Option<SupplyAt>) -> bool {
        match (supply, self.frame()) {
            (None | Some(SupplyAt::None), _) | (Some(SupplyAt::Bottom), Some(_)) => true,
            (Some(SupplyAt::Right), Some((side, _))) => {
                side.position == Position::Beside(Edge::Right)
            }
            (Some(SupplyAt::Left), Some((side, _))) => {
                side.position == Position::Beside(Edge::Left)
            }
            (_, None) => self
                .margins()
                .all(|margin| margin.list.labels().any(Label::names_margin)),
        }
    }

    /// Whether both margins belong to the table of costs.
    pub fn is_framed(&self) -> bool {
        self.frame().is_some()
    }

    /// The side and the foot, if they do.
    pub fn frame(&self) -> Option<(&AmountList, &AmountList)> {
        self.side
            .as_ref()
            .zip(self.foot.as_ref())
            .filter(|(side, foot)| {
                side.position != Position::Apart && foot.position != Position::Apart
            })
    }
}

/// What stands on a sheet, however it is to be read.
pub struct Parts<'a> {
    pub survey: &'a Survey<'a>,
    /// Each stretch of rows with values in the same columns.
    pub fields: Vec<Area>,
    pub lists: Lists<'a>,
    /// The labels of the lists that are called supplies or demands, the plainest first.
    pub labelled: Vec<Label>,
    /// The sheet's first two numbers, if they stand by themselves.
    pub sizes: Option<[Cell; 2]>,
    titles: RefCell<BTreeMap<Cell, Option<Role>>>,
}

fn sizes(survey: &Survey) -> Option<[Cell; 2]> {
    let values: Vec<_> = Area::new(0..6, 0..8)
        .cells()
        .filter(|&cell| survey.kind(cell).is_value())
        .take(3)
        .collect();
    let &[first, second] = values.first_chunk()?;
    let is_under_heading = first.row > 0
        && !survey.is_single_cell(first.row - 1)
        && survey.first_filled(first.row) != first;
    (values.get(2)?.row > second.row && !is_under_heading).then_some([first, second])
}

impl<'a> Parts<'a> {
    pub fn new(survey: &'a Survey<'a>) -> Self {
        let lists = Lists::new(survey);
        let mut labelled: Vec<_> = lists
            .whole_runs()
            .filter(|list| list.area.size() > 1 && !survey.is_counting(list.area))
            .filter_map(|list| list.label)
            .filter(|label| label.names_margin())
            .collect();
        labelled.sort_by_key(|label| Reverse(label.strength));
        Self {
            survey,
            fields: blocks::fields(survey),
            lists,
            labelled,
            sizes: sizes(survey),
            titles: RefCell::default(),
        }
    }

    /// Whether a cell speaks of costs or of shipments.
    pub fn role_of_title(&self, cell: Cell) -> Option<Role> {
        let role = || {
            [Role::Costs, Role::Shipments]
                .into_iter()
                .find(|&role| mentions(self.survey.text(cell), role))
        };
        *self.titles.borrow_mut().entry(cell).or_insert_with(role)
    }

    /// Every block with every pair of margins that fits it, and alone.
    pub fn proposals(&self, reading: &Reading) -> Vec<Proposal> {
        let mut proposals = Vec::new();
        for costs in blocks::within(self.survey, &self.fields) {
            let [sides, feet] = Side::BOTH.map(|lines| match reading.margins.of(lines) {
                [] if reading.supply != Some(SupplyAt::None) => {
                    self.margins(costs, lines).into_iter().map(Some).collect()
                }
                _ => vec![None],
            });
            for (side, foot) in sides
                .iter()
                .flat_map(|side| feet.iter().map(move |foot| (side, foot)))
            {
                let proposal = Proposal {
                    costs,
                    side: side.clone(),
                    foot: foot.clone(),
                    is_turned: false,
                };
                let overlap = side
                    .as_ref()
                    .zip(foot.as_ref())
                    .is_some_and(|(side, foot)| side.list.area.overlaps(foot.list.area));
                if !overlap && proposal.margins().count() > 0 {
                    let turned = proposal.turned();
                    proposals.extend([proposal].into_iter().chain(turned));
                }
            }
            proposals.push(Proposal {
                costs,
                side: None,
                foot: None,
                is_turned: false,
            });
        }
        proposals.retain(|proposal| proposal.is_as_told(reading.supply));
        proposals
    }
}
