//! Minimizes the smoothed Lagrangian dual, to find multipliers that give a low upper bound.
//!
//! Each word w has a multiplier λ_w, which is added to the value of its arcs in A and subtracted in
//! B. The bound is the greatest value of a path P. At a temperature T it is smoothed to
//!
//! ```text
//! L_T(λ) = T log₂ Σ_P 2^(value(P) / T),    ∂L_T / ∂λ_w = a_w − b_w
//! ```
//!
//! where a_w and b_w are the expected counts of w in A and in B, when a path's probability is
//! proportional to its term in the sum. One iteration computes these by forward–backward, in time
//! linear in the arcs, and moves all multipliers at once:
//!
//! ```text
//! d_w ← η (b_w − a_w) / (a_w + b_w + ε) + μ d_w,    λ_w ← λ_w + T d_w
//! ```
//!
//! The first term approximates a step of Sinkhorn's scaling, with step size η and damping ε. The
//! second is momentum, and μ is smaller when the two terms disagree in sign. As T falls, the
//! minimum nears the bound of the linear program. Nothing here needs to be exact, since any finite
//! multipliers give a valid bound.
//!
//! See Nesterov, "Smooth minimization of non-smooth functions", Mathematical Programming 103
//! (2005), for the smoothing.

use super::forward_backward::ForwardBackward;
use super::lanes::{Lanes, fast_exp2};
use super::lattice::{Arc, Lattice};
use crate::graph::Lists;
use crate::methods::exact::tuning;
use crate::methods::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

#[derive(Clone, Copy)]
pub struct StepRule {
    /// The step size η.
    pub size: f32,
    /// The momentum μ if the new step has the direction of the last, and if it does not.
    pub momentum: (f32, f32),
}

/// The step d_w, given the word's expected counts and its last step.
#[inline(always)]
pub fn next_step([in_a, in_b]: [f32; 2], last: f32, rule: StepRule) -> f32 {
    let imbalance = (in_b - in_a) / (in_a + in_b + tuning::COUNT_DAMPING);
    // Weights that overflowed give NaN, which must not reach a multiplier.
    let step = if imbalance.abs() <= 1.0 { rule.size * imbalance } else { 0.0 };
    let momentum = last * if step * last > 0.0 { rule.momentum.0 } else { rule.momentum.1 };
    // The small term avoids subnormal floats, which are slow.
    step + momentum + 1e-12
}

pub struct SmoothedDual {
    pub multipliers: Vec<f32>,
    pub temperature: f64,
    /// The weight of each arc at the start of the round. The caller sets these.
    pub weights: Vec<f32>,
    forward_backward: ForwardBackward<1>,
    rule: StepRule,
    last_steps: Vec<f32>,
    /// For each word, the sum s of its steps in this round.
    shifts: Vec<f32>,
    /// For each word, the factors 2^s and 2^−s on the weights of its arcs in A and in B.
    factors: Vec<[f32; 2]>,
    /// For each word, its expected counts in A and in B.
    counts: Vec<[f32; 2]>,
}

impl SmoothedDual {
    pub fn new(lattice: &Lattice, temperature: f64) -> Self {
        let words = lattice.profits.len();
        Self {
            multipliers: vec![0.0; words],
            temperature,
            weights: Vec::new(),
            forward_backward: ForwardBackward::new(lattice),
            rule: tuning::ROOT_STEP_RULES[usize::from(lattice.has_long_blocks)],
            last_steps: vec![0.0; words],
            shifts: vec![0.0; words],
            factors: vec![[0.0; 2]; words],
            counts: vec![[0.0; 2]; words],
        }
    }

    /// Does one round of iterations at a fixed temperature, starting from [`Self::weights`].
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn round(&mut self, arcs: &Lists<Arc>, run: &mut Run) -> Flow {
        self.shifts.fill(0.0);
        self.factors.fill([1.0; 2]);
        for _ in 0..tuning::ROOT_ITERATIONS {
            self.counts.fill([0.0; 2]);
            let (factors, counts) = (self.factors.as_flattened(), self.counts.as_flattened_mut());
            let weight = |arc: Arc, base: &f32| Lanes([base * factors[arc.slot()]]);
            let count = |_, arc: Arc, Lanes([marginal]): Lanes<1>| counts[arc.slot()] += marginal;
            self.forward_backward.marginals(arcs, &self.weights, weight, count, run)?;
            run.spend(6 * self.multipliers.len())?;
            let words = self.counts.iter().zip(&mut self.last_steps).zip(&mut self.shifts);
            // Word 0 stands for all single letters, and has no multiplier.
            for (((&counts, last), shift), factors) in words.zip(&mut self.factors).skip(1) {
                *last = next_step(counts, *last, self.rule);
                *shift += *last;
                let factor = fast_exp2(*shift);
                *factors = [factor, 1.0 / factor];
            }
        }
        let temperature = self.temperature as f32;
        for (multiplier, shift) in self.multipliers.iter_mut().zip(&self.shifts) {
            *multiplier += temperature * shift;
        }
        Continue(())
    }
}
