//! Each view must find the optimum unaided, or a bound that is too low could hide behind a good
//! first answer. Pins are tested both on and off, so that they leave the views something to do.

use super::pieces::Room;
use super::turns::Solver;
use super::*;
use crate::generate::{Family, generate};
use crate::graph::Vertex;
use crate::instance::Sequence;
use oorandom::Rand32;

#[derive(Clone, Copy, Debug)]
enum View {
    Choices,
    /// With the longest word, and the bytes for open nodes and for lanes.
    Pieces(usize, u64),
}

fn finish(mut solver: impl Solver, run: &mut Run) -> Flow<Vec<Vertex>> {
    while solver.duos() < solver.bound() {
        solver.step(run)?;
    }
    let kept = solver.kept();
    assert_eq!(kept.len(), solver.bound());
    Flow::Continue(kept)
}

fn answer(instance: &Instance, view: View, pins: bool, run: &mut Run) -> Flow<Vec<Vertex>> {
    let mut strings = Strings::new(instance);
    strings.pin_equal_circles(run)?;
    let contents =
        if pins { strings.pin_streaks(run)? } else { parts::Contents::new(&strings.sides, run)? };
    let mut split = parts::split(strings, contents, |_| matches!(view, View::Choices), run)?;
    split.dense.extend(matches!(view, View::Choices).then_some(split.sparse));
    for parts::Part { instance, origins } in split.dense {
        let mut kept = if let View::Pieces(longest, nodes) = view {
            let room = Room { longest, lattice: u64::MAX, nodes };
            finish(Pieces::new(instance, Vec::new(), room, run)?.unaided(), run)?
        } else {
            finish(Choices::new(&instance, DuoIndex::new(&instance), run)?.unaided(), run)?
        };
        origins.restore(&mut kept);
        split.sure.append(&mut kept);
    }
    Flow::Continue(split.sure)
}

/// A watcher that allows so many calls. They count work, so that is the same on any machine.
fn patience(calls: u32) -> impl FnMut(&crate::Progress) -> Flow {
    let mut calls = 0..calls;
    move |_| calls.next().map_or(Flow::Break(()), |_| Flow::Continue(()))
}

/// The size of the view's proven answer, which must be an independent set of G. A view that does
/// not suit the instance may need more `calls` of the watcher, and then gives none.
fn optimum(instance: &Instance, view: View, pins: bool, calls: u32) -> Option<usize> {
    let watcher = &mut patience(calls);
    let run = &mut Run::new(instance, usize::MAX, watcher);
    let kept = answer(instance, view, pins, run).continue_value()?;
    let index = DuoIndex::new(instance);
    for (at, &v) in kept.iter().enumerate() {
        assert!(index.partners(v.i as usize).contains(&v.j), "{view:?} {instance:?}");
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

const VIEWS: [View; 4] =
    [View::Choices, View::Pieces(3, 0), View::Pieces(4, 1 << 20), View::Pieces(120, 1 << 20)];

#[test]
fn each_view_equals_brute_force_however_short_the_words() {
    let rng = &mut Rand32::new(1);
    for case in 0..1500 {
        let letters = 1 + case % 5;
        let instance = random_instance(rng.rand_range(1..5 + 2 * letters), letters, case % 7, rng);
        let expected = Some(largest(&DuoIndex::new(&instance).vertices(), &instance));
        for view in VIEWS {
            for pins in [false, true] {
                assert_eq!(
                    optimum(&instance, view, pins, u32::MAX),
                    expected,
                    "{view:?} {pins} {instance:?}"
                );
            }
        }
    }
}

#[test]
fn the_views_agree_beyond_brute_force() {
    let rng = &mut Rand32::new(2);
    let random = (0..150).map(|case| random_instance(48, 7 + case % 16, 4 + case % 23, rng));
    let families = [Family::Knot, Family::Mixed, Family::Tangle, Family::BlockMoves];
    let doubled = (0..48).map(|seed| generate(families[seed % 4], 56, seed as u64));
    let mut proven = [0; VIEWS.len()];
    for instance in random.chain(doubled) {
        let expected = solve(&instance, &mut |_| Flow::Continue(())).duos;
        for (at, (view, proven)) in VIEWS.into_iter().zip(&mut proven).enumerate() {
            let Some(found) = optimum(&instance, view, at % 2 == 1, 40) else { continue };
            assert_eq!(found, expected, "{view:?} {instance:?}");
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
fn each_view_equals_highs() {
    let mut proven = [0; VIEWS.len()];
    for (name, instance, expected) in
        proven_by_highs(include_str!("../../../tests/data/repeats.jsonl"))
    {
        assert_eq!(solve(&instance, &mut |_| Flow::Continue(())).duos, expected, "{name}");
        for (view, proven) in VIEWS.into_iter().zip(&mut proven) {
            let Some(found) = optimum(&instance, view, true, 100) else { continue };
            assert_eq!(found, expected, "{view:?} {name}");
            *proven += 1;
        }
    }
    assert!(proven.iter().all(|&count| count >= 18), "too few proofs to compare: {proven:?}");
}

/// These need trees that fill all lanes. Every third one gets no room for those, or for prices.
#[test]
fn wide_searches_equal_highs() {
    let cases = proven_by_highs(include_str!("../../../tests/data/dense.jsonl"));
    for ((name, instance, expected), nodes) in cases.zip([1 << 24, 1 << 24, 0].into_iter().cycle())
    {
        let found = optimum(&instance, View::Pieces(120, nodes), false, 5000);
        assert_eq!(found, Some(expected), "{name}");
    }
}

#[test]
fn a_few_frequent_letters_leave_a_knot_easy() {
    for (seed, letters, copies) in [(1, 1, 1), (2, 5, 1), (3, 10, 1), (4, 1, 20), (5, 3, 6)] {
        let knot = generate(Family::Knot, 200, seed);
        let mut dice = Rand32::new(seed);
        let [a, b] = [knot.a().collect::<Vec<_>>(), knot.b().collect()].map(|mut string| {
            for letter in knot.a().take(letters).flat_map(|letter| [letter].repeat(copies)) {
                string.insert(dice.rand_range(0..string.len() as u32) as usize, letter);
            }
            string
        });
        let instance = Instance::new(a, b);
        let solution = solve(&instance, &mut patience(200));
        assert!(instance.k() > 2 && solution.optimal, "{letters} letters, {copies} more copies");
    }
}

#[test]
fn a_short_run_on_dna_comes_within_two_duos_in_a_hundred_letters() {
    let instance = generate(Family::Dna, 1000, 1);
    let solution = solve(&instance, &mut patience(600));
    assert!(
        solution.upper_bound - solution.duos <= 20,
        "{} {}",
        solution.duos,
        solution.upper_bound
    );
}
