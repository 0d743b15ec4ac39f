//! Simulated annealing for Max-Cut, with multi-spin coding: 64 replicas, one in each bit of a word.
//!
//! An edge is *frustrated* if it has a positive weight and is cut, or a negative weight and is not.
//! The objective is counted in duos. An edge of weight w is |w| *unit edges*, each of which costs
//! half a duo while it is frustrated. Flipping a node with u unit edges, f of them frustrated,
//! loses d = u/2 − f duos. A sweep visits the nodes in order, and applies a Metropolis rule:
//!
//! ```text
//! P(accept) = 1 for d < 0,   a constant below 1 for d = 0,   p^d for d = 1, 2, 3,   0 beyond
//! ```
//!
//! Here p = exp(−1/T) at temperature T, and its fourth root falls linearly during a schedule. All
//! replicas share a node's random number. So they all flip where f reaches one threshold, which
//! bit-sliced counters test for 64 replicas at once. A sweep takes a few word operations for each
//! unit edge.
//!
//! See Isakov, Zintchenko, Rønnow and Troyer, "Optimised simulated annealing for Ising spin
//! glasses", Computer Physics Communications 192 (2015).

use super::graph::{BestCut, SignedGraph};
use crate::graph::Lists;
use crate::methods::exact::tuning;
use crate::methods::run::{Flow, Run};
use oorandom::Rand32;
use std::ops::ControlFlow::Continue;

pub struct Annealer {
    /// Each node's unit edges, coded as twice the neighbour, plus 1 if the weight is negative.
    units: Lists<u32>,
    /// Each node's side in each replica.
    sides: Vec<u64>,
    rng: Rand32,
}

impl Annealer {
    pub fn new(graph: &SignedGraph, run: &mut Run) -> Flow<Self> {
        let mut rng = Rand32::new(0);
        let (mut units, mut sides) = (Lists::default(), Vec::new());
        for neighbours in graph.neighbours.iter() {
            run.spend(10 * neighbours.len())?;
            units.push(neighbours.iter().flat_map(|neighbour| {
                let unit = 2 * neighbour.to + u32::from(neighbour.weight < 0);
                std::iter::repeat_n(unit, neighbour.weight.unsigned_abs() as usize)
            }));
            sides.push(u64::from(rng.rand_u32()) << 32 | u64::from(rng.rand_u32()));
        }
        Continue(Self { units, sides, rng })
    }

    /// The replicas in which this unit edge of `v` is frustrated.
    fn frustrated(&self, v: usize, unit: u32) -> u64 {
        self.sides[v] ^ self.sides[unit as usize / 2] ^ u64::from(unit % 2).wrapping_neg()
    }

    /// Runs one cooling schedule of `sweeps` sweeps from the current states, and offers the best
    /// replica to `best`.
    pub fn anneal(
        &mut self,
        graph: &SignedGraph,
        best: &mut BestCut,
        sweeps: u32,
        run: &mut Run,
    ) -> Flow {
        for sweep in 1..=sweeps {
            let fourth_root = tuning::ANNEAL_SCHEDULE.0
                + (tuning::ANNEAL_SCHEDULE.1 - tuning::ANNEAL_SCHEDULE.0) * f64::from(sweep)
                    / f64::from(sweeps);
            let acceptance = (fourth_root * fourth_root) * (fourth_root * fourth_root);
            let thresholds = [
                tuning::ANNEAL_NEUTRAL_ACCEPTANCE,
                acceptance,
                acceptance * acceptance,
                acceptance * acceptance * acceptance,
            ];
            self.sweep(
                thresholds.map(|acceptance| (acceptance * f64::from(u32::MAX)) as u32),
                run,
            )?;
        }
        let winner = self.best_replica(run)?;
        let sides: Vec<bool> =
            self.sides.iter().map(|replicas| replicas >> winner & 1 == 1).collect();
        best.offer(&sides, graph.score(&sides));
        Continue(())
    }

    /// A flip that loses d duos is accepted if the node's random number is below `thresholds[d]`.
    fn sweep(&mut self, thresholds: [u32; 4], run: &mut Run) -> Flow {
        for v in 0..self.sides.len() {
            let units = &self.units[v as u32];
            let draw = self.rng.rand_u32();
            let accepted_losses = thresholds.iter().filter(|&&threshold| draw < threshold).count();
            // The number of frustrated unit edges from which the flip is accepted.
            let needed = (units.len() / 2 + 1).saturating_sub(accepted_losses);
            self.sides[v] ^= if let Ok(four) = <[u32; 4]>::try_from(units) {
                run.spend(7)?;
                let [a, b, c, d] = four.map(|unit| self.frustrated(v, unit));
                let (both, either) = (a & b | c & d, (a | b) & (c | d));
                [u64::MAX, a | b | c | d, both | either, both & either][needed % 4]
            } else {
                run.spend(10 + 4 * units.len())?;
                self.at_least(needed, v)
            };
        }
        Continue(())
    }

    /// The replicas with at least `needed` frustrated unit edges at `v`. Each has a binary counter
    /// that starts at minus `needed`, and so overflows when it has counted that many.
    fn at_least(&self, needed: usize, v: usize) -> u64 {
        if needed == 0 {
            return u64::MAX;
        }
        let mut counter = [0u64; 32];
        let counter = &mut counter[..needed.next_power_of_two().ilog2() as usize];
        for (place, digit) in counter.iter_mut().enumerate() {
            *digit = ((needed as u64).wrapping_neg() >> place & 1).wrapping_neg();
        }
        let units = self.units[v as u32].iter();
        units.fold(0, |overflow, &unit| overflow | add(counter, self.frustrated(v, unit)))
    }

    /// The replica with the least frustrated weight.
    fn best_replica(&self, run: &mut Run) -> Flow<u32> {
        let mut counter = [0u64; 32];
        let counter = &mut counter[..=self.units.items.len().ilog2() as usize];
        for (v, units) in self.units.iter().enumerate() {
            run.spend(8 * units.len())?;
            for &unit in units.iter().filter(|&&unit| unit as usize / 2 < v) {
                add(counter, self.frustrated(v, unit));
            }
        }
        let least = |replicas: u64, digit: &u64| {
            if replicas & !digit == 0 { replicas } else { replicas & !digit }
        };
        Continue(counter.iter().rev().fold(u64::MAX, least).trailing_zeros())
    }
}

/// Adds 1 to a bit-sliced counter in the replicas of `carry`, and returns those that overflow. The
/// lowest digit is first.
fn add(counter: &mut [u64], mut carry: u64) -> u64 {
    for digit in counter {
        (*digit, carry) = (*digit ^ carry, *digit & carry);
    }
    carry
}
