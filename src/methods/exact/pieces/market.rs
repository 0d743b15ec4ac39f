//! Finds prices that make the bound small.
//!
//! Let every path be taken, with odds that double for each `heat` that it earns. The price of a
//! word then moves until A and B use it equally often, as in Sinkhorn's scaling but with momentum.
//! As the heat falls, the bound nears that of the linear programme. Nothing here needs to be exact,
//! since any prices give a true bound.

use super::lattice::{Arc, LONGEST, Lattice};
use super::prices::value;
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// The step of a price in units of heat, when only one string uses its word.
const STEP: f32 = 0.8;
const MOMENTUM: f32 = 0.88;
/// Words that are used less often than this move more slowly.
const RARE: f32 = 0.01;

#[derive(Clone)]
pub struct Prices {
    pub of_words: Vec<f32>,
    last_moves: Vec<f32>,
    pub heat: f64,
}

impl Prices {
    pub fn new(lattice: &Lattice, heat: f64) -> Self {
        let zeros = vec![0.0; lattice.worth.len()];
        Self { of_words: zeros.clone(), last_moves: zeros, heat }
    }
}

pub struct Market<'l> {
    worth: &'l [f32],
    /// The soft maximum of the paths from each position to the end.
    ahead: Vec<f64>,
    /// The odds of each arc among those from its position, and their sum there.
    odds: Vec<f32>,
    totals: Vec<f32>,
    /// The chance that the path stops at each position, and that it slides from there.
    stops: Vec<f32>,
    slides: Vec<f32>,
    /// How often each slot is used, on average.
    uses: Vec<f32>,
}

impl<'l> Market<'l> {
    pub fn new(lattice: &'l Lattice) -> Self {
        Self {
            worth: &lattice.worth,
            ahead: vec![0.0; lattice.len() + 1],
            odds: vec![0.0; lattice.arcs.items.len()],
            totals: vec![0.0; lattice.len()],
            stops: vec![0.0; lattice.len() + 1],
            slides: vec![0.0; lattice.len()],
            uses: vec![0.0; 2 * lattice.worth.len()],
        }
    }

    /// The chance that the duo at `position` is kept, as of the last trade.
    pub fn chance_of_duo(&self, position: usize) -> f32 {
        1.0 - self.stops[position + 1] + self.slides[position]
    }

    /// Moves the prices once. Returns a cautious guess of the least bound that prices can give.
    pub fn trade(&mut self, arcs: &Lists<Arc>, prices: &mut Prices, run: &mut Run) -> Flow<f64> {
        self.weigh(arcs, prices, run)?;
        self.count_uses(arcs, run)?;
        let step = STEP * prices.heat as f32;
        let mut guess = 0.0;
        for word in 1..self.worth.len() {
            run.spend(8)?;
            let (in_a, in_b) = (self.uses[2 * word], self.uses[2 * word + 1]);
            guess += f64::from((in_a + in_b) * self.worth[word] - 0.1 * (in_a - in_b).abs());
            let pull = step * (in_b - in_a) / (in_a + in_b + RARE);
            let last = &mut prices.last_moves[word];
            *last = pull + *last * if pull * *last > 0.0 { MOMENTUM } else { MOMENTUM / 2.0 };
            prices.of_words[word] += *last;
        }
        Continue(guess)
    }

    fn weigh(&mut self, arcs: &Lists<Arc>, prices: &Prices, run: &mut Run) -> Flow {
        let coldness = 1.0 / prices.heat;
        let mut values = [0.0; LONGEST];
        for p in (0..self.totals.len()).rev() {
            let range = arcs.range(p as u32);
            run.spend(14 + 6 * range.len())?;
            let mut top = f64::NEG_INFINITY;
            for (&arc, sum) in arcs.items[range.clone()].iter().zip(&mut values) {
                *sum = value(arc, self.worth, &prices.of_words) + self.ahead[p + arc.step()];
                top = if *sum > top { *sum } else { top };
            }
            let mut total = 0.0;
            for (odds, value) in self.odds[range].iter_mut().zip(&values) {
                *odds = rough_exp2(((value - top) * coldness) as f32);
                total += *odds;
            }
            self.totals[p] = total;
            self.ahead[p] = top + prices.heat * f64::from(rough_log2(total));
        }
        Continue(())
    }

    fn count_uses(&mut self, arcs: &Lists<Arc>, run: &mut Run) -> Flow {
        for chances in [&mut self.stops, &mut self.slides, &mut self.uses] {
            chances.fill(0.0);
        }
        self.stops[0] = 1.0;
        for p in 0..self.totals.len() {
            let range = arcs.range(p as u32);
            run.spend(6 + 3 * range.len())?;
            if self.stops[p] < 1e-9 {
                continue;
            }
            let scale = self.stops[p] / self.totals[p];
            for (arc, odds) in arcs.items[range.clone()].iter().zip(&self.odds[range]) {
                let chance = odds * scale;
                self.stops[p + arc.step()] += chance;
                self.uses[arc.slot()] += chance;
                if arc.slides() {
                    self.slides[p] = chance;
                }
            }
        }
        Continue(())
    }
}

/// The part of a float between 1 and 2.
fn mantissa(bits: u32) -> f32 {
    f32::from_bits(bits & 0x007f_ffff | 0x3f80_0000)
}

/// Within 0.4% for -40 ≤ x ≤ 0, and the same on every machine, which the library's is not.
/// Anything less, or not a number, counts as -40.
fn rough_exp2(x: f32) -> f32 {
    let x = if x > -40.0 { x } else { -40.0 };
    let bits = ((x + 127.0) * (1 << 23) as f32) as i32 as u32;
    f32::from_bits(bits & 0x7f80_0000) * (mantissa(bits) * mantissa(bits) + 2.0) * (1.0 / 3.0)
}

/// Within 0.01 for x > 0, and finite for 0.
fn rough_log2(x: f32) -> f32 {
    let mantissa = mantissa(x.to_bits());
    ((x.to_bits() >> 23) as i32 - 127) as f32 + (mantissa - 1.0) * (5.0 - mantissa) * (1.0 / 3.0)
}
