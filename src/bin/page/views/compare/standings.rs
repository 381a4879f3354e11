use crate::state::Work;
use leptos::either::EitherOf3;
use leptos::prelude::*;
use tiebreaker::model::Total;
use tiebreaker::teach::compare::{Comparison, Standing, report, title};
use tiebreaker::teach::steps::StepId;

/// How far a starting total is from the optimum.
#[component]
fn GapBar(
    total: Total,
    optimum: Total,
    /// The largest gap of any method, in the totals' units.
    widest: i128,
) -> impl IntoView {
    if total.prohibited > 0 {
        EitherOf3::A("uses a prohibited route")
    } else if total == optimum {
        EitherOf3::B(view! { <span class="good">"✓ optimal"</span> })
    } else {
        let share = (total.units - optimum.units) as f64 / widest as f64;
        EitherOf3::C(
            view! { <span class="bar" style:width=format!("{}%", (share * 99.0) as u32 + 1)></span> },
        )
    }
}

/// Each method's starting total, with a way to its walk-through.
#[component]
pub fn Standings(comparison: Comparison) -> impl IntoView {
    let work = expect_context::<Work>();
    let comparison = comparison.ranked();
    let optimum = comparison.optimum;
    let verdict = if optimum.prohibited > 0 {
        "The problem is infeasible.".into()
    } else {
        format!(
            "The optimum is {}.",
            report::optimum_text(&comparison.prepared, optimum)
        )
    };
    let totals = comparison.standings.iter().map(|standing| standing.total);
    let widest = totals
        .filter(|total| total.prohibited == 0)
        .map(|total| total.units - optimum.units)
        .max()
        .unwrap_or(0);
    let listing = report::standings(&comparison);
    let row = |(Standing { options, total, .. }, cells): (Standing, Vec<String>)| {
        let name = title(&options);
        let [_, figure, gap, rounds] = <[String; 4]>::try_from(cells).unwrap_or_default();
        view! {
            <tr>
                <th scope="row">
                    <button
                        class="link"
                        on:click=move |_| work.walk_through(options.clone(), StepId::Table)
                    >
                        {name}
                    </button>
                </th>
                <td>{figure}</td>
                <td>{gap}</td>
                <td class="bars">
                    <GapBar total optimum widest />
                </td>
                <td>{rounds}</td>
            </tr>
        }
    };

    view! {
        <p>{verdict} " The best start is at the top. Choose a method to walk through it."</p>
        <div class="sideways">
            <table class="listing standings">
                <thead>
                    <tr>
                        <th scope="col">"Method"</th>
                        <th scope="col">"Starting total"</th>
                        <th scope="col" colspan="2" class="bars">
                            "Gap to the optimum"
                        </th>
                        <th scope="col">"MODI rounds"</th>
                    </tr>
                </thead>
                <tbody>
                    {comparison.standings.into_iter().zip(listing.rows).map(row).collect_view()}
                </tbody>
            </table>
        </div>
    }
}
