//! From a set of kept duos to a matching and its common partition.

use crate::Instance;
use crate::graph::{Lists, Vertex};
use serde::Serialize;

/// A substring that A and B share. Positions are 1-based.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Block {
    /// Where it starts in A.
    pub a: u32,
    /// Where it starts in B.
    pub b: u32,
    /// Its number of letters.
    pub length: u32,
}

/// An answer, and what is proven about it. Positions are 1-based, as in the paper.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Solution {
    /// The length of A.
    pub n: usize,
    /// The most times that a letter occurs in one string.
    pub k: usize,
    /// The number of duos that `matching` keeps.
    pub duos: usize,
    /// The size of the independent set that the method chose. Matching up the remaining letters
    /// can keep further duos, so `duos` may be larger.
    pub chosen: usize,
    /// No matching keeps more duos than this.
    pub upper_bound: usize,
    /// Whether `duos` equals `upper_bound`.
    pub optimal: bool,
    /// The common partition, in A's order.
    pub blocks: Vec<Block>,
    /// For each position of A, its position in B. Only surplus letters have none.
    pub matching: Vec<Option<u32>>,
}

impl Solution {
    /// Completes `kept`, which must be free of conflicts, to a maximum matching of H.
    pub(crate) fn new(instance: &Instance, kept: &[Vertex], upper_bound: usize) -> Self {
        let matching = complete_matching(instance, kept);
        let mut blocks: Vec<Block> = Vec::new();
        for (i, &b) in matching.iter().enumerate() {
            let Some(b) = b else { continue };
            let a = i as u32 + 1;
            match blocks.last_mut() {
                Some(last)
                    if (last.a + last.length, last.b + last.length) == (a, b)
                        && instance.a.joined[i - 1]
                        && instance.b.joined[b as usize - 2] =>
                {
                    last.length += 1;
                }
                _ => blocks.push(Block { a, b, length: 1 }),
            }
        }
        let duos = blocks.iter().map(|block| block.length as usize - 1).sum();
        let (n, k) = (instance.n(), instance.k());
        let optimal = duos == upper_bound;
        Self { n, k, duos, chosen: kept.len(), upper_bound, optimal, blocks, matching }
    }

    /// The proven ratio: the optimum is at most this many times `duos`.
    pub fn ratio(&self) -> f64 {
        if self.optimal { 1.0 } else { self.upper_bound as f64 / self.duos as f64 }
    }
}

/// Matches the letters that `kept` leaves free, from left to right.
fn complete_matching(instance: &Instance, kept: &[Vertex]) -> Vec<Option<u32>> {
    let mut matching = vec![None; instance.a.len()];
    let mut used = vec![false; instance.b.len()];
    for (i, j) in kept.iter().flat_map(|v| [(v.i, v.j), (v.i + 1, v.j + 1)]) {
        matching[i as usize] = Some(j + 1);
        used[j as usize] = true;
    }
    let in_b = instance.b.letters.iter().copied().zip(0u32..);
    let free = Lists::grouped(instance.alphabet.len(), in_b.filter(|&(_, j)| !used[j as usize]));
    let mut taken = vec![0u32; instance.alphabet.len()];
    for (partner, &letter) in matching.iter_mut().zip(&instance.a.letters) {
        if partner.is_none() {
            *partner = free[letter].get(taken[letter as usize] as usize).map(|j| j + 1);
            taken[letter as usize] += 1;
        }
    }
    matching
}
