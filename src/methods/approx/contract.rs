//! Lines 2 to 7: shrink each copy of every series to its last letter, which gives G1.
//!
//! By Lemma 2.8 and Corollary 2.9 this lowers the optimum by exactly 2p for a series of p squares.

use crate::Instance;
use crate::event::Event;
use crate::graph::{
    Boundary, Series, Subgraph, Vertex, Vertices, clash, clash_graph, conflict_graph,
};
use crate::methods::board::{Board, Mark};
use crate::methods::run::Run;

/// The duos that the series hold, whichever way they are re-expanded.
pub(super) fn duos_in(series: &[Series]) -> usize {
    series.iter().map(|series| 2 * series.p as usize).sum()
}

/// G1: the conflict graph of the shortened strings, under G's names. O(n) for k ≤ 2.
pub(super) fn contract(run: &mut Run, vertices: &Vertices, series: &[Series]) -> Subgraph {
    let instance = run.instance;
    if let Some(board) = run.step() {
        series.iter().for_each(|series| show(board, series, instance, vertices));
        board.show(Event::Contracted { count: series.len(), duos: duos_in(series) });
    }
    if !instance.is_plain() {
        return merged(instance, vertices, series);
    }

    let in_a = shortened(instance.a.len(), series.iter().map(|series| (series.a, series.p)));
    let in_b = shortened(instance.b.len(), series.iter().map(|series| (series.b, series.p)));
    let (names, moved): (Vec<u32>, Vec<Vertex>) = (0..)
        .zip(&vertices.list)
        .filter(|(_, v)| in_a[v.i as usize] != REMOVED)
        .map(|(name, v)| (name, Vertex { i: in_a[v.i as usize], j: in_b[v.j as usize] }))
        .unzip();
    drop((in_a, in_b));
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

/// G1 where copies may be reversed or wrap round: all the letters of a copy count as one.
fn merged(instance: &Instance, vertices: &Vertices, series: &[Series]) -> Subgraph {
    let mut stand_in = [&instance.a, &instance.b].map(|s| Vec::from_iter(0..s.len() as u32));
    let mut folded = vec![false; vertices.list.len()];
    for series in series {
        for (side, copy) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let at = |q| series.position(instance, side, copy, q);
            let last = at(series.letters() - 1);
            (0..series.letters()).for_each(|q| stand_in[side][at(q) as usize] = last);
        }
        for crossed in [false, true] {
            series.half(crossed, instance, vertices).for_each(|v| folded[v as usize] = true);
        }
    }
    let moved = |(i, j): (u32, u32)| (stand_in[0][i as usize], stand_in[1][j as usize]);
    let (names, pairs): (Vec<u32>, Vec<_>) = (0..)
        .zip(&vertices.list)
        .map(|(name, v)| (name, v.edges(instance).map(moved)))
        .filter(|&(name, edges)| !folded[name as usize] && !clash(edges, edges))
        .unzip();
    Subgraph { graph: clash_graph(&pairs), names }
}

/// Shows the contraction of one series, and then the vertices that it rules out, if there are any.
fn show(board: &mut Board, series: &Series, instance: &Instance, vertices: &Vertices) {
    let boundary = series.boundary(instance, vertices);
    let mut torn: Vec<u32> =
        opposed(&boundary).filter(|[u, v]| u == v).map(|[vertex, _]| vertex).collect();
    torn.sort_unstable();

    let at = |v: u32| vertices.list[v as usize];
    let mut new_edges = Vec::new();
    for edge @ [u, v] in opposed(&boundary) {
        let stays = !torn.contains(&u) && !torn.contains(&v);
        if stays && !at(u).conflicts(at(v), instance) && !new_edges.contains(&edge) {
            new_edges.push(edge);
        }
    }
    let [straight, crossed] =
        [false, true].map(|crossed| series.sorted_half(crossed, instance, vertices));
    let series = series.into();
    board.contract([&straight, &crossed], &new_edges);
    board.show(Event::Contract { series, straight, crossed, new_edges });
    if !torn.is_empty() {
        board.mark(&torn, Mark::Struck);
        board.show(Event::RuledOut { series, vertices: torn });
    }
}

/// The vertices before and after a series come to share a letter, so straight ones on one side
/// now conflict with crossed ones on the other. Round a circle, one vertex can be both.
fn opposed(boundary: &[Boundary]) -> impl Iterator<Item = [u32; 2]> {
    boundary.iter().filter(|side| !side.after).flat_map(move |before| {
        let afters = boundary.iter().filter(|side| side.after && side.crossed != before.crossed);
        afters.map(|after| [before.vertex.min(after.vertex), before.vertex.max(after.vertex)])
    })
}
