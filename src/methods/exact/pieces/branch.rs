//! Branch and bound on the lattice: a node fixes some duos, of either string, as kept or broken.

use super::lattice::{Arc, Lattice};
use super::market::{Market, Prices};
use super::prices::{BestPaths, retain};
use super::repair;
use crate::Instance;
use crate::graph::Lists;
use crate::methods::exact::run::{Flow, Run};
use crate::methods::exact::search::{Decision, MARGIN, Problem, Verdict};
use std::ops::ControlFlow::Continue;

/// The moves of the prices in one round.
const TRADES: u32 = 8;
/// The heat at which the root starts, and each other node.
const ROOT_HEAT: f64 = 0.2;
const NODE_HEAT: f64 = 0.02;

pub struct Cutting<'l> {
    instance: &'l Instance,
    paths: BestPaths<'l>,
    market: Market<'l>,
}

#[derive(Clone)]
pub struct Node {
    /// The arcs that may still be used.
    arcs: Lists<Arc>,
    is_decided: Vec<bool>,
    pub prices: Prices,
    /// The rounds of work since the last decision, and the least bound that they gave.
    rounds: u32,
    bound: f64,
    /// A moving average of how much a round lowers the bound.
    pace: f64,
    is_root: bool,
}

impl Node {
    pub fn root(lattice: &Lattice) -> Self {
        Self {
            arcs: lattice.arcs.clone(),
            is_decided: lattice.arcs.iter().map(|arcs| arcs.len() == 1).collect(),
            prices: Prices::new(lattice, ROOT_HEAT),
            rounds: 0,
            bound: f64::INFINITY,
            pace: 0.0,
            is_root: true,
        }
    }

    /// Takes note of a round that ended with `bound`, and cools. Returns whether to branch now.
    fn is_stalled_after(&mut self, bound: f64, guess: f64, goal: f64) -> bool {
        let gain = if self.rounds == 0 { 0.0 } else { (self.bound - bound).max(0.0) };
        self.bound = self.bound.min(bound);
        self.rounds += 1;
        if self.is_root {
            self.prices.heat *= 1.0 - 3.0 / f64::from(9 + self.rounds);
            self.pace += 0.1 * (gain - self.pace);
            self.rounds >= 10 && self.pace < 0.005
        } else {
            self.prices.heat *= 0.6;
            self.pace += 0.6 * (gain - self.pace);
            guess > goal
                || self.rounds >= 3 && 5.0 * self.pace < self.bound - goal
                || self.rounds > 20
        }
    }
}

impl<'l> Cutting<'l> {
    pub fn new(instance: &'l Instance, lattice: &'l Lattice) -> Self {
        Self { instance, paths: BestPaths::new(lattice), market: Market::new(lattice) }
    }

    /// The open duo that is most in doubt.
    fn split(&self, node: &Node) -> Option<Decision> {
        let open = (0..node.is_decided.len()).filter(|&p| !node.is_decided[p]);
        let leanings = open.map(|p| (p, self.market.chance_of_duo(p) - 0.5));
        let (p, leaning) = leanings.reduce(|x, y| if y.1.abs() < x.1.abs() { y } else { x })?;
        Some(Decision { variable: p as u32, value: leaning > 0.0 })
    }
}

impl Problem for Cutting<'_> {
    type Node = Node;

    fn best(&self, run: &Run) -> i64 {
        run.duos() as i64
    }

    fn tighten(&mut self, node: &mut Node, goal: i64, run: &mut Run) -> Flow<Verdict> {
        let goal = goal as f64 - MARGIN;
        if node.rounds == 0 && self.paths.find(&node.arcs, &node.prices.of_words, run)? < goal {
            return Continue(Verdict::CLOSED);
        }
        let mut guess = 0.0;
        for _ in 0..TRADES {
            guess = self.market.trade(&node.arcs, &mut node.prices, run)?;
        }
        let bound = self.paths.find(&node.arcs, &node.prices.of_words, run)?;
        if bound < goal {
            return Continue(Verdict::CLOSED);
        }
        self.paths.discard(&mut node.arcs, &node.prices.of_words, goal, run)?;
        let is_stalled = node.is_stalled_after(bound, guess, goal);
        if is_stalled || node.is_root {
            repair::offer(self.instance, &self.paths.path, run)?;
        }
        Continue(match is_stalled.then(|| self.split(node)) {
            // With every duo decided, the path was the only cutting that the node could hold.
            Some(None) => Verdict::CLOSED,
            split => Verdict::new(node.bound, split.flatten()),
        })
    }

    fn decide(node: &mut Node, decision: Decision, run: &mut Run) -> Flow {
        let duo = decision.variable as usize;
        node.is_decided[duo] = true;
        node.prices.heat = NODE_HEAT;
        (node.rounds, node.bound, node.pace, node.is_root) = (0, f64::INFINITY, 0.0, false);
        retain(&mut node.arcs, run, |p, arc| {
            let last = p + arc.length() - 1;
            if decision.value { last != duo || arc.slides() } else { !(p..last).contains(&duo) }
        })
    }

    fn bytes(node: &Node) -> usize {
        4 * node.arcs.items.len() + 5 * node.is_decided.len() + 8 * node.prices.of_words.len()
    }
}
