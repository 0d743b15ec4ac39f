//! The Lagrangian bound as a longest path, and the removal of arcs by their reduced profits.
//!
//! Every answer is a path through the acyclic lattice that uses each word equally often in A and
//! in B. Give each word w a multiplier λ_w, and each of its arcs a the value
//!
//! ```text
//! value(a) = profit_w + λ_w in A,    value(a) = profit_w − λ_w in B
//! ```
//!
//! The multipliers cancel along an answer. So for any λ, the longest path D(0) is an upper bound:
//!
//! ```text
//! D(end) = 0,    D(p) = max over the arcs a from p to q of  value(a) + D(q)
//! ```
//!
//! The *reduced profit* of such an arc is value(a) + D(q) − D(p) ≤ 0. With the longest paths F from
//! the start, an arc can be removed if F(p) + value(a) + D(q) is below a target. Each pass is
//! linear in the arcs. See Focacci, Lodi and Milano, "Cost-based domain filtering" (CP 1999).

use super::lanes::fast_exp2;
use super::lattice::{Arc, Lattice};
use crate::graph::Lists;
use crate::methods::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

#[inline]
fn value(arc: Arc, profits: &[f32], multipliers: &[f32]) -> f64 {
    let word = arc.slot() / 2;
    f64::from(profits[word]) + f64::from(multipliers[word]) * [1.0, -1.0][arc.slot() % 2]
}

/// The longest paths under the multipliers that were last given.
pub struct LongestPaths {
    /// D(p) for each node.
    to_end: Vec<f64>,
    /// The first arc of a longest path from each node.
    pub path: Vec<Arc>,
}

impl LongestPaths {
    pub fn new(lattice: &Lattice) -> Self {
        let path = vec![Arc::default(); lattice.len()];
        Self { to_end: vec![0.0; path.len() + 1], path }
    }

    /// Computes D along `arcs`, and returns D(0). That is minus infinity if there is no path.
    pub fn compute(
        &mut self,
        arcs: &Lists<Arc>,
        profits: &[f32],
        multipliers: &[f32],
        run: &mut Run,
    ) -> Flow<f64> {
        for p in (0..self.path.len()).rev() {
            let arcs = &arcs[p as u32];
            run.spend(6 + 3 * arcs.len())?;
            let (mut best, mut first) = (f64::NEG_INFINITY, Arc::default());
            for &arc in arcs {
                let value = value(arc, profits, multipliers) + self.to_end[p + arc.span()];
                if value > best {
                    (best, first) = (value, arc);
                }
            }
            (self.to_end[p], self.path[p]) = (best, first);
        }
        Continue(self.to_end[0])
    }

    /// After [`Self::compute`], the reduced profit of an arc from node `p`.
    #[inline]
    pub fn reduced_profit(&self, p: usize, arc: Arc, profits: &[f32], multipliers: &[f32]) -> f64 {
        value(arc, profits, multipliers) + self.to_end[p + arc.span()] - self.to_end[p]
    }

    /// After [`Self::compute`], gives each arc the weight 2^(reduced profit / temperature). A
    /// path's product of weights is then proportional to 2^(value / temperature), and is at most
    /// about 1.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn weights(
        &self,
        arcs: &Lists<Arc>,
        profits: &[f32],
        multipliers: &[f32],
        temperature: f64,
        weights: &mut Vec<f32>,
        run: &mut Run,
    ) -> Flow {
        weights.clear();
        for (p, arcs) in arcs.iter().enumerate() {
            run.spend(4 + 3 * arcs.len())?;
            weights.extend(
                arcs.iter().map(|&arc| self.reduced_profit(p, arc, profits, multipliers) as f32),
            );
        }
        let inverse_temperature = (1.0 / temperature) as f32;
        weights.iter_mut().for_each(|x| *x = fast_exp2(*x * inverse_temperature));
        Continue(())
    }

    /// After [`Self::compute`], removes the arcs that lie on no path of value `target` or more.
    pub fn filter_arcs(
        &self,
        arcs: &mut Lists<Arc>,
        profits: &[f32],
        multipliers: &[f32],
        target: f64,
        run: &mut Run,
    ) -> Flow {
        let mut from_start = vec![f64::NEG_INFINITY; self.to_end.len()];
        from_start[0] = 0.0;
        retain(arcs, run, |p, arc| {
            let (to, value) = (p + arc.span(), from_start[p] + value(arc, profits, multipliers));
            if value > from_start[to] {
                from_start[to] = value;
            }
            value + self.to_end[to] >= target
        })
    }
}

/// Keeps the arcs that `is_kept` accepts. It is called with each node and arc, in topological
/// order.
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
