//! A table's tree of ties, beside its optimum and what the ladder and plainer methods come to.

pub mod tree;

use crate::in_narrowest_integer;
use crate::model::{
    Integer, LastTie, MethodId, Options, Problem, Refusal, Threshold, Total, Value,
};
use crate::solver::prepare::Prepared;
use crate::solver::start::Start;
use crate::solver::ties::tree::{MAX_STATES, TieTree};
use crate::solver::{Optimum, Result};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ties {
    pub prepared: Prepared,
    pub tree: TieTree,
    pub optimum: Total,
    /// The plan of the same method with its ladder, where it can have one.
    pub ladder: Option<Start>,
}

impl Ties {
    /// Follows every choice that a method leaves free, and lists the totals that it can end at.
    ///
    /// In the thesis's Example 2 every penalty ties. Vogel's method on the TOCM can then start at 56,
    /// while the ladder starts at the optimum, 42.
    ///
    /// ```
    /// use tiebreaker::model::{Matrix, MethodId, Options, Problem};
    /// use tiebreaker::solver::ties::Ties;
    ///
    /// let costs = Matrix::new(3, 3, vec![1, 1, 1, 1, 8, 1, 1, 1, 1]);
    /// let problem = Problem::numbered(costs, vec![12, 14, 16], vec![8, 22, 12]);
    /// let ties = Ties::new(&problem, &Options::default().for_method(MethodId::TOCM_VAM))?;
    ///
    /// assert!(ties.tree.totals.iter().any(|total| total.units == 56));
    /// assert_eq!(ties.ladder.unwrap().total.units, 42);
    /// assert_eq!(ties.optimum.units, 42);
    /// # Ok::<(), tiebreaker::model::Error>(())
    /// ```
    pub fn new(problem: &Problem, options: &Options) -> Result<Self> {
        fn run<I: Integer>(prepared: &Prepared, options: &Options) -> Result<Ties> {
            let tree = TieTree::new::<I>(prepared, options, MAX_STATES)?;
            let laddered = options
                .for_method(options.method.id.with_ladder())
                .with_threshold(Threshold::Percent(tree.threshold));
            let start = Start::quick::<I>(prepared, &laddered)?;
            let optimum = Optimum::from_plan::<I>(prepared, &start.plan).total;
            Ok(Ties {
                prepared: prepared.clone(),
                tree,
                optimum,
                ladder: laddered.method().has_ladder().then_some(start),
            })
        }
        if !problem.has_steps() {
            return Err(Refusal::TooLargeForTies(problem.size()));
        }
        let options = options.without_choices();
        let prepared = Prepared::new(problem, &options)?;
        in_narrowest_integer!(prepared, run(&prepared, &options))
    }
}

/// The totals that a method can end at, best first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ends {
    pub options: Options,
    pub totals: Vec<Total>,
    pub has_choice: bool,
    pub is_complete: bool,
}

impl Ends {
    pub fn new(prepared: &Prepared, options: Options) -> Result<Self> {
        fn run<I: Integer>(prepared: &Prepared, options: &Options) -> Result<TieTree> {
            TieTree::new::<I>(prepared, options, MAX_STATES)
        }
        let tree = in_narrowest_integer!(prepared, run(prepared, &options))?;
        Ok(Self {
            options,
            has_choice: !tree.forks.is_empty(),
            is_complete: tree.complete,
            totals: tree.totals,
        })
    }
}

/// The ties of a method without its ladder, and what to set beside them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contrast {
    /// The user's own method.
    pub asked: MethodId,
    /// Those that the tree was explored under.
    pub options: Options,
    pub ties: Ties,
    pub laddered: Option<Ends>,
    /// A method whose ties matter, where this tree's do not; or one that has ties at all.
    pub plainer: Option<Ends>,
}

impl Contrast {
    pub fn new(problem: &Problem, asked: &Options) -> Result<Self> {
        // Trials would settle every choice.
        let mut own = asked.for_method(asked.method.id);
        own.method.look_ahead = 0;
        own.method.last_tie = LastTie::First;
        let options = if own.method().has_ladder() {
            own.with_free_ties()
        } else {
            own.clone()
        };
        let mut ties = Ties::new(problem, &options)?;
        let laddered = own
            .for_method(own.method.id.with_ladder())
            .with_threshold(Threshold::Percent(ties.tree.threshold));
        let laddered = ties
            .ladder
            .is_some()
            .then(|| Ends::new(&ties.prepared, laddered))
            .transpose()?;
        if let Some(Ends { options, .. }) = &laddered {
            ties.ladder = Some(Start::quick::<Value>(&ties.prepared, options)?);
        }
        Ok(Self {
            asked: asked.method.id,
            plainer: plainer(&ties, &options)?,
            options,
            ties,
            laddered,
        })
    }
}

fn plainer(ties: &Ties, options: &Options) -> Result<Option<Ends>> {
    if ties.tree.totals.len() > 1 {
        return Ok(None);
    }
    let mut with_choice = None;
    for plain in [
        options.with_free_ties(),
        options.for_method(MethodId::VAM).plain(),
        options.for_method(MethodId::LCM).plain(),
    ] {
        let ends = Ends::new(&ties.prepared, plain)?;
        if ends.totals.len() > 1 {
            return Ok(Some(ends));
        }
        if with_choice.is_none() && ends.has_choice && ties.tree.forks.is_empty() {
            with_choice = Some(ends);
        }
    }
    Ok(with_choice)
}
