//! The reductions and the search, without annealing, against every state of small networks.

use super::reduce::Network;
use super::signed::{Signed, Wish};
use super::*;
use oorandom::Rand32;

/// Random triangles of wishes, so that the weights at each node have an even sum.
fn random_wishes(nodes: u32, triangles: u32, rng: &mut Rand32) -> Vec<Wish> {
    let mut wishes = Vec::new();
    for _ in 0..triangles {
        let corners = [(); 3].map(|()| rng.rand_range(0..nodes));
        for side in 0..3 {
            let ends = [corners[side], corners[(side + 1) % 3]];
            let weight = [-1, 1][rng.rand_range(0..2) as usize];
            wishes.extend((ends[0] != ends[1]).then_some(Wish { ends, weight }));
        }
    }
    wishes
}

fn best_of_all_states(graph: &Signed) -> i64 {
    let sides = |bits: u32| (0..graph.len()).map(|v| bits >> v & 1 == 1).collect::<Vec<_>>();
    (0..1 << (graph.len() - 1)).map(|bits| graph.score(&sides(bits))).max().unwrap()
}

#[test]
fn reductions_and_search_reach_the_best_state() {
    let instance = Instance::new([""; 0], [""; 0]);
    let watcher = &mut |_: &crate::Progress| Flow::Continue(());
    let run = &mut Run::new(&instance, 0, watcher);
    let rng = &mut Rand32::new(1);
    let mut branched = 0;
    for case in 0..150 {
        let ground = 11;
        let wishes = random_wishes(ground + 1, 4 + case / 2, rng);
        let mut network = Network::new(ground);
        wishes.iter().for_each(|wish| network.add(wish.ends[0], wish.ends[1], wish.weight));
        assert!(network.reduce(run).is_continue());
        let mut crossed = vec![false; ground as usize + 1];
        for part in network.parts(run).continue_value().unwrap() {
            let mut task = Task::new(part, run).continue_value().unwrap();
            task.search.memory = case as usize % 2 * 99_999;
            let optimum = best_of_all_states(&task.cut.graph);
            while !task.is_finished() {
                assert!(task.search.step(&mut task.cut, run).is_continue());
                assert!(task.search.bound >= optimum);
                branched += usize::from(task.search.is_branching());
            }
            task.write(&mut crossed);
        }
        network.into_followers(run).continue_value().unwrap().follow(&mut crossed);
        let whole = Signed::new(crossed.len(), wishes);
        assert_eq!(whole.score(&crossed), best_of_all_states(&whole));
    }
    assert!(branched > 50, "the cases are too easy to test branching");
}
