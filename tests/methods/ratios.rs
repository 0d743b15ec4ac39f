//! Valid answers, true bounds and true claims, against brute force.

use crate::common::{Pair, check, known, pairs, seeded};
use crate::genomes::{known_genomes, small_genomes};
use crate::{outcome, settings};
use maxduo::{Basis, Measure, Method, Options, Outcome, Refusal, solve_briefly};
use proptest::prelude::*;
use std::ops::ControlFlow::Continue;

/// The methods that need k ≤ 2.
const FOR_PAIRS: [Method; 2] = [Method::LpRounding, Method::VectorRounding];

#[track_caller]
fn assert_true_to(optimum: usize, outcome: &Outcome, options: &Options) {
    let solution = &outcome.solution;
    assert!((solution.duos..=solution.upper_bound).contains(&optimum), "{options:?}");
    for claim in &outcome.claims {
        let blocks = solution.blocks.len();
        let (larger, smaller) = match claim.measure {
            Measure::Duos => (optimum, solution.duos),
            _ => (blocks, blocks + solution.duos - optimum),
        };
        assert!(larger as f64 <= claim.ratio * smaller as f64 + 1e-9, "{options:?} {claim:?}");
    }
}

/// The ratio in duos that is proved for the vertices chosen, before the matching is completed.
fn proved(options: &Options) -> Option<f64> {
    match (options.method, options.q, options.t) {
        (Method::Greedy, ..) | (Method::Streaks, 1 | 2, _) => Some(3.0),
        (Method::Streaks, 3, 2..) | (Method::Triplets, ..) => Some(8.0 / 3.0),
        (Method::Parity, ..) => Some(4.0),
        (Method::Swaps | Method::Local | Method::FiveForSix, ..) => Some(3.5),
        (Method::LpRounding, ..) => Some(2.0),
        _ => None,
    }
}

fn assert_all_keep_their_word(pair: &Pair) {
    let (instance, optimum) = (pair.instance(), pair.brute_force());
    for options in settings() {
        let outcome = match outcome(&instance, &options) {
            Ok(outcome) => outcome,
            Err(Refusal::Repeats { k: 3.. }) if FOR_PAIRS.contains(&options.method) => continue,
            Err(Refusal::AnswerTooLarge { at_least, .. }) if at_least <= optimum => continue,
            Err(refusal) => panic!("{options:?}: {refusal}"),
        };
        pair.check(&outcome.solution);
        assert_true_to(optimum, &outcome, &options);
        let claims = outcome.claims.iter().filter(|claim| claim.measure == Measure::Duos);
        let ratio = claims.filter(|claim| claim.basis == Basis::Proved).map(|it| it.ratio).next();
        assert_eq!(ratio, proved(&options), "{options:?}");
        let within = |ratio: f64| optimum as f64 <= ratio * outcome.solution.chosen as f64 + 1e-9;
        assert!(ratio.is_none_or(within), "{options:?}");
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn on_permutations(pair in prop_oneof![pairs(9, 2, false), pairs(4, 3, false), pairs(3, 4, false)]) {
        assert_all_keep_their_word(&pair);
    }

    #[test]
    fn with_surplus_letters_and_chromosomes(pair in prop_oneof![pairs(9, 2, true), pairs(4, 3, true)]) {
        assert_all_keep_their_word(&pair);
    }

    #[test]
    fn on_unrelated_strings(a in "[aabbc|]{0,9}", b in "[aabbc|]{0,9}") {
        assert_all_keep_their_word(&Pair { a, b });
    }

    #[test]
    fn with_signs_and_circles(genomes in small_genomes()) {
        let (instance, optimum) = (genomes.instance(), genomes.brute_force());
        for options in settings() {
            match outcome(&instance, &options) {
                Ok(outcome) => {
                    genomes.check(&outcome.solution);
                    assert_true_to(optimum, &outcome, &options);
                }
                Err(Refusal::Signed | Refusal::Circular) => {
                    use Method::*;
                    let plain_only = [Parity, Triplets, HittingSet, ColourCoding];
                    assert!(!instance.is_plain());
                    assert!(plain_only.contains(&options.method) || options.q == 2);
                }
                Err(refusal) => assert!(
                    matches!(refusal, Refusal::Repeats { k: 3.. } | Refusal::AnswerTooLarge { .. })
                ),
            }
        }
    }

    #[test]
    fn a_brief_search_solves_small_instances(pair in pairs(4, 3, true)) {
        let outcome = solve_briefly(&pair.instance(), |_| Continue(()));
        pair.check(&outcome.solution);
        assert_eq!((outcome.solution.duos, outcome.solution.optimal), (pair.brute_force(), true));
    }
}

#[test]
fn on_known_optima() {
    for mut options in settings().into_iter().filter(|it| it.method != Method::Exact) {
        options.budget = options.budget.min(0.01);
        for case in known() {
            let Ok(outcome) = outcome(&case.instance(), &options) else { continue };
            check(&case.instance(), &outcome.solution);
            assert_true_to(case.optimum, &outcome, &options);
        }
        for (_, genomes, optimum) in known_genomes() {
            let Ok(outcome) = outcome(&genomes.instance(), &options) else { continue };
            genomes.check(&outcome.solution);
            assert_true_to(optimum, &outcome, &options);
        }
    }
}
