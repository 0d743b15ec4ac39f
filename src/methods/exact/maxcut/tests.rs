//! Checks the reductions and the search, without annealing, against every cut of small graphs.

use super::graph::{SignedEdge, SignedGraph};
use super::reduce::ReducibleGraph;
use super::*;
use oorandom::Rand32;

/// Random triangles of signed edges, so that the weights at each node have an even sum.
fn random_edges(nodes: u32, triangles: u32, rng: &mut Rand32) -> Vec<SignedEdge> {
    let mut edges = Vec::new();
    for _ in 0..triangles {
        let corners = [(); 3].map(|()| rng.rand_range(0..nodes));
        for side in 0..3 {
            let ends = [corners[side], corners[(side + 1) % 3]];
            let weight = [-1, 1][rng.rand_range(0..2) as usize];
            edges.extend((ends[0] != ends[1]).then_some(SignedEdge { ends, weight }));
        }
    }
    edges
}

fn best_of_all_states(graph: &SignedGraph) -> i64 {
    let sides = |bits: u32| (0..graph.len()).map(|v| bits >> v & 1 == 1).collect::<Vec<_>>();
    (0..1 << (graph.len() - 1)).map(|bits| graph.score(&sides(bits))).max().unwrap()
}

#[test]
fn reductions_and_search_reach_the_best_state() {
    let instance = Instance::new([""; 0], [""; 0]);
    let run = &mut Run::new(&instance, &Default::default());
    let rng = &mut Rand32::new(1);
    let mut branched = 0;
    for case in 0..150 {
        let reference = 11;
        let edges = random_edges(reference + 1, 4 + case / 2, rng);
        let mut reducible = ReducibleGraph::new(reference);
        edges.iter().for_each(|edge| reducible.add(edge.ends[0], edge.ends[1], edge.weight));
        assert!(reducible.reduce(run).is_continue());
        let mut assignment = vec![false; reference as usize + 1];
        for component in reducible.components(run).continue_value().unwrap() {
            let mut solver = ComponentSolver::new(component, run).continue_value().unwrap();
            solver.search.memory = case as usize % 2 * 99_999;
            let optimum = best_of_all_states(&solver.planes.graph);
            while !solver.is_finished() {
                assert!(solver.search.step(&mut solver.planes, run).is_continue());
                assert!(solver.search.bound >= optimum);
                branched += usize::from(solver.search.is_branching());
            }
            solver.write(&mut assignment);
        }
        reducible.into_postsolve(run).continue_value().unwrap().assign(&mut assignment);
        let whole = SignedGraph::new(assignment.len(), edges);
        assert_eq!(whole.score(&assignment), best_of_all_states(&whole));
    }
    assert!(branched > 50, "the cases are too easy to test branching");
}
