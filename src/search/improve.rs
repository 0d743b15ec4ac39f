//! Finding a connected improvement: s independent vertices with only s − 1 chosen neighbours.
//!
//! The search adds a vertex, evicts its chosen neighbours, and goes on among the neighbours of the
//! evicted. Each connected set is met once. For degree Δ it takes Δ^O(s) time from one root.

use super::{IndependentSet, Observer};
use crate::graph::Graph;

/// Scratch space, kept between searches.
pub(crate) struct Finder {
    added: Vec<u32>,
    evicted: Vec<u32>,
    /// Neighbours of evicted vertices that might be added next.
    frontier: Vec<u32>,
    /// `MET` for the root, the evicted and the frontier; below it, the number of added neighbours.
    marks: Vec<u8>,
}

const MET: u8 = 0x80;

impl Finder {
    pub fn new(graph: &Graph) -> Self {
        Self {
            added: Vec::new(),
            evicted: Vec::new(),
            frontier: Vec::new(),
            marks: vec![0; graph.len()],
        }
    }

    /// What to add and what to remove, for an improvement of at most `size` that contains `root`.
    pub fn find(
        &mut self,
        set: &IndependentSet,
        root: u32,
        size: usize,
        observer: &mut impl Observer,
    ) -> Option<(Vec<u32>, Vec<u32>)> {
        match set.blockers(root)? {
            0 => Some((vec![root], Vec::new())),
            blockers if blockers >= size => None,
            _ => {
                self.marks[root as usize] = MET;
                let found = self.extend(set, root, 0, size, observer);
                self.marks[root as usize] = 0;
                found
            }
        }
    }

    /// Tries adding `v`, and then frontier vertices from `next` on. Leaves everything as it was.
    fn extend(
        &mut self,
        set: &IndependentSet,
        v: u32,
        next: usize,
        size: usize,
        observer: &mut impl Observer,
    ) -> Option<(Vec<u32>, Vec<u32>)> {
        let graph = set.graph;
        let (evicted, frontier) = (self.evicted.len(), self.frontier.len());
        let blockers = graph.neighbours(v).iter().filter(|&&w| set.contains(w));
        self.evicted.extend(blockers.filter(|&&w| self.marks[w as usize] & MET == 0));
        if !observer.spend(graph.degree(v), set) || self.evicted.len() >= size {
            self.evicted.truncate(evicted);
            return None;
        }

        self.added.push(v);
        graph.neighbours(v).iter().for_each(|&w| self.marks[w as usize] += 1);
        for &w in &self.evicted[evicted..] {
            observer.spend(graph.degree(w), set);
            self.marks[w as usize] |= MET;
            for &x in graph.neighbours(w) {
                if self.marks[x as usize] == 0 && set.blockers(x).is_some_and(|count| count < size)
                {
                    self.marks[x as usize] = MET;
                    self.frontier.push(x);
                }
            }
        }

        let found = if self.added.len() > self.evicted.len() {
            Some((self.added.clone(), self.evicted.clone()))
        } else {
            (next..self.frontier.len()).find_map(|at| {
                let x = self.frontier[at];
                (self.marks[x as usize] == MET)
                    .then(|| self.extend(set, x, at + 1, size, observer))?
            })
        };

        for w in self.evicted.drain(evicted..).chain(self.frontier.drain(frontier..)) {
            self.marks[w as usize] &= !MET;
        }
        graph.neighbours(v).iter().for_each(|&w| self.marks[w as usize] -= 1);
        self.added.pop();
        found
    }
}
