//! The root of the Lagrangian solver: optimizes the multipliers on the whole lattice.
//!
//! An answer is a path through the lattice that uses each word equally often in A and in B. Each of
//! those equations is relaxed with a multiplier, and the longest path is then an upper bound. Every
//! search tree and every run of the primal heuristic starts from the root's multipliers. Round r
//! does this, in time linear in the arcs:
//!
//! - It takes a few steps on the smoothed [`dual`](super::dual), and multiplies the temperature by
//!   1 − 3/(9 + r). So the temperature falls like r⁻³.
//! - It computes the longest path under the new multipliers.
//! - It removes the arcs that lie on no path good enough to beat the incumbent, and now and then
//!   repairs the longest path into an answer.

use super::SharedState;
use super::dual::SmoothedDual;
use super::lattice::{Arc, Lattice};
use super::longest_path::LongestPaths;
use crate::graph::Lists;
use crate::methods::exact::rounding::MARGIN;
use crate::methods::exact::tuning;
use crate::methods::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

pub struct RootNode {
    /// The arcs that a better answer may use.
    pub arcs: Lists<Arc>,
    pub dual: SmoothedDual,
    /// The longest paths under the current multipliers.
    paths: LongestPaths,
    /// The rounds so far, and the least bound that they gave.
    rounds: u32,
    pub bound: f64,
    /// A moving average of how much a round lowers the bound.
    progress: f64,
}

impl RootNode {
    pub fn new(lattice: &Lattice) -> Self {
        let temperature = tuning::ROOT_TEMPERATURE[usize::from(lattice.has_long_blocks)];
        Self {
            arcs: lattice.arcs.clone(),
            dual: SmoothedDual::new(lattice, temperature),
            paths: LongestPaths::new(lattice),
            rounds: 0,
            bound: f64::INFINITY,
            progress: 0.0,
        }
    }

    /// Whether the bound now falls only slowly.
    pub fn has_converged(&self) -> bool {
        self.rounds >= tuning::ROOT_MIN_ROUNDS && self.progress < tuning::ROOT_MIN_PROGRESS
    }

    /// Whether the multipliers are all still zero.
    pub fn is_unstarted(&self) -> bool {
        self.rounds == 0
    }

    /// Does one round.
    pub fn tighten(&mut self, shared: &mut SharedState, run: &mut Run) -> Flow {
        let Self { arcs, dual, paths, .. } = self;
        let profits = &shared.lattice.profits;
        let target = (shared.incumbent.len() + 1) as f64 - MARGIN;
        // The first call only evaluates zero multipliers, which may be the best where blocks are
        // long.
        if self.bound < f64::INFINITY {
            let SmoothedDual { multipliers, temperature, weights, .. } = dual;
            paths.weights(arcs, profits, multipliers, *temperature, weights, run)?;
            dual.round(arcs, run)?;
            self.rounds += 1;
            dual.temperature *= 1.0 - 3.0 / f64::from(9 + self.rounds);
        }
        let bound = paths.compute(arcs, profits, &dual.multipliers, run)?;
        let decrease = if self.rounds <= 1 { 0.0 } else { (self.bound - bound).max(0.0) };
        self.progress += 0.1 * (decrease - self.progress);
        self.bound = self.bound.min(bound);
        if bound < target {
            return Continue(());
        }
        paths.filter_arcs(arcs, profits, &dual.multipliers, target, run)?;
        if self.has_converged() || self.rounds < 8 || self.rounds.is_multiple_of(4) {
            shared.offer_path(&self.paths.path, run)?;
        }
        Continue(())
    }
}
