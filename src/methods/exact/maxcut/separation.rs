//! Heuristic separation of cycle inequalities for Max-Cut, and rounding of the relaxation to a cut.
//!
//! The relaxation gives each edge a value x_e in [0, 1] for how far it is frustrated. A *literal*
//! is "e is frustrated", with value x_e, or "e is satisfied", with value 1 − x_e. The states of all
//! but one edge of a cycle determine the state of the last. So either one of those edges is not in
//! its assumed state, or the last is in the implied one: these literals must sum to at least 1.
//!
//! Dijkstra's algorithm grows a tree from a given root. It assumes that each edge is in its
//! likelier state, and gives it the length min(x_e, 1 − x_e), which is the value of the opposite
//! literal. Each edge between two settled nodes closes a cycle, whose inequality is added if it is
//! violated. A tree settles O(√n) of the n nodes, so violated cycles can be missed. Barahona and
//! Mahjoub give the exact method, in "On the cut polytope", Mathematical Programming 36 (1986).
//!
//! With the same lengths, Prim's algorithm gives a spanning tree of the most nearly integral edges.
//! Their likelier states determine a cut.
//!
//! [`graph`](super::graph) defines frustrated and satisfied edges.

use super::graph::SignedGraph;
use super::relaxation::{CycleRelaxation, Literal};
use crate::methods::exact::tuning;
use crate::methods::run::{Flow, Run};
use rustc_hash::FxHashSet;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::ControlFlow::Continue;

/// Lengths are integers, in units of 1/256. Each edge also adds one unit, to favour short cycles.
const LENGTH_SCALE: f64 = 256.0;

/// A node's place in the current tree.
#[derive(Clone, Copy, Default)]
struct TreeLabel {
    /// The last tree that reached the node, and the last that settled it.
    reached: u64,
    settled: u64,
    distance: u32,
    depth: u32,
    parent: u32,
    /// The literal that the tree assumes to be false, on the edge from the parent.
    literal: Literal,
    /// The node's side of the cut that the tree implies.
    side: bool,
}

#[derive(Default)]
pub struct Separator {
    labels: Vec<TreeLabel>,
    /// The number of the current tree. It marks the labels, so that they need no clearing.
    tree: u64,
    queue: BinaryHeap<Reverse<u64>>,
    cycle: Vec<Literal>,
    /// The fingerprints of the inequalities that the relaxation has.
    known: FxHashSet<u64>,
}

/// A hash that does not depend on the order of the literals.
fn fingerprint(cycle: &[Literal]) -> u64 {
    let mix = |&literal: &Literal| {
        let x = (u64::from(literal) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (x ^ x >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9)
    };
    cycle.iter().map(mix).fold(0, u64::wrapping_add)
}

impl Separator {
    /// Adds violated inequalities near each of `roots` to the relaxation.
    pub fn separate(
        &mut self,
        graph: &SignedGraph,
        relaxation: &mut CycleRelaxation,
        roots: impl Iterator<Item = u32>,
        run: &mut Run,
    ) -> Flow {
        self.known.clear();
        for (cycle, _) in relaxation.cycles() {
            run.spend(10 + cycle.len())?;
            self.known.insert(fingerprint(cycle));
        }
        // Trees are large in a large graph, so the work of one round is limited.
        let end = run.work() + 100_000 + 200 * graph.edges.len() as u64;
        for root in roots {
            if relaxation.is_full() || run.work() > end {
                break;
            }
            self.grow(graph, relaxation, root, false, run)?;
        }
        Continue(())
    }

    /// Rounds the relaxation to a cut, given as the side of each node.
    pub fn round(
        &mut self,
        graph: &SignedGraph,
        relaxation: &mut CycleRelaxation,
        run: &mut Run,
    ) -> Flow<Vec<bool>> {
        self.grow(graph, relaxation, 0, true, run)?;
        Continue(self.labels.iter().map(|label| label.side).collect())
    }

    /// Runs Dijkstra's algorithm and adds the violated cycles, or Prim's algorithm if `spanning`.
    fn grow(
        &mut self,
        graph: &SignedGraph,
        relaxation: &mut CycleRelaxation,
        root: u32,
        spanning: bool,
        run: &mut Run,
    ) -> Flow {
        self.labels.resize(graph.len(), TreeLabel::default());
        self.tree += 1;
        let tree = self.tree;
        self.labels[root as usize] = TreeLabel { reached: tree, ..TreeLabel::default() };
        self.queue.clear();
        self.queue.push(Reverse(u64::from(root)));
        let mut wanted = tuning::SEPARATION_CYCLES_PER_TREE;
        let mut nodes_left = 200 + 8 * graph.len().isqrt();
        while let Some(Reverse(key)) = self.queue.pop() {
            let v = key as u32;
            if std::mem::replace(&mut self.labels[v as usize].settled, tree) == tree {
                continue;
            }
            let here = self.labels[v as usize];
            run.spend(20 + 12 * graph.neighbours[v].len())?;
            for neighbour in &graph.neighbours[v] {
                let there = self.labels[neighbour.to as usize];
                let side_if_satisfied = here.side ^ (neighbour.weight < 0);
                if there.settled != tree {
                    let value = relaxation.value(2 * neighbour.edge);
                    let frustrated = value > 0.5;
                    let literal = 2 * neighbour.edge + u32::from(frustrated);
                    let start = if spanning { 0 } else { here.distance };
                    let distance = start + 1 + ((0.5 - (value - 0.5).abs()) * LENGTH_SCALE) as u32;
                    let is_near = spanning || distance < tuning::SEPARATION_RADIUS;
                    if is_near && (there.reached != tree || distance < there.distance) {
                        self.labels[neighbour.to as usize] = TreeLabel {
                            reached: tree,
                            settled: 0,
                            distance,
                            depth: here.depth + 1,
                            parent: v,
                            literal,
                            side: side_if_satisfied ^ frustrated,
                        };
                        self.queue
                            .push(Reverse(u64::from(distance) << 32 | u64::from(neighbour.to)));
                    }
                } else if !spanning && neighbour.edge != here.literal / 2 {
                    let literal = 2 * neighbour.edge + u32::from(side_if_satisfied == there.side);
                    wanted -= i32::from(self.close_cycle(relaxation, [v, neighbour.to], literal));
                }
            }
            if !spanning {
                nodes_left -= 1;
                if wanted <= 0 || nodes_left == 0 {
                    break;
                }
            }
        }
        Continue(())
    }

    /// Adds the inequality of `literal` and the tree's path between `ends`, if it is violated and
    /// new. Returns whether it did.
    fn close_cycle(
        &mut self,
        relaxation: &mut CycleRelaxation,
        mut ends: [u32; 2],
        literal: Literal,
    ) -> bool {
        self.cycle.clear();
        self.cycle.push(literal);
        let mut value = relaxation.value(literal);
        while ends[0] != ends[1] && value < tuning::SEPARATION_THRESHOLD {
            let labels = ends.map(|end| &self.labels[end as usize]);
            let deeper = usize::from(labels[1].depth > labels[0].depth);
            self.cycle.push(labels[deeper].literal);
            value += relaxation.value(labels[deeper].literal);
            ends[deeper] = labels[deeper].parent;
        }
        let is_useful =
            value < tuning::SEPARATION_THRESHOLD && self.known.insert(fingerprint(&self.cycle));
        if is_useful {
            relaxation.add(&self.cycle);
        }
        is_useful
    }
}
