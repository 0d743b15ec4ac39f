//! Checkers that share no code with the solver, and the instances that tests have in common.
#![allow(dead_code)]

use maxduo::{Instance, Solution};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde::Deserialize;

/// One character is one letter, and `|` ends a chromosome.
#[derive(Clone, Debug)]
pub struct Pair {
    pub a: String,
    pub b: String,
}

/// Each letter, with the number of its chromosome.
fn placed(string: &str) -> Vec<(char, usize)> {
    string.split('|').enumerate().flat_map(|(c, s)| s.chars().map(move |x| (x, c))).collect()
}

impl Pair {
    pub fn new(a: &str, b: &str) -> Self {
        Self { a: a.into(), b: b.into() }
    }

    pub fn instance(&self) -> Instance {
        let split = |s: &str| -> Vec<Vec<String>> {
            s.split('|').map(|c| c.chars().map(String::from).collect()).collect()
        };
        Instance::from_chromosomes(split(&self.a), split(&self.b))
    }

    /// The optimum, by trying every matching.
    pub fn brute_force(&self) -> usize {
        type Placed = [(char, usize)];
        fn best(a: &Placed, b: &Placed, i: usize, last: Option<usize>, used: u64) -> usize {
            let Some(&(letter, chromosome)) = a.get(i) else { return 0 };
            let free = (0..b.len()).filter(|&j| b[j].0 == letter && used >> j & 1 == 0);
            let surplus = a[i..].iter().filter(|x| x.0 == letter).count() > free.clone().count();
            let matched = free.map(|j| {
                let kept = last
                    .is_some_and(|l| l + 1 == j && b[l].1 == b[j].1 && a[i - 1].1 == chromosome);
                usize::from(kept) + best(a, b, i + 1, Some(j), used | 1 << j)
            });
            matched.chain(surplus.then(|| best(a, b, i + 1, None, used))).max().unwrap()
        }
        best(&placed(&self.a), &placed(&self.b), 0, None, 0)
    }

    /// Panics unless the solution is a maximum matching of H with the duos and blocks it claims.
    pub fn check(&self, solution: &Solution) {
        check_placed(&placed(&self.a), &placed(&self.b), solution);
    }
}

/// [`Pair::check`] for an instance of one chromosome a string.
pub fn check(instance: &Instance, solution: &Solution) {
    let a: Vec<_> = instance.a().map(|x| (x, 0)).collect();
    let b: Vec<_> = instance.b().map(|x| (x, 0)).collect();
    check_placed(&a, &b, solution);
}

fn check_placed<L: Ord + std::fmt::Debug>(a: &[(L, usize)], b: &[(L, usize)], solution: &Solution) {
    let matching: Vec<_> = solution.matching.iter().map(|j| j.map(|j| j as usize - 1)).collect();
    assert_eq!((matching.len(), solution.n), (a.len(), a.len()));
    let mut used = vec![false; b.len()];
    let mut unmatched = std::collections::BTreeSet::new();
    for (i, j) in matching.iter().enumerate() {
        if let Some(j) = *j {
            assert_eq!(a[i].0, b[j].0, "an edge joins different letters");
            assert!(!std::mem::replace(&mut used[j], true), "a letter of B is used twice");
        } else {
            unmatched.insert(&a[i].0);
        }
    }
    assert!(
        (0..b.len()).all(|j| used[j] || !unmatched.contains(&b[j].0)),
        "not a maximum matching"
    );
    let kept = |i: usize| match (matching[i], matching[i + 1]) {
        (Some(j), Some(l)) => l == j + 1 && a[i].1 == a[i + 1].1 && b[j].1 == b[l].1,
        _ => false,
    };
    assert_eq!(solution.duos, (1..a.len()).filter(|&i| kept(i - 1)).count());
    let mut rebuilt = vec![None; a.len()];
    for block in &solution.blocks {
        for q in 0..block.length as usize {
            let i = block.a as usize - 1 + q;
            assert!(q == 0 || kept(i - 1), "a block spans a broken duo");
            rebuilt[i] = Some(block.b as usize - 1 + q);
        }
    }
    assert_eq!(rebuilt, matching);
    assert_eq!(solution.blocks.len() + solution.duos, matching.iter().flatten().count());
    assert!(solution.duos <= solution.upper_bound);
    assert_eq!(solution.optimal, solution.duos == solution.upper_bound);
}

/// A line of `tests/data/known.jsonl`.
#[derive(Deserialize)]
pub struct Known {
    pub name: String,
    pub k: usize,
    pub vertices: usize,
    pub edges: usize,
    pub optimum: usize,
    a: String,
    b: String,
}

impl Known {
    pub fn instance(&self) -> Instance {
        Instance::new(self.a.split(' '), self.b.split(' '))
    }
}

pub fn known() -> Vec<Known> {
    let lines = include_str!("../data/known.jsonl").lines();
    lines.map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2017), failure_persistence: None, ..Config::default() }
}

/// Up to `letters` letters, each at most `k` times. B reorders pieces of A, so that duos are
/// shared. With `ragged`, some letters are lost and some chromosomes end.
pub fn pairs(letters: usize, k: usize, ragged: bool) -> impl Strategy<Value = Pair> {
    (1..=letters, any::<u64>()).prop_map(move |(letters, seed)| {
        let mut rng = oorandom::Rand32::new(seed);
        let mut below = |limit: usize| rng.rand_range(0..limit as u32) as usize;
        let mut a = Vec::new();
        for letter in ('a'..='z').take(letters) {
            for _ in 0..(k - usize::from(k > 1 && below(5) == 0)) {
                a.insert(below(a.len() + 1), letter);
            }
        }
        let mut b = a.clone();
        for _ in 0..below(6) {
            let mut cuts = [below(b.len() + 1), below(b.len() + 1), below(b.len() + 1)];
            cuts.sort_unstable();
            b[cuts[0]..cuts[2]].rotate_left(cuts[1] - cuts[0]);
        }
        for string in [&mut a, &mut b].into_iter().filter(|_| ragged) {
            for _ in 0..below(3).min(string.len() - 1) {
                string.remove(below(string.len()));
            }
            for _ in 0..below(3) {
                string.insert(below(string.len() + 1), '|');
            }
        }
        Pair { a: a.into_iter().collect(), b: b.into_iter().collect() }
    })
}
