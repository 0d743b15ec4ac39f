//! A large matching in linear time: greedy, then augmenting paths of three edges.

use crate::graph::Graph;

/// Each vertex's mate; an unmatched vertex is its own.
pub(super) fn mates(graph: &Graph) -> Vec<u32> {
    let mut mate: Vec<u32> = graph.vertices().collect();
    let free_neighbour = |mate: &[u32], v: u32, not: u32| {
        graph.neighbours(v).iter().copied().find(|&w| w != not && mate[w as usize] == w)
    };
    let join = |mate: &mut [u32], u: u32, v: u32| (mate[u as usize], mate[v as usize]) = (v, u);
    for v in graph.vertices() {
        if mate[v as usize] == v
            && let Some(w) = free_neighbour(&mate, v, v)
        {
            join(&mut mate, v, w);
        }
    }
    for v in graph.vertices() {
        if mate[v as usize] != v {
            continue;
        }
        // A few neighbours are enough, and keep this linear in dense graphs.
        let path = graph.neighbours(v).iter().take(6).find_map(|&w| {
            let x = mate[w as usize];
            free_neighbour(&mate, x, v).map(|y| (w, x, y))
        });
        if let Some((w, x, y)) = path {
            join(&mut mate, v, w);
            join(&mut mate, x, y);
        }
    }
    mate
}
