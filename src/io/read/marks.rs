//! What the user has marked or typed for each part of a problem, on its way to becoming settings.

use crate::io::read::area::Area;
use crate::io::read::settings::Cells;
use crate::model::{Result, Setting};
use crate::refuse;
use crate::text::words::quoted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Costs,
    Supplies,
    Demands,
}

impl Part {
    pub const ALL: [Self; 3] = [Self::Costs, Self::Supplies, Self::Demands];

    pub fn name(self) -> &'static str {
        ["Costs", "Supplies", "Demands"][self as usize]
    }

    /// The last is followed by the first.
    pub fn next(self) -> Self {
        Self::ALL[(self as usize + 1) % Self::ALL.len()]
    }
}

/// For each part, the address of its cells or a list of amounts.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marks([String; 3]);

impl Marks {
    pub fn of(cells: Option<Cells>) -> Self {
        let areas = cells.map_or([None; 3], |cells| {
            [Some(cells.costs), cells.supply, cells.demand]
        });
        Self(areas.map(|area| area.map(|area| area.to_string()).unwrap_or_default()))
    }

    pub fn get(&self, part: Part) -> &str {
        &self.0[part as usize]
    }

    pub fn set(&mut self, part: Part, text: String) {
        self.0[part as usize] = text;
    }

    pub fn area(&self, part: Part) -> Option<Area> {
        Area::parse(self.get(part))
    }

    pub fn settings(&self) -> Result<Vec<Setting>> {
        let Some(costs) = self.area(Part::Costs) else {
            match self.get(Part::Costs).trim() {
                "" => refuse!("The costs are missing. Mark their cells."),
                text => refuse!(
                    "{} is not a block of cells. Mark the costs, or give their corners, as in B2:E4.",
                    quoted(text)
                ),
            }
        };
        let typed = |part: Part| {
            if self.area(part).is_some() {
                ""
            } else {
                self.get(part)
            }
        };
        let cells = Cells {
            costs,
            supply: self.area(Part::Supplies),
            demand: self.area(Part::Demands),
        };
        Ok(vec![
            cells.setting(),
            Setting::new(
                "margins",
                format!("{}/{}", typed(Part::Supplies), typed(Part::Demands)),
            ),
            Setting::new("supply", "auto"),
        ])
    }
}
