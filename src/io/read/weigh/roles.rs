//! Evidence from words: which margin is which, and whether the names of a list are those of the costs.

use super::{Case, Evidence};
use crate::io::read::area::{Area, Edge};
use crate::io::read::cell::words::{Role, is_next_name, suggestion};
use crate::io::read::propose::{AmountList, Label, Position, Strength};
use crate::io::read::settings::SupplyAt;
use crate::io::read::survey::CellKind;
use crate::model::{Cell, Side};

/// Of long lists of names, the first are evidence enough.
const MAX_COMPARED: usize = 60;

impl Case<'_> {
    fn label_of(&self, margin: &AmountList) -> Option<Label> {
        let own = margin.list.label;
        let title = margin.list.title;
        let is_titled = margin.position == Position::Apart
            || (margin.list.along == Side::Row && !self.proposal.is_framed());
        let title = if is_titled { title } else { None };
        // In a table, a capital letter is far more often a name than a symbol.
        let is_name = |own: &Label| {
            own.strength == Strength::Suggestion
                && margin.position != Position::Apart
                && !self.survey.text(own.cell).starts_with(char::is_lowercase)
        };
        let own = own.filter(|own| !is_name(own));
        own.filter(|own| own.strength > Strength::Suggestion)
            .or(title.filter(|title| title.names_margin()))
            .or(own)
            .or(title)
    }

    /// Where both margins are called the same, the plainer label stands.
    fn settle_labels(&mut self) {
        let [mut side, mut foot] =
            Side::BOTH.map(|lines| self.label_of(self.proposal.margin(lines)?));
        let clash = side.zip(foot).filter(|(one, other)| {
            one.names_margin() && other.names_margin() && one.role == other.role
        });
        if let Some((one, other)) = clash {
            // A corner that both margins start from, or a title that both stand under, tells nothing.
            self.add_if(
                one.cell != other.cell && one.strength == other.strength,
                Evidence::LabelsClash(other.cell),
            );
            if one.strength <= other.strength {
                side = None;
            }
            if other.strength <= one.strength {
                foot = None;
            }
        }
        self.labels = [side, foot];
    }

    fn is_called(&self, lines: Side, role: Role) -> bool {
        self.labels[lines as usize].is_some_and(|label| label.names_margin() && label.role == role)
    }

    /// What the amounts of the rows, or of the columns, are in this reading.
    fn role_of(&self, lines: Side) -> Role {
        if (lines == Side::Row) == self.is_turned {
            Role::Demand
        } else {
            Role::Supply
        }
    }

    fn weigh_label(&mut self, lines: Side) {
        let label = self.labels[lines as usize];
        let role = self.role_of(lines);
        if let Some((label, margin)) = label.zip(self.proposal.margin(lines)) {
            self.add_if(
                label.role == role || label.names_margin(),
                Evidence::Labelled(label.strength),
            );
            self.add_if(
                label.role == Role::Total && self.proposal.is_framed(),
                Evidence::CalledTotal,
            );
            self.add_if(
                matches!(label.role, Role::Costs | Role::Shipments)
                    && margin.position == Position::Apart,
                Evidence::ListCalledOtherwise,
            );
        }
        if !label.is_some_and(Label::names_margin) && self.reading.margins.of(lines).is_empty() {
            let ignored = self.parts.labelled.iter().find(|other| other.role == role);
            self.evidence
                .extend(ignored.map(|other| Evidence::LabelIgnored(other.cell, other.strength)));
        }
    }

    pub(super) fn weigh_labels(&mut self) {
        let proposal = self.proposal;
        self.settle_labels();
        self.is_turned = match self.reading.supply {
            Some(supply_at)
                if proposal
                    .side
                    .as_ref()
                    .is_some_and(|side| side.position != Position::Apart) =>
            {
                supply_at == SupplyAt::Bottom
            }
            _ => {
                proposal.is_turned
                    || self.is_called(Side::Row, Role::Demand)
                    || self.is_called(Side::Column, Role::Supply)
            }
        };
        self.add_if(
            self.is_turned && !proposal.is_turned && !proposal.is_framed(),
            Evidence::Turned,
        );
        self.add_if(proposal.is_turned, Evidence::Unconventional);
        Side::BOTH
            .into_iter()
            .for_each(|lines| self.weigh_label(lines));
    }

    /// The name of a margin that is in the frame, if it carries on from the name before it.
    fn name_in_series(&self, lines: Side) -> Option<Cell> {
        let survey = self.survey;
        let edge = Edge::along(lines)[1];
        let margin = self.proposal.margin(lines.other())?;
        if margin.position != Position::Beside(edge) || self.is_labelled(lines.other()) {
            return None;
        }
        let names = self.names.of(lines)?;
        let name = names.beyond(edge, 1)?.first();
        is_next_name(survey.text(name), survey.text(names.last())).then_some(name)
    }

    fn compare_names(&mut self, of_costs: Area, of_list: Area) {
        let survey = self.survey;
        let position = |cell: Cell| {
            of_costs
                .cells()
                .take(MAX_COMPARED)
                .position(|known| survey.text(known).eq_ignore_ascii_case(survey.text(cell)))
        };
        let found: Vec<_> = of_list.cells().take(MAX_COMPARED).map(position).collect();
        let misplaced = found
            .iter()
            .enumerate()
            .position(|(at, found)| found.is_some_and(|found| found != at));
        let agree = found.iter().all(Option::is_some)
            || (of_list.size() > MAX_COMPARED && found.iter().any(Option::is_some));
        self.evidence.extend(if agree {
            Some(Evidence::NamesAgree)
        } else {
            misplaced.map(|at| Evidence::NamesDisagree(of_list.cell(at)))
        });
    }

    /// A sentence may name the places before it gives their amounts, and a name such as "Plant 1" tells its own role.
    fn weigh_wording(&mut self, names: Area, list: Area, lines: Side) {
        let survey = self.survey;
        let words = survey.text(survey.first_filled(list.top));
        let is_in_words =
            |cell: &Cell| survey.text(*cell).len() > 2 && words.contains(survey.text(*cell));
        self.add_if(
            list.count(Side::Row) == 1
                && names.size() > 1
                && names.sample().all(|cell| is_in_words(&cell)),
            Evidence::NamesAgree,
        );
        let other_role = self.role_of(lines.other());
        let suggests_other = |cell: Cell| {
            survey.text(cell).len() > 4 && suggestion(survey.text(cell)) == Some(other_role)
        };
        self.add_if(
            [names.first(), names.last()]
                .into_iter()
                .all(suggests_other),
            Evidence::NamesOfOtherRole,
        );
    }

    /// An unlabelled last row or column may be one more place, with the margin missing.
    fn weigh_last_lines(&mut self) {
        let has_odd_corner = self
            .evidence
            .iter()
            .any(|evidence| matches!(evidence, Evidence::OddCorner(_)));
        let has_own_supply =
            has_odd_corner && self.is_labelled(Side::Row) && !self.is_labelled(Side::Column);
        let first_cell = self
            .proposal
            .foot
            .as_ref()
            .map(|foot| self.survey.first_filled(foot.list.area.top));
        let name = first_cell.filter(|&cell| self.survey.kind(cell) == CellKind::Text);
        self.add_if(
            has_own_supply || self.name_in_series(Side::Row).is_some(),
            Evidence::LastRowIsSource(name),
        );
        self.evidence.extend(
            self.name_in_series(Side::Column)
                .map(Evidence::LastColumnIsDestination),
        );
    }

    pub(super) fn weigh_names(&mut self) {
        for lines in Side::BOTH {
            let apart = if self.proposal.is_framed() {
                None
            } else {
                self.proposal.margin(lines)
            };
            let Some((names, AmountList { list, .. })) = self.names.of(lines).zip(apart) else {
                continue;
            };
            if let Some(own) = list.names.filter(|own| !own.overlaps(names)) {
                self.compare_names(names, own);
            }
            self.weigh_wording(names, list.area, lines);
        }
        if !self.has(Evidence::TotalsAgree) && self.reading.supply.is_none() {
            self.weigh_last_lines();
        }
    }
}
