//! The best answer that the vertices of two answers can make together.
//!
//! Their conflicts form a bipartite graph, so a maximum matching finds it (Kőnig's theorem). This
//! wins where each answer is right in places of its own.

use crate::Instance;
use crate::graph::{Lists, Vertex};
use crate::methods::common::matching::Matching;
use crate::methods::exact::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

const NONE: u32 = u32::MAX;

/// Exchanges vertices of `best` for more of `other`, as far as that is possible.
pub fn cross(instance: &Instance, best: &mut Vec<Vertex>, other: &[Vertex], run: &mut Run) -> Flow {
    let rivals = rivals(instance, best, other, run)?;
    let alone = Lists::grouped(best.len(), (0..best.len() as u32).map(|at| (at, at)));
    let mut matching = Matching::new(&rivals, &alone, best.len());
    matching.maximise(&mut |work| run.spend(work))?;
    // What the unmatched vertices reach gives way to them and to its own mates.
    for (&vertex, mate) in other.iter().zip(&matching.of_left) {
        match *mate {
            None => best.push(vertex),
            Some(at) if matching.reached[at as usize].is_some() => best[at as usize] = vertex,
            Some(_) => {}
        }
    }
    Continue(())
}

/// For each vertex of `other`, those of `best` that it conflicts with, or the one that it equals.
fn rivals(instance: &Instance, best: &[Vertex], other: &[Vertex], run: &mut Run) -> Flow<Lists> {
    // The partner of each letter of A and of B, and the vertices before and after it.
    let mut letters =
        [&instance.a, &instance.b].map(|string| vec![(NONE, [NONE; 2]); string.len()]);
    for (vertex, at) in best.iter().zip(0..) {
        run.spend(15)?;
        for (i, j) in vertex.edges(instance) {
            for (side, own, partner) in [(0, i, j), (1, j, i)] {
                let letter = &mut letters[side][own as usize];
                *letter = (partner, [at, letter.1[0]]);
            }
        }
    }
    let mut rivals = Lists::default();
    for &vertex in other {
        run.spend(30)?;
        let ends = vertex
            .edges(instance)
            .map(|(i, j)| [(letters[0][i as usize], j), (letters[1][j as usize], i)]);
        let around = ends.into_iter().flatten().flat_map(|((partner, around), wanted)| {
            around
                .into_iter()
                .filter(move |&at| at != NONE && (partner != wanted || best[at as usize] == vertex))
        });
        rivals.push(around);
    }
    Continue(rivals)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::DuoIndex;
    use crate::methods::exact::tests::{largest, random_instance};
    use oorandom::Rand32;

    #[test]
    fn it_equals_brute_force_on_the_two_answers() {
        let (rng, mut gains) = (&mut Rand32::new(3), 0);
        for case in 0..2000 {
            let instance = random_instance(1 + case % 16, 1 + case % 4, case % 7, rng);
            let clash = |v: Vertex, w: &Vertex| v == *w || v.conflicts(*w, &instance);
            let [mut best, other] = [(); 2].map(|()| {
                let mut vertices = DuoIndex::new(&instance).vertices();
                vertices.sort_by_cached_key(|_| rng.rand_u32());
                vertices.into_iter().fold(Vec::new(), |mut kept, v| {
                    kept.extend((!kept.iter().any(|w| clash(v, w))).then_some(v));
                    kept
                })
            });
            let mut both = best.clone();
            both.extend(other.iter().filter(|v| !best.contains(v)));
            let before = best.len().max(other.len());
            let watcher = &mut |_: &crate::Progress| Continue(());
            assert!(
                cross(&instance, &mut best, &other, &mut Run::new(&instance, 0, watcher))
                    .is_continue()
            );
            assert_eq!(best.len(), largest(&both, &instance), "{instance:?}");
            assert!((0..best.len()).all(|at| !best[..at].iter().any(|w| clash(best[at], w))));
            gains += usize::from(best.len() > before);
        }
        assert!(gains > 20, "too few cases where crossing gains: {gains}");
    }
}
