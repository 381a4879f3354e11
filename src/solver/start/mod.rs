//! Starting plans: one loop for every method that allocates cell by cell, and beside it those that move units.

mod board;
mod candidates;
mod extremes;
mod ladder;
mod look_ahead;
pub mod relief;

mod working;

pub use board::Board;
pub use candidates::{Candidate, Tied};
pub use ladder::{Challenge, Ladder, Selection};
pub use look_ahead::Trial;
pub use working::Working;

use crate::model::{
    Allocation, Cell, Integer, Line, Options, Pick, Refusal, Rule, Side, Threshold, Total, Value,
};
use crate::solver::Result;
use crate::solver::prepare::Prepared;
use crate::solver::simplex::optimise;
use look_ahead::LookAhead;
use relief::Shift;
use serde::{Deserialize, Serialize};

/// The thresholds that `best` tries, in order of preference.
pub const SWEEP: [u8; 7] = [100, 90, 80, 70, 60, 50, 40];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Decider {
    Rule(Rule),
    LastLine,
    LookAhead,
    CheapestFinish,
    Picked,
}

/// One step of a method that allocates cell by cell. Penalties and candidates are worked out again when shown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Move {
    pub allocations: Vec<Allocation>,
    pub crossed: Vec<Line>,
    pub decided_by: Decider,
    /// Whether the first rung left more than one cell.
    pub tied: bool,
    pub trials: Vec<Trial>,
}

/// Units moved round a loop of a plan until a cell empties. Even corners gain.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unwinding {
    pub corners: Vec<Cell>,
    pub theta: i64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Trace {
    Moves(Vec<Move>),
    Shifts(Vec<Shift>),
    /// The user's own plan, and the loops that had to be taken out of it.
    Own {
        plan: Vec<Allocation>,
        unwindings: Vec<Unwinding>,
    },

    Unrecorded,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Start {
    /// Free of loops. It may hold the zero allocations that `cross = row` makes.
    pub plan: Vec<Allocation>,
    pub total: Total,
    pub threshold: u8,
    /// The total at each threshold of [`SWEEP`], where the best was asked for.
    pub sweep: Vec<Total>,
    pub trace: Trace,
}

#[derive(Clone, Copy, PartialEq)]
enum Record {
    EveryMove,
    /// Only where there is no fast path.
    IfNeeded,
}

impl Start {
    /// The method's starting plan, with every move recorded.
    pub fn traced(prepared: &Prepared, options: &Options) -> Result<Self> {
        Self::find::<Value>(prepared, options, Record::EveryMove)
    }

    /// The same plan, by the fast path wherever there is one.
    pub fn quick<I: Integer>(prepared: &Prepared, options: &Options) -> Result<Self> {
        Self::find::<I>(prepared, options, Record::IfNeeded)
    }

    pub fn of_plan(prepared: &Prepared, plan: Vec<Allocation>, trace: Trace) -> Self {
        Self {
            total: prepared.total(&plan),
            plan,
            threshold: Threshold::EXACT,
            sweep: Vec::new(),
            trace,
        }
    }

    fn find<I: Integer>(prepared: &Prepared, options: &Options, record: Record) -> Result<Self> {
        let done = |plan, trace| Self::of_plan(prepared, plan, trace);
        if let Some(method) = options.method().relief {
            if !options.choices.picks.is_empty() {
                return Err(Refusal::NoTiesToPick(options.method.id));
            }
            let (shifts, plan) = relief::run(prepared, method);
            return Ok(done(plan, Trace::Shifts(shifts)));
        }
        let board = Board::<I>::new(prepared, options);
        let (threshold, sweep) = threshold_and_sweep(prepared, options, &board);
        let ladder = Ladder::new(options, threshold);
        if record == Record::IfNeeded && !options.makes_trials() && options.choices.picks.is_empty()
        {
            return Ok(Self {
                threshold,
                sweep,
                ..done(ladder.finish(board), Trace::Unrecorded)
            });
        }
        let moves = walk(prepared, options, &ladder, board, &options.choices.picks);
        if let Some(pick) = options
            .choices
            .picks
            .iter()
            .find(|pick| !was_made(pick, &moves))
        {
            return Err(Refusal::NotTied(*pick));
        }
        Ok(Self {
            threshold,
            sweep,
            ..done(plan_of(&moves), Trace::Moves(moves))
        })
    }

    pub fn shifts(&self) -> &[Shift] {
        if let Trace::Shifts(shifts) = &self.trace {
            shifts
        } else {
            &[]
        }
    }

    pub fn moves(&self) -> &[Move] {
        if let Trace::Moves(moves) = &self.trace {
            moves
        } else {
            &[]
        }
    }
}

fn was_made(pick: &Pick, moves: &[Move]) -> bool {
    moves.get(pick.allocation).is_some_and(|made| {
        made.decided_by != Decider::LastLine && made.allocations[0].cell == pick.cell
    })
}

fn plan_of(moves: &[Move]) -> Vec<Allocation> {
    moves
        .iter()
        .flat_map(|made| made.allocations.iter().copied())
        .collect()
}

/// The total at each threshold of [`SWEEP`], with no picks. All share one working matrix and one first scan.
pub fn sweep<I: Integer>(prepared: &Prepared, options: &Options, board: &Board<I>) -> Vec<Total> {
    let plan = |ladder: Ladder| {
        if options.makes_trials() {
            plan_of(&walk(prepared, options, &ladder, board.clone(), &[]))
        } else {
            ladder.finish(board.clone())
        }
    };
    SWEEP
        .iter()
        .map(|&threshold| prepared.total(&plan(Ladder::new(options, threshold))))
        .collect()
}

/// The place in [`SWEEP`] of the cheapest plan: the higher threshold on a tie.
pub fn best_of(sweep: &[Total]) -> usize {
    (0..sweep.len()).min_by_key(|&at| sweep[at]).unwrap_or(0)
}

pub fn threshold_and_sweep<I: Integer>(
    prepared: &Prepared,
    options: &Options,
    board: &Board<I>,
) -> (u8, Vec<Total>) {
    match options.method.threshold {
        Threshold::Percent(percent) => (percent, Vec::new()),
        Threshold::Best => {
            let totals = sweep(prepared, options, board);
            (SWEEP[best_of(&totals)], totals)
        }
    }
}

/// The last line's allocations, which leave no choice.
fn last_move<I: Integer>(board: &Board<I>) -> Option<Move> {
    let crossed = Side::BOTH
        .into_iter()
        .flat_map(|side| board.open(side))
        .collect();
    board.last_line().map(|_| Move {
        allocations: board.last_allocations(),
        crossed,
        decided_by: Decider::LastLine,
        tied: false,
        trials: Vec::new(),
    })
}

fn walk<I: Integer>(
    prepared: &Prepared,
    options: &Options,
    ladder: &Ladder,
    mut board: Board<I>,
    picks: &[Pick],
) -> Vec<Move> {
    let look_ahead = options.makes_trials().then(|| {
        let optimum = prepared.total(&optimise(
            prepared,
            &board.working.costs,
            &ladder.finish(board.clone()),
        ));
        LookAhead {
            prepared,
            ladder,
            optimum,
        }
    });
    let mut moves = Vec::new();
    let mut spent = Total::default();
    while board.has_choice() {
        let selection = ladder.select(&board);
        // Look-ahead tries the cells of a free choice among its own.
        let (trials, by_trial) = match &look_ahead {
            Some(search) if options.method.look_ahead > 0 => (
                search.trials(&board, spent, options.method.look_ahead),
                Decider::LookAhead,
            ),
            Some(search) if selection.fired == Rule::Arbitrary => (
                search.finishes(&board, spent, &selection.free_cells(&board)),
                Decider::CheapestFinish,
            ),
            _ => (Vec::new(), Decider::Rule(selection.fired)),
        };
        let own = look_ahead::winner(&trials, selection.cell);
        let pick = picks.iter().find(|pick| {
            pick.allocation == moves.len() && selection.tied_cells(&board).contains(&pick.cell)
        });
        let (cell, decided_by) = match pick {
            Some(pick) if pick.cell != own => (pick.cell, Decider::Picked),
            _ if own != selection.cell => (own, by_trial),
            _ => (own, Decider::Rule(selection.fired)),
        };
        let allocations = vec![board.allocate(cell)];
        let crossed = cell
            .lines()
            .into_iter()
            .filter(|&line| !board.is_open(line))
            .collect();
        let made = Move {
            allocations,
            crossed,
            decided_by,
            tied: selection.rungs.len() > 1,
            trials,
        };
        spent = spent + prepared.total(&made.allocations);
        moves.push(made);
    }
    moves.extend(last_move(&board));
    moves
}
