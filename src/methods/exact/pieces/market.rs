//! Finds prices that make the bound small.
//!
//! Let every path be taken, with odds that double for each `heat` that it earns. The price of a
//! word then moves until A and B use it equally often, as in Sinkhorn's scaling but with momentum.
//! As the heat falls, the bound nears that of the linear programme. Nothing here needs to be exact,
//! since any finite prices give a true bound.

use super::lanes::{Lanes, rough_exp2};
use super::lattice::{Arc, Lattice};
use super::traffic::Traffic;
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// The moves of the prices in one round.
const TRADES: u32 = 8;
/// Without long blocks, and with them: their words all move together, so a shorter step is safer.
const STRIDES: [Stride; 2] =
    [Stride { step: 0.95, momentum: (0.88, 0.55) }, Stride { step: 0.55, momentum: (0.88, 0.55) }];
/// Words that are used less often than this move more slowly.
const RARE: f32 = 0.01;

#[derive(Clone, Copy)]
pub struct Stride {
    /// The move of a price in units of heat, when only one string uses its word.
    pub step: f32,
    /// The part of a move that is repeated: if the next pulls the same way, and if it does not.
    pub momentum: (f32, f32),
}

/// How far a word's price moves, in units of heat, given how often A and B use it.
#[inline(always)]
pub fn next_move([in_a, in_b]: [f32; 2], last: f32, stride: Stride) -> f32 {
    let pull = (in_b - in_a) / (in_a + in_b + RARE);
    // Odds that overflowed must not spoil a price.
    let pull = if pull.abs() <= 1.0 { stride.step * pull } else { 0.0 };
    let kept = last * if pull * last > 0.0 { stride.momentum.0 } else { stride.momentum.1 };
    // The small term keeps a move from sinking to where floats are slow.
    pull + kept + 1e-12
}

pub struct Market {
    pub prices: Vec<f32>,
    pub heat: f64,
    /// The odds of each arc when the round began.
    pub odds: Vec<f32>,
    traffic: Traffic<1>,
    stride: Stride,
    last_moves: Vec<f32>,
    /// How far each price has moved in this round, in units of heat, and what that does to the
    /// odds in A and in B.
    moved: Vec<f32>,
    factors: Vec<[f32; 2]>,
    /// How often each word is used in A and in B, on average.
    uses: Vec<[f32; 2]>,
}

impl Market {
    pub fn new(lattice: &Lattice, heat: f64) -> Self {
        let words = lattice.worth.len();
        Self {
            prices: vec![0.0; words],
            heat,
            odds: Vec::new(),
            traffic: Traffic::new(lattice),
            stride: STRIDES[usize::from(lattice.has_long_blocks)],
            last_moves: vec![0.0; words],
            moved: vec![0.0; words],
            factors: vec![[0.0; 2]; words],
            uses: vec![[0.0; 2]; words],
        }
    }

    /// Moves the prices for one round, starting from [`Self::odds`].
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn trade(&mut self, arcs: &Lists<Arc>, run: &mut Run) -> Flow {
        self.moved.fill(0.0);
        self.factors.fill([1.0; 2]);
        for _ in 0..TRADES {
            self.uses.fill([0.0; 2]);
            let (factors, uses) = (self.factors.as_flattened(), self.uses.as_flattened_mut());
            let odds = |arc: Arc, odds: &f32| Lanes([odds * factors[arc.slot()]]);
            let count = |_, arc: Arc, Lanes([chance]): Lanes<1>| uses[arc.slot()] += chance;
            self.traffic.spread(arcs, &self.odds, odds, count, run)?;
            run.spend(6 * self.prices.len())?;
            let words = self.uses.iter().zip(&mut self.last_moves).zip(&mut self.moved);
            // Single letters have no price.
            for (((&uses, last), moved), factors) in words.zip(&mut self.factors).skip(1) {
                *last = next_move(uses, *last, self.stride);
                *moved += *last;
                let factor = rough_exp2(*moved);
                *factors = [factor, 1.0 / factor];
            }
        }
        let heat = self.heat as f32;
        self.prices.iter_mut().zip(&self.moved).for_each(|(price, moved)| *price += heat * moved);
        Continue(())
    }
}
