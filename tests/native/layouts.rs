//! Writes a problem as text in a random mix of the layouts that people use.

use tiebreaker::model::random::Random;
use tiebreaker::model::{Matrix, PROHIBITED, Problem};

type Rows = Vec<Vec<String>>;

pub struct Writer {
    pub problem: Problem,
    random: Random,
    /// What the supplies, the demands and the costs are called.
    labels: [&'static str; 3],
    /// Whether the reader knows those words.
    is_known: bool,
}

fn strings<T: ToString>(items: impl IntoIterator<Item = T>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}

fn lines(rows: &Rows, separator: &str) -> String {
    rows.iter().map(|row| row.join(separator) + "\n").collect()
}

fn transposed(rows: &Rows) -> Rows {
    (0..rows[0].len())
        .map(|column| rows.iter().map(|row| row[column].clone()).collect())
        .collect()
}

impl Writer {
    pub fn new(seed: u64) -> Self {
        let mut random = Random::new(9, seed);
        let [rows, columns] = [(); 2].map(|()| random.between(2, 6) as usize);
        let (most_cost, most_amount) = [(9, 12), (30, 60), (900, 5000)][random.below(3)];
        let odds_of_m = [1000, 1000, 12][random.below(3)];
        let costs = Matrix::from_fn(rows, columns, |cell| {
            if cell.row != cell.column
                && cell.row.min(cell.column) > 0
                && random.below(odds_of_m) == 0
            {
                PROHIBITED
            } else {
                random.between(1, most_cost)
            }
        });
        let [mut supply, mut demand] = [rows, columns].map(|count| {
            Vec::from_iter((0..count).map(|_| random.between(most_amount / 4, most_amount)))
        });
        let surplus = supply.iter().sum::<i64>() - demand.iter().sum::<i64>();
        if random.below(3) > 0 {
            *if surplus > 0 {
                &mut demand[0]
            } else {
                &mut supply[0]
            } += surplus.abs();
        }
        let mut problem = Problem::numbered(costs, supply, demand);
        let names = [
            ("P Q R S T U", "A B C D E F"),
            (
                "Leeds Derby Stoke Luton Perth Ripon",
                "York Hull Bath Ely Deal Looe",
            ),
            (
                "Plant_1 Plant_2 Plant_3 Plant_4 Plant_5 Plant_6",
                "Shop_1 Shop_2 Shop_3 Shop_4 Shop_5 Shop_6",
            ),
            ("А1 А2 А3 А4 А5 А6", "В1 В2 В3 В4 В5 В6"),
        ][random.below(4)];
        let take = |names: &str, count: usize| {
            strings(
                names
                    .split(' ')
                    .take(count)
                    .map(|name| name.replace('_', " ")),
            )
        };
        problem.sources = take(names.0, rows);
        problem.destinations = take(names.1, columns);
        let language = random.below(5);
        let labels = [
            ["Supply", "Demand", "Costs"],
            ["Oferta", "Demanda", "Costos"],
            ["Запасы", "Потребности", "Тарифы"],
            ["Kapasitas", "Permintaan", "Biaya"],
            ["Tarjonta", "Kysyntä", "Hinnat"],
        ][language];
        Self {
            problem,
            random,
            labels,
            is_known: language < 4,
        }
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.below(choices.len())]
    }

    fn toss(&mut self) -> bool {
        self.random.below(2) == 0
    }

    fn is_balanced(&self) -> bool {
        self.problem.supply.iter().sum::<i64>() == self.problem.demand.iter().sum::<i64>()
    }

    fn costs(&self) -> Rows {
        self.problem
            .text_rows()
            .skip(1)
            .take(self.problem.rows())
            .map(|row| row[1..row.len() - 1].to_vec())
            .collect()
    }

    fn named_costs(&self, corner: &str) -> Rows {
        let heading = [vec![corner.into()], self.problem.destinations.clone()].concat();
        [heading]
            .into_iter()
            .chain(
                self.problem
                    .sources
                    .iter()
                    .zip(self.costs())
                    .map(|(name, costs)| [vec![name.clone()], costs].concat()),
            )
            .collect()
    }

    /// The names and the amounts of the supplies, and then of the demands.
    fn margins(&self) -> [(Vec<String>, Vec<String>); 2] {
        let problem = &self.problem;
        [
            (problem.sources.clone(), strings(&problem.supply)),
            (problem.destinations.clone(), strings(&problem.demand)),
        ]
    }

    pub fn labelled_table(&self) -> Rows {
        let mut rows: Rows = self.problem.text_rows().collect();
        rows[0][self.problem.columns() + 1] = self.labels[0].into();
        rows[self.problem.rows() + 1][0] = self.labels[1].into();
        rows
    }

    pub fn separated(&mut self, rows: &Rows) -> String {
        match self.random.below(7) {
            0 => lines(rows, "\t"),
            1 => lines(rows, ","),
            2 => lines(rows, ";"),
            3 => lines(rows, " "),
            4 => lines(rows, "   "),
            5 => rows
                .iter()
                .map(|row| format!("| {} |\n", row.join(" | ")))
                .collect(),
            _ => format!(
                "\\begin{{tabular}}{{cc}}\n{}\\end{{tabular}}\n",
                lines(rows, " & ").replace('\n', " \\\\\n")
            ),
        }
    }

    /// Margins on any side. Away from the usual ones, only labels or totals can tell them.
    fn framed(&mut self) -> String {
        let mut rows = self.labelled_table();
        let height = self.problem.rows();
        let width = self.problem.columns();
        if self.is_balanced() && self.toss() {
            rows[height + 1][width + 1] = self.problem.supply.iter().sum::<i64>().to_string();
        }
        let dress = self.pick(&["{}", "{}", "{}", "${}", "{} km", "{} (5)"]);
        rows[1..=height]
            .iter_mut()
            .flat_map(|row| &mut row[1..width])
            .filter(|cost| *cost != "M")
            .for_each(|cost| *cost = dress.replace("{}", cost));
        match self.random.below(8) {
            0 if self.is_known => rows = transposed(&rows),
            1 if self.is_known || self.is_balanced() => {
                rows.iter_mut().for_each(|row| row[1..].rotate_right(1))
            }
            2 if self.is_known || self.is_balanced() => rows[1..].rotate_right(1),
            3 => rows = rows[1..].iter().map(|row| row[1..].to_vec()).collect(),
            4 => {
                return lines(&rows, self.pick(&["\n", "\n\n", " "])).replace(
                    '\n',
                    if dress == "{}" && self.toss() {
                        " "
                    } else {
                        "\n"
                    },
                );
            }
            _ => {}
        }
        self.separated(&rows)
    }

    fn listed(&mut self) -> String {
        let costs = if self.toss() {
            self.named_costs("")
        } else {
            self.costs()
        };
        let title = if self.toss() {
            format!("{}\n", self.labels[2])
        } else {
            String::new()
        };
        let style = self.random.below(5);
        let separator = self.pick(&[" ", "\t", ","]);
        let list = |(label, (names, amounts)): (&str, (Vec<String>, Vec<String>))| match style {
            0 => format!("{label}: {}\n", amounts.join(", ")),
            1 => format!("{label}\n{}\n", amounts.join(separator)),
            2 => format!(
                "{label}:\n{}",
                lines(&transposed(&vec![names, amounts]), ": ")
            ),
            3 => lines(
                &vec![
                    [vec![String::new()], names].concat(),
                    [vec![label.into()], amounts].concat(),
                ],
                separator,
            ),
            _ => format!(
                "{label} {} and {} tons.\n",
                amounts[1..]
                    .iter()
                    .fold(amounts[0].clone(), |list, amount| list + ", " + amount)
                    .rsplit_once(", ")
                    .map_or("", |(start, _)| start),
                amounts[amounts.len() - 1]
            ),
        };
        let mut parts: Vec<_> = self
            .labels
            .into_iter()
            .zip(self.margins())
            .map(list)
            .collect();
        if self.is_known && self.toss() {
            parts.reverse();
        }
        parts.insert(self.pick(&[0, 2]), title + &lines(&costs, separator));
        parts.join("\n")
    }

    fn coded(&mut self) -> String {
        let [supply, demand, cost] = if self.toss() {
            self.labels.map(str::to_lowercase)
        } else {
            ["a", "b", "c"].map(String::from)
        };
        let [(sources, a), (destinations, b)] = self.margins();
        let costs = self.costs();
        let rows = |open: &str, close: &str| {
            strings(
                costs
                    .iter()
                    .map(|row| format!("{open}{}{close}", row.join(", "))),
            )
            .join(",\n  ")
        };
        let keyed = |names: &[String], values: &[String]| {
            strings(
                names
                    .iter()
                    .zip(values)
                    .map(|(name, value)| format!("'{name}': {value}")),
            )
            .join(", ")
        };
        let paired = |names: &[String], values: &[String]| {
            strings(
                names
                    .iter()
                    .zip(values)
                    .map(|(name, value)| format!("'{name}' {value}")),
            )
            .join("  ")
        };
        let [list_a, list_b] = [&a, &b].map(|list| list.join(", "));
        match self.random.below(6) {
            0 => format!(
                "import numpy as np\n{cost} = np.array([{}])\n{supply} = [{list_a}]  # tons\n{demand} = [{list_b}]\nfor i in range(0, 3):\n  print(i)\n",
                rows("[", "]")
            ),
            1 => format!(
                "{supply} = [{}];\n{demand} = [{}];\n{cost} = [{}];\n",
                a.join("; "),
                b.join(" "),
                lines(&costs, " ").trim()
            ),
            2 => format!(
                "{cost} <- matrix(c({}), nrow = {})\n{supply} <- c({list_a})\n{demand} <- c({list_b})\n",
                transposed(&costs).concat().join(", "),
                a.len()
            ),
            3 => format!(
                "int main() {{\n int {supply}[] = {{{list_a}}};\n int {demand}[] = {{{list_b}}};\n int {cost}[9][9] = {{{}}};\n",
                rows("{", "}")
            ),
            4 => {
                let inner = strings(
                    costs
                        .iter()
                        .map(|row| format!("{{{}}}", keyed(&destinations, row))),
                );
                format!(
                    "{supply} = {{{}}}\n{demand} = {{{}}}\n{cost} = {{{}}}\n",
                    keyed(&sources, &a),
                    keyed(&destinations, &b),
                    keyed(&sources, &inner)
                )
            }
            _ => {
                let body = paired(
                    &sources,
                    &strings(costs.iter().map(|row| row.join(" ") + "\n")),
                );
                format!(
                    "param {supply} := {} ;\nparam {demand} := {} ;\nparam {cost} : '{}' :=\n{body};\n",
                    paired(&sources, &a),
                    paired(&destinations, &b),
                    destinations.join("' '")
                )
            }
        }
    }

    fn sized(&mut self) -> String {
        let [(_, supply), (_, demand)] = self.margins();
        let mut parts = vec![
            vec![strings([supply.len(), demand.len()])],
            vec![supply, demand],
        ];
        parts.insert(self.pick(&[1, 2]), self.costs());
        lines(&parts.concat(), self.pick(&[" ", "\t", ","]))
    }

    fn routed(&mut self) -> String {
        let mut rows = vec![strings(["from", "to", self.labels[2]])];
        for row in &self.named_costs("")[1..] {
            let routes = self
                .problem
                .destinations
                .iter()
                .zip(&row[1..])
                .filter(|(_, cost)| *cost != "M");
            rows.extend(routes.map(|(destination, cost)| strings([&row[0], destination, cost])));
        }
        for (label, (names, amounts)) in self.labels.into_iter().zip(self.margins()) {
            rows.extend(
                [Vec::new(), strings(["name", label])]
                    .into_iter()
                    .chain(transposed(&vec![names, amounts])),
            );
        }
        lines(&rows, self.pick(&["\t", ","]))
    }

    /// A model for Solver, empty or holding the north-west corner plan.
    fn modelled(&mut self) -> String {
        let mut supply = self.problem.supply.clone();
        let mut demand = self.problem.demand.clone();
        let is_solved = self.toss();
        let mut rows = self.named_costs(self.labels[2]);
        rows.extend([
            Vec::new(),
            [
                strings(["Plan"]),
                self.problem.destinations.clone(),
                strings(["", "", self.labels[0]]),
            ]
            .concat(),
        ]);
        for (row, name) in self.problem.sources.iter().enumerate() {
            let ship = |left: &mut i64| {
                let quantity = if is_solved { supply[row].min(*left) } else { 0 };
                supply[row] -= quantity;
                *left -= quantity;
                quantity
            };
            let sent: Vec<_> = demand.iter_mut().map(ship).collect();
            rows.push(
                [
                    strings([name]),
                    strings(&sent),
                    strings([sent.iter().sum::<i64>()]),
                    strings(["<="]),
                    strings([self.problem.supply[row]]),
                ]
                .concat(),
            );
        }
        rows.push(
            [
                strings([""]),
                strings(
                    self.problem
                        .demand
                        .iter()
                        .zip(&demand)
                        .map(|(all, left)| all - left),
                ),
            ]
            .concat(),
        );
        rows.push([strings([""]), strings(demand.iter().map(|_| ">="))].concat());
        rows.push([strings([self.labels[1]]), strings(&self.problem.demand)].concat());
        lines(&rows, "\t")
    }

    pub fn text(&mut self) -> String {
        let layouts = [
            Self::framed,
            Self::framed,
            Self::framed,
            Self::listed,
            Self::listed,
            Self::coded,
            Self::coded,
            Self::sized,
            Self::routed,
            Self::modelled,
        ];
        let body = self.pick(&layouts)(self);
        let title = self.pick(&[
            "",
            "",
            "Exercise 4\n\n",
            "Transportation problem\n",
            "Sheet 2, question 7\n\n",
        ]);
        let note = self.pick(&[
            "",
            "",
            "\nFind the cheapest plan.\n",
            "\nHand in by 12 May.\n",
        ]);
        [title, &body, note]
            .concat()
            .replace('\n', self.pick(&["\n", "\n", "\r\n"]))
    }
}
