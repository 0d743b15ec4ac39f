//! Lines 8 to 10: take singletons and leaves, and strike out their neighbours.
//!
//! For k ≤ 2 the first round leaves degree ≤ 4 (Corollaries 2.5 and 2.6). Two things differ from
//! the paper: of two adjacent leaves only one is taken, and rounds repeat until no leaf is left.

use crate::event::Event;
use crate::graph::Subgraph;
use crate::methods::board::Mark;
use crate::methods::run::Run;

/// The vertices taken, under G's names, and G2. Time is linear in the size of G1.
pub(super) fn strip(run: &mut Run, g1: Subgraph) -> (Vec<u32>, Subgraph) {
    let graph = &g1.graph;
    let name = |v: u32| g1.names[v as usize];
    // Degrees as they were when the round began.
    let mut degree: Vec<u32> = graph.vertices().map(|v| graph.degree(v) as u32).collect();
    // The round in which each vertex went.
    let mut gone = vec![u32::MAX; graph.len()];
    let mut low: Vec<u32> = graph.vertices().filter(|&v| degree[v as usize] <= 1).collect();
    let (mut taken, mut round) = (Vec::new(), 0);
    while !low.is_empty() {
        round += 1;
        let (singletons, leaves): (Vec<u32>, Vec<u32>) =
            low.drain(..).partition(|&v| degree[v as usize] == 0);
        for &v in &singletons {
            gone[v as usize] = round;
            taken.push(name(v));
        }
        if let Some(board) = run.step().filter(|_| !singletons.is_empty()) {
            let vertices = g1.named(singletons);
            board.mark(&vertices, Mark::Taken);
            board.show(Event::Singletons { round, vertices });
        }

        let mut struck = Vec::new();
        for leaf in leaves {
            if gone[leaf as usize] == round {
                continue;
            }
            let neighbour = graph.neighbours(leaf).iter().find(|&&w| gone[w as usize] >= round);
            let neighbour = *neighbour.expect("a leaf has a neighbour when its round begins");
            let shared = gone[neighbour as usize] == round;
            if let Some(board) = run.step() {
                let twin = degree[neighbour as usize] == 1;
                let (leaf, neighbour) = (name(leaf), name(neighbour));
                board.mark(&[leaf], Mark::Taken);
                board.mark(&[neighbour], Mark::Struck);
                board.show(Event::Leaf { round, leaf, neighbour, shared, twin });
            }
            (gone[leaf as usize], gone[neighbour as usize]) = (round, round);
            taken.push(name(leaf));
            struck.extend((!shared).then_some(neighbour));
        }

        for &w in struck.iter().flat_map(|&v| graph.neighbours(v)) {
            degree[w as usize] -= 1;
            if degree[w as usize] == 1 && gone[w as usize] > round {
                low.push(w);
            }
        }
    }
    if let Some(board) = run.step() {
        board.show(Event::Stripped { taken: taken.len(), rounds: round });
    }
    let rest: Vec<u32> = graph.vertices().filter(|&v| gone[v as usize] > round).collect();
    (taken, g1.restricted(&rest))
}
