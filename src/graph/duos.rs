//! Which duos of B equal each duo of A. This gives G's vertices, and its size without building it.

use super::{Lists, Vertex};
use crate::Instance;
use crate::instance::{Duo, Sequence};
use rustc_hash::FxHashMap;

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
/// Where letters have signs, B is read in both directions.
pub(crate) struct DuoIndex {
    /// The positions of B where a duo is read from, by content and then by position.
    positions: Vec<u32>,
    /// For each position of A, the start and the length of a run in `positions`.
    runs: Vec<(u32, u32)>,
    length_of_b: usize,
    k: usize,
    /// The counting bound and the bound on G's edges. With signs or circles they cannot be read off
    /// the runs, and so are computed once and stored.
    with_signs_or_circles: Option<(usize, u64)>,
}

impl DuoIndex {
    /// Takes O(n log k) time.
    pub fn new(instance: &Instance) -> Self {
        let (a, b) = (&instance.a, &instance.b);
        if instance.is_plain() {
            let duo = |string: &Sequence, at: usize| {
                string.joined[at].then(|| (string.letters[at], string.letters[at + 1]))
            };
            let in_b = (0..b.len()).filter_map(|j| Some((duo(b, j)?, j as u32)));
            return Self::of(instance, (0..a.len()).map(|i| duo(a, i)), in_b);
        }
        // Duos are filed under their first letter without its sign, so that sign moves into the
        // key.
        let duo = |string: &Sequence, at: u32, backwards: bool| {
            let Duo(first, second) = string.read_duo(at, backwards)?;
            Some((first >> 1, second << 1 | first & 1))
        };
        let readings = (0..b.len() as u32).flat_map(|j| [(j, false), (j, true)]);
        let in_b = readings.filter_map(|(j, backwards)| Some((duo(b, j, backwards)?, j)));
        let mut index = Self::of(instance, (0..a.len() as u32).map(|i| duo(a, i, false)), in_b);
        index.with_signs_or_circles = Some(index.count_by_content(instance));
        index
    }

    /// A duo is its first letter, and a key that tells it from others with that first letter.
    fn of(
        instance: &Instance,
        in_a: impl Iterator<Item = Option<(u32, u32)>>,
        in_b: impl Iterator<Item = ((u32, u32), u32)> + Clone,
    ) -> Self {
        let filed = in_b.map(|((letter, key), j)| (letter, (key, j)));
        let mut by_first = Lists::grouped(instance.alphabet.len(), filed);
        for letter in 0..by_first.len() as u32 {
            let range = by_first.range(letter);
            by_first.items[range].sort_unstable();
        }
        let run = |(letter, key): (u32, u32)| {
            let list = &by_first[letter];
            let start = list.partition_point(|&(y, _)| y < key);
            let end = list.partition_point(|&(y, _)| y <= key);
            ((by_first.range(letter).start + start) as u32, (end - start) as u32)
        };
        Self {
            runs: in_a.map(|duo| duo.map_or((0, 0), run)).collect(),
            positions: by_first.items.iter().map(|&(_, j)| j).collect(),
            length_of_b: instance.b.len(),
            k: instance.k(),
            with_signs_or_circles: None,
        }
    }

    fn count_by_content(&self, instance: &Instance) -> (usize, u64) {
        let (a, b) = (&instance.a, &instance.b);
        // For each content: how often A has it, how often B does, and the vertices in its rows.
        let mut counts: FxHashMap<Option<Duo>, [u64; 3]> = FxHashMap::default();
        for (i, run) in self.runs.iter().enumerate().filter(|(_, run)| run.1 > 0) {
            let count = counts.entry(a.duo(i)).or_default();
            (count[0], count[2]) = (count[0] + 1, count[2] + u64::from(run.1));
        }
        for j in 0..b.len() {
            counts.entry(b.duo(j)).and_modify(|count| count[1] += 1);
        }
        let column = |j| counts.get(&b.duo(j)).map_or(0, |count| (count[2] / count[1]) as u32);
        let near = |string: &Sequence, line: &dyn Fn(usize) -> u32| {
            let ends = string.circles().iter().map(|circle| [circle.start, circle.end - 1]);
            let round = ends.map(|ends| ends.map(|at| u64::from(line(at as usize))));
            let along = near_pairs((0..string.len()).map(line));
            round.fold(along, |pairs, [first, last]| pairs.saturating_add(first * last))
        };
        let bound = counts.values().map(|count| count[0].min(count[1]) as usize).sum();
        (bound, near(a, &|i| self.runs[i].1).saturating_add(near(b, &column)))
    }

    /// The `j` of each vertex (i, j), ascending.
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

    /// An upper bound on the optimum: a duo is kept at most as often as each string has it.
    pub fn counting_bound(&self) -> usize {
        match self.with_signs_or_circles {
            Some((bound, _)) => bound,
            None => self.contents().map(|(in_a, in_b)| in_b.len().min(in_a as usize)).sum(),
        }
    }

    pub fn size(&self) -> GraphSize {
        let rows = self.runs.iter().map(|run| run.1);
        let edges_at_most = match self.with_signs_or_circles {
            Some((_, edges)) => edges,
            None => near_pairs(rows.clone()).saturating_add(near_pairs(self.columns())),
        };
        GraphSize {
            vertices: rows.map(u64::from).sum(),
            edges_at_most,
            buildable: self.k <= 2 || edges_at_most <= MAX_EDGES,
        }
    }

    /// How many vertices each position of a plain B has.
    fn columns(&self) -> Vec<u32> {
        let mut columns = vec![0; self.length_of_b];
        for (in_a, in_b) in self.contents() {
            for &j in in_b {
                columns[j as usize] = in_a;
            }
        }
        columns
    }
}

/// The number of pairs of vertices in the same or adjacent lines, given each line's count. A line
/// is a row or a column: the vertices at one position of A, or at one of B.
fn near_pairs(lines: impl IntoIterator<Item = u32>) -> u64 {
    let (mut pairs, mut previous) = (0u64, 0);
    for count in lines.into_iter().map(u64::from) {
        pairs = pairs.saturating_add(count * count.saturating_sub(1) / 2 + count * previous);
        previous = count;
    }
    pairs
}
