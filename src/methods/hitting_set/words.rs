//! The words that A and B have unequally often, from the suffix tree of both.
//!
//! The words along one edge of the tree occur in the same places, and each contains the shortest.
//! So only that one is listed, which makes O(n) words. The tree is read off the sorted suffixes.

use crate::Instance;
use crate::methods::common::{Spend, Tally, suffixes};
use std::ops::ControlFlow::{self, Continue};

/// A substring of A or B. Positions count through A and then B.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Word {
    pub length: u32,
    /// Its first occurrence.
    pub start: u32,
    /// Its occurrences, as a range of the sorted suffixes.
    ranks: [u32; 2],
}

pub(super) struct Words {
    /// The unbalanced words of two or more letters, ordered by length and then by first occurrence.
    pub unbalanced: Vec<Word>,
    /// Where each suffix starts, in sorted order.
    starts: Vec<u32>,
}

/// A node of the suffix tree: a range of sorted suffixes that agree on `depth` letters.
#[derive(Clone, Copy)]
struct Node {
    depth: u32,
    first_rank: u32,
    first_start: u32,
    /// How many more of them lie in A than in B.
    excess: i32,
}

impl Words {
    pub fn new(instance: &Instance, spend: &mut Spend) -> ControlFlow<(), Self> {
        let work = &mut Tally::new(spend);
        let (text, places) = separated(instance);
        let order = suffixes::sorted(&text, work)?;
        let before = suffixes::predecessors(&text, &order, work)?;
        drop(text);

        let mut unbalanced = Vec::new();
        let mut open = vec![Node { depth: 0, first_rank: 0, first_start: 0, excess: 0 }];
        for (&suffix, rank) in order.iter().zip(0u32..) {
            work.add(40)?;
            let (start, room) = places[suffix as usize];
            let excess = if (start as usize) < instance.n() { 1 } else { -1 };
            let mut child = Node { depth: room, first_rank: rank, first_start: start, excess };
            let shared = order.get(rank as usize + 1).map_or(0, |&next| before[next as usize].1);
            // Close the leaf, and each node that the next suffix does not belong to.
            loop {
                let parent = open.last_mut().expect("the root stays open");
                let length = 2.max(parent.depth.max(shared) + 1);
                if child.excess != 0 && length <= child.depth {
                    let ranks = [child.first_rank, rank + 1];
                    unbalanced.push(Word { length, start: child.first_start, ranks });
                }
                if parent.depth < shared {
                    open.push(Node { depth: shared, ..child });
                    break;
                }
                parent.first_start = parent.first_start.min(child.first_start);
                parent.excess += child.excess;
                if parent.depth == shared {
                    break;
                }
                child = *parent;
                open.pop();
            }
        }
        unbalanced.sort_unstable();
        let starts = order.iter().map(|&suffix| places[suffix as usize].0).collect();
        Continue(Self { unbalanced, starts })
    }

    pub fn occurrences(&self, word: &Word) -> impl Iterator<Item = u32> {
        self.starts[word.ranks[0] as usize..word.ranks[1] as usize].iter().copied()
    }
}

/// Both strings, with a letter of its own after each chromosome. For each place of that text: its
/// position, and how many letters its chromosome has from there on.
fn separated(instance: &Instance) -> (Vec<u32>, Vec<(u32, u32)>) {
    let (mut text, mut places) = (Vec::new(), Vec::new());
    let mut separators = instance.alphabet.len() as u32..;
    for (string, offset) in [(&instance.a, 0), (&instance.b, instance.n())] {
        for range in string.chromosomes().map(|chromosome| chromosome.range) {
            let place = |at| ((offset + at) as u32, (range.end - at) as u32);
            places.extend((range.start..=range.end).map(place));
            text.extend(string.letters[range].iter().copied().chain(separators.next()));
        }
    }
    (text, places)
}
