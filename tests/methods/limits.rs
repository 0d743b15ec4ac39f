//! Huge graphs, short budgets and impatient watchers.

use crate::common::{Pair, check};
use crate::{outcome, settings, streaks};
use maxduo::generate::{Family, generate};
use maxduo::{Basis, Instance, Method, Options, Refusal, Shortfall, run, solve, solve_briefly};
use std::ops::ControlFlow::{Break, Continue};

#[test]
fn where_g_is_huge_each_method_answers_or_says_why_not() {
    let n = 30_000;
    let half = "a".repeat(n / 2);
    for (a, b) in [
        ("a".repeat(n), "a".repeat(n)),
        (format!("{half}b{half}"), format!("b{half}{half}")),
        ("abx".repeat(n / 3), "aby".repeat(n / 3)),
    ] {
        let pair = Pair { a, b };
        let instance = pair.instance();
        for options in settings().iter().filter(|it| it.method != Method::Exact) {
            match (options.method, outcome(&instance, options)) {
                (Method::Swaps | Method::FiveForSix, Err(Refusal::GraphTooLarge { .. }))
                | (Method::LpRounding | Method::VectorRounding, Err(Refusal::Repeats { .. }))
                | (Method::ColourCoding, Err(Refusal::AnswerTooLarge { .. })) => {
                    assert_eq!(
                        solve(&instance, options),
                        solve(&instance, &Options::of(Method::Greedy))
                    );
                }
                (_, outcome) => pair.check(&outcome.unwrap().solution),
            }
        }
    }
}

#[test]
fn too_many_live_vertices_are_left_to_greedy() {
    let instance = Pair { a: "abx".repeat(5000), b: "aby".repeat(5000) }.instance();
    let outcome = outcome(&instance, &streaks(3, 2)).unwrap();
    assert_eq!((outcome.solution.duos, outcome.shortfall), (5000, Some(Shortfall::TooLarge)));
    assert_eq!(outcome.claims[0].basis, Basis::Earned);
}

#[test]
fn every_method_stops_when_told_and_claims_no_more_than_its_bound() {
    let (knot, small) = (generate(Family::Knot, 60_000, 1), generate(Family::Knot, 14, 1));
    for mut options in settings() {
        options.budget = 1.0;
        let instance = if options.method == Method::ColourCoding { &small } else { &knot };
        for patience in [1, 3] {
            let mut calls = 0;
            let watcher = |progress: &maxduo::Progress| {
                assert!(progress.solution().duos >= progress.duos);
                calls += 1;
                if calls < patience { Continue(()) } else { Break(()) }
            };
            let outcome = run(instance, &options, watcher).unwrap();
            check(instance, &outcome.solution);
            if calls > 0 && calls < patience {
                continue;
            }
            assert_eq!(
                (calls, outcome.shortfall),
                (patience, Some(Shortfall::Stopped)),
                "{options:?}"
            );
            assert!(outcome.claims.iter().all(|claim| claim.basis == Basis::Earned));
        }
    }
}

#[test]
fn a_spent_budget_proves_nothing() {
    let instance = generate(Family::Knot, 300, 1);
    for method in [Method::Streaks, Method::Swaps, Method::FiveForSix, Method::Local] {
        let mut options = Options::of(method);
        options.budget = 0.0;
        let outcome = outcome(&instance, &options).unwrap();
        assert_eq!(outcome.shortfall, Some(Shortfall::Budget));
        assert!(outcome.claims.iter().all(|claim| claim.basis == Basis::Earned));
    }
}

#[test]
fn a_brief_search_ends_by_itself_and_is_no_worse_than_greedy() {
    let instance = generate(Family::Dna, 20_000, 1);
    let outcome = solve_briefly(&instance, |_| Continue(()));
    check(&instance, &outcome.solution);
    assert_eq!(outcome.shortfall, Some(Shortfall::Budget));
    assert!(outcome.solution.duos >= solve(&instance, &Options::of(Method::Greedy)).duos);
}

/// The instances are Ferdous and Rahman's, and may not be copied here.
#[test]
fn a_brief_search_comes_close_on_published_dna() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../shared/public/ferdous-rahman");
    let mut blocks = 0;
    for number in 1..=10 {
        let Ok(text) = std::fs::read_to_string(format!("{folder}/group1-{number:02}.txt")) else {
            return eprintln!("skipped: {folder} is absent");
        };
        let [a, b] = [0, 1].map(|line| text.lines().nth(line).unwrap().chars().map(String::from));
        blocks += solve_briefly(&Instance::new(a, b), |_| Continue(())).solution.blocks.len();
    }
    assert!(blocks <= 465, "{blocks}");
}
