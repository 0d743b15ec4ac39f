//! The search must find the optimum unaided, or a bound that is too low could hide behind a good
//! first answer.

use super::lattice::LONGEST;
use super::*;
use crate::generate::{Family, generate};
use crate::methods::exact::testing::{brute_force, optimum_by, random_instance};

fn search_alone(instance: &Instance, longest: usize, memory: usize) -> usize {
    optimum_by(instance, |run| {
        let lattice = Lattice::new(instance, longest, run)?;
        let mut cutting = Cutting::new(instance, &lattice);
        let mut search = Search::new(Node::root(&lattice), run.upper_bound() as i64);
        search.memory = memory;
        loop {
            search.step(&mut cutting, run)?;
            run.bound(search.bound)?;
        }
    })
}

#[test]
fn the_search_equals_brute_force_however_short_the_words() {
    let rng = &mut Rand32::new(1);
    for _ in 0..300 {
        let instance = random_instance(rng);
        let optimum = brute_force(&instance);
        for (longest, memory) in [(2, 0), (3, 1 << 20), (LONGEST, 1 << 20)] {
            assert_eq!(search_alone(&instance, longest, memory), optimum, "{instance:?}");
        }
    }
}

#[test]
fn the_two_views_agree_for_k_2() {
    for family in [Family::Knot, Family::Mixed, Family::Tangle, Family::BlockMoves] {
        for seed in 0..12 {
            let instance = generate(family, 56, seed);
            let index = crate::graph::DuoIndex::new(&instance);
            let optimum = optimum_by(&instance, |run| {
                crate::methods::exact::choices::solve(&instance, index, run)
            });
            assert_eq!(search_alone(&instance, LONGEST, seed as usize % 2 * 99_999), optimum);
            assert_eq!(optimum_by(&instance, |run| solve(&instance, run)), optimum);
        }
    }
}
