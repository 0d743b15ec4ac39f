//! Finds prices that make the bound small.
//!
//! Let every path be taken, with odds that double for each `heat` that it earns. The price of a
//! word then moves until A and B use it equally often, as in Sinkhorn's scaling but with momentum.
//! As the heat falls, the bound nears that of the linear programme. Nothing here needs to be exact,
//! since any finite prices give a true bound.

use super::lattice::{Arc, Lattice};
use super::traffic::{Traffic, rough_exp2};
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// The step of a price in units of heat, when only one string uses its word. The words along
/// a long block all move together, so where there are such blocks the second, shorter one is safer.
const STEP: [f32; 2] = [0.95, 0.55];
/// The part of a move that is repeated: if the next pulls the same way, and if it does not.
const MOMENTUM: (f32, f32) = (0.88, 0.55);
/// Words that are used less often than this move more slowly.
const RARE: f32 = 0.01;
/// What the guess at the bound takes off for each use of a word that has no partner.
const CAUTION: f32 = 0.13;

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

    /// Prepares for changed arcs, where the last moves say little.
    pub fn reheat(&mut self, heat: f64) {
        self.heat = heat;
        self.last_moves.iter_mut().for_each(|last| *last *= 0.25);
    }
}

pub struct Market {
    /// The odds of each arc when the round began.
    pub odds: Vec<f32>,
    traffic: Traffic,
    step: f32,
    /// How far each price has moved since then, in units of heat, and what that does to the odds
    /// in A and in B.
    moved: Vec<f32>,
    factors: Vec<[f32; 2]>,
    /// How often each word is used in A and in B, on average.
    uses: Vec<[f32; 2]>,
}

impl Market {
    pub fn new(lattice: &Lattice) -> Self {
        let pairs = vec![[0.0; 2]; lattice.worth.len()];
        let (moved, traffic) = (vec![0.0; pairs.len()], Traffic::new(lattice));
        let step = STEP[usize::from(lattice.has_long_blocks)];
        Self { odds: Vec::new(), traffic, step, moved, factors: pairs.clone(), uses: pairs }
    }

    /// The chance that the path stops at `node`, as of the last trade.
    pub fn chance_of_stop(&self, node: u32) -> f32 {
        let chance = self.traffic.stops[node as usize] as f32;
        if chance < 1.0 { chance } else { 1.0 }
    }

    /// Moves the prices `trades` times, starting from [`Self::odds`]. Returns a cautious guess of
    /// the least bound that prices can give.
    pub fn trade(
        &mut self,
        arcs: &Lists<Arc>,
        worth: &[f32],
        prices: &mut Prices,
        trades: u32,
        run: &mut Run,
    ) -> Flow<f64> {
        let heat = prices.heat as f32;
        self.moved.fill(0.0);
        self.factors.fill([1.0; 2]);
        for _ in 0..trades {
            self.uses.fill([0.0; 2]);
            let (factors, uses) = (self.factors.as_flattened(), self.uses.as_flattened_mut());
            let count = |_, arc: Arc, chance| uses[arc.slot()] += chance;
            self.traffic.spread(arcs, &self.odds, |arc| factors[arc.slot()], count, run)?;
            // Single letters have no price.
            self.uses[0] = [0.0; 2];
            run.spend(6 * worth.len())?;
            let words = self.uses.iter().zip(&mut prices.last_moves).zip(&mut self.moved);
            for (((&[in_a, in_b], last), moved), factors) in words.zip(&mut self.factors) {
                let pull = (in_b - in_a) / (in_a + in_b + RARE);
                // Odds that overflowed must not spoil a price.
                let pull = if pull.abs() <= 1.0 { self.step * pull } else { 0.0 };
                let kept = *last * if pull * *last > 0.0 { MOMENTUM.0 } else { MOMENTUM.1 };
                *last = pull + if kept.abs() > 1e-9 { kept } else { 0.0 };
                *moved += *last;
                let factor = rough_exp2(*moved);
                *factors = [factor, 1.0 / factor];
            }
        }
        prices
            .of_words
            .iter_mut()
            .zip(&self.moved)
            .for_each(|(price, moved)| *price += heat * moved);
        let earned = |(&[in_a, in_b], worth): (&[f32; 2], &f32)| {
            f64::from((in_a + in_b) * worth - CAUTION * (in_a - in_b).abs())
        };
        Continue(self.uses.iter().zip(worth).map(earned).sum())
    }
}
