//! The draft of a table.

use crate::io::draft::{Draft, DraftKind, MAX_CELLS};
use crate::io::export::sheets::guard;
use crate::io::read::{Reading, read_grid, readings};
use crate::io::statement;
use crate::model::{Error, Line, Matrix, Problem, Result, Side, Table};
use crate::refuse;

const STORED_VERSION: &str = "v=1\n";

/// A table as CSV with its names in quotes, for one that is too large for the grid.
pub fn as_text(problem: &Problem) -> String {
    let line = |(at, mut cells): (usize, Vec<String>)| {
        let names = if at == 0 { cells.len() } else { 1 };
        for name in &mut cells[..names] {
            *name = format!("\"{}\"", guard(name).replace('"', "\"\""));
        }
        cells.join(",") + "\n"
    };
    problem.text_rows().enumerate().map(line).collect()
}

pub(super) fn named_table(text: &str) -> Option<Problem> {
    let understood = readings(text, &Reading::default()).into_result().ok()?;
    let is_whole = understood.names.first_row
        && understood.names.first_column
        && understood
            .notes
            .iter()
            .all(|note| note.starts_with(statement::NOTE));
    (is_whole && understood.problem.cell_count() <= MAX_CELLS).then_some(understood.problem)
}

impl Draft {
    pub fn of_table(problem: &Problem) -> Self {
        Self {
            kind: DraftKind::Table,
            rows: problem.text_rows().collect(),
        }
    }

    /// Of the commonest size in exercises.
    pub fn blank() -> Self {
        let mut draft = Self::of_table(&Problem::numbered(
            Matrix::from_fn(3, 4, |_| 0),
            vec![0; 3],
            vec![0; 4],
        ));
        draft.clear_numbers();
        draft
    }

    /// A version line, and then the rows with tabs between their cells.
    pub fn stored(&self) -> String {
        let line = |row: &Vec<String>| {
            row.iter()
                .map(|cell| cell.replace(['\t', '\n'], " "))
                .collect::<Vec<_>>()
                .join("\t")
        };
        STORED_VERSION.to_owned() + &self.rows.iter().map(line).collect::<Vec<_>>().join("\n")
    }

    pub fn from_stored(text: &str) -> Result<Self> {
        let Some(lines) = text.strip_prefix(STORED_VERSION) else {
            refuse!("the table being edited is in a format that is not known")
        };
        let rows = lines
            .split('\n')
            .map(|line| line.split('\t').map(String::from).collect())
            .collect();
        let draft = Self {
            kind: DraftKind::Table,
            rows,
        };
        let costs = draft.count(Side::Row) * draft.count(Side::Column);
        if !(1..=MAX_CELLS).contains(&costs)
            || draft
                .rows
                .iter()
                .any(|row| row.len() != draft.extent().columns)
        {
            refuse!("the table being edited is damaged");
        }
        Ok(draft)
    }

    /// The sources or the destinations.
    pub fn count(&self, side: Side) -> usize {
        self.extent().count(side).saturating_sub(2)
    }

    /// Adds a source or a destination before the margin.
    pub fn add_line(&mut self, side: Side) -> Result<()> {
        let [sources, destinations] =
            Side::BOTH.map(|each| self.count(each) + usize::from(each == side));
        Table::check_size(sources, destinations)?;
        if sources * destinations > MAX_CELLS {
            refuse!("The grid takes up to 2,500 costs. Give a larger table under “Paste or open”.");
        }
        let (letter, at) = if side == Side::Row {
            ('S', sources)
        } else {
            ('D', destinations)
        };
        let is_free = |name: &String| {
            !self.rows[0].contains(name) && self.rows.iter().all(|row| row[0] != *name)
        };
        let name = (at..)
            .map(|number| format!("{letter}{number}"))
            .find(is_free)
            .unwrap_or_default();
        match side {
            Side::Row => self
                .rows
                .insert(at, vec![String::new(); self.extent().columns]),
            Side::Column => self
                .rows
                .iter_mut()
                .for_each(|row| row.insert(at, String::new())),
        }
        self.set(Line { side, index: at }.cell(0), name);
        Ok(())
    }

    /// Makes every supply and demand 1.
    pub fn make_assignment(&mut self) {
        for (side, far) in [
            (Side::Row, self.extent().columns - 1),
            (Side::Column, self.extent().rows - 1),
        ] {
            (1..=self.count(side))
                .for_each(|index| self.set(Line { side, index }.cell(far), "1".into()));
        }
    }

    pub fn can_remove(&self, side: Side) -> bool {
        self.count(side) > 1
    }

    pub fn remove_line(&mut self, line: Line) -> Result<()> {
        if !self.can_remove(line.side) {
            refuse!("The table needs at least one source and one destination.");
        }
        match line.side {
            Side::Row => _ = self.rows.remove(line.index),
            Side::Column => self
                .rows
                .iter_mut()
                .for_each(|row| _ = row.remove(line.index)),
        }
        Ok(())
    }

    pub fn problem(&self, reading: &Reading) -> Result<Problem> {
        let mut named = self.clone();
        for (side, letter) in [(Side::Row, 'S'), (Side::Column, 'D')] {
            for index in 1..self.extent().count(side) {
                let place = Line { side, index }.cell(0);
                let name = self.get(place).trim();
                named.set(
                    place,
                    if name.is_empty() {
                        format!("{letter}{index}")
                    } else {
                        guard(name)
                    },
                );
            }
        }
        read_grid(&named.rows, reading)
    }

    /// The problem with 0 for each number that is still to be typed, so that its totals and faults show meanwhile.
    pub fn so_far(&self, reading: &Reading) -> Result<Problem> {
        let mut draft = self.clone();
        self.blanks()
            .into_iter()
            .for_each(|place| draft.set(place, "0".into()));
        draft.problem(reading)
    }
}

impl From<Draft> for String {
    fn from(draft: Draft) -> Self {
        draft.stored()
    }
}

impl TryFrom<String> for Draft {
    type Error = Error;

    fn try_from(stored: String) -> Result<Self> {
        Self::from_stored(&stored)
    }
}
