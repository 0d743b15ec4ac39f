//! The vertices of G and the conflicts between them (Lemma 2.1).

use super::{Graph, Lists};
use crate::Instance;

/// The paper's v(i+1, j+1): the duo at position `i` of A, kept so that `i` is matched to `j`.
///
/// It is reversed if those two letters differ in sign. The next letter of A is then matched to the
/// one before `j`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Vertex {
    pub i: u32,
    pub j: u32,
}

/// The two edges of H that a vertex stands for, each as its position in A and in B.
pub(crate) type Edges = [(u32, u32); 2];

impl Vertex {
    /// Whether `x y` is kept as `-y -x`.
    #[inline]
    pub fn is_reversed(self, instance: &Instance) -> bool {
        instance.a.is_reversed(self.i) != instance.b.is_reversed(self.j)
    }

    /// Its two edges, `(i, j)` first. On a circle of one letter they are the same.
    #[inline]
    pub fn edges(self, instance: &Instance) -> Edges {
        let second = self.following(instance).expect("a vertex has a duo in each string");
        [(self.i, self.j), (second.i, second.j)]
    }

    /// The pair of positions one letter further along its block, unless a chromosome ends there.
    #[inline]
    pub fn following(self, instance: &Instance) -> Option<Vertex> {
        let j = instance.b.step(self.j, self.is_reversed(instance))?;
        Some(Vertex { i: instance.a.next(self.i)?, j })
    }

    /// Where its duo starts in B, read from left to right: `j`, unless it is reversed.
    #[inline]
    pub fn duo_in_b(self, instance: &Instance) -> u32 {
        if self.is_reversed(instance) { self.edges(instance)[1].1 } else { self.j }
    }

    /// Whether the two would match some letter in two ways.
    pub fn conflicts(self, other: Vertex, instance: &Instance) -> bool {
        clash(self.edges(instance), other.edges(instance))
    }

    /// [`Self::conflicts`] for plain strings, where it follows from the diagonals.
    fn conflicts_with(self, other: Vertex) -> bool {
        self.i + other.j != other.i + self.j
            && (self.i.abs_diff(other.i) <= 1 || self.j.abs_diff(other.j) <= 1)
    }
}

/// Whether the edges together give some position two partners.
pub(crate) fn clash(these: Edges, those: Edges) -> bool {
    these.iter().any(|e| those.iter().any(|f| (e.0 == f.0) != (e.1 == f.1)))
}

/// The graph of conflicts among `vertices`, which must be sorted. Time is linear in its size.
pub(crate) fn conflict_graph(instance: &Instance, vertices: &[Vertex]) -> Graph {
    if instance.is_plain() {
        return plain_conflict_graph(vertices);
    }
    clash_graph(&vertices.iter().map(|v| v.edges(instance)).collect::<Vec<_>>())
}

/// The conflict graph of any pairs of edges: two pairs are adjacent if they [`clash`].
pub(crate) fn clash_graph(pairs: &[Edges]) -> Graph {
    let touching = |side: fn((u32, u32)) -> u32| {
        let ends = pairs.iter().zip(0u32..).flat_map(|(pair, id)| pair.map(|e| (side(e), id)));
        Lists::grouped(ends.clone().map(|(at, _)| at as usize + 1).max().unwrap_or(0), ends)
    };
    let (in_a, in_b) = (touching(|edge| edge.0), touching(|edge| edge.1));
    let mut seen_by = vec![u32::MAX; pairs.len()];
    let mut lists = Lists::default();
    for (&pair, id) in pairs.iter().zip(0..) {
        let near = pair.iter().flat_map(|&(i, j)| in_a[i].iter().chain(&in_b[j])).copied();
        lists.push(near.filter(|&other| {
            std::mem::replace(&mut seen_by[other as usize], id) != id
                && clash(pair, pairs[other as usize])
        }));
    }
    Graph(lists)
}

/// [`conflict_graph`] for plain strings, where only neighbouring rows and columns conflict.
fn plain_conflict_graph(vertices: &[Vertex]) -> Graph {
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
