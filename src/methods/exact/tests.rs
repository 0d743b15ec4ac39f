//! Each formulation must find the optimum without its heuristic, or a bound that is too low could
//! hide behind a good first answer. Fixing is tested both on and off, since it can leave the
//! solvers nothing to do.

use super::lagrangian::ResourceLimits;
use super::scheduler::Solver;
use super::*;
use crate::generate::{Family, generate};
use crate::graph::Vertex;
use crate::instance::Sequence;
use oorandom::Rand32;

#[derive(Clone, Copy, Debug)]
enum Formulation {
    MaxCut,
    /// With the greatest length of a word, and the bytes for the search.
    Lagrangian(usize, u64),
}

fn finish(mut solver: impl Solver, run: &mut Run) -> Flow<Vec<Vertex>> {
    while solver.duos() < solver.bound() {
        solver.step(run)?;
    }
    let kept = solver.kept();
    assert_eq!(kept.len(), solver.bound());
    Flow::Continue(kept)
}

fn answer(
    instance: &Instance,
    formulation: Formulation,
    fixing: bool,
    run: &mut Run,
) -> Flow<Vec<Vertex>> {
    let mut strings = WorkingStrings::new(instance);
    strings.fix_equal_circles(run)?;
    let contents = if fixing {
        strings.fix_streaks(run)?
    } else {
        presolve::ContentTable::new(&strings.sides, run)?
    };
    let mut parts = presolve::decompose(
        strings,
        contents,
        |_| matches!(formulation, Formulation::MaxCut),
        run,
    )?;
    parts.dense.extend(matches!(formulation, Formulation::MaxCut).then_some(parts.sparse));
    for presolve::Subinstance { instance, origins } in parts.dense {
        let mut kept = if let Formulation::Lagrangian(max_word_length, nodes) = formulation {
            let limits = ResourceLimits { max_word_length, lattice: u64::MAX, nodes };
            finish(
                LagrangianSolver::new(instance, Vec::new(), limits, run)?.without_heuristic(),
                run,
            )?
        } else {
            finish(
                MaxCutSolver::new(&instance, DuoIndex::new(&instance), run)?.without_heuristic(),
                run,
            )?
        };
        origins.restore(&mut kept);
        parts.isolated.append(&mut kept);
    }
    Flow::Continue(parts.isolated)
}

/// A watcher that stops the run after `calls` calls. Calls follow work, so all machines agree.
fn stop_after(calls: u32) -> impl FnMut(&crate::Progress) -> Flow {
    let mut calls = 0..calls;
    move |_| calls.next().map_or(Flow::Break(()), |_| Flow::Continue(()))
}

/// The whole method, stopped after so many `calls` of the watcher.
fn solve(instance: &Instance, calls: u32) -> crate::Solution {
    crate::solve_watched(instance, &crate::Options::of(crate::Method::Exact), stop_after(calls))
}

/// The size of the formulation's proven answer, which must be an independent set of G. Returns
/// `None` if the proof needs more than `calls` calls of the watcher.
fn optimum(
    instance: &Instance,
    formulation: Formulation,
    fixing: bool,
    calls: u32,
) -> Option<usize> {
    let watcher = &mut stop_after(calls);
    let run = &mut Run::new(instance, &Default::default()).watched_by(watcher);
    let kept = answer(instance, formulation, fixing, run).continue_value()?;
    let index = DuoIndex::new(instance);
    for (at, &v) in kept.iter().enumerate() {
        assert!(index.partners(v.i as usize).contains(&v.j), "{formulation:?} {instance:?}");
        assert!(kept[..at].iter().all(|&w| w != v && !w.conflicts(v, instance)), "{instance:?}");
    }
    Some(kept.len())
}

/// The largest independent set of G among `vertices`, by trying them all.
pub fn largest(vertices: &[Vertex], instance: &Instance) -> usize {
    let Some((&first, rest)) = vertices.split_first() else { return 0 };
    let free: Vec<_> = rest.iter().copied().filter(|v| !v.conflicts(first, instance)).collect();
    let with = 1 + largest(&free, instance);
    if free.len() + 1 >= rest.len() { with } else { with.max(largest(rest, instance)) }
}

/// A has `n` random letters out of `letters`. B is A after `changes`, and both are then cut into
/// chromosomes. Two instances in three have signs, and as many have circles.
pub fn random_instance(n: u32, letters: u32, changes: u32, rng: &mut Rand32) -> Instance {
    let [signs, circles] = [(); 2].map(|()| rng.rand_range(0..3) > 0);
    let mut below = |limit: u32| rng.rand_range(0..limit);
    let a: Vec<u32> = (0..n).map(|_| 2 * below(letters) + u32::from(signs) * below(2)).collect();
    let mut b = a.clone();
    for _ in 0..changes {
        let ends = [(); 2].map(|()| below(b.len() as u32 + 1) as usize);
        let (start, end) = (ends[0].min(ends[1]), ends[0].max(ends[1]));
        match below(8) {
            0 if start < end => drop(b.remove(start)),
            1 => b.insert(start, 2 * below(letters)),
            2..5 if signs => {
                b[start..end].reverse();
                b[start..end].iter_mut().for_each(|letter| *letter ^= 1);
            }
            _ => b[start..].rotate_left(end - start),
        }
    }
    let [a, b] = [a, b].map(|signed| {
        let mut string = Sequence::default();
        for (at, letter) in signed.iter().enumerate() {
            string.push(letter / 2, letter % 2 == 1);
            if at + 1 == signed.len() || below(n) == 0 {
                string.end_chromosome(circles && below(4) > 0, None);
            }
        }
        string
    });
    Instance::from_parts(vec![Box::default(); letters as usize], a, b).signed()
}

const FORMULATIONS: [Formulation; 4] = [
    Formulation::MaxCut,
    Formulation::Lagrangian(3, 0),
    Formulation::Lagrangian(4, 1 << 20),
    Formulation::Lagrangian(120, 1 << 20),
];

#[test]
fn each_formulation_equals_brute_force_however_short_the_words() {
    let rng = &mut Rand32::new(1);
    for case in 0..1500 {
        let letters = 1 + case % 5;
        let instance = random_instance(rng.rand_range(1..5 + 2 * letters), letters, case % 7, rng);
        let expected = Some(largest(&DuoIndex::new(&instance).vertices(), &instance));
        for formulation in FORMULATIONS {
            for fixing in [false, true] {
                assert_eq!(
                    optimum(&instance, formulation, fixing, u32::MAX),
                    expected,
                    "{formulation:?} {fixing} {instance:?}"
                );
            }
        }
    }
}

#[test]
fn the_formulations_agree_beyond_brute_force() {
    let rng = &mut Rand32::new(2);
    let random = (0..150).map(|case| random_instance(48, 7 + case % 16, 4 + case % 23, rng));
    let families = [Family::Knot, Family::Mixed, Family::Tangle, Family::BlockMoves];
    let doubled = (0..48).map(|seed| generate(families[seed % 4], 56, seed as u64));
    let mut proven = [0; FORMULATIONS.len()];
    for instance in random.chain(doubled) {
        let expected = solve(&instance, u32::MAX).duos;
        for (at, (formulation, proven)) in FORMULATIONS.into_iter().zip(&mut proven).enumerate() {
            let Some(found) = optimum(&instance, formulation, at % 2 == 1, 40) else { continue };
            assert_eq!(found, expected, "{formulation:?} {instance:?}");
            *proven += 1;
        }
    }
    assert!(proven.iter().all(|&count| count > 150), "too few proofs to compare: {proven:?}");
}

/// Named instances with their optima, which are HiGHS's on the compact program of `benches/models.py`.
fn proven_by_highs(lines: &str) -> impl Iterator<Item = (String, Instance, usize)> {
    #[derive(serde::Deserialize)]
    struct Case {
        name: String,
        optimum: usize,
        a: String,
        b: String,
    }
    lines.lines().map(|line| {
        let Case { name, optimum, a, b } = serde_json::from_str(line).unwrap();
        (name, Instance::new(a.split(' '), b.split(' ')), optimum)
    })
}

#[test]
fn each_formulation_equals_highs() {
    let mut proven = [0; FORMULATIONS.len()];
    for (name, instance, expected) in
        proven_by_highs(include_str!("../../../tests/data/repeats.jsonl"))
    {
        assert_eq!(solve(&instance, u32::MAX).duos, expected, "{name}");
        for (formulation, proven) in FORMULATIONS.into_iter().zip(&mut proven) {
            let Some(found) = optimum(&instance, formulation, true, 100) else { continue };
            assert_eq!(found, expected, "{formulation:?} {name}");
            *proven += 1;
        }
    }
    assert!(proven.iter().all(|&count| count >= 18), "too few proofs to compare: {proven:?}");
}

/// These need trees that fill a whole batch. Every third one gets no memory for a batch, or for
/// saving multipliers.
#[test]
fn wide_searches_equal_highs() {
    let cases = proven_by_highs(include_str!("../../../tests/data/dense.jsonl"));
    for ((name, instance, expected), nodes) in cases.zip([1 << 24, 1 << 24, 0].into_iter().cycle())
    {
        let found = optimum(&instance, Formulation::Lagrangian(120, nodes), false, 5000);
        assert_eq!(found, Some(expected), "{name}");
    }
}

#[test]
fn a_few_frequent_letters_leave_a_knot_easy() {
    for (seed, letters, copies) in [(1, 1, 1), (2, 5, 1), (3, 10, 1), (4, 1, 20), (5, 3, 6)] {
        let knot = generate(Family::Knot, 200, seed);
        let mut rng = Rand32::new(seed);
        let [a, b] = [knot.a().collect::<Vec<_>>(), knot.b().collect()].map(|mut string| {
            for letter in knot.a().take(letters).flat_map(|letter| [letter].repeat(copies)) {
                string.insert(rng.rand_range(0..string.len() as u32) as usize, letter);
            }
            string
        });
        let instance = Instance::new(a, b);
        let solution = solve(&instance, 200);
        assert!(instance.k() > 2 && solution.optimal, "{letters} letters, {copies} more copies");
    }
}

#[test]
fn a_short_run_on_dna_comes_within_two_duos_in_a_hundred_letters() {
    let instance = generate(Family::Dna, 1000, 1);
    let solution = solve(&instance, 600);
    assert!(
        solution.upper_bound - solution.duos <= 20,
        "{} {}",
        solution.duos,
        solution.upper_bound
    );
}
