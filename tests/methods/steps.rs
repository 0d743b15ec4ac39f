//! What every trace promises, whichever method made it.

use crate::common::{Pair, pairs, seeded};
use crate::genomes::small_genomes;
use crate::{Recorded, conflict, numbers, outcome, settings};
use maxduo::generate::{Family, generate};
use maxduo::trace::{steps, trace};
use maxduo::{Instance, Method, Options};
use proptest::prelude::*;
use serde_json::{json, to_value};
use std::ops::ControlFlow::Continue;

fn assert_sound(instance: &Instance, options: &Options) -> Option<Recorded> {
    let run = Recorded::new(instance, options);
    assert_eq!(run.as_ref().map(|run| &run.outcome), outcome(instance, options).as_ref());
    let run = run.ok()?;
    let kinds: Vec<&str> = run.events.iter().map(|event| event["kind"].as_str().unwrap()).collect();
    assert!(
        kinds.starts_with(&["strings", "bipartite"]) && kinds.ends_with(&["complete", "result"])
    );
    assert_eq!(kinds.contains(&"best"), options.method == Method::Exact, "{options:?}");

    let mut states = vec!["opened"; run.vertices.len()];
    for event in &run.events {
        for state in ["opened", "struck", "chosen"] {
            let changed = numbers(&event[state]);
            assert!(changed.is_sorted());
            changed
                .iter()
                .for_each(|&v| assert_ne!(std::mem::replace(&mut states[v], state), state));
        }
        let chosen = run.vertices.iter().zip(&states).filter(|(_, state)| **state == "chosen");
        let chosen: Vec<[u32; 2]> = chosen.map(|(v, _)| *v).collect();
        if instance.is_plain() && chosen.len() < 50 {
            assert!(chosen.iter().all(|&v| chosen.iter().all(|&w| !conflict(v, w))), "{event}");
        }
    }
    let solution = &run.outcome.solution;
    assert!((solution.chosen..=solution.duos).contains(&run.chosen().len()), "{options:?}");
    for [i, j] in run.labels(&run.chosen().into()) {
        assert_eq!(solution.matching[i as usize - 1], Some(j));
    }
    Some(run)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn steps_lead_to_the_answer(pair in prop_oneof![pairs(12, 2, true), pairs(4, 4, true)]) {
        settings().iter().for_each(|options| _ = assert_sound(&pair.instance(), options));
    }

    #[test]
    fn also_with_signs_and_circles(genomes in small_genomes()) {
        settings().iter().for_each(|options| _ = assert_sound(&genomes.instance(), options));
    }
}

#[test]
fn long_runs_are_folded() {
    let instance = generate(Family::Mixed, 3000, 1);
    for mut options in settings() {
        options.budget = 0.01;
        if ![Method::Approx, Method::Exact].contains(&options.method) {
            let steps = assert_sound(&instance, &options).map_or(0, |run| run.events.len());
            assert!(steps < 250, "{options:?} has {steps} steps");
        }
    }
    let greedy = Recorded::new(&instance, &Options::of(Method::Greedy)).unwrap();
    let count =
        greedy.all("streak").count() as u64 + greedy.first("more")["count"].as_u64().unwrap();
    assert_eq!(greedy.first("streaks-taken")["count"], count);
}

#[test]
fn approx_keeps_its_own_events() {
    for (family, n) in
        [(Family::Mixed, 60), (Family::Knot, 40), (Family::Dna, 30), (Family::Dna, 2000)]
    {
        let (instance, mut options) = (generate(family, n, 1), Options::default());
        options.budget = 0.01;
        let run = steps(&instance, &options, |_| Continue(())).unwrap();
        let events: Vec<_> = run.events.iter().map(|step| step.event()).collect();
        options.method = Method::Parity;
        let released = trace(&instance, &options);
        assert_eq!(to_value(events).unwrap(), to_value(released.events).unwrap());
        assert_eq!((run.vertices, run.outcome.solution), (released.vertices, released.solution));
    }
}

#[test]
fn a_graph_too_large_to_follow_gives_the_result_at_once() {
    let run =
        Recorded::new(&generate(Family::Dna, 5000, 1), &Options::of(Method::Streaks)).unwrap();
    let kinds: Vec<_> = run.events.iter().map(|event| &event["kind"]).collect();
    assert_eq!(kinds, ["strings", "bipartite", "too-large", "result"]);
    assert_eq!((&run.first("too-large")["built"], run.outcome.claims.len()), (&json!(true), 1));
}

#[test]
fn a_streak_tells_what_it_kills_and_costs() {
    let run = Recorded::new(&Pair::new("abcab", "ababc").instance(), &Options::of(Method::Greedy));
    let expected = json!({
        "kind": "streak", "a": 1, "b": 3, "reversed": false, "s": 2, "cost": 6, "total": 2,
        "total_cost": 6, "chosen": [1, 2], "struck": [0, 4], "opened": [],
    });
    assert_eq!(run.unwrap().first("streak"), &expected);
}
