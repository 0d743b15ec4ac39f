//! Lines 2 to 7: shrink each copy of every series to its last letter, which gives G1.
//!
//! By Lemma 2.8 and Corollary 2.9 this lowers the optimum by exactly 2p for a series of p squares.

use crate::Instance;
use crate::event::{Event, Recorder};
use crate::graph::{Series, Subgraph, Vertex, Vertices, conflict_graph};

/// The duos that the series hold, whichever way they are re-expanded.
pub(super) fn duos_in(series: &[Series]) -> usize {
    series.iter().map(|series| 2 * series.p as usize).sum()
}

/// G1: the conflict graph of the shortened strings, under G's names. O(n) for k ≤ 2.
pub(super) fn contract(
    instance: &Instance,
    vertices: &Vertices,
    series: &[Series],
    recorder: &mut Recorder,
) -> Subgraph {
    for series in series {
        recorder.record(|| Event::Contract {
            series: series.into(),
            straight: series.half(false, vertices).collect(),
            crossed: series.half(true, vertices).collect(),
            new_edges: new_edges(series, vertices),
        });
    }
    recorder.record(|| Event::Contracted { count: series.len(), duos: duos_in(series) });

    let in_a = shortened(instance.a.len(), series.iter().map(|series| (series.a, series.p)));
    let in_b = shortened(instance.b.len(), series.iter().map(|series| (series.b, series.p)));
    let (names, moved): (Vec<u32>, Vec<Vertex>) = (0..)
        .zip(&vertices.list)
        .filter(|(_, v)| in_a[v.i as usize] != REMOVED)
        .map(|(name, v)| (name, Vertex { i: in_a[v.i as usize], j: in_b[v.j as usize] }))
        .unzip();
    Subgraph { graph: conflict_graph(instance, &moved), names }
}

const REMOVED: u32 = u32::MAX;

/// Where each letter stands once `p` letters are removed at both `starts` of every series.
fn shortened(length: usize, cuts: impl Iterator<Item = ([u32; 2], u32)>) -> Vec<u32> {
    let mut positions = vec![0; length];
    for (starts, p) in cuts {
        for start in starts {
            positions[start as usize..][..p as usize].fill(REMOVED);
        }
    }
    for (position, new) in positions.iter_mut().filter(|at| **at != REMOVED).zip(0..) {
        *position = new;
    }
    positions
}

/// The vertices before and after a series come to share a letter, so straight ones on one side
/// now conflict with crossed ones on the other.
fn new_edges(series: &Series, vertices: &Vertices) -> Vec<[u32; 2]> {
    let boundary = series.boundary(vertices);
    let mut edges = Vec::new();
    for before in boundary.iter().filter(|side| !side.after) {
        for after in boundary.iter().filter(|side| side.after && side.crossed != before.crossed) {
            let (u, v) = (before.vertex, after.vertex);
            if !vertices.list[u as usize].conflicts_with(vertices.list[v as usize]) {
                edges.push([u.min(v), u.max(v)]);
            }
        }
    }
    edges
}
