//! Makes small tables that show some lessons, by drawing tables until one does.

mod key;
mod lesson;
mod settings;
pub mod wording;

pub use key::{KeyLine, key};
pub use lesson::{LESSONS, Lesson};
pub use settings::Homework;

use crate::model::random::Random;
use crate::model::{
    Aim, Cell, Cross, Matrix, MethodId, Options, PROHIBITED, Problem, ProblemKind, Result,
};
use crate::refuse;
use crate::solver::prepare::Prepared;
use serde::{Deserialize, Serialize};

/// Tables drawn for each problem before giving up.
const TRIES: usize = 20_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Requirements {
    pub rows: usize,
    pub columns: usize,
    pub seed: u64,
    pub lessons: Vec<Lesson>,
    /// For [`Lesson::Rounds`]: how many pivots.
    pub rounds: usize,
    pub method: MethodId,
    pub cross: Cross,
    pub count: usize,
}

impl Requirements {
    pub fn has(&self, lesson: Lesson) -> bool {
        self.lessons.contains(&lesson)
    }

    /// Those under which the tables show their lessons.
    pub fn options(&self) -> Options {
        let mut options = Options::default().for_method(self.method);
        options.conventions.cross = self.cross;
        options
    }

    fn draw(&self, random: &mut Random) -> Problem {
        let mut problem = self.draw_table(random);
        if self.has(Lesson::Profits) {
            problem.aim = Aim::Maximise;
        }
        if self.has(Lesson::Assignment) {
            problem.kind = ProblemKind::Assignment;
        }
        problem
    }

    /// A seed's tables are promised, so a lesson may add draws only when it is asked for.
    fn draw_table(&self, random: &mut Random) -> Problem {
        // Narrow ranges make ties likely, and wide ones make long improvements likely.
        let dearest = [5, 9, 12, 20][random.below(4)];
        let barred = self
            .has(Lesson::Prohibited)
            .then(|| Cell::new(random.below(self.rows), random.below(self.columns)));
        let costs = Matrix::from_fn(self.rows, self.columns, |cell| {
            if barred == Some(cell) {
                PROHIBITED
            } else {
                random.between(1, dearest)
            }
        });
        if self.has(Lesson::Assignment) {
            return Problem::numbered(costs, vec![1; self.rows], vec![1; self.columns]);
        }
        let lots = self.rows.max(self.columns) as i64 * random.between(2, 5);
        let surplus = if self.has(Lesson::Unbalanced) {
            [-2, -1, 1, 2, 3][random.below(5)]
        } else {
            0
        };
        let mut share = |lines: usize, lots: i64| {
            let mut amounts = vec![5; lines];
            (lines as i64..lots).for_each(|_| amounts[random.below(lines)] += 5);
            amounts
        };
        Problem::numbered(
            costs,
            share(self.rows, lots + surplus),
            share(self.columns, lots),
        )
    }

    fn is_shown_by(&self, problem: &Problem, options: &Options) -> Result<bool> {
        if self.has(Lesson::Assignment) {
            lesson::are_shown_by_assignment(&self.lessons, problem, options)
        } else {
            lesson::are_shown(
                &self.lessons,
                self.rounds,
                &Prepared::new(problem, options)?,
                options,
            )
        }
    }

    fn check(&self) -> Result<()> {
        if ![self.rows, self.columns]
            .iter()
            .all(|lines| (2..=10).contains(lines))
            || !(1..=1000).contains(&self.count)
        {
            refuse!(
                "A made problem has 2 to 10 sources and destinations, and a set has 1 to 1,000 problems."
            );
        }
        for &lesson in &self.lessons {
            if lesson.is_about_the_ladder() && !self.method.get().has_ladder() {
                refuse!(
                    "The lesson {} is about the ladder, so its method must be TOCM-TBVAM or TBVAM.",
                    lesson.id()
                );
            }
            if let Some(other) = self.lessons.iter().find(|&&other| lesson.rules_out(other)) {
                refuse!(
                    "No table can show both “{}” and “{}”. Drop one.",
                    lesson.title(),
                    other.title()
                );
            }
        }
        Ok(())
    }

    /// `count` different problems. A longer set starts with the problems of a shorter one.
    pub fn problems(&self, progress: &dyn Fn(usize, usize)) -> Result<Vec<Problem>> {
        self.check()?;
        let options = self.options();
        let mut random = Random::new(self.seed, 0);
        let mut found = Vec::new();
        let mut misses = 0;
        while found.len() < self.count {
            let problem = self.draw(&mut random);
            misses += 1;
            if self.is_shown_by(&problem, &options)? && !found.contains(&problem) {
                found.push(problem);
                progress(found.len(), self.count);
                misses = 0;
            } else if misses == TRIES {
                let which = match found.len() {
                    0 => "No".into(),
                    count => format!("After the first {count}, no further"),
                };
                refuse!(
                    "{which} {} × {} table that shows all that was asked was found in 20,000 tries. Ask for less, or try another size or seed.",
                    self.rows,
                    self.columns
                );
            }
        }
        Ok(found)
    }
}
