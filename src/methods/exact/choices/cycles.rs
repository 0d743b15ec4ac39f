//! Finds odd cycles that the relaxation violates, by growing trees of shortest paths.
//!
//! A tree follows each wish in its likelier state, and a wish is as long as that state is doubtful.
//! An edge between two branches then closes a cycle, violated if its length is below 1.

use super::packing::{Literal, Packing};
use super::signed::Signed;
use crate::methods::exact::run::{Flow, Run};
use rustc_hash::FxHashSet;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::ControlFlow::Continue;

/// The length of a wish that is surely not in the state assumed. Each also adds 1, to favour short cycles.
const UNIT: f64 = 256.0;
/// No node of a violated cycle is much further than half a unit from any other.
const RADIUS: u32 = 140;
/// A cycle is worth adding if its literals sum to less than this.
const VIOLATED: f64 = 0.95;
const CYCLES_A_TREE: i32 = 16;

#[derive(Clone, Copy, Default)]
struct Label {
    /// The last tree that reached the node, and the last that settled it.
    reached: u64,
    settled: u64,
    distance: u32,
    depth: u32,
    parent: u32,
    /// The literal that the step from the parent takes to be false.
    literal: Literal,
    side: bool,
}

#[derive(Default)]
pub struct Cycles {
    labels: Vec<Label>,
    tree: u64,
    queue: BinaryHeap<Reverse<u64>>,
    clause: Vec<Literal>,
    known: FxHashSet<u64>,
}

fn fingerprint(clause: &[Literal]) -> u64 {
    let mix = |&literal: &Literal| {
        let x = (u64::from(literal) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (x ^ x >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9)
    };
    clause.iter().map(mix).fold(0, u64::wrapping_add)
}

impl Cycles {
    /// Adds violated cycles near each of `roots` to the packing.
    pub fn separate(
        &mut self,
        graph: &Signed,
        packing: &mut Packing,
        roots: impl Iterator<Item = u32>,
        run: &mut Run,
    ) -> Flow {
        self.known.clear();
        for (clause, _) in packing.clauses() {
            run.spend(10 + clause.len())?;
            self.known.insert(fingerprint(clause));
        }
        // In a large graph trees are large too, and few fit into one round.
        let end = run.work() + 100_000 + 200 * graph.wishes.len() as u64;
        for root in roots {
            if packing.is_full() || run.work() > end {
                break;
            }
            self.grow(graph, packing, root, false, run)?;
        }
        Continue(())
    }

    /// The state that agrees with the relaxation along a tree of its surest wishes.
    pub fn round(
        &mut self,
        graph: &Signed,
        packing: &mut Packing,
        run: &mut Run,
    ) -> Flow<Vec<bool>> {
        self.grow(graph, packing, 0, true, run)?;
        Continue(self.labels.iter().map(|label| label.side).collect())
    }

    /// Dijkstra's algorithm, collecting cycles; or, if `spanning`, Prim's.
    fn grow(
        &mut self,
        graph: &Signed,
        packing: &mut Packing,
        root: u32,
        spanning: bool,
        run: &mut Run,
    ) -> Flow {
        self.labels.resize(graph.len(), Label::default());
        self.tree += 1;
        let tree = self.tree;
        self.labels[root as usize] = Label { reached: tree, ..Label::default() };
        self.queue.clear();
        self.queue.push(Reverse(u64::from(root)));
        let mut wanted = CYCLES_A_TREE;
        let mut room = 200 + 8 * graph.len().isqrt();
        while let Some(Reverse(key)) = self.queue.pop() {
            let v = key as u32;
            if std::mem::replace(&mut self.labels[v as usize].settled, tree) == tree {
                continue;
            }
            let here = self.labels[v as usize];
            run.spend(20 + 12 * graph.links[v].len())?;
            for link in &graph.links[v] {
                let there = self.labels[link.to as usize];
                let side_if_held = here.side ^ (link.weight < 0);
                if there.settled != tree {
                    let truth = packing.truth(2 * link.wish);
                    let broken = truth > 0.5;
                    let literal = 2 * link.wish + u32::from(broken);
                    let start = if spanning { 0 } else { here.distance };
                    let distance = start + 1 + ((0.5 - (truth - 0.5).abs()) * UNIT) as u32;
                    let is_near = spanning || distance < RADIUS;
                    if is_near && (there.reached != tree || distance < there.distance) {
                        self.labels[link.to as usize] = Label {
                            reached: tree,
                            settled: 0,
                            distance,
                            depth: here.depth + 1,
                            parent: v,
                            literal,
                            side: side_if_held ^ broken,
                        };
                        self.queue.push(Reverse(u64::from(distance) << 32 | u64::from(link.to)));
                    }
                } else if !spanning && link.wish != here.literal / 2 {
                    let literal = 2 * link.wish + u32::from(side_if_held == there.side);
                    wanted -= i32::from(self.close(packing, [v, link.to], literal));
                }
            }
            if !spanning {
                room -= 1;
                if wanted <= 0 || room == 0 {
                    break;
                }
            }
        }
        Continue(())
    }

    /// Adds the cycle of `literal` and the tree's path between `ends`, if it is violated and new.
    fn close(&mut self, packing: &mut Packing, mut ends: [u32; 2], literal: Literal) -> bool {
        self.clause.clear();
        self.clause.push(literal);
        let mut truth = packing.truth(literal);
        while ends[0] != ends[1] && truth < VIOLATED {
            let labels = ends.map(|end| &self.labels[end as usize]);
            let deeper = usize::from(labels[1].depth > labels[0].depth);
            self.clause.push(labels[deeper].literal);
            truth += packing.truth(labels[deeper].literal);
            ends[deeper] = labels[deeper].parent;
        }
        let is_useful = truth < VIOLATED && self.known.insert(fingerprint(&self.clause));
        if is_useful {
            packing.add(&self.clause);
        }
        is_useful
    }
}
