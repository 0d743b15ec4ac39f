//! The Lagrangian bound, and branching on whether one duo is kept.
//!
//! Give each word a price, which A earns and B pays for each use. In an answer these cancel, so the
//! best path under any prices is a bound. The volume algorithm (Barahona and Anbil) looks for the
//! prices that make it least; its average of recent paths shows which duos are in doubt.

use super::lattice::{Arc, Lattice};
use super::repair;
use crate::Instance;
use crate::exact::run::{Flow, Run};
use crate::exact::search::{Decision, MARGIN, Problem, Verdict};
use crate::graph::Lists;
use std::ops::ControlFlow::Continue;

pub struct Pricing<'p> {
    instance: &'p Instance,
    lattice: &'p Lattice,
    best: i64,
    /// What each slot earns under the prices on trial.
    values: Vec<f64>,
    /// The value of the best path from each position to the end, and its first arc.
    ahead: Vec<f64>,
    path: Vec<Arc>,
    surplus: Vec<f64>,
}

#[derive(Clone)]
pub struct Node {
    /// The arcs that may still be used.
    arcs: Lists<Arc>,
    is_decided: Vec<bool>,
    /// The best prices so far, and their bound.
    pub prices: Vec<f64>,
    bound: f64,
    /// Averages over recent paths: each word's uses in A less those in B, and whether each duo is kept.
    surplus: Vec<f64>,
    kept: Vec<f32>,
    stride: f64,
    rounds: u32,
    pace: f64,
    is_root: bool,
}

impl<'p> Pricing<'p> {
    pub fn new(instance: &'p Instance, lattice: &'p Lattice) -> Self {
        Self {
            instance,
            lattice,
            best: 0,
            values: vec![0.0; 2 * lattice.worth.len()],
            ahead: vec![0.0; lattice.len() + 1],
            path: vec![Arc::default(); lattice.len()],
            surplus: vec![0.0; lattice.worth.len()],
        }
    }

    pub fn root(&self) -> Node {
        let (words, positions) = (self.lattice.worth.len(), self.lattice.len());
        Node {
            arcs: self.lattice.arcs.clone(),
            is_decided: self.lattice.arcs.iter().map(|arcs| arcs.len() == 1).collect(),
            prices: vec![0.0; words],
            bound: f64::INFINITY,
            surplus: vec![0.0; words],
            kept: vec![0.0; positions],
            stride: 0.1_f64,
            rounds: 0,
            pace: 0.0,
            is_root: true,
        }
    }

    /// The value of the best path, at the node's prices moved by `stride` against the surplus.
    fn evaluate(&mut self, node: &Node, stride: f64, run: &mut Run) -> Flow<f64> {
        for (word, &worth) in self.lattice.worth.iter().enumerate() {
            run.spend(2)?;
            let price = node.prices[word] - stride * node.surplus[word];
            self.values[2 * word..][..2].copy_from_slice(&[worth + price, worth - price]);
        }
        for p in (0..self.path.len()).rev() {
            let arcs = &node.arcs[p as u32];
            run.spend(4 + 2 * arcs.len())?;
            let (mut top, mut first) = (f64::NEG_INFINITY, Arc::default());
            for &arc in arcs {
                let value = self.values[arc.slot as usize] + self.ahead[p + usize::from(arc.step)];
                if value > top {
                    (top, first) = (value, arc);
                }
            }
            (self.ahead[p], self.path[p]) = (top, first);
        }
        Continue(self.ahead[0])
    }

    /// Mixes the best path into the node's averages; returns whether it pulls the way that they did.
    fn average(&mut self, node: &mut Node, weight: f64, stride: f64, is_better: bool) -> bool {
        node.kept.iter_mut().for_each(|kept| *kept *= 1.0 - weight as f32);
        let mut p = 0;
        while let Some(&arc) = self.path.get(p) {
            self.surplus[arc.slot as usize / 2] += [1.0, -1.0][arc.slot as usize % 2];
            node.kept[p..p + arc.duos()].iter_mut().for_each(|kept| *kept += weight as f32);
            p += usize::from(arc.step);
        }
        self.surplus[0] = 0.0;
        let mut agreement = 0.0;
        for ((now, mean), price) in
            self.surplus.iter_mut().zip(&mut node.surplus).zip(&mut node.prices)
        {
            if is_better {
                *price -= stride * *mean;
            }
            agreement += *now * *mean;
            *mean += weight * (std::mem::take(now) - *mean);
        }
        agreement >= 0.0
    }

    /// Drops the arcs that lie on no path worth `goal`, at the prices last evaluated.
    fn discard(&self, node: &mut Node, goal: f64, run: &mut Run) -> Flow {
        let mut behind = vec![f64::NEG_INFINITY; self.ahead.len()];
        behind[0] = 0.0;
        let mut arcs = Lists::default();
        for (p, list) in node.arcs.iter().enumerate() {
            run.spend(8 + 4 * list.len())?;
            arcs.push(list.iter().copied().filter(|arc| {
                let (to, value) =
                    (p + usize::from(arc.step), behind[p] + self.values[arc.slot as usize]);
                behind[to] = behind[to].max(value);
                value + self.ahead[to] >= goal
            }));
        }
        node.arcs = arcs;
        Continue(())
    }
}

impl Problem for Pricing<'_> {
    type Node = Node;

    fn best(&self) -> i64 {
        self.best
    }

    fn tighten(&mut self, node: &mut Node, goal: i64, run: &mut Run) -> Flow<Verdict> {
        let goal = goal as f64 - MARGIN;
        node.bound = self.evaluate(node, 0.0, run)?;
        let before = node.bound;
        if node.bound < goal {
            return Continue(Verdict::CLOSED);
        }
        self.discard(node, goal, run)?;
        if node.rounds == 0 {
            self.average(node, if node.is_root { 1.0 } else { 0.1_f64 }, 0.0, false);
        }
        for _ in 0..20_f64 as u32 {
            let stride = node.stride;
            let bound = self.evaluate(node, stride, run)?;
            if bound < goal {
                return Continue(Verdict::CLOSED);
            }
            let is_better = bound < node.bound;
            let weight = if node.is_root {
                (1.0_f64 / (5.0 + node.rounds as f64)).max(0.005)
            } else {
                0.05_f64
            };
            let agrees = self.average(node, weight, stride, is_better);
            run.spend(2 * self.path.len() + 2 * self.surplus.len())?;
            node.stride *= if is_better && agrees {
                1.3_f64
            } else if is_better {
                1.0
            } else {
                0.97_f64
            };
            node.stride = node.stride.clamp(1e-4, 10.0);
            node.bound = node.bound.min(bound);
        }
        node.rounds += 1;
        node.pace += (before - node.bound - node.pace) * if node.is_root { 0.1 } else { 0.6 };
        let is_stalled = if node.is_root {
            node.rounds >= 10 && node.pace < 0.001_f64
        } else {
            node.rounds >= 2_f64 as u32 && node.pace * 5_f64 < node.bound - goal || node.rounds > 30
        };
        if !is_stalled {
            return Continue(Verdict::new(node.bound, None));
        }
        repair::offer(self.instance, &self.path, run)?;
        self.best = run.duos() as i64;
        let doubt = |p: usize| node.kept[p].min(1.0 - node.kept[p]);
        let open = (0..node.kept.len()).filter(|&p| !node.is_decided[p]);
        // With every duo decided, the path was the only cutting that the node could hold.
        let Some(p) = open.max_by(|&p, &q| doubt(p).total_cmp(&doubt(q))) else {
            return Continue(Verdict::CLOSED);
        };
        let split = Decision { variable: p as u32, value: node.kept[p] > 0.5 };
        Continue(Verdict::new(node.bound, Some(split)))
    }

    fn decide(&self, node: &mut Node, Decision { variable, value: is_kept }: Decision) {
        let duo = variable as usize;
        let mut arcs = Lists::default();
        for (p, list) in node.arcs.iter().enumerate() {
            arcs.push(list.iter().copied().filter(|arc| {
                let last = p + usize::from(arc.length) - 1;
                if is_kept {
                    last != duo || arc.step != arc.length
                } else {
                    !(p..last).contains(&duo)
                }
            }));
        }
        node.arcs = arcs;
        node.is_decided[duo] = true;
        node.stride = 0.1_f64;
        (node.rounds, node.pace, node.is_root) = (0, 0.0, false);
    }

    fn bytes(node: &Node) -> usize {
        8 * node.arcs.items.len() + 9 * node.kept.len() + 16 * node.prices.len()
    }
}
impl Pricing<'_> {
    pub fn set_best(&mut self, b: i64) {
        self.best = b
    }
}
