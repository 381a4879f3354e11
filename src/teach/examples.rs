//! The built-in tables: the thesis's three, and a gallery with one lesson each.

use crate::model::{Cell, Decimal, JUNCTION, Options, Problem, ProblemKind, Settings, Table};
use std::sync::LazyLock;

pub struct Example {
    pub id: &'static str,
    pub title: &'static str,
    pub watch: &'static str,
    /// Costs with the supply last, and then the demands; `/` ends a row.
    rows: &'static str,
    settings: &'static [(&'static str, &'static str)],
}

/// Returns the place among [`EXAMPLES`] of the one that has a problem's names and numbers.
pub fn example_with_table(problem: &Problem) -> Option<usize> {
    static TABLES: LazyLock<Vec<Problem>> =
        LazyLock::new(|| EXAMPLES.iter().map(Example::table).collect());
    TABLES
        .iter()
        .position(|table| table.has_same_table(problem))
}

impl Example {
    pub fn find(id: &str) -> Option<&'static Self> {
        EXAMPLES.iter().find(|example| example.id == id)
    }

    fn table(&self) -> Problem {
        let words: Vec<Vec<_>> = self
            .rows
            .split('/')
            .map(|row| row.split(' ').collect())
            .collect();
        let demand = &words[words.len() - 1];
        let body = &words[..words.len() - 1];
        let number = |word: &&str| Decimal::parse(if *word == JUNCTION { "0" } else { word });
        let junction = |(row, words): (usize, &Vec<&str>)| {
            Some(Cell::new(
                row,
                words.iter().position(|&word| word == JUNCTION)?,
            ))
        };
        let junctions: Vec<_> = body.iter().enumerate().filter_map(junction).collect();
        // Junctions are the last rows and the first columns.
        let names =
            |letter: char, count: usize| (1..=count).map(move |number| format!("{letter}{number}"));
        let table = Table {
            sources: names('S', body.len() - junctions.len())
                .chain(names('J', junctions.len()))
                .collect(),
            destinations: names('J', junctions.len())
                .chain(names('D', demand.len() - junctions.len()))
                .collect(),
            costs: body
                .iter()
                .flat_map(|row| &row[..demand.len()])
                .map(number)
                .collect(),
            supply: body
                .iter()
                .filter_map(|row| number(&row[demand.len()]))
                .collect(),
            demand: demand.iter().filter_map(number).collect(),
            junctions,
        };
        table
            .into_problem()
            .expect("every example is read by a test")
    }

    fn settings(&self) -> Settings {
        let mut settings = Settings::default();
        for (name, value) in self.settings {
            settings
                .set(name, value)
                .expect("every example is read by a test");
        }
        settings
    }

    /// An example whose amounts are all 1 is an assignment.
    pub fn problem(&self) -> Problem {
        let (mut problem, _) = self.settings().applied_to(self.table());
        if problem.could_be_assignment() {
            problem.kind = ProblemKind::Assignment;
        }
        problem
    }

    pub fn options(&self) -> Options {
        self.settings().options
    }
}

/// The place of the one that the page opens on, in which the ladder decides a tie.
pub const OPENING: usize = 1;

/// How many of [`EXAMPLES`] come from the thesis.
pub const FROM_THESIS: usize = 3;

pub static EXAMPLES: [Example; 17] = [
    Example {
        id: "example-1",
        title: "Thesis example 1: no ties",
        settings: &[],
        watch: "The largest penalty decides every allocation.",
        rows: "10 2 20 11 15/12 7 9 20 25/4 14 16 18 10/5 15 15 15",
    },
    Example {
        id: "example-2",
        title: "Thesis example 2: ties at every level",
        settings: &[],
        watch: "The first allocation ties on three rungs, and the fourth decides.",
        rows: "1 1 1 12/1 8 1 14/1 1 1 16/8 22 12",
    },
    Example {
        id: "table-25",
        title: "Thesis Table 25: a simulated 10 × 8",
        settings: &[],
        watch: "With two decimals exact ties are rare. Try a threshold under Options.",
        rows: "84.47 84.87 85.23 81.28 85.57 83.91 84 82.78 112/81.75 82.37 85.96 83.21 83.17 79.25 79.73 80.98 746/\
               79.64 82.85 82.01 81.04 85.29 78.59 85.61 83.18 755/84.49 82.45 81.66 80.65 83.3 79.58 83.93 83.72 742/\
               78.23 80.66 80.63 82.59 83.36 85.23 81.59 81.09 654/80.36 81.1 81.23 82.85 85.09 82.01 80.23 85.65 601/\
               85.02 85.61 84.61 79.52 78.05 84.13 81.99 84.78 673/80.95 85.73 82.59 84.53 85.9 81.58 83.21 84.84 542/\
               78.82 85.49 78.03 81.75 78.96 78.04 85.09 78.4 891/81.55 78.41 82.54 82.35 80.22 79.22 82.91 79.49 635/\
               554 944 983 855 834 702 919 560",
    },
    Example {
        id: "min-cost",
        title: "Rung 2: the smallest value decides",
        settings: &[],
        watch: "At allocation 1 the largest penalty is shared, and the cheaper cell wins.",
        rows: "12 1 8 15/4 3 6 15/11 12 8 15/20 20 5",
    },
    Example {
        id: "max-mean",
        title: "Rung 3: the largest mean decides",
        settings: &[],
        watch: "At allocation 1 penalties and values both tie, so the lines' means are compared.",
        rows: "7 4 3 25/2 6 9 30/1 8 7 20/15 20 40",
    },
    Example {
        id: "max-quantity",
        title: "Rung 4: the largest quantity decides",
        settings: &[],
        watch: "At allocation 1 the means tie too, and the cell that can take most wins.",
        rows: "4 4 1 30/4 3 1 15/1 1 5 15/10 25 25",
    },
    Example {
        id: "free-choice",
        title: "Rung 5: a free choice",
        settings: &[],
        watch: "At allocation 1 no rung separates the cells. Pick another and see what changes.",
        rows: "2 1 5 20/3 4 1 5/2 3 2 5/10 5 15",
    },
    Example {
        id: "threshold",
        title: "A threshold that helps",
        settings: &[("threshold", "80")],
        watch: "At 80 % the starting plan is optimal. Set 100 % under Options, and it is not.",
        rows: "11 11 2 3 40/12 6 4 1 35/3 10 12 7 25/20 20 35 25",
    },
    Example {
        id: "ladder-loses",
        title: "The ladder loses",
        settings: &[],
        watch: "The ladder is a rule of thumb: here TOCM-VAM's first pick does better. See Ties.",
        rows: "4 6 7 8 30/1 1 8 2 40/8 4 4 5 30/25 25 25 25",
    },
    Example {
        id: "degenerate",
        title: "Degeneracy and ε",
        settings: &[],
        watch: "A row and a column run out together, so MODI needs an ε.",
        rows: "12 6 7 1 10/3 9 8 8 30/4 4 9 1 20/25 5 20 10",
    },
    Example {
        id: "dummy",
        title: "More supply than demand",
        settings: &[],
        watch: "A dummy destination takes the surplus, and the answer says who keeps stock.",
        rows: "4 17 9 2 10/5 8 20 4 10/18 3 6 17 25/10 5 15 10",
    },
    Example {
        id: "prohibited",
        title: "Prohibited routes and M",
        settings: &[("method", "lcm")],
        watch: "Least cost is forced onto an M, and MODI takes the units off it.",
        rows: "3 5 4 20/4 M 6 25/2 7 M 15/25 20 15",
    },
    Example {
        id: "maximise",
        title: "Maximising profit",
        settings: &[("maximise", "true")],
        watch: "Profits become costs by taking each from the largest. Totals stay profits.",
        rows: "12 18 6 25 20/8 7 10 18 50/14 3 11 20 30/18 32 10 40",
    },
    Example {
        id: "several-optima",
        title: "Several optimal plans",
        settings: &[],
        watch: "At the optimum some indices are 0, and units can really move.",
        rows: "5 5 5 4 45/2 1 3 1 20/2 4 2 4 15/25 15 10 30",
    },
    Example {
        id: "long-loop",
        title: "A long loop",
        settings: &[],
        watch: "MODI's loop has eight corners, jumps over cells and crosses itself.",
        rows: "11 9 10 4 10 20/8 12 11 10 4 15/6 8 3 11 2 10/8 5 3 7 2 5/10 10 5 10 15",
    },
    Example {
        id: "assignment",
        title: "An assignment problem",
        settings: &[],
        watch: "Each row gets one column. After both reductions three lines cover the zeros, so the table needs adjusting.",
        rows: "4 8 9 9 1/3 1 3 9 1/3 10 10 8 1/5 7 12 11 1/1 1 1 1",
    },
    Example {
        id: "transshipment",
        title: "A network with junctions",
        settings: &[],
        watch: "Two junctions lie between the sources and the destinations. Each gets a row and a column.",
        rows: "3 6 M M M 40/5 2 M M 9 30/through 2 4 7 M 0/M through M 3 5 0/0 0 20 25 25",
    },
];
