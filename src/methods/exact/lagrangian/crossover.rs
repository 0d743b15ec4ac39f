//! Optimal recombination: the best answer within the union of two answers.
//!
//! An answer is an independent set of the conflict graph G, so the union of two induces a bipartite
//! graph. A vertex that both have is taken as two that conflict. By Kőnig's theorem, a maximum
//! matching gives a maximum independent set of that graph. Let Z be the vertices that alternating
//! paths reach from the unmatched vertices of the second answer. The set has the second answer's
//! vertices in Z, and the first answer's outside Z.
//!
//! This gains where each answer is better in a different region. It costs one bipartite matching,
//! on a graph whose size is linear in the answers.

use crate::Instance;
use crate::graph::{Lists, Vertex};
use crate::methods::common::matching::Matching;
use crate::methods::run::{Flow, Run};
use std::ops::ControlFlow::Continue;

const NONE: u32 = u32::MAX;

/// Replaces `best` by a maximum independent set within the union of `best` and `other`.
pub fn recombine(
    instance: &Instance,
    best: &mut Vec<Vertex>,
    other: &[Vertex],
    run: &mut Run,
) -> Flow {
    let conflicts = conflicts(instance, best, other, run)?;
    // The matching joins left nodes to lists of right nodes. Here each list has one vertex of
    // `best`.
    let singletons = Lists::grouped(best.len(), (0..best.len() as u32).map(|at| (at, at)));
    let mut matching = Matching::new(&conflicts, &singletons, best.len());
    matching.maximise(&mut |work| run.spend(work))?;
    // Unmatched vertices of `other` are added, and each vertex of `best` in Z gives way to its
    // mate.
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
fn conflicts(instance: &Instance, best: &[Vertex], other: &[Vertex], run: &mut Run) -> Flow<Lists> {
    // For each letter of A and of B: its partner in `best`, and the up to two vertices that use it.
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
    let mut conflicts = Lists::default();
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
        conflicts.push(around);
    }
    Continue(conflicts)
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
            assert!(
                recombine(
                    &instance,
                    &mut best,
                    &other,
                    &mut Run::new(&instance, &Default::default())
                )
                .is_continue()
            );
            assert_eq!(best.len(), largest(&both, &instance), "{instance:?}");
            assert!((0..best.len()).all(|at| !best[..at].iter().any(|w| clash(best[at], w))));
            gains += usize::from(best.len() > before);
        }
        assert!(gains > 20, "too few cases where the crossover gains: {gains}");
    }
}
