//! Minimizes the smoothed Lagrangian duals of `N` subproblems of the search at once, one in each
//! SIMD lane.
//!
//! The subproblems share one reduced lattice. They differ only in the arcs that they ban and in
//! their multipliers λ, which are measured from the root's. So every loop is the same for all lanes.
//! An arc a from lattice node p to q has the value v_a, which is its reduced profit at the root,
//! plus λ of its word in A or minus that in B. At temperature T, a round computes
//!
//! ```text
//! D(p) = max_{a from p} v_a + D(q)                      longest paths; the bound is the root's + D(0)
//! w_a  = 2^((v_a + D(q) − D(p)) / T)                    weights
//! ```
//!
//! and then repeats these steps, each in time linear in the arcs:
//!
//! ```text
//! w_a ← w_a f_a β(q),   β(p) = Σ_{a from p} w_a         backward pass
//! w_a ← w_a / β(p),     π(q) = Σ_{a into q} π(p) w_a    forward pass
//! λ ← λ + T d,          f_a = 2^d in A, 2^−d in B       update
//! ```
//!
//! The step d is [`next_step`] of the word's expected counts, which are the sums of π(p) w_a over
//! its arcs in A and in B. It moves λ so as to balance them. The forward pass leaves the weights as
//! transition probabilities, which keeps them within the range of 32-bit floats, and so the next
//! backward pass applies only the latest step's factor f.
//!
//! Nothing here needs to be exact, since [`BatchDual::longest_paths`] checks a bound in 64 bits
//! before it closes a subproblem.

use super::reduced::ReducedLattice;
use crate::graph::Lists;
use crate::methods::exact::lagrangian::dual::{StepRule, next_step};
use crate::methods::exact::lagrangian::lanes::{Lanes, fast_exp2};
use crate::methods::exact::lagrangian::lattice::Arc;
use crate::methods::exact::tuning;
use crate::methods::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// The reduced profit of an arc that a node bans.
const BANNED: f32 = -1e6;
/// Weights and their sums stay above these, which keeps their products clear of slow subnormal
/// floats.
const MIN_WEIGHT: f32 = 1e-12;
const MIN_SUM: f32 = 1e-20;
/// The least number of nodes between two rescalings of β.
const RESCALE_INTERVAL: usize = 32;

pub struct BatchDual<const N: usize> {
    pub temperature: Lanes<N>,
    /// For each word: its multiplier λ, as a difference from the root's, and its last step.
    pub multipliers: Vec<[Lanes<N>; 2]>,
    /// For each arc: its reduced profit or `BANNED`, and its weight w.
    profits: Vec<Lanes<N>>,
    weights: Vec<Lanes<N>>,
    /// For each word, in A and in B: ±λ during the longest paths, and the factor f during the
    /// passes.
    terms: Vec<[Lanes<N>; 2]>,
    /// For each word, its expected counts in A and in B.
    counts: Vec<[Lanes<N>; 2]>,
    /// For each node: D during the longest paths, and β during the passes.
    to_end: Vec<Lanes<N>>,
    /// For each node, 1 / β. [`Self::long_marginals`] reuses this for its result.
    inverses: Vec<Lanes<N>>,
    /// For each node, the probability π that the path visits it.
    visits: Vec<Lanes<N>>,
}

impl<const N: usize> BatchDual<N> {
    pub fn new(reduced: &ReducedLattice) -> Self {
        let words = vec![[Lanes::ZERO; 2]; reduced.words];
        let nodes = vec![Lanes::ZERO; reduced.origins.len()];
        Self {
            temperature: Lanes::ONE,
            multipliers: words.clone(),
            profits: vec![Lanes::all(BANNED); reduced.reduced_profits.len()],
            weights: vec![Lanes::ZERO; reduced.reduced_profits.len()],
            terms: words.clone(),
            counts: words,
            to_end: nodes.clone(),
            inverses: nodes.clone(),
            visits: nodes,
        }
    }

    pub fn allow_all(&mut self, lane: usize, reduced: &ReducedLattice) {
        self.profits
            .iter_mut()
            .zip(&reduced.reduced_profits)
            .for_each(|(own, &profit)| own.0[lane] = profit as f32);
    }

    pub fn ban(&mut self, lane: usize, arc: usize) {
        self.profits[arc].0[lane] = BANNED;
    }

    pub fn allows(&self, lane: usize, arc: usize) -> bool {
        self.profits[arc].0[lane] != BANNED
    }

    /// Does one round. Returns each lane's approximate bound, as a difference from the root's.
    pub fn round(
        &mut self,
        reduced: &ReducedLattice,
        rule: StepRule,
        run: &mut Run,
    ) -> Flow<Lanes<N>> {
        let work = (reduced.reduced_profits.len() + reduced.arcs.len()) * (8 + N) / 5;
        self.approximate_bounds(reduced);
        self.set_weights(&reduced.arcs);
        run.spend(3 * work)?;
        for _ in 0..tuning::NODE_ITERATIONS {
            self.backward_pass(&reduced.arcs, reduced.max_span);
            self.forward_pass(&reduced.arcs);
            self.update_multipliers(rule);
            run.spend(2 * work)?;
        }
        Continue(self.approximate_bounds(reduced))
    }

    /// Computes D in 32-bit floats, and returns D(0).
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    fn approximate_bounds(&mut self, reduced: &ReducedLattice) -> Lanes<N> {
        for (terms, &[multiplier, _]) in self.terms.iter_mut().zip(&self.multipliers) {
            *terms = [multiplier, Lanes::ZERO - multiplier];
        }
        let (multipliers, to_end) = (self.terms.as_flattened(), &mut self.to_end[..]);
        to_end[reduced.arcs.len()] = Lanes::ZERO;
        for p in (0..reduced.arcs.len()).rev() {
            let (range, mut best) = (reduced.arcs.range(p as u32), Lanes::all(BANNED));
            for (arc, &profit) in
                reduced.arcs.items[range.clone()].iter().zip(&self.profits[range]).rev()
            {
                best = best.at_least(profit + multipliers[arc.slot()] + to_end[p + arc.span()]);
            }
            to_end[p] = best;
        }
        to_end[0]
    }

    /// After [`Self::approximate_bounds`], sets the weights from D, and all factors to 1.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    fn set_weights(&mut self, arcs: &Lists<Arc>) {
        let (multipliers, to_end) = (self.terms.as_flattened(), &self.to_end[..]);
        let inverse_temperature = Lanes::ONE / self.temperature;
        for p in 0..arcs.len() {
            let (range, best) = (arcs.range(p as u32), to_end[p]);
            let own = self.profits[range.clone()].iter().zip(&mut self.weights[range.clone()]);
            for (arc, (&profit, weight)) in arcs.items[range].iter().zip(own) {
                let profit = profit + multipliers[arc.slot()] + to_end[p + arc.span()] - best;
                *weight = (profit * inverse_temperature).map(fast_exp2);
            }
        }
        self.terms.fill([Lanes::ONE; 2]);
    }

    /// Multiplies each arc's weight by its word's factor and by β at its head.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    fn backward_pass(&mut self, arcs: &Lists<Arc>, max_span: usize) {
        let (factors, to_end) = (self.terms.as_flattened(), &mut self.to_end[..]);
        to_end[arcs.len()] = Lanes::ONE;
        let rescaling = RESCALE_INTERVAL.max(max_span).next_power_of_two();
        for p in (0..arcs.len()).rev() {
            let (range, mut sum) = (arcs.range(p as u32), Lanes::all(MIN_SUM));
            for (arc, weight) in
                arcs.items[range.clone()].iter().zip(&mut self.weights[range]).rev()
            {
                *weight = *weight * factors[arc.slot()] * to_end[p + arc.span()];
                sum += *weight;
            }
            (to_end[p], self.inverses[p]) = (sum, Lanes::ONE / sum);
            if p & (rescaling - 1) == 0 {
                let most = to_end[p..].iter().take(max_span).fold(sum, |most, &x| most.at_least(x));
                let (scale, least) = (Lanes::ONE / most, Lanes::all(MIN_SUM));
                to_end[p..]
                    .iter_mut()
                    .take(max_span)
                    .for_each(|x| *x = (*x * scale).at_least(least));
            }
        }
    }

    /// Normalizes the weights at each node, and sums the expected counts of the words.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    fn forward_pass(&mut self, arcs: &Lists<Arc>) {
        let (counts, visits) = (self.counts.as_flattened_mut(), &mut self.visits[..]);
        counts.fill(Lanes::ZERO);
        visits.fill(Lanes::all(MIN_WEIGHT));
        visits[0] = Lanes::ONE;
        for p in 0..arcs.len() {
            let (range, inverse, visit) = (arcs.range(p as u32), self.inverses[p], visits[p]);
            for (arc, weight) in arcs.items[range.clone()].iter().zip(&mut self.weights[range]) {
                *weight = (*weight * inverse).at_least(Lanes::all(MIN_WEIGHT));
                let marginal = *weight * visit;
                visits[p + arc.span()] += marginal;
                counts[arc.slot()] += marginal;
            }
        }
    }

    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    fn update_multipliers(&mut self, rule: StepRule) {
        let temperature = self.temperature;
        // Word 0 stands for all single letters, and has no multiplier.
        let words = self.multipliers.iter_mut().zip(&mut self.terms).zip(&self.counts).skip(1);
        for (([multiplier, last], factors), &[in_a, in_b]) in words {
            let mut step = *last;
            for lane in 0..N {
                step.0[lane] = next_step([in_a.0[lane], in_b.0[lane]], step.0[lane], rule);
            }
            let factor = step.map(fast_exp2);
            (*multiplier, *last, *factors) =
                (*multiplier + step * temperature, step, [factor, Lanes::ONE / factor]);
        }
    }

    /// For each node p, the probability in the last forward pass of an arc that starts at or before
    /// p and ends after p's branching limit. `passed[q]` is the number of nodes whose limits are
    /// before q, so an arc from p to q counts for the nodes `p..passed[q]`. A running sum adds it
    /// at the start of that range, and subtracts it at the end.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn long_marginals(&mut self, arcs: &Lists<Arc>, passed: &[u32]) -> &[Lanes<N>] {
        let marginals = &mut self.inverses[..];
        marginals.fill(Lanes::ZERO);
        let mut sum = Lanes::ZERO;
        for p in 0..arcs.len() {
            let range = arcs.range(p as u32);
            for (arc, &weight) in arcs.items[range.clone()].iter().zip(&self.weights[range]) {
                let until = passed[p + arc.span()] as usize;
                if until > p {
                    let marginal = weight * self.visits[p];
                    (sum, marginals[until]) = (sum + marginal, marginals[until] + marginal);
                }
            }
            sum = sum - marginals[p];
            marginals[p] = sum;
        }
        &marginals[..arcs.len()]
    }

    /// The value v of the arc with index `at` in one lane, in 64 bits.
    #[inline(always)]
    pub fn value(&self, lane: usize, reduced: &ReducedLattice, at: usize) -> f64 {
        let slot = reduced.arcs.items[at].slot();
        let multiplier = f64::from(self.multipliers[slot / 2][0].0[lane]) * [1.0, -1.0][slot % 2];
        reduced.reduced_profits[at]
            + multiplier
            + [f64::NEG_INFINITY, 0.0][usize::from(self.allows(lane, at))]
    }

    /// D for each node in one lane, in 64 bits.
    pub fn longest_paths(
        &self,
        lane: usize,
        reduced: &ReducedLattice,
        run: &mut Run,
    ) -> Flow<Vec<f64>> {
        let mut to_end = vec![0.0; reduced.origins.len()];
        for p in (0..reduced.arcs.len()).rev() {
            let mut best = f64::NEG_INFINITY;
            for at in reduced.arcs.range(p as u32).rev() {
                let profit =
                    self.value(lane, reduced, at) + to_end[p + reduced.arcs.items[at].span()];
                best = if profit > best { profit } else { best };
            }
            to_end[p] = best;
        }
        run.spend(3 * reduced.reduced_profits.len())?;
        Continue(to_end)
    }
}
