//! The introduction and the terms, for someone who has had one lecture.

pub const INTRODUCTION: [&str; 3] = [
    "Some sources each have a supply of one good, and some destinations each have a demand for it. Every route has a cost a unit. The transportation problem asks how much to send on each route so that the total cost is least.",
    "It is solved in two stages. A starting method quickly builds a plan that meets every supply and demand. Then MODI tests that plan, and improves it round by round until no better plan exists.",
    "Starting methods often meet ties, and which tied cell is taken can change the plan's cost. TOCM-TBVAM, from S. Madamedon's 2023 thesis, settles them with a ladder of tie-breaks. Tiebreaker shows every step, so that you can check your own work against it.",
];

pub struct Term {
    pub name: &'static str,
    /// The words in a sentence that lead here. Everyday words such as "line" are left unlinked.
    pub forms: &'static [&'static str],
    pub meaning: &'static str,
}

pub static TERMS: [Term; 25] = [
    Term {
        name: "Allocation",
        forms: &["allocation", "allocations"],
        meaning: "A quantity put into a cell. It is written in square brackets: 4[15] is 15 units on a route whose value is 4.",
    },
    Term {
        name: "Assignment",
        forms: &["assignment"],
        meaning: "A pairing of rows with columns, one to one. It is a transportation problem in which every supply and demand is 1, and the Hungarian method solves it.",
    },
    Term {
        name: "Balanced",
        forms: &["balanced"],
        meaning: "Total supply equals total demand. The methods need this.",
    },
    Term {
        name: "Basis",
        forms: &["basis", "basic"],
        meaning: "m + n − 1 cells with no loop among them, in a table of m rows and n columns. Only these basic cells may ship anything.",
    },
    Term {
        name: "Bland's rule",
        forms: &["Bland's"],
        meaning: "Let the first improving cell enter, not the best one. It is slower, but can never go round in circles.",
    },
    Term {
        name: "Cover",
        forms: &["cover", "uncovered"],
        meaning: "In the Hungarian method, lines along rows and columns that pass through every zero. It must have as few lines as can do so.",
    },
    Term {
        name: "Degenerate",
        forms: &["degenerate"],
        meaning: "A plan that ships on fewer than m + n − 1 cells. It happens when a row and a column run out together.",
    },
    Term {
        name: "Dummy",
        forms: &["dummy"],
        meaning: "A made-up row or column that balances the table. Units sent to or from it do not really move.",
    },
    Term {
        name: "ε (epsilon)",
        forms: &["ε"],
        meaning: "An allocation of 0 that counts as a basic cell, so that a degenerate plan has a full basis.",
    },
    Term {
        name: "Feasible",
        forms: &["feasible", "infeasible"],
        meaning: "A feasible plan meets every supply and demand and uses no prohibited route. A problem with no such plan is infeasible.",
    },
    Term {
        name: "Gap",
        forms: &["gap"],
        meaning: "How far a plan's total is from the optimum.",
    },
    Term {
        name: "Index",
        forms: &["index", "indices"],
        meaning: "An empty cell's improvement index, c − u − v: the change in total cost for each unit sent through it. A negative index improves the plan. Some books use u + v − c, where a positive one does.",
    },
    Term {
        name: "Junction",
        forms: &["junction", "junctions"],
        meaning: "A place that both receives and sends, such as a warehouse. A problem with junctions is a transshipment problem, and each has both a row and a column in its table.",
    },
    Term {
        name: "Ladder",
        forms: &["ladder", "rung", "rungs"],
        meaning: "The tie-breaks, tried in order: largest penalty, smallest value in the cell, largest mean of the line, largest quantity, free choice. The first rung that leaves one cell decides.",
    },
    Term {
        name: "Line",
        forms: &[],
        meaning: "A row or a column.",
    },
    Term {
        name: "Live cell",
        forms: &["live"],
        meaning: "A cell whose row and column are both still open. A line is crossed out when its supply or demand is used up.",
    },
    Term {
        name: "Loop",
        forms: &["loop", "loops"],
        meaning: "A closed path that goes along rows and columns in turn. It starts at an empty cell and turns only at basic cells. Its corners are marked + and − in turn.",
    },
    Term {
        name: "M",
        forms: &["prohibited"],
        meaning: "The cost of a prohibited route: larger than any number. M − 4 is still larger than any number, and 2M is larger than M.",
    },
    Term {
        name: "MODI",
        forms: &["MODI"],
        meaning: "The modified distribution method. It finds u and v, uses them to get every index, and moves units round the loop of the best cell.",
    },
    Term {
        name: "Opportunity cost",
        forms: &["opportunity"],
        meaning: "How much more a route costs than the cheapest one in its row, or in its column.",
    },
    Term {
        name: "Penalty",
        forms: &["penalty", "penalties"],
        meaning: "The difference between the two smallest live values of a line: what each unit would lose if the line missed its best cell.",
    },
    Term {
        name: "θ (theta)",
        forms: &["θ"],
        meaning: "How many units move round a loop: the least quantity on its − corners.",
    },
    Term {
        name: "Threshold",
        forms: &["threshold", "cut-off"],
        meaning: "A percentage. Every line whose penalty is at least that share of the largest counts as tied with it, and the ladder chooses among them.",
    },
    Term {
        name: "TOCM",
        forms: &["TOCM"],
        meaning: "The total opportunity cost matrix: each cell's row opportunity cost plus its column opportunity cost. It chooses cells, but never prices a plan.",
    },
    Term {
        name: "u and v",
        forms: &["prices"],
        meaning: "A number for each row and each column, such that u + v is the cost in every basic cell. At the optimum they are shadow prices: u + v is what one more unit of that supply and demand would cost.",
    },
];

/// A stretch of text that is plain, or that leads to a term.
#[derive(Debug, PartialEq)]
pub enum Phrase {
    Plain(String),
    Term {
        word: String,
        /// The punctuation after it, which must stay on its line.
        marks: String,
        /// Its place in [`TERMS`].
        term: usize,
    },
}

/// Finds the first use of each term in a run of texts.
#[derive(Clone, Default)]
pub struct Linker {
    linked: Vec<usize>,
}

impl Linker {
    /// For the texts that come after this one.
    pub fn after(text: &str) -> Self {
        let mut linker = Self::default();
        linker.link(text);
        linker
    }

    pub fn link(&mut self, text: &str) -> Vec<Phrase> {
        let mut phrases = Vec::new();
        let mut plain = String::new();
        for piece in text.replace(" × ", "\u{a0}×\u{a0}").split_inclusive(' ') {
            let word = piece.trim_end_matches([' ', ',', '.', ':', ';', '?']);
            let term = TERMS.iter().position(|term| term.forms.contains(&word));
            let Some(term) = term.filter(|term| !self.linked.contains(term)) else {
                plain += piece;
                continue;
            };
            self.linked.push(term);
            let (spelt, space) = piece.split_at(piece.trim_end().len());
            let before = std::mem::replace(&mut plain, space.into());
            phrases.push(Phrase::Plain(before));
            phrases.push(Phrase::Term {
                word: word.into(),
                marks: spelt[word.len()..].into(),
                term,
            });
        }
        phrases.push(Phrase::Plain(plain));
        phrases
    }
}
