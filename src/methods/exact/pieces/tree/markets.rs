//! The markets of `N` nodes of the search, which trade in step.
//!
//! The nodes share one course and differ only in their prices and in the arcs that they ban. So
//! every loop is the same for all, and vector instructions serve several for the cost of one.
//! Nothing here needs to be exact: [`Markets::best_paths`] checks a bound before it counts.

use super::course::Course;
use crate::graph::Lists;
use crate::methods::exact::pieces::lanes::{Lanes, rough_exp2};
use crate::methods::exact::pieces::lattice::Arc;
use crate::methods::exact::pieces::market::{Stride, next_move};
use crate::methods::exact::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// The moves of the prices in one round.
const TRADES: u32 = 5;
/// The gain of an arc that a node does not allow.
const BANNED: f32 = -1e6;
/// Odds and their sums stay above these, and so their products above where floats are slow.
const LEAST_ODDS: f32 = 1e-12;
const LEAST_SUM: f32 = 1e-20;
/// The nodes between two rescalings of the sums, at least.
const RESCALING: usize = 32;

pub struct Markets<const N: usize> {
    pub heat: Lanes<N>,
    /// For each word: how far its price is from the root's, and its last move.
    pub prices: Vec<[Lanes<N>; 2]>,
    /// For each arc of the course: its gain, and the chance that a path at its node takes it.
    gains: Vec<Lanes<N>>,
    odds: Vec<Lanes<N>>,
    /// For each word, in A and in B: its price or the factor on its odds, and how often it is used.
    terms: Vec<[Lanes<N>; 2]>,
    uses: Vec<[Lanes<N>; 2]>,
    /// For each node: the best gain or the odds of the paths from there, the inverse of those
    /// odds, and the chance of stopping there.
    ahead: Vec<Lanes<N>>,
    inverses: Vec<Lanes<N>>,
    stops: Vec<Lanes<N>>,
}

impl<const N: usize> Markets<N> {
    pub fn new(course: &Course) -> Self {
        let words = vec![[Lanes::ZERO; 2]; course.words];
        let nodes = vec![Lanes::ZERO; course.origins.len()];
        Self {
            heat: Lanes::ONE,
            prices: words.clone(),
            gains: vec![Lanes::all(BANNED); course.gains.len()],
            odds: vec![Lanes::ZERO; course.gains.len()],
            terms: words.clone(),
            uses: words,
            ahead: nodes.clone(),
            inverses: nodes.clone(),
            stops: nodes,
        }
    }

    pub fn allow_all(&mut self, lane: usize, course: &Course) {
        self.gains.iter_mut().zip(&course.gains).for_each(|(own, &gain)| own.0[lane] = gain as f32);
    }

    pub fn ban(&mut self, lane: usize, arc: usize) {
        self.gains[arc].0[lane] = BANNED;
    }

    pub fn allows(&self, lane: usize, arc: usize) -> bool {
        self.gains[arc].0[lane] != BANNED
    }

    /// Moves the prices. Returns about the most that a path then gains.
    pub fn round(&mut self, course: &Course, stride: Stride, run: &mut Run) -> Flow<Lanes<N>> {
        let work = (course.gains.len() + course.arcs.len()) * (8 + N) / 5;
        self.best_gains(course);
        self.open(&course.arcs);
        run.spend(3 * work)?;
        for _ in 0..TRADES {
            self.sum_odds(&course.arcs, course.reach);
            self.spread(&course.arcs);
            self.trade(stride);
            run.spend(2 * work)?;
        }
        Continue(self.best_gains(course))
    }

    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    fn best_gains(&mut self, course: &Course) -> Lanes<N> {
        for (terms, &[price, _]) in self.terms.iter_mut().zip(&self.prices) {
            *terms = [price, Lanes::ZERO - price];
        }
        let (prices, ahead) = (self.terms.as_flattened(), &mut self.ahead[..]);
        ahead[course.arcs.len()] = Lanes::ZERO;
        for p in (0..course.arcs.len()).rev() {
            let (range, mut best) = (course.arcs.range(p as u32), Lanes::all(BANNED));
            for (arc, &gain) in
                course.arcs.items[range.clone()].iter().zip(&self.gains[range]).rev()
            {
                best = best.at_least(gain + prices[arc.slot()] + ahead[p + arc.step()]);
            }
            ahead[p] = best;
        }
        ahead[0]
    }

    /// After [`Self::best_gains`], gives each arc odds that halve for each heat that it loses.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    fn open(&mut self, arcs: &Lists<Arc>) {
        let (prices, ahead) = (self.terms.as_flattened(), &self.ahead[..]);
        let coldness = Lanes::ONE / self.heat;
        for p in 0..arcs.len() {
            let (range, best) = (arcs.range(p as u32), ahead[p]);
            let own = self.gains[range.clone()].iter().zip(&mut self.odds[range.clone()]);
            for (arc, (&gain, odds)) in arcs.items[range].iter().zip(own) {
                let gain = gain + prices[arc.slot()] + ahead[p + arc.step()] - best;
                *odds = (gain * coldness).map(rough_exp2);
            }
        }
        self.terms.fill([Lanes::ONE; 2]);
    }

    /// Multiplies each arc's odds by its word's factor and by the odds of all that may follow it.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    fn sum_odds(&mut self, arcs: &Lists<Arc>, reach: usize) {
        let (factors, ahead) = (self.terms.as_flattened(), &mut self.ahead[..]);
        ahead[arcs.len()] = Lanes::ONE;
        let rescaling = RESCALING.max(reach).next_power_of_two();
        for p in (0..arcs.len()).rev() {
            let (range, mut sum) = (arcs.range(p as u32), Lanes::all(LEAST_SUM));
            for (arc, odds) in arcs.items[range.clone()].iter().zip(&mut self.odds[range]).rev() {
                *odds = *odds * factors[arc.slot()] * ahead[p + arc.step()];
                sum += *odds;
            }
            (ahead[p], self.inverses[p]) = (sum, Lanes::ONE / sum);
            if p & (rescaling - 1) == 0 {
                let most = ahead[p..].iter().take(reach).fold(sum, |most, &x| most.at_least(x));
                let (scale, least) = (Lanes::ONE / most, Lanes::all(LEAST_SUM));
                ahead[p..].iter_mut().take(reach).for_each(|x| *x = (*x * scale).at_least(least));
            }
        }
    }

    /// Turns those products into chances, and counts how often each word is used.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    fn spread(&mut self, arcs: &Lists<Arc>) {
        let (uses, stops) = (self.uses.as_flattened_mut(), &mut self.stops[..]);
        uses.fill(Lanes::ZERO);
        stops.fill(Lanes::all(LEAST_ODDS));
        stops[0] = Lanes::ONE;
        for p in 0..arcs.len() {
            let (range, inverse, stop) = (arcs.range(p as u32), self.inverses[p], stops[p]);
            for (arc, odds) in arcs.items[range.clone()].iter().zip(&mut self.odds[range]) {
                *odds = (*odds * inverse).at_least(Lanes::all(LEAST_ODDS));
                let chance = *odds * stop;
                stops[p + arc.step()] += chance;
                uses[arc.slot()] += chance;
            }
        }
    }

    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    #[inline(never)]
    fn trade(&mut self, stride: Stride) {
        let heat = self.heat;
        // Single letters have no price.
        let words = self.prices.iter_mut().zip(&mut self.terms).zip(&self.uses).skip(1);
        for (([price, last], factors), &[in_a, in_b]) in words {
            let mut moved = *last;
            for lane in 0..N {
                moved.0[lane] = next_move([in_a.0[lane], in_b.0[lane]], moved.0[lane], stride);
            }
            let factor = moved.map(rough_exp2);
            (*price, *last, *factors) =
                (*price + moved * heat, moved, [factor, Lanes::ONE / factor]);
        }
    }

    /// As of the last trade, for each node, the chance of an arc from there or before that passes
    /// its limit. `passed` says, for each node, how many nodes have their limits before it.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn far_chances(&mut self, arcs: &Lists<Arc>, passed: &[u32]) -> &[Lanes<N>] {
        let chances = &mut self.inverses[..];
        chances.fill(Lanes::ZERO);
        let mut sum = Lanes::ZERO;
        for p in 0..arcs.len() {
            let range = arcs.range(p as u32);
            for (arc, &odds) in arcs.items[range.clone()].iter().zip(&self.odds[range]) {
                let until = passed[p + arc.step()] as usize;
                if until > p {
                    let chance = odds * self.stops[p];
                    (sum, chances[until]) = (sum + chance, chances[until] + chance);
                }
            }
            sum = sum - chances[p];
            chances[p] = sum;
        }
        &chances[..arcs.len()]
    }

    /// What an arc gains under a lane's prices, in full precision.
    #[inline(always)]
    pub fn gain(&self, lane: usize, course: &Course, at: usize) -> f64 {
        let slot = course.arcs.items[at].slot();
        let price = f64::from(self.prices[slot / 2][0].0[lane]) * [1.0, -1.0][slot % 2];
        course.gains[at] + price + [f64::NEG_INFINITY, 0.0][usize::from(self.allows(lane, at))]
    }

    /// The most that a lane gains from each node to the end, in full precision.
    pub fn best_paths(&self, lane: usize, course: &Course, run: &mut Run) -> Flow<Vec<f64>> {
        let mut ahead = vec![0.0; course.origins.len()];
        for p in (0..course.arcs.len()).rev() {
            let mut best = f64::NEG_INFINITY;
            for at in course.arcs.range(p as u32).rev() {
                let gain = self.gain(lane, course, at) + ahead[p + course.arcs.items[at].step()];
                best = if gain > best { gain } else { best };
            }
            ahead[p] = best;
        }
        run.spend(3 * course.gains.len())?;
        Continue(ahead)
    }
}
