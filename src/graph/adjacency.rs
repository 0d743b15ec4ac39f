//! An undirected graph that knows nothing of strings.

use super::Lists;
use std::ops::Range;

/// Adjacency lists over the vertices `0..len`, in no particular order.
#[derive(Clone, Debug, Default)]
pub(crate) struct Graph(pub Lists);

impl Graph {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn vertices(&self) -> Range<u32> {
        0..self.len() as u32
    }

    pub fn neighbours(&self, v: u32) -> &[u32] {
        &self.0[v]
    }

    pub fn degree(&self, v: u32) -> usize {
        self.0.range(v).len()
    }

    pub fn max_degree(&self) -> usize {
        self.vertices().map(|v| self.degree(v)).max().unwrap_or(0)
    }

    pub fn edge_count(&self) -> usize {
        self.0.items.len() / 2
    }

    /// Each edge once, smaller end first.
    pub fn edges(&self) -> impl Iterator<Item = (u32, u32)> + Clone {
        self.vertices()
            .flat_map(|u| self.neighbours(u).iter().filter(move |&&v| u < v).map(move |&v| (u, v)))
    }

    /// The subgraph on `kept`, in which `kept[x]` is called `x`.
    pub fn induced(&self, kept: &[u32]) -> Graph {
        let mut name = vec![u32::MAX; self.len()];
        for (new, &old) in kept.iter().enumerate() {
            name[old as usize] = new as u32;
        }
        let mut lists = Lists::default();
        for &v in kept {
            let renamed = self.neighbours(v).iter().map(|&w| name[w as usize]);
            lists.push(renamed.filter(|&w| w != u32::MAX));
        }
        Graph(lists)
    }
}

/// A graph on some of G's vertices, which remembers what G calls them.
pub(crate) struct Subgraph {
    pub graph: Graph,
    /// G's number for each vertex of `graph`, in ascending order.
    pub names: Vec<u32>,
}

impl Subgraph {
    /// G's numbers for `vertices`, ascending.
    pub fn named(&self, vertices: impl IntoIterator<Item = u32>) -> Vec<u32> {
        let mut names: Vec<u32> = vertices.into_iter().map(|v| self.names[v as usize]).collect();
        names.sort_unstable();
        names
    }

    /// The subgraph on `kept`, which must be ascending.
    pub fn restricted(self, kept: &[u32]) -> Subgraph {
        if kept.len() == self.names.len() {
            return self;
        }
        Subgraph { graph: self.graph.induced(kept), names: self.named(kept.iter().copied()) }
    }
}
