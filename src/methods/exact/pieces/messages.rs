//! What a word tells each of its arcs in belief propagation: by what factor the arc's odds must
//! change, given that A and B are to use the word equally often and given its other arcs' chances.

use super::lanes::{Lanes, rough_exp2};
use super::lattice::Arc;
use crate::graph::Lists;

/// The messages of a word are exact if one string has it no more often than this.
const RARE: usize = 2;
/// For the other words: the step of their price, as a power of 2, when only one string uses them;
const STEP: f32 = 1.0;
/// and how far an arc is spared the part of that price which it has caused itself, the variance
/// that is added to the word's own for this, and the chance at which it makes no difference.
const REACTION: f32 = 1.05;
const LEAST_VARIANCE: f32 = 0.55;
const NEUTRAL: f32 = 0.75;
/// Messages and odds stay between this and its inverse, so that products of four fit a float.
const STRONGEST: f32 = 1e8;

pub struct Messages<const N: usize> {
    /// The message to each arc.
    pub factors: Vec<[f32; N]>,
    /// The arcs of each slot, as their indices.
    slots: Lists,
    /// The words that have arcs: the rare ones, and the common ones with their prices.
    rare: Vec<u32>,
    common: Vec<(u32, Lanes<N>)>,
    /// For each arc of one rare word, the odds that those before it on its side have one use and two.
    before: Vec<[Lanes<N>; 2]>,
}

impl<const N: usize> Messages<N> {
    pub fn new(arcs: &[Arc], words: usize) -> Self {
        let slots = Lists::grouped(2 * words, arcs.iter().map(|arc| arc.slot() as u32).zip(0..));
        let (mut rare, mut common, mut most) = (Vec::new(), Vec::new(), 0);
        // Single letters get no message.
        for word in 1..words as u32 {
            let (in_a, in_b) = (slots[2 * word].len(), slots[2 * word + 1].len());
            if in_a.min(in_b) > RARE {
                common.push((word, Lanes::ZERO));
            } else if in_a + in_b > 0 {
                rare.push(word);
                most = most.max(in_a + in_b);
            }
        }
        let (factors, before) = (vec![[1.0; N]; arcs.len()], vec![[Lanes::ZERO; 2]; most]);
        Self { factors, slots, rare, common, before }
    }

    /// Moves each message halfway to what `chances` call for, and uses those up.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    pub fn update(&mut self, chances: &mut [[f32; N]]) {
        let Self { factors, slots, before, .. } = self;
        for &word in &self.rare {
            let sides = [&slots[2 * word], &slots[2 * word + 1]];
            let (mut sums, mut seen) = ([[Lanes::ZERO; 2]; 2], 0);
            for (side, sum) in sides.into_iter().zip(&mut sums) {
                let [mut once, mut twice] = *sum;
                for &at in side {
                    // The arc's odds as they would be without this word's message.
                    let (chance, factor) =
                        (Lanes(chances[at as usize]), Lanes(factors[at as usize]));
                    let rest = (Lanes::ONE - chance).at_least(Lanes::all(1e-5));
                    let odds = (chance / (rest * factor)).within(1.0 / STRONGEST, STRONGEST);
                    (chances[at as usize], before[seen]) = (odds.0, [once, twice]);
                    (once, twice, seen) = (once + odds, twice + once * odds, seen + 1);
                }
                *sum = [once, twice];
            }
            // Taking an arc's own odds off the sums would leave little but rounding errors.
            for (side, there) in sides.into_iter().rev().zip(sums) {
                let mut after = [Lanes::ZERO; 2];
                for &at in side.iter().rev() {
                    seen -= 1;
                    let (before, odds) = (before[seen], Lanes(chances[at as usize]));
                    let once = before[0] + after[0];
                    let twice = before[1] + after[1] + before[0] * after[0];
                    let with = there[0] + once * there[1];
                    let without = Lanes::ONE + once * there[0] + twice * there[1];
                    halfway(&mut factors[at as usize], with / without);
                    after = [after[0] + odds, after[1] + after[0] * odds];
                }
            }
        }
        for (word, price) in &mut self.common {
            let sides = [&slots[2 * *word], &slots[2 * *word + 1]];
            let (mut uses, mut variance) = ([Lanes::ZERO; 2], Lanes::all(LEAST_VARIANCE));
            for (side, uses) in sides.into_iter().zip(&mut uses) {
                for chance in side.iter().map(|&at| Lanes(chances[at as usize])) {
                    *uses += chance;
                    variance += chance * (Lanes::ONE - chance);
                }
            }
            *price += uses[0].zip(uses[1], |a, b| STEP * (b - a) / (a + b + 0.01));
            let reaction = Lanes::all(REACTION) / variance;
            for (side, price) in sides.into_iter().zip([*price, Lanes::ZERO - *price]) {
                for &at in side {
                    let wanted =
                        price + reaction * (Lanes(chances[at as usize]) - Lanes::all(NEUTRAL));
                    halfway(&mut factors[at as usize], wanted.map(rough_exp2));
                }
            }
        }
    }
}

#[inline(always)]
fn halfway<const N: usize>(factor: &mut [f32; N], wanted: Lanes<N>) {
    *factor = (Lanes(*factor) * wanted.within(1.0 / STRONGEST, STRONGEST)).map(f32::sqrt).0;
}
