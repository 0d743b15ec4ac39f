//! The reduced lattice: the arcs that an answer of a target value could use, renumbered compactly.
//!
//! Under the root's Lagrangian multipliers, an answer's value is the length of its path. So an arc
//! is removed if the longest path through it is below the target. An answer uses each word equally
//! often in A and in B, so an arc is also removed if its word has no arc left in the other string.
//! Each rule can enable the other, so they alternate a few times, each pass in time linear in the
//! arcs.
//!
//! With D(p) the longest path from node p to the end, an arc from p to q stores its *reduced
//! profit*, value + D(q) − D(p) ≤ 0. These sum along a path to its length minus D(0). So a path
//! reaches the target exactly if slack + Σ reduced profits ≥ 0, where slack = D(0) − target.

use super::ArcDecision;
use crate::graph::Lists;
use crate::methods::exact::lagrangian::lattice::{Arc, Lattice};
use crate::methods::exact::lagrangian::longest_path::{LongestPaths, retain};
use crate::methods::exact::rounding::MARGIN;
use crate::methods::exact::tuning;
use crate::methods::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

pub struct ReducedLattice {
    pub arcs: Lists<Arc>,
    /// Each arc's reduced profit. Proofs use these 64 bits. Their sums stay small, so a batch can
    /// work on copies in 32 bits.
    pub reduced_profits: Vec<f64>,
    /// The root's bound minus the target.
    pub slack: f64,
    /// The number of words that remain.
    pub words: usize,
    /// Each node's number in the full lattice, and last that of the end.
    pub origins: Vec<u32>,
    /// The most nodes that an arc advances.
    pub max_span: usize,
}

impl ReducedLattice {
    /// Returns `None` if the filtering shows that no answer along `arcs` reaches `target`.
    pub fn new(
        lattice: &Lattice,
        mut arcs: Lists<Arc>,
        multipliers: &[f32],
        target: usize,
        run: &mut Run,
    ) -> Flow<Option<Self>> {
        let (mut paths, profits, target) =
            (LongestPaths::new(lattice), &lattice.profits, target as f64 - MARGIN);
        let (mut slack, mut is_used) = (0.0, Vec::new());
        for pass in 0..=tuning::FILTER_PASSES {
            slack = paths.compute(&arcs, profits, multipliers, run)? - target;
            if slack < 0.0 {
                return Continue(None);
            }
            paths.filter_arcs(&mut arcs, profits, multipliers, target, run)?;
            is_used = vec![false; 2 * profits.len()];
            is_used[..2].fill(true);
            arcs.items.iter().for_each(|arc| is_used[arc.slot()] = true);
            if pass == tuning::FILTER_PASSES || is_used.chunks(2).all(|sides| sides[0] == sides[1])
            {
                break;
            }
            retain(&mut arcs, run, |_, arc| is_used[arc.slot() ^ 1])?;
        }
        let mut is_touched = vec![false; arcs.len() + 1];
        let mut reduced_profits = Vec::with_capacity(arcs.items.len());
        for (p, arcs) in arcs.iter().enumerate() {
            run.spend(10 + 10 * arcs.len())?;
            for &arc in arcs {
                (is_touched[p], is_touched[p + arc.span()]) = (true, true);
                reduced_profits.push(paths.reduced_profit(p, arc, profits, multipliers));
            }
        }
        let origins: Vec<u32> =
            (0..is_touched.len() as u32).filter(|&p| is_touched[p as usize]).collect();
        let nodes = ranks(is_touched.into_iter());
        let words = ranks(is_used.chunks(2).map(|sides| sides[0] || sides[1]));
        let mut renumbered = Lists::default();
        for &p in &origins[..origins.len() - 1] {
            renumbered.push(arcs[p].iter().map(|arc| {
                let span = nodes[p as usize + arc.span()] - nodes[p as usize];
                Arc::new(words[arc.slot() / 2], arc.slot() % 2 == 1, span)
            }));
        }
        let max_span = renumbered.items.iter().map(|arc| arc.span()).max().unwrap_or(1);
        let words = words[profits.len()] as usize;
        Continue(Some(Self { arcs: renumbered, reduced_profits, slack, words, origins, max_span }))
    }

    /// The index of each arc that passes over the decision's node, and whether the decision allows
    /// it.
    pub fn affected(&self, decision: ArcDecision) -> impl Iterator<Item = (usize, bool)> {
        let (node, limit) = (decision.node as usize, decision.limit as usize);
        (node.saturating_sub(self.max_span - 1)..=node).flat_map(move |p| {
            let ends =
                self.arcs.range(p as u32).map(move |at| (at, p + self.arcs.items[at].span()));
            let over = ends.filter(move |&(_, end)| end > node);
            over.map(move |(at, end)| (at, (end > limit) == decision.is_long))
        })
    }

    /// Translates a path to the full lattice. Only the nodes that it visits are kept, and not its
    /// words.
    pub fn in_lattice(&self, path: &[Arc]) -> Vec<Arc> {
        let mut whole = vec![Arc::default(); self.origins[path.len()] as usize];
        for (p, arc) in path.iter().enumerate() {
            let origin = self.origins[p];
            whole[origin as usize] = Arc::new(0, false, self.origins[p + arc.span()] - origin);
        }
        whole
    }
}

/// For each item, and for the end, the number of kept items before it.
fn ranks(kept: impl Iterator<Item = bool>) -> Vec<u32> {
    let mut ranks = vec![0];
    kept.for_each(|is_kept| ranks.push(ranks[ranks.len() - 1] + u32::from(is_kept)));
    ranks
}
