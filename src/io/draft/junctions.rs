//! Marking places of a table's draft as junctions.

use crate::io::draft::Draft;
use crate::model::{Cell, JUNCTION, Line, Result, Side};

impl Draft {
    fn line_named(&self, side: Side, name: &str) -> Option<Line> {
        (1..=self.count(side))
            .map(|index| Line { side, index })
            .find(|line| self.get(line.cell(0)).trim() == name)
    }

    fn meeting(&self, name: &str) -> Option<Cell> {
        Some(
            self.line_named(Side::Row, name)?
                .cell(self.line_named(Side::Column, name)?.index),
        )
    }

    fn amount_of(&self, line: Line) -> Cell {
        line.cell(self.count(line.side.other()) + 1)
    }

    /// The names of the sources and the destinations, each once.
    pub fn places(&self) -> Vec<String> {
        let mut names: Vec<String> = Vec::new();
        for line in Side::BOTH
            .into_iter()
            .flat_map(|side| (1..=self.count(side)).map(move |index| Line { side, index }))
        {
            let name = self.get(line.cell(0)).trim();
            if !name.is_empty() && !names.iter().any(|known| known == name) {
                names.push(name.into());
            }
        }
        names
    }

    pub fn is_junction(&self, name: &str) -> bool {
        self.meeting(name)
            .is_some_and(|cell| self.get(cell).trim().eq_ignore_ascii_case(JUNCTION))
    }

    /// Gives the place the row or column that it lacks, with no routes yet and no amount of its own.
    pub fn make_junction(&mut self, name: &str) -> Result<()> {
        for side in Side::BOTH {
            if self.line_named(side, name).is_none() {
                self.add_line(side)?;
                let line = Line {
                    side,
                    index: self.count(side),
                };
                self.set(line.cell(0), name.into());
                (1..=self.count(side.other()))
                    .for_each(|along| self.set(line.cell(along), "M".into()));
                self.set(self.amount_of(line), "0".into());
            }
        }
        if let Some(cell) = self.meeting(name) {
            self.set(cell, JUNCTION.into());
        }
        Ok(())
    }

    /// Takes away a line of the place that has no amount of its own, if it has one.
    pub fn unmake_junction(&mut self, name: &str) -> Result<()> {
        let Some(cell) = self.meeting(name) else {
            return Ok(());
        };
        self.set(cell, "M".into());
        let idle = cell
            .lines()
            .into_iter()
            .rfind(|&line| self.get(self.amount_of(line)).trim() == "0");
        idle.map_or(Ok(()), |line| self.remove_line(line))
    }
}
