//! A set of worksheets as documents, and as a link for each student.

use crate::io::export::document::{self, Length};
use crate::io::export::piece::Piece;
use crate::io::export::sheets::{csv_rows, guard};
use crate::io::link::{self, Bookmark, Place, View};
use crate::model::{Problem, Result};
use crate::refuse;
use crate::solver::{Detail, Request};
use crate::teach::homework::wording::{self, answer_heading, sheet_heading};
use crate::teach::homework::{self, Homework, KeyLine};
use crate::teach::steps::Walkthrough;
use crate::text::words::count;
use serde::{Deserialize, Serialize};

/// What is handed out. Only the sheets are for students.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Handout {
    #[default]
    Sheets,
    Key,
    Worked(Length),
}

/// A homework with its tables.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClassSet {
    pub homework: Homework,
    pub problems: Vec<Problem>,
}

pub type Pieces<'a> = Box<dyn Iterator<Item = Piece> + 'a>;

/// Each on a page of its own.
fn pages<'a>(pages: impl Iterator<Item = Vec<Piece>> + 'a) -> Pieces<'a> {
    Box::new(
        pages
            .flat_map(|page| [Piece::PageBreak].into_iter().chain(page))
            .skip(1),
    )
}

impl ClassSet {
    pub fn key(&self, progress: &dyn Fn(usize, usize)) -> Result<Vec<KeyLine>> {
        homework::key(
            &self.problems,
            &self.homework.requirements.options(),
            progress,
        )
    }

    pub fn walkthroughs(&self) -> Result<Vec<Walkthrough>> {
        let options = self.homework.requirements.options();
        self.problems
            .iter()
            .map(|problem| Walkthrough::new(&Request::new(problem, &options), Detail::Steps))
            .collect()
    }

    fn sheet(&self, problem: &Problem, number: usize) -> Vec<Piece> {
        let homework = &self.homework;
        let requirements = &self.homework.requirements;
        [
            Piece::Title(sheet_heading(homework, number)),
            Piece::Blank("Name".into()),
        ]
        .into_iter()
        .chain(wording::instructions(homework).into_iter().map(Piece::Text))
        .chain([
            Piece::Grid(wording::table(requirements, problem)),
            Piece::Text(wording::task(requirements)),
            Piece::Text(wording::conventions(requirements)),
        ])
        .collect()
    }

    fn worked(&self, walkthrough: &Walkthrough, number: usize, length: Length) -> Vec<Piece> {
        match length {
            Length::Full => {
                let notation = (number == 1).then(document::notation);
                notation
                    .into_iter()
                    .chain(wording::worked_answer(walkthrough, number).flat_map(document::step))
                    .collect()
            }
            Length::Short => [Piece::Title(answer_heading(&self.homework, number))]
                .into_iter()
                .chain(document::short_working(walkthrough))
                .collect(),
        }
    }

    pub fn pieces(&self, part: Handout, progress: &dyn Fn(usize, usize)) -> Result<Pieces<'_>> {
        Ok(match part {
            Handout::Sheets => pages(
                self.problems
                    .iter()
                    .zip(1..)
                    .map(|(problem, number)| self.sheet(problem, number)),
            ),
            Handout::Key => Box::new(
                [
                    Piece::Title(wording::key_heading(&self.homework)),
                    Piece::Text(wording::key_preface(&self.homework.requirements)),
                    Piece::Table(wording::key_table(
                        &self.homework.requirements,
                        &self.key(progress)?,
                    )),
                ]
                .into_iter(),
            ),
            Handout::Worked(length) => pages(
                self.walkthroughs()?
                    .into_iter()
                    .zip(1..)
                    .map(move |(walk, number)| self.worked(&walk, number, length)),
            ),
        })
    }

    pub fn key_csv(&self, progress: &dyn Fn(usize, usize)) -> Result<String> {
        let table = wording::key_table(&self.homework.requirements, &self.key(progress)?);
        Ok(csv_rows([table.head].into_iter().chain(table.rows)))
    }

    /// A sheet for each line of `names`, in order, with a link that opens it in Practise on the page at `address`.
    pub fn links_csv(&self, names: &str, address: &str) -> Result<String> {
        let names = names
            .lines()
            .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
        let names: Vec<_> = names.filter(|name| !name.is_empty()).collect();
        match names.len() {
            0 => refuse!("There are no names. Put one on each line."),
            students if students > self.problems.len() => refuse!(
                "There are {students} names and only {}. Make at least {students}: the first ones stay the same.",
                count(self.problems.len(), "problem", "problems")
            ),
            _ => {}
        }
        let bookmark = Bookmark {
            options: self.homework.requirements.options(),
            place: Place::in_view(View::Practise),
            ..Bookmark::default()
        };
        let row = |(at, name): (usize, &String)| {
            let problem = &self.problems[at];
            let fragment = link::encode(&link::table_fields(problem), problem, &bookmark);
            vec![
                guard(name),
                (at + 1).to_string(),
                format!("{address}#{fragment}"),
            ]
        };
        let head = ["Name", "Worksheet", "Link"].map(String::from).into();
        Ok(csv_rows(
            [head].into_iter().chain(names.iter().enumerate().map(row)),
        ))
    }
}
