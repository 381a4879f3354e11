//! The two smallest live values of every line on one side, kept up to date as lines are crossed out.

use crate::model::Integer;
use std::collections::BTreeMap;
use std::sync::Arc;

/// Independent lanes let the compiler use vector instructions.
const LANES: usize = 8;
/// Sorting a line takes about as long as scanning it this many times.
const SCANS_TO_A_SORT: usize = 100;

/// A line's places in order of value, and where its two smallest live ones stand in that order.
#[derive(Clone, Debug)]
struct SortedLine {
    order: Arc<[usize]>,
    first: usize,
    second: usize,
}

/// With `NEGATED` it holds the two largest values, negated.
#[derive(Clone, Debug)]
pub struct Extremes<I, const NEGATED: bool> {
    pub first: Vec<I>,
    /// `MAX` for a line with one live cell, and `MIN` for a crossed-out line, so that nothing disturbs it.
    pub second: Vec<I>,
    /// How many further live cells equal `second`. Without it a table of equal costs is rescanned at every step.
    spare: Vec<u32>,
    scans: usize,
    sorted: BTreeMap<usize, SortedLine>,
}

impl<I: Integer, const NEGATED: bool> Extremes<I, NEGATED> {
    pub fn new(lines: usize) -> Self {
        Self {
            first: vec![I::MAX; lines],
            second: vec![I::MIN; lines],
            spare: vec![0; lines],
            scans: 0,
            sorted: BTreeMap::new(),
        }
    }

    #[inline]
    fn signed(value: I) -> I {
        if NEGATED { -value } else { value }
    }

    /// `mask` is `MIN` for a live cell and `MAX` for a dead one, so a maximum hides the dead without a branch.
    pub fn scan(&mut self, line: usize, values: &[I], mask: &[I]) {
        self.scans += 1;
        // Where all lines have the same cheap cells, each loses one at every step, and scanning takes cubic time.
        if self.scans > SCANS_TO_A_SORT * self.first.len() {
            self.step_along_sorted(line, values, mask);
        } else {
            self.scan_whole(line, values, mask);
        }
    }

    #[cold]
    fn step_along_sorted(&mut self, line: usize, values: &[I], mask: &[I]) {
        let sorted = self.sorted.entry(line).or_insert_with(|| {
            let mut order: Vec<_> = (0..values.len()).collect();
            order.sort_unstable_by_key(|&along| Self::signed(values[along]));
            SortedLine {
                order: order.into(),
                first: 0,
                second: 0,
            }
        });
        let order = &sorted.order;
        let next_live = |from| {
            (from..order.len())
                .find(|&at| mask[order[at]] == I::MIN)
                .unwrap_or(order.len())
        };
        sorted.first = next_live(sorted.first);
        sorted.second = next_live(sorted.second.max(sorted.first + 1));
        let value_at = |at| {
            order
                .get(at)
                .map_or(I::MAX, |&along| Self::signed(values[along]))
        };
        self.first[line] = value_at(sorted.first);
        self.second[line] = value_at(sorted.second);
        self.spare[line] = 0;
    }

    fn scan_whole(&mut self, line: usize, values: &[I], mask: &[I]) {
        let seen = |value: I, mask: I| Self::signed(value).max(mask);
        let mut firsts = [I::MAX; LANES];
        let mut seconds = [I::MAX; LANES];
        let (blocks, rest) = values.as_chunks::<LANES>();
        let (mask_blocks, mask_rest) = mask.as_chunks::<LANES>();
        for (values, mask) in blocks.iter().zip(mask_blocks) {
            for lane in 0..LANES {
                let value = seen(values[lane], mask[lane]);
                seconds[lane] = seconds[lane].min(firsts[lane].max(value));
                firsts[lane] = firsts[lane].min(value);
            }
        }
        let lane_second = seconds.into_iter().fold(I::MAX, I::min);
        let finalists = || {
            firsts.into_iter().chain(
                rest.iter()
                    .zip(mask_rest)
                    .map(|(&value, &mask)| seen(value, mask)),
            )
        };
        let mut first = I::MAX;
        let mut second = lane_second;
        for value in finalists() {
            second = second.min(first.max(value));
            first = first.min(value);
        }
        // Usually no lane holds two of the smallest, and then the line need not be read again to count them.
        let within: u32 = if lane_second > second {
            finalists().map(|value| u32::from(value <= second)).sum()
        } else {
            values
                .iter()
                .zip(mask)
                .map(|(&value, &mask)| u32::from(seen(value, mask) <= second))
                .sum()
        };
        self.first[line] = first;
        self.second[line] = second;
        self.spare[line] = if second == I::MAX { 0 } else { within - 2 };
    }

    pub fn retire(&mut self, line: usize) {
        self.first[line] = I::MAX;
        self.second[line] = I::MIN;
    }

    /// Takes the cells of a crossed-out line from the lines that cross it, and lists those that have changed.
    pub fn remove(&mut self, crossed: &[I], changed: &mut Vec<usize>) {
        let Self { second, spare, .. } = self;
        let was_among_the_two = |value, second| Self::signed(value) <= second;
        each_match(crossed, second, was_among_the_two, |line| {
            if spare[line] > 0 && Self::signed(crossed[line]) == second[line] {
                spare[line] -= 1;
            } else {
                changed.push(line);
            }
        });
    }
}

/// Gives `found` each place, in order, where a pair passes `test`. Few do, so a whole block is tested at once first.
#[inline]
pub fn each_match<I: Integer>(
    ones: &[I],
    others: &[I],
    test: impl Fn(I, I) -> bool,
    mut found: impl FnMut(usize),
) {
    let blocks = ones.as_chunks::<LANES>().0;
    let other_blocks = others.as_chunks::<LANES>().0;
    for (block, (ones, others)) in blocks.iter().zip(other_blocks).enumerate() {
        let mut hits = (0..LANES).fold(0_u8, |hits, lane| {
            hits | u8::from(test(ones[lane], others[lane])) << lane
        });
        while hits != 0 {
            found(block * LANES + hits.trailing_zeros() as usize);
            hits &= hits - 1;
        }
    }
    (blocks.len() * LANES..ones.len())
        .filter(|&at| test(ones[at], others[at]))
        .for_each(found);
}
