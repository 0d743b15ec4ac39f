//! What a word tells each of its arcs in belief propagation: by what factor the arc's odds must
//! change, given that A and B are to use the word equally often and given its other arcs' chances.

use super::lattice::Arc;
use super::traffic::rough_exp2;

/// The messages of a word are exact if one string has it no more often than this.
const RARE: u32 = 2;
/// For the other words: the step of their price, as a power of 2, when only one string uses them;
const STEP: f64 = 1.0;
/// and how far an arc is spared the part of that price which it has caused itself, the variance
/// that is added to the word's own for this, and the chance at which it makes no difference.
const REACTION: f64 = 1.05;
const LEAST_VARIANCE: f64 = 0.35;
const NEUTRAL: f32 = 0.75;

pub struct Messages {
    /// The message to each arc.
    pub factors: Vec<f32>,
    /// The messages that the last chances call for.
    wanted: Vec<f32>,
    /// The arcs of rare words and of common ones, as their indices, and the common words.
    rare: Vec<u32>,
    common: Vec<u32>,
    common_words: Vec<u32>,
    /// For a slot of a rare word, the odds of one use and of two. For the others, the mean and the
    /// variance of their uses.
    sums: Vec<[f64; 2]>,
    /// For a slot of a common word, its price and its reaction.
    terms: Vec<[f32; 2]>,
}

impl Messages {
    pub fn new(arcs: &[Arc], words: usize) -> Self {
        let mut counts = vec![0; 2 * words];
        arcs.iter().for_each(|arc| counts[arc.slot()] += 1);
        let is_rare = |slot: usize| RARE >= u32::min(counts[slot], counts[slot ^ 1]);
        let spelled = (0..arcs.len() as u32).filter(|&at| arcs[at as usize].slot() >= 2);
        let (rare, common) = spelled.partition(|&at| is_rare(arcs[at as usize].slot()));
        Self {
            factors: vec![1.0; arcs.len()],
            wanted: vec![1.0; arcs.len()],
            rare,
            common,
            common_words: (1..words as u32).filter(|&word| !is_rare(2 * word as usize)).collect(),
            sums: vec![[0.0; 2]; 2 * words],
            terms: vec![[0.0; 2]; 2 * words],
        }
    }

    /// Moves each message halfway to what `chances` call for.
    pub fn update(&mut self, arcs: &[Arc], chances: &[f32]) {
        self.sums.fill([0.0; 2]);
        self.update_rare(arcs, chances);
        self.update_common(arcs, chances);
        for (factor, &wanted) in self.factors.iter_mut().zip(&self.wanted) {
            *factor = (*factor * at_most(at_least(wanted, 1e-9), 1e9)).sqrt();
        }
    }

    fn update_rare(&mut self, arcs: &[Arc], chances: &[f32]) {
        for at in self.rare.iter().map(|&at| at as usize) {
            // The arc's odds as they would be without this word's message.
            let odds = at_least(chances[at], 1e-12)
                / (at_least(1.0 - chances[at], 1e-5) * self.factors[at]);
            self.wanted[at] = odds;
            let [once, twice] = &mut self.sums[arcs[at].slot()];
            *twice += *once * f64::from(odds);
            *once += f64::from(odds);
        }
        for at in self.rare.iter().map(|&at| at as usize) {
            let (slot, own) = (arcs[at].slot(), f64::from(self.wanted[at]));
            let (here, there) = (self.sums[slot], self.sums[slot ^ 1]);
            let once = here[0] - own;
            let twice = (here[1] - own * once).abs();
            let with = there[0] + once * there[1];
            let without = 1.0 + once * there[0] + twice * there[1];
            self.wanted[at] = (with / without) as f32;
        }
    }

    fn update_common(&mut self, arcs: &[Arc], chances: &[f32]) {
        for at in self.common.iter().map(|&at| at as usize) {
            let ([mean, variance], chance) =
                (&mut self.sums[arcs[at].slot()], f64::from(chances[at]));
            *mean += chance;
            *variance += chance * (1.0 - chance);
        }
        for slot in self.common_words.iter().map(|&word| 2 * word as usize) {
            let (a, b) = (self.sums[slot], self.sums[slot + 1]);
            let price = self.terms[slot][0] + (STEP * (b[0] - a[0]) / (a[0] + b[0] + 0.01)) as f32;
            let reaction = (REACTION / (a[1] + b[1] + LEAST_VARIANCE)) as f32;
            (self.terms[slot], self.terms[slot + 1]) = ([price, reaction], [-price, reaction]);
        }
        for at in self.common.iter().map(|&at| at as usize) {
            let [price, reaction] = self.terms[arcs[at].slot()];
            self.wanted[at] = rough_exp2(price + reaction * (chances[at] - NEUTRAL));
        }
    }
}

/// Unlike `max` and `min`, these take one instruction. What is not a number becomes the limit.
fn at_least(x: f32, limit: f32) -> f32 {
    if x > limit { x } else { limit }
}

fn at_most(x: f32, limit: f32) -> f32 {
    if x < limit { x } else { limit }
}
