//! Vector rounding, against brute force and against another solver of its semidefinite program.

use crate::common::{check, known, pairs, seeded};
use crate::genomes::{Genomes, genomes, known_genomes};
use crate::{Recorded, numbers, outcome};
use maxduo::generate::{Family, generate};
use maxduo::{Basis, Instance, Method, Options, Refusal, Shortfall, Solution, solve};
use proptest::prelude::*;
use serde_json::Value;

fn options() -> Options {
    Options::of(Method::VectorRounding)
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

/// Follows the argument from the optimum, through the relaxation and the average, to the answer.
fn assert_the_argument_holds(instance: &Instance, optimum: usize) -> Solution {
    let run = Recorded::new(instance, &options()).unwrap();
    let Solution { duos, upper_bound, .. } = run.outcome.solution;
    assert!(duos <= optimum && optimum <= upper_bound);
    assert!(upper_bound as f64 <= 1.2562 * run.chosen().len() as f64);
    let claims: Vec<_> = run.outcome.claims.iter().map(|it| (it.ratio, it.basis)).collect();
    assert_eq!((claims, run.outcome.shortfall), (vec![(1.2562, Basis::Earned)], None));
    if run.all("arrows").next().is_none() {
        assert_eq!(duos, run.vertices.len());
        return run.outcome.solution;
    }

    let worth = number(&run.first("arrows-settled")["state"]["worth"]);
    let bound = number(&run.first("dual-bound")["value"]);
    assert!(optimum as f64 <= bound && worth - 1e-4 <= bound && bound <= 1.002 * worth + 0.01);
    assert!(number(&run.first("chances")["expected"]) >= 0.79607 * worth);

    // The answer is one line's, and nothing improves it afterwards.
    let last = run.all("best-shadow").next();
    let cast = &last.unwrap_or(run.first("random-line"))["cast"];
    let line = last.unwrap_or(run.first("best-line"))["line"].as_u64().unwrap() as usize;
    let ranges = cast["kept"].as_array().unwrap().iter().map(numbers).enumerate();
    let kept: Vec<usize> =
        ranges.filter(|(_, it)| it[0] <= line && line < it[1]).map(|it| it.0).collect();
    assert_eq!(kept, run.chosen());
    assert_eq!(numbers(&cast["duos"]).into_iter().max(), Some(kept.len()));
    run.outcome.solution
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn on_plain_strings_and_with_surplus(pair in prop_oneof![pairs(10, 2, false), pairs(10, 2, true)]) {
        pair.check(&assert_the_argument_holds(&pair.instance(), pair.brute_force()));
    }

    #[test]
    fn with_signs_and_circles(genomes in prop_oneof![genomes(3, 2), genomes(9, 2)]) {
        genomes.check(&assert_the_argument_holds(&genomes.instance(), genomes.brute_force()));
    }
}

#[test]
fn on_known_optima() {
    let plain = known().into_iter().map(|case| (case.instance(), case.optimum));
    let signed =
        known_genomes().into_iter().map(|(_, genomes, optimum)| (genomes.instance(), optimum));
    for (instance, optimum) in plain.chain(signed) {
        match instance.k() {
            ..=2 => _ = assert_the_argument_holds(&instance, optimum),
            k => assert_eq!(outcome(&instance, &options()), Err(Refusal::Repeats { k })),
        }
    }
}

/// The values are SDPA's, to four decimals, on a model that shares no code with ours.
#[test]
fn the_relaxation_has_the_value_that_another_solver_finds() {
    for line in include_str!("../data/relaxations.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let genomes = Genomes::parse(case["a"].as_str().unwrap(), case["b"].as_str().unwrap());
        let run = Recorded::new(&genomes.instance(), &options()).unwrap();
        let optimum = number(&case["relaxation"]);
        let worth = number(&run.first("arrows-settled")["state"]["worth"]);
        let bound = number(&run.first("dual-bound")["value"]);
        assert!((worth / optimum - 1.0).abs() < 1e-4, "{}: {worth}", case["name"]);
        assert!(optimum - 1e-4 <= bound && bound <= 1.001 * optimum, "{}: {bound}", case["name"]);
    }
}

#[test]
fn on_knots_it_keeps_more_than_approx_under_a_lower_bound() {
    let totals = [Method::VectorRounding, Method::Approx].map(|method| {
        let knots = (2..=10).map(|size| generate(Family::Knot, 100 * size, 40 + size as u64));
        let solutions = knots.map(|knot| solve(&knot, &Options::of(method)));
        solutions.fold((0, 0), |sums, it| (sums.0 + it.duos, sums.1 + it.upper_bound))
    });
    assert!(totals[0].0 > totals[1].0 && totals[0].1 < totals[1].1, "{totals:?}");
}

#[test]
fn where_the_matrix_is_too_large_to_factor_the_ratio_is_still_proven() {
    for family in [Family::Knot, Family::Mixed, Family::Tangle] {
        let instance = generate(family, 24_000, 5);
        let run = Recorded::new(&instance, &options()).unwrap();
        check(&instance, &run.outcome.solution);
        let dual = run.first("dual-bound");
        assert_eq!(dual["factored"], false);
        assert!(number(&dual["value"]) > number(&run.first("arrows-settled")["state"]["worth"]));
        assert_eq!((run.outcome.claims.len(), run.outcome.shortfall), (1, None));
    }
}

#[test]
fn a_long_string_of_separate_knots_is_factored_knot_by_knot() {
    let knots: Vec<_> = (0..120).map(|seed| generate(Family::Knot, 100, seed)).collect();
    let [a, b] = [false, true].map(|in_b| {
        knots.iter().enumerate().map(move |(number, knot)| {
            let letters: Vec<_> = if in_b { knot.b().collect() } else { knot.a().collect() };
            letters.into_iter().map(move |letter| format!("{letter} {number}"))
        })
    });
    let run = Recorded::new(&Instance::from_chromosomes(a, b), &options()).unwrap();
    let dual = run.first("dual-bound");
    let worth = number(&run.first("arrows-settled")["state"]["worth"]);
    assert_eq!(dual["factored"], true);
    assert!((worth..1.01 * worth).contains(&number(&dual["value"])), "{worth} {dual}");
}

#[test]
fn without_a_budget_it_says_so_and_claims_only_what_epsilon_allows() {
    let (instance, mut options) = (generate(Family::Knot, 400, 1), options());
    options.budget = 0.0;
    let short = outcome(&instance, &options).unwrap();
    check(&instance, &short.solution);
    assert_eq!((short.claims.len(), short.shortfall), (0, Some(Shortfall::Budget)));
    options.epsilon = 2.0;
    assert_eq!(outcome(&instance, &options).unwrap().claims[0].ratio, 1.2562 + 2.0);
}
