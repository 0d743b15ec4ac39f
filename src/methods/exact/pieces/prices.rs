//! The Lagrangian bound.
//!
//! Give each word a price, which A earns and B pays for each use. In an answer these cancel, so the
//! best path under any prices is a bound.

use super::lanes::rough_exp2;
use super::lattice::{Arc, Lattice};
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

/// What an arc earns. `worth` is the lattice's.
#[inline]
fn value(arc: Arc, worth: &[f32], prices: &[f32]) -> f64 {
    let word = arc.slot() / 2;
    f64::from(worth[word]) + f64::from(prices[word]) * [1.0, -1.0][arc.slot() % 2]
}

/// The best paths under the prices last given.
pub struct BestPaths {
    /// The value of the best path from each node to the end, and its first arc.
    ahead: Vec<f64>,
    pub path: Vec<Arc>,
}

impl BestPaths {
    pub fn new(lattice: &Lattice) -> Self {
        let path = vec![Arc::default(); lattice.len()];
        Self { ahead: vec![0.0; path.len() + 1], path }
    }

    /// The value of the best path along `arcs`; minus infinity if there is none.
    pub fn find(
        &mut self,
        arcs: &Lists<Arc>,
        worth: &[f32],
        prices: &[f32],
        run: &mut Run,
    ) -> Flow<f64> {
        for p in (0..self.path.len()).rev() {
            let arcs = &arcs[p as u32];
            run.spend(6 + 3 * arcs.len())?;
            let (mut top, mut first) = (f64::NEG_INFINITY, Arc::default());
            for &arc in arcs {
                let value = value(arc, worth, prices) + self.ahead[p + arc.step()];
                if value > top {
                    (top, first) = (value, arc);
                }
            }
            (self.ahead[p], self.path[p]) = (top, first);
        }
        Continue(self.ahead[0])
    }

    /// After [`Self::find`], what an arc from node `p` earns, less what the best one there does.
    #[inline]
    pub fn gain(&self, p: usize, arc: Arc, worth: &[f32], prices: &[f32]) -> f64 {
        value(arc, worth, prices) + self.ahead[p + arc.step()] - self.ahead[p]
    }

    /// After [`Self::find`], gives each arc odds that halve for each `heat` that taking it loses.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn odds(
        &self,
        arcs: &Lists<Arc>,
        worth: &[f32],
        prices: &[f32],
        heat: f64,
        odds: &mut Vec<f32>,
        run: &mut Run,
    ) -> Flow {
        odds.clear();
        for (p, arcs) in arcs.iter().enumerate() {
            run.spend(4 + 3 * arcs.len())?;
            odds.extend(arcs.iter().map(|&arc| self.gain(p, arc, worth, prices) as f32));
        }
        let coldness = (1.0 / heat) as f32;
        odds.iter_mut().for_each(|gain| *gain = rough_exp2(*gain * coldness));
        Continue(())
    }

    /// After [`Self::find`], drops the arcs that lie on no path worth `goal`.
    pub fn discard(
        &self,
        arcs: &mut Lists<Arc>,
        worth: &[f32],
        prices: &[f32],
        goal: f64,
        run: &mut Run,
    ) -> Flow {
        let mut behind = vec![f64::NEG_INFINITY; self.ahead.len()];
        behind[0] = 0.0;
        retain(arcs, run, |p, arc| {
            let (to, value) = (p + arc.step(), behind[p] + value(arc, worth, prices));
            if value > behind[to] {
                behind[to] = value;
            }
            value + self.ahead[to] >= goal
        })
    }
}

/// Keeps the arcs that `is_kept` accepts, given each with its node, from left to right.
pub fn retain(
    arcs: &mut Lists<Arc>,
    run: &mut Run,
    mut is_kept: impl FnMut(usize, Arc) -> bool,
) -> Flow {
    let (mut start, mut kept) = (0, 0);
    for (p, end) in arcs.offsets[1..].iter_mut().enumerate() {
        run.spend(6 + 4 * (*end - start) as usize)?;
        for at in start..*end {
            let arc = arcs.items[at as usize];
            arcs.items[kept] = arc;
            kept += usize::from(is_kept(p, arc));
        }
        start = std::mem::replace(end, kept as u32);
    }
    arcs.items.truncate(kept);
    Continue(())
}
