//! The vertices of G and the conflicts between them (Lemma 2.1).

use super::{Graph, Lists};

/// The paper's v(i+1, j+1): the duo at position `i` of A, kept at position `j` of B.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Vertex {
    pub i: u32,
    pub j: u32,
}

impl Vertex {
    /// Whether the two would match some letter in two ways.
    pub fn conflicts_with(self, other: Vertex) -> bool {
        self.i + other.j != other.i + self.j
            && (self.i.abs_diff(other.i) <= 1 || self.j.abs_diff(other.j) <= 1)
    }
}

/// The graph of conflicts among `vertices`, which must be sorted. Time is linear in its size.
pub(crate) fn conflict_graph(vertices: &[Vertex]) -> Graph {
    let width = vertices.iter().map(|v| v.j as usize + 2).max().unwrap_or(0);
    let numbered = vertices.iter().zip(0u32..);
    let columns = Lists::grouped(width, numbered.map(|(v, id)| (v.j, (*v, id))));
    let mut lists = Lists::default();
    let mut near = 0;
    for &v in vertices {
        while vertices[near].i + 1 < v.i {
            near += 1;
        }
        let in_a = vertices[near..].iter().copied().zip(near as u32..);
        let in_a = in_a.take_while(|(w, _)| w.i <= v.i + 1);
        let span = columns.range(v.j.saturating_sub(1)).start..columns.range(v.j + 1).end;
        let in_b = columns.items[span].iter().copied().filter(|(w, _)| w.i.abs_diff(v.i) > 1);
        lists.push(in_a.chain(in_b).filter(|&(w, _)| v.conflicts_with(w)).map(|(_, id)| id));
    }
    Graph(lists)
}
