//! Local search among the paths, whether they are answers or not.
//!
//! A sweep cuts each stretch of a few pieces anew, in the best way under the prices and a penalty on
//! each word's surplus in one string. A word with a surplus gets dearer there, which keeps the path
//! moving, and the penalty grows until hardly any surplus is left.

use super::lattice::{Arc, LONGEST, Lattice};
use super::repair;
use crate::Instance;
use crate::methods::exact::run::{Flow, Run};
use oorandom::Rand32;
use std::ops::ControlFlow::Continue;
use std::ops::Range;

/// The penalty on a surplus duo, in the first sweep and in the last.
const PENALTY: (f32, f32) = (0.04, 0.3);
/// How far a price moves in a sweep, for each surplus use. Each walk draws its own from this range.
const PRICE_STEP: (f32, f32) = (0.005, 0.03);
/// The most that chance adds to the value of a cut.
const NOISE: f32 = 0.05;
/// The pieces in a stretch, and its most letters.
const PIECES: Range<u32> = 4..12;
const WIDEST: usize = 200;

struct Walk<'l> {
    lattice: &'l Lattice,
    path: Vec<Arc>,
    prices: Vec<f32>,
    price_step: f32,
    penalty: f32,
    /// For each slot, how often the path uses it and what one more use would earn.
    counts: Vec<i32>,
    values: Vec<f32>,
    /// The duos of the words that pair up.
    duos: i64,
}

/// Walks for `sweeps` from the given prices, and offers the promising paths as answers.
pub fn walk(
    instance: &Instance,
    lattice: &Lattice,
    prices: &[f32],
    sweeps: u32,
    rng: &mut Rand32,
    run: &mut Run,
) -> Flow {
    let mut walk = Walk {
        lattice,
        path: lattice.arcs.iter().map(|arcs| arcs[0]).collect(),
        prices: prices.to_vec(),
        price_step: PRICE_STEP.0 + (PRICE_STEP.1 - PRICE_STEP.0) * rng.rand_float(),
        penalty: 0.0,
        counts: vec![0; 2 * prices.len()],
        values: vec![0.0; 2 * prices.len()],
        duos: 0,
    };
    let mut record = 0;
    for sweep in 1..=sweeps {
        walk.penalty = PENALTY.0 + (PENALTY.1 - PENALTY.0) * sweep as f32 / sweeps as f32;
        walk.sweep(rng, run)?;
        // Repair wins back a few duos from the words that do not pair up.
        if sweep == sweeps || walk.duos > record && walk.duos + 8 > run.duos() as i64 {
            repair::offer(instance, &walk.path, run)?;
        }
        record = record.max(walk.duos);
    }
    Continue(())
}

impl Walk<'_> {
    fn surplus(&self, word: usize) -> i32 {
        self.counts[2 * word] - self.counts[2 * word + 1]
    }

    fn revalue(&mut self, word: usize) {
        let (worth, price, surplus) =
            (self.lattice.worth[word], self.prices[word], self.surplus(word));
        let penalty = self.penalty * (0.5 + 0.5 * worth.min(2.5));
        self.values[2 * word] = worth + price + if surplus < 0 { penalty } else { -penalty };
        self.values[2 * word + 1] = worth - price + if surplus > 0 { penalty } else { -penalty };
    }

    fn count(&mut self, arc: Arc, change: i32) {
        let slot = arc.slot();
        if slot >= 2 {
            let paired = |counts: &[i32]| i64::from(counts[slot].min(counts[slot ^ 1]));
            let before = paired(&self.counts);
            self.counts[slot] += change;
            self.duos += (paired(&self.counts) - before) * arc.duos() as i64;
            self.revalue(slot / 2);
        }
    }

    fn sweep(&mut self, rng: &mut Rand32, run: &mut Run) -> Flow {
        for word in 1..self.prices.len() {
            run.spend(4)?;
            self.prices[word] -= self.price_step * self.surplus(word).clamp(-2, 2) as f32;
            self.revalue(word);
        }
        let mut ahead = [0.0; WIDEST + 2 * LONGEST];
        let mut start = 0;
        while start < self.path.len() {
            let (mut end, mut pieces) = (start, rng.rand_range(PIECES));
            while pieces > 0 && end < self.path.len().min(start + WIDEST) {
                let arc = self.path[end];
                self.count(arc, -1);
                pieces -= u32::from(!arc.slides());
                end += arc.step();
            }
            ahead[end - start..][..LONGEST].fill(f32::NEG_INFINITY);
            ahead[end - start] = 0.0;
            for p in (start..end).rev() {
                let arcs = &self.lattice.arcs[p as u32];
                run.spend(12 + 3 * arcs.len())?;
                let (mut top, mut first) = (f32::NEG_INFINITY, arcs[0]);
                for &arc in arcs {
                    let value = self.values[arc.slot()] + ahead[p - start + arc.step()];
                    if value > top {
                        (top, first) = (value, arc);
                    }
                }
                ahead[p - start] = top + NOISE * (rng.rand_float() - 0.5);
                self.path[p] = first;
            }
            while start < end {
                self.count(self.path[start], 1);
                start += self.path[start].step();
            }
        }
        Continue(())
    }
}
