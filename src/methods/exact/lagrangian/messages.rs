//! The messages of belief propagation from each word's constraint to its arcs.
//!
//! The constraint says that a path uses equally many of the word's arcs in A and in B. The message
//! m_a is the factor by which that changes the odds of using arc a, given the other arcs' marginals
//! p.
//!
//! For a *rare* word, which has at most two arcs in one of the strings, the sum–product message is
//! exact. An arc's *cavity odds* are p_a / ((1 − p_a) m_a), which are its odds without the message.
//! Let e₁ and e₂ be the elementary symmetric polynomials of the cavity odds of the other arcs in
//! a's string, and E₁ and E₂ those of the arcs in the opposite string. Then
//!
//! ```text
//! m_a = (E₁ + e₁ E₂) / (1 + e₁ E₁ + e₂ E₂)
//! ```
//!
//! A *frequent* word gets a Gaussian approximation. It has a multiplier λ that moves to balance its
//! expected counts c_A and c_B. An Onsager reaction term gives back to each arc the part of λ that
//! the arc caused itself. With the step size η, the strength κ of that term, the marginal p₀ at
//! which it vanishes, a floor v₀ for the variance, and + in A and − in B,
//!
//! ```text
//! λ ← λ + η (c_B − c_A) / (c_A + c_B + 0.01)
//! log₂ m_a = ±λ + κ (p_a − p₀) / (v₀ + Σ_b p_b (1 − p_b))
//! ```
//!
//! Messages are damped by a geometric mean with their last values. An update is linear in the arcs.
//! See Kschischang, Frey and Loeliger, "Factor graphs and the sum-product algorithm" (2001).

use super::lanes::{Lanes, fast_exp2};
use super::lattice::Arc;
use crate::graph::Lists;
use crate::methods::exact::tuning;

/// A word is rare if one string has no more arcs of it than this.
const MAX_EXACT_COUNT: usize = 2;
/// Messages and cavity odds stay between this and its inverse, so that a product of four fits a
/// float.
const MAX_MESSAGE: f32 = 1e8;

pub struct Messages<const N: usize> {
    /// The message to each arc, in each of `N` independent runs.
    pub factors: Vec<[f32; N]>,
    /// The indices of word w's arcs: list 2w has those in A, and list 2w + 1 those in B.
    slots: Lists,
    /// The words that have arcs: the rare ones, and the frequent ones with their multipliers.
    rare: Vec<u32>,
    frequent: Vec<(u32, Lanes<N>)>,
    /// For each arc of the current rare word, e₁ and e₂ of the arcs before it in its string.
    before: Vec<[Lanes<N>; 2]>,
}

impl<const N: usize> Messages<N> {
    pub fn new(arcs: &[Arc], words: usize) -> Self {
        let slots = Lists::grouped(2 * words, arcs.iter().map(|arc| arc.slot() as u32).zip(0..));
        let (mut rare, mut frequent, mut most) = (Vec::new(), Vec::new(), 0);
        // Word 0 stands for all single letters, and has no constraint.
        for word in 1..words as u32 {
            let (in_a, in_b) = (slots[2 * word].len(), slots[2 * word + 1].len());
            if in_a.min(in_b) > MAX_EXACT_COUNT {
                frequent.push((word, Lanes::ZERO));
            } else if in_a + in_b > 0 {
                rare.push(word);
                most = most.max(in_a + in_b);
            }
        }
        let (factors, before) = (vec![[1.0; N]; arcs.len()], vec![[Lanes::ZERO; 2]; most]);
        Self { factors, slots, rare, frequent, before }
    }

    /// Updates every message. The `marginals` of rare words' arcs are overwritten by their cavity
    /// odds.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    pub fn update(&mut self, marginals: &mut [[f32; N]]) {
        let Self { factors, slots, before, .. } = self;
        for &word in &self.rare {
            let sides = [&slots[2 * word], &slots[2 * word + 1]];
            let (mut sums, mut seen) = ([[Lanes::ZERO; 2]; 2], 0);
            for (side, sum) in sides.into_iter().zip(&mut sums) {
                let [mut e1, mut e2] = *sum;
                for &at in side {
                    let (marginal, factor) =
                        (Lanes(marginals[at as usize]), Lanes(factors[at as usize]));
                    let rest = (Lanes::ONE - marginal).at_least(Lanes::all(1e-5));
                    let cavity =
                        (marginal / (rest * factor)).within(1.0 / MAX_MESSAGE, MAX_MESSAGE);
                    (marginals[at as usize], before[seen]) = (cavity.0, [e1, e2]);
                    (e1, e2, seen) = (e1 + cavity, e2 + e1 * cavity, seen + 1);
                }
                *sum = [e1, e2];
            }
            // Sums before and after each arc are combined, since subtracting its own odds from the
            // total would leave little but rounding error.
            for (side, opposite) in sides.into_iter().rev().zip(sums) {
                let mut after = [Lanes::ZERO; 2];
                for &at in side.iter().rev() {
                    seen -= 1;
                    let (before, cavity) = (before[seen], Lanes(marginals[at as usize]));
                    let e1 = before[0] + after[0];
                    let e2 = before[1] + after[1] + before[0] * after[0];
                    let with = opposite[0] + e1 * opposite[1];
                    let without = Lanes::ONE + e1 * opposite[0] + e2 * opposite[1];
                    damp(&mut factors[at as usize], with / without);
                    after = [after[0] + cavity, after[1] + after[0] * cavity];
                }
            }
        }
        for (word, multiplier) in &mut self.frequent {
            let sides = [&slots[2 * *word], &slots[2 * *word + 1]];
            let (mut counts, mut variance) =
                ([Lanes::ZERO; 2], Lanes::all(tuning::MESSAGE_BASE_VARIANCE));
            for (side, counts) in sides.into_iter().zip(&mut counts) {
                for marginal in side.iter().map(|&at| Lanes(marginals[at as usize])) {
                    *counts += marginal;
                    variance += marginal * (Lanes::ONE - marginal);
                }
            }
            *multiplier +=
                counts[0].zip(counts[1], |a, b| tuning::MESSAGE_STEP * (b - a) / (a + b + 0.01));
            let reaction = Lanes::all(tuning::MESSAGE_REACTION) / variance;
            let neutral = Lanes::all(tuning::MESSAGE_NEUTRAL_MARGINAL);
            let signed = [*multiplier, Lanes::ZERO - *multiplier];
            for (side, multiplier) in sides.into_iter().zip(signed) {
                for &at in side {
                    let excess = Lanes(marginals[at as usize]) - neutral;
                    let wanted = multiplier + reaction * excess;
                    damp(&mut factors[at as usize], wanted.map(fast_exp2));
                }
            }
        }
    }
}

/// Replaces a message by its geometric mean with the `wanted` one.
#[inline(always)]
fn damp<const N: usize>(factor: &mut [f32; N], wanted: Lanes<N>) {
    *factor = (Lanes(*factor) * wanted.within(1.0 / MAX_MESSAGE, MAX_MESSAGE)).map(f32::sqrt).0;
}
