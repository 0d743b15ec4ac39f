//! The independence number of a small part, by branching on bit masks.

use crate::graph::Graph;

pub(super) const MAX_VERTICES: usize = 64;

/// The independence number of the subgraph on `vertices`, and the work that it took to compute.
pub(super) fn independence_number(graph: &Graph, vertices: &[u32]) -> (u32, usize) {
    let bit = |w: &u32| vertices.iter().position(|v| v == w).map_or(0, |at| 1 << at);
    let masks: Vec<u64> =
        vertices.iter().map(|&v| graph.neighbours(v).iter().map(bit).sum()).collect();
    let mut work = 0;
    (largest(&masks, u64::MAX >> (MAX_VERTICES - vertices.len()), &mut work), work)
}

fn largest(masks: &[u64], left: u64, work: &mut usize) -> u32 {
    *work += masks.len();
    let degrees = (0..masks.len())
        .filter(|v| left >> v & 1 == 1)
        .map(|v| ((masks[v] & left).count_ones(), v));
    let (Some((least, leaf)), Some((most, hub))) = (degrees.clone().min(), degrees.max()) else {
        return 0;
    };
    let without = |v: usize| left & !(1 << v);
    // Some optimum contains any given vertex of degree at most 1. If all degrees are 2, the graph
    // is disjoint cycles, and some optimum contains any given vertex.
    if least <= 1 || most <= 2 {
        return 1 + largest(masks, without(leaf) & !masks[leaf], work);
    }
    largest(masks, without(hub), work).max(1 + largest(masks, without(hub) & !masks[hub], work))
}
