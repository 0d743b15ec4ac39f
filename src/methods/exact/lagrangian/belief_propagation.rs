//! The primal heuristic: belief propagation with reinforcement, in `N` independent runs at once.
//!
//! It seeks a path through the lattice that has a high profit and uses each word equally often in A
//! and in B. The factor graph has a binary variable for each arc, one factor that says that the
//! arcs form a path, and one for each word's equation. A round computes each arc's marginal p_a
//! under the path factor by forward–backward, updates the words' [`Messages`] m_a, and sets the
//! weights
//!
//! ```text
//! h_a ← h_a + α (p_a − h_a),    w_a = prior_a · m_a · (1 + γ h_a)²
//! ```
//!
//! The prior is 2^(reduced profit / temperature) under the root's multipliers, times random noise.
//! The last factor is the reinforcement: it favours arcs whose moving average h_a is high, and its
//! strength γ grows with each round, until the marginals concentrate on one path. Every few rounds,
//! the likeliest arcs are decoded into a path, which is repaired into an answer if it is promising.
//! A round is linear in the arcs.
//!
//! Reinforcement is from Braunstein and Zecchina, "Learning by message passing in networks of
//! discrete synapses", Physical Review Letters 96 (2006).

use super::SharedState;
use super::forward_backward::ForwardBackward;
use super::lanes::{Lanes, fast_exp2};
use super::lattice::{Arc, Lattice};
use super::longest_path::LongestPaths;
use super::messages::Messages;
use crate::graph::Lists;
use crate::methods::exact::tuning;
use crate::methods::run::{Flow, Run};
use oorandom::Rand32;
use std::ops::ControlFlow::Continue;

/// An estimate of one run's memory for each arc of the lattice.
pub const BYTES_PER_ARC: u64 = 36;

/// An attempt of belief propagation, whatever its number of runs.
pub trait PrimalHeuristic {
    /// Does one round, and offers the promising paths. Returns whether the attempt is over.
    fn step(&mut self, shared: &mut SharedState, run: &mut Run) -> Flow<bool>;
}

pub struct BeliefPropagation<const N: usize> {
    /// The arcs that lie on some path that is nearly the longest.
    arcs: Lists<Arc>,
    forward_backward: ForwardBackward<N>,
    messages: Messages<N>,
    /// For each arc, its prior and its weight w_a.
    priors: Vec<[f32; N]>,
    weights: Vec<[f32; N]>,
    /// For each arc, its marginal p_a and the moving average h_a.
    marginals: Vec<[f32; N]>,
    averages: Vec<[f32; N]>,
    /// The last decoded path.
    path: Vec<Arc>,
    /// The most duos that a decoded path has kept in words that pair up between A and B.
    best_paired: f64,
    /// The rounds done, and those planned.
    round: usize,
    rounds: usize,
}

impl<const N: usize> BeliefPropagation<N> {
    /// Plans an attempt of `rounds` rounds. The more attempts have failed, the more noise it gets.
    pub fn new(
        lattice: &Lattice,
        multipliers: &[f32],
        rounds: usize,
        failures: u32,
        rng: &mut Rand32,
        run: &mut Run,
    ) -> Flow<Self> {
        let (mut arcs, mut paths, profits) =
            (lattice.arcs.clone(), LongestPaths::new(lattice), &lattice.profits);
        let bound = paths.compute(&arcs, profits, multipliers, run)?;
        let target = bound - tuning::BP_MAX_LOSS[usize::from(lattice.is_large())];
        paths.filter_arcs(&mut arcs, profits, multipliers, target, run)?;
        let (low, high) = tuning::BP_TEMPERATURE[usize::from(lattice.is_large())];
        let mut draw = || Lanes([(); N].map(|()| rng.rand_float()));
        let inverse_temperature = draw().map(|x| 1.0 / (low + (high - low) * x));
        let extra = (tuning::BP_EXTRA_NOISE.0 * failures as f32).min(tuning::BP_EXTRA_NOISE.1);
        let noise = draw().map(|x| tuning::BP_NOISE + x * extra);
        let mut priors = Vec::with_capacity(arcs.items.len());
        for (p, arcs) in arcs.iter().enumerate() {
            for &arc in arcs {
                run.spend(10 + 5 * N)?;
                let profit = Lanes::all(paths.reduced_profit(p, arc, profits, multipliers) as f32);
                let factor = noise.zip(draw(), |noise, x| 1.0 + noise * (x - 0.5));
                priors.push(((profit * inverse_temperature).map(fast_exp2) * factor).0);
            }
        }
        let zeros = vec![[0.0; N]; priors.len()];
        Continue(Self {
            messages: Messages::new(&arcs.items, profits.len()),
            arcs,
            forward_backward: ForwardBackward::new(lattice),
            weights: priors.clone(),
            priors,
            marginals: zeros.clone(),
            averages: zeros,
            path: paths.path,
            best_paired: 0.0,
            round: 0,
            rounds,
        })
    }

    /// Updates the averages, the messages and the weights from the marginals.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    fn reinforce(&mut self) {
        let (first, last) = tuning::BP_REINFORCEMENT;
        let strength = first + (last - first) * self.round as f32 / self.rounds as f32;
        let averages = self.averages.as_flattened_mut();
        for (average, marginal) in averages.iter_mut().zip(self.marginals.as_flattened()) {
            // The small term avoids subnormal floats, which are slow.
            *average += tuning::BP_AVERAGING * (marginal + 1e-9 - *average);
        }
        self.messages.update(&mut self.marginals);
        let factors = self.priors.as_flattened().iter().zip(self.messages.factors.as_flattened());
        let weights = self.weights.as_flattened_mut().iter_mut().zip(averages);
        for ((weight, average), (prior, message)) in weights.zip(factors) {
            let boost = 1.0 + strength * *average;
            *weight = prior * message * boost * boost;
        }
    }

    /// Builds a path from one run's likeliest arc at each node that it visits. Returns the duos of
    /// the words that pair up between A and B, or `None` at a dead end.
    fn decode(&mut self, lane: usize, profits: &[f32]) -> Option<f64> {
        let mut counts = vec![0u32; 2 * profits.len()];
        let (mut p, mut duos) = (0, 0.0);
        while p < self.path.len() {
            let marginal = |at: usize| self.marginals[at][lane];
            let likelier = |x: usize, y: usize| if marginal(y) > marginal(x) { y } else { x };
            let arc = self.arcs.items[self.arcs.range(p as u32).reduce(likelier)?];
            counts[arc.slot()] += 1;
            if counts[arc.slot()] <= counts[arc.slot() ^ 1] {
                duos += f64::from(2.0 * profits[arc.slot() / 2]);
            }
            self.path[p] = arc;
            p += arc.span();
        }
        Some(duos)
    }
}

impl<const N: usize> PrimalHeuristic for BeliefPropagation<N> {
    fn step(&mut self, shared: &mut SharedState, run: &mut Run) -> Flow<bool> {
        self.round += 1;
        self.marginals.as_flattened_mut().fill(0.0);
        let marginals = &mut self.marginals[..];
        let store = |at: usize, _, Lanes(marginal)| marginals[at] = marginal;
        let weight = |_, &weight: &[f32; N]| Lanes(weight);
        self.forward_backward.marginals(&self.arcs, &self.weights, weight, store, run)?;
        let is_over = self.round == self.rounds;
        if is_over || self.round.is_multiple_of(tuning::BP_DECODE_INTERVAL[usize::from(N > 1)]) {
            for lane in 0..N {
                run.spend(2 * self.weights.len())?;
                let Some(duos) = self.decode(lane, &shared.lattice.profits) else { continue };
                // Repair wins back a few duos from the words that do not pair up.
                let missing = shared.incumbent.len() as f64 - duos;
                let allowed = tuning::BP_REPAIR_WITHIN[usize::from(duos > self.best_paired)];
                if is_over || missing < allowed {
                    shared.offer_path(&self.path, run)?;
                }
                self.best_paired = self.best_paired.max(duos);
            }
        }
        self.reinforce();
        run.spend(9 * self.weights.len() * N.div_ceil(3))?;
        Continue(is_over)
    }
}
