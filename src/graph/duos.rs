//! Which duos of B equal each duo of A. This gives G's vertices, and its size without building it.

use super::{Lists, Vertex};
use crate::Instance;

/// The most edges of a G that is built for k ≥ 3: 8 bytes each, and a few copies.
const MAX_EDGES: u64 = 12_000_000;

/// How large G would be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GraphSize {
    /// The number of vertices.
    pub vertices: u64,
    /// At least the number of edges: pairs of vertices in the same or adjacent rows or columns.
    pub edges_at_most: u64,
    /// Whether G fits in memory. For k ≤ 2 it is linear in n, so it always counts as fitting.
    pub buildable: bool,
}

/// Works out the size of G without building it, in O(n log k).
pub fn graph_size(instance: &Instance) -> GraphSize {
    DuoIndex::new(instance).size()
}

/// B's duos sorted by content, and for each position of A the run of them that equals its duo.
pub(crate) struct DuoIndex {
    /// Positions of B, by content and then by position.
    positions: Vec<u32>,
    /// For each position of A, the start and the length of a run in `positions`.
    runs: Vec<(u32, u32)>,
    length_of_b: usize,
    k: usize,
}

impl DuoIndex {
    /// Takes O(n log k) time.
    pub fn new(instance: &Instance) -> Self {
        let (a, b) = (&instance.a, &instance.b);
        let duos = (0..b.len()).filter_map(|j| b.duo(j).map(|(x, y)| (x, (y, j as u32))));
        let mut by_first = Lists::grouped(instance.alphabet.len(), duos);
        for letter in 0..by_first.len() as u32 {
            let range = by_first.range(letter);
            by_first.items[range].sort_unstable();
        }
        let run = |(first, second): (u32, u32)| {
            let list = &by_first[first];
            let start = list.partition_point(|&(y, _)| y < second);
            let end = list.partition_point(|&(y, _)| y <= second);
            ((by_first.range(first).start + start) as u32, (end - start) as u32)
        };
        let runs = (0..a.len()).map(|i| a.duo(i).map_or((0, 0), run)).collect();
        let positions = by_first.items.iter().map(|&(_, j)| j).collect();
        Self { positions, runs, length_of_b: b.len(), k: instance.k() }
    }

    /// The positions of B, ascending, whose duo equals the one at position `i` of A.
    pub fn partners(&self, i: usize) -> &[u32] {
        let (start, length) = self.runs[i];
        &self.positions[start as usize..][..length as usize]
    }

    /// All vertices of G, sorted. Check [`Self::size`] first.
    pub fn vertices(&self) -> Vec<Vertex> {
        let mut vertices = Vec::with_capacity(self.runs.iter().map(|run| run.1 as usize).sum());
        for i in 0..self.runs.len() {
            vertices.extend(self.partners(i).iter().map(|&j| Vertex { i: i as u32, j }));
        }
        vertices
    }

    /// Each content that both strings have: how often A has it, and where B does.
    fn contents(&self) -> impl Iterator<Item = (u32, &[u32])> {
        let mut in_a = vec![(0u32, 0u32); self.positions.len()];
        for &(start, length) in self.runs.iter().filter(|run| run.1 > 0) {
            in_a[start as usize] = (in_a[start as usize].0 + 1, length);
        }
        let shared = in_a.into_iter().enumerate().filter(|(_, (count, _))| *count > 0);
        shared.map(|(start, (count, length))| (count, &self.positions[start..][..length as usize]))
    }

    /// Whether G fits in memory.
    pub fn buildable(&self) -> bool {
        self.k <= 2 || self.size().buildable
    }

    /// An upper bound on the optimum: no duo is kept more often than the poorer string has it.
    pub fn counting_bound(&self) -> usize {
        self.contents().map(|(in_a, in_b)| in_b.len().min(in_a as usize)).sum()
    }

    pub fn size(&self) -> GraphSize {
        let mut columns = vec![0; self.length_of_b];
        for (in_a, in_b) in self.contents() {
            for &j in in_b {
                columns[j as usize] = in_a;
            }
        }
        let rows = self.runs.iter().map(|run| run.1);
        let edges_at_most = near_pairs(rows.clone()).saturating_add(near_pairs(columns));
        GraphSize {
            vertices: rows.map(u64::from).sum(),
            edges_at_most,
            buildable: self.k <= 2 || edges_at_most <= MAX_EDGES,
        }
    }
}

/// The pairs of items within one line or across adjacent lines, given each line's count.
fn near_pairs(lines: impl IntoIterator<Item = u32>) -> u64 {
    let (mut pairs, mut previous) = (0u64, 0);
    for count in lines.into_iter().map(u64::from) {
        pairs = pairs.saturating_add(count * count.saturating_sub(1) / 2 + count * previous);
        previous = count;
    }
    pairs
}
