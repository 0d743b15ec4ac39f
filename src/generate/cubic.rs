//! The reduction that makes 2-Max-Duo hard to approximate: Goldstein, Kolman and Zheng's gadget
//! (2005) on a cubic graph. With N nodes and independence number α, the optimum is 4N + α.

use super::families::{Pair, shuffle};
use oorandom::Rand32;

/// Each node's pieces in A and in B. They have letters of their own.
const PIECES: [[&str; 7]; 2] =
    [["d", "ab", "cde", "befg", "fhk", "gl", "h"], ["b", "cd", "abe", "defh", "fgl", "hk", "g"]];
const LETTERS: u32 = 12;
/// The pieces of A that end in k and in l, and those that start with a and with c.
const OUTLETS: [usize; 2] = [4, 5];
const INLETS: [usize; 2] = [1, 2];

/// N nodes take 30N − 2 letters, and N is even and at least 4. Letters without duos fill up to `n`.
pub fn cubic(n: usize, rng: &mut Rand32) -> Pair {
    let nodes = ((n + 2) / 60 * 2).max(4);
    let (mut a, mut b) = gadgets(nodes, &oriented(&random_graph(nodes, rng)));
    for letter in (30 * nodes as u32..).take(n.saturating_sub(a.len())) {
        a.push(letter);
        b.insert(0, letter);
    }
    (a, b)
}

/// A random cubic graph, as each node's neighbours. The configuration model pairs three stubs of
/// each node at random, and is repeated until it gives no loop or double edge: about seven times.
fn random_graph(nodes: usize, rng: &mut Rand32) -> Vec<Vec<u32>> {
    let mut stubs: Vec<u32> = (0..3 * nodes as u32).map(|stub| stub / 3).collect();
    'tries: loop {
        shuffle(&mut stubs, rng);
        let mut graph = vec![Vec::new(); nodes];
        for &[u, w] in stubs.as_chunks().0 {
            if u == w || graph[u as usize].contains(&w) {
                continue 'tries;
            }
            graph[u as usize].push(w);
            graph[w as usize].push(u);
        }
        return graph;
    }
}

/// Orients the edges so that each node has at most two arcs in and two out. The edges are split
/// into trails, and each node, having odd degree, is an end of exactly one open trail.
fn oriented(graph: &[Vec<u32>]) -> Vec<[u32; 2]> {
    let mut unused = graph.to_vec();
    let mut arcs = Vec::new();
    // The trails between nodes of odd degree come first. Only closed trails then remain.
    for parity in [1, 0] {
        for start in 0..graph.len() {
            let mut u = start as u32;
            if unused[start].len() % 2 != parity {
                continue;
            }
            while let Some(w) = unused[u as usize].pop() {
                unused[w as usize].retain(|&x| x != u);
                arcs.push([u, w]);
                u = w;
            }
        }
    }
    arcs
}

fn gadgets(nodes: usize, arcs: &[[u32; 2]]) -> Pair {
    let [mut a, b] = PIECES.map(|own| {
        let mut pieces: Vec<Vec<u32>> = Vec::new();
        for first in (0..nodes as u32).map(|node| node * LETTERS) {
            for piece in own {
                pieces.push(piece.bytes().map(|x| first + u32::from(x - b'a')).collect());
            }
        }
        pieces
    });
    let mut names: Vec<u32> = (0..nodes as u32 * LETTERS).collect();
    let mut used = vec![[0, 0]; nodes];
    for &[u, w] in arcs {
        let (u, w) = (u as usize, w as usize);
        let (from, to) = (7 * u + OUTLETS[used[u][0]], 7 * w + INLETS[used[w][1]]);
        used[u][0] += 1;
        used[w][1] += 1;
        names[a[to][0] as usize] = a[from][a[from].len() - 1];
        let moved = a[to].split_off(1);
        a[from].extend(moved);
    }
    // Each gap gets two fresh letters, in one order in A and in the other in B.
    let join = |pieces: &[Vec<u32>], order: [u32; 2]| {
        let mut string = Vec::new();
        for (piece, gap) in pieces.iter().zip(0..) {
            string.extend(piece.iter().map(|&letter| names[letter as usize]));
            string.extend(order.map(|which| names.len() as u32 + 2 * gap + which));
        }
        string.truncate(string.len() - 2);
        string
    };
    (join(&a, [0, 1]), join(&b, [1, 0]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::{Family, generate};
    use crate::{Method, Options, solve};

    #[test]
    fn the_optimum_is_4n_plus_the_independence_number() {
        for (nodes, seed) in [4, 6, 6, 8, 8, 10, 12].into_iter().cycle().zip(0..21) {
            let graph = random_graph(nodes, &mut Rand32::new(seed));
            assert!(graph.iter().all(|neighbours| neighbours.len() == 3));
            let independent = |set: &u32| {
                (0..nodes).all(|u| set >> u & 1 == 0 || graph[u].iter().all(|w| set >> w & 1 == 0))
            };
            let alpha = (0..1u32 << nodes).filter(independent).map(u32::count_ones).max().unwrap();
            let n = 30 * nodes - 2 + seed as usize % 3 * 29;
            let instance = generate(Family::Cubic, n, seed);
            assert_eq!((instance.n(), instance.k(), instance.is_balanced()), (n, 2, true));
            let best = solve(&instance, &Options::of(Method::Exact));
            assert_eq!(best.duos, 4 * nodes + alpha as usize);
        }
    }

    #[test]
    fn the_smallest_graph_has_four_nodes() {
        assert_eq!(generate(Family::Cubic, 0, 1).n(), 118);
    }
}
