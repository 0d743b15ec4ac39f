//! A signed graph, and the value of a cut in it.
//!
//! A cut puts each node on one of two sides. An edge e of weight w_e is *frustrated* if w_e > 0 and
//! its ends are on different sides, or if w_e < 0 and they are on the same side. Otherwise it is
//! *satisfied*. Minimizing the frustrated weight is Max-Cut with the weights −w_e:
//!
//! ```text
//! score = ½ Σ_{e is cut} −w_e = ½ (baseline − Σ_{e is frustrated} |w_e|)
//! ```
//!
//! The baseline is the frustrated weight of the empty cut. Weights are in half duos, so the score
//! is the number of duos gained over the empty cut. It is an integer, because the weights at each
//! node have an even sum.

use crate::graph::Lists;

#[derive(Clone, Copy)]
pub struct SignedEdge {
    pub ends: [u32; 2],
    /// Positive if the ends should be on the same side, and negative if on different sides.
    pub weight: i32,
}

/// An entry of a node's adjacency list.
#[derive(Clone, Copy, Default)]
pub struct HalfEdge {
    pub to: u32,
    pub edge: u32,
    pub weight: i32,
}

pub struct SignedGraph {
    pub edges: Vec<SignedEdge>,
    pub neighbours: Lists<HalfEdge>,
    /// The frustrated weight when all nodes are on one side.
    pub baseline: i64,
}

impl SignedGraph {
    pub fn new(nodes: usize, edges: Vec<SignedEdge>) -> Self {
        let both_ways =
            edges.iter().zip(0..).flat_map(|(&SignedEdge { ends: [u, v], weight }, edge)| {
                [(u, HalfEdge { to: v, edge, weight }), (v, HalfEdge { to: u, edge, weight })]
            });
        let neighbours = Lists::grouped(nodes, both_ways);
        let baseline = edges.iter().map(|edge| i64::from(-edge.weight).max(0)).sum();
        Self { edges, neighbours, baseline }
    }

    pub fn len(&self) -> usize {
        self.neighbours.len()
    }

    pub fn score(&self, sides: &[bool]) -> i64 {
        let cut = |edge: &&SignedEdge| sides[edge.ends[0] as usize] != sides[edge.ends[1] as usize];
        self.edges.iter().filter(cut).map(|edge| i64::from(-edge.weight)).sum::<i64>() / 2
    }
}

/// The incumbent: the best cut found so far.
pub struct BestCut {
    pub sides: Vec<bool>,
    pub score: i64,
}

impl BestCut {
    pub fn offer(&mut self, sides: &[bool], score: i64) {
        if score > self.score {
            self.sides.copy_from_slice(sides);
            self.score = score;
        }
    }
}
