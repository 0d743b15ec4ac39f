//! From a set of kept duos to a matching and its common partition.

use crate::Instance;
use crate::graph::{Lists, Vertex};
use serde::Serialize;

/// A substring that A and B share. Positions are 1-based.
///
/// In each string it covers `length` letters from its start to the right. On a circle they may run
/// past the last letter and go on at the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Block {
    /// Where it starts in A.
    pub a: u32,
    /// Where it starts in B. If it is reversed, this is the partner of its last letter in A.
    pub b: u32,
    /// Its number of letters.
    pub length: u32,
    /// Whether B has it backwards, with every sign changed. Absent unless signs count.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional, type = "boolean"))]
    reversed: Option<bool>,
    /// Whether it is a whole circle of both strings, and so keeps a duo for every letter.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub closed: bool,
}

impl Block {
    /// Whether B has it backwards, with every sign changed.
    pub fn is_reversed(&self) -> bool {
        self.reversed == Some(true)
    }

    /// The number of duos that it keeps.
    pub fn duos(&self) -> usize {
        self.length as usize - usize::from(!self.closed)
    }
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
    /// The number of A's duos that are not kept.
    pub breakpoints: usize,
    /// The common partition, in A's order.
    pub blocks: Vec<Block>,
    /// For each position of A, its position in B. Only surplus letters have none.
    pub matching: Vec<Option<u32>>,
    /// For A and for B, the first and last position of each circle. Absent if there is none.
    #[serde(skip_serializing_if = "no_circles")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub circles: [Vec<[u32; 2]>; 2],
}

fn no_circles(circles: &[Vec<[u32; 2]>; 2]) -> bool {
    circles.iter().all(Vec::is_empty)
}

impl Solution {
    /// Completes `kept`, which must be free of conflicts, to a maximum matching of H.
    pub(crate) fn new(instance: &Instance, kept: &[Vertex], upper_bound: usize) -> Self {
        Self::of_matching(instance, complete_matching(instance, kept), kept.len(), upper_bound)
    }

    /// `matching` must be a matching of H.
    pub(crate) fn of_matching(
        instance: &Instance,
        matching: Vec<Option<u32>>,
        chosen: usize,
        upper_bound: usize,
    ) -> Self {
        let blocks = blocks(instance, &matching);
        let duos = blocks.iter().map(Block::duos).sum();
        Self {
            n: instance.n(),
            k: instance.k(),
            duos,
            chosen,
            upper_bound,
            optimal: duos == upper_bound,
            breakpoints: instance.a.duos() - duos,
            blocks,
            matching,
            circles: [&instance.a, &instance.b]
                .map(|string| string.circles().iter().map(|at| [at.start + 1, at.end]).collect()),
        }
    }

    /// The proven ratio: the optimum is at most this many times `duos`.
    pub fn ratio(&self) -> f64 {
        if self.optimal { 1.0 } else { self.upper_bound as f64 / self.duos as f64 }
    }
}

/// The longest runs of kept duos, and the matched letters between them.
fn blocks(instance: &Instance, matching: &[Option<u32>]) -> Vec<Block> {
    let edge = |i: u32| matching[i as usize].map(|b| Vertex { i, j: b - 1 });
    // The next edge of the same block.
    let after = |at: Vertex| {
        at.following(instance).filter(|&next| {
            edge(next.i) == Some(next) && next.is_reversed(instance) == at.is_reversed(instance)
        })
    };
    let (mut blocks, plain) = (Vec::new(), instance.is_plain());
    let mut i = 0;
    while (i as usize) < matching.len() {
        let Some(first) = edge(i) else {
            i += 1;
            continue;
        };
        let mut length = if plain { parallel_edges(instance, matching, first) } else { 1 };
        let mut last = Vertex { i: i + length - 1, j: first.j + length - 1 };
        while !plain && let Some(next) = after(last).filter(|&next| next != first) {
            (last, length) = (next, length + 1);
        }
        let circle = instance.a.circle_at(i);
        let before = circle.filter(|circle| circle.start == i).and_then(|c| edge(c.end - 1));
        let entered = before.is_some_and(|before| after(before).is_some());
        let closed = entered && before == Some(last);
        // The start of a circle may be the rest of a block that begins near its end.
        if closed || !entered {
            let reversed = first.is_reversed(instance);
            let b = if reversed { last.j } else { first.j } + 1;
            let reversed = instance.is_signed().then_some(reversed);
            blocks.push(Block { a: i + 1, b, length, reversed, closed });
        }
        i = circle.map_or(i + length, |circle| circle.end.min(i + length));
    }
    blocks
}

/// The length of the block that starts at this edge of plain strings, which is quick to find.
fn parallel_edges(instance: &Instance, matching: &[Option<u32>], Vertex { i, j }: Vertex) -> u32 {
    let joined = instance.a.joined[i as usize..].iter().zip(&instance.b.joined[j as usize..]);
    let edges = matching[i as usize + 1..].iter().zip(j + 2..).zip(joined);
    1 + edges.take_while(|&((&partner, b), (&x, &y))| partner == Some(b) && x && y).count() as u32
}

/// Matches the letters that `kept` leaves free, from left to right.
fn complete_matching(instance: &Instance, kept: &[Vertex]) -> Vec<Option<u32>> {
    let mut matching = vec![None; instance.a.len()];
    let mut used = vec![false; instance.b.len()];
    let plain = instance.is_plain();
    for v in kept {
        for (i, j) in if plain { [(v.i, v.j), (v.i + 1, v.j + 1)] } else { v.edges(instance) } {
            matching[i as usize] = Some(j + 1);
            used[j as usize] = true;
        }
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
