use crate::support::{
    EXAMPLE_1, EXAMPLE_2, TABLE_A, TABLE_B, awkward_problem, optimum, random_conventions, solved,
    table, total, walkthrough, walkthrough_of,
};
use tiebreaker::model::random::Random;
use tiebreaker::model::{Cell, METHODS, Problem};
use tiebreaker::teach::practice::{Answer, Cause, Input, Practice, Scope};
use tiebreaker::teach::steps::Spot;

/// Lets the practice answer itself until a prompt holds `words`.
fn until(practice: &mut Practice, words: &str) {
    while !practice
        .question()
        .expect("a question with those words")
        .prompt
        .contains(words)
    {
        practice.give_answer();
    }
}

fn typed(numbers: &str) -> Answer {
    Answer::Numbers(numbers.split(' ').map(String::from).collect())
}

fn cause(practice: &mut Practice, answer: Answer) -> Option<Cause> {
    practice.submit(&answer).expect_err("a wrong answer").cause
}

#[test]
fn each_named_mistake_is_recognised_on_example_1() {
    let practice = &mut Practice::new(&walkthrough(&table(EXAMPLE_1), ""), Scope::Everything)
        .expect("practice");
    until(practice, "penalty");
    // S1's TOCM values are 14 0 29 9, and 29 − 14 = 15. The rest are those of the thesis's Table 8.
    assert_eq!(
        cause(practice, typed("15 3 19 13 5 17 12")),
        Some(Cause::TwoLargest)
    );
    assert_eq!(cause(practice, typed("9 3 19 13 5 17")), None);
    assert!(practice.submit(&typed("9 3 19 13 5 17 12")).is_ok());
    assert_eq!(
        cause(practice, Answer::Cell(Cell::new(1, 2))),
        Some(Cause::SmallestPenalty)
    );
    until(practice, "penalty");
    // S3 keeps its 19 only if the crossed-out 0 is counted.
    assert_eq!(
        cause(practice, typed("9 3 19 5 17 12")),
        Some(Cause::CrossedOutCell)
    );
    until(practice, "total cost");
    // 0 × 5 + 2 × 15 + 5 × 10 + 0 × 5 + 9 × 10 + 21 × 5.
    assert_eq!(cause(practice, typed("275")), Some(Cause::TocmPrices));
    assert_eq!(practice.to_revise().len(), 4);
}

#[test]
fn a_skipped_rung_and_a_plus_corner_are_recognised() {
    let practice = &mut Practice::new(&walkthrough(&table(EXAMPLE_2), ""), Scope::Decisions)
        .expect("practice");
    assert_eq!(
        cause(practice, Answer::Cell(Cell::new(0, 0))),
        Some(Cause::SkippedRung)
    );
    // North-west gives 4, 6 and 7. S2D1 enters; its − corners hold 4 and 7, and its + corner 6.
    let practice = &mut Practice::new(
        &walkthrough(&table("5 1 10/1 5 7/4 13"), "method=nwcm"),
        Scope::Decisions,
    )
    .expect("practice");
    until(practice, "θ");
    assert_eq!(cause(practice, typed("6")), Some(Cause::PlusCorner));
    assert!(practice.submit(&typed("4")).is_ok());
}

#[test]
fn the_student_makes_the_move_and_prices_it() {
    let practice = &mut Practice::new(
        &walkthrough(&table("5 1 10/1 5 7/4 13"), "method=nwcm"),
        Scope::Everything,
    )
    .expect("practice");
    until(practice, "new quantity");
    // Round S2D1, S2D2, S1D2 and S1D1 go 4 units, which leaves 4 × 1 + 3 × 5 + 10 × 1.
    assert_eq!(
        cause(practice, typed("4 11 10 0 29")),
        Some(Cause::WrongQuantity)
    );
    assert!(practice.submit(&typed("4 3 10 0 29")).is_ok());
    assert!(practice.stage().ends_with("round 2") && practice.shown_topics.contains(&"u and v"));
}

#[test]
fn any_potential_may_be_the_one_fixed_at_0() {
    let practice = &mut Practice::new(&walkthrough(&table(EXAMPLE_2), ""), Scope::Everything)
        .expect("practice");
    until(practice, "a u for each row");
    assert_eq!(
        cause(practice, typed("1 1 2 0 0 0")),
        Some(Cause::Arithmetic)
    );
    assert!(
        practice
            .submit(&typed("1 1 1 0 0 0"))
            .is_ok_and(|praise| praise.contains("just as valid"))
    );
}

#[test]
fn any_run_of_accepted_choices_ends_at_the_optimum_and_can_be_resumed() {
    let mut random = Random::new(10, 0);
    let mut own_choices = 0;
    for (at, method) in METHODS.iter().cycle().take(400).enumerate() {
        let problem = Problem {
            cost_scale: 1,
            ..awkward_problem(&mut random, 4)
        };
        let solution = solved(
            &problem,
            &format!("method={} {}", method.id, random_conventions(&mut random)),
        );
        let fresh = Practice::new(
            &walkthrough_of(&solution),
            [Scope::Decisions, Scope::Everything][at % 2],
        )
        .expect("practice");
        let mut practice = fresh.clone();
        while let Some(question) = practice.question() {
            let mut answers = match &question.input {
                Input::Cell => practice
                    .prepared()
                    .costs
                    .cells()
                    .map(Answer::Cell)
                    .collect(),
                Input::Choice(choices) => (0..choices.len()).map(Answer::Choice).collect(),
                _ => vec![question.solution.clone()],
            };
            answers.retain(|answer| (question.judge)(answer).is_ok());
            assert!(answers.contains(&question.solution), "{}", question.prompt);
            if let Input::Numbers(blanks) = &question.input {
                // A cell shows what its answer is worked from. A margin has nothing to show but the answer.
                for spot in blanks
                    .iter()
                    .filter_map(|blank| blank.spot)
                    .filter(|spot| matches!(spot, Spot::Margin(..)))
                {
                    assert_eq!(
                        (question.tableau.entry)(spot).value,
                        "",
                        "{}",
                        question.prompt
                    );
                }
            }
            own_choices += usize::from(
                practice
                    .submit(&answers[random.below(answers.len())])
                    .is_ok_and(|praise| praise != "Right."),
            );
        }
        assert_eq!(
            total(&solution, practice.prepared().total(&practice.plan())),
            optimum(&solution)
        );
        assert_eq!(
            fresh
                .resume(&practice.progress)
                .expect("its own progress")
                .plan(),
            practice.plan()
        );
    }
    assert!(own_choices > 100);
}

#[test]
fn the_slip_that_explains_most_of_an_answer_is_named() {
    let practice = &mut Practice::new(
        &walkthrough(&table(TABLE_A), "method=vam"),
        Scope::Everything,
    )
    .expect("practice");
    assert_eq!(
        cause(practice, typed("40 40 62 51 22 30 50")),
        Some(Cause::WholeRange)
    );
    until(practice, "improvement index");
    let mistake = practice
        .submit(&typed("-32 -60 -1 18 -11 -70"))
        .expect_err("reversed signs");
    assert!(
        mistake.message.contains("That is u + v − c"),
        "{}",
        mistake.message
    );
}

#[test]
fn a_wrong_loop_is_told_by_its_cell() {
    let practice = &mut Practice::new(
        &walkthrough(&table(TABLE_A), "method=vam"),
        Scope::Decisions,
    )
    .expect("practice");
    until(practice, "corners of the loop");
    let mut feedback = |corners: &[(usize, usize)]| {
        let path = corners
            .iter()
            .map(|&(row, column)| Cell::new(row - 1, column - 1));
        practice
            .submit(&Answer::Loop(path.collect()))
            .expect_err("a wrong loop")
            .message
    };
    assert!(
        feedback(&[(2, 2), (2, 3), (2, 4), (3, 4), (3, 2)]).contains("straight on through S2D3")
    );
    assert!(
        feedback(&[(2, 2), (2, 4), (1, 4), (1, 1)])
            .contains("S1D1 is not in the row or the column of S2D2")
    );
    assert!(feedback(&[(2, 2), (2, 4), (1, 4), (1, 2)]).contains("S1D2 is empty"));
}

#[test]
fn penalties_that_leave_out_the_dummy_are_told_of_that_convention() {
    let practice = &mut Practice::new(
        &walkthrough(&table(TABLE_B), "method=vam"),
        Scope::Everything,
    )
    .expect("practice");
    let mistake = practice
        .submit(&typed("4 0 8 4 8 8 0"))
        .expect_err("another convention");
    assert!(
        mistake.message.contains("leaves out the dummy's cell"),
        "{}",
        mistake.message
    );
}
