//! The part of the lattice where an answer could reach the goal, with nodes and words numbered anew.

use super::Decision;
use crate::graph::Lists;
use crate::methods::exact::pieces::lattice::{Arc, Lattice};
use crate::methods::exact::pieces::prices::{BestPaths, retain};
use crate::methods::exact::run::{Flow, MARGIN, Run};
use std::ops::ControlFlow::Continue;

/// How often words that only one string still has are taken out.
const SIFTINGS: usize = 3;

pub struct Course {
    pub arcs: Lists<Arc>,
    /// What each arc earns under the root's prices, less what the best one at its node does.
    /// Sums of these stay small, so short floats suffice for all but the bound itself.
    pub gains: Vec<f64>,
    /// How much a path may lose and still reach the goal.
    pub slack: f64,
    pub words: usize,
    /// Each node's number in the lattice, and last that of the end.
    pub origins: Vec<u32>,
    /// The most nodes that an arc advances.
    pub reach: usize,
}

impl Course {
    /// Gives nothing if no answer along `arcs` reaches `goal`.
    pub fn new(
        lattice: &Lattice,
        mut arcs: Lists<Arc>,
        prices: &[f32],
        goal: usize,
        run: &mut Run,
    ) -> Flow<Option<Self>> {
        let (mut paths, worth, goal) =
            (BestPaths::new(lattice), &lattice.worth, goal as f64 - MARGIN);
        let (mut slack, mut is_used) = (0.0, Vec::new());
        for sifting in 0..=SIFTINGS {
            slack = paths.find(&arcs, worth, prices, run)? - goal;
            if slack < 0.0 {
                return Continue(None);
            }
            paths.discard(&mut arcs, worth, prices, goal, run)?;
            is_used = vec![false; 2 * worth.len()];
            is_used[..2].fill(true);
            arcs.items.iter().for_each(|arc| is_used[arc.slot()] = true);
            if sifting == SIFTINGS || is_used.chunks(2).all(|sides| sides[0] == sides[1]) {
                break;
            }
            retain(&mut arcs, run, |_, arc| is_used[arc.slot() ^ 1])?;
        }
        let mut is_met = vec![false; arcs.len() + 1];
        let mut gains = Vec::with_capacity(arcs.items.len());
        for (p, arcs) in arcs.iter().enumerate() {
            run.spend(10 + 10 * arcs.len())?;
            for &arc in arcs {
                (is_met[p], is_met[p + arc.step()]) = (true, true);
                gains.push(paths.gain(p, arc, worth, prices));
            }
        }
        let origins: Vec<u32> = (0..is_met.len() as u32).filter(|&p| is_met[p as usize]).collect();
        let nodes = ranks(is_met.into_iter());
        let words = ranks(is_used.chunks(2).map(|sides| sides[0] || sides[1]));
        let mut short = Lists::default();
        for &p in &origins[..origins.len() - 1] {
            short.push(arcs[p].iter().map(|arc| {
                let step = nodes[p as usize + arc.step()] - nodes[p as usize];
                Arc::new(words[arc.slot() / 2], arc.slot() % 2 == 1, step)
            }));
        }
        let reach = short.items.iter().map(|arc| arc.step()).max().unwrap_or(1);
        let words = words[worth.len()] as usize;
        Continue(Some(Self { arcs: short, gains, slack, words, origins, reach }))
    }

    /// The arcs that a decision is about, as their indices, and whether it allows each.
    pub fn affected(&self, decision: Decision) -> impl Iterator<Item = (usize, bool)> {
        let (node, limit) = (decision.node as usize, decision.limit as usize);
        (node.saturating_sub(self.reach - 1)..=node).flat_map(move |p| {
            let ends =
                self.arcs.range(p as u32).map(move |at| (at, p + self.arcs.items[at].step()));
            let over = ends.filter(move |&(_, end)| end > node);
            over.map(move |(at, end)| (at, (end > limit) == decision.is_far))
        })
    }

    /// A path of the course as one of the lattice, as far as its stops go.
    pub fn in_lattice(&self, path: &[Arc]) -> Vec<Arc> {
        let mut whole = vec![Arc::default(); self.origins[path.len()] as usize];
        for (p, arc) in path.iter().enumerate() {
            let origin = self.origins[p];
            whole[origin as usize] = Arc::new(0, false, self.origins[p + arc.step()] - origin);
        }
        whole
    }
}

/// For each item, and for the end, how many before it are kept.
fn ranks(kept: impl Iterator<Item = bool>) -> Vec<u32> {
    let mut ranks = vec![0];
    kept.for_each(|is_kept| ranks.push(ranks[ranks.len() - 1] + u32::from(is_kept)));
    ranks
}
