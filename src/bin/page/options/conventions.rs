use super::improving::{AnchorOption, EpsilonCells};
use super::setting::{DummyCosts, Setting};
use leptos::prelude::*;

pub const CROSSING_LABEL: &str = "When a row and a column run out together";

pub const CROSSINGS: &[(&str, &str)] = &[
    ("both", "Cross out both"),
    ("row", "Cross out the row only"),
    ("column", "Cross out the column only"),
];

/// The points on which textbooks differ, each with a line on what it changes.
#[component]
pub fn Conventions(was_reset: Trigger) -> impl IntoView {
    view! {
        <h3>"Your textbook's way to start"</h3>
        <Setting label=CROSSING_LABEL name="cross" choices=CROSSINGS />
        <p class="hint">
            "A line that is left open takes a 0 later, and can change the penalties."
        </p>
        <Setting
            label="Vogel's tied penalties go to"
            name="penalty-ties"
            choices=&[
                ("first", "The first"),
                ("cheapest", "The cheapest cell"),
                ("largest", "The largest quantity"),
                ("cheapest-then-largest", "The cheapest, then the largest"),
                ("largest-then-cheapest", "The largest, then the cheapest"),
            ]
        />
        <p class="hint">"For VAM and TOCM-VAM, which have no ladder of their own."</p>
        <Setting
            label="Least cost's tied cells go to"
            name="cost-ties"
            choices=&[("first", "The first"), ("largest", "The one that takes most")]
        />
        <p class="hint">"For the least cost method, when several cells are cheapest."</p>
        <Setting
            label="A line with one live cell"
            name="lone-penalty"
            choices=&[("none", "Has no penalty"), ("value", "Has that value as its penalty")]
        />
        <p class="hint">"The plan is the same. Only the last figures shown differ."</p>
        <Setting
            label="A dummy's cells"
            name="dummy"
            choices=&[
                ("ordinary", "Count like any others"),
                ("last", "Are left out, and filled last"),
            ]
        />
        <p class="hint">"Left out, their zeros play no part in minima and penalties."</p>
        <DummyCosts was_reset />
        <p class="hint">"What it costs to keep a unit in stock, or to go a unit short."</p>
        <Setting
            label="Profits become costs"
            name="convert"
            choices=&[
                ("after-balancing", "After a dummy is added"),
                ("first", "Before a dummy is added"),
            ]
        />
        <p class="hint">"A dummy that is added afterwards costs 0, and not the largest profit."</p>
        <h3>"Your textbook's way to improve"</h3>
        <Setting
            label="An index is"
            name="index"
            choices=&[
                ("c-u-v", "c − u − v: negative improves"),
                ("u+v-c", "u + v − c: positive improves"),
            ]
        />
        <p class="hint">"Only the signs differ. The same cell enters."</p>
        <AnchorOption />
        <p class="hint">"This changes u and v, and no index."</p>
        <EpsilonCells />
        <p class="hint">
            "A degenerate plan gets an ε in the cheapest cell that closes no loop. When it needs one, you can choose the cell here."
        </p>
    }
}
