//! Greedy really takes a longest common substring each time, at any size.

use crate::common::{Pair, check, known, pairs, seeded};
use maxduo::generate::{Family, generate};
use maxduo::{Instance, Method, Options, Solution, solve};
use proptest::prelude::*;
use std::cmp::Reverse;

fn greedy(instance: &Instance) -> Solution {
    let mut options = Options::default();
    options.method = Method::Greedy;
    solve(instance, &options)
}

/// Greedy as it is defined, in quartic time. Like the real one, it ends with the single letters.
fn plain_greedy(pair: &Pair) -> Vec<Option<u32>> {
    let [mut a, mut b] = [&pair.a, &pair.b].map(|string| string.chars().collect::<Vec<_>>());
    let position = |string: &str, at: usize| string[..at].replace('|', "").len();
    let mut matching = vec![None; position(&pair.a, a.len())];
    loop {
        let shared =
            |i, j| a[i..].iter().zip(&b[j..]).take_while(|&(x, y)| x == y && *x != '|').count();
        let starts = (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j)));
        let best = starts.map(|(i, j)| (Reverse(shared(i, j)), i, j)).min();
        let Some((Reverse(length @ 1..), i, j)) = best else { return matching };
        for q in 0..length {
            (a[i + q], b[j + q]) = ('|', '|');
            matching[position(&pair.a, i + q)] = Some(position(&pair.b, j + q) as u32 + 1);
        }
    }
}

fn assert_longest_first(pair: &Pair) {
    let solution = greedy(&pair.instance());
    pair.check(&solution);
    assert_eq!(solution.matching, plain_greedy(pair), "{pair:?}");
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn takes_the_longest_of_moved_blocks(pair in pairs(6, 6, true)) {
        assert_longest_first(&pair);
    }

    #[test]
    fn takes_the_longest_in_repetitive_strings(
        a in "(a|b|ab|aab|aaaa|abab|\\|){0,20}",
        b in "(a|b|ab|aab|aaaa|abab){0,20}",
    ) {
        assert_longest_first(&Pair { a, b });
    }
}

#[test]
fn brackets_every_known_optimum() {
    for case in known() {
        let solution = greedy(&case.instance());
        check(&case.instance(), &solution);
        assert!((solution.duos..=solution.upper_bound).contains(&case.optimum), "{}", case.name);
    }
}

#[test]
fn answers_where_g_would_have_billions_of_vertices() {
    let n = 200_000;
    let run = "a".repeat(n / 2);
    for (a, b, duos) in [
        ("a".repeat(n), "a".repeat(n), n - 1),
        ("ab".repeat(n / 2), "ba".repeat(n / 2), n - 2),
        ("a".repeat(n), "aaab".repeat(n / 4), n / 2),
        (format!("{run}b{run}"), format!("b{run}{run}"), n - 1),
    ] {
        let pair = Pair { a, b };
        let solution = greedy(&pair.instance());
        pair.check(&solution);
        assert_eq!(solution.duos, duos);
    }
    let dna = generate(Family::Dna, n, 1);
    let solution = greedy(&dna);
    check(&dna, &solution);
    assert!(solution.duos > n * 4 / 5);
}
