//! Approx against the paper, known optima and brute force.

use crate::audit::{Labels, audit, conflict};
use crate::common::{Pair, check, known, pairs, seeded};
use maxduo::generate::{Family, generate};
use maxduo::trace::{Event, trace};
use maxduo::{Instance, Method, Options, graph_size, solve, solve_watched};
use proptest::prelude::*;
use std::ops::ControlFlow;

fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

fn labels(list: &[[u32; 2]]) -> Labels {
    list.iter().copied().collect()
}

#[test]
fn figure_2_1() {
    let instance = Pair::new("abcdefbcde", "fbcdeabcde").instance();
    let run = trace(&instance, &Options::default());
    assert_eq!((run.solution.duos, run.solution.optimal), (8, true));
    let degree = |v| run.vertices.iter().filter(|&&w| conflict(v, w)).count();
    let six: Labels = run.vertices.iter().copied().filter(|&v| degree(v) == 6).collect();
    assert_eq!(six, labels(&[[2, 2], [7, 7], [3, 3], [3, 8], [8, 3], [8, 8]]));
    assert_eq!(solve(&instance, &options(|o| o.method = Method::DropDegreeSix)).chosen, 6);
}

#[test]
fn figures_2_4_and_3_1() {
    let instance = Pair::new("abcdefgbcdehyx", "gbcdehabcdxyef").instance();
    let run = trace(&instance, &Options::default());
    let seen = audit(&instance, &Options::default());
    assert_eq!(seen.series, [([2, 8], [2, 8], 2)]);
    assert_eq!(seen.shortened, ["adefgdehyx", "gdehadxyef"]);
    assert_eq!(seen.i1, labels(&[[1, 7], [7, 1], [10, 4], [11, 5], [5, 13]]));
    assert_eq!(
        seen.chosen,
        labels(&[[1, 7], [2, 8], [3, 9], [5, 13], [7, 1], [8, 2], [9, 3], [10, 4], [11, 5]])
    );
    assert_eq!(expansion(&instance), (true, [10, 4], true));
    assert_eq!(run.solution.duos, 9);
}

/// Whether the only series is crossed, what forces that, and whether the paper names it.
fn expansion(instance: &Instance) -> (bool, [u32; 2], bool) {
    let run = trace(instance, &Options::default());
    let found = run.events.iter().find_map(|event| match *event {
        Event::Expand { crossed, forced_by, in_paper, .. } => {
            Some((crossed, run.vertices[forced_by? as usize], in_paper))
        }
        _ => None,
    });
    found.unwrap()
}

#[test]
fn of_two_adjacent_leaves_one_is_taken() {
    let instance = Pair::new("aabb", "abab").instance();
    assert_eq!(audit(&instance, &Options::default()).chosen, labels(&[[2, 1]]));
    let events = trace(&instance, &Options::default()).events;
    assert!(events.iter().any(|event| matches!(event, Event::Leaf { twin: true, .. })));
}

#[test]
fn neighbours_that_the_paper_omits_force_the_half() {
    assert_eq!(expansion(&Pair::new("abcab", "ababc").instance()), (true, [2, 4], false));
    assert_eq!(expansion(&Pair::new("ababcd", "abdabc").instance()), (false, [4, 5], false));
}

#[test]
fn known_instances() {
    for case in known() {
        let instance = case.instance();
        let run = trace(&instance, &Options::default());
        assert_eq!((instance.k(), run.vertices.len()), (case.k, case.vertices), "{}", case.name);
        assert!(run.events.contains(&Event::Conflicts { count: case.edges }), "{}", case.name);
        let size = graph_size(&instance);
        assert!(size.vertices == case.vertices as u64 && size.edges_at_most >= case.edges as u64);
        for method in [Method::Approx, Method::Local, Method::DropDegreeSix] {
            let solution = solve(&instance, &options(|o| o.method = method));
            check(&instance, &solution);
            assert!(
                (solution.duos..=solution.upper_bound).contains(&case.optimum),
                "{}",
                case.name
            );
        }
        assert!(
            case.k > 2 || 5 * run.solution.upper_bound <= 7 * run.solution.duos,
            "{}",
            case.name
        );
    }
}

fn against_brute_force(pair: &Pair, t: u32) {
    let (instance, options) = (pair.instance(), options(|o| o.t = t));
    let seen = audit(&instance, &options);
    let (solution, optimum) = (seen.solution, pair.brute_force());
    pair.check(&solution);
    assert_eq!(solution, solve(&instance, &options), "tracing changed the answer for {pair:?}");
    assert_eq!(
        optimum,
        seen.secured + seen.optimum_of_g2.unwrap_or(optimum - seen.secured),
        "{pair:?}"
    );
    assert!((solution.duos..=solution.upper_bound).contains(&optimum), "{pair:?}");
    assert!(instance.k() > 2 || 5 * solution.upper_bound <= 7 * solution.duos, "{pair:?}");
}

/// All strings that extend `prefix` to `n` letters, where `allowed` accepts each next letter.
fn strings(prefix: String, n: usize, allowed: &dyn Fn(&str, char) -> bool) -> Vec<String> {
    if prefix.len() == n {
        return vec![prefix];
    }
    let next = ('a'..='g').filter(|&letter| allowed(&prefix, letter));
    next.flat_map(|letter| strings(format!("{prefix}{letter}"), n, allowed)).collect()
}

#[test]
fn every_instance_up_to_seven_letters() {
    let count = |string: &str, letter: char| string.matches(letter).count();
    let in_order = |prefix: &str, x: char| {
        count(prefix, x) < 2 && (x == 'a' || prefix.contains((x as u8 - 1) as char))
    };
    let mut total = 0;
    for a in (1..=7).flat_map(|n| strings(String::new(), n, &in_order)) {
        for b in strings(String::new(), a.len(), &|prefix, x| count(prefix, x) < count(&a, x)) {
            against_brute_force(&Pair::new(&a, &b), 2);
            total += 1;
        }
    }
    assert_eq!(total, 273_283);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn longer_instances(pair in pairs(10, 2, false), t in 1..5u32) {
        against_brute_force(&pair, t);
    }

    #[test]
    fn unbalanced_strings_with_chromosome_ends(pair in pairs(9, 2, true), t in 1..4u32) {
        against_brute_force(&pair, t);
    }

    #[test]
    fn three_and_four_copies(pair in prop_oneof![pairs(4, 3, true), pairs(3, 4, false)], t in 1..4u32) {
        against_brute_force(&pair, t);
    }

    #[test]
    fn knots_and_mixed_instances(
        family in prop::sample::select(&[Family::Knot, Family::Tangle, Family::Mixed][..]),
        n in 8..27usize,
        seed: u64,
        t in 1..5u32,
    ) {
        let instance = generate(family, n, seed);
        against_brute_force(&Pair { a: instance.a().collect(), b: instance.b().collect() }, t);
    }
}

#[test]
fn the_ratio_is_earned_even_from_t_1_and_epsilon_saves_that_work() {
    let (mut loose, mut deepened) = (0, 0);
    for seed in 0..400 {
        let instance = generate(Family::Knot, 12 + seed as usize % 60, seed);
        let strict = trace(&instance, &options(|o| o.t = 1));
        assert!(5 * strict.solution.upper_bound <= 7 * strict.solution.duos);
        deepened += usize::from(strict.events.contains(&Event::Deepen { t: 2 }));
        let lax = solve(&instance, &options(|o| (o.t, o.epsilon) = (1, 0.6)));
        assert!(lax.upper_bound <= 2 * lax.duos);
        loose += usize::from(lax.ratio() > 1.4);
    }
    assert!(loose > 0 && deepened > 0);
}

#[test]
fn a_spent_budget_or_a_stop_still_gives_a_true_answer() {
    let case = known().into_iter().find(|case| case.name == "weak-matching-bound").unwrap();
    let instance = case.instance();
    let stopped = solve_watched(&instance, &Options::default(), |progress| {
        check(&instance, &progress.solution());
        assert!(progress.upper_bound >= case.optimum);
        ControlFlow::Break(())
    });
    for solution in [stopped, solve(&instance, &options(|o| o.budget = 0.0))] {
        check(&instance, &solution);
        assert!(solution.upper_bound >= case.optimum && solution.ratio() > 1.4);
    }
}

#[test]
fn a_graph_too_large_to_build_still_gets_an_answer() {
    let instance = generate(Family::Dna, 10_000, 1);
    let run = trace(&instance, &Options::default());
    assert!(matches!(run.events[2], Event::TooLarge { built: false, .. }));
    check(&instance, &run.solution);
    assert_eq!(run.solution, solve(&instance, &options(|o| o.method = Method::Greedy)));
}
