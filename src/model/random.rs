//! Seeded random numbers that are the same on every target and in every release.

use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

pub struct Random(Pcg32);

impl Random {
    /// Each `stream` of a seed is a sequence of its own, so work can be shared out in any order.
    pub fn new(seed: u64, stream: u64) -> Self {
        // Streams of one state are correlated, so the state is drawn from both numbers.
        let mut mixer = Pcg32::new(seed, stream);
        mixer.next_u64();
        Self(Pcg32::new(mixer.next_u64(), stream))
    }

    /// From `low` to `high` inclusive. Written out because `rand` may change its mapping, and a seed must keep
    /// its problems. The bias is at most the range over 2³².
    #[inline]
    pub fn between(&mut self, low: i64, high: i64) -> i64 {
        low + ((u64::from(self.0.next_u32()) * (high - low + 1) as u64) >> 32) as i64
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.between(0, count as i64 - 1) as usize
    }
}
