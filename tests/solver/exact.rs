//! The exact method finds and proves the optimum, and tells the truth wherever it is stopped.

use crate::common::{Pair, check, known, pairs, seeded};
use maxduo::generate::{Family, generate};
use maxduo::{Instance, Method, Options, Progress, Solution, solve, solve_watched};
use proptest::prelude::*;
use std::ops::ControlFlow::{Break, Continue};

fn options(method: Method) -> Options {
    let mut options = Options::default();
    options.method = method;
    options
}

fn exact(instance: &Instance) -> Solution {
    solve(instance, &options(Method::Exact))
}

/// Stops the run at call number `calls` of the watcher, and checks that it does stop.
fn stopped(instance: &Instance, calls: usize, mut each: impl FnMut(&Progress)) -> Solution {
    let mut left = calls;
    solve_watched(instance, &options(Method::Exact), |progress| {
        each(progress);
        left = left.checked_sub(1).expect("the run went on after Break");
        if left == 0 { Break(()) } else { Continue(()) }
    })
}

fn assert_optimal(pair: &Pair) {
    let solution = exact(&pair.instance());
    pair.check(&solution);
    let optimum = pair.brute_force();
    assert_eq!((solution.duos, solution.upper_bound), (optimum, optimum), "{pair:?}");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn equals_brute_force_for_k_1(even in pairs(12, 1, false), ragged in pairs(12, 1, true)) {
        [even, ragged].iter().for_each(assert_optimal);
    }

    #[test]
    fn equals_brute_force_for_k_2(even in pairs(10, 2, false), ragged in pairs(10, 2, true)) {
        [even, ragged].iter().for_each(assert_optimal);
    }

    #[test]
    fn equals_brute_force_for_k_3(even in pairs(5, 3, false), ragged in pairs(5, 3, true)) {
        [even, ragged].iter().for_each(assert_optimal);
    }

    #[test]
    fn equals_brute_force_for_k_4(even in pairs(3, 4, false), ragged in pairs(3, 4, true)) {
        [even, ragged].iter().for_each(assert_optimal);
    }

    #[test]
    fn equals_brute_force_on_unrelated_strings(a in "[abc|]{0,10}", b in "[abc|]{0,10}") {
        assert_optimal(&Pair { a, b });
    }
}

#[test]
fn proves_every_known_optimum() {
    for case in known() {
        let solution = exact(&case.instance());
        check(&case.instance(), &solution);
        let found = (solution.duos, solution.upper_bound);
        assert_eq!(found, (case.optimum, case.optimum), "{}", case.name);
    }
}

fn two_lines(text: &str) -> Instance {
    let (a, b) = text.split_once('\n').unwrap();
    Instance::new(a.split_whitespace(), b.split_whitespace())
}

/// Instances that take many calls of the watcher, each with the optimum that HiGHS proved.
fn hard() -> Vec<(Instance, usize)> {
    vec![
        (two_lines(include_str!("../../benches/instances/knot-200.txt")), 90),
        (two_lines(include_str!("../../benches/instances/knot-280.txt")), 120),
        (two_lines(include_str!("../../benches/instances/tangle-10000.txt")), 6449),
        (two_lines(include_str!("../data/triples-300.txt")), 168),
    ]
}

#[test]
fn answer_and_bound_close_in_on_the_optimum() {
    for (instance, optimum) in hard() {
        let mut last = (0, usize::MAX);
        let solution = stopped(&instance, usize::MAX, |progress| {
            assert!((last.0..=optimum).contains(&progress.duos));
            assert!((optimum..=last.1).contains(&progress.upper_bound));
            if progress.duos > last.0 {
                check(&instance, &progress.solution());
                assert!(progress.solution().duos >= progress.duos);
            }
            last = (progress.duos, progress.upper_bound);
        });
        assert_ne!(last.1, usize::MAX, "the watcher was never called");
        assert_eq!((solution.duos, solution.upper_bound), (optimum, optimum));
    }
}

#[test]
fn stops_when_told_with_the_same_true_result() {
    for (instance, optimum) in hard() {
        for calls in [1, 2, 3, 5, 8, 20] {
            let solution = stopped(&instance, calls, |_| ());
            check(&instance, &solution);
            assert!((solution.duos..=solution.upper_bound).contains(&optimum));
            assert_eq!(solution, stopped(&instance, calls, |_| ()));
        }
    }
}

#[test]
fn beats_greedy_on_both_sides_where_no_proof_is_in_reach() {
    for (family, n) in [(Family::Knot, 5000), (Family::Dna, 600), (Family::Dna, 5000)] {
        let instance = generate(family, n, 3);
        let greedy = solve(&instance, &options(Method::Greedy));
        let solution = stopped(&instance, 200, |_| ());
        check(&instance, &solution);
        assert!(solution.duos > greedy.duos && solution.upper_bound < greedy.upper_bound);
    }
}

#[test]
fn stops_during_the_set_up_of_long_strings() {
    for family in [Family::Mixed, Family::Dna] {
        let instance = generate(family, 100_000, 1);
        let greedy = solve(&instance, &options(Method::Greedy));
        for calls in [1, 30, 150] {
            let solution = stopped(&instance, calls, |_| ());
            check(&instance, &solution);
            assert!(solution.upper_bound >= greedy.duos);
        }
    }
}
