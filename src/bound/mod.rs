//! Upper bounds that can be drawn and checked. For any partition of the vertices, the independence
//! number of a graph is at most the sum of those of its parts.

mod matching;
mod small;

use crate::Instance;
use crate::graph::{Graph, Lists, Vertex};
use rustc_hash::FxHashMap;

/// The sizes of part that tightening tries, in order.
pub(crate) const PART_SIZES: [usize; 6] = [3, 5, 8, 16, 32, small::MAX_VERTICES];

pub(crate) struct Partition {
    /// The part that each vertex belongs to.
    part: Vec<u32>,
    /// For each part, an upper bound on its independence number; 0 for a part that is not in use.
    limits: Vec<u32>,
    total: usize,
}

impl Partition {
    fn new(part: Vec<u32>, limits: Vec<u32>) -> Self {
        let total = limits.iter().map(|&limit| limit as usize).sum();
        Self { part, limits, total }
    }

    /// The partition into the edges of a large matching and the unmatched vertices. Each has limit
    /// 1.
    pub fn matched_edges(graph: &Graph) -> Self {
        let part: Vec<u32> =
            matching::mates(graph).into_iter().zip(0..).map(|(mate, v)| mate.min(v)).collect();
        let limits = part.iter().zip(0..).map(|(&part, v)| u32::from(part == v)).collect();
        Self::new(part, limits)
    }

    /// The partition by duo content. Independent vertices use different duos of A and different
    /// duos of B, so a part's limit is the smaller of those two counts.
    pub fn by_content(instance: &Instance, vertices: &[Vertex]) -> Self {
        let mut ids = FxHashMap::default();
        let mut lines: Vec<[u32; 2]> = Vec::new();
        let mut seen = [vec![false; instance.a.len()], vec![false; instance.b.len()]];
        let part = vertices.iter().map(|v| {
            let id = *ids.entry(instance.a.duo(v.i as usize)).or_insert_with(|| {
                lines.push([0, 0]);
                lines.len() - 1
            });
            for (side, position) in [(0, v.i), (1, v.duo_in_b(instance))] {
                lines[id][side] +=
                    u32::from(!std::mem::replace(&mut seen[side][position as usize], true));
            }
            id as u32
        });
        Self::new(part.collect(), lines.iter().map(|[rows, columns]| *rows.min(columns)).collect())
    }

    /// The upper bound, which is the sum of the limits.
    pub fn total(&self) -> usize {
        self.total
    }

    /// Each vertex's part and each part's limit, with the parts numbered from 0.
    pub fn numbered(&self) -> (Vec<u32>, Vec<u32>) {
        let (mut numbers, mut limits) = (Vec::new(), Vec::new());
        for &limit in &self.limits {
            numbers.push(limits.len() as u32);
            limits.extend((limit > 0).then_some(limit));
        }
        (self.part.iter().map(|&part| numbers[part as usize]).collect(), limits)
    }

    /// Merges neighbouring parts into ones of at most `size` vertices, wherever solving the union
    /// exactly lowers the bound. Stops at `goal`, or when `spend` returns false.
    pub fn tighten(
        &mut self,
        graph: &Graph,
        size: usize,
        goal: usize,
        spend: &mut dyn FnMut(usize) -> bool,
    ) {
        let members = Lists::grouped(self.limits.len(), self.part.iter().copied().zip(0u32..));
        let mut settled: Vec<bool> = self.limits.iter().map(|&limit| limit == 0).collect();
        for seed in 0..members.len() as u32 {
            if self.total <= goal {
                return;
            }
            if settled[seed as usize] {
                continue;
            }
            let (parts, vertices) = self.grow(graph, &members, &settled, seed, size);
            if parts.len() < 2 {
                continue;
            }
            let (limit, work) = small::independence_number(graph, &vertices);
            let apart: u32 = parts.iter().map(|&part| self.limits[part as usize]).sum();
            if limit < apart {
                for &part in &parts {
                    (self.limits[part as usize], settled[part as usize]) = (0, true);
                }
                vertices.iter().for_each(|&v| self.part[v as usize] = seed);
                self.limits[seed as usize] = limit;
                self.total -= (apart - limit) as usize;
            }
            if !spend(work + size * size) {
                return;
            }
        }
    }

    /// From `seed`, keeps adding the part with the most edges into the union.
    fn grow(
        &self,
        graph: &Graph,
        members: &Lists,
        settled: &[bool],
        seed: u32,
        size: usize,
    ) -> (Vec<u32>, Vec<u32>) {
        let (mut parts, mut vertices) = (Vec::new(), Vec::new());
        let mut touching: Vec<(u32, usize)> = vec![(seed, 0)];
        while let Some(&(part, _)) = touching.iter().rev().max_by_key(|&&(_, edges)| edges) {
            parts.push(part);
            vertices.extend(&members[part]);
            for &w in members[part].iter().flat_map(|&v| graph.neighbours(v)) {
                let other = self.part[w as usize];
                match touching.iter_mut().find(|(part, _)| *part == other) {
                    Some((_, edges)) => *edges += 1,
                    None => touching.push((other, 1)),
                }
            }
            touching.retain(|&(part, _)| {
                !settled[part as usize]
                    && !parts.contains(&part)
                    && vertices.len() + members[part].len() <= size
            });
        }
        (parts, vertices)
    }
}
