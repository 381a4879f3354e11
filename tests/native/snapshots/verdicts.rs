//! What Check mine says, with the working that it shows.

use super::{INFEASIBLE, SHORT_OF_SUPPLY, SPARE, TABLE_A, TABLE_B, assert_snapshot};
use crate::support::{EXAMPLE_1, transcript};

#[test]
fn verdicts() {
    #[rustfmt::skip]
    let cases = [
        ("right", TABLE_A, "--total 779"),
        ("right-by-a-tie", TABLE_B, "--total 2,752 --method vam"),
        ("optimal", TABLE_A, "--total 743 --method vam"),
        ("on-the-way", TABLE_A, "--total 807 --method nwcm"),
        ("other-method", TABLE_A, "--total 1015 --method vam"),
        ("too-low", TABLE_A, "--total 700"),
        ("term-left-out", TABLE_A, "--total 684 --method vam"),
        ("tocm-prices", EXAMPLE_1, "--total 275 --method tocm-tbvam"),
        ("other-aim", TABLE_A, "--total 743 --maximise --method vam"),
        ("dummy-costs", SHORT_OF_SUPPLY, "--total 40 --dummy-costs 9 --method lcm"),
        ("plan-right", TABLE_A, "--plan 1:1:5,1:4:2,2:3:7,2:4:2,3:2:8,3:4:10"),
        ("plan-departs", TABLE_A, "--plan 1:4:7,2:3:7,2:4:2,3:1:5,3:2:8,3:4:5 --method vam"),
        ("plan-overspends", TABLE_A, "--plan 1:1:5,1:4:7,2:3:7,2:4:2,3:2:8,3:4:10 --method vam"),
        ("plan-empty-dummy", SPARE, "--plan 1:4:10,2:1:10,3:2:5,3:3:15"),
        ("infeasible", INFEASIBLE, "--total 9"),
        ("no-number", TABLE_A, "--total many"),
    ];
    for (name, rows, flags) in cases {
        let text = transcript(&format!("check - {flags}"), rows);
        assert_snapshot("verdicts", name, &text);
    }
}
