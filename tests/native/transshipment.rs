//! Networks with junctions, against shortest paths on the network itself.

use crate::support::{
    json_of, outside, read_json, solved, traced, walk_of, walkthrough, walkthrough_of,
};
use serde_json::{Value as Json, json};
use tiebreaker::io::draft::Draft;
use tiebreaker::io::export::{drawing, sheets};
use tiebreaker::io::link::{self, Bookmark};
use tiebreaker::io::read::{Reading, read_text};
use tiebreaker::model::random::Random;
use tiebreaker::model::{Cell, MethodId, Problem, Result};
use tiebreaker::teach::steps::{infeasibility, short};

/// By hand: A sends 10 to H, which passes 4 to X and 6 to Y, at 10×2 + 4×1 + 6×3 = 42.
const SMALL: &str = "from,to,cost\nA,H,2\nA,Y,6\nH,X,1\nH,Y,3\n\nsource,supply\nA,10\n\ndestination,demand\nX,4\nY,6\n";

fn read(text: &str) -> Result<Problem> {
    read_text(text, &Reading::default()).map(|understood| understood.problem)
}

/// A positive amount is a supply, and a negative one a demand.
struct Network {
    amounts: Vec<i64>,
    routes: Vec<(usize, usize, i64)>,
}

impl Network {
    fn random(random: &mut Random) -> Self {
        let count = 3 + random.below(4);
        let lowest = [1, 1, 0, -3][random.below(4)];
        let mut amounts: Vec<_> = (0..count)
            .map(|_| random.between(-1, 1) * random.between(1, 6))
            .collect();
        amounts[0] = random.between(1, 9);
        amounts[count - 1] = -random.between(1, 9);
        if random.below(2) == 0 {
            let surplus: i64 = amounts.iter().sum();
            amounts[if surplus > 0 { count - 1 } else { 0 }] -= surplus;
        }
        let pairs: Vec<_> = (0..count)
            .flat_map(|from| (0..count).map(move |to| (from, to)))
            .collect();
        let is_route = |&(from, to): &(usize, usize)| {
            from != to && (to == from + 1 || random.below(if from < to { 2 } else { 5 }) == 0)
        };
        let pairs: Vec<_> = pairs.into_iter().filter(is_route).collect();
        Self {
            amounts,
            routes: pairs
                .into_iter()
                .map(|(from, to)| (from, to, random.between(lowest, 9)))
                .collect(),
        }
    }

    fn text(&self, sign: i64) -> String {
        let routes: String = self
            .routes
            .iter()
            .map(|(from, to, cost)| format!("P{from},P{to},{}\n", cost * sign))
            .collect();
        let listed = |sign: i64| -> String {
            let own = self
                .amounts
                .iter()
                .enumerate()
                .filter(|(_, amount)| amount.signum() == sign);
            own.map(|(place, amount)| format!("P{place},{}\n", amount.abs()))
                .collect()
        };
        format!(
            "from,to,cost\n{routes}\nsource,supply\n{}\ndestination,demand\n{}",
            listed(1),
            listed(-1)
        )
    }

    /// Floyd and Warshall's distances.
    fn distances(&self) -> Vec<Vec<Option<i64>>> {
        let count = self.amounts.len();
        let mut table = vec![vec![None; count]; count];
        (0..count).for_each(|place| table[place][place] = Some(0));
        self.routes
            .iter()
            .for_each(|&(from, to, cost)| table[from][to] = Some(cost));
        for (via, from, to) in
            (0..count.pow(3)).map(|at| (at / count / count, at / count % count, at % count))
        {
            let through = table[from][via]
                .zip(table[via][to])
                .map(|(one, other)| one + other);
            table[from][to] = [table[from][to], through].into_iter().flatten().min();
        }
        table
    }

    /// With no limits every unit takes a shortest path, so it is enough to try each way of sending the units.
    fn optimum(&self) -> Option<i64> {
        type Known = std::collections::HashMap<Vec<i64>, Option<i64>>;
        fn best(left: Vec<i64>, distances: &[Vec<Option<i64>>], known: &mut Known) -> Option<i64> {
            if left.iter().all(|&amount| amount >= 0) || left.iter().all(|&amount| amount <= 0) {
                return Some(0);
            }
            if let Some(&total) = known.get(&left) {
                return total;
            }
            let pairs = (0..left.len()).flat_map(|from| (0..left.len()).map(move |to| (from, to)));
            let sent = pairs
                .filter(|&(from, to)| left[from] > 0 && left[to] < 0)
                .filter_map(|(from, to)| {
                    let mut rest = left.clone();
                    rest[from] -= 1;
                    rest[to] += 1;
                    Some(distances[from][to]? + best(rest, distances, known)?)
                });
            let total = sent.min();
            known.insert(left, total);
            total
        }
        best(self.amounts.clone(), &self.distances(), &mut Known::new())
    }

    /// The flows' cost, once it is seen that no place sends more than it has or keeps more than it needs.
    fn cost_of(&self, flows: &Json) -> i64 {
        let mut sent = vec![0; self.amounts.len()];
        let mut total = 0;
        for flow in flows.as_array().expect("flows") {
            let [from, to] = ["from", "to"].map(|end| {
                flow[end]
                    .as_str()
                    .and_then(|name| name[1..].parse::<usize>().ok())
                    .expect("a place")
            });
            let quantity = flow["quantity"].as_i64().expect("a quantity");
            let route = self
                .routes
                .iter()
                .find(|route| (route.0, route.1) == (from, to));
            sent[from] += quantity;
            sent[to] -= quantity;
            total += quantity * route.expect("one of the routes").2;
        }
        let surplus: i64 = self.amounts.iter().sum();
        for (&sent, &own) in sent.iter().zip(&self.amounts) {
            let may_fall_short = surplus.signum() == own.signum();
            assert!(
                sent == own || (may_fall_short && (own.min(0)..=own.max(0)).contains(&sent)),
                "{}",
                self.text(1)
            );
        }
        total
    }
}

#[test]
fn flows_are_those_of_shortest_paths_whatever_the_method() {
    let mut random = Random::new(15, 0);
    let methods = Vec::from_iter(MethodId::all());
    let mut seen = [0; 4];
    for _ in 0..1200 {
        let network = Network::random(&mut random);
        let sign = [1, 1, -1][random.below(3)];
        let text = network.text(sign);
        let method = methods[random.below(methods.len())].get().id;
        let problem = read(&text).expect(&text);
        let solution = traced(&problem, &format!("method={method} maximise={}", sign < 0));
        if network
            .distances()
            .iter()
            .enumerate()
            .any(|(place, row)| row[place] < Some(0))
        {
            assert!(
                solution.is_err_and(|error| error.message.starts_with("The loop P")),
                "{text}"
            );
            seen[0] += 1;
            continue;
        }
        let walk = walk_of(solution.expect(&text));
        walk.timeline
            .stops
            .iter()
            .for_each(|stop| assert!(!walk.step(stop.id).expect("a step").heading.is_empty()));
        assert!(
            short::working(&walk).count() > 1
                && drawing::network(&walkthrough_of(&walk.solution).network()).width > 0
        );
        seen[3] += usize::from(
            walk.prepared()
                .table
                .sources
                .iter()
                .any(|name| name.ends_with("(own)")),
        );
        let json = json_of(walk.solution);
        assert_eq!(
            json["improvement"]["total"].as_i64(),
            network.optimum().map(|total| total * sign),
            "{text}"
        );
        match network.optimum() {
            Some(total) => assert_eq!(network.cost_of(&json["flows"]), total),
            None => assert!(
                json["flows"] == json!([])
                    && json["improvement"]["infeasible"]
                        .to_string()
                        .contains("the only")
                        | json["improvement"]["infeasible"]
                            .to_string()
                            .contains("no route"),
                "{text}{}",
                json["improvement"]["infeasible"]
            ),
        }
        seen[1 + usize::from(network.optimum().is_some())] += 1;
    }
    assert!(seen.iter().all(|&count| count > 10), "{seen:?}");
}

#[test]
#[ignore = "needs TIEBREAKER_CASES"]
fn outside_networks_give_their_optima_or_are_refused_for_their_limits() {
    let path = outside("chapter.json");
    let cases = read_json(path);
    for case in cases
        .as_array()
        .expect("a list")
        .iter()
        .filter(|case| case["kind"] == "network")
    {
        let routes = case["routes"].as_array().expect("routes");
        let places = case["nodes"].as_object().expect("places");
        let row = |route: &Json| {
            ["from", "to", "cost", "min", "max"]
                .map(|field| route[field].to_string().replace("null", ""))
                .join(",")
                + "\n"
        };
        let listed = |sign: i64| -> String {
            let own = places.iter().filter_map(|(name, amount)| {
                Some((
                    name,
                    amount
                        .as_i64()
                        .filter(|amount| amount.signum() == sign)?
                        .abs(),
                ))
            });
            own.map(|(name, amount)| format!("{name},{amount}\n"))
                .collect()
        };
        let text = format!(
            "from,to,cost,min,max\n{}\nsource,supply\n{}\ndestination,demand\n{}",
            routes.iter().map(row).collect::<String>(),
            listed(1),
            listed(-1)
        );
        if routes.iter().all(|route| route["max"].is_null()) {
            assert_eq!(
                json_of(solved(&read(&text).expect(&text), ""))["improvement"]["total"],
                case["optimum"]
            );
        } else {
            assert!(
                read(&text)
                    .is_err_and(|error| error.message.contains("“max” sets limits on routes")),
                "{text}"
            );
        }
    }
}

#[test]
fn the_table_is_the_textbooks_and_flows_have_their_names() {
    let json = json_of(solved(&read(SMALL).expect("a network"), ""));
    assert_eq!(
        read_text(SMALL, &Reading::default())
            .expect("a network")
            .notes,
        [""; 0]
    );
    let built = json!({ "sources": ["A", "H"], "destinations": ["H", "Y", "X"], "costs": [[2, 6, null], [0, 3, 1]], "supply": [10, 10], "demand": [10, 6, 4], "junctions": ["H"] });
    assert_eq!(json["problem"], built);
    let flows = json!([{ "from": "A", "to": "H", "quantity": 10 }, { "from": "H", "to": "Y", "quantity": 6 }, { "from": "H", "to": "X", "quantity": 4 }]);
    assert_eq!(
        (&json["flows"], &json["improvement"]["total"]),
        (&flows, &json!(42))
    );
}

#[test]
fn a_network_is_the_same_in_other_layouts_and_after_a_link_or_a_file() {
    let problem = read(SMALL).expect("a network");
    for text in [
        SMALL.replace(',', "\t").replace("\n\n", "\n"),
        SMALL.replace(',', "   "),
        SMALL.replace(',', " "),
        "From,To,Unit cost,,Node,Supply,Demand\nA,H,2,,A,10,\nA,Y,6,,H,,\nH,X,1,,X,,4\nH,Y,3,,Y,,6".into(),
        "A -> H, 2\nA -> Y, 6\nH -> X, 1\nH -> Y, 3\n\nplace, supply\nA, 10\nH, 0\nX, -4\nY, -6".into(),
        "Plant,Hub,Cost\nA,H,2\nA,Y,6\n\nHub,Shop,Cost\nH,X,1\nH,Y,3\n\nSupply\nA,10\n\nDemand\nX,4\nY,6".into(),
        "from,to,cost,supply,demand\nA,H,2,10,\nA,Y,6,10,6\nH,X,1,,4\nH,Y,3,,6".into(),
        SMALL.replace("H,X,1", "H,H,0\nH,X,1").replace("A,10", "A,10\nTotal,10"),
        sheets::solution_csv(&walkthrough(&problem, "")),
    ] {
        assert_eq!(read(&text).as_ref(), Ok(&problem), "{text}");
    }
    assert_eq!(
        link::decode(&link::encode(
            &link::table_fields(&problem),
            &problem,
            &Bookmark::default()
        ))
        .expect("a link")
        .problem,
        problem
    );
}

#[test]
fn bad_input_names_its_place_or_route() {
    for (old, new, named) in [
        ("H,X,1", "H,H,2\nH,X,1", "from “H” to itself costs 2"),
        (
            "A,10\n",
            "A,10\n\nhub,capacity\nH,4\n",
            "The junction “H” has 4 under “capacity”",
        ),
        ("H,X,1", "H,X,l", "Row 4, “H X l”, needs a number"),
        ("H,X,1", "Hh,X,1", "“Hh” sends, but has no supply"),
        ("X,4", "Z,4", "“X” receives, but has no demand"),
        ("X,4", "X,4o", "The demand of X is “4o”"),
        ("X,4", "X,-4", "The demand of X is -4"),
        ("X,4", "X,4\nX,7", "The demand of “X” is given twice"),
        ("H,Y,3", "H,Y,3\nH,Y,5", "from “H” to “Y” is listed twice"),
        ("H,Y,3", "H,Y,3,5", "from H to Y has a second figure, 5"),
        (
            "cost\nA,H,2",
            "cost,capacity\nA,H,2,8",
            "“capacity” sets limits on routes, such as 8 from A to H",
        ),
        (
            "source,supply\nA,10\n",
            "",
            "the supplies or the demands are missing",
        ),
    ] {
        let text = SMALL.replacen(old, new, 1);
        assert!(
            read(&text).is_err_and(|error| error.message.contains(named)),
            "{named}: {:?}",
            read(&text)
        );
    }
    let looped = read(&SMALL.replace("H,X,1", "H,X,1\nX,H,-1.5")).expect("a network");
    assert!(
        traced(&looped, "")
            .is_err_and(|error| error.message.starts_with("The loop H → X → H costs -0.5"))
    );
    let cut_off = read(&SMALL.replace("H,X,1", "X,H,1")).expect("a network");
    assert_eq!(
        infeasibility(&solved(&cut_off, "")).as_deref(),
        Some("X must get 4, but no route leads there from any supply.")
    );
}

#[test]
fn a_place_is_marked_as_a_junction_in_the_grid() {
    let plain = read(",X,Y,Supply\nA,1,9,10\nDemand,4,6,").expect("a table");
    let mut draft = Draft::of_table(&plain);
    draft.make_junction("X").expect("room");
    draft.set(Cell::new(2, 2), "2".into());
    let stored = Draft::from_stored(&draft.stored()).expect("a draft");
    // All ten go to X at 1, and six go on to Y at 2.
    assert_eq!(
        json_of(solved(
            &stored.problem(&Reading::default()).expect("a network"),
            ""
        ))["improvement"]["total"],
        22
    );
    draft.unmake_junction("X").expect("a line to spare");
    assert_eq!(draft, Draft::of_table(&plain));
}

#[test]
fn numbered_places_are_junctions_only_if_they_cannot_be_the_two_sides_of_a_table() {
    let junctions = |text: &str| read(text).expect("a problem").junctions().len();
    assert_eq!(
        junctions("source,target,cost\n1,2,5\n2,3,1\n1,3,9\n\nnode,supply\n1,10\n3,-10"),
        1
    );
    let routes = "from,to,cost\n1,2,5\n1,3,4\n2,1,3\n2,3,1\n3,1,7\n3,2,9";
    assert_eq!(
        junctions(&format!(
            "{routes}\n\nsource,supply\n1,10\n2,20\n3,30\n\ndestination,demand\n1,25\n2,15\n3,20"
        )),
        0
    );
}
