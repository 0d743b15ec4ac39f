//! Branch and cut on one connected part: a node fixes some wishes as broken or held.

use super::cycles::Cycles;
use super::packing::Packing;
use super::search::{Decision, Verdict};
use super::signed::{Best, Signed};
use crate::methods::exact::run::{Flow, MARGIN, Run};
use oorandom::Rand32;
use std::ops::ControlFlow::Continue;

/// The improvements of the shares between two searches for cycles.
const STEPS: u32 = 4;

pub struct Cut {
    pub graph: Signed,
    pub best: Best,
    rng: Rand32,
    cycles: Cycles,
}

#[derive(Clone)]
pub struct Node {
    packing: Packing,
    /// The rounds of work since the last decision, and the least bound that they gave.
    rounds: u32,
    bound: f64,
    /// A moving average of how much a round lowers the bound.
    pace: f64,
    is_root: bool,
}

impl Node {
    pub fn decide(&mut self, decision: Decision) {
        self.packing.fix(decision.variable, decision.value);
        (self.rounds, self.pace, self.is_root) = (0, 0.0, false);
    }

    /// About how much memory it fills, on any machine.
    pub fn bytes(&self) -> usize {
        self.packing.bytes()
    }

    /// Takes note of a round that lowered the bound by `gain`. Returns whether to branch now.
    fn is_stalled_after(&mut self, gain: f64, goal: i64) -> bool {
        self.rounds += 1;
        if self.is_root {
            self.pace += 0.2 * (gain - self.pace);
            self.rounds >= 10 && self.pace < 0.01
        } else {
            self.pace += 0.6 * (gain - self.pace);
            8.0 * self.pace < self.bound + MARGIN - goal as f64 || self.rounds > 30
        }
    }
}

impl Cut {
    pub fn new(graph: Signed) -> Self {
        let best = Best { sides: vec![false; graph.len()], score: 0 };
        Self { graph, best, rng: Rand32::new(0), cycles: Cycles::default() }
    }

    pub fn root(&self) -> Node {
        let bound = self.graph.baseline as f64 / 2.0;
        Node { packing: Packing::new(&self.graph), rounds: 0, bound, pace: 0.0, is_root: true }
    }

    /// The open wish that is most in doubt, favouring those that many shares depend on.
    fn split(&self, packing: &Packing) -> Option<Decision> {
        let mut loads = vec![0.0; self.graph.wishes.len()];
        for (clause, share) in packing.clauses() {
            clause.iter().for_each(|&literal| loads[literal as usize / 2] += share);
        }
        let merit = |wish: u32| {
            let x = packing.truth(2 * wish);
            x * x * (1.0 - x) * (0.01 + loads[wish as usize])
        };
        let open = (0..loads.len() as u32).filter(|&wish| packing.is_open(wish));
        let (wish, _) = open.map(|wish| (wish, merit(wish))).max_by(|x, y| x.1.total_cmp(&y.1))?;
        Some(Decision { variable: wish, value: packing.truth(2 * wish) > 0.5 })
    }

    /// Works a little on the node's bound. It may discard answers that score less than `goal`.
    pub fn tighten(&mut self, node: &mut Node, goal: i64, run: &mut Run) -> Flow<Verdict> {
        let (graph, packing) = (&self.graph, &mut node.packing);
        let roots = (0..2 + graph.len() / 24).map(|_| self.rng.rand_range(0..graph.len() as u32));
        self.cycles.separate(graph, packing, roots, run)?;
        let before = node.bound;
        for _ in 0..STEPS {
            let bound = (graph.baseline as f64 - packing.improve(graph, run)?) / 2.0;
            let slack = bound + MARGIN - goal as f64;
            if slack < 0.0 {
                return Continue(Verdict::CLOSED);
            }
            packing.fix_beyond(2.0 * slack);
            node.bound = node.bound.min(bound);
        }
        packing.prune(run)?;
        if !node.is_stalled_after(before - node.bound, goal) {
            return Continue(Verdict::new(node.bound, None));
        }
        let packing = &mut node.packing;
        let sides = self.cycles.round(graph, packing, run)?;
        self.best.offer(&sides, graph.score(&sides));
        run.spend(packing.bytes() / 2)?;
        // With every wish fixed, the rounded state was the only one that the node could hold.
        let split = self.split(packing);
        Continue(if split.is_some() { Verdict::new(node.bound, split) } else { Verdict::CLOSED })
    }
}
