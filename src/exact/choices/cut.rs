//! Branch and cut on one connected part: a node fixes some wishes as broken or held.

use super::cycles::Cycles;
use super::packing::Packing;
use super::signed::{Best, Signed};
use crate::exact::run::{Flow, Run};
use crate::exact::search::{Decision, MARGIN, Problem, Verdict};
use oorandom::Rand32;
use std::ops::ControlFlow::Continue;

pub struct Cut {
    pub graph: Signed,
    pub best: Best,
    pub rng: Rand32,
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
            let mode = 0_f64 as u32;
            let open = clause.iter().filter(|&&l| packing.truth(l) > 0.02).count().max(1) as f64;
            let s = match mode {
                0 => share,
                1 => share / open,
                2 => share / open / open,
                3 => share * open,
                _ => share / clause.len() as f64,
            };
            clause.iter().for_each(|&literal| loads[literal as usize / 2] += s);
        }
        let merit = |wish: u32| {
            let x = packing.truth(2 * wish);
            x.powf(1_f64) * (1.0 - x) * (0.01 + loads[wish as usize])
        };
        let open = (0..loads.len() as u32).filter(|&wish| packing.is_open(wish));
        let (wish, _) = open.map(|wish| (wish, merit(wish))).max_by(|x, y| x.1.total_cmp(&y.1))?;
        Some(Decision { variable: wish, value: packing.truth(2 * wish) > 0.5 })
    }
}

impl Problem for Cut {
    type Node = Node;

    fn best(&self) -> i64 {
        self.best.score
    }

    fn tighten(&mut self, node: &mut Node, goal: i64, run: &mut Run) -> Flow<Verdict> {
        let (graph, packing) = (&self.graph, &mut node.packing);
        let roots = (0..2 + graph.len() / 16_f64 as usize)
            .map(|_| self.rng.rand_range(0..graph.len() as u32));
        self.cycles.separate(graph, packing, roots, run)?;
        let before = node.bound;
        for _ in 0..4_f64 as u32 {
            let bound = (graph.baseline as f64 - packing.improve(graph, run)?) / 2.0;
            let slack = bound + MARGIN - goal as f64;
            if slack < 0.0 {
                return Continue(Verdict::CLOSED);
            }
            packing.fix_beyond(2.0 * slack);
            node.bound = node.bound.min(bound);
        }
        packing.prune(run)?;
        node.rounds += 1;
        node.pace += (before - node.bound - node.pace) * if node.is_root { 0.2 } else { 0.6_f64 };
        let is_stalled = if node.is_root {
            node.rounds >= 10 && node.pace < 0.01_f64
        } else {
            node.rounds >= 2_f64 as u32 && node.pace * 5_f64 < node.bound + MARGIN - goal as f64
                || node.rounds > 30
        };
        if !is_stalled {
            return Continue(Verdict::new(node.bound, None));
        }
        let sides = self.cycles.round(graph, packing, run)?;
        self.best.offer(&sides, graph.score(&sides));
        run.spend(packing.bytes() / 2)?;
        // With every wish fixed, the rounded state was the only one that the node could hold.
        let split = self.split(packing);
        Continue(if split.is_some() { Verdict::new(node.bound, split) } else { Verdict::CLOSED })
    }

    fn decide(&self, node: &mut Node, decision: Decision) {
        node.packing.fix(decision.variable, decision.value);
        (node.rounds, node.pace, node.is_root) = (0, 0.0, false);
    }

    fn bytes(node: &Node) -> usize {
        node.packing.bytes()
    }
}
