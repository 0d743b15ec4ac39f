//! Numbers the duos of both strings by *content*, which is a duo's pair of letters up to reversal.
//! This takes O(n) time, and serves the methods that never build G.

use crate::Instance;
use rustc_hash::FxHashMap;

const NONE: u32 = u32::MAX;

/// The content of each duo. A side is 0 for A and 1 for B.
pub(crate) struct Contents {
    numbers: [Vec<u32>; 2],
    /// For each content, how often each side has it.
    counts: Vec<[u32; 2]>,
}

impl Contents {
    pub fn new(instance: &Instance) -> Self {
        let mut known = FxHashMap::default();
        let mut counts: Vec<[u32; 2]> = Vec::new();
        let numbers = [(0, &instance.a), (1, &instance.b)].map(|(side, string)| {
            let mut number = |duo| {
                let content = *known.entry(duo).or_insert(counts.len() as u32);
                counts.resize(known.len(), [0, 0]);
                counts[content as usize][side] += 1;
                content
            };
            (0..string.len()).map(|at| string.duo(at).map_or(NONE, &mut number)).collect()
        });
        Self { numbers, counts }
    }

    /// The number of different duos.
    pub fn len(&self) -> usize {
        self.counts.len()
    }

    /// The number of letters on that side.
    pub fn letters(&self, side: usize) -> u32 {
        self.numbers[side].len() as u32
    }

    /// The content of the duo that starts at `position`, if one does.
    pub fn at(&self, side: usize, position: u32) -> Option<u32> {
        self.numbers[side].get(position as usize).copied().filter(|&content| content != NONE)
    }

    /// The content and the position of each duo on that side.
    pub fn duos(&self, side: usize) -> impl Iterator<Item = (u32, u32)> + Clone {
        self.numbers[side].iter().copied().zip(0..).filter(|&(content, _)| content != NONE)
    }

    pub fn is_shared(&self, content: u32) -> bool {
        !self.counts[content as usize].contains(&0)
    }

    /// An upper bound on the optimum: a content is kept at most as often as each string has it.
    pub fn counting_bound(&self) -> usize {
        self.counts.iter().map(|&[in_a, in_b]| in_a.min(in_b) as usize).sum()
    }
}
